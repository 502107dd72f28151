//! Arcs given by their two ends, through which they pass exactly.
//!
//! Let h lead from the middle of the chord to its end, and let w be conjugate to h, on its left.
//! In the frame (h, w) the curve is a circle through (±1, 0) about (0, k), where k is the cotangent
//! of half the signed sweep.

use exact_poly::{Integer, Rational, Sign};

use super::{Arc, Direction};
use crate::number::{dot, exactly, quotient, rational, rationals, square_root};
use crate::shape::Diameters;
use crate::{Ellipse, Error, Scalar};

impl Arc {
    /// The circular arc of a polyline: `bulge` is the tangent of a quarter of the sweep, positive
    /// counter-clockwise. Nothing is rounded. The parameter grows from `start` to `end`.
    ///
    /// ```
    /// use ellipse_kernel::{Arc, Ellipse};
    ///
    /// let arc = Arc::from_bulge([4.0, 3.0], [-4.0, 3.0], 0.5)?;
    /// assert_eq!(arc.ellipse(), &Ellipse::circle([0, 0], 5)?);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn from_bulge<S: Scalar>(start: [S; 2], end: [S; 2], bulge: S) -> Result<Self, Error> {
        let chord = Chord::new(&start, &end, [Rational::ONE; 2], [1.0, 0.0])?;
        let bulge = rational(&bulge)?;
        let cotangent = (Rational::ONE - &bulge * &bulge)
            .checked_div(&(&bulge + &bulge))
            .ok_or(Error::ZeroBulge)?;
        Ok(chord.arc(&cotangent, bulge.sign() == Sign::Positive))
    }

    /// The arc of an SVG path's `A` command. With `sweep` it turns from the x axis towards the y
    /// axis. The parameter grows from `start` to `end`.
    ///
    /// As SVG prescribes, the signs of the radii are ignored and radii that are too small grow
    /// until they fit. A zero radius, for which SVG draws a segment, is an error.
    ///
    /// The ends and the ratio of the radii are exact, and the axis is that of
    /// [`Ellipse::from_degrees`]. Where the centre would be irrational, both radii change by less
    /// than 2⁻¹⁰⁰ of their length to make it rational.
    pub fn from_svg<S: Scalar>(
        start: [S; 2],
        end: [S; 2],
        radii: [S; 2],
        degrees: S,
        large_arc: bool,
        sweep: bool,
    ) -> Result<Self, Error> {
        let radii = rationals(&radii)?.map(|radius| radius.abs());
        if radii.iter().any(Rational::is_zero) {
            return Err(Error::RadiusNotPositive);
        }
        let axis = float_bridge::direction_of_rational_degrees(&rational(&degrees)?);
        let chord = Chord::new(&start, &end, radii, axis)?;
        let squared = quotient(&Rational::ONE, &chord.squared_sine) - Rational::ONE;
        let size = square_root(&squared.max(Rational::ZERO));
        Ok(chord.arc(&if sweep == large_arc { -size } else { size }, sweep))
    }
}

/// A chord of an ellipse whose axes and proportions are known.
struct Chord {
    start: [Rational; 2],
    /// h.
    half: [Rational; 2],
    /// w.
    across: [Rational; 2],
    axes: [[Rational; 2]; 2],
    radii: [Rational; 2],
    /// |h|² where an ellipse with these radii is the unit circle.
    squared_sine: Rational,
}

impl Chord {
    fn new<S: Scalar>(
        start: &[S; 2],
        end: &[S; 2],
        radii: [Rational; 2],
        [cos, sin]: [f64; 2],
    ) -> Result<Self, Error> {
        let (start, end) = (rationals(start)?, rationals(end)?);
        if start == end {
            return Err(Error::SamePoints);
        }
        let half = [0, 1].map(|i| (&end[i] - &start[i]) * Rational::dyadic(Integer::ONE, -1));
        let axes = [[cos, sin], [-sin, cos]].map(|axis| exactly(&axis));
        let norm = dot(&axes[0], &axes[0]);
        // h = x a₀ + y a₁ for the vectors aᵢ = radii[i] axes[i], so w = x a₁ − y a₀.
        let [x, y] = [0, 1].map(|i| quotient(&dot(&half, &axes[i]), &(&radii[i] * &norm)));
        Ok(Self {
            across: [0, 1].map(|i| &x * &radii[1] * &axes[1][i] - &y * &radii[0] * &axes[0][i]),
            squared_sine: (&x * &x + &y * &y) * norm,
            start,
            half,
            axes,
            radii,
        })
    }

    fn arc(self, cotangent: &Rational, counter_clockwise: bool) -> Arc {
        let lift = self.across.map(|x| x * cotangent);
        let first = [0, 1].map(|i| -(&self.half[i] + &lift[i]));
        let last = [0, 1].map(|i| &self.half[i] - &lift[i]);
        let growth = self.squared_sine * (cotangent * cotangent + Rational::ONE);
        let [u, v] = self.axes;
        let ellipse = Ellipse::from_diameters(Diameters {
            center: [0, 1].map(|i| &self.start[i] - &first[i]),
            squares: self.radii.map(|radius| &radius * &radius * &growth),
            norm: dot(&u, &u),
            directions: [u, if counter_clockwise { v } else { v.map(|x| -x) }],
        });
        Arc::along(ellipse, Direction::of(first), Direction::of(last))
    }
}
