//! The exact sign of a short sum of products.

use exact_poly::Sign;

use super::{DoubleDouble, Real, power_of_two};

const MOST_PRODUCTS: usize = 8;

/// The sign of the sum of up to 8 products, exactly. `None` for more, or if a factor is neither 0
/// nor between 2⁻⁴⁰⁰ and 2⁴⁰⁰ in size.
///
/// In that range each product is the sum of two doubles. They are added into parts whose bits do
/// not overlap, so that the largest part has the sign of the whole (Shewchuk, "Adaptive Precision
/// Floating-Point Arithmetic and Fast Robust Geometric Predicates").
///
/// ```
/// use exact_poly::Sign;
/// use float_bridge::filter::sign_of_products;
///
/// assert_eq!(sign_of_products(&[[0.1, 0.7], [-0.7, 0.1]]), Some(Sign::Zero));
/// assert_eq!(sign_of_products(&[[0.1, 10.0], [-1.0, 1.0]]), Some(Sign::Positive));
/// assert_eq!(sign_of_products(&[[1e-200, 1e-200]]), None);
/// ```
pub fn sign_of_products(products: &[[f64; 2]]) -> Option<Sign> {
    let is_safe = |x: &f64| *x == 0.0 || (power_of_two(-400)..power_of_two(400)).contains(&x.abs());
    if products.len() > MOST_PRODUCTS || !products.as_flattened().iter().all(is_safe) {
        return None;
    }
    // In order of size, and none is 0.
    let (mut parts, mut count) = ([0.0; 2 * MOST_PRODUCTS], 0);
    for &[a, b] in products {
        for mut carry in [a.mul_add(b, -(a * b)), a * b] {
            if carry == 0.0 {
                continue;
            }
            for index in 0..std::mem::take(&mut count) {
                let sum = DoubleDouble::sum(carry, parts[index]);
                (parts[count], carry) = (sum.low(), sum.high());
                count += usize::from(sum.low() != 0.0);
            }
            parts[count] = carry;
            count += usize::from(carry != 0.0);
        }
    }
    Some(match parts[..count].last() {
        None => Sign::Zero,
        Some(largest) if *largest > 0.0 => Sign::Positive,
        Some(_) => Sign::Negative,
    })
}
