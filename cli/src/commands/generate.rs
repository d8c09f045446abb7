//! `bezout generate`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::str::FromStr;

use bezout::generate::{Digits, Family, Generator, Kind, Magnitude};
use bezout::parallel::tasks;
use bezout_oracle::internal::write_case;
use clap::Args;

use crate::failure::Failure;
use crate::output::Output;

/// Cases that are made at once, on all cores.
const BATCH: usize = 1024;

/// Print queries that are degenerate by construction, each with its exact answer
///
/// The same arguments give the same bytes on every machine. The answer is under "expect", and comes
/// from rational arithmetic with no float filter.
#[derive(Debug, Args)]
#[command(after_help = "Example:
  bezout generate --kind segment-circle --count 1000 --family tangent | bezout check -- ./my-program")]
pub struct GenerateArguments {
    /// Two shapes joined by -, or a predicate: segment-circle, ray-triangle, orient2d. Several take turns
    #[arg(long, required_unless_present = "list", value_delimiter = ',', value_parser = kind)]
    kind: Vec<Kind>,

    /// List every kind with its families
    #[arg(long, exclusive = true)]
    list: bool,

    /// How many queries, in all shards together
    #[arg(long, value_name = "N", default_value_t = 100)]
    count: u64,

    /// Each seed gives other queries
    #[arg(long, default_value_t = 0)]
    seed: u64,

    /// Print only share I of N. Shares 0 to N-1 make up the whole, and so do 1 to N
    #[arg(long, value_name = "I/N", default_value = "0/1")]
    shard: Shard,

    /// Only these of: random, crossing, tangent, parallel, t, v, overlap
    #[arg(long, value_delimiter = ',')]
    family: Vec<Family>,

    /// Only these of: short, long (exactly degenerate), rounded, nudged (nearly so)
    #[arg(long, value_delimiter = ',')]
    numbers: Vec<Digits>,

    /// Only these of: unit, far, tiny, huge, mixed
    #[arg(long, value_delimiter = ',')]
    magnitude: Vec<Magnitude>,

    /// Write to FILE instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

fn kind(name: &str) -> Result<Kind, String> {
    name.parse().map_err(|error| format!("{error}; `bezout generate --list` names them all"))
}

/// The queries whose number leaves the remainder `first` on division by `step`.
#[derive(Clone, Copy, Debug)]
struct Shard {
    first: u64,
    step: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('/').and_then(|(share, of)| share.parse::<usize>().ok().zip(of.parse().ok()));
        match parts {
            Some((share, step)) if share <= step && step > 0 => Ok(Self { first: (share % step) as u64, step }),
            _ => Err("a shard is I/N, with N at least 1 and I from 0 to N"),
        }
    }
}

impl GenerateArguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        let generators = self.kind.iter().map(|&kind| {
            let generator = Generator::new(kind).families(&self.family);
            let generator = generator.map_err(|error| Failure::Usage(error.to_string()))?;
            Ok((kind, generator.digits(&self.numbers).magnitudes(&self.magnitude)))
        });
        let generators = generators.collect::<Result<Vec<_>, _>>()?;
        let mut output = Output::open(self.output.as_deref())?;
        if self.list {
            for kind in Kind::all() {
                let families: Vec<_> = kind.families().iter().map(|family| family.name()).collect();
                output.write(format!("{:<27} {}\n", kind.to_string(), families.join(",")).as_bytes())?;
            }
        } else {
            let mut indices = (self.shard.first..self.count).step_by(self.shard.step).peekable();
            while indices.peek().is_some() {
                let batch: Vec<_> = indices.by_ref().take(BATCH).collect();
                let line = |index| line(&generators[(index % generators.len() as u64) as usize], self.seed, index);
                output.write(&tasks(batch.len(), &|number| line(batch[number])).concat())?;
            }
        }
        output.finish().map(|()| ExitCode::SUCCESS)
    }
}

fn line((kind, generator): &(Kind, Generator), seed: u64, index: u64) -> Vec<u8> {
    let (recipe, case) = generator.labelled_case(seed, index);
    let mut line = Vec::new();
    write_case(&format!("{kind}/{recipe}/{seed}/{index}"), &case, index + 1, &mut line);
    line
}
