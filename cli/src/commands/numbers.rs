//! The options about numbers that subcommands share.

use bezout_formats::internal::scalar;
use bezout_formats::{Decimals, ReadOptions, ScalarChoice};
use bezout_oracle::NumberForms;
use clap::{Args, ValueEnum, value_parser};

use crate::failure::Failure;

/// The most decimals that `--digits` can ask for.
const MOST_DIGITS: i64 = 10_000;

/// The value of `--scalar`.
#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub enum ScalarName {
    /// f64 where every number is one, otherwise rational
    #[default]
    Auto,
    /// Double-precision floats
    F64,
    /// Fractions of big integers
    Rational,
    /// GMP fractions (in a build with the feature `rug`)
    Gmp,
    /// MPFR floats, as wide as each number needs (in a build with the feature `rug`)
    Mpfr,
}

impl From<ScalarName> for ScalarChoice {
    fn from(name: ScalarName) -> Self {
        match name {
            ScalarName::Auto => Self::Auto,
            ScalarName::F64 => Self::F64,
            ScalarName::Rational => Self::Rational,
            ScalarName::Gmp => Self::Gmp,
            ScalarName::Mpfr => Self::Mpfr,
        }
    }
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Numbers")]
pub struct NumberOptions {
    /// The number type to compute with. All that can hold the input give the same answer
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    scalar: ScalarName,

    /// Add each number's exact form to the JSON, under "exact"
    #[arg(long)]
    exact: bool,

    /// Add each number rounded to N decimals to the JSON, under "digits"
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(..=MOST_DIGITS))]
    digits: Option<u16>,
}

impl NumberOptions {
    pub fn scalar(&self) -> Result<ScalarChoice, Failure> {
        Some(ScalarChoice::from(self.scalar)).filter(|scalar| scalar.is_built()).ok_or_else(not_built)
    }

    pub fn forms(&self) -> NumberForms {
        NumberForms::NEAREST.with_exact(self.exact).with_digits(self.digits)
    }
}

/// How files are read, with or without `--exact-decimals`.
pub fn read_options(exact_decimals: bool) -> ReadOptions {
    ReadOptions::new().decimals(if exact_decimals { Decimals::Exact } else { Decimals::Nearest })
}

pub fn not_built() -> Failure {
    Failure::Usage(scalar::NOT_BUILT.into())
}
