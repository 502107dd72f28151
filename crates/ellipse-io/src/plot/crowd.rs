//! How large a mark may be without burying the details round it.

use std::collections::HashMap;

use super::outline::Vector;

/// The pixels that a mark needs to itself to be drawn at its full size.
const ROOM: f64 = 14.0;
const SMALLEST: f64 = 0.3;

/// The pixels that hold a mark, or an end or extreme of a curve.
pub(super) struct Crowd(HashMap<[i64; 2], Vec<Vector>>);

impl Crowd {
    pub fn new(points: impl Iterator<Item = Vector>) -> Self {
        let mut cells = HashMap::<_, Vec<_>>::new();
        for point in points.map(|point| point.map(f64::round)) {
            let cell = cells.entry(cell(point)).or_default();
            if !cell.contains(&point) {
                cell.push(point);
            }
        }
        Self(cells)
    }

    /// The factor for a mark at `point`, in tenths.
    pub fn scale_at(&self, point: Vector) -> f64 {
        let [x, y] = cell(point);
        let around = (0..9).map(|i| [x.wrapping_add(i % 3 - 1), y.wrapping_add(i / 3 - 1)]);
        let others = around.flat_map(|cell| self.0.get(&cell)).flatten();
        let distances = others.map(|other| (other[0] - point[0]).hypot(other[1] - point[1]));
        let nearest = distances.filter(|d| *d > 1.0).fold(ROOM, f64::min);
        ((10.0 * nearest / ROOM).round() / 10.0).max(SMALLEST)
    }
}

fn cell(point: Vector) -> [i64; 2] {
    point.map(|x| (x / ROOM).floor() as i64)
}
