//! Places where a circular arc is tangent, within the tolerance, to a segment or another arc.

use kurbo::{Rect, Vec2};

use crate::span::{Ranges, Span, Tree, distance_to_box, vector};

/// A point for each such place, on the more curved of the two.
pub(super) fn find(spans: &[Span], tolerance: f64) -> Vec<Vec2> {
    let plain = spans
        .iter()
        .filter(|span| span.oval.is_none() && span.from != span.to);
    let plain: Vec<_> = plain
        .map(|span| (span, span.bounds(), circle(span)))
        .collect();
    // Keys are boxes and circles. The circles keep nested arcs, whose boxes overlap, apart.
    let arcs = Tree::new(
        plain
            .iter()
            .enumerate()
            .filter_map(|(i, &(_, bounds, circle))| {
                let ((center, radius), Rect { x0, y0, x1, y1 }) = (circle?, bounds);
                Some((i, [x0, y0, x1, y1, center.x, center.y, radius]))
            }),
    );
    let mut points = Vec::new();
    for &(span, bounds, own) in &plain {
        let bounds = bounds.inflate(tolerance, tolerance);
        let normal = span.chord().normalize().turn_90();
        let may_touch = |[low, high]: &Ranges<7>| {
            if !bounds.overlaps(Rect::new(low[0], low[1], high[2], high[3])) {
                return false;
            }
            // Few sets of small arcs that are spread so widely overlap it, so they need no closer look.
            let size = bounds.width() + bounds.height() + high[6];
            if high[4] - low[4] > size && high[5] - low[5] > size {
                return own.is_none_or(|(_, radius)| low[6] <= radius);
            }
            let centers = [[low[4], low[5]], [high[4], high[5]]];
            let middle = (vector(centers[0]) + vector(centers[1])) / 2.0;
            let spread = (vector(centers[1]) - middle).hypot();
            // An arc touches if its centre is as far from this curve as its radius.
            let distance = match own {
                Some((center, radius)) if low[6] <= radius => {
                    if distance_to_box(center, &centers) > radius + high[6] + tolerance {
                        return false;
                    }
                    (middle - center).hypot() - radius
                }
                Some(_) => return false,
                None => normal.dot(middle - span.from),
            };
            let slack = spread + tolerance;
            (low[6] - slack..=high[6] + slack).contains(&distance.abs())
        };
        arcs.search(may_touch, |i, [.., x, y, radius]| {
            let center = Vec2::new(x, y);
            let across = own.map_or(normal, |(own, _)| (center - own).normalize());
            let is_concentric = own.is_some_and(|(own, _)| (center - own).hypot() <= tolerance);
            let is_on_both = |&point: &Vec2| {
                [span, plain[i].0]
                    .iter()
                    .all(|span| span.foot(point, tolerance).is_some())
            };
            let candidates = [radius, -radius].map(|radius| center + across * radius);
            points.extend(
                candidates
                    .into_iter()
                    .filter(|p| !is_concentric && is_on_both(p)),
            );
        });
    }
    points
}

/// The centre and radius of an arc.
fn circle(span: &Span) -> Option<(Vec2, f64)> {
    let (chord, b) = (span.chord(), span.bulge);
    let spoke = chord / 2.0 + chord.turn_90() * ((1.0 - b * b) / (4.0 * b));
    (spoke.hypot2().is_finite()).then(|| (span.from + spoke, spoke.hypot()))
}
