//! The rows of a table, as spreadsheets save it.

use csv::{ReaderBuilder, StringRecord};

/// The first is also that of a table with a single column, where a comma can only be a decimal one.
pub const DELIMITERS: [u8; 4] = *b";\t,|";

/// Each row, with the text from its start on. Reading from memory, with rows of any length, cannot fail.
pub fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = (StringRecord, &str)> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).trim(csv::Trim::All);
    builder.from_reader(text.as_bytes()).into_records().flatten().map(move |row| {
        let start = row.position().map_or(0, |position| position.byte() as usize);
        (row, text.get(start..).unwrap_or(text).trim_start_matches(['\r', '\n']))
    })
}
