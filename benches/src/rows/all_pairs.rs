//! Every crossing among a million segments.

use std::f64::consts::{PI, TAU};

use bezout::{EdgeIndex, Segment};

use super::read;
use crate::dice::{Dice, along};
use crate::{Contest, Family};

/// Segments of length `sqrt(pi / count)` at random places and angles, which cross about `count` times.
pub fn scattered(count: usize) -> Vec<[[f64; 2]; 2]> {
    let (mut dice, length) = (Dice::new(Family::Random), (PI / count as f64).sqrt());
    let segment = |_| {
        let (start, angle) = (dice.point(), dice.uniform(0.0, TAU));
        [start, along(start, [angle.cos(), angle.sin()], length)]
    };
    (0..count).map(segment).collect()
}

/// Long parallel diagonals of uneven length, whose boxes all overlap and which never meet.
pub fn diagonals(count: usize) -> Vec<[[f64; 2]; 2]> {
    let mut dice = Dice::new(Family::Random);
    let segment = |_| {
        let foot = [dice.uniform(0.0, 0.2), 0.0];
        [dice.uniform(0.0, 0.3), dice.uniform(0.7, 1.0)].map(|t| along(foot, [0.8, 0.6], t))
    };
    (0..count).map(segment).collect()
}

/// Builds the segments and their index, reads every hit, and counts the pairs that meet.
pub fn count_pairs(raw: &[[[f64; 2]; 2]]) -> usize {
    let edges: Vec<Segment> = raw.iter().map(|&[start, end]| Segment::new(start, end).expect("finite input")).collect();
    let read_all = |_, _, hits| {
        read(hits);
        Some(())
    };
    EdgeIndex::new(&edges).pairs(read_all).count()
}

pub(super) fn all_pairs(_: Family) -> Contest {
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().expect("a thread");
    Contest::whole(
        scattered(1_000_000),
        move |raw| one_thread.install(|| count_pairs(raw)),
        |raw| geo::sweep::Intersections::from_iter(raw.iter().map(|&[start, end]| geo::Line::new(start, end))).count(),
    )
}
