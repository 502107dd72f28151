//! The places where one run of curves passes to the other side of another.
//!
//! Away from their ends, the kernel's contacts tell a crossing from a touch. Where a curve ends,
//! it and the one that carries on form a strand. Two strands cross if they leave a small circle
//! round the place in turn: by Jordan's theorem one then passes the other within the circle. The
//! points on the circle are exact, and their order is that of their rounded angles. Its radius is
//! chosen by a rule of thumb, so this test, unlike the contacts, is not proved to find every
//! crossing, or only those that are deeper than the tolerance.

use std::collections::{HashMap, HashSet};

use ellipse_kernel::{ContactKind, Curve, Ellipse, Error};
use ellipse_region::Outline;

use crate::curve::DrawnCurve;
use crate::error::DrawingError;
use crate::neighbours::neighbours;
use crate::place::vector::{Vector, distance};

/// A place where curves cross.
#[derive(Clone, Debug)]
pub struct Crossing {
    point: Vector,
    curves: Vec<usize>,
}

impl Crossing {
    /// Where.
    pub fn point(&self) -> [f64; 2] {
        self.point
    }

    /// The indices of all the curves that meet there, in order.
    pub fn curves(&self) -> &[usize] {
        &self.curves
    }
}

/// Where curves come within the tolerance of each other.
struct Place {
    meeting: Crossing,
    /// Whether two of them cross on their own.
    is_crossed: bool,
}

struct Search<'a> {
    drawn: &'a [DrawnCurve],
    curves: &'a [Curve],
    ends: Vec<Vec<Vector>>,
    duplicates: HashSet<[usize; 2]>,
    /// Where each pair crosses away from its ends.
    crossed: HashMap<[usize; 2], Vec<Vector>>,
    tolerance: f64,
    /// Points this close are one place.
    reach: f64,
    places: Vec<Place>,
    /// The places in each square whose side is the reach.
    grid: HashMap<[i64; 2], Vec<usize>>,
}

/// The crossings of the `curves` of a drawing, by x and then y. Two curves that duplicate each
/// other have none.
pub(crate) fn find(
    drawn: &[DrawnCurve],
    curves: &[Curve],
    chains: &Outline,
    tolerance: f64,
) -> Result<Vec<Crossing>, DrawingError> {
    let ends: Vec<_> = curves.iter().map(ends_of).collect();
    let largest = (ends.iter().flatten().flatten()).fold(1e-290, |most, x| x.abs().max(most));
    let sorted = |[a, b]: [usize; 2]| [a.min(b), a.max(b)];
    let mut search = Search {
        drawn,
        curves,
        ends,
        duplicates: (chains.duplicates().iter())
            .map(|twice| sorted(twice.curves()))
            .collect(),
        crossed: HashMap::new(),
        tolerance,
        reach: (2.0 * tolerance).max(4.0 * f64::EPSILON * largest),
        places: Vec::new(),
        grid: HashMap::new(),
    };
    let specks: HashSet<_> = chains.specks().iter().collect();
    for pair in neighbours(curves, tolerance)? {
        let pair @ [a, b] = pair.map(|index| index as usize);
        if !search.duplicates.contains(&pair) && !specks.contains(&a) && !specks.contains(&b) {
            let named = |cause| DrawingError::about(drawn[a].name(), cause);
            search.add_pair(pair).map_err(named)?;
        }
    }
    let mut crossings = Vec::new();
    for mut place in std::mem::take(&mut search.places) {
        place.meeting.curves.sort_unstable();
        place.meeting.curves.dedup();
        if place.is_crossed || search.has_crossed_strands(&place.meeting) {
            crossings.push(place.meeting);
        }
    }
    crossings.sort_by(|a, b| {
        (a.point[0].total_cmp(&b.point[0])).then(a.point[1].total_cmp(&b.point[1]))
    });
    Ok(crossings)
}

fn ends_of(curve: &Curve) -> Vec<Vector> {
    let ends = match curve {
        Curve::Arc(arc) => arc.ends().ok(),
        Curve::Line(line) => line.ends().ok(),
        _ => None,
    };
    ends.into_iter().flatten().collect()
}

