//! Lengths, areas, centroids and boxes.

use std::f64::consts::FRAC_PI_2;

use float_bridge::filter::Ball;

use super::edge::Frame;
use super::{Edge, Loop, Region};
use crate::geometry::{EdgeKind, Heading, Vertex, cross, difference};

/// A sum whose error does not grow with the number of terms.
fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    let (fine, plain) = terms.fold((Ball::ZERO, 0.0), |(fine, plain), x| (fine + x, plain + x));
    if plain.is_finite() {
        fine.value()
    } else {
        plain
    }
}

impl Frame {
    /// (φ − sin φ cos φ) / φ² for the angle φ: the area beyond the chord over `along × across`.
    fn fullness(&self) -> f64 {
        if self.angle.abs() > 0.5 {
            return (self.angle - self.sine * self.cosine) / (self.angle * self.angle);
        }
        let square = 4.0 * self.angle * self.angle;
        let term = |sum: f64, k: i32| 1.0 - square * sum / f64::from((2 * k + 2) * (2 * k + 3));
        self.angle * (2.0 / 3.0) * (1..9).rev().fold(1.0, term)
    }

    /// Between the chord and the arc, positive counter-clockwise.
    fn area(&self) -> f64 {
        cross(&self.along, &self.across) * self.fullness()
    }

    /// The first moment of that area about the middle of the chord. In the unit circle it is
    /// ⅔ sin³φ − cos φ (φ − sin φ cos φ), against `across`.
    fn moment(&self) -> [f64; 2] {
        if self.angle == 0.0 {
            return [0.0; 2];
        }
        let lever = if self.angle.abs() > 0.5 {
            (self.sine / self.angle).powi(3) * (2.0 / 3.0)
                - self.cosine * self.fullness() / self.angle
        } else {
            // That cancels. It is (¾ sin φ + sin 3φ / 12 − φ cos φ) / φ³, whose series starts at φ².
            let square = self.angle * self.angle;
            let term = |sum: f64, k: i32| {
                let (weight, odd) = ((9f64.powi(k) + 3.0) / 4.0, f64::from(2 * k + 1));
                (weight - odd - square * sum) / (odd * (odd - 1.0))
            };
            square / 6.0 * (2..12).rev().fold(0.0, term)
        };
        self.across
            .map(|x| -x * lever * cross(&self.along, &self.across))
    }

    /// The integral of the speed, cut where that is least or greatest so that a thin ellipse's sharp
    /// turns are at the ends of the parts.
    fn length(&self) -> f64 {
        let size = self
            .along
            .iter()
            .chain(&self.across)
            .fold(0.0, |most, x| x.abs().max(most));
        if !size.is_normal() || self.angle == 0.0 {
            return 2.0 * self.along[0].hypot(self.along[1]);
        }
        let [[a, b], [c, d]] = [self.along, self.across].map(|v| v.map(|x| x / size));
        // At the tip of a thin ellipse, `across` is far greater than the speed.
        let unit = a.hypot(b) + c.hypot(d) * self.angle.abs().min(1.0) + f64::MIN_POSITIVE;
        let speed = |fraction: f64| {
            let (sin, cos) = (fraction * self.angle).sin_cos();
            (a * cos + c * sin).hypot(b * cos + d * sin) / unit
        };
        // The axis nearest the middle, so that a small angle keeps its digits.
        let excess = a * a + b * b - c * c - d * d;
        let axis = 0.5 * (2.0 * (a * c + b * d) * excess.signum()).atan2(excess.abs());
        let cut = |k: i32| ((axis + f64::from(k) * FRAC_PI_2) / self.angle.abs()).clamp(-1.0, 1.0);
        let parts = (-4..4).map(|k| [cut(k), cut(k + 1)].map(|x| x * self.angle.signum()));
        let part = |range: [f64; 2]| refined(&speed, range, gauss(&speed, range), 40).abs();
        size * unit * parts.filter(|[from, to]| from != to).map(part).sum::<f64>()
    }
}

/// The rule of Gauss and Legendre with eight points.
fn gauss(f: &impl Fn(f64) -> f64, [from, to]: [f64; 2]) -> f64 {
    const RULE: [(f64, f64); 4] = [
        (0.183_434_642_495_649_8, 0.362_683_783_378_362),
        (0.525_532_409_916_329, 0.313_706_645_877_887_27),
        (0.796_666_477_413_626_7, 0.222_381_034_453_374_48),
        (0.960_289_856_497_536_3, 0.101_228_536_290_376_26),
    ];
    let (middle, half) = (0.5 * (from + to), 0.5 * (to - from));
    let pair = |(x, weight): (f64, f64)| weight * (f(middle - half * x) + f(middle + half * x));
    half * RULE.into_iter().map(pair).sum::<f64>()
}

/// Halves the range until that changes nothing, for an integrand of size about 1.
fn refined(f: &impl Fn(f64) -> f64, [from, to]: [f64; 2], whole: f64, depth: u32) -> f64 {
    let halves = [[from, 0.5 * (from + to)], [0.5 * (from + to), to]];
    let [first, second] = halves.map(|range| gauss(f, range));
    if depth > 0 && (first + second - whole).abs() > 1e-14 {
        refined(f, halves[0], first, depth - 1) + refined(f, halves[1], second, depth - 1)
    } else {
        first + second
    }
}

