//! Numbers, polynomials, points and forms that carry a bound on their error, at any precision.
//!
//! Whatever needs a sign that the error hides gives `None`: more bits are needed.

/// Implements an operator on references.
macro_rules! operator {
    ($type:ty, $trait:ident $method:ident $operand:ty, |$a:ident, $b:ident| $result:expr) => {
        impl std::ops::$trait<&$operand> for &$type {
            type Output = $type;
            fn $method(self, $b: &$operand) -> $type {
                let $a = self;
                $result
            }
        }
    };
}

mod ball;
mod mantissa;
mod poly;
mod space;

pub(crate) use ball::{Ball, LEAST_BITS};
pub(crate) use poly::{BallPoly, TERMS};
pub(crate) use space::{Matrix, Vector};
