//! The index against testing every pair.

use bezout::{Curve, EdgeIndex, Segment, intersects};
use proptest::prelude::*;

use crate::lattice::{exponent, nudge, recipe, ulps};
use crate::seeded;

fn check(edges: &[Curve]) {
    let sorted = |pairs: bezout::Pairs<(usize, usize)>| {
        let mut pairs: Vec<_> = pairs.collect();
        pairs.sort_unstable();
        pairs
    };
    let all: Vec<_> = (0..edges.len())
        .flat_map(|i| (i + 1..edges.len()).map(move |j| (i, j)))
        .filter(|&(i, j)| intersects(&edges[i], &edges[j]))
        .collect();
    assert_eq!(sorted(EdgeIndex::new(edges).pairs(|i, j, _| Some((i, j)))), all);
    let cut = edges.len() / 3;
    let (left, right) = (EdgeIndex::new(&edges[..cut]), EdgeIndex::new(&edges[cut..]));
    let across: Vec<_> = all.into_iter().filter(|&(i, j)| i < cut && cut <= j).collect();
    assert_eq!(sorted(left.pairs_with(&right, |i, j, _| Some((i, cut + j)))), across);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn mixed_shapes(recipes in prop::collection::vec((recipe(), 0..8, 0..8), 0..150), exponent in exponent()) {
        let place = |(mut recipe, x, y): (crate::lattice::Recipe, i32, i32)| {
            recipe.points = recipe.points.map(|[px, py]| [px + 10.0 * f64::from(x), py + 10.0 * f64::from(y)]);
            recipe.scaled(exponent).build()
        };
        check(&recipes.into_iter().filter_map(place).collect::<Vec<_>>());
    }

    #[test]
    fn long_diagonals_that_barely_touch(lines in prop::collection::vec((0..60, 0..5, 5..10, ulps(), ulps()), 0..300), slope in -3.0..3.0, exponent in -1070..1015) {
        let diagonal = |&(rank, from, to, first, second): &(i32, i32, i32, i8, i8)| {
            let scale = |value: f64| value * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2);
            let at = |x: i32, ulps| [scale(f64::from(x)), nudge(scale(f64::from(x) * slope + f64::from(rank) * 1e-3), ulps)];
            Segment::new(at(from, first), at(to, second)).unwrap().into()
        };
        check(&lines.iter().map(diagonal).collect::<Vec<_>>());
    }
}

#[test]
fn the_order_does_not_depend_on_the_threads() {
    let at = |n: u32| [f64::from(n * 7919 % 1009), f64::from(n * 104_729 % 997)];
    let edges: Vec<_> = (0..20_000)
        .map(|n| Segment::new(at(n), [at(n)[0] + f64::from(n % 23), at(n)[1] + f64::from(n % 17) - 8.0]).unwrap())
        .collect();
    let [alone, together] = [1, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| EdgeIndex::new(&edges).pairs(|i, j, _| Some((i, j))).collect::<Vec<_>>())
    });
    assert!(alone.len() > 10_000);
    assert_eq!(alone, together);
    let index = EdgeIndex::new(&edges);
    let mut pairs = index.pairs(|i, j, _| Some((i, j)));
    assert_eq!(std::iter::from_fn(|| pairs.next_batch()).flatten().collect::<Vec<_>>(), alone);
    assert_eq!(pairs.progress(), 1.0);
}

#[test]
fn concentric_circles_and_arcs_of_every_form() {
    use bezout::{Arc, Circle};
    for (scale, x) in [(1.0, 0.0), (0.1, 0.3), (1e-3, 1e9), (1e-310, 0.0), (1e200, 0.0)] {
        let mut edges = Vec::<Curve>::new();
        for step in 1..90 {
            // Neighbours share a radius, or touch from the inside.
            let (r, x) = (f64::from(step / 2 + 1) * scale, if step % 7 == 0 { x + scale } else { x });
            edges.push(match step % 6 {
                0 => Circle::new([x, 0.0], r).unwrap().into(),
                1 => Arc::through([x - r, 0.0], [x + r, 0.0], [x - r, 0.0]).unwrap().into(),
                2 => Arc::through([x + r, 0.0], [x, r], [x, -r]).unwrap().into(),
                3 => Arc::with_bulge([x + r, 0.0], [x, r], -1.0 - 2_f64.sqrt()).unwrap().into(),
                4 => Arc::around([x, 0.0], r, [1.0, 1.0], [1.0, -1.0]).unwrap().into(),
                _ => Segment::new([x - r, -scale], [x - r, scale]).unwrap().into(),
            });
        }
        check(&edges);
    }
}
