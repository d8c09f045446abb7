//! A query as an operation sees it.

use bezout::Curve;
use bezout_formats::internal::json::{JsonObject, JsonValue, JsonWriter};
use bezout_formats::internal::shapes::{self, SpaceShape};
use bezout_formats::{Decimals, InputScalar, Result};

use super::forms::NumberForms;

/// What an operation wrote is discarded if it fails, so it may fail at any point.
pub type Handler = fn(Request<'_>, &mut JsonWriter<'_>) -> Result<()>;

/// A query, and how its numbers are wanted.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub members: &'a JsonObject<'a>,
    pub forms: NumberForms,
}

impl<'a> Request<'a> {
    /// Reads the value of `key`, and names the key in any error.
    pub fn read<T>(self, key: &str, read: impl FnOnce(JsonValue<'a>) -> Result<T>) -> Result<T> {
        read(self.members.require(key)?).map_err(|error| error.within(format_args!("in \"{key}\"")))
    }

    pub fn curve<S: InputScalar>(self, key: &str) -> Result<Curve<S>> {
        self.read(key, |shape| shapes::curve(&shape.object()?, Decimals::Nearest))
    }
}

impl Request<'_> {
    /// Whether `a` or `b` is meant to be in space.
    pub fn is_spatial(self) -> bool {
        ["a", "b"].iter().any(|key| self.read(key, |shape| Ok(shapes::is_spatial(&shape.object()?))).unwrap_or(false))
    }

    /// Reads `a` and `b`.
    pub fn space_shapes<S: InputScalar>(self) -> Result<[SpaceShape<S>; 2]> {
        let read = |key| {
            self.read(key, |shape| {
                shapes::space_shape(&shape.object()?).map_err(|error| match self.curve::<S>(key) {
                    Ok(_) => shapes::in_the_plane(shape),
                    Err(_) => error,
                })
            })
        };
        Ok([read("a")?, read("b")?])
    }
}
