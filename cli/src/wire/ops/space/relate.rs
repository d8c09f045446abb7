//! Contact between solids.

use bezout::BigRational;
use bezout::space::{self, Solid, Witness};

use super::{Body, Query};
use crate::fault::{Fault, Result};
use crate::json::JsonWriter;
use crate::scalar::InputScalar;
use crate::wire::shapes::space::xyz;

pub fn answer<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let bodies = query.bodies::<S>()?;
    let [a, b] = solids(&bodies)?;
    let (relation, proof): (_, Option<(_, [BigRational; 3])>) = match space::witness(a, b)? {
        Witness::Disjoint { axis } => ("disjoint", Some(("axis", axis.into()))),
        Witness::Touching => ("touching", None),
        Witness::Overlapping { point } => ("overlapping", Some(("point", point.into()))),
    };
    json.key("relation").word(relation);
    if let Some((key, numbers)) = proof {
        json.key(key).array(numbers, |json, number| json.string(&number.to_string()));
    }
    Ok(())
}

pub fn separates<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let bodies = query.bodies::<S>()?;
    let ([a, b], axis) = (solids(&bodies)?, query.read("axis", xyz::<S>)?);
    let separates = space::separates(axis, a, b).map_err(|error| Fault::from(error).within("in \"axis\""))?;
    json.key("separates").raw(if separates { "true" } else { "false" });
    Ok(())
}

fn solids<S: InputScalar>([a, b]: &[Body<S>; 2]) -> Result<[Solid<'_, S>; 2]> {
    let refusal = |key| Fault::unsupported(format!("\"{key}\" is not a sphere, capsule, cylinder or polyhedron"));
    Ok([a.as_solid().ok_or_else(|| refusal("a"))?, b.as_solid().ok_or_else(|| refusal("b"))?])
}
