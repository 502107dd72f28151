//! Graphs whose closed walks are outlines.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Edge e has the ends 2e and 2e + 1.
pub(super) struct Graph {
    /// The node at each end.
    nodes: Vec<usize>,
    /// The ends in the order of their nodes, and where each node's begin.
    ends: Vec<usize>,
    starts: Vec<usize>,
}

impl Graph {
    pub fn new(nodes: Vec<usize>, node_count: usize) -> Self {
        let mut ends: Vec<_> = (0..nodes.len()).collect();
        ends.sort_by_key(|&end| nodes[end]);
        let mut starts = vec![0; node_count + 1];
        nodes.iter().for_each(|&node| starts[node + 1] += 1);
        (0..node_count).for_each(|node| starts[node + 1] += starts[node]);
        Self {
            nodes,
            ends,
            starts,
        }
    }

    pub fn node_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn node(&self, end: usize) -> usize {
        self.nodes[end]
    }

    pub fn ends_at(&self, node: usize) -> &[usize] {
        &self.ends[self.starts[node]..self.starts[node + 1]]
    }

    /// For each node, whether an odd number of ends meet there.
    pub fn odd_nodes(&self) -> Vec<bool> {
        (self
            .starts
            .windows(2)
            .map(|pair| (pair[1] - pair[0]) % 2 == 1))
        .collect()
    }

    /// For each node, one node that stands for all that it is connected to.
    pub fn components(&self) -> Vec<usize> {
        let mut sets = Sets::new(self.node_count());
        for edge in self.nodes.chunks(2) {
            sets.unite(edge[0], edge[1]);
        }
        (0..self.node_count()).map(|node| sets.find(node)).collect()
    }

    /// For each edge, whether it is on one of the short paths that pair off the `odd` nodes, of
    /// which each component has an even number. Any spanning forest has just one such set of paths.
    pub fn pairing(&self, odd: &[bool], length: impl Fn(usize) -> f64) -> Vec<bool> {
        let (mut odd, mut chosen) = (odd.to_vec(), vec![false; self.nodes.len() / 2]);
        // Dangling edges leave no choice, and so must not steer the search.
        self.peel(0..chosen.len(), &mut odd, &mut chosen);
        self.peel(self.forest(&odd, length), &mut odd, &mut chosen);
        chosen
    }

    /// Takes the leaves off `edges` until none is left. An odd leaf has its edge chosen, and passes
    /// its oddness on.
    fn peel(&self, edges: impl IntoIterator<Item = usize>, odd: &mut [bool], chosen: &mut [bool]) {
        // A leaf's only end is the xor of its ends.
        let mut left = vec![(0, 0); self.node_count()];
        for end in edges.into_iter().flat_map(|edge| [2 * edge, 2 * edge + 1]) {
            let (degree, xor) = &mut left[self.node(end)];
            (*degree, *xor) = (*degree + 1, *xor ^ end);
        }
        for mut node in 0..self.node_count() {
            while let (1, end) = left[node] {
                let (next, is_odd) = (self.node(end ^ 1), std::mem::take(&mut odd[node]));
                chosen[end / 2] ^= is_odd;
                odd[next] ^= is_odd;
                (left[node], left[next]) = ((0, 0), (left[next].0 - 1, left[next].1 ^ end ^ 1));
                node = next;
            }
        }
    }

    /// Spans the components that have `sources`: shortest paths from those, then the shortest links
    /// between their trees.
    fn forest(&self, sources: &[bool], length: impl Fn(usize) -> f64) -> Vec<usize> {
        let mut distances = vec![None; self.node_count()];
        let (mut forest, mut sets) = (Vec::new(), Sets::new(self.node_count()));
        // Doubles that are not negative are in the order of their bits.
        let seeds = (0..self.node_count()).filter(|&node| sources[node]);
        let mut queue: BinaryHeap<_> = seeds.map(|node| Reverse((0, None, node))).collect();
        while let Some(Reverse((bits, came_by, node))) = queue.pop() {
            if distances[node].is_some() {
                continue;
            }
            let distance = f64::from_bits(bits);
            distances[node] = Some(distance);
            if let Some(end) = came_by {
                sets.unite(self.node(end), node);
                forest.push(end / 2);
            }
            queue.extend(self.ends_at(node).iter().map(|&end| {
                let further = distance + length(end / 2);
                Reverse((further.to_bits(), Some(end), self.node(end ^ 1)))
            }));
        }
        let link = |(edge, nodes): (usize, &[usize])| {
            let through = distances[nodes[0]]? + length(edge) + distances[nodes[1]]?;
            Some((through.to_bits(), edge))
        };
        let mut links: Vec<_> = self.nodes.chunks(2).enumerate().filter_map(link).collect();
        links.sort_unstable();
        let edges = links.into_iter().map(|(_, edge)| edge);
        forest
            .extend(edges.filter(|edge| sets.unite(self.node(2 * edge), self.node(2 * edge + 1))));
        forest
    }

    /// The `wanted` edges as walks, each a list of the ends by which it enters its edges: paths
    /// between nodes that have an odd number of them, and cycles that repeat no node.
    pub fn walks(&self, mut wanted: Vec<bool>) -> Vec<Vec<usize>> {
        let count = |node| {
            (self.ends_at(node).iter())
                .filter(|&end| wanted[end / 2])
                .count()
        };
        let mut odd: Vec<_> = (0..self.node_count())
            .map(|node| count(node) % 2 == 1)
            .collect();
        let (mut walks, mut unread) = (Vec::new(), self.starts.clone());
        let mut place = vec![None; self.node_count()];
        let starts = (0..self.node_count()).map(|node| (node, true));
        for (mut node, is_path) in starts.chain(self.nodes.iter().map(|&node| (node, false))) {
            if is_path && !std::mem::take(&mut odd[node]) {
                continue;
            }
            let mut walk = Vec::new();
            while unread[node] < self.starts[node + 1] {
                let end = self.ends[unread[node]];
                unread[node] += 1;
                if !std::mem::take(&mut wanted[end / 2]) {
                    continue;
                }
                place[node] = Some(walk.len());
                walk.push(end);
                node = self.node(end ^ 1);
                if let Some(start) = place[node] {
                    let cycle = walk.split_off(start);
                    cycle.iter().for_each(|&end| place[self.node(end)] = None);
                    walks.push(cycle);
                }
            }
            odd[node] = false;
            walk.iter().for_each(|&end| place[self.node(end)] = None);
            walks.extend((!walk.is_empty()).then_some(walk));
        }
        walks
    }
}

/// Disjoint sets, with path halving.
struct Sets(Vec<usize>);

impl Sets {
    fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    fn find(&mut self, mut item: usize) -> usize {
        while self.0[item] != item {
            self.0[item] = self.0[self.0[item]];
            item = self.0[item];
        }
        item
    }

    /// Whether the two were apart.
    fn unite(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b);
        a != b
    }
}
