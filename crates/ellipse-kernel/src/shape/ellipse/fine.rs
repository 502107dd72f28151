//! An ellipse to about 100 bits, without big numbers.

use float_bridge::filter::{Ball, fused};

use super::Form;
use crate::Ellipse;
use crate::number::{Each, Field, Vector, fine_length};
use crate::shape::Diameters;

/// The points `center + u cos t + v sin t`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outline<T> {
    pub center: [T; 2],
    pub u: [T; 2],
    pub v: [T; 2],
}

/// An ellipse that is known to be round.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Circle {
    pub center: [Ball; 2],
    pub squared_radius: Ball,
}

impl Ellipse {
    /// Numbers beyond the range of doubles are unknown, as are all where no filter can run.
    #[inline(never)]
    pub(crate) fn fine_outline(&self) -> Outline<Ball> {
        let vectors = fused(
            #[inline(always)]
            || {
                let Form::Doubles(form) = &self.form else {
                    return Some(self.fine().diameters.semi_diameters());
                };
                let [u, v] = form.directions().each(|d| d.each(Ball::exact));
                let length = match form.is_normalized() {
                    true => fine_length(u),
                    false => Ball::ONE,
                };
                let [a, b] = form.radii().each(Ball::exact);
                Some([u.scaled(&a.over(&length)), v.scaled(&b.over(&length))])
            },
        );
        let [u, v] = vectors.unwrap_or([[Ball::UNKNOWN; 2]; 2]);
        let center = self.fine_center();
        Outline { center, u, v }
    }

    #[inline(always)]
    pub(crate) fn fine_center(&self) -> [Ball; 2] {
        match &self.form {
            Form::Doubles(form) => form.center.each(Ball::exact),
            Form::General(form) => form.fine().diameters.center,
        }
    }

    /// `None` may also stand for a circle that the way it was made does not show to be one.
    #[inline(always)]
    pub(crate) fn fine_circle(&self) -> Option<Circle> {
        let squared_radius = match &self.form {
            Form::Doubles(form) => form.squared_radius()?,
            Form::General(form) => form.fine().squared_radius?,
        };
        Some(Circle {
            center: self.fine_center(),
            squared_radius,
        })
    }
}

impl Diameters<2, Ball> {
    /// The vectors to the points with the parameters 0 and π/2.
    #[inline(always)]
    pub(crate) fn semi_diameters(&self) -> [[Ball; 2]; 2] {
        let ([u, v], [first, second]) = (&self.directions, &self.squares);
        [
            u.scaled(&first.over(&self.norm).sqrt()),
            v.scaled(&second.over(&self.norm).sqrt()),
        ]
    }
}
