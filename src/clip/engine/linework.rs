//! Exact vertices, and the edges between them: what every stage takes and gives.
//!
//! An edge is always a stretch of an input curve, and a vertex is always defined by input curves. So
//! a result can go into the next operation with no rounding, and no degree grows.

use std::sync::Arc;

use super::id::{EdgeId, Id, List, SupportId, VertexId};
use super::support::SpanSupport;
use crate::freeform::AlgebraicParameter;
use crate::number::FloatBall;
use crate::place::{Heading, Pass};
use crate::primitive::{End, Point};

#[derive(Clone, Debug)]
pub struct Vertex {
    /// The nearest floats. Rounding is monotone, so where two of these differ they give the exact order.
    pub point: Point,
    pub definition: Definition,
}

/// What makes a vertex. Where `is_float` is set, rounding is known to have lost nothing.
/// Rationals mostly leave it unset, so it may save work but must not change a result.
#[derive(Clone, Debug)]
pub enum Definition {
    /// An end of the support's curve.
    End { support: SupportId, end: End, is_float: bool },
    /// The leftmost point of a circle, which comes first, or the rightmost.
    Extreme { support: SupportId, end: End },
    /// Where a line or circle makes this pass through another.
    Crossing { supports: [SupportId; 2], pass: Pass, is_float: bool },
    /// A point of a span.
    Parameter { support: SupportId, parameter: Arc<AlgebraicParameter>, is_float: bool },
}

/// A stretch of a support, in that curve's direction.
///
/// On a line or circle it is x-monotone, so its vertices alone say where it starts and ends.
#[derive(Clone, Debug)]
pub struct Edge {
    pub support: SupportId,
    pub ends: [VertexId; 2],
    /// On a span, the parameters of the ends, unless they are the span's own.
    pub range: Option<Arc<[AlgebraicParameter; 2]>>,
    /// On a line or circle, whether the start comes before the end, by x and then by y.
    pub is_rightward: bool,
    /// The way along it that its ring or line runs.
    pub heading: Heading,
    /// Which of a face's winding numbers it counts toward.
    pub layer: WindingLayer,
}

/// One of the winding numbers that each face has. It takes one byte, since large overlays wait mostly for memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WindingLayer {
    First,
    Second,
    /// Of a line, which winds round nothing.
    None,
}

impl WindingLayer {
    pub fn number(self) -> Option<usize> {
        (self != Self::None).then_some(self as usize)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Linework {
    pub vertices: List<VertexId, Vertex>,
    pub edges: List<EdgeId, Edge>,
    /// Runs of edges that are known to meet each other only at vertices that they share.
    pub noded: Vec<std::ops::Range<usize>>,
}

impl Vertex {
    #[inline(always)]
    pub fn is_float(&self) -> bool {
        match self.definition {
            Definition::End { is_float, .. }
            | Definition::Crossing { is_float, .. }
            | Definition::Parameter { is_float, .. } => is_float,
            Definition::Extreme { .. } => false,
        }
    }

    /// Of equal vertices, the one with the least cost stands for all.
    pub fn cost(&self) -> u8 {
        match self.definition {
            Definition::End { is_float, .. } => u8::from(!is_float),
            Definition::Crossing { is_float, .. } => 2 + u8::from(!is_float),
            Definition::Extreme { .. } => 4,
            Definition::Parameter { .. } => 5,
        }
    }

    /// Whether the two are one point by their definitions alone.
    pub fn is_defined_as(&self, other: &Self) -> bool {
        use Definition::{Crossing, End, Extreme, Parameter};
        match (&self.definition, &other.definition) {
            (End { support, end, .. }, End { support: its_support, end: its_end, .. })
            | (Extreme { support, end }, Extreme { support: its_support, end: its_end }) => {
                (support, end) == (its_support, its_end)
            }
            (Crossing { supports, pass, .. }, Crossing { supports: [a, b], pass: its_pass, .. }) => {
                (*supports, *pass) == ([*a, *b], *its_pass) || (*supports, *pass) == ([*b, *a], its_pass.mirrored())
            }
            (Parameter { parameter, .. }, Parameter { parameter: its_own, .. }) => Arc::ptr_eq(parameter, its_own),
            _ => false,
        }
    }
}

impl Definition {
    pub fn supports(&mut self) -> &mut [SupportId] {
        match self {
            Self::End { support, .. } | Self::Extreme { support, .. } | Self::Parameter { support, .. } => {
                std::slice::from_mut(support)
            }
            Self::Crossing { supports, .. } => supports,
        }
    }
}

impl Edge {
    /// On a line or circle, the end that comes first by x and then by y, and the other.
    #[inline(always)]
    pub fn left_and_right(&self) -> [VertexId; 2] {
        if self.is_rightward { self.ends } else { [self.ends[1], self.ends[0]] }
    }

    pub fn parameter(&self, span: &SpanSupport, end: End) -> AlgebraicParameter {
        self.range.as_ref().map_or_else(|| span.end(end), |range| range[end as usize].clone())
    }

    /// Holds the span's own parameter at an end.
    pub fn enclosure(&self, span: &SpanSupport, end: End) -> FloatBall {
        if span.is_bezier && self.reaches(end) {
            FloatBall::exact(f64::from(end as u8))
        } else {
            self.parameter(span, end).enclosure()
        }
    }

    /// Whether this end of an edge on a span is the span's own.
    #[inline]
    pub fn reaches(&self, end: End) -> bool {
        self.range.as_ref().is_none_or(|range| range[end as usize].end_of_span().is_some())
    }

    /// The vertex at which its ring or line enters it, and the one at which that leaves.
    #[inline(always)]
    pub fn ends_in_order(&self) -> [VertexId; 2] {
        if self.heading == Heading::Forward { self.ends } else { [self.ends[1], self.ends[0]] }
    }
}

impl Linework {
    pub fn with_capacity(edges: usize) -> Self {
        Self { vertices: Vec::with_capacity(edges).into(), edges: Vec::with_capacity(edges).into(), noded: Vec::new() }
    }

    /// Notes that all its edges meet only at vertices that they share.
    pub fn into_noded(mut self) -> Self {
        self.noded.clear();
        self.noded.push(0..self.edges.len());
        self
    }

    pub fn append(&mut self, mut other: Self) {
        if self.edges.is_empty() && self.edges.capacity() < other.edges.len() {
            *self = other;
            return;
        }
        let (vertices, edges) = (self.vertices.len(), self.edges.len());
        self.vertices.append(&mut other.vertices);
        let moved = |edge: Edge| Edge { ends: edge.ends.map(|end| VertexId::new(end.get() + vertices)), ..edge };
        self.edges.extend(other.edges.drain(..).map(moved));
        self.noded.extend(other.noded.iter().map(|run| run.start + edges..run.end + edges));
    }

    pub fn in_layer(mut self, layer: WindingLayer) -> Self {
        self.edges.iter_mut().for_each(|edge| edge.layer = layer);
        self
    }

    /// Gives each support that it names a new number.
    pub fn renumber(&mut self, mut number: impl FnMut(SupportId) -> SupportId) {
        let of_vertices = self.vertices.iter_mut().flat_map(|vertex| vertex.definition.supports());
        let all = self.edges.iter_mut().map(|edge| &mut edge.support).chain(of_vertices);
        all.for_each(|support| *support = number(*support));
    }
}
