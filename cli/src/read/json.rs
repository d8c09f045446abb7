//! Files of JSON: GeoJSON and wire-format shapes, alone, in an array or one after another.

use super::builder::{Builder, PathBuilder};
use super::{Role, geojson};
use crate::fault::Result;
use crate::json::{Json, Object};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::wire::shapes;

/// Shapes that stand for several edges.
const CHAINS: [&str; 2] = ["polyline", "path"];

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
    let has_shape = object.members().any(|(key, _)| is_shape_name(key));
    if geojson::recognises(&object) || (!has_shape && object.get("type")?.is_some()) {
        return geojson::read(&object, builder);
    }
    builder.begin_feature(object.label(&["name", "id"]), object.text());
    let decimals = builder.decimals;
    builder.path(Role::Line, |path| pieces(&object, decimals, path))
}

fn is_shape_name(key: &str) -> bool {
    shapes::is_name(key) || CHAINS.iter().any(|name| name.eq_ignore_ascii_case(key))
}

fn pieces<S: InputScalar>(shape: &Object<'_>, decimals: Decimals, path: &mut PathBuilder<'_, S>) -> Result<()> {
    if let Some((_, second)) = shape.members().filter(|(key, _)| is_shape_name(key)).nth(1) {
        return Err(shapes::two_shapes(second));
    }
    if let Some(polyline) = shape.get("polyline")? {
        let vertices = polyline.items()?.into_iter().map(|point| shapes::coordinates(point, decimals));
        let vertices = vertices.collect::<Result<Vec<_>>>()?;
        path.segments(&vertices).map_err(|fault| fault.at(polyline.text()))
    } else if let Some(parts) = shape.get("path")? {
        parts.items()?.into_iter().try_for_each(|part| pieces(&part.object()?, decimals, path))
    } else {
        shapes::curve(shape, decimals).map(|curve| path.curve(curve))
    }
}
