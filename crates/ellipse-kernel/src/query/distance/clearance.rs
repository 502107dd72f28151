//! The least distance between two curves.
//!
//! Curves that do not meet are closest along a common normal, or at an end. Each candidate is a
//! pair of points on the curves, so one too many does no harm, and the closest pair is the answer.

use exact_poly::{Integer, Interval, Poly, Rational};

use super::support::Support;
use crate::answer::clearance;
use crate::number::{Enclosed, difference, nearest, until_precise};
use crate::shape::Direction;
use crate::{Clearance, Ellipse, Error, ExactPoint, Line, LineKind, Relation};

/// The witnesses and their distance are enclosed to this many bits of the distance.
const WITNESS_BITS: u64 = 64;

impl Clearance {
    fn at(point: &ExactPoint) -> Result<Self, Error> {
        Ok(clearance(0.0, [point.rounded()?.coordinates(); 2]))
    }

    /// The closest of the pairs that `candidates` encloses at a given precision.
    fn least(mut candidates: impl FnMut(u64) -> Option<Vec<[Enclosed; 2]>>) -> Result<Self, Error> {
        let (distance, [p, q]) = until_precise(|bits| {
            let measured = candidates(bits)?.into_iter().map(|pair| {
                let [x, y] = difference(&pair[0], &pair[1]);
                let distance = (&x * &x + &y * &y).trimmed(bits).sqrt(bits)?;
                let doubt = width_either_way(&x) + width_either_way(&y);
                ((&distance + doubt).is_within(WITNESS_BITS)).then_some((distance, pair))
            });
            let measured: Vec<_> = measured.collect::<Option<_>>()?;
            measured.into_iter().min_by_key(|pair| pair.0.bounds().0)
        });
        let coordinate = |x: &Interval| x.sign().map_or(Ok(0.0), |_| nearest(x));
        let point = |[x, y]: &Enclosed| Ok::<_, Error>([coordinate(x)?, coordinate(y)?]);
        Ok(clearance(nearest(&distance)?, [point(&p)?, point(&q)?]))
    }
}

impl Ellipse {
    /// The least distance between the two curves, also if one lies inside the other. It has the
    /// same bits in either order. The only error is [`Error::Overflow`].
    ///
    /// ```
    /// use ellipse_kernel::Ellipse;
    ///
    /// let gap = Ellipse::circle([0, 0], 5)?.clearance(&Ellipse::circle([9, 12], 5)?)?;
    /// assert_eq!((gap.distance(), gap.witnesses()), (5.0, [[3.0, 4.0], [6.0, 8.0]]));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn clearance(&self, other: &Self) -> Result<Clearance, Error> {
        if self.conic() > other.conic() {
            return other.clearance(self).map(Clearance::reversed);
        }
        let nested = match self.relation(other) {
            Relation::Separated => false,
            Relation::AContainsB | Relation::BContainsA => true,
            Relation::Equal => return Clearance::at(&self.point_towards(&Direction::EAST)),
            _ => return Clearance::at(&self.intersect_exact(other).points()[0]),
        };
        let (a, b) = (Support::of(self), Support::of(other));
        let mut slopes = a.common_normals(&b).real_roots();
        Clearance::least(|bits| {
            let [zero, one] = [Integer::ZERO, Integer::ONE].map(Interval::from);
            let slopes = slopes.iter_mut().map(|(slope, _)| {
                let slope = slope.value_of(&Poly::from([0, 1]), bits);
                [one.clone(), slope.trimmed(bits)]
            });
            let normals = slopes.chain([[zero, one.clone()]]);
            let pair = |normal: Enclosed| {
                let facing = if nested {
                    normal.clone()
                } else {
                    opposite(&normal)
                };
                Some([a.point(&normal, bits)?, b.point(&facing, bits)?])
            };
            normals.flat_map(|n| [opposite(&n), n]).map(pair).collect()
        })
    }

    /// The least distance from the curve to a line, ray or segment, which may lie inside. The only
    /// error is [`Error::Overflow`].
    pub fn clearance_to_line(&self, line: &Line) -> Result<Clearance, Error> {
        if let Some(point) = self.intersect_line_exact(line).first() {
            return Clearance::at(point);
        }
        let ends = line.ends_exact();
        let feet: Vec<_> = ends[..line.kind().ends()]
            .iter()
            .map(|end| self.feet_of_normals(end))
            .collect();
        let (support, [p, q]) = (Support::of(self), &ends);
        Clearance::least(|bits| {
            let enclosed = |v: &[Rational; 2]| v.each_ref().map(|x| Interval::around(x, bits));
            let (origin, step) = (enclosed(p), enclosed(&[0, 1].map(|i| &q[i] - &p[i])));
            let along = |w: &Enclosed| &w[0] * &step[0] + &w[1] * &step[1];
            let mut pairs = Vec::new();
            for (end, feet) in ends.iter().zip(&feet) {
                pairs.extend(
                    feet.iter()
                        .map(|foot| [foot.enclosure(bits), enclosed(end)]),
                );
            }
            let normal = [-&step[1], step[0].clone()];
            for normal in [opposite(&normal), normal] {
                let point = support.point(&normal, bits)?;
                let t = along(&difference(&point, &origin)).checked_div(&along(&step), bits)?;
                let t = clamped(&t, line.kind());
                pairs.push([point, [0, 1].map(|i| &origin[i] + &t * &step[i])]);
            }
            Some(pairs)
        })
    }
}

fn width_either_way(interval: &Interval) -> Interval {
    let (low, high, exponent) = interval.parts();
    Interval::new(low - high, high - low, exponent)
}

fn opposite(vector: &Enclosed) -> Enclosed {
    vector.each_ref().map(|x| -x)
}

/// The nearest parameters between the ends.
fn clamped(t: &Interval, kind: LineKind) -> Interval {
    let (low, high, exponent) = t.parts();
    let clamp = |end: &Integer| {
        let (end, one) = (
            end << exponent.max(0) as u64,
            Integer::ONE << (-exponent).max(0) as u64,
        );
        match kind {
            LineKind::Line => end,
            LineKind::Ray => end.max(Integer::ZERO),
            LineKind::Segment => end.clamp(Integer::ZERO, one),
        }
    };
    Interval::new(clamp(low), clamp(high), exponent.min(0))
}
