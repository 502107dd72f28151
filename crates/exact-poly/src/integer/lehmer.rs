//! Lehmer's gcd (Knuth, The Art of Computer Programming, 4.5.2). The binary gcd of `num-bigint`
//! makes a pass over both numbers for each bit; this makes one for about every 30 bits.

use super::Integer;

/// The gcd of two positive integers.
pub(super) fn gcd(a: Integer, b: Integer) -> Integer {
    let (mut large, mut small) = if a < b { (b, a) } else { (a, b) };
    loop {
        match (large.to_i128(), small.to_i128()) {
            (_, Some(0)) => return large,
            (_, Some(1)) => return small,
            (Some(a), Some(b)) => return small_gcd(a, b).into(),
            _ => {}
        }
        let dropped = large.bits() - 62;
        let head = |n: &Integer| (n >> dropped).to_i128().unwrap_or_default() as i64;
        let [a, b, c, d] = shared_steps(head(&large), head(&small)).map(Integer::from);
        (large, small) = if b.is_zero() {
            let remainder = large.divide(&small).1;
            (small, remainder)
        } else {
            (a * &large + b * &small, c * &large + d * &small)
        };
    }
}

fn small_gcd(large: i128, small: i128) -> i128 {
    match u64::try_from(small) {
        Ok(word) => num_integer::gcd(word, (large % small) as u64).into(),
        Err(_) => num_integer::gcd(large, small),
    }
}

/// The matrix of the Euclid steps that all numbers with these leading bits have in common.
fn shared_steps(mut large: i64, mut small: i64) -> [i64; 4] {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while small + c != 0 && small + d != 0 {
        let quotient = (large + a) / (small + c);
        if quotient != (large + b) / (small + d) {
            break;
        }
        [a, b, c, d] = [c, d, a - quotient * c, b - quotient * d];
        (large, small) = (small, large - quotient * small);
    }
    [a, b, c, d]
}
