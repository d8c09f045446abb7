//! `bezout clip`.

mod arguments;
mod names;
mod picture;
mod task;

use std::process::ExitCode;

use bezout_formats::ScalarChoice;

use super::{files, numbers};
use crate::failure::Failure;
use crate::input::Input;
use crate::output::Output;
pub use arguments::ClipArguments;
use task::ClipTask;

impl ClipArguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        self.check_counts()?;
        let rounding = self.rounding()?;
        files::check(self.inputs(), self.output.as_deref())?;
        let mut output = Output::open(self.output.as_deref())?;
        let sources = self.inputs().map(|path| Input::open(path)?.into_text()).collect::<Result<Vec<_>, _>>()?;
        let task = ClipTask { arguments: &self, rounding, sources: &sources };
        let (text, status) = ScalarChoice::from(self.scalar).run(task).ok_or_else(numbers::not_built)??;
        output.write((text + "\n").as_bytes())?;
        output.finish()?;
        Ok(status)
    }
}
