//! From a guess to a proof that a common point rounds to a given pair of doubles.

use float_bridge::filter::{
    DoubleDouble, FourLanes, Job, Lanes, Machine, Real, TINY, power_of_two,
};

use super::Runner;
use super::equation::{Expansion, Vector};

/// A guess that is as good as a double needs one round. Thin ellipses need up to three.
const ROUNDS: usize = 5;

/// For each lane, a coordinate, and whether it is proved.
pub(super) type Rounded<L> = (L, <L as Lanes>::Mask);

/// The high parts of x and y, and then their low parts, with one point to a lane.
pub(super) type Guess = [[f64; 4]; 4];

/// Two equations, in offsets from an origin.
pub(super) trait System: Copy {
    /// Calls [`iterate`] with the same equations on stored frames, so that it is compiled once.
    fn iterate<R: Runner>(self, guess: Guess, wanted: u32) -> Option<[[f64; 4]; 2]>;
    fn origin<L: Lanes>(&self) -> [L; 2];
    fn expand<L: Lanes>(&self, point: &Vector<L>) -> [Expansion<L>; 2];
    /// Replaces what is known in advance of every common zero.
    #[inline(always)]
    fn amend<L: Lanes>(&self, coordinates: [Rounded<L>; 2]) -> [Rounded<L>; 2] {
        coordinates
    }
}

/// Newton's step, and where a common zero is proved to lie within `radius` of its end.
pub(super) struct Step<L: Lanes> {
    pub step: [L; 2],
    pub radius: L,
    pub proved: L::Mask,
}

/// Let J be the matrix of the two computed gradients and h the computed step. The zeros of F(q + ·)
/// are the fixed points of T(x) = x − J⁻¹ F(q + x), and
/// T(x) − h = −J⁻¹ ((value + J h) + (F(q + x) − value − J x)).
///
/// For |x| ≤ `reach` that is at most `radius`, by Cramer's rule and the bound of [`Expansion`]. If
/// |h| + `radius` ≤ `reach`, T maps that square into itself and has a fixed point (Brouwer), which
/// is within `radius` of h.
#[inline(always)]
pub(super) fn newton<L: Lanes>(f: &Expansion<L>, g: &Expansion<L>) -> Step<L> {
    let constant = L::constant;
    let det = f.gradient[0].mul_plus(g.gradient[1], -(f.gradient[1] * g.gradient[0]));
    let inverse = det.recip();
    let step = [
        g.value.mul_plus(f.gradient[1], -(f.value * g.gradient[1])) * inverse,
        f.value.mul_plus(g.gradient[0], -(g.value * f.gradient[0])) * inverse,
    ];
    // The determinant errs by at most 3u times the product of the slopes. Where it is 8 times that,
    // 1.25 / |det| bounds the true reciprocal, with room for the roundings below.
    let regular = (f.slope * g.slope)
        .mul_plus(constant(power_of_two(-48)), constant(TINY))
        .less(det.abs());
    let (gain, size) = (
        inverse.abs() * constant(1.25),
        step[0].abs() + step[1].abs(),
    );
    let reach = f
        .error
        .mul_plus(g.slope, g.error * f.slope)
        .mul_plus(gain * constant(4.0), size + size);
    let doubt = defect(f, step, reach).mul_plus(
        g.slope,
        defect(g, step, reach).mul_plus(f.slope, constant(TINY)),
    );
    let radius = doubt.mul_plus(gain, constant(TINY));
    let bounded = det.abs().less(constant(power_of_two(1000)));
    Step {
        step,
        radius,
        proved: regular & bounded & (size + radius).less(reach * constant(0.99)),
    }
}

/// Bounds |value + gradient · h| plus the remainder of the expansion within `reach` ≥ 2|h|.
///
/// With the computed residual e, |value| ≤ |e| + slope |h| to first order. So the residual's own
/// roundings and the 2u |value| of the expansion add at most 5u (|e| + slope · reach).
#[inline(always)]
fn defect<L: Lanes>(f: &Expansion<L>, step: [L; 2], reach: L) -> L {
    let residual = f.gradient[0].mul_plus(step[0], f.gradient[1].mul_plus(step[1], f.value));
    f.bend
        .mul_plus(reach, f.slope * L::constant(power_of_two(-48)))
        .mul_plus(reach, residual.abs() + f.error)
}

