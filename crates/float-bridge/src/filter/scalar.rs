//! One double with a fused product, for a function that has that instruction enabled.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::number::plain_real_items;
use super::number::sealed::Sealed;
use super::{Lanes, Real};

#[derive(Clone, Copy)]
pub(super) struct Fused(f64);

macro_rules! operator {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait for Fused {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
operator!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Fused {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Sealed for Fused {}
impl Real for Fused {
    plain_real_items!();

    #[inline(always)]
    fn constant(value: f64) -> Self {
        Self(value)
    }
    #[inline(always)]
    fn mul_plus(self, factor: Self, term: Self) -> Self {
        Self(self.0.mul_add(factor.0, term.0))
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }
    #[inline(always)]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }
}

impl Lanes for Fused {
    type Mask = bool;
    const WIDTH: u32 = 1;
    const FUSED: bool = true;

    #[inline]
    fn as_unit<T>(operations: impl FnOnce() -> T) -> T {
        operations()
    }
    #[inline(always)]
    fn first(self) -> f64 {
        self.0
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Self(Lanes::max(self.0, other.0))
    }
    #[inline(always)]
    fn less(self, other: Self) -> bool {
        self.0 < other.0
    }
    #[inline(always)]
    fn equal(self, other: Self) -> bool {
        self.0 == other.0
    }
    #[inline(always)]
    fn rough_inverse_cbrt(self) -> Self {
        Self(self.0.rough_inverse_cbrt())
    }
    #[inline(always)]
    fn bits(mask: bool) -> u32 {
        mask.into()
    }
}
