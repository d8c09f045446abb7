//! From one line of a stream to one line of answer.

use super::Forms;
use super::ops::{self, Query};
use crate::fault::{Code, Fault, Result};
use crate::json::{Json, JsonWriter, Object};
use crate::scalar::{self, InputScalar, ScalarChoice, Task};
use crate::text;

/// Answers queries. It keeps nothing from one to the next.
#[derive(Clone, Copy, Debug, Default)]
pub struct Engine {
    /// The number type that the input is read into.
    pub scalar: ScalarChoice,
    /// What is written beside the nearest f64s.
    pub forms: Forms,
}

/// What became of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It was blank, and nothing was written.
    Blank,
    /// Its answer was written.
    Answered,
    /// An error line was written.
    Refused,
}

impl Engine {
    /// The engine that others are judged by: exact arithmetic, with no float filter.
    pub const REFERENCE: Self = Self { scalar: ScalarChoice::Rational, forms: Forms { exact: false, digits: None } };

    /// Appends the answer to `line`, which may hold any bytes, to `out`, with a line feed.
    /// An error's message cites `line_number`.
    pub fn answer(&self, line: &[u8], line_number: u64, out: &mut Vec<u8>) -> Outcome {
        let (text, encoding) = match str::from_utf8(line) {
            Ok(text) => (text, Ok(())),
            // The part before the bad byte may still give the id.
            Err(error) => {
                let before = line.utf8_chunks().next().map_or("", |chunk| chunk.valid());
                (before, Err(text::not_utf8(line, error)))
            }
        };
        let text = text.trim_matches(Json::is_separator);
        if text.is_empty() && encoding.is_ok() {
            return Outcome::Blank;
        }
        let mut members = Object::default();
        let parsed = encoding.and(members.parse(text));
        let id = members.members().find(|(key, _)| *key == "id").map(|(_, id)| id);
        let answered = parsed.and_then(|()| {
            let query = Query { members: &members, forms: self.forms };
            let answered = self.scalar.run(Answer { query, id, out });
            answered.unwrap_or_else(|| Err(Fault::unsupported(scalar::NOT_BUILT)))
        });
        match answered {
            Ok(()) => Outcome::Answered,
            Err(fault) => {
                let column = fault.offset_in(line).map(|offset| text::column_after(&line[..offset]));
                write_error(&fault, id, line_number, column, out);
                Outcome::Refused
            }
        }
    }

    /// Appends the error line for a line that could not be read at all.
    pub fn refuse(fault: &Fault, line_number: u64, out: &mut Vec<u8>) {
        write_error(fault, None, line_number, None, out);
    }
}

struct Answer<'a> {
    query: Query<'a>,
    id: Option<Json<'a>>,
    out: &'a mut Vec<u8>,
}

impl Task for Answer<'_> {
    type Output = Result<()>;

    fn run<S: InputScalar>(&mut self) -> Result<()> {
        let start = self.out.len();
        let answered = JsonWriter::new(self.out).object(|json| {
            if let Some(id) = self.id {
                json.key("id").raw(id.text());
            }
            ops::answer::<S>(self.query, json)
        });
        match answered {
            Ok(()) => self.out.push(b'\n'),
            Err(_) => self.out.truncate(start),
        }
        answered
    }

    fn needs_wider_scalar(output: &Result<()>) -> bool {
        output.as_ref().is_err_and(|fault| fault.code() == Code::ScalarTooNarrow)
    }
}

fn write_error(fault: &Fault, id: Option<Json<'_>>, line: u64, column: Option<usize>, out: &mut Vec<u8>) {
    let message = match column {
        Some(column) => format!("line {line}, column {column}: {fault}"),
        None => format!("line {line}: {fault}"),
    };
    JsonWriter::new(out).object(|json| {
        json.key("id").optional(id, |json, id| json.raw(id.text()));
        json.key("error").object(|json| {
            json.key("code").word(fault.code().name());
            json.key("message").string(&message);
        });
    });
    out.push(b'\n');
}
