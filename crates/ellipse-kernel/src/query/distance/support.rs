//! Points of an ellipse by their outward normals.

use exact_poly::{Integer, Interval, Poly, Rational};

use crate::Ellipse;
use crate::number::Enclosed;

/// The point with the normal n is `center + P n / √(nᵀ P n)`.
pub(super) struct Support {
    center: [Rational; 2],
    /// P, as its entries xx, xy and yy.
    shape: [Rational; 3],
}

impl Support {
    /// P is the inverse of the block, times the level −det / δ, for the block's determinant δ.
    pub fn of(ellipse: &Ellipse) -> Self {
        let quadric = ellipse.equation();
        let scale = Rational::new(-quadric.leading_minor(3), quadric.leading_minor(2).pow(2))
            .expect("the block is definite");
        let [[a, b], [_, c]] = quadric.block.clone();
        Self {
            center: ellipse.center_exact(),
            shape: [c, -b, a].map(|entry| Rational::from(entry) * &scale),
        }
    }

    /// `None` if `bits` are too few.
    pub fn point(&self, [x, y]: &Enclosed, bits: u64) -> Option<Enclosed> {
        let [xx, xy, yy] = self.shape.each_ref().map(|p| Interval::around(p, bits));
        let image = [xx * x + &xy * y, xy * x + yy * y];
        let reach = (&image[0] * x + &image[1] * y).trimmed(bits).sqrt(bits)?;
        let [x, y] = [0, 1].map(|i| {
            let offset = image[i].trimmed(bits).checked_div(&reach, bits)?;
            Some((Interval::around(&self.center[i], bits) + offset).trimmed(bits))
        });
        Some([x?, y?])
    }

    /// Vanishes at the slope t of every common normal n = (1, t) of the two ellipses.
    ///
    /// The two points with the normals ±n differ by a multiple of n. With d between the centres,
    /// D = n × d, U = n × P n, p = nᵀ P n, and V and q likewise, that is D ± U / √p ± V / √q = 0.
    /// The product over the signs has degree 12. It is zero only for concentric circles, or for
    /// one ellipse twice.
    pub fn common_normals(&self, other: &Self) -> Poly {
        let [dx, dy] = [0, 1].map(|i| &self.center[i] - &other.center[i]);
        let ([a, b, c], [e, f, g]) = (&self.shape, &other.shape);
        let ([dx, dy, a, b, c, e, f, g], scale) =
            Rational::clear_denominators([&dx, &dy, a, b, c, e, f, g]);
        // Cleared, D has gained a factor `scale`, and U / √p only its root.
        let parts = |xx: Integer, xy: Integer, yy: Integer| {
            let turn = Poly::new([xy.clone(), &yy - &xx, -&xy]);
            ((&turn * &turn).scaled(&scale), Poly::new([xx, xy * 2, yy]))
        };
        let ((uu, p), (vv, q), d) = (parts(a, b, c), parts(e, f, g), Poly::new([dy, -dx]));
        let (first, second) = (uu * &q, vv * &p);
        let rest = &d * &d * p * q - &first - &second;
        (&rest * &rest - (first * second).scaled(&4.into())).primitive()
    }
}
