//! `ellipse offset`: the region of a drawing, grown or shrunk.

use std::path::PathBuf;

use super::output::Job;
use crate::exit::{Failure, Outcome};

/// Grow or shrink the outlines of a DXF or SVG file, as for a kerf or a tool's radius
#[derive(clap::Args)]
#[command(after_help = concat!("Example:\n  ellipse offset part.svg --by 0.1 -o kerf.dxf\n\n", include_str!("help.txt")))]
pub struct Args {
    /// A DXF or SVG file; `-` is standard input
    file: PathBuf,
    /// How far, in the file's units: outwards, or inwards if negative
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = crate::tolerance::any)]
    by: f64,
    /// The shape of the corners that the offset goes round
    #[arg(long, value_enum, default_value = "round")]
    join: Join,
    #[command(flatten)]
    job: Job,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Join {
    Round,
    #[value(alias = "mitre")]
    Miter,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let join = match args.join {
        Join::Round => ellipse_region::Join::Round,
        Join::Miter => ellipse_region::Join::Miter,
    };
    args.job
        .run(&[args.file], "offsetting", |regions, tolerance| {
            regions[0].offset_with(args.by, join, tolerance)
        })
}
