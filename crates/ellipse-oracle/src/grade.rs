//! The grades of a campaign.

use crate::Verdict;

/// What became of a case in a campaign. Failures come last, the gravest at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Grade {
    /// Not asked, because the subject kept hanging or gave no answers.
    Skipped,
    /// The subject said that it does not take such queries.
    Unsupported,
    /// Right to the last bit.
    Exact,
    /// Right, with every point within the tolerance.
    Inexact,
    /// The subject reported an error, though the query is valid.
    Refused,
    /// Right, except that a point is off by more than the tolerance.
    FarOff,
    /// As [`Verdict::WrongMultiplicity`].
    WrongMultiplicity,
    /// As [`Verdict::WrongRelation`].
    WrongRelation,
    /// As [`Verdict::WrongCount`].
    WrongCount,
    /// What the subject wrote is no answer to the query.
    Garbage,
    /// The subject panicked, died or exited without answering.
    Crashed,
    /// The subject did not answer in time.
    Hung,
}

impl Grade {
    /// In the order of a report's columns.
    pub(crate) const ALL: [Self; 12] = [
        Self::Exact,
        Self::Inexact,
        Self::FarOff,
        Self::WrongCount,
        Self::WrongMultiplicity,
        Self::WrongRelation,
        Self::Refused,
        Self::Garbage,
        Self::Crashed,
        Self::Hung,
        Self::Unsupported,
        Self::Skipped,
    ];

    /// The word in reports, such as `far_off`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Skipped => "skipped",
            Self::Unsupported => "unsupported",
            Self::Exact => Verdict::Exact.name(),
            Self::Inexact => Verdict::Inexact.name(),
            Self::Refused => "refused",
            Self::FarOff => "far_off",
            Self::WrongMultiplicity => Verdict::WrongMultiplicity.name(),
            Self::WrongRelation => Verdict::WrongRelation.name(),
            Self::WrongCount => Verdict::WrongCount.name(),
            Self::Garbage => "garbage",
            Self::Crashed => "crashed",
            Self::Hung => "hung",
        }
    }

    /// Whether it counts against the subject.
    pub fn is_failure(self) -> bool {
        self > Self::Inexact
    }
}
