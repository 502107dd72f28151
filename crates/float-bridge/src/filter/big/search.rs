//! A search for the zero of a function of balls.

use exact_poly::{Integer, Sign};

use super::BigBall;

/// The place where `f` goes from negative to positive, among the positive numbers, from a guess
/// `start`. The result is a guess too, with an error that goes to 0 as `bits` grows.
///
/// The exponent is found first, by doubling steps and by bisection. Then come secants, with a
/// bisection whenever they leave the bracket or stall (Brent's rule). A value of unknown sign is as
/// near as this precision gets.
pub fn crossing(
    f: &mut dyn FnMut(&BigBall) -> Option<BigBall>,
    start: &BigBall,
    bits: u64,
) -> Option<BigBall> {
    let start = (start * BigBall::integer(Integer::ONE, bits)).middle();
    let (mut x, mut leap) = (start, 1);
    let (mut below, mut above, mut last) = (None, None, None::<(BigBall, BigBall)>);
    let mut strides = [i64::MAX; 2];
    for _ in 0..60 + bits / 64 {
        let value = f(&x)?;
        match value.sign() {
            None => break,
            Some(Sign::Negative) => below = Some(x.clone()),
            Some(_) => above = Some(x.clone()),
        }
        let next = match (&below, &above) {
            (Some(low), Some(high)) if high.magnitude() - low.magnitude() > 1 => {
                low.shifted((high.magnitude() - low.magnitude()) / 2)
            }
            (Some(low), Some(high)) => {
                let secant = last.and_then(|(before, value_before)| {
                    let slope = (&x - before).over(&(&value - value_before).middle())?;
                    Some((&x - value.middle() * slope).middle())
                });
                let is_good = |y: &BigBall| {
                    let is_within = (y - low).sign() != Some(Sign::Negative)
                        && (high - y).sign() != Some(Sign::Negative);
                    is_within && (y - &x).magnitude() < strides[0]
                };
                let next = secant
                    .filter(is_good)
                    .unwrap_or((low + high).shifted(-1).middle());
                strides = [strides[1], (&next - &x).magnitude()];
                if strides[1] < x.magnitude() - bits as i64 + 8 {
                    break;
                }
                next
            }
            _ if leap > 16 * bits as i64 => return None,
            (low, _) => {
                leap *= 2;
                x.shifted(if low.is_some() { leap / 2 } else { -leap / 2 })
            }
        };
        last = Some((std::mem::replace(&mut x, next), value));
    }
    Some(x)
}
