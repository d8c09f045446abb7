//! A bounding volume hierarchy over edges, for finding the pairs that may meet and for shooting rays.
//!
//! Consecutive edges of a ring are mostly close together, so the tree is built over short runs of
//! them. Where the runs' boxes all overlap it goes by single edges, and where theirs do too, a node
//! gets a band: a strip (Ballard, "Strip trees: a hierarchical representation for curves",
//! Communications of the ACM 24, 1981) or an annulus. How a node is split is a guess, which affects
//! the speed of a search and never its result.

use std::num::NonZeroU32;
use std::ops::Range;

use super::envelope::{self, Band, Envelope, OrientedBox, Ruler};
use super::id::{EdgeId, Id, List, SupportId, VertexId};
use super::kernel::Kernel;
use super::linework::{Edge, Linework, Vertex};
use super::support::Support;
use crate::number::{least, most};
use crate::primitive::{Axis, Bounds, BoxPacket, PACKET_SIZE, Point, all_members, members};

const LEAF_SIZE: usize = PACKET_SIZE;
const SAMPLE_SIZE: usize = 16;
/// Among fewer runs than this, comparing all boxes is cheaper than telling them apart.
const CROWD: usize = 48;
/// A leaf this many times wider than a node has edges that may well pass that node by.
const MUCH_WIDER: f64 = 8.0;

/// More edges than this do not stay in the cache.
const CACHED_EDGES: usize = 8192;
/// On paths of this many edges, few steps from one leaf to the next are jumps.
const LONG_PATH: usize = 128;

/// Consecutive edges.
#[derive(Clone, Copy)]
struct Run {
    bounds: Bounds,
    first: u32,
    count: u32,
}

#[derive(Clone, Debug)]
struct Node {
    bounds: Bounds,
    /// Its edges' positions in the order of the leaves.
    start: u32,
    end: u32,
    /// The first child is the next node. A leaf has zero here.
    second_child: u32,
    band: Option<NonZeroU32>,
    /// The noded run that all its edges are in, if there is one.
    part: Option<NonZeroU32>,
}

#[derive(Clone, Debug, Default)]
pub struct Tree {
    boxes: List<EdgeId, Bounds>,
    /// The noded run that each edge is in. Empty if there are none.
    parts: List<EdgeId, Option<NonZeroU32>>,
    /// The edges in the order of the leaves.
    order: Vec<EdgeId>,
    nodes: Vec<Node>,
    /// Each with the oriented box that it is a side of, if it is a strip.
    bands: Vec<(Band, Option<OrientedBox>)>,
    leaves: Vec<u32>,
}

/// The edges that a tree is over.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub vertices: &'a List<VertexId, Vertex>,
    pub edges: &'a List<EdgeId, Edge>,
    /// As in [`Linework`].
    pub noded: &'a [Range<usize>],
    pub supports: &'a List<SupportId, Support>,
    /// Whether some edge may not be straight.
    pub has_curves: bool,
}

impl<'a> Scene<'a> {
    pub fn new(Linework { vertices, edges, noded }: &'a Linework, kernel: &'a dyn Kernel) -> Self {
        Self { vertices, edges, noded, supports: kernel.supports(), has_curves: kernel.has_curves() }
    }

    /// An edge's support, unless all are straight. Looking it up would miss the cache.
    #[inline(always)]
    fn curve(&self, edge: &Edge) -> Option<&'a Support> {
        self.has_curves.then(|| &self.supports[edge.support])
    }
}

fn width(bounds: &Bounds) -> f64 {
    (bounds.max.x - bounds.min.x) + (bounds.max.y - bounds.min.y)
}

fn common<T: PartialEq>(a: Option<T>, b: Option<T>) -> Option<T> {
    if a == b { a } else { None }
}

/// Which pairs of edges a search is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PairScope {
    All,
    /// Those that are not in one noded run.
    Unnoded,
}

