//! Why a call gives no result, and the exception that it becomes.

use bezout::Error;
use bezout::generate::UnknownChoice;
use bezout_formats::{ErrorCode, InputError};
use pyo3::exceptions::{PyException, PyMemoryError, PyTypeError};
use pyo3::prelude::*;

mod exception {
    pyo3::import_exception!(bezout._errors, InputError);
}

pyo3::create_exception!(
    bezout._native,
    TooNarrow,
    PyException,
    "An overlay in floats must be made again in rationals."
);

pub type Result<T> = std::result::Result<T, Failure>;

pub enum Failure {
    /// The scalar cannot hold some argument.
    Narrow,
    Python(PyErr),
}

impl Failure {
    /// A `ValueError`.
    pub fn invalid(message: impl Into<String>) -> Self {
        Self::input(ErrorCode::InvalidShape, message.into())
    }

    pub fn input(code: ErrorCode, message: String) -> Self {
        Self::Python(exception::InputError::new_err((message, code.name())))
    }

    pub fn of_type(message: impl Into<String>) -> Self {
        Self::Python(PyTypeError::new_err(message.into()))
    }
}

/// For `what` the kernel does only in floats. Nothing is rounded to fit.
pub fn in_floats<T>(what: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
    work().map_err(|failure| match failure {
        Failure::Narrow => Failure::input(ErrorCode::Unsupported, format!("{what} takes only numbers that are floats")),
        other => other,
    })
}

/// Makes room, with a `MemoryError` where growing the list would abort.
pub fn reserve<T>(list: &mut Vec<T>, more: usize) -> Result<()> {
    list.try_reserve(more).map_err(|_| PyMemoryError::new_err("the result does not fit in memory").into())
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Narrow => TooNarrow::new_err(()),
            Failure::Python(error) => error,
        }
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self::Python(error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::ArcOffGrid => Self::input(ErrorCode::Unsupported, format!("{error}; flatten= turns it into chords")),
            _ => Self::input(InputError::from(error.clone()).code(), error.to_string()),
        }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        if error.code() == ErrorCode::ScalarTooNarrow {
            return Self::Narrow;
        }
        // The advice in these messages is for the command.
        let mut message = error.to_string().replace("--flatten, or \"flatten\" in a query,", "flatten=");
        message = message.replace("--columns", "the argument `columns`:");
        message.extend(error.gap().map(|gap| format!("; join={gap:?} would close it")));
        Self::input(error.code(), message)
    }
}

impl From<UnknownChoice> for Failure {
    fn from(error: UnknownChoice) -> Self {
        Self::input(ErrorCode::Unsupported, error.to_string())
    }
}
