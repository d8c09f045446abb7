//! Contact between solids.

use bezout::BigRational;
use bezout::space::{self, Solid, Witness};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::shapes::{SpaceShape, xyz};
use bezout_formats::{InputError, InputScalar, Result};

use crate::wire::request::Request;

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let bodies = request.space_shapes::<S>()?;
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

pub fn separates<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let bodies = request.space_shapes::<S>()?;
    let ([a, b], axis) = (solids(&bodies)?, request.read("axis", xyz::<S>)?);
    let separates = space::separates(axis, a, b).map_err(|error| InputError::from(error).within("in \"axis\""))?;
    json.key("separates").boolean(separates);
    Ok(())
}

fn solids<S: InputScalar>([a, b]: &[SpaceShape<S>; 2]) -> Result<[Solid<'_, S>; 2]> {
    let refusal = |key| InputError::unsupported(format!("\"{key}\" is not a sphere, capsule, cylinder or polyhedron"));
    Ok([a.as_solid().ok_or_else(|| refusal("a"))?, b.as_solid().ok_or_else(|| refusal("b"))?])
}
