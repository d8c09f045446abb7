//! The totals as JSON.

use super::{Detail, Failure, Finding, Output, Report, Totals};
use crate::json::JsonWriter;

pub struct Summary;

impl Report for Summary {
    fn detail(&self) -> Detail {
        Detail::Category
    }

    fn add(&mut self, _: Finding, _: &mut Output) -> Result<(), Failure> {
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
