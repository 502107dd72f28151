//! Curves in the plane of the drawing, as the kernel is told of them.

use ellipse_kernel::{Curve, Integer, Number, Rational};
use ellipse_shape::{ArcForm, EllipseForm, LineKind, Shape};

use super::vector::{Vector, direction_degrees};

/// What kind of thing is left out, in the words of the warning.
pub(crate) type Skip = &'static str;

pub(crate) const DEGENERATE: Skip = "curve of zero size";
const OUT_OF_RANGE: Skip = "curve beyond the range of doubles";

pub(crate) type Exact = [Rational; 2];

pub(crate) fn straight(kind: LineKind, points: [Vector; 2]) -> Result<Shape, Skip> {
    check_range(&points)?;
    if points[0] == points[1] {
        return Err(DEGENERATE);
    }
    Ok(Shape::Line(kind, points).map(plain))
}

pub(crate) fn segment(ends: [Vector; 2]) -> Result<Shape, Skip> {
    straight(LineKind::Segment, ends)
}

pub(crate) fn check_range(vectors: &[Vector]) -> Result<(), Skip> {
    let finite = vectors.as_flattened().iter().all(|x| x.is_finite());
    finite.then_some(()).ok_or(OUT_OF_RANGE)
}

/// A double as a number of the format. Adding zero turns the −0 that mirroring leaves into 0.
pub(crate) fn plain(value: &f64) -> Number {
    (value + 0.0).into()
}

/// A vector that has passed [`check_range`].
pub(crate) fn exactly(vector: Vector) -> Exact {
    vector.map(|x| float_bridge::to_rational(x).unwrap_or_default())
}

/// The kernel's curve for a shape that a reader has placed.
pub(crate) fn build(shape: &Shape) -> Curve {
    let curve = shape.build().ok().and_then(|built| built.into_curve());
    curve.expect("the readers place only valid curves of the plane")
}

/// From the middle of a chord to its end.
pub(crate) fn half_chord([start, end]: &[Exact; 2]) -> Exact {
    [0, 1].map(|i| (&end[i] - &start[i]) * Rational::dyadic(Integer::ONE, -1))
}

/// The arc that runs counter-clockwise between two `ends` about `center`. `conjugate` turns a
/// radius by a quarter of the ellipse; a circle has none.
pub(crate) fn arc_about(
    center: Exact,
    ends: &[Exact; 2],
    conjugate: Option<impl FnOnce(&Exact) -> Exact>,
) -> Shape {
    let [from, to] = (ends.each_ref()).map(|end| [0, 1].map(|i| &end[i] - &center[i]));
    let ellipse = match conjugate {
        Some(turn) => EllipseForm::Conjugate {
            center,
            conjugate: [from.clone(), turn(&from)],
        },
        None if from.iter().any(Rational::is_zero) => {
            let radius = (&from[0] + &from[1]).abs();
            EllipseForm::Circle { center, radius }
        }
        None => EllipseForm::Major {
            center,
            major: from.clone(),
            ratio: Rational::ONE,
        },
    };
    Shape::Arc { ellipse, from, to }.map(|n| Number::from(n.clone()))
}

/// Exactly the same curve in a form with a centre, if it is an arc given by its ends.
pub(crate) fn with_center(shape: &Shape) -> Option<Shape> {
    let Shape::ArcByEnds(form) = shape else {
        return None;
    };
    let (mut ends, forwards, oval) = match form.map(|n| n.rounded().unwrap_or_default()) {
        ArcForm::Bulge { ends, bulge } => (ends, bulge > 0.0, None),
        ArcForm::Svg {
            ends,
            radii: [a, b],
            degrees,
            sweep,
            ..
        } => (ends, sweep, (a != b).then_some(([a, b], degrees))),
        _ => return None,
    };
    if !forwards {
        ends.reverse();
    }
    let conjugate = oval.map(|(radii, degrees)| move |p: &Exact| conjugate(p, radii, degrees));
    let center = form.build().ok()?.ellipse().center_exact();
    Some(arc_about(center, &ends.map(exactly), conjugate))
}

/// The radius that is conjugate to `p`, on its left. With the semi-axes u and v, x u + y v
/// becomes x v − y u.
fn conjugate(p: &Exact, radii: Vector, degrees: f64) -> Exact {
    let ([a, b], [cos, sin]) = (exactly(radii), exactly(direction_degrees(degrees)));
    let norm = (&cos * &cos + &sin * &sin) * &a * &b;
    let share = |top: Rational| top.checked_div(&norm).unwrap_or_default();
    let along = share((&p[0] * &sin - &p[1] * &cos) * &a * &a);
    let across = share((&p[0] * &cos + &p[1] * &sin) * &b * &b);
    [&along * &cos - &across * &sin, along * sin + across * cos]
}
