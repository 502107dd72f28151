//! `ellipse plot`: a picture of a query file or a drawing, with its answers.

use std::collections::HashMap;
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use ellipse_io::{
    Drawing, DrawingError, DrawnCurve, Options, Picture, Record, Records, write_plot,
};
use serde_json::Value;

use crate::drawing::for_each_batch;
use crate::exit::{Failure, Outcome, warn};
use crate::input::read_whole;
use crate::marks::{Reach, add_marks};
use crate::overwrite::is_input;
use crate::panel::Panel;
use crate::region;
use crate::save::save;
use crate::selection::{Reading, notes};
use crate::unused::Unused;

const BEYOND_DOUBLES: &str = "shape beyond the range of doubles";

/// Draw a query file, a DXF file or an SVG file as SVG, with crossings, tangencies and joints marked
#[derive(clap::Args)]
pub struct Args {
    /// Lines as for `ellipse query`, `measure` or `region`, or a drawing; `-` is standard input
    file: PathBuf,
    /// Where to save the picture [default: standard output, also `-`]
    #[arg(short, long, value_name = "OUT.svg")]
    output: Option<PathBuf>,
    /// Mark the contacts within this distance instead of the exact points
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = crate::tolerance::not_negative)]
    tolerance: Option<f64>,
    /// In queries, draw the shortest segment between the two shapes
    #[arg(long)]
    distance: bool,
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
    let mut options = crate::options::of(args.decimal, args.tolerance);
    options.distance = args.distance;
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
            if args.distance || args.decimal {
                warn(&name, "--distance and --decimal do not apply to a drawing");
            }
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
    let named = |curve: &DrawnCurve| (curve.name().to_string(), Reach::of(Some(&curve.curve())));
    let reaches: HashMap<_, _> = drawing.curves().iter().map(named).collect();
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
                    let pair = ["a", "b"].map(|key| reaches.get(answer[key].as_str()?));
                    add_marks(
                        &mut picture,
                        &answer,
                        &Vec::from_iter(pair.into_iter().flatten()),
                    );
                }
            }
        }
        Ok(())
    })?;
    Ok((vec![picture], outcome))
}

fn of_queries(
    name: &str,
    bytes: &[u8],
    options: &Options,
    limit: usize,
) -> Result<(Vec<Picture>, Outcome), Failure> {
    let (mut pictures, mut outcome) = (Vec::new(), Outcome::Success);
    let (unused, mut undrawn) = (Unused::default(), 0);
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
            false => match Panel::of(&record, options, &unused) {
                Ok(panel) => {
                    undrawn += panel.undrawn;
                    Ok(panel.picture)
                }
                Err(error) => Err(error.to_string()),
            },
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
    unused.warn(name);
    if undrawn > 0 {
        warn(name, format_args!("skipped {undrawn} {BEYOND_DOUBLES}"));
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
