//! What two curves have in common.

use crate::answer::Shared;
use crate::exact::distance::both;
use crate::exact::{shared_pieces, straight};
use crate::fast::chord::{self, Meeting, Side};
use crate::fast::{self, Native};
use crate::number::Each;
use crate::shape::Carrier;
use crate::{
    Arc, Curve, CurveIntersection, Ellipse, Error, ExactCurveIntersection, Point, Points, Relation,
    Stage,
};

/// The stage that decides [`Curve::intersect`], found without taking the exact path.
pub fn deciding_stage(a: &Curve, b: &Curve) -> Stage {
    let found = a.intersect_filtered(b).and_then(Result::ok);
    found.map_or(Stage::Exact, |found| found.points.stage())
}

impl Curve {
    /// What the two curves have in common. Ends belong to their curves and are decided exactly.
    ///
    /// The only error is [`Error::Overflow`].
    pub fn intersect(&self, other: &Self) -> Result<CurveIntersection, Error> {
        match self.clear_crossing(other) {
            Some(intersection) => Ok(intersection),
            None => self.intersect_in_stages(other),
        }
    }

    #[inline(never)]
    fn intersect_in_stages(&self, other: &Self) -> Result<CurveIntersection, Error> {
        // Without an arc no point is dropped, and the answer can be built in place.
        let shared = Shared::Nothing;
        match (self, other) {
            (Self::Ellipse(a), Self::Ellipse(b))
                if let Some(found) = fast::first::<Native>(a, b) =>
            {
                let points = found.points(Stage::Double);
                return Ok(CurveIntersection { points, shared });
            }
            (Self::Ellipse(ellipse), Self::Line(line))
            | (Self::Line(line), Self::Ellipse(ellipse)) => {
                return match fast::intersect_line::<Native>(ellipse, line) {
                    Some(points) => Ok(CurveIntersection { points, shared }),
                    None => (ellipse.touch_line(line))
                        .map(|points| CurveIntersection { points, shared }),
                };
            }
            _ => {}
        }
        (self.later_filters(other)).unwrap_or_else(|| self.intersect_exact(other)?.rounded())
    }

    /// `None` if the filters are unsure.
    pub(super) fn intersect_filtered(
        &self,
        other: &Self,
    ) -> Option<Result<CurveIntersection, Error>> {
        (self.clear_crossing(other).map(Ok)).or_else(|| self.later_filters(other))
    }

    /// So short a filter lets its caller build the answer in place.
    #[inline(always)]
    fn clear_crossing(&self, other: &Self) -> Option<CurveIntersection> {
        let (Self::Line(a), Self::Line(b)) = (self, other) else {
            return None;
        };
        let crossing = fast::straight::clear_crossing([a, b])?;
        Some(CurveIntersection {
            points: Points {
                slots: [Point::new(crossing.unwrap_or_default(), 1); 4],
                count: crossing.is_some().into(),
                stage: Stage::Double,
            },
            shared: Shared::Nothing,
        })
    }

    #[inline(never)]
    fn later_filters(&self, other: &Self) -> Option<Result<CurveIntersection, Error>> {
        if let (Self::Line(a), Self::Line(b)) = (self, other)
            && let Some(intersection) = fast::straight::intersect([a, b])
        {
            return Some(Ok(intersection));
        }
        let sides = [self, other].each(Side::from);
        let joints = sides[0].shared_ends(sides[1]);
        let at_joints = || chord::meet(sides[0], sides[1]);
        let clear_of_ends = || self.filtered_points(other, joints);
        let meeting = match joints {
            [None, None] => clear_of_ends().or_else(at_joints),
            _ => at_joints().or_else(clear_of_ends),
        };
        let meeting = meeting.or_else(|| match (self, other) {
            (Self::Ellipse(ellipse), Self::Line(line))
            | (Self::Line(line), Self::Ellipse(ellipse)) => {
                fast::fixed::cut_line(ellipse, line).map(Meeting::At)
            }
            _ => None,
        });
        Some(match meeting? {
            Meeting::At(points) => Ok(CurveIntersection {
                points,
                shared: Shared::Nothing,
            }),
            Meeting::OneEllipse => self.on_one(self.whole_ellipse()?, other),
        })
    }

    /// From the rounded points of the whole curves; `None` if a filter is unsure. A joint is a common
    /// point and rounds to itself, so it is the only point that does, if there is only one.
    fn filtered_points(&self, other: &Self, joints: [Option<[f64; 2]>; 2]) -> Option<Meeting> {
        let all = match (self.carrier(), other.carrier()) {
            (Carrier::Ellipse(a), Carrier::Ellipse(b)) => {
                let (relation, points) = fast::meet::<Native>(a, b)?;
                if relation == Relation::Equal {
                    return Some(Meeting::OneEllipse);
                }
                points
            }
            (Carrier::Ellipse(ellipse), Carrier::Line(line))
            | (Carrier::Line(line), Carrier::Ellipse(ellipse)) => {
                fast::intersect_line::<Native>(ellipse, line)?
            }
            (Carrier::Line(_), Carrier::Line(_)) => return None,
        };
        let mut kept = Points::none(all.stage());
        for point in all {
            let place = point.coordinates();
            let is_joint = joints.contains(&Some(place))
                && all.iter().filter(|p| p.coordinates() == place).count() == 1;
            let holds = |curve: &Self| match curve.as_arc() {
                Some(arc) if !is_joint => arc.holds_rounded(place),
                _ => Some(true),
            };
            let is_kept = match (holds(self), holds(other)) {
                (Some(own), Some(other)) => own & other,
                (own, other) => both(own, other)?,
            };
            kept.slots[usize::from(kept.count)] = point;
            kept.count += u8::from(is_kept);
        }
        Some(Meeting::At(kept))
    }

    /// For two parts of one ellipse.
    fn on_one(&self, ellipse: &Ellipse, other: &Self) -> Result<CurveIntersection, Error> {
        let (pieces, touches) = shared_pieces(ellipse, [self.as_arc(), other.as_arc()]);
        let mut points = Vec::new();
        for direction in touches {
            let [end, _] = Arc::between(ellipse.clone(), direction.clone(), direction).ends()?;
            points.push(Point::new(end, 2));
        }
        Ok(CurveIntersection {
            points: Points::sorted(points, Stage::DoubleDouble),
            shared: Shared::Ellipse(pieces),
        })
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
