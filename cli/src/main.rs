//! The `bezout` command: arguments, files, progress, child processes and exit codes.
//!
//! `bezout-formats` reads and writes the files, and `bezout-oracle` answers and judges queries.

mod commands;
mod failure;
mod input;
mod output;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    commands::Cli::parse().run()
}
