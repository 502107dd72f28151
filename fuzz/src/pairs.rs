//! Pairs of shapes: a hard case of the oracle's, moved about, written in any form, and with some
//! of its numbers replaced by any doubles at all.

use ellipse_io::{EllipseForm, EllipsoidForm, Geometry, Orientation, Shape};
use ellipse_kernel::{Ellipse, Rational};
use ellipse_oracle::{Case, Family, PlainEllipse};

use crate::{Choices, Equation, note};

/// Which families to start from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    /// Mostly two ellipses.
    Ellipses,
    /// Mostly an ellipse and a line or point.
    Lines,
    /// An ellipsoid and another shape.
    Solids,
    /// Two straight curves, or shapes by bulge, foci and the like.
    Natural,
}

impl Subject {
    /// By name, so that a new family joins in by itself.
    fn has(self, family: Family) -> bool {
        let (solid, lines) = (
            family.name().contains("solid"),
            family.name().contains("lines"),
        );
        let natural = matches!(family, Family::Straight | Family::Natural);
        match self {
            Self::Natural => natural,
            Self::Ellipses => !solid && !lines && !natural,
            Self::Lines => !solid && (lines || family == Family::Kissing),
            Self::Solids => solid,
        }
    }
}

/// Two shapes, the curved one first. They need not be valid.
pub fn pair(choices: &mut Choices, subject: Subject) -> [Shape<f64>; 2] {
    let families: Vec<_> = Family::ALL.iter().filter(|f| subject.has(**f)).collect();
    let family = match *choices.pick(&families) {
        Family::Extreme if !choices.is_extreme() => Family::Generic,
        family => family,
    };
    let mut case = choices.case(family);
    if let Case::Ellipses(a, b) = &mut case
        && choices.below(4) == 3
    {
        make_circles(choices, [a, b]);
    }
    for _ in 0..choices.below(3) {
        displace(choices, &mut case);
    }
    let shapes = case.shapes().map(|shape| rewritten(choices, shape));

    let mut numbers = Vec::new();
    for shape in &shapes {
        shape.map(|&number| numbers.push(number));
    }
    for _ in 0..choices.pick(&[0, 0, 0, 1, 1, 2, 4, 12]) {
        let at = choices.below(numbers.len());
        numbers[at] = match choices.below(4) {
            0 | 1 => choices.nudged(numbers[at]),
            2 => choices.pick(&numbers),
            _ => choices.double(),
        };
    }
    let mut numbers = numbers.into_iter();
    let [a, b] = shapes.map(|shape| shape.map(|_| numbers.next().unwrap_or_default()));
    note(query(&a, &b));
    [a, b]
}

