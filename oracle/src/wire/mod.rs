//! The wire format: a query in, its answer out.

pub mod forms;
pub mod hit;
pub mod ops;
pub mod oracle;
mod request;
