//! Common points, in doubles.

use std::cmp::Ordering;
use std::fmt;
use std::ops::Deref;

use crate::number::sort_by;

/// A common point of two curves, or of a line and a surface, correctly rounded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point<const N: usize = 2> {
    coordinates: [f64; N],
    multiplicity: u8,
}

impl<const N: usize> Point<N> {
    #[inline]
    pub(crate) const fn new(coordinates: [f64; N], multiplicity: u8) -> Self {
        Self {
            coordinates,
            multiplicity,
        }
    }

    /// Each coordinate is the double nearest to the true one, ties to even, and never `-0.0`.
    #[inline]
    pub fn coordinates(&self) -> [f64; N] {
        self.coordinates
    }

    /// The first coordinate.
    #[inline]
    pub fn x(&self) -> f64 {
        self.coordinates[0]
    }

    /// The second coordinate.
    #[inline]
    pub fn y(&self) -> f64 {
        self.coordinates[1]
    }

    /// The intersection multiplicity of the whole curves, 1 to 4.
    #[inline]
    pub fn multiplicity(&self) -> u8 {
        self.multiplicity
    }

    /// Whether the curves share a tangent here; otherwise they are transverse.
    pub fn is_tangential(&self) -> bool {
        self.multiplicity > 1
    }

    /// Whether each curve passes to the other's far side. With multiplicity 3 they cross although
    /// they are tangent.
    pub fn crosses(&self) -> bool {
        self.multiplicity % 2 == 1
    }

    /// The order of [`Points`]. No coordinate is NaN.
    #[inline]
    pub(crate) fn cmp_listed(&self, other: &Self) -> Ordering {
        let key = |point: &Self| (point.coordinates, point.multiplicity);
        key(self)
            .partial_cmp(&key(other))
            .unwrap_or(Ordering::Equal)
    }
}

impl Point<3> {
    /// The third coordinate.
    #[inline]
    pub fn z(&self) -> f64 {
        self.coordinates[2]
    }
}

/// The arithmetic that proved an answer. The answer itself does not depend on it. Stages compare in
/// the order in which they are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Stage {
    /// Counted and guessed in doubles.
    Double,
    /// Counted and guessed in pairs of doubles.
    DoubleDouble,
    /// Integers of any size.
    Exact,
    /// Integers in a fixed room on the stack. It is tried before [`Stage::Exact`].
    FixedWidth,
}

impl Ord for Stage {
    fn cmp(&self, other: &Self) -> Ordering {
        // Stored values fix the order of the variants.
        let rank = |stage: &Self| (*stage == Self::Exact, *stage as u8);
        rank(self).cmp(&rank(other))
    }
}

impl PartialOrd for Stage {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Stage {
    /// The name used in JSON, such as `double_double`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Double => "double",
            Self::DoubleDouble => "double_double",
            Self::FixedWidth => "fixed_width",
            Self::Exact => "exact",
        }
    }
}

crate::name::display_by_name!(Stage);

/// Up to four points, without allocation, sorted by coordinates and then multiplicity. Distinct
/// points that round to the same doubles are all listed.
///
/// It dereferences to a slice. Equality looks at the points alone, not at the [`Stage`].
#[derive(Clone, Copy)]
pub struct Points<const N: usize = 2> {
    pub(crate) slots: [Point<N>; 4],
    pub(crate) count: u8,
    pub(crate) stage: Stage,
}

impl<const N: usize> Points<N> {
    #[inline]
    pub(crate) const fn none(stage: Stage) -> Self {
        Self {
            slots: [Point::new([0.0; N], 1); 4],
            count: 0,
            stage,
        }
    }

    /// Sorts the points of one query.
    pub(crate) fn sorted(points: impl IntoIterator<Item = Point<N>>, stage: Stage) -> Self {
        let mut all = Self::none(stage);
        for (slot, point) in all.slots.iter_mut().zip(points) {
            *slot = point;
            all.count += 1;
        }
        sort_by(&mut all.slots[..usize::from(all.count)], Point::cmp_listed);
        all
    }

    /// The stage that decided the query.
    #[inline]
    pub fn stage(&self) -> Stage {
        self.stage
    }
}

impl<const N: usize> Deref for Points<N> {
    type Target = [Point<N>];
    #[inline]
    fn deref(&self) -> &[Point<N>] {
        &self.slots[..usize::from(self.count).min(4)]
    }
}

impl<const N: usize> IntoIterator for Points<N> {
    type Item = Point<N>;
    type IntoIter = std::iter::Take<std::array::IntoIter<Point<N>, 4>>;
    fn into_iter(self) -> Self::IntoIter {
        self.slots.into_iter().take(self.count.into())
    }
}

impl<'a, const N: usize> IntoIterator for &'a Points<N> {
    type Item = &'a Point<N>;
    type IntoIter = std::slice::Iter<'a, Point<N>>;
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<const N: usize> PartialEq for Points<N> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<const N: usize> fmt::Debug for Points<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}
