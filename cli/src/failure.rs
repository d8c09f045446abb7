//! How a command ends early.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use crate::fault::Fault;
use crate::text::{Locator, Position};

/// Why a command stopped.
#[derive(Debug)]
pub enum Failure {
    /// The arguments are wrong. Exit status 2.
    Usage(String),
    /// A file holds something wrong. Exit status 1.
    Input {
        /// The file's name.
        file: String,
        /// Where in the file, if the fault has a place.
        position: Option<Position>,
        /// What is wrong.
        fault: Fault,
    },
    /// Reading or writing failed. Exit status 1.
    Io(String),
    /// Whoever read the output has seen enough. Exit status 0, and nothing is said.
    ClosedPipe,
}

impl Failure {
    /// The failure for a `fault` found in `content`, the text of `file`.
    pub fn input(file: &str, content: &[u8], fault: Fault) -> Self {
        let position = fault.offset_in(content).map(|at| Locator::new(content).position(at));
        Self::Input { file: file.into(), position, fault }
    }

    /// The failure for an `error` in reading `file`.
    pub fn reading(file: &str, error: &io::Error) -> Self {
        Self::Io(format!("cannot read {file}: {error}"))
    }

    /// The failure for an `error` in writing `file`.
    pub fn writing(file: &str, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Io(format!("cannot write {file}: {error}")),
        }
    }

    /// Tells the user, and gives the exit status.
    pub fn report(self) -> ExitCode {
        let (status, message) = match self {
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::Usage(message) => (2, message),
            Self::Io(message) => (1, message),
            Self::Input { file, position: None, fault } => (1, format!("{file}: {fault}")),
            Self::Input { file, position: Some(Position { line, column }), fault } => {
                (1, format!("{file}: line {line}, column {column}: {fault}"))
            }
        };
        tell("error", message);
        ExitCode::from(status)
    }
}

/// Says something on standard error that does not stop the command.
pub fn note(message: impl Display) {
    tell("note", message);
}

fn tell(kind: &str, message: impl Display) {
    // `eprintln!` would panic where standard error is closed, and there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}
