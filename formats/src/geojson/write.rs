//! Writing GeoJSON, whose rule for winding is the clipper's own.

use bezout::clip::{Polygon, Region, Ring};
use bezout::{Curve, Point};

use crate::error::{InputError, Result};
use crate::json::JsonWriter;
use crate::region::{is_curved, points};

/// A region as a `MultiPolygon`. The format has no curves, so an edge that is not a segment is an error.
///
/// Each number reads back as the same `f64`. Rings keep their direction, and the fill rule is not written.
///
/// ```
/// use bezout::clip::Fill;
///
/// let region = bezout_formats::read("POLYGON ((0 0, 4 0, 0 3, 0 0))")?.into_region(Fill::default())?;
/// assert_eq!(
///     bezout_formats::geojson::write(&region)?,
///     r#"{"type":"MultiPolygon","coordinates":[[[[0.0,0.0],[4.0,0.0],[0.0,3.0],[0.0,0.0]]]]}"#
/// );
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
pub fn write(region: &Region) -> Result<String> {
    require_straight(region.edges())?;
    Ok(JsonWriter::text(|json| {
        geometry(json, "MultiPolygon", &region.polygons, |json, polygon| json.array(&polygon.rings, ring))
    }))
}

/// Lines as a `MultiLineString`, and otherwise as [`write()`] has it.
pub fn write_lines(lines: &[Vec<Curve>]) -> Result<String> {
    require_straight(lines.iter().flatten())?;
    Ok(JsonWriter::text(|json| geometry(json, "MultiLineString", lines, |json, line| chain(json, line))))
}

pub fn write_points(points: &[Point]) -> String {
    JsonWriter::text(|json| match points {
        [only] => point_or_line(json, vec![[only.x, only.y]]),
        _ => geometry(json, "MultiPoint", points, |json, point| position(json, [point.x, point.y])),
    })
}

/// Polygons that may share edges, as a `GeometryCollection`.
pub fn write_faces(faces: &[Polygon]) -> Result<String> {
    require_straight(faces.iter().flat_map(|face| &face.rings).flat_map(Ring::edges))?;
    Ok(JsonWriter::text(|json| {
        json.object(|json| {
            json.key("type").word("GeometryCollection");
            json.key("geometries").array(faces, |json, face| geometry(json, "Polygon", &face.rings, ring));
        });
    }))
}

/// A `Point` if there is one position, and otherwise a `LineString`.
pub fn point_or_line(json: &mut JsonWriter<'_>, positions: Vec<[f64; 2]>) {
    json.object(|json| {
        if let [point] = positions[..] {
            json.key("type").word("Point");
            position(json.key("coordinates"), point);
        } else {
            json.key("type").word("LineString");
            json.key("coordinates").array(positions, position);
        }
    });
}

fn require_straight<'a>(mut edges: impl Iterator<Item = &'a Curve>) -> Result<()> {
    match edges.find(|edge| is_curved(edge)) {
        None => Ok(()),
        Some(Curve::Arc(_)) => Err(InputError::unsupported("the result has circular arcs, which GeoJSON cannot hold")),
        Some(_) => Err(InputError::unsupported("the result has curves, which GeoJSON cannot hold")),
    }
}

fn geometry<T>(json: &mut JsonWriter<'_>, kind: &'static str, parts: &[T], write: fn(&mut JsonWriter<'_>, &T)) {
    json.object(|json| {
        json.key("type").word(kind);
        json.key("coordinates").array(parts, write);
    });
}

fn ring(json: &mut JsonWriter<'_>, ring: &Ring) {
    chain(json, ring.edges());
}

fn chain(json: &mut JsonWriter<'_>, edges: &[Curve]) {
    json.array(points(edges), |json, Point { x, y }| position(json, [x, y]));
}

fn position(json: &mut JsonWriter<'_>, xy: [f64; 2]) {
    json.array(xy, JsonWriter::float);
}
