//! The `bezout` command.

use std::process::ExitCode;

use bezout_cli::commands::Cli;
use clap::Parser;

fn main() -> ExitCode {
    Cli::parse().run()
}
