//! Numbers and polynomials that carry a bound on their error, at any precision.
//!
//! Whatever needs a sign that the error hides gives `None`: more bits are needed.

/// Implements an operator for operands by reference and by value.
macro_rules! operator {
    ($type:ty, $trait:ident $method:ident $operand:ty, |$a:ident, $b:ident| $result:expr) => {
        impl std::ops::$trait<&$operand> for &$type {
            type Output = $type;
            #[inline(never)]
            fn $method(self, $b: &$operand) -> $type {
                let $a = self;
                $result
            }
        }
        operator!($type, $trait $method, $type, $operand, |a, b| (&a, &b));
        operator!($type, $trait $method, $type, &$operand, |a, b| (&a, b));
        operator!($type, $trait $method, &$type, $operand, |a, b| (a, &b));
    };
    ($type:ty, $trait:ident $method:ident, $left:ty, $right:ty,
     |$a:ident, $b:ident| ($first:expr, $second:expr)) => {
        impl std::ops::$trait<$right> for $left {
            type Output = $type;
            #[inline(never)]
            fn $method(self, $b: $right) -> $type {
                let $a = self;
                std::ops::$trait::$method($first, $second)
            }
        }
    };
}

mod ball;
mod mantissa;
mod poly;
mod search;

pub use ball::BigBall;
pub use poly::BigPoly;
pub use search::crossing;
