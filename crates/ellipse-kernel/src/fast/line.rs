//! The filters for an ellipse and a line or a point.

use std::marker::PhantomData;

use float_bridge::filter::{DoubleDouble, FourLanes, Job, Lanes, Machine, Real, Tracked};

use super::certify::{Guess, Rounded, System, certify, iterate};
use super::equation::{EllipseEquation, Expansion, LineEquation, Vector};
use super::pair::{Precision, Single, Twofold, gather};
use super::{Runner, Source};
use crate::shape::frame::{Frame, cross, difference, dot, prefers_stored, spread, values};
use crate::{LineKind, Location, Point, Points, Stage};

type Ends = [[f64; 2]; 2];

#[inline(always)]
pub(super) fn intersect<R: Runner, S: Source>(
    source: &S,
    ends: &Ends,
    kind: LineKind,
) -> Option<Points> {
    let mut found = [[0.0; 2]; 2];
    let (count, stage) = match R::run(Cut(
        (source, ends),
        kind,
        &mut found,
        PhantomData::<(R, Single)>,
    )) {
        Some(count) => (count, Stage::Double),
        None => (
            R::run(Cut(
                (&source.stored(), ends),
                kind,
                &mut found,
                PhantomData::<(R, Twofold)>,
            ))?,
            Stage::DoubleDouble,
        ),
    };
    let mut points = Points {
        count,
        ..Points::none(stage)
    };
    (points.slots[0], points.slots[1]) = (Point::new(found[0], 1), Point::new(found[1], 1));
    Some(points)
}

/// An ellipse and a line, in offsets from the centre.
impl<S: Source> System for (&S, &Ends) {
    #[inline(always)]
    fn iterate<R: Runner>(self, guess: Guess, wanted: u32) -> Option<[[f64; 4]; 2]> {
        iterate::<R>((&self.0.stored(), self.1), guess, wanted)
    }

    #[inline(always)]
    fn origin<L: Lanes>(&self) -> [L; 2] {
        self.0.frame::<L>().center
    }

    #[inline(always)]
    fn expand<L: Lanes>(&self, point: &Vector<L>) -> [Expansion<L>; 2] {
        let line = LineEquation::new(spread(self.1[0]), spread(self.1[1]), self.origin());
        [
            EllipseEquation::new(&self.0.frame(), None).at(point),
            line.at(point),
        ]
    }

    /// On a line parallel to an axis one coordinate is known, even if it is 0.
    #[inline(always)]
    fn amend<L: Lanes>(&self, mut coordinates: [Rounded<L>; 2]) -> [Rounded<L>; 2] {
        for (axis, coordinate) in coordinates.iter_mut().enumerate() {
            let [p, q] = spread::<L>([self.1[0][axis], self.1[1][axis]]);
            *coordinate = (
                L::select(p.equal(q), p + L::constant(0.0), coordinate.0),
                coordinate.1 | p.equal(q),
            );
        }
        coordinates
    }
}

/// Gives the number of points, which it stores in order.
struct Cut<'a, R, S, P>(
    (&'a S, &'a Ends),
    LineKind,
    &'a mut [[f64; 2]; 2],
    PhantomData<(R, P)>,
);

