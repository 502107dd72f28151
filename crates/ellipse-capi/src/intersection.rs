//! Where the surfaces of two ellipsoids meet.

use std::mem::MaybeUninit;

use ellipsoid_kernel::Polyline;

use crate::boundary::{answer, fill, guarded, output, required, shape};
use crate::ellipsoid::ek_ellipsoid;
use crate::status::ek_status;
use crate::topology::{ek_topology, topology_code};
use crate::vector::{ek_xyz, padded};

/// The exact facts about the intersection of two ellipsoid surfaces.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_surface_intersection {
    /// What the common points form.
    pub topology: ek_topology,
    /// The number of connected pieces, lone points included.
    pub components: usize,
    /// The number of isolated points at which the surfaces are tangent, 0 to 2.
    pub tangent_point_count: usize,
    /// Correctly rounded, and sorted by x, y, z.
    pub tangent_points: [ek_xyz; 2],
}

/// A loop of an intersection, or a piece of it between tangent points.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_polyline {
    /// The position of its first vertex among those of all the curves.
    pub first: usize,
    /// The number of its vertices, at least 3.
    pub count: usize,
    /// 1 if a last segment leads back to the first vertex; 0 if both ends are tangent points.
    pub closed: u32,
    /// 1 if the surfaces are tangent all along it; 0 if they cross.
    pub tangential: u32,
}

/// The topology of the intersection of two surfaces, and their tangent points.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_intersect(
    a: Option<&ek_ellipsoid>,
    b: Option<&ek_ellipsoid>,
    intersection: Option<&mut MaybeUninit<ek_surface_intersection>>,
) -> ek_status {
    answer(intersection, || {
        let exact = shape(a)?.intersect(&shape(b)?);
        let points = exact.tangent_points()?;
        Ok(ek_surface_intersection {
            topology: topology_code(exact.topology()),
            components: exact.components(),
            tangent_point_count: points.len(),
            tangent_points: padded(points.into_iter().map(ek_xyz::from)),
        })
    })
}

/// The curves in which two surfaces meet, as polylines within `tolerance` of them both ways.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL` too, both counts are the numbers of all, and what fits is written.
///
/// # Safety
/// `curves` has room for `curve_capacity` values, and `vertices` for `vertex_capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_ellipsoid_trace(
    a: Option<&ek_ellipsoid>,
    b: Option<&ek_ellipsoid>,
    tolerance: f64,
    curves: *mut ek_polyline,
    curve_capacity: usize,
    curve_count: Option<&mut MaybeUninit<usize>>,
    vertices: *mut ek_xyz,
    vertex_capacity: usize,
    vertex_count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    guarded(|| {
        // SAFETY: the caller promises the room.
        let (curves, vertices) = unsafe {
            (
                output(curves, curve_capacity)?,
                output(vertices, vertex_capacity)?,
            )
        };
        let (curve_count, vertex_count) = (required(curve_count)?, required(vertex_count)?);
        let traced = shape(a)?.intersect(&shape(b)?).trace(tolerance)?;
        let spans = traced.iter().scan(0, |next, curve| {
            let (first, count) = (*next, curve.vertices().len());
            *next += count;
            Some(ek_polyline {
                first,
                count,
                closed: curve.is_closed().into(),
                tangential: curve.is_tangential().into(),
            })
        });
        let points = traced.iter().flat_map(Polyline::vertices).copied();
        fill(curves, curve_count, spans).and(fill(vertices, vertex_count, points.map(ek_xyz::from)))
    })
}
