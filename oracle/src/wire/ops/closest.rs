//! The point of a linear shape that is nearest to a given point.

use bezout::{Shape, Side};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::{InputError, InputScalar, Result};

use crate::wire::request::Request;

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let (a, b) = (request.curve::<S>("a")?, request.curve::<S>("b")?);
    let Some([point, _]) = a.as_segment().filter(|_| a.is_point()) else {
        return Err(InputError::unsupported("closest needs a point as \"a\""));
    };
    let closest = b.closest(point.clone()).map_err(|error| InputError::from(error).within("in \"b\""))?;
    request.forms.write(json, |json, form| {
        form.point(json.key("point"), || closest.point(), || closest.exact_point());
        form.number(json.key("t"), || Some(closest.parameter()), || Some(closest.exact_parameter()));
        form.number(json.key("distance"), || Some(closest.distance()), || Some(closest.exact_distance()));
    });
    json.key("side").word(match closest.side() {
        Side::Left => "left",
        Side::Right => "right",
        Side::On => "on",
    });
    Ok(())
}
