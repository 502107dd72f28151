//! The pairs that meet among many curves.

mod bounds;
mod tree;

use bounds::{Bounds, Ruler};
use tree::Tree;

use crate::number::{check_tolerance, sort_by};
use crate::{Curve, CurveIntersection, Error, LineKind};

/// A spatial index that finds the pairs of curves that meet or come close.
///
/// ```
/// use ellipse_kernel::{Curve, CurveIndex, Ellipse};
///
/// let circles = [0, 10, 2].map(|x| Ellipse::circle([x, 0], 1).map(Curve::from));
/// let curves: Vec<_> = circles.into_iter().collect::<Result<_, _>>()?;
/// let index = CurveIndex::new(&curves, 0.0)?;
/// let pairs: Vec<_> = index.intersecting_pairs().collect();
/// assert!(matches!(pairs[..], [(0, 2, Ok(_))]));
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Debug)]
pub struct CurveIndex<'a> {
    curves: &'a [Curve],
    margin: f64,
    bounds: Vec<Bounds>,
    bounded: Tree,
    /// The lines and rays. In a tree every search would visit them all.
    unbounded: Vec<usize>,
    /// Sorted candidates of a bounded curve and a later line or ray.
    mixed: Vec<(usize, usize)>,
}

impl<'a> CurveIndex<'a> {
    /// Indexes the curves. [`CurveIndex::candidates`] will include every pair that comes within
    /// `margin`, which is 0 for pairs that meet.
    pub fn new(curves: &'a [Curve], margin: f64) -> Result<Self, Error> {
        check_tolerance(margin)?;
        let bounds: Vec<_> = curves.iter().map(Bounds::of).collect();
        let is_unbounded = |i: &usize| matches!(&curves[*i], Curve::Line(line) if line.kind() != LineKind::Segment);
        let boxes = bounds.iter().copied().enumerate();
        let mut index = Self {
            curves,
            margin,
            bounded: Tree::new(boxes.filter(|(i, _)| !is_unbounded(i))),
            bounds,
            unbounded: (0..curves.len()).filter(is_unbounded).collect(),
            mixed: Vec::new(),
        };
        for &line in &index.unbounded {
            let earlier = index.bounded_near(line, |other| other < line);
            (index.mixed).extend(earlier.into_iter().map(|other| (other, line)));
        }
        sort_by(&mut index.mixed, Ord::cmp);
        Ok(index)
    }

    /// The positions after `first`, in order, of the curves that may come within the margin of
    /// that one. None that does is missing. There are none for a position past the last.
    pub fn candidates(&self, first: usize) -> Vec<usize> {
        if first >= self.curves.len() {
            return Vec::new();
        }
        let mut found = self.bounded_near(first, |second| second > first);
        if let Ok(rank) = self.unbounded.binary_search(&first) {
            let reach = self.bounds[first].grown(self.margin);
            let later = self.unbounded[rank + 1..].iter();
            found.extend(later.filter(|&&line| reach.meets(&self.bounds[line])));
        } else {
            let later = &self.mixed[self.mixed.partition_point(|pair| pair.0 < first)..];
            let lines = later.iter().take_while(|pair| pair.0 == first);
            found.extend(lines.map(|pair| pair.1));
        }
        found.sort_unstable();
        found
    }

    /// The bounded curves that are wanted and may come within the margin of the one at `position`.
    fn bounded_near(&self, position: usize, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        let reach = self.bounds[position].grown(self.margin);
        let own = Ruler::along(&self.curves[position]);
        let is_beside =
            |b: &Bounds| own.is_some_and(|own| own.side(&b.grown(self.margin)).is_some());
        let mut found = Vec::new();
        (self.bounded).search(&|b| reach.meets(b) && !is_beside(b), &mut found);
        found.retain(|&other| {
            let is_clear_of = |segment: Ruler| {
                segment.side(&reach).is_some()
                    || own.is_some_and(|own| own.clears(&segment, self.margin))
            };
            is_wanted(other) && !Ruler::along(&self.curves[other]).is_some_and(is_clear_of)
        });
        found
    }

    /// Every pair of positions i < j whose curves meet, in order, with [`Curve::intersect`] of the
    /// two. A pair whose points overflow has its own error and spoils no other.
    pub fn intersecting_pairs(
        &self,
    ) -> impl Iterator<Item = (usize, usize, Result<CurveIntersection, Error>)> {
        (0..self.curves.len()).flat_map(|first| self.pairs_from(first))
    }

    /// [`CurveIndex::intersecting_pairs`], in the same order, on the threads of the current `rayon`
    /// pool. Needs the feature `rayon`.
    #[cfg(feature = "rayon")]
    pub fn par_intersecting_pairs(&self) -> Vec<(usize, usize, Result<CurveIntersection, Error>)> {
        use rayon::prelude::*;
        let positions = (0..self.curves.len()).into_par_iter();
        positions.flat_map_iter(|i| self.pairs_from(i)).collect()
    }

    fn pairs_from(
        &self,
        i: usize,
    ) -> impl Iterator<Item = (usize, usize, Result<CurveIntersection, Error>)> {
        (self.candidates(i).into_iter())
            .map(move |j| (i, j, self.curves[i].intersect(&self.curves[j])))
            .filter(|(_, _, intersection)| {
                !intersection.as_ref().is_ok_and(CurveIntersection::is_empty)
            })
    }
}
