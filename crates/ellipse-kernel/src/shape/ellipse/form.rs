//! How an ellipse is stored.

use std::borrow::Cow;
use std::sync::OnceLock;

use exact_poly::Rational;
use float_bridge::filter::{Ball, fused};

use super::Ellipse;
use crate::Error;
use crate::number::{Deferred, Each, Field, Given, Planar, Recipe, Vector, quotient};
use crate::shape::frame::Source;
use crate::shape::{Diameters, Doubles, Quadric, StoredFrame};

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Doubles(Doubles),
    General(General),
}

pub(crate) type General = Deferred<Near, Exact>;

/// What the filters read.
pub(crate) struct Near {
    /// `None` if the ellipse is too large or too small for the filters.
    frame: Option<StoredFrame>,
    /// `None` if the ellipse was made from its exact numbers.
    fine: Option<Fine>,
}

/// An ellipse in big numbers: by its diameters, or else by its equation.
#[derive(Debug)]
pub(crate) struct Exact {
    diameters: Option<Diameters<2>>,
    quadric: OnceLock<Quadric<2>>,
    fine: OnceLock<Fine>,
}

/// What a constructor's formula gives.
#[derive(Clone, Debug)]
pub(crate) struct Derived<T> {
    pub diameters: Diameters<2, T>,
    /// If it is known to be a circle.
    pub squared_radius: Option<T>,
}

/// Encloses an ellipse's [`Ellipse::diameters`]. The squares and the norm may be off by a common
/// factor.
pub(crate) type Fine = Derived<Ball>;

impl Exact {
    pub fn of_diameters(diameters: Diameters<2>) -> Self {
        Self {
            diameters: Some(diameters),
            quadric: OnceLock::new(),
            fine: OnceLock::new(),
        }
    }

    pub fn of_quadric(quadric: Quadric<2>) -> Self {
        Self {
            diameters: None,
            quadric: quadric.into(),
            fine: OnceLock::new(),
        }
    }

    /// As the ellipse was given, unless that was as an equation.
    pub fn given_diameters(&self) -> Option<&Diameters<2>> {
        self.diameters.as_ref()
    }

    fn quadric(&self) -> &Quadric<2> {
        self.quadric.get_or_init(|| self.diameters().quadric())
    }

    fn diameters(&self) -> Cow<'_, Diameters<2>> {
        (self.diameters.as_ref())
            .map_or_else(|| Cow::Owned(self.quadric().diameters()), Cow::Borrowed)
    }

    #[inline(never)]
    fn fine(&self) -> &Fine {
        self.fine.get_or_init(|| {
            let (exact, [[a, b], [_, c]]) = (self.diameters(), &self.quadric().block);
            let enclosed = |vector: &[Rational; 2]| vector.each_ref().each(Ball::of_rational);
            let squares = (exact.squares.each_ref()).each(|square| quotient(square, &exact.norm));
            let u = &exact.directions[0];
            Fine {
                squared_radius: (a == c && b.is_zero())
                    .then(|| Ball::of_rational(&(&squares[0] * u.dot(u)))),
                diameters: Diameters {
                    center: enclosed(&exact.center),
                    directions: exact.directions.each_ref().each(enclosed),
                    squares: enclosed(&squares),
                    norm: Ball::ONE,
                },
            }
        })
    }

    /// With the frame made from these numbers.
    pub(super) fn stored(self) -> General {
        let frame = StoredFrame::of_quadric(self.quadric());
        Deferred::known(Near { frame, fine: None }, self)
    }
}

impl Fine {
    /// `None` if the enclosures are too wide for the filters.
    #[inline(always)]
    pub(super) fn frame(&self) -> Option<StoredFrame> {
        let Some(square) = self.squared_radius else {
            return frame_of(&self.diameters);
        };
        let rows = [[Ball::ONE, Ball::ZERO], [Ball::ZERO, Ball::ONE]];
        StoredFrame::of_balls(self.diameters.center, rows, square, square.squared())
    }
}

/// The rows are the adjugate of the semi-diameters. Equations and covariances give the directions
/// (1, 0) and (k, 1), and so (x − k y)² + (a² / b²) y² = a², which is half the work.
#[inline(never)]
fn frame_of(diameters: &Diameters<2, Ball>) -> Option<StoredFrame> {
    fused(
        #[inline(always)]
        || {
            let ([u, v], [first, second]) = (&diameters.directions, diameters.squares);
            let is_shear = [u[0], u[1], v[1], diameters.norm].each(Ball::as_f64)
                == [1.0, 0.0, 1.0, 1.0].each(Some);
            let (rows, level, area_squared) = if is_shear {
                let rows = [[Ball::ONE, -v[0]], [Ball::ZERO, (first / second).sqrt()]];
                (rows, first, first * second)
            } else {
                let [u, v] = diameters.semi_diameters();
                let square = u.cross(&v).squared();
                ([[v[1], -v[0]], u.left()], square, square)
            };
            StoredFrame::of_balls(diameters.center, rows, level, area_squared)
        },
    )
}

