//! Hits and pieces within a tolerance: a curve is cut at its contacts.

use exact_poly::Rational;

use crate::exact::position::Position;
use crate::number::{Each, Vector, check_tolerance, exactly, sort_by};
use crate::query::Hit;
use crate::shape::outline::length;
use crate::shape::{Carrier, Direction};
use crate::{Contact, ContactKind, Curve, Error, ExactPoint};

impl Curve {
    /// [`Curve::hits`] with one hit for each of the [`Curve::contacts`], so that a curve can be
    /// trimmed at a tangency or an end that misses it by a rounding.
    ///
    /// A hit is on this curve exactly: at its end if the contact reaches that, else at the contact's
    /// common point, else where it is nearest to the contact's place. Without a common point, the
    /// multiplicity is 2 for a tangency and otherwise 1, and the parameter on the cutter is that of
    /// its nearest point. An overlap has no hit, as in `hits`. At the tolerance 0 the two agree.
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Ellipse, Line};
    ///
    /// let line = Curve::from(Line::segment([-2.0, 0.3], [2.0, 0.3])?);
    /// let circle = Curve::from(Ellipse::circle([0.0, 1.0], 0.7)?);
    /// assert!(line.hits([&circle])?.is_empty());
    ///
    /// let kept = line.hits_within([&circle], 1e-9)?[0].part_before();
    /// assert_eq!(kept, Some(Line::segment([-2.0, 0.3], [0.0, 0.3])?.into()));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn hits_within<'a>(
        &'a self,
        cutters: impl IntoIterator<Item = &'a Self>,
        tolerance: f64,
    ) -> Result<Vec<Hit<'a>>, Error> {
        check_tolerance(tolerance)?;
        if tolerance == 0.0 {
            return self.hits(cutters);
        }
        let mut hits = Vec::new();
        for (index, cutter) in cutters.into_iter().enumerate() {
            self.add_hits_within(cutter, index, tolerance, &mut hits)?;
        }
        sort_by(&mut hits, Hit::order);
        Ok(hits)
    }

    /// [`Curve::split`] at the [`Curve::hits_within`]. A hit within twice the tolerance of the cut
    /// before it makes no further cut, so a vertex of a polyline cuts once.
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Ellipse, Line};
    ///
    /// let height = 75f64.sqrt();
    /// let [a, b, c] = [[0.0, 0.0], [10.0, 0.0], [5.0, height]];
    /// let sides = [Line::segment(a, b)?, Line::segment(b, c)?, Line::segment(c, a)?].map(Curve::from);
    /// let incircle = Curve::from(Ellipse::circle([5.0, height / 3.0], height / 3.0)?);
    /// assert_eq!(incircle.split_within(&sides, 1e-9)?.len(), 3);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn split_within<'a>(
        &'a self,
        cutters: impl IntoIterator<Item = &'a Self>,
        tolerance: f64,
    ) -> Result<Vec<Self>, Error> {
        let mut hits = self.hits_within(cutters, tolerance)?;
        let are_one = |a: &Hit<'_>, b: &Hit<'_>| {
            tolerance > 0.0
                && is_within(a.point().coordinates(), b.point().coordinates(), tolerance)
        };
        hits.dedup_by(|later, earlier| are_one(later, earlier));
        if matches!(&hits[..], [first, .., last] if self.is_closed() && are_one(first, last)) {
            hits.pop();
        }
        Ok(self.split_at(&hits))
    }

    fn add_hits_within<'a>(
        &'a self,
        cutter: &'a Self,
        index: usize,
        tolerance: f64,
        hits: &mut Vec<Hit<'a>>,
    ) -> Result<(), Error> {
        let (contacts, mut common) = (self.contacts(cutter, tolerance)?, Vec::new());
        if contacts.iter().any(|contact| contact.gap == 0.0) {
            common = self.hits([cutter])?;
        }
        for contact in contacts {
            if is_overlap(&contact, [self, cutter], tolerance) {
                continue;
            }
            let marks = contact
                .ends
                .into_iter()
                .flatten()
                .chain([contact.coordinates]);
            let own_end = (marks.rev().filter(|_| contact.is_joint))
                .find_map(|mark| self.end_near(mark, tolerance));
            let is_there = |hit: &Hit<'_>| hit.point().coordinates() == contact.coordinates;
            let mut hit = match (own_end, common.iter().position(is_there)) {
                (None, Some(found)) => common.remove(found),
                _ => {
                    let own = own_end.map_or_else(
                        || self.place_near(contact.coordinates),
                        |end| Ok(self.place_of_end(end)),
                    );
                    let (position, mut point) = own?;
                    let is_tangency = contact.kind == ContactKind::Touch && !contact.is_joint;
                    point.multiplicity = 1 + u8::from(is_tangency);
                    let (on_cutter, _) = cutter.place_near(point.rounded()?.coordinates())?;
                    Hit::near([self, cutter], point, [position, on_cutter])?
                }
            };
            hit.cutter_index = index;
            hits.push(hit);
        }
        Ok(())
    }

    /// The start and the end, where they exist and are doubles.
    fn rounded_ends(&self) -> [Option<[f64; 2]>; 2] {
        match self {
            Self::Arc(arc) if !arc.is_whole() => {
                let first = usize::from(arc.ellipse().is_clockwise());
                let ends = arc.ends().ok();
                [first, 1 - first].each(|i| ends.map(|ends| ends[i]))
            }
            Self::Line(line) => {
                [0, 1].each(|i| Some(line.ends().ok().filter(|_| i < line.kind().ends())?[i]))
            }
            _ => [None; 2],
        }
    }

    /// 0 for the start or 1 for the end: the nearer of those within twice the tolerance.
    pub(in crate::query) fn end_near(&self, point: [f64; 2], tolerance: f64) -> Option<usize> {
        let ends = self.rounded_ends().into_iter().enumerate();
        let near = ends
            .filter_map(|(i, end)| Some((i, end.filter(|&end| is_within(end, point, tolerance))?)));
        Some(
            near.min_by(|a, b| distance(a.1, point).total_cmp(&distance(b.1, point)))?
                .0,
        )
    }

    /// For an end that exists.
    fn place_of_end(&self, end: usize) -> (Position, ExactPoint) {
        let position = Position::ends(self)[end].clone().expect("the end exists");
        let point = self.point_of(&position);
        (position, point)
    }

    /// A rational position at the point nearest to `point`, but for rounding.
    fn place_near(&self, point: [f64; 2]) -> Result<(Position, ExactPoint), Error> {
        let [start, end] = Position::ends(self);
        let position = match self.carrier() {
            Carrier::Line(line) => {
                let foot = Position::on_line(line, &exactly(&point));
                let clamped = start.into_iter().fold(foot, Ord::max);
                end.into_iter().fold(clamped, Ord::min)
            }
            Carrier::Ellipse(ellipse) => {
                let [nearest, _] = self.distance_to_point(point)?.nearest();
                let spoke: [Rational; 2] = exactly(&nearest).minus(&ellipse.center_exact());
                let direction = Direction::new(&spoke).unwrap_or(Direction::EAST);
                let mut position = Position::of_direction(ellipse, &direction);
                position.wrapped = Some(&position) < start.as_ref();
                // The rounding of an end may lie just off the arc.
                if Some(&position) > end.as_ref() || self.rounded_ends().contains(&Some(nearest)) {
                    return Ok(self.place_of_end(self.end_near(nearest, f64::MAX).unwrap_or(0)));
                }
                position
            }
        };
        let point = self.point_of(&position);
        Ok((position, point))
    }

    /// For a rational position.
    fn point_of(&self, position: &Position) -> ExactPoint {
        match self.carrier() {
            Carrier::Ellipse(ellipse) => ellipse.point_towards(&position.direction(ellipse)),
            Carrier::Line(line) => {
                let [p, q] = line.ends_exact();
                ExactPoint::of_rationals(&p.plus(&q.minus(&p).scaled(&position.rational())), 1)
            }
        }
    }
}

/// Whether the curves keep together from one end of a curve to another.
fn is_overlap(contact: &Contact, curves: [&Curve; 2], tolerance: f64) -> bool {
    let is_an_end = |point| {
        curves
            .iter()
            .any(|curve| curve.end_near(point, tolerance).is_some())
    };
    let is_long =
        |[p, q]: [[f64; 2]; 2]| !is_within(p, q, 2.0 * tolerance) && is_an_end(p) && is_an_end(q);
    contact.kind == ContactKind::Coincident
        || (contact.is_joint && contact.ends.is_some_and(is_long))
}

fn distance(p: [f64; 2], q: [f64; 2]) -> f64 {
    length([p[0] - q[0], p[1] - q[1]])
}

/// Within twice the tolerance, which is as far as a contact may span.
fn is_within(p: [f64; 2], q: [f64; 2], tolerance: f64) -> bool {
    distance(p, q) <= 2.0 * tolerance
}
