//! The body of every fuzz target. They share this crate, so the kernel is compiled once.

#[path = "../../tests/curves/choices.rs"]
mod choices;
#[path = "../../tests/curves/close_calls.rs"]
mod close_calls;
#[path = "../../tests/space/every_pair.rs"]
mod every_pair;
#[path = "../../tests/curves/invariance/mod.rs"]
mod invariance;
mod meshes;
mod parsers;
mod readers;
mod region_laws;
mod scalars;
#[path = "../../tests/plane/summary.rs"]
#[expect(dead_code, reason = "shared with the tests")]
mod summary;

use std::sync::Mutex;
use std::time::{Duration, Instant};

use libfuzzer_sys::Corpus;

pub use meshes::{mesh_files, meshes};
pub use parsers::{numbers, queries, wkt};
pub use readers::{css, gzip, outlines, shapefile, tables, wkb};
pub use scalars::{circular, clipping, curves, extremes, fitting, linear, predicates, solids, space};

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

/// Runs a case, and keeps it for mutation only if it took no more than the mean. Slow ones reach new code
/// most easily, and their mutants would soon take all the time.
pub fn if_quick(target: fn(&[u8]), bytes: &[u8]) -> Corpus {
    static RUNS: Mutex<(u32, Duration)> = Mutex::new((0, Duration::ZERO));
    let start = Instant::now();
    target(bytes);
    let (time, mut runs) = (start.elapsed(), RUNS.lock().expect("a panic ends the run"));
    *runs = (runs.0.saturating_add(1), runs.1 + time);
    if time <= runs.1 / runs.0 { Corpus::Keep } else { Corpus::Reject }
}
