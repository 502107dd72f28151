//! Arcs given by their ends: polyline bulges, SVG path arcs and rounded corners.
//!
//! Such an arc passes exactly through its two ends, so that it meets its neighbours there. It goes
//! to the kernel in the file's own form, unless it is a rounded quarter turn or a transform
//! changes it in a way that the form cannot follow.
//!
//! Those are described in the frame of the chord. Let m be its middle, h the vector from m to the
//! end, and w the vector conjugate to h on its left (for a circle, h turned by a right angle). In
//! the frame (h, w) at m, the curve is a circle through (±1, 0) with its centre at (0, k), where k
//! is the cotangent of half the sweep.

use std::f64::consts::{FRAC_PI_2, SQRT_2};

use ellipse_shape::{ArcForm, Shape};

use super::figure::{
    DEGENERATE, Exact, Skip, arc_about, check_range, exactly, half_chord, plain, segment,
};
use super::oval::{Oval, Size, Span};
use super::transform::{Transform, View};
use super::vector::{Vector, combine, direction_degrees, dot};

/// An arc that runs counter-clockwise from its first end to its second.
pub(crate) struct ChordArc {
    ends: [Vector; 2],
    /// w, or `None` on a circle, where it follows exactly from the ends.
    across: Option<Vector>,
    /// k: 1 for a quarter of the curve, 0 for half, negative for more.
    cotangent: f64,
    given: Given,
}

enum Given {
    /// The size of the bulge.
    Bulge(f64),
    Path(PathArc),
    /// One or three quarters of the curve, which neither form can say without rounding.
    Quarters,
}

/// The parameters of an `A` command of an SVG path.
#[derive(Clone, Copy)]
pub(crate) struct PathArc {
    pub radii: Vector,
    pub degrees: f64,
    pub large: bool,
    pub sweep: bool,
}

/// With a smaller k, an SVG arc's centre moves over 20 times as far as its ends when they round.
const STEADY_COTANGENT: f64 = 0.05;

impl ChordArc {
    /// A polyline's piece: `bulge` is the tangent of a quarter of the signed sweep. `None` if the
    /// arc leaves its chord by less than the rounding of the chord's length.
    pub fn from_bulge(ends: [Vector; 2], bulge: f64) -> Option<Self> {
        let size = Some(bulge.abs()).filter(|size| *size >= f64::EPSILON)?;
        // The bulges of one and of three quarter turns, √2 ∓ 1, are irrational: a decimal that
        // agrees to eleven places stands for them, and a fillet stays tangent.
        let is_meant = |k: &f64| (size - (SQRT_2 - k)).abs() < 1e-11;
        let (cotangent, given) = match [1.0, -1.0].into_iter().find(is_meant) {
            Some(k) => (k, Given::Quarters),
            None => ((1.0 / size - size) / 2.0, Given::Bulge(size)),
        };
        Some(Self {
            ends: in_order(ends, bulge > 0.0),
            across: None,
            cotangent,
            given,
        })
    }

    /// A path's arc; `None` where SVG prescribes a segment instead.
    pub fn from_path(ends: [Vector; 2], arc: PathArc) -> Option<Self> {
        let radii @ [a, b] = arc.radii.map(f64::abs);
        if a == 0.0 || b == 0.0 || ends[0] == ends[1] {
            return None;
        }
        let ends = in_order(ends, arc.sweep);
        let degrees = if a == b { 0.0 } else { arc.degrees };
        let [cos, sin] = direction_degrees(degrees);
        let axes = [[cos, sin], [-sin, cos]];
        // h where the ellipse is the unit circle; its length is the sine of half the sweep.
        let half = rounded_half(ends);
        let [x, y] = [dot(half, axes[0]) / a, dot(half, axes[1]) / b];
        let sine = x.hypot(y);
        let mut across = combine([-a * y, b * x], axes);
        let path = |radii| {
            Given::Path(PathArc {
                radii,
                degrees,
                ..arc
            })
        };

        // Rounding the ends moves the sine by up to `noise`. Next to a half turn that would move
        // the centre by its square root, so within it, half and quarter turns are taken as such.
        let reach = ends.as_flattened().iter().fold(0.0, |m, x| x.abs().max(m));
        let noise = (2.0 * f64::EPSILON * (1.0 + reach / a.min(b))).min(1e-13);
        let (cotangent, given) = if sine >= 1.0 - noise {
            // Radii that are too small grow to give exactly half the curve.
            match (a == b, a.min(b).is_normal()) {
                (true, _) => (0.0, Given::Bulge(1.0)),
                (_, true) => (0.0, path([a / 2.0, b / 2.0])),
                _ => (0.0, path(radii)),
            }
        } else if (sine * SQRT_2 - 1.0).abs() <= noise {
            if cos * sin == 0.0 && (x.abs() - y.abs()).abs() <= noise {
                // A rounded corner: w is h mirrored, so the arc is tangent to both sides.
                across = [half[0].copysign(-half[1]), half[1].copysign(half[0])];
            }
            (1.0, Given::Quarters)
        } else {
            (((1.0 - sine) * (1.0 + sine)).sqrt() / sine, path(radii))
        };
        Some(Self {
            ends,
            across: (a != b).then_some(across),
            cotangent: if arc.large { -cotangent } else { cotangent },
            given,
        })
    }

