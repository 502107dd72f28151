//! A short arc in a form that doubles can evaluate, with proved bounds on its bending and on the
//! rounding.
//!
//! Close to a degenerate pair the terms of an [`Arc`] cancel to any number of digits. All of that
//! cancellation is done here in the working precision, by taking a quadratic m out of the square root and a
//! point of the arc out of the coordinates.
//!
//! ‖p‖ is the sum of the magnitudes of the coefficients, which bounds p on [−1, 1], and u = 2⁻⁵³.

use std::array::from_fn;

use ellipse_kernel::shared::Each;
use float_bridge::filter::{BigBall, BigPoly, power_of_two};

use super::arc::Arc;
use crate::Error;

/// The enclosures must be this many bits below the weight and the size of the path. They then move
/// a point by less than 2⁻⁴⁶ of the path's largest [`Piece::reach`].
pub(super) const ACCURACY: i64 = 54;

/// The distance from a computed offset to the true one, as a share of the largest reach.
///
/// Horner's scheme on rounded coefficients errs by at most 9u ‖p‖. The radicand is level, so m and
/// the root lie between 0.49 m₀ and 1.45 m₀, and the excess errs by at most 50u of its bound. A
/// [`Coordinate`] then errs by 61u of its bound, and the weight, which stays within 3/4 of its value
/// at 0, by 224u of itself. With the division and the enclosures that is under 430u for each
/// coordinate, and under 1024u in space.
pub(super) const OFFSET_ERROR: f64 = power_of_two(-43);

/// Why an arc does not give a piece.
pub(super) enum Obstacle {
    /// Its halves will do better.
    TooLong,
    /// It needs more bits.
    Blurred,
    Failed(Error),
}

/// The points `origin + 2^scale · offset(s) / weight(s)` for s in [−1, 1].
#[derive(Debug)]
pub(crate) struct Piece {
    origin: [f64; 3],
    offset: [Coordinate; 3],
    weight: Coordinate,
    excess: Excess,
    pub(super) scale: i64,
    /// The enclosures of the offsets are narrower than `2^blur`.
    pub(super) blur: i64,
    /// Bounds each coordinate's distance from the origin, over `2^scale`.
    reach: f64,
    /// Over `2^scale`: the arc of a parameter interval of length h is within `bend · h² / 8` of
    /// its chord.
    bend: f64,
}

