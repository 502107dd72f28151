//! What an implementation says about a query, right or wrong.

use std::fmt;
use std::str::FromStr;

use ellipse_io::shared::read_tree;
use ellipse_io::{Options, Query, Shape};
use ellipse_kernel::{Location, Number, Rational, Relation};
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::Value;

use crate::Error;

const AXES: [&str; 3] = ["x", "y", "z"];

/// A point as claimed: it may be no number at all, and its multiplicity may be unstated.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Claim {
    pub(crate) coordinates: Vec<f64>,
    pub(crate) multiplicity: Option<u8>,
}

/// An answer to a query: points in any order, a relation, or both. Only what it states is judged.
///
/// ```
/// use ellipse_oracle::{Answer, Relation};
///
/// let answer = Answer::from(vec![([1.0, 0.0], 2)]).with_relation(Relation::TouchingOutside);
/// let json = r#"{"relation":"touching_outside","points":[{"x":1.0,"y":0.0,"multiplicity":2}]}"#;
/// assert_eq!(answer.to_string(), json);
/// assert_eq!(answer, json.parse()?);
/// # Ok::<(), ellipse_oracle::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub(crate) relation: Option<String>,
    pub(crate) points: Option<Vec<Claim>>,
    /// Each bounded piece that two curves share, as the coordinates of `from` followed by those of `to`.
    pub(crate) overlaps: Option<Vec<Claim>>,
    /// The other entries of `overlaps`: rays and whole lines.
    pub(crate) unbounded: Vec<Shape>,
    pub(crate) distance: Option<f64>,
}

impl Answer {
    const NOTHING: Self = Self {
        relation: None,
        points: None,
        overlaps: None,
        unbounded: Vec::new(),
        distance: None,
    };

    /// The same answer, stating this relation too.
    #[must_use]
    pub fn with_relation(self, relation: Relation) -> Self {
        Self {
            relation: Some(relation.name().into()),
            ..self
        }
    }

    /// The same answer, stating this least distance between the shapes too.
    #[must_use]
    pub fn with_distance(self, distance: f64) -> Self {
        Self {
            distance: Some(distance),
            ..self
        }
    }

    /// The name of the relation or location, if one is stated.
    pub fn relation(&self) -> Option<&str> {
        self.relation.as_deref()
    }

    /// The coordinates of each point, and its multiplicity if stated.
    pub fn points(&self) -> impl ExactSizeIterator<Item = (&[f64], Option<u8>)> {
        self.claims()
            .iter()
            .map(|claim| (&claim.coordinates[..], claim.multiplicity))
    }

    /// What `ellipse query` answers.
    pub(crate) fn of(query: &Query, with_distance: bool) -> Result<Self, Error> {
        let mut options = Options::default();
        options.distance = with_distance;
        query.answer(&options)?.parse()
    }

    pub(crate) fn claims(&self) -> &[Claim] {
        self.points.as_deref().unwrap_or_default()
    }

    fn from_points<const N: usize>(points: impl Iterator<Item = ([f64; N], Option<u8>)>) -> Self {
        let claims = points.map(|(point, multiplicity)| Claim {
            coordinates: point.into(),
            multiplicity,
        });
        Self {
            points: Some(claims.collect()),
            ..Self::NOTHING
        }
    }

    pub(crate) fn from_json(json: &Value) -> Result<Self, Error> {
        read_answer(json).map_err(Error::Malformed)
    }
}

/// Points without multiplicities.
impl<const N: usize> From<Vec<[f64; N]>> for Answer {
    fn from(points: Vec<[f64; N]>) -> Self {
        Self::from_points(points.into_iter().map(|point| (point, None)))
    }
}

/// Points with multiplicities.
impl<const N: usize> From<Vec<([f64; N], u8)>> for Answer {
    fn from(points: Vec<([f64; N], u8)>) -> Self {
        Self::from_points(points.into_iter().map(|(point, m)| (point, Some(m))))
    }
}

impl From<Relation> for Answer {
    fn from(relation: Relation) -> Self {
        Self::NOTHING.with_relation(relation)
    }
}

impl From<Location> for Answer {
    fn from(location: Location) -> Self {
        Self {
            relation: Some(location.name().into()),
            ..Self::NOTHING
        }
    }
}

/// Whether a point is on an arc or a straight curve.
impl From<bool> for Answer {
    fn from(is_on: bool) -> Self {
        Self {
            relation: Some(if is_on { "on" } else { "off" }.into()),
            ..Self::NOTHING
        }
    }
}

/// Reads the JSON that `ellipse query` writes. A point may also be an array, and a number may
/// be a string or, for one that is not finite, `null`.
impl FromStr for Answer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let json = read_tree(text).map_err(|error| Error::Malformed(error.to_string()))?;
        Self::from_json(&json)
    }
}

