//! From the files of a cutting command to their regions.

use std::path::{Path, PathBuf};

use ellipse_io::{Drawing, DrawnOutline, Page};
use ellipse_region::Region;

use super::findings::{counted, open_end, specks};
use crate::exit::{Failure, note, warn};
use crate::input::read_whole;
use crate::progress::Progress;
use crate::selection::{Selection, notes};

/// The warnings name no more open ends than this.
const NAMED_ENDS: usize = 20;

#[derive(clap::Args)]
pub struct Input {
    /// Join ends and fit splines within this distance, in the file's units [default: from the
    /// drawing's size]
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = crate::tolerance::not_negative)]
    tolerance: Option<f64>,
    #[command(flatten)]
    selection: Selection,
}

/// Drawings on the page of the first, each with what messages call it.
pub struct Files {
    pub drawings: Vec<(String, Drawing)>,
    pub page: Page,
    pub tolerance: f64,
    is_default: bool,
}

/// The regions of some [`Files`].
pub struct Outlines {
    pub regions: Vec<Region>,
    pub greatest_move: f64,
    pub open_ends: usize,
}

impl Input {
    pub fn read(&self, paths: &[PathBuf]) -> Result<Files, Failure> {
        if paths.iter().filter(|path| *path == Path::new("-")).count() > 1 {
            return Err(Failure::about("standard input", "it can be read only once"));
        }
        let mut options = self.selection.options();
        let mut drawings = Vec::new();
        for path in paths {
            let (name, bytes) = read_whole(path)?;
            let read = || Drawing::read_with(&bytes, &options);
            let drawing = Progress::during(format!("reading {name}"), read);
            let drawing = drawing.map_err(|error| Failure::about(&name, error))?;
            options.page.get_or_insert(drawing.page());
            drawings.push((name, drawing));
        }
        let named = drawings.iter().map(|(name, drawing)| (&**name, drawing));
        self.selection.check_layers(named.clone())?;
        let has_unit = |(_, drawing): &(&str, &Drawing)| drawing.page().mm_per_unit().is_some();
        if named.clone().any(|file| has_unit(&file)) {
            for (name, _) in named.clone().filter(|file| !has_unit(file)) {
                warn(
                    name,
                    "its unit is unknown, so it and the other files may differ in scale",
                );
            }
        }
        let defaults = named.map(|(_, drawing)| drawing.default_tolerance());
        Ok(Files {
            tolerance: self
                .tolerance
                .unwrap_or_else(|| defaults.fold(0.0, f64::max)),
            is_default: self.tolerance.is_none(),
            page: options.page.unwrap_or_default(),
            drawings,
        })
    }
}

impl Files {
    /// What messages call the result.
    pub fn name(&self) -> String {
        Vec::from_iter(self.drawings.iter().map(|(name, _)| &**name)).join(", ")
    }

    /// Joins each file's curves, and says what that changed and what it left out.
    pub fn outlines(&self) -> Result<Outlines, Failure> {
        let tolerance = self.tolerance;
        if self.is_default {
            let origin = "from the drawing's size; --tolerance sets another";
            note(
                &self.name(),
                format_args!("tolerance {tolerance:?} ({origin})"),
            );
        }
        let (mut regions, mut greatest_move, mut open_ends) = (Vec::new(), 0.0, 0);
        for (name, drawing) in &self.drawings {
            let join = || drawing.outline(tolerance);
            let outline = Progress::during(format!("joining the curves of {name}"), join);
            let outline = outline.map_err(|error| Failure::about(name, error))?;
            report(name, &outline, tolerance);
            greatest_move = outline.greatest_move().max(greatest_move);
            open_ends += outline.open_ends().len();
            regions.push(outline.into_region());
        }
        Ok(Outlines {
            regions,
            greatest_move,
            open_ends,
        })
    }
}

fn report(name: &str, outline: &DrawnOutline, tolerance: f64) {
    let (drawing, chains) = (outline.drawing(), outline.chains());
    notes(drawing, specks(chains)).for_each(|line| warn(name, line));
    // Smaller moves are the rounding of sines and cosines; the answer has the figure all the same.
    let moved = outline.greatest_move();
    if moved > 1e-6 * tolerance {
        note(
            name,
            format_args!("closed gaps; the greatest move is {moved:.3e}"),
        );
    }
    if let duplicates @ 1.. = chains.duplicates().len() {
        note(
            name,
            format_args!("dropped {}", counted(duplicates, "duplicate")),
        );
    }
    let open = outline.open_ends();
    if let left_out @ 1.. = chains.open_chains().iter().map(Vec::len).sum() {
        let curves = counted(left_out, "curve");
        warn(
            name,
            format_args!("left out {curves} that no closed outline holds"),
        );
    }
    for end in open.iter().take(NAMED_ENDS) {
        warn(name, open_end(drawing, end));
    }
    if let more @ 1.. = open.len().saturating_sub(NAMED_ENDS) {
        warn(
            name,
            format_args!("and {more} more; `ellipse audit` lists every open end"),
        );
    }
    if chains.loops().is_empty() {
        warn(name, "there is no closed outline");
    }
}
