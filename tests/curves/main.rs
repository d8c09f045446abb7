//! Béziers, NURBS, ellipses, paths and implicit curves through the public API.

mod constructed;
mod examples;
mod invariance;
mod invariants;
#[path = "../plane/lattice.rs"]
#[expect(dead_code, reason = "shared with the tests of lines and circles")]
mod lattice;
mod laws;
mod shapes;
mod singular;
#[path = "../plane/summary.rs"]
mod summary;

use proptest::test_runner::{Config, RngSeed};

/// Seeded, so that a run can be repeated. `PROPTEST_CASES` asks for a longer one.
fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|text| text.parse().ok()).unwrap_or(cases);
    Config { cases, rng_seed: RngSeed::Fixed(1730), failure_persistence: None, ..Config::default() }
}
