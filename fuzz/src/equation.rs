//! The equation of an ellipse or ellipsoid, worked out from its description without the kernels.

use std::array::from_fn;
use std::cmp::Ordering;

use ellipse_io::{EllipseForm, EllipsoidForm, Orientation};
use ellipse_kernel::{Line, LineKind, Location, Rational};

use crate::{Exact, Surd, exact};

/// The symmetric matrix of a quadratic form in (x, y, 1) or (x, y, z, 1), negative inside.
#[derive(Clone, Debug)]
pub struct Equation<const N: usize>(Vec<Vec<Rational>>);

impl Equation<2> {
    /// `None` if the numbers describe no ellipse.
    pub fn of_ellipse(form: &EllipseForm<f64>) -> Option<Self> {
        let (center, radii, axis) = match *form {
            EllipseForm::Circle { center, radius } => (center, [radius; 2], [1.0, 0.0]),
            EllipseForm::Radii {
                center,
                radii,
                orientation,
            } => (center, radii, axis(orientation)?),
            EllipseForm::Major {
                center,
                major,
                ratio,
            } => {
                let ([x, y], [ratio]) = (finite(major)?, positive([ratio])?);
                let minor = [-&y * &ratio, &x * &ratio];
                return Self::spanned(finite(center)?, [[x, y], minor], &Rational::ONE);
            }
            EllipseForm::Conjugate {
                center,
                conjugate: [u, v],
            } => {
                return Self::spanned(finite(center)?, [finite(u)?, finite(v)?], &Rational::ONE);
            }
            EllipseForm::Conic(conic) => return Self::of_conic(&finite(conic)?),
            EllipseForm::Foci {
                foci: [f, g],
                semi_major,
            } => return Self::focal([finite(f)?, finite(g)?], positive([semi_major])?),
            EllipseForm::Covariance {
                center,
                covariance,
                sigmas,
            } => return Self::of_covariance(center, covariance, sigmas),
            _ => unimplemented!("a new form of ellipse"),
        };
        let ([a, b], [x, y]) = (positive(radii)?, finite(axis)?);
        let axes = [[&a * &x, &a * &y], [-&b * &y, &b * &x]];
        Self::spanned(finite(center)?, axes, &(&x * &x + &y * &y))
    }

    /// Squaring |p − g| = 2a − |p − f| twice gives 16a² |p − f|² = (l · p + k)².
    fn focal([f, g]: [[Rational; 2]; 2], [a]: [Rational; 1]) -> Option<Self> {
        let square = twice(twice(&a * &a));
        let k = &square + dot(&f, &f) - dot(&g, &g);
        let ([x, y], weight) = ([0, 1].map(|i| twice(&g[i] - &f[i])), twice(twice(square)));
        Self::of_conic(&[
            &weight - &x * &x,
            -twice(&x * &y),
            &weight - &y * &y,
            -twice(&weight * &f[0] + &x * &k),
            -twice(&weight * &f[1] + &y * &k),
            weight * dot(&f, &f) - &k * &k,
        ])
    }

    /// From the coefficients that [`Self::conic`] lists, if they are those of an ellipse.
    pub fn of_conic(coefficients: &[Rational; 6]) -> Option<Self> {
        Self::of_terms(coefficients, &CONIC_TERMS)
    }

    /// The coefficients of x², xy, y², x, y and 1.
    pub fn conic(&self) -> [Rational; 6] {
        self.terms(CONIC_TERMS)
    }
}

impl Equation<3> {
    /// `None` if the numbers describe no ellipsoid.
    pub fn of_ellipsoid(form: &EllipsoidForm<f64>) -> Option<Self> {
        let (center, radii, quaternion) = match *form {
            EllipsoidForm::Sphere { center, radius } => (center, [radius; 3], None),
            EllipsoidForm::Radii {
                center,
                radii,
                quaternion,
            } => (center, radii, quaternion),
            EllipsoidForm::Conjugate {
                center,
                conjugate: [u, v, w],
            } => {
                let axes = [finite(u)?, finite(v)?, finite(w)?];
                return Self::spanned(finite(center)?, axes, &Rational::ONE);
            }
            EllipsoidForm::Quadric(terms) => {
                return Self::of_terms(&finite(terms)?, &QUADRIC_TERMS);
            }
            EllipsoidForm::Covariance {
                center,
                covariance,
                sigmas,
            } => return Self::of_covariance(center, covariance, sigmas),
            _ => unimplemented!("a new form of ellipsoid"),
        };
        let radii = positive(radii)?;
        let [w, x, y, z] = finite(quaternion.unwrap_or([1.0, 0.0, 0.0, 0.0]))?;
        let v = [x, y, z];
        // q e q̄ = (w² − v · v) e + 2 (v · e) v + 2w v × e, which is |q|² long.
        let turned = |e: usize, i: usize| match (i + 3 - e) % 3 {
            0 => &w * &w - dot(&v, &v) + twice(&v[e] * &v[i]),
            1 => twice(&v[e] * &v[i] + &w * &v[(e + 2) % 3]),
            _ => twice(&v[e] * &v[i] - &w * &v[(e + 1) % 3]),
        };
        let axes = from_fn(|e| from_fn(|i| turned(e, i) * &radii[e]));
        let norm = &w * &w + dot(&v, &v);
        Self::spanned(finite(center)?, axes, &(&norm * &norm))
    }

