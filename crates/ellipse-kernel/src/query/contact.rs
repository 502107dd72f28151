//! Contacts: where two curves come within a caller's tolerance. `docs/contacts.md` has the
//! definition, and `docs/proofs/contacts.md` the argument.

use super::{clear, tangents};
use crate::exact::contact::{circular, report, zero};
use crate::fast::{self, Passage};
use crate::number::check_tolerance;
use crate::shape::Carrier;
use crate::{Contact, Curve, Ellipse, Error, Points};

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
        if let Some(passage) = clear::passage([self, other], tolerance) {
            let points = || Ok(*self.intersect(other)?.points());
            return crossings(
                [self.carrier(), other.carrier()],
                passage,
                points,
                tolerance,
            );
        }
        let plan = fast::circular::plan([self, other], tolerance);
        match plan
            .map(|plan| plan.settle(&|| self.intersect(other)))
            .transpose()?
            .flatten()
        {
            Some(contacts) => Ok(listed([self, other], contacts, tolerance)),
            None => self.contacts_exact(other, tolerance),
        }
    }

    /// [`Curve::contacts`] without any floating-point filter. The answer is the same.
    pub fn contacts_exact(&self, other: &Self, tolerance: f64) -> Result<Vec<Contact>, Error> {
        check_tolerance(tolerance)?;
        let (curves, intersect) = ([self, other], || self.intersect_exact(other));
        let contacts = if tolerance == 0.0 {
            zero::contacts(curves, &intersect()?)?
        } else if let Some(plan) = circular::plan(curves, tolerance)
            && let Some(contacts) = plan.settle(&|| intersect()?.rounded())?
        {
            contacts
        } else {
            report::contacts(curves, &intersect()?, tolerance)?
        };
        Ok(listed(curves, contacts, tolerance))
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
            Some(passage) => {
                let carriers = [self, other].map(Carrier::Ellipse);
                crossings(carriers, passage, || self.intersect(other), tolerance)
            }
            None => Curve::from(self.clone()).contacts(&other.clone().into(), tolerance),
        }
    }
}

fn crossings(
    carriers: [Carrier; 2],
    passage: Passage,
    points: impl FnOnce() -> Result<Points, Error>,
    tolerance: f64,
) -> Result<Vec<Contact>, Error> {
    if passage == Passage::Apart {
        return Ok(Vec::new());
    }
    let mut contacts = Vec::from_iter(points()?.iter().map(Contact::lone_crossing));
    tangents::describe(carriers, &mut contacts, tolerance);
    Ok(contacts)
}

fn listed(curves: [&Curve; 2], mut contacts: Vec<Contact>, tolerance: f64) -> Vec<Contact> {
    tangents::describe(curves.map(Curve::carrier), &mut contacts, tolerance);
    contacts.sort_by(Contact::cmp_listed);
    contacts
}
