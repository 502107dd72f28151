//! Curves with every size drawn from the whole range that the filters admit, and a little beyond.

use proptest::strategy::ValueTree;

use super::*;
use crate::number::rounded;

const CASES: usize = 400;

/// ± a mantissa, often at either end of its range, times 2 to one of these exponents.
fn number(exponents: std::ops::Range<i32>) -> BoxedStrategy<f64> {
    let mantissa = prop_oneof![Just(1.0), Just(2_f64.next_down()), 1.0..2.0, 1.0..2.0];
    (mantissa, exponents, prop::sample::select(vec![-1.0, 1.0]))
        .prop_map(|(x, e, sign)| sign * x * power_of_two(e / 2) * power_of_two(e - e / 2))
        .boxed()
}

/// Mostly of about one size, but at times with a component that is far smaller or subnormal.
fn vector(exponents: std::ops::Range<i32>) -> BoxedStrategy<[f64; 2]> {
    let slope = prop_oneof![4 => number(-2..0), 1 => number(-1074..0)];
    (number(exponents), slope, any::<bool>())
        .prop_map(|(x, slope, swap)| if swap { [x * slope, x] } else { [x, x * slope] })
        .boxed()
}

/// A point within about 2^size of the origin.
fn place(size: i32) -> BoxedStrategy<[f64; 2]> {
    prop_oneof![3 => vector(size - 4..size - 1), 1 => vector(-1074..size)].boxed()
}

fn sizes() -> BoxedStrategy<i32> {
    prop_oneof![-101..-94, 94..101, -100..100].boxed()
}

/// An ellipse with one radius of about 2^size.
fn shape(size: i32) -> BoxedStrategy<Ellipse> {
    let other = prop_oneof![4 => size - 2..size + 2, 1 => size - 40..size + 40, 1 => sizes()];
    let [u, v, axis] = [Just(size).boxed(), other.boxed(), sizes()]
        .map(|exponent| exponent.prop_flat_map(|e| vector(e..e + 1)));
    (place(size), u, v, axis, 0..3)
        .prop_filter_map("degenerate", |(center, u, v, axis, form)| {
            let [a, b] = [u, v].map(|[x, y]| x.abs() + y.abs());
            match form {
                0 => Ellipse::from_major(center, u, b / a),
                1 => Ellipse::from_conjugate(center, u, v),
                _ => Ellipse::from_axis(center, [a, b], axis),
            }
            .ok()
        })
        .boxed()
}

fn agree<R: Runner>(a: &Ellipse, b: &Ellipse, line: &Line, point: [f64; 2]) -> [bool; 2] {
    let met = meet::<R>(a, b);
    assert!(met.is_none_or(|met| Ok(met) == a.intersect_unfiltered(b)));
    assert!(relation::<R>(a, b).is_none_or(|found| found.0 == a.relation_exact(b)));
    assert!(locate::<R>(a, point).is_none_or(|found| Ok(found) == a.locate_exact(point)));
    let cut = intersect_line::<R>(a, line);
    assert!(cut.is_none_or(|cut| Ok(cut) == Points::from_exact(&a.intersect_line_exact(line))));
    [met.map(|met| met.1), cut].map(|found| found.is_some_and(|points| !points.is_empty()))
}

#[test]
fn filters_are_right_or_unsure_at_every_size() {
    let kind = prop::sample::select(vec![LineKind::Line, LineKind::Ray, LineKind::Segment]);
    let cases = sizes().prop_flat_map(move |size| {
        let other = prop_oneof![4 => shape(size), 1 => sizes().prop_flat_map(shape)];
        let shift = prop::option::weighted(0.25, vector(size - 9..size + 60));
        let far = prop_oneof![place(size), vector(-1074..1023), vector(size..size + 400)];
        (shape(size), other, shift, place(size), far, kind.clone())
    });
    let mut runner = proptest::test_runner::TestRunner::deterministic();
    let mut proved = [0; 2];
    for _ in 0..CASES {
        let (mut a, mut b, shift, p, q, kind) = cases.new_tree(&mut runner).unwrap().current();
        let mut ends = [p, q];
        if let Some(shift) = shift {
            // A seventh makes the centres rational.
            let shift = shift.map(|x| exact(x) * Rational::new(1, 7).unwrap());
            let identity = [[1, 0], [0, 1]].map(|row| row.map(Rational::from));
            let map = Affine::new(identity, shift).unwrap();
            (a, b) = (a.transformed(&map), b.transformed(&map));
            ends = ends.map(|end| rounded(&map.of_point(&end.map(exact))).unwrap());
        }
        let Ok(line) = Line::new(ends[0], ends[1], kind) else {
            continue;
        };
        agree::<Portable>(&a, &b, &line, ends[0]);
        for (count, found) in proved
            .iter_mut()
            .zip(agree::<Native>(&a, &b, &line, ends[0]))
        {
            *count += usize::from(found);
        }
    }
    assert!(proved.iter().all(|&count| count > CASES / 10), "{proved:?}");
}
