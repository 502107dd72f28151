//! Where two curves come within a tolerance.

use std::cmp::Ordering;
use std::fmt;
use std::hint::select_unpredictable;

use float_bridge::filter::angle_of;

use crate::Point;
use crate::number::Each;

/// How two curves behave along a [`Contact`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum ContactKind {
    /// They leave on opposite sides: the multiplicities of their common points add up to an odd
    /// number.
    Crossing,
    /// They leave on the same side, or one of them ends.
    Touch,
    /// All of one curve follows the other.
    Coincident,
}

impl ContactKind {
    /// The name used in JSON, such as `touch`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Crossing => "crossing",
            Self::Touch => "touch",
            Self::Coincident => "coincident",
        }
    }
}

crate::name::display_by_name!(ContactKind);

/// Few callers ask for the angle, so its arctangent waits for them.
#[derive(Clone, Copy)]
pub(crate) enum Angle {
    Towards([f64; 2]),
    #[cfg(feature = "serde")]
    Stored(f64),
}

impl Angle {
    fn radians(self) -> f64 {
        match self {
            Self::Towards(vector) => angle_of(vector),
            #[cfg(feature = "serde")]
            Self::Stored(radians) => radians,
        }
    }
}

impl PartialEq for Angle {
    fn eq(&self, other: &Self) -> bool {
        self.radians() == other.radians()
    }
}

impl fmt::Debug for Angle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.radians().fmt(f)
    }
}

/// One connected stretch along which two curves stay within a tolerance, told by one place in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    pub(crate) coordinates: [f64; 2],
    pub(crate) kind: ContactKind,
    pub(crate) gap: f64,
    pub(crate) ends: Option<[[f64; 2]; 2]>,
    pub(crate) angle: Option<Angle>,
    pub(crate) is_joint: bool,
}

impl Contact {
    pub(crate) fn new(coordinates: [f64; 2], kind: ContactKind, gap: f64) -> Self {
        Self {
            coordinates,
            kind,
            gap,
            ends: None,
            angle: None,
            is_joint: false,
        }
    }

    /// A crossing at one simple point. Its ends are still to be found, from the tangents.
    pub(crate) fn lone_crossing(point: &Point) -> Self {
        Self::new(point.coordinates(), ContactKind::Crossing, 0.0)
    }

    pub(crate) fn with_ends(self, ends: Option<[[f64; 2]; 2]>) -> Self {
        let ends = ends.and_then(Self::listed_ends);
        Self { ends, ..self }
    }

    /// The lesser first. Ends beyond the range of doubles count as none.
    #[inline]
    pub(crate) fn listed_ends([p, q]: [[f64; 2]; 2]) -> Option<[[f64; 2]; 2]> {
        let is_finite = |[x, y]: [f64; 2]| x.is_finite() & y.is_finite();
        let is_ordered = (p[0] < q[0]) | (p[0] == q[0]) & (p[1] <= q[1]);
        let pick = |a: [f64; 2], b: [f64; 2]| {
            [0, 1].each(|i| select_unpredictable(is_ordered, a[i], b[i]))
        };
        (is_finite(p) & is_finite(q)).then_some([pick(p, q), pick(q, p)])
    }

    pub(crate) fn with_joint(self, is_joint: bool) -> Self {
        Self { is_joint, ..self }
    }

    /// The order of a list of contacts. No number is NaN.
    pub(crate) fn cmp_listed(&self, other: &Self) -> Ordering {
        let key = |contact: &Self| (contact.coordinates, contact.kind, contact.gap, contact.ends);
        (key(self).partial_cmp(&key(other))).unwrap_or(Ordering::Equal)
    }

    /// The place: halfway between a point of each curve, and those are at most [`Contact::gap`]
    /// apart. With a gap of 0 it is a common point, correctly rounded.
    pub fn coordinates(&self) -> [f64; 2] {
        self.coordinates
    }

    /// The first coordinate.
    pub fn x(&self) -> f64 {
        self.coordinates[0]
    }

    /// The second coordinate.
    pub fn y(&self) -> f64 {
        self.coordinates[1]
    }

    /// Whether the curves cross, touch or coincide.
    pub fn kind(&self) -> ContactKind {
        self.kind
    }

    /// An upper bound on the distance between the curves here, and at most twice the tolerance.
    pub fn gap(&self) -> f64 {
        self.gap
    }

    /// The two ends of the stretch, the lesser first by x and then y. Each is where a curve ends,
    /// or where the curves have parted by about the tolerance. So they are far apart for an overlap
    /// and close together for a tangency.
    ///
    /// `None` if the stretch goes all round two closed curves or on beyond the range of doubles,
    /// and for a contact that was stored without them.
    pub fn ends(&self) -> Option<[[f64; 2]; 2]> {
        self.ends
    }

    /// The angle between the tangents at the place, in radians from 0 to π/2: about 0 at a fillet's
    /// joint, and not at a corner. Where the place is off an ellipse, the tangent is that of the
    /// scaled copy through it.
    ///
    /// `None` against a point, at the very centre of an ellipse, and for a contact that was stored
    /// without it.
    pub fn angle(&self) -> Option<f64> {
        self.angle.map(Angle::radians)
    }

    /// Whether a curve ends in the stretch. A [`ContactKind::Touch`] that is no joint is a tangency.
    pub fn is_joint(&self) -> bool {
        self.is_joint
    }
}
