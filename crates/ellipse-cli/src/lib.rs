//! The ellipse command: exact answers about ellipses, arcs, lines and ellipsoids.
//!
//! Each subcommand is a module with its `Args` and a `run` function.

mod check;
mod compare;
mod completions;
mod curve;
mod cut;
mod drawing;
mod exit;
mod generate;
mod grade;
mod input;
mod marks;
mod measure;
mod options;
mod overwrite;
mod panel;
mod plot;
mod progress;
mod query;
mod region;
mod save;
mod selection;
mod stream;
mod tolerance;
mod unused;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Exact answers about ellipses, arcs, lines and ellipsoids.
#[derive(Parser)]
#[command(name = "ellipse", bin_name = "ellipse", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Query(query::Args),
    Region(region::Args),
    Measure(measure::Args),
    Check(check::Args),
    Generate(generate::Args),
    Grade(grade::Args),
    Drawing(drawing::Args),
    Plot(plot::Args),
    Audit(cut::audit::Args),
    Outline(cut::outline::Args),
    Offset(cut::offset::Args),
    Combine(cut::combine::Args),
    Completions(completions::Args),
}

/// Runs the command on these arguments, the first of which is its name.
#[doc(hidden)]
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    exit::status(run(Cli::parse_from(arguments).command))
}

fn run(command: Command) -> Result<exit::Outcome, exit::Failure> {
    match command {
        Command::Query(args) => query::run(args),
        Command::Region(args) => region::run(args),
        Command::Measure(args) => measure::run(args),
        Command::Check(args) => check::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Grade(args) => grade::run(args),
        Command::Drawing(args) => drawing::run(args),
        Command::Plot(args) => plot::run(args),
        Command::Audit(args) => cut::audit::run(args),
        Command::Outline(args) => cut::outline::run(args),
        Command::Offset(args) => cut::offset::run(args),
        Command::Combine(args) => cut::combine::run(args),
        Command::Completions(args) => completions::run(args),
    }
}
