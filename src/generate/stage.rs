//! From the lattice that a case is built on to the numbers that it has.
//!
//! Only operations that IEEE 754 defines are used, so every machine gets the same bits.

use std::array;

use super::dice::Dice;
use super::recipe::{Digits, Family, Magnitude, Recipe};
use crate::number::power_of_two;

const ENDS_OF_THE_RANGE: [f64; 5] = [0.0, 5e-324, f64::MIN_POSITIVE, 1.0, f64::MAX];

/// How far apart the sizes of one case's numbers may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ExponentRange {
    WholeRange,
    /// About 2^120. With several square roots of wider numbers, one exact answer takes seconds.
    Modest,
}

/// Maps lattice coordinate `x` to `(x * stretch + shift) * 2^exponent`, and then spoils it.
pub struct Stage<'a, 'tape> {
    pub dice: &'a mut Dice<'tape>,
    pub recipe: Recipe,
    exponent_range: ExponentRange,
    is_rounded: bool,
    stretch: f64,
    shift: [f64; 3],
    exponents: [i32; 3],
}

impl<'a, 'tape> Stage<'a, 'tape> {
    pub fn new(dice: &'a mut Dice<'tape>, recipe: Recipe, exponent_range: ExponentRange) -> Self {
        let is_rounded = recipe.digits == Digits::Rounded || (recipe.digits == Digits::Nudged && dice.one_in(2));
        // Lattice coordinates stay below 2^16, so long ones stay below 2^52.
        let (stretch, mut shift) = if recipe.digits == Digits::Long {
            let bound = 1 << dice.between(12, 35);
            ((dice.below(bound) | 1) as f64, array::from_fn(|_| dice.below(bound << 4) as f64 * dice.sign()))
        } else if is_rounded {
            ((1.0 + dice.fraction()) / 16.0, array::from_fn(|_| 2.0 * dice.fraction() - 1.0))
        } else {
            (1.0, [0.0; 3])
        };
        let exponents = match recipe.magnitude {
            Magnitude::Unit => [0; 3],
            Magnitude::Far => {
                // From 2^52 on, the halves at which lattice lines cross are ties.
                let farthest = if is_rounded { 40 } else { 52 };
                let exponent = if dice.one_in(3) { farthest } else { dice.between(16, farthest) };
                shift = shift.map(|shift| shift + (power_of_two(exponent) + 65536.0) * dice.sign());
                [0; 3]
            }
            Magnitude::Tiny => [-edge_of_range(dice, 1074, -binary_digits(stretch)); 3],
            Magnitude::Huge => [edge_of_range(dice, 1024, binary_digits(stretch)); 3],
            Magnitude::Mixed if exponent_range == ExponentRange::Modest => array::from_fn(|_| dice.offset(60) as i32),
            Magnitude::Mixed => array::from_fn(|_| dice.offset(1000) as i32 / dice.pick(&[16, 4, 1])),
        };
        Self { dice, recipe, exponent_range, is_rounded, stretch, shift, exponents }
    }

    pub fn point<const N: usize>(&mut self, lattice: [f64; N]) -> [f64; N] {
        array::from_fn(|axis| {
            let placed = self.scattered(lattice[axis]) * self.stretch + self.shift[axis];
            self.spoiled(scaled(placed, self.exponents[axis]))
        })
    }

    pub fn vector<const N: usize>(&mut self, lattice: [f64; N]) -> [f64; N] {
        array::from_fn(|axis| {
            let placed = self.scattered(lattice[axis]) * self.stretch;
            self.spoiled(scaled(placed, self.exponents[axis]))
        })
    }

    pub fn length(&mut self, lattice: f64) -> f64 {
        let lattice =
            if self.recipe.family == Family::Random { self.scattered(lattice).abs().max(0.5) } else { lattice };
        self.spoiled(scaled(lattice * self.stretch, self.exponents[0]))
    }

    /// A number that does not grow with the shape: a bulge, a weight or part of a normal.
    pub fn ratio(&mut self, value: f64) -> f64 {
        self.spoiled(value)
    }

    /// The random family keeps nothing of a construction but its form.
    fn scattered(&mut self, lattice: f64) -> f64 {
        match self.recipe.family {
            Family::Random if self.is_rounded => 8.0 * self.dice.fraction() - 4.0,
            Family::Random => self.dice.offset(4),
            _ => lattice,
        }
    }

    fn spoiled(&mut self, mut value: f64) -> f64 {
        if self.recipe.magnitude == Magnitude::Mixed
            && self.exponent_range == ExponentRange::WholeRange
            && self.dice.one_in(12)
        {
            value = self.dice.pick(&ENDS_OF_THE_RANGE).copysign(value);
        }
        if self.recipe.digits == Digits::Nudged && self.dice.one_in(3) {
            let steps = self.dice.sign() * self.dice.size(3);
            // A zero moves by ulps of the lattice's spacing. Its own would take it out of its magnitude.
            let size = if value == 0.0 { scaled(self.stretch, self.exponents[0]) } else { value.abs() };
            value += steps * (size.next_up() - size);
        }
        // Adding zero turns -0 into 0.
        value + 0.0
    }
}

/// An exponent near which products of some degree reach `2^limit`, for numbers of `digits` bits.
fn edge_of_range(dice: &mut Dice<'_>, limit: i32, digits: i32) -> i32 {
    limit / dice.pick(&[2, 1, 2, 3, 4, 5, 6, 8]) - digits + 8 - dice.between(0, 40)
}

fn binary_digits(value: f64) -> i32 {
    libm::ilogb(value)
}

fn scaled(value: f64, exponent: i32) -> f64 {
    libm::scalbn(value, exponent)
}
