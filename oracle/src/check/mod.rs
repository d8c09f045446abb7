//! Judging another implementation, and shrinking what it gets wrong.

pub mod campaign;
mod candidates;
pub mod counterexample;
pub mod implementation;
pub mod judge;
mod picture;
pub mod query;
pub mod recorded;
mod report;
pub mod saved;
mod shrink;
mod template;
pub mod verdict;
