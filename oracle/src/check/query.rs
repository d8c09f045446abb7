//! The queries of a campaign, and the cases that are stored with their answers.

use std::fmt;

use bezout::generate::Case;
use bezout_formats::Result;
use bezout_formats::internal::json::{JsonObject, JsonValue, JsonWriter};
use serde_json::Value;

use crate::wire::oracle::Oracle;

/// One query in the wire format. It displays as one line of JSON.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Query {
    /// Its members as they were written, but for `expect`.
    line: String,
    id: Option<String>,
    id_length: usize,
}

impl Query {
    /// Takes any JSON object, since a query that makes no sense has an answer too: an error. The key
    /// `expect` of a stored case is dropped.
    pub fn parse(text: &str) -> Result<Self> {
        let mut members = JsonObject::default();
        members.parse(text.trim_matches(JsonValue::is_separator)).map_err(|error| error.located(text))?;
        let asked = members.members().filter(|(key, _)| !key.eq_ignore_ascii_case("expect"));
        let mut line = JsonWriter::text(|json| {
            json.object(|json| asked.for_each(|(key, value)| json.any_key(key).raw(value.text())));
        });
        // In JSON, a line feed can only be layout.
        line.retain(|c| c != '\n');
        let written = members.members().find(|(key, _)| *key == "id").map_or("", |(_, id)| id.text());
        let id = serde_json::from_str(written).ok().and_then(|id| id_text(&id));
        Ok(Self { line, id, id_length: written.replace('\n', "").len() })
    }

    /// Its line of JSON.
    pub fn as_str(&self) -> &str {
        &self.line
    }

    /// Its `id` as compact JSON, unless that is missing or `null`.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// The same query under another id.
    #[must_use]
    pub fn with_id(&self, id: &str) -> Self {
        let mut members = JsonObject::default();
        members.parse(&self.line).expect("a query is a JSON object");
        let line = JsonWriter::text(|json| {
            json.object(|json| {
                json.key("id").string(id);
                members
                    .members()
                    .filter(|(key, _)| *key != "id")
                    .for_each(|(key, value)| json.any_key(key).raw(value.text()));
            });
        });
        Self::parse(&line).expect("another id leaves it a JSON object")
    }

    /// The answer of [`Oracle::REFERENCE`].
    pub fn exact_answer(&self) -> String {
        Oracle::REFERENCE.answer(&self.line)
    }

    /// Its members, or `null` if they hold a number past the range of f64.
    pub(super) fn value(&self) -> Value {
        serde_json::from_str(&self.line).unwrap_or_default()
    }

    /// How much there is to read in it.
    pub(super) fn size(&self) -> usize {
        self.line.len() - self.id_length
    }
}

impl From<&Case> for Query {
    fn from(case: &Case) -> Self {
        Self { line: case.to_string(), id: None, id_length: 0 }
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.line)
    }
}

/// One text for all the ways to write an id.
pub fn id_text(id: &Value) -> Option<String> {
    (!id.is_null()).then(|| id.to_string())
}

/// Appends line `line_number` of a case file: `case` under `id`, with its exact answer under `expect`.
pub fn write_case(id: &str, case: &Case, line_number: u64, out: &mut Vec<u8>) {
    let (query, mut answer) = (case.to_string(), Vec::new());
    Oracle::REFERENCE.answer_line(query.as_bytes(), line_number, &mut answer);
    JsonWriter::new(out).object(|json| {
        json.key("id").string(id);
        json.members_of(&query);
        json.key("expect").raw(String::from_utf8_lossy(&answer).trim_ascii_end());
    });
    out.push(b'\n');
}
