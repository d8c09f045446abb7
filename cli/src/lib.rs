//! The `bezout` command: arguments, files, progress, child processes and exit codes.
//!
//! This is no interface. It is a library because Cargo compiles one beside its dependencies, and a
//! binary only after them. Programs use `bezout-formats` and `bezout-oracle`.

mod commands;
mod failure;
mod input;
mod output;

use std::process::ExitCode;

use clap::Parser;

/// Runs the command on the arguments of this process.
pub fn run() -> ExitCode {
    commands::Cli::parse().run()
}
