//! One number for each position.

use std::hash::{BuildHasher, RandomState};

const VACANT: u32 = u32::MAX;

/// Numbers positions in the order in which they first come. Its table holds only those numbers, so it is a
/// fraction of the size of a `HashMap`.
///
/// Shared with `bezout-formats`, which depends on one exact version of this crate. It is no stable interface.
#[derive(Debug)]
pub struct Welder {
    positions: Vec<[f64; 3]>,
    /// Open addressing, at most half full.
    slots: Vec<u32>,
    /// Random, so that no file can be made to collide. The numbers do not depend on it.
    seed: u64,
}

impl Welder {
    /// With room for `count` positions.
    pub fn with_capacity(count: usize) -> Self {
        let slots = vec![VACANT; (2 * count + 2).next_power_of_two()];
        Self { positions: Vec::with_capacity(count), slots, seed: RandomState::new().hash_one(()) }
    }

    /// The number of a finite position, of which there are fewer than `u32::MAX`.
    #[inline]
    pub fn insert(&mut self, [x, y, z]: [f64; 3]) -> u32 {
        // Adding zero turns -0.0 into 0.0.
        let position = [x + 0.0, y + 0.0, z + 0.0];
        if 2 * self.positions.len() >= self.slots.len() {
            self.grow();
        }
        let slot = self.slot(position);
        if self.slots[slot] == VACANT {
            self.slots[slot] = self.positions.len() as u32;
            self.positions.push(position);
        }
        self.slots[slot]
    }

    /// The positions, by their numbers.
    pub fn finish(mut self) -> Vec<[f64; 3]> {
        self.positions.shrink_to_fit();
        self.positions
    }

    #[inline]
    fn slot(&self, position: [f64; 3]) -> usize {
        let mix = |hash: u64, coordinate: &f64| {
            let product = u128::from(hash ^ coordinate.to_bits()) * 0x9e37_79b9_7f4a_7c15;
            product as u64 ^ (product >> 64) as u64
        };
        let mask = self.slots.len() - 1;
        let mut slot = mix(position.iter().fold(self.seed, mix), &0.0) as usize & mask;
        while self.positions.get(self.slots[slot] as usize).is_some_and(|known| *known != position) {
            slot = (slot + 1) & mask;
        }
        slot
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![VACANT; 2 * self.slots.len()];
        for (number, &position) in self.positions.iter().enumerate() {
            let slot = self.slot(position);
            self.slots[slot] = number as u32;
        }
    }
}
