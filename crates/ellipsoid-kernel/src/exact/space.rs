//! Homogeneous points, planes and quadratic forms.

use std::ops::{Add, Mul, Sub};

use ellipse_kernel::shared::{Each, from_fn};
use exact_poly::Integer;
use float_bridge::filter::{BigBall, BigPoly};

/// A homogeneous point (x, y, z, weight), or the coefficients of a plane.
#[derive(Clone, Debug)]
pub(crate) struct Vector(pub [BigBall; 4]);

impl Vector {
    /// The vector with a 1 at `index` and 0 elsewhere.
    pub fn basis(index: usize) -> Self {
        Self(from_fn(|i| i32::from(i == index).into()))
    }

    pub fn dot(&self, other: &Self) -> BigBall {
        let term = |i: usize| &self.0[i] * &other.0[i];
        &(&term(0) + &term(1)) + &(&term(2) + &term(3))
    }

    /// The common point of three planes.
    pub fn meet(Self(u): &Self, Self(v): &Self, Self(w): &Self) -> Self {
        let minor = |i: usize, j: usize| &(&v[i] * &w[j]) - &(&v[j] * &w[i]);
        let [m01, m02, m03] = [1, 2, 3].each(|j| minor(0, j));
        let [m12, m13, m23] = [minor(1, 2), minor(1, 3), minor(2, 3)];
        let expand = |[i, j, k]: [usize; 3], [p, q, r]: [&BigBall; 3]| {
            &(&(&u[i] * p) - &(&u[j] * q)) + &(&u[k] * r)
        };
        Self([
            -&expand([1, 2, 3], [&m23, &m13, &m12]),
            expand([0, 2, 3], [&m23, &m03, &m02]),
            -&expand([0, 1, 3], [&m13, &m03, &m01]),
            expand([0, 1, 2], [&m12, &m02, &m01]),
        ])
    }

    /// The same point with weight 1.
    pub fn affine(&self) -> Option<Self> {
        Some(self * &self.0[3].reciprocal()?)
    }
}

/// The rows of a symmetric matrix.
#[derive(Clone, Debug)]
pub(crate) struct Matrix(pub [Vector; 4]);

impl Matrix {
    pub fn new<'a>(entry: impl Fn(usize, usize) -> &'a Integer, bits: u64) -> Self {
        let row = |i| Vector(from_fn(|j| BigBall::integer(entry(i, j).clone(), bits)));
        Self(from_fn(row))
    }

    /// The plane of the points conjugate to `point`.
    pub fn polar(&self, point: &Vector) -> Vector {
        Vector(self.0.each_ref().each(|row| row.dot(point)))
    }

    pub fn bilinear(&self, u: &Vector, v: &Vector) -> BigBall {
        self.polar(u).dot(v)
    }

    pub fn value(&self, point: &Vector) -> BigBall {
        self.bilinear(point, point)
    }

    /// The multiple of `point` at which the form is ±1.
    pub fn unit(&self, point: &Vector) -> Option<Vector> {
        Some(point * &self.value(point).inverse_root()?)
    }

    /// `point` less the multiple of `pivot` that makes the two conjugate.
    pub fn conjugate(&self, point: &Vector, pivot: &Vector) -> Option<Vector> {
        let polar = self.polar(pivot);
        Some(point - &(pivot * &polar.dot(point).over(&polar.dot(pivot))?))
    }

    /// The determinant of `other` − λ `self`, by the minors of the upper and the lower two rows.
    pub fn characteristic(&self, other: &Self) -> BigPoly {
        let entry = |i: usize, j: usize| BigPoly::new([other.0[i].0[j].clone(), -&self.0[i].0[j]]);
        let member: [[BigPoly; 4]; 4] = from_fn(|i| from_fn(|j| entry(i, j)));
        let minor = |row: usize, i: usize, j: usize| {
            let (upper, lower) = (&member[row], &member[row + 1]);
            &(&upper[i] * &lower[j]) - &(&upper[j] * &lower[i])
        };
        let even_permutations = [[0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
        let add = |sum, [i, j, k, l]: [usize; 4]| {
            &(&sum + &(&minor(0, i, j) * &minor(2, k, l))) + &(&minor(0, k, l) * &minor(2, i, j))
        };
        even_permutations.into_iter().fold(BigPoly::default(), add)
    }

    /// The centre of an ellipsoid, with some weight.
    pub fn center(&self) -> Vector {
        Vector::meet(&self.0[0], &self.0[1], &self.0[2])
    }

    /// Two conjugate unit directions of an ellipsoid, parallel to `plane`.
    pub fn directions_in(&self, plane: &Vector) -> Option<[Vector; 2]> {
        let least = (0..3).min_by_key(|&i| plane.0[i].magnitude())?;
        let along = |other: &Vector| self.unit(&Vector::meet(plane, other, &Vector::basis(3)));
        let first = along(&Vector::basis(least))?;
        let second = along(&self.polar(&first))?;
        Some([first, second])
    }
}

impl Add<&Vector> for &Vector {
    type Output = Vector;
    fn add(self, other: &Vector) -> Vector {
        Vector(from_fn(|i| &self.0[i] + &other.0[i]))
    }
}

impl Sub<&Vector> for &Vector {
    type Output = Vector;
    fn sub(self, other: &Vector) -> Vector {
        Vector(from_fn(|i| &self.0[i] - &other.0[i]))
    }
}

impl Mul<&BigBall> for &Vector {
    type Output = Vector;
    fn mul(self, other: &BigBall) -> Vector {
        Vector(from_fn(|i| &self.0[i] * other))
    }
}