impl Edge<'_> {
    /// Its length.
    pub fn length(self) -> f64 {
        let norm = |[x, y]: [f64; 2]| x.hypot(y);
        match self.frame() {
            None => norm(difference(self.vertices())),
            Some(frame) if self.kind() == EdgeKind::Circular => 2.0 * norm(frame.along),
            Some(frame) => frame.length(),
        }
    }
}

impl<'a> Loop<'a> {
    /// Each edge, with the steps to its ends from the start of the loop.
    fn fan(self) -> impl Iterator<Item = (Edge<'a>, [[f64; 2]; 2])> {
        let (apex, mut from, mut left) = (self.pieces[0].start(), [0.0; 2], self.pieces.len());
        self.edges().map(move |edge| {
            left -= edge.pieces.len();
            let to = if left == 0 {
                [0.0; 2]
            } else {
                difference([apex, edge.vertices()[1]])
            };
            (edge, [std::mem::replace(&mut from, to), to])
        })
    }

    /// The area within it, negative for a hole.
    pub fn area(self) -> f64 {
        let area = sum(self.fan().map(|(edge, [from, to])| {
            let triangle = 0.5 * cross(&from, &[to[0] - from[0], to[1] - from[1]]);
            triangle + edge.frame().map_or(0.0, |frame| frame.area())
        }));
        let size = if area.is_nan() {
            f64::INFINITY
        } else {
            area.abs()
        };
        if self.is_hole { -size } else { size }
    }

    /// Its length.
    pub fn perimeter(self) -> f64 {
        sum(self.edges().map(Edge::length))
    }

    /// The first moment of its signed area about a point.
    fn moment(self, about: [f64; 2]) -> [f64; 2] {
        let apex = self.edges().next().map_or(about, Edge::start);
        let mut moment = [Ball::ZERO; 2];
        for (edge, [from, to]) in self.fan() {
            let triangle = 0.5 * cross(&from, &[to[0] - from[0], to[1] - from[1]]);
            let (area, own) = edge
                .frame()
                .map_or((0.0, [0.0; 2]), |x| (x.area(), x.moment()));
            for i in 0..2 {
                let local = (from[i] + to[i]) * (triangle / 3.0 + area / 2.0) + own[i];
                moment[i] = moment[i] + (local + (apex[i] - about[i]) * (triangle + area));
            }
        }
        moment.map(Ball::value)
    }
}

pub(crate) fn area_within<'a>(loops: impl Iterator<Item = Loop<'a>>) -> f64 {
    match sum(loops.map(Loop::area)) {
        area if area.is_nan() => f64::INFINITY,
        area => area.max(0.0),
    }
}

impl Region {
    /// The area, within 10⁻¹⁴ times the square of the perimeter. It is infinite if it overflows.
    pub fn area(&self) -> f64 {
        area_within(self.loops())
    }

    /// The length of the boundary, within 10⁻¹² of itself.
    pub fn perimeter(&self) -> f64 {
        sum(self.loops().map(Loop::perimeter))
    }

    /// The centre of mass; `None` for the empty region, or if the area or its moments are lost to
    /// rounding or beyond the range of `f64`. Its error, relative to the size of the region, is about that
    /// of the area relative to the area.
    pub fn centroid(&self) -> Option<[f64; 2]> {
        let (about, area) = (self.loops().next()?.edges().next()?.start(), self.area());
        let moments: Vec<_> = self.loops().map(|ring| ring.moment(about)).collect();
        let centroid = [0, 1].map(|i| about[i] + sum(moments.iter().map(|x| x[i])) / area);
        let is_in_range = (area * area.sqrt()).is_normal();
        (is_in_range && centroid.iter().all(|x| x.is_finite())).then_some(centroid)
    }

    /// The least box of doubles that holds the region, as `[[x_min, y_min], [x_max, y_max]]`; `None` for
    /// the empty region.
    pub fn bounding_box(&self) -> Option<[[f64; 2]; 2]> {
        let side = |axis: usize, is_up: bool| {
            let (heading, way) = (
                [Heading::X, Heading::Y][axis],
                if is_up { 1.0 } else { -1.0 },
            );
            let pieces = self
                .loops()
                .filter(|ring| !ring.is_hole)
                .flat_map(|ring| ring.pieces);
            let extremes: Vec<_> = pieces
                .clone()
                .filter_map(|x| x.extreme(heading, is_up))
                .collect();
            let points = pieces.map(|piece| piece.start()).chain(&extremes);
            let reach = |point: &Vertex| way * point.at[axis];
            let most = points.clone().map(reach).reduce(f64::max)?;
            let outermost = points.filter(|point| reach(point) == most);
            Some(
                way * outermost
                    .map(|x| way * x.bound(axis, is_up))
                    .reduce(f64::max)?,
            )
        };
        Some([
            [side(0, false)?, side(1, false)?],
            [side(0, true)?, side(1, true)?],
        ])
    }
}
