//! Every hit in full, as JSON Lines or GeoJSON.

use bezout_formats::internal::geojson::point_or_line;
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::polyline::{self, Xy};
use bezout_oracle::NumberForms;

use super::sink::HitReport;
use crate::commands::intersect::reported::{Detail, ReportedHit, RoundedHit, Totals};
use crate::failure::Failure;
use crate::output::Output;

/// The chords that stand for a curved overlap, since GeoJSON has no curves.
const CHORDS: usize = 64;

const COLLECTION_START: &str = r#"{"type":"FeatureCollection","features":["#;

pub struct JsonLines(pub NumberForms);

impl HitReport for JsonLines {
    fn detail(&self) -> Detail {
        Detail::Record(self.0)
    }

    fn add(&mut self, found: ReportedHit, output: &mut Output) -> Result<(), Failure> {
        output.write(&found.record)?;
        output.write(b"\n")
    }

    fn finish(&mut self, _: &Totals, _: &mut Output) -> Result<(), Failure> {
        Ok(())
    }
}

pub struct GeoJson {
    forms: NumberForms,
    started: bool,
}

impl GeoJson {
    pub fn new(forms: NumberForms) -> Self {
        Self { forms, started: false }
    }
}

impl HitReport for GeoJson {
    fn detail(&self) -> Detail {
        Detail::RoundedAndRecord(self.forms)
    }

    fn add(&mut self, found: ReportedHit, output: &mut Output) -> Result<(), Failure> {
        let before = if std::mem::replace(&mut self.started, true) { "," } else { COLLECTION_START };
        let mut text = format!("{before}\n").into_bytes();
        JsonWriter::new(&mut text).object(|json| {
            json.key("type").word("Feature");
            json.key("geometry").optional(found.rounded.as_ref().and_then(positions), point_or_line);
            json.key("properties").raw(&String::from_utf8_lossy(&found.record));
        });
        output.write(&text)
    }

    fn finish(&mut self, _: &Totals, output: &mut Output) -> Result<(), Failure> {
        let before = if self.started { "\n" } else { COLLECTION_START };
        output.write(format!("{before}]}}\n").as_bytes())
    }
}

/// The positions of a hit, unless it is unbounded or past the range of f64.
fn positions(rounded: &RoundedHit) -> Option<Vec<Xy>> {
    let positions = match rounded {
        RoundedHit::Point(point) => vec![*point],
        RoundedHit::Overlap(overlap) => polyline::polyline(overlap.curve.as_ref()?, CHORDS)?,
    };
    positions.as_flattened().iter().all(|coordinate| coordinate.is_finite()).then_some(positions)
}
