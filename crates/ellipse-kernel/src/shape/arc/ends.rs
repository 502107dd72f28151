//! The ends of an arc to about 100 bits.

use float_bridge::filter::{Ball, fused};

use super::{Arc, Direction};
use crate::number::{Each, Field, Planar, Vector, fine_length};
use crate::shape::outline::Outline;
use crate::shape::spoke::Spoke;
use crate::shape::{Doubles, Form};

impl Arc {
    /// Encloses the points in the directions `[from, to]`. An end that was given in doubles is
    /// exact, and so is mostly one on an axis of the ellipse.
    #[inline]
    pub(crate) fn fine_ends(&self) -> [[Ball; 2]; 2] {
        if let (Form::Doubles(form), Direction::Spoke(from), Direction::Spoke(to)) =
            (&self.ellipse.form, &self.from, &self.to)
            && from.belongs_to(form)
            && to.belongs_to(form)
        {
            return ends_of_spokes(form, [from, to]);
        }
        match [self.from.end(), self.to.end()] {
            [Some(from), Some(to)] => [from, to],
            _ => self.ends_by_roots(),
        }
    }

    /// A direction d has the components (d × v, u × d) / (u × v) along u and v. Divided by their
    /// length it reaches the curve.
    #[inline(never)]
    fn ends_by_roots(&self) -> [[Ball; 2]; 2] {
        let mut ends = [[Ball::UNKNOWN; 2]; 2];
        fused(
            #[inline(always)]
            || {
                let (center, size, frame) = match self.ellipse.fine_circle() {
                    Some(circle) => (circle.center, circle.squared_radius.sqrt(), None),
                    None => {
                        let Outline { center, u, v } = self.ellipse.fine_outline();
                        (center, u.cross(&v).abs(), Some((u, v)))
                    }
                };
                for (end, direction) in ends.iter_mut().zip([&self.from, &self.to]) {
                    if let Some(known) = direction.end() {
                        *end = known;
                        continue;
                    }
                    let d = shortest(direction);
                    let components = match &frame {
                        Some((u, v)) => [d.cross(v), u.cross(&d)],
                        None => d,
                    };
                    let spoke = d.scaled(&size.over(&fine_length(components)));
                    *end = center.plus(&spoke);
                }
                Some(())
            },
        );
        ends
    }
}

#[inline(never)]
fn ends_of_spokes(form: &Doubles, spokes: [&Spoke; 2]) -> [[Ball; 2]; 2] {
    let mut ends = [[Ball::UNKNOWN; 2]; 2];
    fused(
        #[inline(always)]
        || {
            let scale = match form.is_normalized() {
                true => Ball::ONE.over(&fine_length(form.axis.each(Ball::exact))),
                false => Ball::ONE,
            };
            for (end, spoke) in ends.iter_mut().zip(spokes) {
                *end = form.center.each(Ball::exact).plus(&spoke.normalised(scale));
            }
            Some(())
        },
    );
    ends
}

/// Along an axis the length of a direction would only bring roundings.
#[inline(always)]
fn shortest(direction: &Direction) -> [Ball; 2] {
    let unit = |x: Ball| Ball::exact(x.value().signum());
    match direction.fine() {
        [x, y] if y.is_zero() => [unit(x), y],
        [x, y] if x.is_zero() => [x, unit(y)],
        vector => vector,
    }
}
