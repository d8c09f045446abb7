//! `bezout check`.

mod pictures;
mod program;
mod query_file;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use bezout_formats::internal::text::counted;
use bezout_oracle::{Campaign, RecordedAnswers, Tolerance};
use clap::Args;

use crate::failure::{Failure, note};
use crate::input::{Input, is_standard_stream};
use crate::output::Output;
use pictures::PictureFolder;
use program::Program;
use query_file::QueryFile;

/// Queries that are held in memory, and given to one run of the program.
const BATCH: usize = 4096;

/// Find the smallest queries that another implementation gets wrong
///
/// COMMAND gets queries as `bezout query` does, and writes one line for each. Only the keys that it
/// answers are judged, against rational arithmetic with no float filter. A crash, a hang or garbage
/// is a finding like any other. The exit status is 0 if all agree, 1 if not, and 2 for wrong usage.
#[derive(Debug, Args)]
#[command(after_help = "Example:
  bezout generate --kind segment-segment --count 10000 | bezout check --max-ulps 4 -- python3 mine.py")]
pub struct CheckArguments {
    /// A file of queries, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,

    /// The other implementation, with its arguments
    #[arg(last = true, required_unless_present = "answers")]
    command: Vec<OsString>,

    /// Judge this file of answers instead of running a command. Nothing is shrunk
    #[arg(long, value_name = "FILE", conflicts_with = "command")]
    answers: Option<PathBuf>,

    /// Accept a number that is at most N floats from the nearest one
    #[arg(long, value_name = "N", default_value_t = 0)]
    max_ulps: u64,

    /// Also accept a number that is off by at most this much
    #[arg(long, value_name = "DISTANCE", default_value = "0", value_parser = not_negative)]
    tolerance: f64,

    /// Call it a hang when the command writes no line for this long
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = timeout)]
    timeout: Duration,

    /// Stop shrinking an example after this long, restarts aside; 0 shrinks nothing
    #[arg(long, value_name = "SECONDS", default_value = "8", value_parser = seconds)]
    shrink_time: Duration,

    /// Also write the findings as JSON. With -, that is all that is printed
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,

    /// Draw each example that lies in the plane, as KIND.svg in this folder
    #[arg(long, value_name = "FOLDER")]
    pictures: Option<PathBuf>,
}

fn not_negative(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&value| value >= 0.0).ok_or("expected a number that is not negative")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    // A year is as good as for ever, and can be added to any instant.
    Ok(Duration::from_secs_f64(not_negative(text)?.min(365.0 * 86_400.0)))
}

fn timeout(text: &str) -> Result<Duration, &'static str> {
    seconds(text).ok().filter(|time| !time.is_zero()).ok_or("expected a positive number")
}

/// Where the answers come from.
enum AnswerSource {
    Program(Program),
    File { name: String, answers: RecordedAnswers },
}

impl CheckArguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        let mut source = self.source()?;
        let mut queries = QueryFile::new(Input::open(&self.file)?);
        let json = self.report.as_deref().map(|path| Output::open(Some(path))).transpose()?;
        let folder = self.pictures.as_deref().map(PictureFolder::create).transpose()?;

        let mut campaign = Campaign::new(Tolerance::EXACT.with_ulps(self.max_ulps).with_distance(self.tolerance));
        while let Some(batch) = queries.next_batch(BATCH)? {
            match &mut source {
                AnswerSource::Program(program) => campaign.check(program, &batch)?,
                AnswerSource::File { answers, .. } => {
                    let Ok(()) = campaign.check(answers, &batch);
                }
            }
        }
        if campaign.counts().total() == 0 {
            return Err(Failure::Usage(format!("{} holds no queries", queries.name())));
        }
        match &mut source {
            AnswerSource::Program(program) => campaign.shrink(program, self.shrink_time)?,
            AnswerSource::File { name, answers } => {
                if let unused @ 1.. = answers.unused() {
                    note(format_args!("{name} has {} that no query asked for", counted(unused, "line")));
                }
            }
        }

        if let Some(folder) = folder {
            campaign.flaws().try_for_each(|group| folder.draw(group.simplest()))?;
        }
        let text = (!self.report.as_deref().is_some_and(is_standard_stream)).then(|| Output::open(None)).transpose()?;
        for (output, write) in [(json, Campaign::to_json as fn(&Campaign) -> String), (text, Campaign::to_string)] {
            let Some(mut output) = output else { continue };
            match output.write((write(&campaign) + "\n").as_bytes()).and_then(|()| output.finish()) {
                // The verdict stands, however little of the report is read.
                Ok(()) | Err(Failure::ClosedPipe) => {}
                Err(failure) => return Err(failure),
            }
        }
        Ok(if campaign.passes() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }

    fn source(&self) -> Result<AnswerSource, Failure> {
        let Some(path) = &self.answers else {
            return Ok(AnswerSource::Program(Program::new(self.command.clone(), self.timeout)));
        };
        if is_standard_stream(path) && is_standard_stream(&self.file) {
            return Err(Failure::Usage("the queries and the answers cannot both be standard input".into()));
        }
        let file = Input::open(path)?.into_text()?;
        Ok(AnswerSource::File { answers: RecordedAnswers::new(&file.name, &file.text), name: file.name })
    }
}
