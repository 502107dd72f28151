//! Points of an ellipse by their outward normals.

use exact_poly::{Integer, Poly, Rational};

use crate::Ellipse;
use crate::number::{Each, Vector};

/// The point with the normal n is `center + P n / √(nᵀ P n)`. With P = 0 this is a single point.
pub(super) struct Support {
    pub center: [Rational; 2],
    /// P = u uᵀ + v vᵀ, as its entries xx, xy and yy. Its eigenvalues are the squared radii.
    pub shape: [Rational; 3],
}

impl Support {
    pub fn of(ellipse: &Ellipse) -> Self {
        let diameters = ellipse.diameters();
        Self {
            center: diameters.center.clone(),
            shape: [(0, 0), (0, 1), (1, 1)].each(|(i, j)| diameters.covariance(i, j)),
        }
    }

    pub fn of_point(center: [Rational; 2]) -> Self {
        let shape = [Rational::ZERO; 3];
        Self { center, shape }
    }

    /// Vanishes at the slope t of every common normal n = (1, t). The coefficients are lowest first,
    /// and in the other order they serve n = (t, 1). At most one of the two is a circle or a point.
    ///
    /// The two points with the normals ±n differ by a multiple of n. With d between the centres,
    /// D = n × d, U = n × P n, p = nᵀ P n, and V and q likewise, that is D ± U / √p ± V / √q = 0.
    /// The product over the signs has degree 12, or 4 if U or V is 0 as for a circle. It is zero only
    /// for one ellipse twice.
    pub fn common_normals(&self, other: &Self) -> Vec<Integer> {
        let [dx, dy] = self.center.minus(&other.center);
        let ([a, b, c], [e, f, g]) = (&self.shape, &other.shape);
        let ([dx, dy, a, b, c, e, f, g], scale) =
            Rational::clear_denominators([&dx, &dy, a, b, c, e, f, g]);
        // Cleared, D has gained a factor `scale`, and U / √p only its root.
        let parts = |xx: Integer, xy: Integer, yy: Integer| {
            let turn = Poly::new([xy.clone(), &yy - &xx, -&xy]);
            ((&turn * &turn).scaled(&scale), Poly::new([xx, xy * 2, yy]))
        };
        let ((uu, p), (vv, q), d) = (parts(a, b, c), parts(e, f, g), Poly::new([dy, -dx]));
        let (product, degree) = if uu.is_zero() {
            (&d * &d * q - vv, 4)
        } else if vv.is_zero() {
            (&d * &d * p - uu, 4)
        } else {
            let (first, second) = (uu * &q, vv * &p);
            let rest = &d * &d * p * q - &first - &second;
            (&rest * &rest - (first * second).scaled(&4.into()), 12)
        };
        (0..=degree).map(|i| product.coefficient(i)).collect()
    }
}
