//! Chaining loose curves into closed loops.

mod duplicates;
mod graph;
mod joints;
mod report;

use ellipse_kernel::{Curve, Ellipse};

use crate::span::{Span, Tree, add_loop, array, finest, magnitude};
use crate::{Error, Fill, Path, Region};
use duplicates::{Piece, sort_out};
use joints::Joints;
pub use report::{Duplicate, OpenEnd};

/// Loose curves, in any order and direction, chained into closed loops.
///
/// What is drawn twice counts once, unless an outline needs both to close. An end with no partner
/// is moved to the nearest other such end within the tolerance. Nothing else moves, except that
/// ends are rounded to doubles.
///
/// ```
/// use ellipse_kernel::{Arc, Curve, Line};
/// use ellipse_region::Outline;
///
/// let curves: [Curve; 3] = [
///     Arc::from_bulge([1.0, 0.0], [-1.0, 0.0], 1.0)?.into(),
///     Line::segment([0.999, 0.0], [-1.0, 0.0])?.into(),
///     Line::segment([5.0, 5.0], [6.0, 5.0])?.into(),
/// ];
/// let outline = Outline::new(&curves, 0.01)?;
/// assert_eq!(outline.loops(), [[0, 1]]);
/// assert_eq!(outline.open_chains(), [[2]]);
/// assert!((outline.to_region()?.area() - std::f64::consts::FRAC_PI_2).abs() < 1e-12);
/// # Ok::<(), ellipse_region::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Outline {
    loops: Vec<Vec<usize>>,
    open_chains: Vec<Vec<usize>>,
    open_ends: Vec<OpenEnd>,
    duplicates: Vec<Duplicate>,
    specks: Vec<usize>,
    greatest_move: f64,
    tolerance: f64,
    /// The loops: whole ellipses as they were given, and the rest.
    ellipses: Vec<Ellipse>,
    chains: Vec<Vec<Span>>,
    /// Whether some loops run along each other.
    has_shared_sides: bool,
}

impl Outline {
    /// Chains segments, arcs and whole ellipses. A tolerance below 5·10⁻¹³ of the largest
    /// coordinate is raised to that.
    pub fn new(curves: &[Curve], tolerance: f64) -> Result<Self, Error> {
        ellipse_kernel::shared::check_tolerance(tolerance)?;
        let (mut pieces, mut outline) = (Vec::new(), Self::default());
        for (curve, given) in curves.iter().enumerate() {
            let spans = Span::of_curve(given)?;
            match spans.iter().any(|span| span.from == span.to) {
                true => outline.specks.push(curve),
                false => pieces.extend(spans.into_iter().map(|span| Piece { span, curve })),
            }
        }
        let ends = pieces.iter().flat_map(|p| [p.span.from, p.span.to]);
        let tolerance = tolerance.max(finest(magnitude(ends)?));
        let sorted = sort_out(&pieces, tolerance);
        let mut joints = Joints::new(sorted.kept);
        joints.close_gaps(tolerance);
        outline.has_shared_sides = joints.restore(&sorted.spare, tolerance);
        (outline.duplicates, outline.tolerance) = (sorted.duplicates, tolerance);

        let graph = &joints.graph;
        let is_open = graph.pairing(&graph.odd_nodes(), |i| joints.pieces[i].span.size());
        for walk in graph.walks(is_open.iter().map(|is_open| !is_open).collect()) {
            outline.add_loop(&joints, &walk, curves)?;
        }
        let open_walks = graph.walks(is_open);
        outline.open_chains = (open_walks.iter().map(|walk| curves_of(&joints, walk))).collect();
        outline.open_ends = open_ends(&joints);
        outline.specks.sort_unstable();
        outline.specks.dedup();
        Ok(outline)
    }

    fn add_loop(&mut self, joints: &Joints, walk: &[usize], curves: &[Curve]) -> Result<(), Error> {
        let (mut spans, mut greatest_move) = (Vec::new(), self.greatest_move);
        for &end in walk {
            let span = joints.span_from(end);
            let [from, to] = [end, end ^ 1].map(|end| joints.points[joints.graph.node(end)]);
            span.move_to([from, to], self.tolerance, &mut spans);
            greatest_move =
                greatest_move.max((from - span.from).hypot().max((to - span.to).hypot()));
        }
        let indices = curves_of(joints, walk);
        if Span::bounds_of(&spans).size().max_side() <= self.tolerance {
            self.specks.extend(indices);
            return Ok(());
        }
        match (&indices[..], &curves[indices[0]]) {
            ([_], Curve::Ellipse(ellipse)) if walk.len() == 2 && spans[0].bulge.abs() == 1.0 => {
                self.ellipses.push(ellipse.clone());
            }
            _ => self.chains.push(spans),
        }
        self.loops.push(indices);
        self.greatest_move = greatest_move;
        Ok(())
    }

    /// What the loops enclose by the even-odd rule, less the parts and holes that are nowhere wider
    /// than the tolerance.
    pub fn to_region(&self) -> Result<Region, Error> {
        let mut path = Path::new();
        for ellipse in &self.ellipses {
            path.add_ellipse(ellipse)?;
        }
        (self.chains.iter()).try_for_each(|spans| add_loop(&mut path, spans))?;
        let region = path.fill(Fill::EvenOdd)?;
        match self.has_shared_sides {
            true => region.healed(self.tolerance),
            false => region.without_slivers(self.tolerance),
        }
    }

    /// For each closed loop, the indices of its curves in order.
    pub fn loops(&self) -> &[Vec<usize>] {
        &self.loops
    }

    /// The same for each chain that stays open, and so is no part of the region.
    pub fn open_chains(&self) -> &[Vec<usize>] {
        &self.open_chains
    }

    /// The ends of open chains that meet no other end, in the order of their curves.
    pub fn open_ends(&self) -> &[OpenEnd] {
        &self.open_ends
    }

    /// What is drawn more than once. Each further copy of a stretch has one entry.
    pub fn duplicates(&self) -> &[Duplicate] {
        &self.duplicates
    }

    /// The indices of the curves that were left out for being no larger than the tolerance.
    pub fn specks(&self) -> &[usize] {
        &self.specks
    }

    /// The widest gap that was closed in a loop.
    pub fn greatest_move(&self) -> f64 {
        self.greatest_move
    }
}

fn curves_of(joints: &Joints, walk: &[usize]) -> Vec<usize> {
    let mut curves: Vec<_> = (walk.iter().map(|end| joints.pieces[end / 2].curve)).collect();
    curves.dedup();
    curves
}

fn open_ends(joints: &Joints) -> Vec<OpenEnd> {
    let is_alone = |&end: &usize| joints.graph.ends_at(joints.graph.node(end)).len() == 1;
    let ends: Vec<_> = (0..2 * joints.pieces.len()).filter(is_alone).collect();
    let point = |end| joints.span_from(end).from;
    let tree = Tree::of_points(ends.iter().map(|&end| (end, point(end))));
    let name = |end: usize| (joints.pieces[end / 2].curve, array(point(end)));
    let open_end = |&end: &usize| OpenEnd {
        curve: name(end).0,
        point: name(end).1,
        nearest: (tree.nearest(point(end), f64::INFINITY, |other| other != end))
            .map(|(other, _)| name(other)),
    };
    ends.iter().map(open_end).collect()
}