/// Rounds `origin + offset + step ± radius`. Rounding is monotone, so if both ends round alike,
/// all between do. The slack also covers the three roundings of the small terms.
#[inline(always)]
fn rounded<L: Lanes>(origin: L, (high, low): (L, L), step: L, radius: L) -> Rounded<L> {
    let head = DoubleDouble::sum(origin, high);
    let small = head.low() + low;
    let slack = (small.abs() + step.abs()).mul_plus(L::constant(power_of_two(-51)), radius);
    let tail = small + step;
    let (below, above) = (head.high() + (tail - slack), head.high() + (tail + slack));
    // Without the slack it is the same double, and is ready sooner.
    (head.high() + tail, (below - above).equal(L::constant(0.0)))
}

/// Newton's step from `origin + guess`, and the rounded coordinates of its end.
#[inline(always)]
pub(super) fn settle<L: Lanes>(
    [f, g]: &[Expansion<L>; 2],
    origin: [L; 2],
    guess: &Vector<L>,
) -> ([Rounded<L>; 2], Step<L>) {
    let (next, high, low) = (newton(f, g), guess.high, guess.low_or_zero());
    let x = rounded(origin[0], (high[0], low[0]), next.step[0], next.radius);
    let y = rounded(origin[1], (high[1], low[1]), next.step[1], next.radius);
    ([x, y], next)
}

/// One round: the coordinates, a bit for each lane in which they are proved, and Newton's step.
#[inline(always)]
fn attempt<L: Lanes>(system: &impl System, guess: &Vector<L>) -> ([L; 2], u32, Step<L>) {
    let (coordinates, next) = settle(&system.expand(guess), system.origin(), guess);
    let [x, y] = system.amend(coordinates);
    ([x.0, y.0], L::bits(next.proved & x.1 & y.1), next)
}

/// The correctly rounded coordinates of a common zero near `origin + guess`, in each lane whose
/// bit is set in `wanted`. A guess in plain doubles gets its first round in line, on a common machine.
#[inline(always)]
pub(super) fn certify<R: Runner, M: Machine>(
    system: impl System,
    mut guess: Vector<M::Four>,
    wanted: u32,
) -> Option<[M::Four; 2]> {
    if M::IS_COMMON && guess.low.is_none() {
        let (coordinates, proved, next) = attempt(&system, &guess);
        if proved & wanted == wanted {
            return Some(coordinates);
        }
        std::hint::cold_path();
        guess = advanced(&guess, next.step);
    }
    let ([x, y], [low_x, low_y]) = (guess.high, guess.low_or_zero());
    let guess = [
        x.to_array(),
        y.to_array(),
        low_x.to_array(),
        low_y.to_array(),
    ];
    let [x, y] = system.iterate::<R>(guess, wanted)?;
    Some([M::Four::from_array(x), M::Four::from_array(y)])
}

#[inline(always)]
fn advanced<L: Lanes>(guess: &Vector<L>, step: [L; 2]) -> Vector<L> {
    let low = guess.low_or_zero();
    Vector::of([
        DoubleDouble::from_parts(guess.high[0], low[0]) + Real::from_lanes(step[0]),
        DoubleDouble::from_parts(guess.high[1], low[1]) + Real::from_lanes(step[1]),
    ])
}

/// The further rounds, out of line.
#[inline(always)]
pub(super) fn iterate<R: Runner>(
    system: impl System,
    guess: Guess,
    wanted: u32,
) -> Option<[[f64; 4]; 2]> {
    R::run(Iterate {
        system,
        guess,
        wanted,
    })
}

struct Iterate<S> {
    system: S,
    guess: Guess,
    wanted: u32,
}

impl<S: System> Job for Iterate<S> {
    type Output = Option<[[f64; 4]; 2]>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self {
            system,
            guess: [x, y, low_x, low_y],
            wanted,
        } = self;
        let low = [M::Four::from_array(low_x), M::Four::from_array(low_y)];
        let mut guess = Vector {
            high: [M::Four::from_array(x), M::Four::from_array(y)],
            low: Some(low),
        };
        for _ in 0..ROUNDS {
            let ([x, y], proved, next) = attempt(&system, &guess);
            if proved & wanted == wanted {
                return Some([x.to_array(), y.to_array()]);
            }
            // Once the steps are lost in the error bound, another round cannot help.
            let moving = next.radius.less(next.step[0].abs() + next.step[1].abs()) | !next.proved;
            if M::Four::bits(moving) & wanted == 0 {
                break;
            }
            guess = advanced(&guess, next.step);
        }
        None
    }
}
