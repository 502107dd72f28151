//! The length of an arc, by the addition theorem of elliptic integrals, at any precision. The
//! derivation is in `docs/proofs/measures.md`.

use float_bridge::filter::power_of_two;

use crate::number::{Each, Enclosure, Field, Planar, Vector, opposite, unit, until_precise};
use crate::shape::outline::Outline;
use crate::shape::{Bits, Precision, Sweep};
use crate::{Arc, Ellipse};

/// The series is summed to so many bits at first, which leaves about one length in 100,000 unsure.
const SHORT_SERIES: u64 = 72;

/// Correctly rounded, or `None` if unsure.
pub(crate) fn short_length<P: Precision>(
    precision: P,
    ellipse: &Ellipse,
    arc: Option<&Arc>,
) -> Option<f64> {
    enclosed(precision, SHORT_SERIES, ellipse, arc)?.nearest()
}

/// Correctly rounded. A length is transcendental, so it is no tie, and a high enough precision settles
/// it. A thin ellipse needs many bits for its halvings, but a long series only for an arc near a tip.
pub(crate) fn length(ellipse: &Ellipse, arc: Option<&Arc>) -> f64 {
    until_precise(|bits| {
        let summed_to = |series| enclosed(Bits(bits), series, ellipse, arc);
        (summed_to(SHORT_SERIES)?.nearest()).or_else(|| summed_to(bits - bits / 8)?.nearest())
    })
}

/// The series is summed to about `bits` bits.
fn enclosed<P: Precision>(
    precision: P,
    bits: u64,
    ellipse: &Ellipse,
    arc: Option<&Arc>,
) -> Option<P::Number> {
    let mut outline = precision.outline(ellipse);
    if ellipse.is_clockwise() {
        outline.v = opposite(&outline.v);
    }
    let integral = Integral::new(outline, bits)?;
    let Some(arc) = arc.filter(|arc| !arc.is_whole()) else {
        let half = integral.half()?;
        return Some(half.plus(&half));
    };
    let [from, to] = [&arc.from, &arc.to].each(|end| integral.cos_sin(&precision.direction(end)));
    let (from, to) = (from?, to?);
    match arc.sweep {
        Sweep::UpToHalf => integral.up_to_half(&from, &to),
        _ => Some((integral.half()?).plus(&integral.up_to_half(&opposite(&from), &to)?)),
    }
}

/// Places on the curve are the cosine and sine of its parameter, which runs counter-clockwise.
struct Integral<T> {
    outline: Outline<T>,
    /// The major radius a.
    major: T,
    /// The squared eccentricity k².
    modulus: T,
    bits: u64,
}

impl<T: Enclosure> Integral<T> {
    fn new(outline: Outline<T>, bits: u64) -> Option<Self> {
        let (u, v) = (&outline.u, &outline.v);
        let (major, modulus) = T::run(
            #[inline(always)]
            || {
                let (uu, uv, vv) = (u.dot(u), u.dot(v), v.dot(v));
                let skew = [uu.minus(&vv), uv.plus(&uv)];
                let excess = skew.dot(&skew).root();
                let square = uu.plus(&vv).plus(&excess).halved();
                Some((square.root(), excess.over(&square)))
            },
        )?;
        Some(Self {
            outline,
            major,
            modulus,
            bits,
        })
    }

    fn cos_sin(&self, direction: &[T; 2]) -> Option<[T; 2]> {
        let Outline { u, v, .. } = &self.outline;
        T::run(
            #[inline(always)]
            || Some(unit(&[direction.cross(v), u.cross(direction)])),
        )
    }

    fn half(&self) -> Option<T> {
        let top = [T::ZERO, T::ONE];
        Some((self.part(&[T::ONE, T::ZERO], &top)?).plus(&self.part(&top, &top.left())?))
    }

    fn up_to_half(&self, from: &[T; 2], to: &[T; 2]) -> Option<T> {
        let cosine = from[0].estimate() * to[0].estimate() + from[1].estimate() * to[1].estimate();
        if cosine > -0.5 {
            return self.part(from, to);
        }
        let middle = unit(&from.minus(to).left());
        Some(self.part(from, &middle)?.plus(&self.part(&middle, to)?))
    }

    /// For less than half a turn. The difference of the integrals to the two places is that to one
    /// argument ψ, less an algebraic term. The same theorem then halves ψ until a series is short.
    #[inline(never)]
    fn part(&self, from: &[T; 2], to: &[T; 2]) -> Option<T> {
        let (a, modulus, one) = (&self.major, &self.modulus, &T::ONE);
        let small = (self.bits.isqrt() / 2 + 4).min(500);
        T::run(
            #[inline(always)]
            || {
                let [v, w] = [
                    self.outline.spoke_at(&from.left()),
                    self.outline.spoke_at(&to.left()),
                ];
                let ratio =
                    (from.cross(to).times(a)).over(&v.dot(&v).root().plus(&w.dot(&w).root()));
                let lead = from.dot(to).minus(&v.dot(&w).over(&a.times(a)));
                let share = one.over(&one.plus(&modulus.times(&ratio).times(&ratio)).halved());
                let (mut sn, mut dn) = (ratio.times(&share), share.minus(one));
                let mut excess = lead.times(&sn);
                let mut cn = from.dot(to).minus(&excess.times(&ratio));

                let mut weight = T::ONE;
                while sn.estimate().powi(2) > power_of_two(-(small as i32)) {
                    let (sum, first, second) = (cn.plus(&dn), cn.plus(one), dn.plus(one));
                    if !sum.is_known_positive() {
                        return None;
                    }
                    let share = one.over(&first.times(&second).root());
                    let half = sn.times(&share);
                    excess =
                        excess.plus(&weight.times(modulus).times(&half.times(&half)).times(&sn));
                    (cn, dn) = (
                        sum.times(&first).root().times(&share),
                        sum.times(&second).root().times(&share),
                    );
                    (sn, weight) = (half, weight.plus(&weight));
                }
                let series = self.series(&sn.times(&sn), self.bits.div_ceil(small) as u32)?;
                Some(weight.times(&sn).times(&series).minus(&excess).times(a))
            },
        )
    }

    /// Σ cⱼ xʲ / (2j + 1), where √((1 − k² x) / (1 − x)) = Σ cⱼ xʲ. Since |cⱼ| ≤ 1, for x < 1/2 the
    /// rest after n terms is below xⁿ.
    #[inline(always)]
    fn series(&self, x: &T, count: u32) -> Option<T> {
        let (less, more) = (
            T::ONE.minus(&self.modulus).halved(),
            T::ONE.plus(&self.modulus),
        );
        let (mut sum, mut power, mut last, mut current) = (T::ONE, x.clone(), T::ZERO, T::ONE);
        for j in 1..count {
            let whole = |n: f64| T::of_double(n + f64::from(j));
            let kept = less.plus(&more.times(&whole(-1.0))).times(&current);
            let next = kept.minus(&self.modulus.times(&whole(-2.0)).times(&last));
            (last, current) = (current, next.over(&whole(0.0)));
            sum = sum.plus(&current.times(&power).over(&whole(f64::from(j + 1))));
            power = power.times(x);
        }
        T::ONE.dwarfs(x, 0.5).then(|| sum.blurred(&power))
    }
}
