//! The first hits and the totals, for people.

use bezout::sort::sort_by_key;
use bezout_formats::InputScalar;
use bezout_formats::internal::number::shortest;
use bezout_formats::internal::polyline::Xy;
use bezout_formats::internal::text::counted;

use super::sink::HitReport;
use crate::commands::intersect::inputs::InputFiles;
use crate::commands::intersect::reported::{Detail, ReportedHit, RoundedHit, Totals};
use crate::commands::listing::columns;
use crate::failure::Failure;
use crate::output::Output;

const NAME_LENGTH: usize = 24;
const HEADINGS: [&str; 5] = ["hit", "x", "y", "a", "b"];

type TableRow = [String; HEADINGS.len()];

pub struct Table<'a, S> {
    inputs: &'a InputFiles<'a, S>,
    most: usize,
    kept: Vec<ReportedHit>,
}

impl<'a, S: InputScalar> Table<'a, S> {
    pub fn new(inputs: &'a InputFiles<'a, S>, most: usize) -> Self {
        Self { inputs, most, kept: Vec::new() }
    }

    /// Keeps the hits that come first in the files. The search finds them in the order of its index.
    fn keep_first(&mut self) {
        sort_by_key(&mut self.kept, |found| found.edges);
        self.kept.truncate(self.most);
    }

    /// One row for a point, and one for each end of an overlap.
    fn rows(&self, found: &ReportedHit) -> Vec<TableRow> {
        let names = self.inputs.edge_names(found.edges).map(|name| format!("{name:.NAME_LENGTH$}"));
        match &found.rounded {
            Some(RoundedHit::Point(point)) => vec![row(found.label(), Some(*point), names)],
            Some(RoundedHit::Overlap(overlap)) => {
                let [from, to] = overlap.ends;
                vec![row(found.label(), from, names), row("     to".into(), to, Default::default())]
            }
            None => Vec::new(),
        }
    }
}

impl<S: InputScalar> HitReport for Table<'_, S> {
    fn detail(&self) -> Detail {
        Detail::Rounded
    }

    fn add(&mut self, found: ReportedHit, _: &mut Output) -> Result<(), Failure> {
        self.kept.push(found);
        if self.kept.len() / 2 > self.most {
            self.keep_first();
        }
        Ok(())
    }

    fn finish(&mut self, totals: &Totals, output: &mut Output) -> Result<(), Failure> {
        self.keep_first();
        let mut text = columns(HEADINGS, self.kept.iter().flat_map(|found| self.rows(found)));
        let more = totals.hits() - self.kept.len();
        if more > 0 && !self.kept.is_empty() {
            text =
                format!("{}\n… and {more} more: raise --rows, or use --format jsonl\n\n", text.trim_end_matches('\n'));
        }
        let counts = totals.by_category().map(|(category, count)| {
            format!("{count} {}", if count == 1 { category.name() } else { category.plural() })
        });
        let (hits, edges) = (counted(totals.hits(), "hit"), counted(totals.edges, "edge"));
        output.write(format!("{text}{hits} among {edges}: {}\n", counts.join(", ")).as_bytes())
    }
}

fn row(label: String, point: Option<Xy>, [a, b]: [String; 2]) -> TableRow {
    let [x, y] = point.map_or(["no end".into(), String::new()], |point| point.map(shortest));
    [label, x, y, a, b]
}
