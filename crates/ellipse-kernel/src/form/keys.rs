//! The keys of a shape: what each holds, and which may stand together.

use super::QueryError;
use super::error::Locate;
use crate::Error;

/// What stands under a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// True or false.
    Flag,
    /// One number.
    Number,
    /// A number for each dimension.
    Vector,
    /// This many numbers.
    List(usize),
    /// A vector for each dimension.
    Matrix,
    /// This many vectors.
    Points(usize),
}

macro_rules! keys {
    ($($key:ident $name:literal $layout:expr,)*) => {
        /// A key of a shape. They are written in this order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key {
            $(#[doc = $name] $key,)*
        }

        impl Key {
            pub(super) const ALL: &[Self] = &[$(Self::$key),*];

            /// The key with this name.
            #[inline]
            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$key),)*
                    _ => None,
                }
            }

            /// Its name in JSON and for serde.
            pub const fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            /// What stands under it.
            #[inline]
            pub fn layout(self) -> Layout {
                match self {
                    $(Self::$key => $layout,)*
                }
            }
        }
    };
}

keys! {
    Center "center" Layout::Vector,
    Ends "ends" Layout::Points(2),
    Radius "radius" Layout::Number,
    Radii "radii" Layout::Vector,
    Axis "axis" Layout::Vector,
    Angle "angle" Layout::Number,
    Degrees "degrees" Layout::Number,
    Quaternion "quaternion" Layout::List(4),
    Major "major" Layout::Vector,
    Ratio "ratio" Layout::Number,
    Conjugate "conjugate" Layout::Matrix,
    Conic "conic" Layout::List(6),
    Quadric "quadric" Layout::List(10),
    Foci "foci" Layout::Points(2),
    SemiMajor "semi_major" Layout::Number,
    Covariance "covariance" Layout::Matrix,
    Sigmas "sigmas" Layout::Number,
    From "from" Layout::Vector,
    To "to" Layout::Vector,
    Bulge "bulge" Layout::Number,
    Large "large" Layout::Flag,
    Sweep "sweep" Layout::Flag,
    Through "through" Layout::Points(3),
    Line "line" Layout::Points(2),
    Ray "ray" Layout::Points(2),
    Segment "segment" Layout::Points(2),
    Origin "origin" Layout::Vector,
    Direction "direction" Layout::Vector,
    Point "point" Layout::Vector,
}

/// The largest sets of keys that describe one shape.
const TOGETHER: &[&[Key]] = {
    use Key::*;
    &[
        &[Center, Radius, Axis, From, To],
        &[Center, Radius, Angle, From, To],
        &[Center, Radius, Degrees, From, To],
        &[Center, Radius, Quaternion],
        &[Center, Radii, Axis, From, To],
        &[Center, Radii, Angle, From, To],
        &[Center, Radii, Degrees, From, To],
        &[Center, Radii, Quaternion],
        &[Center, Major, Ratio, From, To],
        &[Center, Conjugate, From, To],
        &[Center, Covariance, Sigmas, From, To],
        &[Foci, SemiMajor, From, To],
        &[Conic, From, To],
        &[Ends, Bulge],
        &[Ends, Radii, Degrees, Large, Sweep],
        &[Origin, Direction],
    ]
};

/// For each key, the set of those that some shape has with it.
const COMPANIONS: [u64; Key::ALL.len()] = {
    let mut companions = [0; Key::ALL.len()];
    let mut form = 0;
    while form < TOGETHER.len() {
        let (keys, mut i) = (TOGETHER[form], 0);
        while i < keys.len() {
            companions[keys[i] as usize] |= Key::set(keys);
            i += 1;
        }
        form += 1;
    }
    companions
};

impl Key {
    /// A bit for each of `keys`.
    #[inline]
    pub(super) const fn set(keys: &[Self]) -> u64 {
        let (mut set, mut i) = (0, 0);
        while i < keys.len() {
            set |= 1 << keys[i] as u32;
            i += 1;
        }
        set
    }

    #[inline]
    pub(super) fn companions(self) -> u64 {
        COMPANIONS[self as usize]
    }

    /// A constructor's refusal as an error in this key, unless any key could have caused it.
    #[cold]
    pub fn blame(self, error: Error) -> QueryError {
        let is_anywhere = error == Error::NotFinite;
        QueryError::at(if is_anywhere { "" } else { self.name() }, error)
    }
}
