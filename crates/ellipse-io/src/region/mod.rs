//! The lines of `ellipse region`: an expression, and what is said of its region.

mod error;
mod read;

use ellipse_kernel::shared::Locate;
use ellipse_kernel::{Ellipse, Number};
use ellipse_region::{Fill, Join, Operation, Path, Region};

pub use error::RegionError;
pub(crate) use read::parse;

use crate::json::Object;
use crate::{Cause, QueryError};

/// An expression for a region, and points to locate in it.
///
/// ```
/// use ellipse_io::{Numbers, Records};
///
/// let line = r#"{"region":{"xor":[{"center":[0,0],"radius":2},{"path":"M0 0H1V1Z"}]}}"#;
/// let record = Records::of_regions(line.as_bytes()).next().unwrap()?;
/// let region = record.region_query(Numbers::Nearest)?.evaluate(None)?;
/// assert_eq!(region.hole_count(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegionQuery {
    /// Each comes after its operands, so that nothing recurses however deep the expression is.
    steps: Vec<Step>,
    probes: Option<Vec<[Number; 2]>>,
}

#[derive(Clone, Debug)]
enum Step {
    Ellipse(Ellipse),
    Loops(Box<Path>, Fill),
    PathData(String, Fill),
    /// Of so many operands.
    Combine(Operation, usize),
    Offset(f64, Join),
}

impl Step {
    fn operand_count(&self) -> usize {
        match self {
            Self::Combine(_, count) => *count,
            Self::Offset(..) => 1,
            _ => 0,
        }
    }

    fn key(&self) -> Option<&'static str> {
        match self {
            Self::Ellipse(_) => None,
            Self::Loops(..) => Some("loops"),
            Self::PathData(..) => Some("path"),
            Self::Combine(operation, _) => Some(operation.name()),
            Self::Offset(..) => Some("offset"),
        }
    }

    fn apply(
        &self,
        operands: &[Region],
        tolerance: Option<f64>,
    ) -> Result<Region, ellipse_region::Error> {
        match (self, tolerance) {
            (Self::Ellipse(ellipse), _) => Region::from_ellipse(ellipse),
            (Self::Loops(path, fill), _) => Path::clone(path).fill(*fill),
            (Self::PathData(data, fill), None) => Region::from_svg_path(data, *fill),
            (Self::PathData(data, fill), Some(within)) => {
                Region::from_svg_path_within(data, *fill, within)
            }
            (Self::Combine(operation, _), None) => Region::combine(*operation, operands),
            (Self::Combine(operation, _), Some(within)) => {
                Region::combine_within(*operation, operands, within)
            }
            (Self::Offset(by, join), _) => {
                let within = tolerance.unwrap_or_default();
                operands[0].healed(within)?.offset_with(*by, *join, within)
            }
        }
    }
}

impl RegionQuery {
    /// The points to locate.
    pub fn probes(&self) -> &[[Number; 2]] {
        self.probes.as_deref().unwrap_or_default()
    }

    /// The region: exact, or healed within a positive `tolerance`.
    ///
    /// # Errors
    /// If path data is not valid, a limit is passed, or a Bézier or an offset has no tolerance.
    pub fn evaluate(&self, tolerance: Option<f64>) -> Result<Region, RegionError> {
        let tolerance = tolerance.filter(|&tolerance| tolerance != 0.0);
        let is_offset = |step: &Step| matches!(step, Step::Offset(..));
        if let (Some(step), None) = (self.steps.iter().position(is_offset), tolerance) {
            return Err(RegionError::NeedsTolerance {
                field: self.field(step),
            });
        }
        let mut stack = Vec::new();
        for (position, step) in self.steps.iter().enumerate() {
            let first = stack.len() - step.operand_count();
            let mut region = step.apply(&stack[first..], tolerance);
            if let (Some(within), [_] | [.., Step::Offset(..)]) = (tolerance, &self.steps[..])
                && position + 1 == self.steps.len()
            {
                region = region.and_then(|region| region.healed(within));
            }
            stack.truncate(first);
            stack.push(region.map_err(|error| match (self.field(position), error) {
                (field, ellipse_region::Error::Bezier) => RegionError::NeedsTolerance { field },
                (field, error) => RegionError::Region { field, error },
            })?);
        }
        Ok(stack.pop().unwrap_or_default())
    }

    /// The way to a step's value, such as `region.union[2].path`.
    fn field(&self, position: usize) -> String {
        let mut parts = Vec::from_iter(self.steps[position].key().map(str::to_owned));
        // How many values lie above it on the stack.
        let mut above = 0;
        for step in &self.steps[position + 1..] {
            let (count, key) = (step.operand_count(), step.key().unwrap_or_default());
            if count <= above {
                above = above + 1 - count;
                continue;
            }
            let index = count - 1 - std::mem::take(&mut above);
            parts.push(match step {
                Step::Offset(..) => key.to_owned(),
                _ => format!("{key}[{index}]"),
            });
        }
        parts.push("region".to_owned());
        parts.reverse();
        parts.join(".")
    }

    pub(crate) fn write(
        &self,
        tolerance: Option<f64>,
        out: &mut Object<'_>,
    ) -> Result<(), RegionError> {
        Ok(write(
            &self.evaluate(tolerance)?,
            self.probes.as_deref(),
            out,
        )?)
    }
}

/// The regions of the ellipses, loops and paths in the expression, as far as they can be made.
pub fn leaves_of(query: &RegionQuery, tolerance: Option<f64>) -> impl Iterator<Item = Region> {
    let tolerance = tolerance.filter(|&tolerance| tolerance != 0.0);
    let leaves =
        (query.steps.iter()).filter(|step| !matches!(step, Step::Combine(..) | Step::Offset(..)));
    leaves.filter_map(move |step| step.apply(&[], tolerance).ok())
}

/// The keys `area`, `perimeter`, `components`, `holes` and `path` as a JSON object, with no line break.
///
/// # Errors
/// If the area or the perimeter is beyond the range of `f64`.
pub fn region_answer(region: &Region) -> Result<String, QueryError> {
    let mut out = Vec::new();
    Object::write(&mut out, |object| write(region, None, object))?;
    Ok(String::from_utf8_lossy(&out).into_owned())
}

fn write(
    region: &Region,
    probes: Option<&[[Number; 2]]>,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let overflow = |key| QueryError::at(key, Cause::Geometry(ellipse_kernel::Error::Overflow));
    for (key, value) in [("area", region.area()), ("perimeter", region.perimeter())] {
        out.field(
            key,
            Some(value)
                .filter(|x| x.is_finite())
                .ok_or_else(|| overflow(key))?,
        );
    }
    out.field("components", region.component_count());
    out.field("holes", region.hole_count());
    if let Some(probes) = probes {
        let located = probes
            .iter()
            .map(|probe| Ok(region.locate(probe.clone())?.name()));
        let located: Result<Vec<_>, ellipse_region::Error> = located.collect();
        out.field("located", located.map_err(|_| overflow("probes"))?);
    }
    out.field("path", region.to_svg_path());
    Ok(())
}
