//! A few doubles under one name.

/// A point or vector of the plane, or two radii.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_xy {
    /// The first component.
    pub x: f64,
    /// The second component.
    pub y: f64,
}

/// A point or vector of space, or three radii.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_xyz {
    /// The first component.
    pub x: f64,
    /// The second component.
    pub y: f64,
    /// The third component.
    pub z: f64,
}

/// A box with its sides along the axes.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_box {
    /// The corner with the least coordinates.
    pub least: ek_xy,
    /// The corner with the greatest.
    pub greatest: ek_xy,
}

/// A range of a curve's parameter.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_range {
    /// The least value.
    pub start: f64,
    /// The greatest value.
    pub end: f64,
}

impl From<[[f64; 2]; 2]> for ek_box {
    fn from(corners: [[f64; 2]; 2]) -> Self {
        let [least, greatest] = corners.map(ek_xy::from);
        Self { least, greatest }
    }
}

impl From<[f64; 2]> for ek_range {
    fn from([start, end]: [f64; 2]) -> Self {
        Self { start, end }
    }
}

impl From<[f64; 2]> for ek_xy {
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<ek_xy> for [f64; 2] {
    fn from(ek_xy { x, y }: ek_xy) -> Self {
        [x, y]
    }
}

impl From<[f64; 3]> for ek_xyz {
    fn from([x, y, z]: [f64; 3]) -> Self {
        Self { x, y, z }
    }
}

impl From<ek_xyz> for [f64; 3] {
    fn from(ek_xyz { x, y, z }: ek_xyz) -> Self {
        [x, y, z]
    }
}

/// The values, and then zeros.
pub(crate) fn padded<T: Default, const N: usize>(values: impl IntoIterator<Item = T>) -> [T; N] {
    let mut values = values.into_iter();
    std::array::from_fn(|_| values.next().unwrap_or_default())
}
