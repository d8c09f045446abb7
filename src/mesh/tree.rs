//! A balanced bounding volume hierarchy over faces, with eight to a leaf.
//!
//! Boxes are the least and greatest input coordinates, so they are exact.

use crate::number::{least, most};

pub const LANES: usize = 8;
/// Smaller subtrees are not worth another thread.
const PARALLEL_LEAVES: usize = 512;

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
}

impl Leaf {
    const EMPTY: Self =
        Self { min: [[f64::INFINITY; LANES]; 3], max: [[f64::NEG_INFINITY; LANES]; 3], faces: [0; LANES] };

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
        let count = order.len().div_ceil(LANES).max(1);
        let empty = Node { bounds: Bounds3::EMPTY, hub: Hub::NONE };
        let mut tree = Self { nodes: vec![empty; 2 * count - 1], leaves: vec![Leaf::EMPTY; count] };
        fill(&order, &mut tree.nodes, &mut tree.leaves, describe);
        tree
    }

    pub fn root(&self) -> Branch {
        Branch { node: 0, start: 0, end: self.leaves.len() }
    }

    pub fn node_of(&self, leaf: usize) -> &Node {
        let mut branch = self.root();
        while let Some([left, right]) = branch.children() {
            branch = if leaf < left.end { left } else { right };
        }
        &self.nodes[branch.node]
    }

    /// Appends in order the leaves from `first` on that overlap `window` and do not share its hub.
    pub fn collect(&self, window: &Node, first: usize, found: &mut Vec<usize>) {
        self.descend(self.root(), window, first, found);
    }

    fn descend(&self, mut branch: Branch, window: &Node, first: usize, found: &mut Vec<usize>) {
        let is_wanted = |branch: Branch| {
            let Node { bounds, hub } = &self.nodes[branch.node];
            (branch.end > first) & bounds.overlaps(&window.bounds) & !hub.is_shared_with(window.hub)
        };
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
        found.push(branch.start);
    }
}

fn both(leaves: usize, left: &mut (dyn FnMut() + Send), right: &mut (dyn FnMut() + Send)) {
    if leaves >= PARALLEL_LEAVES {
        rayon::join(left, right);
    } else {
        left();
        right();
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
    both(leaves, &mut || sort(left), &mut || sort(right));
}

fn fill(order: &[u32], nodes: &mut [Node], leaves: &mut [Leaf], describe: Describe<'_>) {
    let Some((node, below)) = nodes.split_first_mut() else { return };
    if let [leaf] = leaves {
        for (lane, &face) in order.iter().enumerate() {
            let Node { bounds, hub } = describe(face);
            *node = Node { bounds: node.bounds.union(bounds), hub: if lane == 0 { hub } else { hub.common(node.hub) } };
            leaf.faces[lane] = face;
            for axis in 0..3 {
                (leaf.min[axis][lane], leaf.max[axis][lane]) = (bounds.min[axis], bounds.max[axis]);
            }
        }
        return;
    }
    let (count, half) = (leaves.len(), leaves.len() / 2);
    let ((left, right), (left_leaves, right_leaves)) = (below.split_at_mut(2 * half - 1), leaves.split_at_mut(half));
    let (first, second) = order.split_at(half * LANES);
    both(count, &mut || fill(first, left, left_leaves, describe), &mut || fill(second, right, right_leaves, describe));
    *node = Node { bounds: left[0].bounds.union(right[0].bounds), hub: left[0].hub.common(right[0].hub) };
}
