//! Booleans of two short loops that cross plainly or not at all, which need no sweep. The result follows
//! one loop to the next crossing, and then the other.

use arrayvec::ArrayVec;
use exact_poly::Sign;

use super::{Boundary, Operation};
use crate::geometry::{
    Bend, Carrier, Extent, Piece, Source, Vertex, common_points, crossing_of_lines,
};

/// With more pieces in a loop, or more crossings, trying every pair no longer pays.
const SHORT: usize = u32::BITS as usize;

struct Crossing {
    point: Vertex,
    /// For each loop, the piece that it lies within.
    pieces: [usize; 2],
    /// Whether the first loop goes into the second here.
    is_entry: bool,
}

/// `None` unless each operand is one short loop, and they only cross, at an angle and within pieces.
pub(super) fn woven(operation: Operation, operands: [&Boundary; 2]) -> Option<Boundary> {
    let is_short = |operand: &&Boundary| operand.rings.len() == 1 && operand.pieces.len() <= SHORT;
    if operation == Operation::Xor || !operands.iter().all(is_short) {
        return None;
    }
    let mut weave = Weave {
        operation,
        loops: operands.map(|operand| &operand.pieces[..]),
        crossings: ArrayVec::new(),
        last_meeting: None,
    };
    weave.find_crossings()?;
    let mut loops = Loops::new();
    match weave.crossings.is_empty() {
        true => weave.keep_whole(&mut loops),
        false => weave.walk(&mut loops),
    }
    Some(match loops.len() {
        1 => Boundary::of_loop(loops.pop()?, false),
        _ => of_loops(&loops),
    })
}

