//! Comparing an answer with the true one.

use ellipse_io::{Query, Shape};
use ellipse_kernel::Curve;

use crate::answer::Claim;
use crate::matching::{Mismatch, best_matching};
use crate::{Answer, Case, Error, conditioning};

/// How an answer compares with the true one. Of several faults, the first `Wrong…` listed counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Everything stated is right, to the last bit.
    Exact,
    /// Only coordinates or the distance differ, by however much.
    Inexact,
    /// There are too many or too few points, or a number is not finite.
    WrongCount,
    /// A stated multiplicity is wrong.
    WrongMultiplicity,
    /// The stated relation is wrong.
    WrongRelation,
}

impl Verdict {
    /// The word that `ellipse check` writes, such as `wrong_count`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Inexact => "inexact",
            Self::WrongCount => "wrong_count",
            Self::WrongMultiplicity => "wrong_multiplicity",
            Self::WrongRelation => "wrong_relation",
        }
    }

    /// Whether more than coordinates differ.
    pub fn is_wrong(self) -> bool {
        !matches!(self, Self::Exact | Self::Inexact)
    }
}

/// An answer beside the true one.
///
/// ```
/// use ellipse_oracle::{Case, PlainEllipse, Verdict};
///
/// let circle = |x| PlainEllipse { center: [x, 0.0], radii: [1.0, 1.0], axis: [1.0, 0.0] };
/// let nothing = Vec::<[f64; 2]>::new;
///
/// // Missing a tangency is forgivable: an ulp on a radius would remove it.
/// let touching = Case::Ellipses(circle(0.0), circle(2.0)).judge(nothing())?;
/// assert_eq!(touching.verdict(), Verdict::WrongCount);
/// assert!(touching.is_ill_conditioned());
///
/// let crossing = Case::Ellipses(circle(0.0), circle(1.0)).judge(nothing())?;
/// assert!(!crossing.is_ill_conditioned());
/// # Ok::<(), ellipse_oracle::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Judgement {
    query: Query,
    want: Answer,
    got: Answer,
    verdict: Verdict,
    mismatch: Option<Mismatch>,
}

impl Judgement {
    /// Judges `got` as the answer to any query of the format. For plain doubles there is
    /// [`Case::judge`].
    ///
    /// # Errors
    /// If the query is invalid, or if `got` states nothing that applies to it.
    pub fn new(query: Query, got: Answer) -> Result<Self, Error> {
        let want = Answer::of(&query, got.distance.is_some())?;
        let dimension = query.a.dimension();
        if got
            .claims()
            .iter()
            .any(|point| point.coordinates.len() != dimension)
        {
            return Err(Error::Malformed(format!(
                "a point needs {dimension} coordinates here"
            )));
        }
        let points = want.points.as_ref().zip(got.points.as_ref());
        let relations = want.relation().zip(got.relation());
        let distances = want.distance.zip(got.distance);
        if points.is_none() && relations.is_none() && distances.is_none() {
            let key = if want.points.is_some() {
                "points"
            } else {
                "relation"
            };
            return Err(Error::Malformed(format!(
                "this query is answered with `{key}`"
            )));
        }
        let mismatch = compare(
            want.claims(),
            got.points.as_deref().filter(|_| points.is_some()),
        )
        .zip(compare(
            want.overlaps.as_deref().unwrap_or_default(),
            got.overlaps.as_deref(),
        ))
        .map(|(points, overlaps)| points.and(overlaps))
        .filter(|_| got.overlaps.is_none() || curves(&want.unbounded) == curves(&got.unbounded));
        let mismatch = match distances {
            Some((want, got)) => mismatch
                .zip(Mismatch::of_distances(want, got))
                .map(|(a, b)| a.and(b)),
            None => mismatch,
        };
        let verdict = match mismatch {
            None => Verdict::WrongCount,
            Some(mismatch) if mismatch.wrong_multiplicities > 0 => Verdict::WrongMultiplicity,
            _ if relations.is_some_and(|(want, got)| want != got) => Verdict::WrongRelation,
            Some(mismatch) if mismatch.ulps > 0 => Verdict::Inexact,
            Some(_) => Verdict::Exact,
        };
        Ok(Self {
            query,
            want,
            got,
            verdict,
            mismatch,
        })
    }

    /// What is wrong, if anything.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The true answer.
    pub fn want(&self) -> &Answer {
        &self.want
    }

    /// The answer that was judged.
    pub fn got(&self) -> &Answer {
        &self.got
    }

    /// The most doubles between a coordinate and the correctly rounded one, after the best
    /// matching of points; `None` if the count is wrong. It is huge for any error in a coordinate
    /// that should be zero, where [`distance`](Self::distance) says more.
    pub fn ulps(&self) -> Option<u64> {
        self.mismatch.map(|mismatch| mismatch.ulps)
    }

    /// The longest distance from a point to its true partner; `None` if the count is wrong.
    pub fn distance(&self) -> Option<f64> {
        self.mismatch.map(|mismatch| mismatch.distance)
    }

    /// Whether the verdict is a wrong one that moving each input by up to four ulps accounts for.
    ///
    /// This solves a few dozen neighbouring queries. `true` means that their answers differ in
    /// the way that was claimed; `false` means that the search found no such neighbour.
    pub fn is_ill_conditioned(&self) -> bool {
        self.verdict.is_wrong() && conditioning::accounts_for(&self.query, &self.want, &self.got)
    }

    /// The same question for coordinates that are off.
    pub(crate) fn is_error_accounted_for(&self) -> bool {
        let accounted =
            |error| conditioning::accounts_for_error(&self.query, &self.want, &self.got, error);
        self.distance().is_some_and(accounted)
    }

    /// How far the true points were seen to move among those neighbouring queries. An error
    /// below this is no worse than a few ulps on the input.
    pub fn sensitivity(&self) -> f64 {
        conditioning::sensitivity(&self.query, &self.want)
    }
}

/// These are equal when they are the same sets of points.
fn curves(shapes: &[Shape]) -> Vec<Option<Curve>> {
    shapes
        .iter()
        .map(|shape| shape.build().ok()?.into_curve())
        .collect()
}

/// What is not stated cannot differ.
fn compare(want: &[Claim], got: Option<&[Claim]>) -> Option<Mismatch> {
    got.map_or(Some(Mismatch::default()), |got| best_matching(want, got))
}

impl Case {
    /// The true answer.
    ///
    /// # Errors
    /// If a shape is invalid or a point lies beyond the doubles. No family has such a case.
    pub fn answer(&self) -> Result<Answer, Error> {
        Answer::of(&(*self).into(), false)
    }

    /// Judges `got` as the answer to this case.
    ///
    /// # Errors
    /// If the case has no true answer, or if `got` states nothing that applies to it.
    pub fn judge(&self, got: impl Into<Answer>) -> Result<Judgement, Error> {
        Judgement::new((*self).into(), got.into())
    }
}
