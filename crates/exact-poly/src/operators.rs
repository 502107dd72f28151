//! Derives the by-value and assigning forms of an operator from its `&T op &T` form.
//!
//! They stay out of line, so that the code that frees the operands is compiled once.

macro_rules! forward_operator {
    ([$($generics:tt)*] $type:ty, $trait:ident $method:ident, $assign_trait:ident $assign:ident) => {
        impl<$($generics)*> std::ops::$trait<$type> for $type {
            type Output = $type;
            #[inline(never)]
            fn $method(self, other: $type) -> $type {
                std::ops::$trait::$method(&self, &other)
            }
        }
        impl<$($generics)*> std::ops::$trait<&$type> for $type {
            type Output = $type;
            #[inline(never)]
            fn $method(self, other: &$type) -> $type {
                std::ops::$trait::$method(&self, other)
            }
        }
        impl<$($generics)*> std::ops::$trait<$type> for &$type {
            type Output = $type;
            #[inline(never)]
            fn $method(self, other: $type) -> $type {
                std::ops::$trait::$method(self, &other)
            }
        }
        impl<$($generics)*> std::ops::$assign_trait<&$type> for $type {
            #[inline(never)]
            fn $assign(&mut self, other: &$type) {
                *self = std::ops::$trait::$method(&*self, other);
            }
        }
        impl<$($generics)*> std::ops::$assign_trait<$type> for $type {
            #[inline(never)]
            fn $assign(&mut self, other: $type) {
                *self = std::ops::$trait::$method(&*self, &other);
            }
        }
    };
}

macro_rules! forward_ring_operators {
    ([$($generics:tt)*] $type:ty) => {
        forward_operator!([$($generics)*] $type, Add add, AddAssign add_assign);
        forward_operator!([$($generics)*] $type, Sub sub, SubAssign sub_assign);
        forward_operator!([$($generics)*] $type, Mul mul, MulAssign mul_assign);
        impl<$($generics)*> std::ops::Neg for $type {
            type Output = $type;
            #[inline(never)]
            fn neg(self) -> $type {
                -&self
            }
        }
    };
}
