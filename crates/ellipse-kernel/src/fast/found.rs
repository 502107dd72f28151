//! What the stage in doubles finds, in the shape in which it leaves the registers.

use float_bridge::filter::FourLanes;

use crate::{Point, Points, Relation, Stage};

/// A relation and simple points in order. [`Points`] are made from it where they are to stay:
/// copying them just after they were written stalls the processor.
#[derive(Clone, Copy)]
pub(crate) struct Found {
    pub relation: Relation,
    count: u8,
    coordinates: [[f64; 4]; 2],
}

impl Found {
    #[inline(always)]
    pub(super) fn without_points(relation: Relation) -> Self {
        Self {
            relation,
            count: 0,
            coordinates: [[0.0; 4]; 2],
        }
    }

    /// Sorts the crossings in the first `count` (2 or 4) lanes; `None` unless they all differ.
    /// Points that end as neighbours have been compared.
    #[inline(always)]
    pub(super) fn crossings<L: FourLanes>(points: [L; 2], count: u8) -> Option<Self> {
        let (mut points, mut differ) = exchanged(points, [1, 0, 3, 2]);
        if count == 2 {
            differ |= 0b1100;
        } else {
            let (halves, first) = exchanged(points, [2, 3, 0, 1]);
            let (sorted, second) = exchanged(halves, [3, 2, 1, 0]);
            (points, differ) = (sorted, differ & first & second);
        }
        (differ == 0b1111).then_some(Self {
            relation: Relation::Overlapping,
            count,
            coordinates: [points[0].to_array(), points[1].to_array()],
        })
    }

    #[inline(always)]
    pub fn points(&self, stage: Stage) -> Points {
        let [x, y] = self.coordinates;
        Points {
            slots: [
                Point::new([x[0], y[0]], 1),
                Point::new([x[1], y[1]], 1),
                Point::new([x[2], y[2]], 1),
                Point::new([x[3], y[3]], 1),
            ],
            count: self.count,
            stage,
        }
    }
}

/// Sorts the first `count` (2 or 4) points of each lane. Gives a bit for each in which they all differ.
#[inline(always)]
pub(super) fn sort_each_lane<L: FourLanes>(points: &mut [[L; 2]; 4], count: u8) -> u32 {
    let (network, mut lanes) = ([(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)], 0b1111);
    for &(i, j) in &network[..if count == 2 { 1 } else { 5 }] {
        let (own, other) = (points[i], points[j]);
        let (is_less, differ) = compared(own, other);
        (points[i], points[j]) = (chosen(is_less, own, other), chosen(is_less, other, own));
        lanes &= differ;
    }
    lanes
}

/// Puts each lane and its partner in order. Also gives a bit for each lane that differs from its partner.
#[inline(always)]
fn exchanged<L: FourLanes>([x, y]: [L; 2], [p, q, r, s]: [usize; 4]) -> ([L; 2], u32) {
    let (xs, ys) = (x.to_array(), y.to_array());
    let other_x = L::from_array([xs[p], xs[q], xs[r], xs[s]]);
    let other_y = L::from_array([ys[p], ys[q], ys[r], ys[s]]);
    let (is_less, differ) = compared([x, y], [other_x, other_y]);
    let partners = L::from_array([p as f64, q as f64, r as f64, s as f64]);
    let leads = L::from_array([0.0, 1.0, 2.0, 3.0]).less(partners);
    let stays = leads & is_less | !leads & !is_less;
    (chosen(stays, [x, y], [other_x, other_y]), differ)
}

/// Where the first point comes first, and a bit for each lane in which they differ.
#[inline(always)]
fn compared<L: FourLanes>([x, y]: [L; 2], [other_x, other_y]: [L; 2]) -> (L::Mask, u32) {
    let is_level = x.equal(other_x);
    (
        x.less(other_x) | is_level & y.less(other_y),
        L::bits(!(is_level & y.equal(other_y))),
    )
}

#[inline(always)]
fn chosen<L: FourLanes>(mask: L::Mask, yes: [L; 2], no: [L; 2]) -> [L; 2] {
    [
        L::select(mask, yes[0], no[0]),
        L::select(mask, yes[1], no[1]),
    ]
}
