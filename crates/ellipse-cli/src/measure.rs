//! `ellipse measure`: what a CAD program asks of one curve.

use std::path::PathBuf;
use std::sync::Arc;

use ellipse_io::shared::Reply;

use crate::exit::{Failure, Outcome};
use crate::input::Input;
use crate::unused::Unused;
use crate::{options, stream, tolerance};

const AFTER_HELP: &str = r#"Each line has a `shape` as for `ellipse query`, and may have:
  "at":[t,…]             the point, tangent and curvature at these parameters
  "tangents_from":[x,y]  where the tangent lines through this point touch
  "cutters":[shape,…]    the hits of these curves in order, and the pieces between them

  echo '{"shape":{"segment":[[0,0],[3,4]]},"at":[0.5]}' | ellipse measure
  {"parameter_range":[0.0,1.0],"length":5.0,"bounding_box":[[0.0,0.0],[3.0,4.0]],"at":[{"point":[1.5,2.0],"tangent":[0.6,0.8],"curvature":0.0}]}

  ellipse drawing part.dxf --shapes | ellipse measure

Exit status: 0 all answered, 1 some line got an "error", 2 bad usage or unreadable file."#;

/// Give each shape's length, box and covariance; evaluate a curve, or cut it at others
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// JSON Lines, each with a `shape` [default: standard input, also `-`]
    file: Option<PathBuf>,
    /// Take a JSON number as the decimal written, not as the nearest double
    #[arg(long)]
    decimal: bool,
    /// Cut at each contact within T, so that a near miss cuts too
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = tolerance::not_negative)]
    tolerance: Option<f64>,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let options = options::of(args.decimal, args.tolerance);
    let input = Input::open(args.file.as_deref())?;
    let (name, unused) = (input.name.clone(), Arc::new(Unused::default()));
    let counts = Arc::clone(&unused);
    let outcome = stream::for_each_record(input, move |record, out| {
        let aside = record.answer_measure(&options, out);
        aside.map(|aside| counts.count(&aside)).is_ok()
    });
    outcome.inspect(|_| unused.warn(&name))
}
