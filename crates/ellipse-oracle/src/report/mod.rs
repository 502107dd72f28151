//! The results of a campaign, and the forms in which they are written.

mod html;
mod json;
mod picture;
mod table;
mod text;

use crate::subject::Incidents;
use crate::{Family, Finding, Grade};

/// How a subject did on one family.
#[derive(Clone, Debug)]
pub struct FamilyReport {
    family: Family,
    cases: usize,
    counts: [usize; Grade::ALL.len()],
    ill_conditioned: usize,
    /// For each answer with points that could be matched: ulps, and distance over largest radius.
    errors: Vec<(u64, f64)>,
    worst: Option<Finding>,
    pub(crate) smallest_failure: Option<Finding>,
}

impl FamilyReport {
    /// Every case counts as skipped until it is added.
    pub(crate) fn new(family: Family, cases: usize) -> Self {
        let mut counts = [0; Grade::ALL.len()];
        counts[Grade::Skipped as usize] = cases;
        Self {
            family,
            cases,
            counts,
            ill_conditioned: 0,
            errors: Vec::new(),
            worst: None,
            smallest_failure: None,
        }
    }

    pub(crate) fn add(&mut self, finding: Finding) {
        self.counts[Grade::Skipped as usize] -= 1;
        self.counts[finding.grade() as usize] += 1;
        self.ill_conditioned += usize::from(finding.is_ill_conditioned());
        let ulps = finding.judgement().and_then(|judgement| judgement.ulps());
        self.errors.extend(ulps.zip(finding.relative_error()));
        if finding.grade() > Grade::Exact
            && self
                .worst
                .as_ref()
                .is_none_or(|worst| finding.is_worse_than(worst))
        {
            self.worst = Some(finding);
        }
    }

    /// The family.
    pub fn family(&self) -> Family {
        self.family
    }

    /// How many cases got this grade.
    pub fn count(&self, grade: Grade) -> usize {
        self.counts[grade as usize]
    }

    /// How many cases failed, ill-conditioned ones included.
    pub fn failures(&self) -> usize {
        Grade::ALL
            .iter()
            .filter(|grade| grade.is_failure())
            .map(|&grade| self.count(grade))
            .sum()
    }

    /// How many of the failures a few ulps on the input do not account for.
    pub fn bugs(&self) -> usize {
        self.failures() - self.ill_conditioned
    }

    /// The gravest failure, a plain bug if there is one; without failures, the largest error.
    pub fn worst(&self) -> Option<&Finding> {
        self.worst.as_ref()
    }

    /// The gravest failure after shrinking.
    pub fn smallest_failure(&self) -> Option<&Finding> {
        self.smallest_failure.as_ref()
    }

    fn is_unsupported(&self) -> bool {
        self.count(Grade::Unsupported) == self.cases
    }

    fn median_ulps(&self) -> Option<u64> {
        let mut ulps: Vec<_> = self.errors.iter().map(|error| error.0).collect();
        let middle = ulps.len().checked_sub(1)? / 2;
        Some(*ulps.select_nth_unstable(middle).1)
    }

    fn largest_error(&self) -> Option<f64> {
        self.errors.iter().map(|error| error.1).reduce(f64::max)
    }

    /// How many errors are zero, at most 1e-16, at most 1e-15 and so on to 1e-1, and larger.
    fn histogram(&self) -> [usize; BINS] {
        let mut bins = [0; BINS];
        for &(ulps, error) in &self.errors {
            let decade =
                (libm::log10(error).ceil() + (BINS - 1) as f64).clamp(1.0, (BINS - 1) as f64);
            bins[if ulps == 0 { 0 } else { decade as usize }] += 1;
        }
        bins
    }
}

const BINS: usize = 18;

fn bin_label(bin: usize) -> String {
    match BINS - 1 - bin {
        _ if bin == 0 => "exact".into(),
        0 => "> 1e-1".into(),
        decade => format!("≤ 1e-{decade}"),
    }
}

/// What a report states of its campaign.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub count: usize,
    pub seed: u64,
    pub tolerance: f64,
}

/// How a subject did in a [`Campaign`](crate::Campaign). It displays as a table with a row for each family,
/// followed by each family's smallest failing case.
#[derive(Clone, Debug)]
pub struct Report {
    subject: String,
    settings: Settings,
    families: Vec<FamilyReport>,
    pub(crate) incidents: Incidents,
}

impl Report {
    pub(crate) fn new(subject: String, settings: Settings, families: Vec<FamilyReport>) -> Self {
        Self {
            subject,
            settings,
            families,
            incidents: Incidents::default(),
        }
    }

    /// The results family by family.
    pub fn families(&self) -> &[FamilyReport] {
        &self.families
    }

    /// How many cases got this grade.
    pub fn count(&self, grade: Grade) -> usize {
        self.families.iter().map(|family| family.count(grade)).sum()
    }

    /// How many cases failed, ill-conditioned ones included.
    pub fn failures(&self) -> usize {
        self.families.iter().map(FamilyReport::failures).sum()
    }

    /// How many of the failures a few ulps on the input do not account for.
    pub fn bugs(&self) -> usize {
        self.families.iter().map(FamilyReport::bugs).sum()
    }

    /// Whether something was answered, nothing failed, and no run of a program broke off.
    pub fn passed(&self) -> bool {
        self.right() > 0 && self.failures() == 0 && self.incidents.broken_runs == 0
    }

    fn right(&self) -> usize {
        self.count(Grade::Exact) + self.count(Grade::Inexact)
    }

    /// The families of which the subject took anything.
    fn graded(&self) -> impl Iterator<Item = &FamilyReport> {
        self.families
            .iter()
            .filter(|family| !family.is_unsupported())
    }
}
