//! A shortcut for integer input, where floats make no error at all.
//!
//! Sums and products of integers are exact while they stay below `2^53`. The magnitude repeats
//! each operation on absolute values, so among integers it never falls, except in a product with
//! zero, which is exact whatever the other factor was. Nothing can underflow, and overflow leaves
//! the magnitude infinite or NaN.

use super::ring::Unsure;
use super::surd::try_fill;
use super::{Maybe, Ring, Scalar, Sign, Surd, power_of_two};

#[derive(Clone, Copy, Debug)]
pub struct Grid {
    value: f64,
    /// Infinite if an input is not a whole number.
    magnitude: f64,
}

#[inline(always)]
fn is_whole(value: f64) -> bool {
    // Floats from `2^52` up have no fraction, so the sum drops it.
    (value.abs() + power_of_two(52)) - power_of_two(52) == value.abs()
}

impl Grid {
    #[inline(always)]
    fn leaf(value: f64, is_from_integers: bool) -> Self {
        Self { value, magnitude: if is_from_integers { value.abs() } else { f64::INFINITY } }
    }

    #[inline(always)]
    fn is_exact(&self) -> bool {
        self.magnitude < power_of_two(53)
    }
}

impl Ring for Grid {
    type Doubt = Unsure;
    const APPROXIMATE: bool = true;

    #[inline(always)]
    fn load<S: Scalar>(value: &S) -> Self {
        let value = value.exact_f64();
        Self::leaf(value, is_whole(value))
    }

    #[inline(always)]
    fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        let (a, b) = (a.exact_f64(), b.exact_f64());
        Self::leaf(a - b, is_whole(a) & is_whole(b))
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self { value: self.value + other.value, magnitude: self.magnitude + other.magnitude }
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self { value: self.value * other.value, magnitude: self.magnitude * other.magnitude }
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        Self { value: -self.value, ..*self }
    }

    #[inline(always)]
    fn sqrt(&self) -> Maybe<Self, Self> {
        Err(Unsure)
    }

    #[inline(always)]
    fn sign(&self) -> Maybe<Self, Sign> {
        if self.is_exact() { Ok(Sign::between(&self.value, &0.0)) } else { Err(Unsure) }
    }

    /// One division of exact integers rounds correctly, and cannot underflow.
    #[inline(always)]
    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        if value.root.is_some() || !value.weight.0.is_exact() {
            return Err(Unsure);
        }
        let mut nearest = [0.0; D];
        try_fill(
            &mut nearest,
            #[inline(always)]
            |index| {
                let numerator = value.rational_numerator(index).0;
                // Adding zero turns -0.0 into 0.0.
                if numerator.is_exact() { Ok(numerator.value / value.weight.0.value + 0.0) } else { Err(Unsure) }
            },
        )?;
        Ok(nearest)
    }
}
