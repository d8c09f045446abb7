//! Points, segments, rays and lines.

use bezout::{Curve, Line, Ray, Segment};

use super::parts::{coordinates, no_such_form, points};
use crate::error::Result;
use crate::json::JsonValue;
use crate::number::Decimals;
use crate::scalar::InputScalar;

pub fn point<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    Ok(Segment::point(coordinates::<S, 2>(body, decimals)?)?.into())
}

pub fn segment<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let [start, end] = points::<S, 2, 2>(body, decimals)?;
    Ok(Segment::new(start, end)?.into())
}

pub fn ray<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let (form, xy) = (body.object()?, |json| coordinates::<S, 2>(json, decimals));
    match form.exactly(["origin", "direction"]) {
        Some([origin, direction]) => Ok(Ray::new(xy(origin)?, xy(direction)?)?.into()),
        None => Err(no_such_form("a ray", "origin and direction", &form)),
    }
}

pub fn line<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let (form, xy) = (body.object()?, |json| coordinates::<S, 2>(json, decimals));
    let line = if let Some([origin, direction]) = form.exactly(["origin", "direction"]) {
        Line::new(xy(origin)?, xy(direction)?)
    } else if let Some([through]) = form.exactly(["through"]) {
        let [p, q] = points::<S, 2, 2>(through, decimals)?;
        Line::through(p, q)
    } else if let Some([coefficients]) = form.exactly(["coefficients"]) {
        let [a, b, c] = coefficients.array("coefficients", |json| json.number::<S>(decimals))?;
        Line::from_coefficients(a, b, c)
    } else {
        return Err(no_such_form("a line", "origin and direction, or through, or coefficients", &form));
    };
    Ok(line?.into())
}
