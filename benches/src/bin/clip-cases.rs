//! Prints how the clipper's time varies among the cases of each set of paths: `clip-cases [SET]...`.

use std::hint::black_box;
use std::time::Instant;

use bezout::clip::Validity;
use bezout_bench::clip::on_one_thread;
use bezout_bench::real::{PathCase, data_path, path_cases};

fn main() {
    let named: Vec<_> = std::env::args().skip(1).collect();
    let sets = if named.is_empty() { ["glyphs", "icons", "path-regressions"].map(String::from).into() } else { named };
    println!(
        "| Set | Cases | Mended | Median, µs | Total, ms | Over 100 medians | Slowest, in medians |\n|---|--:|--:|--:|--:|--:|---|"
    );
    for set in &sets {
        if !data_path(&format!("wanted/{set}.jsonl")).exists() {
            eprintln!("skipped {set}: its data is missing; set BEZOUT_DATA");
            continue;
        }
        let cases = path_cases(set);
        let mended = cases.iter().filter(|case| case.ours().validity == Validity::Mended).count();
        let mut times: Vec<_> = cases.iter().map(|case| (microseconds(case), &case.id)).collect();
        times.sort_by(|a, b| b.0.total_cmp(&a.0));
        let (median, total) = (times[times.len() / 2].0, times.iter().map(|(time, _)| time).sum::<f64>() / 1e3);
        let over = times.iter().filter(|(time, _)| *time > 100.0 * median).count();
        let slowest: Vec<_> =
            times.iter().take(over.clamp(1, 12)).map(|(time, id)| format!("{id} {:.0}", time / median)).collect();
        println!("| {set} | {} | {mended} | {median:.0} | {total:.0} | {over} | {} |", cases.len(), slowest.join(", "));
        if let Some(case) = cases.iter().find(|case| case.id.starts_with("pair/")) {
            let [small, middle, large] = [100, 1000, 10_000].map(|copies| microseconds(&case.tiled(copies)) / 1e3);
            eprintln!("100, 1,000 and 10,000 copies of {} take {small:.1}, {middle:.0} and {large:.0} ms", case.id);
        }
    }
}

/// The best of three, on one thread.
fn microseconds(case: &PathCase) -> f64 {
    let once = |_| {
        let start = Instant::now();
        black_box(case.ours());
        start.elapsed().as_secs_f64() * 1e6
    };
    on_one_thread(|| (0..3).map(once).fold(f64::INFINITY, f64::min))
}
