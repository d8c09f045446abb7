//! Finds the pairs of edges whose bounding shapes meet, one leaf against a whole tree at a time.

use super::item::Item;
use super::tree::{Band, BoundingVolume, LEAF_SIZE, Subtree, Tree};
use crate::primitive::{Bounds, BoxPacket, Mask, members};

/// A leaf this many times wider than a node has edges that may well pass that node by.
const MUCH_WIDER: f64 = 4.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Within,
    Between,
}

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub own: &'a Tree,
    pub other: &'a Tree,
    pub scope: Scope,
}

/// A few items that go down the other tree together.
struct Packet<'a> {
    search: Search<'a>,
    items: &'a [Item],
    boxes: BoxPacket<2>,
    bounds: Bounds,
    /// The position of the first item in its tree.
    start: usize,
    is_bounded: bool,
}

impl Search<'_> {
    /// The work comes in units: each leaf, and each unbounded item.
    pub fn unit_count(&self) -> usize {
        self.own.leaf_count() + self.own.unbounded().len()
    }

    pub fn candidates(&self, unit: usize, found: &mut Vec<(usize, usize)>) {
        let range = match unit.checked_sub(self.own.leaf_count()) {
            None => {
                let leaf = self.own.leaf(unit);
                leaf.start..leaf.end
            }
            Some(number) => self.own.unbounded().start + number..self.own.unbounded().start + number + 1,
        };
        let (start, items) = (range.start, self.own.items(range));
        let boxes = BoxPacket::new(items.iter().map(Item::bounds));
        let bounds = items.iter().fold(Bounds::EMPTY, |all, item| all.union(&item.bounds()));
        let packet = Packet { search: *self, items, boxes, bounds, start, is_bounded: bounds.is_finite() };
        let all = ((1_u32 << items.len()) - 1) as Mask;
        packet.search(all, found);
        packet.collect(self.other.unbounded(), all, found);
    }
}

fn width(bounds: &Bounds) -> f64 {
    (bounds.max.x - bounds.min.x) + (bounds.max.y - bounds.min.y)
}

impl Packet<'_> {
    fn search(&self, all: Mask, found: &mut Vec<(usize, usize)>) {
        let (other, is_within) = (self.search.other, self.search.scope == Scope::Within);
        let is_near = |subtree: &Subtree| {
            !(is_within & (subtree.end <= self.start)) & other.nodes[subtree.node].bounds.overlaps(&self.bounds)
        };
        // Each level leaves one node waiting, and a tree has fewer levels than an index has bits. A child is
        // always written and only counted if it is near, since that branch could not be predicted.
        let mut stack = [(other.root(), all); usize::BITS as usize];
        let mut count = usize::from(is_near(&other.root()));
        while count > 0 {
            count -= 1;
            let (subtree, mut active) = stack[count];
            let node = &other.nodes[subtree.node];
            let holds_packet = is_within && subtree.start <= self.start;
            if self.is_bounded
                && !holds_packet
                && (node.band.is_some() || width(&self.bounds) > MUCH_WIDER * width(&node.bounds))
            {
                let near = members(active & self.boxes.overlapping(&node.bounds));
                active = near.filter(|&index| self.reaches(index, node)).fold(0, |mask, index| mask | 1 << index);
            }
            if subtree.height > 0 {
                for child in subtree.children().into_iter().rev() {
                    stack[count] = (child, active);
                    count += usize::from((active != 0) & is_near(&child));
                }
            } else if active & self.boxes.overlapping(&node.bounds) != 0 {
                self.collect(subtree.start..subtree.end, active, found);
            }
        }
    }

    fn reaches(&self, index: usize, node: &BoundingVolume) -> bool {
        let item = &self.items[index];
        node.band.as_deref().is_none_or(|band| match band {
            Band::Strip(strip) => strip.meets(item),
            Band::Annulus(annulus) => annulus.meets(&item.bounds(), self.search.own.annuli.of(item)),
        }) && self.search.own.annuli.of(item).is_none_or(|own| own.meets(&node.bounds, None))
            && item.normal().is_none_or(|normal| item.projection(normal).meets(&Item::of_box(&node.bounds)))
    }

    #[inline(always)]
    fn collect(&self, range: std::ops::Range<usize>, active: Mask, found: &mut Vec<(usize, usize)>) {
        for (position, theirs) in range.clone().zip(self.search.other.items(range)) {
            let mut near = active & self.boxes.overlapping(&theirs.bounds());
            if self.search.scope == Scope::Within {
                // Each pair is found by the item that comes first in the tree.
                near &= ((1_u32 << position.saturating_sub(self.start).min(LEAF_SIZE)) - 1) as Mask;
            }
            for index in members(near) {
                let (i, j) = (self.items[index].edge, theirs.edge);
                found.push(if self.search.scope == Scope::Within { (i.min(j), i.max(j)) } else { (i, j) });
            }
        }
    }
}
