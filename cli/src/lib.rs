//! The parts of the `bezout` command, for its tests and fuzzers. This is not a stable interface:
//! programs should use the `bezout` crate, or the command's wire format.
//!
//! - [`wire`] answers queries, and [`read`] reads files of shapes. Neither does any I/O.
//! - [`svg`] draws curves and marks.
//! - [`commands`] holds one module for each subcommand.

pub mod commands;
mod failure;
pub mod fault;
mod input;
pub mod json;
pub mod limits;
pub mod number;
mod output;
pub mod read;
mod region;
pub mod scalar;
pub mod svg;
mod text;
pub mod wire;
