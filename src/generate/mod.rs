//! Queries that are hard by construction, for testing geometry code. Needs the feature `generate`.
//!
//! A [`Generator`] builds two shapes around one point of an integer lattice, so that they touch,
//! join or overlap exactly ([`Family`]). It then spoils the numbers ([`Digits`]) and moves them
//! ([`Magnitude`]). A [`Case`] is plain data with valid shapes, and displays as a query in the wire
//! format.
//!
//! ```
//! use bezout::generate::{Case, Digits, Family, Generator, Magnitude};
//! use bezout::{Contact, intersect};
//!
//! let generator = Generator::new("line-circle".parse()?)
//!     .families(&[Family::Tangent])?
//!     .digits(&[Digits::Short])
//!     .magnitudes(&[Magnitude::Unit]);
//! let Case::Intersect(line, circle) = generator.case(7, 0) else { panic!() };
//! let (line, circle) = (line.curve()?, circle.curve()?);
//! assert_eq!(intersect(&line, &circle).points().next().unwrap().contact(), Contact::Tangent);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! With the feature `proptest`, `Generator::strategy` is a strategy. With `arbitrary`,
//! `Generator::arbitrary` takes a fuzzer's bytes. [`Case`] implements both crates' `Arbitrary`.

mod body;
mod case;
mod choice;
mod coordinates;
mod dice;
mod equation;
mod figure;
#[cfg(any(feature = "proptest", feature = "arbitrary"))]
mod harness;
mod json;
mod kind;
mod plane;
mod recipe;
mod space;
mod stage;

pub use body::Body;
pub use case::{Case, Polygon};
pub use choice::UnknownChoice;
pub use figure::Figure;
pub use kind::Kind;
pub use recipe::{Digits, Family, Magnitude, Recipe};

use dice::Dice;
use stage::Stage;

/// Makes cases of one [`Kind`]. Unless told otherwise, it mixes all the recipes that suit the kind.
///
/// # Laws
///
/// - Every shape is valid, and every number is finite.
/// - A case depends on nothing but the generator, the seed and the index, on every machine.
#[derive(Clone, Debug)]
pub struct Generator {
    kind: Kind,
    families: Vec<Family>,
    digits: Vec<Digits>,
    magnitudes: Vec<Magnitude>,
}

impl Generator {
    /// A generator of every case of `kind`.
    pub fn new(kind: Kind) -> Self {
        Self { kind, families: kind.families().into(), digits: Digits::ALL.into(), magnitudes: Magnitude::ALL.into() }
    }

    /// Keeps to `families`, unless there are none. Fails if the kind has none of them.
    pub fn families(mut self, families: &[Family]) -> Result<Self, UnknownChoice> {
        if !families.is_empty() {
            self.families = families.iter().copied().filter(|family| self.kind.families().contains(family)).collect();
        }
        if self.families.is_empty() {
            let what = format!("family of {}", self.kind);
            return Err(UnknownChoice::new(&what, families[0].name(), self.kind.families()));
        }
        Ok(self)
    }

    /// Keeps to `digits`, unless there are none.
    #[must_use]
    pub fn digits(self, digits: &[Digits]) -> Self {
        if digits.is_empty() { self } else { Self { digits: digits.into(), ..self } }
    }

    /// Keeps to `magnitudes`, unless there are none.
    #[must_use]
    pub fn magnitudes(self, magnitudes: &[Magnitude]) -> Self {
        if magnitudes.is_empty() { self } else { Self { magnitudes: magnitudes.into(), ..self } }
    }

    /// The case with number `index` in the endless list that `seed` names.
    pub fn case(&self, seed: u64, index: u64) -> Case {
        self.labelled_case(seed, index).1
    }

    /// As [`Self::case`], with how it was made.
    pub fn labelled_case(&self, seed: u64, index: u64) -> (Recipe, Case) {
        self.roll(&mut Dice::seeded(seed, index))
    }

    /// The case that a fuzzer's bytes choose. Each choice takes its own bytes, so a small change to
    /// them makes a small change to the case. Any bytes will do.
    pub fn case_from_bytes(&self, bytes: &[u8]) -> Case {
        self.roll(&mut Dice::reading(bytes)).1
    }

    fn roll(&self, dice: &mut Dice<'_>) -> (Recipe, Case) {
        let (family, digits, magnitude) =
            (dice.pick(&self.families), dice.pick(&self.digits), dice.pick(&self.magnitudes));
        let recipe = Recipe { family, digits, magnitude };
        // A try fails where a radius underflows or a coefficient overflows, and most do not.
        loop {
            let case = self.kind.build(&mut Stage::new(dice, recipe, self.kind.exponent_range()));
            if case.is_valid() {
                return (recipe, case);
            }
        }
    }
}
