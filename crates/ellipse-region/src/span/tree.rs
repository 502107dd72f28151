//! A k-d tree: items with a few numbers each, found by the ranges of those numbers.

use std::cell::Cell;
use std::ops::Range;

use kurbo::Vec2;

use super::near::Near;
use super::{Span, array, vector};

/// The entries are in an order in which each node holds a run of them, and its children the halves.
pub(crate) struct Tree<const N: usize> {
    entries: Vec<(usize, [f64; N])>,
    /// Node i has the children 2i + 1 and 2i + 2.
    nodes: Vec<Ranges<N>>,
}

/// The least and the greatest of each number.
pub(crate) type Ranges<const N: usize> = [[f64; N]; 2];

/// The most entries in a node that has no children.
const LEAF: usize = 8;
/// Only the first few numbers of a key, which are coordinates, divide the tree.
const MAX_AXES: usize = 4;

/// A node, and the first and the number of its entries.
#[derive(Clone, Copy)]
struct Place(usize, usize, usize);

impl Place {
    fn entries(self) -> Range<usize> {
        self.1..self.1 + self.2
    }

    fn children(self) -> Option<[Self; 2]> {
        let Self(node, first, count) = self;
        let half = count / 2;
        (count > LEAF).then_some([
            Self(2 * node + 1, first, half),
            Self(2 * node + 2, first + half, count - half),
        ])
    }
}

impl<const N: usize> Tree<N> {
    pub fn new(entries: impl Iterator<Item = (usize, [f64; N])>) -> Self {
        let entries: Vec<_> = entries.collect();
        let nodes = vec![[[0.0; N]; 2]; 2 * entries.len().div_ceil(LEAF).next_power_of_two()];
        let mut tree = Self { entries, nodes };
        tree.arrange(tree.root());
        tree
    }

    fn root(&self) -> Place {
        Place(0, 0, self.entries.len())
    }

    fn arrange(&mut self, place: Place) {
        let entries = &mut self.entries[place.entries()];
        let (mut low, mut high) = ([f64::INFINITY; N], [f64::NEG_INFINITY; N]);
        for (_, key) in &*entries {
            for i in 0..N {
                low[i] = if key[i] < low[i] { key[i] } else { low[i] };
                high[i] = if key[i] > high[i] { key[i] } else { high[i] };
            }
        }
        self.nodes[place.0] = [low, high];
        if let Some(children) = place.children() {
            let widest = |&i: &usize, &j: &usize| (high[i] - low[i]).total_cmp(&(high[j] - low[j]));
            let axis = (0..N.min(MAX_AXES)).max_by(widest).unwrap_or(0);
            entries.select_nth_unstable_by(children[0].2, |a, b| a.1[axis].total_cmp(&b.1[axis]));
            children.into_iter().for_each(|child| self.arrange(child));
        }
    }

    /// Visits the items whose keys pass `test`, which may fail ranges that hold no wanted key.
    pub fn search(
        &self,
        test: impl Fn(&Ranges<N>) -> bool,
        mut visit: impl FnMut(usize, [f64; N]),
    ) {
        self.search_in(self.root(), &test, &mut visit);
    }

    fn search_in(
        &self,
        place: Place,
        test: &impl Fn(&Ranges<N>) -> bool,
        visit: &mut impl FnMut(usize, [f64; N]),
    ) {
        if let Some(children) = place.children() {
            for child in children {
                if test(&self.nodes[child.0]) {
                    self.search_in(child, test, visit);
                }
            }
            return;
        }
        for &(item, key) in &self.entries[place.entries()] {
            if test(&[key; 2]) {
                visit(item, key);
            }
        }
    }
}

/// How far a point is from a box.
#[inline]
pub(crate) fn distance_to_box(point: Vec2, [low, high]: &Ranges<2>) -> f64 {
    let (point, greater) = (array(point), |a: f64, b: f64| if a > b { a } else { b });
    let gap = |i: usize| greater(greater(low[i] - point[i], point[i] - high[i]), 0.0);
    Vec2::new(gap(0), gap(1)).hypot()
}

