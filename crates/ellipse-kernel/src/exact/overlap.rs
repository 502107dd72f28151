//! What two arcs of one ellipse have in common.

use crate::number::{Each, sort_by};
use crate::shape::Direction;
use crate::{Arc, Ellipse};

/// The shared pieces, counter-clockwise from the x axis by their `from`, and the directions in
/// which the arcs only touch end to end. `None` stands for the ellipse itself.
pub(crate) fn shared_pieces(
    ellipse: &Ellipse,
    arcs: [Option<&Arc>; 2],
) -> (Vec<Arc>, Vec<Direction>) {
    let piece =
        |from: &Direction, to: &Direction| Arc::between(ellipse.clone(), from.clone(), to.clone());
    let (a, b) = match arcs.each(|arc| arc.filter(|arc| !arc.is_whole())) {
        [Some(a), Some(b)] => (a, b),
        [Some(arc), None] | [None, Some(arc)] => {
            return (vec![piece(&arc.from, &arc.to)], Vec::new());
        }
        [None, None] => {
            let seams = arcs.into_iter().flatten().map(|arc| &arc.from);
            let seam = seams.min_by(|p, q| Direction::EAST.order(p, q)).cloned();
            let seam = seam.unwrap_or(Direction::EAST);
            return (vec![piece(&seam, &seam)], Vec::new());
        }
    };
    // A piece starts where one arc starts on the other, and goes on to the next end of either.
    let mut starts: Vec<_> = [(a, b), (b, a)]
        .into_iter()
        .filter_map(|(own, other)| other.holds_direction(&own.from).then_some(&own.from))
        .collect();
    sort_by(&mut starts, |p, q| Direction::EAST.order(p, q));
    starts.dedup_by(|p, q| p.same_as(q));
    let (mut pieces, mut touches) = (Vec::new(), Vec::new());
    for start in starts {
        let end = std::cmp::min_by(&a.to, &b.to, |p, q| start.order(p, q));
        if start.same_as(end) {
            touches.push(start.clone());
        } else {
            pieces.push(piece(start, end));
        }
    }
    (pieces, touches)
}
