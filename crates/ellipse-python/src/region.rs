//! Regions.

use ellipse_region::{Edge, Error, Fill, Join, Loop, OpenEnd, Operation, Outline};
use pyo3::prelude::*;

use crate::arrays::code;
use crate::number::{Numbers, affine};
use crate::refused;
use crate::shape::{Shape, curves};
use crate::threads::in_pool;

/// The most vertices that flattening gives.
const MAX_VERTICES: f64 = 1e7;

type Point = [f64; 2];

#[pyclass(frozen, module = "ellipse_kernel._native")]
pub struct Region(pub ellipse_region::Region);

/// Makes a region without the interpreter's lock.
fn made(
    py: Python<'_>,
    make: impl FnOnce() -> Result<ellipse_region::Region, Error> + Send + 'static,
) -> PyResult<Region> {
    in_pool(py, make)?.map(Region).map_err(refused)
}

/// The warning about ends that nothing joins, if there are any.
pub fn left_open(ends: &[OpenEnd], name_of: impl Fn(usize) -> String) -> Option<String> {
    let (count, first) = (ends.len(), ends.first()?);
    let (name, [x, y]) = (name_of(first.curve()), first.point());
    Some(format!(
        "{count} open ends bound nothing, the first of {name} at ({x}, {y})"
    ))
}

fn named<T: Copy>(
    what: &str,
    name: &str,
    choices: &[T],
    name_of: fn(T) -> &'static str,
) -> PyResult<T> {
    choices
        .iter()
        .copied()
        .find(|&choice| name_of(choice) == name)
        .ok_or_else(|| {
            let names = Vec::from_iter(choices.iter().map(|&choice| name_of(choice)));
            refused(format!(
                "{what} must be one of {}, not {name:?}",
                names.join(", ")
            ))
        })
}

fn fill_named(name: &str) -> PyResult<Fill> {
    named("fill", name, Fill::ALL, Fill::name)
}

#[pymethods]
impl Region {
    #[staticmethod]
    fn from_curves(py: Python<'_>, shapes: Vec<PyRef<'_, Shape>>, fill: &str) -> PyResult<Self> {
        let (curves, fill) = (curves(&shapes)?, fill_named(fill)?);
        made(py, move || {
            ellipse_region::Region::from_curves(&curves, fill)
        })
    }

    /// With a warning if ends stay open.
    #[staticmethod]
    fn from_outline(
        py: Python<'_>,
        shapes: Vec<PyRef<'_, Shape>>,
        tolerance: f64,
    ) -> PyResult<(Self, Vec<String>)> {
        let curves = curves(&shapes)?;
        let chain = move || {
            let outline = Outline::new(&curves, tolerance)?;
            let open = left_open(outline.open_ends(), |curve| format!("curve {curve}"));
            Ok::<_, Error>((Self(outline.to_region()?), Vec::from_iter(open)))
        };
        in_pool(py, chain)?.map_err(refused)
    }

    #[staticmethod]
    fn from_bulges(py: Python<'_>, loops: Vec<Vec<Numbers<3>>>, fill: &str) -> PyResult<Self> {
        let loops = loops
            .into_iter()
            .map(|ring| Vec::from_iter(ring.into_iter().map(|vertex| vertex.0)));
        let fill = fill_named(fill)?;
        made(py, move || ellipse_region::Region::from_bulges(loops, fill))
    }

    #[staticmethod]
    fn from_svg_path(
        py: Python<'_>,
        data: String,
        fill: &str,
        tolerance: Option<f64>,
    ) -> PyResult<Self> {
        let fill = fill_named(fill)?;
        made(py, move || match tolerance {
            Some(tolerance) => ellipse_region::Region::from_svg_path_within(&data, fill, tolerance),
            None => ellipse_region::Region::from_svg_path(&data, fill),
        })
    }

    #[staticmethod]
    fn from_json(py: Python<'_>, text: String) -> PyResult<Self> {
        in_pool(py, move || serde_json::from_str(&text))?
            .map(Self)
            .map_err(refused)
    }

