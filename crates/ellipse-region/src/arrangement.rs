//! The faces that a set of curves makes.

use std::ops::Range;

use ellipse_kernel::{Curve, Scalar};

use crate::geometry::{Source, Stroke, Track, Vertex};
use crate::region::{Boundary, trace};
use crate::sweep::{Budget, Graph, Input, NONE, sweep};
use crate::{Error, Loop, Region};

/// The bounded faces into which curves cut the plane, each with the inputs that cover it.
///
/// ```
/// use ellipse_kernel::{Ellipse, Line};
/// use ellipse_region::Arrangement;
///
/// let (a, b) = (Ellipse::circle([0, 0], 2)?, Ellipse::circle([2, 0], 2)?);
/// let sketch = Arrangement::from_curves(&[a.into(), b.into(), Line::segment([1, -3], [1, 3])?.into()])?;
/// assert_eq!(sketch.faces().len(), 4);
/// assert_eq!(sketch.face_at([0.5, 0.0])?.unwrap().inputs(), [0, 1]);
/// # Ok::<(), ellipse_region::Error>(())
/// ```
#[derive(Clone)]
pub struct Arrangement {
    /// The faces as components.
    boundary: Boundary,
    cells: Vec<Cell>,
    /// Pairs of a face and a closed input that lies between it and its neighbour, in order.
    borders: Vec<[u32; 2]>,
}

#[derive(Clone)]
struct Cell {
    rings: Range<usize>,
    /// An earlier face across an edge, or [`NONE`] for the outside.
    neighbour: u32,
}

/// A connected, bounded piece of the plane less the curves. A curve that ends within it, or that has it
/// on both sides, is no part of its loops.
#[derive(Clone, Copy)]
pub struct Face<'a> {
    arrangement: &'a Arrangement,
    index: usize,
}

impl Arrangement {
    /// Of segments, arcs and whole ellipses. Only a whole ellipse covers anything.
    pub fn from_curves(curves: &[Curve]) -> Result<Self, Error> {
        let (mut pieces, mut is_closed) = (Vec::new(), Vec::new());
        for (curve, position) in curves.iter().zip(0..) {
            let source = Source {
                operand: position,
                label: 0,
                index: position,
            };
            let track = Track::new(curve)?;
            is_closed.push(track.ends().is_none());
            track.draw(Stroke::new(&mut pieces, source), false)?;
        }
        let inputs = pieces
            .iter()
            .map(|piece| Input::new(piece, 0, piece.source.operand));
        Self::new(&inputs.collect::<Vec<_>>(), |operand| {
            is_closed[operand as usize]
        })
    }

    /// Of the boundaries of regions.
    pub fn from_regions<'a>(regions: impl IntoIterator<Item = &'a Region>) -> Result<Self, Error> {
        let mut inputs = Vec::new();
        for (region, operand) in regions.into_iter().zip(0..) {
            inputs.extend(region.pieces().iter().map(|piece| Input {
                operand,
                ..Input::new(piece, 0, operand)
            }));
        }
        Self::new(&inputs, |_| true)
    }

    fn new(inputs: &[Input], is_closed: impl Fn(u32) -> bool) -> Result<Self, Error> {
        let graph = sweep(inputs, &Budget::new(inputs.len()))?;
        let faces = faces_of_halves(&graph);
        let kept =
            (0..faces.len()).map(|half| faces[half] != NONE && faces[half] != faces[half ^ 1]);
        let (boundary, outers) = trace(&graph, inputs, kept.collect());
        let outers: Vec<_> = outers.collect();

        let position = |outer: u32| outers.binary_search(&outer).map_or(NONE, |x| x as u32);
        let mut cell_of_face = vec![NONE; faces.len()];
        for (&outer, cell) in outers.iter().zip(0..) {
            cell_of_face[faces[outer as usize] as usize] = cell;
        }
        let cell = |(rings, &outer): (_, &u32)| Cell {
            rings,
            neighbour: *cell_of_face
                .get(faces[outer as usize + 1] as usize)
                .unwrap_or(&NONE),
        };
        let cells = boundary.components().zip(&outers).map(cell).collect();
        let mut borders: Vec<_> = (graph.spans_of_inputs())
            .map(|(input, span)| [position(2 * span), inputs[input].operand])
            .filter(|&[cell, operand]| cell != NONE && is_closed(operand))
            .collect();
        borders.sort_unstable();
        Ok(Self {
            boundary,
            cells,
            borders,
        })
    }

    /// The faces, in an order that depends on the set of points of the curves alone.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = Face<'_>> + Clone {
        (0..self.cells.len()).map(|index| Face {
            arrangement: self,
            index,
        })
    }

    /// The face that a point is inside; `None` if it is on a face's loop, or in no bounded face.
    pub fn face_at<S: Scalar>(&self, point: [S; 2]) -> Result<Option<Face<'_>>, Error> {
        let rings = &self.boundary.rings;
        let cell =
            |piece| (self.cells).partition_point(|x| rings[x.rings.end - 1].pieces.end <= piece);
        // Only the face that holds the point has an odd number of pieces below it.
        let mut odd = 0;
        let is_on = self
            .boundary
            .visit_below(&Vertex::new(&point)?, |piece| odd ^= cell(piece) + 1);
        Ok((!is_on && odd > 0).then(|| Face {
            arrangement: self,
            index: odd - 1,
        }))
    }
}

