//! A rounded result of the clipper, in each format that can hold it.

use bezout::clip::{Polygon, Region, Ring, Rounded, RoundedFaces, RoundedLines, Validity};
use bezout::{Curve, Point};

use crate::crs::Crs;
use crate::drawing::{DrawingFeature, YAxis};
use crate::error::{InputError, Result};
use crate::json::JsonWriter;
use crate::svg::write::{self, Paint, Written};
use crate::{dxf, geojson, wkb, wkt};

/// What an operation gives.
pub enum ClippedShapes {
    /// Polygons that make up one region.
    Region(Region),
    /// Lines.
    Lines(Vec<Vec<Curve>>),
    /// Polygons that may share edges.
    Faces(Vec<Polygon>),
    /// Points of a map layer, which only the formats of maps hold.
    Points(Vec<Point>),
}

/// A rounded result.
pub struct Clipped {
    /// Its shapes.
    pub shapes: ClippedShapes,
    /// What rounding and writing have done to it.
    pub validity: Validity,
}

impl From<Rounded> for Clipped {
    fn from(Rounded { region, validity, .. }: Rounded) -> Self {
        Self { shapes: ClippedShapes::Region(region), validity }
    }
}

impl From<RoundedLines> for Clipped {
    fn from(RoundedLines { lines, validity, .. }: RoundedLines) -> Self {
        Self { shapes: ClippedShapes::Lines(lines), validity }
    }
}

impl From<RoundedFaces> for Clipped {
    fn from(RoundedFaces { faces, validity, .. }: RoundedFaces) -> Self {
        Self { shapes: ClippedShapes::Faces(faces), validity }
    }
}

fn or_flatten(error: InputError) -> InputError {
    InputError::new(
        error.code(),
        format!("{}; --flatten, or \"flatten\" in a query, turns curves into chords", error.message()),
    )
}

impl Clipped {
    /// Its polygons, of which lines have none.
    pub fn polygons(&self) -> &[Polygon] {
        match &self.shapes {
            ClippedShapes::Region(Region { polygons, .. }) | ClippedShapes::Faces(polygons) => polygons,
            ClippedShapes::Lines(_) | ClippedShapes::Points(_) => &[],
        }
    }

    /// Its lines, of which polygons have none.
    pub fn lines(&self) -> &[Vec<Curve>] {
        if let ClippedShapes::Lines(lines) = &self.shapes { lines } else { &[] }
    }

    /// As well-known text.
    pub fn wkt(&self) -> Result<String> {
        match &self.shapes {
            ClippedShapes::Region(region) => wkt::write(region),
            ClippedShapes::Lines(lines) => wkt::write_lines(lines),
            ClippedShapes::Faces(faces) => wkt::write::write_faces(faces),
            ClippedShapes::Points(points) => Ok(wkt::write::write_points(points)),
        }
        .map_err(or_flatten)
    }

    /// As well-known binary.
    pub fn wkb(&self, srid: Option<u32>) -> Result<Vec<u8>> {
        match &self.shapes {
            ClippedShapes::Region(region) => wkb::write(region, srid),
            ClippedShapes::Lines(lines) => wkb::write_lines(lines, srid),
            ClippedShapes::Faces(faces) => wkb::write::write_faces(faces, srid),
            ClippedShapes::Points(points) => Ok(wkb::write::write_points(points, srid)),
        }
        .map_err(or_flatten)
    }

    /// As a DXF drawing.
    pub fn dxf(&self, units: Option<u8>) -> Result<String> {
        let rings = self.polygons().iter().flat_map(|polygon| &polygon.rings).map(Ring::edges);
        dxf::write::write_paths(rings.chain(self.lines().iter().map(Vec::as_slice)).collect(), units)
    }

    /// As a GeoJSON feature, with its area and validity as properties.
    pub fn geojson(&self, area: Option<f64>, crs: Option<&Crs>) -> Result<String> {
        self.geojson_feature(&|json| {
            crs.into_iter().for_each(|crs| json.key("crs").raw(&crs.to_geojson()));
            json.key("properties").object(|json| self.describe(json, area));
        })
    }

    /// As a GeoJSON feature, with the id and properties of the one that it came from, or else its name.
    pub fn geojson_of(&self, feature: &DrawingFeature) -> Result<String> {
        self.geojson_feature(&|json| {
            feature.id.iter().for_each(|id| json.key("id").raw(id));
            match (&feature.properties, feature.name.as_ref().filter(|_| feature.id.is_none())) {
                (Some(properties), _) => json.key("properties").raw(properties),
                (None, name) => json
                    .key("properties")
                    .object(|json| name.into_iter().for_each(|name| json.key("name").string(name))),
            }
        })
    }

    fn geojson_feature(&self, members: &dyn Fn(&mut JsonWriter<'_>)) -> Result<String> {
        let geometry = match &self.shapes {
            ClippedShapes::Region(region) => geojson::write(region),
            ClippedShapes::Lines(lines) => geojson::write_lines(lines),
            ClippedShapes::Faces(faces) => geojson::write::write_faces(faces),
            ClippedShapes::Points(points) => Ok(geojson::write::write_points(points)),
        };
        let geometry = geometry.map_err(or_flatten)?;
        Ok(JsonWriter::text(|json| {
            json.object(|json| {
                json.key("type").word("Feature");
                members(json);
                json.key("geometry").raw(&geometry);
            });
        }))
    }

    /// Adds the members that describe it, in GeoJSON and in the wire format.
    pub fn describe(&self, json: &mut JsonWriter<'_>, area: Option<f64>) {
        area.into_iter().for_each(|area| json.key("area").float(area));
        json.key("valid").boolean(self.validity.is_valid());
        if self.validity == Validity::Mended {
            json.key("mended").boolean(true);
        }
    }

    /// As path data. A region is mended if its arcs would cross once they are read back.
    pub fn path_data(&mut self, is_on_grid: bool) -> Result<String> {
        match &self.shapes {
            ClippedShapes::Region(region) => {
                write::valid_path(region, is_on_grid).map(|Written { data, is_mended }| {
                    self.validity = if is_mended { Validity::Mended } else { self.validity };
                    data
                })
            }
            ClippedShapes::Lines(lines) => write::write_lines(lines),
            ClippedShapes::Points(_) => return Err(InputError::unsupported("path data holds no points")),
            ClippedShapes::Faces(faces) => write::write_path(&Region::new(faces.clone())),
        }
        .map_err(or_flatten)
    }

    /// As a plain SVG document.
    pub fn outline(&mut self, is_on_grid: bool, y_axis: YAxis) -> Result<String> {
        let data = self.path_data(is_on_grid)?;
        let of_rings = self.polygons().iter().flat_map(|polygon| &polygon.rings).flat_map(Ring::edges);
        let paint = if matches!(self.shapes, ClippedShapes::Region(_)) { Paint::Filled } else { Paint::Stroked };
        Ok(write::document(&data, &mut of_rings.chain(self.lines().iter().flatten()), paint, y_axis))
    }
}
