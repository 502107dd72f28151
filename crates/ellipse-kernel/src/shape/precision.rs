//! The numbers of shapes, enclosed for a filter or to any number of bits.

use exact_poly::Rational;
use float_bridge::filter::{Ball, Wide};

use super::Direction;
use super::outline::Outline;
use crate::number::{Each, Enclosure, Field, Planar, Vector, unit};
use crate::{Arc, Ellipse, Line};

pub(crate) type Pair<P> = [<P as Precision>::Number; 2];

pub(crate) trait Precision: Copy {
    type Number: Enclosure;
    fn outline(self, ellipse: &Ellipse) -> Outline<Self::Number>;
    /// The centre and the radius. `None` may also stand for "unsure", but not with [`Bits`].
    fn circle(self, ellipse: &Ellipse) -> Option<(Pair<Self>, Self::Number)>;
    /// A positive multiple.
    fn direction(self, direction: &Direction) -> Pair<Self>;
    /// The points in the directions `[from, to]`.
    fn arc_ends(self, arc: &Arc) -> [Pair<Self>; 2];
    /// The points p and q.
    fn line_ends(self, line: &Line) -> [Pair<Self>; 2];
}

/// About 100 bits, with no big number.
#[derive(Clone, Copy)]
pub(crate) struct Fine;

impl Precision for Fine {
    type Number = Ball;
    fn outline(self, ellipse: &Ellipse) -> Outline<Ball> {
        ellipse.fine_outline()
    }
    fn circle(self, ellipse: &Ellipse) -> Option<([Ball; 2], Ball)> {
        let circle = ellipse.fine_circle()?;
        Ball::run(
            #[inline(always)]
            || Some((circle.center, circle.squared_radius.sqrt())),
        )
    }
    #[inline(always)]
    fn direction(self, direction: &Direction) -> [Ball; 2] {
        direction.fine()
    }
    fn arc_ends(self, arc: &Arc) -> [[Ball; 2]; 2] {
        arc.fine_ends()
    }
    fn line_ends(self, line: &Line) -> [[Ball; 2]; 2] {
        line.fine_ends()
    }
}

/// So many bits, from the exact numbers.
#[derive(Clone, Copy)]
pub(crate) struct Bits(pub u64);

impl Bits {
    pub fn number(self, value: &Rational) -> Wide {
        Wide::of_rational(value, self.0)
    }

    pub fn vector(self, vector: &[Rational; 2]) -> [Wide; 2] {
        vector.each_ref().each(|x| self.number(x))
    }
}

impl Precision for Bits {
    type Number = Wide;
    fn outline(self, ellipse: &Ellipse) -> Outline<Wide> {
        let diameters = ellipse.diameters();
        let [u, v] = [0, 1].each(|i| {
            let square = (self.number(&diameters.squares[i])).over(&self.number(&diameters.norm));
            self.vector(&diameters.directions[i]).scaled(&square.root())
        });
        let center = self.vector(&diameters.center);
        Outline { center, u, v }
    }
    fn circle(self, ellipse: &Ellipse) -> Option<([Wide; 2], Wide)> {
        ellipse.equation().is_circle().then(|| {
            let Outline { center, u, .. } = self.outline(ellipse);
            (center, u.dot(&u).root())
        })
    }
    fn direction(self, direction: &Direction) -> [Wide; 2] {
        self.vector(&direction.exact())
    }
    fn arc_ends(self, arc: &Arc) -> [[Wide; 2]; 2] {
        let outline = self.outline(arc.ellipse());
        [&arc.from, &arc.to].each(|end| {
            let direction = self.direction(end);
            let components = [direction.cross(&outline.v), outline.u.cross(&direction)];
            let scale = outline.u.cross(&outline.v);
            let scale = scale.times(&scale).over(&components.dot(&components));
            outline.center.plus(&direction.scaled(&scale.root()))
        })
    }
    fn line_ends(self, line: &Line) -> [[Wide; 2]; 2] {
        line.ends_exact().each(|end| self.vector(&end))
    }
}

impl<T: Enclosure> Outline<T> {
    /// The vector from the centre to the point whose parameter has this cosine and sine.
    #[inline(always)]
    pub fn spoke_at(&self, [cos, sin]: &[T; 2]) -> [T; 2] {
        self.u.scaled(cos).plus(&self.v.scaled(sin))
    }

    /// The vector from the centre to the point with this outward normal, of any length.
    #[inline(never)]
    pub fn spoke_facing(&self, normal: &[T; 2]) -> Option<[T; 2]> {
        T::run(
            #[inline(always)]
            || Some(self.spoke_at(&unit(&[self.u.dot(normal), self.v.dot(normal)]))),
        )
    }
}
