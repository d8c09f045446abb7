//! Circles and arcs.

use bezout::{Arc, Circle, Curve};

use super::parts::{coordinates, no_such_form, points};
use crate::error::Result;
use crate::json::JsonValue;
use crate::number::Decimals;
use crate::scalar::InputScalar;

pub fn circle<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let form = body.object()?;
    let Some([center, radius]) = form.exactly(["center", "radius"]) else {
        return Err(no_such_form("a circle", "center and radius", &form));
    };
    Ok(Circle::new(coordinates::<S, 2>(center, decimals)?, radius.number(decimals)?)?.into())
}

pub fn arc<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let (form, xy) = (body.object()?, |json| coordinates::<S, 2>(json, decimals));
    let arc = if let Some([through]) = form.exactly(["through"]) {
        let [start, middle, end] = points::<S, 2, 3>(through, decimals)?;
        Arc::through(start, middle, end)
    } else if let Some([ends, bulge]) = form.exactly(["ends", "bulge"]) {
        let [start, end] = points::<S, 2, 2>(ends, decimals)?;
        Arc::with_bulge(start, end, bulge.number(decimals)?)
    } else if let Some([center, radius, from, to]) = form.exactly(["center", "radius", "from", "to"]) {
        Arc::around(xy(center)?, radius.number(decimals)?, xy(from)?, xy(to)?)
    } else {
        let forms = "through, or ends and bulge, or center, radius, from and to";
        return Err(no_such_form("an arc", forms, &form));
    };
    Ok(arc?.into())
}
