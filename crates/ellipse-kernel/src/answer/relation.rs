//! The answers that are one word.

/// How two shapes `a` and `b` lie, taken as solids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Relation {
    /// No point is common.
    Separated,
    /// Only boundary points are common.
    TouchingOutside,
    /// Each has inner points inside and outside the other.
    Overlapping,
    /// `b` is inside `a`, and the boundaries do not meet.
    AContainsB,
    /// `b` is inside `a`, and the boundaries touch.
    AContainsBTouching,
    /// `a` is inside `b`, and the boundaries do not meet.
    BContainsA,
    /// `a` is inside `b`, and the boundaries touch.
    BContainsATouching,
    /// They are the same set of points.
    Equal,
}

impl Relation {
    /// All eight relations.
    pub const ALL: [Self; 8] = [
        Self::Separated,
        Self::TouchingOutside,
        Self::Overlapping,
        Self::AContainsB,
        Self::AContainsBTouching,
        Self::BContainsA,
        Self::BContainsATouching,
        Self::Equal,
    ];

    /// The relation with `a` and `b` exchanged.
    #[inline]
    pub fn swapped(self) -> Self {
        match self {
            Self::AContainsB => Self::BContainsA,
            Self::AContainsBTouching => Self::BContainsATouching,
            Self::BContainsA => Self::AContainsB,
            Self::BContainsATouching => Self::AContainsBTouching,
            symmetric => symmetric,
        }
    }

    /// The name used in JSON, such as `touching_outside`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Separated => "separated",
            Self::TouchingOutside => "touching_outside",
            Self::Overlapping => "overlapping",
            Self::AContainsB => "a_contains_b",
            Self::AContainsBTouching => "a_contains_b_touching",
            Self::BContainsA => "b_contains_a",
            Self::BContainsATouching => "b_contains_a_touching",
            Self::Equal => "equal",
        }
    }
}

crate::name::display_by_name!(Relation);

/// Where a point lies with respect to a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Location {
    /// Strictly inside.
    Inside,
    /// On the boundary.
    On,
    /// Strictly outside.
    Outside,
}

impl Location {
    /// The name used in JSON: `inside`, `on` or `outside`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Inside => "inside",
            Self::On => "on",
            Self::Outside => "outside",
        }
    }
}

crate::name::display_by_name!(Location);
