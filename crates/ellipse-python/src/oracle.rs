//! Grading a Python function.

use std::panic::resume_unwind;

use ellipse_oracle::{Answer, Campaign, Case, Family, Grade};
use pyo3::exceptions::PyException;
use pyo3::prelude::*;

use crate::refused;

/// Failures, bugs, and the report as text, JSON and HTML.
type Report = (usize, usize, String, String, String);

/// `subject` takes two ellipses as centre, radii and axis, and gives its answer as JSON.
#[pyfunction]
pub fn grade(
    subject: &Bound<'_, PyAny>,
    families: Option<Vec<String>>,
    count: usize,
    seed: u64,
    tolerance: Option<f64>,
) -> PyResult<Report> {
    let mut campaign = Campaign::new().count(count).seed(seed);
    let is_of_ellipses = |family: &Family| matches!(family.case(seed, 0), Case::Ellipses(..));
    campaign = campaign.families(match families {
        Some(names) => {
            (names.iter().map(|name| name.parse().map_err(refused))).collect::<PyResult<_>>()?
        }
        None => Vec::from_iter(Family::ALL.iter().copied().filter(is_of_ellipses)),
    });
    if let Some(tolerance) = tolerance {
        ellipse_kernel::shared::check_tolerance(tolerance).map_err(refused)?;
        campaign = campaign.tolerance(tolerance);
    }
    let mut interruption = None;
    let report = campaign.grade(|case| {
        let (Case::Ellipses(a, b), None) = (case, &interruption) else {
            return None;
        };
        let rows = [a, b].map(|ellipse| [ellipse.center, ellipse.radii, ellipse.axis].concat());
        let reply = subject.call1((&rows[0], &rows[1]));
        match reply.and_then(|json| json.extract::<String>()?.parse::<Answer>().map_err(refused)) {
            Ok(answer) => Some(answer),
            // The campaign counts a panic as a crash. This way none is printed.
            Err(error) if error.is_instance_of::<PyException>(subject.py()) => {
                resume_unwind(Box::new(error.to_string()))
            }
            Err(error) => interruption.replace(error).and(None),
        }
    });
    if let Some(error) = interruption {
        return Err(error);
    } else if report.failures() + report.count(Grade::Exact) + report.count(Grade::Inexact) == 0 {
        return Err(refused("there is no pair of ellipses among these cases"));
    }
    Ok((
        report.failures(),
        report.bugs(),
        report.to_string(),
        report.to_json(),
        report.to_html(),
    ))
}
