//! The filters for distances and separating planes: guess a normal in doubles, and prove with balls
//! what it shows. The proofs are in `docs/proofs/ellipsoid-distances.md`.

mod guess;

use ellipse_kernel::shared::{Each, clearance};
use float_bridge::filter::{Ball, power_of_two};
use guess::Facing;

use super::solid::{Solid, Vector, dot, length, minus, over, plus, times};
use crate::exact::even;
use crate::{Distance, Ellipsoid, Location, Plane};

/// As a share of the distance, how far off the witnesses and the line between them may be.
const DOUBT: f64 = power_of_two(-66);

/// As a share of its depth, how much smaller than that the ball about an inner point is taken.
const MARGIN: f64 = power_of_two(-80);

/// A guess that is as good as a double needs two rounds. Thin shapes need more.
const ROUNDS: usize = 6;

pub(crate) fn covariance(ellipsoid: &Ellipsoid) -> Option<[[f64; 3]; 3]> {
    let rows = Solid::of(ellipsoid)?.covariance();
    Some(each!(i => each!(j => rows[i][j].rounded()?)))
}

pub(crate) fn separating_plane(a: &Ellipsoid, b: &Ellipsoid) -> Option<Plane> {
    let (a, b) = (Solid::of(a)?, Solid::of(b)?);
    let (shapes, between) = ([a.rough(), b.rough()], minus(&b.center, &a.center));
    let normal = Facing::of_pair(&shapes, between.each(Ball::value)).normal;
    let largest = normal.into_iter().map(f64::abs).fold(0.0, f64::max);
    let normal = normal.each(|x| x / largest);

    let exact = normal.each(Ball::exact);
    let top = dot(&exact, &a.center) + a.support(&exact).0;
    let bottom = dot(&exact, &b.center) - b.support(&exact).0;
    let offset = (top + bottom).value() / 2.0;
    let separates = (top - offset).is_negative() && (bottom - offset).is_positive();
    separates.then(|| Plane::new(normal, offset).ok())?
}

pub(crate) fn between(first: &Ellipsoid, second: &Ellipsoid) -> Option<Distance<3>> {
    let (a, b) = (Solid::of(first)?, Solid::of(second)?);
    let (shapes, between) = ([a.rough(), b.rough()], minus(&b.center, &a.center));
    let between = between.each(Ball::value);
    let common = |point: [f64; 3]| {
        let holds = |ellipsoid| super::locate(ellipsoid, point) == Some(Location::Inside);
        (holds(first) && holds(second)).then(|| clearance(0.0, [point; 2]))
    };
    if between == [0.0; 3] {
        return common(a.center.each(|x| x.value() + 0.0));
    }
    let facing = Facing::of_pair(&shapes, between);
    let room = facing.room(between);
    if room < 1.0 {
        let ([p, q], middle) = (facing.spokes, plus(&a.center, &b.center));
        return common(each!(i => (middle[i].value() + room * (p[i] - q[i])) / 2.0 + 0.0));
    }
    let found = Normal::refined(&facing, &a, Target::Solid(&b))?;
    found.gap.is_positive().then(|| found.rounded(0.0))?
}

pub(crate) fn to_point(ellipsoid: &Ellipsoid, point: [f64; 3]) -> Option<Distance<3>> {
    let (solid, fine_point) = (Solid::of(ellipsoid)?, point.map(Ball::exact));
    let (shapes, spoke) = ([solid.rough()], minus(&fine_point, &solid.center));
    let normal = guess::nearest_normal(&shapes[0], spoke.each(Ball::value));
    let found = Normal::refined(
        &Facing::new(&shapes, normal),
        &solid,
        Target::Point(&fine_point),
    )?;
    let rounded = if found.gap.is_positive() {
        found.rounded(0.0)?
    } else {
        // A ball that touches from inside stays inside if its radius times h is at most r².
        let level = -found.gap * found.reach * Ball::sum(1.0, -MARGIN);
        (solid.has_squared_radii_above(level)).then(|| found.rounded(2.0 * MARGIN))??
    };
    let witnesses = [rounded.nearest()[0], point.map(|x| x + 0.0)];
    Some(clearance(rounded.value(), witnesses))
}

#[derive(Clone, Copy)]
enum Target<'a> {
    Solid(&'a Solid),
    Point(&'a Vector),
}

/// A point of the first surface and one of the second, or the given point, that lie nearly along a
/// unit normal of both.
struct Normal {
    ends: [Vector; 2],
    /// Their difference along the first surface's outward normal. Its sign is certain.
    gap: Ball,
    /// A bound on the rest of their difference.
    skew: f64,
    /// The distance h from the first centre to the tangent plane.
    reach: Ball,
    /// The least of the gap and the reaches: what is small beside this is noise.
    scale: f64,
}

impl Normal {
    /// Newton's method from a guess, with the residual in balls.
    fn refined(guess: &Facing<'_>, a: &Solid, b: Target<'_>) -> Option<Self> {
        let mut direction = guess.normal.each(Ball::exact);
        for _ in 0..ROUNDS {
            let normal = times(&direction, over(Ball::ONE, length(&direction)));
            let (reach, spoke) = a.support(&normal);
            let (far_reach, far) = match b {
                Target::Solid(b) => {
                    let (reach, spoke) = b.support(&normal);
                    (reach, minus(&b.center, &spoke))
                }
                Target::Point(point) => (reach, *point),
            };
            let ends = [plus(&a.center, &spoke), far];
            let difference = minus(&ends[1], &ends[0]);
            let gap = dot(&difference, &normal);
            let rest = minus(&difference, &times(&normal, gap));
            // This takes in the radii of the ends.
            let skew: f64 = rest.into_iter().map(Ball::magnitude).sum();
            let size = gap.value().abs();
            if skew + gap.radius() < size * DOUBT {
                let scale = size.min(reach.value().min(far_reach.value()));
                return Some(Self {
                    ends,
                    gap,
                    skew,
                    reach,
                    scale,
                });
            }
            let step = guess.step(gap.value(), rest.each(Ball::value));
            direction = plus(&direction, &step.each(Ball::exact)).each(Ball::without_radius);
        }
        None
    }

    /// The answer, if the distance is within the skew and this share of the gap.
    fn rounded(&self, share: f64) -> Option<Distance<3>> {
        let distance = self
            .gap
            .abs()
            .widened(self.skew + share * self.gap.magnitude());
        let coordinate = |x: Ball| match x.value() {
            value if value.abs() <= x.radius().max(self.scale * DOUBT) => 0.0,
            value => nearest_or_even(x.widened(value.abs() * MARGIN)).unwrap_or(value),
        };
        let witnesses = self.ends.each(|end| end.each(coordinate));
        Some(clearance(nearest_or_even(distance)?, witnesses))
    }
}

/// The nearest double or, if a sharp ball holds the midpoint of two, the even one. So a tie is
/// rounded as it should be, without being proved.
#[inline(never)]
fn nearest_or_even(x: Ball) -> Option<f64> {
    x.rounded().or_else(|| {
        let is_sharp = x.radius() < 4.0 * MARGIN * x.value().abs();
        is_sharp.then_some(even(x.rounded_down()?, x.rounded_up()?))
    })
}
