//! A balanced tree of boxes, with strips where the edges are long for their spread.
//!
//! How a node is split is a guess from a sample. It affects the speed of a search, never its result.
//!
//! It is a bounding volume hierarchy. The strips are those of Ballard, "Strip trees: a hierarchical
//! representation for curves", Communications of the ACM 24, 1981.

use std::ops::Range;

use super::item::{Item, NORMAL_SIZE, Strip};
use crate::error::Error;
use crate::primitive::{Bounds, Vector};

pub const LEAF_SIZE: usize = 8;
const SAMPLE_SIZE: usize = 16;
/// Smaller subtrees are not worth another thread.
const PARALLEL_SIZE: usize = 4096;

#[derive(Clone, Copy, Debug)]
pub struct BoundingVolume {
    pub bounds: Bounds,
    pub strip: Option<Strip>,
}

#[derive(Debug)]
pub struct Tree {
    /// The bounded items in the order of the leaves, and then the unbounded ones.
    items: Vec<Item>,
    bounded: usize,
    /// In preorder. Every leaf is at one depth.
    pub nodes: Vec<BoundingVolume>,
    depth: u32,
}

/// A node, with the levels below it and its items.
#[derive(Clone, Copy)]
pub struct Subtree {
    pub node: usize,
    pub height: u32,
    pub start: usize,
    pub end: usize,
}

impl Subtree {
    #[inline(always)]
    pub fn children(self) -> [Self; 2] {
        debug_assert!(self.height > 0, "a leaf has no children");
        let (middle, height) = (self.start.midpoint(self.end), self.height - 1);
        [
            Self { node: self.node + 1, height, end: middle, ..self },
            Self { node: self.node + (1 << self.height), height, start: middle, ..self },
        ]
    }
}

impl Tree {
    pub fn new(mut items: Vec<Item>) -> Self {
        let unbounded: Vec<_> = items.extract_if(.., |item| !item.bounds().is_finite()).collect();
        let bounded = items.len();
        let depth = bounded.div_ceil(LEAF_SIZE).next_power_of_two().ilog2();
        let mut nodes = vec![BoundingVolume { bounds: Bounds::EMPTY, strip: None }; (2 << depth) - 1];
        build(&mut items, &mut nodes);
        items.extend(unbounded);
        Self { items, bounded, nodes, depth }
    }

    pub fn root(&self) -> Subtree {
        Subtree { node: 0, height: self.depth, start: 0, end: self.bounded }
    }

    /// The edges whose boxes overlap `window`, in rising order.
    pub fn overlapping(&self, window: &Bounds) -> Result<Vec<usize>, Error> {
        let Bounds { min, max } = window;
        if [min.x, min.y, max.x, max.y].iter().any(|side| side.is_nan()) {
            return Err(Error::NotFinite);
        }
        let mut found = Vec::new();
        if min.x <= max.x && min.y <= max.y {
            self.descend(self.root(), window, &mut found);
            self.collect(self.unbounded(), window, &mut found);
            found.sort_unstable();
        }
        Ok(found)
    }

    fn descend(&self, subtree: Subtree, window: &Bounds, found: &mut Vec<usize>) {
        match subtree.height {
            _ if !self.nodes[subtree.node].bounds.overlaps(window) => {}
            0 => self.collect(subtree.start..subtree.end, window, found),
            _ => subtree.children().into_iter().for_each(|child| self.descend(child, window, found)),
        }
    }

    fn collect(&self, range: Range<usize>, window: &Bounds, found: &mut Vec<usize>) {
        found.extend(self.items(range).iter().filter(|item| item.bounds().overlaps(window)).map(|item| item.edge));
    }

    pub fn leaf_count(&self) -> usize {
        1 << self.depth
    }

    pub fn leaf(&self, number: usize) -> Subtree {
        (0..self.depth).rev().fold(self.root(), |subtree, level| subtree.children()[number >> level & 1])
    }

    pub fn unbounded(&self) -> Range<usize> {
        self.bounded..self.items.len()
    }

    #[inline(always)]
    pub fn items(&self, range: Range<usize>) -> &[Item] {
        &self.items[range]
    }
}

fn build(items: &mut [Item], nodes: &mut [BoundingVolume]) {
    let Some((node, below)) = nodes.split_first_mut() else { return };
    let split = Partition::choose(items);
    if let Partition::Across(normal) = split {
        node.strip = items.iter().map(|item| item.projection(normal)).reduce(Strip::union);
    }
    if below.is_empty() {
        debug_assert!(items.len() <= LEAF_SIZE, "a leaf's items fit in one mask");
        node.bounds = items.iter().fold(Bounds::EMPTY, |bounds, item| bounds.union(&item.bounds()));
        return;
    }
    let (Partition::Axis(direction) | Partition::Across(direction)) = split;
    let (count, middle) = (items.len(), items.len() / 2);
    items.select_nth_unstable_by(middle, |a, b| a.middle(direction).total_cmp(&b.middle(direction)));
    let ((left, right), (left_nodes, right_nodes)) = (items.split_at_mut(middle), below.split_at_mut(below.len() / 2));
    if count >= PARALLEL_SIZE {
        rayon::join(|| build(left, left_nodes), || build(right, right_nodes));
    } else {
        build(left, left_nodes);
        build(right, right_nodes);
    }
    node.bounds = left_nodes[0].bounds.union(&right_nodes[0].bounds);
}

#[derive(Clone, Copy)]
enum Partition {
    Axis(Vector),
    /// Along the normal of long edges.
    Across(Vector),
}

/// How far a sample's middles spread along a direction, and how wide its items are on average.
struct Spread {
    direction: Vector,
    middles: f64,
    width: f64,
}

impl Spread {
    fn of<'a>(sample: impl ExactSizeIterator<Item = &'a Item>, direction: Vector) -> Self {
        let (mut least, mut most, mut width, share) =
            (f64::INFINITY, f64::NEG_INFINITY, 0.0, 1.0 / sample.len() as f64);
        for item in sample {
            let projection = item.projection(direction);
            let middle = 0.5 * (projection.low + projection.high);
            (least, most, width) =
                (least.min(middle), most.max(middle), width + share * (projection.high - projection.low));
        }
        Self { direction, middles: most - least, width }
    }

    fn separation(&self) -> f64 {
        self.middles / self.width
    }
}

impl Partition {
    /// Nodes stay square until they are as small as their edges. Only then do they grow thin,
    /// since long thin nodes of short edges would cross each other where the edges do not.
    fn choose(items: &[Item]) -> Self {
        let sample = items.iter().step_by(items.len().div_ceil(SAMPLE_SIZE).max(1));
        let [x, y] =
            [Vector::new(NORMAL_SIZE, 0.0), Vector::new(0.0, NORMAL_SIZE)].map(|axis| Spread::of(sample.clone(), axis));
        let (longer, shorter) = if x.middles >= y.middles { (x, y) } else { (y, x) };
        if longer.separation() > 1.0 {
            return Self::Axis(longer.direction);
        }
        let axis = if shorter.separation() > longer.separation() { shorter } else { longer };
        let size =
            |item: &Item| (item.corners[0].x - item.corners[1].x).abs() + (item.corners[0].y - item.corners[1].y).abs();
        match sample.clone().max_by(|a, b| size(a).total_cmp(&size(b))).and_then(Item::normal) {
            Some(normal) if Spread::of(sample, normal).separation() >= axis.separation() => Self::Across(normal),
            _ => Self::Axis(axis.direction),
        }
    }
}
