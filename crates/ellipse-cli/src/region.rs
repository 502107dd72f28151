//! `ellipse region`: the measures and the outline of each region expression.

use std::path::PathBuf;

use ellipse_io::shared::leaves_of;
use ellipse_io::{Options, Picture, Record, RegionError, Shape};

use crate::exit::{Failure, Outcome};
use crate::input::{Input, title};
use crate::{options, stream, tolerance};

/// Unite, intersect, subtract and offset regions exactly: one JSON answer for each expression, in order
#[derive(clap::Args)]
#[command(after_help = include_str!("region_help.txt"))]
pub struct Args {
    /// Expressions as JSON Lines, pretty-printed objects or an array [default: standard input, also `-`]
    file: Option<PathBuf>,
    /// Take a JSON number as the decimal written, not as the nearest double
    #[arg(long)]
    decimal: bool,
    /// Join boundaries that run within T of each other and drop slivers; offsets and Béziers need it
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = tolerance::not_negative)]
    tolerance: Option<f64>,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let options = options::of(args.decimal, args.tolerance);
    let mut input = Input::open(args.file.as_deref())?;
    input.holds_regions = true;
    stream::for_each_record(input, move |record, out| {
        record.answer_region(&options, out).is_ok()
    })
}

/// More operands would bury the result.
const MOST_DASHED: usize = 100;

/// The region filled, over its operands dashed, with its probes.
pub fn picture(record: &Record, options: &Options) -> Result<Picture, RegionError> {
    let query = record.region_query(options.numbers)?;
    let region = query.evaluate(options.tolerance)?;
    let counted = |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let mut picture = Picture::new(format!(
        "{}\n{}, {}",
        title(record).replace('\n', " "),
        counted(region.component_count(), "component"),
        counted(region.hole_count(), "hole"),
    ));
    let leaves: Vec<_> = leaves_of(&query, options.tolerance)
        .take(MOST_DASHED + 1)
        .collect();
    if leaves.len() <= MOST_DASHED {
        for (leaf, number) in leaves.iter().zip(1..) {
            picture.add_dashed_region(format!("operand {number}"), leaf);
        }
    }
    let name = format!(
        "area {:?}, perimeter {:?}",
        region.area(),
        region.perimeter()
    );
    picture.add_region(name, &region);
    for probe in query.probes() {
        let (shape, place) = (Shape::Point(probe.clone()), region.locate(probe.clone()));
        picture.add_shape(
            format!("{shape}: {}", place.map_or("", |x| x.name())),
            &shape,
        );
    }
    Ok(picture)
}
