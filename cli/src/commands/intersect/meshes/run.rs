//! From the files' content to the report.

use std::path::Path;

use bezout::mesh::FacePair;
use bezout_formats::internal::content::Content;
use bezout_formats::mesh::MeshFormat;
use bezout_oracle::NumberForms;

use super::inputs::MeshInput;
use super::obj::PairObj;
use super::records::PairRecords;
use super::table::PairTable;
use super::totals::PairCounts;
use crate::commands::intersect::progress::Progress;
use crate::commands::intersect::report::ReportFormat;
use crate::failure::{Failure, note};
use crate::input::InputContent;
use crate::output::Output;

/// The format of meshes that a file's name says it has.
pub fn format_named_by(path: &Path) -> Option<MeshFormat> {
    let is_packed = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"));
    let path = if is_packed { Path::new(path.file_stem()?) } else { path };
    MeshFormat::of_extension(path.extension()?.to_str()?)
}

pub struct MeshRun<'a> {
    pub format: ReportFormat,
    pub rows: usize,
    pub forms: NumberForms,
    pub output: &'a mut Output,
    pub progress: &'a Progress,
}

impl MeshRun<'_> {
    pub fn run(mut self, sources: Vec<InputContent>, paths: &[&Path]) -> Result<(), Failure> {
        if matches!(self.format, ReportFormat::Geojson | ReportFormat::Svg) {
            return Err(Failure::Usage("meshes are reported as table, jsonl, obj or summary".into()));
        }
        let mut inputs = Vec::new();
        for (InputContent { name, content }, path) in sources.into_iter().zip(paths) {
            let Content::Mesh(bytes) = content else {
                return Err(Failure::Usage(format!("{name} is not a mesh, and a mesh goes only with another")));
            };
            inputs.push(MeshInput::read(name, bytes, format_named_by(path))?);
        }
        self.progress.suspend(|| inputs.iter().for_each(MeshInput::tell_notes));
        self.report(&inputs)
    }

    fn report(&mut self, inputs: &[MeshInput]) -> Result<(), Failure> {
        match self.format {
            ReportFormat::Summary => {
                let counts = self.search(inputs, &mut |_, _| ())?;
                self.output.write((counts.as_json(inputs) + "\n").as_bytes())
            }
            ReportFormat::Jsonl => {
                let records = PairRecords::new(inputs, self.forms);
                self.search(inputs, &mut |pair, out| records.write(inputs, pair, out)).map(drop)
            }
            ReportFormat::Obj => {
                let mut obj = PairObj::new(inputs);
                let counts = self.search(inputs, &mut |pair, out| obj.write(inputs, pair, out))?;
                counts.in_words(inputs).iter().for_each(note);
                obj.finish(inputs, self.output)
            }
            _ => {
                let mut table = PairTable::new(self.rows);
                let counts = self.search(inputs, &mut |pair, _| table.add(pair))?;
                self.output.write(table.finish(inputs, &counts).as_bytes())
            }
        }
    }

    /// Gives each pair to `visit`, and writes what that appends.
    fn search(
        &mut self,
        inputs: &[MeshInput],
        visit: &mut dyn FnMut(FacePair, &mut Vec<u8>),
    ) -> Result<PairCounts, Failure> {
        let mut pairs = match inputs {
            [a, b] => a.mesh.intersections(&b.mesh),
            _ => inputs[0].mesh.self_intersections(),
        };
        let (mut counts, mut text) = (PairCounts::default(), Vec::new());
        self.progress.begin_search();
        while let Some(batch) = pairs.next_batch() {
            for pair in batch {
                counts.add(pair);
                visit(pair, &mut text);
                self.output.write(&text)?;
                text.clear();
            }
            self.progress.advance(pairs.progress());
        }
        self.progress.clear();
        Ok(counts)
    }
}
