//! A rational function at an algebraic number. The value's own polynomial is a resultant, which
//! is dear for long coefficients, so there it waits until enclosures fail.

use std::cmp::Ordering;
use std::sync::OnceLock;

use exact_poly::shared::Enclose;
use exact_poly::{Integer, Poly, Rational, RealAlgebraic};

use crate::number::Each;

/// From this many bits in a coefficient on, the resultant waits.
const LONG: u64 = 2000;

/// The precisions at which a comparison is tried before it takes the resultant.
const RUNGS: [u64; 5] = [64, 512, 2048, 4096, 8192];

#[derive(Clone, Debug)]
pub(crate) enum Quotient {
    Known(RealAlgebraic),
    Waiting(Box<Waiting>),
}

/// `top / bottom` at `root`, where `bottom` does not vanish.
#[derive(Clone, Debug)]
pub(crate) struct Waiting {
    root: RealAlgebraic,
    top: Poly,
    bottom: Poly,
    rational: OnceLock<Option<Rational>>,
    /// The bounds at each of [`RUNGS`]: a value is compared many times.
    ladder: [OnceLock<(Rational, Rational)>; RUNGS.len()],
}

impl Quotient {
    /// `None` if the denominator vanishes.
    pub fn new(mut root: RealAlgebraic, top: Poly, bottom: Poly) -> Option<Self> {
        let coefficients = root.polynomial().coefficients();
        if coefficients.len() <= 2 || coefficients.iter().all(|c| c.bits() < LONG) {
            return root.map(&top, &bottom).map(Self::Known);
        }
        root.quotient_of(&top, &bottom, 128)?;
        Some(Self::Waiting(Box::new(Waiting {
            root,
            top,
            bottom,
            rational: OnceLock::new(),
            ladder: Default::default(),
        })))
    }

    pub fn exact(&self) -> RealAlgebraic {
        match self {
            Self::Known(value) => value.clone(),
            Self::Waiting(value) => value.exact(),
        }
    }

    /// Bounds that differ by at most 2⁻ᵇⁱᵗˢ of the value.
    pub fn bounds(&self, bits: u64) -> (Rational, Rational) {
        match self {
            Self::Known(value) => {
                let mut value = value.clone();
                value.narrow_to(bits);
                value.interval()
            }
            Self::Waiting(value) => (value.root.clone())
                .quotient_of(&value.top, &value.bottom, bits)
                .expect("checked at first")
                .bounds(),
        }
    }

    fn bounds_at(&self, rung: usize) -> (Rational, Rational) {
        let find = || self.bounds(RUNGS[rung]);
        match self {
            Self::Known(_) => find(),
            Self::Waiting(value) => value.ladder[rung].get_or_init(find).clone(),
        }
    }

    pub fn to_rational(&self) -> Option<Rational> {
        match self {
            Self::Known(value) => value.to_rational(),
            Self::Waiting(value) => value.rational.get_or_init(|| value.find_rational()).clone(),
        }
    }
}

impl Waiting {
    fn exact(&self) -> RealAlgebraic {
        (self.root.map(&self.top, &self.bottom)).expect("checked at first")
    }

    fn find_rational(&self) -> Option<Rational> {
        let (root, top, bottom) = (&self.root, &self.top, &self.bottom);
        let mut own = root.polynomial().clone();
        if is_irrational([&own, top, bottom]) {
            return None;
        }
        // Another root that is rational, such as a shared end, spoils every prime. So does a pole.
        let roots = root.polynomial().real_roots();
        for value in roots.iter().filter_map(|(other, _)| other.to_rational()) {
            if root.cmp_rational(&value).is_eq() {
                return RealAlgebraic::from(value).map(top, bottom)?.to_rational();
            }
            own = (own.exact_div(RealAlgebraic::from(value).polynomial())).expect("it is a root");
            if is_irrational([&own, top, bottom]) {
                return None;
            }
        }
        let rest = own.exact_div(&own.gcd(bottom)).expect("it is a factor");
        if rest.degree() < own.degree() && is_irrational([&rest, top, bottom]) {
            return None;
        }
        self.exact().to_rational()
    }
}

/// If N / D = a / b in lowest terms at a root of P, then P and b N − a D have a common factor, and
/// keep it modulo a prime that does not divide the leading coefficient of P. So it is enough that
/// their resultant vanishes for no ratio a : b of residues. `false` proves nothing.
fn is_irrational(polys: [&Poly; 3]) -> bool {
    let proves = |prime: i32| {
        let residue = |n: &Integer| n.div_rem_floor(&prime.into()).unwrap_or_default().1;
        let [own, top, bottom] =
            polys.each(|poly| Poly::new(poly.coefficients().iter().map(residue)));
        let is_coprime =
            |other: &Poly| !other.is_zero() && !residue(&own.resultant(other)).is_zero();
        own.degree() == polys[0].degree()
            && is_coprime(&bottom)
            && (0..prime).all(|a| is_coprime(&(&top - bottom.scaled(&a.into()))))
    };
    // Long coefficients are products of many numbers, and so multiples of most small primes.
    (3..160).any(|n| (2..n).all(|d| n % d != 0) && proves(n))
}

impl From<Rational> for Quotient {
    fn from(value: Rational) -> Self {
        Self::Known(value.into())
    }
}

impl Ord for Quotient {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Self::Known(a), Self::Known(b)) = (self, other) {
            return a.cmp(b);
        } else if std::ptr::eq(self, other) {
            return Ordering::Equal;
        }
        for rung in 0..RUNGS.len() {
            let ((low, high), (other_low, other_high)) =
                (self.bounds_at(rung), other.bounds_at(rung));
            if high < other_low || other_high < low {
                return low.cmp(&other_low);
            }
        }
        self.exact().cmp(&other.exact())
    }
}

impl PartialOrd for Quotient {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Quotient {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Quotient {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_waiting_value_is_told_rational_only_if_it_is() {
        // At the positive root of x² = n, x² / 3 is rational and x / 3 is not.
        let n = (Integer::ONE << 2500) + Integer::from(3);
        let poly = Poly::new([-&n, Integer::ZERO, Integer::ONE]);
        let root = poly.real_roots().remove(1).0;
        let third_of = |top| Quotient::new(root.clone(), top, Poly::from([3])).unwrap();
        let [plain, square] = [Poly::from([0, 1]), Poly::from([0, 0, 1])].map(third_of);
        assert!(matches!(plain, Quotient::Waiting(_)) && plain < square);
        assert_eq!(plain.to_rational(), None);
        let wanted = Rational::new(n, 3).unwrap();
        assert_eq!(square.to_rational().as_ref(), Some(&wanted));
        assert_eq!(square, wanted.into());
    }

    #[test]
    fn a_rational_root_beside_it_changes_nothing() {
        let n = (Integer::ONE << 2500) + Integer::from(3);
        let poly = Poly::new([-&n, Integer::ZERO, Integer::ONE]) * Poly::from([-2, 7]);
        let values = poly.real_roots().into_iter().map(|(root, _)| {
            Quotient::new(root, Poly::from([0, 1]), Poly::from([3]))
                .unwrap()
                .to_rational()
        });
        assert_eq!(Vec::from_iter(values), [None, Rational::new(2, 21), None]);
    }
}
