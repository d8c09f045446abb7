//! What is wrong with a piece of input.

use std::fmt;

use crate::limits;
use crate::position::{LineColumn, Locator};

/// The result of reading input.
pub type Result<T, E = InputError> = std::result::Result<T, E>;

/// The kind of an [`InputError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The text does not follow its format.
    Syntax,
    /// The text is well formed, but no such shape exists.
    InvalidShape,
    /// The request is not one that can be met.
    Unsupported,
    /// The scalar in use cannot hold a number exactly. A wider one may.
    ScalarTooNarrow,
    /// The input is past one of the [`limits`].
    Limit,
}

impl ErrorCode {
    /// The code's name in the wire format.
    pub fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::InvalidShape => "invalid_shape",
            Self::Unsupported | Self::ScalarTooNarrow => "unsupported",
            Self::Limit => "limit",
        }
    }
}

/// Why some input was refused, and where. It displays as `line 3, column 14: the cause`.
#[derive(Clone, Debug)]
pub struct InputError(Box<ErrorDetails>);

/// Boxed, so that a result is hardly larger than its value.
#[derive(Clone, Debug)]
struct ErrorDetails {
    code: ErrorCode,
    message: Box<str>,
    /// The address of the offending text. Parsers pass slices of the input around, so this locates
    /// an error without any of them counting lines.
    address: Option<usize>,
    position: Option<LineColumn>,
    gap: Option<f64>,
}

impl InputError {
    /// The kind of error.
    pub fn code(&self) -> ErrorCode {
        self.0.code
    }

    /// The cause, without the position.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where the error is in the text that was read, if it has a place.
    pub fn position(&self) -> Option<LineColumn> {
        self.0.position
    }

    /// If the cause is ends that do not meet, the width that [`ReadOptions::join`](crate::ReadOptions::join) would
    /// have to close.
    pub fn gap(&self) -> Option<f64> {
        self.0.gap
    }

    pub(crate) fn with_gap(mut self, width: f64) -> Self {
        self.0.gap = Some(width);
        self
    }
}

/// For the parsers of this package and of those that share [`internal`](crate::internal).
#[doc(hidden)]
impl InputError {
    /// An error that has no position yet.
    #[cold]
    pub fn new(code: ErrorCode, message: impl Into<Box<str>>) -> Self {
        Self(Box::new(ErrorDetails { code, message: message.into(), address: None, position: None, gap: None }))
    }

    /// An error of kind [`ErrorCode::Syntax`].
    pub fn syntax(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorCode::Syntax, message)
    }

    /// An error of kind [`ErrorCode::InvalidShape`].
    pub fn invalid_shape(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorCode::InvalidShape, message)
    }

    /// An error of kind [`ErrorCode::Unsupported`].
    pub fn unsupported(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorCode::Unsupported, message)
    }

    /// An error of kind [`ErrorCode::Limit`].
    pub fn limit(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorCode::Limit, message)
    }

    pub(crate) fn too_deep() -> Self {
        Self::limit(format!("brackets are nested deeper than the limit of {}", limits::NESTING))
    }

    /// Places the error at the start of `part`, a slice of the input, unless it has a place already.
    #[must_use]
    pub fn at(mut self, part: &(impl AsRef<[u8]> + ?Sized)) -> Self {
        self.0.address.get_or_insert(part.as_ref().as_ptr().addr());
        self
    }

    /// Places the error at the start of `part`, where it arose in a copy of the text there.
    pub(crate) fn moved_to(mut self, part: &str) -> Self {
        self.0.address = None;
        self.at(part)
    }

    /// Says which part of the input the error is in.
    #[must_use]
    pub fn within(mut self, part: impl fmt::Display) -> Self {
        self.0.message = format!("{part}: {}", self.0.message).into();
        self
    }

    /// The byte offset of the error, if it was placed in a slice of `input`.
    pub fn offset_in(&self, input: &[u8]) -> Option<usize> {
        let offset = self.0.address?.checked_sub(input.as_ptr().addr())?;
        (offset <= input.len()).then_some(offset)
    }

    /// Works out the line and column, if the error was placed in a slice of `input`.
    #[must_use]
    pub fn located(mut self, input: &(impl AsRef<[u8]> + ?Sized)) -> Self {
        let input = input.as_ref();
        self.0.position = self.offset_in(input).map(|offset| Locator::new(input).position(offset));
        self
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(LineColumn { line, column }) = self.position() {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(self.message())
    }
}

impl std::error::Error for InputError {}

impl From<bezout::Error> for InputError {
    fn from(error: bezout::Error) -> Self {
        let code = match error {
            bezout::Error::Limit { .. } => ErrorCode::Limit,
            // The shapes are valid, but not ones that the operation takes.
            bezout::Error::NotLinear
            | bezout::Error::UnsupportedPair
            | bezout::Error::NotOneCurve
            | bezout::Error::NoParameter
            | bezout::Error::NotLineOrCircle
            | bezout::Error::NotWholeLineOrCircle => ErrorCode::Unsupported,
            _ => ErrorCode::InvalidShape,
        };
        Self::new(code, error.to_string())
    }
}
