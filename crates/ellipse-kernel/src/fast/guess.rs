//! Guesses at the common points: split a degenerate member of the pencil into its two lines, and
//! cut the unit circle with each. No direction is special, so symmetric pairs need no care.
//! Nothing here is trusted.

use float_bridge::filter::{Lanes, Real};

use super::Mask;
use super::count::Pencil;
use crate::shape::frame::{Frame, values};

type Matrix<T> = [[T; 3]; 3];

/// Four points as offsets from `a.center`. If only two are real, they come first.
#[inline(always)]
pub(super) fn points<T: Real>(a: &Frame<T>, pencil: &Pencil<T>, lambda: T) -> [[T; 2]; 4] {
    // The unit circle's z is the point center + scale · adjugate(rows) z.
    let [[r00, r01], [r10, r11]] = a.rows;
    let weight = pencil.weights[0].value();
    let root = weight.sqrt();
    let scale = r00.mul_plus(r11, -(r01 * r10)) * weight * a.area_squared * root;
    let map = [[r11 * scale, -(r01 * scale)], [-(r10 * scale), r00 * scale]];

    let (member, adjugate) = member_and_adjugate(pencil, lambda, scale, root);
    let (first, second) = split(&member, &adjugate);
    let (([p0, p1], own), ([p2, p3], other)) = (on_circle(first, &map), on_circle(second, &map));
    // The line nearer to the centre goes first.
    let swap = other.less(own);
    let [p0, p1, p2, p3] = [
        choose(swap, p2, p0),
        choose(swap, p3, p1),
        choose(swap, p0, p2),
        choose(swap, p1, p3),
    ];
    let points = [p0, p1, p2, p3];
    match a.rest.map(|rest| rest.center) {
        None => points,
        Some([x, y]) => {
            let (x, y) = (T::from_lanes(x), T::from_lanes(y));
            [
                [p0[0] + x, p0[1] + y],
                [p1[0] + x, p1[1] + y],
                [p2[0] + x, p2[1] + y],
                [p3[0] + x, p3[1] + y],
            ]
        }
    }
}

/// B − λA and its adjugate. The latter is expanded in λ around the adjugate of B, which is known in
/// closed form, since products of the member's entries would cancel for a thin B.
#[inline(always)]
fn member_and_adjugate<T: Real>(
    pencil: &Pencil<T>,
    lambda: T,
    scale: T,
    root: T,
) -> (Matrix<T>, Matrix<T>) {
    let ([n00, n01], [n10, n11]) = (values(pencil.mixed[0]), values(pencil.mixed[1]));
    let ([c0, c1], [t0, t1]) = (values(pencil.offsets[0]), values(pencil.offsets[1]));
    let (weight, r, s) = (
        pencil.weights[1].value(),
        pencil.r.value(),
        pencil.s.value(),
    );
    let (linear, quadratic) = (-(weight * scale), weight * scale * scale);
    let b00 = n00.mul_plus(n00, n10 * n10) * quadratic;
    let b01 = n00.mul_plus(n01, n10 * n11) * quadratic;
    let b11 = n01.mul_plus(n01, n11 * n11) * quadratic;
    let b02 = n00.mul_plus(t0, n10 * t1) * linear;
    let b12 = n01.mul_plus(t0, n11 * t1) * linear;
    let b22 = t0.mul_plus(t0, t1 * t1).mul_plus(weight, T::constant(-1.0));

    let (c0, c1) = (c0 * root, c1 * root);
    let (rc0, rc1) = (r * c0, r * c1);
    let a00 = (b11 - b22 - lambda).mul_plus(lambda, rc0.mul_plus(c0, -b11));
    let a11 = (b00 - b22 - lambda).mul_plus(lambda, rc1.mul_plus(c1, -b00));
    let a22 = (lambda - s).mul_plus(lambda, r);
    let a01 = (-b01).mul_plus(lambda, rc0.mul_plus(c1, b01));
    let (a02, a12) = (b02.mul_plus(lambda, rc0), b12.mul_plus(lambda, rc1));
    (
        [
            [b00 - lambda, b01, b02],
            [b01, b11 - lambda, b12],
            [b02, b12, b22 + lambda],
        ],
        [[a00, a01, a02], [a01, a11, a12], [a02, a12, a22]],
    )
}

/// The lines l and m of the member l mᵀ + m lᵀ. Its adjugate is −v vᵀ for their crossing v = l × m,
/// and adding the cross-product matrix of v leaves 2 l mᵀ.
#[inline(always)]
fn split<T: Real>(member: &Matrix<T>, adjugate: &Matrix<T>) -> ([T; 3], [T; 3]) {
    let sizes = [
        -adjugate[0][0].high(),
        -adjugate[1][1].high(),
        -adjugate[2][2].high(),
    ];
    let diagonal = largest(
        [[adjugate[0][0]], [adjugate[1][1]], [adjugate[2][2]]],
        sizes,
    )[0];
    let [x, y, z] = largest(*adjugate, sizes);
    let (root, inverse) = ((-diagonal).sqrt(), (-diagonal).recip());
    let (x, y, z) = (x * inverse * root, y * inverse * root, z * inverse * root);
    let [[a, b, d], [_, c, e], [_, _, f]] = *member;
    let rows = [[a, b + z, d - y], [b - z, c, e + x], [d + y, e - x, f]];
    let columns = [[a, b - z, d + y], [b + z, c, e - x], [d - y, e + x, f]];
    (
        largest(rows, [size(rows[0]), size(rows[1]), size(rows[2])]),
        largest(
            columns,
            [size(columns[0]), size(columns[1]), size(columns[2])],
        ),
    )
}

#[inline(always)]
fn size<T: Real>([a, b, c]: [T; 3]) -> T::Lanes {
    a.high().abs() + b.high().abs() + c.high().abs()
}

#[inline(always)]
fn largest<T: Real, const N: usize>([a, b, c]: [[T; N]; 3], sizes: [T::Lanes; 3]) -> [T; N] {
    choose(
        sizes[0].max(sizes[1]).less(sizes[2]),
        c,
        choose(sizes[0].less(sizes[1]), b, a),
    )
}

#[inline(always)]
fn choose<T: Real, const N: usize>(mask: Mask<T>, yes: [T; N], mut no: [T; N]) -> [T; N] {
    for i in 0..N {
        no[i] = T::select(mask, yes[i], no[i]);
    }
    no
}

/// The images under `map` of the points where a x + b y + c = 0 cuts the unit circle, and the line's
/// squared distance from the centre.
#[inline(always)]
fn on_circle<T: Real>([a, b, c]: [T; 3], map: &[[T; 2]; 2]) -> ([[T; 2]; 2], T::Lanes) {
    let normal_squared = a.mul_plus(a, b * b);
    let shrink = normal_squared.recip();
    let (foot, half_chord) = (-(c * shrink), (-c).mul_plus(c, normal_squared).sqrt());
    let [[m00, m01], [m10, m11]] = *map;
    let middle = [
        m00.mul_plus(a, m01 * b) * foot,
        m10.mul_plus(a, m11 * b) * foot,
    ];
    let along = [
        m01.mul_plus(a, -(m00 * b)) * shrink,
        m11.mul_plus(a, -(m10 * b)) * shrink,
    ];
    let points = [
        [
            along[0].mul_plus(half_chord, middle[0]),
            along[1].mul_plus(half_chord, middle[1]),
        ],
        [
            (-along[0]).mul_plus(half_chord, middle[0]),
            (-along[1]).mul_plus(half_chord, middle[1]),
        ],
    ];
    (points, -(foot.high() * c.high()))
}
