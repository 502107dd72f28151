//! Marking what an answer in the format lists, so a picture always agrees with the printed answer.

use ellipse_io::{LineKind, Mark, Picture};
use ellipse_kernel::Curve;
use serde_json::Value;

/// A contact whose ends are farther apart than this part of a curve's size is drawn as a stretch.
const VISIBLE_PART: f64 = 0.1;

/// What the marks need to know of a shape, in doubles.
pub struct Reach {
    ends: Vec<[f64; 2]>,
    size: f64,
}

impl Reach {
    /// An arc given by angles ends a few last places from the line that it joins.
    fn ends_near(&self, point: [f64; 2]) -> bool {
        let slack = 1e-9
            * self
                .ends
                .as_flattened()
                .iter()
                .fold(0.0, |most, x| x.abs().max(most));
        self.ends.iter().any(|&end| apart([end, point]) <= slack)
    }

    /// A shape that is no curve has no ends and no size.
    pub fn of(curve: Option<&Curve>) -> Self {
        let ends = match curve {
            Some(Curve::Arc(arc)) if !arc.is_whole() => arc.ends().map(Vec::from),
            Some(Curve::Line(line)) => line.ends().map(|[p, q]| match line.kind() {
                LineKind::Line => Vec::new(),
                LineKind::Ray => vec![p],
                LineKind::Segment => vec![p, q],
            }),
            _ => Ok(Vec::new()),
        };
        let bounds = curve.and_then(|curve| curve.bounding_box().ok());
        Self {
            ends: ends.unwrap_or_default(),
            size: bounds.map_or(f64::INFINITY, apart),
        }
    }
}

/// Marks the contacts of `shapes` if the answer has them, and else their points and overlaps.
pub fn add_marks(picture: &mut Picture, answer: &Value, shapes: &[&Reach]) {
    if answer["contacts"].is_array() {
        let size = shapes
            .iter()
            .fold(f64::INFINITY, |least, shape| shape.size.min(least));
        return list(answer, "contacts").for_each(|contact| add_contact(picture, contact, size));
    }
    list(answer, "points").for_each(|point| add_point(picture, point, shapes));
    for overlap in list(answer, "overlaps") {
        for end in [&overlap["from"], &overlap["to"], &overlap["ray"][0]]
            .into_iter()
            .filter_map(place)
        {
            picture.add_mark(end, Mark::Coincident);
        }
    }
}

/// Marks a common point of `shapes`.
pub fn add_point(picture: &mut Picture, point: &Value, shapes: &[&Reach]) {
    let multiplicity = point["multiplicity"]
        .as_u64()
        .and_then(|m| m.try_into().ok());
    if let Some((place, multiplicity)) = place(point).zip(multiplicity) {
        let is_joint = shapes.iter().any(|shape| shape.ends_near(place));
        picture.add_mark(
            place,
            if is_joint {
                Mark::Joint
            } else {
                Mark::of_multiplicity(multiplicity)
            },
        );
    }
}

fn add_contact(picture: &mut Picture, contact: &Value, size: f64) {
    let ends = two_places(&contact["ends"]).filter(|&ends| apart(ends) > VISIBLE_PART * size);
    let mark = match contact["kind"].as_str() {
        Some("crossing") => Some(Mark::Crossing),
        _ if ends.is_some() => None,
        Some("touch") if contact["joint"] == true => Some(Mark::Joint),
        Some("touch") => Some(Mark::Touch),
        _ => Some(Mark::Coincident),
    };
    let ends = ends
        .into_iter()
        .flatten()
        .map(|end| (end, Mark::Coincident));
    for (place, mark) in ends.chain(place(contact).zip(mark)) {
        picture.add_mark(place, mark);
    }
}

pub fn list<'a>(answer: &'a Value, key: &str) -> impl Iterator<Item = &'a Value> {
    answer[key].as_array().into_iter().flatten()
}

/// The x and y of an object or a list.
pub fn place(point: &Value) -> Option<[f64; 2]> {
    let coordinate = |key, index: usize| point.get(key).or(point.get(index))?.as_f64();
    Some([coordinate("x", 0)?, coordinate("y", 1)?])
}

pub fn two_places(points: &Value) -> Option<[[f64; 2]; 2]> {
    Some([place(&points[0])?, place(&points[1])?])
}

fn apart([p, q]: [[f64; 2]; 2]) -> f64 {
    (q[0] - p[0]).hypot(q[1] - p[1])
}
