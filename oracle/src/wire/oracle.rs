//! From one line of a stream to one line of answer.

use bezout_formats::internal::json::{JsonObject, JsonValue, JsonWriter};
use bezout_formats::internal::scalar::{self, ScalarTask};
use bezout_formats::internal::text;
use bezout_formats::{ErrorCode, InputError, InputScalar, Result, ScalarChoice};

use super::forms::NumberForms;
use super::ops;
use super::request::Request;

/// Answers queries in the wire format. It keeps nothing from one to the next, so threads can share it.
///
/// ```
/// use bezout_oracle::{NumberForms, Oracle};
///
/// let query = r#"{"id":7,"op":"orient2d","points":[[0,0],[1,0],[0,"1/3"]]}"#;
/// assert_eq!(Oracle::new().answer(query), r#"{"id":7,"sign":1}"#);
///
/// let query = r#"{"op":"closest","a":{"point":[1,0]},"b":{"segment":[[0,0],[1,3]]}}"#;
/// let answer = Oracle::new().with_forms(NumberForms::NEAREST.with_exact(true)).answer(query);
/// assert!(answer.contains(r#""exact":{"point":["1/10","3/10"]"#));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Oracle {
    scalar: ScalarChoice,
    forms: NumberForms,
}

/// What became of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It was blank, and nothing was written.
    Blank,
    /// Its answer was written.
    Answered,
    /// An error line was written.
    Refused,
}

impl Oracle {
    /// The oracle that others are judged by: exact arithmetic, with no float filter.
    pub const REFERENCE: Self = Self::new().with_scalar(ScalarChoice::Rational);

    /// The fastest oracle, which gives each number as the nearest `f64`.
    pub const fn new() -> Self {
        Self { scalar: ScalarChoice::Auto, forms: NumberForms::NEAREST }
    }

    /// Sets the number type that the input is read into.
    #[must_use]
    pub const fn with_scalar(self, scalar: ScalarChoice) -> Self {
        Self { scalar, ..self }
    }

    /// Sets what is written beside the nearest `f64`s.
    #[must_use]
    pub const fn with_forms(self, forms: NumberForms) -> Self {
        Self { forms, ..self }
    }

    /// The answer to one query, as JSON. That of a bad query has the key `error`, and that of a blank
    /// one is empty.
    pub fn answer(&self, query: &str) -> String {
        let mut answer = Vec::new();
        self.answer_line(query.as_bytes(), 1, &mut answer);
        answer.pop();
        String::from_utf8(answer).expect("only text is written")
    }

    /// For a stream: appends the answer to `line`, which may hold any bytes, to `out`, with a line
    /// feed. An error's message cites `line_number`.
    pub fn answer_line(&self, line: &[u8], line_number: u64, out: &mut Vec<u8>) -> Outcome {
        let (text, encoding) = match str::from_utf8(line) {
            Ok(text) => (text, Ok(())),
            // The part before the bad byte may still give the id.
            Err(error) => {
                let before = line.utf8_chunks().next().map_or("", |chunk| chunk.valid());
                (before, Err(text::not_utf8(line, error)))
            }
        };
        let text = text.trim_matches(JsonValue::is_separator);
        if text.is_empty() && encoding.is_ok() {
            return Outcome::Blank;
        }
        let mut members = JsonObject::default();
        let parsed = encoding.and(members.parse(text));
        let id = members.members().find(|(key, _)| *key == "id").map(|(_, id)| id);
        let answered = parsed.and_then(|()| {
            let request = Request { members: &members, forms: self.forms };
            let answered = self.scalar.run(AnswerTask { request, id, out });
            answered.unwrap_or_else(|| Err(InputError::unsupported(scalar::NOT_BUILT)))
        });
        match answered {
            Ok(()) => Outcome::Answered,
            Err(error) => {
                let column = error.offset_in(line).map(|offset| text::column_after(&line[..offset]));
                write_error(&error, id, line_number, column, out);
                Outcome::Refused
            }
        }
    }
}

/// Appends the error line for a line that could not be read at all.
pub fn refuse_line(error: &InputError, line_number: u64, out: &mut Vec<u8>) {
    write_error(error, None, line_number, None, out);
}

struct AnswerTask<'a> {
    request: Request<'a>,
    id: Option<JsonValue<'a>>,
    out: &'a mut Vec<u8>,
}

impl ScalarTask for AnswerTask<'_> {
    type Output = Result<()>;

    fn run<S: InputScalar>(&mut self) -> Result<()> {
        let start = self.out.len();
        let answered = JsonWriter::new(self.out).object(|json| {
            if let Some(id) = self.id {
                json.key("id").raw(id.text());
            }
            ops::answer::<S>(self.request, json)
        });
        match answered {
            Ok(()) => self.out.push(b'\n'),
            Err(_) => self.out.truncate(start),
        }
        answered
    }

    fn needs_wider_scalar(output: &Result<()>) -> bool {
        output.as_ref().is_err_and(|error| error.code() == ErrorCode::ScalarTooNarrow)
    }
}

fn write_error(error: &InputError, id: Option<JsonValue<'_>>, line: u64, column: Option<usize>, out: &mut Vec<u8>) {
    let cause = error.message();
    let message = match column {
        Some(column) => format!("line {line}, column {column}: {cause}"),
        None => format!("line {line}: {cause}"),
    };
    JsonWriter::new(out).object(|json| {
        json.key("id").optional(id, |json, id| json.raw(id.text()));
        json.key("error").object(|json| {
            json.key("code").word(error.code().name());
            json.key("message").string(&message);
        });
    });
    out.push(b'\n');
}
