//! The main jobs, one to a file. They are one program, so that the kernel is compiled once for all.
//!
//! `cargo run --example jobs` runs them all, and `cargo run --example jobs -- clipping` one.

mod all_crossings;
mod clipping;
mod curves;
mod fitting;
mod space;
mod two_shapes;

use std::error::Error;

type Job = fn() -> Result<(), bezout::Error>;

const JOBS: [(&str, Job); 6] = [
    ("two_shapes", two_shapes::run),
    ("curves", curves::run),
    ("all_crossings", all_crossings::run),
    ("clipping", clipping::run),
    ("fitting", fitting::run),
    ("space", space::run),
];

fn run(wanted: Option<&str>) -> Result<(), Box<dyn Error>> {
    let names = JOBS.map(|(name, _)| name);
    if let Some(unknown) = wanted.filter(|wanted| !names.contains(wanted)) {
        return Err(format!("{unknown} is no job; the jobs are {}", names.join(", ")).into());
    }
    for (name, job) in JOBS.into_iter().filter(|(name, _)| wanted.is_none_or(|wanted| wanted == *name)) {
        println!("== {name}");
        job()?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    run(std::env::args().nth(1).as_deref())
}

/// Each job asserts what it prints.
#[test]
fn every_job_runs() {
    run(None).unwrap();
    assert!(run(Some("juggling")).is_err());
}
