//! Making a query simpler while it keeps its kind of flaw.
//!
//! The search is greedy: it takes the simplest candidate that still fails, and starts again from that,
//! as in QuickCheck (Claessen and Hughes, "QuickCheck: a lightweight tool for random testing of Haskell
//! programs", ICFP 2000). Asking for the same failure after each step is as in delta debugging (Zeller and
//! Hildebrandt, "Simplifying and isolating failure-inducing input", IEEE TSE, 2002).

use std::collections::HashSet;
use std::slice;
use std::time::{Duration, Instant};

use serde_json::Value;

use super::candidates::{bits, candidates, cost};
use super::counterexample::Counterexample;
use super::implementation::{Implementation, Reply};
use super::judge::judge;
use super::query::Query;
use super::template::Template;
use super::verdict::{FlawKind, Tolerance, Verdict};

/// Candidates for one batch, where they do not bring the implementation down.
const CANDIDATES_PER_RUN: usize = 400;

/// How many of the last steps are asked again, in search of one that fails by itself.
const STEPS_CONFIRMED: usize = 3;

/// What the shrinking of one example may use up.
#[derive(Clone, Copy)]
pub enum Effort {
    Time(Duration),
    /// Each counts as the [`cost_of`] its reply.
    Candidates(u64),
}

/// What has been used up.
struct Spent {
    start: Instant,
    time_starting_before: Duration,
    candidates: u64,
}

impl Spent {
    fn reaches(&self, effort: Effort, implementation: &impl Implementation) -> bool {
        match effort {
            Effort::Candidates(most) => self.candidates >= most,
            Effort::Time(time) => {
                let starting = implementation.time_starting().saturating_sub(self.time_starting_before);
                self.start.elapsed().saturating_sub(starting.min(time.saturating_mul(3))) >= time
            }
        }
    }
}

/// A crash may take a new process, and a hang takes longer still.
fn cost_of(reply: &Reply) -> u64 {
    match reply {
        Reply::Hang(_) => 1000,
        Reply::Crash(_) => 10,
        _ => 1,
    }
}

/// The simplest query with the flaw of `example` that is found with this `effort`, if any is simpler.
pub fn shrink<I: Implementation>(
    example: &Counterexample,
    implementation: &mut I,
    tolerance: Tolerance,
    effort: Effort,
) -> Result<Option<Counterexample>, I::Error> {
    let mut spent =
        Spent { start: Instant::now(), time_starting_before: implementation.time_starting(), candidates: 0 };
    let kind = example.flaw.kind;
    let Value::Object(query) = example.query.value() else { return Ok(None) };
    let template = Template(query);
    let (mut numbers, roles) = template.numbers();
    let is_valid = |query: &Query| !query.exact_answer().contains(r#""error":{"code""#);
    let was_valid = is_valid(&example.query);
    let keeping_flaw = |query: Query, reply: Reply| match judge(&query, &reply, tolerance) {
        Verdict::Wrong(flaw) if flaw.kind == kind && is_valid(&query) == was_valid => {
            Some(Counterexample { query, reply, flaw })
        }
        _ => None,
    };
    let per_run = if kind <= FlawKind::Garbage { 1 } else { CANDIDATES_PER_RUN };
    let (mut steps, mut tried) = (Vec::new(), HashSet::new());
    'rounds: loop {
        let mut candidates = candidates(&numbers, &roles);
        candidates.retain(|candidate| candidate.iter().all(|number| number.is_finite()));
        candidates.retain(|candidate| cost(candidate) < cost(&numbers) && !tried.contains(&bits(candidate)));
        candidates.sort_by_cached_key(|candidate| (cost(candidate), bits(candidate)));
        candidates.dedup();
        let mut waiting = &candidates[..];
        while !waiting.is_empty() {
            if spent.reaches(effort, implementation) {
                break 'rounds;
            }
            let first = template.fill(0, &waiting[0]);
            // A bad query cannot be the next step, and may well bring the implementation down.
            let (queries, replies) = if is_valid(&first) != was_valid {
                tried.insert(bits(&waiting[0]));
                (vec![first], Vec::new())
            } else if let Some(reply) = implementation.ask_running(&first)? {
                (vec![first], vec![reply])
            } else {
                let batch = waiting.iter().take(per_run).enumerate();
                let queries: Vec<_> = batch.map(|(id, numbers)| template.fill(id, numbers)).collect();
                implementation.restart();
                let replies = implementation.ask(&queries)?;
                (queries, replies)
            };
            let asked;
            (asked, waiting) = waiting.split_at(queries.len());
            for ((query, reply), candidate) in queries.into_iter().zip(replies).zip(asked) {
                tried.insert(bits(candidate));
                spent.candidates += cost_of(&reply);
                if let Some(step) = keeping_flaw(query, reply) {
                    steps.push(step);
                    numbers = candidate.clone();
                    continue 'rounds;
                } else if spent.reaches(effort, implementation) {
                    break 'rounds;
                }
            }
        }
        break;
    }
    // A failure may have been due to the candidates before it, so the result must fail by itself.
    for Counterexample { query, .. } in steps.into_iter().rev().take(STEPS_CONFIRMED) {
        implementation.restart();
        let reply = implementation.ask(slice::from_ref(&query))?.pop();
        if let Some(confirmed) = reply.and_then(|reply| keeping_flaw(query, reply)) {
            return Ok(Some(confirmed));
        }
    }
    Ok(None)
}
