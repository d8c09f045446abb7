//! The Rust side of `benches/bindings.py`. Standard input has all first points, all second and all third, as
//! pairs of little-endian f64s. It prints the best seconds of `orient2d_batch`, and the sum of the signs.

use std::hint::black_box;
use std::io::Read;
use std::time::{Duration, Instant};

use bezout::{Point, Sign, orient2d_batch};

fn main() {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).expect("standard input");
    let numbers: Vec<_> = bytes.as_chunks().0.iter().map(|&number| f64::from_le_bytes(number)).collect();
    let points: Vec<_> = numbers.as_chunks::<2>().0.iter().map(Point::from).collect();
    let [a, b, c] = points.chunks(points.len() / 3).collect::<Vec<_>>()[..] else {
        panic!("three lists of one length")
    };
    let (mut signs, mut best, begun) = (vec![Sign::Zero; a.len()], Duration::MAX, Instant::now());
    while begun.elapsed() < Duration::from_millis(300) {
        let start = Instant::now();
        orient2d_batch(a, b, c, black_box(&mut signs)).expect("finite input");
        best = best.min(start.elapsed());
    }
    println!("{} {}", best.as_secs_f64(), signs.iter().map(|&sign| sign as i64).sum::<i64>());
}
