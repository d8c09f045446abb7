//! What a drawing fills, as its format means it.

mod assemble;
mod chain;
mod gaps;
mod nest;
mod result;
mod weld;

pub use assemble::assemble;
pub use result::{AreaOptions, Areas, FilledShape, Grouping, OpenLines};
