//! WKB in hexadecimal, as databases print it.

use super::header::WkbHeader;
use super::read::{WHOLE, geometry};
use crate::binary::ByteReader;
use crate::builder::DrawingBuilder;
use crate::error::{InputError, Result};
use crate::scalar::InputScalar;
use crate::text::quote;

/// Without the prefix of PostgreSQL's `bytea`, or of MySQL and SQL Server.
fn digits_of(word: &str) -> &str {
    ["\\\\x", "\\x", "0x", "0X"].iter().find_map(|prefix| word.strip_prefix(prefix)).unwrap_or(word)
}

/// Whether `text` starts with the header of a geometry.
pub fn recognises(text: &str) -> bool {
    // Enough for the longest header, which has an SRID, and for the shortest geometry.
    const DIGITS: usize = 18;
    let mut head = Vec::new();
    digits_of(text.trim_start()).get(..DIGITS).is_some_and(|digits| decode(digits, &mut head).is_ok())
        && WkbHeader::read(&mut ByteReader::new(&head, WHOLE)).is_ok()
}

fn decode(digits: &str, bytes: &mut Vec<u8>) -> Result<()> {
    let mut high = None;
    for (at, c) in digits.char_indices() {
        let Some(digit) = c.to_digit(16) else {
            let rest = &digits[at..];
            return Err(InputError::syntax(format!("expected a hexadecimal digit, found {}", quote(rest))).at(rest));
        };
        match high.take() {
            None => high = Some(digit),
            Some(high) => bytes.push((high << 4 | digit) as u8),
        }
    }
    match high {
        None => Ok(()),
        Some(_) => Err(InputError::syntax("the WKB is truncated: it has an odd number of digits").at(digits)),
    }
}

/// Reads geometries, each of which starts a word and may run over several lines. Each is a feature.
pub fn read<S: InputScalar>(text: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let words: Vec<_> = text.split_whitespace().collect();
    // In wrapped text, a line may look like a header by chance, and so may a part of a collection.
    let is_wrapped = !words.iter().all(|word| recognises(word));
    for words in words.chunks(if is_wrapped { words.len() } else { 1 }) {
        let (mut bytes, mut starts) = (Vec::new(), Vec::new());
        for word in words {
            starts.push(bytes.len());
            decode(digits_of(word), &mut bytes)?;
        }
        let mut rest = ByteReader::new(&bytes, WHOLE);
        while !rest.rest().is_empty() {
            let word = words[starts.partition_point(|&start| start <= rest.offset()) - 1];
            builder.begin_feature(None, word);
            geometry(&mut rest, builder).map_err(|error| error.at(word))?;
        }
    }
    Ok(())
}

/// Adds the one geometry in `word` to the feature that was begun last.
pub fn read_one<S: InputScalar>(word: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let mut bytes = Vec::new();
    decode(digits_of(word), &mut bytes)?;
    let mut rest = ByteReader::new(&bytes, WHOLE);
    geometry(&mut rest, builder)?;
    if rest.rest().is_empty() { Ok(()) } else { Err(rest.error("there is more after the geometry")) }
}
