//! Prints how the index scales with edges and threads, and how curves scale with their degree:
//! `scaling [index|degree]`.

use std::hint::black_box;
use std::time::Instant;

use bezout::{Bezier, intersect};
use bezout_bench::all_pairs::{count_pairs, diagonals, scattered};
use bezout_bench::best_times;

fn main() {
    let filter = std::env::args().nth(1).unwrap_or_default();
    if "index".contains(&filter) {
        index();
    }
    if "degree".contains(&filter) {
        degree();
    }
}

fn index() {
    let [one, two] =
        [1, 2].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads"));
    println!(
        "| Edges | 100,000, ms | 1,000,000, ms | Growth | Two threads over one | Peak bytes an edge |\n|---|--:|--:|--:|--:|--:|"
    );
    for (name, scene) in [("scattered", scattered as fn(usize) -> _), ("long parallel diagonals", diagonals)] {
        let [small, large] = [100_000, 1_000_000].map(scene);
        let run = |pool: &rayon::ThreadPool, edges: &[_]| _ = black_box(pool.install(|| count_pairs(edges)));
        let [few, many, shared] =
            best_times([&|| run(&one, &small), &|| run(&one, &large), &|| run(&two, &large)]).map(|time| time / 1e6);
        let peak = one.install(|| allocation_counter::measure(|| _ = count_pairs(&large)).bytes_max);
        println!(
            "| {name} | {few:.0} | {many:.0} | {:.1} | {:.2} | {} |",
            many / few,
            many / shared,
            peak / large.len() as u64
        );
    }
}

fn degree() {
    type Points = Vec<[f64; 2]>;
    let mut random = fastrand::Rng::with_seed(1730);
    println!(
        "| Degree of both | Random, ms | Tangent at a shared end, ms | Against its own rounded half, ms |\n|---|--:|--:|--:|"
    );
    for (degree, count) in [(2, 500), (3, 500), (5, 50), (8, 8), (12, 2), (16, 1)] {
        let mut curve = || (0..=degree).map(|_| [random.f64(), random.f64()]).collect::<Points>();
        let pairs: Vec<_> = (0..count).map(|_| [curve(), curve()]).collect();
        let changes: [fn(&Points, &Points) -> Points; 3] =
            [|_, b| b.clone(), |a, b| [&a[..2], &b[2..]].concat(), |a, _| first_half(a)];
        let cells = changes.map(|change| {
            let times = pairs.iter().map(|[a, b]| milliseconds(a, &change(a, b))).collect::<Vec<_>>();
            format!(
                "{:.3} (worst {:.3})",
                times.iter().sum::<f64>() / times.len() as f64,
                times.iter().copied().fold(0.0, f64::max)
            )
        });
        println!("| {degree} | {} |", cells.join(" | "));
    }
}

fn first_half(points: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let halved = |row: &Vec<[f64; 2]>| {
        (row.len() > 1)
            .then(|| row.windows(2).map(|pair| [0, 1].map(|axis| pair[0][axis].midpoint(pair[1][axis]))).collect())
    };
    std::iter::successors(Some(points.to_vec()), halved).map(|row| row[0]).collect()
}

fn milliseconds(a: &[[f64; 2]], b: &[[f64; 2]]) -> f64 {
    let start = Instant::now();
    let [a, b] = [a, b].map(|points| Bezier::new(points.iter().copied()).expect("finite input"));
    intersect(&a, &b).points().for_each(|hit| _ = black_box((hit.point(), hit.parameters())));
    start.elapsed().as_secs_f64() * 1e3
}
