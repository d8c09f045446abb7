//! The body of every fuzz target. They share this crate, so the kernel is compiled once.

mod parsers;
mod scalars;

pub use parsers::{numbers, queries, wkt};
pub use scalars::{circular, clipping, curves, fitting, linear, predicates, solids, space};
