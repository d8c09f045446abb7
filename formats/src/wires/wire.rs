//! One wire, and the words of a file that give it.

use std::sync::Arc;

use crate::error::{InputError, Result};
use crate::number;
use crate::text::quote;

/// A wire that is to be placed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Wire {
    /// What its file calls it.
    pub name: Option<Arc<str>>,
    /// Positive and finite.
    pub radius: f64,
}

/// Reads a decimal or a fraction as the nearest f64, which must be positive.
pub fn radius(text: &str) -> Result<f64> {
    match number::rounded(text)? {
        radius if radius > 0.0 => Ok(radius),
        _ => Err(InputError::invalid_shape(format!("the size {} is not positive as an f64", quote(text)))),
    }
}

pub fn count(text: &str) -> Result<usize> {
    // Spreadsheets write whole numbers as 3.0.
    let (whole, places) = text.split_once(['.', ',']).unwrap_or((text, ""));
    if is_digits(whole) && matches!(places, "" | "0" | "00") {
        Ok(whole.parse().unwrap_or(usize::MAX))
    } else {
        Err(InputError::syntax(format!("the count {} is not a whole number", quote(text))))
    }
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The lines that are neither empty nor a comment.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).filter(|line| items(line).next().is_some_and(|first| !first.starts_with('#')))
}

pub fn items(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;\"\u{feff}\u{1a}".contains(c)).filter(|item| !item.is_empty())
}