    /// The coefficients of x², y², z², xy, xz, yz, x, y, z and 1.
    pub fn quadric(&self) -> [Rational; 10] {
        self.terms(QUADRIC_TERMS)
    }
}

/// The two homogeneous coordinates that each term multiplies.
const CONIC_TERMS: [[usize; 2]; 6] = [[0, 0], [0, 1], [1, 1], [0, 2], [1, 2], [2, 2]];
#[rustfmt::skip]
const QUADRIC_TERMS: [[usize; 2]; 10] =
    [[0, 0], [1, 1], [2, 2], [0, 1], [0, 2], [1, 2], [0, 3], [1, 3], [2, 3], [3, 3]];

impl<const N: usize> Equation<N> {
    /// The points `center + Σ sᵢ axes[i]` with `divisor · Σ sᵢ²` = 1. By Cramer's rule, each sᵢ is
    /// a linear form over the determinant of the axes.
    fn spanned(
        center: [Rational; N],
        axes: [[Rational; N]; N],
        divisor: &Rational,
    ) -> Option<Self> {
        let axes = axes.map(Vec::from);
        let mut matrix = vec![vec![Rational::ZERO; N + 1]; N + 1];
        for axis in 0..N {
            let mut form: Vec<_> = (0..N).map(|j| cofactor(&axes, axis, j)).collect();
            form.push(-dot(&form, &center));
            for (row, left) in matrix.iter_mut().zip(&form) {
                for (entry, right) in row.iter_mut().zip(&form) {
                    *entry += left * right * divisor;
                }
            }
        }
        let volume = determinant(&axes);
        matrix[N][N] -= &volume * &volume;
        (!volume.is_zero()).then_some(Self(matrix))
    }

    /// The dual form, on planes, is sigmas² Σ − (center, 1) (center, 1)ᵀ; minus its adjugate is this.
    fn of_covariance(center: [f64; N], rows: [[f64; N]; N], sigmas: f64) -> Option<Self> {
        let (center, [sigmas]) = (
            [&finite(center)?[..], &[Rational::ONE]].concat(),
            positive([sigmas])?,
        );
        let rows: Vec<_> = rows.into_iter().map(finite).collect::<Option<_>>()?;
        let spread = |i: usize, j: usize| match i.max(j) < N {
            true => quotient(
                &((&rows[i][j] + &rows[j][i]) * &sigmas * &sigmas),
                &2.into(),
            ),
            false => Rational::ZERO,
        };
        let table = |size, entry: &dyn Fn(usize, usize) -> Rational| {
            Vec::from_iter((0..size).map(|i| Vec::from_iter((0..size).map(|j| entry(i, j)))))
        };
        let dual = table(N + 1, &|i, j| spread(i, j) - &center[i] * &center[j]);
        let is_definite = (1..=N).all(|size| determinant(&table(size, &spread)) > Rational::ZERO);
        is_definite.then(|| Self(table(N + 1, &|i, j| -cofactor(&dual, i, j))))
    }

    fn of_terms(coefficients: &[Rational], terms: &[[usize; 2]]) -> Option<Self> {
        let sign = Rational::from(coefficients[0].cmp(&Rational::ZERO) as i32);
        let mut matrix = vec![vec![Rational::ZERO; N + 1]; N + 1];
        for (coefficient, &[i, j]) in coefficients.iter().zip(terms) {
            matrix[i][j] += coefficient * &sign;
            matrix[j][i] += coefficient * &sign;
        }
        let minor = |size: usize| {
            let block: Vec<_> = matrix[..size]
                .iter()
                .map(|row| row[..size].to_vec())
                .collect();
            determinant(&block).cmp(&Rational::ZERO)
        };
        ((1..=N).all(|size| minor(size).is_gt()) && minor(N + 1).is_lt()).then_some(Self(matrix))
    }

    fn terms<const K: usize>(&self, terms: [[usize; 2]; K]) -> [Rational; K] {
        terms.map(|[i, j]| &self.0[i][j] * Rational::from(if i == j { 1 } else { 2 }))
    }

    /// The bilinear form on two points (weight 1) or directions (weight 0).
    fn polar(&self, p: (&[Rational; N], i32), q: (&[Rational; N], i32)) -> Rational {
        let [p, q] = [p, q].map(|(vector, weight)| [&vector[..], &[weight.into()]].concat());
        dot(
            &p,
            &self.0.iter().map(|row| dot(row, &q)).collect::<Vec<_>>(),
        )
    }

