//! The boundary of a region, in doubles.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use ellipse_kernel::Error;
use ellipse_region::{Edge, EdgeKind};

use super::{ek_region, held};
use crate::boundary::answer_all;
use crate::status::ek_status;
use crate::vector::ek_xy;

/// What an edge lies on: one of `EK_EDGE_*`.
pub type ek_edge_kind = u32;

/// A line.
pub const EK_EDGE_SEGMENT: ek_edge_kind = 1;
/// A circle.
pub const EK_EDGE_CIRCULAR: ek_edge_kind = 2;
/// An ellipse that is no circle.
pub const EK_EDGE_ELLIPTICAL: ek_edge_kind = 3;

/// An edge of a region, which lies on its left.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_edge {
    /// The position of its loop. Each outer loop is followed by its holes.
    pub loop_index: usize,
    /// 1 if that loop is a hole, and otherwise 0.
    pub hole: u32,
    /// What it lies on.
    pub kind: ek_edge_kind,
    /// Where it starts, correctly rounded.
    pub start: ek_xy,
    /// Where it ends, and the next edge of the loop starts.
    pub end: ek_xy,
    /// The range of an arc's parameter, positive counter-clockwise; 0 for a segment.
    pub sweep: f64,
    /// The tangent of a quarter of that, as in DXF; infinite for a whole circle or ellipse.
    pub bulge: f64,
    /// An arc is center + u cos t + v sin t for t from 0 to |sweep|. Zeros for a segment.
    pub center: ek_xy,
    /// From the centre to the start.
    pub u: ek_xy,
    /// The radius conjugate to that.
    pub v: ek_xy,
}

impl ek_edge {
    fn new(loop_index: usize, is_hole: bool, edge: Edge<'_>) -> Result<Self, Error> {
        let (kind, frame) = match edge.kind() {
            EdgeKind::Segment => (EK_EDGE_SEGMENT, Some(Default::default())),
            EdgeKind::Circular => (EK_EDGE_CIRCULAR, edge.conjugate()),
            _ => (EK_EDGE_ELLIPTICAL, edge.conjugate()),
        };
        let [center, u, v] = frame.ok_or(Error::Overflow)?.map(ek_xy::from);
        Ok(Self {
            loop_index,
            hole: is_hole.into(),
            kind,
            start: edge.start().into(),
            end: edge.end().into(),
            sweep: edge.sweep(),
            bulge: edge.bulge(),
            center,
            u,
            v,
        })
    }
}

/// The edges of a region, in order along each loop.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL` too, `count` is the number of all, and those that fit are written.
///
/// # Safety
/// `edges` has room for `capacity` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_region_edges(
    region: Option<&ek_region>,
    edges: *mut ek_edge,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    let query = || {
        let all = held(region)?.loops().enumerate().flat_map(|(index, ring)| {
            ring.edges()
                .map(move |edge| ek_edge::new(index, ring.is_hole(), edge))
        });
        Ok(all.collect::<Result<Vec<_>, _>>()?)
    };
    // SAFETY: the caller promises the room.
    unsafe { answer_all(edges, capacity, count, query) }
}

/// The boundary as SVG path data, right under either fill rule. `count` includes the final zero byte.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL`, `count` is the size needed, and the text has no such byte.
///
/// # Safety
/// `data` has room for `capacity` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_region_to_svg_path(
    region: Option<&ek_region>,
    data: *mut c_char,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    let query = || {
        Ok(held(region)?
            .to_svg_path()
            .into_bytes()
            .into_iter()
            .chain([0]))
    };
    // SAFETY: the caller promises the room.
    unsafe { answer_all(data.cast::<u8>(), capacity, count, query) }
}
