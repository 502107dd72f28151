//! What two curves have in common.

use crate::answer::Shared;
use crate::exact::{shared_pieces, straight};
use crate::fast::{self, Native};
use crate::shape::Carrier;
use crate::{Curve, CurveIntersection, Error, ExactCurveIntersection, Points, Relation, Stage};

impl Curve {
    /// What the two curves have in common. Ends belong to their curves and are decided exactly.
    ///
    /// The only error is [`Error::Overflow`].
    pub fn intersect(&self, other: &Self) -> Result<CurveIntersection, Error> {
        if let (Self::Line(a), Self::Line(b)) = (self, other)
            && let Some(intersection) = fast::straight::intersect([a, b])
        {
            return Ok(intersection);
        }
        match self.filtered_points(other) {
            Some(points) => Ok(CurveIntersection {
                points,
                shared: Shared::Nothing,
            }),
            None => self.intersect_exact(other)?.rounded(),
        }
    }

    /// `None` if a filter is unsure, or the ellipses are one.
    fn filtered_points(&self, other: &Self) -> Option<Points> {
        let all = match (self.carrier(), other.carrier()) {
            (Carrier::Ellipse(a), Carrier::Ellipse(b)) => {
                let mut points = Points::none(Stage::Double);
                let relation = fast::meet::<Native>(a, b, &mut points)?;
                (relation != Relation::Equal).then_some(points)?
            }
            (Carrier::Ellipse(ellipse), Carrier::Line(line))
            | (Carrier::Line(line), Carrier::Ellipse(ellipse)) => {
                fast::intersect_line::<Native>(ellipse, line)?
            }
            (Carrier::Line(_), Carrier::Line(_)) => return None,
        };
        let mut kept = Points::none(all.stage());
        for point in all {
            let holds = |curve: &Self| {
                (curve.as_arc()).map_or(Some(true), |arc| arc.holds_rounded(point.coordinates()))
            };
            match (holds(self), holds(other)) {
                (Some(false), _) | (_, Some(false)) => continue,
                (Some(true), Some(true)) => kept.slots[usize::from(kept.count)] = point,
                _ => return None,
            }
            kept.count += 1;
        }
        Some(kept)
    }

    /// [`Curve::intersect`] with exact points, found without a floating-point filter.
    pub fn intersect_exact(&self, other: &Self) -> Result<ExactCurveIntersection, Error> {
        let arcs = [self.as_arc(), other.as_arc()];
        let (mut points, branch) = match (self.carrier(), other.carrier()) {
            (Carrier::Ellipse(a), Carrier::Ellipse(b)) => {
                let whole = a.intersect_exact(b);
                if whole.relation() == Relation::Equal {
                    let (pieces, touches) = shared_pieces(a, arcs);
                    let mut points: Vec<_> = touches.iter().map(|d| a.point_towards(d)).collect();
                    points.iter_mut().for_each(|point| point.multiplicity = 2);
                    return Ok(ExactCurveIntersection {
                        points,
                        shared: Shared::Ellipse(pieces),
                        branch: Some(whole.branch()),
                    });
                }
                (whole.points().to_vec(), Some(whole.branch()))
            }
            (Carrier::Ellipse(ellipse), Carrier::Line(line))
            | (Carrier::Line(line), Carrier::Ellipse(ellipse)) => {
                (ellipse.intersect_line_exact(line), None)
            }
            (Carrier::Line(a), Carrier::Line(b)) => return Ok(straight::intersect([a, b])),
        };
        points.retain_mut(|point| arcs.iter().flatten().all(|arc| arc.holds_exact(point)));
        Ok(ExactCurveIntersection {
            points,
            shared: Shared::Nothing,
            branch,
        })
    }
}