impl Search<'_> {
    fn ends_near(&self, curve: usize, point: Vector) -> bool {
        (self.ends[curve].iter()).any(|end| distance(*end, point) <= self.reach)
    }

    fn add_pair(&mut self, pair @ [a, b]: [usize; 2]) -> Result<(), Error> {
        let mut joints = self.ends[a].clone();
        joints.retain(|end| self.ends_near(b, *end));
        let (first, second) = (&self.curves[a], &self.curves[b]);
        let is_joint = |point: Vector| joints.iter().any(|end| distance(*end, point) <= self.reach);
        // Most pairs are neighbours in a chain, and meet nowhere else.
        let only_joined = !joints.is_empty()
            && (first.intersect(second)?.points().iter()).all(|p| is_joint(p.coordinates()));
        if !only_joined {
            for contact in first.contacts(second, self.tolerance)? {
                let is_crossed = contact.kind() == ContactKind::Crossing;
                self.add(contact.coordinates(), pair, is_crossed);
                if is_crossed {
                    let known = self.crossed.entry(pair).or_default();
                    known.push(contact.coordinates());
                }
            }
            // Along a tangent, a contact's place may be far from the end that it holds.
            for (own, other) in [(a, second), (b, first)] {
                for end in self.ends[own].clone() {
                    if other.distance_to_point(end)?.value() <= self.tolerance {
                        self.add(end, pair, false);
                    }
                }
            }
        }
        joints
            .into_iter()
            .for_each(|end| self.add(end, pair, false));
        Ok(())
    }

    fn add(&mut self, point: Vector, pair: [usize; 2], is_crossed: bool) {
        let [x, y] = point.map(|x| (x / self.reach).floor() as i64);
        let around = (0..9).map(|i| [x.wrapping_add(i % 3 - 1), y.wrapping_add(i / 3 - 1)]);
        let mut near = around
            .flat_map(|cell| self.grid.get(&cell))
            .flatten()
            .copied();
        let known = near.find(|&i| distance(self.places[i].meeting.point, point) <= self.reach);
        let index = known.unwrap_or(self.places.len());
        if known.is_none() {
            self.grid.entry([x, y]).or_default().push(index);
            let curves = Vec::new();
            let meeting = Crossing { point, curves };
            self.places.push(Place {
                meeting,
                is_crossed,
            });
        }
        let place = &mut self.places[index];
        place.meeting.curves.extend(pair);
        if is_crossed && !place.is_crossed {
            (place.meeting.point, place.is_crossed) = (point, true);
        }
    }

    fn has_crossed_strands(&self, Crossing { point, curves }: &Crossing) -> bool {
        // Where a shared stretch ends, it is not known which curve carries on which.
        if curves.len() < 3 || pairs(curves).any(|[&a, &b]| self.duplicates.contains(&[a, b])) {
            return false;
        }
        let (mut ending, passing): (Vec<_>, Vec<_>) = curves
            .iter()
            .partition(|&&curve| self.ends_near(curve, *point));
        let mut strands: Vec<Vec<usize>> = passing.into_iter().map(|curve| vec![curve]).collect();
        // The pieces of one entity follow each other, and its last may lead to its first.
        let name = |curve: usize| &self.drawn[curve].source.name;
        let mut loose = Vec::new();
        for entity in ending.chunk_by_mut(|&a, &b| name(a).is_sibling_of(name(b))) {
            if entity.len() > 2 && entity[1] != entity[0] + 1 {
                entity.rotate_left(1);
            }
            let (twos, rest) = entity.as_chunks::<2>();
            strands.extend(twos.iter().map(Vec::from));
            loose.extend(rest);
        }
        strands.extend((loose.len() == 2).then_some(loose));
        pairs(&strands).any(|[a, b]| a.len() + b.len() > 2 && self.alternate([a, b], *point))
    }

    /// Whether two strands leave a circle round `center` in turn.
    fn alternate(&self, strands: [&Vec<usize>; 2], center: Vector) -> bool {
        let boxes = strands
            .into_iter()
            .flatten()
            .flat_map(|&i| self.curves[i].bounding_box());
        let shortest = boxes.fold(f64::INFINITY, |least, [p, q]| least.min(distance(p, q)));
        // Curves that are tangent part by more than the tolerance only after its square root.
        let widest = (8.0 * (self.reach * shortest).sqrt()).min(shortest / 2.0);
        // A crossing nearby has a place of its own, and stays outside.
        let [first, second] = strands;
        let widest = (first.iter())
            .flat_map(|&a| second.iter().map(move |&b| [a.min(b), a.max(b)]))
            .filter_map(|pair| self.crossed.get(&pair))
            .flatten()
            .fold(widest, |least, &other| {
                least.min(distance(other, center) / 2.0)
            });
        let exits = |radius: f64| {
            let circle = Curve::from(Ellipse::circle(center, radius).ok()?);
            let mut exits = Vec::new();
            for (side, strand) in strands.into_iter().enumerate() {
                for &curve in strand {
                    let meeting = self.curves[curve].intersect(&circle).ok()?;
                    let angles = meeting
                        .points()
                        .iter()
                        .map(|p| (p.y() - center[1]).atan2(p.x() - center[0]));
                    exits.extend(angles.map(|angle| (angle, side)));
                }
            }
            exits.sort_by(|a, b| a.0.total_cmp(&b.0));
            <[_; 4]>::try_from(exits).ok()
        };
        // A strand that ends inside the circle, or comes back to it, needs a smaller one.
        let smaller = |radius: &f64| Some(radius / 4.0).filter(|&r| self.reach < r && r < *radius);
        let four = std::iter::successors(Some(widest), smaller).find_map(exits);
        four.is_some_and(|exits| exits.windows(2).all(|pair| pair[0].1 != pair[1].1))
    }
}

fn pairs<T>(items: &[T]) -> impl Iterator<Item = [&T; 2]> {
    let later = |(index, first)| items[index + 1..].iter().map(move |second| [first, second]);
    items.iter().enumerate().flat_map(later)
}
