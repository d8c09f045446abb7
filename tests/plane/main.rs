//! Plane shapes through the public API. One binary, so that the formulas are compiled once.

mod allocation;
mod definitions;
mod every_kind;
mod examples;
mod index;
mod lattice;
mod laws;
mod order;
mod owned;
mod predicates;
mod query;
#[cfg(feature = "serde")]
mod serde;
mod shapes;
mod summary;
mod transform;

use bezout::{BigRational, Curve, Shape};
use proptest::test_runner::{Config, RngSeed};

/// Seeded, so that a run can be repeated. `PROPTEST_CASES` asks for a longer one.
fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|text| text.parse().ok()).unwrap_or(cases);
    Config { cases, rng_seed: RngSeed::Fixed(1730), failure_persistence: None, ..Config::default() }
}

/// The same shape in the scalar that has no float filter.
fn unfiltered(curve: &Curve) -> Curve<BigRational> {
    curve.cast().unwrap()
}

fn ratio(above: i64, below: i64) -> BigRational {
    BigRational::new(above.into(), below.into())
}
