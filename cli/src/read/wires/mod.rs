//! Lists and tables of wires.
//!
//! ```
//! let mut wires = bezout_cli::read::wires::Wires::default();
//! wires.read_file("Name;Diameter (mm);Count\nearth;2,5;2\n")?;
//! assert_eq!((wires.list.len(), wires.list[1].radius), (2, 1.25));
//! # Ok::<(), bezout_cli::fault::Fault>(())
//! ```

mod table;

use std::rc::Rc;

use bezout::fit::MOST_WIRES;

use crate::fault::{Fault, Result};
use crate::number;
use crate::text::quote;
use table::Header;

/// A wire that is to be placed.
#[derive(Clone, Debug, PartialEq)]
pub struct Wire {
    /// What its file calls it.
    pub name: Option<Rc<str>>,
    /// Positive and finite.
    pub radius: f64,
}

/// The wires that have been read so far.
#[derive(Debug, Default)]
pub struct Wires {
    /// In the order of the input.
    pub list: Vec<Wire>,
}

impl Wires {
    /// Adds the wires of a list or a table, and gives the number of title lines that it passed over.
    /// A fault is placed within `text`.
    pub fn read_file(&mut self, text: &str) -> Result<usize> {
        if let Some(header) = Header::find(text)? {
            return header.read_rows(|wire, count| self.add(wire, count)).map(|()| header.title_lines);
        }
        let lines: Vec<_> = lines(text).map(|line| line.split('#').next().unwrap_or(line)).collect();
        for line in &lines {
            if lines.len() > 1 && items(line).nth(1).is_some() {
                let message = "a list has one radius a line; a table needs a header that names its column \
                    radius or diameter, and so do decimal commas";
                return Err(Fault::syntax(message).at(*line));
            }
            self.read_list(line)?;
        }
        Ok(0)
    }

    /// Adds radii that stand between spaces, commas or semicolons. `7x1.5` is seven wires.
    pub fn read_list(&mut self, text: &str) -> Result<()> {
        for word in text.split(|c: char| c.is_whitespace() || c == ';') {
            let (_, size) = word.rsplit_once(TIMES).unwrap_or(("", word));
            if size.split_once(',').is_some_and(|(whole, places)| is_digits(whole) && is_digits(places)) {
                let message = format!("{} may be one radius or two: write a decimal point, or a space", quote(word));
                return Err(Fault::syntax(message).at(word));
            }
        }
        items(text).try_for_each(|item| {
            let (times, size) = item.split_once(TIMES).filter(|(times, _)| *times != "0").unwrap_or(("1", item));
            let added = radius(size).and_then(|radius| self.add(Wire { name: None, radius }, count(times)?));
            added.map_err(|fault| fault.at(item))
        })
    }

    fn add(&mut self, wire: Wire, count: usize) -> Result<()> {
        if count > MOST_WIRES - self.list.len() {
            return Err(Fault::limit(format!("there are more wires than the limit of {MOST_WIRES}")));
        }
        self.list.extend(std::iter::repeat_n(wire, count));
        Ok(())
    }
}

/// What may stand between a count and a radius.
const TIMES: [char; 4] = ['x', 'X', '*', '×'];

/// Reads a decimal or a fraction as the nearest f64, which must be positive.
pub fn radius(text: &str) -> Result<f64> {
    match number::rounded(text)? {
        radius if radius > 0.0 => Ok(radius),
        _ => Err(Fault::invalid_shape(format!("the size {} is not positive as an f64", quote(text)))),
    }
}

fn count(text: &str) -> Result<usize> {
    // Spreadsheets write whole numbers as 3.0.
    let (whole, places) = text.split_once(['.', ',']).unwrap_or((text, ""));
    if is_digits(whole) && matches!(places, "" | "0" | "00") {
        Ok(whole.parse().unwrap_or(usize::MAX))
    } else {
        Err(Fault::syntax(format!("the count {} is not a whole number", quote(text))))
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The lines that are neither empty nor a comment.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).filter(|line| items(line).next().is_some_and(|first| !first.starts_with('#')))
}

fn items(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;\"\u{feff}\u{1a}".contains(c)).filter(|item| !item.is_empty())
}
