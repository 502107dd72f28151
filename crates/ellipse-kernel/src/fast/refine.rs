//! A common point to about 100 bits, from its rounding.
//!
//! For a quadratic F, the mean value theorem gives F(x) = F(x₀) + F′(m) (x − x₀), with m halfway.
//! The common point x is within half a last place of its rounding x₀, and so is m. One step of
//! Newton's method with F′ enclosed over that box therefore encloses x.

use float_bridge::filter::{Ball, TINY, fused};

use crate::number::{Each, Planar, Vector};
use crate::shape::Carrier;
use crate::shape::outline::Outline;

/// For a correctly rounded common point. `None` if the curves may be tangent there.
#[inline(never)]
pub(crate) fn common_point(carriers: [Carrier; 2], rounded: [f64; 2]) -> Option<[Ball; 2]> {
    let guess = rounded.each(Ball::exact);
    let cell = rounded.each(|x| Ball::exact(x).widened(x.abs() * f64::EPSILON + TINY));
    fused(
        #[inline(always)]
        || {
            let (mut values, mut slopes) = ([Ball::ZERO; 2], [[Ball::ZERO; 2]; 2]);
            for (i, carrier) in carriers.into_iter().enumerate() {
                (values[i], slopes[i]) = match carrier {
                    Carrier::Line(line) => {
                        let [p, q] = line.fine_ends();
                        let step = q.minus(&p);
                        (step.cross(&guess.minus(&p)), step.left())
                    }
                    Carrier::Ellipse(ellipse) => {
                        // The equation is (u × w)² + (v × w)² = (u × v)², for the spoke w.
                        let Outline { center, u, v } = ellipse.fine_outline();
                        let (spoke, spokes) = (guess.minus(&center), cell.minus(&center));
                        let parts = [u.cross(&spoke), v.cross(&spoke)];
                        let value = parts.dot(&parts) - u.cross(&v).squared();
                        let pull = u
                            .scaled(&u.cross(&spokes))
                            .plus(&v.scaled(&v.cross(&spokes)));
                        (value.scaled(-1), pull.left())
                    }
                };
            }
            let [a, b] = slopes;
            let determinant = a.cross(&b);
            (determinant.is_positive() || determinant.is_negative()).then_some(())?;
            let step = b.scaled(&values[0]).minus(&a.scaled(&values[1])).left();
            Some(guess.plus(&step.scaled(&(Ball::ONE / determinant))))
        },
    )
}
