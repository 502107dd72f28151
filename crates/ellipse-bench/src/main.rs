//! Times the kernel beside other libraries, and checks its fast path against its exact path.

mod batches;
mod calls;
mod input;
mod measure;
mod pair;
mod peers;
mod regions;
mod row;
mod timing;
mod verify;
mod workload;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use ellipse_oracle::Family;

use measure::{Bench, Measure};
use peers::{Peer, Peers};
use row::{LEGEND, Row};
use workload::Workload;

/// Time exact queries, from the numbers to the answer, beside Open CASCADE, lib2geom and CGAL
#[derive(Parser)]
#[command(name = "ellipse-bench", args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    /// Query files, a row for each [default: every family]
    files: Vec<PathBuf>,
    /// Write a JSON object for each row in place of the table
    #[arg(long)]
    json: bool,
    /// Time only the kernel
    #[arg(long)]
    no_peers: bool,
    /// Time these families, separated by commas
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    family: Vec<Family>,
    /// Take only these measurements, separated by commas
    #[arg(long, value_name = "MEASURE", value_delimiter = ',')]
    only: Vec<Measure>,
    /// Pairs of each family
    #[arg(long, value_name = "N", default_value_t = 20_000, value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    count: u32,
    /// The seed of the families
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// About how long each measurement takes; slow ones cover a random part of the pairs
    #[arg(long, value_name = "SECONDS", default_value = "0.3", value_parser = seconds)]
    seconds: Duration,
}

#[derive(clap::Subcommand)]
enum Command {
    Calls(calls::Args),
    Regions(regions::Args),
    Verify(verify::Args),
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|s| (0.001..=3600.0).contains(s));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number from 0.001 to 3600")
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    let result = match &cli.command {
        Some(Command::Calls(args)) => calls::run(args).map(|()| true),
        Some(Command::Regions(args)) => regions::run(args).map(|()| true),
        Some(Command::Verify(args)) => verify::run(args),
        None => benchmark(&cli).map(|()| true),
    };
    match result {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe && cli.command.is_none() => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("ellipse-bench: {error}");
            ExitCode::from(2)
        }
    }
}

impl Cli {
    fn workload(&self, family: Family) -> Workload {
        Workload::of_family(family, self.seed, self.count as usize)
    }

    fn workloads(&self) -> io::Result<Vec<Workload>> {
        let read = |path: &PathBuf| {
            Workload::of_file(path)
                .map_err(|error| io::Error::other(format!("{}: {error}", path.display())))
        };
        let families = if self.files.is_empty() && self.family.is_empty() {
            Family::ALL
        } else {
            &self.family
        };
        let generated = families.iter().map(|&family| Ok(self.workload(family)));
        self.files.iter().map(read).chain(generated).collect()
    }
}

fn benchmark(cli: &Cli) -> io::Result<()> {
    let workloads = cli.workloads()?;
    if cfg!(debug_assertions) {
        eprintln!("note: this is a debug build; use --release for times that mean something");
    }
    let bench = Bench {
        only: cli.only.clone(),
        budget: cli.seconds,
        peers: Peers::unless(cli.no_peers),
    };

    // Every ratio needs this time, so `generic` is measured first: the row of that name if there
    // is one, and otherwise the family.
    let generic = workloads
        .iter()
        .position(|workload| workload.name == "generic");
    let mut generic_row = generic.map(|index| (index, bench.row(&workloads[index])));
    let yardstick = match &generic_row {
        Some((_, row)) => row.occt_ns,
        None => bench
            .time_peer(Peer::Occt, &cli.workload(Family::Generic))
            .map(|mean| mean.ns),
    };

    let width = workloads
        .iter()
        .map(|workload| workload.name.chars().count())
        .max()
        .unwrap_or(0);
    let (mut out, mut notes) = (io::stdout(), Vec::new());
    if !cli.json {
        writeln!(out, "{LEGEND}\n{}", Row::heading(width))?;
    }
    for (index, workload) in workloads.iter().enumerate() {
        let measured = generic_row.take_if(|row| row.0 == index);
        let mut row = measured.map_or_else(|| bench.row(workload), |row| row.1);
        row.set_ratios(yardstick);
        let line = if cli.json {
            serde_json::to_string(&row)?
        } else {
            row.table_line(&workload.name, width)
        };
        writeln!(out, "{line}")?;
        notes.extend(row.notes());
    }
    for note in notes {
        eprintln!("note: {note}");
    }
    Ok(())
}
