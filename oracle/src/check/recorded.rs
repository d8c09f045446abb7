//! Answers that were written down beforehand.

use std::collections::{HashMap, VecDeque};
use std::convert::Infallible;

use bezout_formats::internal::json::JsonValue;

use super::implementation::{Implementation, Reply};
use super::query::Query;

/// Lines of answers that stand in for an implementation. They answer no new query, so nothing can be shrunk.
///
/// Answers go to the query with their `id`. Those without one go, in order, to the other queries.
#[derive(Clone, Debug)]
pub struct RecordedAnswers {
    name: String,
    by_id: HashMap<Option<String>, VecDeque<String>>,
}

impl RecordedAnswers {
    /// The answers in `text`, which messages call `name`.
    pub fn new(name: &str, text: &str) -> Self {
        let mut by_id: HashMap<_, VecDeque<_>> = HashMap::new();
        let lines = text.lines().map(|line| line.trim_matches(JsonValue::is_separator));
        for line in lines.filter(|line| !line.is_empty()) {
            let id = Query::parse(line).ok().and_then(|answer| answer.id().map(String::from));
            by_id.entry(id).or_default().push_back(line.into());
        }
        Self { name: name.into(), by_id }
    }

    /// How many answers no query has taken.
    pub fn unused(&self) -> usize {
        self.by_id.values().map(VecDeque::len).sum()
    }

    fn take(&mut self, query: &Query) -> Reply {
        let mut take = |id: Option<&str>| self.by_id.get_mut(&id.map(String::from))?.pop_front();
        let line = take(query.id()).or_else(|| take(None));
        line.map_or_else(|| Reply::Silence(format!("{} has no answer to it", self.name)), Reply::Line)
    }
}

impl Implementation for RecordedAnswers {
    type Error = Infallible;

    fn ask(&mut self, queries: &[Query]) -> Result<Vec<Reply>, Infallible> {
        Ok(queries.iter().map(|query| self.take(query)).collect())
    }
}