    #[staticmethod]
    fn combine(
        py: Python<'_>,
        operation: &str,
        operands: Vec<PyRef<'_, Self>>,
        tolerance: Option<f64>,
    ) -> PyResult<Self> {
        let operation = named("the operation", operation, Operation::ALL, Operation::name)?;
        let operands = Vec::from_iter(operands.iter().map(|operand| operand.0.clone()));
        made(py, move || match tolerance {
            Some(tolerance) => {
                ellipse_region::Region::combine_within(operation, &operands, tolerance)
            }
            None => ellipse_region::Region::combine(operation, &operands),
        })
    }

    fn offset(&self, py: Python<'_>, by: f64, join: &str, tolerance: f64) -> PyResult<Self> {
        let join = named("join", join, Join::ALL, Join::name)?;
        let region = self.0.clone();
        made(py, move || region.offset_with(by, join, tolerance))
    }

    fn transformed(&self, rows: &Bound<'_, PyAny>) -> PyResult<Self> {
        let (region, map) = (self.0.clone(), affine::<2, 3>(rows)?);
        made(rows.py(), move || region.transformed(&map))
    }

    fn relation(&self, py: Python<'_>, other: &Self) -> PyResult<i8> {
        let (a, b) = (self.0.clone(), other.0.clone());
        Ok(code(Some(
            in_pool(py, move || a.relation(&b))?.map_err(refused)?,
        )))
    }

    fn locate(&self, point: Numbers<2>) -> PyResult<&'static str> {
        Ok(self.0.locate(point.0).map_err(refused)?.name())
    }

    fn area(&self) -> f64 {
        self.0.area()
    }

    fn perimeter(&self) -> f64 {
        self.0.perimeter()
    }

    fn centroid(&self) -> Option<Point> {
        self.0.centroid()
    }

    fn bounding_box(&self) -> Option<[Point; 2]> {
        self.0.bounding_box()
    }

    /// Of components, and of holes.
    fn counts(&self) -> (usize, usize) {
        (self.0.component_count(), self.0.hole_count())
    }

    fn components(&self) -> Vec<Self> {
        self.0.components().map(Self).collect()
    }

    /// Of each edge the kind, the ends, the sweep, and the whole ellipse if it is curved.
    #[expect(clippy::type_complexity, reason = "the package names the parts")]
    fn loops(&self) -> PyResult<Vec<Vec<(&'static str, Point, Point, f64, Option<Shape>)>>> {
        let described = |edge: Edge| {
            let whole = edge
                .ellipse()
                .map(|whole| Shape::try_from(ellipse_kernel::Curve::from(whole)));
            Ok((
                edge.kind().name(),
                edge.start(),
                edge.end(),
                edge.sweep(),
                whole.transpose()?,
            ))
        };
        (self
            .0
            .loops()
            .map(|ring| ring.edges().map(described).collect()))
        .collect()
    }

    /// Closed rings within `tolerance` of the loops, each with whether it is a hole.
    fn flattened(&self, tolerance: f64) -> PyResult<Vec<(bool, Vec<Point>)>> {
        if !(tolerance > 0.0 && tolerance.is_finite()) {
            return Err(refused("the tolerance must be positive"));
        }
        // Over a step s of the parameter the chord is within s² / 8 of the major radius.
        let steps = |edge: Edge| {
            edge.conjugate().map_or(1.0, |[_, u, v]| {
                let step = (8.0 * tolerance / u[0].hypot(u[1]).hypot(v[0].hypot(v[1]))).sqrt();
                (edge.sweep().abs() / step.min(1.0)).ceil().max(2.0)
            })
        };
        if self.0.loops().flat_map(Loop::edges).map(steps).sum::<f64>() > MAX_VERTICES {
            return Err(refused("the tolerance needs more than 10,000,000 vertices"));
        }
        let ring = |ring: Loop| {
            let mut points = Vec::new();
            for (edge, count) in ring.edges().map(|edge| (edge, steps(edge))) {
                points.extend((0..count as u32).map(|i| edge.point_at(f64::from(i) / count)));
            }
            points.extend(points.first().copied());
            (ring.is_hole(), points)
        };
        Ok(self.0.loops().map(ring).collect())
    }

    fn to_bulges(&self) -> PyResult<Vec<Vec<[f64; 3]>>> {
        self.0.to_bulges().map_err(refused)
    }

    fn to_svg_path(&self) -> String {
        self.0.to_svg_path()
    }

    fn to_json(&self) -> PyResult<String> {
        serde_json::to_string(&self.0).map_err(refused)
    }
}
