//! The common points of two whole curves.

use arrayvec::ArrayVec;
use exact_poly::Sign;
use float_bridge::filter::{Ball, fused};

use super::carrier::{Carrier, EdgeKind};
use super::equation::{Equation, Secant};
use super::sign::{Filter, Rough};
use super::vertex::{Vertex, exact_common_points};

type Points = ArrayVec<Vertex, 4>;
type Enclosures = ArrayVec<[Ball; 2], 2>;

/// The common points, tangencies included, of two curves that are not both lines; none if they are one
/// curve. Points in `known`, which are on both, may be left out.
pub(crate) fn common_points(carriers: [&Carrier; 2], known: &[[f64; 2]]) -> Points {
    filtered_points(carriers, known).unwrap_or_else(|| exactly(carriers))
}

/// [`common_points`] of any two curves, or `None` if that takes more than a filter.
#[inline(always)]
pub(crate) fn filtered_points(carriers: [&Carrier; 2], known: &[[f64; 2]]) -> Option<Points> {
    use EdgeKind::{Circular, Segment};
    let [a, b] = carriers;
    match (a.kind(), b.kind()) {
        _ if a.is_known_as(b) => Some(Points::new()),
        (Segment, Segment) => Some(Points::from_iter([filtered_crossing(carriers)?])),
        (Segment, _) => by_secant([b, a], known),
        (_, Segment) | (Circular, Circular) => by_secant([a, b], known),
        _ => by_kernel(carriers),
    }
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
    filtered_crossing(carriers).or_else(|| exactly(carriers).pop())
}

fn filtered_crossing(carriers: [&Carrier; 2]) -> Option<Vertex> {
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
    filtered.map(|(at, fine)| Vertex::common(at, fine, carriers))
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

/// The roots of a t² + 2b t + c, leaving out 0 if that is known to be one.
#[inline(always)]
fn roots([a, b, c]: [Ball; 3], has_zero: bool) -> Option<ArrayVec<Ball, 2>> {
    let mut roots = ArrayVec::new();
    if has_zero {
        if b.sign()? != Sign::Zero {
            roots.push(-(b + b) / a);
        }
        return Some(roots);
    }
    let discriminant = b * b - a * c;
    match discriminant.sign()? {
        Sign::Negative => {}
        Sign::Zero => roots.push(-b / a),
        Sign::Positive => {
            let root = discriminant.sqrt();
            let sum = if b.value() < 0.0 { root - b } else { -root - b };
            roots.push(sum / a);
            roots.push(c / sum);
        }
    }
    Some(roots)
}

/// On a level or upright line the equation is a quadratic in the other coordinate.
#[inline(always)]
fn along_axis(
    conic: &Carrier,
    axis: usize,
    through: [f64; 2],
    is_common: bool,
) -> Option<Enclosures> {
    let (mut base, mut points) = (through, Enclosures::new());
    let quadratic = if is_common {
        let equation = about::<Ball>(conic, base);
        [
            equation.square[2 * axis],
            equation.normal[axis],
            equation.value,
        ]
    } else {
        base[axis] = conic.origin()[axis];
        let (equation, other) = (conic.equation::<Ball>(), 1 - axis);
        let (step, pull) = (
            Ball::sum(base[other], -conic.origin()[other]),
            equation.normal[other],
        );
        let slope = match conic.kind() {
            EdgeKind::Circular => equation.normal[axis],
            _ => equation.square[1] * step + equation.normal[axis],
        };
        let value = (equation.square[2 * other] * step + (pull + pull)) * step + equation.value;
        [equation.square[2 * axis], slope, value]
    };
    for root in roots(quadratic, is_common)? {
        let mut point = [base[0].into(), base[1].into()];
        point[axis] = root + base[axis];
        points.push(point);
    }
    Some(points)
}

#[inline(always)]
fn along_secant(carriers: [&Carrier; 2], common: Option<[f64; 2]>) -> Option<Enclosures> {
    let (secant, mut points) = (secant::<Ball>(carriers, common), Enclosures::new());
    let Secant {
        foot,
        direction,
        weight,
        quadratic,
    } = secant;
    let origin = common.unwrap_or(carriers[0].origin());
    // Concentric circles have no radical line.
    if !weight.is_zero() {
        for root in roots(quadratic, common.is_some())? {
            let x = (foot[0] + direction[0] * root) / weight + origin[0];
            points.push([x, (foot[1] + direction[1] * root) / weight + origin[1]]);
        }
    }
    Some(points)
}

fn by_secant(carriers: [&Carrier; 2], known: &[[f64; 2]]) -> Option<Points> {
    let (mut points, common) = (Points::new(), known.first().copied());
    if known.len() > 1 || secant::<Rough>(carriers, None).discriminant().is_negative() {
        return Some(points);
    }
    let enclosures = match carriers[1] {
        Carrier::Through([p, q]) if p[0] == q[0] || p[1] == q[1] => {
            let (axis, through) = (usize::from(p[0] == q[0]), common.unwrap_or(*p));
            fused(
                #[inline(always)]
                || along_axis(carriers[0], axis, through, common.is_some()),
            )
        }
        _ => fused(
            #[inline(always)]
            || along_secant(carriers, common),
        ),
    };
    let mut taken = common;
    for fine in enclosures? {
        let at = [fine[0].rounded()?, fine[1].rounded()?];
        if taken.replace(at) == Some(at) {
            return None;
        }
        points.push(Vertex::common(at, fine, carriers));
    }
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
