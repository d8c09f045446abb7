//! The file readers. Python opens the files.

use bezout::clip::{Fill, Region};
use bezout_formats::internal::content::{Content, Wanted};
use bezout_formats::wires::{Columns, Wires};
use bezout_formats::{
    AreaOptions, Crs, Decimals, DrawingFeature, Format, Grouping, InputScalar, OpenLines, ReadOptions, Sidecars, limits,
};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::curve::CurveHandle;
use crate::failure::{Failure, Result};
use crate::names::Named;
use crate::number::{Xy, any_scalar, nearest};
use crate::region::RegionHandle;
use crate::work::{Cost, run};

exports!(most_file_bytes, read, read_areas, read_wires, region_from_bytes, region_from_path_data);

#[pyfunction]
fn most_file_bytes() -> u64 {
    limits::FILE_BYTES
}

/// The content, a Shapefile's `.shx`, `.dbf`, `.cpg` and `.prj`, the format, whether decimals are exact, and the
/// widest gap to join.
#[derive(FromPyObject)]
struct GivenFile(PyBackedBytes, [Option<Vec<u8>>; 4], Option<String>, bool, Option<f64>);

impl GivenFile {
    fn content(&self) -> Result<Content<'_>> {
        let mut content = Content::of(&self.0, Wanted::Shapes)?;
        if let Content::Shapefile(_, Sidecars { shx, dbf, cpg, prj, .. }) = &mut content {
            [*shx, *dbf, *cpg, *prj] = self.1.clone();
        }
        Ok(content)
    }

    fn options(&self) -> Result<ReadOptions> {
        let Self(_, _, format, is_exact, join) = self;
        let mut options = options(*is_exact);
        if let Some(format) = format {
            options = options.format(Format::named(format)?);
        }
        match *join {
            Some(width) if width >= 0.0 && width.is_finite() => Ok(options.join(width)),
            Some(_) => Err(Failure::invalid("join must be a finite distance that is not negative")),
            None => Ok(options),
        }
    }
}

fn options(is_exact: bool) -> ReadOptions {
    ReadOptions::new().decimals(if is_exact { Decimals::Exact } else { Decimals::Nearest })
}

/// What both kinds of reading say about a file.
#[derive(IntoPyObject)]
struct FileFacts {
    /// The name, line, and as JSON the properties and id.
    features: Vec<FeatureFields>,
    left_out: Vec<(String, usize)>,
    notes: Vec<String>,
    crs: Option<String>,
    srid: Option<u32>,
    dxf_units: Option<u8>,
    y_axis: &'static str,
}

type FeatureFields = (Option<String>, usize, Option<String>, Option<String>);

/// From a `Drawing` or from `Areas`, which have these fields in common.
macro_rules! facts {
    ($read:ident) => {
        FileFacts {
            features: $read
                .features
                .into_iter()
                .map(|DrawingFeature { name, line, properties, id, .. }| (name, line, properties, id))
                .collect(),
            left_out: $read.left_out.into_iter().map(|(noun, count)| (noun.into_owned(), count)).collect(),
            notes: $read.notes,
            crs: $read.crs.as_ref().map(Crs::to_string),
            srid: $read.crs.as_ref().and_then(Crs::srid),
            dxf_units: $read.dxf_units,
            y_axis: $read.y_axis.name(),
        }
    };
}

/// The feature, the role and the edges.
type PathFields = (usize, &'static str, Vec<CurveHandle>);

#[pyfunction]
fn read(py: Python<'_>, file: GivenFile) -> Result<(FileFacts, Vec<PathFields>)> {
    run(py, Cost::Long, move || {
        let (options, content) = (file.options()?, file.content()?);
        any_scalar!(S => {
            let drawing = options.read_content::<S>(&content)?;
            let mut edges = drawing.edges.into_iter().map(CurveHandle::of);
            let paths = drawing.paths.iter().map(|path| (path.feature, path.role.name(), edges.by_ref().take(path.edges.len()).collect()));
            let paths = paths.collect();
            Ok((facts!(drawing), paths))
        })
    })
}

/// The areas, lines and points, each with its feature.
type AreaFields = (FileFacts, Vec<(usize, RegionHandle)>, Vec<(usize, Vec<CurveHandle>)>, Vec<(usize, Xy)>);

#[pyfunction]
fn read_areas(
    py: Python<'_>,
    file: GivenFile,
    fill: Option<&str>,
    drops_open: bool,
    is_by_feature: bool,
) -> Result<AreaFields> {
    let mut how = AreaOptions::default();
    how.fill = fill.map(Fill::named).transpose()?;
    how.open_lines = if drops_open { OpenLines::Drop } else { OpenLines::Refuse };
    how.grouping = if is_by_feature { Grouping::ByFeature } else { Grouping::Together };
    run(py, Cost::Long, move || {
        let (options, content) = (file.options()?, file.content()?);
        any_scalar!(S => {
            let areas = options.read_content_areas::<S>(&content, how)?;
            let shapes = areas.shapes.into_iter().map(|shape| (shape.feature, RegionHandle::of_rings(shape.region)));
            let lines = areas.lines.into_iter().map(|(feature, edges)| (feature, edges.into_iter().map(CurveHandle::of).collect()));
            let points = areas.points.iter().map(|(feature, point)| (*feature, nearest(point)));
            Ok((facts!(areas), shapes.collect(), lines.collect(), points.collect()))
        })
    })
}

/// Each wire's name and radius, and the notes.
type WireFields = (Vec<(Option<String>, f64)>, Vec<String>);

#[pyfunction]
fn read_wires(py: Python<'_>, content: PyBackedBytes, columns: Option<&str>) -> Result<WireFields> {
    let columns = columns.map_or(Ok(Columns::default()), str::parse)?;
    run(py, Cost::Long, move || {
        let mut wires = Wires::default();
        let notes = wires.read_file_with(&*content, &columns)?;
        Ok((wires.list.iter().map(|wire| (wire.name.as_deref().map(String::from), wire.radius)).collect(), notes))
    })
}

/// The polygons of WKT or WKB, of which nothing may be left out.
#[pyfunction]
fn region_from_bytes(
    py: Python<'_>,
    content: PyBackedBytes,
    format: &str,
    fill: &str,
    is_exact: bool,
) -> Result<RegionHandle> {
    fn region<S: InputScalar>(options: &ReadOptions, content: &[u8], fill: Fill) -> Result<Region<S>> {
        let drawing = options.read::<S>(content)?;
        if drawing.left_out.keys().any(|noun| noun.contains("point")) {
            return Err(Failure::invalid("a point bounds no area"));
        }
        Ok(drawing.into_region(fill)?)
    }
    let (options, fill) = (options(is_exact).format(Format::named(format)?), Fill::named(fill)?);
    run(
        py,
        Cost::Short.times(content.len() / 500),
        move || any_scalar!(S => region::<S>(&options, &content, fill).map(RegionHandle::of_rings)),
    )
}

#[pyfunction]
fn region_from_path_data(py: Python<'_>, data: String, fill: &str, is_exact: bool) -> Result<RegionHandle> {
    let (options, fill) = (options(is_exact), Fill::named(fill)?);
    run(
        py,
        Cost::Short.times(data.len() / 50),
        move || any_scalar!(S => Ok(RegionHandle::of_rings(options.read_path::<S>(&data)?.into_filled_region(fill)?))),
    )
}
