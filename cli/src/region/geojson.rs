//! A rounded result as GeoJSON (RFC 7946), whose rule for winding is the clipper's own.

use bezout::Point;
use bezout::clip::{Ring, Rounded};

use crate::json::JsonWriter;

/// One feature with a `MultiPolygon`, or `None` if the result has arcs, which the format lacks.
pub fn write(Rounded { region, validity, .. }: &Rounded, area: f64) -> Option<Vec<u8>> {
    if super::has_arcs(region) {
        return None;
    }
    let mut text = Vec::new();
    JsonWriter::new(&mut text).object(|json| {
        json.key("type").word("Feature");
        json.key("properties").object(|json| super::write_facts(json, area, *validity));
        json.key("geometry").object(|json| {
            json.key("type").word("MultiPolygon");
            json.key("coordinates").array(&region.polygons, |json, polygon| json.array(&polygon.rings, ring));
        });
    });
    text.push(b'\n');
    Some(text)
}

fn ring(json: &mut JsonWriter<'_>, ring: &Ring) {
    json.array(super::wkt::points(ring.edges()), |json, Point { x, y }| json.array([x, y], JsonWriter::float));
}
