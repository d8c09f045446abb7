//! Lines of a stream, in bounded memory.

use std::io::{self, BufRead, BufReader, Read};

use crate::fault::{Fault, Result};
use crate::limits;

/// Splits a stream at line feeds.
pub struct Lines<R> {
    source: BufReader<R>,
    line: Vec<u8>,
    /// Whether the stream stands inside a line that was refused for its length.
    in_refused_line: bool,
}

impl<R: Read> Lines<R> {
    /// Starts at the first line of `source`.
    pub fn new(source: R) -> Self {
        let source = BufReader::with_capacity(1 << 16, source);
        Self { source, line: Vec::new(), in_refused_line: false }
    }

    /// Whether [`next`](Self::next) may have to read from the source. So it is before the end.
    pub fn may_wait(&self) -> bool {
        self.in_refused_line || memchr::memchr(b'\n', self.source.buffer()).is_none()
    }

    /// The next line, or a fault as soon as it is known to be too long.
    pub fn next(&mut self) -> io::Result<Option<Result<&[u8]>>> {
        if self.in_refused_line {
            self.source.skip_until(b'\n')?;
        }
        self.line.clear();
        self.source.by_ref().take(limits::LINE_BYTES as u64 + 1).read_until(b'\n', &mut self.line)?;
        let line = self.line.strip_suffix(b"\n").unwrap_or(&self.line);
        self.in_refused_line = line.len() > limits::LINE_BYTES;
        if self.in_refused_line {
            let mebibytes = limits::LINE_BYTES >> 20;
            let message = format!("the line is longer than the limit of {mebibytes} MiB");
            return Ok(Some(Err(Fault::limit(message))));
        }
        Ok((!self.line.is_empty()).then_some(Ok(line)))
    }
}
