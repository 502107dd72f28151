//! A k-d tree: items with a few numbers each, found by the ranges of those numbers.

use kurbo::Vec2;

use super::near::Near;
use super::{Span, array, vector};

/// In every slice the middle node is the root, and the two halves are its subtrees.
pub(crate) struct Tree<const N: usize>(Vec<Node<N>>);

/// The least and the greatest of each number.
pub(crate) type Ranges<const N: usize> = [[f64; N]; 2];

struct Node<const N: usize> {
    item: usize,
    key: [f64; N],
    subtree: Ranges<N>,
}

/// Only the first few numbers of a key, which are coordinates, divide the tree.
const MAX_AXES: usize = 4;

impl<const N: usize> Tree<N> {
    pub fn new(keys: impl Iterator<Item = (usize, [f64; N])>) -> Self {
        let node = |(item, key)| Node {
            item,
            key,
            subtree: [key; 2],
        };
        let mut nodes: Vec<_> = keys.map(node).collect();
        arrange(&mut nodes);
        Self(nodes)
    }

    /// Visits the items whose keys pass `test`, which may fail ranges that hold no wanted key.
    pub fn search(
        &self,
        test: impl Fn(&Ranges<N>) -> bool,
        mut visit: impl FnMut(usize, [f64; N]),
    ) {
        search(&self.0, &test, &mut visit);
    }
}

fn arrange<const N: usize>(nodes: &mut [Node<N>]) {
    if nodes.len() < 2 {
        return;
    }
    let [mut low, mut high] = [nodes[0].key; 2];
    for node in &*nodes {
        for i in 0..N {
            (low[i], high[i]) = (low[i].min(node.key[i]), high[i].max(node.key[i]));
        }
    }
    let widest = |&i: &usize, &j: &usize| (high[i] - low[i]).total_cmp(&(high[j] - low[j]));
    let axis = (0..N.min(MAX_AXES)).max_by(widest).unwrap_or(0);
    let (before, root, after) =
        nodes.select_nth_unstable_by(nodes.len() / 2, |a, b| a.key[axis].total_cmp(&b.key[axis]));
    root.subtree = [low, high];
    arrange(before);
    arrange(after);
}

fn search<const N: usize>(
    nodes: &[Node<N>],
    test: &impl Fn(&Ranges<N>) -> bool,
    visit: &mut impl FnMut(usize, [f64; N]),
) {
    let middle = nodes.len() / 2;
    if let Some(root) = nodes.get(middle).filter(|root| test(&root.subtree)) {
        if test(&[root.key; 2]) {
            visit(root.item, root.key);
        }
        search(&nodes[..middle], test, visit);
        search(&nodes[middle + 1..], test, visit);
    }
}

/// How far a point is from a box.
pub(crate) fn distance_to_box(point: Vec2, [low, high]: &Ranges<2>) -> f64 {
    let point = array(point);
    vector([0, 1].map(|i| (low[i] - point[i]).max(point[i] - high[i]).max(0.0))).hypot()
}

impl Tree<2> {
    pub fn of_points(points: impl Iterator<Item = (usize, Vec2)>) -> Self {
        Self::new(points.map(|(item, point)| (item, array(point))))
    }

    pub fn near_point(&self, point: Vec2, distance: f64, mut visit: impl FnMut(usize)) {
        let test = |ranges: &Ranges<2>| distance_to_box(point, ranges) <= distance;
        self.search(test, |item, _| visit(item));
    }

    /// Visits the items within `distance` of the span, and perhaps a few near its ends.
    pub fn near_span(&self, span: &Span, distance: f64, mut visit: impl FnMut(usize)) {
        let near = Near::new(span, distance);
        self.search(|ranges| near.may_meet(ranges), |item, _| visit(item));
    }

    /// The nearest `wanted` item within `distance`, and how far it is.
    pub fn nearest(
        &self,
        point: Vec2,
        distance: f64,
        wanted: impl Fn(usize) -> bool,
    ) -> Option<(usize, f64)> {
        let mut best = (None, distance.next_up());
        nearest(&self.0, point, &wanted, &mut best);
        best.0.map(|item| (item, best.1))
    }
}

fn nearest(
    nodes: &[Node<2>],
    point: Vec2,
    wanted: &impl Fn(usize) -> bool,
    best: &mut (Option<usize>, f64),
) {
    let reach = |nodes: &[Node<2>]| {
        (nodes.get(nodes.len() / 2)).map_or(f64::INFINITY, |n| distance_to_box(point, &n.subtree))
    };
    if reach(nodes) >= best.1 {
        return;
    }
    let middle = nodes.len() / 2;
    let distance = (vector(nodes[middle].key) - point).hypot();
    if distance < best.1 && wanted(nodes[middle].item) {
        *best = (Some(nodes[middle].item), distance);
    }
    let mut halves = [&nodes[..middle], &nodes[middle + 1..]];
    if reach(halves[1]) < reach(halves[0]) {
        halves.reverse();
    }
    for half in halves {
        nearest(half, point, wanted, best);
    }
}

/// For each point, the one that it is merged with. In their order, each point that is still free
/// takes all the free ones within `distance`, so none moves further than that.
pub(crate) fn leaders(points: &[Vec2], distance: f64) -> Vec<usize> {
    const FREE: usize = usize::MAX;
    let tree = Tree::of_points(points.iter().copied().enumerate());
    let mut leaders = vec![FREE; points.len()];
    for (leader, &point) in points.iter().enumerate() {
        if leaders[leader] == FREE {
            tree.near_point(point, distance, |i| leaders[i] = leaders[i].min(leader));
        }
    }
    leaders
}
