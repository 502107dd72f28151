//! Lines, rays and segments.

use exact_poly::{Rational, Sign};
use float_bridge::filter::{Ball, fused};

use crate::number::{
    Deferred, Each, Given, Recipe, Vector, dot, doubles, exactly, fine_doubles, fine_rounded,
    from_fn, rationals, rounded,
};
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

crate::name::display_by_name!(LineKind);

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
    General(Deferred<[[Ball; N]; 2], [[Rational; N]; 2]>),
}

impl<const N: usize> Ends<N> {
    /// The distinct points that `recipe` builds and `fine` encloses.
    fn deferred(fine: [[Ball; N]; 2], depth: u8, recipe: impl Recipe<[[Rational; N]; 2]>) -> Self {
        match fine.each_ref().each(fine_doubles) {
            [Some(p), Some(q)] => Self::Doubles([p, q]),
            _ => Self::General(Deferred::new(fine, depth, recipe)),
        }
    }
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
            let fine = [&p, &q].each(|end| end.each_ref().map(Ball::of_rational));
            Ok(Ends::General(Deferred::known(fine, [p, q])))
        }
    }

    /// The whole line through `p` and `q`.
    #[inline]
    pub fn through<S: Scalar>(p: [S; N], q: [S; N]) -> Result<Self, Error> {
        Self::new(p, q, LineKind::Line)
    }

    /// The whole line through `origin` along `direction`. Its points p and q are `origin` and the
    /// exact sum of the two, so its parameter counts multiples of `direction`.
    pub fn from_direction<S: Scalar>(origin: [S; N], direction: [S; N]) -> Result<Self, Error> {
        const { assert!(N == 2 || N == 3, "lines are in the plane or in space") };
        let (origin, direction) = (Given::new(origin)?, Given::new(direction)?);
        let (p, step) = (origin.fine(), direction.fine());
        if step.is_known_zero() {
            return Err(Error::ZeroDirection);
        }
        let ends = Ends::deferred([p, p.plus(&step)], 0, move || {
            [origin.exact(), origin.exact().plus(&direction.exact())]
        });
        let kind = LineKind::Line;
        Ok(Self { ends, kind })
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
            Ends::Doubles(ends) => ends.each_ref().each(exactly),
            Ends::General(ends) => ends.exact().clone(),
        }
    }

    /// The points p and q, correctly rounded.
    pub fn ends(&self) -> Result<[[f64; N]; 2], Error> {
        match &self.ends {
            Ends::Doubles(ends) => Ok(*ends),
            Ends::General(ends) => {
                let end = |i: usize| {
                    fine_rounded(ends.near()[i]).map_or_else(|| rounded(&ends.exact()[i]), Ok)
                };
                Ok([end(0)?, end(1)?])
            }
        }
    }

    /// Encloses the points p and q.
    #[inline(always)]
    pub(crate) fn fine_ends(&self) -> [[Ball; N]; 2] {
        match &self.ends {
            Ends::Doubles(ends) => ends.each(|end| end.map(Ball::exact)),
            Ends::General(ends) => *ends.near(),
        }
    }

    /// The points p and q, if they are doubles.
    #[inline]
    pub fn as_f64(&self) -> Option<&[[f64; N]; 2]> {
        match &self.ends {
            Ends::Doubles(ends) => Some(ends),
            Ends::General(_) => None,
        }
    }

    /// Through the distinct points that `recipe` builds and `fine` encloses.
    pub(crate) fn deferred(
        fine: [[Ball; N]; 2],
        kind: LineKind,
        depth: u8,
        recipe: impl Recipe<[[Rational; N]; 2]>,
    ) -> Self {
        let ends = Ends::deferred(fine, depth, recipe);
        Self { ends, kind }
    }

    /// That of its deferred numbers.
    pub(crate) fn depth(&self) -> u8 {
        match &self.ends {
            Ends::Doubles(_) => 0,
            Ends::General(ends) => ends.depth(),
        }
    }

    /// The exact image under `map`.
    pub fn transformed(&self, map: &Affine<N>) -> Self {
        let [p, q] = self.fine_ends();
        let fine = fused(
            #[inline(always)]
            || Some([map.fine_point(&p), map.fine_point(&q)]),
        );
        let depth = self.depth();
        let (line, map) = (self.clone(), map.clone());
        let ends = Ends::deferred(fine.unwrap_or([[Ball::UNKNOWN; N]; 2]), depth, move || {
            line.ends_exact().each(|end| map.of_point(&end))
        });
        Self { ends, ..*self }
    }
}

impl<const N: usize> PartialEq for Line<N> {
    fn eq(&self, other: &Self) -> bool {
        let ([p, q], [r, s]) = (self.ends_exact(), other.ends_exact());
        let [step, to_r, to_s] = [&q, &r, &s].each(|x| from_fn::<_, N>(|i| &x[i] - &p[i]));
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
