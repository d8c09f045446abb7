//! A shortcut for integer input, where floats make no error at all.
//!
//! Sums and products of integers are exact while they stay below `2^53`. The magnitude repeats
//! each operation on absolute values, so among integers it never falls, except in a product with
//! zero, which is exact whatever the other factor was. Integers cannot underflow, and overflow
//! leaves the magnitude infinite or NaN. What comes from an input with a fraction is never accepted.

use super::float::power_of_two;
use super::ring::{Maybe, RingNumber, Surd, Unsure};
use super::scalar::Scalar;
use super::sign::Sign;
use super::surd::try_fill;

#[derive(Clone, Copy, Debug)]
pub struct Grid {
    value: f64,
    magnitude: f64,
    /// The bits of the inputs' fractions, all together.
    fractions: u64,
}

/// Zero only for a whole number.
#[inline(always)]
fn fraction(value: f64) -> u64 {
    // Floats from `2^52` up have no fraction, so the sum drops it.
    (((value.abs() + power_of_two(52)) - power_of_two(52)) - value.abs()).to_bits()
}

impl Grid {
    #[inline(always)]
    fn leaf(value: f64, fractions: u64) -> Self {
        Self { value, magnitude: value.abs(), fractions }
    }

    #[inline(always)]
    fn joined(&self, other: &Self, value: f64, magnitude: f64) -> Self {
        Self { value, magnitude, fractions: self.fractions | other.fractions }
    }

    #[inline(always)]
    fn is_exact(&self) -> bool {
        (self.fractions == 0) & (self.magnitude < power_of_two(53))
    }
}

impl RingNumber for Grid {
    type Doubt = Unsure;
    const APPROXIMATE: bool = true;

    #[inline(always)]
    fn load<S: Scalar>(value: &S) -> Self {
        let value = value.exact_f64();
        Self::leaf(value, fraction(value))
    }

    #[inline(always)]
    fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        let (a, b) = (a.exact_f64(), b.exact_f64());
        Self::leaf(a - b, fraction(a) | fraction(b))
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.joined(other, self.value + other.value, self.magnitude + other.magnitude)
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        self.joined(other, self.value * other.value, self.magnitude * other.magnitude)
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
        let weight = value.weight.0;
        // The sum of all terms is exact only if each is, and takes a single test.
        let (mut nearest, all) = ([0.0; D], std::cell::Cell::new(weight));
        try_fill(
            &mut nearest,
            #[inline(always)]
            |index| {
                let numerator = value.rational_numerator(index).0;
                all.set(all.get().plus(&numerator));
                // Adding zero turns -0.0 into 0.0.
                Ok(numerator.value / weight.value + 0.0)
            },
        )?;
        if value.root.is_none() && all.get().is_exact() { Ok(nearest) } else { Err(Unsure) }
    }
}
