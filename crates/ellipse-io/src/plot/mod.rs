//! Pictures of shapes and where they meet, as SVG.

mod camera;
mod marks;
mod outline;
mod page;
mod region;

use ellipse_region::Region;
use outline::Outline;
pub use page::{write_animation, write_plot};
use region::Patch;

use crate::Shape;

/// Shapes and marked points that share one coordinate system.
///
/// ```
/// use ellipse_io::{Mark, Picture, write_plot};
///
/// let mut picture = Picture::new("a circle and a tangent");
/// picture.add_shape("circle", &r#"{"center":[0,0],"radius":1}"#.parse()?);
/// picture.add_shape("tangent", &r#"{"line":[[0,1],[1,1]]}"#.parse()?);
/// picture.add_mark([0.0, 1.0], Mark::of_multiplicity(2));
/// let mut svg = Vec::new();
/// write_plot(&[picture], &mut svg)?;
/// assert!(String::from_utf8(svg)?.contains("tangency"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Picture {
    caption: String,
    y_down: bool,
    outlines: Vec<(String, Outline)>,
    patches: Vec<Patch>,
    marks: Vec<([f64; 2], Mark)>,
}

impl Picture {
    /// An empty picture with y upwards. Each line of `caption` is a line above it.
    pub fn new(caption: impl Into<String>) -> Self {
        Self {
            caption: caption.into(),
            y_down: false,
            outlines: Vec::new(),
            patches: Vec::new(),
            marks: Vec::new(),
        }
    }

    /// The same picture under another caption.
    #[must_use]
    pub fn with_caption(self, caption: impl Into<String>) -> Self {
        let caption = caption.into();
        Self { caption, ..self }
    }

    /// Chooses whether y grows downwards, as it does in an SVG drawing.
    #[must_use]
    pub fn with_y_down(self, y_down: bool) -> Self {
        Self { y_down, ..self }
    }

    /// Adds a shape, whose name becomes its tooltip; one in space is seen from above. Returns
    /// `false`, and adds nothing, if the shape cannot be drawn within the range of doubles.
    pub fn add_shape(&mut self, name: impl Into<String>, shape: &Shape) -> bool {
        let outline = Outline::of(shape);
        let named = outline.map(|outline| (name.into(), outline));
        self.outlines.extend(named);
        outline.is_some()
    }

    /// Adds a filled region beneath the shapes. Returns `false`, and adds nothing, if it is empty or
    /// reaches beyond the range of doubles.
    pub fn add_region(&mut self, name: impl Into<String>, region: &Region) -> bool {
        self.add_patch(name.into(), region, true)
    }

    /// As [`Self::add_region`], with a dashed outline and no fill.
    pub fn add_dashed_region(&mut self, name: impl Into<String>, region: &Region) -> bool {
        self.add_patch(name.into(), region, false)
    }

    fn add_patch(&mut self, name: String, region: &Region, is_filled: bool) -> bool {
        let corners =
            (region.bounding_box()).filter(|x| x.as_flattened().iter().all(|x| x.is_finite()));
        self.patches.extend(corners.map(|corners| Patch {
            name,
            region: region.clone(),
            corners,
            is_filled,
        }));
        corners.is_some()
    }

    /// Marks a point, unless it is not finite.
    pub fn add_mark(&mut self, point: [f64; 2], mark: Mark) {
        if point.iter().all(|x| x.is_finite()) {
            self.marks.push((point, mark));
        }
    }
}

/// What happens at a marked point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mark {
    /// The curves meet at an angle.
    Crossing,
    /// The curves touch without crossing.
    Touch,
    /// The curves are tangent and also cross.
    TangentCrossing,
    /// The curves run together; a shared piece is marked at its ends.
    Coincident,
    /// One curve ends on another.
    Joint,
    /// A curve ends, and no other carries on.
    OpenEnd,
}

impl Mark {
    /// The mark for a common point of this multiplicity.
    pub fn of_multiplicity(multiplicity: u8) -> Self {
        match multiplicity {
            1 => Self::Crossing,
            _ if multiplicity.is_multiple_of(2) => Self::Touch,
            _ => Self::TangentCrossing,
        }
    }
}
