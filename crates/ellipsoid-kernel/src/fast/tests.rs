//! The portable instructions against the native ones, and the error bounds against exact
//! arithmetic.

use std::array::from_fn;

use ellipse_kernel::shared;
use exact_poly::{Poly, Rational};
use float_bridge::filter::{
    DoubleDouble, Job, Lanes, Machine, Real, Tracked, dispatch, fused, run_portable,
};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::bounds::BoundingBox;
use super::frame::{Source, View, dot};
use super::line::{Cut, Locate};
use super::pair::{InDoubleDoubles, InDoubles, InFours};
use super::pencil::Pencil;
use super::{distance, section};
use crate::{Affine, Ellipsoid, Line, LineKind, Plane, Points, Section, SpaceEllipse, exact};

/// Round, thin, skewed and rational ellipsoids, near the origin or far from it.
fn ellipsoids(offset: f64) -> impl Strategy<Value = Ellipsoid> {
    let numbers = prop::array::uniform16(-1.0..1.0f64).no_shrink();
    (numbers, -8..9i32, 0..4).prop_map(move |(x, thinness, form)| {
        let (center, thinness) = (from_fn(|i| x[i] + offset), 0.1f64.powi(thinness.max(0)));
        let radii = [x[3] + 1.2, x[4] + 1.2, (x[5] + 1.2) * thinness];
        let rotated = Ellipsoid::from_quaternion(center, radii, from_fn(|i| x[6 + i])).unwrap();
        let [u, v, w]: [[f64; 3]; 3] = from_fn(|j| from_fn(|i| x[7 + 3 * j + i]));
        let third = Rational::new(1, 3).unwrap();
        let identity = from_fn(|i| from_fn(|j| i32::from(i == j).into()));
        match form {
            0 => Ellipsoid::from_conjugate(center, u, v, from_fn(|i| u[i] + w[i] * thinness))
                .unwrap(),
            1 => rotated.transformed(&Affine::new(identity, from_fn(|_| third.clone())).unwrap()),
            _ => rotated,
        }
    })
}

fn pairs() -> impl Strategy<Value = (Ellipsoid, Ellipsoid)> {
    let offsets = prop::sample::select(vec![0.0, 0.0, 1e7]);
    offsets.prop_flat_map(|offset| (ellipsoids(offset), ellipsoids(offset)))
}

fn assert_encloses<T: Real>(number: Tracked<T>, truth: Rational) {
    let exact = |lanes: T::Lanes| float_bridge::to_rational(lanes.first()).unwrap();
    let value = number.value().to_wide();
    assert!((exact(value.high()) + exact(value.low()) - truth).abs() <= exact(number.error()));
}

/// Checks the frames and the pencil's coefficients against the integer equations.
#[derive(Clone, Copy)]
struct Bounds<'a>(&'a Ellipsoid, &'a Ellipsoid);

impl Bounds<'_> {
    fn check<T: Real>(self) {
        let [a, b] = [self.0, self.1].map(|e| View::of(e).unwrap().frame::<T>());
        for (i, j) in [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0)] {
            let product = dot(a.duals[i], a.directions[j]);
            let square = product * product * a.weights[i] * a.squares[j];
            assert_encloses(square, i32::from(i == j).into());
        }

        // Normalising A and B stretches λ by the ratio of their values at the centres.
        let (first, second) = (self.0.equation(), self.1.equation());
        let [level_a, level_b] = [&first, &second]
            .map(|q| Rational::new(q.leading_minor(4), q.leading_minor(3)).unwrap());
        let stretch = level_a.checked_div(&level_b).unwrap();
        let check = |computed: &[Tracked<T>], poly: Poly| {
            let (degree, mut factor) = (poly.degree(), Rational::ONE);
            for (&coefficient, k) in computed.iter().zip(1..) {
                factor *= -&stretch;
                let monic = Rational::new(poly.coefficient(degree - k), poly.coefficient(degree));
                assert_encloses(coefficient, monic.unwrap() * &factor);
            }
        };
        let (computed, exact) = (Pencil::of(&a, &b), shared::Pencil::new(&first, &second));
        check(&computed.e, exact.determinant());
        check(&computed.s, exact.minor(0b111, 0b111));
    }
}

impl Job for Bounds<'_> {
    type Output = ();

    fn run<M: Machine>(self) {
        self.check::<M::Scalar>();
        self.check::<DoubleDouble<M::Scalar>>();
    }
}

fn on_both_machines<J: Job>(job: impl Fn() -> J) -> [J::Output; 2] {
    [dispatch(job()), run_portable(job())]
}

