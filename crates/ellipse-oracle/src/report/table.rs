//! The cells and sentences that the text and HTML reports share.

use super::{FamilyReport, Report};
use crate::Grade;

impl Report {
    /// The headings and a row for each family. Grades that never occurred get no column.
    pub(super) fn table(&self) -> Vec<Vec<String>> {
        let occurs = |&grade: &Grade| self.graded().any(|family| family.count(grade) > 0);
        let grades: Vec<_> = Grade::ALL.into_iter().filter(occurs).collect();
        let names = grades.iter().map(|grade| grade.name());
        let last = ["ill_conditioned", "bugs", "median_ulps", "max_error"];
        let headings = ["family", "cases"]
            .into_iter()
            .chain(names)
            .chain(last)
            .map(String::from);
        let row = |family: &FamilyReport| {
            let counts = grades.iter().map(|&grade| family.count(grade));
            let counts = [family.cases]
                .into_iter()
                .chain(counts)
                .chain([family.ill_conditioned, family.bugs()]);
            let errors = [
                family.median_ulps().map(|ulps| {
                    if ulps < 100_000 {
                        ulps.to_string()
                    } else {
                        format!("{ulps:.0e}")
                    }
                }),
                family.largest_error().map(|error| {
                    if error == 0.0 {
                        "0".into()
                    } else {
                        format!("{error:.0e}")
                    }
                }),
            ];
            (std::iter::once(family.family.to_string()))
                .chain(counts.map(|count| count.to_string()))
                .chain(errors.map(|cell| cell.unwrap_or("-".into())))
                .collect()
        };
        std::iter::once(headings.collect())
            .chain(self.graded().map(row))
            .collect()
    }

    /// The totals, then whatever else a reader of the table needs to know.
    pub(super) fn remarks(&self) -> Vec<String> {
        let (failures, bugs, tolerance) = (self.failures(), self.bugs(), self.settings.tolerance);
        let mut remarks = vec![
            format!(
                "{} right and {failures} failed: {} ill-conditioned, {bugs} plain bugs.",
                self.right(),
                failures - bugs
            ),
            format!(
                "A failure is ill-conditioned if a few ulps on the input account for it. \
                 Errors are distances over the largest radius; far_off is above {tolerance:e}."
            ),
        ];
        let unsupported = self
            .families
            .iter()
            .filter(|family| family.is_unsupported());
        let unsupported: Vec<_> = unsupported.map(|family| family.family.name()).collect();
        if !unsupported.is_empty() {
            remarks.push(format!("Not supported: {}.", unsupported.join(", ")));
        }
        let incidents = &self.incidents;
        let how = incidents.first_break.as_deref().unwrap_or_default();
        let counted = [
            (
                self.count(Grade::Skipped),
                "Cases skipped after repeated hangs, crashes or garbage".into(),
            ),
            (
                incidents.stray_lines,
                "Lines of output that answered no query".into(),
            ),
            (
                incidents.broken_runs,
                format!("Runs that crashed or lost answers, with no one query to blame ({how})"),
            ),
            (
                incidents.stalled_runs,
                "Runs that stalled and were restarted with fewer queries".into(),
            ),
        ];
        let occurred = counted.into_iter().filter(|(count, _)| *count > 0);
        remarks.extend(occurred.map(|(count, what): (_, String)| format!("{what}: {count}.")));
        remarks
    }
}
