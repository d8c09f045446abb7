//! Prints how the index scales with edges and threads, and what curves cost by degree and by partner:
//! `scaling [index|degree|partner]`.

use std::hint::black_box;
use std::time::Instant;

use bezout::{Arc, Bezier, Circle, Curve, Error, Implicit, Line, Ray, Segment, intersect};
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
    if "partner".contains(&filter) {
        partner();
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

fn partner() {
    type Partner = fn([[f64; 2]; 4]) -> Result<Curve, Error>;
    fn way([x, y]: [f64; 2]) -> [f64; 2] {
        [x - 0.5, y - 0.5]
    }
    let partners: [(&str, Partner); 9] = [
        ("cubic", |points| Ok(Bezier::new(points)?.into())),
        ("segment", |[p, q, ..]| Ok(Segment::new(p, q)?.into())),
        ("ray", |[p, q, ..]| Ok(Ray::new(p, way(q))?.into())),
        ("line through two points", |[p, q, ..]| Ok(Line::through(p, q)?.into())),
        ("line by its equation", |[[a, b], [c, _], ..]| Ok(Line::from_coefficients(a, b, -c)?.into())),
        ("circle", |[p, [size, _], ..]| Ok(Circle::new(p, size / 2.0)?.into())),
        ("arc with a bulge", |[p, q, [bulge, _], _]| Ok(Arc::with_bulge(p, q, bulge)?.into())),
        ("arc round a centre", |[p, [size, _], from, to]| Ok(Arc::around(p, size / 2.0, way(from), way(to))?.into())),
        ("implicit conic", |[[a, b], [c, d], ..]| {
            Ok(Implicit::new([(2, 0, a), (1, 1, b), (0, 1, c), (0, 0, -d)])?.into())
        }),
    ];
    let mut random = fastrand::Rng::with_seed(1730);
    let mut points = || [(); 4].map(|()| [random.f64(), random.f64()]);
    let cases: Vec<_> = (0..4096).map(|_| [points(), points()]).collect();
    println!("| A cubic against | µs |\n|---|--:|");
    for (name, partner) in partners {
        let pass = || cases.iter().for_each(|&[a, b]| read(&bezier(&a), &partner(b).expect("valid input")));
        println!("| {name} | {:.1} |", best_times([&pass])[0] / 1e3 / cases.len() as f64);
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
    read(&bezier(a), &bezier(b));
    start.elapsed().as_secs_f64() * 1e3
}

fn bezier(points: &[[f64; 2]]) -> Curve {
    Bezier::new(points.iter().copied()).expect("finite input").into()
}

fn read(a: &Curve, b: &Curve) {
    intersect(a, b).points().for_each(|hit| _ = black_box((hit.point(), hit.parameters())));
}