impl Node {
    fn positions(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl Tree {
    pub fn new(scene: Scene<'_>) -> Self {
        let edges = scene.edges;
        let (boxes, order) = (Vec::with_capacity(edges.len()).into(), Vec::with_capacity(edges.len()));
        let mut tree = Self { boxes, order, ..Self::default() };
        if !scene.noded.is_empty() {
            tree.parts.resize(edges.len(), None);
            for (number, run) in (1..).zip(scene.noded) {
                tree.parts.as_mut_slice()[run.clone()].fill(NonZeroU32::new(number));
            }
        }
        let (mut runs, mut reached, mut paths) = (Vec::<Run>::with_capacity(edges.len() / 4 + 1), None, 0);
        for (first, edge) in (0..).zip(edges.iter()) {
            let bounds = envelope::bounds(scene.vertices, edge, scene.curve(edge));
            tree.boxes.push(bounds);
            let [from, to] = edge.ends_in_order();
            match runs.last_mut() {
                Some(run) if reached == Some(from) && (run.count as usize) < LEAF_SIZE => {
                    (run.bounds, run.count) = (run.bounds.union(&bounds), run.count + 1);
                }
                _ => runs.push(Run { bounds, first, count: 1 }),
            }
            paths += usize::from(reached.replace(to) != Some(from));
        }
        tree.nodes.reserve(2 * runs.len());
        tree.leaves.reserve(runs.len());
        tree.build(scene, &mut runs);
        if edges.len() > CACHED_EDGES && edges.len() > LONG_PATH * paths {
            // Leaves that follow a path are neighbours in memory as well as in the plane.
            let first = |leaf: u32| tree.order[tree.nodes[leaf as usize].start as usize].get() as u64;
            let mut keys: Vec<_> = tree.leaves.iter().map(|&leaf| first(leaf) << 32 | u64::from(leaf)).collect();
            keys.sort_unstable();
            tree.leaves = keys.into_iter().map(|key| key as u32).collect();
        }
        tree
    }

    #[inline]
    fn envelope<'a>(&'a self, scene: Scene<'a>, id: EdgeId) -> Envelope<'a> {
        let edge = &scene.edges[id];
        Envelope::of(scene.vertices, edge, scene.curve(edge), &self.boxes[id])
    }

    fn single(&self, edge: EdgeId) -> Run {
        Run { bounds: self.boxes[edge], first: edge.get() as u32, count: 1 }
    }

    fn build(&mut self, scene: Scene<'_>, runs: &mut [Run]) {
        let (number, start) = (self.nodes.len(), self.order.len() as u32);
        let edges_of = |run: &Run| (run.first..run.first + run.count).map(|edge| EdgeId::new(edge as usize));
        if runs.len() <= LEAF_SIZE && runs.iter().map(|run| run.count as usize).sum::<usize>() <= LEAF_SIZE {
            self.order.extend(runs.iter().flat_map(edges_of));
            let bounds = runs.iter().fold(Bounds::EMPTY, |bounds, run| bounds.union(&run.bounds));
            self.leaves.push(number as u32);
            let part = runs.iter().map(|run| self.part(EdgeId::new(run.first as usize))).reduce(common).flatten();
            return self.nodes.push(Node {
                bounds,
                start,
                end: self.order.len() as u32,
                second_child: 0,
                band: None,
                part,
            });
        }
        let sample = runs.iter().step_by(runs.len().div_ceil(SAMPLE_SIZE));
        let [x, y] = Spread::of(sample.clone().map(|run| [run.bounds.min.into(), run.bounds.max.into()]));
        let (x, y) = ((Axis::X, x), (Axis::Y, y));
        let (mut best, other) = if x.1.middles >= y.1.middles { (x, y) } else { (y, x) };
        let mut ruler = None;
        if best.1.separation() <= 1.0 {
            best = if other.1.separation() > best.1.separation() { other } else { best };
            if runs.iter().all(|run| run.count == 1) {
                ruler = self.better_ruler(scene, sample.map(|run| EdgeId::new(run.first as usize)), &best.1);
            } else if runs.len() >= CROWD {
                let mut singles: Vec<_> = runs.iter().flat_map(edges_of).map(|edge| self.single(edge)).collect();
                return self.build(scene, &mut singles);
            }
        }
        // Nodes with bands cost the most, and full leaves need the fewest.
        let half = if ruler.is_some() { runs.len().div_ceil(LEAF_SIZE) / 2 * LEAF_SIZE } else { runs.len() / 2 };
        let band = match ruler {
            Some(ruler) => self.halve_across(scene, runs, half, ruler),
            None => {
                let middle = |run: &Run| best.0.of(&run.bounds.min) + best.0.of(&run.bounds.max);
                runs.select_nth_unstable_by(half, |a, b| middle(a).total_cmp(&middle(b)));
                None
            }
        };
        self.nodes.push(Node { bounds: Bounds::EMPTY, start, end: start, second_child: 0, band, part: None });
        let (first, second) = runs.split_at_mut(half);
        self.build(scene, first);
        let second_child = self.nodes.len();
        self.build(scene, second);
        let bounds = self.nodes[number + 1].bounds.union(&self.nodes[second_child].bounds);
        let part = common(self.nodes[number + 1].part, self.nodes[second_child].part);
        self.nodes[number] =
            Node { bounds, start, end: self.order.len() as u32, second_child: second_child as u32, band, part };
    }

    /// The ruler of the sample's largest edge, if that tells the edges apart better than an axis.
    fn better_ruler(
        &self,
        scene: Scene<'_>,
        sample: impl Iterator<Item = EdgeId> + Clone,
        axis: &Spread,
    ) -> Option<Ruler> {
        let largest = sample.clone().max_by(|&a, &b| width(&self.boxes[a]).total_cmp(&width(&self.boxes[b])))?;
        let ruler = self.envelope(scene, largest).ruler()?;
        let bands = sample.map(|edge| self.envelope(scene, edge).band(ruler));
        let [spread] = Spread::of(bands.map(|band| [[band.low], [band.high]]));
        (spread.separation() >= axis.separation()).then_some(ruler)
    }

    /// Puts the lower `half` of single edges first, and keeps the band of them all.
    fn halve_across(&mut self, scene: Scene<'_>, runs: &mut [Run], half: usize, ruler: Ruler) -> Option<NonZeroU32> {
        let (turned, mut along) = (ruler.turned(), None::<Band>);
        let measured = |run: &Run| {
            let envelope = self.envelope(scene, EdgeId::new(run.first as usize));
            along = turned.map(|turned| envelope.band(turned)).map(|own| along.map_or(own, |all| all.union(own)));
            let Band { low, high, .. } = envelope.band(ruler);
            ([low, high], run.first)
        };
        let mut measured: Vec<_> = runs.iter().map(measured).collect();
        measured.select_nth_unstable_by(half, |(a, _), (b, _)| (a[0] + a[1]).total_cmp(&(b[0] + b[1])));
        for (run, &(_, edge)) in runs.iter_mut().zip(&measured) {
            *run = self.single(EdgeId::new(edge as usize));
        }
        let band = measured.iter().map(|&([low, high], _)| Band { ruler, low, high }).reduce(Band::union)?;
        let oriented = along.and_then(|along| band.within(&along));
        self.bands.push((band, oriented));
        NonZeroU32::new(self.bands.len() as u32)
    }

    #[inline(always)]
    fn band(&self, node: &Node) -> Option<&Band> {
        node.band.map(|number| &self.bands[number.get() as usize - 1].0)
    }

    pub fn bounds(&self, edge: EdgeId) -> &Bounds {
        &self.boxes[edge]
    }

    #[inline(always)]
    fn part(&self, edge: EdgeId) -> Option<NonZeroU32> {
        self.parts.get(edge.get()).copied().flatten()
    }

    /// Whether an edge is in a noded run.
    pub fn is_noded(&self, edge: EdgeId) -> bool {
        self.part(edge).is_some()
    }

    /// The box of all edges.
    pub fn extent(&self) -> Bounds {
        self.nodes[0].bounds
    }

    pub fn leaf_count(&self) -> usize {
        self.leaves.len()
    }

    /// Visits the pairs that may meet, of an edge in this leaf and one that is later in the tree.
    #[inline]
    pub fn pairs(&self, scene: Scene<'_>, leaf: usize, scope: PairScope, mut visit: impl FnMut(EdgeId, EdgeId)) {
        let own = &self.nodes[self.leaves[leaf] as usize];
        let part = own.part.filter(|_| scope == PairScope::Unnoded);
        let is_near = |node: &Node| node.bounds.overlaps(&own.bounds) & (part.is_none() | (node.part != part));
        let mut visit = |a, b| {
            if scope == PairScope::All || common(self.part(a), self.part(b)).is_none() {
                visit(a, b);
            }
        };
        let edges = &self.order[own.positions()];
        let boxes = BoxPacket::new(edges.iter().map(|&edge| self.boxes[edge]));
        if part.is_none() {
            let earlier = |(index, &edge): (usize, _)| boxes.overlapping(&self.boxes[edge]) & ((1 << index) - 1);
            all_members(edges.iter().enumerate().map(earlier)).for_each(|[own, other]| visit(edges[other], edges[own]));
        }
        // The later nodes are the second children on the way down to this leaf. The depth is below 32,
        // and each level leaves one node waiting.
        let (mut stack, mut count, mut number) = ([(0, 0); 64], 0, 0);
        while number != self.leaves[leaf] {
            let second = self.nodes[number as usize].second_child;
            let is_later = self.leaves[leaf] < second;
            stack[count] = (second, u8::MAX);
            count += usize::from(is_later & is_near(&self.nodes[second as usize]));
            number = if is_later { number + 1 } else { second };
        }
        let (narrow, mut envelopes) = (width(&own.bounds) / MUCH_WIDER, Vec::new());
        while count > 0 {
            count -= 1;
            let (number, mut active) = stack[count];
            let node = &self.nodes[number as usize];
            if node.second_child == 0 {
                active &= boxes.overlapping(&node.bounds);
                let theirs = if active == 0 { &[][..] } else { &self.order[node.positions()] };
                all_members(theirs.iter().map(|&edge| active & boxes.overlapping(&self.boxes[edge])))
                    .for_each(|[other, mine]| visit(edges[mine], theirs[other]));
                continue;
            }
            // Among a few edges, testing the pairs is as cheap.
            if node.band.is_some() || (width(&node.bounds) < narrow && node.positions().len() > CROWD) {
                if envelopes.is_empty() {
                    let own = edges.iter().map(|&edge| self.envelope(scene, edge));
                    envelopes.extend(own.map(|own| (own, own.ruler().map(|ruler| own.band(ruler)))));
                }
                let near = members(active & boxes.overlapping(&node.bounds));
                active =
                    near.filter(|&mine| self.reaches(&envelopes[mine], node)).fold(0, |mask, mine| mask | 1 << mine);
            }
            for child in [node.second_child, number + 1] {
                stack[count] = (child, active);
                count += usize::from((active != 0) & is_near(&self.nodes[child as usize]));
            }
        }
    }

    /// Whether an edge, which lies in its own `band`, may reach a node.
    #[inline]
    fn reaches(&self, (own, band): &(Envelope<'_>, Option<Band>), node: &Node) -> bool {
        let of_node = node.band.map(|number| &self.bands[number.get() as usize - 1]);
        let theirs = match of_node {
            Some((_, Some(oriented))) => Envelope::Oriented(oriented),
            _ => Envelope::Box(&node.bounds),
        };
        band.is_none_or(|band| band.meets(&theirs)) && of_node.is_none_or(|(band, _)| band.meets(own))
    }

    /// Visits the edges that may meet a box.
    pub fn near(&self, bounds: &Bounds, visit: &mut dyn FnMut(EdgeId)) {
        let mut visit = |edge, _: &mut Bounds| visit(edge);
        self.descend(0, &mut bounds.clone(), &mut visit);
    }

    /// As [`Self::near`], about from the top down. The visitor may shrink the box.
    #[inline]
    pub fn shoot(&self, mut ray: Bounds, mut visit: impl FnMut(EdgeId, &mut Bounds)) {
        self.descend(0, &mut ray, &mut visit);
    }

    fn descend(&self, number: usize, ray: &mut Bounds, visit: &mut impl FnMut(EdgeId, &mut Bounds)) {
        let node = &self.nodes[number];
        if !node.bounds.overlaps(ray) {
            return;
        }
        if let Some(band) = self.band(node) {
            let mut inside = *ray;
            (inside.min.y, inside.max.y) = (ray.min.y.max(node.bounds.min.y), ray.max.y.min(node.bounds.max.y));
            if !band.meets(&Envelope::Box(&inside)) {
                return;
            }
        }
        if node.second_child == 0 {
            for &edge in &self.order[node.positions()] {
                if self.boxes[edge].overlaps(ray) {
                    visit(edge, ray);
                }
            }
            return;
        }
        let mut children = [number + 1, node.second_child as usize];
        if self.gap(children[1], ray.max) < self.gap(children[0], ray.max) {
            children.reverse();
        }
        children.into_iter().for_each(|child| self.descend(child, ray, visit));
    }

    /// About how far a node is below a point.
    #[inline(always)]
    fn gap(&self, number: usize, point: Point) -> f64 {
        let node = &self.nodes[number];
        let below = point.y - node.bounds.max.y;
        self.band(node).map_or(below, |band| below.max(band.gap(point)))
    }
}

/// How far the middles of some ranges spread, and how wide the ranges are on average.
#[derive(Clone, Copy)]
struct Spread {
    middles: f64,
    width: f64,
}

impl Spread {
    /// Along each axis of some boxes.
    #[inline]
    fn of<const D: usize>(boxes: impl Iterator<Item = [[f64; D]; 2]>) -> [Self; D] {
        let (mut first, mut last, mut widths, mut count) = ([f64::INFINITY; D], [f64::NEG_INFINITY; D], [0.0; D], 0.0);
        for [low, high] in boxes {
            for axis in 0..D {
                let middle = 0.5 * low[axis] + 0.5 * high[axis];
                (first[axis], last[axis]) = (least(middle, first[axis]), most(middle, last[axis]));
                widths[axis] += high[axis] - low[axis];
            }
            count += 1.0;
        }
        std::array::from_fn(|axis| Self { middles: last[axis] - first[axis], width: widths[axis] / count })
    }

    fn separation(&self) -> f64 {
        self.middles / self.width
    }
}
