//! Regions and lines as well-known binary.

use bezout::clip::{Polygon, Region, Ring};
use bezout::{Curve, Point};

use super::header::{HAS_SRID, code_of};
use crate::error::Result;
use crate::region::{has_arcs, middle, points, strings};
use crate::wkt::header::GeometryType;

/// A region as the little-endian geometry that [`wkt::write`](crate::wkt::write) gives as text. With an
/// `srid`, it is PostGIS's EWKB.
///
/// ```
/// use bezout::clip::Fill;
/// use bezout_formats::{read, wkb};
///
/// let region = read("POLYGON ((0 0, 4 0, 0 0.3, 0 0))")?.into_region(Fill::default())?;
/// let again = read(wkb::write(&region, Some(4326))?)?;
/// assert_eq!(again.crs.as_ref().and_then(|crs| crs.srid()), Some(4326));
/// assert_eq!(again.into_region(Fill::default())?, region);
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
pub fn write(region: &Region, srid: Option<u32>) -> Result<Vec<u8>> {
    polygons(&region.polygons, [GeometryType::MultiPolygon, GeometryType::MultiSurface], srid)
}

/// Polygons that may share edges, as a collection.
pub fn write_faces(faces: &[Polygon], srid: Option<u32>) -> Result<Vec<u8>> {
    polygons(faces, [GeometryType::Collection; 2], srid)
}

/// Lines as [`wkt::write_lines`](crate::wkt::write_lines) has them, and otherwise as [`write()`].
pub fn write_lines(lines: &[Vec<Curve>], srid: Option<u32>) -> Result<Vec<u8>> {
    let (mut bytes, is_curved) = (WkbWriter(Vec::new()), has_arcs(lines.iter().flatten(), "WKB")?);
    bytes.header(if is_curved { GeometryType::MultiCurve } else { GeometryType::MultiLineString }, srid);
    bytes.count(lines.len());
    lines.iter().for_each(|line| bytes.curve(line));
    Ok(bytes.0)
}

pub fn write_points(points: &[Point], srid: Option<u32>) -> Vec<u8> {
    let mut bytes = WkbWriter(Vec::new());
    bytes.header(GeometryType::MultiPoint, srid);
    bytes.count(points.len());
    for point in points {
        bytes.header(GeometryType::Point, None);
        bytes.0.extend([point.x, point.y].into_iter().flat_map(f64::to_le_bytes));
    }
    bytes.0
}

fn polygons(polygons: &[Polygon], [straight, curved]: [GeometryType; 2], srid: Option<u32>) -> Result<Vec<u8>> {
    let edges = polygons.iter().flat_map(|polygon| &polygon.rings).flat_map(Ring::edges);
    let (mut bytes, is_curved) = (WkbWriter(Vec::new()), has_arcs(edges, "WKB")?);
    bytes.header(if is_curved { curved } else { straight }, srid);
    bytes.count(polygons.len());
    for polygon in polygons {
        bytes.header(if is_curved { GeometryType::CurvePolygon } else { GeometryType::Polygon }, None);
        bytes.count(polygon.rings.len());
        for ring in &polygon.rings {
            if is_curved { bytes.curve(ring.edges()) } else { bytes.points(ring.edges()) }
        }
    }
    Ok(bytes.0)
}

/// Bytes as PostGIS prints them: two upper-case hexadecimal digits each.
pub fn to_hex(bytes: &[u8]) -> String {
    let digit = |value: u8| char::from(b"0123456789ABCDEF"[usize::from(value)]);
    bytes.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]).collect()
}

struct WkbWriter(Vec<u8>);

impl WkbWriter {
    fn header(&mut self, kind: GeometryType, srid: Option<u32>) {
        const LITTLE_ENDIAN: u8 = 1;
        self.0.push(LITTLE_ENDIAN);
        self.0.extend((code_of(kind) | srid.map_or(0, |_| HAS_SRID)).to_le_bytes());
        self.0.extend(srid.into_iter().flat_map(u32::to_le_bytes));
    }

    fn count(&mut self, count: usize) {
        self.0.extend(u32::try_from(count).expect("the clipper counts edges in 32 bits").to_le_bytes());
    }

    fn curve(&mut self, edges: &[Curve]) {
        let strings = strings(edges);
        if strings.len() != 1 {
            self.header(GeometryType::CompoundCurve, None);
            self.count(strings.len());
        }
        for edges in strings {
            self.header(middle(&edges[0]).map_or(GeometryType::LineString, |_| GeometryType::CircularString), None);
            self.points(edges);
        }
    }

    fn points(&mut self, edges: &[Curve]) {
        let points = points(edges);
        self.count(points.len());
        self.0.extend(points.into_iter().flat_map(|Point { x, y }| [x, y]).flat_map(f64::to_le_bytes));
    }
}
