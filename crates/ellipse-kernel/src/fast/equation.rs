//! The equations of an ellipse and of a line near a guess, to about 100 bits with error bounds.
//!
//! Points are offsets q from an origin of doubles. The *reach* ρ is |q|₁ + |anchor|₁ for the
//! equation's anchor (a centre, or a point of the line), and u = 2⁻⁵³. Sums of two doubles are not
//! renormalised on the way, so each step states the size of its low part.

use float_bridge::filter::{DoubleDouble, Lanes, Real, power_of_two};

use crate::shape::frame::{Frame, difference};

pub(super) type Offset<L> = [DoubleDouble<L>; 2];

/// Covers every underflow in a gradient or in a line's value: those are below 2⁻⁶⁵⁰.
pub(super) const FLOOR: f64 = power_of_two(-560);

/// For all h: |F(q + h) − value − gradient · h| ≤ error + 2u |value| + 16u slope |h| + bend |h|²,
/// where |h| is the larger component. Also |gradient|₁ ≤ slope.
#[derive(Clone, Copy)]
pub(super) struct Expansion<L> {
    pub value: L,
    pub gradient: [L; 2],
    pub error: L,
    pub slope: L,
    pub bend: L,
}

/// A vector as high parts and, unless they are known to be zero, low parts. The choice is always
/// made at compile time, where it removes the work.
#[derive(Clone, Copy)]
pub(super) struct Vector<L> {
    pub high: [L; 2],
    pub low: Option<[L; 2]>,
}

impl<L: Lanes> Vector<L> {
    #[inline(always)]
    pub fn of([x, y]: Offset<L>) -> Self {
        Self {
            high: [x.high(), y.high()],
            low: Some([x.low(), y.low()]),
        }
    }

    #[inline(always)]
    pub fn low_or_zero(&self) -> [L; 2] {
        self.low.unwrap_or([L::constant(-0.0); 2])
    }

    #[inline(always)]
    fn length(&self) -> L {
        self.high[0].abs() + self.high[1].abs()
    }

    /// `self − anchor`, for low parts at most u times the high ones. The result's low parts are at
    /// most 2uρ, and err by 3u²ρ.
    #[inline(always)]
    fn minus(&self, anchor: &Self) -> Self {
        let x = DoubleDouble::sum(self.high[0], -anchor.high[0]);
        let y = DoubleDouble::sum(self.high[1], -anchor.high[1]);
        let (own, other) = (self.low_or_zero(), anchor.low_or_zero());
        Self {
            high: [x.high(), y.high()],
            low: Some([x.low() + (own[0] - other[0]), y.low() + (own[1] - other[1])]),
        }
    }

    /// `self · spoke` as a high and a low part. With m = |self|₁ ρ the low part is at most 5u m, and
    /// the error at most 64u² m: 30 for six sums, 3 for the products, 2 for dropping low · low, 2 for
    /// the row, 3 for the spoke and 5 for the anchor make 45.
    #[inline(always)]
    fn dot(&self, spoke: &Self) -> (L, L) {
        let (x, y) = (
            DoubleDouble::product(self.high[0], spoke.high[0]),
            DoubleDouble::product(self.high[1], spoke.high[1]),
        );
        let (head, own) = (DoubleDouble::sum(x.high(), y.high()), self.low_or_zero());
        let mut tails = [
            own[0].mul_plus(spoke.high[0], x.low()),
            own[1].mul_plus(spoke.high[1], y.low()),
        ];
        if let Some(low) = spoke.low {
            tails = [
                self.high[0].mul_plus(low[0], tails[0]),
                self.high[1].mul_plus(low[1], tails[1]),
            ];
        }
        (head.high(), head.low() + (tails[0] + tails[1]))
    }
}

/// F = s₀² + s₁² − level, with sᵢ = rows[i] · (q − center).
pub(super) struct EllipseEquation<L> {
    /// `None` if it is the origin.
    center: Option<Vector<L>>,
    /// The anchor's share of the reach, such that `center` errs by at most 5u² times it.
    reach: L,
    rows: [Vector<L>; 2],
    level: DoubleDouble<L>,
    /// 1 + D / 16u², for the doubt D of the frame.
    laxity: L,
}

