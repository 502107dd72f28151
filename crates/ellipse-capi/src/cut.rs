//! Hits along a curve, and the pieces between them.

use std::mem::MaybeUninit;

use ellipse_kernel::{Curve, Error, Hit, LineKind, Number, Rational};

use crate::answer::ek_point;
use crate::boundary::{Plain, answer, answer_all, required, shapes};
use crate::curve::*;
use crate::ellipse::ek_ellipse_from_axis;
use crate::status::{EK_ERROR_NO_SUCH_PART, Refusal, ek_status};
use crate::vector::{ek_range, ek_xy};

/// A point where a cutter meets a curve.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_hit {
    /// The point and its multiplicity.
    pub point: ek_point,
    /// The position of the cutter in its array.
    pub cutter: usize,
    /// On the curve and on the cutter, each within 1e-12 max(1, |t|) of the true t.
    pub parameters: [f64; 2],
}

/// A part of a curve. The true part is exact, and this is its description in doubles.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_piece {
    /// The part as a curve of its own, with its numbers rounded.
    pub curve: ek_curve,
    /// For a part of an ellipse, the parameters that it has on the whole. A straight part has its
    /// own, from 0 at its first end.
    pub range: ek_range,
    /// Its ends in the order of the parameter, correctly rounded. For a ray or line they are the
    /// two points that fix it, and for a whole ellipse zeros.
    pub ends: [ek_xy; 2],
}

impl ek_piece {
    fn new(part: &Curve, whole: &ek_curve) -> Result<Self, Error> {
        let (curve, ends) = match part {
            Curve::Line(line) => {
                let ends @ [p, q] = line.ends()?.map(ek_xy::from);
                let straight = match line.kind() {
                    LineKind::Line => ek_line_through,
                    LineKind::Ray => ek_line_ray,
                    LineKind::Segment => ek_line_segment,
                };
                (straight(p, q), ends)
            }
            Curve::Arc(arc) => {
                let carrier = arc.ellipse();
                let ellipse = match whole.form {
                    EK_CURVE_ARC_BULGE | EK_CURVE_ARC_SVG | EK_CURVE_ARC_THROUGH => {
                        ek_ellipse_from_axis(
                            carrier.center()?.into(),
                            carrier.radii()?.into(),
                            carrier.axes()[0].into(),
                        )
                    }
                    _ => whole.ellipse,
                };
                let [from, to] = arc.directions().map(near_direction);
                let [p, q] = arc.ends()?.map(ek_xy::from);
                (
                    ek_arc(ellipse, from?, to?),
                    if carrier.is_clockwise() {
                        [q, p]
                    } else {
                        [p, q]
                    },
                )
            }
            _ => (*whole, Default::default()),
        };
        Ok(Self {
            curve,
            range: part.parameter_range().into(),
            ends,
        })
    }
}

/// The same direction with 1 as its larger component, so that it fits in doubles.
fn near_direction(vector: [Rational; 2]) -> Result<ek_xy, Error> {
    let size = vector[0].abs().max(vector[1].abs());
    let [x, y] = vector.map(|x| Number::from(x.checked_div(&size).unwrap_or_default()).rounded());
    Ok([x?, y?].into())
}

fn hits_of<'a>(
    curve: &'a Curve,
    cutters: &'a [Curve],
    tolerance: f64,
) -> Result<Vec<Hit<'a>>, Error> {
    if tolerance == 0.0 {
        curve.hits(cutters)
    } else {
        curve.hits_within(cutters, tolerance)
    }
}

/// Where the cutters meet a curve, in their exact order along it. With a `tolerance` above 0 there
/// is one hit for each contact, so that a near miss cuts too.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL` too, `count` is the number of all, and those that fit are written.
///
/// # Safety
/// `cutters` has `cutter_count` elements, and `hits` has room for `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_curve_hits(
    curve: Option<&ek_curve>,
    cutters: *const ek_curve,
    cutter_count: usize,
    tolerance: f64,
    hits: *mut ek_hit,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    let query = || {
        // SAFETY: the caller promises the array.
        let (curve, cutters) = (required(curve)?.build()?, unsafe {
            shapes(cutters, cutter_count)
        }?);
        let plain = |hit: &Hit<'_>| {
            Ok(ek_hit {
                point: (&hit.point()).into(),
                cutter: hit.cutter(),
                parameters: hit.parameters()?,
            })
        };
        hits_of(&curve, &cutters, tolerance)?
            .iter()
            .map(plain)
            .collect::<Result<Vec<_>, _>>()
    };
    // SAFETY: the caller promises the room.
    unsafe { answer_all(hits, capacity, count, query) }
}

/// The pieces of a curve between those hits, in order. Without a hit the curve is its only piece.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL` too, `count` is the number of all, and those that fit are written.
///
/// # Safety
/// `cutters` has `cutter_count` elements, and `pieces` has room for `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_curve_split(
    curve: Option<&ek_curve>,
    cutters: *const ek_curve,
    cutter_count: usize,
    tolerance: f64,
    pieces: *mut ek_piece,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    let query = || {
        let whole = required(curve)?;
        // SAFETY: the caller promises the array.
        let (curve, cutters) = (whole.build()?, unsafe { shapes(cutters, cutter_count) }?);
        let parts = if tolerance == 0.0 {
            curve.split(&cutters)
        } else {
            curve.split_within(&cutters, tolerance)
        }?;
        let plain = parts.iter().map(|part| ek_piece::new(part, whole));
        Ok(plain.collect::<Result<Vec<_>, _>>()?)
    };
    // SAFETY: the caller promises the room.
    unsafe { answer_all(pieces, capacity, count, query) }
}

/// In place of a hit's position: the curve's own start or end.
pub const EK_NO_HIT: isize = -1;

/// The part of a curve from the hit at position `first` on to that at `last`, counted as
/// `ek_curve_hits` lists them for the same arguments. On a closed curve it may lead past the start.
/// If there is no such hit, or nothing lies between the two, the status is `EK_ERROR_NO_SUCH_PART`.
///
/// # Safety
/// `cutters` has `cutter_count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_curve_trim(
    curve: Option<&ek_curve>,
    cutters: *const ek_curve,
    cutter_count: usize,
    tolerance: f64,
    first: isize,
    last: isize,
    piece: Option<&mut MaybeUninit<ek_piece>>,
) -> ek_status {
    const NO_PART: Refusal = Refusal(EK_ERROR_NO_SUCH_PART);
    answer(piece, || {
        let whole = required(curve)?;
        // SAFETY: the caller promises the array.
        let (curve, cutters) = (whole.build()?, unsafe { shapes(cutters, cutter_count) }?);
        let hits = hits_of(&curve, &cutters, tolerance)?;
        let hit = |position: isize| hits.get(position.cast_unsigned()).ok_or(NO_PART);
        let part = match (first, last) {
            (EK_NO_HIT, EK_NO_HIT) => Some(curve.clone()),
            (EK_NO_HIT, _) => hit(last)?.part_before(),
            (_, EK_NO_HIT) => hit(first)?.part_after(),
            _ => hit(first)?.part_until(hit(last)?),
        };
        Ok(ek_piece::new(&part.ok_or(NO_PART)?, whole)?)
    })
}
