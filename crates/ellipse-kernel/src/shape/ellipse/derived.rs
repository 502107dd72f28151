//! Ellipses whose centre and diameters must be worked out from what was given. Each formula runs on
//! enclosures at once, and on rationals when they are first needed.

use std::panic::RefUnwindSafe;

use exact_poly::Rational;
use float_bridge::filter::{Ball, fused};

use super::form::{Derived, Exact, Fine, General};
use crate::number::{Field, Given, Planar, Vector};
use crate::shape::{Diameters, Quadric, StoredFrame};
use crate::{Affine, Ellipse, Error, Scalar};

impl Ellipse {
    /// The curve `A x² + B xy + C y² + D x + E y + F = 0`, from `[A, B, C, D, E, F]` of either sign.
    pub fn from_conic<S: Scalar>(coefficients: [S; 6]) -> Result<Self, Error> {
        Self::of_conic(Given::new(coefficients)?)
    }

    fn of_conic(given: Given<6>) -> Result<Self, Error> {
        Self::by_formula(given, completed_square, |coefficients| {
            let ([a, b, c, d, e, f], _) = Rational::clear_denominators(coefficients.each_ref());
            Quadric::new([[a * 2, b.clone()], [b, c * 2]], [d, e], f * 2).map(Exact::of_quadric)
        })
    }

    /// The points whose distances to the two foci add up to twice `semi_major`. The foci may
    /// coincide. The parameter starts on the side of the second focus.
    ///
    /// ```
    /// use ellipse_kernel::Ellipse;
    ///
    /// let ellipse = Ellipse::from_foci([[-3.0, 0.0], [3.0, 0.0]], 5.0)?;
    /// assert_eq!(ellipse, Ellipse::from_radii([0, 0], [5, 4])?);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn from_foci<S: Scalar>(foci: [[S; 2]; 2], semi_major: S) -> Result<Self, Error> {
        let [[fx, fy], [gx, gy]] = foci;
        Self::of_foci(Given::new([fx, fy, gx, gy, semi_major])?)
    }

    fn of_foci(given: Given<5>) -> Result<Self, Error> {
        Self::by_formula(
            given,
            |numbers| by_foci(numbers).ok(),
            |numbers| Ok(Exact::of_diameters(by_foci(numbers)?.diameters)),
        )
    }

    /// The points with `(p − center)ᵀ Σ⁻¹ (p − center) = sigmas²`, where Σ is the symmetric part of
    /// the matrix with these rows. [`Ellipse::covariance`] is the way back.
    ///
    /// ```
    /// use ellipse_kernel::Ellipse;
    ///
    /// let gate = Ellipse::from_covariance([1.0, 2.0], [[4.0, 0.0], [0.0, 1.0]], 3.0)?;
    /// assert_eq!(gate.radii()?, [6.0, 3.0]);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn from_covariance<S: Scalar>(
        center: [S; 2],
        rows: [[S; 2]; 2],
        sigmas: S,
    ) -> Result<Self, Error> {
        let ([x, y], [[a, b], [c, d]]) = (center, rows);
        Self::of_covariance(Given::new([x, y, a, b, c, d, sigmas])?)
    }

    fn of_covariance(given: Given<7>) -> Result<Self, Error> {
        Self::by_formula(
            given,
            |numbers| by_covariance(numbers).ok(),
            |numbers| Ok(Exact::of_diameters(by_covariance(numbers)?.diameters)),
        )
    }

    /// The exact image under `map`.
    pub fn transformed(&self, map: &Affine) -> Self {
        let image = |ellipse: &Self, map: &Affine| ellipse.diameters().transformed(map);
        let (matrix, translation) = map.fine();
        let deferred = fused(
            #[inline(always)]
            || {
                let fine = self.fine().transformed(matrix, translation);
                let (ellipse, map) = (self.clone(), map.clone());
                let recipe = move || Exact::of_diameters(image(&ellipse, &map));
                General::enclosed(fine, self.depth(), recipe)
            },
        );
        deferred.map_or_else(|| Self::from_diameters(image(self, map)), Self::general)
    }
}

impl StoredFrame {
    /// From enclosures of a conic's coefficients in offsets from `origin`, if it is an ellipse.
    pub fn of_conic(origin: [f64; 2], coefficients: [Ball; 6]) -> Option<Self> {
        fused(
            #[inline(always)]
            || {
                let mut fine = completed_square(coefficients)?;
                fine.diameters.center = fine.diameters.center.plus(&origin.map(Ball::exact));
                fine.frame()
            },
        )
    }
}

