//! What a cutting command does with its region: one line of JSON, and perhaps a file.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ellipse_io::shared::region_answer;
use ellipse_io::{write_dxf, write_svg};
use ellipse_region::{Error, Region};

use super::input::{Files, Input};
use crate::exit::{Failure, Outcome, note, warn};
use crate::overwrite::{is_input, is_standard_output};
use crate::progress::Progress;
use crate::save::save;

/// The flags of `outline`, `offset` and `combine`.
#[derive(clap::Args)]
pub struct Job {
    /// Save the result too, as DXF or SVG according to the name
    #[arg(short, long, value_name = "OUT.dxf|OUT.svg")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

impl Job {
    /// Reads the files, makes one region of theirs with `work`, which is given the tolerance, and
    /// puts that out.
    pub fn run(
        &self,
        paths: &[PathBuf],
        doing: &str,
        work: impl FnOnce(&[Region], f64) -> Result<Region, Error>,
    ) -> Result<Outcome, Failure> {
        if let Some(path) = &self.output {
            check_output(path, &["dxf", "svg"], paths)?;
        }
        let files = self.input.read(paths)?;
        let outlines = files.outlines()?;
        let region = Progress::during(doing.into(), || work(&outlines.regions, files.tolerance));
        let region = region.map_err(|error| Failure::about(files.name(), error))?;

        let answer = region_answer(&region).map_err(|error| Failure::about(files.name(), error))?;
        if let Some(path) = &self.output {
            write_file(path, &region, &files)?;
        }
        writeln!(
            io::stdout(),
            r#"{},"tolerance":{:?},"greatest_move":{:?},"open_ends":{}}}"#,
            answer.trim_end_matches('}'),
            files.tolerance,
            outlines.greatest_move,
            outlines.open_ends,
        )
        .map_err(Failure::writing)?;
        Ok(Outcome::Success)
    }
}

fn is_named(path: &Path, extension: &str) -> bool {
    (path.extension()).is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

/// Refuses, before any work, a file of another kind and one that is in use.
pub fn check_output(path: &Path, extensions: &[&str], inputs: &[PathBuf]) -> Result<(), Failure> {
    let cause = if !extensions.iter().any(|extension| is_named(path, extension)) {
        format!(
            "the name of the output must end in .{}",
            extensions.join(" or .")
        )
    } else if inputs.iter().any(|input| is_input(path, Some(input))) {
        "the result would overwrite its own input".into()
    } else if is_standard_output(path) {
        "standard output goes to this file too".into()
    } else {
        return Ok(());
    };
    Err(Failure::about(path.display(), cause))
}

fn write_file(path: &Path, region: &Region, files: &Files) -> Result<(), Failure> {
    let (name, page, mut bytes) = (path.display().to_string(), files.page, Vec::new());
    let written = match is_named(path, "dxf") {
        true => write_dxf(region, &page, &mut bytes),
        false => write_svg(region, &page, &mut bytes).map(|()| page),
    };
    let written = written.map_err(|error| Failure::about(&name, error))?;
    save(path, &bytes)?;
    if let Some(unit) = page
        .mm_per_unit()
        .filter(|&unit| Some(unit) != written.mm_per_unit())
    {
        note(
            &name,
            format_args!("written in millimetres: DXF has no unit of {unit} mm"),
        );
    }
    if region.is_empty() {
        warn(&name, "the region is empty, so the file holds no curve");
    }
    Ok(())
}
