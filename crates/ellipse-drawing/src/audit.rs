//! What would spoil a cut.

use std::collections::HashMap;

use ellipse_region::{Duplicate, OpenEnd, Outline};

use crate::crossings::{self, Crossing};
use crate::drawing::Drawing;
use crate::error::DrawingError;
use crate::place::vector::distance;

/// The open ends, duplicates and crossings of a drawing. They name curves by their indices in
/// [`Audit::drawing`].
#[derive(Clone, Debug)]
pub struct Audit {
    drawing: Drawing,
    chains: Outline,
    open_ends: Vec<OpenEnd>,
    crossings: Vec<Crossing>,
}

impl Drawing {
    /// Finds what would spoil a cut. Ends within `tolerance` of each other are a sound joint, and
    /// curves that only touch do not cross.
    ///
    /// ```
    /// use ellipse_drawing::Drawing;
    ///
    /// let bow = Drawing::read(br#"<svg><polygon points="0,0 4,2 4,0 0,2"/></svg>"#)?;
    /// let audit = bow.audit(bow.default_tolerance())?;
    /// assert_eq!((audit.outline_count(), audit.crossings()[0].point()), (1, [2.0, 1.0]));
    /// # Ok::<(), ellipse_drawing::DrawingError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Drawing::outline`].
    pub fn audit(&self, tolerance: f64) -> Result<Audit, DrawingError> {
        let (drawing, curves, chains) = self.chained(tolerance)?;
        Ok(Audit {
            crossings: crossings::find(drawing.curves(), &curves, &chains, tolerance)?,
            open_ends: open_ends(&chains, tolerance),
            drawing,
            chains,
        })
    }
}

/// A curve that stands alone and is drawn twice from end to end is only a duplicate.
fn open_ends(chains: &Outline, tolerance: f64) -> Vec<OpenEnd> {
    let mut stretches = HashMap::<_, Vec<_>>::new();
    for duplicate in chains.duplicates() {
        for curve in duplicate.curves() {
            stretches.entry(curve).or_default().push(duplicate.ends());
        }
    }
    let is_duplicate = |ends: &[OpenEnd]| {
        let is_end = |point| (ends.iter()).any(|end| distance(end.point(), point) <= tolerance);
        let mut own = stretches.get(&ends[0].curve()).into_iter().flatten();
        ends.len() == 2 && own.any(|stretch| stretch.iter().all(|&point| is_end(point)))
    };
    let by_curve = chains.open_ends().chunk_by(|a, b| a.curve() == b.curve());
    (by_curve
        .filter(|ends| !is_duplicate(ends))
        .flatten()
        .cloned())
    .collect()
}

impl Audit {
    /// The drawing with its splines fitted and without construction lines.
    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    /// One for each end that nothing joins.
    pub fn open_ends(&self) -> &[OpenEnd] {
        &self.open_ends
    }

    /// One for each stretch that two curves share.
    pub fn duplicates(&self) -> &[Duplicate] {
        self.chains.duplicates()
    }

    /// One for each place, by x and then y.
    pub fn crossings(&self) -> &[Crossing] {
        &self.crossings
    }

    /// The loops and the open chains. A chain between two joints has no open end.
    pub fn chains(&self) -> &Outline {
        &self.chains
    }

    /// How many closed outlines there are.
    pub fn outline_count(&self) -> usize {
        self.chains.loops().len()
    }

    /// Whether there is no open end, duplicate or crossing.
    pub fn is_sound(&self) -> bool {
        self.open_ends().is_empty() && self.duplicates().is_empty() && self.crossings.is_empty()
    }
}
