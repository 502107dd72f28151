//! `ellipse outline`: the region that the curves of a drawing enclose.

use std::path::PathBuf;

use super::output::Job;
use crate::exit::{Failure, Outcome};

/// Join the curves of a DXF or SVG file into closed outlines, and measure or save them
#[derive(clap::Args)]
#[command(after_help = concat!("Example:\n  ellipse outline part.dxf -o clean.dxf\n\n", include_str!("help.txt")))]
pub struct Args {
    /// A DXF or SVG file; `-` is standard input
    file: PathBuf,
    #[command(flatten)]
    job: Job,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    (args.job).run(&[args.file], "filling", |regions, _| Ok(regions[0].clone()))
}
