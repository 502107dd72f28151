//! Lanes in plain Rust, for every processor.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::number::sealed::Sealed;
use super::number::{CBRT_BIAS, plain_real_items};
use super::{FourLanes, Lanes, Machine, Real};

pub(super) struct Portable;

impl Sealed for Portable {}
impl Machine for Portable {
    type One = f64;
    type Scalar = f64;
    type Four = Array;
    /// Few x86-64 processors lack AVX2. Debug builds keep the code, so that it is tested there.
    const IS_COMMON: bool = cfg!(any(not(target_arch = "x86_64"), debug_assertions));
}

impl Sealed for f64 {}
impl Real for f64 {
    plain_real_items!();

    #[inline(always)]
    fn constant(value: f64) -> Self {
        value
    }
    #[inline(always)]
    fn mul_plus(self, factor: Self, term: Self) -> Self {
        if Self::FUSED {
            self.mul_add(factor, term)
        } else {
            self * factor + term
        }
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        f64::sqrt(self)
    }
    #[inline(always)]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }
}

impl Lanes for f64 {
    type Mask = bool;
    const WIDTH: u32 = 1;
    const FUSED: bool = cfg!(target_arch = "aarch64");

    #[inline]
    fn as_unit<T>(operations: impl FnOnce() -> T) -> T {
        operations()
    }
    #[inline(always)]
    fn first(self) -> f64 {
        self
    }
    #[inline(always)]
    fn abs(self) -> Self {
        f64::abs(self)
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        if self > other { self } else { other }
    }
    #[inline(always)]
    fn less(self, other: Self) -> bool {
        self < other
    }
    #[inline(always)]
    fn equal(self, other: Self) -> bool {
        self == other
    }
    #[inline(always)]
    fn rough_inverse_cbrt(self) -> Self {
        Self::from_bits(CBRT_BIAS.wrapping_sub(self.to_bits() / 3))
    }
    #[inline(always)]
    fn bits(mask: bool) -> u32 {
        mask.into()
    }
}

/// Four doubles, left to the compiler to vectorise. Bit i of a mask stands for lane i.
#[derive(Clone, Copy)]
pub(super) struct Array([f64; 4]);

/// An array with one element for each lane. A loop or a closure here would be copied, and unrolled,
/// at every operation of every filter.
macro_rules! each {
    ($lane:ident => $element:expr) => {
        each!($lane => $element, 0 1 2 3)
    };
    ($lane:ident => $element:expr, $($index:literal)*) => {
        [$({
            let $lane: usize = $index;
            $element
        }),*]
    };
}

#[inline(always)]
fn mask_of([a, b, c, d]: [bool; 4]) -> u32 {
    u32::from(a) | u32::from(b) << 1 | u32::from(c) << 2 | u32::from(d) << 3
}

macro_rules! lanewise {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait for Array {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(each!(i => self.0[i].$method(other.0[i])))
            }
        }
    )*};
}
lanewise!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Array {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(each!(i => -self.0[i]))
    }
}

impl Sealed for Array {}
impl Real for Array {
    plain_real_items!();

    #[inline(always)]
    fn constant(value: f64) -> Self {
        Self([value; 4])
    }
    #[inline(always)]
    fn mul_plus(self, factor: Self, term: Self) -> Self {
        Self(each!(i => self.0[i].mul_plus(factor.0[i], term.0[i])))
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(each!(i => f64::sqrt(self.0[i])))
    }
    #[inline(always)]
    fn select(mask: u32, yes: Self, no: Self) -> Self {
        Self(each!(i => f64::select(mask >> i & 1 == 1, yes.0[i], no.0[i])))
    }
}

impl Lanes for Array {
    type Mask = u32;
    const WIDTH: u32 = 4;
    const FUSED: bool = f64::FUSED;

    #[inline]
    fn as_unit<T>(operations: impl FnOnce() -> T) -> T {
        operations()
    }
    #[inline(always)]
    fn first(self) -> f64 {
        self.0[0]
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(each!(i => f64::abs(self.0[i])))
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Self(each!(i => Lanes::max(self.0[i], other.0[i])))
    }
    #[inline(always)]
    fn less(self, other: Self) -> u32 {
        mask_of(each!(i => self.0[i] < other.0[i]))
    }
    #[inline(always)]
    fn equal(self, other: Self) -> u32 {
        mask_of(each!(i => self.0[i] == other.0[i]))
    }
    #[inline(always)]
    fn rough_inverse_cbrt(self) -> Self {
        Self(each!(i => f64::rough_inverse_cbrt(self.0[i])))
    }
    #[inline(always)]
    fn bits(mask: u32) -> u32 {
        mask & 0b1111
    }
}

impl FourLanes for Array {
    #[inline(always)]
    fn from_array(values: [f64; 4]) -> Self {
        Self(values)
    }
    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        self.0
    }
}
