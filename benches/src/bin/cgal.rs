//! Prints the ratios to CGAL on the same inputs: `cgal HARNESS [FILTER]`, where `HARNESS` is
//! `benches/cgal/harness.cpp`, built.

use std::error::Error;
use std::io::Write;
use std::process::{Command, Stdio};

use bezout_bench::{best_times, rows};

const ROWS: [&str; 7] =
    ["segment-segment", "segment-circle", "circle-circle", "arc-arc", "cubic-cubic", "ray-triangle", "all-pairs"];

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let (harness, filter) =
        (arguments.next().ok_or("usage: cgal HARNESS [FILTER]")?, arguments.next().unwrap_or_default());
    println!("| Row | CGAL, ns | bezout, ns | Ratio |\n|---|--:|--:|--:|");
    for row in rows().iter().filter(|row| ROWS.contains(&row.name) && row.id().contains(&filter)) {
        let contest = (row.prepare)(row.family);
        let mut child = Command::new(&harness).arg(row.name).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let numbers = (contest.listing)().replace(['[', ']', '(', ')', ','], " ");
        child.stdin.take().ok_or("no pipe to the harness")?.write_all(numbers.as_bytes())?;
        let theirs: f64 = String::from_utf8(child.wait_with_output()?.stdout)?.parse()?;
        let [ours] = best_times([&contest.ours]).map(|time| time / row.calls as f64);
        println!("| `{}` | {theirs:.0} | {ours:.0} | {:.1} |", row.id(), theirs / ours);
    }
    Ok(())
}
