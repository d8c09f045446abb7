//! A balanced tree of boxes, with strips where the edges are long for their spread, and annuli where
//! they are concentric.
//!
//! How a node is split is a guess from a sample. It affects the speed of a search, never its result.
//!
//! It is a bounding volume hierarchy. The strips are those of Ballard, "Strip trees: a hierarchical
//! representation for curves", Communications of the ACM 24, 1981.

use std::cmp::Ordering;
use std::ops::Range;

use super::annulus::{Annulus, DistanceRange};
use super::item::{Item, NORMAL_SIZE, Strip};
use crate::error::Error;
use crate::parallel::Threads;
use crate::primitive::{Bounds, PACKET_SIZE, Point, Vector};

pub const LEAF_SIZE: usize = PACKET_SIZE;
const SAMPLE_SIZE: usize = 16;
/// Smaller subtrees are not worth another thread.
const PARALLEL_SIZE: usize = 4096;

#[derive(Clone, Debug)]
pub struct BoundingVolume {
    pub bounds: Bounds,
    /// Most nodes have none, and small nodes are searched faster.
    pub band: Option<Box<Band>>,
}

/// A thin shape that holds a node's edges, where its box says little.
#[derive(Clone, Copy, Debug)]
pub enum Band {
    Strip(Strip),
    Annulus(Annulus),
}

/// The annulus of each edge that has one. It is empty if none has.
#[derive(Debug)]
pub struct Annuli(Vec<Option<Annulus>>);

impl Annuli {
    pub fn of(&self, item: &Item) -> Option<&Annulus> {
        self.0.get(item.edge)?.as_ref()
    }

    fn distances(&self, item: &Item, center: Point) -> DistanceRange {
        Annulus::distances(center, &item.bounds(), self.of(item))
    }
}

#[derive(Debug)]
pub struct Tree {
    /// The bounded items in the order of the leaves, and then the unbounded ones.
    items: Vec<Item>,
    bounded: usize,
    /// In preorder. Every leaf is at one depth.
    pub nodes: Vec<BoundingVolume>,
    depth: u32,
    pub annuli: Annuli,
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
    pub fn new(mut items: Vec<Item>, annuli: Vec<Option<Annulus>>) -> Self {
        let annuli = Annuli(annuli);
        let unbounded: Vec<_> = items.extract_if(.., |item| !item.bounds().is_finite()).collect();
        let bounded = items.len();
        let depth = bounded.div_ceil(LEAF_SIZE).next_power_of_two().ilog2();
        let mut nodes = vec![BoundingVolume { bounds: Bounds::EMPTY, band: None }; (2 << depth) - 1];
        build(&mut items, &mut nodes, &annuli);
        items.extend(unbounded);
        Self { items, bounded, nodes, depth, annuli }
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

fn build(items: &mut [Item], nodes: &mut [BoundingVolume], annuli: &Annuli) {
    let Some((node, below)) = nodes.split_first_mut() else { return };
    let split = Partition::choose(items, annuli);
    node.band = match split {
        Partition::Axis(_) => None,
        Partition::Across(normal) => {
            items.iter().map(|item| item.projection(normal)).reduce(Strip::union).map(|strip| Band::Strip(strip).into())
        }
        Partition::Radial(center) => {
            let radii = items.iter().map(|item| annuli.distances(item, center)).reduce(DistanceRange::union);
            radii.map(|radii| Band::Annulus(Annulus { center, radii }).into())
        }
    };
    if below.is_empty() {
        debug_assert!(items.len() <= LEAF_SIZE, "a leaf's items fit in one mask");
        node.bounds = items.iter().fold(Bounds::EMPTY, |bounds, item| bounds.union(&item.bounds()));
        return;
    }
    let (count, middle) = (items.len(), items.len() / 2);
    match split {
        Partition::Axis(direction) | Partition::Across(direction) => {
            // The items are finite, and their middles cannot overflow.
            let order = |a: &Item, b: &Item| a.middle(direction).partial_cmp(&b.middle(direction));
            items.select_nth_unstable_by(middle, |a, b| order(a, b).unwrap_or(Ordering::Equal));
        }
        Partition::Radial(center) => {
            let distance = |item: &Item| annuli.distances(item, center).middle();
            items.select_nth_unstable_by(middle, |a, b| distance(a).total_cmp(&distance(b)));
        }
    }
    let ((left, right), (left_nodes, right_nodes)) = (items.split_at_mut(middle), below.split_at_mut(below.len() / 2));
    Threads::by_size(count, PARALLEL_SIZE)
        .join(|| build(left, left_nodes, annuli), || build(right, right_nodes, annuli));
    node.bounds = left_nodes[0].bounds.union(&right_nodes[0].bounds);
}

#[derive(Clone, Copy)]
enum Partition {
    Axis(Vector),
    /// Along the normal of long edges.
    Across(Vector),
    /// By the distance from a centre that circles share.
    Radial(Point),
}

/// How far a sample's middles spread along a direction or a radius, and how wide its items are on average.
struct Spread {
    partition: Partition,
    middles: f64,
    width: f64,
}

impl Spread {
    fn along<'a>(sample: impl ExactSizeIterator<Item = &'a Item>, direction: Vector) -> Self {
        Self::of(
            Partition::Axis(direction),
            sample.map(|item| item.projection(direction)).map(|strip| [strip.low, strip.high]),
        )
    }

    fn of(partition: Partition, ranges: impl ExactSizeIterator<Item = [f64; 2]>) -> Self {
        let (mut least, mut most, mut width, share) =
            (f64::INFINITY, f64::NEG_INFINITY, 0.0, 1.0 / ranges.len() as f64);
        for [low, high] in ranges {
            let middle = 0.5 * (low + high);
            (least, most, width) = (least.min(middle), most.max(middle), width + share * (high - low));
        }
        Self { partition, middles: most - least, width }
    }

    fn separation(&self) -> f64 {
        self.middles / self.width
    }
}

impl Partition {
    /// Nodes stay square until they are as small as their edges. Only then do they grow thin,
    /// since long thin nodes of short edges would cross each other where the edges do not.
    fn choose(items: &[Item], annuli: &Annuli) -> Self {
        let sample = items.iter().step_by(items.len().div_ceil(SAMPLE_SIZE).max(1));
        let [x, y] = [Vector::new(NORMAL_SIZE, 0.0), Vector::new(0.0, NORMAL_SIZE)]
            .map(|axis| Spread::along(sample.clone(), axis));
        let (longer, shorter) = if x.middles >= y.middles { (x, y) } else { (y, x) };
        if longer.separation() > 1.0 {
            return longer.partition;
        }
        let mut best = if shorter.separation() > longer.separation() { shorter } else { longer };
        if let Some(&Annulus { center, .. }) = sample.clone().find_map(|item| annuli.of(item)) {
            let distances = sample.clone().map(|item| annuli.distances(item, center));
            let radial = Spread::of(Self::Radial(center), distances.map(|range| [range.low, range.high]));
            // A ring of scattered circles is a poor node, so the gain must be clear.
            if radial.separation() > 2.0 * best.separation() {
                best = radial;
            }
        }
        let size =
            |item: &Item| (item.corners[0].x - item.corners[1].x).abs() + (item.corners[0].y - item.corners[1].y).abs();
        match sample.clone().max_by(|a, b| size(a).total_cmp(&size(b))).and_then(Item::normal) {
            Some(normal) if Spread::along(sample, normal).separation() >= best.separation() => Self::Across(normal),
            _ => best.partition,
        }
    }
}
