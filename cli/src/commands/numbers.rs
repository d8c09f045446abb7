//! The options about numbers that subcommands share.

use clap::{Args, value_parser};

use crate::failure::Failure;
use crate::limits;
use crate::scalar::{self, ScalarChoice};
use crate::wire::Forms;

#[derive(Debug, Args)]
#[command(next_help_heading = "Numbers")]
pub struct NumberOptions {
    /// The number type to compute with. All that can hold the input give the same answer
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    scalar: ScalarChoice,

    /// Add each number's exact form to the JSON, under "exact"
    #[arg(long)]
    exact: bool,

    /// Add each number rounded to N decimals to the JSON, under "digits"
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(..=i64::from(limits::DIGITS)))]
    digits: Option<u16>,
}

impl NumberOptions {
    pub fn scalar(&self) -> Result<ScalarChoice, Failure> {
        Some(self.scalar).filter(|scalar| scalar.is_built()).ok_or_else(not_built)
    }

    pub fn forms(&self) -> Forms {
        Forms { exact: self.exact, digits: self.digits.map(usize::from) }
    }
}

pub fn not_built() -> Failure {
    Failure::Usage(scalar::NOT_BUILT.into())
}
