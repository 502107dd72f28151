//! All local minima of a gap, by halving the circle of normals until each part is ruled out or
//! convex.

use exact_poly::Sign;
use float_bridge::filter::{Tracked, power_of_two};

use super::gap::{Gap, NOISE, Oval, Sample, Touch, Vector, blend, cross, dot};
use crate::Arc;
use crate::number::{self, certain_sign};

/// The search gives up after so many halvings, as for curves that are nearly parallel throughout.
const MOST_HALVINGS: u32 = 400;

pub(super) struct Search<'a, F> {
    gap: &'a Gap,
    /// The outer, then the inner; `None` for a whole curve or a point.
    arcs: [Option<&'a Arc>; 2],
    curvatures: [Curvature; 2],
    /// Minima of a greater |f| are of no interest.
    limit: f64,
    /// Takes a guess at a minimum, and gives the new limit.
    found: F,
    halvings: u32,
}

struct Node {
    sample: Sample,
    /// Whether each point is certainly off its arc.
    is_off: [bool; 2],
}

/// The range of an oval's radius of curvature.
#[derive(Clone, Copy, Default)]
struct Curvature {
    least: f64,
    most: f64,
    /// Covers the roundings, and an axis that the signs of `climb` miss.
    slack: f64,
}

impl Curvature {
    fn of(oval: &Oval) -> Self {
        let square = oval.squared_major();
        let major = square.sqrt();
        Self {
            least: oval.squared_area / (square * major),
            most: square * major / oval.squared_area.sqrt(),
            slack: NOISE * oval.thinness * oval.thinness,
        }
    }

    /// Between normals at most a quarter turn apart. It is monotone but for the axes.
    fn between(&self, from: &Touch, to: &Touch) -> [f64; 2] {
        let [mut least, mut most] = sorted(from.radius, to.radius);
        if from.climb >= 0.0 && to.climb <= 0.0 {
            least = self.least;
        }
        if from.climb <= 0.0 && to.climb >= 0.0 {
            most = self.most;
        }
        [least * (1.0 - self.slack), most * (1.0 + self.slack)]
    }
}

impl<'a, F: FnMut(Vector) -> Option<f64>> Search<'a, F> {
    /// Calls `found` near every root of f′ with f″ ≥ 0, `side` · f ≥ 0 and |f| ≤ `limit` whose feet
    /// are on the arcs. No other root lies between the guess and that one.
    pub fn run(gap: &'a Gap, arcs: [Option<&'a Arc>; 2], limit: f64, found: F) -> Option<()> {
        let inner = gap.inner.as_ref().map(Curvature::of).unwrap_or_default();
        let mut search = Self {
            gap,
            arcs,
            curvatures: [Curvature::of(&gap.outer), inner],
            limit,
            found,
            halvings: 0,
        };
        let nodes = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]].map(|n| search.node(n));
        (0..4).try_for_each(|i| search.part(&nodes[i], &nodes[(i + 1) % 4]))
    }

    fn node(&self, normal: Vector) -> Node {
        let sample = self.gap.at(normal);
        let is_off = |i: usize| {
            self.arcs[i].is_some_and(|arc| arc.holds_spoke(&self.spoke(&sample, i)) == Some(false))
        };
        Node {
            is_off: [is_off(0), is_off(1)],
            sample,
        }
    }

    fn spoke(&self, sample: &Sample, index: usize) -> [Tracked<f64>; 2] {
        let sign = [1.0, self.gap.side][index];
        let tracked = |x| Tracked::constant(sign * x).widened(self.gap.noise);
        sample.touches[index].spoke.map(tracked)
    }

    /// An arc that has neither end of a part, and does not start within it, has none of it.
    fn is_off_an_arc(&self, from: &Node, to: &Node) -> bool {
        (0..2).any(|i| match self.arcs[i] {
            Some(arc) if from.is_off[i] && to.is_off[i] => {
                let start = arc.from.tracked();
                let turn =
                    |node: &Node| certain_sign(number::cross(&start, &self.spoke(&node.sample, i)));
                turn(from) == Some(Sign::Positive) || turn(to) == Some(Sign::Negative)
            }
            _ => false,
        })
    }

    fn part(&mut self, from: &Node, to: &Node) -> Option<()> {
        let (a, b, noise) = (&from.sample, &to.sample, self.gap.noise);
        let chord = blend(1.0, b.normal, -1.0, a.normal);
        let square = dot(chord, chord);

        // Where f″ + f = r is between two constants, f is between the sinusoids that they give. For
        // the angle w of the part, those bulge by sec(w / 2) − 1 ≤ 0.21 chord².
        let [outer, inner] =
            [0, 1].map(|i| self.curvatures[i].between(&a.touches[i], &b.touches[i]));
        let [least_radius, most_radius] = match self.gap.side > 0.0 {
            true => [outer[0] - inner[1], outer[1] - inner[0]],
            false => [outer[0] + inner[0], outer[1] + inner[1]],
        };
        let [low, high] = sorted(a.value, b.value);
        let low = low - 0.21 * square * positive_part(most_radius - low) - 2.0 * noise;
        let high = high + 0.21 * square * positive_part(high - least_radius) + 2.0 * noise;
        // The most by which f′ can rise and fall for each radian.
        let (rise, fall) = (most_radius - low, high - least_radius);
        let ceiling = if self.gap.side < 0.0 { 0.0 } else { self.limit };
        let floor = if self.gap.side > 0.0 {
            0.0
        } else {
            -self.limit
        };
        if rise < 0.0 || low > ceiling || high < floor || self.is_off_an_arc(from, to) {
            return Some(());
        }
        if fall < 0.0 {
            if a.slope <= noise && b.slope >= -noise {
                let weights = [positive_part(b.slope), positive_part(-a.slope)];
                let share = weights[1] / (weights[0] + weights[1] + f64::MIN_POSITIVE);
                let start = blend(1.0 - share, a.normal, share, b.normal);
                self.limit = (self.found)(self.gap.descend([a.normal, b.normal], start, 1.0)?)?;
            }
            return Some(());
        }

        // From one sign and back, f′ needs more than the angle w ≤ (1 + 0.29 chord²) sin w.
        let angle = (1.0 + 0.29 * square) * cross(a.normal, b.normal) + power_of_two(-48);
        let [first, last] = [a.slope.abs() - noise, b.slope.abs() - noise];
        let [before, after] = if a.slope > 0.0 {
            [rise, fall]
        } else {
            [fall, rise]
        };
        let has_one_sign = first > 0.0 && last > 0.0 && (a.slope > 0.0) == (b.slope > 0.0);
        if has_one_sign && first * before + last * after > angle * rise * fall {
            return Some(());
        }
        self.halvings += 1;
        if self.halvings > MOST_HALVINGS || square < power_of_two(-80) {
            return None;
        }
        let middle = self.node(blend(1.0, a.normal, 1.0, b.normal));
        self.part(from, &middle)?;
        self.part(&middle, to)
    }
}

fn sorted(a: f64, b: f64) -> [f64; 2] {
    if a < b { [a, b] } else { [b, a] }
}

fn positive_part(x: f64) -> f64 {
    if x > 0.0 { x } else { 0.0 }
}
