//! The first filter for cosines and sines: a table at 256 steps round the circle, and short series.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use crate::filter::{DoubleDouble, Job, Lanes, Machine, Real, TINY, power_of_two};
use crate::trigonometry::{DEGREE, FILTER_LIMIT};

/// π/128, to within 2⁻¹¹².
const STEP: [f64; 2] = [PI / 128.0, 9.567553118338697e-19];

/// The sines of 0 to 64 steps, each to within u² of itself.
const QUADRANT: [[f64; 2]; 65] = [
    [0.0, 0.0],
    [0.024541228522912288, -9.186849012577878e-20],
    [0.049067674327418015, -6.79610372051828e-19],
    [0.07356456359966743, -2.7784941506273593e-18],
    [0.0980171403295606, -1.634582362244256e-18],
    [0.1224106751992162, 2.8354501489965335e-18],
    [0.14673047445536175, 3.726947147046568e-18],
    [0.17096188876030122, 9.19199801817591e-18],
    [0.19509032201612828, -7.991079068461731e-18],
    [0.2191012401568698, -3.6513812299150776e-19],
    [0.2429801799032639, -8.751431529719663e-18],
    [0.26671275747489837, 2.0941222578826688e-17],
    [0.2902846772544624, -1.892797870777425e-17],
    [0.31368174039889146, 1.4560447299968912e-17],
    [0.33688985339222005, -4.200094003347509e-19],
    [0.35989503653498817, -1.7601687123839282e-17],
    [0.3826834323650898, -1.0050772696461588e-17],
    [0.40524131400498986, 9.911140194289988e-18],
    [0.4275550934302821, 9.411189816295473e-18],
    [0.4496113296546066, 4.883192423203524e-18],
    [0.47139673682599764, 6.516678136069013e-18],
    [0.49289819222978404, -1.0257831676562186e-18],
    [0.5141027441932218, -4.5712707523615624e-17],
    [0.5349976198870973, -5.3683132708358134e-17],
    [0.5555702330196022, 4.709410940561677e-17],
    [0.5758081914178453, -3.7909495458942734e-17],
    [0.5956993044924334, -1.3438641936579467e-17],
    [0.6152315905806268, 2.623141776726695e-17],
    [0.6343932841636455, 1.0420901929280035e-17],
    [0.6531728429537768, 8.569564206002624e-18],
    [0.6715589548470184, -4.048903774929669e-17],
    [0.6895405447370669, -1.588932329480679e-17],
    [FRAC_1_SQRT_2, -4.833646656726457e-17],
    [0.7242470829514669, 2.9198471334403004e-17],
    [0.7409511253549591, -1.4708616952297345e-17],
    [0.7572088465064846, -1.9909098777335502e-17],
    [0.773010453362737, -3.256590703364977e-17],
    [0.7883464276266062, 3.439699315405971e-17],
    [0.8032075314806449, -3.306060980481491e-17],
    [0.8175848131515837, -1.4883149812426772e-17],
    [0.8314696123025452, 1.4073856984728024e-18],
    [0.8448535652497071, -4.363136029687964e-17],
    [0.8577286100002721, -4.818344793633662e-17],
    [0.8700869911087115, -4.188851086854997e-17],
    [0.881921264348355, -1.9843248405890562e-17],
    [0.8932243011955153, -4.116123915190891e-18],
    [0.9039892931234433, -6.609754468748431e-18],
    [0.9142097557035307, -3.631618252781442e-17],
    [0.9238795325112867, 1.7645047084336677e-17],
    [0.9329927988347388, 4.2041415555384355e-17],
    [0.9415440651830208, -2.789637954769834e-17],
    [0.9495281805930367, -7.55441519280433e-18],
    [0.9569403357322088, 4.05538698618757e-17],
    [0.9637760657954398, 2.646395056122003e-17],
    [0.970031253194544, 1.8365300348428844e-17],
    [0.9757021300385286, -2.5572556081259686e-17],
    [0.9807852804032304, 1.8546939997825006e-17],
    [0.9852776423889412, 2.3155637027900207e-17],
    [0.989176509964781, -4.098730993704711e-17],
    [0.99247953459871, 3.1093055095428906e-17],
    [0.9951847266721969, -4.248691367830441e-17],
    [0.9972904566786902, 9.164769537110173e-18],
    [0.9987954562051724, -1.2291693337075465e-17],
    [0.9996988186962042, -2.985148640379975e-17],
    [1.0, 0.0],
];

