//! Offsets and healed Booleans against the true distances from their inputs.

use ellipse_kernel::Location;
use ellipse_region::{EdgeKind, Join, Operation, Region};
use kurbo::Vec2;

use super::distance::{Bow, distance, vector};

/// The distance from a region's boundary, negative inside, to a hundredth of a tolerance.
struct Field<'a> {
    region: &'a Region,
    bows: Vec<Bow>,
}

impl<'a> Field<'a> {
    fn new(region: &'a Region, tolerance: f64) -> Self {
        let mut bows = Vec::new();
        for edge in region.loops().flat_map(|ring| ring.edges()) {
            let (count, bulge) = match edge.kind() {
                EdgeKind::Elliptical => ((10.0 * (edge.length() / tolerance).sqrt()).ceil(), 0.0),
                _ => (2.0, (edge.sweep() / 8.0).tan()),
            };
            let points = (0..=count as u32).map(|i| edge.point_at(f64::from(i) / count));
            bows.extend(Bow::chain(
                &points.map(|[x, y]| [x, y, bulge]).collect::<Vec<_>>(),
            ));
        }
        Self { region, bows }
    }

    fn at(&self, point: Vec2) -> f64 {
        let size = distance(&self.bows, point);
        if holds(self.region, point) {
            -size
        } else {
            size
        }
    }
}

fn holds(region: &Region, point: Vec2) -> bool {
    region.locate([point.x, point.y]).unwrap() != Location::Outside
}

fn boundary_points(region: &Region) -> impl Iterator<Item = Vec2> {
    let edges = region.loops().flat_map(|ring| ring.edges());
    edges.flat_map(|edge| [0.0, 0.4].map(|share| vector(edge.point_at(share))))
}

/// Points on both sides of the boundary, and beyond its corners.
fn probes(field: &Field, distance: f64) -> Vec<Vec2> {
    let bows = field.bows.iter().step_by(1 + field.bows.len() / 24);
    let steps = |bow: &Bow| {
        let normal = bow.tangent(0.5).turn_90() * distance;
        [
            bow.at(0.5) + normal,
            bow.at(0.5) - normal,
            bow.to + bow.tangent(1.0) * distance,
        ]
    };
    bows.flat_map(steps).collect()
}

/// Gives the offset. A miter may add to the round offset, as far as its limit.
pub fn assert_offset(region: &Region, by: f64, join: Join, tolerance: f64) -> Region {
    let offset = region.offset_with(by, join, tolerance).unwrap();
    let field = Field::new(region, tolerance);
    let furthest = by.abs() * if join == Join::Miter { 10.1 } else { 1.0 };
    let allowed = by.abs() - tolerance..=furthest + tolerance;
    for point in boundary_points(&offset) {
        let distance = field.at(point) * by.signum();
        assert!(allowed.contains(&distance), "{point:?} is at {distance}");
    }
    let distances = [
        by / 2.0,
        by.abs() - 2.0 * tolerance,
        by.abs() + 2.0 * tolerance,
        2.0 * by,
    ];
    for point in distances
        .into_iter()
        .flat_map(|distance| probes(&field, distance))
    {
        let distance = field.at(point) * by.signum();
        if !allowed.contains(&distance) {
            let is_inside = (distance < by.abs()) == (by > 0.0);
            assert_eq!(
                holds(&offset, point),
                is_inside,
                "{point:?} is at {distance}"
            );
        }
    }
    offset
}

/// Gives the healed result, which may differ from the exact one only near an operand's boundary.
pub fn assert_healed(operation: Operation, operands: &[Region], tolerance: f64) -> Region {
    let healed = Region::combine_within(operation, operands, tolerance).unwrap();
    let exact = Region::combine(operation, operands).unwrap();
    let fields: Vec<_> = operands
        .iter()
        .map(|x| Field::new(x, 25.0 * tolerance))
        .collect();
    let is_near = |point| (fields.iter()).any(|x| distance(&x.bows, point) <= 4.0 * tolerance);
    for point in boundary_points(&healed) {
        assert!(is_near(point), "{point:?}");
    }
    for point in fields
        .iter()
        .flat_map(|field| probes(field, 5.0 * tolerance))
    {
        assert!(
            is_near(point) || holds(&healed, point) == holds(&exact, point),
            "{point:?}"
        );
    }
    healed
}
