//! Tables of wires, as spreadsheets save them.

use csv::{ReaderBuilder, StringRecord};

use super::wire::{Wire, count, is_digits, items, lines, radius};
use crate::error::{InputError, Result};
use crate::text::quote;

/// The first is also that of a table with a single column, where a comma can only be a decimal one.
const DELIMITERS: [u8; 4] = *b";\t,|";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Radius,
    Diameter,
    Count,
    Name,
}

impl Column {
    /// By any word of its heading, so that `Outer diameter (mm)` is known.
    fn of(heading: &str) -> Option<Self> {
        let heading = heading.to_lowercase();
        let has = |names: &[&str]| heading.split(|c: char| !c.is_alphabetic()).any(|word| names.contains(&word));
        let is = |names: &[&str]| names.contains(&heading.trim());
        Some(match () {
            () if has(&["radius", "radii"]) || is(&["r"]) => Self::Radius,
            () if has(&["diameter", "diameters", "dia", "od"]) || is(&["d"]) => Self::Diameter,
            () if has(&["count", "quantity", "qty"]) || is(&["n"]) => Self::Count,
            () if has(&["name", "label"]) || is(&["wire", "id"]) => Self::Name,
            () => return None,
        })
    }
}

/// What a table's first row says.
pub struct TableHeader<'a> {
    /// The text from the header on.
    table: &'a str,
    delimiter: u8,
    columns: Vec<Option<Column>>,
    pub title_lines: usize,
}

impl<'a> TableHeader<'a> {
    /// The last line that names a size, above the first that holds a number of its own.
    pub fn find(text: &'a str) -> Result<Option<Self>> {
        let mut found = None;
        for (title_lines, line) in lines(text).enumerate() {
            let splits = DELIMITERS.map(|delimiter| (delimiter, rows(line, delimiter).next().unwrap_or_default()));
            let Some((delimiter, cells)) = splits.into_iter().rev().max_by_key(|(_, cells)| cells.len()) else { break };
            if cells.iter().any(|cell| items(cell).next().is_some_and(|_| items(cell).all(is_numeric))) {
                break;
            }
            let columns: Vec<_> = cells.iter().map(Column::of).collect();
            if columns.iter().any(|column| matches!(column, Some(Column::Radius | Column::Diameter))) {
                let table = &text[line.as_ptr().addr() - text.as_ptr().addr()..];
                found = Some(Self { table, delimiter, columns, title_lines });
            }
        }
        found.map(Self::unambiguous).transpose()
    }

    fn unambiguous(self) -> Result<Self> {
        let several = |kinds: &[Column]| self.columns.iter().flatten().filter(|it| kinds.contains(it)).count() > 1;
        if several(&[Column::Radius, Column::Diameter]) || several(&[Column::Count]) {
            let message = "the header names more than one size or count: keep one, and rename the others";
            return Err(InputError::syntax(message).at(self.table));
        }
        Ok(self)
    }

    /// Passes each row's wire and count to `add`.
    pub fn read_rows(&self, mut add: impl FnMut(Wire, usize) -> Result<()>) -> Result<()> {
        for row in rows(self.table, self.delimiter).skip(1) {
            let start = row.position().map_or(0, |position| position.byte() as usize);
            let text = self.table.get(start..).unwrap_or(self.table).trim_start_matches(['\r', '\n']);
            let is_comment = text.starts_with('#') && row.iter().skip(1).all(str::is_empty);
            if !is_comment && row.iter().any(|cell| items(cell).next().is_some()) {
                self.wire(&row).and_then(|(wire, count)| add(wire, count)).map_err(|error| error.at(text))?;
            }
        }
        Ok(())
    }

    fn wire(&self, row: &StringRecord) -> Result<(Wire, usize)> {
        if row.iter().skip(self.columns.len()).any(|cell| !cell.is_empty()) {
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
            let index = self.columns.iter().position(|&found| found == Some(column))?;
            row.get(index).map(str::trim).filter(|cell| !cell.is_empty())
        };
        let radius = match (cell(Column::Radius), cell(Column::Diameter)) {
            (Some(size), _) => self.size(size)?,
            // The least f64 has no half, and a wire must not shrink.
            (_, Some(size)) => self.size(size).map(|size| size - (size / 2.0).min(size - size / 2.0))?,
            (None, None) => return Err(InputError::syntax("the row has no radius or diameter")),
        };
        Ok((Wire { name: cell(Column::Name).map(Into::into), radius }, cell(Column::Count).map_or(Ok(1), count)?))
    }

    /// With a decimal comma too, unless that may as well set off thousands.
    fn size(&self, cell: &str) -> Result<f64> {
        let Some((whole, places)) = cell.split_once(',').filter(|_| !cell.contains('.')) else { return radius(cell) };
        let is_european = self.delimiter == b';' && self.columns.len() > 1;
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

/// Reading text that is in memory, with rows of any length, cannot fail.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = StringRecord> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).trim(csv::Trim::All);
    builder.from_reader(text.as_bytes()).into_records().flatten()
}
