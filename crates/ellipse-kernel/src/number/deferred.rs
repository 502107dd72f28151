//! Exact values that are not built until a filter fails.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

use exact_poly::Rational;
use float_bridge::filter::Ball;

use super::{doubles, exactly, rationals};
use crate::{Error, Scalar};

/// A recipe may hold other deferred values. Building and dropping recurse through them, so a longer
/// chain is built at once.
const MAX_DEPTH: u8 = 32;

/// Builds an exact value.
pub(crate) trait Recipe<Exact>:
    Fn() -> Exact + Send + Sync + RefUnwindSafe + 'static
{
}
impl<Exact, F: Fn() -> Exact + Send + Sync + RefUnwindSafe + 'static> Recipe<Exact> for F {}

/// What the filters need of a value, and the value itself, built on first need and then kept.
pub(crate) struct Deferred<Near, Exact>(Arc<Shared<Near, Exact, dyn Recipe<Exact>>>);

struct Shared<Near, Exact, R: ?Sized> {
    near: Near,
    depth: u8,
    exact: OnceLock<Box<Exact>>,
    recipe: R,
}

impl<Near, Exact: UnwindSafe + 'static> Deferred<Near, Exact> {
    /// `depth` is the greatest among the values that the recipe holds.
    #[inline(always)]
    pub fn new(near: Near, depth: u8, recipe: impl Recipe<Exact>) -> Self {
        if depth >= MAX_DEPTH {
            return Self::known(near, recipe());
        }
        Self(Arc::new(Shared {
            near,
            depth: depth + 1,
            exact: OnceLock::new(),
            recipe,
        }))
    }

    #[inline(never)]
    pub fn known(near: Near, exact: Exact) -> Self {
        Self(Arc::new(Shared {
            near,
            depth: 0,
            exact: Box::new(exact).into(),
            recipe: || unreachable!("the value is there from the start"),
        }))
    }
}

impl<Near, Exact> Deferred<Near, Exact> {
    #[inline(always)]
    pub fn near(&self) -> &Near {
        &self.0.near
    }

    pub fn exact(&self) -> &Exact {
        self.0.exact.get_or_init(|| Box::new((self.0.recipe)()))
    }

    #[inline(always)]
    pub fn depth(&self) -> u8 {
        self.0.depth
    }

    /// Whether one is a clone of the other.
    #[inline(always)]
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<Near, Exact> Clone for Deferred<Near, Exact> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<Near, Exact: fmt::Debug> fmt::Debug for Deferred<Near, Exact> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.exact().fmt(f)
    }
}

/// The finite numbers that a constructor was given, for its recipe to keep.
#[derive(Clone)]
pub(crate) enum Given<const K: usize> {
    Doubles([f64; K]),
    Rationals(Arc<[Rational; K]>),
}

impl<const K: usize> Given<K> {
    #[inline]
    pub fn new<S: Scalar>(numbers: [S; K]) -> Result<Self, Error> {
        match doubles(&numbers) {
            Some(doubles) if doubles.iter().all(|x| x.is_finite()) => Ok(Self::Doubles(doubles)),
            _ => Ok(Self::Rationals(Arc::new(rationals(&numbers)?))),
        }
    }

    #[inline(always)]
    pub fn fine(&self) -> [Ball; K] {
        match self {
            Self::Doubles(doubles) => {
                let mut balls = [Ball::ZERO; K];
                for (ball, double) in balls.iter_mut().zip(doubles) {
                    *ball = Ball::exact(*double);
                }
                balls
            }
            Self::Rationals(rationals) => rationals.each_ref().map(Ball::of_rational),
        }
    }

    pub fn exact(&self) -> [Rational; K] {
        match self {
            Self::Doubles(doubles) => exactly(doubles),
            Self::Rationals(rationals) => (**rationals).clone(),
        }
    }
}
