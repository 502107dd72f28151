//! Cubic splines through given points, with the length of the chords as parameter.

use kurbo::Vec2;

use super::bezier::{Bezier, Control};
use super::spline::Spline;
use crate::Error;
use crate::SplineError;
use crate::span::{magnitude, noise, vector};

impl Spline {
    /// The cubic with continuous curvature through the fit points of a DXF spline. An end that has
    /// no tangent, or a zero one, has no curvature.
    pub fn through(points: &[[f64; 2]], tangents: [Option<[f64; 2]>; 2]) -> Result<Self, Error> {
        let tangents = tangents.map(|tangent| tangent.map(vector));
        magnitude(tangents.into_iter().flatten())?;
        let tangents =
            tangents.map(|tangent| tangent.map(Vec2::normalize).filter(|t| t.is_finite()));
        interpolate(points.iter(), Some(tangents))
    }

    /// The closed cubic through the points. The first may be repeated at the end.
    pub fn closed_through(points: &[[f64; 2]]) -> Result<Self, Error> {
        interpolate(points.iter().chain(points.first()), None)
    }
}

/// `ends` is `None` for a closed curve.
fn interpolate<'a>(
    points: impl Iterator<Item = &'a [f64; 2]>,
    ends: Option<[Option<Vec2>; 2]>,
) -> Result<Spline, Error> {
    let mut points: Vec<_> = points.copied().map(vector).collect();
    let end = *points.last().ok_or(SplineError::TooFewPoints)?;
    let noise = noise(magnitude(points.iter().copied())?);
    points.dedup_by(|next, last| (*next - *last).hypot() <= noise);
    points.truncate((points.len() - 1).max(1));
    points.push(end);

    let chords: Vec<_> = points.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let slopes = match chords[..] {
        [chord] if chord.hypot() <= noise => vec![Vec2::ZERO; 2],
        _ => slopes(&chords, ends),
    };
    let pieces = chords.iter().enumerate().map(|(i, chord)| {
        let (p, q, third) = (points[i], points[i + 1], chord.hypot() / 3.0);
        let controls = [p, p + slopes[i] * third, q - slopes[i + 1] * third, q];
        Bezier(controls.map(Control::plain).to_vec())
    });
    Ok(Spline {
        pieces: pieces.collect(),
    })
}

/// The derivative at each point. In each equation it is twice as heavy as its two neighbours
/// together, so every sweep of Gauss and Seidel's iteration at least halves the error.
fn slopes(chords: &[Vec2], ends: Option<[Option<Vec2>; 2]>) -> Vec<Vec2> {
    let count = chords.len();
    let legs: Vec<_> = chords.iter().map(|c| (c.normalize(), c.hypot())).collect();
    let mut slopes = vec![Vec2::ZERO; count + 1];
    for _ in 0..f64::MANTISSA_DIGITS {
        for i in 0..=count {
            let (before, after) = ((i + count - 1) % count, i % count);
            let left = (legs[before].0 * 3.0 - slopes[before]) / 2.0;
            let right = (legs[after].0 * 3.0 - slopes[after + 1]) / 2.0;
            slopes[i] = match ends {
                Some([first, _]) if i == 0 => first.unwrap_or(right),
                Some([_, last]) if i == count => last.unwrap_or(left),
                _ => left.lerp(right, legs[before].1 / (legs[before].1 + legs[after].1)),
            };
        }
    }
    slopes
}
