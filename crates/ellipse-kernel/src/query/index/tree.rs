//! A tree of boxes, split at medians.
//!
//! Medians keep it balanced whatever the coordinates are. The Hilbert order of packed R-trees
//! does not: one far or infinite box puts all the others in a single cell.

use super::bounds::Bounds;

/// In every slice the middle node is the root, and the two halves are its subtrees.
#[derive(Debug)]
pub(super) struct Tree(Vec<Node>);

#[derive(Debug)]
struct Node {
    item: usize,
    own: Bounds,
    subtree: Bounds,
}

impl Tree {
    pub fn new(items: impl Iterator<Item = (usize, Bounds)>) -> Self {
        let node = |(item, own)| Node {
            item,
            own,
            subtree: own,
        };
        let mut nodes: Vec<_> = items.map(node).collect();
        arrange(&mut nodes);
        Self(nodes)
    }

    /// Adds the items whose boxes pass `test`. A box may fail only if nothing in it is wanted.
    pub fn search(&self, test: &impl Fn(&Bounds) -> bool, found: &mut Vec<usize>) {
        search(&self.0, test, found);
    }
}

/// Gives the box of all the nodes.
fn arrange(nodes: &mut [Node]) -> Option<Bounds> {
    let corners = nodes.iter().map(|node| Bounds {
        high: node.own.low,
        ..node.own
    });
    let Bounds { low, high } = corners.reduce(|a, b| a.union(&b))?;
    // Where a side is infinite the spread says nothing, and the axes take turns.
    let spread = [high[0] - low[0], high[1] - low[1]];
    let axis = match spread.iter().all(|x| x.is_finite()) {
        true => usize::from(spread[1] > spread[0]),
        false => nodes.len().ilog2() as usize % 2,
    };
    let (before, root, after) = nodes.select_nth_unstable_by(nodes.len() / 2, |a, b| {
        a.own.low[axis].total_cmp(&b.own.low[axis])
    });
    let halves = [arrange(before), arrange(after)];
    root.subtree = (halves.iter().flatten()).fold(root.own, |all, half| all.union(half));
    Some(root.subtree)
}

fn search(nodes: &[Node], test: &impl Fn(&Bounds) -> bool, found: &mut Vec<usize>) {
    let middle = nodes.len() / 2;
    if let Some(root) = nodes.get(middle).filter(|root| test(&root.subtree)) {
        if test(&root.own) {
            found.push(root.item);
        }
        search(&nodes[..middle], test, found);
        search(&nodes[middle + 1..], test, found);
    }
}