impl<L: Lanes> EllipseEquation<L> {
    /// Without an `origin`, offsets are from `frame.center`.
    #[inline(always)]
    pub fn new(frame: &Frame<DoubleDouble<L>>, origin: Option<[L; 2]>) -> Self {
        let (center, reach) = match (origin, &frame.rest) {
            (None, None) => (None, L::constant(-0.0)),
            (_, rest) => {
                let mut center: Offset<L> =
                    difference(origin.unwrap_or(frame.center), frame.center);
                let mut reach = Vector::of(center).length();
                if let Some(rest) = rest {
                    let ([x, y], [dx, dy]) = (rest.center, rest.center_error);
                    center = [
                        center[0] + Real::from_lanes(x),
                        center[1] + Real::from_lanes(y),
                    ];
                    // The two sums err by at most 3u² of their operands.
                    reach = (dx + dy)
                        .mul_plus(L::constant(power_of_two(104)), reach + (x.abs() + y.abs()));
                }
                (Some(Vector::of(center)), reach)
            }
        };
        Self {
            center,
            reach,
            rows: [Vector::of(frame.rows[0]), Vector::of(frame.rows[1])],
            level: frame.level,
            laxity: match &frame.rest {
                Some(rest) => {
                    (rest.doubt).mul_plus(L::constant(power_of_two(102)), L::constant(1.0))
                }
                None => L::constant(1.0),
            },
        }
    }

    /// Let nᵢ = |rows[i]|₁, wᵢ = |sᵢ| + 8u nᵢ ρ and γ = Σ nᵢ wᵢ.
    ///
    /// The value errs, in units of u² γ ρ, by 128 for the errors of the sᵢ, 25 for the cross terms,
    /// and 72 for six sums of low parts that total at most 12u γ ρ + u level. In units of u² level
    /// it errs by 6 for those sums and 192 for the level itself. 512 covers both.
    ///
    /// The gradient errs by at most 2 Σ nᵢ (64u² nᵢ ρ + 4u wᵢ) ≤ 24u γ, and is at most 2γ.
    ///
    /// A frame's doubt D adds D nᵢ ρ to the error of sᵢ, and D level to that of the level. With ρ and
    /// the level multiplied by `laxity`, each is 16 of the units that are to spare. In the gradient
    /// it adds 2Dγ, which is far below uγ.
    #[inline(always)]
    pub fn at(&self, point: &Vector<L>) -> Expansion<L> {
        let spoke = if let Some(center) = &self.center {
            point.minus(center)
        } else {
            *point
        };
        let reach = (point.length() + self.reach) * self.laxity;
        let [first, second] = &self.rows;
        let ((high0, low0), (high1, low1)) = (first.dot(&spoke), second.dot(&spoke));
        let (s0, s1) = (high0 + low0, high1 + low1);
        let (square0, square1) = (
            DoubleDouble::product(high0, high0),
            DoubleDouble::product(high1, high1),
        );
        let head = DoubleDouble::sum(square0.high(), square1.high());
        let tails =
            (high0 + s0).mul_plus(low0, square0.low()) + (high1 + s1).mul_plus(low1, square1.low());

        let (n0, n1) = (first.length(), second.length());
        let norm = n0.mul_plus(n0, n1 * n1);
        let gamma = n0.mul_plus(
            s0.abs(),
            n1.mul_plus(s1.abs(), norm * (reach * L::constant(power_of_two(-50)))),
        );
        let (s0, s1) = (s0 + s0, s1 + s1);
        Expansion {
            value: (head.high() - self.level.high()) + (tails + (head.low() - self.level.low())),
            gradient: [
                s0.mul_plus(first.high[0], s1 * second.high[0]),
                s0.mul_plus(first.high[1], s1 * second.high[1]),
            ],
            error: gamma.mul_plus(reach, self.level.high() * self.laxity)
                * L::constant(power_of_two(-97)),
            slope: gamma.mul_plus(L::constant(2.01), L::constant(FLOOR)),
            bend: norm.mul_plus(L::constant(1.25), L::constant(FLOOR)),
        }
    }
}

/// F = normal · (q − anchor), where both are exact differences of doubles.
pub(super) struct LineEquation<L> {
    anchor: Vector<L>,
    normal: Vector<L>,
}

impl<L: Lanes> LineEquation<L> {
    #[inline(always)]
    pub fn new(p: [L; 2], q: [L; 2], origin: [L; 2]) -> Self {
        let [x, y]: Offset<L> = difference(p, q);
        Self {
            anchor: Vector::of(difference(origin, p)),
            normal: Vector::of([-y, x]),
        }
    }

    #[inline(always)]
    pub fn at(&self, point: &Vector<L>) -> Expansion<L> {
        let (high, low) = self.normal.dot(&point.minus(&self.anchor));
        let slope = self
            .normal
            .length()
            .mul_plus(L::constant(1.01), L::constant(FLOOR));
        // The slope is scaled and not the reach, which could underflow.
        let rate = slope * L::constant(power_of_two(-100));
        let reach = point.length() + self.anchor.length();
        Expansion {
            value: high + low,
            gradient: self.normal.high,
            error: rate.mul_plus(reach, L::constant(FLOOR)),
            slope,
            bend: L::constant(0.0),
        }
    }
}
