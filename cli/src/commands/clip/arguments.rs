//! The arguments of `bezout clip`.

use std::path::{Path, PathBuf};

use bezout::clip::{Operation, Rounding};
use bezout::{BigRational, Scalar};
use bezout_formats::{ReadOptions, parse_exact};
use clap::{Args, ValueEnum};

use super::names::{ClipFormat, FillName, Job, OperationName, WindingName};
use crate::commands::files::{self, JoinOption};
use crate::commands::numbers::{self, ScalarName};
use crate::failure::Failure;

/// Intersect, unite or subtract shapes, or clip and node lines, exactly
///
/// A file holds WKT, WKB, GeoJSON, a Shapefile, CSV, SVG or DXF; its content says which. Rings may have
/// any bounded curves, cross themselves and wind either way. The result is always valid.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  bezout clip difference park.wkt pond.wkt
  bezout clip union countries.geojson --output land.svg
  bezout clip union logo.svg --format outline
  bezout clip union plate.dxf --join 0.01 --output whole.dxf
  bezout clip intersection parcels.shp district.geojson --each
  bezout clip intersection park.wkt pond.wkt --flatten 0.01 --grid 0.001
  bezout clip inside paths.geojson park.wkt")]
pub struct ClipArguments {
    /// What to keep
    #[arg(value_enum, ignore_case = true)]
    pub(super) operation: OperationName,

    /// A file of polygons or lines, or - for standard input
    a: PathBuf,

    /// More files. A union can do without, and then merges the polygons of A
    b: Vec<PathBuf>,

    /// Fill all rings of a file by one rule [default: as its format says]
    #[arg(long, value_enum, ignore_case = true, value_name = "RULE")]
    pub(super) fill: Option<FillName>,

    /// Clip each feature of A by itself, and keep its name and properties
    #[arg(long)]
    pub(super) each: bool,

    #[command(flatten)]
    join: JoinOption,

    /// Leave out the lines that do not close, and count them
    #[arg(long)]
    pub(super) drop_open: bool,

    /// Put every vertex and control point on a multiple of G, which is taken exactly as written
    #[arg(long, value_name = "G", value_parser = exact, allow_negative_numbers = true)]
    grid: Option<BigRational>,

    /// Write coordinates as whole numbers of the grid's steps
    #[arg(long)]
    pub(super) integers: bool,

    /// Turn curves into chords that are within D of them
    #[arg(long, value_name = "D", value_parser = exact, allow_negative_numbers = true)]
    flatten: Option<BigRational>,

    /// The way that shells wind. Holes wind the other way
    #[arg(long, value_enum, default_value_t, ignore_case = true, value_name = "WAY")]
    winding: WindingName,

    /// What to write [default: what the extension of --output says, or else wkt, or path where WKT cannot hold the curves]
    #[arg(short, long, value_enum, ignore_case = true)]
    format: Option<ClipFormat>,

    /// Write to FILE, which appears only once it is whole
    #[arg(short, long, value_name = "FILE")]
    pub(super) output: Option<PathBuf>,

    /// The number type to compute with. All that can hold the input give the same answer
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    pub(super) scalar: ScalarName,

    /// Take the files' decimals as written, so that 0.1 is one tenth and not the nearest f64
    #[arg(long)]
    exact_decimals: bool,
}

fn exact(text: &str) -> Result<BigRational, String> {
    parse_exact(text).map_err(|error| error.message().into())
}

impl ClipArguments {
    pub(super) fn inputs(&self) -> impl Iterator<Item = &Path> {
        std::iter::once(&self.a).chain(&self.b).map(PathBuf::as_path)
    }

    pub(super) fn check_counts(&self) -> Result<(), Failure> {
        let is_for_area = matches!(self.operation.into(), Job::Combine(_));
        Err(Failure::Usage(
            match (self.operation.into(), self.b.len()) {
                _ if self.format() == Some(ClipFormat::Area) && !is_for_area => "only a Boolean operation has an area",
                _ if self.each && !is_for_area => {
                    "--each needs a Boolean operation; intersection and difference take lines too"
                }
                (Job::Combine(Operation::Union) | Job::Node | Job::Faces, _) | (Job::Validate, 0) => return Ok(()),
                (Job::Validate, _) => "validate takes one file",
                (_, 0) => "this operation needs two files; union, node and faces can take one",
                (Job::ClipLines(_), 2..) => "this operation takes a file of lines and one of polygons",
                _ => return Ok(()),
            }
            .into(),
        ))
    }

    /// Where no format is given, takes it from the output's extension. Only GeoJSON can keep properties.
    pub(super) fn settle_format(&mut self) -> Result<(), Failure> {
        if self.format.is_none() {
            let by_name = files::format_of(self.output.as_deref(), |name| ClipFormat::from_str(name, true).ok())?;
            self.format = by_name.or(self.each.then_some(ClipFormat::Geojson));
        }
        Ok(())
    }

    pub(super) fn format(&self) -> Option<ClipFormat> {
        self.format
    }

    pub(super) fn read_options(&self) -> ReadOptions {
        self.join.applied_to(numbers::read_options(self.exact_decimals))
    }

    pub(super) fn is_on_grid(&self) -> bool {
        self.grid.is_some() || self.integers
    }

    pub(super) fn rounding(&self) -> Result<Rounding, Failure> {
        let mut rounding = Rounding::new().wound(self.winding.into());
        if let Some(spacing) = &self.grid {
            rounding = rounding.to_grid(spacing.clone()).map_err(|error| Failure::Usage(format!("--grid: {error}")))?;
        }
        if let Some(distance) = &self.flatten {
            rounding = rounding
                .flattened(distance.nearest_f64())
                .map_err(|error| Failure::Usage(format!("--flatten: {error}")))?;
        }
        Ok(if self.integers { rounding.in_steps() } else { rounding })
    }
}
