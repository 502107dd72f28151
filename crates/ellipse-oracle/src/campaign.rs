//! Grading a subject over the families.

use std::io;
use std::ops::ControlFlow;
use std::process::Command;
use std::time::{Duration, Instant};

use crate::report::Settings;
use crate::shrink::shrink_in_rounds;
use crate::subject::{Closure, Program, Subject};
use crate::{Answer, Case, Family, FamilyReport, Finding, Grade, PlainEllipse, Report};

/// The rest of a family is skipped after this many hangs, or this many cases in a row on which
/// the subject crashed or wrote garbage.
const MOST_HANGS: usize = 3;
const MOST_LOST_IN_A_ROW: usize = 20;

/// Which cases a subject is graded on, and how strictly.
///
/// ```
/// use ellipse_oracle::{Campaign, Family, Grade};
///
/// let never_meet = |_, _| Vec::<[f64; 2]>::new();
/// let report = Campaign::new().families([Family::Generic]).count(20).grade_ellipses(never_meet);
/// assert!(report.bugs() > 0 && report.bugs() == report.count(Grade::WrongCount));
/// println!("{report}");
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Campaign {
    families: Vec<Family>,
    count: usize,
    seed: u64,
    tolerance: f64,
    shrinking: bool,
}

impl Default for Campaign {
    fn default() -> Self {
        Self {
            families: Family::STANDARD.into(),
            count: 200,
            seed: 1,
            tolerance: 1e-6,
            shrinking: true,
        }
    }
}

impl Campaign {
    /// 200 cases of each of [`Family::STANDARD`] from seed 1, with a tolerance of 1e-6 and with
    /// shrinking.
    pub fn new() -> Self {
        Self::default()
    }

    /// Only these families.
    pub fn families(self, families: impl IntoIterator<Item = Family>) -> Self {
        Self {
            families: families.into_iter().collect(),
            ..self
        }
    }

    /// This many cases of each family.
    pub fn count(self, count: usize) -> Self {
        Self { count, ..self }
    }

    /// The cases of this seed.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// A point that is off by more than this fraction of the case's largest radius is a failure.
    /// For two straight curves the distance between their two points takes its place.
    pub fn tolerance(self, tolerance: f64) -> Self {
        Self { tolerance, ..self }
    }

    /// Whether the worst failure of each family is shrunk.
    pub fn shrinking(self, shrinking: bool) -> Self {
        Self { shrinking, ..self }
    }

    /// Grades a function of two ellipses on the cases that are such pairs. A panic is a crash.
    pub fn grade_ellipses<A: Into<Answer>>(
        &self,
        mut subject: impl FnMut(PlainEllipse, PlainEllipse) -> A,
    ) -> Report {
        self.grade(|case| match *case {
            Case::Ellipses(a, b) => Some(subject(a, b)),
            _ => None,
        })
    }

    /// Grades a function of any case, which returns `None` for those that it does not take.
    pub fn grade<A: Into<Answer>>(&self, mut subject: impl FnMut(&Case) -> Option<A>) -> Report {
        self.run(
            &mut Closure(|case: &Case| subject(case).map(A::into)),
            "closure".into(),
        )
    }

    /// Grades a program that reads queries and writes answers as `ellipse query` does. It is
    /// started many times, and `timeout` is how long it may take to start and answer one query.
    ///
    /// # Errors
    /// If the program cannot be started.
    pub fn grade_command(&self, command: Command, timeout: Duration) -> io::Result<Report> {
        let words = std::iter::once(command.get_program()).chain(command.get_args());
        let name = words
            .map(|word| word.to_string_lossy())
            .collect::<Vec<_>>()
            .join(" ");
        let mut program = Program::new(command, timeout);
        let mut report = self.run(&mut program, name);
        report.incidents = program.finish()?;
        Ok(report)
    }

    fn run(&self, subject: &mut dyn Subject, name: String) -> Report {
        let mut families: Vec<_> = self
            .families
            .iter()
            .map(|&family| self.run_family(subject, family))
            .collect();
        subject.start_shrinking();
        for family in &mut families {
            let failure = family
                .worst()
                .filter(|worst| worst.grade().is_failure())
                .cloned();
            family.smallest_failure = failure.map(|failure| {
                if self.shrinking {
                    self.shrunk(subject, failure)
                } else {
                    failure
                }
            });
        }
        let settings = Settings {
            count: self.count,
            seed: self.seed,
            tolerance: self.tolerance,
        };
        Report::new(name, settings, families)
    }

    fn run_family(&self, subject: &mut dyn Subject, family: Family) -> FamilyReport {
        let (mut report, mut lost_in_a_row) = (FamilyReport::new(family, self.count), 0);
        let cases = &mut family.cases(self.seed).take(self.count);
        subject.ask(
            &format!("{family}-{}", self.seed),
            cases,
            &mut |case, reply| {
                if let Some(finding) = Finding::new(case, reply, self.tolerance) {
                    lost_in_a_row = if finding.grade() >= Grade::Garbage {
                        lost_in_a_row + 1
                    } else {
                        0
                    };
                    report.add(finding);
                }
                stop_if(
                    report.count(Grade::Hung) >= MOST_HANGS || lost_in_a_row >= MOST_LOST_IN_A_ROW,
                )
            },
        );
        report
    }

    /// The failure keeps its grade, and a plain bug never turns into an ill-conditioned miss.
    fn shrunk(&self, subject: &mut dyn Subject, mut smallest: Finding) -> Finding {
        let (began, limit) = (Instant::now(), subject.shrinking_time());
        let kind = |finding: &Finding| (finding.grade(), finding.is_ill_conditioned());
        shrink_in_rounds(*smallest.case(), |variants| {
            let mut found = None;
            if began.elapsed() < limit {
                subject.ask(
                    "shrinking",
                    &mut variants.iter().copied(),
                    &mut |case, reply| {
                        found = Finding::new(case, reply, self.tolerance)
                            .filter(|new| kind(new) == kind(&smallest));
                        stop_if(found.is_some() || began.elapsed() >= limit)
                    },
                );
            }
            smallest = found?;
            Some(*smallest.case())
        });
        smallest
    }
}

fn stop_if(condition: bool) -> ControlFlow<()> {
    if condition {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}
