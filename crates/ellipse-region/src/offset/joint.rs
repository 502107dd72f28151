//! The offsets of one edge, and of the corner between two.

use arrayvec::ArrayVec;
use kurbo::Vec2;

use crate::span::Span;

/// How an offset passes a corner that it goes round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Join {
    /// By an arc about the corner, as a round tool does.
    #[default]
    Round,
    /// Along the two tangents until they meet. The point is cut off square at ten times the
    /// distance, which happens at corners sharper than 11.5 degrees. A cusp is rounded.
    Miter,
}

impl Join {
    /// Every join.
    pub const ALL: &[Self] = &[Self::Round, Self::Miter];

    /// The name used by the command, such as `round`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Round => "round",
            Self::Miter => "miter",
        }
    }
}

const MITER_LIMIT: f64 = 10.0;

/// The cosines of half a turn by 170 degrees, and by all but two millionths of a radian of 180.
const SHARP: f64 = 0.087;
const CUSP: f64 = 1e-6;

/// What is the same for all the joints of a loop.
pub(super) struct Rule {
    pub by: f64,
    pub join: Join,
    /// How far a joint may be from the true offset.
    pub slack: f64,
    /// Whether the loop is still too wide for a disc of radius `by` to cover it, once its square
    /// corners have fillets of that radius.
    pub may_trim: bool,
}

/// A segment or circular arc with the region on its left, to be moved to its right.
pub(super) struct Side {
    span: Span,
    /// At its start and its end.
    tangents: [Vec2; 2],
    /// The ends of the offset.
    moved: [Vec2; 2],
    curvature: f64,
    /// The ratio of the radii. It is not positive if the offset has passed the centre.
    scale: f64,
}

impl Side {
    pub fn new(span: Span, by: f64) -> Self {
        let (tangents, curvature) = ([-1.0, 1.0].map(|s| span.tangent(s)), span.curvature());
        Self {
            moved: [0, 1].map(|i| [span.from, span.to][i] - tangents[i].turn_90() * by),
            scale: 1.0 + by * curvature,
            span,
            tangents,
            curvature,
        }
    }

    fn is_straight(&self) -> bool {
        self.span.bulge == 0.0
    }

    /// A bound on how far the offset moves for each unit that its ends do.
    fn leverage(&self) -> f64 {
        1.0 + self.span.bulge.abs()
    }

    /// Whether an end of the offset may go this far along its tangent, or back if negative.
    fn can_slide(&self, slide: f64, slack: f64) -> bool {
        let chord = self.span.chord().hypot();
        if self.is_straight() {
            return slide >= -0.49 * chord;
        }
        let stray = slide * slide * self.curvature.abs() * self.leverage();
        slide.abs() <= chord * self.scale.min(1.0) / 4.0 && stray <= slack * self.scale
    }

    /// Adds the offset between two points, which have slid outwards by `slide` in all.
    pub fn offset(&self, [from, to]: [Vec2; 2], slide: f64, spans: &mut Vec<Span>) {
        let bulge = self.span.bulge;
        if self.scale > 0.0 {
            let growth = slide * self.curvature / self.scale / 4.0;
            spans.push(Span::new(
                from,
                to,
                (bulge + growth) / (1.0 - bulge * growth),
            ));
        } else if bulge.abs() <= 1.0 {
            spans.push(Span::new(from, to, 0.0));
        } else {
            let center = self.span.from + self.tangents[0].turn_90() / self.curvature;
            spans.extend([Span::new(from, center, 0.0), Span::new(center, to, 0.0)]);
        }
    }
}

/// The way from the offset of one side to that of the next.
pub(super) struct Joint {
    /// At least one.
    points: ArrayVec<Vec2, 4>,
    /// Of the way between the points.
    bulge: f64,
    /// How far beyond its own end each of the two offsets goes.
    pub slide: f64,
}

impl Joint {
    pub fn new(before: &Side, after: &Side, rule: &Rule) -> Self {
        let Rule {
            by, join, slack, ..
        } = *rule;
        let joint = |points: &[Vec2], bulge, slide| Self {
            points: points.iter().copied().collect(),
            bulge,
            slide,
        };
        let (p, q) = (before.moved[1], after.moved[0]);
        let (arriving, leaving) = (before.tangents[1], after.tangents[0]);
        // Of half the turn.
        let [cos, sin] = [arriving + leaving, arriving - leaving].map(|x| x.hypot() / 2.0);
        if (q - p).hypot() * before.leverage().max(after.leverage()) <= slack && cos > SHARP {
            return joint(&[if after.is_straight() { q } else { p }], 0.0, 0.0);
        }
        let opens = arriving.cross(leaving) * by > 0.0;
        let reach = by.abs() * sin / cos;
        let slide = if opens { reach } else { -reach };
        // At a slight corner the tangents meet within the slack of the true offset.
        let is_slight = reach * sin <= slack * cos && cos > SHARP;
        // Cutting two segments where they cross spares the sweep that work.
        let is_trim = rule.may_trim
            && !opens
            && before.is_straight()
            && after.is_straight()
            && sin <= 1.05 * cos;
        if (is_slight || is_trim) && before.can_slide(slide, slack) && after.can_slide(slide, slack)
        {
            return joint(&[p + arriving * slide], 0.0, slide);
        }
        match (opens, join) {
            (true, Join::Miter) if cos > CUSP => {
                let reach = reach.min(by.abs() * (MITER_LIMIT - cos) / sin);
                let mut points = ArrayVec::<_, 4>::new();
                points.extend((!before.is_straight()).then_some(p));
                points.push(p + arriving * reach);
                points.extend((cos * MITER_LIMIT < 1.0).then(|| q - leaving * reach));
                points.extend((!after.is_straight()).then_some(q));
                joint(&points, 0.0, 0.0)
            }
            (true, _) => joint(&[p, q], by.signum() * sin / (1.0 + cos), 0.0),
            // It may be a tip that rounding has turned inside out. Going the long way round is
            // right for that, and otherwise adds a disc that the offset holds anyway.
            (false, _) if cos <= SHARP => joint(&[p, q], by.signum() * sin / (1.0 - cos), 0.0),
            (false, _) => joint(&[p, q], 0.0, 0.0),
        }
    }

    pub fn first(&self) -> Vec2 {
        self.points[0]
    }

    pub fn last(&self) -> Vec2 {
        self.points[self.points.len() - 1]
    }

    pub fn spans(&self) -> impl Iterator<Item = Span> {
        (self.points.windows(2)).map(|pair| Span::new(pair[0], pair[1], self.bulge))
    }
}
