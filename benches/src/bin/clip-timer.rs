//! Our side of `benches/geos.py`: `clip-timer union|locate|memory THREADS`, with points on standard input
//! as pairs of little-endian f64s.
//!
//! `union` takes each 32 points as a polygon, and prints the best seconds and the area. `locate` prints
//! the best seconds for preparing the countries and locating all points, and how many are inside.
//! `memory` prints the most bytes that the union holds at once, and the result's edges.

use std::io::Read;

use bezout::clip::{Location, Operation, PreparedRegion, Region, Ring, combine};
use bezout_bench::{best_times, real};

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [task, threads] = &arguments[..] else { return eprintln!("usage: clip-timer union|locate|memory THREADS") };
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).expect("standard input");
    let numbers: Vec<_> = bytes.as_chunks().0.iter().map(|&number| f64::from_le_bytes(number)).collect();
    let points: &[[f64; 2]] = numbers.as_chunks().0;
    let ring = |corners: &[[f64; 2]]| Region::from(Ring::from_points(corners.iter().copied()).expect("finite input"));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.parse().expect("a number of threads")).build();
    pool.expect("threads").install(|| {
        if task == "locate" {
            let countries = real::countries();
            let count = || {
                let prepared = PreparedRegion::new(&countries);
                points.iter().filter(|&&point| prepared.locate(point) == Ok(Location::Inside)).count()
            };
            return println!("{} {}", best_times([&|| _ = std::hint::black_box(count())])[0] / 1e9, count());
        }
        let buffers: Vec<_> = points.chunks(32).map(ring).collect();
        let unite = || combine(Operation::Union, &buffers).round().expect("a finite result").region;
        if task == "memory" {
            let mut edges = 0;
            println!("{} {edges}", allocation_counter::measure(|| edges = unite().edges().count()).bytes_max);
        } else {
            println!("{} {}", best_times([&|| drop(unite())])[0] / 1e9, unite().area());
        }
    });
}
