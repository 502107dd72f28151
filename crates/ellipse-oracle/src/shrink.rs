//! Shrinking a failing case to short, round numbers.
//!
//! Each round lists simpler variants of the case, simplest first, and moves to the first that
//! still fails. A round is a single question, which suits a subject in another process.

use ellipse_io::Query;

use crate::dice::ulp;
use crate::matching::{ordinal, ulps_between};
use crate::{Case, PlainEllipse, PlainEllipsoid};

/// Every round lowers the cost, so this only bounds the time. Forty are usual.
const MOST_ROUNDS: usize = 500;

/// Numbers this close are changed together, which keeps circles round and near copies near.
const TWIN_ULPS: u64 = 8;

/// The simplest case that can be reached from `case` through valid ones for which `still_fails`
/// holds. [`Case::to_rust`] and [`Case::to_query`] print it for a test.
///
/// ```
/// use ellipse_oracle::{Case, Family, shrink};
///
/// let is_thin = |case: &Case| matches!(case, Case::Ellipses(a, _) if a.radii[1] < 0.1 * a.radii[0]);
/// let found = Family::Thin.cases(1).find(is_thin).unwrap();
/// let Case::Ellipses(_, b) = shrink(found, is_thin) else { unreachable!() };
/// assert_eq!((b.center, b.radii), ([0.0, 0.0], [1.0, 1.0]));
/// ```
pub fn shrink(case: Case, mut still_fails: impl FnMut(&Case) -> bool) -> Case {
    shrink_in_rounds(case, |variants| {
        variants.iter().copied().find(&mut still_fails)
    })
}

pub(crate) fn shrink_in_rounds(
    mut case: Case,
    mut first_failing: impl FnMut(&[Case]) -> Option<Case>,
) -> Case {
    for _ in 0..MOST_ROUNDS {
        match first_failing(&simpler_variants(case)) {
            Some(simpler) => case = simpler,
            None => break,
        }
    }
    case
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A coordinate of a point, along this axis.
    Position(usize),
    Radius,
    /// A component of the axis or quaternion of this shape.
    Direction(usize),
    /// A number of another form, which is only rounded or replaced.
    Other,
}

type Slots<'a> = Vec<(Role, &'a mut f64)>;

/// Every number of a case of plain shapes, starting with the first shape's centre.
fn slots(case: &mut Case) -> Slots<'_> {
    fn point(coordinates: &mut [f64]) -> Slots<'_> {
        (0..).map(Role::Position).zip(coordinates).collect()
    }
    fn line<const N: usize>(points: &mut [[f64; N]; 2]) -> Slots<'_> {
        points.iter_mut().flat_map(|p| point(p)).collect()
    }
    fn curved<'a>([center, radii, direction]: [&'a mut [f64]; 3], shape: usize) -> Slots<'a> {
        let radii = radii.iter_mut().map(|v| (Role::Radius, v));
        let direction = direction.iter_mut().map(|v| (Role::Direction(shape), v));
        point(center)
            .into_iter()
            .chain(radii)
            .chain(direction)
            .collect()
    }
    fn flat(e: &mut PlainEllipse, shape: usize) -> Slots<'_> {
        curved([&mut e.center, &mut e.radii, &mut e.axis], shape)
    }
    fn solid(e: &mut PlainEllipsoid, shape: usize) -> Slots<'_> {
        curved([&mut e.center, &mut e.radii, &mut e.quaternion], shape)
    }
    let (mut first, second) = match case {
        Case::Ellipses(a, b) => (flat(a, 0), flat(b, 1)),
        Case::EllipseLine(a, b) => (flat(a, 0), line(&mut b.points)),
        Case::EllipsePoint(a, b) => (flat(a, 0), point(b)),
        Case::Ellipsoids(a, b) => (solid(a, 0), solid(b, 1)),
        Case::EllipsoidLine(a, b) => (solid(a, 0), line(&mut b.points)),
        Case::EllipsoidPoint(a, b) => (solid(a, 0), point(b)),
        Case::Lines(a, b) => (line(&mut a.points), line(&mut b.points)),
        Case::Shapes(..) => return Vec::new(),
    };
    first.extend(second);
    first
}

fn numbers(case: Case) -> Vec<(Role, f64)> {
    let mut all = Vec::new();
    changed(case, |_, role, value| {
        all.push((role, value));
        value
    });
    all
}

/// The case with `change(index, role, value)` in place of each number.
fn changed(mut case: Case, mut change: impl FnMut(usize, Role, f64) -> f64) -> Case {
    let mut count = 0;
    let mut next = |role, value| {
        count += 1;
        change(count - 1, role, value) + 0.0
    };
    if let Case::Shapes(a, b) = &mut case {
        [*a, *b] = [*a, *b].map(|shape| shape.map(|&value| next(Role::Other, value)));
    }
    for (role, value) in slots(&mut case) {
        *value = next(role, *value);
    }
    case
}

