//! The answers of planar queries and of lines in space, as plain structs.

use std::cmp::Ordering;

use ellipse_kernel::{CurveIntersection, Error, Line, LineKind, Point, Points};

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

impl From<&Point> for ek_point {
    fn from(point: &Point) -> Self {
        Self {
            x: point.x(),
            y: point.y(),
            multiplicity: point.multiplicity().into(),
        }
    }
}

impl From<&Points> for ek_points {
    fn from(points: &Points) -> Self {
        Self {
            count: points.len(),
            points: padded(points.iter().map(ek_point::from)),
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

/// A piece that two parts of one ellipse share, counter-clockwise between two points. Or a piece that
/// two straight curves share, from its lesser end by x and then y; where it has no end, each
/// coordinate that varies along it is infinite.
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
        let mut overlap_count = intersection.overlaps().len();
        if let Some(line) = intersection.line_overlap() {
            (overlaps[0], overlap_count) = (straight_overlap(line)?, 1);
        }
        let ek_points { count, points } = intersection.points().into();
        Ok(Self {
            count,
            points,
            overlap_count,
            overlaps,
        })
    }
}

fn straight_overlap(line: &Line) -> Result<ek_overlap, Error> {
    let ([p, q], [exact_p, exact_q]) = (line.ends()?, line.ends_exact());
    let beyond = |infinity: f64| {
        [0, 1].map(|i| match exact_q[i].cmp(&exact_p[i]) {
            Ordering::Less => -infinity,
            Ordering::Equal => p[i],
            Ordering::Greater => infinity,
        })
    };
    let ends = match line.kind() {
        LineKind::Segment => [p, q],
        LineKind::Ray => [p, beyond(f64::INFINITY)],
        LineKind::Line => [beyond(f64::NEG_INFINITY), beyond(f64::INFINITY)],
    };
    let [from, to] = if exact_p < exact_q {
        ends
    } else {
        [ends[1], ends[0]]
    }
    .map(ek_xy::from);
    Ok(ek_overlap { from, to })
}
