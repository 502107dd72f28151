//! The ways to make a region.

use std::ffi::{CStr, c_char};
use std::mem::MaybeUninit;

use ellipse_region::{Fill, Join, Operation, Outline, Region};

use super::{ek_region, held};
use crate::boundary::{answer, input, required, shape, shapes};
use crate::curve::ek_curve;
use crate::ellipse::ek_ellipse;
use crate::status::*;

/// Which points loops enclose: one of `EK_FILL_*`.
pub type ek_fill = u32;

/// Those that they wind round an odd number of times.
pub const EK_FILL_EVEN_ODD: ek_fill = 1;
/// Those that they wind round at all.
pub const EK_FILL_NON_ZERO: ek_fill = 2;
/// Those that they wind round counter-clockwise.
pub const EK_FILL_POSITIVE: ek_fill = 3;

const FILLS: [(ek_fill, Fill); 3] = [
    (EK_FILL_EVEN_ODD, Fill::EvenOdd),
    (EK_FILL_NON_ZERO, Fill::NonZero),
    (EK_FILL_POSITIVE, Fill::Positive),
];

/// A Boolean operation: one of `EK_OPERATION_*`.
pub type ek_operation = u32;

/// What is in any operand.
pub const EK_OPERATION_UNION: ek_operation = 1;
/// What is in all.
pub const EK_OPERATION_INTERSECTION: ek_operation = 2;
/// What is in the first and in no other.
pub const EK_OPERATION_DIFFERENCE: ek_operation = 3;
/// What is in an odd number.
pub const EK_OPERATION_XOR: ek_operation = 4;

const OPERATIONS: [(ek_operation, Operation); 4] = [
    (EK_OPERATION_UNION, Operation::Union),
    (EK_OPERATION_INTERSECTION, Operation::Intersection),
    (EK_OPERATION_DIFFERENCE, Operation::Difference),
    (EK_OPERATION_XOR, Operation::Xor),
];

/// How an offset goes round a corner: one of `EK_JOIN_*`.
pub type ek_join = u32;

/// By an arc about the corner, as a round tool does.
pub const EK_JOIN_ROUND: ek_join = 1;
/// Along the two tangents until they meet, cut off at ten times the distance.
pub const EK_JOIN_MITER: ek_join = 2;

const JOINS: [(ek_join, Join); 2] = [(EK_JOIN_ROUND, Join::Round), (EK_JOIN_MITER, Join::Miter)];

fn chosen<T: Copy>(table: &[(u32, T)], code: u32) -> Result<T, Refusal> {
    let row = table.iter().find(|row| row.0 == code);
    row.map(|row| row.1).ok_or(Refusal(EK_ERROR_UNKNOWN_CHOICE))
}

fn hand_over(
    output: Option<&mut MaybeUninit<Box<ek_region>>>,
    make: impl FnOnce() -> Result<Region, Refusal>,
) -> ek_status {
    answer(output, || Ok(Box::new(ek_region(make()?))))
}

/// The inside of a circle or ellipse.
#[unsafe(no_mangle)]
pub extern "C" fn ek_region_from_ellipse(
    ellipse: Option<&ek_ellipse>,
    region: Option<&mut MaybeUninit<Box<ek_region>>>,
) -> ek_status {
    hand_over(region, || Ok(Region::from_ellipse(&shape(ellipse)?)?))
}

/// A vertex of a closed polyline.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_vertex {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate.
    pub y: f64,
    /// For the edge that leaves it, the tangent of a quarter of the sweep; 0 for a segment.
    pub bulge: f64,
}

