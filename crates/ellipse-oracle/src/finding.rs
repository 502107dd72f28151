//! What became of one case that was put to a subject.

use std::fmt;

use crate::subject::Reply;
use crate::{Answer, Case, Error, Grade, Judgement, Verdict};

/// A case with what the subject made of it. It displays ready to paste into a test.
#[derive(Clone, Debug)]
pub struct Finding {
    case: Case,
    grade: Grade,
    ill_conditioned: bool,
    judgement: Option<Judgement>,
    /// What happened in place of an answer.
    pub(crate) message: Option<String>,
}

impl Finding {
    /// Grades a reply; `None` if the case has no true answer.
    pub(crate) fn new(case: Case, reply: Reply, tolerance: f64) -> Option<Self> {
        let unanswered = |grade, message| Self {
            case,
            grade,
            ill_conditioned: false,
            judgement: None,
            message: Some(message),
        };
        let judgement = match reply {
            Reply::NoAnswer(grade, message) => return Some(unanswered(grade, message)),
            Reply::Answer(answer) => match case.judge(answer) {
                Ok(judgement) => judgement,
                Err(Error::Malformed(message)) => return Some(unanswered(Grade::Garbage, message)),
                Err(_) => return None,
            },
        };
        let distance = judgement.distance().unwrap_or(0.0);
        let grade = match judgement.verdict() {
            Verdict::Exact => Grade::Exact,
            Verdict::Inexact if distance / case.size() <= tolerance => Grade::Inexact,
            Verdict::Inexact => Grade::FarOff,
            Verdict::WrongCount => Grade::WrongCount,
            Verdict::WrongMultiplicity => Grade::WrongMultiplicity,
            Verdict::WrongRelation => Grade::WrongRelation,
        };
        let ill_conditioned = match grade {
            Grade::FarOff => judgement.is_error_accounted_for(),
            _ => judgement.is_ill_conditioned(),
        };
        Some(Self {
            case,
            grade,
            ill_conditioned,
            judgement: Some(judgement),
            message: None,
        })
    }

    /// The case.
    pub fn case(&self) -> &Case {
        &self.case
    }

    /// What became of it.
    pub fn grade(&self) -> Grade {
        self.grade
    }

    /// Whether it is a failure that a few ulps on the input account for.
    pub fn is_ill_conditioned(&self) -> bool {
        self.ill_conditioned
    }

    /// The subject's answer beside the true one, if it gave an answer.
    pub fn judgement(&self) -> Option<&Judgement> {
        self.judgement.as_ref()
    }

    pub(crate) fn is_bug(&self) -> bool {
        self.grade.is_failure() && !self.ill_conditioned
    }

    pub(crate) fn got(&self) -> Option<&Answer> {
        self.judgement().map(Judgement::got)
    }

    /// The error in the points as a fraction of the largest radius, if there are points to compare.
    pub(crate) fn relative_error(&self) -> Option<f64> {
        let judgement = self
            .judgement()
            .filter(|judgement| judgement.got().points().len() > 0)?;
        Some(judgement.distance()? / self.case.size())
    }

    pub(crate) fn is_worse_than(&self, other: &Self) -> bool {
        let severity = |finding: &Self| (finding.is_bug(), finding.grade, finding.relative_error());
        severity(self) > severity(other)
    }

    /// Such as "far_off by 2.0e-3 of the largest radius, ill-conditioned".
    pub(crate) fn summary(&self) -> String {
        let mut summary = String::from(self.grade.name());
        if let Some(error) = self
            .relative_error()
            .filter(|_| matches!(self.grade, Grade::Inexact | Grade::FarOff))
        {
            summary += &format!(" by {error:.1e} of the largest radius");
        }
        match &self.message {
            Some(message) => format!("{summary}: {message}"),
            None if self.ill_conditioned => summary + ", ill-conditioned",
            None if self.is_bug() => summary + ", a plain bug",
            None => summary,
        }
    }

    /// The lines below the summary: the case as JSON and as Rust, and both answers.
    pub(crate) fn details(&self) -> Vec<(&'static str, String)> {
        let mut lines = vec![
            ("query", self.case.to_query(self.grade.name())),
            ("rust", self.case.to_rust()),
        ];
        lines.extend(self.case.answer().map(|want| ("want", want.to_string())));
        lines.extend(self.got().map(|got| ("got", got.to_string())));
        lines
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary())?;
        self.details()
            .iter()
            .try_for_each(|(label, text)| write!(f, "\n  {label:5}  {text}"))
    }
}
