//! The portable instructions against the native ones, and the derived bounds against exact
//! arithmetic.

mod extremes;

use exact_poly::Rational;
use float_bridge::filter::{DoubleDouble, Job, Lanes, Machine, Real, power_of_two, run_portable};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::certify::newton;
use super::equation::{EllipseEquation, Expansion, LineEquation, Vector};
use super::*;
use crate::number::dot;
use crate::shape::frame::{Source, spread};
use crate::{Affine, LineKind};

struct Portable;

impl Runner for Portable {
    fn run<J: Job>(job: J) -> J::Output {
        run_portable(job)
    }
}

fn exact(value: f64) -> Rational {
    float_bridge::to_rational(value).unwrap()
}

/// Round, thin, skewed and rational ellipses, near the origin or far from it.
fn ellipses(offset: f64) -> impl Strategy<Value = Ellipse> {
    let pair = || prop::array::uniform2(-1.0..1.0f64);
    (pair(), pair(), pair(), 0..24i32, 0..5).prop_map(move |([x, y], u, v, thinness, form)| {
        let (center, thinness) = (
            [x + offset, y - offset],
            0.1f64.powi((thinness - 12).max(0)),
        );
        let radii = [v[0] + 1.2, (v[1] + 1.2) * thinness];
        let third = Rational::new(1, 3).unwrap();
        let shear = Affine::new(
            [
                [Rational::ONE, Rational::ZERO],
                [Rational::ZERO, Rational::ONE],
            ],
            [third.clone(), third],
        );
        match form {
            0 => Ellipse::from_axis(center, radii, u),
            1 => Ellipse::from_major(center, u, radii[1]),
            2 => {
                Ellipse::from_conjugate(center, u, [u[0] + v[0] * thinness, u[1] + v[1] * thinness])
            }
            3 => {
                let mixed = 0.99 * u[0] * (radii[0] * radii[1]).sqrt();
                Ellipse::from_covariance(center, [[radii[0], mixed], [mixed, radii[1]]], 1.5)
            }
            _ => Ellipse::from_axis(center, radii, u).map(|e| e.transformed(&shear.unwrap())),
        }
        .unwrap()
    })
}

fn pairs() -> impl Strategy<Value = (Ellipse, Ellipse)> {
    prop::sample::select(vec![0.0, 0.0, 1e7])
        .prop_flat_map(|offset| (ellipses(offset), ellipses(offset)))
}

/// The expansion's promise, for the true `value` at the point moved by `h`.
fn assert_expansion<L: Lanes>(expansion: Expansion<L>, h: [f64; 2], value: Rational) {
    let get = |lanes: L| exact(lanes.first());
    let (size, u) = (exact(h[0].abs().max(h[1].abs())), exact(power_of_two(-53)));
    let model = get(expansion.value) + dot(&expansion.gradient.map(get), &h.map(exact));
    let rounding =
        u * (get(expansion.value).abs() * exact(2.0) + get(expansion.slope) * &size * exact(16.0));
    assert!(
        (value - model).abs()
            <= get(expansion.error) + rounding + get(expansion.bend) * &size * &size
    );
    assert!(
        get(expansion.gradient[0]).abs() + get(expansion.gradient[1]).abs() <= get(expansion.slope)
    );
}

/// Checks both equations, and Newton's enclosure, around a crossing of an ellipse and a line.
#[derive(Clone, Copy)]
struct AroundCrossing<'a> {
    ellipse: &'a Ellipse,
    ends: [[f64; 2]; 2],
    miss: [f64; 2],
}

