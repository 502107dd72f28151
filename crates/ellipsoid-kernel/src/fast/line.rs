//! The filters for an ellipsoid and a line or a point.

use ellipse_kernel::shared::crossings;
use float_bridge::filter::{DoubleDouble, Job, Lanes, Machine, Real, Tracked};

use super::frame::{Source, Vector, View, difference, spread, weighted};
use crate::{Line, LineKind, Location, Points, Stage};

pub(super) struct Locate<'a>(pub View<'a>, pub [f64; 3]);

impl Job for Locate<'_> {
    type Output = Option<Location>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let outside = match self.is_outside::<M::Scalar>() {
            Some(certain) => certain,
            None => self.is_outside::<DoubleDouble<M::Scalar>>()?,
        };
        Some(if outside {
            Location::Outside
        } else {
            Location::Inside
        })
    }
}

impl Locate<'_> {
    #[inline(always)]
    fn is_outside<T: Real>(&self) -> Option<bool> {
        let frame = self.0.frame::<T>();
        is_positive(frame.form(frame.image(frame.spoke(spread(self.1)))))
    }
}

/// `None` if the sign is not certain, as for zero.
#[inline(always)]
fn is_positive<T: Real>(number: Tracked<T>) -> Option<bool> {
    let (plus, minus) = (number.is_positive(), number.is_negative());
    T::Lanes::all(plus | minus).then_some(T::Lanes::all(plus))
}

/// The form at p + t (q − p): a t² + 2b t + c.
struct Along<T: Real> {
    step: Vector<T>,
    a: Tracked<T>,
    b: Tracked<T>,
    c: Tracked<T>,
}

impl<T: Real> Along<T> {
    #[inline(always)]
    fn new(view: View<'_>, [p, q]: [[f64; 3]; 2]) -> Self {
        let (frame, step) = (view.frame::<T>(), difference(spread(p), spread(q)));
        let (start, velocity) = (frame.image(frame.spoke(spread(p))), frame.image(step));
        Self {
            step,
            a: frame.norm(velocity),
            b: weighted(frame.weights, start, velocity),
            c: frame.form(start),
        }
    }

    #[inline(always)]
    fn discriminant(&self) -> Tracked<T> {
        self.b.mul_plus(self.b, -(self.a * self.c))
    }

    #[inline(always)]
    fn at(&self, t: Tracked<T>) -> Tracked<T> {
        self.a.mul_plus(t, self.b + self.b).mul_plus(t, self.c)
    }

    /// The root at which the slope is about 2 `half_slope`. The formula only proposes it; the proof
    /// is that the form, which is convex, changes sign in that direction across the interval.
    #[inline(always)]
    fn root(&self, half_slope: T, rising: bool) -> Option<Tracked<T>> {
        let t = Tracked::exact((half_slope - self.b.value()) * self.a.value().recip());
        let residual = self.at(t);
        let doubt = residual.value().high().abs() + residual.error();
        let radius = (doubt + doubt) / half_slope.high().abs();
        let reach = Tracked::exact(T::from_lanes(radius));
        let (before, after) = (self.at(t - reach), self.at(t + reach));
        (is_positive(before)? != rising && is_positive(after)? == rising)
            .then_some(t.widened(radius))
    }
}

pub(super) struct Cut<'a>(pub View<'a>, pub &'a Line<3>);

impl Job for Cut<'_> {
    type Output = Option<Points<3>>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let (ends @ [p, q], kind) = (*self.1.as_f64()?, self.1.kind());
        if M::Scalar::all(
            Along::<M::Scalar>::new(self.0, ends)
                .discriminant()
                .is_negative(),
        ) {
            return Some(crossings([], Stage::Double));
        }
        let along = Along::<DoubleDouble<M::Scalar>>::new(self.0, ends);
        let (discriminant, mut points) = (along.discriminant(), [None; 2]);
        if !is_positive(discriminant)? {
            return Some(crossings([], Stage::DoubleDouble));
        }
        let half_slope = discriminant.value().sqrt();
        for (slot, rising) in points.iter_mut().zip([false, true]) {
            let t = along.root(if rising { half_slope } else { -half_slope }, rising)?;
            if (kind != LineKind::Line && !is_positive(t)?)
                || (kind == LineKind::Segment && is_positive(t - Tracked::constant(1.0))?)
            {
                continue;
            }
            let coordinates = each!(i => {
                let (value, proved) = t.mul_plus(along.step[i], Tracked::constant(p[i])).rounded();
                // A coordinate that does not change is known, even if it is 0.
                match p[i] == q[i] {
                    true => p[i] + 0.0,
                    false => M::Scalar::all(proved).then_some(value.first())?,
                }
            });
            *slot = Some(coordinates);
        }
        Some(crossings(points.into_iter().flatten(), Stage::DoubleDouble))
    }
}
