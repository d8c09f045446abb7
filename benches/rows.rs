//! Every row as a criterion group `ROW/FAMILY`, with the functions `bezout` and the peer's name.

use std::cell::LazyCell;
use std::time::Duration;

use bezout_bench::{Cost, rows};
use criterion::{Criterion, SamplingMode, Throughput};

fn main() {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2))
        .configure_from_args();
    for row in rows() {
        let mut group = criterion.benchmark_group(row.id());
        group.throughput(Throughput::Elements(row.calls as u64));
        if row.cost == Cost::Heavy {
            group.sample_size(10).sampling_mode(SamplingMode::Flat);
        }
        // Built only if the filter picks this group.
        let contest = LazyCell::new(|| (row.prepare)(row.family));
        group.bench_function("bezout", |bencher| bencher.iter(&contest.ours));
        group.bench_function(row.peer, |bencher| bencher.iter(&contest.theirs));
        group.finish();
    }
    criterion.final_summary();
}
