//! A curve's own crossings, its equation, and Bézout's count.

use bezout::{BezoutCount, Curve, Shape};

use super::Query;
use crate::fault::{Fault, Result};
use crate::json::JsonWriter;
use crate::scalar::InputScalar;
use crate::wire::hit;

pub fn self_intersect<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let curve = query.curve::<S>("a")?;
    let hits = bezout::self_intersect(&curve);
    json.key("hits").array(hits, |json, found| json.object(|json| hit::write(json, &found, query.forms)));
    Ok(())
}

/// The answer is itself a shape, with exact strings as its coefficients.
pub fn implicitize<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let equation = query.curve::<S>("a")?.implicitize()?;
    json.key("implicit").array(equation.terms(), |json, (i, j, coefficient)| {
        json.array([i.to_string(), j.to_string(), format!("\"{coefficient}\"")], |json, item| json.raw(&item));
    });
    Ok(())
}

pub fn bezout_count<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let count = match (query.curve::<S>("a")?, query.curve::<S>("b")?) {
        (curve, Curve::Implicit(equation)) | (Curve::Implicit(equation), curve) => curve.bezout_count(&equation)?,
        _ => return Err(Fault::unsupported("bezout_count needs an implicit curve as \"a\" or \"b\"")),
    };
    json.key("count").optional(count, |json, BezoutCount { real, complex, at_infinity, .. }| {
        json.object(|json| {
            json.key("real").integer(real);
            json.key("complex").integer(complex);
            json.key("at_infinity").integer(at_infinity);
        });
    });
    Ok(())
}
