//! What shapes are made of, and the errors that they share.

use crate::error::{InputError, Result};
use crate::json::{JsonObject, JsonValue};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::text::quote;

/// The error of an object that names a `second` shape.
pub fn two_shapes(second: JsonValue<'_>) -> InputError {
    InputError::syntax("one object holds two shapes").at(second.text())
}

/// Reads a point or a vector with `N` coordinates.
pub fn coordinates<S: InputScalar, const N: usize>(json: JsonValue<'_>, decimals: Decimals) -> Result<[S; N]> {
    json.array("coordinates", |coordinate| coordinate.number(decimals))
}

/// Reads `COUNT` points with `N` coordinates each.
pub fn points<S: InputScalar, const N: usize, const COUNT: usize>(
    json: JsonValue<'_>,
    decimals: Decimals,
) -> Result<[[S; N]; COUNT]> {
    json.array("points", |point| coordinates(point, decimals))
}

/// Reads any number of points in the plane.
pub fn point_list<S: InputScalar>(json: JsonValue<'_>, decimals: Decimals) -> Result<Vec<[S; 2]>> {
    json.items()?.into_iter().map(|point| coordinates(point, decimals)).collect()
}

/// The error of a shape that has none of the `names`.
pub fn none_of(names: impl Iterator<Item = &'static str>, shape: &JsonObject<'_>) -> InputError {
    let known = names.collect::<Vec<_>>().join(", ");
    let error = match shape.members().find(|(key, _)| !["id", "name"].contains(key)) {
        Some((key, _)) => InputError::unsupported(format!("unknown shape {}; the shapes are {known}", quote(key))),
        None => InputError::syntax(format!("expected a shape under one of the keys {known}")),
    };
    error.at(shape.text())
}

/// The error of a shape whose keys are those of none of its `forms`.
pub fn no_such_form(shape: &str, forms: &str, found: &JsonObject<'_>) -> InputError {
    let keys = found.members().map(|(key, _)| key).collect::<Vec<_>>().join(", ");
    InputError::syntax(format!("{shape} takes the keys {forms}; found {}", quote(&keys)))
}
