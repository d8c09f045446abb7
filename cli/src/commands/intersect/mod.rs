//! `bezout intersect`.

mod inputs;
mod meshes;
mod progress;
mod report;
mod reported;
mod search;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use bezout_formats::InputScalar;
use bezout_formats::internal::content::{Content, Wanted};
use bezout_formats::internal::scalar::ScalarTask;
use bezout_oracle::NumberForms;
use clap::Args;

use super::files;
use super::numbers::{self, NumberOptions};
use crate::failure::Failure;
use crate::input::InputContent;
use crate::output::Output;
use inputs::InputFiles;
use meshes::MeshRun;
use progress::Progress;
use report::ReportFormat;

/// Find where the edges or faces in one file meet, or where those of two files do
///
/// A file holds WKT, WKB, GeoJSON, a Shapefile, CSV, SVG, DXF or JSON Lines of shapes; its content
/// says which. The joint between two consecutive edges of a line or ring is not a hit.
///
/// Or it holds a mesh in STL, OBJ, PLY or OFF. Two of its faces are a pair if they share more than a
/// vertex of both or an edge of both.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  bezout intersect rivers.wkt borders.geojson
  bezout intersect parcels.wkt --output picture.svg
  bezout intersect part.stl --output cuts.obj")]
pub struct IntersectArguments {
    /// A file of shapes or a mesh, or - for standard input
    a: PathBuf,

    /// A second file. Then only hits between A and B count
    b: Option<PathBuf>,

    /// What to write [default: what the extension of --output says, or else table]
    #[arg(short, long, value_enum, ignore_case = true)]
    format: Option<ReportFormat>,

    /// Write only the totals, as one line of JSON
    #[arg(long, conflicts_with = "format")]
    summary: bool,

    /// Write to FILE, which appears only once it is whole
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The most hits or pairs that the table lists
    #[arg(long, value_name = "N", default_value_t = 20)]
    rows: usize,

    #[command(flatten)]
    numbers: NumberOptions,

    /// Take the files' decimals as written, so that 0.1 is one tenth and not the nearest f64
    #[arg(long)]
    exact_decimals: bool,

    #[command(flatten)]
    join: files::JoinOption,
}

impl IntersectArguments {
    pub fn run(mut self) -> Result<ExitCode, Failure> {
        let scalar = self.numbers.scalar()?;
        if self.format.is_none() && !self.summary {
            self.format = files::format_of(self.output.as_deref(), ReportFormat::of_extension)?;
        }
        self.check()?;
        let mut output = Output::open(self.output.as_deref())?;
        let progress =
            Progress::start((self.format().streams() || self.format() == ReportFormat::Obj) && output.is_terminal());
        let wanted = |path| if meshes::format_named_by(path).is_some() { Wanted::Mesh } else { Wanted::Shapes };
        let sources = self.inputs().map(|path| InputContent::read(path, wanted(path)));
        let sources = sources.collect::<Result<Vec<_>, _>>()?;
        if sources.iter().any(|source| matches!(source.content, Content::Mesh(_))) {
            if self.exact_decimals || self.join.is_given() {
                return Err(Failure::Usage("--exact-decimals and --join are not for meshes".into()));
            }
            let (format, forms) = (self.format(), self.numbers.forms());
            let run = MeshRun { format, rows: self.rows, forms, output: &mut output, progress: &progress };
            run.run(sources, &self.inputs().collect::<Vec<_>>())?;
        } else if self.format() == ReportFormat::Obj {
            return Err(Failure::Usage("OBJ is written only for meshes".into()));
        } else {
            let run = IntersectTask { arguments: &self, sources: &sources, output: &mut output, progress: &progress };
            scalar.run(run).ok_or_else(numbers::not_built)??;
        }
        output.finish()?;
        Ok(ExitCode::SUCCESS)
    }

    fn inputs(&self) -> impl Iterator<Item = &Path> {
        [Some(self.a.as_path()), self.b.as_deref()].into_iter().flatten()
    }

    fn format(&self) -> ReportFormat {
        let summary = self.summary.then_some(ReportFormat::Summary);
        summary.or(self.format).unwrap_or(ReportFormat::Table)
    }

    fn check(&self) -> Result<(), Failure> {
        files::check(self.inputs(), self.output.as_deref())?;
        if self.numbers.forms() != NumberForms::default() && !self.format().streams() {
            return Err(Failure::Usage("--exact and --digits need --format jsonl or --format geojson".into()));
        }
        Ok(())
    }
}

struct IntersectTask<'a> {
    arguments: &'a IntersectArguments,
    sources: &'a [InputContent],
    output: &'a mut Output,
    progress: &'a Progress,
}

impl ScalarTask for IntersectTask<'_> {
    type Output = Result<(), Failure>;

    fn run<S: InputScalar>(&mut self) -> Self::Output {
        let IntersectArguments { exact_decimals, rows, ref numbers, .. } = *self.arguments;
        let inputs = InputFiles::<S>::read(
            self.sources,
            &self.arguments.join.applied_to(numbers::read_options(exact_decimals)),
        )?;
        self.progress.suspend(|| inputs.note_what_is_left_out());

        let mut report = self.arguments.format().report(&inputs, rows, numbers.forms());
        let detail = report.detail();
        let totals = search::run(&inputs, detail, self.progress, &mut |found| report.add(found, self.output))?;
        self.progress.clear();
        report.finish(&totals, self.output)
    }

    fn needs_wider_scalar(output: &Self::Output) -> bool {
        output.as_ref().is_err_and(Failure::needs_wider_scalar)
    }
}
