//! Distances by trigonometry, which the crate does not use for them.

use kurbo::Vec2;

pub fn vector([x, y]: [f64; 2]) -> Vec2 {
    Vec2::new(x, y)
}

/// A segment or circular arc.
#[derive(Clone, Copy, Debug)]
pub struct Bow {
    pub from: Vec2,
    pub to: Vec2,
    pub bulge: f64,
}

impl Bow {
    pub fn chain(vertices: &[[f64; 3]]) -> Vec<Self> {
        let bow = |pair: &[[f64; 3]]| Self {
            from: Vec2::new(pair[0][0], pair[0][1]),
            to: Vec2::new(pair[1][0], pair[1][1]),
            bulge: pair[0][2],
        };
        vertices.windows(2).map(bow).collect()
    }

    fn half_sweep(&self) -> f64 {
        2.0 * self.bulge.atan()
    }

    /// The tangent after a share of the sweep.
    pub fn tangent(&self, share: f64) -> Vec2 {
        Vec2::from_angle((self.to - self.from).angle() + self.half_sweep() * (2.0 * share - 1.0))
    }

    pub fn at(&self, share: f64) -> Vec2 {
        let scale = match self.half_sweep() {
            0.0 => share,
            angle => (angle * share).sin() / angle.sin(),
        };
        self.from + self.tangent(share / 2.0) * ((self.to - self.from).hypot() * scale)
    }

    pub fn distance(&self, point: Vec2) -> f64 {
        if self.from == self.to {
            return (point - self.from).hypot();
        }
        let (chord, middle, along) = (self.to - self.from, self.at(0.5), self.tangent(0.5));
        let (x, y) = (along.dot(point - middle), along.cross(point - middle));
        let curvature = 2.0 * self.half_sweep().sin() / chord.hypot();
        let share = match curvature {
            0.0 => x / chord.hypot(),
            k => (k * x).atan2(1.0 - k * y) / (2.0 * self.half_sweep()),
        };
        (self.at(0.5 + share.clamp(-0.5, 0.5)) - point).hypot()
    }
}

pub fn distance(bows: &[Bow], point: Vec2) -> f64 {
    (bows.iter().map(|bow| bow.distance(point))).fold(f64::INFINITY, f64::min)
}