impl Piece {
    pub(super) fn new(arc: &Arc) -> Result<Self, Obstacle> {
        let require = |holds: bool, obstacle| if holds { Ok(()) } else { Err(obstacle) };
        require(arc.radicand.is_sharp(ACCURACY), Obstacle::Blurred)?;
        require(arc.radicand.is_level(), Obstacle::TooLong)?;
        let [root, residue] = arc.radicand.square_root().ok_or(Obstacle::Blurred)?;
        let plain = |i: usize| &arc.base[i] + &(&arc.lift[i] * &root);
        let weight = plain(3);
        require(weight.is_sharp(ACCURACY), Obstacle::Blurred)?;
        require(weight.is_level(), Obstacle::TooLong)?;

        let (excess, lift_scale) = Excess::new(&root, &residue);
        let (excess_bounds, unit) = (excess.bounds(), weight.magnitude());
        let rounded = |plain: &BigPoly, lift: &BigPoly, scale: i64| Coordinate {
            plain: Polynomial(plain.doubles(scale)),
            lift: Polynomial(lift.doubles(scale - lift_scale)),
        };
        let rounded_weight = rounded(&weight, &arc.lift[3], unit);
        let [most_weight, weight_bend] = rounded_weight.bounds(excess_bounds);
        let middle_weight = rounded_weight.plain.0[0].abs();
        require(most_weight <= 1.75 * middle_weight, Obstacle::TooLong)?;
        let least_weight = 2.0 * middle_weight - most_weight;

        let (mut origin, mut offsets) = ([0.0; 3], Vec::new());
        for (i, origin) in origin.iter_mut().enumerate() {
            let plain = plain(i);
            *origin = ratio(&plain.coefficient(0), &weight.coefficient(0));
            let shift = BigBall::from_double(*origin).ok_or(Obstacle::Failed(Error::Overflow))?;
            let lift = &arc.lift[i] - &(&arc.lift[3] * &shift);
            offsets.push([&plain - &(&weight * &shift), lift]);
        }
        let largest = |size: fn(&BigPoly) -> i64| {
            let sizes = offsets.iter();
            let sizes = sizes.map(|[plain, lift]| size(plain).max(size(lift) + lift_scale));
            sizes.fold(i64::MIN, i64::max)
        };
        let (scale, blur) = (
            largest(BigPoly::magnitude),
            largest(BigPoly::error_magnitude),
        );
        let offset: [_; 3] = from_fn(|i| rounded(&offsets[i][0], &offsets[i][1], scale));

        // Offset N and weight W each differ from their linear interpolants by δ ≤ h²/8 times the
        // second derivative. The interpolants give a point c of the chord, which runs through all
        // of it, and N / W − c = (δ_N − c δ_W) / W.
        let (mut reach, mut bend_squared) = (0.0_f64, 0.0);
        for coordinate in &offset {
            let [most, second] = coordinate.bounds(excess_bounds);
            let bend = (second + most / least_weight * weight_bend) / least_weight;
            (reach, bend_squared) = (reach.max(most / least_weight), bend_squared + bend * bend);
        }
        let piece = Self {
            origin,
            offset,
            weight: rounded_weight,
            excess,
            scale: scale - unit,
            blur: blur - unit,
            reach,
            bend: bend_squared.sqrt(),
        };
        // The rounding grows with the reach, so that must not be far above what the arc attains.
        let ends = [-1.0, 1.0].each(|s| piece.offset_at(s));
        let attained = ends.as_flattened().iter().fold(0.0, |a, x| x.abs().max(a));
        let unseen = scaled(1.0, blur - scale);
        require(reach <= 16.0 * (attained + unseen), Obstacle::TooLong)?;
        Ok(piece)
    }

    /// The arc as one point, if all of it lies within the blur that a path of this size may have.
    pub(super) fn speck(arc: &Arc, size: i64) -> Option<Self> {
        let s = BigBall::doubt(0);
        let root = BigBall::doubt((arc.radicand.at(&s).magnitude() + 3).div_euclid(2));
        let range = |i: usize| arc.base[i].at(&s) + arc.lift[i].at(&s) * &root;
        let inverse = range(3).reciprocal()?;
        let point: [_; 3] = from_fn(|i| range(i) * &inverse);
        // A coordinate of unknown sign becomes 0, which moves it by its radius again.
        let blur = point.iter().map(BigBall::error_magnitude).max()? + 2;
        let origin = point.each(|x| x.double(0));
        let constant = |value: f64| Polynomial(from_fn(|i| if i == 0 { value } else { 0.0 }));
        let coordinate = |value: f64| Coordinate {
            plain: constant(value),
            lift: constant(0.0),
        };
        (blur + ACCURACY <= size && origin.iter().all(|x| x.is_finite())).then(|| Self {
            origin,
            offset: [0.0; 3].each(coordinate),
            weight: coordinate(1.0),
            excess: Excess {
                root: constant(1.0),
                residue: constant(0.0),
                epsilon: 0.0,
            },
            scale: blur,
            blur,
            reach: 0.0,
            bend: 0.0,
        })
    }

    fn offset_at(&self, s: f64) -> [f64; 3] {
        let excess = self.excess.at(s);
        let weight = self.weight.at(s, excess);
        self.offset.each_ref().each(|c| c.at(s, excess) / weight)
    }

    pub(super) fn point(&self, s: f64) -> [f64; 3] {
        let offset = self.offset_at(s);
        from_fn(|i| self.origin[i] + scaled(offset[i], self.scale) + 0.0)
    }

    /// Bounds each coordinate's distance from that of the origin.
    pub(super) fn reach(&self) -> f64 {
        scaled(self.reach, self.scale)
    }

    /// Bounds the distance by which the last step of [`Self::point`] moves a point: half a unit in
    /// the last place of each coordinate, or two where the offset underflows, and √3 < 7/4.
    pub(super) fn last_rounding(&self) -> f64 {
        let largest = self.origin.iter().fold(0.0, |a, x| x.abs().max(a)) + self.reach();
        let largest = largest.min(f64::MAX);
        0.875 * (largest - largest.next_down()) + 4.0 * 0.0_f64.next_up()
    }

