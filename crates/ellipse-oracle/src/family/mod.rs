//! Seeded families of hard cases.

mod contact;
mod lines;
mod natural;
mod planar;
mod solid;
mod straight;

use std::fmt;

use crate::Case;
use crate::dice::{Dice, seeded_words};

/// Declares each family once: its variant, name, description and generator.
macro_rules! families {
    ($($variant:ident $name:literal $description:literal => $generator:expr,)*) => {
        /// A distribution of cases that is hard for floating point in one way.
        ///
        /// A seed gives the same cases on every platform.
        ///
        /// ```
        /// use ellipse_oracle::{Case, Family};
        ///
        /// for case in Family::Thin.cases(42).take(100) {
        ///     let Case::Ellipses(a, _) = case else { unreachable!() };
        ///     assert!(a.radii[1] <= 0.2);
        /// }
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Family {
            $(#[doc = $description] $variant,)*
        }

        impl Family {
            /// Every family.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name on the command line, such as `near_tangent`.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// One sentence on what the family holds.
            pub fn description(self) -> &'static str {
                match self { $(Self::$variant => $description,)* }
            }

            pub(crate) fn draw(self, words: &mut dyn FnMut() -> u64) -> Case {
                match self { $(Self::$variant => $generator(&mut Dice(words)).into(),)* }
            }
        }
    };
}

families! {
    Generic "generic" "Two ellipses in general position." => planar::generic,
    Grid "grid" "Small integers: exact tangencies and shared abscissae are common." => planar::grid,
    Drafted "drafted" "As typed into a drawing: decimals, circles, multiples of 15 degrees." => planar::drafted,
    Symmetric "symmetric" "Mirrored, turned, scaled and equal copies: the special branches." => planar::symmetric,
    Contact "contact" "Exact contact of multiplicity 2, 3 or 4, in every pattern." => contact::contact,
    Kissing "kissing" "An ellipse, line or point that touches exactly or is an ulp off." => contact::kissing,
    NearTangent "near_tangent" "Made tangent in floating point, so a few ulps apart or across." => planar::near_tangent,
    NearEqual "near_equal" "One ellipse twice, with some numbers moved by a few ulps." => planar::near_equal,
    Thin "thin" "Aspect ratios up to 1e12." => planar::thin,
    Far "far" "Small shapes at survey coordinates, up to 1e9." => planar::far,
    Extreme "extreme" "Magnitudes from subnormal to 1e300, also mixed within a pair." => planar::extreme,
    GenericLines "generic_lines" "Lines and segments in general position." => lines::generic_lines,
    Lines "lines" "Lines, rays, segments and points, vertical and tangent ones too." => lines::lines,
    SolidGeneric "solid_generic" "Two ellipsoids in general position." => solid::generic,
    SolidGrid "solid_grid" "Small integers: spheres, spheroids, tangent points and circles." => solid::grid,
    SolidContact "solid_contact" "Ellipsoids exactly tangent at a vertex, often with equal curvature." => solid::contact,
    SolidNearTangent "solid_near_tangent" "Ellipsoids made tangent in floating point." => solid::near_tangent,
    SolidLines "solid_lines" "Lines, rays, segments and points against an ellipsoid." => solid::lines,
    Straight "straight" "Two lines, rays or segments: nearly parallel, end on edge, and on one line." => straight::straight,
    Natural "natural" "Arcs by bulge, as in SVG and by three points; ellipses by foci and covariance." => natural::natural,
    SolidNatural "solid_natural" "Ellipsoids by covariance, and lines by origin and direction." => natural::solid,
}

impl Family {
    /// The families that are taken unless others are named. Their first shape is an ellipse by radii
    /// and axis, or an ellipsoid by radii and quaternion. A program may rely on that, so no family
    /// joins them.
    pub const STANDARD: &[Self] = Self::ALL.split_at(18).0;

    /// The case at `index` in the sequence of `seed`, found without making the earlier ones.
    pub fn case(self, seed: u64, index: u64) -> Case {
        let parts = self.name().bytes().map(u64::from).chain([seed, index]);
        let state = parts.fold(0, |state, part| seeded_words(state ^ part)());
        self.draw(&mut seeded_words(state))
    }

    /// The endless sequence of `seed`.
    pub fn cases(self, seed: u64) -> impl Iterator<Item = Case> {
        (0..).map(move |index| self.case(seed, index))
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
