//! `ellipse audit`: what would spoil a cut.

use std::io::{self, Write};
use std::path::PathBuf;

use ellipse_io::{Audit, Mark, write_plot};
use serde::Serialize;

use super::findings::{self, counted};
use super::input::Input;
use super::output::check_output;
use crate::exit::{Failure, Outcome, printable, warn};
use crate::plot::picture_of;
use crate::progress::Progress;
use crate::save::save;
use crate::selection::notes;

/// List the open ends, duplicates and crossings of a DXF or SVG file
#[derive(clap::Args)]
#[command(after_help = "Example:
  ellipse audit part.dxf -o findings.svg

Exit status: 0 sound, 1 something was found, 2 bad usage or a file that cannot be read or written.")]
pub struct Args {
    /// A DXF or SVG file; `-` is standard input
    file: PathBuf,
    /// Print one JSON object with the lists `open_ends`, `duplicates` and `crossings`
    #[arg(long)]
    json: bool,
    /// Draw the findings on the part
    #[arg(short, long, value_name = "OUT.svg")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let paths = [args.file];
    if let Some(path) = &args.output {
        check_output(path, &["svg"], &paths)?;
    }
    let files = args.input.read(&paths)?;
    let ((name, drawing), tolerance) = (&files.drawings[0], files.tolerance);
    let audit = Progress::during(format!("checking {name}"), || drawing.audit(tolerance));
    let audit = audit.map_err(|error| Failure::about(name, error))?;
    let summary = summary(&audit, tolerance);
    match &args.output {
        Some(path) => save(path, &picture(name, &audit, &summary))?,
        None => notes(audit.drawing(), None).for_each(|line| warn(name, line)),
    }
    if let Some((kind, count)) = findings::specks(audit.chains()) {
        warn(name, format_args!("skipped {count} {kind}"));
    }
    if audit.drawing().curves().is_empty() {
        warn(name, "there is no curve to cut");
    }
    if let [first, ..] = audit.chains().open_chains()
        && audit.is_sound()
    {
        let chains = counted(audit.chains().open_chains().len(), "chain");
        let example = audit.drawing().curves()[first[0]].name();
        warn(
            name,
            format_args!("no closed outline holds {chains} between joints, such as {example}"),
        );
    }
    let text = match args.json {
        true => json(&audit, tolerance),
        false => words(&audit, format!("{name}: {summary}")),
    };
    let outcome = Outcome::of(audit.is_sound());
    writeln!(io::stdout(), "{text}").map_err(|error| Failure::writing(error).after(outcome))?;
    Ok(outcome)
}

fn summary(audit: &Audit, tolerance: f64) -> String {
    let outlines = counted(audit.outline_count(), "closed outline");
    let found = match audit.is_sound() {
        true => "nothing wrong".into(),
        false => [
            counted(audit.open_ends().len(), "open end"),
            counted(audit.duplicates().len(), "duplicate"),
            counted(audit.crossings().len(), "crossing"),
        ]
        .join(", "),
    };
    format!("{outlines}; {found} at tolerance {tolerance:?}")
}

fn words(audit: &Audit, last_line: String) -> String {
    let drawing = audit.drawing();
    let lines = (audit
        .open_ends()
        .iter()
        .map(|end| findings::open_end(drawing, end)))
    .chain(
        audit
            .duplicates()
            .iter()
            .map(|each| findings::duplicate(drawing, each)),
    )
    .chain(
        audit
            .crossings()
            .iter()
            .map(|each| findings::crossing(drawing, each)),
    )
    .chain([last_line]);
    Vec::from_iter(lines.map(printable)).join("\n")
}

#[derive(Serialize)]
struct Report<'a> {
    open_ends: Vec<Entry<'a>>,
    duplicates: Vec<Entry<'a>>,
    crossings: Vec<Entry<'a>>,
    outlines: usize,
    tolerance: f64,
}

#[derive(Serialize)]
struct Entry<'a> {
    x: f64,
    y: f64,
    curves: Vec<String>,
    layers: Vec<Option<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    gap: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    nearest: Option<Box<Self>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ends: Option<[[f64; 2]; 2]>,
}

fn json(audit: &Audit, tolerance: f64) -> String {
    let entry = |[x, y]: [f64; 2], indices: &[usize]| {
        let curves = indices.iter().map(|&i| &audit.drawing().curves()[i]);
        Entry {
            x: x + 0.0,
            y: y + 0.0,
            curves: curves
                .clone()
                .map(|curve| curve.name().to_string())
                .collect(),
            layers: curves.map(|curve| curve.layer()).collect(),
            gap: None,
            nearest: None,
            ends: None,
        }
    };
    let open_ends = audit.open_ends().iter().map(|end| Entry {
        gap: end.gap(),
        nearest: (end.nearest()).map(|(curve, point)| Box::new(entry(point, &[curve]))),
        ..entry(end.point(), &[end.curve()])
    });
    let duplicates = audit.duplicates().iter().map(|duplicate| Entry {
        ends: Some(duplicate.ends()),
        ..entry(duplicate.middle(), &duplicate.curves())
    });
    let crossings = audit.crossings().iter();
    let report = Report {
        open_ends: open_ends.collect(),
        duplicates: duplicates.collect(),
        crossings: crossings
            .map(|each| entry(each.point(), each.curves()))
            .collect(),
        outlines: audit.outline_count(),
        tolerance,
    };
    serde_json::to_string(&report).expect("every key is a string")
}

fn picture(name: &str, audit: &Audit, summary: &str) -> Vec<u8> {
    let mut picture = picture_of(name, audit.drawing(), Some(summary.into()));
    for end in audit.open_ends() {
        picture.add_mark(end.point(), Mark::OpenEnd);
    }
    for duplicate in audit.duplicates() {
        let [from, to] = duplicate.ends();
        for point in [from, duplicate.middle(), to] {
            picture.add_mark(point, Mark::Coincident);
        }
    }
    for crossing in audit.crossings() {
        picture.add_mark(crossing.point(), Mark::Crossing);
    }
    let mut bytes = Vec::new();
    write_plot(&[picture], &mut bytes).expect("a vector takes every byte");
    bytes
}
