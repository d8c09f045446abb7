//! Nearest points and distances in space.

use bezout::space;

use super::{Body, Query, write_parameter, write_point};
use crate::fault::{Fault, Result};
use crate::json::JsonWriter;
use crate::scalar::InputScalar;

pub fn closest<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = query.bodies::<S>()?;
    let Some((point, shape)) = a.as_point().zip(b.as_linear()) else {
        return Err(Fault::unsupported("closest needs a point as \"a\", and a segment, ray or line as \"b\""));
    };
    let closest = space::closest(shape, point)?;
    query.forms.write(json, |json, form| {
        write_point(json.key("point"), form, Some(closest.place()));
        write_parameter(json.key("t"), form, Some(closest.place()));
        form.number(json.key("distance"), || Some(closest.distance()), || Some(closest.exact_distance()));
    });
    Ok(())
}

pub fn distance<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [Body::Segment(a), Body::Segment(b)] = query.bodies::<S>()? else {
        return Err(Fault::unsupported("distance needs two segments or points"));
    };
    query.forms.write(json, |json, form| {
        form.number(json.key("distance"), || Some(a.distance(&b)), || Some(a.exact_distance(&b)));
    });
    Ok(())
}

pub fn side<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = query.bodies::<S>()?;
    let (Some(point), Body::Plane(plane)) = (a.as_point(), &b) else {
        return Err(Fault::unsupported("side needs a point as \"a\" and a plane as \"b\""));
    };
    json.key("sign").integer(plane.side_of(point)? as i8);
    query.forms.write(json, |json, form| {
        let (nearest, exact) = (|| plane.signed_distance(point).ok(), || plane.exact_signed_distance(point).ok());
        form.number(json.key("distance"), nearest, exact);
    });
    Ok(())
}
