//! Opening files and standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::failure::Failure;
use crate::fault::Fault;
use crate::text::{self, BOM};
use crate::{limits, read};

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
pub struct Source {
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
    pub fn into_source(mut self) -> Result<Source, Failure> {
        const STEP: u64 = 1 << 20;
        let mut bytes = Vec::new();
        loop {
            let start = bytes.len();
            if self.size.max(start as u64) > limits::FILE_BYTES {
                let limit = limits::FILE_BYTES >> 30;
                let fault = Fault::limit(format!("the file is larger than the limit of {limit} GiB"));
                return Err(Failure::input(&self.name, &bytes, fault));
            }
            let read = self.reader.by_ref().take(STEP).read_to_end(&mut bytes);
            let length = read.map_err(|error| Failure::reading(&self.name, &error))?;
            if let Some(zero) = memchr::memchr(0, &bytes[start..]).filter(|_| !read::is_binary(&bytes)) {
                let fault = Fault::syntax("a zero byte: this is not text in UTF-8 or UTF-16");
                return Err(Failure::input(&self.name, &bytes, fault.at(&bytes[start + zero..])));
            }
            if (length as u64) < STEP {
                break;
            }
        }
        let utf8 =
            if read::is_binary(&bytes) { Err(bytes) } else { String::from_utf8(bytes).map_err(|e| e.into_bytes()) };
        let mut text =
            utf8.or_else(|bytes| read::decode(&bytes).map_err(|fault| Failure::input(&self.name, &bytes, fault)))?;
        if text.starts_with(BOM) {
            text.remove(0);
        }
        Ok(Source { name: self.name, text })
    }
}