struct Weave<'a> {
    operation: Operation,
    loops: [&'a [Piece]; 2],
    crossings: ArrayVec<Crossing, SHORT>,
    /// The halves of two ellipses ask for the same common points in a row.
    last_meeting: Option<([&'a Carrier; 2], ArrayVec<Vertex, 4>)>,
}

impl Weave<'_> {
    fn find_crossings(&mut self) -> Option<()> {
        let mut others = ArrayVec::<_, SHORT>::new();
        others.extend(self.loops[1].iter().map(Extent::of));
        for (i, own) in self.loops[0].iter().map(Extent::of).enumerate() {
            // A bit for each, since branches would be guessed badly.
            let bit = |other| u32::from(!own.is_apart(other));
            let mut near = (others.iter().rev()).fold(0, |bits, other| 2 * bits + bit(other));
            while near != 0 {
                self.cross([i, near.trailing_zeros() as usize])?;
                near &= near - 1;
            }
        }
        Some(())
    }

    /// Notes the crossings of two pieces; `None` if they may have any other common point.
    fn cross(&mut self, indices: [usize; 2]) -> Option<()> {
        let pieces @ [a, b] = [0, 1].map(|side| &self.loops[side][indices[side]]);
        let later = usize::from(a.ends[0].order(&b.ends[0]).is_lt());
        let earlier = usize::from(a.ends[1].order(&b.ends[1]).is_gt());
        let (first, last) = (&pieces[later].ends[0], &pieces[earlier].ends[1]);
        if !first.order(last).is_lt() {
            return first.order(last).is_gt().then_some(());
        }
        // Which piece is above, at an end of one of them.
        let upper = |owner: usize, end: usize| {
            let (point, other) = (&pieces[owner].ends[end], pieces[1 - owner]);
            if point.order(&other.ends[end]).is_eq() {
                return None;
            }
            match other.side(point) {
                Sign::Positive => Some(owner),
                Sign::Zero => None,
                Sign::Negative => Some(1 - owner),
            }
        };
        let (before, after) = (upper(later, 0)?, upper(earlier, 1)?);
        if before == after && pieces[1 - before].has_concave_gap_to(pieces[before]) {
            return Some(());
        }
        let mut note = |point: Vertex| {
            let crossing = Crossing {
                is_entry: a.turn_to(b, &point)? == Sign::Negative,
                point: point.finite().ok()?,
                pieces: indices,
            };
            self.crossings.try_push(crossing).ok()
        };
        let carriers = [&a.carrier, &b.carrier];
        if [a.bend, b.bend] == [Bend::Straight; 2] {
            return note(crossing_of_lines(carriers)?);
        }
        (self.last_meeting)
            .take_if(|(known, _)| (0..2).any(|i| !known[i].is_known_as(carriers[i])));
        let (_, points) =
            (self.last_meeting).get_or_insert_with(|| (carriers, common_points(carriers, &[])));
        (points.iter())
            .filter(|point| first.order(point).is_lt() && point.order(last).is_lt())
            .filter(|point| a.holds(point) && b.holds(point))
            .try_for_each(|point| note(point.clone()))
    }

    /// Whether the result is bounded by what a loop has inside the other, or else by what it has outside.
    fn keeps_inside(&self, side: usize) -> bool {
        self.operation == Operation::Intersection || self.is_reversed(side)
    }

    fn is_reversed(&self, side: usize) -> bool {
        self.operation == Operation::Difference && side == 1
    }

    /// A piece as the result has it.
    #[inline]
    fn piece(&self, side: usize, index: usize) -> Piece {
        let piece = &self.loops[side][index];
        Piece {
            is_forward: piece.is_forward != self.is_reversed(side),
            source: Source {
                operand: side as u32,
                ..piece.source
            },
            ..piece.clone()
        }
    }

    /// Adds the loops of the result, if the two have no common point.
    fn keep_whole(&self, loops: &mut Loops) {
        let is_inside = |side: usize| {
            let point = &self.loops[side][0].ends[0];
            let is_below =
                |piece: &&Piece| piece.spans(point) && piece.side(point) == Sign::Positive;
            self.loops[1 - side].iter().filter(is_below).count() % 2 == 1
        };
        let whole = |side: usize| {
            let pieces = (0..self.loops[side].len()).map(|index| self.piece(side, index));
            match self.is_reversed(side) {
                true => pieces.rev().collect(),
                false => pieces.collect(),
            }
        };
        let kept = (0..2).filter(|&side| is_inside(side) == self.keeps_inside(side));
        loops.extend(kept.map(whole));
    }

    /// Whether the result meets one crossing before another within a piece of a loop.
    fn order_within(&self, side: usize, [a, b]: [&Crossing; 2]) -> std::cmp::Ordering {
        match self.loops[side][a.pieces[side]].is_forward != self.is_reversed(side) {
            true => a.point.order(&b.point),
            false => b.point.order(&a.point),
        }
    }

    /// For each crossing the next along a loop, the way that the result follows that.
    fn successors(&self, side: usize) -> [u8; SHORT] {
        let mut order: ArrayVec<u8, SHORT> = (0..self.crossings.len() as u8).collect();
        order.sort_unstable_by(|&a, &b| {
            let [a, b] = [a, b].map(|index| &self.crossings[usize::from(index)]);
            match (a.pieces[side].cmp(&b.pieces[side]), self.is_reversed(side)) {
                (std::cmp::Ordering::Equal, _) => self.order_within(side, [a, b]),
                (order, true) => order.reverse(),
                (order, false) => order,
            }
        });
        let (mut successors, mut next) = ([0; SHORT], order[0]);
        for &index in order.iter().rev() {
            successors[usize::from(index)] = std::mem::replace(&mut next, index);
        }
        successors
    }

    /// Adds the loops of the result, if the two cross.
    fn walk(&self, loops: &mut Loops) {
        let successors = [self.successors(0), self.successors(1)];
        let mut is_passed = [false; SHORT];
        for (mut at, crossing) in self.crossings.iter().enumerate() {
            if is_passed[at] || crossing.is_entry != self.keeps_inside(0) {
                continue;
            }
            let mut pieces = Vec::with_capacity(self.loops[0].len() + self.loops[1].len() + 2);
            let mut side = 0;
            while !std::mem::replace(&mut is_passed[at], true) {
                let next = usize::from(successors[side][at]);
                self.follow(side, [at, next].map(|i| &self.crossings[i]), &mut pieces);
                (at, side) = (next, 1 - side);
            }
            loops.push(pieces);
        }
    }

    /// Adds the pieces of a loop from one crossing to the next.
    fn follow(&self, side: usize, [from, to]: [&Crossing; 2], pieces: &mut Vec<Piece>) {
        let (count, [first, last]) = (self.loops[side].len(), [from, to].map(|x| x.pieces[side]));
        let is_reversed = self.is_reversed(side);
        let wrapped = |index: usize| index.checked_sub(count).unwrap_or(index);
        let steps = match is_reversed {
            _ if first == last && self.order_within(side, [from, to]).is_gt() => count,
            true => wrapped(count + first - last),
            false => wrapped(count + last - first),
        };
        let start = pieces.len();
        pieces.extend((0..steps + 1).map(|step| {
            let step = if is_reversed { count - step } else { step };
            self.piece(side, wrapped(first + step))
        }));
        let piece = &mut pieces[start];
        piece.ends[usize::from(!piece.is_forward)] = from.point.clone();
        let piece = &mut pieces[start + steps];
        piece.ends[usize::from(piece.is_forward)] = to.point.clone();
    }
}

/// Each has at least two of the crossings.
type Loops = ArrayVec<Vec<Piece>, { SHORT / 2 }>;

/// The loops have no common point, and if there are holes then there is just one outer loop.
fn of_loops(loops: &[Vec<Piece>]) -> Boundary {
    // The lower of the two pieces at a loop's first point runs along the sweep, unless it is a hole.
    let least = |pieces| {
        <[Piece]>::iter(pieces)
            .min_by(|a, b| (a.ends[0].order(&b.ends[0])).then_with(|| a.order_after(b, &a.ends[0])))
    };
    let mut loops: Vec<_> = (loops.iter())
        .filter_map(|pieces| Some((least(pieces)?, pieces)))
        .collect();
    loops.sort_unstable_by(|(a, _), (b, _)| a.ends[0].order(&b.ends[0]));
    let mut boundary = Boundary::default();
    for (least, pieces) in loops {
        boundary.add_loop(pieces, false).is_hole = !least.is_forward;
    }
    boundary
}
