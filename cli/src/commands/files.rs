//! What subcommands check about their files before they open any.

use std::fs;
use std::path::Path;

use crate::failure::Failure;
use crate::input::is_standard_stream;

pub fn check<'a>(inputs: impl Iterator<Item = &'a Path>, output: Option<&Path>) -> Result<(), Failure> {
    let inputs: Vec<_> = inputs.collect();
    let output = output.and_then(|path| fs::canonicalize(path).ok()).filter(|path| path.is_file());
    let mistake = if inputs.iter().filter(|path| is_standard_stream(path)).count() > 1 {
        "only one of the two files can be standard input"
    } else if output.is_some() && inputs.iter().any(|path| fs::canonicalize(path).ok() == output) {
        "the output is an input file, which would be overwritten"
    } else {
        return Ok(());
    };
    Err(Failure::Usage(mistake.into()))
}
