//! Contacts at the tolerance 0: the common points and the shared pieces themselves.

use exact_poly::RealAlgebraic;

use crate::{Contact, ContactKind};
use crate::{Curve, Error, ExactCurveIntersection};

pub(crate) fn contacts(
    curves: [&Curve; 2],
    intersection: &ExactCurveIntersection,
) -> Result<Vec<Contact>, Error> {
    let mut contacts = Vec::new();
    let ends: Vec<_> = curves.into_iter().flat_map(ends).collect();
    for point in intersection.points() {
        let rounded = point.rounded()?;
        let kind = if rounded.crosses() && (ends.is_empty() || !ends.contains(&point.coordinates()))
        {
            ContactKind::Crossing
        } else {
            ContactKind::Touch
        };
        contacts.push(Contact::at(rounded, kind));
    }
    for piece in intersection.overlaps() {
        let kind = if piece.is_whole() || curves.iter().any(|curve| curve.as_arc() == Some(piece)) {
            ContactKind::Coincident
        } else {
            ContactKind::Touch
        };
        contacts.push(Contact::at(piece.ends_exact()[0].rounded()?, kind));
    }
    Ok(contacts)
}

fn ends(curve: &Curve) -> Vec<[RealAlgebraic; 2]> {
    match curve {
        Curve::Arc(arc) if !arc.is_whole() => arc.ends_exact().map(|end| end.coordinates()).into(),
        Curve::Line(line) => {
            let ends = line.ends_exact().into_iter().take(line.kind().ends());
            ends.map(|end| end.map(RealAlgebraic::from)).collect()
        }
        _ => Vec::new(),
    }
}