/// The ellipse with an equation that is known to be of one.
pub fn ellipse_of_equation(quadric: Quadric<2>) -> Ellipse {
    Ellipse::general(Exact::of_quadric(quadric).stored())
}

/// The same, built on first need, for balls that hold a multiple of the coefficients as
/// [`Ellipse::from_conic`] takes them. `None` if they do not show an ellipse sharply.
pub fn deferred_ellipse(
    coefficients: [Ball; 6],
    equation: impl Fn() -> Quadric<2> + Send + Sync + RefUnwindSafe + 'static,
) -> Option<Ellipse> {
    let recipe = move || Exact::of_quadric(equation());
    fused(
        #[inline(always)]
        || General::enclosed(completed_square(coefficients)?, 0, recipe),
    )
    .map(Ellipse::general)
}

/// The diameters of [`Quadric::diameters`]. With k = B / 2A and about the centre, the equation is
/// A (x + k y)² + (δ / 4A) y² = level, where δ = 4AC − B².
#[inline(always)]
fn completed_square(coefficients: [Ball; 6]) -> Option<Fine> {
    let [a, b, c, d, e, f] = match coefficients[0].is_negative() {
        true => coefficients.map(|x| -x),
        false => coefficients,
    };
    let (twice_a, twice_c) = (a.scaled(1), c.scaled(1));
    let delta = twice_a * twice_c - b * b;
    let center = [(b * e - twice_c * d) / delta, (b * d - twice_a * e) / delta];
    let level = -(f + [d, e].dot(&center).halved());
    let squares = [level.over(&a), level * a.scaled(2) / delta];
    (a.is_positive() && delta.is_positive() && level.is_positive()).then_some(Fine {
        squared_radius: (b.is_zero() && (a - c).is_zero()).then_some(squares[0]),
        diameters: Diameters {
            center,
            directions: [[Ball::ONE, Ball::ZERO], [-b / twice_a, Ball::ONE]],
            squares,
            norm: Ball::ONE,
        },
    })
}

#[inline(always)]
fn by_foci<T: Field>([fx, fy, gx, gy, major]: [T; 5]) -> Result<Derived<T>, Error> {
    let center = [fx.plus(&gx).halved(), fy.plus(&gy).halved()];
    let to_focus = [gx.minus(&fx).halved(), gy.minus(&fy).halved()];
    let (square, reach) = (major.times(&major), to_focus.dot(&to_focus));
    let squares = [square.clone(), square.minus(&reach)];
    if !major.is_known_positive() {
        return Err(Error::RadiusNotPositive);
    } else if !squares[1].is_known_positive() {
        return Err(Error::FociTooFar);
    }
    // An enclosure of the reach that holds 0 and more gives no frame, and so is not used.
    let is_circle = to_focus.is_known_zero();
    let (axis, norm) = match is_circle {
        true => ([T::ONE, T::ZERO], T::ONE),
        false => (to_focus, reach),
    };
    Ok(Derived {
        squared_radius: is_circle.then_some(square),
        diameters: Diameters {
            center,
            directions: [axis.clone(), axis.left()],
            squares,
            norm,
        },
    })
}

/// With k = b / c, Σ = [[a, b], [b, c]] is (a − k b) u uᵀ + c v vᵀ for u = (1, 0) and v = (k, 1).
#[inline(always)]
fn by_covariance<T: Field>(
    [x, y, a, upper, lower, c, sigmas]: [T; 7],
) -> Result<Derived<T>, Error> {
    let b = upper.plus(&lower).halved();
    let determinant = a.times(&c).minus(&b.times(&b));
    if !(c.is_known_positive() && determinant.is_known_positive()) {
        return Err(Error::NotPositiveDefinite);
    } else if !sigmas.is_known_positive() {
        return Err(Error::SigmasNotPositive);
    }
    let squares = [determinant.over(&c), c.clone()].scaled(&sigmas.times(&sigmas));
    let is_circle = b.is_known_zero() && a.minus(&c).is_known_zero();
    Ok(Derived {
        squared_radius: is_circle.then(|| squares[1].clone()),
        diameters: Diameters {
            center: [x, y],
            directions: [[T::ONE, T::ZERO], [b.over(&c), T::ONE]],
            squares,
            norm: T::ONE,
        },
    })
}
