//! A listing on standard output, and a picture beside it.

use std::path::Path;
use std::process::ExitCode;

use bezout_formats::internal::text::counted;
use bezout_formats::svg::Canvas;
use unicode_width::UnicodeWidthStr;

use crate::failure::{Failure, note};
use crate::input::is_standard_stream;
use crate::output::Output;

/// Where the two go. It is opened before the work, so that a bad path is refused at once.
pub struct Listing {
    text: Option<Output>,
    picture: Option<Output>,
}

impl Listing {
    /// A picture on standard output takes the place of the text.
    pub fn open(picture: Option<&Path>) -> Result<Self, Failure> {
        let text = (!picture.is_some_and(is_standard_stream)).then(|| Output::open(None)).transpose()?;
        Ok(Self { text, picture: picture.map(|path| Output::open(Some(path))).transpose()? })
    }

    /// Makes and writes those that are wanted.
    pub fn finish(self, text: impl FnOnce() -> String, draw: impl FnOnce() -> Canvas) -> Result<ExitCode, Failure> {
        // The picture comes first, so that it is there even if the reader of the text stops early.
        if let Some(mut output) = self.picture {
            let canvas = draw();
            if canvas.undrawn() > 0 {
                note(format_args!("the picture lacks {} past the range of f64", counted(canvas.undrawn(), "item")));
            }
            output.write(canvas.finish().as_bytes())?;
            output.finish()?;
        }
        if let Some(mut output) = self.text {
            output.write(text().as_bytes())?;
            output.finish()?;
        }
        Ok(ExitCode::SUCCESS)
    }
}

/// The failure for arguments that the library refuses.
pub fn refused(error: bezout::Error) -> Failure {
    Failure::Usage(error.to_string())
}

/// Aligned columns under their `headings` and then an empty line, or nothing if there are no rows.
pub fn columns<const N: usize>(headings: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let mut all = vec![headings.map(String::from)];
    all.extend(rows);
    if all.len() == 1 { String::new() } else { aligned(all.as_flattened(), N) }
}

fn aligned(cells: &[String], columns: usize) -> String {
    let width = |column: usize| cells.chunks(columns).map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<_> = (0..columns).map(width).collect();
    let line = |row: &[String]| {
        let cells = row.iter().zip(&widths).map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.width()));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    cells.chunks(columns).map(line).collect::<String>() + "\n"
}