impl Job for AroundCrossing<'_> {
    type Output = ();

    fn run<M: Machine>(self) {
        let Self {
            ellipse,
            ends: [p, q],
            miss,
        } = self;
        let crossings = ellipse.intersect_line_exact(&Line::through(p, q).unwrap());
        let Some(crossing) = crossings.first() else {
            return;
        };
        let mut truth = crossing.coordinates();
        truth
            .iter_mut()
            .for_each(|coordinate| coordinate.refine(200));
        let offset = [0, 1].map(|i| {
            let offset = truth[i].interval().0 - exact(p[i]) + exact(miss[i]);
            DoubleDouble::from_interval(&exact_poly::Interval::around(&offset, 120)).unwrap()
        });
        let at = |h: [f64; 2]| {
            [0, 1].map(|i| {
                exact(p[i]) + exact(offset[i].high()) + exact(offset[i].low()) + exact(h[i])
            })
        };

        let frame = ellipse.form.frame().unwrap();
        let (origin, point) = (
            spread::<M::One>(p),
            Vector::of(offset.map(DoubleDouble::spread)),
        );
        let (curve, scale) = match &ellipse.form {
            Form::Doubles(form) => {
                // The level is the squared area, times |u|² if the axis is normalised.
                let ([a, b], [u, v]) = (
                    form.radii().map(exact),
                    form.directions().map(|d| d.map(exact)),
                );
                let cross = &u[0] * &v[1] - &u[1] * &v[0];
                let level = &a
                    * &a
                    * &b
                    * &b
                    * if form.is_normalized() {
                        cross
                    } else {
                        &cross * &cross
                    };
                (
                    EllipseEquation::new(&form.frame(), Some(origin)).at(&point),
                    level,
                )
            }
            Form::General(_) => {
                let quadric = ellipse.equation();
                let pivot = quadric.block[0][0].clone().max(quadric.block[1][1].clone());
                // A frame from enclosures has the squared area as its level, unless it is a shear.
                let (det, delta) = (-quadric.leading_minor(3), quadric.leading_minor(2));
                let level = match frame.rest.unwrap().doubt {
                    _ if frame.rows.map(|row| row[0].high()) == [1.0, 0.0] => {
                        Rational::new(det, delta * &quadric.block[0][0])
                    }
                    0.0 => Rational::new(det, delta * pivot),
                    _ => Rational::new(det.pow(2), delta.pow(3)),
                }
                .unwrap();
                (
                    EllipseEquation::new(&frame.frame(), Some(origin)).at(&point),
                    level,
                )
            }
        };
        let line = LineEquation::new(origin, spread(q), origin).at(&point);
        let form = |[x, y]: [Rational; 2]| {
            dot(
                &ellipse.conic(),
                &[&x * &x, &x * &y, &y * &y, x, y, Rational::ONE],
            )
        };
        for h in [[0.0; 2], [1e-15, -3e-16], [0.25, 0.5]] {
            assert_expansion(
                curve,
                h,
                form(at(h))
                    .checked_div(&-form(ellipse.center_exact()))
                    .unwrap()
                    * &scale,
            );
            let [x, y] = at(h);
            assert_expansion(
                line,
                h,
                (exact(q[0]) - exact(p[0])) * (y - exact(p[1]))
                    - (exact(q[1]) - exact(p[1])) * (x - exact(p[0])),
            );
        }

        let step = newton(&curve, &line);
        assert!(M::One::all(step.proved) || miss != [0.0; 2]);
        if M::One::all(step.proved) {
            let (end, radius) = (at(step.step.map(Lanes::first)), exact(step.radius.first()));
            let is_near = |point: &crate::ExactPoint| {
                point.coordinates().iter_mut().zip(&end).all(|(x, end)| {
                    x.cmp_rational(&(end - &radius)).is_ge()
                        && x.cmp_rational(&(end + &radius)).is_le()
                })
            };
            assert!(crossings.iter().any(is_near));
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn portable_instructions_give_the_exact_answers(pairs in prop::collection::vec(pairs(), 5), q in prop::array::uniform2(-1.0..1.0f64)) {
        let exact = Vec::from_iter(pairs.iter().map(|(a, b)| a.intersect_unfiltered(b).unwrap()));
        for ((a, b), (want, want_points)) in pairs.iter().zip(&exact) {
            if let Some((relation, points)) = meet::<Portable>(a, b) {
                assert_eq!((relation, points), (*want, *want_points));
            } else {
                assert_eq!(a.intersect(b).unwrap().stage(), Stage::Exact);
            }
            assert_eq!(relation::<Portable>(a, b).map(|found| found.0), Some(*want));
            let p = b.center().unwrap();
            assert_eq!(locate::<Portable>(a, p), a.locate_exact(p).ok());
            let line = Line::new(p, [p[0] + q[0], p[1] + q[1]], LineKind::Ray).unwrap();
            assert_eq!(intersect_line::<Portable>(a, &line).is_some(), intersect_line::<Native>(a, &line).is_some());
            assert!(intersect_line::<Portable>(a, &line).is_none_or(|points| Ok(points) == Points::from_exact(&a.intersect_line_exact(&line))));
        }
        assert_eq!(relate_all::<Portable>(&pairs, |(a, b)| a.relation(b)), Vec::from_iter(exact.iter().map(|answer| answer.0)));
        assert_eq!(intersect_all::<Portable>(&pairs, |(a, b)| a.intersect(b)), Vec::from_iter(exact.iter().map(|answer| Ok(answer.1))));
    }

    #[test]
    fn expansions_and_enclosures_hold(
        (ellipse, other) in pairs(),
        direction in prop::array::uniform2(-1.0..1.0f64),
        miss in prop::sample::select(vec![0.0, 1e-20, 1e-16, 1e-9, 1e-3]),
    ) {
        let p = other.center().unwrap();
        let ends = [p, ellipse.center().map(|[x, y]| [x + direction[0] / 9.0, y + direction[1] / 9.0]).unwrap()];
        let job = AroundCrossing { ellipse: &ellipse, ends, miss: direction.map(|d| d * miss) };
        Native::run(job);
        Portable::run(job);
    }
}
