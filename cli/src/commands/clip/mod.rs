//! `bezout clip`.

mod arguments;
mod each;
mod inputs;
mod mask;
mod names;
mod picture;
mod task;
mod write;

use std::process::ExitCode;

use bezout_formats::ScalarChoice;
use bezout_formats::internal::content::Wanted;

use super::{files, numbers};
use crate::failure::Failure;
use crate::input::InputContent;
use crate::output::Output;
pub use arguments::ClipArguments;
use names::ClipFormat;
use task::ClipTask;

impl ClipArguments {
    pub fn run(mut self) -> Result<ExitCode, Failure> {
        self.settle_format()?;
        self.check_counts()?;
        let rounding = self.rounding()?;
        files::check(self.inputs(), self.output.as_deref())?;
        let mut output = Output::open(self.output.as_deref())?;
        if self.format() == Some(ClipFormat::Wkb) && output.is_terminal() {
            return Err(Failure::Usage("WKB is not for a terminal; use --output, or --format hex".into()));
        }
        let sources =
            self.inputs().map(|path| InputContent::read(path, Wanted::Shapes)).collect::<Result<Vec<_>, _>>()?;
        let task = ClipTask { arguments: &self, rounding, sources: &sources };
        let (bytes, status) = ScalarChoice::from(self.scalar).run(task).ok_or_else(numbers::not_built)??;
        output.write(&bytes)?;
        output.finish()?;
        Ok(status)
    }
}
