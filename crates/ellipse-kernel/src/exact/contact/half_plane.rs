//! Whether some point of the unit circle lies in several half-planes, exactly.

use exact_poly::{Integer, Sign};

use crate::number::{Each, dot};

/// The points z with `normal · z ≥ offset`.
pub(super) struct HalfPlane {
    pub normal: [Integer; 2],
    pub offset: Integer,
}

/// A half-plane whose edge meets the circle, at (h n ± √`excess` n⊥) / `norm` for its normal n and
/// offset h.
struct Cut<'a> {
    plane: &'a HalfPlane,
    norm: Integer,
    excess: Integer,
}

impl Cut<'_> {
    /// Whether the counter-clockwise end of this cut's arc lies in `other`.
    fn ends_in(&self, other: &HalfPlane) -> bool {
        let (n, m) = (&self.plane.normal, &other.normal);
        let plain = &self.plane.offset * dot(n, m) - &other.offset * &self.norm;
        let radical = &n[0] * &m[1] - &n[1] * &m[0];
        // The sign of plain + radical √excess.
        match [&plain, &radical].each(|term| term.sign() == Sign::Negative) {
            [false, false] => true,
            [true, true] => false,
            [false, true] => &plain * &plain >= &radical * &radical * &self.excess,
            [true, false] => &plain * &plain <= &radical * &radical * &self.excess,
        }
    }
}

/// The common part of the arcs, unless it is empty or the whole circle, ends where one arc does.
pub(super) fn share_a_point(planes: &[HalfPlane]) -> bool {
    let mut cuts = Vec::with_capacity(planes.len());
    for plane in planes {
        let norm = dot(&plane.normal, &plane.normal);
        let excess = &norm - &plane.offset * &plane.offset;
        match (excess.sign(), plane.offset.sign()) {
            (Sign::Negative, Sign::Positive) => return false,
            (Sign::Positive, _) | (Sign::Zero, Sign::Positive) => cuts.push(Cut {
                plane,
                norm,
                excess,
            }),
            _ => {}
        }
    }
    let ends_in_all = |(index, cut): (usize, &Cut)| {
        let mut others = cuts[index + 1..].iter().chain(&cuts[..index]);
        others.all(|other| cut.ends_in(other.plane))
    };
    cuts.is_empty() || cuts.iter().enumerate().any(ends_in_all)
}
