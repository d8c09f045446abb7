//! Output that is whole or absent.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Seek, Write};
use std::path::{Path, PathBuf};

use crate::failure::Failure;
use crate::input::is_standard_stream;

/// Standard output, or a file that appears only on [`finish`](Self::finish).
pub struct Output {
    name: String,
    sink: Sink,
}

enum Sink {
    /// Standard output, a pipe or a device: nothing that could be replaced.
    Stream(BufWriter<Box<dyn Write + Send>>),
    /// The spool has no name, so a run that is killed leaves nothing behind.
    File { spool: BufWriter<File>, target: PathBuf },
}

impl Output {
    /// Prepares to write to `path`; to standard output if there is none, or it is `-`.
    pub fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let Some(path) = path.filter(|path| !is_standard_stream(path)) else {
            return Ok(Self { name: "standard output".into(), sink: Sink::stream(io::stdout()) });
        };
        let name = path.display().to_string();
        match Sink::at(path) {
            Ok(sink) => Ok(Self { name, sink }),
            Err(error) => Err(Failure::Usage(format!("cannot write {name}: {error}"))),
        }
    }

    /// Whether what is written may show on the user's terminal as it comes.
    pub fn is_terminal(&self) -> bool {
        matches!(self.sink, Sink::Stream(_)) && io::stdout().is_terminal()
    }

    /// Appends `bytes`.
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let written = match &mut self.sink {
            Sink::Stream(stream) => stream.write_all(bytes),
            Sink::File { spool, .. } => spool.write_all(bytes),
        };
        written.map_err(|error| Failure::writing(&self.name, &error))
    }

    /// Flushes the stream, or puts the whole file in place in one step.
    pub fn finish(self) -> Result<(), Failure> {
        let finished = match self.sink {
            Sink::Stream(mut stream) => stream.flush(),
            Sink::File { spool, target } => replace(&target, spool),
        };
        finished.map_err(|error| Failure::writing(&self.name, &error))
    }
}

impl Sink {
    fn stream(stream: impl Write + Send + 'static) -> Self {
        Self::Stream(BufWriter::with_capacity(1 << 16, Box::new(stream)))
    }

    fn at(path: &Path) -> io::Result<Self> {
        let target = match fs::metadata(path) {
            Ok(found) if !found.is_file() => return File::create(path).map(Self::stream),
            // A link keeps pointing at the file.
            Ok(_) => fs::canonicalize(path)?,
            Err(_) => std::path::absolute(path)?,
        };
        let spool = BufWriter::new(tempfile::tempfile_in(folder_of(&target))?);
        Ok(Self::File { spool, target })
    }
}

fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

fn replace(target: &Path, spool: BufWriter<File>) -> io::Result<()> {
    let mut spool = spool.into_inner()?;
    spool.rewind()?;
    // Made as any new file is, so that it gets the usual permissions and not a temporary file's.
    let mut whole = tempfile::Builder::new().make_in(folder_of(target), |path| File::create_new(path))?;
    io::copy(&mut spool, whole.as_file_mut())?;
    if let Ok(old) = fs::metadata(target) {
        whole.as_file().set_permissions(old.permissions())?;
    }
    whole.as_file().sync_all()?;
    whole.persist(target)?;
    Ok(())
}
