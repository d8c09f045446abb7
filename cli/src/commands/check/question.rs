//! The queries of a campaign, and their exact answers.

use std::collections::VecDeque;
use std::io::Read;

use serde_json::Value;

use crate::failure::Failure;
use crate::fault::{Fault, Result};
use crate::input::Input;
use crate::json::{Json, Object};
use crate::text::{self, Lines};
use crate::wire::Engine;

/// One query.
#[derive(Clone)]
pub struct Question {
    /// Its members as they were written, but for `expect`.
    pub line: String,
    /// Its `id`, unless that is missing or `null`.
    pub id: Option<Value>,
    id_length: usize,
}

impl Question {
    pub fn parse(text: &str) -> Result<Self> {
        let mut members = Object::default();
        members.parse(text)?;
        let asked = members.members().filter(|(key, _)| !key.eq_ignore_ascii_case("expect"));
        let asked: Vec<_> = asked.map(|(key, value)| format!("{}:{}", Value::from(key), value.text())).collect();
        let line = format!("{{{}}}", asked.join(","));
        let id = members.members().find(|(key, _)| *key == "id").map_or("", |(_, id)| id.text());
        Ok(Self { line, id: serde_json::from_str(id).ok().flatten(), id_length: id.len() })
    }

    /// Its members, or `null` if they hold a number past the range of f64.
    pub fn value(&self) -> Value {
        serde_json::from_str(&self.line).unwrap_or_default()
    }

    /// How much there is to read in it.
    pub fn size(&self) -> usize {
        self.line.len() - self.id_length
    }

    /// The exact answer's text.
    pub fn answer(&self) -> String {
        exact_answer(&self.line)
    }
}

pub fn exact_answer(query: &str) -> String {
    let mut answer = Vec::new();
    Engine::REFERENCE.answer(query.as_bytes(), 1, &mut answer);
    String::from_utf8_lossy(answer.trim_ascii_end()).into_owned()
}

/// The queries in a file.
pub struct Questions {
    name: String,
    lines: Lines<Box<dyn Read>>,
    lines_read: u64,
    waiting: VecDeque<Question>,
}

impl Questions {
    pub fn new(input: Input) -> Self {
        Self { name: input.name, lines: Lines::new(input.reader), lines_read: 0, waiting: VecDeque::new() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The next `count` queries, or all that are left. A line that is no JSON object is wrong usage,
    /// since nothing can be said of an answer to it.
    pub fn next_batch(&mut self, count: usize) -> Result<Option<Vec<Question>>, Failure> {
        while self.waiting.len() < count {
            let refuse = |line: u64, fault: Fault| Failure::Usage(format!("{}: line {line}: {fault}", self.name));
            let lines = self.lines.next_batch().map_err(|error| Failure::reading(&self.name, &error))?;
            let lines = lines.map_err(|fault| refuse(self.lines_read + 1, fault))?;
            if lines.is_empty() {
                break;
            }
            for line in lines {
                self.lines_read += 1;
                let text =
                    str::from_utf8(line).map_err(|error| refuse(self.lines_read, text::not_utf8(line, error)))?;
                let text = text.trim_matches(Json::is_separator);
                if !text.is_empty() {
                    self.waiting.push_back(Question::parse(text).map_err(|fault| refuse(self.lines_read, fault))?);
                }
            }
        }
        let batch: Vec<_> = self.waiting.drain(..count.min(self.waiting.len())).collect();
        Ok((!batch.is_empty()).then_some(batch))
    }
}
