//! What would spoil a cut.

use ellipse_region::{Duplicate, OpenEnd, Outline};

use crate::crossings::{self, Crossing};
use crate::drawing::Drawing;
use crate::error::DrawingError;

/// The open ends, duplicates and crossings of a drawing. They name curves by their indices in
/// [`Audit::drawing`].
#[derive(Clone, Debug)]
pub struct Audit {
    drawing: Drawing,
    chains: Outline,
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
    /// assert_eq!((audit.outlines(), audit.crossings()[0].point()), (1, [2.0, 1.0]));
    /// # Ok::<(), ellipse_drawing::DrawingError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Drawing::outline`].
    pub fn audit(&self, tolerance: f64) -> Result<Audit, DrawingError> {
        let (drawing, curves, chains) = self.chained(tolerance)?;
        Ok(Audit {
            crossings: crossings::find(drawing.curves(), &curves, &chains, tolerance)?,
            drawing,
            chains,
        })
    }
}

impl Audit {
    /// The drawing with its splines fitted and without construction lines.
    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    /// One for each end that nothing joins.
    pub fn open_ends(&self) -> &[OpenEnd] {
        self.chains.open_ends()
    }

    /// One for each stretch that two curves share.
    pub fn duplicates(&self) -> &[Duplicate] {
        self.chains.duplicates()
    }

    /// One for each place, by x and then y.
    pub fn crossings(&self) -> &[Crossing] {
        &self.crossings
    }

    /// How many closed outlines there are.
    pub fn outlines(&self) -> usize {
        self.chains.loops().len()
    }

    /// Whether there is no open end, duplicate or crossing.
    pub fn is_sound(&self) -> bool {
        self.open_ends().is_empty() && self.duplicates().is_empty() && self.crossings.is_empty()
    }
}
