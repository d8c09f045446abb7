//! The exact questions that depend on the scalar type. All else in the engine is compiled once.

use std::cmp::Ordering;
use std::sync::Arc;

use super::id::{List, SupportId};
use super::linework::{Definition, Vertex};
use super::support::Support;
use crate::algebra::Algebraic;
use crate::freeform::AlgebraicParameter;
use crate::number::Sign;
use crate::place::Heading;
use crate::primitive::{Axis, End, Point};
use crate::shape::Curve;
use crate::span::Chain;

/// A common point of two supports.
#[derive(Clone)]
pub struct SharedPoint {
    pub vertex: Vertex,
    /// The parameter on each support that is a span.
    pub parameters: [Option<AlgebraicParameter>; 2],
    /// Positive if the second is known to cross the first to its left at an angle, negative if to its right.
    pub turn: Sign,
}

/// How two supports meet.
#[derive(Default)]
pub struct SupportHits {
    /// The isolated points, and the ends of the overlaps with spans.
    pub points: Vec<SharedPoint>,
    pub do_overlap: bool,
}

/// A support as it leaves a vertex, with the parameter there if it is a span.
pub type DepartingSupport = (SupportId, Heading, Option<AlgebraicParameter>);

pub trait Kernel: Sync {
    fn supports(&self) -> &List<SupportId, Support>;

    /// Whether some support may not be straight.
    fn has_curves(&self) -> bool;

    /// An end of a support, unless it is a whole circle.
    fn end(&self, support: SupportId, end: End) -> Option<Vertex>;

    /// The leftmost and rightmost points inside an arc or circle, in its order.
    fn extremes(&self, support: SupportId) -> Vec<Vertex>;

    /// The whole curve that a support is on, if floats hold it exactly.
    fn in_floats(&self, support: SupportId) -> Option<Curve>;

    /// The number of control points, if a support is a Bézier curve.
    fn control_count(&self, support: SupportId) -> Option<usize>;

    /// Adds the hits of two supports, or those of a span with itself.
    fn hits(&self, pair: [SupportId; 2], found: &mut SupportHits);

    fn compare_exactly(&self, axis: Axis, a: &Vertex, b: &Vertex) -> Ordering;

    /// Compares a coordinate with its rounding.
    fn residue(&self, axis: Axis, vertex: &Vertex) -> Ordering;

    fn coordinates(&self, vertex: &Vertex) -> [Algebraic; 2];

    /// The order of [`Departure`](crate::Departure).
    fn compare_departures(&self, vertex: &Vertex, pair: [DepartingSupport; 2]) -> Ordering;

    fn chain(&self, support: SupportId) -> Arc<Chain>;

    /// The rounded points that write a stretch of a circle as arcs through three points, ends aside.
    fn waypoints(&self, support: SupportId, ends: [&Vertex; 2], heading: Heading) -> Vec<Point>;
}

impl dyn Kernel + '_ {
    #[inline(always)]
    pub fn compare_along(&self, axis: Axis, a: &Vertex, b: &Vertex) -> Ordering {
        match axis.of(&a.point).partial_cmp(axis.of(&b.point)) {
            Some(order) if order.is_ne() || (a.is_float() && b.is_float()) => order,
            _ => self.break_tie(axis, a, b),
        }
    }

    #[inline(never)]
    fn break_tie(&self, axis: Axis, a: &Vertex, b: &Vertex) -> Ordering {
        // A border that two polygons share crosses each other edge twice at one point.
        let are_copies = |[a, b]: [SupportId; 2]| match (&self.supports()[a], &self.supports()[b]) {
            (Support::Segment(mine), Support::Segment([from, to])) => *mine == [*from, *to] || *mine == [*to, *from],
            _ => false,
        };
        let is_one_crossing = match (&a.definition, &b.definition) {
            (&Definition::Crossing { supports: [p, q], .. }, &Definition::Crossing { supports: [r, s], .. }) => {
                (are_copies([p, r]) && are_copies([q, s])) || (are_copies([p, s]) && are_copies([q, r]))
            }
            _ => false,
        };
        if is_one_crossing || a.is_defined_as(b) { Ordering::Equal } else { self.compare_exactly(axis, a, b) }
    }

    /// By x, and then by y.
    #[inline(always)]
    pub fn compare(&self, a: &Vertex, b: &Vertex) -> Ordering {
        self.compare_along(Axis::X, a, b).then_with(|| self.compare_along(Axis::Y, a, b))
    }

    pub fn are_equal(&self, a: &Vertex, b: &Vertex) -> bool {
        a.point == b.point && self.compare(a, b).is_eq()
    }

    /// Whether rounding loses nothing.
    pub fn is_float(&self, vertex: &Vertex) -> bool {
        vertex.is_float() || [Axis::X, Axis::Y].into_iter().all(|axis| self.residue(axis, vertex).is_eq())
    }

    /// As [`Self::compare`], for two points on one x-monotone stretch of `support`.
    #[inline(always)]
    pub fn compare_on(&self, support: &Support, a: &Vertex, b: &Vertex) -> Ordering {
        if a.point.x != b.point.x {
            return if a.point.x < b.point.x { Ordering::Less } else { Ordering::Greater };
        }
        match support {
            // Along a segment that is not level, y gives the order too.
            Support::Segment([from, to]) if from.y != to.y && (from.x == to.x || a.point.y != b.point.y) => {
                let order = self.compare_along(Axis::Y, a, b);
                if from.x == to.x || (from.x < to.x) == (from.y < to.y) { order } else { order.reverse() }
            }
            Support::Segment(_) | Support::Round(_) => self.compare_along(Axis::X, a, b),
            _ => self.compare(a, b),
        }
    }
}
