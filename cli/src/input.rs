//! Opening files and standard input.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use bezout_formats::internal::content::{Content, Wanted};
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

/// A whole file of shapes or wires, unpacked and decoded.
pub struct InputContent {
    /// What messages call it.
    pub name: String,
    /// What its reader takes.
    pub content: Content<'static>,
}

/// Whether `path` stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

impl Input {
    /// Opens the file at `path`, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let Self { name, reader, size } = Self::open_bytes(path)?;
        let reader = text::utf8_reader(reader).map_err(|error| unreadable(&name, &error))?;
        Ok(Self { name, reader, size })
    }

    fn open_bytes(path: &Path) -> Result<Self, Failure> {
        if is_standard_stream(path) {
            return Ok(Self { name: "standard input".into(), reader: Box::new(io::stdin()), size: 0 });
        }
        let name = path.display().to_string();
        let opened = File::open(path).and_then(|file| match file.metadata()? {
            found if found.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            found => Ok((file, found.len())),
        });
        let (file, size) = opened.map_err(|error| unreadable(&name, &error))?;
        Ok(Self { name, reader: Box::new(file), size })
    }

    /// Reads all of it. What is too large or not text is refused as soon as that shows.
    pub fn into_text(self) -> Result<InputText, Failure> {
        let loaded = text::load(self.reader, self.size).map_err(|error| Failure::reading(&self.name, &error))?;
        let text = loaded.map_err(|error| Failure::input(&self.name, error))?;
        Ok(InputText { name: self.name, text })
    }
}

impl InputContent {
    /// Reads the file at `path`, or standard input for `-`. A Shapefile brings the files beside it.
    pub fn read(path: &Path, wanted: Wanted) -> Result<Self, Failure> {
        let Input { name, mut reader, size } = Input::open_bytes(path)?;
        let loaded = Content::load(&mut reader, size, wanted).map_err(|error| Failure::reading(&name, &error))?;
        let mut content = loaded.map_err(|error| Failure::input(&name, error))?;
        if let (Content::Shapefile(_, sidecars), false) = (&mut content, is_standard_stream(path)) {
            sidecars.shx = sidecar(path, "shx")?;
            sidecars.dbf = sidecar(path, "dbf")?;
            sidecars.cpg = sidecar(path, "cpg")?;
            sidecars.prj = sidecar(path, "prj")?;
        }
        Ok(Self { name, content })
    }
}

/// The content of the file that has another `extension`, in either letter case, if there is one.
fn sidecar(path: &Path, extension: &str) -> Result<Option<Vec<u8>>, Failure> {
    let paths = [extension, &extension.to_uppercase()].map(|extension| path.with_extension(extension));
    let read = |path: &Path| fs::read(path).map_err(|error| Failure::reading(&path.display().to_string(), &error));
    paths.iter().find(|path| path.is_file()).map(|path| read(path)).transpose()
}

fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::Usage(format!("cannot read {name}: {error}"))
}
