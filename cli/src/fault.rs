//! What is wrong with a piece of input.

use std::fmt;

use crate::limits;

/// The result of reading input.
pub type Result<T, E = Fault> = std::result::Result<T, E>;

/// The kind of a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    /// The text does not follow its format.
    Syntax,
    /// The text is well formed, but no such shape exists.
    InvalidShape,
    /// The request is not one that the command can answer.
    Unsupported,
    /// The scalar in use cannot hold a number exactly. A wider one may.
    ScalarTooNarrow,
    /// The input is past one of the [`limits`].
    Limit,
}

impl Code {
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

/// Why some input was refused, and where in its text.
#[derive(Clone, Debug)]
pub struct Fault {
    code: Code,
    message: Box<str>,
    /// The address of the offending text. Parsers pass slices of the input around, so this locates
    /// a fault without any of them counting lines.
    address: Option<usize>,
}

impl Fault {
    /// A fault that has no position yet.
    #[cold]
    pub fn new(code: Code, message: impl Into<Box<str>>) -> Self {
        Self { code, message: message.into(), address: None }
    }

    /// A fault of kind [`Code::Syntax`].
    pub fn syntax(message: impl Into<Box<str>>) -> Self {
        Self::new(Code::Syntax, message)
    }

    /// A fault of kind [`Code::InvalidShape`].
    pub fn invalid_shape(message: impl Into<Box<str>>) -> Self {
        Self::new(Code::InvalidShape, message)
    }

    /// A fault of kind [`Code::Unsupported`].
    pub fn unsupported(message: impl Into<Box<str>>) -> Self {
        Self::new(Code::Unsupported, message)
    }

    /// A fault of kind [`Code::Limit`].
    pub fn limit(message: impl Into<Box<str>>) -> Self {
        Self::new(Code::Limit, message)
    }

    pub(crate) fn too_deep() -> Self {
        Self::limit(format!("brackets are nested deeper than the limit of {}", limits::NESTING))
    }

    /// Places the fault at the start of `part`, a slice of the input, unless it has a place already.
    #[must_use]
    pub fn at(mut self, part: &(impl AsRef<[u8]> + ?Sized)) -> Self {
        self.address.get_or_insert(part.as_ref().as_ptr().addr());
        self
    }

    /// Says which part of the input the fault is in.
    #[must_use]
    pub fn within(mut self, part: impl fmt::Display) -> Self {
        self.message = format!("{part}: {}", self.message).into();
        self
    }

    /// The kind of fault.
    pub fn code(&self) -> Code {
        self.code
    }

    /// The byte offset of the fault, if it was placed in a slice of `input`.
    pub fn offset_in(&self, input: &[u8]) -> Option<usize> {
        let offset = self.address?.checked_sub(input.as_ptr().addr())?;
        (offset <= input.len()).then_some(offset)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Fault {}

impl From<bezout::Error> for Fault {
    fn from(error: bezout::Error) -> Self {
        let code = match error {
            bezout::Error::Limit { .. } => Code::Limit,
            bezout::Error::NotLinear | bezout::Error::UnsupportedPair => Code::Unsupported,
            _ => Code::InvalidShape,
        };
        Self::new(code, error.to_string())
    }
}
