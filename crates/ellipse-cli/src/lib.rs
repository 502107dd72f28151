//! The ellipse command: exact answers about ellipses, arcs, lines and ellipsoids.
//!
//! Each subcommand is a module with its `Args` and a `run` function.

mod check;
mod completions;
mod curve;
mod drawing;
mod exit;
mod generate;
mod grade;
mod input;
mod overwrite;
mod plot;
mod progress;
mod query;
mod region;
mod selection;
mod stream;
mod tolerance;
mod unused;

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
    Check(check::Args),
    Generate(generate::Args),
    Grade(grade::Args),
    Drawing(drawing::Args),
    Plot(plot::Args),
    Completions(completions::Args),
}

/// Runs the command on the arguments of this process.
#[doc(hidden)]
pub fn main() -> ExitCode {
    exit::status(run(Cli::parse().command))
}

fn run(command: Command) -> Result<exit::Outcome, exit::Failure> {
    match command {
        Command::Query(args) => query::run(args),
        Command::Region(args) => region::run(args),
        Command::Check(args) => check::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Grade(args) => grade::run(args),
        Command::Drawing(args) => drawing::run(args),
        Command::Plot(args) => plot::run(args),
        Command::Completions(args) => completions::run(args),
    }
}
