//! Nearest points and distances in space.

use bezout::space;
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::shapes::SpaceShape;
use bezout_formats::{InputError, InputScalar, Result};

use super::numbers::{write_parameter, write_point};
use crate::wire::request::Request;

pub fn closest<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = request.space_shapes::<S>()?;
    let Some((point, shape)) = a.as_point().zip(b.as_linear()) else {
        return Err(InputError::unsupported("closest needs a point as \"a\", and a segment, ray or line as \"b\""));
    };
    let closest = space::closest(shape, point)?;
    request.forms.write(json, |json, form| {
        write_point(json.key("point"), form, Some(closest.place()));
        write_parameter(json.key("t"), form, Some(closest.place()));
        form.number(json.key("distance"), || Some(closest.distance()), || Some(closest.exact_distance()));
    });
    Ok(())
}

pub fn distance<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [SpaceShape::Segment(a), SpaceShape::Segment(b)] = request.space_shapes::<S>()? else {
        return Err(InputError::unsupported("distance needs two segments or points"));
    };
    request.forms.write(json, |json, form| {
        form.number(json.key("distance"), || Some(a.distance(&b)), || Some(a.exact_distance(&b)));
    });
    Ok(())
}

pub fn side<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = request.space_shapes::<S>()?;
    let (Some(point), SpaceShape::Plane(plane)) = (a.as_point(), &b) else {
        return Err(InputError::unsupported("side needs a point as \"a\" and a plane as \"b\""));
    };
    json.key("sign").integer(plane.side_of(point)? as i8);
    request.forms.write(json, |json, form| {
        let (nearest, exact) = (|| plane.signed_distance(point).ok(), || plane.exact_signed_distance(point).ok());
        form.number(json.key("distance"), nearest, exact);
    });
    Ok(())
}
