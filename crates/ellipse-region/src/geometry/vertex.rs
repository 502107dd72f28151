//! Exact points, each with its nearest doubles.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock, OnceLock};

use ellipse_kernel::shared::{doubles, rationals};
use ellipse_kernel::{Affine, Error, Scalar};
use exact_poly::{Integer, Sign};
use float_bridge::filter::{Ball, fused};

use super::carrier::{Carrier, EdgeKind, General};
use super::equation::{Equation, dot, left};
use super::exact::Exact;

/// A direction in which points are ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heading {
    /// That of the sweep. It is oblique so that upright edges, and symmetric points, make no ties.
    Sweep,
    X,
    Y,
}

impl Heading {
    #[inline(always)]
    pub const fn vector(self) -> [i32; 2] {
        match self {
            Self::Sweep => [1 << 20, 400_521],
            Self::X => [1, 0],
            Self::Y => [0, 1],
        }
    }

    #[inline]
    fn unit(self) -> [Ball; 2] {
        static SWEEP: LazyLock<[Ball; 2]> = LazyLock::new(|| {
            let vector = Heading::Sweep.vector().map(|x| Ball::exact(x.into()));
            vector.map(|x| x / dot(&vector, &vector).sqrt())
        });
        match self {
            Self::Sweep => *SWEEP,
            Self::X => [Ball::ONE, Ball::ZERO],
            Self::Y => [Ball::ZERO, Ball::ONE],
        }
    }
}

/// The first or last point of an ellipse in a heading. It fills a word, since vertices are copied all
/// the time, and a copy of what was just written in bytes stalls the processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub(super) enum Pole {
    First,
    Last,
    Left,
    Right,
    Bottom,
    Top,
}

impl Pole {
    #[inline]
    fn new(heading: Heading, is_last: bool) -> Self {
        let poles = match heading {
            Heading::Sweep => [Self::First, Self::Last],
            Heading::X => [Self::Left, Self::Right],
            Heading::Y => [Self::Bottom, Self::Top],
        };
        poles[usize::from(is_last)]
    }

    #[inline]
    pub fn heading(self) -> Heading {
        match self {
            Self::First | Self::Last => Heading::Sweep,
            Self::Left | Self::Right => Heading::X,
            Self::Bottom | Self::Top => Heading::Y,
        }
    }

