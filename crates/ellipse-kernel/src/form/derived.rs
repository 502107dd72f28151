//! Shapes whose forms reduce exactly to another form.

use std::array::from_fn;

use exact_poly::{Rational, Sign};

use crate::number::{cofactor, cross_exact, determinant, dot, quotient, rational, rationals};
use crate::{Arc, Ellipse, Error, Line, Number};

/// The matrix M and the constant k of pᵀ M p − 2 (M center) · p + k = 0, and −2 M center.
pub fn covariance_equation<const N: usize>(
    center: &[Number; N],
    rows: &[[Number; N]; N],
    sigmas: &Number,
) -> Result<([[Rational; N]; N], [Rational; N], Rational), Error> {
    let (center, sigmas) = (rationals(center)?, rational(sigmas)?);
    let given = rows.iter().map(rationals).collect::<Result<Vec<_>, _>>()?;
    let twice: [[Rational; N]; N] = from_fn(|i| from_fn(|j| &given[i][j] + &given[j][i]));
    let size = determinant(&twice);
    if [&twice[0][0], &cofactor(&twice, N - 1, N - 1), &size]
        .iter()
        .any(|minor| minor.sign() != Sign::Positive)
    {
        return Err(Error::NotPositiveDefinite);
    } else if sigmas.sign() != Sign::Positive {
        return Err(Error::SigmasNotPositive);
    }
    let block: [[Rational; N]; N] =
        from_fn(|i| from_fn(|j| cofactor(&twice, i, j) * Rational::from(2)));
    let pull = block.each_ref().map(|row| dot(row, &center));
    let constant = dot(&pull, &center) - size * &sigmas * &sigmas;
    Ok((block, pull.map(|x| -(&x + &x)), constant))
}

pub(super) fn from_covariance(
    center: [Number; 2],
    rows: [[Number; 2]; 2],
    sigmas: Number,
) -> Result<Ellipse, Error> {
    let ([[a, b], [b2, c]], [d, e], f) = covariance_equation(&center, &rows, &sigmas)?;
    Ellipse::from_conic([a, b + b2, c, d, e, f])
}

/// With h from the centre to a focus, the covariance is (a² − |h|²) I + h hᵀ.
pub(super) fn from_foci([f, g]: [[Number; 2]; 2], semi_major: Number) -> Result<Ellipse, Error> {
    let (f, g, a) = (rationals(&f)?, rationals(&g)?, rational(&semi_major)?);
    let h = [0, 1].map(|i| quotient(&(&g[i] - &f[i]), &2.into()));
    if a.sign() != Sign::Positive || &a * &a <= dot(&h, &h) {
        return Err(Error::FociTooFar);
    }
    let entry = |i: usize, j: usize| {
        if i == j {
            &a * &a - &h[1 - i] * &h[1 - i]
        } else {
            &h[0] * &h[1]
        }
    };
    from_covariance(
        from_fn(|i| (&f[i] + &h[i]).into()),
        from_fn(|i| from_fn(|j| entry(i, j).into())),
        1.into(),
    )
}

pub(super) fn through(p: [Number; 2], m: [Number; 2], q: [Number; 2]) -> Result<Arc, Error> {
    let (p, m, q) = (rationals(&p)?, rationals(&m)?, rationals(&q)?);
    let [u, v] = [&m, &q].map(|x| [0, 1].map(|i| &x[i] - &p[i]));
    let turn = cross_exact(&u, &v) * Rational::from(2);
    if turn.is_zero() {
        return Err(Error::Collinear);
    }
    let (uu, vv) = (dot(&u, &u), dot(&v, &v));
    let start = [&vv * &u[1] - &uu * &v[1], &uu * &v[0] - &vv * &u[0]].map(|x| quotient(&x, &turn));
    let end = [0, 1].map(|i| &start[i] + &v[i]);
    let circle = Ellipse::from_major(
        [0, 1].map(|i| &p[i] - &start[i]),
        start.clone(),
        Rational::ONE,
    )?;
    if turn.sign() == Sign::Positive {
        Arc::new(circle, start, end)
    } else {
        Arc::new(circle, end, start)
    }
}

pub(super) fn from_direction<const D: usize>(
    origin: [Number; D],
    direction: [Number; D],
) -> Result<Line<D>, Error> {
    let (origin, direction) = (rationals(&origin)?, rationals(&direction)?);
    let next = from_fn(|i| &origin[i] + &direction[i]);
    Line::through(origin, next).map_err(|_| Error::ZeroDirection)
}
