//! `ellipse plot`: a picture of a query file or a drawing, with its answers.

use std::collections::HashMap;
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use ellipse_io::{
    Drawing, DrawingError, LineKind, Mark, Numbers, Options, Picture, QueryError, Record, Records,
    write_plot,
};
use ellipse_kernel::Curve;
use serde_json::Value;

use crate::drawing::for_each_batch;
use crate::exit::{Failure, Outcome, warn};
use crate::input::{read_whole, title};
use crate::overwrite::is_input;
use crate::region;
use crate::save::save;
use crate::selection::{Reading, notes};

const BEYOND_DOUBLES: &str = "shape beyond the range of doubles";

/// Draw a query file, a DXF file or an SVG file as SVG, with crossings and tangencies marked
#[derive(clap::Args)]
pub struct Args {
    /// Queries as for `ellipse query` or `ellipse region`, or a drawing; `-` is standard input
    file: PathBuf,
    /// Where to save the picture [default: standard output, also `-`]
    #[arg(short, long, value_name = "OUT.svg")]
    output: Option<PathBuf>,
    /// Mark the contacts within this distance instead of the exact points
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = crate::tolerance::not_negative)]
    tolerance: Option<f64>,
    /// In queries, take a JSON number as the decimal written, not as the nearest double
    #[arg(long)]
    decimal: bool,
    /// Draw at most this many queries, one to a panel
    #[arg(long, value_name = "N", default_value = "300")]
    limit: NonZeroUsize,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let mut options = Options::default();
    options.tolerance = args.tolerance;
    if args.decimal {
        options.numbers = Numbers::Decimal;
    }
    let output = args.output.filter(|path| path != Path::new("-"));
    if let Some(path) = output
        .as_ref()
        .filter(|path| is_input(path, Some(&args.file)))
    {
        return Err(Failure::about(
            path.display(),
            "the picture would overwrite its own input",
        ));
    }
    let (name, bytes) = read_whole(&args.file)?;
    let (pictures, outcome) = match args.reading.read(&bytes) {
        Ok(drawing) => {
            args.reading.selection.check_layers([(&*name, &drawing)])?;
            of_drawing(&name, &drawing, &options)?
        }
        Err(DrawingError::Unrecognized) => {
            if args.reading.is_used() {
                warn(
                    &name,
                    "--fit, --layer and --hatches do not apply to queries",
                );
            }
            of_queries(&name, &bytes, &options, args.limit.get())?
        }
        Err(error) => return Err(Failure::about(&name, error)),
    };
    let mut svg = Vec::new();
    write_plot(&pictures, &mut svg).map_err(Failure::writing)?;
    match output {
        None => (io::stdout().write_all(&svg))
            .map_err(|error| Failure::writing(error).after(outcome))?,
        Some(path) => save(&path, &svg)?,
    }
    Ok(outcome)
}

/// The curves of a drawing under its name and a `summary`. What it lacks is said in the caption,
/// and in warnings.
pub fn picture_of(name: &str, drawing: &Drawing, summary: Option<String>) -> Picture {
    let mut picture = Picture::new("").with_y_down(drawing.is_y_down());
    let mut undrawn = 0;
    for curve in drawing.curves() {
        undrawn += usize::from(!picture.add_shape(curve.name().to_string(), curve.shape()));
    }
    let title = Path::new(name).file_name().unwrap_or_default().display();
    let mut caption = vec![title.to_string()];
    caption.extend(summary);
    for note in notes(drawing, (undrawn > 0).then_some((BEYOND_DOUBLES, undrawn))) {
        warn(name, &note);
        caption.push(note);
    }
    picture.with_caption(caption.join("\n"))
}

fn of_drawing(
    name: &str,
    drawing: &Drawing,
    options: &Options,
) -> Result<(Vec<Picture>, Outcome), Failure> {
    let mut picture = picture_of(name, drawing, None);
    let ends = drawing.curves().iter().filter_map(|drawn| {
        let ends = match drawn.curve() {
            Curve::Arc(arc) => arc.ends(),
            Curve::Line(line) if line.kind() == LineKind::Segment => line.ends(),
            _ => return None,
        };
        Some((drawn.name().to_string(), ends.ok()?))
    });
    let ends: HashMap<_, _> = ends.collect();
    let outcome = for_each_batch(name, drawing, options, |lines| {
        for answer in serde_json::Deserializer::from_slice(lines)
            .into_iter::<Value>()
            .flatten()
        {
            match answer["error"].as_str() {
                Some(error) => warn(
                    name,
                    format_args!("{} and {}: {error}", answer["a"], answer["b"]),
                ),
                None => {
                    let ends = ["a", "b"].map(|key| ends.get(answer[key].as_str()?));
                    let is_joint = |point| ends.iter().all(|ends| is_among(point, *ends));
                    add_marks(&mut picture, &answer, is_joint);
                }
            }
        }
        Ok(())
    })?;
    Ok((vec![picture], outcome))
}

