//! The command line. Each subcommand is a module with its arguments and their `run`.

mod check;
mod clip;
mod files;
mod fit;
mod generate;
mod intersect;
mod listing;
mod numbers;
mod pack;
mod query;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::failure::Failure;

/// Exact geometry: intersect and clip shapes, fit circles, and test other code
#[derive(Debug, Parser)]
#[command(name = "bezout", version)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    Intersect(intersect::IntersectArguments),
    Clip(clip::ClipArguments),
    Query(query::QueryArguments),
    Generate(generate::GenerateArguments),
    Check(check::CheckArguments),
    Fit(fit::FitArguments),
    Pack(pack::PackArguments),
}

impl Cli {
    /// Runs the subcommand, and reports its failure on standard error.
    pub fn run(self) -> ExitCode {
        let ended = match self.command {
            Command::Intersect(arguments) => arguments.run(),
            Command::Clip(arguments) => arguments.run(),
            Command::Query(arguments) => arguments.run(),
            Command::Generate(arguments) => arguments.run(),
            Command::Check(arguments) => arguments.run(),
            Command::Fit(arguments) => arguments.run(),
            Command::Pack(arguments) => arguments.run(),
        };
        ended.unwrap_or_else(Failure::report)
    }
}
