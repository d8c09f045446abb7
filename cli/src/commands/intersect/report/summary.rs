//! The totals as JSON.

use bezout_formats::internal::json::JsonWriter;

use super::sink::HitReport;
use crate::commands::intersect::reported::{Detail, ReportedHit, Totals};
use crate::failure::Failure;
use crate::output::Output;

pub struct Summary;

impl HitReport for Summary {
    fn detail(&self) -> Detail {
        Detail::Category
    }

    fn add(&mut self, _: ReportedHit, _: &mut Output) -> Result<(), Failure> {
        Ok(())
    }

    fn finish(&mut self, totals: &Totals, output: &mut Output) -> Result<(), Failure> {
        let mut line = Vec::new();
        JsonWriter::new(&mut line).object(|json| {
            json.key("edges").integer(totals.edges);
            for (category, count) in totals.by_category() {
                json.key(category.plural()).integer(count);
            }
        });
        line.push(b'\n');
        output.write(&line)
    }
}
