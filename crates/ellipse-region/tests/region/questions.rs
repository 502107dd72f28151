//! Measures, relations, clipping and arrangements.

use std::f64::consts::PI;

use ellipse_kernel::{Arc, Curve, Ellipse, Line, Location, Relation};
use ellipse_region::{Arrangement, Error, Fill, Region};

use crate::support::{assert_close, disc, edge_counts, polyline, rectangle};

#[test]
fn a_half_disc_has_its_measures() {
    let half = polyline(&[[13.0, 1.0, 1.0], [7.0, 1.0, 0.0]]);
    assert_close(half.area(), 4.5 * PI);
    assert_close(half.perimeter(), 6.0 + 3.0 * PI);
    let [x, y] = half.centroid().unwrap();
    assert_close(x, 10.0);
    assert_close(y, 1.0 + 4.0 / PI);
    assert_eq!(half.bounding_box(), Some([[7.0, 1.0], [13.0, 4.0]]));
    let located = [[10, 4], [10, 1], [10, 2], [10, 0]].map(|point| half.locate(point).unwrap());
    assert_eq!(
        located,
        [
            Location::On,
            Location::On,
            Location::Inside,
            Location::Outside
        ]
    );
}

#[test]
fn a_whole_ellipse_has_its_measures() {
    for (minor, perimeter) in [(0.5, 4.844_224_110_273_838), (1e-9, 4.0)] {
        let ellipse = Ellipse::from_axis([0.1, 0.2], [1.0, minor], [3.0, 7.0]).unwrap();
        let region = Region::from_ellipse(&ellipse).unwrap();
        assert_close(region.perimeter(), perimeter);
        assert!((region.area() - PI * minor).abs() < 1e-15);
        assert_eq!(region.bounding_box(), ellipse.bounding_box().ok());
    }
    let ring = disc([1.0, 2.0], 2.0)
        .difference(&disc([2.0, 2.0], 1.0))
        .unwrap();
    let [x, y] = ring.centroid().unwrap();
    assert_close(x, 2.0 / 3.0);
    assert_close(y, 2.0);
    let hole = ring.loops().nth(1).unwrap();
    assert_eq!(hole.to_region(), disc([2.0, 2.0], 1.0));
    let [center, u, v] = hole.edges().next().unwrap().conjugate().unwrap();
    assert_eq!([center, u, v], [[2.0, 2.0], [1.0, 0.0], [0.0, -1.0]]);
}

#[test]
fn all_eight_relations_occur() {
    let square = rectangle([0.0, 0.0], [4.0, 4.0]);
    for (other, relation) in [
        (disc([6.0, 2.0], 1.0), Relation::Separated),
        (disc([7.0, 8.0], 5.0), Relation::TouchingOutside),
        (disc([4.0, 2.0], 1.0), Relation::Overlapping),
        (disc([2.0, 2.0], 1.0), Relation::AContainsB),
        (disc([2.0, 2.0], 2.0), Relation::AContainsBTouching),
        (square.clone(), Relation::Equal),
        (Region::empty(), Relation::Separated),
    ] {
        assert_eq!(square.relation(&other), Ok(relation));
        assert_eq!(other.relation(&square), Ok(relation.swapped()));
    }
}

#[test]
fn curves_make_a_loop_in_any_direction_but_not_across_a_gap() {
    let quarter = Arc::new(Ellipse::from_radii([0, 0], [2, 1]).unwrap(), [1, 0], [0, 1]).unwrap();
    let segment = |p: [i32; 2], q| Curve::from(Line::segment(p, q).unwrap());
    let mut curves = vec![
        quarter.into(),
        segment([0, 0], [2, 0]),
        segment([0, 0], [0, 1]),
    ];
    assert_close(
        Region::from_curves(&curves, Fill::NonZero).unwrap().area(),
        PI / 2.0,
    );
    curves.pop();
    let open = Region::from_curves(&curves, Fill::NonZero);
    assert!(
        matches!(
            open,
            Err(Error::Gap {
                curve: 1,
                point: [0.0, 0.0],
                ..
            })
        ),
        "{open:?}"
    );
}

