//! The `points` of an answer, in any dimension, with what `--digits` and `--explain` add.

use ellipse_kernel::shared::Locate;
use ellipse_kernel::{Error, ExactPoint, Point, RealAlgebraic, Stage};

use super::Options;
use crate::json::Object;
use crate::{Cause, MAX_DIGITS, QueryError};

const AXES: [&str; 3] = ["x", "y", "z"];

/// Writes the exact `points`, and if asked the `stage` that would have decided them.
pub(super) fn write_explained<const N: usize>(
    points: &[ExactPoint<N>],
    stage: impl FnOnce() -> Stage,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    write_exact(points, options, out)?;
    if options.explain {
        let stage = if options.exact { Stage::Exact } else { stage() };
        out.field("stage", stage.name());
    }
    Ok(())
}

/// The error for a point that has no doubles.
pub(super) fn unrepresentable(error: Error) -> QueryError {
    QueryError::at("points", error)
}

pub(super) fn write_rounded<const N: usize>(points: &[Point<N>], out: &mut Object<'_>) {
    out.objects("points", points, write_point);
}

fn write_exact<const N: usize>(
    points: &[ExactPoint<N>],
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    check_digits(options)?;
    let rounded = points.iter().map(|exact| Ok((exact.rounded()?, exact)));
    let mut points = rounded
        .collect::<Result<Vec<_>, _>>()
        .map_err(unrepresentable)?;
    let key = |point: &Point<N>| (point.coordinates(), point.multiplicity());
    points.sort_by(|(p, _), (q, _)| key(p).partial_cmp(&key(q)).expect("no coordinate is NaN"));
    out.objects("points", &points, |out, (rounded, exact)| {
        write_point(out, rounded);
        write_details(exact, options, out);
    });
    Ok(())
}

pub(crate) fn write_point<const N: usize>(out: &mut Object<'_>, point: &Point<N>) {
    write_coordinates(out, &point.coordinates());
    out.field("multiplicity", point.multiplicity());
}

pub(super) fn write_coordinates(out: &mut Object<'_>, coordinates: &[f64]) {
    for (axis, coordinate) in AXES.into_iter().zip(coordinates) {
        out.field(axis, coordinate);
    }
}

pub(super) fn check_digits(options: &Options) -> Result<(), QueryError> {
    match options.digits.map(usize::from) > Some(MAX_DIGITS) {
        true => Err(QueryError::at("digits", Cause::TooManyDigits)),
        false => Ok(()),
    }
}

pub(super) fn write_details<const N: usize>(
    point: &ExactPoint<N>,
    options: &Options,
    out: &mut Object<'_>,
) {
    if let Some(digits) = options.digits {
        out.object("digits", |out| {
            for (axis, decimal) in AXES.into_iter().zip(point.to_decimal(digits)) {
                out.field(axis, decimal);
            }
        });
    }
    if options.explain {
        out.object("exact", |out| {
            for (axis, coordinate) in AXES.into_iter().zip(point.coordinates()) {
                out.object(axis, |out| write_algebraic(&coordinate, out));
            }
        });
    }
}

/// The numbers are strings, since most JSON readers would round them otherwise.
fn write_algebraic(number: &RealAlgebraic, out: &mut Object<'_>) {
    let coefficients = number.polynomial().coefficients().iter();
    out.field(
        "polynomial",
        coefficients.map(ToString::to_string).collect::<Vec<_>>(),
    );
    let (low, high) = number.interval();
    out.field("interval", [low.to_string(), high.to_string()]);
}