/// A line for `ellipse query`, if the numbers allow.
fn query(a: &Shape<f64>, b: &Shape<f64>) -> String {
    let written = |shape| serde_json::to_string(shape).unwrap_or_else(|_| format!("{shape:?}"));
    format!(r#"{{"a":{},"b":{}}}"#, written(a), written(b))
}

/// Two ellipses, if the choices give valid ones.
pub fn ellipses(choices: &mut Choices) -> Option<[Ellipse; 2]> {
    match pair(choices, Subject::Ellipses).map(|shape| shape.build()) {
        [Ok(Geometry::Ellipse(a)), Ok(Geometry::Ellipse(b))] => Some([a, b]),
        _ => None,
    }
}

/// A shape with its equation. The kernel and the model must agree on whether it is valid.
#[track_caller]
pub fn checked<T, E, const N: usize>(
    built: Result<T, E>,
    equation: Option<Equation<N>>,
) -> Option<(T, Equation<N>)> {
    assert_eq!(
        built.is_ok(),
        equation.is_some(),
        "whether the shape is valid"
    );
    built.ok().zip(equation)
}

/// Keeps the first radii, or lets the second circle touch the first as nearly as doubles can.
fn make_circles(choices: &mut Choices, [a, b]: [&mut PlainEllipse; 2]) {
    let distance = (a.center[0] - b.center[0]).hypot(a.center[1] - b.center[1]);
    let own = a.radii[0];
    a.radii = [own; 2];
    b.radii = [choices.pick(&[b.radii[0], own, distance + own, (distance - own).abs()]); 2];
}

/// Scales or translates both shapes, in floating point.
fn displace(choices: &mut Choices, case: &mut Case) {
    let (scale, shift) = match choices.below(5) {
        0 => (choices.power_of_two(), [0.0; 3]),
        1 => (1.0, choices.array(Choices::finite)),
        // Out here the last place is about 1, so a grid's points fall on ties.
        2 => (
            1.0,
            choices.array(|c| f64::from(c.signed(4)) * (1_u64 << 51) as f64),
        ),
        // A common point next to the origin needs up to twice the digits to be rounded. Somewhere
        // in this range a filter has just enough, so an error bound that is too small shows.
        _ => {
            let rest = 1.0 / (1_u64 << (54 - choices.below(20))) as f64;
            (1.0, common_point(choices, case).map(|x| x * (rest - 1.0)))
        }
    };
    let (radii, places) = lengths(case);
    radii
        .into_iter()
        .flatten()
        .for_each(|radius| *radius *= scale);
    for place in places {
        place
            .iter_mut()
            .zip(shift)
            .for_each(|(x, shift)| *x = *x * scale + shift);
    }
}

fn common_point(choices: &mut Choices, case: &Case) -> [f64; 3] {
    let flat = |point: ellipse_kernel::Point| [point.x(), point.y(), 0.0];
    let points: Result<Vec<_>, _> = match case.shapes().map(|shape| shape.build()) {
        [Ok(Geometry::Ellipse(a)), Ok(Geometry::Ellipse(b))] => a
            .intersect(&b)
            .map(|points| points.into_iter().map(flat).collect()),
        [Ok(Geometry::Ellipse(a)), Ok(Geometry::Line(b))] => a
            .intersect_line(&b)
            .map(|points| points.into_iter().map(flat).collect()),
        [Ok(Geometry::Ellipsoid(a)), Ok(Geometry::Line3(b))] => a
            .intersect_line(&b)
            .map(|points| points.iter().map(|p| p.coordinates()).collect()),
        _ => Ok(Vec::new()),
    };
    match points {
        Ok(points) if !points.is_empty() => choices.pick(&points),
        _ => [0.0; 3],
    }
}

/// The radii of a case, and its points.
fn lengths(case: &mut Case) -> (Vec<&mut [f64]>, Vec<&mut [f64]>) {
    match case {
        Case::Ellipses(a, b) => (
            vec![&mut a.radii, &mut b.radii],
            vec![&mut a.center, &mut b.center],
        ),
        Case::Ellipsoids(a, b) => (
            vec![&mut a.radii, &mut b.radii],
            vec![&mut a.center, &mut b.center],
        ),
        Case::EllipsePoint(a, p) => (vec![&mut a.radii], vec![&mut a.center, p]),
        Case::EllipsoidPoint(a, p) => (vec![&mut a.radii], vec![&mut a.center, p]),
        Case::EllipseLine(a, line) => {
            let [p, q] = &mut line.points;
            (vec![&mut a.radii], vec![&mut a.center, p, q])
        }
        Case::EllipsoidLine(a, line) => {
            let [p, q] = &mut line.points;
            (vec![&mut a.radii], vec![&mut a.center, p, q])
        }
        Case::Lines(a, b) => {
            let points = a.points.iter_mut().chain(&mut b.points);
            (Vec::new(), points.map(|point| &mut point[..]).collect())
        }
        _ => (Vec::new(), Vec::new()),
    }
}

/// The shape in one of its other forms. That may round, which turns a degeneracy into a near one.
fn rewritten(choices: &mut Choices, shape: Shape<f64>) -> Shape<f64> {
    let form = choices.below(14);
    match shape {
        Shape::Ellipse(old) => Shape::Ellipse(other_ellipse_form(old, form).unwrap_or(old)),
        Shape::Ellipsoid(EllipsoidForm::Radii {
            center,
            radii,
            quaternion,
        }) if matches!(form, 9 | 10) => {
            let conjugate = conjugate_vectors(radii, quaternion, form == 10);
            Shape::Ellipsoid(EllipsoidForm::Conjugate { center, conjugate })
        }
        Shape::Ellipsoid(old) if form == 11 => Equation::of_ellipsoid(&old)
            .and_then(|equation| rounded(equation.quadric()))
            .map_or(shape, |terms| {
                Shape::Ellipsoid(EllipsoidForm::Quadric(terms))
            }),
        _ => shape,
    }
}

/// The semi-axes or, if `mixed`, their images under a rational turn, which span the same ellipsoid.
fn conjugate_vectors(radii: [f64; 3], quaternion: Option<[f64; 4]>, mixed: bool) -> [[f64; 3]; 3] {
    let [w, x, y, z] = quaternion.unwrap_or([1.0, 0.0, 0.0, 0.0]);
    let (norm, part) = (w * w + x * x + y * y + z * z, [x, y, z]);
    let turned = |e: usize, i: usize| match (i + 3 - e) % 3 {
        0 => 2.0 * (w * w + part[e] * part[i]) - norm,
        1 => 2.0 * (part[e] * part[i] + w * part[(e + 2) % 3]),
        _ => 2.0 * (part[e] * part[i] - w * part[(e + 1) % 3]),
    };
    let axes = [0, 1, 2].map(|e| [0, 1, 2].map(|i| turned(e, i) * radii[e] / norm));
    let thirds = [[1.0, 2.0, 2.0], [2.0, 1.0, -2.0], [2.0, -2.0, 1.0]];
    let mix =
        |row: [f64; 3]| [0, 1, 2].map(|i| (0..3).map(|e| row[e] * axes[e][i]).sum::<f64>() / 3.0);
    if mixed { thirds.map(mix) } else { axes }
}

fn other_ellipse_form(old: EllipseForm<f64>, form: usize) -> Option<EllipseForm<f64>> {
    let EllipseForm::Radii {
        center,
        radii: radii @ [a, b],
        orientation: Orientation::Axis([x, y]),
    } = old
    else {
        return None;
    };
    let turned = |orientation| EllipseForm::Radii {
        center,
        radii,
        orientation,
    };
    let length = x.hypot(y);
    let (u, v) = (
        [x, y].map(|t| a * t / length),
        [-y, x].map(|t| b * t / length),
    );
    // (3, 4) / 5 is a rational turn, which leads to other conjugate radii of the same ellipse.
    let mixed = |s: f64, t: f64| [0, 1].map(|i| (s * u[i] + t * v[i]) / 5.0);
    Some(match form {
        6 => turned(Orientation::Angle(y.atan2(x))),
        7 => turned(Orientation::Degrees(y.atan2(x).to_degrees())),
        8 => EllipseForm::Major {
            center,
            major: u,
            ratio: b / a,
        },
        9 => EllipseForm::Conjugate {
            center,
            conjugate: [v, u],
        },
        10 => EllipseForm::Conjugate {
            center,
            conjugate: [mixed(3.0, 4.0), mixed(-4.0, 3.0)],
        },
        11 => EllipseForm::Conic(rounded(Equation::of_ellipse(&old)?.conic())?),
        12 => {
            let (long, reach) = if a > b {
                (u, (1.0 - (b / a).powi(2)).sqrt())
            } else {
                (v, (1.0 - (a / b).powi(2)).sqrt())
            };
            let foci = [reach, -reach].map(|t| [0, 1].map(|i| center[i] + t * long[i]));
            EllipseForm::Foci {
                foci,
                semi_major: a.max(b),
            }
        }
        13 => EllipseForm::Covariance {
            center,
            covariance: [0, 1].map(|i| [0, 1].map(|j| (u[i] * u[j] + v[i] * v[j]) / 4.0)),
            sigmas: 2.0,
        },
        _ => return None,
    })
}

fn rounded<const K: usize>(values: [Rational; K]) -> Option<[f64; K]> {
    let doubles = values.iter().map(|value| float_bridge::round(value).ok());
    doubles.collect::<Option<Vec<_>>>()?.try_into().ok()
}
