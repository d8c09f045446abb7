//! The point of a linear shape that is nearest to a given point.

use bezout::{Shape, Side};

use super::Query;
use crate::fault::{Fault, Result};
use crate::json::JsonWriter;
use crate::scalar::InputScalar;

pub fn answer<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let (a, b) = (query.curve::<S>("a")?, query.curve::<S>("b")?);
    let Some([point, _]) = a.as_segment().filter(|_| a.is_point()) else {
        return Err(Fault::unsupported("closest needs a point as \"a\""));
    };
    let closest = b.closest(point.clone()).map_err(|error| Fault::from(error).within("in \"b\""))?;
    query.forms.write(json, |json, form| {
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
