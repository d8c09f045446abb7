//! Fitted circles and packed wires through the public API.

mod cases;
mod circles;
mod examples;
mod packing;
mod shapes;

use bezout::BigRational;
use proptest::test_runner::{Config, RngSeed};

/// Seeded, so that a run can be repeated. `PROPTEST_CASES` asks for a longer one.
fn seeded(usual: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").map_or(usual, |text| text.parse().unwrap());
    Config { cases, rng_seed: RngSeed::Fixed(262), failure_persistence: None, ..Config::default() }
}

fn exactly(value: f64) -> BigRational {
    BigRational::from_float(value).unwrap()
}
