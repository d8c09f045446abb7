//! The forms in which the hits are written.

mod picture;
mod records;
mod sink;
mod summary;
mod table;

use bezout_formats::InputScalar;
use bezout_oracle::NumberForms;
use clap::ValueEnum;

use super::inputs::InputFiles;
use sink::HitReport;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ReportFormat {
    /// The first hits and the totals, for reading
    Table,
    /// One JSON object for each hit
    #[value(alias = "ndjson")]
    Jsonl,
    /// A feature collection with one feature for each hit
    Geojson,
    /// A picture of the edges and the hits
    Svg,
    /// For meshes: the faces that meet and what they share, for a viewer
    Obj,
    /// The totals alone, as with --summary
    Summary,
}

impl ReportFormat {
    /// The format that a file's extension names.
    pub fn of_extension(extension: &str) -> Option<Self> {
        match extension {
            "json" => Some(Self::Geojson),
            extension => Self::from_str(extension, true).ok(),
        }
    }

    /// Whether each hit is written in full as soon as it is found.
    pub fn streams(self) -> bool {
        matches!(self, Self::Jsonl | Self::Geojson)
    }

    pub fn report<'a, S: InputScalar>(
        self,
        inputs: &'a InputFiles<'_, S>,
        rows: usize,
        forms: NumberForms,
    ) -> Box<dyn HitReport + 'a> {
        match self {
            Self::Table => Box::new(table::Table::new(inputs, rows)),
            Self::Jsonl => Box::new(records::JsonLines(forms)),
            Self::Geojson => Box::new(records::GeoJson::new(forms)),
            Self::Svg => Box::new(picture::Picture::new(inputs)),
            Self::Obj => unreachable!("only meshes are reported as OBJ"),
            Self::Summary => Box::new(summary::Summary),
        }
    }
}
