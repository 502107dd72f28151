//! The common points of two whole curves.

use arrayvec::ArrayVec;
use exact_poly::Sign;
use float_bridge::filter::{Ball, fused};

use super::carrier::{Carrier, EdgeKind};
use super::equation::{Equation, Secant};
use super::sign::{Filter, Rough};
use super::vertex::{Vertex, exact_common_points};

type Points = ArrayVec<Vertex, 4>;

/// The common points, tangencies included, of two curves that are not both lines; none if they are one
/// curve. Points in `known`, which are on both, may be left out.
pub(crate) fn common_points(carriers: [&Carrier; 2], known: &[[f64; 2]]) -> Points {
    use EdgeKind::{Circular, Segment};
    let [a, b] = carriers;
    let filtered = match (a.kind(), b.kind()) {
        _ if a.is_known_as(b) => Some(Points::new()),
        (Segment, _) => by_secant([b, a], known),
        (_, Segment) | (Circular, Circular) => by_secant([a, b], known),
        _ => by_kernel(carriers),
    };
    filtered.unwrap_or_else(|| exactly(carriers))
}

/// Whether two circles that were given by their radii certainly have no common point, as is so of most
/// neighbours among many discs.
#[inline]
pub(crate) fn are_clear_discs(carriers: [&Carrier; 2]) -> bool {
    if let [Carrier::General(a), Carrier::General(b)] = carriers
        && let (Some(r), Some(s)) = (a.given_radius(), b.given_radius())
    {
        let (x, y) = (
            Rough::difference(a.origin[0], b.origin[0]),
            Rough::difference(a.origin[1], b.origin[1]),
        );
        let (square, sum, gap) = (
            x * x + y * y,
            Rough::difference(r, -s),
            Rough::difference(r, s),
        );
        return (square - sum * sum).is_positive() || (square - gap * gap).is_negative();
    }
    false
}

/// The common point of two lines; none if they are parallel.
pub(crate) fn crossing_of_lines(carriers: [&Carrier; 2]) -> Option<Vertex> {
    if let [Carrier::Through(a), Carrier::Through(b)] = carriers {
        for [upright, level] in [[a, b], [b, a]] {
            if upright[0][0] == upright[1][0] && level[0][1] == level[1][1] {
                return Some(Vertex::given([upright[0][0], level[0][1]]));
            }
        }
    }
    let filtered = fused(
        #[inline(always)]
        || {
            let origin = carriers[0].origin();
            let ([x, y], weight) =
                (carriers[0].equation::<Ball>()).crossing(&about(carriers[1], origin));
            placed([x / weight + origin[0], y / weight + origin[1]], carriers)
        },
    );
    match filtered {
        Some((at, fine)) => Some(Vertex::common(at, fine, carriers)),
        None => exactly(carriers).pop(),
    }
}

/// The common points of any two curves that round to `at`, by x and then y.
#[cfg(feature = "serde")]
pub(crate) fn points_that_round_to(carriers: [&Carrier; 2], at: [f64; 2]) -> Points {
    use super::vertex::Heading;
    let mut points = match carriers.map(Carrier::kind) {
        [EdgeKind::Segment, EdgeKind::Segment] => crossing_of_lines(carriers).into_iter().collect(),
        _ => common_points(carriers, &[]),
    };
    points.retain(|point| point.at == at);
    points.sort_by(|a, b| {
        a.compare(b, Heading::X)
            .then_with(|| a.compare(b, Heading::Y))
    });
    points
}

#[cold]
fn exactly(carriers: [&Carrier; 2]) -> Points {
    let mut points: Points = (exact_common_points(carriers).into_iter())
        .map(Vertex::of_exact)
        .collect();
    for i in 0..points.len() {
        if points
            .iter()
            .filter(|point| point.at == points[i].at)
            .count()
            == 1
        {
            points[i].note_common(carriers);
        }
    }
    points
}

#[inline(always)]
fn about<T: Filter>(carrier: &Carrier, point: [f64; 2]) -> Equation<T> {
    let [x, y] = carrier.origin();
    carrier.after(&[T::difference(point[0], x), T::difference(point[1], y)])
}

