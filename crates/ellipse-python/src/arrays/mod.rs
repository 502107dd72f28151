//! The functions on arrays. The package allocates their results, in the broadcast shape.

mod rows;

use std::f64::consts::PI;
use std::sync::OnceLock;

use ellipse_kernel::{Curve, CurveIndex, Ellipse, Error, Points, Relation, batch};
use ellipsoid_kernel::Ellipsoid;
use numpy::{PyArray1, PyReadonlyArrayDyn, PyReadwriteArrayDyn, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::refused;
use crate::threads::in_blocks;
use rows::{BLOCK, Manner, Row, Rows, each_pair};

type Doubles<'py> = PyReadonlyArrayDyn<'py, f64>;

/// The values of the package's `Relation`.
pub const RELATIONS: [Relation; 8] = [
    Relation::Separated,
    Relation::TouchingOutside,
    Relation::Overlapping,
    Relation::AContainsB,
    Relation::AContainsBTouching,
    Relation::BContainsA,
    Relation::BContainsATouching,
    Relation::Equal,
];

/// -1 stands for a bad row.
pub fn code(relation: Option<Relation>) -> i8 {
    (RELATIONS.iter().position(|&known| Some(known) == relation)).map_or(-1, |code| code as i8)
}

fn is_solid(rows: &Doubles<'_>) -> bool {
    rows.shape().last() == Some(&Ellipsoid::WIDTH)
}

/// Fills the common points, their count and their multiplicities.
#[pyfunction]
pub fn points(
    a: Doubles<'_>,
    b: Doubles<'_>,
    manner: Manner,
    mut points: PyReadwriteArrayDyn<'_, f64>,
    mut count: PyReadwriteArrayDyn<'_, i8>,
    mut multiplicity: PyReadwriteArrayDyn<'_, i8>,
) -> PyResult<()> {
    let shape = count.shape().to_vec();
    let outputs = (points
        .as_slice_mut()?
        .as_chunks_mut::<8>()
        .0
        .chunks_mut(BLOCK))
    .zip(count.as_slice_mut()?.chunks_mut(BLOCK))
    .zip(
        multiplicity
            .as_slice_mut()?
            .as_chunks_mut::<4>()
            .0
            .chunks_mut(BLOCK),
    );
    each_pair(
        [&a, &b],
        &shape,
        manner,
        outputs,
        batch::intersect,
        |output, i, found: Option<Points>| {
            let ((points, count), multiplicity) = output;
            (points[i], multiplicity[i]) = ([f64::NAN; 8], [0; 4]);
            count[i] = found.map_or(-1, |found| found.len() as i8);
            for (k, point) in found.iter().flatten().enumerate() {
                [points[i][2 * k], points[i][2 * k + 1]] = point.coordinates();
                multiplicity[i][k] = point.multiplicity() as i8;
            }
        },
    )
}

/// Fills the codes of the relations.
#[pyfunction]
pub fn relations(
    a: Doubles<'_>,
    b: Doubles<'_>,
    manner: Manner,
    mut out: PyReadwriteArrayDyn<'_, i8>,
) -> PyResult<()> {
    let (shape, outputs) = (out.shape().to_vec(), out.as_slice_mut()?.chunks_mut(BLOCK));
    let store = |codes: &mut &mut [i8], i: usize, relation| codes[i] = code(relation);
    let all = |relations: Vec<Relation>| relations.into_iter().map(Ok).collect();
    if is_solid(&a) {
        let answer = |pairs: &[_]| all(ellipsoid_kernel::batch::relation(pairs));
        each_pair([&a, &b], &shape, manner, outputs, answer, store)
    } else {
        each_pair(
            [&a, &b],
            &shape,
            manner,
            outputs,
            |pairs| all(batch::relation(pairs)),
            store,
        )
    }
}

/// Fills the measure of this name.
#[pyfunction]
pub fn measure(
    name: &str,
    a: Doubles<'_>,
    b: Doubles<'_>,
    manner: Manner,
    out: PyReadwriteArrayDyn<'_, f64>,
) -> PyResult<()> {
    fn fill<S: Row>(
        rows: [&Doubles<'_>; 2],
        manner: Manner,
        mut out: PyReadwriteArrayDyn<'_, f64>,
        measure: fn(&S, &S) -> Result<f64, Error>,
    ) -> PyResult<()> {
        let (shape, outputs) = (out.shape().to_vec(), out.as_slice_mut()?.chunks_mut(BLOCK));
        let answer = |pairs: &[(S, S)]| pairs.iter().map(|(a, b)| measure(a, b)).collect();
        each_pair(rows, &shape, manner, outputs, answer, |values, i, value| {
            values[i] = value.unwrap_or(f64::NAN);
        })
    }

    let planar = match name {
        "distance" | "solid_distance" if is_solid(&a) => {
            return fill([&a, &b], manner, out, |a: &Ellipsoid, b| {
                Ok(a.distance(b)?.value())
            });
        }
        "distance" => |a: &Ellipse, b: &Ellipse| {
            Ok(Curve::from(a.clone()).distance(&b.clone().into())?.value())
        },
        "solid_distance" => |a: &Ellipse, b: &Ellipse| match a.relation(b) {
            Relation::Separated => Ok(a.distance(b)?.value()),
            _ => Ok(0.0),
        },
        "common_area" => Ellipse::common_area,
        "iou" => iou,
        _ => return Err(refused(format!("there is no measure {name}"))),
    };
    fill([&a, &b], manner, out, planar)
}

/// The common area is within 10⁻¹² of the smaller ellipse's, and the union is at least the larger's.
fn iou(a: &Ellipse, b: &Ellipse) -> Result<f64, Error> {
    let [first, second] = [a.radii()?, b.radii()?].map(|[major, minor]| PI * (major * minor));
    if !(first + second).is_normal() {
        return Err(Error::Overflow);
    }
    let common = a.common_area(b)?.min(first).min(second);
    Ok(common / (first.max(second) + (first.min(second) - common)))
}

/// The positions i < j of the ellipses whose interiors meet, in order and flattened. With a `split`,
/// only those with i < split ≤ j.
#[pyfunction]
pub fn overlapping_pairs<'py>(
    a: Doubles<'py>,
    b: Option<Doubles<'py>>,
    manner: Manner,
) -> PyResult<Bound<'py, PyArray1<isize>>> {
    let py = a.py();
    let mut ellipses = Rows::new("a", &a, Ellipse::WIDTH)?.build_all::<Ellipse>(py, manner)?;
    let (own, start) = (ellipses.len(), if b.is_some() { ellipses.len() } else { 0 });
    if let Some(b) = &b {
        ellipses.extend(Rows::new("b", b, Ellipse::WIDTH)?.build_all(py, manner)?);
    }
    let (rows, ellipses): (Vec<_>, Vec<_>) = (0..)
        .zip(ellipses)
        .filter_map(|(row, e)| Some((row, e?)))
        .unzip();
    let curves = Vec::from_iter(ellipses.iter().cloned().map(Curve::from));
    // The boxes of nested ellipses meet, so those are candidates too.
    let index = py
        .detach(|| CurveIndex::new(&curves, 0.0))
        .map_err(refused)?;
    let found = vec![OnceLock::new(); rows.partition_point(|&row| row < own)];
    in_blocks(py, manner.threads, found.iter().enumerate(), |(i, slot)| {
        let mut others = index.candidates(i);
        others.retain(|&j| {
            let is_apart = || {
                matches!(
                    ellipses[i].relation(&ellipses[j]),
                    Relation::Separated | Relation::TouchingOutside
                )
            };
            rows[j] >= start && !is_apart()
        });
        slot.get_or_init(|| others);
        Ok(())
    })?;
    let rows = &rows;
    let pairs = found.iter().enumerate().flat_map(|(i, others)| {
        (others.get().into_iter().flatten()).flat_map(move |&j| [rows[i], rows[j] - start])
    });
    Ok(PyArray1::from_iter(py, pairs.map(|row| row as isize)))
}

/// Fills rows of ellipses from rows of a centre, a matrix and a number of sigmas.
#[pyfunction]
pub fn rows_of_covariances(
    given: Doubles<'_>,
    manner: Manner,
    mut out: PyReadwriteArrayDyn<'_, f64>,
) -> PyResult<()> {
    let rows = Rows::new("covariance", &given, 7)?;
    let convert = |x: &[f64]| {
        let ellipse = Ellipse::from_covariance([x[0], x[1]], [[x[2], x[3]], [x[4], x[5]]], x[6])?;
        let ([a, b], [[cos, sin], _]) = (ellipse.radii()?, ellipse.axes());
        Ok([x[0], x[1], a, b, sin.atan2(cos)])
    };
    let blocks = out.as_slice_mut()?.as_chunks_mut::<5>().0.chunks_mut(BLOCK);
    in_blocks(
        given.py(),
        manner.threads,
        blocks.enumerate(),
        |(block, out)| {
            for (index, row) in (block * BLOCK..).zip(out) {
                *row = rows
                    .get(index, 7, manner, convert)?
                    .unwrap_or([f64::NAN; 5]);
            }
            Ok(())
        },
    )
}
