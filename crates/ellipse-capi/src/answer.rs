//! The answers of planar queries and of lines in space, as plain structs.

use ellipse_kernel::{Contact, CurveIntersection, Error, Point, Points};

use crate::codes::{contact_kind_code, ek_contact_kind};
use crate::vector::{ek_xy, padded};

/// A common point of two curves. Each coordinate is the double nearest to the true one.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_point {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate.
    pub y: f64,
    /// 1 to 4: 1 is transverse, more is tangential, odd crosses.
    pub multiplicity: u32,
}

/// The isolated common points of two curves.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_points {
    /// 0 to 4.
    pub count: usize,
    /// Sorted by x, y. Distinct points that round to the same doubles are all listed.
    pub points: [ek_point; 4],
}

impl From<&Points> for ek_points {
    fn from(points: &Points) -> Self {
        let plain = |point: &Point| ek_point {
            x: point.x(),
            y: point.y(),
            multiplicity: point.multiplicity().into(),
        };
        Self {
            count: points.len(),
            points: padded(points.iter().map(plain)),
        }
    }
}

/// A common point of a line and an ellipsoid. Each coordinate is the double nearest to the true one.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_point3 {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate.
    pub y: f64,
    /// The third coordinate.
    pub z: f64,
    /// 1 is transverse, 2 is tangential.
    pub multiplicity: u32,
}

/// The common points of a line and an ellipsoid.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_points3 {
    /// 0 to 2.
    pub count: usize,
    /// Sorted by x, y, z.
    pub points: [ek_point3; 2],
}

impl From<&Points<3>> for ek_points3 {
    fn from(points: &Points<3>) -> Self {
        let plain = |point: &Point<3>| ek_point3 {
            x: point.x(),
            y: point.y(),
            z: point.z(),
            multiplicity: point.multiplicity().into(),
        };
        Self {
            count: points.len(),
            points: padded(points.iter().map(plain)),
        }
    }
}

/// A piece that two parts of one ellipse share, counter-clockwise between two points.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_overlap {
    /// Where it starts, correctly rounded.
    pub from: ek_xy,
    /// Where it ends, correctly rounded. For the whole ellipse this equals `from`.
    pub to: ek_xy,
}

/// What two curves have in common.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_curve_intersection {
    /// The number of isolated common points, 0 to 4.
    pub count: usize,
    /// Sorted by x, y. Distinct points that round to the same doubles are all listed.
    pub points: [ek_point; 4],
    /// The number of shared pieces, 0 to 2.
    pub overlap_count: usize,
    /// Ordered counter-clockwise from the x axis.
    pub overlaps: [ek_overlap; 2],
}

impl TryFrom<CurveIntersection> for ek_curve_intersection {
    type Error = Error;
    fn try_from(intersection: CurveIntersection) -> Result<Self, Error> {
        let mut overlaps = [ek_overlap::default(); 2];
        for (overlap, arc) in overlaps.iter_mut().zip(intersection.overlaps()) {
            [overlap.from, overlap.to] = arc.ends()?.map(ek_xy::from);
        }
        let ek_points { count, points } = intersection.points().into();
        Ok(Self {
            count,
            points,
            overlap_count: intersection.overlaps().len(),
            overlaps,
        })
    }
}

/// One connected stretch along which two curves stay within a tolerance, told by one place in it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_contact {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate.
    pub y: f64,
    /// An upper bound on the distance between the curves here, and at most twice the tolerance.
    pub gap: f64,
    /// Whether the curves cross, touch or coincide.
    pub kind: ek_contact_kind,
}

impl From<Contact> for ek_contact {
    fn from(contact: Contact) -> Self {
        Self {
            x: contact.x(),
            y: contact.y(),
            gap: contact.gap(),
            kind: contact_kind_code(contact.kind()),
        }
    }
}
