//! Tables with a column of WKT or hexadecimal WKB. Each row is a feature, and its other cells are properties.

use csv::StringRecord;

use crate::builder::DrawingBuilder;
use crate::error::{InputError, Result};
use crate::json::JsonWriter;
use crate::scalar::InputScalar;
use crate::text::{DELIMITERS, counted, quote, rows};
use crate::{wkb, wkt};

/// The rows that are searched for a geometry.
const SEARCHED_ROWS: usize = 1000;

const HEADINGS: [&str; 9] = ["wkt", "geometry", "geom", "the_geom", "wkb", "wkb_geometry", "wkt_geom", "ewkt", "ewkb"];

pub struct GeometryTable<'a> {
    text: &'a str,
    delimiter: u8,
    /// Empty if there is no header.
    headings: StringRecord,
    /// The rows up to and with the header.
    skipped: usize,
    titles: usize,
    column: usize,
    /// Whether another column has a geometry too.
    has_rival: bool,
    /// Whether the delimiter leaves the first geometry in one cell.
    is_whole: bool,
}

fn is_geometry(cell: &str) -> bool {
    wkt::read::recognises(cell) || wkb::hex::recognises(cell)
}

fn is_null(cell: &str) -> bool {
    ["", "null", "\\N", "NA", "None"].iter().any(|null| null.eq_ignore_ascii_case(cell))
}

fn is_heading(cell: &str) -> bool {
    HEADINGS.iter().any(|known| known.eq_ignore_ascii_case(cell))
}

/// Whether a row has nothing, or is the rule or the footer that `psql` prints.
fn is_blank(row: &StringRecord) -> bool {
    let is_footer = |cell: &str| cell.starts_with('(') && (cell.ends_with(" row)") || cell.ends_with(" rows)"));
    row.iter().all(|cell| cell.chars().all(|c| "-+\u{1a}".contains(c)) || (row.len() == 1 && is_footer(cell)))
}

/// Whether a cell is more likely misspelt WKT than a title or a heading.
fn has_coordinates(cell: &str) -> bool {
    let is_number = |word: &str| word.trim_end_matches([',', ')']).parse::<f64>().is_ok();
    cell.split('(').skip(1).any(|rest| rest.split_whitespace().take(2).filter(|word| is_number(word)).count() == 2)
}

impl<'a> GeometryTable<'a> {
    /// The table under the delimiter that suits it best, if `text` is one.
    pub fn find(text: &'a str) -> Option<Self> {
        let tables = DELIMITERS.into_iter().rev().filter_map(|delimiter| Self::with_delimiter(text, delimiter));
        tables.max_by_key(|table| (table.headings.len(), table.is_whole))
    }

    fn with_delimiter(text: &'a str, delimiter: u8) -> Option<Self> {
        let (mut above, mut first) = (Vec::new(), None);
        for (row, _) in rows(text, delimiter).take(SEARCHED_ROWS) {
            if row.iter().any(is_geometry) {
                first = Some(row);
                break;
            } else if row.iter().any(has_coordinates) {
                break;
            }
            above.push(row);
        }
        let cells = first.iter().flatten().enumerate();
        let columns: Vec<_> = cells.filter(|(_, cell)| is_geometry(cell)).map(|(column, _)| column).collect();
        let by_name = above.iter().enumerate().rev().find_map(|(at, row)| {
            let mut named = (0..row.len()).filter(|&column| is_heading(&row[column]));
            let column = named.clone().find(|column| columns.contains(column));
            let is_empty_below =
                |&column: &usize| first.as_ref().is_none_or(|row| row.get(column).is_some_and(is_null));
            Some((Some(at), column.or_else(|| named.find(is_empty_below))?))
        });
        // Rows that lack their geometry may stand between the header and the first that has one.
        let (header, column) = by_name.or_else(|| {
            let column = *columns.first()?;
            let is_header = |row: &StringRecord| !is_blank(row) && !row.get(column).is_none_or(is_null);
            Some((above.iter().rposition(is_header), column))
        })?;
        if header.is_none() && !above.iter().all(is_blank) {
            return None;
        }
        let cell = first.as_ref().and_then(|row| row.get(column)).unwrap_or_default();
        let headings = header.map(|at| above[at].clone()).unwrap_or_default();
        let is_whole = cell.matches('(').count() == cell.matches(')').count()
            && (header.is_none() || first.as_ref().is_none_or(|row| row.len() <= headings.len()));
        let titles = above[..header.unwrap_or(0)].iter().filter(|row| !is_blank(row)).count();
        let skipped = header.map_or(0, |at| at + 1);
        Some(Self { text, delimiter, headings, skipped, titles, column, has_rival: columns.len() > 1, is_whole })
    }

    pub fn read<S: InputScalar>(&self, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
        if self.titles > 0 {
            builder.note(format!("passed over {} above the header", counted(self.titles, "line")));
        }
        if self.has_rival {
            builder.note(format!("took the geometry from the column {}", quote(&self.heading(self.column))));
        }
        for (row, start) in rows(self.text, self.delimiter).skip(self.skipped).filter(|(row, _)| !is_blank(row)) {
            let cell = self.geometry(&row).map_err(|error| error.at(start))?;
            builder.begin_feature(None, start);
            builder.describe(self.properties(&row));
            let read = match cell {
                _ if is_null(cell) => {
                    builder.leave_out("empty geometry cell");
                    continue;
                }
                _ if wkb::hex::recognises(cell) => wkb::hex::read_one(cell, builder),
                _ => wkt::read::read_one(cell, builder),
            };
            read.map_err(|error| error.moved_to(start))?;
        }
        Ok(())
    }

    fn geometry<'r>(&self, row: &'r StringRecord) -> Result<&'r str> {
        let is_too_long =
            !self.headings.is_empty() && row.iter().skip(self.headings.len()).any(|cell| !cell.is_empty());
        // A quote that is never closed swallows the rows below it.
        let runs_on = |cell: &str| {
            cell.contains(['\n', '\r'])
                && cell
                    .split(['\n', '\r'])
                    .skip(1)
                    .any(|line| line.split([char::from(self.delimiter), '"']).any(is_geometry))
        };
        if is_too_long {
            Err(InputError::syntax("the row has more cells than the header; put a cell with a comma in quotes"))
        } else if row.iter().enumerate().any(|(column, cell)| column != self.column && runs_on(cell)) {
            Err(InputError::syntax("a quoted cell runs on into the next row; is its closing quote missing?"))
        } else {
            Ok(row.get(self.column).unwrap_or_default())
        }
    }

    fn heading(&self, column: usize) -> String {
        let heading = self.headings.get(column).filter(|heading| !heading.is_empty());
        heading.map_or_else(|| format!("field_{}", column + 1), Into::into)
    }

    /// Every cell stays text: nothing says whether `007` is a number.
    fn properties(&self, row: &StringRecord) -> String {
        let is_named = |column| self.headings.get(column).is_some_and(|heading| !heading.is_empty());
        let cells =
            row.iter().enumerate().filter(|&(at, cell)| at != self.column && (is_named(at) || !cell.is_empty()));
        JsonWriter::text(|json| {
            json.object(|json| cells.for_each(|(at, cell)| json.any_key(&self.heading(at)).string(cell)))
        })
    }
}
