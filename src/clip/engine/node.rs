//! The second stage: edges are cut where they meet, and equal vertices and equal edges are merged.

use std::cmp::Ordering;
use std::sync::Arc;

use super::departure::Compass;
use super::id::{EdgeId, Groups, HalfEdgeId, Id, List, UnionFind, VertexId};
use super::kernel::Kernel;
use super::linework::{Edge, Linework};
use super::meet::{Cut, Findings};
use crate::freeform::AlgebraicParameter;
use crate::number::Sign;
use crate::place::Heading;
use crate::primitive::End;
use crate::sort::{sort_by, sort_by_key};

/// Edges that meet only at their ends, or else are equal.
#[derive(Debug)]
pub struct Noded {
    /// The pieces of each input edge, in its order and then in its support's direction. A vertex that
    /// was merged into another is left unused.
    pub linework: Linework,
    /// For each input edge and one more, the first of its pieces. Empty if none was cut.
    first_pieces: Vec<u32>,
    /// For each edge, the first one that equals it, in its direction. Empty if none is equal to another.
    leaders: Vec<HalfEdgeId>,
    /// For the last vertices, the turn from the earlier to the later of just two edges that cross there.
    turns: Vec<Sign>,
}

impl Noded {
    pub fn new(kernel: &dyn Kernel, mut linework: Linework, found: Findings) -> Self {
        let Findings { mut crossings, turns, cuts, mut equal, overlapping } = found;
        linework.vertices.append(&mut crossings);
        linework.noded.clear();
        let mut noded = Self { linework, first_pieces: Vec::new(), leaders: Vec::new(), turns };
        if !cuts.is_empty() {
            noded.cut(kernel, &cuts, &mut equal);
        }
        if !equal.is_empty() {
            noded.merge_vertices(&equal);
        }
        if !overlapping.is_empty() {
            noded.merge_edges(kernel, overlapping);
        }
        noded
    }

    fn cut(&mut self, kernel: &dyn Kernel, cuts: &[Cut], equal: &mut Vec<[VertexId; 2]>) {
        let (vertices, edges) = (&self.linework.vertices, std::mem::take(&mut *self.linework.edges));
        let mut by_edge = Groups::new(edges.len(), cuts.iter().zip(0_u32..).map(|(cut, number)| (cut.edge, number)));
        let mut pieces = Vec::with_capacity(edges.len() + cuts.len());
        let (supports, has_curves) = (kernel.supports(), kernel.has_curves());
        self.first_pieces.reserve(edges.len() + 1);
        for (id, edge) in edges.into_iter().enumerate() {
            self.first_pieces.push(pieces.len() as u32);
            let numbers = by_edge.of(EdgeId::new(id));
            if numbers.is_empty() {
                pieces.push(edge);
                continue;
            }
            let support = &supports[edge.support];
            let order = |a: &Cut, b: &Cut| match (&a.parameter, &b.parameter) {
                (Some(a), Some(b)) => a.cmp(b),
                _ if a.vertex == b.vertex => Ordering::Equal,
                _ => {
                    let order = kernel.compare_on(support, &vertices[a.vertex], &vertices[b.vertex]);
                    if edge.is_rightward { order } else { order.reverse() }
                }
            };
            sort_by(numbers, |&a, &b| order(&cuts[a as usize], &cuts[b as usize]));
            let span = has_curves.then(|| support.span()).flatten();
            let ends = span.map(|span| Box::new([End::First, End::Last].map(|end| edge.parameter(span, end))));
            let (mut start, mut from, mut previous) = (edge.ends[0], ends.as_ref().map(|ends| &ends[0]), None);
            let mut add = |end, to| {
                let range = from.zip(to).map(|(from, to)| Arc::new([from, to].map(AlgebraicParameter::clone)));
                pieces.push(Edge { ends: [start, end], range, ..edge });
                (start, from) = (end, to);
            };
            for cut in numbers.iter().map(|&number| &cuts[number as usize]) {
                match previous.replace(cut) {
                    Some(previous) if order(previous, cut).is_eq() => equal.push([previous.vertex, cut.vertex]),
                    _ => add(cut.vertex, cut.parameter.as_deref()),
                }
            }
            add(edge.ends[1], ends.as_ref().map(|ends| &ends[1]));
        }
        self.first_pieces.push(pieces.len() as u32);
        self.linework.edges = pieces.into();
    }

