//! A sequence with handles that stay put: a treap, threaded with a list.
//!
//! Most events only change what a slot holds, and neighbours are one step away, so the sweep pays
//! a logarithm only where a ring turns back.

use std::ops::{Index, IndexMut};

/// A handle to one item.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Slot(usize);

/// The slot that closes the list into a circle. The tree hangs from it, on its upper side.
const GROUND: Slot = Slot(0);
const LOWER: usize = 0;
const UPPER: usize = 1;

#[derive(Default)]
struct Node<T> {
    item: T,
    neighbours: [Slot; 2],
    children: [Slot; 2],
    parent: Slot,
    priority: u64,
}

pub struct Status<T> {
    nodes: Vec<Node<T>>,
    free: Vec<Slot>,
    seed: u64,
}

impl<T: Default> Status<T> {
    pub fn new() -> Self {
        Self { nodes: vec![Node::default()], free: Vec::new(), seed: 0x9e37_79b9_7f4a_7c15 }
    }

    /// The slot below `slot`. Below the lowest is the ground, which holds the default item.
    #[inline(always)]
    pub fn below(&self, slot: Slot) -> Slot {
        self.nodes[slot.0].neighbours[LOWER]
    }

    #[inline(always)]
    pub fn above(&self, slot: Slot) -> Option<Slot> {
        self.nodes[slot.0].neighbours[UPPER].off_ground()
    }

    /// The highest slot whose item `is_below` something, or the ground.
    #[inline]
    pub fn search(&self, is_below: impl Fn(&T) -> bool) -> Slot {
        let (mut found, mut slot) = (GROUND, self.nodes[GROUND.0].children[UPPER]);
        while slot != GROUND {
            let node = &self.nodes[slot.0];
            (found, slot) =
                if is_below(&node.item) { (slot, node.children[UPPER]) } else { (found, node.children[LOWER]) };
        }
        found
    }

    /// A new slot just above `below`.
    pub fn insert_above(&mut self, below: Slot) -> Slot {
        let above = self.nodes[below.0].neighbours[UPPER];
        let node = Node { neighbours: [below, above], priority: self.draw(), ..Node::default() };
        let slot = self.free.pop().unwrap_or(Slot(self.nodes.len()));
        match self.nodes.get_mut(slot.0) {
            Some(old) => *old = node,
            None => self.nodes.push(node),
        }
        self.nodes[below.0].neighbours[UPPER] = slot;
        self.nodes[above.0].neighbours[LOWER] = slot;
        // Of two neighbours, one has no child on the side of the other.
        match self.nodes[below.0].children[UPPER] {
            GROUND => self.attach(below, UPPER, slot),
            _ => self.attach(above, LOWER, slot),
        }
        while self.parent(slot) != GROUND && self.priority(self.parent(slot)) < self.priority(slot) {
            self.lift(slot);
        }
        slot
    }

    pub fn remove(&mut self, slot: Slot) {
        let child = loop {
            match self.nodes[slot.0].children {
                [GROUND, only] | [only, GROUND] => break only,
                [lower, upper] => self.lift(if self.priority(lower) > self.priority(upper) { lower } else { upper }),
            }
        };
        self.attach(self.parent(slot), self.side(slot), child);
        let [below, above] = self.nodes[slot.0].neighbours;
        self.nodes[below.0].neighbours[UPPER] = above;
        self.nodes[above.0].neighbours[LOWER] = below;
        self.free.push(slot);
    }

    /// Rotates `slot` into its parent's place.
    fn lift(&mut self, slot: Slot) {
        let (parent, side) = (self.parent(slot), self.side(slot));
        self.attach(self.parent(parent), self.side(parent), slot);
        self.attach(parent, side, self.nodes[slot.0].children[1 - side]);
        self.attach(slot, 1 - side, parent);
    }

    fn attach(&mut self, parent: Slot, side: usize, child: Slot) {
        self.nodes[parent.0].children[side] = child;
        self.nodes[child.0].parent = parent;
    }

    fn parent(&self, slot: Slot) -> Slot {
        self.nodes[slot.0].parent
    }

    fn side(&self, slot: Slot) -> usize {
        if self.nodes[self.parent(slot).0].children[UPPER] == slot { UPPER } else { LOWER }
    }

    fn priority(&self, slot: Slot) -> u64 {
        self.nodes[slot.0].priority
    }

    /// Xorshift. The draws shape the tree, and never a result.
    fn draw(&mut self) -> u64 {
        self.seed ^= self.seed << 13;
        self.seed ^= self.seed >> 7;
        self.seed ^= self.seed << 17;
        self.seed
    }
}

impl Slot {
    #[inline(always)]
    pub fn off_ground(self) -> Option<Self> {
        (self != GROUND).then_some(self)
    }
}

impl<T> Index<Slot> for Status<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, slot: Slot) -> &T {
        &self.nodes[slot.0].item
    }
}

impl<T> IndexMut<Slot> for Status<T> {
    #[inline(always)]
    fn index_mut(&mut self, slot: Slot) -> &mut T {
        &mut self.nodes[slot.0].item
    }
}