/// The sines of a turn and a quarter.
static SINES: [[f64; 2]; 320] = {
    let (mut table, mut index) = ([[0.0; 2]; 320], 0);
    while index < table.len() {
        let [high, low] = QUADRANT[64 - (index % 128).abs_diff(64)];
        let sign = if index % 256 > 128 { -1.0 } else { 1.0 };
        table[index] = [sign * high, sign * low];
        index += 1;
    }
    table
};

/// Gives `[cos, sin]`, correctly rounded. It is unsure of about one angle in 400.
#[derive(Clone, Copy)]
pub(crate) struct Lookup {
    pub angle: f64,
    pub in_degrees: bool,
}

impl Job for Lookup {
    type Output = Option<[f64; 2]>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        /// A sum with this is rounded to an integer, which its last bits hold.
        const SHIFT: f64 = 1.5 * power_of_two(52);
        let Self { angle, in_degrees } = self;
        (angle.abs() <= FILTER_LIMIT).then_some(())?;
        let constant = M::Scalar::constant;
        let shifted = angle * if in_degrees { 64.0 / 90.0 } else { 128.0 / PI } + SHIFT;
        let (steps, index) = (shifted - SHIFT, usize::from(shifted.to_bits() as u8));
        let (sin, cos) = (SINES[index], SINES[index + 64]);

        // Each head is exact: a multiple of the angle's last place, and not above its binade.
        let (rest, doubt) = if in_degrees {
            let head = angle - steps * (90.0 / 64.0);
            if head == 0.0 {
                return Some([cos[0], sin[0]]);
            }
            let rest = DoubleDouble::product(constant(head), constant(DEGREE[0]));
            let low = rest.low() + constant(head * DEGREE[1]);
            ([rest.high(), low], TINY)
        } else {
            if angle == 0.0 {
                return Some([1.0, 0.0]);
            }
            // For each step the low parts are below 2⁻⁵⁷, and so err by under 2⁻¹⁰⁹ with `STEP`.
            let whole = DoubleDouble::product(constant(steps), constant(STEP[0]));
            let low = constant(-steps).mul_plus(constant(STEP[1]), -whole.low());
            let rest = DoubleDouble::sum(constant(angle) - whole.high(), low);
            let doubt = steps.abs() * power_of_two(-108) + TINY;
            ([rest.high(), rest.low()], doubt)
        };
        let rest = Rest::new(rest, constant(doubt));
        let (cos, sin) = (rest.after(cos, [-sin[0], -sin[1]]), rest.after(sin, cos));
        M::Scalar::all(cos.1 & sin.1).then(|| [cos.0.first(), sin.0.first()])
    }
}

/// An angle r + ρ of at most about half a step, with |ρ| ≤ 2u |r|. Let z = r² < 2⁻¹²·⁶.
struct Rest<L> {
    /// r.
    high: L,
    /// The cosine less 1. In units of u z it errs by 2 for ρ, 2 for roundings and 1 for the terms
    /// left out.
    cosine: L,
    /// The sine less r. In units of u z |r| it errs by 1 for ρ and 2 for the rest, and by 2u² |r|.
    sine: L,
    /// The relative and the absolute error of [`Rest::after`].
    errors: [L; 2],
}

