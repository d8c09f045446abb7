//! Writing GeoJSON, whose rule for winding is the clipper's own.

use bezout::Point;
use bezout::clip::{Region, Ring, Rounded, Validity};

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
    require_straight(region)?;
    Ok(JsonWriter::text(|json| multi_polygon(json, region)))
}

/// The clipper's result as a feature, with its area and validity as properties.
pub fn feature(Rounded { region, validity, .. }: &Rounded, area: f64) -> Result<String> {
    require_straight(region)?;
    Ok(JsonWriter::text(|json| {
        json.object(|json| {
            json.key("type").word("Feature");
            json.key("properties").object(|json| area_and_validity(json, area, *validity));
            multi_polygon(json.key("geometry"), region);
        });
    }))
}

/// The members that describe the clipper's result, here and in the wire format.
pub fn area_and_validity(json: &mut JsonWriter<'_>, area: f64, validity: Validity) {
    json.key("area").float(area);
    json.key("valid").boolean(validity.is_valid());
    if validity == Validity::Mended {
        json.key("mended").boolean(true);
    }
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

fn require_straight(region: &Region) -> Result<()> {
    if is_curved(region) { Err(InputError::unsupported("GeoJSON cannot hold curves")) } else { Ok(()) }
}

fn multi_polygon(json: &mut JsonWriter<'_>, region: &Region) {
    json.object(|json| {
        json.key("type").word("MultiPolygon");
        json.key("coordinates").array(&region.polygons, |json, polygon| json.array(&polygon.rings, ring));
    });
}

fn ring(json: &mut JsonWriter<'_>, ring: &Ring) {
    json.array(points(ring.edges()), |json, Point { x, y }| position(json, [x, y]));
}

fn position(json: &mut JsonWriter<'_>, xy: [f64; 2]) {
    json.array(xy, JsonWriter::float);
}