    fn merge_vertices(&mut self, equal: &[[VertexId; 2]]) {
        let Linework { vertices, edges, .. } = &mut self.linework;
        let (mut sets, first_crossing) = (UnionFind::new(vertices.len()), vertices.len() - self.turns.len());
        equal.iter().for_each(|&[a, b]| sets.unite(a, b));
        for &vertex in equal.as_flattened() {
            let root = sets.find(vertex);
            debug_assert!(vertices[root].point == vertices[vertex].point);
            if vertex != root && vertices[root].cost() > 0 && vertices[vertex].cost() < vertices[root].cost() {
                vertices[root] = vertices[vertex].clone();
            }
            if let Some(crossing) = root.get().checked_sub(first_crossing) {
                self.turns[crossing] = Sign::Zero;
            }
        }
        edges.iter_mut().for_each(|edge| edge.ends = [sets.find(edge.ends[0]), sets.find(edge.ends[1])]);
    }

    /// Overlapping edges have been cut at the same points, so equal pieces have the same ends.
    fn merge_edges(&mut self, kernel: &dyn Kernel, overlapping: Vec<EdgeId>) {
        let edges = &self.linework.edges;
        let mut is_listed: List<EdgeId, bool> = vec![false; edges.len()].into();
        overlapping.into_iter().flat_map(|edge| self.pieces(edge)).for_each(|piece| is_listed[piece] = true);
        // Each leaves the lesser of its ends.
        let halves = edges.ids().filter(|&edge| is_listed[edge]).map(|edge| match edges[edge].ends {
            [from, to] if from <= to => (from, (to, edge.half(Heading::Forward))),
            [from, to] => (to, (from, edge.half(Heading::Backward))),
        });
        let mut by_start = Groups::new(self.linework.vertices.len(), halves);
        let mut leaders: Vec<_> = edges.ids().map(|edge| edge.half(Heading::Forward)).collect();
        let (compass, mut distinct) = (Compass { kernel, linework: &self.linework }, Vec::new());
        let has_curves = kernel.has_curves();
        for from in self.linework.vertices.ids() {
            let halves = by_start.of(from);
            if halves.len() < 2 {
                continue;
            }
            sort_by_key(halves, |&(to, half)| (to, edges[half.edge()].support, half));
            for group in halves.chunk_by(|a, b| a.0 == b.0) {
                distinct.clear();
                for &(to, half) in group {
                    match distinct.iter().find(|&&leader| !has_curves || compass.run_together([leader, half])) {
                        Some(&leader) if half.heading() == Heading::Forward => leaders[half.edge().get()] = leader,
                        Some(&leader) => leaders[half.edge().get()] = leader.twin(),
                        // A loop starts and ends there both ways round.
                        None => distinct.extend([half, half.twin()].into_iter().take(1 + usize::from(from == to))),
                    }
                }
            }
        }
        self.leaders = leaders;
    }

    /// The pieces of an input edge.
    #[inline(always)]
    pub fn pieces(&self, input: EdgeId) -> impl DoubleEndedIterator<Item = EdgeId> + ExactSizeIterator + use<> {
        let range = match self.first_pieces.get(input.get()..input.get() + 2) {
            Some(firsts) => firsts[0] as usize..firsts[1] as usize,
            None => input.get()..input.get() + 1,
        };
        range.map(EdgeId::new)
    }

    /// For each edge that stands for others, those others.
    pub fn followers(&self) -> Groups<EdgeId, EdgeId> {
        let followers = (0..self.leaders.len()).map(EdgeId::new).filter(|&edge| !self.is_leader(edge));
        Groups::new(self.leaders.len(), followers.map(|edge| (self.leader(edge).edge(), edge)))
    }

    /// How many ends of edges each vertex has, with equal edges counted once.
    pub fn degrees(&self) -> List<VertexId, u32> {
        let Linework { vertices, edges, .. } = &self.linework;
        let mut degrees: List<VertexId, u32> = vec![0; vertices.len()].into();
        for edge in edges.ids().filter(|&edge| self.is_leader(edge)) {
            edges[edge].ends.into_iter().for_each(|end| degrees[end] += 1);
        }
        degrees
    }

    pub fn has_cuts(&self) -> bool {
        !self.first_pieces.is_empty()
    }

    /// The half-edge that stands for this edge in the graph.
    #[inline(always)]
    pub fn leader(&self, edge: EdgeId) -> HalfEdgeId {
        self.leaders.get(edge.get()).copied().unwrap_or(edge.half(Heading::Forward))
    }

    #[inline(always)]
    pub fn is_leader(&self, edge: EdgeId) -> bool {
        self.leader(edge).edge() == edge
    }

    /// Zero unless just two edges are known to cross at `vertex`.
    #[inline(always)]
    pub fn turn_at(&self, vertex: VertexId) -> Sign {
        let crossing = (vertex.get() + self.turns.len()).checked_sub(self.linework.vertices.len());
        crossing.map_or(Sign::Zero, |crossing| self.turns[crossing])
    }
}
