//! The generators in other people's test frameworks.

#[cfg(feature = "proptest")]
mod for_proptest {
    use proptest::prelude::{Arbitrary, BoxedStrategy, Strategy, any};

    use crate::generate::{Case, Generator, Kind};

    /// Enough bytes for every choice in most cases.
    const TAPE_LENGTH: usize = 160;

    impl Generator {
        /// This generator as a proptest strategy. A failing case shrinks toward the first of each
        /// list of choices, and toward small integers.
        ///
        /// ```
        /// use bezout::generate::{Case, Generator};
        /// use proptest::prelude::*;
        ///
        /// proptest!(|(case in Generator::new("orient2d".parse().unwrap()).strategy())| {
        ///     let Case::Orient2d([a, b, c]) = case else { unreachable!() };
        ///     prop_assert_eq!(bezout::orient2d(a, b, c)?, -bezout::orient2d(b, a, c)?);
        /// });
        /// ```
        pub fn strategy(self) -> impl Strategy<Value = Case> {
            proptest::collection::vec(any::<u8>(), TAPE_LENGTH).prop_map(move |tape| self.case_from_bytes(&tape))
        }
    }

    /// A case of any kind.
    impl Arbitrary for Case {
        type Parameters = ();
        type Strategy = BoxedStrategy<Self>;

        fn arbitrary_with((): ()) -> Self::Strategy {
            let kinds = proptest::sample::select(Kind::all().collect::<Vec<_>>());
            kinds.prop_flat_map(|kind| Generator::new(kind).strategy()).boxed()
        }
    }
}

#[cfg(feature = "arbitrary")]
mod for_fuzzers {
    use arbitrary::{Arbitrary, Result, Unstructured};

    use crate::generate::{Case, Dice, Generator, Kind};

    impl Generator {
        /// The case that the next bytes of `input` choose. It takes as many as it needs.
        ///
        /// ```
        /// use bezout::generate::Generator;
        ///
        /// let generator = Generator::new("segment-segment".parse()?);
        /// let mut input = arbitrary::Unstructured::new(&[7; 500]);
        /// assert_eq!(generator.arbitrary(&mut input)?, generator.case_from_bytes(&[7; 500]));
        /// assert!(input.len() < 500);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        pub fn arbitrary(&self, input: &mut Unstructured<'_>) -> Result<Case> {
            let mut dice = Dice::reading(input.peek_bytes(input.len()).unwrap_or_default());
            let (_, case) = self.roll(&mut dice);
            input.bytes(input.len() - dice.unread())?;
            Ok(case)
        }
    }

    /// A case of any kind.
    impl Arbitrary<'_> for Case {
        fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
            Generator::new(*input.choose(&Kind::all().collect::<Vec<_>>())?).arbitrary(input)
        }
    }
}
