//! The named errors, and their causes in words.

use std::ffi::{CStr, c_char, c_int};

use bezout::Error;

/// What a function with no sign or count to give returns if it succeeds.
pub const BEZOUT_OK: c_int = 0;

/// Why a call failed. All are below -1, so that none is a sign or a count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum CError {
    /// A pointer is null.
    NullPointer = -2,
    /// A number is NaN or infinite.
    NotFinite = -3,
    /// A kind of shape, an operation, a fill rule or a flag is none of the named ones.
    UnknownValue = -4,
    /// A radius is zero or negative.
    RadiusNotPositive = -5,
    /// A direction is the zero vector.
    ZeroDirection = -6,
    /// The two points of a line are one.
    CoincidentPoints = -7,
    /// Offsets do not start at 0, or decrease, or do not end at the number of points or rings.
    BadOffsets = -8,
    /// A grid's spacing is negative or subnormal.
    BadGrid = -9,
    /// Edges must be snapped to a grid that is too fine for doubles.
    GridTooFine = -10,
    /// A point of the result is past the range of doubles.
    NotRepresentable = -11,
    /// A count is past its limit.
    Limit = -12,
    /// A query was refused. Its answer says why.
    BadQuery = -13,
    /// The library has a bug, or the system refused it threads or memory.
    Internal = -14,
}

/// What the body of an exported function gives.
pub(crate) type Result<T> = std::result::Result<T, CError>;

const MESSAGES: [(CError, &CStr); 13] = [
    (CError::NullPointer, c"a pointer is null"),
    (CError::NotFinite, c"a number is NaN or infinite"),
    (CError::UnknownValue, c"a kind of shape, an operation, a fill rule or a flag is unknown"),
    (CError::RadiusNotPositive, c"a radius is not positive"),
    (CError::ZeroDirection, c"a direction is zero"),
    (CError::CoincidentPoints, c"a line needs two different points"),
    (CError::BadOffsets, c"offsets must start at 0, never decrease, and end at the number of points or rings"),
    (CError::BadGrid, c"the grid's spacing is negative or subnormal"),
    (CError::GridTooFine, c"the grid is too fine: a coordinate is more than 2^48 of its steps from zero"),
    (CError::NotRepresentable, c"a point of the result is past the range of doubles"),
    (CError::Limit, c"a count is past its limit"),
    (CError::BadQuery, c"the query was refused, and its answer says why"),
    (CError::Internal, c"the library has a bug, or the system refused it threads or memory"),
];

impl From<Error> for CError {
    fn from(error: Error) -> Self {
        match error {
            Error::NotFinite => Self::NotFinite,
            Error::RadiusNotPositive => Self::RadiusNotPositive,
            Error::ZeroDirection => Self::ZeroDirection,
            Error::CoincidentPoints => Self::CoincidentPoints,
            Error::GridNotPositive => Self::BadGrid,
            Error::GridTooFine => Self::GridTooFine,
            Error::NotRepresentable => Self::NotRepresentable,
            Error::Limit { .. } => Self::Limit,
            // The rest are about shapes that only a query can give.
            _ => Self::Internal,
        }
    }
}

/// The cause of an error in words, for any `int` at all. The string is static, and never null.
#[unsafe(no_mangle)]
pub extern "C" fn bezout_error_message(result: c_int) -> *const c_char {
    match MESSAGES.iter().find(|(error, _)| *error as c_int == result) {
        Some((_, message)) => message.as_ptr(),
        None if result >= -1 => c"no error".as_ptr(),
        None => c"an unknown error".as_ptr(),
    }
}
