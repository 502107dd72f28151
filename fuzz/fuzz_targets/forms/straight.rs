//! Two straight curves, by the parameters of each along the other.

use ellipse_fuzz::quotient;
use ellipse_kernel::{Curve, Line, LineKind, Rational};

type Point = [Rational; 2];

pub fn check(a: Line, b: Line) {
    let ([p, q], [r, s]) = (a.ends_exact(), b.ends_exact());
    let (u, v, w) = (minus(&q, &p), minus(&s, &r), minus(&r, &p));
    let is_on_one_line = cross(&u, &v).is_zero() && cross(&w, &u).is_zero();
    let at = |t: &Rational| [0, 1].map(|i| &p[i] + t * &u[i]);
    // On one line, what is common starts and stops at these four points or goes on beyond them.
    let mut common = match cross(&u, &v) {
        turn if turn.is_zero() => vec![p.clone(), q, r, s],
        turn => vec![at(&quotient(&cross(&w, &v), &turn))],
    };
    common.retain(|point| holds(&a, point) && holds(&b, point));
    common.sort();
    common.dedup();

    let Ok(found) = Curve::from(a.clone()).intersect(&b.clone().into()) else {
        return assert!(
            common
                .iter()
                .flatten()
                .any(|x| float_bridge::round(x).is_err())
        );
    };
    assert_eq!(found.on_one_line(), is_on_one_line);
    match (&common[..], found.line_overlap()) {
        ([], None) => assert!(found.points().is_empty()),
        ([point], None) => {
            let want = point.each_ref().map(|x| float_bridge::round(x).unwrap());
            let got = found
                .points()
                .iter()
                .map(|point| (point.coordinates(), point.multiplicity()));
            assert_eq!(Vec::from_iter(got), [(want, 1 + u8::from(is_on_one_line))]);
        }
        ([first, .., last], Some(shared)) => {
            assert!(found.points().is_empty() && holds(shared, first) && holds(shared, last));
            for (inner, outer) in [(first, last), (last, first)] {
                let beyond = [0, 1].map(|i| &outer[i] + &outer[i] - &inner[i]);
                assert_eq!(
                    holds(shared, &beyond),
                    holds(&a, &beyond) && holds(&b, &beyond)
                );
            }
        }
        _ => panic!("{common:?} are common, but the answer is {found:?}"),
    }
}

fn holds(line: &Line, point: &Point) -> bool {
    let [p, q] = line.ends_exact();
    let (step, from_p, to_q) = (minus(&q, &p), minus(point, &p), minus(&q, point));
    let is_forward = |v: &Point| &v[0] * &step[0] + &v[1] * &step[1] >= Rational::ZERO;
    cross(&step, &from_p).is_zero()
        && (line.kind() == LineKind::Line || is_forward(&from_p))
        && (line.kind() != LineKind::Segment || is_forward(&to_q))
}

fn minus(p: &Point, q: &Point) -> Point {
    [0, 1].map(|i| &p[i] - &q[i])
}

fn cross(u: &Point, v: &Point) -> Rational {
    &u[0] * &v[1] - &u[1] * &v[0]
}
