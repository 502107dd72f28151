//! The named curves of a drawing.

use std::fmt::{self, Display};
use std::sync::{Arc, OnceLock};

use ellipse_kernel::Curve;
use ellipse_shape::Shape;
use ellipse_shape::json::Object;

use crate::name::Name;
use crate::place::figure;

/// One curve of a [`Drawing`](crate::Drawing). It displays as a line of `ellipse drawing --shapes`.
#[derive(Clone, Debug)]
pub struct DrawnCurve {
    pub(crate) source: Source,
    /// In the form of the file, where that can be kept.
    pub(crate) given: Shape,
    centered: OnceLock<Option<Box<Shape>>>,
}

/// Where in the file a curve comes from.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub name: Name,
    pub layer: Option<Arc<str>>,
}

impl Source {
    pub fn with(self, given: Shape) -> DrawnCurve {
        DrawnCurve {
            source: self,
            given,
            centered: OnceLock::new(),
        }
    }

    /// The curves that stand for a spline, numbered if there are several.
    pub fn with_each(&self, shapes: Vec<Shape>) -> impl Iterator<Item = DrawnCurve> {
        let several = shapes.len() > 1;
        (1..).zip(shapes).map(move |(number, shape)| {
            let mut source = self.clone();
            source.name.arc = several.then_some(number);
            source.with(shape)
        })
    }
}

impl DrawnCurve {
    /// A name that no other curve of the drawing has: the handles or ids of the inserts that place
    /// it and then its own, as in `2F/A1[3]`, the third piece of polyline `A1` in insert `2F`.
    pub fn name(&self) -> impl Display {
        &self.source.name
    }

    /// Its layer. In SVG that is an Inkscape layer, or a named group at the top of the file.
    pub fn layer(&self) -> Option<&str> {
        self.source.layer.as_deref()
    }

    /// An ellipse or an arc, in a form with a centre, or a segment, ray or line. It is exactly the
    /// curve of [`DrawnCurve::curve`].
    pub fn shape(&self) -> &Shape {
        let centered = || figure::with_center(&self.given).map(Box::new);
        let centered = self.centered.get_or_init(centered);
        centered.as_deref().unwrap_or(&self.given)
    }

    /// The kernel's curve.
    pub fn curve(&self) -> Curve {
        figure::build(&self.given)
    }
}

impl Display for DrawnCurve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut json = Vec::new();
        Object::write(&mut json, |out| {
            out.field("name", format_args!("{}", self.name()));
            out.field("shape", self.shape());
            if let Some(layer) = self.layer() {
                out.field("layer", layer);
            }
        });
        f.write_str(&String::from_utf8_lossy(&json))
    }
}
