//! Lines of a stream, in bounded memory.

use std::io::{self, BufRead, BufReader, Read};

use crate::error::{InputError, Result};
use crate::limits;

/// The most that one read takes in, and so the most that a batch holds after its first line.
const READ_BYTES: usize = 1 << 18;

/// Splits a stream at line feeds.
pub struct LineReader<R> {
    source: BufReader<R>,
    batch: Vec<u8>,
    /// Whether the stream stands inside a line that was refused for its length.
    in_refused_line: bool,
}

impl<R: Read> LineReader<R> {
    /// Starts at the first line of `source`.
    pub fn new(source: R) -> Self {
        Self { source: BufReader::with_capacity(READ_BYTES, source), batch: Vec::new(), in_refused_line: false }
    }

    /// Waits for one line, and gives it with all the whole lines that have arrived after it; none at
    /// the end. A line that is too long gives an error instead, as soon as that is known.
    pub fn next_batch(&mut self) -> io::Result<Result<Vec<&[u8]>>> {
        if self.in_refused_line {
            self.source.skip_until(b'\n')?;
        }
        self.batch.clear();
        self.source.by_ref().take(limits::LINE_BYTES as u64 + 1).read_until(b'\n', &mut self.batch)?;
        self.in_refused_line = self.batch.len() > limits::LINE_BYTES && !self.batch.ends_with(b"\n");
        if self.in_refused_line {
            let mebibytes = limits::LINE_BYTES >> 20;
            return Ok(Err(InputError::limit(format!("the line is longer than the limit of {mebibytes} MiB"))));
        }
        let whole = memchr::memrchr(b'\n', self.source.buffer()).map_or(0, |end| end + 1);
        self.batch.extend_from_slice(&self.source.buffer()[..whole]);
        self.source.consume(whole);

        let (mut lines, mut rest) = (Vec::new(), &self.batch[..]);
        while !rest.is_empty() {
            let end = memchr::memchr(b'\n', rest).unwrap_or(rest.len());
            lines.push(&rest[..end]);
            rest = rest.get(end + 1..).unwrap_or_default();
        }
        Ok(Ok(lines))
    }
}
