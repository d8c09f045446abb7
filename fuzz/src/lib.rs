//! The body of every fuzz target. They share this crate, so the kernel is compiled once.

#[path = "../../tests/curves/choices.rs"]
mod choices;
#[path = "../../tests/curves/close_calls.rs"]
mod close_calls;
#[path = "../../tests/curves/invariance/mod.rs"]
mod invariance;
mod parsers;
mod readers;
mod region_laws;
mod scalars;
#[path = "../../tests/plane/summary.rs"]
#[expect(dead_code, reason = "shared with the tests")]
mod summary;

use std::time::{Duration, Instant};

use libfuzzer_sys::Corpus;

pub use parsers::{numbers, queries, wkt};
pub use readers::{css, gzip, outlines, shapefile, tables, wkb};
pub use scalars::{circular, clipping, curves, extremes, fitting, linear, predicates, solids, space};

/// For an optimised build.
const SLOW: Duration = Duration::from_micros(700);

/// Laws that the hits of curves obey, whatever the formulas are.
pub fn laws(bytes: &[u8]) {
    if let [choice, rest @ ..] = bytes {
        invariance::Law::ALL[usize::from(*choice) % invariance::Law::ALL.len()].check(rest);
    }
}

/// The float tier's shortcuts, and their edges, against algebra.
pub fn shortcuts(bytes: &[u8]) {
    if let [choice, rest @ ..] = bytes {
        close_calls::Family::ALL[usize::from(*choice) % close_calls::Family::ALL.len()].check(rest);
    }
}

/// Runs a case, and keeps it for mutation only if it was quick. Slow ones reach new code most easily, and
/// their mutants would soon take all the time.
pub fn if_quick(target: fn(&[u8]), bytes: &[u8]) -> Corpus {
    let start = Instant::now();
    target(bytes);
    if start.elapsed() < SLOW { Corpus::Keep } else { Corpus::Reject }
}
