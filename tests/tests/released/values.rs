//! `stored/values.*` were written by the first release, from the values below.

use std::fmt::Debug;

use ellipse_kernel::{
    Affine, Arc, ContactKind, Curve, Ellipse, Error, Line, LineKind, Location, Number, Plane,
    Rational, Relation, Stage,
};
use ellipsoid_kernel::{Ellipsoid, Topology};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The same values one after another, as lines of JSON and as postcard's bytes.
struct Files {
    lines: std::str::Lines<'static>,
    bytes: &'static [u8],
}

impl Files {
    fn read<T: DeserializeOwned>(&mut self) -> [T; 2] {
        let (value, rest) = postcard::take_from_bytes(self.bytes).unwrap();
        self.bytes = rest;
        [
            serde_json::from_str(self.lines.next().unwrap()).unwrap(),
            value,
        ]
    }

    fn holds<T: Serialize + DeserializeOwned + PartialEq + Debug>(&mut self, value: T) {
        assert_eq!(self.read::<T>().each_ref(), [&value; 2]);
    }
}

#[test]
fn what_serde_wrote_opens_with_the_same_meaning() -> Result<(), Error> {
    let mut files = Files {
        lines: include_str!("stored/values.jsonl").lines(),
        bytes: include_bytes!("stored/values.postcard"),
    };
    let third = || Number::from("1/3".parse::<Rational>().unwrap());
    let (center, radii) = ([0.1, -2.0], [3.0, 0.7]);
    let mirror = Affine::new([[-1.0, 0.5], [0.25, 2.0]], [0.1, 7.0])?;
    let tilted = Ellipse::from_angle(center, radii, 0.3)?;
    let ellipses = [
        Ellipse::circle([third(), 0.1.into()], third())?,
        Ellipse::from_radii(center, [1e-300, 1e300])?,
        Ellipse::from_major(center, [1.0, 2.0], 0.3)?,
        Ellipse::from_conjugate(center, [1.0, 2.0], [3.0, -1.0])?,
        Ellipse::from_conic([2, 1, 3, 0, 1, -7])?,
        tilted.transformed(&mirror),
        tilted.clone(),
    ];
    let arcs = [
        Arc::new(tilted.clone(), [1.0, 0.0], [-3.0, 0.1])?,
        Arc::from_parameters(tilted, 0.5, 4.0)?,
        Arc::from_bulge(center, radii, -0.4)?,
        Arc::from_svg([4, 3], [-4, 3], [5, 5], 0, true, false)?,
    ];
    let lines = [Line::through, Line::ray, Line::segment].map(|line| line(center, radii).unwrap());
    files.holds(vec![
        Curve::from(ellipses[0].clone()),
        arcs[0].clone().into(),
        lines[1].clone().into(),
    ]);
    files.holds((ellipses, arcs, lines, mirror));
    files.holds((
        Line::ray([1, 2, 3], [4, 5, 6])?,
        Plane::new([1.0, 0.1, 3.0], 2.0)?,
        third(),
    ));

    let (center, radii) = ([0.1, -2.0, 5.0], [3.0, 0.7, 1.0]);
    files.holds([
        Ellipsoid::sphere(center, 2.0)?,
        Ellipsoid::from_radii(center, radii)?,
        Ellipsoid::from_quaternion(center, radii, [1.0, 0.1, 0.2, 0.3])?,
        Ellipsoid::from_conjugate([0, 0, 1], [1, 0, 0], [1, 2, 0], [1, 2, 3])?,
        Ellipsoid::from_quadric([9, 4, 36, 1, 0, 0, 0, 2, 0, -36])?,
    ]);

    let (a, b) = (
        Ellipse::circle([0, 0], 5)?,
        Ellipse::from_radii([0, 3], [4, 2])?,
    );
    files.holds(a.intersect(&b)?);
    files.holds(
        Ellipsoid::sphere([0, 0, 0], 2)?.intersect_line(&Line::through([0, 0, 0], [1, 1, 1])?)?,
    );
    files.holds((
        Relation::ALL,
        [Location::Inside, Location::On, Location::Outside],
    ));
    files.holds([Stage::Double, Stage::DoubleDouble, Stage::Exact]);
    files.holds([LineKind::Line, LineKind::Ray, LineKind::Segment]);
    files.holds([
        ContactKind::Crossing,
        ContactKind::Touch,
        ContactKind::Coincident,
    ]);
    files.holds({
        use Topology::*;
        [
            Empty,
            OnePoint,
            TwoPoints,
            OneLoop,
            TwoLoops,
            LoopAndPoint,
            FigureEight,
            Cusp,
            OneConic,
            ConicAndPoint,
            ConicThroughPoint,
            TwoConics,
            CrossingConics,
            TouchingConics,
            TangentConic,
            Equal,
        ]
    });

    // Contacts have gained facts since, which a stored one lacks.
    for contacts in files.read::<Vec<ellipse_kernel::Contact>>() {
        let facts = contacts
            .iter()
            .map(|c| (c.coordinates(), c.kind(), c.gap()));
        assert_eq!(
            Vec::from_iter(facts),
            [
                ([-4.0, 3.0], ContactKind::Crossing, 0.0),
                ([0.0, 5.0], ContactKind::Touch, 0.0),
                ([4.0, 3.0], ContactKind::Crossing, 0.0)
            ]
        );
    }
    assert_eq!((files.lines.next(), files.bytes), (None, &[][..]));
    Ok(())
}