#[test]
fn clipping_follows_the_curve() {
    let square = rectangle([0.0, 0.0], [6.0, 6.0]);
    let ends = |parts: Result<Vec<ellipse_region::Stretch>, _>| -> Vec<_> {
        parts
            .unwrap()
            .iter()
            .map(|part| [part.edge().start(), part.edge().end()])
            .collect()
    };
    let along = Line::ray([9, 0], [8, 0]).unwrap().into();
    assert_eq!(ends(square.clip(&along)), [[[6.0, 0.0], [0.0, 0.0]]]);
    assert_eq!(square.clip_outside(&along).err(), Some(Error::Unbounded));
    assert!(ends(square.clip(&Line::through([1, -1], [-1, 1]).unwrap().into())).is_empty());
    let circle = Ellipse::circle([0, 0], 2).unwrap().into();
    assert_eq!(ends(square.clip(&circle)), [[[2.0, 0.0], [0.0, 2.0]]]);
    assert_eq!(
        ends(square.clip_outside(&circle)),
        [[[0.0, 2.0], [2.0, 0.0]]]
    );
    assert!(
        square
            .clip(&Ellipse::circle([3, 3], 3).unwrap().into())
            .unwrap()[0]
            .edge()
            .is_whole()
    );
}

#[test]
fn loose_ends_and_bridges_bound_no_face() {
    let circle = |radius| Curve::from(Ellipse::circle([0, 0], radius).unwrap());
    let segment = |p: [i32; 2], q| Curve::from(Line::segment(p, q).unwrap());
    let curves = [
        circle(4),
        segment([-5, 0], [0, 0]),
        circle(1),
        segment([2, 1], [2, 2]),
    ];
    let sketch = Arrangement::from_curves(&curves).unwrap();
    let faces: Vec<_> = sketch
        .faces()
        .map(|x| (edge_counts(&x.to_region()), x.inputs()))
        .collect();
    assert_eq!(faces, [(vec![1, -1], vec![0]), (vec![1], vec![0, 2])]);
    assert_close(sketch.face_at([3, 1]).unwrap().unwrap().area(), 15.0 * PI);
    assert!(sketch.face_at([9, 1]).unwrap().is_none());
}

/// The tip of a vast ellipse is the parabola x = −ky²/2, with k = major / minor².
#[test]
fn the_tip_of_a_long_ellipse_has_the_length_of_a_parabola() {
    let tip = |radii: [i32; 2], low: [f64; 2]| {
        let radii = radii.map(|exponent| 2f64.powi(exponent));
        let ellipse = Ellipse::from_radii([-radii[0], 0.0], radii).unwrap();
        let region = Region::from_ellipse(&ellipse).unwrap();
        region.intersection(&rectangle(low, [1.0, 3.0])).unwrap()
    };
    let (k, low, high) = (1024.0, 1.0 / 64.0, (2.0_f64 / 1024.0).sqrt());
    let length = |y: f64| (y * (k * y).hypot(1.0) + (k * y).asinh() / k) / 2.0;
    assert_close(
        tip([70, 30], [-1.0, -low]).perimeter(),
        length(low) + length(high) + 0.875 + low + high,
    );
}

#[test]
fn the_tip_of_a_long_ellipse_has_the_centroid_of_a_parabola() {
    let ellipse = Ellipse::from_radii([-1e16, 0.0], [1e16, 1e8]).unwrap();
    let region = Region::from_ellipse(&ellipse).unwrap();
    let tip = region.intersection(&rectangle([-2.0, -3.0], [1.0, 3.0]));
    assert_close(tip.unwrap().centroid().unwrap()[0], -1.2);
    // Just within the series: a cap of the unit circle has its centroid ⅔ sin³φ / area from the centre.
    let (angle, cap) = (
        0.28_f64.atan2(0.96),
        [[7.0, 24.0, 1.0 / 7.0], [-7.0, 24.0, 0.0]],
    );
    let height = 25.0 * (2.0 / 3.0) * 0.28_f64.powi(3) / (angle - 0.28 * 0.96);
    assert_close(polyline(&cap).centroid().unwrap()[1], height);
}
