//! A balanced bounding volume hierarchy over faces, with eight to a leaf.
//!
//! Boxes are the least and greatest input coordinates, so they are exact.

use super::parallel::{both, tabulate};
use crate::number::{least, most};

pub const LANES: usize = 8;
/// The most leaves that are searched as one task. It is a power of two.
pub const UNIT_LEAVES: usize = 16;

#[derive(Clone, Copy, Debug)]
pub struct Bounds3 {
    pub min: [f64; 3],
    pub max: [f64; 3],
}

impl Bounds3 {
    pub const EMPTY: Self = Self { min: [f64::INFINITY; 3], max: [f64::NEG_INFINITY; 3] };

    #[inline(always)]
    pub fn of(point: [f64; 3]) -> Self {
        Self { min: point, max: point }
    }

    #[inline(always)]
    pub fn union(mut self, other: Self) -> Self {
        for axis in 0..3 {
            self.min[axis] = least(self.min[axis], other.min[axis]);
            self.max[axis] = most(self.max[axis], other.max[axis]);
        }
        self
    }

    #[inline(always)]
    pub fn overlaps(&self, other: &Self) -> bool {
        let along = |axis: usize| (self.min[axis] <= other.max[axis]) & (other.min[axis] <= self.max[axis]);
        along(0) & along(1) & along(2)
    }

    #[inline(always)]
    pub fn center(&self) -> [f64; 3] {
        let along = |axis: usize| 0.5 * self.min[axis] + 0.5 * self.max[axis];
        [along(0), along(1), along(2)]
    }
}

/// The boxes of a few faces, side by side so that they are tested at once. A spare lane has an empty box.
#[derive(Clone, Debug)]
pub struct Leaf {
    min: [[f64; LANES]; 3],
    max: [[f64; LANES]; 3],
    pub faces: [u32; LANES],
    /// That of all of them.
    hub: Hub,
    /// Whether any of them has one.
    pub has_hub: bool,
}

impl Leaf {
    fn new(faces: &[u32], describe: Describe<'_>) -> Self {
        let (min, max) = ([[f64::INFINITY; LANES]; 3], [[f64::NEG_INFINITY; LANES]; 3]);
        let mut leaf = Self { min, max, faces: [0; LANES], hub: Hub::NONE, has_hub: false };
        for (lane, &face) in faces.iter().enumerate() {
            let Node { bounds, hub } = describe(face);
            leaf.faces[lane] = face;
            leaf.hub = if lane == 0 { hub } else { hub.common(leaf.hub) };
            leaf.has_hub |= hub != Hub::NONE;
            for axis in 0..3 {
                (leaf.min[axis][lane], leaf.max[axis][lane]) = (bounds.min[axis], bounds.max[axis]);
            }
        }
        leaf
    }

    #[inline(always)]
    pub fn bounds(&self, lane: usize) -> Bounds3 {
        let Self { min: [a, b, c], max: [x, y, z], .. } = self;
        Bounds3 { min: [a[lane], b[lane], c[lane]], max: [x[lane], y[lane], z[lane]] }
    }

    /// The lanes whose boxes overlap one that has a finite side.
    #[inline(always)]
    pub fn overlapping(&self, bounds: &Bounds3) -> Lanes {
        let mut bits = 0;
        for lane in 0..LANES {
            bits |= u64::from(self.bounds(lane).overlaps(bounds)) << lane;
        }
        Lanes(bits)
    }

    /// Bit `8 i + j` says whether the box of lane `i` overlaps that of lane `j` in a leaf with these `bounds`.
    #[inline(never)]
    pub fn overlapping_pairs(&self, other: &Self, bounds: &Bounds3) -> u64 {
        let row = |row: usize| other.overlapping(&self.bounds(row)).0 << (LANES * row);
        self.overlapping(bounds).fold(0, |bits, lane| bits | row(lane))
    }
}

/// The set bits of a word, from the lowest.
#[derive(Clone, Copy)]
pub struct Lanes(pub u64);

impl Iterator for Lanes {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let lane = (self.0 != 0).then(|| self.0.trailing_zeros() as usize)?;
        self.0 &= self.0 - 1;
        Some(lane)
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
}

/// A face, and where it is sorted to.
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
}

type Describe<'a> = &'a (dyn Fn(u32) -> Node + Sync);

impl FaceTree {
    pub fn new(mut entries: Vec<Entry>, describe: Describe<'_>) -> Self {
        sort(&mut entries);
        // The entries go before the leaves come, to keep the peak of memory low.
        let order: Vec<u32> = entries.iter().map(|entry| entry.face).collect();
        drop(entries);
        let leaves = tabulate(order.len().div_ceil(LANES).max(1), LANES, &|leaf| {
            Leaf::new(&order[leaf * LANES..order.len().min((leaf + 1) * LANES)], describe)
        });
        let mut nodes = Vec::with_capacity(2 * leaves.len() - 1);
        join(&leaves, &mut nodes);
        Self { nodes, leaves }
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

    /// Appends in order the leaves from `first` on that overlap `window` and do not share its hub.
    pub fn collect(&self, window: &Node, first: usize, found: &mut Vec<Branch>) {
        self.descend(self.root(), window, first, found);
    }

    #[inline(always)]
    pub fn is_wanted(&self, branch: Branch, window: &Node, first: usize) -> bool {
        let Node { bounds, hub } = &self.nodes[branch.node];
        (branch.end > first) & bounds.overlaps(&window.bounds) & !hub.is_shared_with(window.hub)
    }

    fn descend(&self, mut branch: Branch, window: &Node, first: usize, found: &mut Vec<Branch>) {
        let is_wanted = |branch| self.is_wanted(branch, window, first);
        while let Some([left, right]) = branch.children() {
            branch = match (is_wanted(left), is_wanted(right)) {
                (false, false) => return,
                (true, true) => {
                    self.descend(left, window, first, found);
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
    let Bounds3 { min, max } = sample.fold(Bounds3::EMPTY, |bounds, entry| bounds.union(Bounds3::of(entry.center)));
    let [x, y, z] = [0, 1, 2].map(|axis| max[axis] - min[axis]);
    let (axis, middle) = (if z > most(x, y) { 2 } else { usize::from(y > x) }, leaves / 2 * LANES);
    entries.select_nth_unstable_by(middle, |a, b| a.center[axis].total_cmp(&b.center[axis]));
    let (left, right) = entries.split_at_mut(middle);
    both(leaves * LANES, &mut || sort(left), &mut || sort(right));
}

/// Appends the nodes over `leaves` in preorder, and gives the first.
fn join(leaves: &[Leaf], nodes: &mut Vec<Node>) -> Node {
    let at = nodes.len();
    nodes.push(Node { bounds: Bounds3::EMPTY, hub: leaves[0].hub });
    if let [leaf] = leaves {
        nodes[at].bounds = (0..LANES).map(|lane| leaf.bounds(lane)).fold(Bounds3::EMPTY, Bounds3::union);
    } else {
        let (left, right) = leaves.split_at(leaves.len() / 2);
        let (left, right) = (join(left, nodes), join(right, nodes));
        nodes[at] = Node { bounds: left.bounds.union(right.bounds), hub: left.hub.common(right.hub) };
    }
    nodes[at]
}
