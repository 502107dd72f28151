//! Many pairs at once.

use std::mem::MaybeUninit;

use ellipse_kernel::{Curve, CurveIndex, Error, Points, Relation};

use crate::answer::{ek_curve_intersection, ek_points};
use crate::boundary::{Plain, fill, guarded, input, output, required};
use crate::codes::{ek_relation, relation_code};
use crate::curve::ek_curve;
use crate::ellipse::ek_ellipse;
use crate::ellipsoid::ek_ellipsoid;
use crate::status::{EK_OK, Refusal, ek_status};

/// `ek_ellipse_intersect` of `a[i]` and `b[i]` for each i, several to a vector register.
///
/// A pair that fails has its own status and a zeroed answer, and spoils no other. The result is the
/// first status that is not `EK_OK`, if there is one.
///
/// # Safety
/// Each of the four arrays has `count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_ellipse_batch_intersect(
    a: *const ek_ellipse,
    b: *const ek_ellipse,
    count: usize,
    points: *mut ek_points,
    statuses: *mut ek_status,
) -> ek_status {
    let (query, plain) = (
        ellipse_kernel::batch::intersect,
        |found: Result<Points, Error>| Ok((&found?).into()),
    );
    // SAFETY: the caller promises the arrays.
    unsafe { each_pair([a, b], count, points, statuses, query, plain) }
}

/// `ek_ellipse_relation` for each pair, in the way of `ek_ellipse_batch_intersect`.
///
/// # Safety
/// Each of the four arrays has `count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_ellipse_batch_relation(
    a: *const ek_ellipse,
    b: *const ek_ellipse,
    count: usize,
    relations: *mut ek_relation,
    statuses: *mut ek_status,
) -> ek_status {
    let query = ellipse_kernel::batch::relation;
    // SAFETY: the caller promises the arrays.
    unsafe { each_pair([a, b], count, relations, statuses, query, plain_relation) }
}

/// `ek_ellipsoid_relation` for each pair, in the way of `ek_ellipse_batch_intersect`.
///
/// # Safety
/// Each of the four arrays has `count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_ellipsoid_batch_relation(
    a: *const ek_ellipsoid,
    b: *const ek_ellipsoid,
    count: usize,
    relations: *mut ek_relation,
    statuses: *mut ek_status,
) -> ek_status {
    let query = ellipsoid_kernel::batch::relation;
    // SAFETY: the caller promises the arrays.
    unsafe { each_pair([a, b], count, relations, statuses, query, plain_relation) }
}

fn plain_relation(relation: Relation) -> Result<ek_relation, Refusal> {
    Ok(relation_code(relation))
}

/// Hands the valid pairs to `query` a block at a time, so that the built shapes stay in the cache.
///
/// # Safety
/// Each pointer is null or leads to `count` elements, and the outputs overlap nothing else.
unsafe fn each_pair<P: Plain, A, T: Default>(
    [a, b]: [*const P; 2],
    count: usize,
    answers: *mut T,
    statuses: *mut ek_status,
    query: impl Fn(&[(P::Shape, P::Shape)]) -> Vec<A>,
    plain: impl Fn(A) -> Result<T, Refusal>,
) -> ek_status {
    const BLOCK: usize = 128;
    guarded(|| {
        // SAFETY: the caller promises the arrays.
        let (a, b) = unsafe { (input(a, count)?, input(b, count)?) };
        // SAFETY: likewise.
        let (answers, statuses) = unsafe { (output(answers, count)?, output(statuses, count)?) };
        let mut outputs = answers.iter_mut().zip(statuses);
        let (mut pairs, mut validity, mut outcome) = (Vec::new(), Vec::new(), Ok(()));
        for (a, b) in a.chunks(BLOCK).zip(b.chunks(BLOCK)) {
            pairs.clear();
            for (a, b) in a.iter().zip(b) {
                let pair = a.build().and_then(|a| Ok((a, b.build()?)));
                validity.push(pair.map(|pair| pairs.push(pair)));
            }
            let mut found = query(&pairs).into_iter();
            for (valid, (answer, status)) in validity.drain(..).zip(&mut outputs) {
                let result = valid.and_then(|()| plain(found.next().expect("one for each pair")));
                outcome = outcome.and(result.as_ref().map(drop).map_err(|&refusal| refusal));
                status.write(status_of(&result));
                answer.write(result.unwrap_or_default());
            }
        }
        outcome
    })
}

fn status_of<T>(result: &Result<T, Refusal>) -> ek_status {
    result.as_ref().map_or_else(|refusal| refusal.0, |_| EK_OK)
}

/// Two curves of an array that meet.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_intersecting_pair {
    /// The position of the first curve.
    pub a: usize,
    /// The position of the second curve, after the first.
    pub b: usize,
    /// `EK_OK`, or `EK_ERROR_OVERFLOW` and the intersection is zeroed.
    pub status: ek_status,
    /// What they have in common.
    pub intersection: ek_curve_intersection,
}

/// Every pair of the curves that meets, in order, found with a spatial index. One invalid curve
/// fails the call; `ek_curve_validate` tells which.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL` too, `count` is the number of all, and those that fit are written.
///
/// # Safety
/// `curves` has `curve_count` elements, and `pairs` has room for `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_curve_intersecting_pairs(
    curves: *const ek_curve,
    curve_count: usize,
    pairs: *mut ek_intersecting_pair,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    guarded(|| {
        // SAFETY: the caller promises the arrays.
        let (curves, pairs) = unsafe { (input(curves, curve_count)?, output(pairs, capacity)?) };
        let count = required(count)?;
        let curves: Vec<Curve> = curves.iter().map(Plain::build).collect::<Result<_, _>>()?;
        let index = CurveIndex::new(&curves, 0.0)?;
        let found = index.intersecting_pairs().map(|(a, b, intersection)| {
            let intersection = intersection
                .and_then(ek_curve_intersection::try_from)
                .map_err(Refusal::from);
            ek_intersecting_pair {
                a,
                b,
                status: status_of(&intersection),
                intersection: intersection.unwrap_or_default(),
            }
        });
        fill(pairs, count, found)
    })
}
