//! `ellipse grade`: how another program does on the families.

use std::ffi::OsString;
use std::fs::{self, OpenOptions};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use ellipse_oracle::{Campaign, Family, Report};
use indicatif::ProgressBar;

use crate::exit::{Failure, Outcome};
use crate::generate::family_parser;
use crate::overwrite::{is_same_file, is_standard_output};
use crate::tolerance;

const AFTER_HELP: &str = r#"COMMAND reads queries from standard input, one a line, and writes a line for each with the same
`id` and its `points`, its `relation` or both. It may answer {"id":…,"unsupported":true} to
a kind of query that it does not take. It is started many times, and need not flush its output.

  ellipse grade --family generic,thin --html report.html -- python3 mine.py

Exit status: 0 nothing failed, 1 something failed or nothing was answered, 2 bad usage, or the
program cannot be started or a report not be written."#;

/// Run a program over the families of hard queries and report where it is wrong
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// Only these families, separated by commas [default: all but straight, natural and solid_natural]
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = family_parser())]
    family: Vec<Family>,
    /// Cases of each family
    #[arg(long, value_name = "N", default_value_t = 200, allow_negative_numbers = true,
          value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    count: u32,
    /// The seed of the cases, as for `generate`
    #[arg(
        long,
        value_name = "S",
        default_value_t = 1,
        allow_negative_numbers = true
    )]
    seed: u64,
    /// A point off by more than this fraction of the largest radius, or of the longer of two segments, is a failure
    #[arg(long, value_name = "T", default_value = "1e-6", allow_negative_numbers = true, value_parser = tolerance::not_negative)]
    tolerance: f64,
    /// How long the program may take to start and answer one query
    #[arg(long, value_name = "SECONDS", default_value = "5", allow_negative_numbers = true, value_parser = timeout)]
    timeout: Duration,
    /// Show failing cases as they were found
    #[arg(long)]
    no_shrink: bool,
    /// Also write the report as JSON; with `-` or no FILE, in place of the table
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-")]
    json: Option<PathBuf>,
    /// Also write the report as a self-contained web page; with `-`, in place of the table
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// The program and its arguments
    #[arg(last = true, required = true)]
    command: Vec<OsString>,
}

fn timeout(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|s| (0.001..=86_400.0).contains(s));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number from 0.001 to 86400")
}

/// Turns a report into the text of a file.
type Format = fn(&Report) -> String;

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let formats: [(_, Format); 2] = [(&args.json, Report::to_json), (&args.html, Report::to_html)];
    let (mut shown, mut files): (Format, _) = (Report::to_string, Vec::new());
    for (path, format) in formats {
        match path {
            Some(path) if path.as_os_str() == "-" || is_standard_output(path) => shown = format,
            Some(path) => files.push((path.as_path(), format)),
            None => {}
        }
    }
    let paths = Vec::from_iter(files.iter().map(|file| file.0));
    let are_both_shown = args.json.is_some() && args.html.is_some() && files.is_empty();
    if are_both_shown || (args.json.is_some() && args.json == args.html) || are_one_file(&paths)? {
        return Err(Failure::Fatal(
            "--json and --html need different files".into(),
        ));
    }
    let report = grade(&args)?;
    for (path, format) in files {
        fs::write(path, format(&report)).map_err(|error| Failure::about(path.display(), error))?;
    }
    let outcome = Outcome::of(report.passed());
    writeln!(io::stdout(), "{}", shown(&report))
        .map_err(|error| Failure::writing(error).after(outcome))?;
    Ok(outcome)
}

/// Refuses a bad path before the long run. An older report stays, and no new file is left.
fn are_one_file(paths: &[&Path]) -> Result<bool, Failure> {
    let new = Vec::from_iter(paths.iter().filter(|path| path.symlink_metadata().is_err()));
    // Opening and closing a named pipe would end its reader.
    let mut ordinary = paths
        .iter()
        .filter(|path| !path.exists() || path.is_file() || path.is_dir());
    let opened = ordinary.try_for_each(|path| {
        let file = OpenOptions::new().append(true).create(true).open(path);
        file.map(drop)
            .map_err(|error| Failure::about(path.display(), error))
    });
    let are_one = matches!(paths, [a, b] if is_same_file(a, b));
    new.iter().for_each(|path| drop(fs::remove_file(path)));
    opened.map(|()| are_one)
}

fn grade(args: &Args) -> Result<Report, Failure> {
    let is_chosen = |family: &Family| match &args.family[..] {
        [] => Family::STANDARD.contains(family),
        named => named.contains(family),
    };
    let campaign = Campaign::new()
        .families(Family::ALL.iter().copied().filter(is_chosen))
        .count(args.count as usize)
        .seed(args.seed)
        .tolerance(args.tolerance)
        .shrinking(!args.no_shrink);
    let program = &args.command[0];
    let mut command = Command::new(program);
    command.args(&args.command[1..]);

    let spinner = ProgressBar::new_spinner().with_message("grading");
    if io::stderr().is_terminal() {
        spinner.enable_steady_tick(Duration::from_millis(100));
    }
    let report = campaign.grade_command(command, args.timeout);
    spinner.finish_and_clear();
    report.map_err(|error| Failure::about(format_args!("cannot run {}", program.display()), error))
}
