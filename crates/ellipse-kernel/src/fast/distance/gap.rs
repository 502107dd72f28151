//! The gap between two points with parallel tangents, as a function of their normal, in doubles.
//!
//! For the unit normal n at the angle θ, let q be the point of the outer ellipse with the outward
//! normal n, and p that of the inner one with the normal `side` · n. Then f = n · (q − p) has
//! f′ = n × (q − p), which vanishes on a common normal, and f″ = r − f, where r is the outer radius
//! of curvature less `side` times the inner one.

use float_bridge::filter::{Ball, power_of_two};

use crate::shape::outline::Outline;

/// With a = √(|u|² + |v|²) and κ = a² / |u × v|, a spoke is off by under 24u · a κ, and a radius of
/// curvature by under 32u · κ of itself. This is 64u.
pub(super) const NOISE: f64 = power_of_two(-47);
const MOST_THINNESS: f64 = power_of_two(20);
/// Halley's method triples the bits, so after a step this short the guess is as good as a double.
const LAST_STEP: f64 = power_of_two(-20);
const MOST_STEPS: usize = 48;

pub(super) type Vector = [f64; 2];

pub(super) fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub(super) fn cross(a: Vector, b: Vector) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub(super) fn left([x, y]: Vector) -> Vector {
    [-y, x]
}

/// `a · first + b · second`.
pub(super) fn blend(a: f64, first: Vector, b: f64, second: Vector) -> Vector {
    [a * first[0] + b * second[0], a * first[1] + b * second[1]]
}

pub(super) fn scaled([x, y]: Vector, factor: f64) -> Vector {
    [x * factor, y * factor]
}

fn estimate([x, y]: &[Ball; 2]) -> Vector {
    [x.value(), y.value()]
}

/// An ellipse about its centre.
#[derive(Clone, Copy)]
pub(super) struct Oval {
    u: Vector,
    v: Vector,
    /// (u × v)².
    pub squared_area: f64,
    /// a, which bounds the radii.
    size: f64,
    /// κ, which bounds their ratio.
    pub thinness: f64,
}

/// The point of an oval with a given normal.
#[derive(Clone, Copy, Default)]
pub(super) struct Touch {
    pub spoke: Vector,
    /// The derivative of the tangent's distance from the centre.
    pub climb: f64,
    /// One over that distance.
    pub inverse_height: f64,
    /// Of curvature.
    pub radius: f64,
}

impl Oval {
    /// `None` unless it is of ordinary size and shape, and known to a double's last place.
    pub fn of(outline: &Outline<Ball>) -> Option<Self> {
        let (u, v) = (estimate(&outline.u), estimate(&outline.v));
        let doubt: f64 = outline.u.iter().chain(&outline.v).map(|x| x.radius()).sum();
        let (square, area) = (dot(u, u) + dot(v, v), cross(u, v));
        let (size, thinness) = (square.sqrt(), square / area.abs());
        let is_ordinary = (power_of_two(-100)..power_of_two(100)).contains(&size);
        (is_ordinary && thinness < MOST_THINNESS && doubt < size * power_of_two(-60)).then_some(
            Self {
                u,
                v,
                squared_area: area * area,
                size,
                thinness,
            },
        )
    }

    /// The square of the major radius.
    pub fn squared_major(&self) -> f64 {
        let (uu, vv) = (dot(self.u, self.u), dot(self.v, self.v));
        let skew = [uu - vv, 2.0 * dot(self.u, self.v)];
        (uu + vv + dot(skew, skew).sqrt()) / 2.0
    }

    /// For a normal of the given length.
    #[inline(always)]
    fn touch(&self, normal: Vector, length: f64) -> Touch {
        let reach = [dot(self.u, normal), dot(self.v, normal)];
        let inverse = dot(reach, reach).sqrt().recip();
        let spoke = scaled(blend(reach[0], self.u, reach[1], self.v), inverse);
        let inverse_height = inverse * length;
        Touch {
            spoke,
            climb: cross(normal, spoke) * length.recip(),
            inverse_height,
            radius: self.squared_area * inverse_height * (inverse_height * inverse_height),
        }
    }
}

pub(super) struct Gap {
    /// From the inner centre to the outer.
    pub offset: Vector,
    pub outer: Oval,
    /// `None` for a point.
    pub inner: Option<Oval>,
    /// 1 if the two bend the same way, −1 if they face each other, and 0 for a point.
    pub side: f64,
    /// Bounds |q − p|, and so f and f′.
    pub size: f64,
    /// Bounds the errors of f, f′ and the spokes.
    pub noise: f64,
}

