//! The queries of a campaign, read in batches.

use std::collections::VecDeque;
use std::io::Read;

use bezout_formats::InputError;
use bezout_formats::internal::json::JsonValue;
use bezout_formats::internal::text::{self, LineReader};
use bezout_oracle::Query;

use crate::failure::Failure;
use crate::input::Input;

/// The queries in a file.
pub struct QueryFile {
    name: String,
    lines: LineReader<Box<dyn Read>>,
    lines_read: u64,
    waiting: VecDeque<Query>,
}

impl QueryFile {
    pub fn new(input: Input) -> Self {
        Self { name: input.name, lines: LineReader::new(input.reader), lines_read: 0, waiting: VecDeque::new() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The next `count` queries, or all that are left. A line that is no JSON object is wrong usage,
    /// since nothing can be said of an answer to it.
    pub fn next_batch(&mut self, count: usize) -> Result<Option<Vec<Query>>, Failure> {
        while self.waiting.len() < count {
            let refuse = |line: u64, error: InputError| {
                Failure::Usage(format!("{}: line {line}: {}", self.name, error.message()))
            };
            let lines = self.lines.next_batch().map_err(|error| Failure::reading(&self.name, &error))?;
            let lines = lines.map_err(|error| refuse(self.lines_read + 1, error))?;
            if lines.is_empty() {
                break;
            }
            for line in lines {
                self.lines_read += 1;
                let text =
                    str::from_utf8(line).map_err(|error| refuse(self.lines_read, text::not_utf8(line, error)))?;
                let text = text.trim_matches(JsonValue::is_separator);
                if !text.is_empty() {
                    self.waiting.push_back(Query::parse(text).map_err(|error| refuse(self.lines_read, error))?);
                }
            }
        }
        let batch: Vec<_> = self.waiting.drain(..count.min(self.waiting.len())).collect();
        Ok((!batch.is_empty()).then_some(batch))
    }
}