impl Ellipse {
    #[inline(always)]
    pub(crate) fn general(form: General) -> Self {
        Self {
            form: Form::General(form),
        }
    }

    /// Tries `fine`, which must succeed only where `exact` does, and else builds at once.
    #[inline(always)]
    pub(super) fn by_formula<const K: usize>(
        given: Given<K>,
        fine: impl FnOnce([Ball; K]) -> Option<Fine>,
        exact: fn([Rational; K]) -> Result<Exact, Error>,
    ) -> Result<Self, Error> {
        let deferred = fused(
            #[inline(always)]
            || {
                let (fine, given) = (fine(given.fine())?, given.clone());
                General::enclosed(fine, 0, move || exact(given.exact()).expect(CHECKED))
            },
        );
        Ok(Self::general(match deferred {
            Some(form) => form,
            None => exact(given.exact())?.stored(),
        }))
    }

    pub(crate) fn from_diameters(diameters: Diameters<2>) -> Self {
        Self::general(Exact::of_diameters(diameters).stored())
    }

    /// The integer equation.
    pub(crate) fn equation(&self) -> Cow<'_, Quadric<2>> {
        match &self.form {
            Form::Doubles(form) => Cow::Owned(form.diameters::<Rational>().quadric()),
            Form::General(form) => Cow::Borrowed(form.exact().quadric()),
        }
    }

    /// The semi-diameters to the points with the parameters 0 and π/2.
    pub(crate) fn diameters(&self) -> Cow<'_, Diameters<2>> {
        match &self.form {
            Form::Doubles(form) => Cow::Owned(form.diameters()),
            Form::General(form) => form.exact().diameters(),
        }
    }

    /// To be called within [`fused`].
    #[inline(always)]
    pub(crate) fn fine(&self) -> Fine {
        match &self.form {
            Form::Doubles(form) => Fine {
                diameters: form.diameters(),
                squared_radius: form.squared_radius(),
            },
            Form::General(form) => form.fine().clone(),
        }
    }

    /// How long a chain of recipes it holds.
    #[inline(always)]
    pub(crate) fn depth(&self) -> u8 {
        match &self.form {
            Form::Doubles(_) => 0,
            Form::General(form) => form.depth(),
        }
    }
}

/// Why a recipe does not fail.
pub(crate) const CHECKED: &str = "the enclosures have passed the same checks";

impl General {
    /// The ellipse that `recipe` builds and `fine` encloses; `None` if that is of no use to the
    /// filters. `depth` is that of what the recipe holds. To be called within [`fused`].
    #[inline(always)]
    pub(crate) fn enclosed(fine: Fine, depth: u8, recipe: impl Recipe<Exact>) -> Option<Self> {
        let (frame, fine) = (Some(fine.frame()?), Some(fine));
        Some(Self::new(Near { frame, fine }, depth, recipe))
    }

    pub(crate) fn center_exact(&self) -> [Rational; 2] {
        let exact = self.exact();
        (exact.given_diameters()).map_or_else(|| exact.quadric().center(), |d| d.center.clone())
    }

    #[inline(always)]
    pub(crate) fn fine(&self) -> &Fine {
        match &self.near().fine {
            Some(fine) => fine,
            None => self.exact().fine(),
        }
    }
}

impl Form {
    #[inline]
    pub fn frame(&self) -> Option<StoredFrame> {
        match self {
            Self::Doubles(doubles) => Some(doubles.stored()),
            Self::General(general) => general.near().frame,
        }
    }
}

impl<T: Field> Derived<T> {
    /// The image under `p ↦ matrix · p + translation`.
    #[inline(always)]
    pub fn transformed(&self, matrix: &[[T; 2]; 2], translation: &[T; 2]) -> Self {
        let [first, second] = matrix;
        let is_similarity = || {
            first.left().minus(second).is_known_zero() || first.left().plus(second).is_known_zero()
        };
        Self {
            diameters: self.diameters.mapped(matrix, translation),
            squared_radius: match &self.squared_radius {
                Some(square) if is_similarity() => Some(square.times(&first.dot(first))),
                _ => None,
            },
        }
    }
}
