//! Edges in plain doubles, for the work that has a tolerance: fitting, healing and offsets.
//!
//! Points are made by arithmetic and square roots alone, so they are the same on every processor.

mod curve;
mod near;
mod oval;
mod precision;
mod region;
mod tree;

use kurbo::Vec2;

pub(crate) use oval::Oval;
pub(crate) use precision::{check_tolerance, finest, magnitude, noise};
pub(crate) use region::add_loop;
pub(crate) use tree::{Ranges, Tree, distance_to_box};

/// A segment, or an arc of less than a whole turn. It passes through its ends whatever they are,
/// so they can be moved.
///
/// Read as complex numbers, its points are `middle + half (s − ib) / (1 − ibs)` for s from −1 to 1,
/// where `middle + half` is `to` and b is the bulge. On an ellipse, products are taken in the frame
/// in which it is a circle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Span {
    pub from: Vec2,
    pub to: Vec2,
    /// The tangent of a quarter of the sweep, positive counter-clockwise.
    pub bulge: f64,
    /// `None` on a line or circle.
    pub oval: Option<Oval>,
}

impl Span {
    pub fn new(from: Vec2, to: Vec2, bulge: f64) -> Self {
        Self {
            from,
            to,
            bulge,
            oval: None,
        }
    }

    /// The circular arc that leaves `from` along the unit vector `tangent`.
    pub fn leaving(from: Vec2, tangent: Vec2, to: Vec2) -> Self {
        Self::new(from, to, half_tangent(turn(tangent, to - from)))
    }

    pub fn reversed(&self) -> Self {
        Self {
            from: self.to,
            to: self.from,
            bulge: 0.0 - self.bulge,
            oval: self.oval,
        }
    }

    pub fn chord(&self) -> Vec2 {
        self.to - self.from
    }

    /// `vector` times the complex number `factor`.
    fn times(&self, vector: Vec2, factor: Vec2) -> Vec2 {
        let across = match &self.oval {
            Some(oval) => oval.push(oval.pull(vector).turn_90()),
            None => vector.turn_90(),
        };
        vector * factor.x + across * factor.y
    }

    pub fn at(&self, s: f64) -> Vec2 {
        if s == 1.0 {
            return self.to;
        }
        let b = self.bulge;
        let factor = Vec2::new(1.0 + b * b * s, b * (s - 1.0)) / (1.0 + b * b * s * s);
        self.from + self.times(self.chord(), factor * ((1.0 + s) / 2.0))
    }

    /// The derivative of [`Span::at`].
    pub fn velocity(&self, s: f64) -> Vec2 {
        let (b, x) = (self.bulge, self.bulge * s);
        let scale = (1.0 + b * b) / (2.0 * (1.0 + x * x) * (1.0 + x * x));
        self.times(self.chord(), Vec2::new(1.0 - x * x, 2.0 * x) * scale)
    }

    pub fn tangent(&self, s: f64) -> Vec2 {
        self.velocity(s).normalize()
    }

    /// The curvature of a segment or circular arc, positive to the left.
    pub fn curvature(&self) -> f64 {
        4.0 * self.bulge / ((1.0 + self.bulge * self.bulge) * self.chord().hypot())
    }

    /// The part from one parameter to another.
    pub fn between(&self, first: f64, last: f64) -> Self {
        if (first, last) == (-1.0, 1.0) {
            return *self;
        }
        // The angle from the arc's middle is 2 atan(bs).
        let b = self.bulge;
        Self {
            from: self.at(first),
            to: self.at(last),
            bulge: half_tangent(Vec2::new(1.0 + b * b * first * last, b * (last - first))),
            oval: self.oval,
        }
    }

    pub fn halves(&self) -> [Self; 2] {
        [self.between(-1.0, 0.0), self.between(0.0, 1.0)]
    }

    /// No two of its points are further apart than this.
    pub fn size(&self) -> f64 {
        let (chord, b) = (self.chord(), self.bulge.abs());
        let rise = self.times(chord, Vec2::new(0.0, b / 2.0)).hypot();
        match (self.oval, b <= 1.0) {
            (None, true) => chord.hypot(),
            _ => chord.hypot() * ((b + 1.0 / b.max(1.0)) / 2.0).max(1.0) + rise,
        }
    }

    /// Its length or more. On a circle, length is 1 + b² times the chord, times atan(b) / b.
    pub fn length_bound(&self) -> f64 {
        let (chord, square) = (self.chord(), self.bulge * self.bulge);
        let across = self
            .oval
            .map_or(0.0, |_| self.times(chord, Vec2::new(0.0, 1.0)).hypot2());
        (chord.hypot2() + across).sqrt() * (1.0 + square)
    }

    /// Between the chord and the arc, positive counter-clockwise.
    pub fn area_beyond_chord(&self) -> f64 {
        let (chord, b) = (self.chord(), self.bulge);
        let (sum, square) = (1.0 + b * b, b * b);
        let share = match b.abs() < 0.02 {
            true => b * (1.0 / 3.0 + square * (1.0 / 15.0 - square / 105.0)),
            false => (sum * sum * b.atan() - b * (1.0 - square)) / (8.0 * square),
        };
        share * chord.cross(self.times(chord, Vec2::new(0.0, 1.0)))
    }

    /// The length of an inscribed polygon of four sides.
    pub fn rough_length(&self) -> f64 {
        let points = [-1.0, -0.5, 0.0, 0.5, 1.0].map(|s| self.at(s));
        points
            .windows(2)
            .map(|side| (side[1] - side[0]).hypot())
            .sum()
    }

    /// `[x, y, bulge]`, as in a polyline.
    pub fn vertex(&self) -> [f64; 3] {
        [self.from.x, self.from.y, self.bulge]
    }
}

pub(crate) fn vector([x, y]: [f64; 2]) -> Vec2 {
    Vec2::new(x, y)
}

pub(crate) fn array(vector: Vec2) -> [f64; 2] {
    [vector.x, vector.y]
}

/// The same for equal points: adding zero turns −0 into 0.
pub(crate) fn bits(point: Vec2) -> [u64; 2] {
    array(point).map(|x| (x + 0.0).to_bits())
}

/// A vector whose angle is the one from `a` to `b`.
pub(crate) fn turn(a: Vec2, b: Vec2) -> Vec2 {
    Vec2::new(a.dot(b), a.cross(b))
}

/// The tangent of half the vector's angle.
pub(crate) fn half_tangent(vector: Vec2) -> f64 {
    let (Vec2 { x, y }, length) = (vector, vector.hypot());
    if x >= 0.0 {
        y / (length + x)
    } else {
        (length - x) / y
    }
}
