//! The edges of a result as legs, and where each came from.

use super::engine::id::SupportId;
use super::engine::linework::Vertex;
use super::geometry::Geometry;
use super::stretches::{Stretch, Stretches};
use crate::freeform::AlgebraicParameter;
use crate::number::Scalar;
use crate::place::{self, Heading, Leg, Place};
use crate::shape::{Curve, Formed};

/// The stretch of an input edge that an edge of a result is.
///
/// Operands are numbered in the order given. An [`ExactRegion`](super::ExactRegion) counts as all the
/// operands that it was made of, so the numbers reach back through a whole chain of operations. They stop
/// growing at `u32::MAX`, which a chain can reach if it uses its results twice.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[doc(alias("provenance", "origin"))]
pub struct Source<'a, S = f64> {
    /// The operand. All the lines of an operation are its first.
    pub operand: usize,
    /// The polygon's index in that region, or the line's among the lines.
    pub polygon: usize,
    /// The ring's index in that polygon, or zero for a line.
    pub ring: usize,
    /// The edge's index in that ring or line.
    pub edge: usize,
    /// That edge.
    pub curve: &'a Curve<S>,
    /// Whether the result runs along it or against it.
    pub heading: Heading,
    /// The edge's [parameters](Place::parameter) where the result enters it and leaves it. Across the
    /// seam of a circle or ellipse, the one that the curve reaches later is a whole turn larger.
    pub parameters: [f64; 2],
}

/// A stretch of one input curve.
pub struct Traversal<'v> {
    pub support: SupportId,
    pub heading: Heading,
    pub ends: [&'v Vertex; 2],
    /// On a free-form curve, its range on each span, in the curve's order.
    pub spans: Vec<(SupportId, [AlgebraicParameter; 2])>,
}

impl<'a, S: Scalar> Geometry<'_, 'a, S> {
    #[inline(always)]
    pub fn course<'v>(&self, result: &'v Stretches, stretch: Stretch) -> Traversal<'v> {
        let edge = result.edge(stretch.first);
        let is_span = self.entries.supports[edge.support].span().is_some();
        let spans = if is_span { result.spans(self.entries, stretch) } else { Vec::new() };
        Traversal { support: edge.support, heading: edge.heading, ends: result.ends(stretch), spans }
    }

    /// The ends as places on the curve itself.
    fn own_places(&self, course: &Traversal<'_>) -> [Place<'a, S>; 2] {
        let Some(((first, [from, _]), (last, [_, to]))) = course.spans.first().zip(course.spans.last()) else {
            return course.ends.map(|end| match self.curve(course.support) {
                straight @ Curve::Bezier(_) => self.place_by_algebra(straight.form(), end),
                _ => self.place_on(course.support, end),
            });
        };
        let [from, to] = [self.place_at(*first, from), self.place_at(*last, to)];
        if course.heading == Heading::Forward { [from, to] } else { [to, from] }
    }

    #[inline(never)]
    pub fn leg(&self, course: Traversal<'_>) -> Leg<'a, S> {
        if course.spans.is_empty() {
            return self.simple_leg(course.support, course.ends, course.heading);
        }
        let (form, places) = (self.curve(course.support).form(), self.own_places(&course));
        let spans = course.spans.into_iter().map(|(_, range)| range).collect();
        Leg::of_overlay(form, places, course.heading, std::ptr::eq(course.ends[0], course.ends[1]), spans)
    }

    #[inline(never)]
    pub fn source(&self, course: Traversal<'_>) -> Source<'a, S> {
        let (origin, curve, heading) =
            (self.entries.origins[course.support], self.curve(course.support), course.heading);
        let [operand, polygon, ring, edge] =
            [origin.operand, origin.polygon, origin.ring, origin.edge].map(|index| index as usize);
        let parameters = place::parameter_range(curve.form(), &self.own_places(&course), heading);
        Source { operand, polygon, ring, edge, curve, heading, parameters }
    }
}
