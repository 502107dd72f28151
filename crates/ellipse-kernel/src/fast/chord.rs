//! The filter for joints: a line against an ellipse, or two circles, in enclosures of about 100 bits.
//!
//! The common points lie on one line, which for circles is the radical axis, so they are the roots
//! of a quadratic. An end that is known to lie on both whole curves is a root, and leaves a linear
//! equation. Every sign, zero and rounding is that of a [`Ball`], so there is no other bound.

use exact_poly::Sign;
use float_bridge::filter::{Ball, fused};

use crate::number::{Each, Field, Planar, Vector, certain_sign, fine_rounded};
use crate::{Arc, Curve, Ellipse, Line, Point, Points, Stage};

type Place = [Ball; 2];

/// One of the two curves.
#[derive(Clone, Copy)]
pub(crate) enum Side<'a> {
    Round(&'a Ellipse, Option<&'a Arc>),
    Straight(&'a Line),
}

/// What the filter finds.
pub(crate) enum Meeting {
    At(Points),
    OneEllipse,
}

impl<'a> From<&'a Curve> for Side<'a> {
    #[inline]
    fn from(curve: &'a Curve) -> Self {
        match curve {
            Curve::Ellipse(ellipse) => Self::Round(ellipse, None),
            Curve::Arc(arc) => Self::Round(arc.ellipse(), Some(arc)),
            Curve::Line(line) => Self::Straight(line),
        }
    }
}

impl Side<'_> {
    /// Those ends, or points that fix a line, that were given in doubles. The rest are NaN.
    #[inline]
    fn given_ends(self) -> [[f64; 2]; 2] {
        const NONE: [f64; 2] = [f64::NAN; 2];
        match self {
            Self::Round(_, None) => [NONE; 2],
            Self::Round(_, Some(arc)) => [&arc.from, &arc.to].each(|direction| {
                (direction.end()).map_or(NONE, |end| end.each(|x| x.as_f64().unwrap_or(f64::NAN)))
            }),
            Self::Straight(line) => line.as_f64().copied().unwrap_or([NONE; 2]),
        }
    }

    /// The points that were given, in doubles, for both curves.
    #[inline]
    pub fn shared_ends(self, other: Self) -> [Option<[f64; 2]>; 2] {
        let others = other.given_ends();
        (self.given_ends()).each(|end| others.contains(&end).then_some(end))
    }

    /// Two points of the whole curve; unknown if it has no ends.
    #[inline(always)]
    fn ends(self) -> [Place; 2] {
        match self {
            Self::Round(_, None) => [[Ball::UNKNOWN; 2]; 2],
            Self::Round(_, Some(arc)) => arc.fine_ends(),
            Self::Straight(line) => line.fine_ends(),
        }
    }

    /// For a point of the whole curve.
    #[inline(never)]
    fn holds(self, ends: &[Place; 2], point: &Place) -> Option<bool> {
        let turn = |d: Place, tail: &Place| {
            fused(
                #[inline(always)]
                || d.cross(&point.minus(tail)).sign(),
            )
        };
        match self {
            Self::Round(ellipse, Some(arc)) if !ends.iter().any(|end| is_same(end, point)) => {
                arc.holds(|end| turn(end.fine(), &ellipse.fine_center()))
            }
            Self::Round(..) => Some(true),
            // The turn is the scalar product with the way from this end to the other point.
            Self::Straight(line) => (0..line.kind().ends()).try_fold(true, |holds, i| {
                let advance = |k: usize| {
                    let start = ends[i][k].tracked();
                    (ends[1 - i][k].tracked() - start) * (point[k].tracked() - start)
                };
                let closely = || turn(ends[i].minus(&ends[1 - i]).left(), &ends[i]);
                Some(
                    holds
                        && certain_sign(advance(0) + advance(1)).or_else(closely)?
                            != Sign::Negative,
                )
            }),
        }
    }
}

#[inline(always)]
fn is_same(p: &Place, q: &Place) -> bool {
    p[0].value() == q[0].value() && p[1].value() == q[1].value() && p.minus(q).is_known_zero()
}

