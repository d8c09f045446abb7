//! A curve's own crossings, its equation, and Bézout's count.

use bezout::{BezoutCount, Curve, Shape};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::{InputError, InputScalar, Result};

use crate::wire::hit;
use crate::wire::request::Request;

pub fn self_intersect<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let curve = request.curve::<S>("a")?;
    let hits = bezout::self_intersect(&curve);
    json.key("hits").array(hits, |json, found| json.object(|json| hit::write(json, &found, request.forms)));
    Ok(())
}

/// The answer is itself a shape, with exact strings as its coefficients.
pub fn implicitize<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let equation = request.curve::<S>("a")?.implicitize()?;
    json.key("implicit").array(equation.terms(), |json, (i, j, coefficient)| {
        json.tuple(|json| {
            json.integer(*i);
            json.integer(*j);
            json.string(&coefficient.to_string());
        });
    });
    Ok(())
}

pub fn bezout_count<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let count = match (request.curve::<S>("a")?, request.curve::<S>("b")?) {
        (curve, Curve::Implicit(equation)) | (Curve::Implicit(equation), curve) => curve.bezout_count(&equation)?,
        _ => return Err(InputError::unsupported("bezout_count needs an implicit curve as \"a\" or \"b\"")),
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
