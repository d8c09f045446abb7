//! What a test of two solids finds out, in exact numbers.

use crate::number::{Exact, Num, Sign, Vec3};

pub type Number = Num<Exact>;
pub type ExactVector = Vec3<Exact>;

/// A witness as it was computed, before it is made short.
#[derive(Clone)]
pub enum Evidence {
    /// A direction along which the first solid comes wholly before the second.
    Axis(ExactVector),
    Touching,
    /// An interior point of both, over a weight.
    Point(ExactVector, Number),
}

impl Evidence {
    /// For the two solids in the other order, if they `are_swapped`.
    pub fn swapped_if(self, are_swapped: bool) -> Self {
        match self {
            Self::Axis(axis) if are_swapped => Self::Axis(-axis),
            evidence => evidence,
        }
    }
}

pub fn sign(value: &Number) -> Sign {
    let Ok(sign) = value.sign();
    sign
}
