//! Shapes in the plane, as JSON: an object with one key that names the shape.

use bezout::{Curve, Path};

use super::parts::{none_of, two_shapes};
use super::{circular, free_form, linear};
use crate::error::Result;
use crate::json::{JsonObject, JsonValue};
use crate::number::Decimals;
use crate::scalar::InputScalar;

/// Reads what stands under a shape's name.
type CurveReader<S> = fn(JsonValue<'_>, Decimals) -> Result<Curve<S>>;

fn readers<S: InputScalar>() -> &'static [(&'static str, CurveReader<S>)] {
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
        ("path", path),
        ("polyline", free_form::polyline),
    ]
}

/// Reads a shape. An `id`, a `name` or other keys may stand beside the one that names it.
#[inline(never)]
pub fn curve<S: InputScalar>(shape: &JsonObject<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let mut named = shape.members().filter_map(|(key, body)| Some((reader::<S>(key)?, body)));
    match (named.next(), named.next()) {
        (Some((read, body)), None) => read(body, decimals).map_err(|error| error.at(body.text())),
        (Some(_), Some((_, second))) => Err(two_shapes(second)),
        (None, _) => Err(none_of(readers::<S>().iter().map(|(name, _)| *name), shape)),
    }
}

/// Whether `key` is the name of a shape.
pub fn is_name(key: &str) -> bool {
    reader::<f64>(key).is_some()
}

fn reader<S: InputScalar>(key: &str) -> Option<CurveReader<S>> {
    readers().iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|&(_, read)| read)
}

fn path<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let pieces = body.items()?.into_iter().map(|piece| curve::<S>(&piece.object()?, decimals));
    Ok(Path::new(pieces.collect::<Result<Vec<_>>>()?)?.into())
}
