//! The pairs that meet among many curves.

mod bounds;
mod tree;

use bounds::{Bounds, tracked_ends};
use float_bridge::filter::Tracked;
use tree::Tree;

use crate::number::check_tolerance;
use crate::{Curve, CurveIntersection, Error, LineKind};

/// A spatial index that finds the pairs of curves that meet or come close. Pairs of two straight
/// curves are left out.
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
    curved: Tree,
    segments: Tree,
    /// Sorted candidates (curved, line or ray). In a tree every search would visit every line.
    unbounded: Vec<(usize, usize)>,
}

impl<'a> CurveIndex<'a> {
    /// Indexes the curves. [`CurveIndex::candidates`] will include every pair that comes within
    /// `margin`, which is 0 for pairs that meet.
    pub fn new(curves: &'a [Curve], margin: f64) -> Result<Self, Error> {
        check_tolerance(margin)?;
        let bounds: Vec<_> = curves.iter().map(Bounds::of).collect();
        let kind = |i: usize| match &curves[i] {
            Curve::Line(line) => Some(line.kind()),
            _ => None,
        };
        let tree = |wanted| {
            let all = bounds.iter().copied().enumerate();
            Tree::new(all.filter(|&(i, _)| kind(i) == wanted))
        };
        let mut index = Self {
            curves,
            margin,
            curved: tree(None),
            segments: tree(Some(LineKind::Segment)),
            bounds,
            unbounded: Vec::new(),
        };
        for line in 0..curves.len() {
            if matches!(kind(line), Some(LineKind::Line | LineKind::Ray)) {
                let near = index.curved_near(line).into_iter();
                index.unbounded.extend(near.map(|curved| (curved, line)));
            }
        }
        index.unbounded.sort_unstable();
        Ok(index)
    }

    /// The positions after `first`, in order, of the curves that may come within the margin of
    /// that one. None that does is missing. There are none for a position past the last.
    pub fn candidates(&self, first: usize) -> Vec<usize> {
        let Some(curve) = self.curves.get(first) else {
            return Vec::new();
        };
        let mut found = self.curved_near(first);
        if !matches!(curve, Curve::Line(_)) {
            let reach = self.bounds[first].grown(self.margin);
            self.segments.search(&|b| reach.meets(b), &mut found);
            found.retain(|&i| !self.ends_of(i).is_some_and(|ends| reach.is_beside(&ends)));
            let lines = &self.unbounded[self.unbounded.partition_point(|pair| pair.0 < first)..];
            let lines = lines.iter().take_while(|pair| pair.0 == first);
            found.extend(lines.map(|pair| pair.1));
        }
        found.retain(|&second| second > first);
        found.sort_unstable();
        found
    }

    fn ends_of(&self, position: usize) -> Option<[[Tracked<f64>; 2]; 2]> {
        match &self.curves[position] {
            Curve::Line(line) => tracked_ends(line),
            _ => None,
        }
    }

    fn curved_near(&self, position: usize) -> Vec<usize> {
        let (reach, ends) = (
            self.bounds[position].grown(self.margin),
            self.ends_of(position),
        );
        let beside = |b: &Bounds| ends.is_some_and(|ends| b.grown(self.margin).is_beside(&ends));
        let mut found = Vec::new();
        self.curved
            .search(&|b| reach.meets(b) && !beside(b), &mut found);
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
