//! `bezout query`.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;

use super::numbers::NumberOptions;
use crate::failure::Failure;
use crate::input::Input;
use crate::text::Lines;
use crate::wire::{Engine, Outcome};

/// Answers held back before a write, in bytes.
const BATCH: usize = 1 << 16;

/// Answer JSON queries, one line for each
///
/// Every answer is written before more input is waited for, so another program can keep this one
/// open as an oracle. A bad line gets an error line, and the exit status is then 1.
#[derive(Debug, Args)]
#[command(after_help = r#"Example:
  echo '{"op":"intersect","a":{"segment":[[0,5],[9,5]]},"b":{"circle":{"center":[3,0],"radius":5}}}' | bezout query"#)]
pub struct Arguments {
    /// A file of queries, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,

    #[command(flatten)]
    numbers: NumberOptions,
}

impl Arguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        let engine = Engine { scalar: self.numbers.scalar()?, forms: self.numbers.forms() };
        let input = Input::open(&self.file)?;
        let mut lines = Lines::new(input.reader);
        let mut answers = Vec::new();
        let mut status = ExitCode::SUCCESS;
        for number in 1.. {
            if answers.len() >= BATCH || lines.may_wait() {
                send(&mut answers)?;
            }
            let outcome = match lines.next().map_err(|error| Failure::reading(&input.name, &error))? {
                Some(Ok(line)) => engine.answer(line, number, &mut answers),
                Some(Err(fault)) => Engine::refuse(&fault, number, &mut answers),
                None => break,
            };
            if outcome == Outcome::Refused {
                status = ExitCode::FAILURE;
            }
        }
        Ok(status)
    }
}

fn send(answers: &mut Vec<u8>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    let sent = stdout.write_all(answers).and_then(|()| stdout.flush());
    answers.clear();
    sent.map_err(|error| Failure::writing("standard output", &error))
}
