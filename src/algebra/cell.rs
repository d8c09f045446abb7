//! Intervals with binary ends, which hold roots.

use num_bigint::BigInt;

use super::poly::IntPoly;
use crate::number::Fraction;

/// The numbers from `index / 2^depth` to `(index + 1) / 2^depth`.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub index: BigInt,
    pub depth: i64,
}

impl Cell {
    pub fn ends(&self) -> [Fraction; 2] {
        [self.index.clone(), &self.index + 1].map(|end| Fraction::binary(end, self.depth))
    }

    pub fn has_change_of_sign(&self, poly: &IntPoly) -> bool {
        self.ends().iter().map(|end| poly.sign_at(end) as i8).product::<i8>() < 0
    }
}
