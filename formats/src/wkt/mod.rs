//! Well-known text. [`read`](crate::read()) reads it.

pub(crate) mod header;
pub(crate) mod read;
mod tokens;
pub(crate) mod write;

pub use write::{write, write_lines};