/// The gap at one normal.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    /// Of length 1 but for rounding.
    pub normal: Vector,
    /// f, f′ and f″.
    pub value: f64,
    pub slope: f64,
    pub bend: f64,
    /// The outer, and the inner for the same normal.
    pub touches: [Touch; 2],
}

impl Gap {
    pub fn new(offset: &[Ball; 2], outer: Oval, inner: Option<Oval>, side: f64) -> Option<Self> {
        let apart = offset[0].magnitude() + offset[1].magnitude();
        let (mut size, mut noise) = (apart, apart);
        for oval in [Some(outer), inner].iter().flatten() {
            size += oval.size;
            noise += oval.size * oval.thinness;
        }
        let noise = noise * NOISE + offset[0].radius() + offset[1].radius();
        (noise < power_of_two(100)).then(|| Self {
            offset: estimate(offset),
            outer,
            inner,
            side,
            size,
            noise,
        })
    }

    /// For a normal of ordinary length.
    #[inline(always)]
    pub fn at(&self, normal: Vector) -> Sample {
        let length = dot(normal, normal).sqrt();
        let outer = self.outer.touch(normal, length);
        let inner = match &self.inner {
            Some(oval) => oval.touch(normal, length),
            None => Touch::default(),
        };
        let normal = [normal[0] / length, normal[1] / length];
        self.between(normal, outer, inner)
    }

    /// At the opposite normal.
    pub fn opposite(&self, sample: &Sample) -> Sample {
        let opposite = |touch: Touch| Touch {
            spoke: scaled(touch.spoke, -1.0),
            ..touch
        };
        let [outer, inner] = sample.touches;
        self.between(
            scaled(sample.normal, -1.0),
            opposite(outer),
            opposite(inner),
        )
    }

    #[inline(always)]
    fn between(&self, normal: Vector, outer: Touch, inner: Touch) -> Sample {
        let gap = blend(
            1.0,
            blend(1.0, self.offset, -self.side, inner.spoke),
            1.0,
            outer.spoke,
        );
        let value = dot(normal, gap);
        Sample {
            normal,
            value,
            slope: cross(normal, gap),
            bend: outer.radius - self.side * inner.radius - value,
            touches: [outer, inner],
        }
    }

    /// A lower bound on the distance, from the tangents across the line of the centres. It may be
    /// negative. For curves that do not bend the same way.
    pub fn separation(&self) -> f64 {
        let is_ordinary = dot(self.offset, self.offset) > power_of_two(-200);
        let value = if is_ordinary {
            self.at(scaled(self.offset, -1.0)).value
        } else {
            0.0
        };
        -value - self.noise
    }

    /// A guess at a local minimum of `sense` · f between two unit normals, counter-clockwise and at
    /// most half a turn apart. It is between them, and has length 1, but for rounding.
    pub fn descend(
        &self,
        [mut low, mut high]: [Vector; 2],
        mut normal: Vector,
        sense: f64,
    ) -> Option<Vector> {
        for _ in 0..MOST_STEPS {
            let Sample {
                normal: here,
                slope,
                bend,
                touches,
                ..
            } = self.at(normal);
            *(if sense * slope < 0.0 {
                &mut low
            } else {
                &mut high
            }) = here;
            let shrinking = |touch: Touch| touch.radius * touch.climb * touch.inverse_height;
            let twist = 3.0 * (self.side * shrinking(touches[1]) - shrinking(touches[0])) - slope;
            let divisor = bend * bend - 0.5 * slope * twist;
            let step = -slope * bend / divisor;
            let is_downhill = sense * bend > 0.0 && divisor > 0.0;
            let next = blend(1.0, here, step, left(here));
            let (is_below, is_above) = (cross(low, next) < 0.0, cross(next, high) < 0.0);
            if is_downhill && step.abs() < LAST_STEP {
                return Some(match (is_below, is_above) {
                    (true, _) => low,
                    (_, true) => high,
                    _ => scaled(next, 1.0 - 0.5 * step * step),
                });
            }
            let is_within = is_downhill && !is_below && !is_above;
            normal = if is_within {
                next
            } else {
                blend(1.0, low, 1.0, high)
            };
        }
        None
    }

    /// [`Gap::descend`] from the direction in which two circles would have their minimum.
    pub fn descend_from_centers(&self, sense: f64) -> Option<Vector> {
        let length = -sense * dot(self.offset, self.offset).sqrt();
        let start = [self.offset[0] / length, self.offset[1] / length];
        let high = left(start);
        (start[0].is_finite() && start[1].is_finite()).then_some(())?;
        self.descend([scaled(high, -1.0), high], start, sense)
    }
}
