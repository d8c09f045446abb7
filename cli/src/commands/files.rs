//! What subcommands check about their files.

use std::fs;
use std::path::Path;

use bezout_formats::internal::number;
use bezout_formats::{Crs, ReadOptions};
use clap::Args;

use crate::failure::{Failure, warn};
use crate::input::is_standard_stream;

/// The option that repairs input.
#[derive(Debug, Args)]
pub struct JoinOption {
    /// Join loose ends that are within D of each other with a segment, and say how many and the widest gap
    #[arg(long, value_name = "D", value_parser = width, allow_negative_numbers = true)]
    join: Option<f64>,
}

fn width(text: &str) -> Result<f64, String> {
    let width = number::rounded(text).map_err(|error| error.to_string())?;
    if width >= 0.0 { Ok(width) } else { Err("the width is negative".into()) }
}

impl JoinOption {
    pub fn is_given(&self) -> bool {
        self.join.is_some()
    }

    pub fn applied_to(&self, options: ReadOptions) -> ReadOptions {
        self.join.into_iter().fold(options, ReadOptions::join)
    }
}

pub fn check<'a>(inputs: impl Iterator<Item = &'a Path>, output: Option<&Path>) -> Result<(), Failure> {
    let inputs: Vec<_> = inputs.collect();
    let output = output.and_then(|path| fs::canonicalize(path).ok()).filter(|path| path.is_file());
    let mistake = if inputs.iter().filter(|path| is_standard_stream(path)).count() > 1 {
        "only one of the two files can be standard input"
    } else if output.is_some() && inputs.iter().any(|path| fs::canonicalize(path).ok() == output) {
        "the output is an input file, which would be overwritten"
    } else {
        return Ok(());
    };
    Err(Failure::Usage(mistake.into()))
}

/// Warns if the named files do not agree on their coordinate system, and gives the first that one has.
pub fn common_crs<'a>(files: impl Iterator<Item = (&'a str, &'a Option<Crs>)>) -> Option<&'a Crs> {
    let mut known = files.filter_map(|(name, crs)| Some((name, crs.as_ref()?)));
    let (a, first) = known.next()?;
    for (b, other) in known.filter(|(_, other)| !first.matches(other)) {
        warn(format_args!(
            "the files name different coordinate systems: {a} is in {first} and {b} in {other}. Nothing is \
            reprojected; ogr2ogr -t_srs does that"
        ));
    }
    Some(first)
}

/// The format that the extension of `output` names, by `known`. An extension that names one which the command
/// does not write is an error. Any other says nothing.
pub fn format_of<T>(output: Option<&Path>, known: impl Fn(&str) -> Option<T>) -> Result<Option<T>, Failure> {
    const FORMATS: &str = "shp shx dbf gpkg sqlite gdb fgb parquet geoparquet kml kmz gml gpx topojson mif tab \
        wkt ewkt wkb ewkb hex geojsonl geojsons ndjson jsonl csv tsv xls xlsx ods xml html dxf dwg dgn dwf step stp iges igs \
        stl obj ply off pdf ps eps ai emf wmf svgz png jpg jpeg gif tif tiff bmp webp zip gz bz2 xz zst 7z tar";
    let Some(extension) = output.and_then(|path| path.extension()?.to_str()).map(str::to_ascii_lowercase) else {
        return Ok(None);
    };
    match known(&extension) {
        None if FORMATS.split(' ').any(|format| format == extension) => Err(Failure::Usage(format!(
            "this command does not write .{extension} files. Choose one of the formats of --format, and convert \
            the result; ogr2ogr does that for maps"
        ))),
        format => Ok(format),
    }
}
