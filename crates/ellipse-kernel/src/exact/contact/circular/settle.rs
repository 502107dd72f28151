//! From drafts to contacts. Where the curves meet, the place becomes their common point.

use float_bridge::filter::power_of_two;

use super::piece::Witness;
use crate::number::{length, rounded};
use crate::{Contact, ContactKind, CurveIntersection, Error};

/// The stretches that hold an end, a tangency or all of a curve. Any other is a lone crossing.
#[derive(Default)]
pub(crate) struct Plan {
    pub(super) drafts: [Option<Draft>; 2],
    pub(super) search: Search,
}

pub(super) struct Draft {
    pub kind: ContactKind,
    pub witness: Witness,
    pub ends: Option<[[f64; 2]; 2]>,
    pub is_joint: bool,
}

/// Which common points belong to a draft.
#[derive(Default)]
pub(super) enum Search {
    /// One at its witness.
    #[default]
    AtWitness,
    /// All, to the first.
    OneZone,
    /// Those to the right of an axis to the first, and those to the left to the second.
    EachSide {
        center: [f64; 2],
        direction: [f64; 2],
    },
}

impl Plan {
    /// `None` if doubles are too coarse to tell the zone of a common point.
    pub fn settle(
        self,
        intersect: &dyn Fn() -> Result<CurveIntersection, Error>,
    ) -> Result<Option<Vec<Contact>>, Error> {
        let (Self { mut drafts, search }, mut contacts) = (self, Vec::new());
        let is_open = |draft: &Draft| draft.witness.is_nil && draft.witness.common.is_none();
        match search {
            Search::AtWitness if !drafts.iter().flatten().any(is_open) => {}
            Search::AtWitness => {
                let places = places(&intersect()?)?;
                for Draft { witness, .. } in drafts.iter_mut().flatten().filter(|d| is_open(d)) {
                    let [x, y] = witness.place;
                    let distance = |point: &[f64; 2]| length([point[0] - x, point[1] - y]);
                    let slack = 4.0 * witness.gap + length([x, y].map(|c| c * power_of_two(-51)));
                    let close = places.iter().filter(|point| distance(point) <= slack);
                    witness.common = close
                        .min_by(|p, q| distance(p).total_cmp(&distance(q)))
                        .copied();
                }
            }
            Search::OneZone => {
                let intersection = intersect()?;
                match &mut drafts[0] {
                    Some(draft) => draft.witness.common = places(&intersection)?.first().copied(),
                    None => {
                        contacts.extend(intersection.points().iter().map(Contact::lone_crossing))
                    }
                }
            }
            Search::EachSide { center, direction } => {
                let has_draft = drafts.iter().any(Option::is_some);
                for point in intersect()?.points() {
                    let [x, y] = [0, 1].map(|i| point.coordinates()[i] - center[i]);
                    let height = direction[0] * y - direction[1] * x;
                    // Each of the numbers is within a last place, and the direction is a unit vector.
                    let size = length(point.coordinates()) + length(center) + f64::MIN_POSITIVE;
                    let is_sure = height.abs() > size * power_of_two(-48);
                    match &mut drafts[usize::from(height > 0.0)] {
                        _ if has_draft && !is_sure => return Ok(None),
                        Some(draft) => draft.witness.common = Some(point.coordinates()),
                        None => contacts.push(Contact::lone_crossing(point)),
                    }
                }
            }
        }
        for Draft {
            kind,
            witness,
            ends,
            is_joint,
        } in drafts.into_iter().flatten()
        {
            let (place, gap) = witness
                .common
                .map_or((witness.place, witness.gap), |point| (point, 0.0));
            if !(gap.is_finite() && place.iter().all(|x| x.is_finite())) {
                return Err(Error::Overflow);
            }
            contacts.push(
                Contact::new(place, kind, gap)
                    .with_ends(ends)
                    .with_joint(is_joint),
            );
        }
        Ok(Some(contacts))
    }
}

/// The common points, and the ends of the shared pieces.
fn places(intersection: &CurveIntersection) -> Result<Vec<[f64; 2]>, Error> {
    let mut places = Vec::from_iter(
        intersection
            .points()
            .iter()
            .map(|point| point.coordinates()),
    );
    for arc in intersection.overlaps() {
        places.extend(arc.ends()?);
    }
    if let Some(line) = intersection.line_overlap() {
        let start = line.ends().map(|[p, _]| p.map(|x| x + 0.0));
        places.push(start.or_else(|_| rounded(&line.ends_exact()[0]))?);
    }
    Ok(places)
}
