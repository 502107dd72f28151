//! Contacts: where two curves come within a caller's tolerance. `docs/contacts.md` has the
//! definition and the argument.

use super::clear;
use crate::exact::contact::{report, zero};
use crate::fast::Passage;
use crate::number::check_tolerance;
use crate::{Contact, ContactKind, Curve, Ellipse, Error, Point};

impl Curve {
    /// One contact for each connected stretch along which the curves stay within `tolerance`,
    /// sorted by coordinates. A gap up to the tolerance is never missed, and one above twice the
    /// tolerance is never joined. The order of the curves does not matter.
    ///
    /// The tolerance may be any finite number from 0 up. The other errors are those of
    /// [`Curve::intersect`].
    ///
    /// ```
    /// use ellipse_kernel::{ContactKind, Curve, Ellipse, Line};
    ///
    /// // The segment stops just short of the circle.
    /// let circle = Curve::from(Ellipse::circle([0.0, 0.0], 1.0)?);
    /// let segment = Curve::from(Line::segment([3.0, 0.0], [1.000_000_000_1, 0.0])?);
    /// assert!(circle.intersect(&segment)?.is_empty());
    ///
    /// let contacts = circle.contacts(&segment, 1e-9)?;
    /// assert_eq!(contacts[0].kind(), ContactKind::Touch);
    /// assert!(contacts[0].gap() < 1.1e-10);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn contacts(&self, other: &Self, tolerance: f64) -> Result<Vec<Contact>, Error> {
        check_tolerance(tolerance)?;
        match clear::passage([self, other], tolerance) {
            Some(Passage::Apart) => Ok(Vec::new()),
            Some(Passage::Across) => Ok(crossings(self.intersect(other)?.points())),
            None => self.contacts_exact(other, tolerance),
        }
    }

    /// [`Curve::contacts`] without any floating-point filter. The answer is the same.
    pub fn contacts_exact(&self, other: &Self, tolerance: f64) -> Result<Vec<Contact>, Error> {
        check_tolerance(tolerance)?;
        let intersection = self.intersect_exact(other)?;
        let mut contacts = if tolerance == 0.0 {
            zero::contacts([self, other], &intersection)?
        } else {
            report::contacts([self, other], &intersection, tolerance)?
        };
        contacts.sort_by(|p, q| {
            (p.x().total_cmp(&q.x()))
                .then(p.y().total_cmp(&q.y()))
                .then(p.kind.cmp(&q.kind))
                .then(p.gap.total_cmp(&q.gap))
        });
        Ok(contacts)
    }
}

impl Ellipse {
    /// [`Curve::contacts`] for two whole ellipses.
    ///
    /// ```
    /// use ellipse_kernel::{ContactKind, Ellipse};
    ///
    /// // Drawn tangent, but in doubles 0.1 + 0.2 is more than 0.3.
    /// let (a, b) = (Ellipse::circle([0.0, 0.0], 0.1)?, Ellipse::circle([0.3, 0.0], 0.2)?);
    /// assert_eq!(a.intersect(&b)?.len(), 2);
    ///
    /// let contacts = a.contacts(&b, 1e-9)?;
    /// assert_eq!(contacts.len(), 1);
    /// assert_eq!((contacts[0].kind(), contacts[0].y()), (ContactKind::Touch, 0.0));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn contacts(&self, other: &Self, tolerance: f64) -> Result<Vec<Contact>, Error> {
        check_tolerance(tolerance)?;
        match clear::passage_of_ellipses(self, other, tolerance) {
            Some(Passage::Apart) => Ok(Vec::new()),
            Some(Passage::Across) => Ok(crossings(&self.intersect(other)?)),
            None => Curve::from(self.clone()).contacts(&other.clone().into(), tolerance),
        }
    }
}

fn crossings(points: &[Point]) -> Vec<Contact> {
    let crossing = |&point| Contact::at(point, ContactKind::Crossing);
    points.iter().map(crossing).collect()
}
