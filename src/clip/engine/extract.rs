//! The last stage: the boundary of chosen faces, as shells and holes.

use std::ops::Range;

use super::arrangement::Arrangement;
use super::id::{FaceId, Groups, HalfEdgeId, Id, List, UnionFind, VertexId};
use super::linework::{Edge, Linework, WindingLayer};
use crate::place::Heading;
use crate::sort::sort_by_key;

/// Paths of exact edges: the rings of polygons, or lines.
#[derive(Clone, Debug, Default)]
pub struct Outline {
    /// The edges, path by path. A ring has its polygon on the left.
    pub linework: Linework,
    /// For each vertex, whether more than two edges meet there.
    pub is_junction: List<VertexId, bool>,
    /// Ranges of edges.
    pub paths: Vec<Range<usize>>,
    /// Ranges of paths: a shell and its holes.
    pub polygons: Vec<Range<usize>>,
}

/// Copies half-edges into an outline.
pub struct OutlineBuilder<'a> {
    source: &'a Linework,
    /// One more than each vertex's number in the outline, or zero.
    numbers: List<VertexId, u32>,
    degrees: List<VertexId, u8>,
    outline: Outline,
}

impl<'a> OutlineBuilder<'a> {
    pub fn new(source: &'a Linework, edges: usize) -> Self {
        let outline = Outline { linework: Linework::with_capacity(edges), ..Outline::default() };
        Self {
            source,
            numbers: vec![0; source.vertices.len()].into(),
            degrees: Vec::with_capacity(edges).into(),
            outline,
        }
    }

    #[inline(always)]
    fn vertex(&mut self, vertex: VertexId) -> VertexId {
        if self.numbers[vertex] == 0 {
            self.outline.linework.vertices.push(self.source.vertices[vertex].clone());
            self.numbers[vertex] = self.degrees.add(0).get() as u32 + 1;
        }
        let number = VertexId::new(self.numbers[vertex] as usize - 1);
        self.degrees[number] = self.degrees[number].saturating_add(1);
        number
    }

    pub fn path(&mut self, halves: impl IntoIterator<Item = HalfEdgeId>) {
        let start = self.outline.linework.edges.len();
        for half in halves {
            let edge = &self.source.edges[half.edge()];
            let ends = [self.vertex(edge.ends[0]), self.vertex(edge.ends[1])];
            self.outline.linework.edges.push(Edge {
                ends,
                heading: half.heading(),
                layer: WindingLayer::First,
                ..edge.clone()
            });
        }
        self.outline.paths.push(start..self.outline.linework.edges.len());
    }

    pub fn finish(self) -> Outline {
        let is_junction = self.degrees.iter().map(|&degree| degree > 2).collect();
        Outline { linework: self.outline.linework.into_noded(), is_junction, ..self.outline }
    }
}

