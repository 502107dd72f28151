//! The section of an ellipsoid by a plane.

use crate::{Ellipsoid, Plane, Section, exact, fast};

impl Ellipsoid {
    /// The section by a plane.
    ///
    /// ```
    /// use ellipsoid_kernel::{Ellipse, Ellipsoid, Plane, Section};
    ///
    /// let ellipsoid = Ellipsoid::from_radii([1, 0, 0], [10, 5, 5])?;
    /// let Section::Ellipse(section) = ellipsoid.section(&Plane::new([0, 0, 1], 3)?) else {
    ///     unreachable!("the plane cuts the ellipsoid");
    /// };
    /// assert_eq!(*section.ellipse(), Ellipse::from_radii([1, 0], [8, 4])?);
    /// assert_eq!(section.to_space().apply([9, 0, 0])?, [9, 0, 3].map(Into::into));
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn section(&self, plane: &Plane) -> Section {
        fast::section(self, plane).unwrap_or_else(|| exact::section(self, plane))
    }
}
