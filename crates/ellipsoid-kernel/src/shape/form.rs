//! How an ellipsoid is stored.

use std::borrow::Cow;
use std::sync::Arc;

use ellipse_kernel::shared::{
    Diameters, Each, Quadric, cofactor, dot, exactly, from_fn, length, ordinary,
};
use exact_poly::{Integer, Rational, Sign};
use float_bridge::filter::power_of_two;

use super::{Ellipsoid, StoredFrame};
use crate::Error;

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Rotated(Rotated),
    Spanned(Spanned),
    General(Arc<General>),
}

/// Radii along the axes that a quaternion turns. The filters rely on the range that
/// [`Rotated::new`] checks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rotated<L = f64> {
    pub center: [L; 3],
    pub radii: [L; 3],
    pub quaternion: [L; 4],
}

/// Three conjugate semi-diameters. The filters rely on the range that [`Spanned::new`] checks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spanned {
    pub center: [f64; 3],
    pub axes: [[f64; 3]; 3],
}

#[derive(Debug)]
pub(crate) struct General {
    quadric: Quadric<3>,
    /// As the ellipsoid was given, unless that was as an equation.
    diameters: Option<Diameters<3>>,
    /// `None` if the ellipsoid is beyond the range of doubles.
    pub frame: Option<StoredFrame>,
}

impl Rotated {
    /// `None` unless the numbers are valid and of ordinary size.
    #[inline(always)]
    pub fn new(center: [f64; 3], radii: [f64; 3], quaternion: [f64; 4]) -> Option<Self> {
        let [a, b, c] = radii;
        (ordinary([a, b, c, length(quaternion)]) && length(center) <= f64::MAX).then_some(Self {
            center,
            radii,
            quaternion,
        })
    }
}

impl Spanned {
    /// `None` unless the numbers are of ordinary size and |det| ≥ 2⁻⁴⁵ |u|₁ |v|₁ |w|₁.
    #[inline(always)]
    pub fn new(center: [f64; 3], axes: [[f64; 3]; 3]) -> Option<Self> {
        let ([u, v, w], lengths) = (axes, axes.each(length));
        // The computed determinant is off by at most 2⁻⁵⁰ times the product of the lengths.
        let term = |i: usize, j: usize, k: usize| u[i] * (v[j] * w[k] - v[k] * w[j]);
        let det = term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1);
        let independent = det.abs() > lengths.iter().product::<f64>() * power_of_two(-44);
        (ordinary(lengths) && independent && length(center) <= f64::MAX)
            .then_some(Self { center, axes })
    }
}

/// The columns of the quaternion's matrix are |q|² long.
pub(super) fn rotated(
    center: [Rational; 3],
    radii: [Rational; 3],
    quaternion: &[Rational; 4],
) -> Diameters<3> {
    let ([w, x, y, z], _) = Rational::clear_denominators(quaternion.each_ref());
    let [ww, xx, yy, zz] = [&w, &x, &y, &z].each(|c| c * c);
    let [wx, wy, wz, xy, xz, yz] =
        [&w * &x, &w * &y, &w * &z, &x * &y, &x * &z, &y * &z].each(|product| product * 2);
    let columns = [
        [&ww + &xx - &yy - &zz, &xy + &wz, &xz - &wy],
        [&xy - &wz, &ww - &xx + &yy - &zz, &yz + &wx],
        [&xz + &wy, &yz - &wx, &ww - &xx - &yy + &zz],
    ];
    Diameters {
        center,
        directions: columns.each(|column| column.each(Rational::from)),
        squares: radii.each(|radius| &radius * &radius),
        norm: (ww + xx + yy + zz).pow(2).into(),
    }
}

/// The equation of what [`rotated`] gives. Its integer directions dᵢ are perpendicular, so it is
/// Σ (dᵢ · (p − center))² / squares[i] = norm, in numbers a third shorter than by Cramer's rule.
pub(super) fn rotated_quadric(shape: &Diameters<3>) -> Quadric<3> {
    let ([a, b, c], scale) = Rational::clear_denominators(shape.squares.each_ref());
    let weights = [&b * &c, &a * &c, &a * &b];
    let level = shape.norm.numerator() * &weights[0] * a;
    let rows: [[Integer; 3]; 3] =
        from_fn(|j| from_fn(|i| shape.directions[i][j].numerator().clone()));
    let weighted = rows
        .each_ref()
        .each(|row| from_fn(|i| &row[i] * &weights[i] * &scale));
    let block = from_fn(|j| from_fn(|k| dot(&weighted[j], &rows[k])));
    Quadric::centered(&shape.center, block, &level)
}

/// With Σ = S / 2k for an integer matrix S, the equation is 2k (p − c)ᵀ adj S (p − c) = sigmas² det S.
pub(super) fn by_covariance(
    center: &[Rational; 3],
    rows: &[[Rational; 3]; 3],
    sigmas: &Rational,
) -> Result<Quadric<3>, Error> {
    let (given, scale) = Rational::clear_denominators::<9>(from_fn(|k| &rows[k / 3][k % 3]));
    let twice: [[Integer; 3]; 3] = from_fn(|i| from_fn(|j| &given[3 * i + j] + &given[3 * j + i]));
    let adjugate: [[Integer; 3]; 3] = from_fn(|i| from_fn(|j| cofactor(&twice, i, j)));
    let det = dot(&twice[0], &adjugate[0]);
    // Sylvester's criterion.
    if ([&twice[0][0], &adjugate[2][2], &det].iter()).any(|minor| minor.sign() != Sign::Positive) {
        return Err(Error::NotPositiveDefinite);
    } else if sigmas.sign() != Sign::Positive {
        return Err(Error::SigmasNotPositive);
    }
    let factor = sigmas.denominator().pow(2) * scale * 2;
    let block = adjugate.each(|row| row.each(|entry| entry * &factor));
    Ok(Quadric::centered(
        center,
        block,
        &(sigmas.numerator().pow(2) * det),
    ))
}

pub(super) fn spanned(center: [Rational; 3], axes: [[Rational; 3]; 3]) -> Diameters<3> {
    Diameters {
        center,
        directions: axes,
        squares: [Rational::ONE; 3],
        norm: Rational::ONE,
    }
}

impl Ellipsoid {
    pub(super) fn general(quadric: Quadric<3>, diameters: Option<Diameters<3>>) -> Self {
        let frame = StoredFrame::of(&quadric);
        Self {
            form: Form::General(Arc::new(General {
                quadric,
                diameters,
                frame,
            })),
        }
    }

    /// The integer equation.
    pub(crate) fn equation(&self) -> Cow<'_, Quadric<3>> {
        match &self.form {
            Form::General(form) => Cow::Borrowed(&form.quadric),
            Form::Rotated(_) => Cow::Owned(rotated_quadric(&self.diameters())),
            Form::Spanned(_) => Cow::Owned(self.diameters().quadric()),
        }
    }

    /// Three conjugate semi-diameters.
    pub(crate) fn diameters(&self) -> Cow<'_, Diameters<3>> {
        match &self.form {
            Form::Rotated(form) => Cow::Owned(rotated(
                exactly(&form.center),
                exactly(&form.radii),
                &exactly(&form.quaternion),
            )),
            Form::Spanned(form) => Cow::Owned(spanned(
                exactly(&form.center),
                form.axes.each_ref().each(exactly),
            )),
            Form::General(form) => form
                .diameters
                .as_ref()
                .map_or_else(|| Cow::Owned(form.quadric.diameters()), Cow::Borrowed),
        }
    }
}
