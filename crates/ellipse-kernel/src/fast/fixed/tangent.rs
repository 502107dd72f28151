//! A multiple root of the cubic is rational, and so is its member of the pencil: two lines through
//! a point of contact, or one line twice. Only quadratics remain.

use exact_poly::Sign;
use float_bridge::filter::{Ball, Dyadic, Scratch, fused};

use super::conic::{Conic, Triple, cross};
use super::cubic::MultipleRoot;
use crate::Relation;
use crate::fast::sites::Sites;
use crate::number::Each;

/// The relation, and every common point.
pub(super) fn meet<'a>(
    scratch: &'a Scratch<'_>,
    [a, b]: [&Conic<'a>; 2],
    root: &MultipleRoot<'a>,
    wants_points: bool,
) -> Option<(Relation, Sites)> {
    use Relation::*;
    let member = b.member(root.bottom, a, root.top);
    let (rows, vertex, mut sites) = (member.rows(), member.center(), Sites::NONE);
    let Some(pivot) = (0..3).find(|&i| !rows[i][i].is_zero()).or(
        // Without a diagonal it is 0, or real lines.
        vertex[2].is_negative().then_some(0),
    ) else {
        return Some((Equal, sites));
    };

    // The vertex of two distinct lines is on A, so it has a weight.
    let touches = if vertex[2].is_zero() {
        let line = &rows[pivot];
        let discriminant = -a.adjugate().at(line);
        if wants_points {
            sites = cut(scratch, a, line, discriminant, 2);
        }
        !discriminant.is_negative()
    } else {
        if wants_points {
            let contact = [0, 1].each(|i| Dyadic::quotient(&[vertex[i]], &[vertex[2]]));
            sites.push(contact, if root.is_triple { 3 } else { 2 });
            if vertex[2].is_negative() {
                cross_again(a, &member, root.is_triple, &mut sites)?;
            }
        }
        true
    };

    // All but real lines are semidefinite, with the sign of their diagonal.
    let (apart, touching) = if vertex[2].is_negative() {
        (Overlapping, Overlapping)
    } else if rows[pivot][pivot].is_negative() {
        (BContainsA, BContainsATouching)
    } else if root.top.is_negative() {
        (Separated, TouchingOutside)
    } else {
        (AContainsB, AContainsBTouching)
    };
    Some((if touches { touching } else { apart }, sites))
}

/// Where the line l meets the ellipse, in order along t = (l₁, −l₀), each crossing with the given
/// multiplicity. The `discriminant` is −lᵀ adj(A) l. The chord's middle m lies on the diameter A t,
/// and its ends are t √discriminant / m₂ to either side.
pub(super) fn cut<'a>(
    scratch: &'a Scratch<'_>,
    ellipse: &Conic<'a>,
    line: &Triple<'a>,
    discriminant: Dyadic<'a>,
    multiplicity: u8,
) -> Sites {
    let mut sites = Sites::NONE;
    if discriminant.is_negative() {
        return sites;
    }
    let along = [line[1], -line[0], scratch.zero()];
    let [x, y, weight] = cross(&ellipse.times(&along), line);
    let middle = [x, y].each(|top| Dyadic::quotient(&[top], &[weight]));
    if discriminant.is_zero() {
        sites.push(middle, 2 * multiplicity);
        return sites;
    }
    let half = [along[0], along[1]].each(|step| {
        let size = Dyadic::quotient(&[step, step, discriminant], &[weight; 2]).sqrt();
        if step.is_negative() { -size } else { size }
    });
    sites.push([0, 1].each(|i| middle[i] - half[i]), multiplicity);
    sites.push([0, 1].each(|i| middle[i] + half[i]), multiplicity);
    sites
}

/// Adds the second common points of the ellipse and of two real lines through the first site v.
/// In a direction t that is v − 2 t (t · A v) / (t · A t). At a triple root one line is the
/// tangent, so a point that is certainly not v is the other's.
fn cross_again(
    ellipse: &Conic<'_>,
    lines: &Conic<'_>,
    is_triple: bool,
    sites: &mut Sites,
) -> Option<()> {
    let [xx, xy, yy, x, y, _] = Dyadic::balls(ellipse.entries());
    let [p, q, r] = Dyadic::balls([lines.xx, lines.xy, lines.yy]);
    let v = sites[0].place;
    fused(
        #[inline(always)]
        || {
            let root = (q * q - p * r).sqrt();
            let far = -q + if lines.xy.is_negative() { root } else { -root };
            let normal = [xx * v[0] + xy * v[1] + x, xy * v[0] + yy * v[1] + y];
            for [s, t] in [[far, p], [r, far]] {
                let lean = normal[0] * s + normal[1] * t;
                if !is_triple || matches!(lean.sign(), Some(Sign::Positive | Sign::Negative)) {
                    let bend: Ball = (xx * s + (xy + xy) * t) * s + yy * t * t;
                    let step = (lean + lean) / bend;
                    sites.push([v[0] - step * s, v[1] - step * t], 1);
                }
            }
            (sites.len() > 1).then_some(())
        },
    )
}
