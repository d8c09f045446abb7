//! The benchmark rows: seeded inputs, our timed call, and the peer's.
//!
//! Our call builds the shapes from raw floats, classifies, and reads every rounded point.

mod dice;
mod rows;

use std::fmt::Debug;
use std::hint::black_box;
use std::rc::Rc;
use std::time::{Duration, Instant};

pub use rows::{all_pairs, clip, real, rows};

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
    /// Other people's data.
    Real,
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
    /// The input as text, for a peer in another process.
    pub listing: Box<dyn Fn() -> String>,
}

impl Contest {
    fn whole<I: Debug + 'static, A, B>(
        input: I,
        ours: impl Fn(&I) -> A + 'static,
        theirs: impl Fn(&I) -> B + 'static,
    ) -> Self {
        let input = Rc::new(input);
        let (same_input, listed) = (input.clone(), input.clone());
        Self {
            listing: Box::new(move || format!("{listed:?}")),
            ours: Box::new(move || drop(black_box(ours(black_box(&input))))),
            theirs: Box::new(move || drop(black_box(theirs(black_box(&same_input))))),
        }
    }

    fn each<C: Debug + 'static, A, B>(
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

/// Each one's best time in nanoseconds. They take turns, which suits a noisy machine.
pub fn best_times<const N: usize>(sides: [&dyn Fn(); N]) -> [f64; N] {
    let (start, mut best, mut rounds) = (Instant::now(), [f64::INFINITY; N], 0);
    while rounds < 2 || start.elapsed() < Duration::from_millis(400) {
        for (best, side) in best.iter_mut().zip(sides) {
            let start = Instant::now();
            side();
            *best = best.min(start.elapsed().as_secs_f64() * 1e9);
        }
        rounds += 1;
    }
    best
}
