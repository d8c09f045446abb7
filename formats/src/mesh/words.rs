//! The words of a text, line by line.

use crate::error::{InputError, Result};
use crate::number::Decimals;
use crate::text::quote;

/// What is left of a text. `#` starts a comment, and a `\` at the end of a line joins the next to it.
#[derive(Clone)]
pub struct Words<'a>(pub &'a str);

impl<'a> Words<'a> {
    /// The next word, unless the line ends first.
    pub fn in_line(&mut self) -> Option<&'a str> {
        loop {
            self.0 = &self.0[self.length_until(|byte| !matches!(byte, b' ' | b'\t' | 0x0c | 0x1a))..];
            let Some(joined) = ["\\\r\n", "\\\n", "\\\r"].iter().find_map(|end| self.0.strip_prefix(end)) else {
                break;
            };
            self.0 = joined;
        }
        let length = self.length_until(|byte| byte.is_ascii_whitespace() || matches!(byte, b'#' | 0x1a));
        let is_joined = self.0[..length].ends_with('\\') && self.0[length..].starts_with(['\n', '\r']);
        let (word, rest) = self.0.split_at(length - usize::from(is_joined));
        self.0 = rest;
        (!word.is_empty()).then_some(word)
    }

    fn length_until(&self, is_end: impl Fn(u8) -> bool) -> usize {
        self.0.bytes().position(is_end).unwrap_or(self.0.len())
    }

    /// Goes to the start of the next line.
    pub fn skip_line(&mut self) {
        self.0 =
            memchr::memchr2(b'\n', b'\r', self.0.as_bytes()).map_or(&self.0[self.0.len()..], |end| &self.0[end + 1..]);
    }

    /// The next word, on whichever line.
    pub fn any(&mut self) -> Option<&'a str> {
        loop {
            match self.in_line() {
                None if !self.0.is_empty() => self.skip_line(),
                word => return word,
            }
        }
    }

    /// The next word, which is to be `what`.
    pub fn require(&mut self, what: &str) -> Result<&'a str> {
        self.any().ok_or_else(|| self.missing(what))
    }

    /// The next word of this line, which is to be `what`.
    pub fn require_in_line(&mut self, what: &str) -> Result<&'a str> {
        self.in_line().ok_or_else(|| self.missing(what))
    }

    fn missing(&self, what: &str) -> InputError {
        let cause = if self.clone().any().is_none() { "the file is truncated: it ends" } else { "the line ends" };
        InputError::syntax(format!("{cause} where {what} is due")).at(self.0)
    }

    /// Three coordinates on one line.
    pub fn position(&mut self) -> Result<[f64; 3]> {
        let x = coordinate(self.require_in_line("a coordinate")?)?;
        let y = coordinate(self.require_in_line("a coordinate")?)?;
        Ok([x, y, coordinate(self.require_in_line("a coordinate")?)?])
    }
}

pub fn coordinate(word: &str) -> Result<f64> {
    Decimals::Nearest.parse(word).map_err(|error| error.at(word))
}

pub fn unexpected(word: &str, what: &str) -> InputError {
    InputError::syntax(format!("{} stands where {what} is due", quote(word))).at(word)
}

/// A whole number that is not negative.
pub fn natural(word: &str, what: &str) -> Result<usize> {
    word.parse().map_err(|_| unexpected(word, what))
}
