//! The picture of one line of `ellipse query` or `ellipse measure`.

use ellipse_io::shared::{Measure, Reply, read_tree};
use ellipse_io::{Geometry, LineKind, Number, Options, Picture, Query, QueryError, Record, Shape};
use serde_json::Value;

use crate::input::{is_measure, title};
use crate::marks::{Reach, add_marks, add_point, list, place, two_places};
use crate::unused::Unused;

/// A picture, and how many of its shapes are beyond the range of doubles.
pub struct Panel {
    pub picture: Picture,
    pub undrawn: usize,
}

impl Panel {
    pub fn of(record: &Record, options: &Options, unused: &Unused) -> Result<Self, QueryError> {
        let (mut line, numbers) = (Vec::new(), options.numbers);
        let is_measure = is_measure(record);
        let aside = match is_measure {
            true => record.answer_measure(options, &mut line),
            false => record.answer_with_aside(options, &mut line),
        };
        unused.count(&aside?);
        let answer = read_tree(&String::from_utf8_lossy(&line))?;
        let mut panel = Self {
            picture: Picture::new(""),
            undrawn: 0,
        };
        let dimension = match is_measure {
            true => panel.add_measure(&record.measure(numbers)?, &answer),
            false => panel.add_query(&record.query(numbers)?, &answer),
        };
        let title = title(record).replace('\n', " ");
        let caption = format!("{title}\n{}", facts(&answer, dimension).join(", "));
        panel.picture = panel.picture.with_caption(caption);
        Ok(panel)
    }

    /// Gives the dimension.
    fn add_query(&mut self, Query { a, b }: &Query, answer: &Value) -> usize {
        let reaches = [self.add("a", a), self.add("b", b)];
        add_marks(&mut self.picture, answer, &reaches.each_ref());
        if let Some(ends) = two_places(&answer["nearest"]) {
            self.add_doubles("nearest", Shape::Line(LineKind::Segment, ends));
        }
        a.dimension()
    }

    /// Gives the dimension.
    fn add_measure(&mut self, measure: &Measure, answer: &Value) -> usize {
        let own = self.add("shape", &measure.shape);
        let cutters = Vec::from_iter(
            measure
                .cutters
                .iter()
                .flatten()
                .map(|shape| self.add("cutter", shape)),
        );
        for hit in list(answer, "hits") {
            let cutter = hit["cutter"]
                .as_u64()
                .and_then(|index| cutters.get(index as usize));
            add_point(&mut self.picture, hit, &[&own, cutter.unwrap_or(&own)]);
        }
        for point in list(answer, "at").filter_map(|at| place(&at["point"])) {
            self.add_doubles("at", Shape::Point(point));
        }
        if let Some(from) = &measure.tangents_from {
            for point in list(answer, "tangents").filter_map(place) {
                self.add(
                    "tangent",
                    &Shape::Line(LineKind::Segment, [from.clone(), point.map(Number::from)]),
                );
            }
        }
        measure.shape.dimension()
    }

    fn add(&mut self, name: &str, shape: &Shape) -> Reach {
        self.undrawn += usize::from(!self.picture.add_shape(format!("{name}: {shape}"), shape));
        Reach::of(shape.build().ok().and_then(Geometry::into_curve).as_ref())
    }

    fn add_doubles(&mut self, name: &str, shape: Shape<f64>) {
        self.add(name, &shape.map(|&x| x.into()));
    }
}

fn facts(answer: &Value, dimension: usize) -> Vec<String> {
    let mut facts = Vec::from_iter(answer["relation"].as_str().map(str::to_owned));
    for noun in ["point", "overlap", "contact", "tangent", "piece"] {
        match answer[format!("{noun}s")].as_array().map(Vec::len) {
            Some(1) => facts.push(format!("1 {noun}")),
            Some(count) => facts.push(format!("{count} {noun}s")),
            None => {}
        }
    }
    for key in ["distance", "length"] {
        facts.extend(answer.get(key).map(|value| format!("{key} {value}")));
    }
    if dimension == 3 {
        facts.push("from above".to_owned());
    }
    facts
}
