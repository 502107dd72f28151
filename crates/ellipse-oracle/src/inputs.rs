//! The families as inputs for property tests and fuzzers.

use crate::{Case, Family};

#[cfg(feature = "proptest")]
mod strategies {
    use proptest::prelude::*;

    use super::{Case, Family};

    /// More choices than any family makes for one case.
    const WORDS: usize = 48;

    impl Family {
        /// A proptest strategy whose cases stay in this family as they shrink.
        ///
        /// ```
        /// use ellipse_oracle::{Case, Family};
        /// use proptest::prelude::*;
        ///
        /// proptest!(|(case in Family::NearTangent.strategy())| {
        ///     prop_assert!(matches!(case, Case::Ellipses(..)));
        /// });
        /// ```
        pub fn strategy(self) -> impl Strategy<Value = Case> {
            any::<[u64; WORDS]>().prop_map(move |words| {
                let mut words = words.into_iter();
                self.draw(&mut || words.next().unwrap_or(0))
            })
        }
    }

    /// `any::<Case>()` draws from every family.
    impl Arbitrary for Case {
        type Parameters = ();
        type Strategy = BoxedStrategy<Self>;

        fn arbitrary_with((): ()) -> Self::Strategy {
            let families = proptest::sample::select(Family::STANDARD);
            families.prop_flat_map(Family::strategy).boxed()
        }
    }
}

#[cfg(feature = "arbitrary")]
mod fuzzing {
    use arbitrary::{Arbitrary, Result, Unstructured};

    use super::{Case, Family};

    impl Family {
        /// A valid case of this family from any bytes. Each choice takes eight, so a small
        /// mutation changes one number and keeps the structure.
        pub fn arbitrary_case(self, bytes: &mut Unstructured<'_>) -> Case {
            self.draw(&mut || bytes.arbitrary().unwrap_or(0))
        }
    }

    impl Arbitrary<'_> for Family {
        fn arbitrary(bytes: &mut Unstructured<'_>) -> Result<Self> {
            bytes.choose(Self::STANDARD).copied()
        }
    }

    /// A valid case of any family.
    impl Arbitrary<'_> for Case {
        fn arbitrary(bytes: &mut Unstructured<'_>) -> Result<Self> {
            Ok(Family::arbitrary(bytes)?.arbitrary_case(bytes))
        }
    }
}
