//! `ellipse drawing`: where the curves of a DXF or SVG file meet.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use ellipse_io::shared::Pairs;
use ellipse_io::{Drawing, Options};
use rayon::prelude::*;

use crate::exit::{Failure, Outcome, warn};
use crate::input::read_whole;
use crate::progress::Progress;
use crate::selection::{Reading, notes};

/// Enough pairs to keep every core busy, and few enough that lines appear as they are found.
const BATCH_PAIRS: usize = 8192;

/// Find where the curves of a DXF or SVG file meet: one JSON line for each pair
#[derive(clap::Args)]
#[command(after_help = include_str!("drawing_help.txt"))]
pub struct Args {
    /// A DXF file, text or binary, or an SVG file; `-` is standard input
    file: PathBuf,
    /// List the curves instead, each with its name and its shape as `ellipse query` reads it
    #[arg(long)]
    shapes: bool,
    /// Add `contacts`, where curves come within this distance, and list those pairs too
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = crate::tolerance::not_negative)]
    tolerance: Option<f64>,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let (name, bytes) = read_whole(&args.file)?;
    let drawing = args.reading.read(&bytes);
    let drawing = drawing.map_err(|error| Failure::about(&name, error))?;
    drop(bytes);
    args.reading.selection.check_layers([(&*name, &drawing)])?;
    notes(&drawing, None).for_each(|note| warn(&name, note));
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = if args.shapes {
        if args.tolerance.is_some() {
            warn(
                &name,
                "--tolerance does not apply to --shapes; --fit takes splines",
            );
        }
        for curve in drawing.curves() {
            writeln!(out, "{curve}").map_err(Failure::writing)?;
        }
        Outcome::Success
    } else {
        let mut options = Options::default();
        options.tolerance = args.tolerance;
        for_each_batch(&name, &drawing, &options, |lines| {
            out.write_all(lines).map_err(Failure::writing)
        })?
    };
    out.flush()
        .map_err(|error| Failure::writing(error).after(outcome))?;
    Ok(outcome)
}

/// Answers the drawing's pairs on every core, and hands their lines to `take` in order.
pub fn for_each_batch(
    name: &str,
    drawing: &Drawing,
    options: &Options,
    mut take: impl FnMut(&[u8]) -> Result<(), Failure>,
) -> Result<Outcome, Failure> {
    let pairs = Pairs::new(drawing, options).map_err(|error| Failure::about(name, error))?;
    let progress = Progress::of_pairs(pairs.len());
    let mut outcome = Outcome::Success;
    for start in (0..pairs.len()).step_by(BATCH_PAIRS) {
        let batch = start..pairs.len().min(start + BATCH_PAIRS);
        let parts = batch.clone().into_par_iter().fold(
            || (Vec::new(), true),
            |(mut lines, all_answered), index| {
                let answered = pairs.answer(index, &mut lines);
                (lines, all_answered && answered)
            },
        );
        for (lines, all_answered) in parts.collect::<Vec<_>>() {
            if !all_answered {
                outcome = Outcome::SomeFailed;
            }
            take(&lines).map_err(|failure| failure.after(outcome))?;
        }
        progress.advance(batch.len());
    }
    Ok(outcome)
}
