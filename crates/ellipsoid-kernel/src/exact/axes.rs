//! The radii and the principal axes, from the eigenvalues and eigenvectors of the equation's quadratic part.

use std::iter::repeat_n;

use ellipse_kernel::shared::{Each, Quadric, cofactor, determinant, dot, from_fn};
use exact_poly::{Integer, Poly, Rational, RealAlgebraic, Sign};
use float_bridge::filter::round_root_of_quotient;

use crate::Error;
use crate::shape::in_plane;

/// The radii, longest first.
pub(crate) fn radii(quadric: &Quadric<3>) -> Result<[f64; 3], Error> {
    // The form's least value is det / δ, for the block's determinant δ, so −det / (δ r²) is an
    // eigenvalue of the block.
    let (delta, det) = (quadric.leading_minor(3), quadric.leading_minor(4));
    let entry = |i: usize, j: usize| {
        let constant = if i == j { det.clone() } else { Integer::ZERO };
        Poly::new([constant, Integer::ZERO, &delta * &quadric.block[i][j]])
    };
    let equation = determinant::<_, 3>(&from_fn(|i| from_fn(|j| entry(i, j))));
    let roots = float_bridge::rounded_roots(&equation.primitive())?;
    let descending = roots.into_iter().rev();
    let radii: Vec<_> = descending
        .flat_map(|(root, count)| repeat_n(root, count))
        .collect();
    Ok(from_fn(|i| radii[i]))
}

/// The unit vectors along them.
pub(crate) fn axes(Quadric { block, .. }: &Quadric<3>) -> [[f64; 3]; 3] {
    let entry = |i: usize, j: usize| Poly::new([block[i][j].clone(), (-i32::from(i == j)).into()]);
    let shifted: [[Poly; 3]; 3] = from_fn(|i| from_fn(|j| entry(i, j)));
    // The least eigenvalue belongs to the longest radius.
    let axes = match &mut float_bridge::real_roots(&determinant(&shifted))[..] {
        [a, b, c] => [a, b, c].each(|(value, _)| unit(&eigenvector(&shifted, value), value)),
        [(value, 1), _] => {
            let [u, v, axis] = around_axis(&shifted, value);
            [axis, u, v]
        }
        [_, (value, _)] => around_axis(&shifted, value),
        _ => from_fn(|i| from_fn(|j| f64::from(i == j))),
    };
    oriented(axes)
}

/// At a simple eigenvalue the adjugate has rank 1, and any non-zero row of it will do.
fn eigenvector(shifted: &[[Poly; 3]; 3], value: &mut RealAlgebraic) -> [Poly; 3] {
    let row = (0..2).find(|&i| value.sign_of(&cofactor(shifted, i, i)) != Sign::Zero);
    from_fn(|j| cofactor(shifted, row.unwrap_or(2), j))
}

/// Two axes of a spheroid's equator, and its axis of revolution.
fn around_axis(shifted: &[[Poly; 3]; 3], value: &mut RealAlgebraic) -> [[f64; 3]; 3] {
    let rational = value
        .to_rational()
        .expect("a cubic with a double root has rational roots");
    let axis = eigenvector(shifted, value).each(|x| Poly::<Rational>::from(&x).evaluate(&rational));
    let (axis, _) = Rational::clear_denominators(axis.each_ref());
    let [u, v] = in_plane(&axis);
    [u, v, axis].each(|vector| unit(&vector.each(|x| Poly::new([x])), value))
}

/// The unit vector along `vector` at `root`, correctly rounded.
fn unit(vector: &[Poly; 3], root: &mut RealAlgebraic) -> [f64; 3] {
    let norm = dot(vector, vector);
    vector.each_ref().each(|component| {
        let size = round_root_of_quotient(root, &(component * component), &norm)
            .expect("it is from 0 to 1");
        match root.sign_of(component) {
            Sign::Negative => -size,
            _ => size,
        }
    })
}

/// Chooses the signs. The determinant is ±1 but for rounding, so its sign is certain.
fn oriented([u, v, w]: [[f64; 3]; 3]) -> [[f64; 3]; 3] {
    let signed = |axis: [f64; 3], sign: f64| axis.each(|x| x * sign.signum() + 0.0);
    let [u, v] =
        [u, v].each(|axis| signed(axis, axis.into_iter().find(|&x| x != 0.0).unwrap_or(1.0)));
    let term = |i: usize, j: usize, k: usize| w[i] * (u[j] * v[k] - u[k] * v[j]);
    [
        u,
        v,
        signed(w, term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1)),
    ]
}
