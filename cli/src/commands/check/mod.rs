//! `bezout check`.

mod judge;
mod picture;
mod program;
mod question;
mod recorded;
mod report;
mod shrink;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::Args;
use rayon::prelude::*;

use crate::failure::Failure;
use crate::input::{Input, is_standard_stream};
use crate::output::Output;
use judge::{Allowance, Flaw, Kind, Verdict};
use program::{Program, Reply};
use question::{Question, Questions};
use recorded::Recorded;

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
pub struct Arguments {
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

    /// Stop shrinking an example after this long; 0 shrinks nothing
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

/// A query that was answered wrongly.
struct Example {
    question: Question,
    reply: Reply,
    flaw: Flaw,
}

/// All the queries with one kind of flaw.
struct Finding {
    count: u64,
    /// The shortest of them.
    example: Example,
    /// A simpler query with that kind of flaw.
    shrunk: Option<Example>,
}

impl Finding {
    fn simplest(&self) -> &Example {
        self.shrunk.as_ref().unwrap_or(&self.example)
    }
}

/// What a campaign has found so far.
#[derive(Default)]
struct Tally {
    agreed: u64,
    /// Queries that the other implementation called unsupported.
    declined: u64,
    /// Queries left over when the program was given up on.
    unasked: u64,
    /// The largest error among the inexact numbers.
    worst_ulps: u64,
    findings: BTreeMap<Kind, Finding>,
}

impl Tally {
    fn add(&mut self, question: Question, reply: Reply, verdict: Verdict) {
        let flaw = match verdict {
            Verdict::Agrees => return self.agreed += 1,
            Verdict::Declined => return self.declined += 1,
            Verdict::Wrong(flaw) => flaw,
        };
        self.worst_ulps = self.worst_ulps.max(flaw.ulps);
        let (kind, example) = (flaw.kind, Example { question, reply, flaw });
        match self.findings.get_mut(&kind) {
            None => drop(self.findings.insert(kind, Finding { count: 1, example, shrunk: None })),
            Some(finding) => {
                finding.count += 1;
                if example.question.size() < finding.example.question.size() {
                    finding.example = example;
                }
            }
        }
    }

    fn wrong(&self) -> u64 {
        self.findings.values().map(|finding| finding.count).sum()
    }

    fn total(&self) -> u64 {
        self.agreed + self.declined + self.unasked + self.wrong()
    }

    /// A program that declines everything has shown nothing.
    fn passes(&self) -> bool {
        self.findings.is_empty() && self.agreed > 0
    }
}

/// Where the answers come from.
enum Source {
    Program(Program),
    File(Recorded),
}

impl Arguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        let allowance = Allowance { ulps: self.max_ulps, distance: self.tolerance };
        let mut source = match &self.answers {
            Some(answers) if is_standard_stream(answers) && is_standard_stream(&self.file) => {
                return Err(Failure::Usage("the queries and the answers cannot both be standard input".into()));
            }
            Some(answers) => Source::File(Recorded::read(Input::open(answers)?)?),
            None => Source::Program(Program::new(self.command.clone(), self.timeout)),
        };
        let mut questions = Questions::new(Input::open(&self.file)?);
        let json = self.report.as_deref().map(|path| Output::open(Some(path))).transpose()?;
        let folder = self.pictures.as_deref().map(picture::Folder::create).transpose()?;

        let mut tally = Tally::default();
        while let Some(batch) = questions.next_batch(BATCH)? {
            let replies = match &mut source {
                Source::Program(program) => program.ask(&batch)?,
                Source::File(recorded) => batch.iter().map(|question| recorded.take(question)).collect(),
            };
            tally.unasked += (batch.len() - replies.len()) as u64;
            let judged = batch.into_par_iter().zip(replies).map(|(question, reply)| {
                let verdict = judge::verdict(&question, &reply, allowance);
                (question, reply, verdict)
            });
            for (question, reply, verdict) in judged.collect::<Vec<_>>() {
                tally.add(question, reply, verdict);
            }
        }
        if tally.total() == 0 {
            return Err(Failure::Usage(format!("{} holds no queries", questions.name())));
        }
        match &mut source {
            Source::File(recorded) => recorded.note_leftovers(),
            Source::Program(program) => {
                for finding in tally.findings.values_mut() {
                    finding.shrunk = shrink::shrink(&finding.example, program, allowance, self.shrink_time)?;
                }
            }
        }

        if let Some(folder) = folder {
            tally.findings.values().try_for_each(|finding| folder.draw(finding.simplest()))?;
        }
        let text = (!self.report.as_deref().is_some_and(is_standard_stream)).then(|| Output::open(None)).transpose()?;
        for (output, write) in [(json, report::json as fn(&Tally) -> String), (text, report::text)] {
            let Some(mut output) = output else { continue };
            match output.write(write(&tally).as_bytes()).and_then(|()| output.finish()) {
                // The verdict stands, however little of the report is read.
                Ok(()) | Err(Failure::ClosedPipe) => {}
                Err(failure) => return Err(failure),
            }
        }
        Ok(if tally.passes() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }
}