/// The test of [`Tree::near_span`].
fn is_near(span: &Span, distance: f64, margin: f64) -> impl Fn(&Ranges<2>) -> bool {
    let near = Near::new(span, distance);
    let is_at = move |end: Vec2, ranges: &Ranges<2>| {
        let [low, high] = ranges.map(|corner| vector(corner) - end);
        high.x < margin
            && Vec2::new(high.x.max(-low.x), high.y.max(-low.y)).hypot2() < margin * margin
    };
    move |ranges| near.may_meet(ranges) && !is_at(span.from, ranges) && !is_at(span.to, ranges)
}

impl Tree<2> {
    pub fn of_points(points: impl Iterator<Item = (usize, Vec2)>) -> Self {
        Self::new(points.map(|(item, point)| (item, array(point))))
    }

    /// Visits the items within `distance` of the span and perhaps a few more, but none that is
    /// nearer than `margin` to one of its ends.
    pub fn near_span(&self, span: &Span, distance: f64, margin: f64, mut visit: impl FnMut(usize)) {
        self.search(is_near(span, distance, margin), |item, _| visit(item));
    }

    /// Whether [`Self::near_span`] would visit a `wanted` item.
    pub fn is_any_near(
        &self,
        span: &Span,
        distance: f64,
        margin: f64,
        wanted: impl Fn(usize) -> bool,
    ) -> bool {
        let (test, is_found) = (is_near(span, distance, margin), Cell::new(false));
        self.search(
            |ranges| !is_found.get() && test(ranges),
            |item, _| is_found.set(wanted(item)),
        );
        is_found.get()
    }

    /// The nearest `wanted` item within `distance`, and how far it is.
    pub fn nearest(
        &self,
        point: Vec2,
        distance: f64,
        wanted: impl Fn(usize) -> bool,
    ) -> Option<(usize, f64)> {
        let mut best = (None, distance.next_up());
        self.nearest_in(self.root(), point, &wanted, &mut best);
        best.0.map(|item| (item, best.1))
    }

    fn nearest_in(
        &self,
        place: Place,
        point: Vec2,
        wanted: &impl Fn(usize) -> bool,
        best: &mut (Option<usize>, f64),
    ) {
        if let Some(children) = place.children() {
            // Most often the coordinates alone rule out one child.
            let is_beyond = |child: Place| {
                let [low, high] = self.nodes[child.0].map(vector);
                let (under, over, reach) = (low - point, point - high, best.1);
                (under.x > reach) | (under.y > reach) | (over.x > reach) | (over.y > reach)
            };
            match children.map(is_beyond) {
                [true, true] => return,
                [true, false] => return self.nearest_in(children[1], point, wanted, best),
                [false, true] => return self.nearest_in(children[0], point, wanted, best),
                [false, false] => {}
            }
            let [a, b] = children.map(|x| (x, distance_to_box(point, &self.nodes[x.0])));
            for (child, distance) in if b.1 < a.1 { [b, a] } else { [a, b] } {
                if distance < best.1 {
                    self.nearest_in(child, point, wanted, best);
                }
            }
            return;
        }
        for &(item, key) in &self.entries[place.entries()] {
            let distance = (vector(key) - point).hypot();
            if distance < best.1 && wanted(item) {
                *best = (Some(item), distance);
            }
        }
    }

    /// For each of the `points` that the tree was made of, the one that it is merged with. In their
    /// order, each that is still free takes all the free ones within `distance`, so none moves
    /// further than that.
    pub fn leaders(&self, points: &[Vec2], distance: f64) -> Vec<usize> {
        const FREE: usize = usize::MAX;
        let mut leaders = vec![FREE; points.len()];
        for (leader, &point) in points.iter().enumerate() {
            if leaders[leader] != FREE {
                continue;
            }
            let [x, y] = [point.x, point.y].map(|x| [x - distance, x + distance]);
            let overlaps = |[low, high]: &Ranges<2>| {
                (low[0] <= x[1]) & (x[0] <= high[0]) & (low[1] <= y[1]) & (y[0] <= high[1])
            };
            self.search(overlaps, |i, key| {
                if (vector(key) - point).hypot2() <= distance * distance {
                    leaders[i] = leaders[i].min(leader);
                }
            });
        }
        leaders
    }
}
