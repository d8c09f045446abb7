//! Lists of radii, and whole files.

use bezout::fit::MOST_WIRES;

use super::columns::Columns;
use super::table::TableHeader;
use super::wire::{Wire, count, is_digits, items, lines, radius};
use crate::content::{ASSUMED_ENCODING, Content, Wanted};
use crate::error::{InputError, Result};
use crate::text::quote;

/// The wires that have been read so far.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Wires {
    /// In the order of the input.
    pub list: Vec<Wire>,
}

impl Wires {
    /// Adds the wires of a list or a table. Gives notes for the user: which columns were used, and what
    /// was assumed or passed over.
    pub fn read_file(&mut self, content: impl AsRef<[u8]>) -> Result<Vec<String>> {
        self.read_file_with(content, &Columns::default())
    }

    /// As [`read_file`](Self::read_file), for a table whose columns are named.
    pub fn read_file_with(&mut self, content: impl AsRef<[u8]>, columns: &Columns) -> Result<Vec<String>> {
        self.read_content(&Content::of(content.as_ref(), Wanted::Wires)?, columns)
    }

    #[doc(hidden)]
    pub fn read_content(&mut self, content: &Content<'_>, columns: &Columns) -> Result<Vec<String>> {
        let text = content.text().unwrap_or_default();
        let mut notes = self.read_text(text, columns).map_err(|error| error.located(text))?;
        notes.extend(matches!(content, Content::Windows1252(_)).then(|| ASSUMED_ENCODING.into()));
        Ok(notes)
    }

    fn read_text(&mut self, text: &str, columns: &Columns) -> Result<Vec<String>> {
        if let Some(header) = TableHeader::find(text, columns)? {
            return header.read_rows(|wire, count| self.add(wire, count)).map(|()| header.notes);
        } else if !columns.is_empty() {
            return Err(InputError::syntax("no line above the numbers is a header with the columns that were named"));
        }
        let lines: Vec<_> = lines(text).map(|line| line.split('#').next().unwrap_or(line)).collect();
        for line in &lines {
            if lines.len() > 1 && items(line).nth(1).is_some() {
                let message = "a list has one radius a line; a table needs a header that names its column \
                    radius or diameter, or --columns to name it, and so do decimal commas";
                return Err(InputError::syntax(message).at(*line));
            }
            self.read_list(line)?;
        }
        Ok(Vec::new())
    }

    /// Adds radii that stand between spaces, commas or semicolons. `7x1.5` is seven wires.
    pub fn read_list(&mut self, text: &str) -> Result<()> {
        for word in text.split(|c: char| c.is_whitespace() || c == ';') {
            let (_, size) = word.rsplit_once(TIMES).unwrap_or(("", word));
            if size.split_once(',').is_some_and(|(whole, places)| is_digits(whole) && is_digits(places)) {
                let message = format!("{} may be one radius or two: write a decimal point, or a space", quote(word));
                return Err(InputError::syntax(message).at(word));
            }
        }
        items(text).try_for_each(|item| {
            let (times, size) = item.split_once(TIMES).filter(|(times, _)| *times != "0").unwrap_or(("1", item));
            let added = radius(size).and_then(|radius| self.add(Wire { name: None, radius }, count(times)?));
            added.map_err(|error| error.at(item))
        })
    }

    fn add(&mut self, wire: Wire, count: usize) -> Result<()> {
        if count > MOST_WIRES - self.list.len() {
            return Err(InputError::limit(format!("there are more wires than the limit of {MOST_WIRES}")));
        }
        self.list.extend(std::iter::repeat_n(wire, count));
        Ok(())
    }
}

/// What may stand between a count and a radius.
const TIMES: [char; 4] = ['x', 'X', '*', '×'];
