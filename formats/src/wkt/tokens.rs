//! The words and punctuation of WKT.

use crate::error::{InputError, Result};
use crate::limits;
use crate::text::{BOM, quote};

/// The unread part of a text, which never starts with a space or a comment.
pub struct Tokens<'a> {
    rest: &'a str,
    /// The empty text just after the last token taken.
    after_last: &'a str,
    depth: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut tokens = Self { rest: text, after_last: text, depth: 0 };
        tokens.advance(0);
        tokens
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// The keyword or number that comes next; empty if something else does.
    pub fn peek_word(&self) -> &'a str {
        let in_word = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-' | b'+' | b'_');
        &self.rest[..self.rest.bytes().take_while(|&byte| in_word(byte)).count()]
    }

    /// Takes the keyword or number that comes next, if one does.
    pub fn word(&mut self) -> Option<&'a str> {
        let word = Some(self.peek_word()).filter(|word| !word.is_empty())?;
        self.advance(word.len());
        Some(word)
    }

    /// Takes `keyword`, in any letter case, if it comes next.
    pub fn keyword(&mut self, keyword: &str) -> bool {
        self.peek_word().eq_ignore_ascii_case(keyword) && self.word().is_some()
    }

    /// Takes `mark` if it comes next.
    pub fn mark(&mut self, mark: char) -> bool {
        let found = self.rest.starts_with(mark);
        if found {
            self.advance(mark.len_utf8());
        }
        found
    }

    /// Reads `EMPTY`, or items between brackets with commas between them.
    pub fn list(&mut self, mut item: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        if self.keyword("EMPTY") {
            return Ok(());
        }
        if self.depth == limits::NESTING {
            return Err(InputError::too_deep().at(self.rest));
        }
        if !self.mark('(') {
            return Err(self.expected("`(` or EMPTY"));
        }
        self.depth += 1;
        item(self)?;
        while self.mark(',') {
            item(self)?;
        }
        self.depth -= 1;
        if self.mark(')') { Ok(()) } else { Err(self.expected("`,` or `)`")) }
    }

    /// The error of finding what comes next where `wanted` belongs.
    pub fn expected(&self, wanted: &str) -> InputError {
        match self.rest.lines().next() {
            None => InputError::syntax(format!("expected {wanted}, but the text ends")).at(self.after_last),
            Some(line) => InputError::syntax(format!("expected {wanted}, found {}", quote(line))).at(line),
        }
    }

    fn advance(&mut self, length: usize) {
        self.rest = &self.rest[length..];
        self.after_last = &self.rest[..0];
        loop {
            self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() || c == BOM);
            if !self.rest.starts_with('#') {
                return;
            }
            self.rest = self.rest.trim_start_matches(|c| c != '\n' && c != '\r');
        }
    }
}
