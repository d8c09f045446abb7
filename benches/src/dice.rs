//! Seeded numbers for one family of input.

use std::f64::consts::TAU;

use crate::{CASES, Family};

const PYTHAGOREAN_TRIPLES: [[f64; 3]; 5] =
    [[3.0, 4.0, 5.0], [5.0, 12.0, 13.0], [8.0, 15.0, 17.0], [7.0, 24.0, 25.0], [20.0, 21.0, 29.0]];

/// Draws integers for `Grid` and floats otherwise, so that one construction serves both `Grid`
/// and `Near`.
pub struct Dice {
    pub family: Family,
    random: fastrand::Rng,
}

/// Makes a row's cases.
pub fn cases<C>(family: Family, make: impl FnMut(&mut Dice) -> C) -> Vec<C> {
    some_cases(CASES, family, make)
}

pub fn some_cases<C>(count: usize, family: Family, mut make: impl FnMut(&mut Dice) -> C) -> Vec<C> {
    let mut dice = Dice::new(family);
    (0..count).map(|_| make(&mut dice)).collect()
}

/// `point + t * step`.
pub fn along<const D: usize>(point: [f64; D], step: [f64; D], t: f64) -> [f64; D] {
    std::array::from_fn(|axis| point[axis] + t * step[axis])
}

impl Dice {
    pub fn new(family: Family) -> Self {
        Self { family, random: fastrand::Rng::with_seed(1730) }
    }

    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.random.f64()
    }

    pub fn pick(&mut self, count: usize) -> usize {
        self.random.u32(..count as u32) as usize
    }

    /// A whole number in the range on the grid, and any number in it otherwise.
    pub fn amount(&mut self, low: i32, high: i32) -> f64 {
        match self.family {
            Family::Grid => self.random.i32(low..=high).into(),
            _ => self.uniform(low.into(), high.into()),
        }
    }

    pub fn point<const D: usize>(&mut self) -> [f64; D] {
        std::array::from_fn(|_| if self.family == Family::Grid { self.amount(300, 700) } else { self.random.f64() })
    }

    pub fn radius(&mut self) -> f64 {
        self.uniform(0.05, 0.5)
    }

    /// The length that stands for one grid unit.
    pub fn unit(&self) -> f64 {
        if self.family == Family::Grid { 1.0 } else { 1e-3 }
    }

    /// A short vector that is not zero.
    pub fn step<const D: usize>(&mut self) -> [f64; D] {
        loop {
            let step = std::array::from_fn(|_| self.amount(-30, 30) * self.unit());
            if step != [0.0; D] {
                return step;
            }
        }
    }

    /// A short vector and its length, which is whole on the grid.
    pub fn spoke(&mut self) -> ([f64; 2], f64) {
        if self.family != Family::Grid {
            let (angle, length) = (self.uniform(0.0, TAU), self.uniform(0.01, 0.1));
            return ([length * angle.cos(), length * angle.sin()], length);
        }
        let [x, y, length] = PYTHAGOREAN_TRIPLES[self.pick(PYTHAGOREAN_TRIPLES.len())];
        ([[x, y], [-y, x], [-x, -y], [y, -x], [y, x], [-x, y]][self.pick(6)], length)
    }

    /// Moves the number by up to 2 ulps, if the family is `Near`.
    pub fn nudge(&mut self, value: f64) -> f64 {
        match self.family {
            Family::Near if value != 0.0 => {
                f64::from_bits(value.to_bits().wrapping_add_signed(self.random.i64(-2..=2)))
            }
            _ => value,
        }
    }

    pub fn nudge_all<const D: usize, const N: usize>(&mut self, points: [[f64; D]; N]) -> [[f64; D]; N] {
        points.map(|point| point.map(|value| self.nudge(value)))
    }
}
