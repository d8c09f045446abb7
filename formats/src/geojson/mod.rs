//! GeoJSON (RFC 7946). [`read`](crate::read()) reads it.

pub(crate) mod read;
pub(crate) mod write;

pub use write::{write, write_lines};
