//! All local minima of a gap, by halving the circle of normals until each part is ruled out or
//! convex.

use float_bridge::filter::power_of_two;

use super::gap::{Gap, NOISE, Oval, Sample, Touch, Vector, blend, cross, dot};
use super::span::Span;

/// The search gives up after so many halvings, as for curves that are nearly parallel throughout.
const MOST_HALVINGS: u32 = 400;

pub(super) struct Search<'a, F> {
    gap: &'a Gap,
    /// The outer, then the inner.
    spans: &'a [Span; 2],
    curvatures: [Curvature; 2],
    /// Minima with |f| outside this range are of no interest.
    least: f64,
    limit: f64,
    /// Takes a guess at a minimum, and gives the new limit.
    found: F,
    halvings: u32,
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
    /// Calls `found` near every root of f′ with f″ ≥ 0, `side` · f ≥ 0 and |f| in the range, whose
    /// feet are on the arcs. No other root lies between the guess and that one.
    pub fn run(
        gap: &'a Gap,
        spans: &'a [Span; 2],
        [least, limit]: [f64; 2],
        found: F,
    ) -> Option<()> {
        let outer = Curvature::of(&gap.outer);
        let inner = gap.inner.as_ref().map(Curvature::of).unwrap_or_default();
        if gap.side > 0.0 && least > outer.most * (1.0 + outer.slack) {
            return Some(());
        }
        let mut search = Self {
            gap,
            spans,
            curvatures: [outer, inner],
            least,
            limit,
            found,
            halvings: 0,
        };
        let (east, north) = (gap.at([1.0, 0.0]), gap.at([0.0, 1.0]));
        let (west, south) = (gap.opposite(&east), gap.opposite(&north));
        let quarters = [
            (&east, &north),
            (&north, &west),
            (&west, &south),
            (&south, &east),
        ];
        quarters
            .into_iter()
            .try_for_each(|(a, b)| search.part(a, b))
    }

    fn part(&mut self, a: &Sample, b: &Sample) -> Option<()> {
        let noise = self.gap.noise;
        let is_off =
            |i: usize| self.spans[i].misses_between(a.touches[i].spoke, b.touches[i].spoke, noise);
        if is_off(0) | is_off(1) {
            return Some(());
        }
        let chord = blend(1.0, b.normal, -1.0, a.normal);
        let square = dot(chord, chord);

        // Where f″ + f = r is between two constants, f is between the sinusoids that they give. For
        // the angle w of the part, those bulge by sec(w / 2) − 1 ≤ 0.21 chord².
        let radii = |i: usize| self.curvatures[i].between(&a.touches[i], &b.touches[i]);
        let (outer, inner) = (radii(0), radii(1));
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
            self.least
        } else {
            -self.limit
        };
        if (most_radius < low.max(floor)) | (low > ceiling) | (high < floor) {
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
        let middle = self.gap.at(blend(1.0, a.normal, 1.0, b.normal));
        self.part(a, &middle)?;
        self.part(&middle, b)
    }
}

fn sorted(a: f64, b: f64) -> [f64; 2] {
    if a < b { [a, b] } else { [b, a] }
}

fn positive_part(x: f64) -> f64 {
    if x > 0.0 { x } else { 0.0 }
}
