//! The labelled planar graph of some regions, for those who write their own selection.

use super::catalog::{Catalog, Entries};
use super::engine::arrangement::{Arrangement, Meetings};
use super::engine::id::{EdgeId, FaceId, Groups, HalfEdgeId, Id, List, SupportId, VertexId};
use super::engine::kernel::Kernel;
use super::engine::linework::{Edge, Linework, WindingLayer};
use super::input::Input;
use super::operands::{OperandContent, Operands};
use super::overlay::Overlay;
use super::region::Fill;
use super::source::{Source, Traversal};
use crate::number::Scalar;
use crate::place::{Heading, Leg, Place};
use crate::primitive::{End, Point};

/// The exact subdivision of the plane by all edges of some regions, with each face's winding numbers.
///
/// Edges are cut wherever they meet, and those that run together are one. An arc is also cut at its
/// leftmost and rightmost points, and a spline or ellipse between its spans. Each half-edge has its
/// face on the left. A method panics if it is given an id that is not from this graph.
///
/// ```
/// use bezout::Circle;
/// use bezout::clip::{Graph, Region};
///
/// let discs = [[0, 0], [2, 0], [1, 2]].map(|center| Region::from(Circle::new(center, 2).unwrap()));
/// let graph = Graph::new(&discs);
/// let in_just_two = graph.select(|face| graph.windings(face).iter().sum::<i32>() == 2);
/// assert_eq!((graph.faces().len(), in_just_two.polygons().len()), (8, 3));
/// ```
#[derive(Debug)]
#[doc(alias("arrangement", "DCEL", "half-edge", "planar subdivision"))]
pub struct Graph<'a, S = f64> {
    catalog: Catalog<'a, S>,
    topology: LabelledGraph,
}

#[derive(Debug)]
struct LabelledGraph {
    arrangement: Arrangement,
    /// One from each vertex that is in use.
    leaving: List<VertexId, Option<HalfEdgeId>>,
    followers: Groups<EdgeId, EdgeId>,
    /// The operand that each support is in.
    layers: List<SupportId, usize>,
    /// For each operand, whether its fill rule holds each face.
    covers: Vec<List<FaceId, bool>>,
}

impl LabelledGraph {
    fn new(kernel: &dyn Kernel, entries: &Entries, operands: &Operands) -> Self {
        let mut linework = Linework::default();
        let mut layers: List<SupportId, usize> = vec![0; kernel.supports().len()].into();
        for (layer, content) in operands.list.iter().enumerate() {
            let first = linework.edges.len();
            match content {
                OperandContent::Rings(polygons, _) => {
                    operands.add_rings(kernel, operands.rings_of(polygons), WindingLayer::First, &mut linework)
                }
                OperandContent::Exact(boundary) => linework.append(boundary.clone()),
            }
            linework.edges.iter().skip(first).for_each(|edge| layers[edge.support] = layer);
        }
        let layer_of = |edge: &Edge| Some(layers[edge.support]);
        let arrangement = Meetings::new(kernel, linework).arrange_by(kernel, operands.list.len(), &layer_of);
        let noded = &arrangement.noded;
        let mut leaving: List<_, _> = vec![None; noded.linework.vertices.len()].into();
        arrangement.half_edges().for_each(|half| leaving[arrangement.origin(half)] = Some(half));
        let mut topology = Self { followers: noded.followers(), arrangement, leaving, layers, covers: Vec::new() };
        let cover = |(layer, content): (usize, &OperandContent)| match content {
            OperandContent::Rings(_, fill) if !fill.is_by_polygon() => {
                topology.arrangement.select(|windings| fill.holds(windings[layer]))
            }
            OperandContent::Rings(..) => topology.arrangement.select(|_| false),
            OperandContent::Exact(_) => topology.arrangement.select(|windings| windings[layer] > 0),
        };
        topology.covers = operands.list.iter().enumerate().map(cover).collect();
        topology.cover_by_polygon(entries, operands);
        topology
    }

