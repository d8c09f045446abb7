//! A balanced bounding volume hierarchy over faces, with eight to a leaf.
//!
//! Boxes are the least and greatest input coordinates, so they are exact.

use std::cmp::Ordering;

use super::volume::{Bounds3, Pyramid};
use crate::parallel::{Threads, tabulate};
use crate::primitive::{BoxPacket, Mask, PACKET_SIZE, members};

pub const LANES: usize = PACKET_SIZE;
/// The most leaves that are searched as one task. It is a power of two.
pub const UNIT_LEAVES: usize = 16;

/// Fewer faces are not worth another thread.
const PARALLEL_FACES: usize = 2048;

pub fn threads_for(faces: usize) -> Threads {
    Threads::by_size(faces, PARALLEL_FACES)
}

/// A few faces and their boxes.
#[derive(Clone, Debug)]
pub struct Leaf {
    boxes: BoxPacket<3>,
    pub faces: [u32; LANES],
    /// That of all of them.
    hub: Hub,
    /// Whether any of them has one.
    pub has_hub: bool,
}

impl Leaf {
    fn new(faces: &[u32], describe: Describe<'_>) -> Self {
        let mut leaf = Self { boxes: BoxPacket::EMPTY, faces: [0; LANES], hub: Hub::NONE, has_hub: false };
        for (lane, &face) in faces.iter().enumerate() {
            let Node { bounds, hub, .. } = describe(face);
            leaf.faces[lane] = face;
            leaf.hub = if lane == 0 { hub } else { hub.common(leaf.hub) };
            leaf.has_hub |= hub != Hub::NONE;
            leaf.boxes.set(lane, [bounds.min, bounds.max]);
        }
        for spare in faces.len()..LANES {
            leaf.boxes.set(spare, [Bounds3::EMPTY.min, Bounds3::EMPTY.max]);
        }
        leaf
    }

    /// Empty for a spare lane.
    #[inline(always)]
    pub fn bounds(&self, lane: usize) -> Bounds3 {
        let [min, max] = self.boxes.corners(lane);
        Bounds3 { min, max }
    }

    /// The lanes whose boxes overlap one that has a finite side.
    #[inline(always)]
    pub fn overlapping(&self, bounds: &Bounds3) -> impl Iterator<Item = usize> + use<> {
        members(self.boxes.overlapping_corners([bounds.min, bounds.max]))
    }

    /// Bit `8 i + j` says whether the box of lane `i` overlaps that of lane `j` in a leaf with these `bounds`,
    /// unless `j` is among those that are `cleared` for `i`.
    #[inline(never)]
    pub fn overlapping_pairs(&self, other: &Self, bounds: &Bounds3, cleared: impl Fn(usize) -> Mask) -> u64 {
        let near = |row: usize| other.boxes.overlapping_corners(self.boxes.corners(row));
        let row = |row: usize| u64::from(near(row) & !cleared(row)) << (LANES * row);
        self.overlapping(bounds).fold(0, |bits, lane| bits | row(lane))
    }
}

/// The vertex that many faces fan out from, or [`Hub::NONE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hub(pub u32);

impl Hub {
    pub const NONE: Self = Self(u32::MAX);

    #[inline(always)]
    pub fn is_shared_with(self, other: Self) -> bool {
        (self == other) & (self != Self::NONE)
    }

    fn common(self, other: Self) -> Self {
        if self == other { self } else { Self::NONE }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub bounds: Bounds3,
    /// That of all its faces.
    pub hub: Hub,
    /// The index of its pyramid, or past all.
    pyramid: u32,
}

impl Node {
    pub fn new(bounds: Bounds3, hub: Hub) -> Self {
        Self { bounds, hub, pyramid: u32::MAX }
    }
}

/// What a search looks for.
#[derive(Clone, Copy)]
pub struct Window<'a> {
    pub bounds: Bounds3,
    pub pyramid: Option<&'a Pyramid>,
    /// Branches that have this one do not count.
    pub hub: Hub,
    /// Nor do leaves before this one.
    pub first: usize,
}

/// A face, and where it is sorted to, which is never NaN.
#[derive(Clone, Copy)]
pub struct Entry {
    pub center: [f64; 3],
    pub face: u32,
}

/// A node, and the range of its leaves.
#[derive(Clone, Copy)]
pub struct Branch {
    pub node: usize,
    pub start: usize,
    pub end: usize,
}

impl Branch {
    #[inline(always)]
    pub fn children(self) -> Option<[Self; 2]> {
        let half = (self.end - self.start) / 2;
        let (left, right) = (Self { node: self.node + 1, ..self }, Self { node: self.node + 2 * half, ..self });
        (half > 0).then_some([Self { end: self.start + half, ..left }, Self { start: self.start + half, ..right }])
    }
}

#[derive(Clone, Debug)]
pub struct FaceTree {
    /// In preorder.
    pub nodes: Vec<Node>,
    /// At least one. All but the last are full.
    pub leaves: Vec<Leaf>,
    pyramids: Vec<Pyramid>,
}

type Describe<'a> = &'a (dyn Fn(u32) -> Node + Sync);

