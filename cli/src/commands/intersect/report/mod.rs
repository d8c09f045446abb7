//! The forms in which the hits are written.

mod picture;
mod records;
mod summary;
mod table;

use std::path::Path;

use clap::ValueEnum;

use super::finding::{Detail, Finding, Totals};
use super::scene::Scene;
use crate::failure::Failure;
use crate::output::Output;
use crate::scalar::InputScalar;
use crate::wire::Forms;

/// Takes the findings in order, then the totals.
pub trait Report {
    /// What it needs to know of each hit.
    fn detail(&self) -> Detail;

    fn add(&mut self, finding: Finding, output: &mut Output) -> Result<(), Failure>;

    fn finish(&mut self, totals: &Totals, output: &mut Output) -> Result<(), Failure>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// The first hits and the totals, for reading
    Table,
    /// One JSON object for each hit
    #[value(alias = "ndjson")]
    Jsonl,
    /// A feature collection with one feature for each hit
    Geojson,
    /// A picture of the edges and the hits
    Svg,
    /// The totals alone, as with --summary
    Summary,
}

impl Format {
    /// The format that a file's extension names.
    pub fn of_file(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()? {
            extension if extension.eq_ignore_ascii_case("json") => Some(Self::Geojson),
            extension => Self::from_str(extension, true).ok(),
        }
    }

    /// Whether each hit is written in full as soon as it is found.
    pub fn streams(self) -> bool {
        matches!(self, Self::Jsonl | Self::Geojson)
    }

    pub fn report<'a, S: InputScalar>(
        self,
        scene: &'a Scene<'_, S>,
        rows: usize,
        forms: Forms,
    ) -> Box<dyn Report + 'a> {
        match self {
            Self::Table => Box::new(table::Table::new(scene, rows)),
            Self::Jsonl => Box::new(records::JsonLines(forms)),
            Self::Geojson => Box::new(records::GeoJson::new(forms)),
            Self::Svg => Box::new(picture::Picture::new(scene)),
            Self::Summary => Box::new(summary::Summary),
        }
    }
}
