//! The source of every choice. It is our own so that no dependency's update changes a seed's cases.
//!
//! SplitMix64 is from Steele, Lea and Flood, "Fast splittable pseudorandom number generators",
//! OOPSLA 2014.

/// Choices read from a tape of bytes, and from SplitMix64 once that runs out. Zero bytes give the
/// first and smallest choices, which is what lets a property test shrink.
pub struct Dice<'a> {
    tape: &'a [u8],
    state: u64,
}

impl<'a> Dice<'a> {
    pub fn seeded(seed: u64, index: u64) -> Self {
        Self { tape: &[], state: scramble(scramble(seed).wrapping_add(index)) }
    }

    pub fn reading(tape: &'a [u8]) -> Self {
        Self { tape, state: tape.iter().fold(0, |state, &byte| scramble(state + u64::from(byte)) >> 1) }
    }

    #[cfg(feature = "arbitrary")]
    pub fn unread(&self) -> usize {
        self.tape.len()
    }

    /// A number from 0 to `count - 1`.
    pub fn below(&mut self, count: u64) -> u64 {
        debug_assert!(count > 0, "there is something to choose");
        let length = (count - 1).checked_ilog2().map_or(0, |bits| bits as usize / 8 + 1);
        let bits = match self.tape.split_at_checked(length) {
            Some((bytes, rest)) => {
                self.tape = rest;
                bytes.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte))
            }
            None => {
                self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
                scramble(self.state)
            }
        };
        bits % count
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }

    pub fn one_in(&mut self, count: u64) -> bool {
        self.below(count) == count - 1
    }

    /// An integer from `least` to `most`.
    pub fn between(&mut self, least: i32, most: i32) -> i32 {
        least + self.below((most - least + 1) as u64) as i32
    }

    /// A whole number from 1 to `most`.
    pub fn size(&mut self, most: i32) -> f64 {
        self.between(1, most).into()
    }

    /// A whole number from `-most` to `most`.
    pub fn offset(&mut self, most: i32) -> f64 {
        let step = self.between(0, 2 * most);
        f64::from(if step % 2 == 0 { -step / 2 } else { step / 2 + 1 })
    }

    pub fn sign(&mut self) -> f64 {
        self.pick(&[1.0, -1.0])
    }

    /// A number in `[0, 1)` with 53 random bits.
    pub fn fraction(&mut self) -> f64 {
        self.below(1 << 53) as f64 / (1u64 << 53) as f64
    }
}

fn scramble(mut bits: u64) -> u64 {
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}
