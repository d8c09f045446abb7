//! Triangles in one plane, from the side of each edge that each corner of the other is on.
//!
//! The extreme points of the common part are the corners of one that are in the other, and the
//! crossings of edges. An edge has the number of the corner that it starts at.

use super::common::{CommonPart, CornerIndex, Extreme};
use crate::number::{Scalar, Sign};
use crate::space::hit::Feature;
use crate::space::orientation::{Axis3, turn};
use crate::space::surface::Triangle;

/// One bit for each of the six edges.
type EdgeSet = u8;

/// For each corner, the edges whose lines it is on, and those that it is outside of.
pub struct EdgeSides {
    on: [EdgeSet; 6],
    outside: [EdgeSet; 6],
    ways: [Sign; 2],
}

fn corners(triangle: usize) -> [CornerIndex; 3] {
    [0, 1, 2].map(|corner| CornerIndex::new(triangle, corner))
}

impl EdgeSides {
    /// Seen along `axis`, the triangles turn in these `ways`. `None` if an edge separates them, as
    /// one does if they are disjoint.
    pub fn new<S: Scalar>(pair: [&Triangle<S>; 2], axis: Axis3, ways: [Sign; 2]) -> Option<Self> {
        let (mut on, mut outside) = ([0o05, 0o03, 0o06, 0o50, 0o30, 0o60], [0; 6]);
        for edge in (0..6).map(CornerIndex) {
            let mut is_separating = true;
            for corner in corners(1 - edge.triangle()) {
                let side = turn([edge.of(pair), edge.next().of(pair), corner.of(pair)], axis) * ways[edge.triangle()];
                on[usize::from(corner.0)] |= u8::from(side.is_zero()) << edge.0;
                outside[usize::from(corner.0)] |= u8::from(side == Sign::Negative) << edge.0;
                is_separating &= side == Sign::Negative;
            }
            if is_separating {
                return None;
            }
        }
        Some(Self { on, outside, ways })
    }

    /// Whether the ends of `edge` are strictly on both sides of `line`.
    fn straddles(&self, edge: CornerIndex, line: CornerIndex) -> bool {
        let [from, to] = [edge.0, edge.next().0].map(usize::from);
        ((self.outside[from] ^ self.outside[to]) & !(self.on[from] | self.on[to])) >> line.0 & 1 == 1
    }

    /// The edge along which the boundary of a common polygon leaves the point that is on these `edges`.
    fn leaving(&self, edges: EdgeSet) -> EdgeSet {
        let stays_inside = |&edge: &CornerIndex| {
            let head = usize::from(if self.ways[edge.triangle()] == self.ways[0] { edge.next() } else { edge }.0);
            let at_head = self.on[head] & (0o7 << (3 * edge.triangle()));
            edges >> edge.0 & 1 == 1 && edges & at_head != at_head && edges & self.outside[head] == 0
        };
        (0..6).map(CornerIndex).find(stays_inside).map_or(0, |edge| 1 << edge.0)
    }

    pub fn common_part(&self) -> CommonPart {
        let (mut points, mut edges, mut count) = ([Extreme::Corner(CornerIndex(0)); 6], [0; 6], 0);
        let mut add = |point, on: EdgeSet| {
            // A corner of both is on the same edges, whichever it is taken from.
            if !edges[..count].contains(&on) {
                (points[count], edges[count]) = (point, on);
                count += 1;
            }
        };
        for corner in (0..6).filter(|&corner| self.outside[corner] == 0) {
            add(Extreme::Corner(CornerIndex(corner as u8)), self.on[corner]);
        }
        for (a, b) in corners(0).into_iter().flat_map(|a| corners(1).map(|b| (a, b))) {
            if self.straddles(a, b) && self.straddles(b, a) {
                add(Extreme::Crossing([a, a.next()], [b, b.next()]), 1 << a.0 | 1 << b.0);
            }
        }
        // An edge holds at most two extreme points, so it leads from one to the next.
        for placed in 1..count.saturating_sub(1) {
            let leaving = self.leaving(edges[placed - 1]);
            let next = (placed..count).find(|&index| edges[index] & leaving != 0);
            debug_assert!(next.is_some(), "the boundary goes on");
            points.swap(placed, next.unwrap_or(placed));
            edges.swap(placed, next.unwrap_or(placed));
        }
        let shared = edges[..count].iter().fold(0o77, |shared, on| shared & on);
        CommonPart::new(&points[..count], [feature(shared & 0o7), feature(shared >> 3)])
    }
}

/// The part of a triangle that is on just these of its edges.
fn feature(edges: EdgeSet) -> Feature {
    match edges {
        0b000 => Feature::Face,
        0b101 => Feature::Vertex(0),
        0b011 => Feature::Vertex(1),
        0b110 => Feature::Vertex(2),
        edge => Feature::Edge(edge.trailing_zeros() as u8),
    }
}
