//! Prints how the clipper's time grows at ten times the size: `clip-scaling [FILTER]`.
//!
//! Each time is the best of three, for clipping, the area, and the checked rounding.

use std::hint::black_box;
use std::time::Instant;

use bezout::Circle;
use bezout::clip::{Operation, Polygon, Region, Ring, clip};
use bezout_bench::clip::{RingCorners, on_one_thread, rough_discs, stepped_combs};

type Scene = fn(usize) -> [Region; 2];

/// Each scene with its smaller size, in edges of one operand.
const SCENES: [(&str, usize, Scene); 7] = [
    ("rough discs", 50_000, |edges| rough_discs(edges).map(outline)),
    ("stepped combs", 50_000, |edges| stepped_combs(edges).map(outline)),
    ("separate squares", 20_000, |edges| {
        [0.0, 0.3].map(|shift| polygons(edges / 4, |at| square(tile(at, shift), 0.5)))
    }),
    ("nested polygons", 20_000, |edges| {
        [0.0, 0.3].map(|more| polygons(edges / 4, |at| square([0.0; 2], at + 1.0 + more)))
    }),
    ("nested holes", 20_000, |edges| {
        [0.0, 0.3].map(|more| one_polygon(edges / 4, |at| square([0.0; 2], at + 1.0 + more)))
    }),
    ("separate circles", 5_000, |edges| [0.0, 0.3].map(|shift| polygons(edges, |at| circle(tile(at, shift), 0.5)))),
    ("nested circles", 5_000, |edges| {
        [0.0, 0.3].map(|more| one_polygon(edges, |at| circle([0.0; 2], at + 1.0 + more)))
    }),
];

fn main() {
    let filter = std::env::args().nth(1).unwrap_or_default();
    println!("| Scene | Edges of each | Time, ms | At ten times, ms | Growth |\n|---|--:|--:|--:|--:|");
    for (name, edges, scene) in SCENES.into_iter().filter(|(name, ..)| name.contains(&filter)) {
        let [small, large] = [edges, 10 * edges].map(|edges| on_one_thread(|| milliseconds(&scene(edges))));
        println!("| {name} | {edges} | {small:.1} | {large:.1} | {:.1} |", large / small);
    }
}

fn milliseconds([a, b]: &[Region; 2]) -> f64 {
    let once = |_| {
        let start = Instant::now();
        let overlay = clip(Operation::Union, a, b);
        black_box((overlay.area(), overlay.round().expect("a finite result")));
        start.elapsed().as_secs_f64() * 1e3
    };
    (0..3).map(once).fold(f64::INFINITY, f64::min)
}

fn outline(points: RingCorners) -> Region {
    Ring::from_points(points).expect("finite input").into()
}

fn polygons(count: usize, ring: impl Fn(f64) -> Ring) -> Region {
    Region::new((0..count).map(|at| Polygon { rings: vec![ring(at as f64)] }))
}

fn one_polygon(count: usize, ring: impl Fn(f64) -> Ring) -> Region {
    Polygon { rings: (0..count).map(|at| ring(at as f64)).collect() }.into()
}

/// Ten columns, so that a vertical line meets ever more rings.
fn tile(at: f64, shift: f64) -> [f64; 2] {
    [2.0 * (at % 10.0) + shift, 2.0 * (at / 10.0).floor() + shift]
}

/// Standing on a corner, so that the boxes of nested edges all overlap.
fn square([x, y]: [f64; 2], reach: f64) -> Ring {
    Ring::from_points([[x + reach, y], [x, y + reach], [x - reach, y], [x, y - reach]]).expect("finite input")
}

fn circle(center: [f64; 2], radius: f64) -> Ring {
    Circle::new(center, radius).expect("a positive radius").into()
}
