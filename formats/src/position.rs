//! Lines and columns, as an editor shows them.

/// A place in a text. Both counts start at 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineColumn {
    /// Lines end with LF, CRLF or CR.
    pub line: usize,
    /// In characters.
    pub column: usize,
}

/// The column of what follows `start`, the first bytes of a line.
pub fn column_after(start: &[u8]) -> usize {
    1 + String::from_utf8_lossy(start).chars().count()
}

/// Finds the lines of places in one text. Places asked for in order cost one pass in all.
pub struct Locator<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> Locator<'a> {
    /// Starts at the top of `text`.
    pub fn new(text: &'a [u8]) -> Self {
        Self { text, offset: 0, line: 1 }
    }

    /// The line on which `part`, a slice of the text, starts.
    pub fn line_of(&mut self, part: &str) -> usize {
        self.line_at(part.as_ptr().addr().saturating_sub(self.text.as_ptr().addr()))
    }

    /// The position of the byte at `offset`, which is at most the length of the text.
    pub fn position(&mut self, offset: usize) -> LineColumn {
        let before = &self.text[..offset];
        let start = memchr::memrchr2(b'\n', b'\r', before).map_or(0, |end| end + 1);
        LineColumn { line: self.line_at(offset), column: column_after(&before[start..]) }
    }

    fn line_at(&mut self, offset: usize) -> usize {
        let offset = offset.min(self.text.len());
        if offset < self.offset {
            *self = Self::new(self.text);
        }
        self.line += memchr::memchr2_iter(b'\n', b'\r', &self.text[self.offset..offset])
            .filter(|index| !self.text[self.offset + index..].starts_with(b"\r\n"))
            .count();
        self.offset = offset;
        self.line
    }
}
