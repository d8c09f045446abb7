//! Prints each row's ratio as a Markdown table: `ratios [FILTER]...`.
//!
//! With the feature `tier-counts` it prints the share of evaluations that each tier decides instead.

use bezout_bench::{Contest, Row, rows};

fn main() {
    let filters: Vec<String> = std::env::args().skip(1).collect();
    println!("{HEADER}");
    for row in rows().iter().filter(|row| filters.is_empty() || filters.iter().any(|filter| row.id().contains(filter)))
    {
        println!("| `{}` | {} |", row.id(), measure(row, &(row.prepare)(row.family)));
    }
}

#[cfg(not(feature = "tier-counts"))]
const HEADER: &str = "| Row | Peer | Peer, ns | bezout, ns | Ratio | Target |\n|---|---|--:|--:|--:|--:|";

#[cfg(not(feature = "tier-counts"))]
fn measure(row: &Row, contest: &Contest) -> String {
    let [theirs, ours] = bezout_bench::best_times([&contest.theirs, &contest.ours]).map(|time| time / row.calls as f64);
    let verdict = if theirs / ours < row.target { " (missed)" } else { "" };
    format!("{} | {theirs:.1} | {ours:.1} | {:.2} | {}{verdict}", row.peer, theirs / ours, row.target)
}

#[cfg(feature = "tier-counts")]
const HEADER: &str =
    "| Row | Filter | Grid | Double-double | Triple-double | Wide | Exact |\n|---|--:|--:|--:|--:|--:|--:|";

#[cfg(feature = "tier-counts")]
fn measure(_: &Row, contest: &Contest) -> String {
    let counts = bezout::count_tiers(&contest.ours);
    let total = counts.iter().map(|(_, count)| count).sum::<u64>().max(1);
    let shares: Vec<_> =
        counts.iter().map(|(_, count)| format!("{:.1}%", 100.0 * *count as f64 / total as f64)).collect();
    shares.join(" | ")
}