impl FaceTree {
    pub fn new(mut entries: Vec<Entry>, describe: Describe<'_>) -> Self {
        sort(&mut entries);
        // The entries go before the leaves come, to keep the peak of memory low.
        let order: Vec<u32> = entries.iter().map(|entry| entry.face).collect();
        drop(entries);
        let leaves = tabulate(order.len().div_ceil(LANES).max(1), threads_for(order.len()), &|leaf| {
            Leaf::new(&order[leaf * LANES..order.len().min((leaf + 1) * LANES)], describe)
        });
        let mut nodes = Vec::with_capacity(2 * leaves.len() - 1);
        join(&leaves, &mut nodes);
        Self { nodes, leaves, pyramids: Vec::new() }
    }

    pub fn root(&self) -> Branch {
        Branch { node: 0, start: 0, end: self.leaves.len() }
    }

    /// How many branches of one depth, with up to [`UNIT_LEAVES`] each, make up the tree.
    pub fn unit_count(&self) -> usize {
        (self.leaves.len().next_power_of_two() / UNIT_LEAVES).max(1)
    }

    pub fn unit(&self, number: usize) -> Branch {
        let levels = (0..self.unit_count().ilog2()).rev();
        levels.fold(self.root(), |branch, level| branch.children().map_or(branch, |pair| pair[number >> level & 1]))
    }

    /// Gives each node in `branch` that has a hub the pyramid that holds those of its faces. Of one hub's faces,
    /// all have one or none has.
    pub fn add_pyramids(&mut self, branch: Branch, of_face: &dyn Fn(u32) -> Option<Pyramid>) -> Option<Pyramid> {
        let union = |a: Pyramid, b: Pyramid| Pyramid { base: a.base.union(b.base), ..a };
        let below = branch.children().map(|children| children.map(|child| self.add_pyramids(child, of_face)));
        let leaf = &self.leaves[branch.start];
        let pyramid = match below {
            _ if self.nodes[branch.node].hub == Hub::NONE => return None,
            Some([left, right]) => union(left?, right?),
            None => leaf
                .overlapping(&self.nodes[branch.node].bounds)
                .filter_map(|lane| of_face(leaf.faces[lane]))
                .reduce(union)?,
        };
        self.nodes[branch.node].pyramid = self.pyramids.len() as u32;
        self.pyramids.push(pyramid);
        Some(pyramid)
    }

    #[inline(always)]
    fn pyramid(&self, node: &Node) -> Option<&Pyramid> {
        self.pyramids.get(node.pyramid as usize)
    }

    /// For the pairs that `branch` has in this tree, with itself and with later leaves.
    pub fn window(&self, branch: Branch) -> Window<'_> {
        let node = &self.nodes[branch.node];
        Window { bounds: node.bounds, pyramid: self.pyramid(node), hub: node.hub, first: branch.start }
    }

    #[inline(always)]
    pub fn is_wanted(&self, branch: Branch, window: &Window<'_>) -> bool {
        let node = &self.nodes[branch.node];
        let is_near =
            (branch.end > window.first) & node.bounds.overlaps(&window.bounds) & !node.hub.is_shared_with(window.hub);
        match (self.pyramid(node), window.pyramid) {
            (None, None) => is_near,
            (ours, theirs) => {
                let or_box = |pyramid: Option<&Pyramid>, base| pyramid.copied().unwrap_or(Pyramid { apex: None, base });
                is_near && !or_box(ours, node.bounds).is_apart_from(&or_box(theirs, window.bounds))
            }
        }
    }

    /// Appends in order the leaves of `branch` that may matter to `window`.
    pub fn collect(&self, mut branch: Branch, window: &Window<'_>, found: &mut Vec<Branch>) {
        let is_wanted = |branch| self.is_wanted(branch, window);
        while let Some([left, right]) = branch.children() {
            branch = match (is_wanted(left), is_wanted(right)) {
                (false, false) => return,
                (true, true) => {
                    self.collect(left, window, found);
                    right
                }
                (is_left, _) => std::hint::select_unpredictable(is_left, left, right),
            };
        }
        found.push(branch);
    }
}

/// Splits at the median along the axis on which the centres spread most.
fn sort(entries: &mut [Entry]) {
    let leaves = entries.len().div_ceil(LANES);
    if leaves < 2 {
        return;
    }
    let sample = entries.iter().step_by(entries.len() / 32 + 1);
    let spread = sample.fold(Bounds3::EMPTY, |bounds, entry| bounds.union(Bounds3::of(entry.center)));
    let (axis, middle) = (spread.longest_side(), leaves / 2 * LANES);
    entries
        .select_nth_unstable_by(middle, |a, b| a.center[axis].partial_cmp(&b.center[axis]).unwrap_or(Ordering::Equal));
    let (left, right) = entries.split_at_mut(middle);
    threads_for(leaves * LANES).join(|| sort(left), || sort(right));
}

/// Appends the nodes over `leaves` in preorder, and gives the first.
fn join(leaves: &[Leaf], nodes: &mut Vec<Node>) -> Node {
    let at = nodes.len();
    nodes.push(Node::new(Bounds3::EMPTY, leaves[0].hub));
    if let [leaf] = leaves {
        nodes[at].bounds = (0..LANES).map(|lane| leaf.bounds(lane)).fold(Bounds3::EMPTY, Bounds3::union);
    } else {
        let (left, right) = leaves.split_at(leaves.len() / 2);
        let (left, right) = (join(left, nodes), join(right, nodes));
        nodes[at] = Node::new(left.bounds.union(right.bounds), left.hub.common(right.hub));
    }
    nodes[at]
}