/// A member's value, taking `null` as absent.
pub(crate) fn stated<'a>(object: &'a Value, key: &str) -> Option<&'a Value> {
    object.get(key).filter(|value| !value.is_null())
}

fn read_answer(json: &Value) -> Result<Answer, String> {
    let relation =
        stated(json, "relation").map(|word| word.as_str().ok_or("`relation` is not a string"));
    let list = |key| {
        let array = stated(json, key)
            .map(|value| value.as_array().ok_or(format!("`{key}` is not an array")));
        array.transpose()
    };
    let points = list("points")?.map(|points| points.iter().map(read_point).collect());
    let (pieces, is_unbounded) = (list("overlaps")?, |piece: &&Value| {
        piece.get("ray").or(piece.get("line")).is_some()
    });
    let overlaps = pieces.map(|all| {
        all.iter()
            .filter(|piece| !is_unbounded(piece))
            .map(read_overlap)
            .collect()
    });
    let unbounded = pieces
        .into_iter()
        .flatten()
        .filter(is_unbounded)
        .map(|piece| {
            piece
                .to_string()
                .parse()
                .map_err(|error| format!("an overlap: {error}"))
        });
    let answer = Answer {
        relation: relation.transpose()?.map(String::from),
        points: points.transpose()?,
        overlaps: overlaps.transpose()?,
        unbounded: unbounded.collect::<Result<_, _>>()?,
        distance: stated(json, "distance")
            .map(|value| read_number(value).ok_or("`distance` is not a number"))
            .transpose()?,
    };
    match stated(json, "error") {
        Some(error) => Err(format!("an error in place of an answer: {error}")),
        None if answer == Answer::NOTHING => {
            Err("expected an object with `points` or `relation`, or with `distance`".into())
        }
        None => Ok(answer),
    }
}

fn read_overlap(json: &Value) -> Result<Claim, String> {
    let ends = [read_point(&json["from"])?, read_point(&json["to"])?];
    if ends.iter().any(|end| end.coordinates.len() != 2) {
        return Err("an end of an overlap needs 2 coordinates".into());
    }
    Ok(Claim {
        coordinates: ends.map(|end| end.coordinates).concat(),
        multiplicity: None,
    })
}

fn read_point(json: &Value) -> Result<Claim, String> {
    let coordinates: Vec<_> = match json {
        Value::Array(coordinates) => coordinates.iter().collect(),
        _ => AXES.iter().map_while(|axis| json.get(axis)).collect(),
    };
    if !matches!(coordinates.len(), 2 | 3) {
        return Err("a point needs `x` and `y`, and in space `z`".into());
    }
    let multiplicity = stated(json, "multiplicity").map(|value| match read_number(value) {
        Some(m) if m >= 0.0 && m.fract() == 0.0 => Ok(m as u8),
        _ => Err("`multiplicity` is not a whole number"),
    });
    let coordinates = coordinates
        .into_iter()
        .map(read_number)
        .collect::<Option<_>>();
    Ok(Claim {
        coordinates: coordinates.ok_or("a coordinate is not a number")?,
        multiplicity: multiplicity.transpose()?,
    })
}

fn read_number(json: &Value) -> Option<f64> {
    match json {
        Value::Null => Some(f64::NAN),
        Value::String(text) if text.len() > ellipse_io::MAX_DIGITS => None,
        Value::String(text) => text.parse().ok().or_else(|| {
            let (numerator, denominator) = text.split_once('/')?;
            let is_integer = |part: &str| part.bytes().all(|b| b == b'-' || b.is_ascii_digit());
            let exact: Rational =
                (is_integer(numerator) && is_integer(denominator)).then(|| text.parse().ok())??;
            Number::from(exact).rounded().ok()
        }),
        _ => json.as_f64(),
    }
}

impl Serialize for Claim {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (axis, value) in AXES.iter().zip(&self.coordinates) {
            map.serialize_entry(axis, value)?;
        }
        if let Some(multiplicity) = self.multiplicity {
            map.serialize_entry("multiplicity", &multiplicity)?;
        }
        map.end()
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        if let Some(relation) = &self.relation {
            map.serialize_entry("relation", relation)?;
        }
        if let Some(points) = &self.points {
            map.serialize_entry("points", points)?;
        }
        if let Some(overlaps) = &self.overlaps {
            let piece = |claim: &Claim| {
                let (from, to) = claim.coordinates.split_at(2);
                serde_json::json!({"from": from, "to": to})
            };
            let unbounded = self.unbounded.iter().map(|shape| serde_json::json!(shape));
            map.serialize_entry(
                "overlaps",
                &Vec::from_iter(overlaps.iter().map(piece).chain(unbounded)),
            )?;
        }
        if let Some(distance) = self.distance {
            map.serialize_entry("distance", &distance)?;
        }
        map.end()
    }
}

/// Writes the JSON of `ellipse query`.
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&serde_json::to_string(self).map_err(|_| fmt::Error)?)
    }
}
