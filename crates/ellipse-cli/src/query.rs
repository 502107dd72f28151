//! `ellipse query`: an answer for each query.

use std::path::PathBuf;
use std::sync::Arc;

use ellipse_io::shared::Reply;
use ellipse_io::{MAX_DIGITS, Options, Record};

use crate::exit::{Failure, Outcome};
use crate::input::Input;
use crate::unused::Unused;
use crate::{curve, options, stream, tolerance};

/// Say how pairs of shapes lie and where they meet: one JSON answer for each query, in order
#[derive(clap::Args)]
#[command(after_help = include_str!("query_help.txt"))]
pub struct Args {
    /// Queries as JSON Lines, pretty-printed objects or an array [default: standard input, also `-`]
    file: Option<PathBuf>,
    /// Take a JSON number as the decimal written, not as the nearest double
    #[arg(long)]
    decimal: bool,
    /// Skip every floating-point filter; the answers are the same, only slower
    #[arg(long)]
    exact: bool,
    /// Add the branch, the deciding stage, and each coordinate's polynomial and isolating interval
    #[arg(long)]
    explain: bool,
    /// Add each coordinate as a string of N correct significant digits (1 to 2000)
    #[arg(long, value_name = "N", allow_negative_numbers = true,
          value_parser = clap::value_parser!(u16).range(1..=MAX_DIGITS as i64))]
    digits: Option<u16>,
    /// For a planar curve with a curve or a point, add a contact for each stretch along which they stay within T
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = tolerance::not_negative)]
    tolerance: Option<f64>,
    /// Add the least distance, to within one last place, and a point of each shape that far apart
    #[arg(long)]
    distance: bool,
    /// For two ellipses, add the area they share, within 1e-12 of the smaller one's area
    #[arg(long)]
    area: bool,
    /// For two ellipsoids, add the topology, the tangent points, and the curves to within T
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = tolerance::positive)]
    curve: Option<f64>,
    /// Also save the curves to this file, as Wavefront OBJ polylines
    #[arg(long, value_name = "OUT.obj", requires = "curve")]
    obj: Option<PathBuf>,
}

impl Args {
    fn options(&self) -> Options {
        let mut options = options::of(self.decimal, self.tolerance);
        options.exact = self.exact;
        options.explain = self.explain;
        options.digits = self.digits;
        options.distance = self.distance;
        options.area = self.area;
        options.curve = self.curve;
        options
    }
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let (options, input) = (args.options(), Input::open(args.file.as_deref())?);
    let (name, unused) = (input.name.clone(), Arc::new(Unused::default()));
    let counts = Arc::clone(&unused);
    let answer = move |record: &Record, out: &mut Vec<u8>| {
        let aside = record.answer_with_aside(&options, out).ok();
        aside.inspect(|aside| counts.count(aside))
    };
    let outcome = match args.curve {
        Some(_) => curve::run(input, args.file.as_deref(), answer, args.obj.as_deref()),
        None => stream::for_each_record(input, move |record, out| answer(record, out).is_some()),
    };
    outcome.inspect(|_| unused.warn(&name))
}