    fn members(&self, half: HalfEdgeId) -> impl Iterator<Item = EdgeId> + use<'_> {
        std::iter::once(half.edge()).chain(self.followers.get(half.edge()).iter().copied())
    }

    /// Walks a spanning tree of the faces, and keeps count of the rings and polygons that it is in.
    fn cover_by_polygon(&mut self, entries: &Entries, operands: &Operands) {
        let (mut covers, arrangement) = (std::mem::take(&mut self.covers), &self.arrangement);
        let (mut is_in_ring, mut holes) = (vec![false; operands.rings.len()], vec![0_i32; operands.polygons.len()]);
        let mut counts = vec![0_i32; operands.list.len()];
        let mut cross = |half: HalfEdgeId, counts: &mut [i32]| {
            for edge in self.members(half).map(|edge| &arrangement.noded.linework.edges[edge]) {
                let (origin, layer) = (entries.origins[edge.support], self.layers[edge.support]);
                let OperandContent::Rings(polygons, fill) = &operands.list[layer] else { continue };
                let polygon = polygons.start + origin.polygon as usize;
                let shell = operands.polygons[polygon].start;
                let holds = |is_in_shell: bool, holes: i32| match fill {
                    Fill::ShellMinusHoles => is_in_shell && holes == 0,
                    _ => is_in_shell != (holes % 2 != 0),
                };
                counts[layer] -= i32::from(holds(is_in_ring[shell], holes[polygon]));
                let is_in = &mut is_in_ring[shell + origin.ring as usize];
                *is_in = !*is_in;
                holes[polygon] += i32::from(origin.ring > 0) * if *is_in { 1 } else { -1 };
                counts[layer] += i32::from(holds(is_in_ring[shell], holes[polygon]));
            }
        };
        let mut borders =
            Groups::new(arrangement.faces().len(), arrangement.half_edges().map(|half| (arrangement.face(half), half)));
        let mut is_seen: List<FaceId, _> = arrangement.faces().map(|face| face == FaceId::UNBOUNDED).collect();
        let mut pending: Vec<_> = borders.of(FaceId::UNBOUNDED).iter().map(|&half| (half, Heading::Forward)).collect();
        while let Some((half, heading)) = pending.pop() {
            let face = arrangement.face(half.twin());
            if heading == Heading::Backward {
                cross(half, &mut counts);
            } else if !std::mem::replace(&mut is_seen[face], true) {
                cross(half, &mut counts);
                for ((cover, content), &count) in covers.iter_mut().zip(&operands.list).zip(&counts) {
                    cover[face] |=
                        count > 0 && matches!(content, OperandContent::Rings(_, fill) if fill.is_by_polygon());
                }
                pending.push((half, Heading::Backward));
                pending.extend(borders.of(face).iter().map(|&half| (half, Heading::Forward)));
            }
        }
        self.covers = covers;
    }

    fn course(&self, entries: &Entries, id: EdgeId, heading: Heading) -> Traversal<'_> {
        let linework = &self.arrangement.noded.linework;
        let (edge, side) = (&linework.edges[id], id.half(heading).side());
        let range = entries.supports[edge.support]
            .span()
            .map(|span| [End::First, End::Last].map(|end| edge.parameter(span, end)));
        let ends = [side, 1 - side].map(|side| &linework.vertices[edge.ends[side]]);
        Traversal {
            support: edge.support,
            heading,
            ends,
            spans: range.map(|range| (edge.support, range)).into_iter().collect(),
        }
    }
}

impl<'a, S: Scalar> Graph<'a, S> {
    /// The graph of any number of regions or earlier results. It keeps every crossing, and a number
    /// for each face and operand.
    pub fn new(operands: impl IntoIterator<Item: Into<Input<'a, S>>>) -> Self {
        let (catalog, operands) = Catalog::of(&operands.into_iter().map(Into::into).collect::<Vec<_>>());
        Self { topology: LabelledGraph::new(&catalog.geometry(), &catalog.entries, &operands), catalog }
    }

    /// Every vertex.
    pub fn vertices(&self) -> impl Iterator<Item = VertexId> + Clone {
        self.topology.leaving.ids().filter(|&vertex| self.topology.leaving[vertex].is_some())
    }

    /// Every half-edge, each just before or after its [twin](HalfEdgeId::twin).
    pub fn half_edges(&self) -> impl Iterator<Item = HalfEdgeId> + Clone {
        self.topology.arrangement.half_edges()
    }

    /// Every face, beginning with [`FaceId::UNBOUNDED`].
    pub fn faces(&self) -> impl ExactSizeIterator<Item = FaceId> + Clone {
        self.topology.arrangement.faces()
    }

    /// The nearest `f64`s to a vertex.
    pub fn point(&self, vertex: VertexId) -> Point {
        self.topology.arrangement.noded.linework.vertices[vertex].point
    }

    /// A vertex exactly, as a place on some curve through it.
    pub fn place(&self, vertex: VertexId) -> Place<'a, S> {
        self.catalog.geometry().place(&self.topology.arrangement.noded.linework.vertices[vertex])
    }

    /// The half-edges that leave a vertex, clockwise.
    pub fn leaving(&self, vertex: VertexId) -> impl Iterator<Item = HalfEdgeId> + Clone {
        self.topology.leaving[vertex].into_iter().flat_map(|first| self.topology.arrangement.around(first))
    }

    /// The vertex that a half-edge leaves.
    pub fn origin(&self, half: HalfEdgeId) -> VertexId {
        self.topology.arrangement.origin(half)
    }

    /// The half-edge that follows this one round its face.
    pub fn next(&self, half: HalfEdgeId) -> HalfEdgeId {
        self.topology.arrangement.next[half]
    }

    /// The face on a half-edge's left.
    pub fn face(&self, half: HalfEdgeId) -> FaceId {
        self.topology.arrangement.face(half)
    }

    /// A half-edge's exact curve.
    pub fn leg(&self, half: HalfEdgeId) -> Leg<'a, S> {
        self.catalog.geometry().leg(self.topology.course(&self.catalog.entries, half.edge(), half.heading()))
    }

    /// Every input edge that a half-edge runs along.
    pub fn sources(&self, half: HalfEdgeId) -> impl Iterator<Item = Source<'a, S>> {
        self.topology.members(half).map(move |edge| {
            let heading =
                if self.topology.arrangement.noded.leader(edge) == half { Heading::Forward } else { Heading::Backward };
            self.catalog.geometry().source(self.topology.course(&self.catalog.entries, edge, heading))
        })
    }

    /// How often the rings of each operand, all together, wind counter-clockwise round a face.
    pub fn windings(&self, face: FaceId) -> &[i32] {
        self.topology.arrangement.windings(face)
    }

    /// Whether the operand with this index holds a face, under its own fill rule.
    pub fn is_inside(&self, face: FaceId, operand: usize) -> bool {
        self.topology.covers.get(operand).is_some_and(|cover| cover[face])
    }

    /// The union of the bounded faces that `keeps` accepts, under the laws of [`clip`](super::clip).
    pub fn select(&self, mut keeps: impl FnMut(FaceId) -> bool) -> Overlay<'a, S> {
        let is_kept = self.faces().map(|face| face.get() > 0 && keeps(face)).collect();
        Overlay::of_outline(self.catalog.clone(), self.topology.arrangement.outline(&is_kept))
    }
}
