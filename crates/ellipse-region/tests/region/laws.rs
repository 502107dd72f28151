//! Identities that hold for any regions, on a small grid where most meetings are degenerate.

use ellipse_kernel::{Affine, Ellipse};
use ellipse_region::{Arrangement, Fill, Operation, Region};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::scene::Scene;
use crate::support::edge_counts;

fn shape() -> impl Strategy<Value = Region> {
    let point = || [-2..=2_i32, -2..=2];
    let bulge = prop::sample::select(vec![0.0, 0.0, 0.0, 1.0, -1.0, 0.5, 2.0]);
    let vertex = (point(), bulge).prop_map(|([x, y], bulge)| [x.into(), y.into(), bulge]);
    let ellipse = (point(), point(), point()).prop_filter_map("flat", |(center, u, v)| {
        Region::from_ellipse(&Ellipse::from_conjugate(center, u, v).ok()?).ok()
    });
    prop_oneof![
        (point(), 1..=3).prop_map(|(center, radius)| Region::circle(center, radius).unwrap()),
        ellipse,
        (
            prop::collection::vec(vertex, 2..6),
            prop::sample::select(Fill::ALL.to_vec())
        )
            .prop_map(|(vertices, fill)| Region::from_bulges([vertices], fill).unwrap()),
    ]
}

/// A wavy loop or an ellipse, in general position.
fn plain_loop() -> impl Strategy<Value = Region> {
    let vertex = (0.3..2.0, prop_oneof![Just(0.0), -0.4..0.4]);
    let wavy = prop::collection::vec(vertex, 3..12);
    let (center, size) = (
        [-1.5..1.5, -1.5..1.5],
        prop::sample::select(vec![0.1, 1.0, 1.0, 1.0]),
    );
    (wavy, center, size).prop_map(
        |(vertices, [x, y], size): (Vec<(f64, f64)>, [f64; 2], f64)| {
            if let [(a, b), (c, d), _] = vertices[..] {
                let ellipse = Ellipse::from_conjugate([x, y], [a, b], [d * a, c]).unwrap();
                return Region::from_ellipse(&ellipse).unwrap();
            }
            let place = |(&(radius, bulge), i): (&(f64, f64), u8)| {
                let (sin, cos) =
                    (f64::from(i) * std::f64::consts::TAU / vertices.len() as f64).sin_cos();
                [x + size * radius * cos, y + size * radius * sin, bulge]
            };
            let vertices: Vec<_> = vertices.iter().zip(0..).map(place).collect();
            Region::from_bulges([vertices], Fill::NonZero).unwrap()
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: std::env::var("PROPTEST_CASES").map_or(40, |cases| cases.parse().unwrap()),
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn degenerate_scenes_keep_their_points_areas_and_faces(words in prop::collection::vec(any::<usize>(), 150)) {
        let mut words = words.into_iter().cycle();
        Scene::new(|count| words.next().unwrap() % count).check();
    }

    #[test]
    fn results_are_exact_operands(a in shape(), b in shape(), c in shape()) {
        let odd = Region::combine(Operation::Xor, [&a, &b, &c]).unwrap();
        let again = c.xor(&b).unwrap().xor(&a).unwrap();
        prop_assert_eq!(&again, &odd);
        prop_assert_eq!((again.area(), again.to_svg_path()), (odd.area(), odd.to_svg_path()));
        prop_assert_eq!(&odd.xor(&c).unwrap().xor(&b).unwrap(), &a);
        let parts = [a.difference(&b).unwrap(), a.intersection(&b).unwrap()];
        prop_assert_eq!(&parts[0].union(&parts[1]).unwrap(), &a);
        for part in odd.components() {
            let loops: Vec<_> = part.loops().map(|ring| ring.to_region()).collect();
            prop_assert_eq!(Region::combine(Operation::Difference, &loops).unwrap(), part);
        }
    }

    /// Two plain loops skip the sweep, which three operands never do.
    #[test]
    fn plain_loops_combine_as_in_the_sweep(loops in prop::collection::vec(plain_loop(), 6)) {
        let read = |region: Region| {
            let edges = region.loops().flat_map(|ring| ring.edges());
            let sources: Vec<_> = edges.map(|edge| (edge.source().operand().min(1), edge.source().index())).collect();
            (edge_counts(&region), region.to_svg_path(), sources, region)
        };
        for (a, b) in loops[..3].iter().flat_map(|a| loops[3..].iter().map(move |b| (a, b))) {
            for operation in [Operation::Union, Operation::Intersection, Operation::Difference] {
                let swept = Region::combine(operation, [a, b, b]).unwrap();
                prop_assert_eq!(read(Region::combine(operation, [a, b]).unwrap()), read(swept));
            }
        }
    }

    /// Loops that are apart skip the sweep; those that touch, overlap or nest must not.
    #[test]
    fn loops_fill_as_their_regions_combine(boxes in prop::collection::vec(
        (-6..6, -6..6, 1..5, 1..4, prop::sample::select(vec![0.0, 0.0, 1.0, -0.25]), any::<bool>()),
        2..6,
    )) {
        for step in [1, 2, 4] {
            let ring = |&(x, y, width, height, bulge, is_mirrored): &(i32, i32, i32, i32, f64, bool)| {
                let way = if is_mirrored { -1.0 } else { 1.0 };
                [(0, 0, bulge), (width, 0, 0.0), (width, height, 0.0), (0, height, 0.0)]
                    .map(|(u, v, bulge)| [way * f64::from(step * x + u), (step * y + v).into(), way * bulge])
            };
            let loops: Vec<_> = boxes.iter().map(ring).collect();
            let alone = |ring| Region::from_bulges([ring], Fill::EvenOdd).unwrap();
            let parts: Vec<_> = loops.iter().map(alone).collect();
            let together = Region::from_bulges(&loops, Fill::EvenOdd);
            prop_assert_eq!(together, Region::combine(Operation::Xor, &parts));
        }
    }

    /// The first map turns upright edges across the sweep, and makes its ties common.
    #[test]
    fn booleans_commute_with_affine_maps(a in shape(), b in shape(), mirrors: bool) {
        let shear = [[1.0, -400_521.0 / 1_048_576.0], [0.0, 1.0]];
        let map = Affine::new(if mirrors { [[0.3, 1.0], [2.0, 0.1]] } else { shear }, [0.0; 2]).unwrap();
        let [c, d] = [&a, &b].map(|operand| operand.transformed(&map).unwrap());
        prop_assert_eq!(c.xor(&d).unwrap().transformed(&map.inverse()).unwrap(), a.xor(&b).unwrap());
        prop_assert_eq!(c.relation(&d), a.relation(&b));
    }

    #[test]
    fn faces_are_covered_by_their_inputs(shapes in [shape(), shape(), shape()]) {
        let arrangement = Arrangement::from_regions(&shapes).unwrap();
        for (position, shape) in shapes.iter().enumerate() {
            let covered = arrangement.faces().filter(|face| face.inputs().contains(&position));
            let covered: Vec<_> = covered.map(|face| face.to_region()).collect();
            prop_assert_eq!(&Region::combine(Operation::Union, &covered).unwrap(), shape);
        }
    }
}
