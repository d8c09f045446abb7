//! The other implementation, and which query is to blame when it fails.
//!
//! It gets many queries and then the end of its input, so it need not flush after each answer. The
//! first query without an answer is then only a suspect, and is asked again alone.

mod process;

use std::ffi::OsString;
use std::time::Duration;

use super::question::Question;
use crate::failure::Failure;

/// How many queries in a row may go unanswered before the rest are not asked.
const PATIENCE: u32 = 200;

/// A hang takes so long that it counts as this many.
const COST_OF_A_HANG: u32 = 40;

/// What came back for one query.
#[derive(Clone)]
pub enum Reply {
    Line(String),
    /// The program failed, in the way that the text says.
    Crash(String),
    /// The program wrote nothing for too long.
    Hang(String),
    /// The program ended well, but without an answer.
    Silence(String),
    /// The program wrote more lines than there were queries.
    Excess(String),
}

impl Reply {
    fn remark(&mut self, remark: &str) {
        if let Self::Crash(text) | Self::Hang(text) | Self::Silence(text) | Self::Excess(text) = self {
            text.push_str(remark);
        }
    }
}

pub struct Program {
    command: Vec<OsString>,
    timeout: Duration,
    /// What the failures since the last answer have cost.
    strain: u32,
}

impl Program {
    pub fn new(command: Vec<OsString>, timeout: Duration) -> Self {
        Self { command, timeout, strain: 0 }
    }

    /// The reply to each of `questions`; or to the first few, if the program has stopped answering.
    pub fn ask(&mut self, questions: &[Question]) -> Result<Vec<Reply>, Failure> {
        let (mut replies, mut window) = (Vec::new(), questions.len());
        // A failure that no query has yet caused alone, and the queries that were waiting then.
        let mut unexplained: Option<(Reply, std::ops::Range<usize>)> = None;
        while replies.len() < questions.len() && self.strain < PATIENCE {
            let end = questions.len().min(replies.len() + window);
            let (lines, failure) = self.run(&questions[replies.len()..end])?;
            let was_alone = end == replies.len() + 1;
            replies.extend(lines.into_iter().map(Reply::Line));
            let Some(failure) = failure else {
                window *= if unexplained.as_ref().is_some_and(|(_, suspects)| end < suspects.end) { 1 } else { 2 };
                window = window.min(questions.len());
                continue;
            };
            let suspect = replies.len();
            let alone = if was_alone { failure.clone() } else { self.ask_alone(&questions[suspect])? };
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
            failure.remark(" (only among other queries: this one may not be the cause)");
            replies[suspects.start] = failure;
        }
        Ok(replies)
    }

    pub fn ask_alone(&mut self, question: &Question) -> Result<Reply, Failure> {
        let (lines, failure) = self.run(std::slice::from_ref(question))?;
        Ok(failure.unwrap_or_else(|| Reply::Line(lines.concat())))
    }

    /// Lets a program that was given up on be asked again.
    pub fn forgive(&mut self) {
        self.strain = 0;
    }

    /// The lines that surely answer the first of `questions`, and what went wrong if that is not all.
    fn run(&mut self, questions: &[Question]) -> Result<(Vec<String>, Option<Reply>), Failure> {
        let (mut lines, failure) = process::run(&self.command, questions, self.timeout)?;
        if let Some(failure) = &failure {
            // A line may be missing, extra or cut short, so only an id proves whose answer it is.
            let is_in_step = matches!(failure, Reply::Crash(_) | Reply::Hang(_));
            let belongs = |(line, question): &(&String, &Question)| match Question::parse(line) {
                Ok(Question { id: None, .. }) => is_in_step,
                Ok(answer) => answer.id == question.id,
                Err(_) => false,
            };
            let sure = lines.iter().zip(questions).take_while(belongs).count();
            lines.truncate(sure.min(questions.len() - 1));
        } else {
            put_in_order(&mut lines, questions);
        }
        if !lines.is_empty() {
            self.strain = 0;
        }
        Ok((lines, failure))
    }
}

/// Sorts answers by their ids, if those are just the ids of the questions.
fn put_in_order(lines: &mut Vec<String>, questions: &[Question]) {
    let id_of = |line: &String| Question::parse(line).ok()?.id;
    let by_id: std::collections::HashMap<_, _> = lines.iter().filter_map(|line| Some((id_of(line)?, line))).collect();
    let sorted = questions.iter().map(|question| by_id.get(question.id.as_ref()?).map(|&line| line.clone()));
    if let Some(sorted) = sorted.collect::<Option<Vec<_>>>().filter(|_| by_id.len() == questions.len()) {
        *lines = sorted;
    }
}
