//! Formats that are not read, and how to convert them.

use crate::error::{InputError, Result};

const TO_GEOJSON: &str = "convert it with GDAL: ogr2ogr -f GeoJSON out.geojson FILE";

/// The first bytes that [`check_head`] needs.
pub const HEAD_BYTES: usize = 128;

fn refusal(format: &str, advice: &str) -> InputError {
    InputError::unsupported(format!("this is {format}, which is not read; {advice}"))
}

/// Refuses a file whose first bytes are those of another format.
pub fn check_head(head: &[u8]) -> Result<()> {
    let has = |offset: usize, mark: &[u8]| head.get(offset..).is_some_and(|rest| rest.starts_with(mark));
    // The name of a zip archive's first member is at 30.
    let (format, advice) = match head {
        _ if has(0, b"SQLite format 3\0") && has(68, b"GP") => ("a GeoPackage", TO_GEOJSON),
        _ if has(0, b"SQLite format 3\0") => ("an SQLite database, such as a GeoPackage or SpatiaLite", TO_GEOJSON),
        [b'f', b'g', b'b', 3, ..] => ("FlatGeobuf", TO_GEOJSON),
        [b'P', b'A', b'R', b'1', 0x15, ..] => ("Parquet", TO_GEOJSON),
        [b'A', b'C', b'1', b'0', b'0'..=b'9', b'0'..=b'9', 0, ..]
        | [b'A', b'C', b'1' | b'2', b'.', b'0'..=b'9', ..] => {
            ("a DWG drawing", "save it as DXF in a CAD program, or convert it with LibreDWG: dwg2dxf FILE")
        }
        _ if head.trim_ascii_start().starts_with(b"%PDF-") => {
            ("a PDF", "convert it to SVG with Inkscape, or with Poppler: pdftocairo -svg FILE out.svg")
        }
        [b'P', b'K', 3, 4, ..] if has(30, b"doc.kml") => ("KMZ, a zip archive of KML", TO_GEOJSON),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => (
            "a zip archive",
            "unzip it and name the file inside. Save a spreadsheet as CSV, and convert a zipped map layer with \
            GDAL: ogr2ogr -f GeoJSON out.geojson /vsizip/FILE",
        ),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => ("an Office document", "save the sheet as CSV"),
        _ => return Ok(()),
    };
    Err(refusal(format, advice))
}

/// Refuses XML by the name of its root element.
pub fn check_xml_root(name: &str) -> Result<()> {
    match name {
        "kml" | "Placemark" => Err(refusal("KML", TO_GEOJSON)),
        "gpx" => Err(refusal("GPX", TO_GEOJSON)),
        "FeatureCollection" => Err(refusal("GML", TO_GEOJSON)),
        _ => Ok(()),
    }
}

/// Refuses a JSON object, which is neither GeoJSON nor a shape, by its keys.
pub fn check_json_keys<'a>(keys: impl Iterator<Item = &'a str>) -> Result<()> {
    for key in keys {
        match key {
            "geometryType" | "spatialReference" | "rings" | "paths" | "curveRings" | "curvePaths" | "attributes"
            | "objectIdFieldName" => return Err(refusal("Esri JSON", TO_GEOJSON)),
            "arcs" => return Err(refusal("TopoJSON", TO_GEOJSON)),
            _ => {}
        }
    }
    Ok(())
}
