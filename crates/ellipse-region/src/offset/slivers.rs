//! Dropping the parts and holes that are nowhere wider than a tolerance.

use std::f64::consts::PI;

use super::joint::Join;
use super::raw::Boundary;
use crate::span::{Span, finest};
use crate::{Error, Operation, Region};

impl Region {
    /// Fills the holes, and then drops the parts, into which no disc of this diameter fits. The
    /// rest stays exactly as it is.
    pub(crate) fn without_slivers(self, width: f64) -> Result<Self, Error> {
        let boundary = Boundary::of(&self)?;
        let width = width.max(finest(boundary.magnitude));
        let (mut holes, mut parts) = (Vec::new(), Vec::<Measures>::new());
        for (ring, exact) in boundary.rings.iter().zip(self.loops()) {
            let own = Measures::of(&ring.spans);
            match parts.last_mut().filter(|_| ring.is_hole) {
                None => parts.push(own),
                Some(_) if own.is_thin(width, || exact.to_region())? => {
                    holes.push(exact.to_region())
                }
                Some(part) => {
                    part.area -= own.area;
                    part.perimeter += own.perimeter;
                    part.holes += 1.0;
                }
            }
        }
        if !holes.is_empty() {
            let filled = Self::combine(Operation::Union, holes.iter().chain([&self]))?;
            return filled.without_slivers(width);
        }
        if parts.iter().all(|part| part.is_wide(width)) {
            return Ok(self);
        }
        let mut kept = Vec::new();
        for (part, component) in parts.iter().zip(self.components()) {
            if !part.is_thin(width, || component.clone())? {
                kept.push(component);
            }
        }
        match kept.len() == parts.len() {
            true => Ok(self),
            false => Self::combine(Operation::Union, &kept),
        }
    }
}

/// Of a connected region.
struct Measures {
    area: f64,
    /// Or more.
    perimeter: f64,
    holes: f64,
}

impl Measures {
    fn of(spans: &[Span]) -> Self {
        let fan = |span: &Span| (span.from - spans[0].from).cross(span.chord()) / 2.0;
        let areas = spans
            .iter()
            .map(|span| fan(span) + span.area_beyond_chord());
        Self {
            area: areas.sum::<f64>().abs(),
            perimeter: spans.iter().map(Span::length_bound).sum(),
            holes: 0.0,
        }
    }

    /// The points within r of the boundary have an area of at most rP, and πr² more for each hole.
    fn is_wide(&self, width: f64) -> bool {
        let radius = width / 2.0;
        self.area > radius * (self.perimeter + self.holes * PI * radius)
    }

    fn is_thin(&self, width: f64, region: impl FnOnce() -> Region) -> Result<bool, Error> {
        if self.is_wide(width) {
            return Ok(false);
        }
        if self.area < PI * width * width / 4.0 {
            return Ok(true);
        }
        let boundary = Boundary::of(&region())?;
        Ok((boundary.offset(-width / 2.0, Join::Round, width / 256.0)?).is_empty())
    }
}
