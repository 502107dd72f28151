//! Distances, covariances and sections: the filters against the exact path.

use std::cmp::Ordering;

use ellipsoid_kernel::{Distance, Ellipse, Ellipsoid, Error, Plane, Relation, Section};

use crate::Solid;

/// The distance, once both paths have given it to within one place; `None` if it overflows.
fn agreed(answers: [Result<Distance<3>, Error>; 2]) -> Option<f64> {
    let [quick, slow] = answers.map(|answer| answer.map(|found| found.value()));
    let (quick, slow) = (quick.ok()?, slow.ok()?);
    assert!(quick.to_bits().abs_diff(slow.to_bits()) <= 1, "{answers:?}");
    Some(quick)
}

/// A sphere about the point reaches the surface if it is a little larger than the distance, and
/// not if it is a little smaller.
pub fn to_point(ellipsoid: &Ellipsoid, point: [f64; 3]) {
    let answers = [
        ellipsoid.distance_to_point(point),
        ellipsoid.distance_to_point_exact(point),
    ];
    let Some(distance) = agreed(answers) else {
        return;
    };
    for (radius, misses) in [(distance.next_down(), true), (distance.next_up(), false)] {
        if let Ok(sphere) = Ellipsoid::sphere(point, radius) {
            let relation = ellipsoid.relation(&sphere);
            assert_eq!(
                matches!(relation, Relation::Separated | Relation::AContainsB),
                misses
            );
        }
    }
}

pub fn of_pair((a, equation): &Solid, b: &Ellipsoid) {
    let answer = a.distance(b);
    assert_eq!(b.distance(a).map(Distance::swapped), answer);
    if let Some(distance) = agreed([answer, a.distance_exact(b)]) {
        assert!(distance == 0.0 || a.relation(b) == Relation::Separated);
    }
    let again = Ellipsoid::from_quadric(a.quadric()).unwrap();
    assert_eq!(a.covariance(), again.covariance());

    let Ok(plane) = b.center().and_then(|center| Plane::at(center, b.axes()[0])) else {
        return;
    };
    let side = equation.side_of_plane(plane.normal(), plane.offset());
    let section = a.section(&plane);
    assert_eq!(matches!(section, Section::Empty), side != Ordering::Equal);
    if let Section::Ellipse(section) = section {
        let numbers = |e: &Ellipse| (e.center(), e.radii(), e.bounding_box());
        let exact = Ellipse::from_conic(section.ellipse().conic()).unwrap();
        assert_eq!(numbers(section.ellipse()), numbers(&exact));
    }
}
