//! Regions: the one kind of value that the library allocates.

mod boundary;
mod make;

use std::mem::MaybeUninit;

pub use boundary::*;
use ellipse_region::Region;
pub use make::*;

use crate::boundary::{answer, required};
use crate::codes::{ek_location, ek_relation, location_code, relation_code};
use crate::status::{Refusal, ek_status};
use crate::vector::{ek_box, ek_xy};

/// A part of the plane bounded by segments, circular arcs and elliptical arcs, held exactly. It never
/// changes, so threads may share it. Free each one with `ek_region_free`.
pub struct ek_region(Region);

fn held(region: Option<&ek_region>) -> Result<&Region, Refusal> {
    Ok(&required(region)?.0)
}

/// Frees a region; null is allowed. Regions that were made from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ek_region_free(region: Option<Box<ek_region>>) {
    drop(region);
}

/// The size and the topology of a region.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_region_measures {
    /// Within 1e-12 of the square of the perimeter.
    pub area: f64,
    /// Within 1e-9 of itself.
    pub perimeter: f64,
    /// The connected pieces of the interior: two discs that touch are 2.
    pub component_count: usize,
    /// The bounded pieces of what lies outside each component, added up.
    pub hole_count: usize,
    /// Zeros if the region is empty.
    pub bounding_box: ek_box,
    /// The centre of gravity; NaN if the region is empty, or doubles cannot hold its moments.
    pub centroid: ek_xy,
}

/// The area, perimeter, counts, box and centroid of a region.
#[unsafe(no_mangle)]
pub extern "C" fn ek_region_measure(
    region: Option<&ek_region>,
    measures: Option<&mut MaybeUninit<ek_region_measures>>,
) -> ek_status {
    answer(measures, || {
        let region = held(region)?;
        let (area, perimeter) = (region.area(), region.perimeter());
        if !(area.is_finite() && perimeter.is_finite()) {
            return Err(ellipse_kernel::Error::Overflow.into());
        }
        Ok(ek_region_measures {
            area,
            perimeter,
            component_count: region.component_count(),
            hole_count: region.hole_count(),
            bounding_box: region.bounding_box().unwrap_or_default().into(),
            centroid: region.centroid().unwrap_or([f64::NAN; 2]).into(),
        })
    })
}

/// Whether a point is inside a region, on its boundary or outside.
#[unsafe(no_mangle)]
pub extern "C" fn ek_region_locate(
    region: Option<&ek_region>,
    point: ek_xy,
    location: Option<&mut MaybeUninit<ek_location>>,
) -> ek_status {
    answer(location, || {
        Ok(location_code(held(region)?.locate::<f64>(point.into())?))
    })
}

/// How two regions lie.
#[unsafe(no_mangle)]
pub extern "C" fn ek_region_relation(
    a: Option<&ek_region>,
    b: Option<&ek_region>,
    relation: Option<&mut MaybeUninit<ek_relation>>,
) -> ek_status {
    answer(relation, || Ok(relation_code(held(a)?.relation(held(b)?)?)))
}
