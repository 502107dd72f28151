//! How the whole lines and circles of a pair lie, and so in which zones they are near.

use super::gauge::{Gauge, Measure, RIGHT_ANGLE};
use super::piece::{Piece, Support};
use crate::number::{Planar, Vector};

pub(super) enum Layout<T> {
    Apart,
    /// Two lines, which have one zone at most.
    Lines,
    /// Two circles that are near all round.
    AllRound,
    /// One zone, round the given point of the first circle.
    Tangent(Axis<T>, [T; 2]),
    /// A zone round a crossing on each side of the axis.
    Across(Axis<T>),
}

/// The line of symmetry, through the centre of the first piece.
pub(super) struct Axis<T> {
    pub center: [T; 2],
    /// A unit vector: to the other centre, or to the left of the line.
    pub direction: [T; 2],
    /// How far along it the other centre or the line is.
    distance: T,
    radius: T,
    other_radius: Option<T>,
}

impl<T: Measure> Layout<T> {
    /// The first piece is round if either is. `None` also if a radius is within 8 reaches.
    pub fn of(pieces: &[Piece<T>; 2], gauge: &Gauge<T>) -> Option<Self> {
        T::stage(
            #[inline(always)]
            || {
                let Support::Circle { center, radius, .. } = &pieces[0].support else {
                    return Some(Self::Lines);
                };
                let (reach, least) = (&gauge.reach, gauge.reach.by(8.0));
                radius.exceeds(&least)?.then_some(())?;
                // By how much the supports overlap at the narrower side, and if that side is ahead.
                let (direction, distance, other_radius, depth, is_ahead) = match &pieces[1].support
                {
                    Support::Line(along) => {
                        let distance = along.cross(&pieces[1].points[0].minus(center));
                        let depth = radius.minus(&distance.absolute());
                        let is_ahead = distance.exceeds(&gauge.nil)?;
                        (along.left(), distance, None, depth, is_ahead)
                    }
                    Support::Circle {
                        center: other_center,
                        radius: other,
                        ..
                    } => {
                        other.exceeds(&least)?.then_some(())?;
                        let (between, excess) = (other_center.minus(center), radius.minus(other));
                        let distance = gauge.length(&between, &between.dot(&between))?;
                        if !distance.plus(&excess.absolute()).exceeds(reach)? {
                            return Some(Self::AllRound);
                        } else if distance.is_known_zero() {
                            return Some(Self::Apart);
                        }
                        let outer = radius.plus(other).minus(&distance);
                        let (depth, is_ahead) = match outer.exceeds(reach)? {
                            true => (
                                distance.minus(&excess.absolute()),
                                excess.exceeds(&gauge.nil)?,
                            ),
                            false => (outer, true),
                        };
                        let direction = [between[0].over(&distance), between[1].over(&distance)];
                        (direction, distance, Some(other.clone()), depth, is_ahead)
                    }
                };
                let axis = Axis {
                    center: center.clone(),
                    direction,
                    distance,
                    radius: radius.clone(),
                    other_radius,
                };
                Some(if depth.exceeds(reach)? {
                    Self::Across(axis)
                } else if (-depth).exceeds(reach)? {
                    Self::Apart
                } else {
                    let along = if is_ahead {
                        radius.clone()
                    } else {
                        -radius.clone()
                    };
                    let pole = center.plus(&axis.direction.scaled(&along));
                    Self::Tangent(axis, pole)
                })
            },
        )
    }

    /// Whether an arc is sure to meet a zone in one piece or, all round, to have its ends well apart.
    pub fn suits(&self, piece: &Piece<T>, gauge: &Gauge<T>) -> Option<bool> {
        T::stage(
            #[inline(always)]
            || {
                let (
                    Support::Circle {
                        radius, is_long, ..
                    },
                    2,
                ) = (&piece.support, piece.ends)
                else {
                    return Some(true);
                };
                let [from, to] = &piece.points;
                let axis = match self {
                    Self::Across(_) if !is_long => return Some(true),
                    Self::Across(axis) | Self::Tangent(axis, _) => axis,
                    _ => return gauge.parts(from, to, 8.0),
                };
                // In a zone the cosine of the angle from the axis varies by w = 2 `width` / (`span` r²) at
                // most. So the zone is under half a turn if w < 1, and no two points are √(8w) r apart.
                let (width, span) = match &axis.other_radius {
                    Some(other) => (axis.radius.times(other), axis.distance.clone()),
                    None => (axis.radius.clone(), T::ONE),
                };
                let (limit, factor) = match is_long {
                    true => (to.minus(from).dot(&to.minus(from)), 16.0),
                    false => (radius.times(radius), 2.0),
                };
                (limit.times(&span)).exceeds(&width.times(&gauge.reach).by(factor))
            },
        )
    }

