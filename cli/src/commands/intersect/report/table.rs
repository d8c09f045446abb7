//! The first hits and the totals, for people.

use unicode_width::UnicodeWidthStr;

use super::{Detail, Failure, Finding, InputScalar, Output, Report, Scene, Totals};
use crate::commands::intersect::finding::Site;
use crate::svg::Xy;
use crate::text::counted;

const NAME_LENGTH: usize = 24;
const HEADINGS: [&str; 5] = ["hit", "x", "y", "a", "b"];

type Row = [String; HEADINGS.len()];

pub struct Table<'a, S> {
    scene: &'a Scene<'a, S>,
    most: usize,
    findings: Vec<Finding>,
}

impl<'a, S: InputScalar> Table<'a, S> {
    pub fn new(scene: &'a Scene<'a, S>, most: usize) -> Self {
        Self { scene, most, findings: Vec::new() }
    }

    /// Keeps the hits that come first in the files. The search finds them in the order of its index.
    fn keep_first(&mut self) {
        self.findings.sort_by_key(|finding| finding.edges);
        self.findings.truncate(self.most);
    }

    /// One row for a point, and one for each end of an overlap.
    fn rows(&self, finding: &Finding) -> Vec<Row> {
        let names = self.scene.edge_names(finding.edges).map(|name| format!("{name:.NAME_LENGTH$}"));
        match &finding.site {
            Some(Site::Point(point)) => vec![row(finding.label(), Some(*point), names)],
            Some(Site::Stretch(stretch)) => {
                let [from, to] = stretch.ends;
                vec![row(finding.label(), from, names), row("     to".into(), to, Default::default())]
            }
            None => Vec::new(),
        }
    }
}

impl<S: InputScalar> Report for Table<'_, S> {
    fn detail(&self) -> Detail {
        Detail::Site
    }

    fn add(&mut self, finding: Finding, _: &mut Output) -> Result<(), Failure> {
        self.findings.push(finding);
        if self.findings.len() / 2 > self.most {
            self.keep_first();
        }
        Ok(())
    }

    fn finish(&mut self, totals: &Totals, output: &mut Output) -> Result<(), Failure> {
        self.keep_first();
        let mut lines = Vec::new();
        if !self.findings.is_empty() {
            let rows = self.findings.iter().flat_map(|finding| self.rows(finding));
            lines = aligned(&[HEADINGS.map(String::from)].into_iter().chain(rows).collect::<Vec<_>>());
            match totals.hits() - self.findings.len() {
                0 => {}
                more => lines.push(format!("… and {more} more: raise --rows, or use --format jsonl")),
            }
            lines.push(String::new());
        }
        let counts = totals.by_category().map(|(category, count)| {
            format!("{count} {}", if count == 1 { category.name() } else { category.plural() })
        });
        let (hits, edges) = (counted(totals.hits(), "hit"), counted(totals.edges, "edge"));
        lines.push(format!("{hits} among {edges}: {}\n", counts.join(", ")));
        output.write(lines.join("\n").as_bytes())
    }
}

fn row(label: String, point: Option<Xy>, [a, b]: [String; 2]) -> Row {
    let [x, y] = point.map_or(["no end".into(), String::new()], |point| point.map(shortest));
    [label, x, y, a, b]
}

/// The shortest text that reads back as `value`.
fn shortest(value: f64) -> String {
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format(value);
    text.strip_suffix(".0").unwrap_or(text).into()
}

fn aligned(rows: &[Row]) -> Vec<String> {
    let widths: [usize; HEADINGS.len()] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
    let line = |row: &Row| {
        let cells =
            row.iter().zip(widths).map(|(cell, width)| format!("{cell}{}", " ".repeat(width - cell.width() + 2)));
        cells.collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}
