//! Results in the format that was asked for.

use bezout::clip::Validity;
use bezout_formats::internal::clipped::{Clipped, ClippedShapes};
use bezout_formats::internal::text::counted;
use bezout_formats::{Crs, DrawingFeature, Result, wkb};

use super::arguments::ClipArguments;
use super::each::ClippedFeature;
use super::inputs::Georeference;
use super::names::ClipFormat;
use crate::failure::{Failure, note};

pub struct ResultWriter<'a> {
    pub arguments: &'a ClipArguments,
    pub frame: &'a Georeference,
    /// Makes the picture of a result that has this area.
    pub draw: &'a dyn Fn(&Clipped, Option<f64>) -> String,
}

pub fn line(text: impl Into<String>) -> Vec<u8> {
    (text.into() + "\n").into_bytes()
}

pub fn area_line(area: f64) -> Vec<u8> {
    line(zmij::Buffer::new().format(area))
}

impl ResultWriter<'_> {
    pub fn one(&self, mut result: Clipped, area: Option<f64>) -> Result<Vec<u8>, Failure> {
        let bytes = self.encode(&mut result, area);
        self.finish(bytes, result.validity == Validity::Mended)
    }

    /// What `--each` gives. A feature of which nothing is left is left out.
    pub fn layer(&self, results: Vec<ClippedFeature>, features: &[DrawingFeature]) -> Result<Vec<u8>, Failure> {
        let format = self.arguments.format();
        if format == Some(ClipFormat::Area) {
            return Ok(results.iter().flat_map(|result| area_line(result.area)).collect());
        }
        if let gone @ 1.. = results.iter().filter(|result| result.parts.is_empty()).count() {
            note(format_args!("nothing is left of {gone} of {}", counted(features.len(), "feature")));
        }
        if format != Some(ClipFormat::Geojson) && features.iter().any(|feature| feature.properties.is_some()) {
            note("this format does not keep the features' properties; GeoJSON does");
        }
        let parts = results
            .into_iter()
            .zip(features)
            .flat_map(|(result, feature)| result.parts.into_iter().map(move |part| (part, feature)));
        let mut parts: Vec<_> = parts.collect();
        let is_mended = parts.iter().any(|(part, _)| part.validity == Validity::Mended);
        let bytes = match format {
            Some(ClipFormat::Geojson) => self.collection(&parts),
            Some(ClipFormat::Dxf | ClipFormat::Outline | ClipFormat::Svg) => self.encode(&mut together(&parts), None),
            _ => parts
                .iter_mut()
                .map(|(part, _)| self.encode(part, None))
                .collect::<Result<Vec<_>>>()
                .map(|all| all.concat()),
        };
        self.finish(bytes, is_mended)
    }

    fn collection(&self, parts: &[(Clipped, &DrawingFeature)]) -> Result<Vec<u8>> {
        let features = parts.iter().map(|(part, feature)| Ok(format!("\n{}", part.geojson_of(feature)?)));
        let features = features.collect::<Result<Vec<_>>>()?.join(",");
        let crs = self.frame.crs.as_ref().map(|crs| format!(r#""crs":{},"#, crs.to_geojson())).unwrap_or_default();
        Ok(line(format!("{{\"type\":\"FeatureCollection\",{crs}\"features\":[{features}\n]}}")))
    }

    /// The SRID to write. Many readers of WKT refuse its prefix, so that is there only if the input had one.
    fn srid(&self) -> Option<u32> {
        let is_binary = matches!(self.arguments.format(), Some(ClipFormat::Wkb | ClipFormat::Hex));
        self.frame.crs.as_ref().filter(|crs| is_binary || crs.is_srid()).and_then(Crs::srid)
    }

    fn encode(&self, result: &mut Clipped, area: Option<f64>) -> Result<Vec<u8>> {
        let is_on_grid = self.arguments.is_on_grid();
        let prefixed = |wkt| self.srid().map(|srid| format!("SRID={srid};")).into_iter().chain([wkt]).collect();
        match self.arguments.format() {
            None => result.wkt().map(prefixed).or_else(|_| result.path_data(is_on_grid)),
            Some(ClipFormat::Wkt | ClipFormat::Area) => result.wkt().map(prefixed),
            Some(ClipFormat::Wkb) => return result.wkb(self.srid()),
            Some(ClipFormat::Hex) => result.wkb(self.srid()).map(|bytes| wkb::to_hex(&bytes)),
            Some(ClipFormat::Dxf) => return result.dxf(self.frame.dxf_units).map(String::into_bytes),
            Some(ClipFormat::Geojson) => result.geojson(area, self.frame.crs.as_ref()),
            Some(ClipFormat::Path) => result.path_data(is_on_grid),
            Some(ClipFormat::Outline) => result.outline(is_on_grid, self.frame.y_axis),
            Some(ClipFormat::Svg) => Ok((self.draw)(result, area).trim_end().into()),
        }
        .map(line)
    }

    fn finish(&self, bytes: Result<Vec<u8>>, is_mended: bool) -> Result<Vec<u8>, Failure> {
        let bytes = bytes.map_err(|error| Failure::Usage(error.message().into()))?;
        if is_mended {
            let resolution = if self.arguments.is_on_grid() { "the grid" } else { "f64" };
            note(format_args!("slivers too thin for {resolution} collapsed or crossed in rounding, and were mended"));
        }
        let is_kept = match self.arguments.format() {
            Some(ClipFormat::Geojson | ClipFormat::Svg) => true,
            None | Some(ClipFormat::Wkt | ClipFormat::Wkb | ClipFormat::Hex) => self.srid().is_some(),
            _ => false,
        };
        if let Some(crs) = self.frame.crs.as_ref().filter(|_| !is_kept) {
            note(format_args!("the result is in {crs}, which this format does not say; GeoJSON does"));
        }
        Ok(bytes)
    }
}

/// All in one drawing, where they may overlap. Among lines, rings are lines too.
fn together(parts: &[(Clipped, &DrawingFeature)]) -> Clipped {
    let (mut polygons, mut lines) = (Vec::new(), Vec::new());
    for (part, _) in parts {
        polygons.extend(part.polygons());
        lines.extend_from_slice(part.lines());
    }
    let shapes = if lines.is_empty() {
        ClippedShapes::Faces(polygons.into_iter().cloned().collect())
    } else {
        polygons.iter().for_each(|polygon| lines.extend(polygon.rings.iter().map(|ring| ring.edges().into())));
        ClippedShapes::Lines(lines)
    };
    Clipped { shapes, validity: Validity::Valid }
}
