//! A drawing with nested groups and uses, written down together with the curves that it stands for.

use ellipse_fuzz::{Choices, Sketch, Stroke, turned};

/// The width and height of every viewport, so that 1% is 1/2 in any direction.
const VIEW: f64 = 50.0;

type Map = Box<dyn Fn([f64; 2]) -> [f64; 2]>;

/// Markup, and what it draws.
type Part = (String, Sketch);

struct Writer<'a, 'b> {
    choices: &'a mut Choices<'b>,
    /// Each may use those before it.
    definitions: Vec<Sketch>,
}

pub fn drawing(choices: &mut Choices) -> Part {
    let mut writer = Writer {
        choices,
        definitions: Vec::new(),
    };
    let mut definitions = String::new();
    for index in 0..writer.choices.below(3) {
        let (markup, sketch) = writer.elements(1);
        definitions += &format!(r#"<g id="part{index}">{markup}</g>"#);
        writer.definitions.push(sketch);
    }
    let (body, sketch) = writer.elements(1);
    let spaces = r#"xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink""#;
    let root = format!(r#"svg {spaces} width="9cm" height="9cm" viewBox="-5 3 {VIEW} {VIEW}""#);
    (
        format!("<{root}>\n{body}<defs>{definitions}</defs></svg>"),
        sketch,
    )
}

fn lifted([x, y]: [f64; 2]) -> [f64; 3] {
    [x, y, 0.0]
}

fn segment(ends: [[f64; 2]; 2]) -> Stroke {
    Stroke::Segment(ends.map(lifted))
}

fn oval([x, y]: [f64; 2], [a, b]: [f64; 2], part: Option<[f64; 2]>) -> Stroke {
    Stroke::round(part, |[cos, sin]| [x + a * cos, y + b * sin, 0.0])
}

fn mapped(part: &Sketch, map: impl Fn([f64; 2]) -> [f64; 2]) -> Sketch {
    let mut image = Sketch::default();
    image.place(part, |[x, y, _]| lifted(map([x, y])));
    image
}

impl Writer<'_, '_> {
    /// Groups nest `depth` levels further at most.
    fn elements(&mut self, depth: u32) -> Part {
        let (mut markup, mut sketch) = Part::default();
        for _ in 0..=self.choices.below(3) {
            let (name, attributes, (content, mut part)) = self.element(depth);
            let mut transforms = String::new();
            for _ in 0..self.choices.below(3) {
                let (text, map) = self.transform();
                transforms = format!(
                    "{text}{}{transforms}",
                    if transforms.is_empty() { "" } else { " " }
                );
                part = mapped(&part, map);
            }
            let id = self
                .choices
                .pick(&["", r#" id="a""#, r#" id="a/b""#, r#" id="circle#1""#]);
            markup +=
                &format!("<{name}{id}{attributes} transform='{transforms}'>{content}</{name}>\n");
            sketch.place(&part, |point| point);
        }
        (markup, sketch)
    }

    /// The name, the attributes and the content of an element.
    fn element(&mut self, depth: u32) -> (&'static str, String, Part) {
        let [at @ [x, y], other] = self.choices.array(|c| c.array(Choices::coordinate));
        let size @ [a, b] = self.choices.array(Choices::size);
        let empty = |strokes| {
            (
                String::new(),
                Sketch {
                    strokes,
                    skipped: 0,
                },
            )
        };
        match self.choices.below(10) {
            0 => (
                "circle",
                self.lengths([("cx", x), ("cy", y), ("r", a)]),
                empty(vec![oval(at, [a; 2], None)]),
            ),
            1 => {
                let attributes = self.lengths([("cx", x), ("cy", y), ("rx", a), ("ry", b)]);
                ("ellipse", attributes, empty(vec![oval(at, size, None)]))
            }
            2 => {
                let attributes =
                    self.lengths([("x1", x), ("y1", y), ("x2", other[0]), ("y2", other[1])]);
                ("line", attributes, empty(vec![segment([at, other])]))
            }
            3 => {
                let box_lengths =
                    self.lengths([("x", x), ("y", y), ("width", 9.0), ("height", 10.0)]);
                let attributes = box_lengths + &self.lengths([("rx", a), ("ry", b)]);
                (
                    "rect",
                    attributes,
                    empty(rounded_rectangle(at, [9.0, 10.0], size)),
                )
            }
            4 => {
                let points = format!(" points='{x},{y} {} {} {a},{b}'", other[0], other[1]);
                (
                    "polygon",
                    points,
                    empty([[at, other], [other, size], [size, at]].map(segment).into()),
                )
            }
            5 | 6 => {
                let (data, sketch) = self.path(at);
                ("path", format!(" d='{data}'"), (String::new(), sketch))
            }
            7 if depth > 0 => ("g", String::new(), self.elements(depth - 1)),
            8 if depth > 0 => {
                // The square view is fitted into the middle of the viewport.
                let (content, part) = self.elements(depth - 1);
                let [width, height] = size.map(|side| side * VIEW / 2.0);
                let scale = width.min(height) / VIEW;
                let sides =
                    self.lengths([("x", x), ("y", y), ("width", width), ("height", height)]);
                let fit = |[s, t]: [f64; 2]| {
                    [
                        x + width / 2.0 + (s - VIEW / 2.0) * scale,
                        y + height / 2.0 + (t - VIEW / 2.0) * scale,
                    ]
                };
                let inner = format!("<svg{sides} viewBox='0 0 {VIEW} {VIEW}'>{content}</svg>");
                ("g", String::new(), (inner, mapped(&part, fit)))
            }
            7.. if !self.definitions.is_empty() => {
                let index = self.choices.below(self.definitions.len());
                let link = format!(" {}='#part{index}'", self.choices.pick(&["href", "x:href"]));
                let part = mapped(&self.definitions[index], |[s, t]| [s + x, t + y]);
                (
                    "use",
                    link + &self.lengths([("x", x), ("y", y)]),
                    (String::new(), part),
                )
            }
            _ => (
                "text",
                String::new(),
                (
                    "M4 &lt; 5".into(),
                    Sketch {
                        strokes: Vec::new(),
                        skipped: 1,
                    },
                ),
            ),
        }
    }

    /// Attributes, each in a unit of its own.
    fn lengths<const N: usize>(&mut self, lengths: [(&str, f64); N]) -> String {
        let units = [
            ("", 1.0),
            ("px", 1.0),
            ("in", 96.0),
            ("mm", 96.0 / 25.4),
            ("pt", 96.0 / 72.0),
            ("em", 16.0),
            ("%", VIEW / 100.0),
        ];
        let attribute = |(name, value): (&str, f64)| {
            let (unit, pixels) = self.choices.pick(&units);
            format!(" {name}='{}{unit}'", value / pixels)
        };
        lengths.map(attribute).concat()
    }

    fn transform(&mut self) -> (String, Map) {
        let [e, f] = self.choices.array(Choices::coordinate);
        let [a, d] = self.choices.array(|c| c.pick(&[1.0, -1.0, 2.0, 0.5]));
        let (angle, slant) = (
            self.choices.degrees(),
            self.choices.pick(&[30.0_f64, -45.0]),
        );
        let tangent = slant.to_radians().tan();
        match self.choices.below(6) {
            0 => (
                format!("translate({e},{f})"),
                Box::new(move |[x, y]| [x + e, y + f]),
            ),
            1 => (
                format!("scale({a} {d})"),
                Box::new(move |[x, y]| [a * x, d * y]),
            ),
            2 => (
                format!("skewX({slant})"),
                Box::new(move |[x, y]| [x + tangent * y, y]),
            ),
            3 => (
                format!("skewY({slant})"),
                Box::new(move |[x, y]| [x, y + tangent * x]),
            ),
            4 => (
                format!("matrix({a} 1 0 {d} {e} {f})"),
                Box::new(move |[x, y]| [a * x + e, x + d * y + f]),
            ),
            _ => {
                let about = move |[x, y]: [f64; 2]| {
                    let [x, y] = turned([x - e, y - f], angle);
                    [x + e, y + f]
                };
                (format!("rotate({angle} {e} {f})"), Box::new(about))
            }
        }
    }

    /// Each arc is chosen by its ellipse and sweep; its end and flags follow.
    fn path(&mut self, start: [f64; 2]) -> Part {
        let (mut data, mut sketch) = (format!("M{} {}", start[0], start[1]), Sketch::default());
        let mut at = start;
        for _ in 0..=self.choices.below(4) {
            let mut to = self.choices.array(Choices::coordinate);
            let command = match self.choices.below(6) {
                0 => {
                    sketch.strokes.push(segment([at, to]));
                    "L".into()
                }
                1 => {
                    // No grid point is on the line through these, so the curve is never straight.
                    sketch.skipped += 1;
                    "C1.01 1.037 -2.3 0.71 ".into()
                }
                _ => {
                    let [a, b] = self.choices.array(Choices::size);
                    let [turn, first] = self.choices.array(Choices::degrees);
                    let sweep = self.choices.sweep() * self.choices.pick(&[1.0, -1.0]);
                    let spoke = |[cos, sin]: [f64; 2]| turned([a * cos, b * sin], turn);
                    let back = spoke(turned([1.0, 0.0], first));
                    let place = |p| [0, 1].map(|i| at[i] - back[i] + spoke(p)[i]);
                    sketch
                        .strokes
                        .push(Stroke::round(Some([first, sweep]), |p| lifted(place(p))));
                    to = place(turned([1.0, 0.0], first + sweep));
                    // Radii that are too small grow until the arc is half of the ellipse.
                    let shrink = if sweep.abs() == 180.0 {
                        self.choices.pick(&[1.0, 0.25])
                    } else {
                        1.0
                    };
                    let flags = [sweep.abs() > 180.0, sweep > 0.0].map(u8::from);
                    format!(
                        "A{},{} {turn} {}{}",
                        a * shrink,
                        b * shrink,
                        flags[0],
                        flags[1]
                    )
                }
            };
            data += &if self.choices.flag() {
                format!(
                    "{}{} {}",
                    command.to_lowercase(),
                    to[0] - at[0],
                    to[1] - at[1]
                )
            } else {
                format!("{command}{},{}", to[0], to[1])
            };
            at = to;
        }
        if self.choices.flag() {
            data.push('z');
            sketch.strokes.push(segment([at, start]));
        }
        (data, sketch)
    }
}

/// Sides and corners in turn, starting with the side of least y.
fn rounded_rectangle(
    [x, y]: [f64; 2],
    [width, height]: [f64; 2],
    radii @ [a, b]: [f64; 2],
) -> Vec<Stroke> {
    let ([left, right], [top, bottom]) = ([x + a, x + width - a], [y + b, y + height - b]);
    let centers = [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
        [left, top],
    ];
    let mut strokes = Vec::new();
    for (pair, outwards) in centers.windows(2).zip([-90.0, 0.0, 90.0, 180.0]) {
        let [cos, sin] = turned([1.0, 0.0], outwards);
        strokes.push(segment(
            [pair[0], pair[1]].map(|[x, y]| [x + a * cos, y + b * sin]),
        ));
        strokes.push(oval(pair[1], radii, Some([outwards, 90.0])));
    }
    strokes
}
