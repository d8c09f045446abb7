//! How a command ends early.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use bezout_formats::internal::number::shortest;
use bezout_formats::internal::text::excerpt;
use bezout_formats::{ErrorCode, InputError};

/// Why a command stopped.
#[derive(Debug)]
pub enum Failure {
    /// The arguments are wrong. Exit status 2.
    Usage(String),
    /// A file holds something wrong. Exit status 1.
    Input {
        /// The file's name.
        file: String,
        /// What is wrong, and where.
        error: InputError,
    },
    /// Reading or writing failed. Exit status 1.
    Io(String),
    /// Whoever read the output has seen enough. Exit status 0, and nothing is said.
    ClosedPipe,
}

impl Failure {
    /// The failure for an `error` found in `file`.
    pub fn input(file: &str, error: InputError) -> Self {
        Self::Input { file: file.into(), error }
    }

    /// Whether it says only that the scalar could not hold the input.
    pub fn needs_wider_scalar(&self) -> bool {
        matches!(self, Self::Input { error, .. } if error.code() == ErrorCode::ScalarTooNarrow)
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
            Self::Input { file, error } => {
                (1, format!("{file}: {error}{}", error.gap().map(join_advice).unwrap_or_default()))
            }
        };
        tell("error", message);
        ExitCode::from(status)
    }
}

fn join_advice(gap: f64) -> String {
    if !(gap > 0.0 && gap.is_finite()) {
        return "; --join D chains lines whose ends are within D".into();
    }
    // Two digits, of which the last is rounded up.
    let digits = |width: f64| format!("{width:.1e}").parse().unwrap_or(width);
    let enough = Some(digits(gap)).filter(|&width| width >= gap).unwrap_or_else(|| digits(1.06 * gap));
    format!("; --join {} would close it", shortest(enough))
}

/// Says something on standard error that does not stop the command.
pub fn note(message: impl Display) {
    tell("note", message);
}

/// Says that the result is likely not what the user wants.
pub fn warn(message: impl Display) {
    tell("warning", message);
}

fn tell(kind: &str, message: impl Display) {
    // Files' names are in messages, and may hold anything.
    let message = excerpt(&message.to_string(), usize::MAX);
    // `eprintln!` would panic where standard error is closed, and there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}