/// What closed polylines enclose. Each takes the next `sizes[i]` of the vertices. They may cross,
/// touch, retrace and repeat vertices.
///
/// # Safety
/// `sizes` has `loop_count` elements, and `vertices` as many as their sum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_region_from_bulges(
    vertices: *const ek_vertex,
    sizes: *const usize,
    loop_count: usize,
    fill: ek_fill,
    region: Option<&mut MaybeUninit<Box<ek_region>>>,
) -> ek_status {
    hand_over(region, || {
        // SAFETY: the caller promises the array.
        let sizes = unsafe { input(sizes, loop_count) }?;
        let total = sizes.iter().copied().fold(0, usize::saturating_add);
        // SAFETY: likewise.
        let mut vertices = unsafe { input(vertices, total) }?
            .iter()
            .map(|v| [v.x, v.y, v.bulge]);
        let loops = sizes
            .iter()
            .map(|&size| Vec::from_iter(vertices.by_ref().take(size)));
        Ok(Region::from_bulges(loops, chosen(&FILLS, fill)?)?)
    })
}

/// What loops of curves enclose. They are given in order along each loop, in either direction, and
/// their ends must meet exactly.
///
/// # Safety
/// `curves` has `count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_region_from_curves(
    curves: *const ek_curve,
    count: usize,
    fill: ek_fill,
    region: Option<&mut MaybeUninit<Box<ek_region>>>,
) -> ek_status {
    hand_over(region, || {
        // SAFETY: the caller promises the array.
        let curves = unsafe { shapes(curves, count) }?;
        Ok(Region::from_curves(&curves, chosen(&FILLS, fill)?)?)
    })
}

/// What loose curves enclose, even-odd, once ends within `tolerance` are joined. They may come in any
/// order and direction. What stays open is left out, and `open_ends` is the number of its ends.
///
/// # Safety
/// `curves` has `count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_region_from_outline(
    curves: *const ek_curve,
    count: usize,
    tolerance: f64,
    region: Option<&mut MaybeUninit<Box<ek_region>>>,
    open_ends: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    hand_over(region, || {
        // SAFETY: the caller promises the array.
        let (curves, open_ends) = (unsafe { shapes(curves, count) }?, required(open_ends)?);
        let outline = Outline::new(&curves, tolerance)?;
        let region = outline.to_region()?;
        open_ends.write(outline.open_ends().len());
        Ok(region)
    })
}

/// What SVG path data encloses, each subpath closed. Beziers become arcs within `tolerance`; with a
/// tolerance of 0 they give `EK_ERROR_BEZIER`.
///
/// # Safety
/// `data` is null or a string that ends with a zero byte.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_region_from_svg_path(
    data: *const c_char,
    fill: ek_fill,
    tolerance: f64,
    region: Option<&mut MaybeUninit<Box<ek_region>>>,
) -> ek_status {
    hand_over(region, || {
        // SAFETY: it is not null, and the caller promises the rest.
        let data = required((!data.is_null()).then(|| unsafe { CStr::from_ptr(data) }))?;
        let (data, fill) = (data.to_string_lossy(), chosen(&FILLS, fill)?);
        Ok(match tolerance {
            0.0 => Region::from_svg_path(&data, fill),
            _ => Region::from_svg_path_within(&data, fill, tolerance),
        }?)
    })
}

/// A Boolean operation on any number of regions. With a `tolerance` of 0 it is exact. With a greater
/// one, boundaries that run within it count as one, and parts and holes that are no wider go.
///
/// # Safety
/// `operands` has `count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_region_combine(
    operation: ek_operation,
    operands: *const Option<&ek_region>,
    count: usize,
    tolerance: f64,
    region: Option<&mut MaybeUninit<Box<ek_region>>>,
) -> ek_status {
    hand_over(region, || {
        // SAFETY: the caller promises the array.
        let operands = unsafe { input(operands, count) }?.iter().copied().map(held);
        let operands = operands.collect::<Result<Vec<_>, _>>()?;
        Ok(Region::combine_within(
            chosen(&OPERATIONS, operation)?,
            operands,
            tolerance,
        )?)
    })
}

/// All within `by` of a region, or for a negative `by` all that is deeper inside it than that. The
/// distance of the new boundary from the old is right to `tolerance`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_region_offset(
    region: Option<&ek_region>,
    by: f64,
    join: ek_join,
    tolerance: f64,
    offset: Option<&mut MaybeUninit<Box<ek_region>>>,
) -> ek_status {
    hand_over(offset, || {
        Ok(held(region)?.offset_with(by, chosen(&JOINS, join)?, tolerance)?)
    })
}