    pub fn place(&self, transform: &Transform) -> Result<Shape, Skip> {
        if self.ends[0] == self.ends[1] {
            return Err(DEGENERATE);
        }
        let half = rounded_half(self.ends);
        let local_across = self.across.unwrap_or([-half[1], half[0]]);
        let View::Open { mirrored, scale } = transform.view() else {
            return self.place_by_center(half, local_across, transform);
        };
        let ends = in_order(self.ends.map(|end| transform.point(end)), !mirrored);
        let across = transform.vector(local_across);
        check_range(&[ends[0], ends[1], across, across.map(|x| x * self.cotangent)])?;
        if ends[0] == ends[1] {
            return Err(DEGENERATE);
        }
        if let Some(form) = scale.and_then(|scale| self.own_form(ends, scale, transform)) {
            return Ok(Shape::ArcByEnds(form).map(plain));
        }
        let circular = self.across.is_none() && scale.is_some();
        in_frame(ends, (!circular).then_some(across), self.cotangent)
    }

    /// The form of the file between the placed `ends`, for a transform that keeps angles.
    fn own_form(&self, ends: [Vector; 2], scale: f64, map: &Transform) -> Option<ArcForm<f64>> {
        let arc = match self.given {
            Given::Bulge(bulge) => return Some(ArcForm::Bulge { ends, bulge }),
            Given::Quarters => return None,
            Given::Path(arc) => arc,
        };
        let ([x, tilt], [_, y]) = (map.vector([1.0, 0.0]), map.vector([0.0, 1.0]));
        let keeps_axes = self.across.is_none() || tilt == 0.0;
        let is_steady = self.cotangent == 0.0 || self.cotangent.abs() > STEADY_COTANGENT;
        let radii = arc.radii.map(|radius| radius * scale);
        let is_valid = radii.iter().all(|radius| radius.is_normal());
        (ends == self.ends && x == 1.0 && y == 1.0 || is_steady && keeps_axes && is_valid).then(
            || ArcForm::Svg {
                ends,
                radii,
                degrees: if x == y { arc.degrees } else { -arc.degrees },
                large: arc.large,
                sweep: true,
            },
        )
    }

    /// The same arc as a part of the circle about (0, k) in the frame (h, w).
    fn place_by_center(&self, h: Vector, w: Vector, outer: &Transform) -> Result<Shape, Skip> {
        let (k, [x, y]) = (self.cotangent, self.ends[0]);
        let half_sweep = 1f64.atan2(k);
        let oval = Oval {
            center: [0.0, k],
            size: Size::Radii([k.hypot(1.0); 2]),
            span: Span::from_radians(-FRAC_PI_2 - half_sweep, -FRAC_PI_2 + half_sweep),
        };
        let frame = Transform::planar([h[0], h[1], w[0], w[1], x + h[0], y + h[1]]);
        oval.place(&(*outer * frame))
    }
}

fn in_order([start, end]: [Vector; 2], forwards: bool) -> [Vector; 2] {
    if forwards { [start, end] } else { [end, start] }
}

fn rounded_half([start, end]: [Vector; 2]) -> Vector {
    [0, 1].map(|i| end[i] / 2.0 - start[i] / 2.0)
}

/// The arc about m + k w, without rounding. The radius −h − k w is conjugate to k h − w.
fn in_frame(ends: [Vector; 2], across: Option<Vector>, cotangent: f64) -> Result<Shape, Skip> {
    let mirrored = |w: Vector| w.map(f64::abs) == rounded_half(ends).map(f64::abs);
    let (exact_ends, [k, _]) = (ends.map(exactly), exactly([cotangent, 0.0]));
    let h = half_chord(&exact_ends);
    let w = match across {
        None => [-&h[1], h[0].clone()],
        // What is h mirrored in doubles is that exactly.
        Some(w) if mirrored(w) => [0, 1].map(|i| if w[i] < 0.0 { -h[i].abs() } else { h[i].abs() }),
        Some(w) => exactly(w),
    };
    if &h[0] * &w[1] <= &h[1] * &w[0] {
        // The ellipse is thinner than the rounding of its ends.
        return segment(ends);
    }
    let center = [0, 1].map(|i| &exact_ends[0][i] + &h[i] + &k * &w[i]);
    let conjugate = across.map(|_| |_: &Exact| [0, 1].map(|i| &k * &h[i] - &w[i]));
    Ok(arc_about(center, &exact_ends, conjugate))
}

#[test]
fn an_ellipse_is_flat_if_it_is_so_on_the_exact_chord() {
    // The chord is along (3, 5), and its rounding is not.
    let start = [3.0, 5.0].map(|x| -0.375 * f64::EPSILON * x);
    let (ends, across) = ([start, [3.0, 5.0]], [3.0, 5.0]);
    assert!(super::vector::turn(rounded_half(ends), across).is_gt());
    assert_eq!(in_frame(ends, Some(across), 0.5), segment(ends));
}
