//! Making a query simpler while it keeps its kind of flaw.
//!
//! The search is greedy: it takes the simplest candidate that still fails, and starts again from that,
//! as in QuickCheck (Claessen and Hughes, "QuickCheck: a lightweight tool for random testing of Haskell
//! programs", ICFP 2000). Asking for the same failure after each step is as in delta debugging (Zeller and
//! Hildebrandt, "Simplifying and isolating failure-inducing input", IEEE TSE, 2002).

use std::collections::HashSet;
use std::time::{Duration, Instant};

use serde_json::Value;

use super::candidates::{bits, candidates, cost};
use super::counterexample::Counterexample;
use super::implementation::Implementation;
use super::judge::judge;
use super::query::Query;
use super::template::Template;
use super::verdict::{FlawKind, Tolerance, Verdict};

/// Candidates for one batch, where they do not bring the implementation down.
const CANDIDATES_PER_RUN: usize = 400;

/// The simplest query with the flaw of `example` that is found within `time`, if any is simpler.
pub fn shrink<I: Implementation>(
    example: &Counterexample,
    implementation: &mut I,
    tolerance: Tolerance,
    time: Duration,
) -> Result<Option<Counterexample>, I::Error> {
    let (start, kind) = (Instant::now(), example.flaw.kind);
    let Value::Object(query) = example.query.value() else { return Ok(None) };
    let template = Template(query);
    let (mut numbers, roles) = template.numbers();
    let is_valid = |query: &Query| !query.exact_answer().contains(r#""error":{"code""#);
    let was_valid = is_valid(&example.query);
    let per_run = if kind <= FlawKind::Garbage { 1 } else { CANDIDATES_PER_RUN };
    let (mut best, mut tried) = (None, HashSet::new());
    'rounds: loop {
        let mut candidates = candidates(&numbers, &roles);
        candidates.retain(|candidate| candidate.iter().all(|number| number.is_finite()));
        candidates.retain(|candidate| cost(candidate) < cost(&numbers) && !tried.contains(&bits(candidate)));
        candidates.sort_by_cached_key(|candidate| (cost(candidate), bits(candidate)));
        candidates.dedup();
        for chunk in candidates.chunks(per_run) {
            if start.elapsed() >= time {
                break 'rounds;
            }
            let queries: Vec<_> = chunk.iter().enumerate().map(|(id, numbers)| template.fill(id, numbers)).collect();
            implementation.restart();
            let replies = implementation.ask(&queries)?;
            for ((query, reply), candidate) in queries.into_iter().zip(replies).zip(chunk) {
                tried.insert(bits(candidate));
                match judge(&query, &reply, tolerance) {
                    Verdict::Wrong(flaw) if flaw.kind == kind && is_valid(&query) == was_valid => {
                        (best, numbers) = (Some(Counterexample { query, reply, flaw }), candidate.clone());
                        continue 'rounds;
                    }
                    _ if start.elapsed() >= time => break 'rounds,
                    _ => {}
                }
            }
        }
        break;
    }
    Ok(best)
}