/// The rounding and the enclosure of a common point. On an upright or level line one coordinate is
/// exact, which no ball would prove if it is 0.
#[inline(always)]
fn placed(mut fine: [Ball; 2], carriers: [&Carrier; 2]) -> Option<([f64; 2], [Ball; 2])> {
    for carrier in carriers {
        if let Carrier::Through([p, q]) = carrier {
            for axis in 0..2 {
                if p[axis] == q[axis] {
                    fine[axis] = p[axis].into();
                }
            }
        }
    }
    Some(([fine[0].rounded()?, fine[1].rounded()?], fine))
}

/// The conic along the line, or along the radical line of two circles, about the conic's origin or
/// about a common point.
#[inline(always)]
fn secant<T: Filter>([conic, other]: [&Carrier; 2], common: Option<[f64; 2]>) -> Secant<T> {
    let mut first = conic.equation();
    let mut second = about(other, common.unwrap_or(conic.origin()));
    if let Some(point) = common {
        first = about(conic, point);
        (first.value, second.value) = (T::whole(0), T::whole(0));
    }
    if other.kind() != EdgeKind::Segment {
        second = first.radical_line(&second);
    }
    first.along(&second, conic.kind() == EdgeKind::Circular)
}

fn by_secant(carriers: [&Carrier; 2], known: &[[f64; 2]]) -> Option<Points> {
    let (mut points, common) = (Points::new(), known.first().copied());
    if known.len() > 1 || secant::<Rough>(carriers, None).discriminant().is_negative() {
        return Some(points);
    }
    let origin = common.unwrap_or(carriers[0].origin());
    fused(
        #[inline(always)]
        || {
            let secant = secant::<Ball>(carriers, common);
            let ([a, b, c], discriminant) = (secant.quadratic, secant.discriminant());
            let mut roots = ArrayVec::<Ball, 2>::new();
            match common {
                // Concentric circles have no radical line.
                _ if secant.weight.is_zero() => {}
                Some(_) if b.sign()? == Sign::Zero => {}
                Some(_) => roots.push(-(b + b) / a),
                None => match discriminant.sign()? {
                    Sign::Negative => {}
                    Sign::Zero => roots.push(-b / a),
                    Sign::Positive => {
                        let root = discriminant.sqrt();
                        let sum = if b.value() < 0.0 { root - b } else { -root - b };
                        roots.extend([sum / a, c / sum]);
                    }
                },
            }
            let mut taken = common;
            for root in roots {
                let (foot, step) = (&secant.foot, &secant.direction);
                let x = (foot[0] + step[0] * root) / secant.weight + origin[0];
                let y = (foot[1] + step[1] * root) / secant.weight + origin[1];
                let (at, fine) = placed([x, y], carriers)?;
                if taken.replace(at) == Some(at) {
                    return None;
                }
                points.push(Vertex::common(at, fine, carriers));
            }
            Some(())
        },
    )?;
    Some(points)
}

fn by_kernel(carriers: [&Carrier; 2]) -> Option<Points> {
    let points = (carriers[0]
        .to_ellipse()?
        .intersect(&carriers[1].to_ellipse()?))
    .ok()?;
    if (points.windows(2)).any(|pair| pair[0].coordinates() == pair[1].coordinates()) {
        return None;
    }
    let vertex = |at| Vertex::common(at, refined(at, carriers), carriers);
    Some(
        points
            .iter()
            .map(|point| vertex(point.coordinates()))
            .collect(),
    )
}

/// Encloses the common point that rounds to `at`, by one step of Newton's method on balls.
///
/// The point lies in the box of half an ulp about `at`. By the mean value theorem its step X from `at`
/// has f + 2 g · X = 0 for each curve, with the value f at `at` and the normal g somewhere in the box.
fn refined(at: [f64; 2], carriers: [&Carrier; 2]) -> [Ball; 2] {
    let spread = at.map(|x| Ball::ZERO.widened(x.abs().next_up() - x.abs()));
    let newton = fused(
        #[inline(always)]
        || {
            let mut lines = [about::<Ball>(carriers[0], at), about(carriers[1], at)];
            for line in &mut lines {
                let [x, y] = line.stretched(&spread);
                line.normal = [line.normal[0] + x, line.normal[1] + y];
            }
            let ([x, y], weight) = lines[0].crossing(&lines[1]);
            let step = [x / weight, y / weight];
            (step[0].magnitude() + step[1].magnitude())
                .is_finite()
                .then_some(step)
        },
    );
    let step = newton.unwrap_or(spread);
    [step[0] + at[0], step[1] + at[1]]
}
