//! The folder of `--pictures`.

use std::fs;
use std::path::{Path, PathBuf};

use bezout_oracle::Counterexample;

use crate::failure::{Failure, note};
use crate::output::Output;

/// Where the pictures go.
pub struct PictureFolder(PathBuf);

impl PictureFolder {
    pub fn create(path: &Path) -> Result<Self, Failure> {
        fs::create_dir_all(path)
            .map_err(|error| Failure::Usage(format!("cannot write {}: {error}", path.display())))?;
        Ok(Self(path.into()))
    }

    pub fn draw(&self, example: &Counterexample) -> Result<(), Failure> {
        let kind = example.flaw.kind;
        let Some(picture) = example.picture() else {
            note(format!("the example of \"{}\" has no shapes in the plane, and so no picture", kind.name()));
            return Ok(());
        };
        let mut output = Output::open(Some(&self.0.join(kind.slug()).with_extension("svg")))?;
        output.write(picture.as_bytes())?;
        output.finish()
    }
}
