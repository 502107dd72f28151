//! Random numbers for shapes, and the shapes made from them. Sizes are those of `generic`.

use std::f64::consts::TAU;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use ellipse_kernel::{Arc, Curve, Ellipse, Error, Line};

/// The same sequence in every run.
#[derive(Default)]
pub struct Draw(u64);

impl Draw {
    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        self.0 += 1;
        let bits = BuildHasherDefault::<DefaultHasher>::default().hash_one(self.0);
        low + (high - low) * (bits as f64 / u64::MAX as f64)
    }

    pub fn whole(&mut self, low: i32, high: i32) -> f64 {
        self.uniform(low.into(), (high + 1).into()).floor()
    }

    pub fn sign(&mut self) -> f64 {
        self.uniform(-1.0, 1.0).signum()
    }

    /// `count` numbers within `reach` of 0.
    pub fn within(&mut self, count: usize, reach: f64) -> Vec<f64> {
        (0..count).map(|_| self.uniform(-reach, reach)).collect()
    }

    pub fn radius(&mut self) -> f64 {
        self.uniform(0.2, 2.0)
    }

    pub fn angle(&mut self) -> f64 {
        self.uniform(0.0, TAU)
    }

    pub fn direction(&mut self) -> [f64; 2] {
        let (sin, cos) = self.angle().sin_cos();
        [cos, sin]
    }

    /// For [`circle`].
    pub fn circle(&mut self) -> Vec<f64> {
        [self.within(2, 1.0), vec![self.radius()]].concat()
    }

    /// For [`ellipse`].
    pub fn ellipse(&mut self) -> Vec<f64> {
        [self.circle(), vec![self.radius()], self.direction().into()].concat()
    }

    /// The same, at least 1 from any other that is not moved.
    pub fn far_ellipse(&mut self) -> Vec<f64> {
        let (mut numbers, [x, y]) = (self.ellipse(), self.direction());
        (numbers[0], numbers[1]) = (numbers[0] + 8.0 * x, numbers[1] + 8.0 * y);
        numbers
    }

    /// For [`arc`].
    pub fn arc(&mut self) -> Vec<f64> {
        [self.ellipse(), vec![self.angle(), self.angle()]].concat()
    }

    /// For [`bulge_arc`].
    pub fn bulge_arc(&mut self) -> Vec<f64> {
        [self.segment(), vec![self.sign() * self.uniform(0.1, 2.0)]].concat()
    }

    /// For [`segment`].
    pub fn segment(&mut self) -> Vec<f64> {
        self.within(4, 2.0)
    }
}

/// Draws the numbers of two shapes of one kind.
pub fn twice(make: impl Fn(&mut Draw) -> Vec<f64>) -> impl Fn(&mut Draw) -> Vec<f64> {
    move |draw| [make(draw), make(draw)].concat()
}

/// From 3 numbers.
#[inline]
pub fn circle(x: &[f64]) -> Result<Ellipse, Error> {
    Ellipse::circle([x[0], x[1]], x[2])
}

/// From 6 numbers: the centre, the radii and the axis.
#[inline]
pub fn ellipse(x: &[f64]) -> Result<Ellipse, Error> {
    Ellipse::from_axis([x[0], x[1]], [x[2], x[3]], [x[4], x[5]])
}

/// From 8 numbers: an ellipse and two parameters.
#[inline]
pub fn arc(x: &[f64]) -> Result<Arc, Error> {
    Arc::from_parameters(ellipse(x)?, x[6], x[7])
}

/// From 5 numbers.
#[inline]
pub fn bulge_arc(x: &[f64]) -> Result<Curve, Error> {
    Arc::from_bulge([x[0], x[1]], [x[2], x[3]], x[4]).map(Curve::from)
}

/// From 4 numbers.
#[inline]
pub fn segment(x: &[f64]) -> Result<Curve, Error> {
    Line::segment([x[0], x[1]], [x[2], x[3]]).map(Curve::from)
}
