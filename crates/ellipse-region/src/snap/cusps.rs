//! Keeping edges that leave a vertex along one tangent from crossing just beyond it.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use float_bridge::filter::power_of_two;
use kurbo::Vec2;
use rustc_hash::FxHashMap;

use crate::span::{Span, bits, vector};

/// An angle that is well above the rounding errors of two tangents.
const MARGIN: f64 = power_of_two(-48);

/// Flattens the more curved of two such edges until it leaves on the side to which it bends, if
/// that moves it no further than `tolerance`. Flattening turns both its ends away from all flatter
/// edges, so taking the edges from the flattest on undoes nothing.
pub(super) fn open(spans: &mut [Span], tolerance: f64) {
    let mut order: Vec<_> = (0..spans.len())
        .filter(|&i| spans[i].oval.is_none())
        .collect();
    order.sort_by_cached_key(|&i| spans[i].curvature().abs().to_bits());
    let mut stars = FxHashMap::<_, Star>::default();
    for i in order {
        let span = &mut spans[i];
        // An angle turned at the ends changes the bulge by this much, and the middle by half a
        // chord times as much.
        let rate = (1.0 + span.bulge * span.bulge) / 2.0;
        let most = (2.0 * tolerance / span.chord().hypot()).min(span.bulge.abs() / 2.0) / rate;
        let mut angle: f64 = 0.0;
        for end in [*span, span.reversed()]
            .iter()
            .filter(|end| end.bulge != 0.0)
        {
            let tangent = end.tangent(-1.0);
            let star = stars.get(&bits(end.from)).into_iter();
            for other in star.flat_map(|star| star.near(tangent, most)) {
                let is_exact =
                    other == tangent && tangent.x * tangent.y == 0.0 && end.bulge.abs() == 1.0;
                let lack = MARGIN - other.cross(tangent) * end.bulge.signum();
                // A little more, since `lack` is only the sine of the angle.
                let needed = lack * (1.0 + lack.abs());
                if other.dot(tangent) > 0.0 && needed <= most && !is_exact {
                    angle = angle.max(needed);
                }
            }
        }
        span.bulge -= span.bulge.signum() * angle * rate / (1.0 + span.bulge.abs() * angle / 2.0);
        for end in [*span, span.reversed()] {
            stars
                .entry(bits(end.from))
                .or_default()
                .add(end.tangent(-1.0));
        }
    }
}

/// The tangents that leave a vertex so far, by their headings.
#[derive(Default)]
struct Star(BTreeSet<(u32, [u64; 2])>);

impl Star {
    /// Headings wrap round after a whole turn.
    const STEPS_PER_RADIAN: f64 = power_of_two(32) / TAU;

    fn heading(tangent: Vec2) -> u32 {
        (tangent.atan2() * Self::STEPS_PER_RADIAN) as i64 as u32
    }

    fn add(&mut self, tangent: Vec2) {
        self.0.insert((Self::heading(tangent), bits(tangent)));
    }

    /// At least those that make an acute angle with `tangent` whose sine is at most `sine`. Such an angle
    /// is under twice its sine, and a few more steps cover [`MARGIN`] and all rounding.
    fn near(&self, tangent: Vec2, sine: f64) -> impl Iterator<Item = Vec2> {
        let reach = (2.0 * sine.min(1.0) * Self::STEPS_PER_RADIAN) as u32 + 4;
        let first = Self::heading(tangent).wrapping_sub(reach);
        let onwards = self.0.range((first, [0; 2])..);
        (onwards.chain(self.0.range(..(first, [0; 2]))))
            .take_while(move |(heading, _)| heading.wrapping_sub(first) <= 2 * reach)
            .map(|(_, tangent)| vector(tangent.map(f64::from_bits)))
    }
}

#[test]
fn a_star_gives_the_tangents_on_both_sides_of_any_heading() {
    let (mut star, at) = (Star::default(), |i: i32| {
        Vec2::from_angle(f64::from(i) * TAU / 100.0)
    });
    (0..100).for_each(|i| star.add(at(i)));
    for i in 0..100 {
        let near: Vec<_> = star.near(at(i), 0.07).collect();
        assert_eq!(near, [98, 99, 0, 1, 2].map(|step| at((i + step) % 100)));
    }
}
