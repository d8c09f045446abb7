//! Answers that were written to a file beforehand.

use std::collections::{HashMap, VecDeque};

use serde_json::Value;

use super::program::Reply;
use super::question::Question;
use crate::failure::{Failure, note};
use crate::input::Input;
use crate::json::Json;
use crate::text::counted;

/// Answers go to the query with their `id`. Those without one go, in order, to the other queries.
pub struct Recorded {
    name: String,
    by_id: HashMap<Option<Value>, VecDeque<String>>,
}

impl Recorded {
    pub fn read(input: Input) -> Result<Self, Failure> {
        let source = input.into_source()?;
        let mut by_id: HashMap<_, VecDeque<_>> = HashMap::new();
        for line in source.text.lines().map(|line| line.trim_matches(Json::is_separator)) {
            if !line.is_empty() {
                by_id
                    .entry(Question::parse(line).ok().and_then(|answer| answer.id))
                    .or_default()
                    .push_back(line.into());
            }
        }
        Ok(Self { name: source.name, by_id })
    }

    pub fn take(&mut self, question: &Question) -> Reply {
        let mut take = |id| self.by_id.get_mut(id)?.pop_front();
        let line = take(&question.id).or_else(|| take(&None));
        line.map_or_else(|| Reply::Silence(format!("{} has no answer to it", self.name)), Reply::Line)
    }

    pub fn note_leftovers(&self) {
        let count = self.by_id.values().map(VecDeque::len).sum();
        if count > 0 {
            note(format!("{} has {} that no query asked for", self.name, counted(count, "line")));
        }
    }
}
