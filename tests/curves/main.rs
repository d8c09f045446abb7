//! Béziers, NURBS, ellipses, paths and implicit curves through the public API.

mod choices;
mod close_calls;
mod constructed;
mod examples;
mod invariance;
mod invariants;
#[path = "../plane/lattice.rs"]
#[expect(dead_code, reason = "shared with the tests of lines and circles")]
mod lattice;
mod laws;
mod shapes;
mod shortcuts;
mod singular;
#[path = "../plane/summary.rs"]
mod summary;

use proptest::prelude::{TestCaseError, any};
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Seeded, so that a run can be repeated. `PROPTEST_CASES` asks for a longer one.
fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|text| text.parse().ok()).unwrap_or(cases);
    Config { cases, rng_seed: RngSeed::Fixed(1730), failure_persistence: None, ..Config::default() }
}

/// Runs `check` until it has taken so many cases. It gives `None` for bytes that make none.
fn for_seeded_bytes(cases: u32, check: impl Fn(&[u8]) -> Option<()>) {
    let mut runner = TestRunner::new(Config { max_global_rejects: u32::MAX, ..seeded(cases) });
    let check = |bytes: Vec<u8>| check(&bytes).ok_or(TestCaseError::reject("no case"));
    runner.run(&proptest::collection::vec(any::<u8>(), 160), check).unwrap();
}
