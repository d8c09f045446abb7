//! `bezout intersect` on one mesh or two.

mod inputs;
mod obj;
mod records;
mod run;
mod table;
mod totals;

pub use run::{MeshRun, format_named_by};
