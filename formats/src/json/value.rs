//! One JSON value.

use std::borrow::Cow;

use serde_json::Deserializer;
use serde_json::value::RawValue;
use smallvec::SmallVec;

use super::split;
use super::syntax::{check_nesting, malformed};
use crate::error::{InputError, Result};
use crate::number::{self, Decimals};
use crate::scalar::InputScalar;
use crate::text::{BOM, quote};

/// The items of an array. Those of a point or a simple shape need no allocation.
pub type Items<'a> = SmallVec<[JsonValue<'a>; 4]>;

/// A well-formed JSON value, as the text that it was written in.
#[derive(Clone, Copy, Debug)]
pub struct JsonValue<'a>(&'a str);

impl<'a> From<&'a RawValue> for JsonValue<'a> {
    fn from(value: &'a RawValue) -> Self {
        Self(value.get())
    }
}

impl<'a> JsonValue<'a> {
    /// Calls `visit` on each of the values that follow one another in `text`, however they are laid
    /// out over lines.
    pub fn each(text: &'a str, mut visit: impl FnMut(Self) -> Result<()>) -> Result<()> {
        check_nesting(text)?;
        let mut rest = text;
        loop {
            rest = rest.trim_start_matches(Self::is_separator);
            let mut values = Deserializer::from_str(rest).into_iter::<&RawValue>();
            let Some(value) = values.next() else { return Ok(()) };
            visit(value.map_err(|error| malformed(&error, rest))?.into())?;
            rest = &rest[values.byte_offset()..];
        }
    }

    /// Whether `c` may stand between values. Text sequences put a record separator before each.
    pub fn is_separator(c: char) -> bool {
        c.is_whitespace() || c == BOM || c == '\u{1e}'
    }

    /// The value as it was written.
    pub fn text(self) -> &'a str {
        self.0
    }

    /// The value as it was written, without the space between its parts.
    pub fn compact(self) -> String {
        let (mut in_string, mut is_escaped, mut text) = (false, false, self.0.to_owned());
        text.retain(|c| {
            in_string ^= c == '"' && !is_escaped;
            is_escaped = c == '\\' && !is_escaped;
            in_string || !c.is_ascii_whitespace()
        });
        text
    }

    /// Whether this is `null`.
    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    /// Whether this is an array.
    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    /// Whether this is a string.
    pub fn is_string(self) -> bool {
        self.0.starts_with('"')
    }

    /// Whether this is a number.
    pub fn is_number(self) -> bool {
        matches!(self.0.as_bytes(), [b'-' | b'0'..=b'9', ..])
    }

    /// The error of finding this value where `wanted` belongs.
    pub fn expected(self, wanted: &str) -> InputError {
        InputError::syntax(format!("expected {wanted}, found {}", quote(self.0))).at(self.0)
    }

    /// The items of an array.
    pub fn items(self) -> Result<Items<'a>> {
        if !self.is_array() {
            return Err(self.expected("an array"));
        }
        Ok(self.children().collect())
    }

    /// Reads each item of an array that must hold `N` of the things that `plural` names.
    pub fn array<T, const N: usize>(self, plural: &str, mut read: impl FnMut(Self) -> Result<T>) -> Result<[T; N]> {
        let items = self.items()?;
        let miscounted = || {
            let message = format!("expected {N} {plural}, found {} in {}", items.len(), quote(self.0));
            InputError::invalid_shape(message).at(self.0)
        };
        let mut values = SmallVec::<[T; N]>::new();
        for &item in <&[Self; N]>::try_from(&items[..]).map_err(|_| miscounted())? {
            values.push(read(item)?);
        }
        values.into_inner().map_err(|_| miscounted())
    }

    /// The content of a string.
    pub fn string(self) -> Result<Cow<'a, str>> {
        match self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            None => Err(self.expected("a string")),
            Some(content) if !content.contains('\\') => Ok(content.into()),
            Some(_) => serde_json::from_str(self.0).map_err(|error| malformed(&error, self.0)),
        }
    }

    /// A string or a number as a name to show, unless it is empty.
    pub fn label(self) -> Option<String> {
        let label = self.string().unwrap_or(self.0.into());
        ((self.is_string() || self.is_number()) && !label.is_empty()).then(|| label.into_owned())
    }

    /// A number read as `decimals` says, or the exact number in a string.
    pub fn number<S: InputScalar>(self, decimals: Decimals) -> Result<S> {
        let value = if self.is_number() {
            decimals.parse(self.0)
        } else if self.is_string() {
            number::parse_exact(&self.string()?)
        } else {
            Err(self.expected("a number"))
        };
        value.map_err(|error| error.at(self.0))
    }

    pub(super) fn children(self) -> impl Iterator<Item = Self> {
        split::children(self.0).map(Self)
    }
}
