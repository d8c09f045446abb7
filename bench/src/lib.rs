//! The benchmark rows: seeded inputs, our timed call, and the peer's.
//!
//! Our call builds the shapes from raw floats, classifies, and reads every rounded point.

mod dice;
mod rows;

use std::hint::black_box;
use std::rc::Rc;

pub use rows::clip;
pub use rows::rows;

/// How many seeded cases a row has: too many for a branch predictor to learn by heart.
pub const CASES: usize = 1 << 17;

/// How degenerate a row's input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Uniform in the unit square or cube.
    Random,
    /// Exactly degenerate, on integers up to 1,000.
    Grid,
    /// Degenerate as computed in floats, then moved by up to 2 ulps.
    Near,
}

/// How long one pass over a row's input takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cost {
    /// Up to milliseconds.
    Light,
    /// Up to seconds.
    Heavy,
}

/// One comparison with a peer.
pub struct Row {
    /// What is computed.
    pub name: &'static str,
    /// On which input.
    pub family: Family,
    /// Against whom.
    pub peer: &'static str,
    /// The least ratio of the peer's time to ours that we aim for.
    pub target: f64,
    /// The number of calls in one pass.
    pub calls: usize,
    /// How long a pass takes.
    pub cost: Cost,
    /// Makes the input.
    pub prepare: fn(Family) -> Contest,
}

impl Row {
    /// `ROW/FAMILY`.
    pub fn id(&self) -> String {
        format!("{}/{:?}", self.name, self.family).to_lowercase()
    }
}

/// One pass over the same input, by each side.
pub struct Contest {
    /// By bezout.
    pub ours: Box<dyn Fn()>,
    /// By the peer.
    pub theirs: Box<dyn Fn()>,
}

impl Contest {
    fn whole<I: 'static, A, B>(input: I, ours: impl Fn(&I) -> A + 'static, theirs: impl Fn(&I) -> B + 'static) -> Self {
        let input = Rc::new(input);
        let same_input = input.clone();
        Self {
            ours: Box::new(move || drop(black_box(ours(black_box(&input))))),
            theirs: Box::new(move || drop(black_box(theirs(black_box(&same_input))))),
        }
    }

    fn each<C: 'static, A, B>(
        cases: Vec<C>,
        ours: impl Fn(&C) -> A + 'static,
        theirs: impl Fn(&C) -> B + 'static,
    ) -> Self {
        Self::whole(
            cases,
            move |cases| cases.iter().for_each(|case| drop(black_box(ours(case)))),
            move |cases| cases.iter().for_each(|case| drop(black_box(theirs(case)))),
        )
    }
}