    /// The two points at which the supports part at the ends of a zone: each is half the reach from
    /// both. `side` tells the zone of a crossing. The inner `None` is for supports that never part.
    pub fn tips(
        &self,
        pieces: &[Piece<T>; 2],
        side: bool,
        gauge: &Gauge<T>,
    ) -> Option<Option<[[T; 2]; 2]>> {
        T::stage(
            #[inline(always)]
            || {
                let half = gauge.reach.halved();
                let (axis, sides) = match (self, &pieces[0].support, &pieces[1].support) {
                    (Self::Across(axis), ..) => (axis, [side; 2]),
                    (Self::Tangent(axis, _), ..) => (axis, [false, true]),
                    (_, Support::Line(u), Support::Line(v)) => {
                        let ([p, _], [r, _], sine) =
                            (&pieces[0].points, &pieces[1].points, u.cross(v));
                        if sine.known_sign()? == exact_poly::Sign::Zero {
                            return Some(None);
                        }
                        let is_acute = u.dot(v).exceeds(&T::of_double(RIGHT_ANGLE))?;
                        let bisector = if is_acute { u.plus(v) } else { u.minus(v) };
                        let crossing = p.plus(&u.scaled(&r.minus(p).cross(v).over(&sine)));
                        let step = bisector.scaled(&half.over(&sine));
                        return Some(Some([crossing.minus(&step), crossing.plus(&step)]));
                    }
                    _ => return Some(None),
                };
                let (mut tips, mut found) = ([axis.center.clone(), axis.center.clone()], 0);
                let are_alike = axis.normals_are_alike()?;
                for offset in [half.clone(), -half] {
                    let other = if are_alike {
                        -offset.clone()
                    } else {
                        offset.clone()
                    };
                    let (along, square) = axis.chord(&offset, &other);
                    if !square.is_above_zero()? {
                        continue;
                    }
                    let middle = axis.center.plus(&axis.direction.scaled(&along));
                    let step = axis.direction.left().scaled(&square.near_root());
                    // A tangent zone has both of its tips on one chord.
                    let count = if sides[0] == sides[1] { 1 } else { 2 };
                    for (tip, is_left) in tips.iter_mut().zip(sides).skip(found).take(count) {
                        *tip = if is_left {
                            middle.plus(&step)
                        } else {
                            middle.minus(&step)
                        };
                    }
                    found += count;
                }
                Some((found == 2).then_some(tips))
            },
        )
    }
}

impl<T: Measure> Axis<T> {
    /// Whether a point is to the left.
    pub fn side(&self, point: &[T; 2]) -> Option<bool> {
        T::stage(
            #[inline(always)]
            || {
                self.direction
                    .cross(&point.minus(&self.center))
                    .is_above_zero()
            },
        )
    }

    /// Whether the normals, outwards or to the left of the line, are at an acute angle where the
    /// supports meet.
    #[inline(always)]
    fn normals_are_alike(&self) -> Option<bool> {
        let (own, distance) = (&self.radius, &self.distance);
        let Some(other) = &self.other_radius else {
            return distance.exceeds(&own.by(RIGHT_ANGLE));
        };
        let excess = own
            .times(own)
            .plus(&other.times(other))
            .minus(&distance.times(distance));
        excess.exceeds(&own.times(other).by(RIGHT_ANGLE))
    }

    /// The common chord of the supports, each moved along its normal: how far along the axis it is,
    /// and the square of half its length.
    #[inline(always)]
    fn chord(&self, own_offset: &T, other_offset: &T) -> (T, T) {
        let (own, distance) = (self.radius.plus(own_offset), &self.distance);
        let along = match &self.other_radius {
            Some(other) => {
                let other = other.plus(other_offset);
                let excess = own.minus(&other).times(&own.plus(&other));
                distance.plus(&excess.over(distance)).halved()
            }
            None => distance.plus(other_offset),
        };
        let square = own.minus(&along).times(&own.plus(&along));
        (along, square)
    }
}