/// For each half, one half of the face on its left; [`NONE`] for the outside.
fn faces_of_halves(graph: &Graph) -> Vec<u32> {
    let outside = 2 * graph.spans.len() as u32;
    let mut parents: Vec<u32> = (0..=outside).collect();
    let root = |parents: &mut [u32], mut half: u32| {
        while parents[half as usize] != half {
            parents[half as usize] = parents[parents[half as usize] as usize];
            half = parents[half as usize];
        }
        half
    };
    for half in 0..outside {
        let below = graph.span(half).below;
        let opposite = if below == NONE { outside } else { 2 * below };
        for other in [
            Some(graph.clockwise(half ^ 1)),
            (half % 2 == 1).then_some(opposite),
        ] {
            let [a, b] = [half, other.unwrap_or(half)].map(|x| root(&mut parents, x));
            parents[a.max(b) as usize] = a.min(b);
        }
    }
    let unbounded = root(&mut parents, outside);
    let roots = (0..outside).map(|half| root(&mut parents, half));
    roots
        .map(|face| if face == unbounded { NONE } else { face })
        .collect()
}

impl<'a> Face<'a> {
    /// Its position in [`Arrangement::faces`].
    pub fn index(self) -> usize {
        self.index
    }

    fn rings(self) -> Range<usize> {
        self.arrangement.cells[self.index].rings.clone()
    }

    /// Its outer loop, and then its holes. The operand of an edge's source is the position of an input.
    pub fn loops(self) -> impl ExactSizeIterator<Item = Loop<'a>> + Clone {
        self.rings()
            .map(|ring| Loop::new(&self.arrangement.boundary, ring))
    }

    /// As [`Region::area`].
    pub fn area(self) -> f64 {
        crate::region::area_within(self.loops())
    }

    /// The positions of the inputs that cover it, in order.
    pub fn inputs(self) -> Vec<usize> {
        // They are those that a way to the outside crosses an odd number of times.
        let (borders, mut cell) = (&self.arrangement.borders, self.index as u32);
        let mut crossed = Vec::new();
        while cell != NONE {
            let own = borders[borders.partition_point(|x| x[0] < cell)..].iter();
            crossed.extend(own.take_while(|x| x[0] == cell).map(|x| x[1] as usize));
            cell = self.arrangement.cells[cell as usize].neighbour;
        }
        crossed.sort_unstable();
        let odd = crossed
            .chunk_by(|a, b| a == b)
            .filter(|run| run.len() % 2 == 1);
        odd.map(|run| run[0]).collect()
    }

    /// Its closure, exactly.
    pub fn to_region(self) -> Region {
        self.arrangement.boundary.part(self.rings()).into()
    }
}

impl std::fmt::Debug for Arrangement {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.faces()).finish()
    }
}

impl std::fmt::Debug for Face<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.loops()).finish()
    }
}
