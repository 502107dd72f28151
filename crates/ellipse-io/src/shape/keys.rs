//! The keys of a shape: what each holds, and which may stand together.

/// How the numbers under a key are arranged.
#[derive(Clone, Copy)]
pub(super) enum Layout {
    Number,
    List,
    Lists,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Key {
    Center,
    Radius,
    Radii,
    Axis,
    Angle,
    Degrees,
    Quaternion,
    Major,
    Ratio,
    Conjugate,
    Conic,
    Quadric,
    From,
    To,
    Line,
    Ray,
    Segment,
    Point,
}

/// No more keys than this go together: those of a turned ellipse, with `from` and `to`.
pub(super) const MAX_KEYS: usize = 5;

// The forms of a shape, one bit each.
const RADIUS: u16 = 1 << 0;
const AXIS: u16 = 1 << 1;
const ANGLE: u16 = 1 << 2;
const DEGREES: u16 = 1 << 3;
const QUATERNION: u16 = 1 << 4;
const MAJOR: u16 = 1 << 5;
const CONJUGATE: u16 = 1 << 6;
const CONIC: u16 = 1 << 7;
const QUADRIC: u16 = 1 << 8;
const LINE: u16 = 1 << 9;
const RAY: u16 = 1 << 10;
const SEGMENT: u16 = 1 << 11;
const POINT: u16 = 1 << 12;

const RADII: u16 = AXIS | ANGLE | DEGREES | QUATERNION;
const CENTER: u16 = RADIUS | RADII | MAJOR | CONJUGATE;
const ARC: u16 = (CENTER | CONIC) & !QUATERNION;

/// Each key with its name, its layout and the forms that have it, in the order of the enum.
const KEYS: [(Key, &str, Layout, u16); 18] = [
    (Key::Center, "center", Layout::List, CENTER),
    (Key::Radius, "radius", Layout::Number, RADIUS),
    (Key::Radii, "radii", Layout::List, RADII),
    (Key::Axis, "axis", Layout::List, AXIS),
    (Key::Angle, "angle", Layout::Number, ANGLE),
    (Key::Degrees, "degrees", Layout::Number, DEGREES),
    (Key::Quaternion, "quaternion", Layout::List, QUATERNION),
    (Key::Major, "major", Layout::List, MAJOR),
    (Key::Ratio, "ratio", Layout::Number, MAJOR),
    (Key::Conjugate, "conjugate", Layout::Lists, CONJUGATE),
    (Key::Conic, "conic", Layout::List, CONIC),
    (Key::Quadric, "quadric", Layout::List, QUADRIC),
    (Key::From, "from", Layout::List, ARC),
    (Key::To, "to", Layout::List, ARC),
    (Key::Line, "line", Layout::Lists, LINE),
    (Key::Ray, "ray", Layout::Lists, RAY),
    (Key::Segment, "segment", Layout::Lists, SEGMENT),
    (Key::Point, "point", Layout::List, POINT),
];

impl Key {
    pub fn named(name: &str) -> Option<Self> {
        KEYS.iter().find(|row| row.1 == name).map(|row| row.0)
    }

    pub fn name(self) -> &'static str {
        KEYS[self as usize].1
    }

    pub fn layout(self) -> Layout {
        KEYS[self as usize].2
    }

    /// Whether some form has both keys.
    pub fn goes_with(self, other: Self) -> bool {
        KEYS[self as usize].3 & KEYS[other as usize].3 != 0
    }
}
