//! `ellipse combine`: a Boolean operation on the regions of several drawings.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ellipse_region::{Operation, Region};

use super::output::Job;
use crate::exit::{Failure, Outcome};

/// Unite, intersect or subtract the outlines of DXF and SVG files
#[derive(clap::Args)]
#[command(after_help = concat!("Example:\n  ellipse combine difference plate.dxf holes.svg -o cut.dxf\n\n", include_str!("help.txt")))]
pub struct Args {
    /// `difference` takes the others from the first; `xor` keeps what lies in an odd number
    #[arg(value_parser = operations())]
    operation: Operation,
    /// DXF or SVG files, which are brought to the unit and y axis of the first; `-` is standard
    /// input
    #[arg(required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    job: Job,
}

fn operations() -> impl TypedValueParser<Value = Operation> {
    PossibleValuesParser::new(Operation::ALL.iter().map(|each| each.name())).try_map(|name| {
        let known = Operation::ALL
            .iter()
            .copied()
            .find(|each| each.name() == name);
        known.ok_or("not an operation")
    })
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    args.job
        .run(&args.files, "combining", |regions, tolerance| {
            Region::combine_within(args.operation, regions, tolerance)
        })
}
