//! Files of JSON: GeoJSON and wire-format shapes, alone, in an array or one after another.

use super::{parts, plane};
use crate::builder::{DrawingBuilder, SubpathBuilder};
use crate::drawing::PathRole;
use crate::error::Result;
use crate::foreign;
use crate::geojson::read as geojson;
use crate::json::{JsonObject, JsonValue};
use crate::number::Decimals;
use crate::scalar::InputScalar;

pub fn recognises(text: &str) -> bool {
    text.trim_start_matches(JsonValue::is_separator).starts_with(['{', '['])
}

pub fn read<S: InputScalar>(text: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    JsonValue::each(text, |value| match value.is_array() {
        true => value.items()?.into_iter().try_for_each(|item| record(item, builder)),
        false => record(value, builder),
    })
}

fn record<S: InputScalar>(value: JsonValue<'_>, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let object = value.object()?;
    let has_shape = object.members().any(|(key, _)| plane::is_name(key));
    if !has_shape && !geojson::recognises(&object) {
        // An answer from ArcGIS may have nothing but its features.
        let first = || object.get("features").ok()??.items().ok()?.first()?.object().ok();
        foreign::check_json_keys(
            object.members().chain(first().iter().flat_map(JsonObject::members)).map(|(key, _)| key),
        )?;
    }
    if geojson::recognises(&object) || (!has_shape && object.get("type")?.is_some()) {
        return geojson::read(&object, builder);
    }
    builder.begin_feature(object.label(&["name", "id"]), object.text());
    let decimals = builder.decimals;
    builder.path(PathRole::Line, |path| pieces(&object, decimals, path))
}

/// In a file, a polyline or a path stands for several edges.
fn pieces<S: InputScalar>(shape: &JsonObject<'_>, decimals: Decimals, path: &mut SubpathBuilder<'_, S>) -> Result<()> {
    if let Some((_, second)) = shape.members().filter(|(key, _)| plane::is_name(key)).nth(1) {
        return Err(parts::two_shapes(second));
    }
    if let Some(polyline) = shape.get("polyline")? {
        path.segments(&parts::point_list(polyline, decimals)?).map_err(|error| error.at(polyline.text()))
    } else if let Some(parts) = shape.get("path")? {
        parts.items()?.into_iter().try_for_each(|part| pieces(&part.object()?, decimals, path))
    } else {
        plane::curve(shape, decimals).map(|curve| path.curve(curve))
    }
}
