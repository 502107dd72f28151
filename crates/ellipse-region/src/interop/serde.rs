//! A region is stored exactly, as loops of edges. A corner is named as a common point of two whole curves,
//! so no irrational number is written.

use ellipse_kernel::{Ellipse, Line};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::geometry::{Carrier, Source, Stroke, Vertex, points_that_round_to};
use crate::path::filled;
use crate::{Edge, Error, Fill, Loop, Region};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    loops: Vec<Vec<StoredEdge>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredEdge {
    /// Rounded.
    start: [f64; 2],
    /// 0 if the start is exact. Otherwise it is this one, counting from 1 by x and then y, of the common
    /// points with the edge before that round so.
    rank: u8,
    along: Course,
    /// Operand, label and index.
    source: [u32; 3],
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Course {
    Line(Line),
    CounterClockwise(Ellipse),
    Clockwise(Ellipse),
}

fn stored(edge: Edge, before: Edge) -> Option<StoredEdge> {
    let (start, source) = (edge.vertices()[0], edge.source());
    let rank = match edge.is_whole() || start.as_doubles().is_some() {
        true => 0,
        false => {
            let alike = points_that_round_to([before.carrier(), edge.carrier()], start.at);
            alike.iter().position(|point| point.order(start).is_eq())? + 1
        }
    };
    Some(StoredEdge {
        start: edge.start(),
        rank: rank as u8,
        along: match edge.ellipse() {
            None => Course::Line(edge.carrier().to_line()?),
            Some(ellipse) if edge.first().is_counter_clockwise() => {
                Course::CounterClockwise(ellipse)
            }
            Some(ellipse) => Course::Clockwise(ellipse),
        },
        source: [source.operand, source.label, source.index],
    })
}

impl Serialize for Region {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let edges = |ring: Loop| {
            let before = ring.edges().last().into_iter().chain(ring.edges());
            ring.edges()
                .zip(before)
                .map(|(edge, before)| stored(edge, before))
                .collect()
        };
        let loops: Option<_> = self.loops().map(edges).collect();
        let loops = loops.ok_or_else(|| ser::Error::custom("a corner is not on its edges"))?;
        Stored { loops }.serialize(serializer)
    }
}

/// `None` if a start is not where it claims to be.
fn restored(stored: &Stored) -> Result<Option<Region>, Error> {
    let mut pieces = Vec::new();
    for edges in &stored.loops {
        let carriers = edges.iter().map(|edge| match &edge.along {
            Course::Line(line) => Carrier::of_line(line),
            Course::CounterClockwise(ellipse) | Course::Clockwise(ellipse) => {
                Carrier::ellipse(ellipse)
            }
        });
        let (carriers, count) = (carriers.collect::<Result<Vec<_>, _>>()?, edges.len());
        let mut starts = Vec::with_capacity(count);
        for (i, edge) in edges.iter().enumerate() {
            let (pair, rounded) = (
                [&carriers[(i + count - 1) % count], &carriers[i]],
                Vertex::new(&edge.start)?,
            );
            let start = match usize::from(edge.rank) {
                0 => {
                    (count == 1 || pair.iter().all(|curve| rounded.is_on(curve))).then_some(rounded)
                }
                rank => points_that_round_to(pair, rounded.at)
                    .get(rank - 1)
                    .cloned(),
            };
            let Some(start) = start else {
                return Ok(None);
            };
            starts.push(start);
        }
        for (i, (edge, carrier)) in edges.iter().zip(carriers).enumerate() {
            let [operand, label, index] = edge.source;
            let stroke = Stroke::new(
                &mut pieces,
                Source {
                    operand,
                    label,
                    index,
                },
            );
            let ends = [starts[i].clone(), starts[(i + 1) % count].clone()];
            let way = matches!(edge.along, Course::CounterClockwise(_));
            match &edge.along {
                Course::Line(line) => stroke.segment(ends, Some(line)),
                _ if count == 1 => stroke.whole(carrier, way),
                _ => stroke.arc(carrier, ends, way),
            }?;
        }
    }
    filled(pieces, Fill::NonZero).map(Some)
}

impl<'de> Deserialize<'de> for Region {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        restored(&Stored::deserialize(deserializer)?)
            .map_err(de::Error::custom)?
            .ok_or_else(|| {
                de::Error::custom("an edge does not start on itself and on the edge before")
            })
    }
}