/// The ellipse Σ weightsᵢ (rowsᵢ · (p − center))² = level.
struct Equation {
    center: Place,
    /// The rows and weights; `None` for a circle, where they are 1.
    shape: Option<([Place; 2], Place)>,
    level: Ball,
}

impl Equation {
    /// By Cramer's rule, as for the integer equation.
    #[inline(never)]
    fn of(ellipse: &Ellipse) -> Option<Self> {
        fused(
            #[inline(always)]
            || {
                let center = ellipse.fine_center();
                if let Some(circle) = ellipse.fine_circle() {
                    let (shape, level) = (None, circle.squared_radius);
                    return Some(Self {
                        center,
                        shape,
                        level,
                    });
                }
                let diameters = ellipse.fine().diameters;
                let ([u, v], [first, second]) = (diameters.directions, diameters.squares);
                Some(Self {
                    center,
                    shape: Some((
                        [v.left(), u.left()],
                        [second, first].scaled(&diameters.norm),
                    )),
                    level: u.cross(&v).squared() * (first * second),
                })
            },
        )
    }

    /// The symmetric bilinear form of two vectors.
    #[inline(always)]
    fn form(&self, p: &Place, q: &Place) -> Ball {
        match &self.shape {
            None => p.dot(q),
            Some((rows, weights)) => weighted(rows, weights, p, q).unwrap_or(Ball::UNKNOWN),
        }
    }

    /// A guess, which saves the test of [`Equation::at`].
    #[inline(always)]
    fn seems_to_miss(&self, point: &Place) -> bool {
        let [x, y] = [0, 1].each(|i| point[i].value() - self.center[i].value());
        self.shape.is_none()
            && (x * x + y * y - self.level.value()).abs() > self.level.value() / 1024.0
    }

    /// 0 on the curve.
    #[inline(always)]
    fn at(&self, point: &Place) -> Ball {
        let spoke = point.minus(&self.center);
        self.form(&spoke, &spoke) - self.level
    }
}

#[inline(never)]
fn weighted(rows: &[Place; 2], weights: &Place, p: &Place, q: &Place) -> Option<Ball> {
    fused(
        #[inline(always)]
        || {
            let mut sum = Ball::ZERO;
            for (row, weight) in rows.iter().zip(weights) {
                sum = sum + row.dot(p) * row.dot(q) * *weight;
            }
            Some(sum)
        },
    )
}

/// `None` if unsure, or if the pair is of another kind.
#[inline(never)]
pub(crate) fn meet(a: Side, b: Side) -> Option<Meeting> {
    let (sides, ellipse) = match (a, b) {
        (Side::Round(ellipse, _), _) => ([a, b], ellipse),
        (_, Side::Round(ellipse, _)) => ([b, a], ellipse),
        _ => return None,
    };
    let own = Equation::of(ellipse)?;
    let other = match sides[1] {
        Side::Round(..) if own.shape.is_some() => return None,
        Side::Round(ellipse, _) => Some(Equation::of(ellipse).filter(|e| e.shape.is_none())?),
        Side::Straight(_) => None,
    };
    let ends = sides.each(Side::ends);
    let step = match &other {
        Some(circle) => circle.center.minus(&own.center).left(),
        None => ends[1][1].minus(&ends[1][0]),
    };
    let known = known_roots(&own, other.as_ref(), &ends, &step)?;
    if let Some(circle) = &other
        && step.is_known_zero()
    {
        let is_one = known[0].is_some() || (circle.level - own.level).sign()? == Sign::Zero;
        let none = Meeting::At(Points::none(Stage::DoubleDouble));
        return Some(if is_one { Meeting::OneEllipse } else { none });
    }
    (step.iter().any(|x| x.abs().is_positive())).then_some(())?;

    let (roots, multiplicity) = match known {
        [Some(first), Some(second)] => ([Some(first), Some(second)], 1),
        [first, _] => solve(&own, other.as_ref(), first, &ends[1][0], &step)?,
    };
    let mut kept = Points::none(Stage::DoubleDouble);
    for Root { place, end_of } in roots.into_iter().flatten() {
        let holds = [0, 1].each(|i| match end_of == Some(i) {
            true => Some(true),
            false => sides[i].holds(&ends[i], &place),
        });
        if !holds.contains(&Some(false)) {
            holds[0].and(holds[1])?;
            kept.slots[usize::from(kept.count)] = Point::new(fine_rounded(place)?, multiplicity);
            kept.count += 1;
        }
    }
    if kept.count == 2 && kept[0].cmp_listed(&kept[1]).is_gt() {
        kept.slots.swap(0, 1);
    }
    Some(Meeting::At(kept))
}

