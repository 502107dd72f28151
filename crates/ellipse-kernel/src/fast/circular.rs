//! The filter for contacts of lines and circles: the closed forms of the exact path, on enclosures.

use exact_poly::Sign;
use float_bridge::filter::{Ball, TINY, Tracked, fused, power_of_two};

use crate::Curve;
use crate::exact::contact::circular::{
    Gauge, Measure, Pair, Piece, Plan, SKEW, Support, are_unbounded, round_first,
};
use crate::number::{Each, Planar, Vector, fine_length};
use crate::shape::{Carrier, Sweep};

/// For a positive tolerance.
#[inline(never)]
pub(crate) fn plan(curves: [&Curve; 2], tolerance: f64) -> Option<Plan> {
    let curves = round_first(curves);
    let mut size = 0.0;
    let pieces = [piece(curves[0], &mut size)?, piece(curves[1], &mut size)?];
    // The exact path must find the same exponent.
    let [below, above] = [-1.0, 1.0].each(|side| SKEW * size * size * (1.0 + side * SLACK));
    let (exponent, squared_size) = (floor_log2(tolerance)?, floor_log2(below)?);
    (floor_log2(above)? == squared_size).then_some(())?;
    let run_on = match (&pieces[0].support, &pieces[1].support) {
        (Support::Line(u), Support::Line(v)) if are_unbounded(curves) => {
            u.cross(v).sign()? == Sign::Zero
        }
        _ => false,
    };
    let grid = Gauge::<Ball>::grid(exponent, squared_size);
    let gauge = fused(
        #[inline(always)]
        || Some(Gauge::new(Ball::exact(tolerance), exponent, grid)),
    )?;
    Pair {
        pieces,
        gauge,
        run_on,
    }
    .plan()
}

/// Above the relative error of a squared size.
const SLACK: f64 = power_of_two(-40);

/// `None` unless the value is of ordinary size.
#[inline(always)]
fn floor_log2(value: f64) -> Option<i64> {
    Some((value.to_bits() >> 52) as i64 - 1023).filter(|exponent| exponent.abs() < 400)
}

/// Raises `size` to the greatest coordinate or radius.
fn piece(curve: &Curve, size: &mut f64) -> Option<Piece<Ball>> {
    fused(
        #[inline(always)]
        || enclosed(curve, size),
    )
}

#[inline(always)]
fn enclosed(curve: &Curve, size: &mut f64) -> Option<Piece<Ball>> {
    let (piece, numbers) = match curve.carrier() {
        Carrier::Line(line) => {
            let points @ [p, q] = line.fine_ends();
            let support = Support::Line(match q.minus(&p) {
                [x, y] if y.is_zero() => [unit(x)?, y],
                [x, y] if x.is_zero() => [x, unit(y)?],
                step => step.scaled(&(Ball::ONE / step.dot(&step).sqrt())),
            });
            let ends = line.kind().ends();
            (
                Piece {
                    support,
                    points,
                    ends,
                },
                [p[0], p[1], q[0], q[1]],
            )
        }
        Carrier::Ellipse(ellipse) => {
            let circle = ellipse.fine_circle()?;
            let (center, radius) = (circle.center, circle.squared_radius.sqrt());
            let (points, ends, is_long) = match curve.as_arc() {
                Some(arc) if !arc.is_whole() => (arc.fine_ends(), 2, arc.sweep == Sweep::OverHalf),
                _ => ([center; 2], 0, false),
            };
            let support = Support::Circle {
                center,
                radius,
                is_long,
            };
            (
                Piece {
                    support,
                    points,
                    ends,
                },
                [center[0], center[1], radius, radius],
            )
        }
    };
    let own = numbers
        .iter()
        .fold(0.0, |most: f64, x| most.max(x.value().abs()));
    *size = size.max(own);
    let is_sharp = |x: &Ball| x.radius() <= own * power_of_two(-60) && x.value().is_finite();
    numbers.iter().all(is_sharp).then_some(piece)
}

#[inline(always)]
fn unit(value: Ball) -> Option<Ball> {
    Some(if value.is_above_zero()? {
        Ball::ONE
    } else {
        -Ball::ONE
    })
}

#[cold]
fn closely_exceeds(a: &Ball, b: &Ball) -> Option<bool> {
    (*a - *b).is_above_zero()
}

impl Measure for Ball {
    #[inline(always)]
    fn stage<R>(work: impl FnOnce() -> Option<R>) -> Option<R> {
        fused(work)
    }

    #[inline(always)]
    fn tracked(&self) -> Option<Tracked<f64>> {
        Some(Ball::tracked(*self))
    }

    /// Most comparisons are plain from the high parts. The low parts and the rounding of their
    /// difference are each at most u times the sum of their sizes.
    #[inline(always)]
    fn exceeds(&self, other: &Self) -> Option<bool> {
        let lead = self.value() - other.value();
        let size = self.value().abs() + other.value().abs();
        let doubt = size * power_of_two(-50) + 2.0 * (self.radius() + other.radius()) + TINY;
        if lead.abs() > doubt {
            Some(lead > 0.0)
        } else {
            closely_exceeds(self, other)
        }
    }

    #[inline(always)]
    fn power_of_two(exponent: i64) -> Self {
        Self::exact(power_of_two(exponent as i32))
    }

    #[inline(always)]
    fn absolute(&self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn length(vector: &[Self; 2]) -> Self {
        fine_length(*vector)
    }

    /// In steps, the value is `whole` + `rest` less the offset, but for the radius and for three
    /// roundings of numbers below |`low`| + 3. An overflow gives NaN.
    #[inline(always)]
    fn on_grid(&self, exponent: i64, offset: f64) -> Option<[f64; 2]> {
        let (step, scale) = (
            power_of_two(exponent as i32),
            power_of_two(-exponent as i32),
        );
        let (high, low) = (self.value() * scale, self.middle().low() * scale);
        let whole = high.floor();
        let rest = (high - whole) + low + offset;
        let slack = 2.0 * self.radius() * scale + (low.abs() + 3.0) * power_of_two(-50);
        let (steps, part) = (Self::sum(whole, rest.floor()), rest - rest.floor());
        let nearest = steps.value() + 0.0;
        let above = if steps.middle().low() > 0.0 {
            nearest.next_up()
        } else {
            nearest
        };
        (slack < part && part < 1.0 - slack).then_some([nearest * step, above * step])
    }

    #[inline(always)]
    fn roughly(&self) -> f64 {
        self.value()
    }

    #[inline(always)]
    fn proves_zero(&self) -> bool {
        self.is_zero()
    }

    #[inline(always)]
    fn proven(&self) -> Option<f64> {
        self.rounded()
    }
}
