//! The intersection of two polygons of 100,000 vertices each.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use bezout::clip::{Operation, Region, Ring, Rounded};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::dice::Dice;
use crate::{Contest, Family};

const VERTICES: usize = 100_000;

/// The corners of one ring.
pub type RingCorners = Vec<[f64; 2]>;

/// Two rough discs in the unit square. Each radius varies by a few times the spacing of the
/// vertices, so that the outlines cross about once for every two edges of one.
pub fn rough_discs(vertices: usize) -> [RingCorners; 2] {
    let mut dice = Dice::new(Family::Random);
    let mut vertex = |step: usize| {
        let angle = TAU * (step as f64 + dice.uniform(0.0, 1.0)) / vertices as f64;
        let radius = 0.4 + dice.uniform(0.0, 10.0 / vertices as f64);
        [0.5 + radius * angle.cos(), 0.5 + radius * angle.sin()]
    };
    [(); 2].map(|()| (0..vertices).map(&mut vertex).collect())
}

/// Two combs on integers, up to 1,000 for 100,000 vertices. Their long teeth have stepped sides of
/// random depth, so they share many edges, in whole and in part, and meet at T and V junctions.
pub fn stepped_combs(vertices: usize) -> [RingCorners; 2] {
    let mut dice = Dice::new(Family::Grid);
    let teeth = (vertices as f64 / 10.0).sqrt() as usize;
    let steps = vertices / (4 * teeth);
    [(); 2].map(|()| {
        let mut outline = Vec::new();
        for side in 0..2 * teeth {
            let mut corners = Vec::new();
            for step in 0..steps {
                let y = 5.0 * side as f64 + dice.amount(0, 3);
                let x = |step: usize, shift| 1.0 + 3.0 * step as f64 + shift;
                let from = corners.last().map_or(x(0, 0.0), |&[x, _]: &[f64; 2]| x);
                corners.extend([[from, y], [x(step + 1, dice.amount(0, 1)), y]]);
            }
            if side % 2 == 1 {
                corners.reverse();
            }
            outline.append(&mut corners);
        }
        outline.extend([[0.0, outline[outline.len() - 1][1]], [0.0, outline[0][1]]]);
        outline
    })
}

/// Builds both regions, intersects them, and rounds and checks the result.
pub fn intersection(outlines: &[RingCorners; 2]) -> Rounded {
    let [a, b] = outlines
        .each_ref()
        .map(|points| Region::from(Ring::from_points(points.iter().copied()).expect("finite input")));
    on_one_thread(|| bezout::clip::clip(Operation::Intersection, &a, &b).round().expect("a finite result"))
}

/// Runs work that would otherwise use every core.
pub fn on_one_thread<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    static POOL: LazyLock<ThreadPool> =
        LazyLock::new(|| ThreadPoolBuilder::new().num_threads(1).build().expect("a thread"));
    POOL.install(work)
}

pub(super) fn clip(family: Family) -> Contest {
    let outlines = if family == Family::Grid { stepped_combs(VERTICES) } else { rough_discs(VERTICES) };
    Contest::whole(outlines, intersection, |[a, b]| a.overlay(b, OverlayRule::Intersect, FillRule::EvenOdd))
}
