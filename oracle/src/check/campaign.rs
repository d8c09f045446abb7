//! Many queries, and what their answers come to.

use std::time::Duration;

use bezout::parallel::tasks;

use super::counterexample::Counterexample;
use super::implementation::{Implementation, Reply};
use super::judge::judge;
use super::query::Query;
use super::shrink::{Effort, shrink};
use super::verdict::{FlawKind, Tolerance, Verdict};

/// Judges an implementation on any number of queries, and keeps one example of each kind of flaw.
///
/// It displays as a report for people; [`to_json`](Self::to_json) gives one for programs. The
/// [crate's page](crate) has an example.
#[derive(Clone, Debug, Default)]
pub struct Campaign {
    tolerance: Tolerance,
    pub(super) counts: VerdictCounts,
    pub(super) worst_ulps: u64,
    /// One for each kind, in their order.
    pub(super) flaws: Vec<FlawGroup>,
}

/// What became of the queries of a campaign.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct VerdictCounts {
    /// Those that were answered rightly.
    pub agreed: u64,
    /// Those that were not.
    pub wrong: u64,
    /// Those that one side does not support.
    pub declined: u64,
    /// Those left over when the implementation had stopped answering.
    pub unasked: u64,
}

/// All the queries with one kind of flaw.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FlawGroup {
    /// How many there are.
    pub count: u64,
    /// The shortest of them.
    pub example: Counterexample,
    /// A simpler query with that kind of flaw, if shrinking has found one.
    pub shrunk: Option<Counterexample>,
}

impl VerdictCounts {
    /// All the queries.
    pub fn total(self) -> u64 {
        self.agreed + self.wrong + self.declined + self.unasked
    }
}

impl FlawGroup {
    /// The kind of flaw.
    pub fn kind(&self) -> FlawKind {
        self.example.flaw.kind
    }

    /// The example to show.
    pub fn simplest(&self) -> &Counterexample {
        self.shrunk.as_ref().unwrap_or(&self.example)
    }
}

impl Campaign {
    /// A campaign that has asked nothing yet.
    pub fn new(tolerance: Tolerance) -> Self {
        Self { tolerance, ..Self::default() }
    }

    /// Asks `queries`, and judges the replies on all cores. Call it once for each batch.
    pub fn check<I: Implementation>(&mut self, implementation: &mut I, queries: &[Query]) -> Result<(), I::Error> {
        self.add(queries, implementation.ask(queries)?);
        Ok(())
    }

    /// Makes the example of each kind of flaw simpler, for up to `time` each.
    pub fn shrink<I: Implementation>(&mut self, implementation: &mut I, time: Duration) -> Result<(), I::Error> {
        self.shrink_with(implementation, Effort::Time(time))
    }

    /// As [`shrink`](Self::shrink), with a limit that gives the same result on every machine: the number
    /// of `candidates` that are tried for each example. One that crashes counts as 10, and a hang as 1,000.
    pub fn shrink_repeatably<I: Implementation>(
        &mut self,
        implementation: &mut I,
        candidates: u64,
    ) -> Result<(), I::Error> {
        self.shrink_with(implementation, Effort::Candidates(candidates))
    }

    /// Adds the findings of a campaign with the same tolerance, as if its queries had been asked here next.
    pub fn merge(&mut self, later: Self) {
        let VerdictCounts { agreed, wrong, declined, unasked } = later.counts;
        self.counts.agreed += agreed;
        self.counts.wrong += wrong;
        self.counts.declined += declined;
        self.counts.unasked += unasked;
        self.worst_ulps = self.worst_ulps.max(later.worst_ulps);
        later.flaws.into_iter().for_each(|group| self.add_group(group));
    }

    /// Whether some answer was right, and none wrong. To decline everything is to show nothing.
    pub fn passes(&self) -> bool {
        self.flaws.is_empty() && self.counts.agreed > 0
    }

    /// What became of the queries so far.
    pub fn counts(&self) -> VerdictCounts {
        self.counts
    }

    /// The wrong answers by kind, in the order of [`FlawKind`].
    pub fn flaws(&self) -> impl Iterator<Item = &FlawGroup> {
        self.flaws.iter()
    }

    /// The largest error among the inexact numbers.
    pub fn worst_ulps(&self) -> u64 {
        self.worst_ulps
    }

    fn shrink_with<I: Implementation>(&mut self, implementation: &mut I, effort: Effort) -> Result<(), I::Error> {
        for group in &mut self.flaws {
            group.shrunk = shrink(&group.example, implementation, self.tolerance, effort)?;
        }
        Ok(())
    }

    fn add(&mut self, queries: &[Query], replies: Vec<Reply>) {
        self.counts.unasked += queries.len().saturating_sub(replies.len()) as u64;
        let pairs: Vec<_> = queries.iter().zip(replies).collect();
        let verdicts = tasks(pairs.len(), &|number| judge(pairs[number].0, &pairs[number].1, self.tolerance));
        for ((query, reply), verdict) in pairs.into_iter().zip(verdicts) {
            match verdict {
                Verdict::Agrees => self.counts.agreed += 1,
                Verdict::Declined => self.counts.declined += 1,
                Verdict::Wrong(flaw) => self.add_wrong(Counterexample { query: query.clone(), reply, flaw }),
            }
        }
    }

    fn add_wrong(&mut self, example: Counterexample) {
        self.counts.wrong += 1;
        self.worst_ulps = self.worst_ulps.max(example.flaw.ulps);
        self.add_group(FlawGroup { count: 1, example, shrunk: None });
    }

    /// Of two examples that are as short, the earlier stays.
    fn add_group(&mut self, later: FlawGroup) {
        match self.flaws.binary_search_by_key(&later.kind(), FlawGroup::kind) {
            Err(place) => self.flaws.insert(place, later),
            Ok(place) => {
                let group = &mut self.flaws[place];
                group.count += later.count;
                if later.example.query.size() < group.example.query.size() {
                    (group.example, group.shrunk) = (later.example, later.shrunk);
                }
            }
        }
    }
}
