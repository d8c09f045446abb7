//! The other implementation, and which query is to blame when it fails.
//!
//! It gets many queries and then the end of its input, so it need not flush after each answer. The
//! first query without an answer is then only a suspect, and is asked again alone.

mod process;
mod running;

use std::ffi::OsString;
use std::time::{Duration, Instant};

use bezout_oracle::{Implementation, Query, Reply};

use crate::failure::Failure;
use running::RunningProgram;

/// How many queries in a row may go unanswered before the rest are not asked.
const PATIENCE: u32 = 200;

/// A hang takes so long that it counts as this many.
const COST_OF_A_HANG: u32 = 40;

pub struct Program {
    command: Vec<OsString>,
    timeout: Duration,
    /// What the failures since the last answer have cost.
    strain: u32,
    /// The shortest query that it has answered.
    harmless: Option<Query>,
    dialogue: Dialogue,
    /// What finding out about the dialogue took.
    time_probing: Duration,
}

/// Whether it can be asked one query after another, without an end to its input.
enum Dialogue {
    Untried,
    Possible(Box<RunningProgram>),
    Impossible,
}

impl Program {
    pub fn new(command: Vec<OsString>, timeout: Duration) -> Self {
        Self { command, timeout, strain: 0, harmless: None, dialogue: Dialogue::Untried, time_probing: Duration::ZERO }
    }

    fn ask_alone(&mut self, query: &Query) -> Result<Reply, Failure> {
        let (lines, failure) = self.run(std::slice::from_ref(query))?;
        Ok(failure.unwrap_or_else(|| Reply::Line(lines.concat())))
    }

    /// The lines that surely answer the first of `queries`, and what went wrong if that is not all.
    fn run(&mut self, queries: &[Query]) -> Result<(Vec<String>, Option<Reply>), Failure> {
        let (mut lines, failure) = process::run(&self.command, queries, self.timeout)?;
        if let Some(failure) = &failure {
            // A line may be missing, extra or cut short, so only an id proves whose answer it is.
            let is_in_step = matches!(failure, Reply::Crash(_) | Reply::Hang(_));
            let belongs = |(line, query): &(&String, &Query)| match Query::parse(line) {
                Ok(answer) if answer.id().is_none() => is_in_step,
                Ok(answer) => answer.id() == query.id(),
                Err(_) => false,
            };
            let sure = lines.iter().zip(queries).take_while(belongs).count();
            lines.truncate(sure.min(queries.len() - 1));
        } else {
            put_in_order(&mut lines, queries);
        }
        if !lines.is_empty() {
            self.strain = 0;
        }
        Ok((lines, failure))
    }
}

impl Implementation for Program {
    type Error = Failure;

    fn ask(&mut self, queries: &[Query]) -> Result<Vec<Reply>, Failure> {
        let (mut replies, mut window) = (Vec::new(), queries.len());
        // A failure that no query has yet caused alone, and the queries that were waiting then.
        let mut unexplained: Option<(Reply, std::ops::Range<usize>)> = None;
        while replies.len() < queries.len() && self.strain < PATIENCE {
            let end = queries.len().min(replies.len() + window);
            let (lines, failure) = self.run(&queries[replies.len()..end])?;
            let was_alone = end == replies.len() + 1;
            replies.extend(lines.into_iter().map(Reply::Line));
            let Some(failure) = failure else {
                window *= if unexplained.as_ref().is_some_and(|(_, suspects)| end < suspects.end) { 1 } else { 2 };
                window = window.min(queries.len());
                continue;
            };
            let suspect = replies.len();
            let alone = if was_alone { failure.clone() } else { self.ask_alone(&queries[suspect])? };
            if let Reply::Line(_) = alone {
                window = (end - suspect).div_ceil(2);
                unexplained.get_or_insert((failure, suspect..end));
            } else {
                self.strain += if let Reply::Hang(_) = alone { COST_OF_A_HANG } else { 1 };
                unexplained.take_if(|(_, suspects)| suspects.contains(&suspect));
            }
            replies.push(alone);
        }
        if let Some((mut failure, suspects)) = unexplained {
            if let Reply::Crash(text) | Reply::Hang(text) | Reply::Silence(text) | Reply::Excess(text) = &mut failure {
                text.push_str(" (only among other queries: this one may not be the cause)");
            }
            replies[suspects.start] = failure;
        }
        let answered = queries.iter().zip(&replies).filter(|(_, reply)| matches!(reply, Reply::Line(_)));
        let known = self.harmless.iter().chain(answered.map(|(query, _)| query));
        self.harmless = known.min_by_key(|query| query.as_str().len()).cloned();
        Ok(replies)
    }

    fn ask_running(&mut self, query: &Query) -> Result<Option<Reply>, Failure> {
        if let (Dialogue::Untried, Some(harmless)) = (&self.dialogue, &self.harmless) {
            let start = Instant::now();
            let running = RunningProgram::start(&self.command, self.timeout, harmless)?;
            self.dialogue = running.map_or(Dialogue::Impossible, |running| Dialogue::Possible(Box::new(running)));
            self.time_probing = start.elapsed();
        }
        if let Dialogue::Possible(running) = &mut self.dialogue { running.ask(query) } else { Ok(None) }
    }

    fn time_starting(&self) -> Duration {
        let restarts =
            if let Dialogue::Possible(running) = &self.dialogue { running.time_starting() } else { Duration::ZERO };
        self.time_probing + restarts
    }

    fn restart(&mut self) {
        self.strain = 0;
        // It is about to be run afresh, and may not stand a second copy of itself.
        if let Dialogue::Possible(running) = &mut self.dialogue {
            running.stop();
        }
    }
}

/// Sorts answers by their ids, if those are just the ids of the queries.
fn put_in_order(lines: &mut Vec<String>, queries: &[Query]) {
    let id_of = |line: &String| Query::parse(line).ok()?.id().map(String::from);
    let by_id: std::collections::HashMap<_, _> = lines.iter().filter_map(|line| Some((id_of(line)?, line))).collect();
    let sorted = queries.iter().map(|query| by_id.get(query.id()?).map(|&line| line.clone()));
    if let Some(sorted) = sorted.collect::<Option<Vec<_>>>().filter(|_| by_id.len() == queries.len()) {
        *lines = sorted;
    }
}
