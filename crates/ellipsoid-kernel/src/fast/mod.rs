//! The fast path: numbers with error bounds, in doubles and in double-doubles. A filter gives
//! the exact path's answer or `None`. The proofs are in `docs/proofs/ellipsoid-relation.md`.
//!
//! All that works on lanes is `#[inline(always)]` and avoids closures, so that it is compiled
//! inside the function that has the vector instructions enabled.

/// `array::from_fn` for three elements, without a closure.
macro_rules! each {
    ($index:ident => $element:expr) => {
        [
            each!($index = 0, $element),
            each!($index = 1, $element),
            each!($index = 2, $element),
        ]
    };
    ($index:ident = $value:literal, $element:expr) => {{
        let $index: usize = $value;
        $element
    }};
}

mod bounds;
pub(crate) mod distance;
mod frame;
mod line;
mod pair;
mod pencil;
mod section;
mod solid;
#[cfg(test)]
mod tests;
mod turns;
mod verdict;

use float_bridge::filter::{Mask, dispatch};
use frame::View;
use pair::Pair;
pub(crate) use section::section;

use crate::{Ellipsoid, Line, Location, Points, Relation, Stage};

#[inline(always)]
pub(crate) fn relation(a: &Ellipsoid, b: &Ellipsoid) -> Option<(Relation, Stage)> {
    let views @ [a, b] = [View::of(a)?, View::of(b)?];
    let in_doubles = match (a, b) {
        (View::Rotated(p), View::Rotated(q)) => dispatch(pair::Alike([p, q], &views)),
        (View::Spanned(p), View::Spanned(q)) => dispatch(pair::Alike([p, q], &views)),
        _ => dispatch(pair::InDoubles(&views)),
    };
    match in_doubles {
        Some(relation) => Some((relation, Stage::Double)),
        None => Some((dispatch(pair::InDoubleDoubles(a, b))?, Stage::DoubleDouble)),
    }
}

/// The relations, with `one_by_one` for the pairs that the first stage leaves open.
pub(crate) fn relate_all(pairs: &[Pair], one_by_one: fn(&Pair) -> Relation) -> Vec<Relation> {
    dispatch(pair::InFours(pairs, one_by_one))
}

pub(crate) fn intersect_line(ellipsoid: &Ellipsoid, line: &Line<3>) -> Option<Points<3>> {
    dispatch(line::Cut(View::of(ellipsoid)?, line))
}

pub(crate) fn locate(ellipsoid: &Ellipsoid, point: [f64; 3]) -> Option<Location> {
    dispatch(line::Locate(View::of(ellipsoid)?, point))
}

pub(crate) fn bounding_box(ellipsoid: &Ellipsoid) -> Option<[[f64; 3]; 2]> {
    dispatch(bounds::BoundingBox(View::of(ellipsoid)?))
}
