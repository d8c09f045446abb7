//! Opening files and standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use bezout_formats::internal::text;

use crate::failure::Failure;

/// A named stream of UTF-8, not yet checked.
pub struct Input {
    /// What messages call it.
    pub name: String,
    /// Its bytes.
    pub reader: Box<dyn Read>,
    /// Its size on disk, or 0 if that is unknown.
    size: u64,
}

/// The whole text of a file.
pub struct InputText {
    /// What messages call it.
    pub name: String,
    /// Its text, without a byte-order mark.
    pub text: String,
}

/// Whether `path` stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

impl Input {
    /// Opens the file at `path`, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let (name, size, reader) = if is_standard_stream(path) {
            ("standard input".into(), 0, text::utf8_reader(io::stdin()))
        } else {
            let size = path.metadata().map_or(0, |found| found.len());
            (path.display().to_string(), size, File::open(path).and_then(text::utf8_reader))
        };
        match reader {
            Ok(reader) => Ok(Self { name, reader, size }),
            Err(error) => Err(Failure::Usage(format!("cannot read {name}: {error}"))),
        }
    }

    /// Reads all of it. What is too large or not text is refused as soon as that shows.
    pub fn into_text(self) -> Result<InputText, Failure> {
        let loaded = text::load(self.reader, self.size).map_err(|error| Failure::reading(&self.name, &error))?;
        let text = loaded.map_err(|error| Failure::input(&self.name, error))?;
        Ok(InputText { name: self.name, text })
    }
}
