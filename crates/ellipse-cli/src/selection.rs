//! The flags that say what to take from a DXF or SVG file, and the notes on what was not taken.

use std::collections::BTreeSet;

use ellipse_io::{Drawing, DrawingError, ReadOptions};

use crate::exit::{Failure, warn};
use crate::progress::Progress;

/// A message lists no more layers than this.
const LISTED_LAYERS: usize = 30;

#[derive(clap::Args)]
pub struct Selection {
    /// Take only this layer of the drawing; may be given several times
    #[arg(long = "layer", value_name = "NAME")]
    layers: Vec<String>,
    /// Take the boundaries of DXF hatches too
    #[arg(long, alias = "hatch")]
    hatches: bool,
}

impl Selection {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        (options.layers, options.hatches) = (self.layers.clone(), self.hatches);
        options
    }

    /// Refuses a layer that none of the named files has, and warns of a file that has none.
    pub fn check_layers<'a>(
        &self,
        files: impl IntoIterator<Item = (&'a str, &'a Drawing)> + Clone,
    ) -> Result<(), Failure> {
        let all = (files.clone().into_iter()).flat_map(|(_, drawing)| drawing.layers());
        let all: BTreeSet<_> = all.collect();
        for wanted in &self.layers {
            if !(files.clone().into_iter()).any(|(_, drawing)| drawing.has_layer(wanted)) {
                let listed = Vec::from_iter(all.iter().take(LISTED_LAYERS));
                let names = Vec::from_iter(files.into_iter().map(|(name, _)| name));
                let cause =
                    format!("no curve is on the layer {wanted:?}; the layers are {listed:?}");
                return Err(Failure::about(names.join(", "), cause));
            }
        }
        for (name, drawing) in files.into_iter().filter(|_| !self.layers.is_empty()) {
            if !self.layers.iter().any(|wanted| drawing.has_layer(wanted)) {
                warn(name, "none of its layers is selected");
            }
        }
        Ok(())
    }
}

/// How `drawing` and `plot` read: hidden curves are kept, and splines are fitted on request.
#[derive(clap::Args)]
pub struct Reading {
    /// Take Béziers and splines as circular arcs within this distance of them
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = crate::tolerance::positive)]
    fit: Option<f64>,
    #[command(flatten)]
    pub selection: Selection,
}

impl Reading {
    pub fn read(&self, bytes: &[u8]) -> Result<Drawing, DrawingError> {
        let mut options = self.selection.options();
        options.hidden = true;
        let drawing = Drawing::read_with(bytes, &options)?;
        match self.fit {
            Some(tolerance) => Progress::during("fitting arcs".into(), || drawing.fit(tolerance)),
            None => Ok(drawing),
        }
    }

    pub fn is_used(&self) -> bool {
        self.fit.is_some() || self.selection.hatches || !self.selection.layers.is_empty()
    }
}

/// A line for what was skipped, with `also`, and one for what is hidden but was kept; neither if
/// there is nothing to say.
pub fn notes(drawing: &Drawing, also: Option<(&str, usize)>) -> impl Iterator<Item = String> {
    let skipped = counted("skipped", drawing.skipped().chain(also));
    let hidden = counted("kept what the file hides:", drawing.hidden());
    skipped.into_iter().chain(hidden)
}

fn counted<'a>(verb: &str, kinds: impl Iterator<Item = (&'a str, usize)>) -> Option<String> {
    let counts = Vec::from_iter(kinds.map(|(kind, count)| format!("{count} {kind}")));
    (!counts.is_empty()).then(|| format!("{verb} {}", counts.join(", ")))
}