impl<R: Runner, S: Source, P: Precision> Job for Cut<'_, R, S, P> {
    type Output = Option<u8>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Option<u8> {
        let Self(system @ (source, ends @ &[p, q]), kind, found, stage) = self;
        if const { prefers_stored::<M, S>() } {
            return R::run(Cut((&source.stored(), ends), kind, found, stage));
        }
        let frame = source.frame::<P::Real<M::One>>();
        let [x, y] = difference(spread(p), spread(q));
        let (spoke, step) = (
            frame.spoke(spread(p)),
            [Tracked::approximate(x, 1), Tracked::approximate(y, 1)],
        );
        // |rows (spoke + t step)|² = level has the discriminant 4 (level / area²) · excess.
        let image = frame.image(step);
        let (speed, moment) = (dot(image, image), cross(spoke, step));
        let level = frame.level();
        let excess = frame
            .area_squared()
            .mul_plus(speed, -(level * (moment * moment)));
        if !M::One::all(excess.is_positive()) {
            return M::One::all(excess.is_negative()).then_some(0);
        }

        let shrink = speed.value().recip();
        let middle = -dot(frame.image(spoke), image).value() * shrink;
        let half = (excess.value() * (frame.level * frame.area_squared.recip())).sqrt() * shrink;
        let ([px, py], [x, y]) = (
            difference::<P::Real<M::One>>(frame.center, spread(p)),
            values(step),
        );
        let (px, py) = (middle.mul_plus(x, px), middle.mul_plus(y, py));
        let (first, second) = (
            [half.mul_plus(x, px), half.mul_plus(y, py)],
            [(-half).mul_plus(x, px), (-half).mul_plus(y, py)],
        );
        let crossings = certify::<R, M>(system, gather([first, second, first, second]), 0b11)?;
        keep_within(crossings, [p, q], kind, found)
    }
}

/// Stores those of the two crossings that lie between the ends, if that is certain and they are
/// distinct.
///
/// Rounding is monotone and the ends are doubles, so a rounded coordinate that differs from an
/// end's is on the same side of it as the true one.
#[inline(always)]
fn keep_within<L: FourLanes>(
    [x, y]: [L; 2],
    [p, q]: Ends,
    kind: LineKind,
    found: &mut [[f64; 2]; 2],
) -> Option<u8> {
    let (p, q) = (spread::<L>(p), spread::<L>(q));
    let steep = (q[0] - p[0]).abs().less((q[1] - p[1]).abs());
    let (at, start, end) = (
        L::select(steep, y, x),
        L::select(steep, p[1], p[0]),
        L::select(steep, q[1], q[0]),
    );
    let backward = L::bits(end.less(start));
    let has_start = 0b11 * u32::from(kind != LineKind::Line);
    let has_end = 0b11 * u32::from(kind == LineKind::Segment);
    let dropped = (L::bits(at.less(start)) ^ backward) & has_start
        | (L::bits(end.less(at)) ^ backward) & has_end;
    let unsure = L::bits(at.equal(start)) & has_start | L::bits(at.equal(end)) & has_end;

    let (xs, ys) = (x.to_array(), y.to_array());
    let (other_x, other_y) = (
        L::from_array([xs[1], xs[0], xs[3], xs[2]]),
        L::from_array([ys[1], ys[0], ys[3], ys[2]]),
    );
    let is_first = L::bits(x.less(other_x) | (x.equal(other_x) & y.less(other_y))) & 0b11;
    // The second crossing leads if the first is dropped, or if it is kept and sorts first.
    let lead = (dropped | (is_first & !dropped) >> 1) as usize & 1;
    (found[lead], found[1 - lead]) = ([xs[0], ys[0]], [xs[1], ys[1]]);
    (unsure == 0 && is_first != 0).then_some(2 - (dropped - (dropped >> 1)) as u8)
}

pub(super) struct Locate<'a, S> {
    pub source: &'a S,
    pub point: [f64; 2],
}

impl<S: Source> Job for Locate<'_, S> {
    type Output = Option<Location>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        match side::<M::One>(&self.source.frame(), self.point) {
            None => side::<DoubleDouble<M::One>>(&self.source.frame(), self.point),
            certain => certain,
        }
    }
}

#[inline(always)]
fn side<T: Real>(frame: &Frame<T>, point: [f64; 2]) -> Option<Location> {
    let image = frame.image(frame.spoke(spread(point)));
    let value = dot(image, image) - frame.level();
    if T::Lanes::all(value.is_negative()) {
        Some(Location::Inside)
    } else {
        T::Lanes::all(value.is_positive()).then_some(Location::Outside)
    }
}
