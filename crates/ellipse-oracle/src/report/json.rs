//! The report for programs.

use serde_json::{Map, Value, json};

use super::{BINS, FamilyReport, Report, bin_label};
use crate::{Finding, Grade, Judgement};

impl Report {
    /// Everything in the report as one JSON object. Each finding in it is also a line for
    /// `ellipse query` and, if the subject answered, for `ellipse check`.
    pub fn to_json(&self) -> String {
        let report = json!({
            "subject": self.subject,
            "seed": self.settings.seed,
            "count": self.settings.count,
            "tolerance": self.settings.tolerance,
            "passed": self.passed(),
            "failures": self.failures(),
            "bugs": self.bugs(),
            "incidents": self.incidents,
            "histogram_bins": (0..BINS).map(bin_label).collect::<Value>(),
            "families": self.families.iter().map(family).collect::<Value>(),
        });
        report.to_string()
    }
}

fn family(report: &FamilyReport) -> Value {
    let grades = Grade::ALL.map(|grade| (grade.name().into(), report.count(grade).into()));
    json!({
        "family": report.family.name(),
        "cases": report.cases,
        "grades": Map::from_iter(grades),
        "failures": report.failures(),
        "ill_conditioned": report.ill_conditioned,
        "bugs": report.bugs(),
        "median_ulps": report.median_ulps(),
        "max_error": report.largest_error(),
        "histogram": report.histogram(),
        "worst": report.worst().map(finding),
        "smallest_failure": report.smallest_failure().map(finding),
    })
}

fn finding(finding: &Finding) -> Value {
    let [a, b] = finding.case().shapes();
    json!({
        "a": a,
        "b": b,
        "want": finding.case().answer().ok(),
        "got": finding.got(),
        "grade": finding.grade().name(),
        "ill_conditioned": finding.is_ill_conditioned(),
        "ulps": finding.judgement().and_then(Judgement::ulps),
        "distance": finding.judgement().and_then(Judgement::distance),
        "message": finding.message,
    })
}