    /// The number of equal steps that keep every chord within `deviation`.
    pub(super) fn steps(&self, deviation: f64) -> f64 {
        let steps = (self.bend / (2.0 * scaled(deviation, -self.scale))).sqrt();
        steps.ceil().max(1.0)
    }
}

/// A double close to the quotient.
fn ratio(top: &BigBall, bottom: &BigBall) -> f64 {
    let (a, b) = (top.magnitude(), bottom.magnitude());
    scaled(top.double(a) / bottom.double(b), a - b)
}

/// `value · 2^exponent`, for any exponent.
fn scaled(value: f64, exponent: i64) -> f64 {
    let exponent = exponent.clamp(-3000, 3000) as i32;
    let third = power_of_two(exponent / 3);
    value * third * third * power_of_two(exponent - exponent / 3 * 2)
}

/// Coefficients, lowest first.
#[derive(Debug)]
struct Polynomial([f64; BigPoly::TERMS]);

impl Polynomial {
    fn at(&self, s: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, c| sum * s + c)
    }

    /// ‖p‖, ‖p′‖ and ‖p″‖.
    fn bounds(&self) -> [f64; 3] {
        let [c0, c1, c2, c3, c4] = self.0.map(f64::abs);
        [
            c0 + c1 + c2 + c3 + c4,
            c1 + 2.0 * c2 + 3.0 * c3 + 4.0 * c4,
            2.0 * c2 + 6.0 * c3 + 12.0 * c4,
        ]
    }
}

/// What the quadratic m leaves of the square root: e with m + εe = √(m² + ερ). The factor ε keeps
/// ρ in the range of doubles.
#[derive(Debug)]
struct Excess {
    root: Polynomial,
    residue: Polynomial,
    epsilon: f64,
}

impl Excess {
    /// The excess, and the n for which √(root² + residue) − root is 2ⁿ times it.
    fn new(root: &BigPoly, residue: &BigPoly) -> (Self, i64) {
        let (root_scale, residue_scale) = (root.magnitude(), residue.magnitude());
        let excess = Self {
            root: Polynomial(root.doubles(root_scale)),
            residue: Polynomial(residue.doubles(residue_scale)),
            epsilon: scaled(1.0, residue_scale - 2 * root_scale),
        };
        (excess, residue_scale - root_scale)
    }

    fn at(&self, s: f64) -> f64 {
        let (root, residue) = (self.root.at(s), self.residue.at(s));
        residue / (root + (root * root + self.epsilon * residue).sqrt())
    }

    /// Bounds on e, e′ and e″, from 2me + εe² = ρ and its derivatives. A level radicand keeps its
    /// root above √¼ m₀, and m above (1 − 3/8 − 9/128) m₀.
    fn bounds(&self) -> [f64; 3] {
        let ([_, m1, m2], [r0, r1, r2]) = (self.root.bounds(), self.residue.bounds());
        let least = 0.49 * self.root.0[0];
        let e0 = r0 / (2.0 * least);
        let e1 = (r1 / 2.0 + m1 * e0) / least;
        let e2 = (r2 / 2.0 + m2 * e0 + 2.0 * m1 * e1 + self.epsilon * e1 * e1) / least;
        [e0, e1, e2]
    }
}

/// `plain + lift · excess`.
#[derive(Debug)]
struct Coordinate {
    plain: Polynomial,
    lift: Polynomial,
}

impl Coordinate {
    fn at(&self, s: f64, excess: f64) -> f64 {
        self.plain.at(s) + self.lift.at(s) * excess
    }

    /// Bounds on it and on its second derivative.
    fn bounds(&self, [e0, e1, e2]: [f64; 3]) -> [f64; 2] {
        let ([p0, _, p2], [l0, l1, l2]) = (self.plain.bounds(), self.lift.bounds());
        [p0 + l0 * e0, p2 + l2 * e0 + 2.0 * l1 * e1 + l0 * e2]
    }
}
