//! The box, radii and axes of an ellipse, rounded from enclosures.

use exact_poly::Sign;
use float_bridge::filter::{Ball, fused};

use crate::Ellipse;
use crate::number::{Each, Field, Planar, Vector, fine_length};
use crate::shape::outline::Outline;
use crate::shape::{Doubles, Form};

/// Along axis i the ellipse reaches √(uᵢ² + vᵢ²) from its centre.
pub(crate) fn bounding_box(ellipse: &Ellipse) -> Option<[[f64; 2]; 2]> {
    fused(
        #[inline(always)]
        || {
            let (center, reach) = match (ellipse.fine_circle(), &ellipse.form) {
                (Some(circle), _) => (circle.center, [circle.squared_radius.sqrt(); 2]),
                // At a slant nothing is exact, and one root for each axis is quicker.
                (_, Form::Doubles(form)) if form.is_normalized() && !form.axis.contains(&0.0) => {
                    let ([a, b], axis) = (form.radii(), form.axis.each(Ball::exact));
                    let (first, second) = ([axis[0] * a, axis[1] * b], [axis[1] * a, axis[0] * b]);
                    let norm = axis.dot(&axis);
                    let reach = [
                        (first.dot(&first) / norm).sqrt(),
                        (second.dot(&second) / norm).sqrt(),
                    ];
                    (ellipse.fine_center(), reach)
                }
                _ => {
                    let Outline { center, u, v } = ellipse.fine_outline();
                    (
                        center,
                        [fine_length([u[0], v[0]]), fine_length([u[1], v[1]])],
                    )
                }
            };
            let mut corners = [[0.0; 2]; 2];
            for i in 0..2 {
                corners[0][i] = (center[i] - reach[i]).rounded_down()?;
                corners[1][i] = (center[i] + reach[i]).rounded_up()?;
            }
            Some(corners)
        },
    )
}

/// The major and the minor radius.
pub(crate) fn radii(ellipse: &Ellipse) -> Option<[f64; 2]> {
    fused(
        #[inline(always)]
        || {
            let [major, minor] = match (ellipse.fine_circle(), by_its_axes(ellipse)) {
                (Some(circle), _) => [circle.squared_radius.sqrt(); 2],
                (_, Some(form)) => {
                    let length = match form.is_normalized() {
                        true => Ball::ONE,
                        false => fine_length(form.axis.each(Ball::exact)),
                    };
                    [length * form.radii()[0], length * form.radii()[1]]
                }
                _ => {
                    // The squared radii are the eigenvalues of the covariance.
                    let (Outline { u, v, .. }, [mean, along, across]) =
                        (ellipse.fine_outline(), moments(ellipse)?);
                    let major = (mean + fine_length([along, across])).sqrt();
                    [major, u.cross(&v).abs() / major]
                }
            };
            let (first, second) = (major.rounded()?, minor.rounded()?);
            Some([first.max(second), first.min(second)])
        },
    )
}

/// The unit vector along the major axis that points to positive x, or else to positive y.
pub(crate) fn major_axis(ellipse: &Ellipse) -> Option<[f64; 2]> {
    fused(
        #[inline(always)]
        || {
            let [x, y] = match (ellipse.fine_circle(), by_its_axes(ellipse)) {
                (Some(_), _) => return Some([1.0, 0.0]),
                (_, Some(form)) => form.directions()
                    [usize::from(form.radii()[0] < form.radii()[1])]
                .each(Ball::exact),
                _ => {
                    // Two eigenvectors, of which the one without cancellation is taken.
                    let [_, along, across] = moments(ellipse)?;
                    let spread = fine_length([along, across]);
                    match along.is_negative() {
                        true => [across, spread - along],
                        false => [spread + along, across],
                    }
                }
            };
            let length = fine_length([x, y]);
            match (x.sign()?, y.sign()?) {
                (_, Sign::Zero) => Some([1.0, 0.0]),
                (Sign::Zero, _) => Some([0.0, 1.0]),
                (sign, _) => {
                    let length = if sign == Sign::Negative {
                        -length
                    } else {
                        length
                    };
                    Some([(x / length).rounded()?, (y / length).rounded()?])
                }
            }
        },
    )
}

/// The form, if it has two radii of its own: then its directions are perpendicular and of one length.
#[inline(always)]
fn by_its_axes(ellipse: &Ellipse) -> Option<&Doubles> {
    match &ellipse.form {
        Form::Doubles(form) if form.radii() != [1.0; 2] => Some(form),
        _ => None,
    }
}

/// `[m, d, e]` for the covariance `[[m + d, e], [e, m − d]]`.
#[inline(never)]
fn moments(ellipse: &Ellipse) -> Option<[Ball; 3]> {
    let [xx, xy, yy] = covariance(ellipse)?;
    Some([(xx + yy).halved(), (xx - yy).halved(), xy])
}

/// Its entries xx, xy and yy.
#[inline(never)]
pub(crate) fn covariance(ellipse: &Ellipse) -> Option<[Ball; 3]> {
    fused(
        #[inline(always)]
        || {
            let (diameters, mut entries) = (ellipse.fine().diameters, [Ball::ZERO; 3]);
            for (k, entry) in entries.iter_mut().enumerate() {
                *entry = diameters.covariance(k / 2, k.min(1));
            }
            Some(entries)
        },
    )
}