/// A common point of the whole curves.
#[derive(Clone, Copy)]
struct Root {
    place: Place,
    /// The side among whose ends it was found.
    end_of: Option<usize>,
}

/// Up to two distinct ends that certainly lie on the other curve too. An end that is not found
/// here costs only a later "unsure".
#[inline(never)]
fn known_roots(
    own: &Equation,
    circle: Option<&Equation>,
    ends: &[[Place; 2]; 2],
    step: &Place,
) -> Option<[Option<Root>; 2]> {
    fused(
        #[inline(always)]
        || {
            let mut roots: [Option<Root>; 2] = [None; 2];
            for (side, place) in [
                (0, &ends[0][0]),
                (0, &ends[0][1]),
                (1, &ends[1][0]),
                (1, &ends[1][1]),
            ] {
                let is_new = roots[0].is_none_or(|first| {
                    (first.place.minus(place).iter()).any(|x| x.abs().is_positive())
                });
                if !is_new || place[0].value().is_nan() {
                    continue;
                }
                let is_root = ends[1 - side].iter().any(|end| is_same(end, place))
                    || match [circle, Some(own)][side] {
                        Some(equation) => {
                            !equation.seems_to_miss(place) && equation.at(place).is_zero()
                        }
                        None => step.cross(&place.minus(&ends[1][0])).is_zero(),
                    };
                if is_root {
                    let (place, end_of) = (*place, Some(side));
                    roots[usize::from(roots[0].is_some())] = Some(Root { place, end_of });
                }
            }
            Some(roots)
        },
    )
}

/// The roots of a t² + 2b t + c along `origin + t step`, and their multiplicity.
#[inline(never)]
fn solve(
    own: &Equation,
    circle: Option<&Equation>,
    known: Option<Root>,
    on_line: &Place,
    step: &Place,
) -> Option<([Option<Root>; 2], u8)> {
    fused(
        #[inline(always)]
        || {
            let a = own.form(step, step);
            let origin = match (known, circle) {
                (Some(root), _) => root.place,
                (None, None) => *on_line,
                (None, Some(circle)) => {
                    let share = ((own.level - circle.level) / a + 1.0).halved();
                    own.center.minus(&step.left().scaled(&share))
                }
            };
            let b = own.form(&origin.minus(&own.center), step);
            let (numerators, multiplicity) = if known.is_some() {
                match b.sign()? {
                    Sign::Zero => return Some(([known, None], 2)),
                    _ => ([None, Some(-b.scaled(1))], 1),
                }
            } else {
                let discriminant = b.squared() - a * own.at(&origin);
                match discriminant.sign()? {
                    Sign::Negative => ([None; 2], 1),
                    Sign::Zero => ([None, Some(-b)], 2),
                    Sign::Positive => {
                        let root = discriminant.sqrt();
                        ([Some(-b - root), Some(root - b)], 1)
                    }
                }
            };
            let mut roots = [known, None];
            for (root, numerator) in roots.iter_mut().zip(numerators) {
                let Some(numerator) = numerator else { continue };
                // Dividing last keeps a point of short numbers exact.
                let [x, y] = step.scaled(&numerator);
                let (place, end_of) = (origin.plus(&[x / a, y / a]), None);
                *root = Some(Root { place, end_of });
            }
            Some((roots, multiplicity))
        },
    )
}
