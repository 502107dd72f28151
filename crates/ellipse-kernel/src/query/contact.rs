//! Contacts: where two curves come within a caller's tolerance. `docs/contacts.md` has the
//! definition, and `docs/proofs/contacts.md` the argument.

use super::{clear, tangents};
use crate::exact::contact::{circular, report, zero};
use crate::fast::{self, Passage};
use crate::number::{Each, check_tolerance, sort_by};
use crate::shape::Carrier;
use crate::{Contact, ContactKind, Curve, Distance, Ellipse, Error, Points, Scalar};

impl Curve {
    /// One contact for each connected stretch along which the curves stay within `tolerance`,
    /// sorted by coordinates. A gap up to the tolerance is never missed, and one above twice the
    /// tolerance is never joined. The order of the curves does not matter.
    ///
    /// The tolerance may be any finite number from 0 up. A place or a gap beyond the range of `f64` is
    /// [`Error::Overflow`].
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
        let curves = [self, other];
        // Pieces with ends are often joined, and then only the closed forms can answer.
        let is_whole = curves.iter().any(|curve| matches!(curve, Self::Ellipse(_)));
        let found =
            match is_whole {
                true => clear_contacts(curves, tolerance)
                    .or_else(|| circular_contacts(curves, tolerance)),
                false => circular_contacts(curves, tolerance)
                    .or_else(|| clear_contacts(curves, tolerance)),
            };
        found.unwrap_or_else(|| self.contacts_exact(other, tolerance))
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

    /// The contact with a point that is within `tolerance` of the curve: a touch, halfway between
    /// the point and its nearest on the curve. It is a joint if an end is within twice the tolerance.
    /// A distance beyond the range of `f64` is [`Error::Overflow`].
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Ellipse};
    ///
    /// let circle = Curve::from(Ellipse::circle([0.0, 0.0], 1.0)?);
    /// assert!(!circle.passes_through([0.6, 0.8])?);
    /// assert!(circle.contact_with_point([0.6, 0.8], 1e-9)?.is_some_and(|c| c.gap() < 1e-16));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn contact_with_point<S: Scalar>(
        &self,
        point: [S; 2],
        tolerance: f64,
    ) -> Result<Option<Contact>, Error> {
        let is_on = self.passes_through(point.clone())?;
        self.contact_by(self.distance_to_point(point), is_on, tolerance)
    }

    /// [`Curve::contact_with_point`] without any floating-point filter. The answers may differ as
    /// those of [`Curve::distance_to_point`] and [`Curve::distance_to_point_exact`] do.
    pub fn contact_with_point_exact<S: Scalar>(
        &self,
        point: [S; 2],
        tolerance: f64,
    ) -> Result<Option<Contact>, Error> {
        let is_on = self.passes_through_exact(point.clone())?;
        self.contact_by(self.distance_to_point_exact(point), is_on, tolerance)
    }

    /// A distance is less than a last place from the true one. So it is at most the tolerance if
    /// that is, and the next double is a bound.
    fn contact_by(
        &self,
        clearance: Result<Distance, Error>,
        is_on: bool,
        tolerance: f64,
    ) -> Result<Option<Contact>, Error> {
        check_tolerance(tolerance)?;
        let clearance = clearance?;
        if !is_on && (tolerance == 0.0 || clearance.value() > tolerance) {
            return Ok(None);
        }
        let gap = if is_on {
            0.0
        } else {
            clearance.value().next_up()
        };
        gap.is_finite().then_some(()).ok_or(Error::Overflow)?;
        let [nearest, point] = clearance.nearest();
        let place = [0, 1].map(|i| nearest[i].midpoint(point[i]) + 0.0);
        let contact = Contact::new(place, ContactKind::Touch, gap).with_ends(Some([place; 2]));
        Ok(Some(
            contact.with_joint(self.end_near(point, tolerance).is_some()),
        ))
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
            Some(Passage::Apart) => return Ok(Vec::new()),
            Some(Passage::Across) => {
                let carriers = [self, other].each(Carrier::Ellipse);
                return Ok(crossings(carriers, &self.intersect(other)?, tolerance));
            }
            None => {}
        }
        let [a, b] = [self, other].each(|ellipse| Curve::from(ellipse.clone()));
        circular_contacts([&a, &b], tolerance).unwrap_or_else(|| a.contacts(&b, tolerance))
    }
}

type Found = Result<Vec<Contact>, Error>;

/// `None` unless the curves only cross or miss, clearly.
fn clear_contacts(curves @ [a, b]: [&Curve; 2], tolerance: f64) -> Option<Found> {
    let (passage, carriers) = (
        clear::passage(curves, tolerance)?,
        curves.each(Curve::carrier),
    );
    Some(match passage {
        Passage::Apart => Ok(Vec::new()),
        Passage::Across => match &a.intersect(b) {
            Ok(common) => Ok(crossings(carriers, common.points(), tolerance)),
            Err(error) => Err(*error),
        },
    })
}

/// `None` unless they are lines and circles, and the filter is sure.
fn circular_contacts(curves @ [a, b]: [&Curve; 2], tolerance: f64) -> Option<Found> {
    let contacts = fast::circular::plan(curves, tolerance)?.settle(&|| a.intersect(b));
    Some(
        contacts
            .transpose()?
            .map(|contacts| listed(curves, contacts, tolerance)),
    )
}

fn crossings(carriers: [Carrier; 2], points: &Points, tolerance: f64) -> Vec<Contact> {
    let mut contacts = Vec::from_iter(points.iter().map(Contact::lone_crossing));
    tangents::describe(carriers, &mut contacts, tolerance);
    contacts
}

fn listed(curves: [&Curve; 2], mut contacts: Vec<Contact>, tolerance: f64) -> Vec<Contact> {
    tangents::describe(curves.each(Curve::carrier), &mut contacts, tolerance);
    sort_by(&mut contacts, Contact::cmp_listed);
    contacts
}