    #[inline]
    fn is_last(self) -> bool {
        matches!(self, Self::Last | Self::Right | Self::Top)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Vertex {
    /// Correctly rounded. Only a common point of whole curves may be infinite.
    pub at: [f64; 2],
    pub(super) origin: Origin,
}

#[derive(Clone, Debug)]
pub(super) enum Origin {
    /// It is its doubles.
    Given,
    Extreme(Arc<General>, Pole),
    Derived(Arc<Derived>),
}

#[derive(Debug)]
pub(super) struct Derived {
    fine: [Ball; 2],
    /// Two curves through the point, no other common point of which rounds as it does.
    pub carriers: Option<[Carrier; 2]>,
    /// Set from the start if there are no carriers.
    exact: OnceLock<Box<Exact>>,
}

impl Vertex {
    #[inline]
    pub fn given([x, y]: [f64; 2]) -> Self {
        Self {
            at: [x + 0.0, y + 0.0],
            origin: Origin::Given,
        }
    }

    #[inline]
    pub fn new<S: Scalar>(point: &[S; 2]) -> Result<Self, Error> {
        match doubles(point) {
            Some(at) => Self::given(at).finite().map_err(|_| Error::NotFinite),
            None => Self::of_exact(Exact::of_rationals(&rationals(point)?)).finite(),
        }
    }

    #[inline]
    pub fn is_finite(&self) -> bool {
        self.at[0].is_finite() && self.at[1].is_finite()
    }

    #[inline]
    pub fn finite(self) -> Result<Self, Error> {
        self.is_finite().then_some(self).ok_or(Error::Overflow)
    }

    pub fn of_kernel(point: &ellipse_kernel::ExactPoint) -> Result<Self, Error> {
        Self::of_exact(Exact::of_kernel(point)).finite()
    }

    pub(super) fn of_exact(mut exact: Exact) -> Self {
        let mut fine = exact.enclosure(110).each_ref().map(Ball::of_interval);
        let at = [0, 1].map(|i| fine[i].rounded().unwrap_or_else(|| exact.rounded(i)));
        for i in 0..2 {
            let may_be_double = at[i].is_finite() && (fine[i] - at[i]).sign().is_none();
            if may_be_double && exact.excess(i, at[i]) == Sign::Zero {
                fine[i] = at[i].into();
            }
        }
        Self::derived(at, fine, || (None, OnceLock::from(Box::new(exact))))
    }

    /// The only common point of the two curves that rounds to `at`.
    #[inline]
    pub(super) fn common(at: [f64; 2], fine: [Ball; 2], [a, b]: [&Carrier; 2]) -> Self {
        Self::derived(at, fine, || (Some([a.clone(), b.clone()]), OnceLock::new()))
    }

    /// Notes that this new point is the only common point of the two curves that rounds as it does.
    pub(super) fn note_common(&mut self, carriers: [&Carrier; 2]) {
        if let Origin::Derived(derived) = &mut self.origin
            && let Some(derived) = Arc::get_mut(derived)
        {
            derived.carriers = Some(carriers.map(Carrier::clone));
        }
    }

    #[inline]
    fn derived(
        at: [f64; 2],
        fine: [Ball; 2],
        rest: impl FnOnce() -> (Option<[Carrier; 2]>, OnceLock<Box<Exact>>),
    ) -> Self {
        if fine[0].as_f64().is_some() && fine[1].as_f64().is_some() {
            return Self::given(at);
        }
        let (carriers, exact) = rest();
        let origin = Origin::Derived(Arc::new(Derived {
            fine,
            carriers,
            exact,
        }));
        Self { at, origin }
    }

    /// The last or first point of an ellipse in a heading. It may be infinite.
    pub fn extreme(ellipse: &Carrier, heading: Heading, is_last: bool) -> Self {
        let Carrier::General(general) = ellipse else {
            unreachable!("a line has no extreme point");
        };
        let pole = Pole::new(heading, is_last);
        let fine = fine_extreme(general, pole);
        let at = match (fine[0].rounded(), fine[1].rounded()) {
            (Some(x), Some(y)) => [x, y],
            _ => return Self::of_exact(exact_extreme(general, pole)),
        };
        let origin = Origin::Extreme(general.clone(), pole);
        Self { at, origin }
    }

    /// The point itself, if it is known to be a pair of doubles.
    #[inline]
    pub fn as_doubles(&self) -> Option<[f64; 2]> {
        matches!(self.origin, Origin::Given).then_some(self.at)
    }

    #[inline]
    pub(super) fn fine(&self) -> [Ball; 2] {
        match &self.origin {
            Origin::Given => [self.at[0].into(), self.at[1].into()],
            Origin::Extreme(ellipse, pole) => fine_extreme(ellipse, *pole),
            Origin::Derived(derived) => derived.fine,
        }
    }

    pub(super) fn exact(&self) -> Cow<'_, Exact> {
        match &self.origin {
            Origin::Given => Cow::Owned(Exact::of_doubles(&self.at)),
            Origin::Extreme(ellipse, pole) => Cow::Owned(exact_extreme(ellipse, *pole)),
            Origin::Derived(derived) => Cow::Borrowed(derived.exact.get_or_init(|| {
                let carriers = derived.carriers.iter();
                let points = carriers.flat_map(|[a, b]| exact_common_points([a, b]));
                let this = points.into_iter().find_map(|mut point| {
                    (0..2)
                        .all(|i| point.rounded(i) == self.at[i])
                        .then_some(point)
                });
                Box::new(this.expect("a filter proved that one rounds so"))
            })),
        }
    }

    /// The coordinates, if both are rational.
    pub fn to_rationals(&self) -> Option<[exact_poly::Rational; 2]> {
        self.exact().to_rationals()
    }

    pub fn transformed(&self, map: &Affine) -> Result<Self, Error> {
        match self.as_doubles() {
            Some(point) => Self::new(&map.apply(point)?),
            None => Self::of_exact(self.exact().transformed(map)).finite(),
        }
    }

    /// Whether the two were made in the same way. If not, they may still be one point.
    #[inline(always)]
    pub fn is_known_as(&self, other: &Self) -> bool {
        self.at == other.at
            && match (&self.origin, &other.origin) {
                (Origin::Given, Origin::Given) => true,
                (Origin::Derived(a), Origin::Derived(b)) => Arc::ptr_eq(a, b),
                (Origin::Extreme(a, p), Origin::Extreme(b, q)) => p == q && a.is_known_as(b),
                _ => false,
            }
    }

    /// Whether the point is on the curve by the way that they were made.
    #[inline]
    pub(super) fn is_known_on(&self, carrier: &Carrier) -> bool {
        match &self.origin {
            Origin::Given => carrier.was_put_through(self.at),
            Origin::Extreme(ellipse, ..) => {
                matches!(carrier, Carrier::General(general) if general.is_known_as(ellipse))
            }
            Origin::Derived(derived) => {
                (derived.carriers.iter().flatten()).any(|own| own.is_known_as(carrier))
            }
        }
    }
}

/// With A = adj S and the heading n, the step is (±A n √(depth / nᵀA n) − A g) / det S. For a circle that
/// is (±√(|g|² − S₁₁ f) n / |n| − g) / S₁₁.
fn fine_extreme(ellipse: &General, pole: Pole) -> [Ball; 2] {
    let (equation, [x, y]) = (&ellipse.equation, ellipse.origin);
    let signed = |size: Ball| if pole.is_last() { size } else { -size };
    let unit = pole.heading().unit();
    fused(
        #[inline(always)]
        || {
            if let Some(radius) = ellipse.given_radius() {
                let radius = signed(radius.into());
                return Some([unit[0] * radius + x, unit[1] * radius + y]);
            }
            let (spoke, pull, square, size) = if ellipse.kind == EdgeKind::Circular {
                let (normal, size) = (equation.normal, equation.square[0]);
                let mut square = dot(&normal, &normal);
                if !equation.value.is_zero() {
                    square = square - size * equation.value;
                }
                (unit, normal, square, size)
            } else {
                let (spoke, pull) = (
                    equation.squeezed(&unit),
                    equation.squeezed(&equation.normal),
                );
                (
                    spoke,
                    pull,
                    equation.depth() / dot(&spoke, &unit),
                    equation.determinant(),
                )
            };
            let scale = signed(square.sqrt());
            Some([
                (spoke[0] * scale - pull[0]) / size + x,
                (spoke[1] * scale - pull[1]) / size + y,
            ])
        },
    )
    .unwrap_or([Ball::UNKNOWN; 2])
}

/// The extremes are on the diameter where the gradient has no part across the heading.
fn exact_extreme(ellipse: &General, pole: Pole) -> Exact {
    let (equation, across) = (
        ellipse.exact(),
        left(&pole.heading().vector().map(Integer::from)),
    );
    let diameter = Equation {
        square: [Integer::ZERO; 3],
        normal: equation.stretched(&across),
        value: dot(&equation.normal, &across) * 2,
    };
    // The points are listed along left(S left(n)) = −adj(S) n, against the heading n.
    Exact::on_secant(equation, &diameter).swap_remove(usize::from(!pole.is_last()))
}

/// None if the two are one curve.
pub(super) fn exact_common_points([a, b]: [&Carrier; 2]) -> Vec<Exact> {
    use EdgeKind::{Circular, Segment};
    match (a.kind(), b.kind()) {
        (Segment, Segment) => {
            let point = a.exact().crossing(&b.exact());
            Vec::from_iter((!point.1.is_zero()).then(|| Exact::of_fractions(point)))
        }
        (Segment, _) => Exact::on_secant(&b.exact(), &a.exact()),
        (_, Segment) => Exact::on_secant(&a.exact(), &b.exact()),
        (Circular, Circular) => {
            let circle = a.exact();
            Exact::on_secant(&circle, &circle.radical_line(&b.exact()))
        }
        _ => (a.to_ellipse().zip(b.to_ellipse())).map_or_else(Vec::new, |(a, b)| {
            (a.intersect_exact(&b).points().iter())
                .map(Exact::of_kernel)
                .collect()
        }),
    }
}