/// An arc given by angles ends a few last places from the line that it joins.
fn is_among([x, y]: [f64; 2], ends: Option<&[[f64; 2]; 2]>) -> bool {
    ends.is_some_and(|ends| {
        let size = (ends.as_flattened().iter()).fold(0.0, |most, x| x.abs().max(most));
        (ends.iter()).any(|end| (end[0] - x).hypot(end[1] - y) <= 1e-9 * size)
    })
}

fn of_queries(
    name: &str,
    bytes: &[u8],
    options: &Options,
    limit: usize,
) -> Result<(Vec<Picture>, Outcome), Failure> {
    let (mut pictures, mut outcome) = (Vec::new(), Outcome::Success);
    // The first record says which limits apply.
    let is_region =
        |record: &Record| record.member("region").is_some() && record.member("a").is_none();
    let mut records = match Records::of_regions(bytes).next() {
        Some(Ok(first)) if is_region(&first) => Records::of_regions(bytes),
        _ => Records::new(bytes),
    };
    for record in records.by_ref().take(limit) {
        let record = record.map_err(|error| Failure::about(name, error))?;
        let picture = match is_region(&record) {
            true => region::picture(&record, options).map_err(|error| error.to_string()),
            false => of_query(name, &record, options).map_err(|error| error.to_string()),
        };
        match picture {
            Ok(picture) => pictures.push(picture),
            Err(error) => {
                warn(name, format_args!("line {}: {error}", record.line()));
                outcome = Outcome::SomeFailed;
            }
        }
    }
    if pictures.is_empty() {
        return Err(Failure::about(
            name,
            "nothing to draw: no valid query, and neither DXF nor SVG",
        ));
    }
    let rest = records.take_while(Result::is_ok).count();
    if rest > 0 {
        warn(
            name,
            format_args!("skipped {rest} queries after the first {limit}; see --limit"),
        );
    }
    Ok((pictures, outcome))
}

fn of_query(name: &str, record: &Record, options: &Options) -> Result<Picture, QueryError> {
    let query = record.query(options.numbers)?;
    let answer: Value = serde_json::from_str(&query.answer(options)?).unwrap_or_default();
    let mut facts = Vec::from_iter(answer["relation"].as_str().map(str::to_owned));
    for noun in ["point", "overlap", "contact"] {
        match answer[format!("{noun}s")].as_array().map(Vec::len) {
            Some(1) => facts.push(format!("1 {noun}")),
            Some(count) => facts.push(format!("{count} {noun}s")),
            None => {}
        }
    }
    if query.a.dimension() == 3 {
        facts.push("from above".to_owned());
    }

    let mut picture = Picture::new(format!(
        "{}\n{}",
        title(record).replace('\n', " "),
        facts.join(", ")
    ));
    for (key, shape) in [("a", &query.a), ("b", &query.b)] {
        if !picture.add_shape(format!("{key}: {shape}"), shape) {
            warn(
                name,
                format_args!("line {}: skipped a {BEYOND_DOUBLES}", record.line()),
            );
        }
    }
    add_marks(&mut picture, &answer, |_| false);
    Ok(picture)
}

/// Marks what an answer in the format lists, so a picture always agrees with the printed answer.
fn add_marks(picture: &mut Picture, answer: &Value, is_joint: impl Fn([f64; 2]) -> bool) {
    let list = |key: &str| answer[key].as_array().into_iter().flatten();
    let mut add = |x: &Value, y: &Value, mark| {
        if let (Some(x), Some(y)) = (x.as_f64(), y.as_f64()) {
            let is_joint = mark != Mark::Coincident && is_joint([x, y]);
            picture.add_mark([x, y], if is_joint { Mark::Joint } else { mark });
        }
    };
    if answer["contacts"].is_array() {
        for contact in list("contacts") {
            let mark = match contact["kind"].as_str() {
                Some("crossing") => Mark::Crossing,
                Some("touch") if contact["joint"] == true => Mark::Joint,
                Some("touch") => Mark::Touch,
                _ => Mark::Coincident,
            };
            add(&contact["x"], &contact["y"], mark);
        }
        return;
    }
    for point in list("points") {
        let multiplicity = point["multiplicity"]
            .as_u64()
            .and_then(|m| m.try_into().ok());
        add(
            &point["x"],
            &point["y"],
            multiplicity.map_or(Mark::Coincident, Mark::of_multiplicity),
        );
    }
    for end in list("overlaps").flat_map(|overlap| [&overlap["from"], &overlap["to"]]) {
        add(&end[0], &end[1], Mark::Coincident);
    }
}
