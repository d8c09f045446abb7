//! Tables of wires, as spreadsheets save them.

use csv::StringRecord;

use super::columns::{ColumnRole, Columns, listed};
use super::wire::{Wire, count, is_digits, items, lines, radius};
use crate::error::{InputError, Result};
use crate::text::{DELIMITERS, counted, quote, rows};

/// What a table's first row says.
pub struct TableHeader<'a> {
    /// The text from the header on.
    table: &'a str,
    delimiter: u8,
    width: usize,
    columns: Vec<(ColumnRole, usize)>,
    pub notes: Vec<String>,
}

impl<'a> TableHeader<'a> {
    /// The last line that names a size, above the first that holds a number of its own.
    pub fn find(text: &'a str, named: &Columns) -> Result<Option<Self>> {
        let mut found = None;
        for (titles, line) in lines(text).enumerate() {
            let splits = DELIMITERS.map(|delimiter| (delimiter, cells(line, delimiter)));
            let Some((delimiter, cells)) = splits.into_iter().rev().max_by_key(|(_, cells)| cells.len()) else { break };
            if cells.iter().any(|cell| items(cell).next().is_some_and(|_| items(cell).all(is_numeric))) {
                break;
            } else if named.is_header(&cells) {
                found = Some((&text[line.as_ptr().addr() - text.as_ptr().addr()..], delimiter, titles));
            }
        }
        found.map(|(table, delimiter, titles)| Self::new(table, delimiter, titles, named)).transpose()
    }

    fn new(table: &'a str, delimiter: u8, titles: usize, named: &Columns) -> Result<Self> {
        let (header, _) = rows(table, delimiter).next().unwrap_or_default();
        let headings: Vec<_> = header.iter().collect();
        let columns = named.assign(&headings).map_err(|error| error.at(table))?;
        let used = columns.iter().map(|&(role, at)| format!("{} as the {}", quote(headings[at]), role.name()));
        let mut note = format!("used {}", used.collect::<Vec<_>>().join(", "));
        let is_unused = |&at: &usize| !headings[at].is_empty() && columns.iter().all(|&(_, used)| used != at);
        let unused = listed(&headings, (0..headings.len()).filter(is_unused));
        if !unused.is_empty() {
            note.extend(["; passed over ", &unused]);
        }
        let title = (titles > 0).then(|| format!("passed over {} above the header", counted(titles, "line")));
        Ok(Self { table, delimiter, width: headings.len(), columns, notes: title.into_iter().chain([note]).collect() })
    }

    /// Passes each row's wire and count to `add`.
    pub fn read_rows(&self, mut add: impl FnMut(Wire, usize) -> Result<()>) -> Result<()> {
        for (row, text) in rows(self.table, self.delimiter).skip(1) {
            let is_comment = text.starts_with('#') && row.iter().skip(1).all(str::is_empty);
            if !is_comment && row.iter().any(|cell| items(cell).next().is_some()) {
                self.wire(&row).and_then(|(wire, count)| add(wire, count)).map_err(|error| error.at(text))?;
            }
        }
        Ok(())
    }

    fn wire(&self, row: &StringRecord) -> Result<(Wire, usize)> {
        if row.iter().skip(self.width).any(|cell| !cell.is_empty()) {
            return Err(InputError::syntax(
                "the row has more cells than the header; put a cell with a comma in quotes",
            ));
        }
        // A quote that is never closed swallows the rows below it.
        if row.iter().any(|cell| cell.contains(['\n', '\r']) && cell.as_bytes().contains(&self.delimiter)) {
            return Err(InputError::syntax("a quoted cell runs on into the next row; is its closing quote missing?"));
        }
        let first = row.get(0).unwrap_or("").trim_end_matches(':').to_lowercase();
        if ["total", "totals", "subtotal", "grand total", "sum"].contains(&first.as_str()) {
            return Err(InputError::syntax("this looks like a row of totals; remove it, or rename the wire"));
        }
        let cell = |column| {
            let &(_, index) = self.columns.iter().find(|&&(role, _)| role == column)?;
            row.get(index).map(str::trim).filter(|cell| !cell.is_empty())
        };
        let radius = match (cell(ColumnRole::Radius), cell(ColumnRole::Diameter)) {
            (Some(size), _) => self.size(size)?,
            // The least f64 has no half, and a wire must not shrink.
            (_, Some(size)) => self.size(size).map(|size| size - (size / 2.0).min(size - size / 2.0))?,
            (None, None) => return Err(InputError::syntax("the row has no radius or diameter")),
        };
        Ok((
            Wire { name: cell(ColumnRole::Name).map(Into::into), radius },
            cell(ColumnRole::Count).map_or(Ok(1), count)?,
        ))
    }

    /// With a decimal comma too, unless that may as well set off thousands.
    fn size(&self, cell: &str) -> Result<f64> {
        let Some((whole, places)) = cell.split_once(',').filter(|_| !cell.contains('.')) else { return radius(cell) };
        let is_european = self.delimiter == b';' && self.width > 1;
        if !is_european && whole != "0" && places.len() == 3 && is_digits(places) {
            return Err(InputError::syntax(format!(
                "the comma in {} is ambiguous: write a point, or none",
                quote(cell)
            )));
        }
        radius(&format!("{whole}.{places}"))
    }
}

fn is_numeric(item: &str) -> bool {
    item.trim_start_matches(['+', '-', '.']).starts_with(|c: char| c.is_ascii_digit())
        && item.chars().all(|c| c.is_ascii_digit() || "+-./eExX".contains(c))
}

/// The cells of one line, near enough to tell a header. Setting up a real reader takes far longer than a line.
fn cells(line: &str, delimiter: u8) -> Vec<&str> {
    let mut is_quoted = false;
    let ends_cell = |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && c == char::from(delimiter)
    };
    line.split(ends_cell).map(|cell| cell.trim().trim_matches('"').trim()).collect()
}
