//! The integer in a midpoint, with short cuts for those that fit a pair of machine words.

use exact_poly::Integer;

/// Operands and results of the short cuts have fewer bits than this.
const SHORT: i64 = 127;

/// An integer that remembers its number of bits.
#[derive(Clone, Debug)]
pub(super) struct Mantissa {
    pub value: Integer,
    pub bits: i64,
}

impl Mantissa {
    pub fn new(value: Integer) -> Self {
        let bits = value.bits() as i64;
        Self { value, bits }
    }

    #[inline]
    pub fn short(value: i128) -> Self {
        Self {
            value: value.into(),
            bits: (i128::BITS - value.unsigned_abs().leading_zeros()).into(),
        }
    }

    /// This times `2^power`, rounded down, if that is short.
    #[inline]
    fn short_shifted(&self, power: i64) -> Option<i128> {
        let value = self.value.to_i128()?;
        match power {
            ..=0 => Some(value >> (-power).min(SHORT)),
            _ => (self.bits + power < SHORT).then(|| value << power),
        }
    }

    fn shifted(&self, power: i64) -> Integer {
        match power {
            ..=0 => &self.value >> power.unsigned_abs(),
            _ => &self.value << power.unsigned_abs(),
        }
    }

    /// A bound on the magnitude over `2^cut`, which must have few bits.
    #[inline]
    pub fn leading(&self, cut: i64) -> u64 {
        let leading = self
            .short_shifted(-cut)
            .or_else(|| self.shifted(-cut).to_i128());
        leading.map_or(u64::MAX, |value| value.unsigned_abs() as u64 + 1)
    }

    /// `a · 2^m ± b · 2^n`, each term rounded down.
    #[inline]
    pub fn sum((a, m): (&Self, i64), (b, n): (&Self, i64), subtract: bool) -> Self {
        if let (Some(x), Some(y)) = (a.short_shifted(m), b.short_shifted(n))
            && let Some(sum) = if subtract {
                x.checked_sub(y)
            } else {
                x.checked_add(y)
            }
        {
            return Self::short(sum);
        }
        let (x, y) = (a.shifted(m), b.shifted(n));
        Self::new(if subtract { x - y } else { x + y })
    }

    /// `a · b / 2^cut` to within a unit.
    #[inline]
    pub fn product(a: &Self, b: &Self, cut: i64) -> Self {
        if let (Some(x), Some(y)) = (a.value.to_i128(), b.value.to_i128())
            && a.bits + b.bits - cut < SHORT
        {
            let (low, high) = x.unsigned_abs().carrying_mul(y.unsigned_abs(), 0);
            let size = match cut {
                0 => low,
                ..128 => high << (128 - cut) | low >> cut,
                _ => high.unbounded_shr(cut as u32 - 128),
            } as i128;
            return Self::short(if (x < 0) == (y < 0) { size } else { -size });
        }
        Self::new((&a.value * &b.value) >> cut.unsigned_abs())
    }
}
