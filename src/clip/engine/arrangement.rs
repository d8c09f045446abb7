//! The planar subdivision that edges make, with the winding numbers of its faces.

use super::id::{EdgeId, FaceId, HalfEdgeId, Id, List, VertexId};
use super::kernel::Kernel;
use super::label::{Labels, LayerOf, label};
use super::linework::Linework;
use super::link::link;
use super::meet::{self, Findings};
use super::node::Noded;
use super::tree::{Scene, Tree};
use crate::place::Heading;

#[derive(Debug)]
pub struct Arrangement {
    pub noded: Noded,
    /// Over the edges as they were before they were cut.
    pub tree: Tree,
    /// Round the face on the left.
    pub next: List<HalfEdgeId, HalfEdgeId>,
    labels: Labels,
    layers: usize,
}

/// Edges, and where they meet.
pub struct Meetings {
    linework: Linework,
    pub tree: Tree,
    pub found: Findings,
}

impl Meetings {
    pub fn new(kernel: &dyn Kernel, linework: Linework) -> Self {
        Self::knowing(kernel, linework, &[])
    }

    /// `is_noded` marks the supports whose edges are known to meet only at the ends of both.
    pub fn knowing(kernel: &dyn Kernel, linework: Linework, is_noded: &[bool]) -> Self {
        let tree = Tree::new(Scene::new(&linework, kernel));
        Self { found: meet::find(kernel, &linework, &tree, is_noded), linework, tree }
    }

    pub fn noded(self, kernel: &dyn Kernel) -> (Noded, Tree) {
        (Noded::new(kernel, self.linework, self.found), self.tree)
    }

    pub fn arrange(self, kernel: &dyn Kernel, layers: usize) -> Arrangement {
        self.arrange_by(kernel, layers, &|edge| edge.layer.number())
    }

    /// For more layers than an edge can name.
    pub fn arrange_by(self, kernel: &dyn Kernel, layers: usize, layer_of: LayerOf<'_>) -> Arrangement {
        let (noded, tree) = self.noded(kernel);
        let next = link(kernel, &noded);
        Arrangement { labels: label(kernel, &noded, &tree, &next, layers, layer_of), noded, tree, next, layers }
    }
}

impl Arrangement {
    pub fn new(kernel: &dyn Kernel, linework: Linework, layers: usize) -> Self {
        Meetings::new(kernel, linework).arrange(kernel, layers)
    }

    /// One of each set of equal edges.
    pub fn edges(&self) -> impl Iterator<Item = EdgeId> + Clone {
        self.noded.linework.edges.ids().filter(|&edge| self.noded.is_leader(edge))
    }

    pub fn half_edges(&self) -> impl Iterator<Item = HalfEdgeId> + Clone {
        self.next.ids().filter(|half| self.noded.is_leader(half.edge()))
    }

    pub fn faces(&self) -> impl ExactSizeIterator<Item = FaceId> + Clone + use<> {
        (0..self.labels.face_count).map(FaceId::new)
    }

    #[inline(always)]
    pub fn origin(&self, half: HalfEdgeId) -> VertexId {
        self.noded.linework.edges[half.edge()].ends[half.side()]
    }

    /// The face on the left.
    #[inline(always)]
    pub fn face(&self, half: HalfEdgeId) -> FaceId {
        self.labels.faces[half]
    }

    /// One for each layer.
    #[inline(always)]
    pub fn windings(&self, face: FaceId) -> &[i32] {
        &self.labels.windings[face.get() * self.layers..][..self.layers]
    }

    /// The half-edges that leave the same vertex, clockwise from this one.
    pub fn around(&self, first: HalfEdgeId) -> impl Iterator<Item = HalfEdgeId> + Clone {
        std::iter::successors(Some(first), move |half| Some(self.next[half.twin()]).filter(|&next| next != first))
    }

    /// One half-edge from each vertex where more than two meet.
    pub fn junctions(&self) -> impl Iterator<Item = HalfEdgeId> {
        let mut is_seen: List<VertexId, bool> = vec![false; self.noded.linework.vertices.len()].into();
        let firsts = self.half_edges().filter(move |&half| !std::mem::replace(&mut is_seen[self.origin(half)], true));
        firsts.filter(|&half| self.around(half).nth(2).is_some())
    }

    /// The half-edge that runs as the ring or line of an edge does.
    #[inline]
    pub fn way_of(&self, edge: EdgeId) -> HalfEdgeId {
        let leader = self.noded.leader(edge);
        if self.noded.linework.edges[edge].heading == Heading::Forward { leader } else { leader.twin() }
    }

    /// Whether each face has winding numbers that `keeps` accepts.
    pub fn select(&self, keeps: impl Fn(&[i32]) -> bool) -> List<FaceId, bool> {
        self.faces().map(|face| keeps(self.windings(face))).collect()
    }
}