/// The shortest decimal that reads back as `value`: its signed mantissa and its exponent.
fn scientific(value: f64) -> (String, i32) {
    let text = format!("{value:e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.into(), exponent.parse().unwrap_or(0))
}

fn digits(value: f64) -> usize {
    let all = scientific(value)
        .0
        .bytes()
        .filter(u8::is_ascii_digit)
        .count();
    if value == 0.0 { 0 } else { all }
}

fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.max(1) - 1)
        .parse()
        .unwrap_or(value)
}

/// `value` times a power of ten, with the same digits.
fn shifted(value: f64, places: i32) -> f64 {
    let (mantissa, exponent) = scientific(value);
    format!("{mantissa}e{}", exponent + places)
        .parse()
        .unwrap_or(value)
}

/// Significant digits; then distance from the units place; then leading digits and minus signs.
fn cost(case: Case) -> [usize; 3] {
    numbers(case)
        .into_iter()
        .fold([0; 3], |[length, places, size], (_, value)| {
            let (mantissa, exponent) = scientific(value);
            let leading = mantissa.chars().find_map(|c| c.to_digit(10)).unwrap_or(0) as usize;
            [
                length + digits(value),
                places + exponent.unsigned_abs() as usize,
                size + leading + usize::from(value < 0.0),
            ]
        })
}

/// The same figure moved, scaled, or with its directions written at another length.
fn reframings(case: Case) -> Vec<Case> {
    let numbers = numbers(case);
    let largest = |role| {
        numbers
            .iter()
            .filter(|n| n.0 == role)
            .fold(0.0, |most, n| n.1.abs().max(most))
    };
    let translated = |target: fn(f64) -> f64| {
        changed(case, |_, role, value| match role {
            Role::Position(axis) => value - numbers[axis].1 + target(numbers[axis].1),
            _ => value,
        })
    };
    let scaled = |scale: &dyn Fn(f64) -> f64| {
        changed(case, |_, role, value| {
            if let Role::Direction(_) = role {
                value
            } else {
                scale(value)
            }
        })
    };
    let size = largest(Role::Radius);
    let places = -scientific(size).1;
    let mut all = vec![
        case,
        translated(|_| 0.0),
        translated(|center| rounded(center, 1)),
        translated(|center| shifted(rounded(center, 1), -1)),
        scaled(&|value| value / size),
        changed(case, |_, role, value| {
            if let Role::Direction(_) = role {
                value / largest(role)
            } else {
                value
            }
        }),
    ];
    let shifts = [places, places / 2, places / 8, 1, -1];
    all.extend(shifts.map(|places| scaled(&|value| shifted(value, places))));
    all
}

/// The case with one number replaced by a simpler one, alone or with its twins.
fn replacements(case: Case) -> Vec<Case> {
    let mut all = Vec::new();
    for (slot, (_, old)) in numbers(case).into_iter().enumerate() {
        let (length, exponent) = (digits(old), scientific(old).1);
        let roundings =
            [1, 2, length / 2, length.saturating_sub(1)].map(|digits| rounded(old, digits));
        let others = [
            0.0,
            1.0,
            2.0,
            old.abs(),
            shifted(1.0, exponent),
            shifted(old, -exponent / 2),
            shifted(old, -exponent.signum()),
        ];
        for new in roundings.into_iter().chain(others) {
            all.push(changed(
                case,
                |index, _, value| if index == slot { new } else { value },
            ));
            all.push(changed(case, |_, _, value| {
                match ulps_between(value, old) {
                    0..=TWIN_ULPS => new + (ordinal(value) - ordinal(old)) as f64 * ulp(new),
                    _ => value,
                }
            }));
        }
    }
    all
}

fn is_valid(case: &Case) -> bool {
    numbers(*case).iter().all(|(_, value)| value.is_finite()) && Query::from(*case).build().is_ok()
}

fn simpler_variants(case: Case) -> Vec<Case> {
    let rounded_throughout = reframings(case).into_iter().flat_map(|case| {
        [1, 2, 3, 5, 8, 12, 17].map(|digits| changed(case, |_, _, value| rounded(value, digits)))
    });
    let (limit, mut variants) = (cost(case), Vec::new());
    for variant in rounded_throughout.chain(replacements(case)) {
        if variant != case
            && !variants.contains(&variant)
            && is_valid(&variant)
            && cost(variant) < limit
        {
            variants.push(variant);
        }
    }
    variants.sort_by_cached_key(|&variant| cost(variant));
    variants
}
