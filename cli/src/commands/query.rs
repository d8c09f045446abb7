//! `bezout query`.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use bezout::parallel::tasks;
use bezout_formats::internal::text::LineReader;
use bezout_oracle::internal::refuse_line;
use bezout_oracle::{Oracle, Outcome};
use clap::Args;

use super::numbers::NumberOptions;
use crate::failure::Failure;
use crate::input::Input;

/// Enough work to be worth handing to another thread.
const LINES_PER_TASK: usize = 64;

/// Answer JSON queries, one line for each
///
/// Every answer is written before more input is waited for, so another program can keep this one
/// open as an oracle. A bad line gets an error line, and the exit status is then 1.
#[derive(Debug, Args)]
#[command(after_help = r#"Example:
  echo '{"op":"intersect","a":{"segment":[[0,5],[9,5]]},"b":{"circle":{"center":[3,0],"radius":5}}}' | bezout query"#)]
pub struct QueryArguments {
    /// A file of queries, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,

    #[command(flatten)]
    numbers: NumberOptions,
}

impl QueryArguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        let oracle = Oracle::new().with_scalar(self.numbers.scalar()?).with_forms(self.numbers.forms());
        let input = Input::open(&self.file)?;
        let mut lines = LineReader::new(input.reader);
        let (mut next_number, mut all_answered) = (1, true);
        loop {
            let (answers, count) = match lines.next_batch().map_err(|error| Failure::reading(&input.name, &error))? {
                Ok(batch) if batch.is_empty() => break,
                Ok(batch) => (answer_all(&oracle, &batch, next_number), batch.len()),
                Err(error) => {
                    let mut text = Vec::new();
                    refuse_line(&error, next_number, &mut text);
                    (vec![Answers { text, has_error: true }], 1)
                }
            };
            next_number += count as u64;
            all_answered &= answers.iter().all(|answers| !answers.has_error);
            send(&answers).map_err(|error| Failure::writing("standard output", &error))?;
        }
        Ok(if all_answered { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }
}

/// The answers to consecutive lines.
#[derive(Default)]
struct Answers {
    text: Vec<u8>,
    has_error: bool,
}

fn answer_all(oracle: &Oracle, lines: &[&[u8]], first_number: u64) -> Vec<Answers> {
    let task = |index: usize| {
        let (start, mut answers) = (index * LINES_PER_TASK, Answers::default());
        for (line, number) in lines[start..].iter().take(LINES_PER_TASK).zip(first_number + start as u64..) {
            answers.has_error |= oracle.answer_line(line, number, &mut answers.text) == Outcome::Refused;
        }
        answers
    };
    tasks(lines.len().div_ceil(LINES_PER_TASK), &task)
}

fn send(answers: &[Answers]) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    answers.iter().try_for_each(|answers| stdout.write_all(&answers.text))?;
    stdout.flush()
}
