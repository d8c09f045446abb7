//! The members of a JSON object.

use std::borrow::Cow;
use std::fmt;

use serde_core::de::{Deserializer as _, MapAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use super::syntax::{check_nesting, malformed, require_object};
use super::value::JsonValue;
use crate::error::{InputError, Result};

/// A JSON object, with its members in the order written.
#[derive(Debug, Default)]
pub struct JsonObject<'a> {
    text: &'a str,
    members: Vec<(Cow<'a, str>, JsonValue<'a>)>,
}

impl<'a> JsonValue<'a> {
    /// The members of an object.
    pub fn object(self) -> Result<JsonObject<'a>> {
        require_object(self.text())?;
        let mut children = self.children();
        Ok(JsonObject::new(self.text(), std::iter::from_fn(|| children.next().zip(children.next()))))
    }
}

impl<'a> JsonObject<'a> {
    fn new(text: &'a str, members: impl Iterator<Item = (JsonValue<'a>, JsonValue<'a>)>) -> Self {
        let mut object = Self { text, members: Vec::new() };
        members.for_each(|(key, value)| object.push(key, value));
        object
    }

    /// Reads unchecked `text` into this empty object. After an error, it has the members before it.
    pub fn parse(&mut self, text: &'a str) -> Result<()> {
        self.text = text;
        let read = require_object(text).and_then(|()| {
            let mut source = Deserializer::from_str(text);
            source.deserialize_map(self).and_then(|()| source.end()).map_err(|error| malformed(&error, text))
        });
        check_nesting(text).and(read)
    }

    /// The object as it was written.
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// Each key with its value.
    pub fn members(&self) -> impl ExactSizeIterator<Item = (&str, JsonValue<'a>)> {
        self.members.iter().map(|(key, value)| (&**key, *value))
    }

    /// The value of exactly `key`. A key that stands twice is an error: one value would be lost.
    pub fn get_exact(&self, key: &str) -> Result<Option<JsonValue<'a>>> {
        self.only(key, |written| written == key)
    }

    /// The value of `key`, or else of `key` in another letter case.
    pub fn get(&self, key: &str) -> Result<Option<JsonValue<'a>>> {
        match self.get_exact(key)? {
            None => self.only(key, |written| written.eq_ignore_ascii_case(key)),
            found => Ok(found),
        }
    }

    /// As [`get`](Self::get), for a key that must be there.
    pub fn require(&self, key: &str) -> Result<JsonValue<'a>> {
        self.get(key)?.ok_or_else(|| InputError::syntax(format!("the key \"{key}\" is missing")).at(self.text))
    }

    /// The values of `keys`, if the object has these keys and no others.
    pub fn exactly<const N: usize>(&self, keys: [&str; N]) -> Option<[JsonValue<'a>; N]> {
        let (_, first) = self.members().next().filter(|_| self.members.len() == N)?;
        let mut values = [first; N];
        for (value, key) in values.iter_mut().zip(keys) {
            *value = self.get(key).ok()??;
        }
        Some(values)
    }

    /// The first of `keys` that holds a name to show.
    pub fn label(&self, keys: &[&str]) -> Option<String> {
        keys.iter().find_map(|key| self.get(key).ok()??.label())
    }

    fn push(&mut self, key: JsonValue<'a>, value: JsonValue<'a>) {
        // A key with half a surrogate pair is none of ours, so it may stay as written.
        self.members.push((key.string().unwrap_or(key.text().into()), value));
    }

    fn only(&self, key: &str, matches: impl Fn(&str) -> bool) -> Result<Option<JsonValue<'a>>> {
        let mut found = self.members().filter(|(written, _)| matches(written));
        match (found.next(), found.next()) {
            (_, Some((_, again))) => {
                Err(InputError::syntax(format!("the key \"{key}\" stands twice")).at(again.text()))
            }
            (first, None) => Ok(first.map(|(_, value)| value)),
        }
    }
}

impl<'a> Visitor<'a> for &mut JsonObject<'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<(), A::Error> {
        while let Some((key, value)) = members.next_entry::<&RawValue, &RawValue>()? {
            self.push(key.into(), value.into());
        }
        Ok(())
    }
}