impl Arrangement {
    /// The half-edges with a chosen face on the left and none on the right.
    fn boundary_halves<'a>(&'a self, is_kept: &'a List<FaceId, bool>) -> impl Iterator<Item = HalfEdgeId> + Clone {
        self.edges().map(|edge| edge.half(Heading::Forward)).filter_map(|half| {
            let [left, right] = [half, half.twin()].map(|half| is_kept[self.face(half)]);
            (left != right).then(|| if left { half } else { half.twin() })
        })
    }

    /// The boundary of the chosen faces, in no order.
    pub fn boundary(&self, is_kept: &List<FaceId, bool>) -> Linework {
        let halves: Vec<_> = self.boundary_halves(is_kept).collect();
        let mut pen = OutlineBuilder::new(&self.noded.linework, halves.len());
        pen.path(halves);
        pen.outline.linework.into_noded()
    }

    /// The union of the chosen faces, which are bounded.
    pub fn outline(&self, is_kept: &List<FaceId, bool>) -> Outline {
        let mut sets = UnionFind::new(is_kept.len());
        for half in self.edges().map(|edge| edge.half(Heading::Forward)) {
            let [left, right] = [half, half.twin()].map(|half| self.face(half));
            if is_kept[left] && is_kept[right] {
                sets.unite(left, right);
            }
        }
        self.polygons(&is_kept.ids().map(|face| is_kept[face].then(|| sets.find(face))).collect())
    }

    /// Each bounded face as a polygon of its own.
    pub fn each_face(&self) -> Outline {
        self.polygons(&self.faces().map(|face| (face != FaceId::UNBOUNDED).then_some(face)).collect())
    }

    /// The connected sets of faces that have one name.
    ///
    /// Following a face keeps shells apart where they touch. A walk that comes back to a vertex has
    /// gone round a hole that touches there, so that loop is cut off as a ring of its own.
    fn polygons(&self, names: &List<FaceId, Option<FaceId>>) -> Outline {
        let name = |half: HalfEdgeId| names[self.face(half)];
        let is_boundary = |half: HalfEdgeId| name(half).is_some() && name(half) != name(half.twin());
        let mut is_walked: List<HalfEdgeId, bool> = vec![false; self.next.len()].into();
        let mut is_on_walk: List<VertexId, bool> = vec![false; self.noded.linework.vertices.len()].into();
        let (mut walk, mut halves, mut rings) = (Vec::new(), Vec::new(), Vec::new());
        for mut half in self.half_edges().filter(|&half| is_boundary(half)) {
            while !std::mem::replace(&mut is_walked[half], true) {
                let to = self.origin(half.twin());
                walk.push(half);
                is_on_walk[self.origin(half)] = true;
                if is_on_walk[to] {
                    // This unmarks the vertices of the loop as it looks for its start.
                    let is_start = |&half: &HalfEdgeId| {
                        is_on_walk[self.origin(half)] = false;
                        self.origin(half) == to
                    };
                    let (start, first) = (walk.iter().rposition(is_start).unwrap_or(0), halves.len());
                    halves.extend(walk.drain(start..));
                    rings.push((name(half), first..halves.len()));
                }
                half = self.next[half];
                while !is_boundary(half) {
                    half = self.next[half.twin()];
                }
            }
        }
        let depths = self.depths(names, rings.iter().map(|(_, ring)| halves[ring.start]));
        sort_by_key(&mut rings, |(name, _)| *name);
        let mut pen = OutlineBuilder::new(&self.noded.linework, halves.len());
        for polygon in rings.chunk_by(|a, b| a.0 == b.0) {
            let first = pen.outline.paths.len();
            let shell = self.shell(polygon.iter().map(|(_, ring)| &halves[ring.clone()]), &depths);
            let order = std::iter::once(shell).chain((0..polygon.len()).filter(|&ring| ring != shell));
            order.for_each(|ring| pen.path(halves[polygon[ring].1.clone()].iter().copied()));
            pen.outline.polygons.push(first..pen.outline.paths.len());
        }
        pen.finish()
    }

    /// For each face, the least number of edges that a path from infinity must cross to reach it.
    /// Empty if no polygon has two of these rings.
    fn depths(&self, names: &List<FaceId, Option<FaceId>>, rings: impl Iterator<Item = HalfEdgeId>) -> Vec<u32> {
        let mut has_ring: List<FaceId, bool> = vec![false; names.len()].into();
        if !rings.filter_map(|half| names[self.face(half)]).any(|name| std::mem::replace(&mut has_ring[name], true)) {
            return Vec::new();
        }
        let sides = self.half_edges().map(|half| (self.face(half), self.face(half.twin())));
        let mut neighbours = Groups::new(names.len(), sides);
        let (mut depths, mut queue, mut position) = (vec![u32::MAX; names.len()], vec![FaceId::UNBOUNDED], 0);
        depths[0] = 0;
        while let Some(&face) = queue.get(position) {
            position += 1;
            for &other in neighbours.of(face).iter() {
                if depths[other.get()] == u32::MAX {
                    depths[other.get()] = depths[face.get()] + 1;
                    queue.push(other);
                }
            }
        }
        depths
    }

    /// Which of a polygon's rings is its shell. A path from infinity to a hole passes a face beside the
    /// shell first, so the shell has the face of least depth on its right.
    fn shell<'a>(&self, rings: impl ExactSizeIterator<Item = &'a [HalfEdgeId]>, depths: &[u32]) -> usize {
        if rings.len() == 1 {
            return 0;
        }
        let depth = |ring: &[HalfEdgeId]| ring.iter().map(|half| depths[self.face(half.twin()).get()]).min();
        rings.enumerate().min_by_key(|(_, ring)| depth(ring)).map_or(0, |(number, _)| number)
    }
}