    /// Where `point` lies.
    pub fn locate(&self, point: &[Rational; N]) -> Location {
        match self.polar((point, 1), (point, 1)).cmp(&Rational::ZERO) {
            Ordering::Less => Location::Inside,
            Ordering::Equal => Location::On,
            Ordering::Greater => Location::Outside,
        }
    }

    /// False only if the surface misses the box `middle ± reach`, as shown by
    /// F(m + h) = F(m) + 2 polar(m, h) + polar(h, h).
    pub fn may_meet_box(&self, middle: &[Rational; N], reach: &[Rational; N]) -> bool {
        let change = |i: usize| {
            let slope = twice(dot(&self.0[i], middle) + &self.0[i][N]).abs();
            let bend: Rational = (0..N).map(|j| self.0[i][j].abs() * &reach[j]).sum();
            (slope + bend) * &reach[i]
        };
        self.polar((middle, 1), (middle, 1)).abs() <= (0..N).map(change).sum()
    }

    /// The side of the plane `normal · p = offset` on which all of the solid lies, or `Equal` if
    /// they meet. The adjugate is positive on the planes that miss; its last row is the centre.
    pub fn side_of_plane(&self, normal: &[Rational; N], offset: &Rational) -> Ordering {
        let plane = [&normal[..], &[-offset]].concat();
        let entry = |i| (0..=N).map(|j| cofactor(&self.0, i, j) * &plane[j]).sum();
        let pole: Vec<Rational> = (0..=N).map(entry).collect();
        if dot(&pole, &plane) > Rational::ZERO {
            pole[N].cmp(&Rational::ZERO)
        } else {
            Ordering::Equal
        }
    }

    /// The common points with `line` in order along it, and their multiplicities, by the quadratic
    /// formula for a t² + 2b t + c.
    pub fn cut(&self, line: &Line<N>) -> Vec<([Surd; N], u8)> {
        let [p, q] = line.ends_exact();
        let d = from_fn(|i| &q[i] - &p[i]);
        let (a, b) = (self.polar((&d, 0), (&d, 0)), self.polar((&p, 1), (&d, 0)));
        let square = &b * &b - &a * self.polar((&p, 1), (&p, 1));
        let (signs, multiplicity): (&[i32], u8) = match square.cmp(&Rational::ZERO) {
            Ordering::Less => (&[], 0),
            Ordering::Equal => (&[0], 2),
            Ordering::Greater => (&[-1, 1], 1),
        };
        let root = |&sign: &i32| Surd {
            base: quotient(&-&b, &a),
            factor: quotient(&sign.into(), &a),
            square: square.clone(),
        };
        let is_included = |t: &Surd| match line.kind() {
            LineKind::Line => true,
            LineKind::Ray => t.compare(&Rational::ZERO).is_ge(),
            LineKind::Segment => {
                t.compare(&Rational::ZERO).is_ge() && t.compare(&Rational::ONE).is_le()
            }
        };
        let point = |t: Surd| (from_fn(|i| t.linear(&d[i], &p[i])), multiplicity);
        signs
            .iter()
            .map(root)
            .filter(is_included)
            .map(point)
            .collect()
    }
}

fn axis(orientation: Orientation<f64>) -> Option<[f64; 2]> {
    match orientation {
        Orientation::Aligned => Some([1.0, 0.0]),
        Orientation::Axis(axis) => Some(axis),
        Orientation::Angle(angle) => float_bridge::direction_of_radians(angle).ok(),
        Orientation::Degrees(angle) => float_bridge::direction_of_degrees(angle).ok(),
        _ => unimplemented!("a new orientation"),
    }
}

fn finite<const K: usize>(values: [f64; K]) -> Option<[Rational; K]> {
    values
        .iter()
        .all(|x| x.is_finite())
        .then(|| values.map(exact))
}

fn positive<const K: usize>(values: [f64; K]) -> Option<[Rational; K]> {
    finite(values).filter(|_| values.iter().all(|&x| x > 0.0))
}

fn twice(value: Rational) -> Rational {
    &value + &value
}

/// `top / bottom`, which must exist.
pub fn quotient(top: &Rational, bottom: &Rational) -> Rational {
    top.checked_div(bottom).expect("the divisor is not zero")
}

/// Over the shorter of the two.
fn dot(a: &[Rational], b: &[Rational]) -> Rational {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn determinant(rows: &[Vec<Rational>]) -> Rational {
    match rows {
        [only] => only[0].clone(),
        _ => (0..rows.len())
            .map(|j| &rows[0][j] * cofactor(rows, 0, j))
            .sum(),
    }
}

fn cofactor(rows: &[Vec<Rational>], row: usize, column: usize) -> Rational {
    let mut minor = rows.to_vec();
    minor.remove(row);
    minor.iter_mut().for_each(|row| drop(row.remove(column)));
    determinant(&minor)
        * Rational::from(if (row + column).is_multiple_of(2) {
            1
        } else {
            -1
        })
}
