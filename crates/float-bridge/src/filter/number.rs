//! The number traits. They are sealed, because error bounds rest on their contracts.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::DoubleDouble;

pub(super) mod sealed {
    pub trait Sealed {}
}

/// `2^exponent`, held to the range of normal doubles.
// Incremental builds do not inline it unasked, and rustc 1.95 has crashed on a filter full of calls.
#[inline]
pub const fn power_of_two(exponent: i32) -> f64 {
    let field = exponent.saturating_add(1023);
    let field = if field < 1 {
        1
    } else if field > 2046 {
        2046
    } else {
        field
    };
    f64::from_bits((field as u64) << 52)
}

/// A floating-point type, with one number in each lane.
///
/// Short of overflow, a sum errs by at most [`Self::UNIT`] times the sum of the operands'
/// magnitudes, and a product by that times its own magnitude plus 2⁻¹⁰⁷⁰ for underflow.
pub trait Real:
    sealed::Sealed
    + Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    /// Plain doubles in as many lanes.
    type Lanes: Lanes;
    /// The bound on one operation's relative error.
    const UNIT: f64;

    /// `value` in every lane.
    fn constant(value: f64) -> Self;
    /// `value`, exactly.
    fn from_lanes(value: Self::Lanes) -> Self;
    /// `value` to this type's precision.
    fn from_wide(value: DoubleDouble<Self::Lanes>) -> Self;
    /// This number, exactly.
    fn to_wide(self) -> DoubleDouble<Self::Lanes>;
    /// The nearest doubles.
    fn high(self) -> Self::Lanes;
    /// `self · factor + term`, rounded once or twice.
    fn mul_plus(self, factor: Self, term: Self) -> Self;
    /// `1 / self`, within [`Self::UNIT`] for magnitudes from 2⁻⁹⁰⁰ to 2⁹⁰⁰.
    fn recip(self) -> Self;
    /// The square root, within [`Self::UNIT`] from 2⁻⁹⁰⁰ to 2⁹⁰⁰.
    fn sqrt(self) -> Self;
    /// `yes` in the lanes where `mask` holds, `no` elsewhere.
    fn select(mask: <Self::Lanes as Lanes>::Mask, yes: Self, no: Self) -> Self;
}

/// IEEE doubles, one in each lane. Every comparison with NaN is false.
pub trait Lanes: Real<Lanes = Self> + Div<Output = Self> {
    /// A truth value for each lane.
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + Not<Output = Self::Mask>;
    /// The number of lanes.
    const WIDTH: u32;
    /// Whether [`Real::mul_plus`] rounds once.
    const FUSED: bool;

    /// The first lane.
    fn first(self) -> f64;
    /// The magnitude.
    fn abs(self) -> Self;
    /// The greater; `other` if either is NaN.
    fn max(self, other: Self) -> Self;
    /// Where this is below `other`.
    fn less(self, other: Self) -> Self::Mask;
    /// Where this equals `other`.
    fn equal(self, other: Self) -> Self::Mask;
    /// Within 4% of one over the cube root of a positive normal number.
    fn rough_inverse_cbrt(self) -> Self;
    /// Bit i is set where `mask` holds in lane i.
    fn bits(mask: Self::Mask) -> u32;

    /// Runs a few operations in a small function that has these lanes' instructions enabled.
    ///
    /// Outside such a function each vector operation is a call that passes its operands in memory,
    /// and the compiler's time to undo that grows with the square of their number. This way it
    /// tidies the small function once, and only then inlines it.
    fn as_unit<T>(operations: impl FnOnce() -> T) -> T;

    /// Whether `mask` holds in every lane.
    #[inline(always)]
    fn all(mask: Self::Mask) -> bool {
        Self::bits(mask) == (1 << Self::WIDTH) - 1
    }

    /// Whether `mask` holds in some lane.
    #[inline(always)]
    fn any(mask: Self::Mask) -> bool {
        Self::bits(mask) != 0
    }
}

/// Four lanes.
pub trait FourLanes: Lanes {
    /// One lane from each element.
    fn from_array(values: [f64; 4]) -> Self;
    /// One element from each lane.
    fn to_array(self) -> [f64; 4];
}

/// Dividing a double's bits by 3 divides its logarithm by 3; taking that from this negates it.
pub(super) const CBRT_BIAS: u64 = 0x553E_F0FF << 32;

/// The items of [`Real`] that are the same for all [`Lanes`].
macro_rules! plain_real_items {
    () => {
        type Lanes = Self;
        const UNIT: f64 = f64::EPSILON / 2.0;

        #[inline(always)]
        fn from_lanes(value: Self) -> Self {
            value
        }
        #[inline(always)]
        fn from_wide(value: $crate::filter::DoubleDouble<Self>) -> Self {
            value.high()
        }
        #[inline(always)]
        fn to_wide(self) -> $crate::filter::DoubleDouble<Self> {
            Real::from_lanes(self)
        }
        #[inline(always)]
        fn high(self) -> Self {
            self
        }
        #[inline(always)]
        fn recip(self) -> Self {
            Self::constant(1.0) / self
        }
    };
}
pub(super) use plain_real_items;
