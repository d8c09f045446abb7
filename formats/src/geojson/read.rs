//! Reading GeoJSON. Coordinates are taken as plane x and y.

use crate::builder::{DrawingBuilder, NAME_KEYS, VertexXy};
use crate::crs::Crs;
use crate::drawing::PathRole;
use crate::error::{InputError, Result};
use crate::json::{JsonObject, JsonValue};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::text::quote;

#[derive(Clone, Copy)]
enum GeoJsonType {
    FeatureCollection,
    Feature,
    GeometryCollection,
    One(Primitive),
    Many(Primitive),
}

#[derive(Clone, Copy)]
enum Primitive {
    Point,
    Line,
    Polygon,
}

const TYPES: [(&str, GeoJsonType); 9] = [
    ("FeatureCollection", GeoJsonType::FeatureCollection),
    ("Feature", GeoJsonType::Feature),
    ("GeometryCollection", GeoJsonType::GeometryCollection),
    ("Point", GeoJsonType::One(Primitive::Point)),
    ("LineString", GeoJsonType::One(Primitive::Line)),
    ("Polygon", GeoJsonType::One(Primitive::Polygon)),
    ("MultiPoint", GeoJsonType::Many(Primitive::Point)),
    ("MultiLineString", GeoJsonType::Many(Primitive::Line)),
    ("MultiPolygon", GeoJsonType::Many(Primitive::Polygon)),
];

pub fn recognises(object: &JsonObject<'_>) -> bool {
    type_of(object).is_ok()
}

/// Reads a feature collection, a feature, or a geometry as a feature of its own.
pub fn read<S: InputScalar>(object: &JsonObject<'_>, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    builder.set_crs(crs_of(object));
    match type_of(object)? {
        GeoJsonType::FeatureCollection => {
            let features = object.require("features")?.items()?;
            features.into_iter().try_for_each(|feature| read(&feature.object()?, builder))
        }
        GeoJsonType::Feature => {
            builder.begin_feature(name_of(object), object.text());
            let member = |key| object.get(key).ok().flatten().filter(|value| !value.is_null()).map(JsonValue::compact);
            builder.feature().properties = member("properties").filter(|json| json.starts_with('{'));
            builder.feature().id = member("id");
            nullable_geometry(object.require("geometry")?, builder)
        }
        _ => {
            builder.begin_feature(name_of(object), object.text());
            geometry(object, builder)
        }
    }
}

fn type_of(object: &JsonObject<'_>) -> Result<GeoJsonType> {
    let written = object.require("type")?;
    let name = written.string()?;
    let known = TYPES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name.trim()));
    known
        .map(|&(_, known)| known)
        .ok_or_else(|| InputError::unsupported(format!("{} is not a GeoJSON type", quote(&name))).at(written.text()))
}

fn crs_of(object: &JsonObject<'_>) -> Option<Crs> {
    Crs::from_geojson(object.get("crs").ok()??)
}

fn name_of(feature: &JsonObject<'_>) -> Option<String> {
    let in_properties = || feature.get("properties").ok()??.object().ok()?.label(&NAME_KEYS);
    in_properties().or_else(|| feature.label(&["id"]))
}

fn nullable_geometry<S: InputScalar>(json: JsonValue<'_>, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    if json.is_null() { Ok(()) } else { geometry(&json.object()?, builder) }
}

fn geometry<S: InputScalar>(object: &JsonObject<'_>, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    builder.set_crs(crs_of(object));
    match type_of(object)? {
        GeoJsonType::One(kind) => part(kind, object.require("coordinates")?, builder),
        GeoJsonType::Many(kind) => {
            let parts = object.require("coordinates")?.items()?;
            parts.into_iter().try_for_each(|coordinates| part(kind, coordinates, builder))
        }
        GeoJsonType::GeometryCollection => {
            let members = object.require("geometries")?.items()?;
            members.into_iter().try_for_each(|member| nullable_geometry(member, builder))
        }
        GeoJsonType::Feature | GeoJsonType::FeatureCollection => {
            Err(InputError::syntax("expected a geometry, found a feature").at(object.text()))
        }
    }
}

fn part<S: InputScalar>(
    kind: Primitive,
    coordinates: JsonValue<'_>,
    builder: &mut DrawingBuilder<'_, S>,
) -> Result<()> {
    match kind {
        Primitive::Point if coordinates.items()?.is_empty() => Ok(()),
        Primitive::Point => position::<S>(coordinates, builder.decimals).map(|point| builder.point(point)),
        Primitive::Line => path(PathRole::Line, coordinates, builder),
        Primitive::Polygon => {
            let mut rings = coordinates.items()?.into_iter().enumerate();
            rings.try_for_each(|(index, ring)| path(PathRole::of_ring(index), ring, builder))
        }
    }
}

fn path<S: InputScalar>(role: PathRole, positions: JsonValue<'_>, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let vertices = positions.items()?.into_iter().map(|json| position(json, builder.decimals));
    let vertices = vertices.collect::<Result<Vec<_>>>()?;
    builder.path(role, |path| path.segments(&vertices)).map_err(|error| error.at(positions.text()))
}

/// Heights and measures are not used, but they are checked: an array there would be a lost point.
fn position<S: InputScalar>(json: JsonValue<'_>, decimals: Decimals) -> Result<VertexXy<S>> {
    let is_extra = |item: &JsonValue<'_>| item.is_number() || item.is_null();
    match json.items().as_deref() {
        Ok([x, y, extras @ ..]) if x.is_number() && y.is_number() && extras.iter().all(is_extra) => {
            Ok([x.number(decimals)?, y.number(decimals)?])
        }
        _ => Err(json.expected("a position of two or more numbers")),
    }
}