impl<L: Lanes> Rest<L> {
    /// The true angle is within `doubt` and 4u² of itself.
    #[inline(always)]
    fn new([high, low]: [L; 2], doubt: L) -> Self {
        let (z, constant) = (high * high, L::constant);
        let cosine = z.mul_plus(constant(-1.0 / 720.0), constant(1.0 / 24.0));
        let sine = z.mul_plus(constant(-1.0 / 5040.0), constant(1.0 / 120.0));
        let relative = z.mul_plus(constant(power_of_two(-49)), constant(power_of_two(-99)));
        Self {
            high,
            cosine: z * z.mul_plus(cosine, constant(-0.5)),
            sine: (high * z).mul_plus(z.mul_plus(sine, constant(-1.0 / 6.0)), low),
            errors: [relative, doubt],
        }
    }

    /// a cos + b sin, and whether that is its correct rounding.
    ///
    /// Let m = |a| + |b r|. The tail is at most (z / 2 + 6u) m. The series bring 5u z m. Dropping the
    /// table's low parts beside them and the tail's roundings bring at most 6u z m more, and all else
    /// under 64u² m. The bound allows 16u z m and 128u² m.
    #[inline(always)]
    fn after(&self, a: [f64; 2], b: [f64; 2]) -> (L, L::Mask) {
        let constant = L::constant;
        let product = DoubleDouble::product(constant(b[0]), self.high);
        let head = DoubleDouble::sum(constant(a[0]), product.high());
        let small = constant(b[1]).mul_plus(self.high, constant(a[1]) + product.low());
        let bend = constant(a[0]).mul_plus(self.cosine, small);
        let tail = constant(b[0]).mul_plus(self.sine, bend) + head.low();
        let size = constant(a[0].abs()) + product.high().abs();
        let slack = size.mul_plus(self.errors[0], self.errors[1]);
        let (below, above) = (head.high() + (tail - slack), head.high() + (tail + slack));
        (head.high() + tail, below.equal(above))
    }
}

#[cfg(test)]
mod tests {
    use exact_poly::{Integer, Interval, Rational};

    use super::*;
    use crate::filter::{dispatch, run_portable};
    use crate::trigonometry::{cos_sin, pi};
    use crate::{direction_of_rational_degrees, direction_of_rational_radians, to_rational};

    fn error([high, low]: [f64; 2], truth: &Interval) -> Rational {
        (truth.bounds().0 - to_rational(high).unwrap() - to_rational(low).unwrap()).abs()
    }

    #[test]
    fn the_table_is_as_good_as_stated() {
        let steps = |count: usize| {
            let count = Integer::from(count as u64);
            pi(200) * Interval::new(count.clone(), count, -7)
        };
        assert!(error(STEP, &steps(1)) < Rational::dyadic(Integer::ONE, -112));
        for count in 0..=32 {
            let [cos, sin] = cos_sin(&steps(count), 200);
            for (entry, truth) in [(QUADRANT[64 - count], cos), (QUADRANT[count], sin)] {
                let bound = to_rational(entry[0] * power_of_two(-106)).unwrap();
                assert!(error(entry, &truth) <= bound, "{count}");
            }
        }
    }

    /// At each entry, and just short of halfway to the next, where the series are at their worst.
    #[test]
    fn it_agrees_with_intervals_on_both_machines() {
        let (mut sure, mut all) = (0, 0);
        for count in (-300..300).chain([40_000_000, -700_001]) {
            for (part, in_degrees) in [0.0, 1e-9, 0.499]
                .into_iter()
                .flat_map(|x| [(x, false), (x, true)])
            {
                let step = if in_degrees { 90.0 / 64.0 } else { STEP[0] };
                let angle = (f64::from(count) + part) * step;
                let truth = match in_degrees {
                    true => direction_of_rational_degrees(&to_rational(angle).unwrap()),
                    false => direction_of_rational_radians(&to_rational(angle).unwrap()),
                };
                let job = Lookup { angle, in_degrees };
                for found in [dispatch(job), run_portable(job)].into_iter().flatten() {
                    assert_eq!(found.map(f64::to_bits), truth.map(f64::to_bits), "{angle}");
                    sure += 1;
                }
                all += 2;
            }
        }
        assert!(all * 98 / 100 < sure && sure < all, "{sure} of {all}");
    }
}
