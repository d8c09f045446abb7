//! Shapes in the plane, as JSON: an object with one key that names the shape.

mod circular;
mod free_form;
mod linear;
pub(crate) mod space;

pub use free_form::point_list;

use bezout::Curve;

use crate::fault::{Fault, Result};
use crate::json::{Json, Object};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::text::quote;

/// Reads what stands under a shape's name.
type Reader<S> = fn(Json<'_>, Decimals) -> Result<Curve<S>>;

fn readers<S: InputScalar>() -> &'static [(&'static str, Reader<S>)] {
    &[
        ("segment", linear::segment),
        ("point", linear::point),
        ("ray", linear::ray),
        ("line", linear::line),
        ("circle", circular::circle),
        ("arc", circular::arc),
        ("ellipse", free_form::ellipse),
        ("bezier", free_form::bezier),
        ("nurbs", free_form::nurbs),
        ("parametric", free_form::parametric),
        ("implicit", free_form::implicit),
        ("path", free_form::path),
        ("polyline", free_form::polyline),
    ]
}

/// Reads a shape. An `id`, a `name` or other keys may stand beside the one that names it.
pub fn curve<S: InputScalar>(shape: &Object<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let mut named = shape.members().filter_map(|(key, body)| Some((reader::<S>(key)?, body)));
    match (named.next(), named.next()) {
        (Some((read, body)), None) => read(body, decimals).map_err(|fault| fault.at(body.text())),
        (Some(_), Some((_, second))) => Err(two_shapes(second)),
        (None, _) => Err(none_of(readers::<S>().iter().map(|(name, _)| *name), shape)),
    }
}

/// Whether `key` is the name of a shape.
pub fn is_name(key: &str) -> bool {
    reader::<f64>(key).is_some()
}

/// The fault of an object that names a `second` shape.
pub(crate) fn two_shapes(second: Json<'_>) -> Fault {
    Fault::syntax("one object holds two shapes").at(second.text())
}

/// Reads a point or a vector with `N` coordinates.
pub fn coordinates<S: InputScalar, const N: usize>(json: Json<'_>, decimals: Decimals) -> Result<[S; N]> {
    json.array("coordinates", |coordinate| coordinate.number(decimals))
}

/// Reads `COUNT` points with `N` coordinates each.
pub fn points<S: InputScalar, const N: usize, const COUNT: usize>(
    json: Json<'_>,
    decimals: Decimals,
) -> Result<[[S; N]; COUNT]> {
    json.array("points", |point| coordinates(point, decimals))
}

fn reader<S: InputScalar>(key: &str) -> Option<Reader<S>> {
    readers().iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|&(_, read)| read)
}

/// The fault of a shape that has none of the `names`.
fn none_of(names: impl Iterator<Item = &'static str>, shape: &Object<'_>) -> Fault {
    let known = names.collect::<Vec<_>>().join(", ");
    let fault = match shape.members().find(|(key, _)| !["id", "name"].contains(key)) {
        Some((key, _)) => Fault::unsupported(format!("unknown shape {}; the shapes are {known}", quote(key))),
        None => Fault::syntax(format!("expected a shape under one of the keys {known}")),
    };
    fault.at(shape.text())
}

/// The fault of a shape whose keys are those of none of its `forms`.
fn no_such_form(shape: &str, forms: &str, found: &Object<'_>) -> Fault {
    let keys = found.members().map(|(key, _)| key).collect::<Vec<_>>().join(", ");
    Fault::syntax(format!("{shape} takes the keys {forms}; found {}", quote(&keys)))
}
