//! Lines, rays and segments.

use std::array::from_fn;
use std::sync::Arc;

use exact_poly::{Rational, Sign};

use crate::number::{dot, doubles, exactly, rationals, rounded};
use crate::{Affine, Error, Scalar};

/// Which part of the line through p and q is meant. Ends are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum LineKind {
    /// All of it.
    Line,
    /// From p through q and on.
    Ray,
    /// From p to q.
    Segment,
}

impl LineKind {
    /// The key that holds the two points in JSON: `line`, `ray` or `segment`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Line => "line",
            Self::Ray => "ray",
            Self::Segment => "segment",
        }
    }

    /// How many of p and q, in that order, are ends.
    #[inline]
    pub(crate) fn ends(self) -> usize {
        match self {
            Self::Line => 0,
            Self::Ray => 1,
            Self::Segment => 2,
        }
    }
}

crate::display_by_name!(LineKind);

/// A line, ray or segment, in the plane or (`N` = 3) in space, fixed by two distinct points.
/// Two are equal when they are the same set of points.
///
/// ```
/// use ellipse_kernel::{Ellipse, Line};
///
/// let circle = Ellipse::circle([0.0, 0.0], 5.0)?;
/// let points = circle.intersect_line(&Line::segment([0.0, 4.0], [9.0, 4.0])?)?;
/// assert_eq!(points[0].coordinates(), [3.0, 4.0]);
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Line<const N: usize = 2> {
    ends: Ends<N>,
    kind: LineKind,
}

#[derive(Clone, Debug)]
enum Ends<const N: usize> {
    Doubles([[f64; N]; 2]),
    Rationals(Arc<[[Rational; N]; 2]>),
}

impl<const N: usize> Line<N> {
    /// The line, ray or segment fixed by `p` and `q`.
    #[inline]
    pub fn new<S: Scalar>(p: [S; N], q: [S; N], kind: LineKind) -> Result<Self, Error> {
        const { assert!(N == 2 || N == 3, "lines are in the plane or in space") };
        let ends = match (doubles(&p), doubles(&q)) {
            (Some(p), Some(q)) if p.iter().chain(&q).all(|x| x.is_finite()) && p != q => {
                Ends::Doubles([p, q])
            }
            _ => Self::rational_ends(&p, &q)?,
        };
        Ok(Self { ends, kind })
    }

    #[cold]
    fn rational_ends<S: Scalar>(p: &[S; N], q: &[S; N]) -> Result<Ends<N>, Error> {
        let (p, q) = (rationals(p)?, rationals(q)?);
        if p == q {
            Err(Error::SamePoints)
        } else {
            Ok(Ends::Rationals(Arc::new([p, q])))
        }
    }

    /// The whole line through `p` and `q`.
    #[inline]
    pub fn through<S: Scalar>(p: [S; N], q: [S; N]) -> Result<Self, Error> {
        Self::new(p, q, LineKind::Line)
    }

    /// The ray from `p` through `q`.
    #[inline]
    pub fn ray<S: Scalar>(p: [S; N], q: [S; N]) -> Result<Self, Error> {
        Self::new(p, q, LineKind::Ray)
    }

    /// The segment from `p` to `q`.
    #[inline]
    pub fn segment<S: Scalar>(p: [S; N], q: [S; N]) -> Result<Self, Error> {
        Self::new(p, q, LineKind::Segment)
    }

    /// Whether this is a line, a ray or a segment.
    #[inline]
    pub fn kind(&self) -> LineKind {
        self.kind
    }

    /// The points p and q.
    pub fn ends_exact(&self) -> [[Rational; N]; 2] {
        match &self.ends {
            Ends::Doubles(ends) => ends.each_ref().map(exactly),
            Ends::Rationals(ends) => (**ends).clone(),
        }
    }

    /// The points p and q, correctly rounded.
    pub fn ends(&self) -> Result<[[f64; N]; 2], Error> {
        match &self.ends {
            Ends::Doubles(ends) => Ok(*ends),
            Ends::Rationals(ends) => Ok([rounded(&ends[0])?, rounded(&ends[1])?]),
        }
    }

    /// The points p and q, if they are doubles.
    #[doc(hidden)]
    #[inline]
    pub fn as_doubles(&self) -> Option<&[[f64; N]; 2]> {
        match &self.ends {
            Ends::Doubles(ends) => Some(ends),
            Ends::Rationals(_) => None,
        }
    }

    /// The exact image under `map`.
    pub fn transformed(&self, map: &Affine<N>) -> Self {
        let [p, q] = self.ends_exact().map(|end| map.of_point(&end));
        Self::new(p, q, self.kind).expect("an invertible map keeps points apart")
    }
}

impl<const N: usize> PartialEq for Line<N> {
    fn eq(&self, other: &Self) -> bool {
        let ([p, q], [r, s]) = (self.ends_exact(), other.ends_exact());
        let [step, to_r, to_s] = [&q, &r, &s].map(|x| from_fn::<_, N, _>(|i| &x[i] - &p[i]));
        // Equality in the Cauchy–Schwarz inequality.
        let is_along = |v| dot(&step, v) * dot(&step, v) == dot(&step, &step) * dot(v, v);
        self.kind == other.kind
            && match self.kind {
                LineKind::Line => is_along(&to_r) && is_along(&to_s),
                LineKind::Ray => {
                    p == r && is_along(&to_s) && dot(&step, &to_s).sign() == Sign::Positive
                }
                LineKind::Segment => (p == r && q == s) || (p == s && q == r),
            }
    }
}

impl<const N: usize> Eq for Line<N> {}
