//! Contacts at the tolerance 0: the common points and the shared pieces themselves.

use exact_poly::RealAlgebraic;

use crate::number::{Each, rounded};
use crate::{Contact, ContactKind, Curve, Error, ExactCurveIntersection, LineKind};

pub(crate) fn contacts(
    curves: [&Curve; 2],
    intersection: &ExactCurveIntersection,
) -> Result<Vec<Contact>, Error> {
    let mut contacts = Vec::new();
    let ends: Vec<_> = curves.into_iter().flat_map(ends).collect();
    for point in intersection.points() {
        let rounded = point.rounded()?;
        let is_joint = !ends.is_empty() && ends.contains(&point.coordinates());
        let kind = if rounded.crosses() && !is_joint {
            ContactKind::Crossing
        } else {
            ContactKind::Touch
        };
        let place = rounded.coordinates();
        let contact = Contact::new(place, kind, 0.0).with_joint(is_joint);
        contacts.push(contact.with_ends(Some([place; 2])));
    }
    for piece in intersection.overlaps() {
        let start = piece.ends_exact()[0].rounded()?.coordinates();
        let piece_ends = piece.ends().ok().filter(|_| !piece.is_whole());
        let contact = Contact::new(start, kind_of(piece.clone().into(), curves), 0.0);
        contacts.push(contact.with_ends(piece_ends).with_joint(!piece.is_whole()));
    }
    if let Some(piece) = intersection.line_overlap() {
        let start = rounded(&piece.ends_exact()[0])?;
        let piece_ends = piece
            .ends()
            .ok()
            .filter(|_| piece.kind() == LineKind::Segment);
        let contact = Contact::new(start, kind_of(piece.clone().into(), curves), 0.0);
        contacts.push((contact.with_ends(piece_ends)).with_joint(piece.kind() != LineKind::Line));
    }
    Ok(contacts)
}

fn kind_of(piece: Curve, curves: [&Curve; 2]) -> ContactKind {
    if curves.contains(&&piece) {
        ContactKind::Coincident
    } else {
        ContactKind::Touch
    }
}

fn ends(curve: &Curve) -> Vec<[RealAlgebraic; 2]> {
    match curve {
        Curve::Arc(arc) if !arc.is_whole() => arc.ends_exact().each(|end| end.coordinates()).into(),
        Curve::Line(line) => {
            let ends = line.ends_exact().into_iter().take(line.kind().ends());
            ends.map(|end| end.each(RealAlgebraic::from)).collect()
        }
        _ => Vec::new(),
    }
}
