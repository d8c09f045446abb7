//! Well-known binary, of ISO 13249-3 and of PostGIS. [`read`](crate::read()) reads it, as bytes or in
//! hexadecimal.

mod header;
pub(crate) mod hex;
pub(crate) mod read;
pub(crate) mod write;

pub(crate) use header::recognises;
pub use write::{to_hex, write, write_lines};
