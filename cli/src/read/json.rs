//! Files of JSON: GeoJSON and wire-format shapes, alone, in an array or one after another.

use super::builder::{Builder, PathBuilder};
use super::{Role, geojson};
use crate::fault::Result;
use crate::json::{Json, Object};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::wire::shapes;

pub fn recognises(text: &str) -> bool {
    text.trim_start_matches(Json::is_separator).starts_with(['{', '['])
}

pub fn read<S: InputScalar>(text: &str, builder: &mut Builder<'_, S>) -> Result<()> {
    Json::each(text, |value| match value.is_array() {
        true => value.items()?.into_iter().try_for_each(|item| record(item, builder)),
        false => record(value, builder),
    })
}

fn record<S: InputScalar>(value: Json<'_>, builder: &mut Builder<'_, S>) -> Result<()> {
    let object = value.object()?;
    let has_shape = object.members().any(|(key, _)| shapes::is_name(key));
    if geojson::recognises(&object) || (!has_shape && object.get("type")?.is_some()) {
        return geojson::read(&object, builder);
    }
    builder.begin_feature(object.label(&["name", "id"]), object.text());
    let decimals = builder.decimals;
    builder.path(Role::Line, |path| pieces(&object, decimals, path))
}

/// In a file, a polyline or a path stands for several edges.
fn pieces<S: InputScalar>(shape: &Object<'_>, decimals: Decimals, path: &mut PathBuilder<'_, S>) -> Result<()> {
    if let Some((_, second)) = shape.members().filter(|(key, _)| shapes::is_name(key)).nth(1) {
        return Err(shapes::two_shapes(second));
    }
    if let Some(polyline) = shape.get("polyline")? {
        path.segments(&shapes::point_list(polyline, decimals)?).map_err(|fault| fault.at(polyline.text()))
    } else if let Some(parts) = shape.get("path")? {
        parts.items()?.into_iter().try_for_each(|part| pieces(&part.object()?, decimals, path))
    } else {
        shapes::curve(shape, decimals).map(|curve| path.curve(curve))
    }
}