proptest! {
    #![proptest_config(Config {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn error_bounds_hold((a, b) in pairs()) {
        on_both_machines(|| Bounds(&a, &b));
    }

    #[test]
    fn every_stage_and_machine_gives_the_exact_relation((a, b) in pairs()) {
        let (exact, views) = (a.relation_exact(&b), [&a, &b].map(|e| View::of(e).unwrap()));
        let answers = [
            on_both_machines(|| InDoubles(&views)),
            on_both_machines(|| InDoubleDoubles(views[0], views[1])),
        ];
        prop_assert!(answers.iter().flatten().flatten().all(|&relation| relation == exact));
        let mut group = vec![(a.clone(), b.clone()); 5];
        group[2] = (b, a);
        for answers in on_both_machines(|| InFours(&group, |(a, b)| a.relation(b))) {
            prop_assert_eq!(answers, [exact, exact, exact.swapped(), exact, exact]);
        }
    }

    #[test]
    fn balls_give_the_exact_covariance_and_section((a, b) in pairs(), normal in prop::array::uniform3(-1.0..1.0f64)) {
        let rows = exact::distance::covariance(&a.diameters()).map(|row| shared::rounded(&row).unwrap());
        prop_assert!(distance::covariance(&a).is_none_or(|found| found == rows));
        let plane = Plane::at(b.center().unwrap(), normal).unwrap();
        let numbers = |section| match section {
            Section::Ellipse(SpaceEllipse { ellipse, .. }) => {
                Some((ellipse.center(), ellipse.radii(), ellipse.axes(), ellipse.conic()))
            }
            _ => None,
        };
        prop_assert_eq!(numbers(a.section(&plane)), numbers(exact::section(&a, &plane)));
    }

    #[test]
    fn both_machines_find_the_exact_box((ellipsoid, _) in pairs()) {
        let (view, exact) = (View::of(&ellipsoid).unwrap(), ellipsoid.equation().bounding_box());
        prop_assert_eq!(on_both_machines(|| BoundingBox(view)), [exact.ok(); 2]);
    }

    #[test]
    fn both_machines_cut_and_locate_as_the_exact_path(
        ellipsoid in ellipsoids(0.0),
        ends in prop::array::uniform2(prop::array::uniform3(-1.5..1.5f64)),
        kind in prop::sample::select(vec![LineKind::Line, LineKind::Ray, LineKind::Segment]),
    ) {
        let (view, line) = (View::of(&ellipsoid).unwrap(), Line::new(ends[0], ends[1], kind).unwrap());
        let exact = Points::from_exact(&ellipsoid.intersect_line_exact(&line)).unwrap();
        for answer in on_both_machines(|| Cut(view, &line)) {
            prop_assert!(answer.is_none_or(|points| points == exact));
        }
        for point in exact.iter().map(|point| point.coordinates()).chain(ends) {
            let exact = ellipsoid.locate_exact(point).ok();
            for answer in on_both_machines(|| Locate(view, point)) {
                prop_assert!(answer.is_none() || answer == exact);
            }
        }
    }
}

#[test]
fn the_filters_in_balls_answer_wide_gaps_and_leave_narrow_ones() {
    // Without a fused product they leave everything.
    let has_filter = fused(
        #[inline(always)]
        || Some(()),
    )
    .is_some();
    let a = Ellipsoid::from_quaternion([0.0; 3], [1.0, 2.0, 0.5], [3.0, 1.0, 0.0, 0.0]).unwrap();
    for (gap, is_wide) in [(1.0, true), (1e-5, true), (1e-15, false), (0.0, false)] {
        let b = Ellipsoid::from_radii([3.0 + gap, 0.0, 0.0], [2.0, 1.0, 3.0]).unwrap();
        let answers = is_wide && has_filter;
        assert_eq!(
            distance::between(&a, &b),
            a.distance_exact(&b).ok().filter(|_| answers)
        );
        for point in [[1.0 + gap, 0.0, 0.0], [1.0 - gap / 8.0, 0.0, 0.0]] {
            let exact = a.distance_to_point_exact(point).ok();
            assert_eq!(distance::to_point(&a, point), exact.filter(|_| answers));
        }
        let plane = distance::separating_plane(&a, &b);
        assert_eq!(plane.is_some(), gap > 0.0 && has_filter);
        for offset in [1.0 - gap, 1.0 + gap] {
            let found = section(&a, &Plane::new([1.0, 0.0, 0.0], offset).unwrap());
            assert!(found.is_some() == answers || (found.is_some() && gap > 0.0));
        }
    }
}
