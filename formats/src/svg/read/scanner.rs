//! The numbers, flags and words in an attribute.

use crate::error::{InputError, Result};
use crate::exact::{DrawingVector, ExactNumber};
use crate::text::quote;

/// Reads values that are set apart by space, a comma, or nothing where that is clear: `1-.5.5`.
pub struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.trim_start())
    }

    pub fn rest(&self) -> &'a str {
        self.0
    }

    pub fn is_done(&self) -> bool {
        self.0.is_empty()
    }

    pub fn finish(&self) -> Result<()> {
        if self.is_done() { Ok(()) } else { Err(self.expected("nothing more")) }
    }

    pub fn expected(&self, wanted: &str) -> InputError {
        let found = if self.is_done() { "the end".into() } else { quote(self.0) };
        InputError::syntax(format!("expected {wanted}, found {found}"))
    }

    /// Takes the next character, if it is one of the ASCII `marks`.
    pub fn mark(&mut self, marks: &str) -> Option<char> {
        let mark = self.0.chars().next().filter(|&next| marks.contains(next))?;
        self.take(1);
        Some(mark)
    }

    /// The letters that come next, if any.
    pub fn word(&mut self) -> &'a str {
        self.take(self.run(0, u8::is_ascii_alphabetic))
    }

    pub fn flag(&mut self) -> Result<bool> {
        self.mark("01").map(|flag| flag == '1').ok_or_else(|| self.expected("a flag, 0 or 1"))
    }

    pub fn number(&mut self) -> Result<ExactNumber> {
        ExactNumber::parse(self.take(self.number_length()?))
    }

    pub fn pair(&mut self) -> Result<DrawingVector> {
        Ok(DrawingVector(self.number()?, self.number()?))
    }

    /// A number and its unit, in lower case.
    pub fn quantity(&mut self) -> Result<(ExactNumber, String)> {
        let length = self.number_length()?;
        let (number, unit) = self.take(self.run(length, |&c| c.is_ascii_alphabetic() || c == b'%')).split_at(length);
        Ok((ExactNumber::parse(number)?, unit.to_ascii_lowercase()))
    }

    fn number_length(&self) -> Result<usize> {
        let after =
            |at: usize, marks: &[u8]| at + usize::from(self.0.as_bytes().get(at).is_some_and(|c| marks.contains(c)));
        let digits = |at| self.run(at, u8::is_ascii_digit);
        let mantissa = digits(after(digits(after(0, b"+-")), b"."));
        if !self.0[..mantissa].contains(|c: char| c.is_ascii_digit()) {
            return Err(self.expected("a number"));
        }
        // The e of `1em` starts no exponent.
        let mark = after(mantissa, b"eE");
        let exponent = after(mark, b"+-");
        Ok(if mark > mantissa && digits(exponent) > exponent { digits(exponent) } else { mantissa })
    }

    /// Where the run of `wanted` bytes ends that starts at `start`.
    fn run(&self, start: usize, wanted: impl Fn(&u8) -> bool) -> usize {
        start + self.0.as_bytes()[start..].iter().take_while(|c| wanted(c)).count()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.0.split_at(length);
        let rest = rest.trim_start();
        self.0 = rest.strip_prefix(',').filter(|_| length > 0).map_or(rest, str::trim_start);
        taken
    }
}
