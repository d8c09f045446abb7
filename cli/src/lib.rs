//! The `bezout` command: arguments, files, progress, child processes and exit codes.
//!
//! This is no interface. It is a library because Cargo compiles one beside its dependencies, and a
//! binary only after them. Programs use `bezout-formats` and `bezout-oracle`.

mod commands;
mod failure;
mod input;
mod output;

use std::process::ExitCode;

use bezout_formats::internal::text::excerpt;
use clap::Parser;

use commands::Cli;

/// Runs the command on the arguments of this process.
pub fn run() -> ExitCode {
    // The parser's messages repeat an argument as it is, so they are made from a copy that is fit for a terminal.
    let cli = Cli::try_parse().unwrap_or_else(|error| {
        let shown = std::env::args_os().map(|argument| excerpt(&argument.to_string_lossy(), usize::MAX));
        Cli::try_parse_from(shown).err().unwrap_or(error).exit()
    });
    cli.run()
}
