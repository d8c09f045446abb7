//! Finding ends that are near each other. This is repair, so it is done in floats.

use bezout::sort::sort_by;
use bezout::{Bounds, EdgeIndex, Point, Segment};

use crate::gap::distance;

/// Sets that can be merged: Tarjan, "Efficiency of a good but not linear set union algorithm", Journal of the ACM 22, 1975.
pub struct DisjointSets(Vec<usize>);

impl DisjointSets {
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    pub fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    pub fn merge(&mut self, a: usize, b: usize) {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b);
    }
}

/// Each box as its diagonal, which is what an index takes.
pub fn diagonals(boxes: impl Iterator<Item = Bounds>) -> Vec<Segment> {
    let finite = |point: Point| [point.x, point.y].map(|x| x.clamp(f64::MIN, f64::MAX));
    boxes.map(|Bounds { min, max }| Segment::new(finite(min), finite(max)).expect("the corners are finite")).collect()
}

/// The pairs of points that are no further apart than their two reaches, from the nearest on.
pub fn near_pairs(points: &[(Point, f64)]) -> Vec<(f64, [usize; 2])> {
    let window = |&(Point { x, y }, reach): &(Point, f64)| Bounds {
        min: Point::new(x - reach, y - reach),
        max: Point::new(x + reach, y + reach),
    };
    let boxes = diagonals(points.iter().map(window));
    let (index, mut pairs) = (EdgeIndex::new(&boxes), Vec::new());
    for (a, point) in points.iter().enumerate() {
        let others = index.query(&window(point)).unwrap_or_default().into_iter().filter(|&b| b > a);
        let measured = others.map(|b| (distance(point.0, points[b].0), [a, b]));
        pairs.extend(measured.filter(|&(gap, [_, b])| gap <= point.1 + points[b].1));
    }
    sort_by(&mut pairs, |a, b| a.0.total_cmp(&b.0));
    pairs
}

/// Reaches that grow to `last`. A search that takes what it finds at each has few pairs at any one.
pub fn growing(last: f64) -> impl Iterator<Item = f64> {
    (0..12).rev().map(move |round| last.min(f64::MAX) / f64::from(1 << (2 * round)))
}
