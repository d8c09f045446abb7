//! Every hit in full, as JSON Lines or GeoJSON.

use super::{Detail, Failure, Finding, Forms, Output, Report, Totals};
use crate::commands::intersect::finding::Site;
use crate::json::JsonWriter;
use crate::svg::{Xy, trace};

/// The chords that stand for a curved overlap, since GeoJSON has no curves.
const CHORDS: usize = 64;

const COLLECTION_START: &str = r#"{"type":"FeatureCollection","features":["#;

pub struct JsonLines(pub Forms);

impl Report for JsonLines {
    fn detail(&self) -> Detail {
        Detail::Record(self.0)
    }

    fn add(&mut self, finding: Finding, output: &mut Output) -> Result<(), Failure> {
        output.write(&finding.record)?;
        output.write(b"\n")
    }

    fn finish(&mut self, _: &Totals, _: &mut Output) -> Result<(), Failure> {
        Ok(())
    }
}

pub struct GeoJson {
    forms: Forms,
    started: bool,
}

impl GeoJson {
    pub fn new(forms: Forms) -> Self {
        Self { forms, started: false }
    }
}

impl Report for GeoJson {
    fn detail(&self) -> Detail {
        Detail::SiteAndRecord(self.forms)
    }

    fn add(&mut self, finding: Finding, output: &mut Output) -> Result<(), Failure> {
        let before = if std::mem::replace(&mut self.started, true) { "," } else { COLLECTION_START };
        let mut text = format!("{before}\n").into_bytes();
        JsonWriter::new(&mut text).object(|json| {
            json.key("type").word("Feature");
            json.key("geometry").optional(finding.site.as_ref().and_then(positions), geometry);
            json.key("properties").raw(&String::from_utf8_lossy(&finding.record));
        });
        output.write(&text)
    }

    fn finish(&mut self, _: &Totals, output: &mut Output) -> Result<(), Failure> {
        let before = if self.started { "\n" } else { COLLECTION_START };
        output.write(format!("{before}]}}\n").as_bytes())
    }
}

/// The positions of a site, unless it is unbounded or past the range of f64.
fn positions(site: &Site) -> Option<Vec<Xy>> {
    let positions = match site {
        Site::Point(point) => vec![*point],
        Site::Stretch(stretch) => trace::polyline(stretch.curve.as_ref()?, CHORDS)?,
    };
    positions.as_flattened().iter().all(|coordinate| coordinate.is_finite()).then_some(positions)
}

fn geometry(json: &mut JsonWriter<'_>, positions: Vec<Xy>) {
    let position = |json: &mut JsonWriter<'_>, xy: Xy| json.array(xy, JsonWriter::float);
    json.object(|json| {
        if let [point] = positions[..] {
            json.key("type").word("Point");
            position(json.key("coordinates"), point);
        } else {
            json.key("type").word("LineString");
            json.key("coordinates").array(positions, position);
        }
    });
}
