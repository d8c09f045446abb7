//! GeoJSON (RFC 7946). Coordinates are taken as plane x and y.

use super::Role;
use super::builder::{Builder, Vertex};
use crate::fault::{Fault, Result};
use crate::json::{Json, Object};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::text::quote;

#[derive(Clone, Copy)]
enum Type {
    FeatureCollection,
    Feature,
    GeometryCollection,
    One(Part),
    Many(Part),
}

#[derive(Clone, Copy)]
enum Part {
    Point,
    Line,
    Polygon,
}

const TYPES: [(&str, Type); 9] = [
    ("FeatureCollection", Type::FeatureCollection),
    ("Feature", Type::Feature),
    ("GeometryCollection", Type::GeometryCollection),
    ("Point", Type::One(Part::Point)),
    ("LineString", Type::One(Part::Line)),
    ("Polygon", Type::One(Part::Polygon)),
    ("MultiPoint", Type::Many(Part::Point)),
    ("MultiLineString", Type::Many(Part::Line)),
    ("MultiPolygon", Type::Many(Part::Polygon)),
];

pub fn recognises(object: &Object<'_>) -> bool {
    type_of(object).is_ok()
}

/// Reads a feature collection, a feature, or a geometry as a feature of its own.
pub fn read<S: InputScalar>(object: &Object<'_>, builder: &mut Builder<'_, S>) -> Result<()> {
    match type_of(object)? {
        Type::FeatureCollection => {
            let features = object.require("features")?.items()?;
            features.into_iter().try_for_each(|feature| read(&feature.object()?, builder))
        }
        Type::Feature => {
            builder.begin_feature(name_of(object), object.text());
            nullable_geometry(object.require("geometry")?, builder)
        }
        _ => {
            builder.begin_feature(name_of(object), object.text());
            geometry(object, builder)
        }
    }
}

fn type_of(object: &Object<'_>) -> Result<Type> {
    let written = object.require("type")?;
    let name = written.string()?;
    let known = TYPES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name.trim()));
    known
        .map(|&(_, known)| known)
        .ok_or_else(|| Fault::unsupported(format!("{} is not a GeoJSON type", quote(&name))).at(written.text()))
}

fn name_of(feature: &Object<'_>) -> Option<String> {
    let in_properties = || feature.get("properties").ok()??.object().ok()?.label(&["name", "title", "id"]);
    in_properties().or_else(|| feature.label(&["id"]))
}

fn nullable_geometry<S: InputScalar>(json: Json<'_>, builder: &mut Builder<'_, S>) -> Result<()> {
    if json.is_null() { Ok(()) } else { geometry(&json.object()?, builder) }
}

fn geometry<S: InputScalar>(object: &Object<'_>, builder: &mut Builder<'_, S>) -> Result<()> {
    match type_of(object)? {
        Type::One(kind) => part(kind, object.require("coordinates")?, builder),
        Type::Many(kind) => {
            let parts = object.require("coordinates")?.items()?;
            parts.into_iter().try_for_each(|coordinates| part(kind, coordinates, builder))
        }
        Type::GeometryCollection => {
            let members = object.require("geometries")?.items()?;
            members.into_iter().try_for_each(|member| nullable_geometry(member, builder))
        }
        Type::Feature | Type::FeatureCollection => {
            Err(Fault::syntax("expected a geometry, found a feature").at(object.text()))
        }
    }
}

fn part<S: InputScalar>(kind: Part, coordinates: Json<'_>, builder: &mut Builder<'_, S>) -> Result<()> {
    match kind {
        Part::Point if coordinates.items()?.is_empty() => Ok(()),
        Part::Point => position::<S>(coordinates, builder.decimals).map(|_| builder.leave_out("point")),
        Part::Line => path(Role::Line, coordinates, builder),
        Part::Polygon => {
            let mut rings = coordinates.items()?.into_iter().enumerate();
            rings.try_for_each(|(index, ring)| path(Role::of_ring(index), ring, builder))
        }
    }
}

fn path<S: InputScalar>(role: Role, positions: Json<'_>, builder: &mut Builder<'_, S>) -> Result<()> {
    let vertices = positions.items()?.into_iter().map(|json| position(json, builder.decimals));
    let vertices = vertices.collect::<Result<Vec<_>>>()?;
    builder.path(role, |path| path.segments(&vertices)).map_err(|fault| fault.at(positions.text()))
}

/// Heights and measures are not used, but they are checked: an array there would be a lost point.
fn position<S: InputScalar>(json: Json<'_>, decimals: Decimals) -> Result<Vertex<S>> {
    let is_extra = |item: &Json<'_>| item.is_number() || item.is_null();
    match json.items().as_deref() {
        Ok([x, y, extras @ ..]) if x.is_number() && y.is_number() && extras.iter().all(is_extra) => {
            Ok([x.number(decimals)?, y.number(decimals)?])
        }
        _ => Err(json.expected("a position of two or more numbers")),
    }
}
