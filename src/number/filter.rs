//! The first tier: plain floats, with a bound on their error (Burnikel, Funke and Seel, "Exact geometric
//! computation using cascading", International Journal of Computational Geometry and Applications 11, 2001).
//!
//! # Why the bound holds
//!
//! Let `u = 2^-53` and `g(k) = (1+u)^k - 1`. For the true value `x`, every operation keeps
//!
//! ```text
//! |value| <= magnitude    and    |value - x| <= g(steps) * (1+u)^steps * magnitude.
//! ```
//!
//! The first part holds because the magnitude repeats each operation on absolute values, and
//! rounding is monotone. For the second, the factor `(1+u)^steps` pays for the magnitude's own
//! roundings, and:
//!
//! - An input is exact, and the difference of two inputs has one rounding, relative to itself.
//! - A sum inherits at most `g(max steps)` of the summed magnitudes, and rounds once.
//! - A product inherits `(1+g(a))(1+g(b)) - 1 = g(a+b)` of their product, and rounds once.
//!
//! *The last rounding* cannot change a sign. Rounding is monotone, so if the value exceeds a float,
//! it did so before it was rounded, when its error was one step less. Negating and doubling commute
//! with rounding, except for a product that underflowed. That is below the guard's share of the
//! bound, unless both factors were exact. Then the bound is zero, and a product that did not round
//! to zero has the true sign.
//!
//! *Underflow.* Sums of floats never underflow inexactly. A product, and the product of
//! magnitudes, may each be off by `2^-1075`; `UNDERFLOW_GUARD` is added to the magnitude, and
//! `u` times it exceeds both. Where the guard is lost in rounding, the magnitude is so large that
//! the product is normal or that `2^-1075` is below `u^3` of it, which `SLACK` covers.
//!
//! *Overflow.* A value that overflows takes its magnitude along. An infinite or NaN magnitude
//! stays so in every later operation, and no value exceeds such a bound.
//!
//! With fewer than `2^20` steps, `g(k) (1+u)^k < k u (1 + 2^-31)`, so `SLACK` also covers the
//! roundings of the bound itself. If the bound underflows no product was taken, so the true error
//! is a whole multiple of `2^-1074`, and cannot exceed a bound rounded to such a multiple.

use super::float::{ROUNDOFF, power_of_two};
use super::ring::{Maybe, RingNumber, Surd, Unsure};
use super::scalar::Scalar;
use super::sign::Sign;

const UNDERFLOW_GUARD: f64 = power_of_two(-960);

/// Covers the terms of higher order in `u` that the derivations leave out.
pub(super) const SLACK: f64 = 1.0 + power_of_two(-20);

#[derive(Clone, Copy, Debug)]
pub struct Filter {
    value: f64,
    magnitude: f64,
    /// Folds to a constant once a formula is inlined.
    steps: u32,
}

impl Filter {
    /// A guess, unless [`Self::is_sure`] vouches for its sign.
    #[inline(always)]
    pub fn value(&self) -> f64 {
        self.value
    }

    /// Whether the value has the true sign, which is then not zero.
    #[inline(always)]
    pub fn is_sure(&self) -> bool {
        self.value.abs() > self.error()
    }

    /// How far the true value can be from the computed one before its last rounding.
    #[inline(always)]
    fn error(&self) -> f64 {
        f64::from(self.steps.saturating_sub(1)) * ROUNDOFF * SLACK * self.magnitude
    }
}

impl RingNumber for Filter {
    type Doubt = Unsure;
    const APPROXIMATE: bool = true;

    #[inline(always)]
    fn load<S: Scalar>(value: &S) -> Self {
        let value = value.exact_f64();
        Self { value, magnitude: value.abs(), steps: 0 }
    }

    #[inline(always)]
    fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        let value = a.exact_f64() - b.exact_f64();
        Self { value, magnitude: value.abs(), steps: 1 }
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self {
            value: self.value + other.value,
            magnitude: self.magnitude + other.magnitude,
            steps: self.steps.max(other.steps) + 1,
        }
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self {
            value: self.value * other.value,
            magnitude: self.magnitude * other.magnitude + UNDERFLOW_GUARD,
            steps: self.steps + other.steps + 1,
        }
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        Self { value: -self.value, ..*self }
    }

    #[inline(always)]
    fn doubled(&self) -> Self {
        Self { value: 2.0 * self.value, magnitude: 2.0 * self.magnitude, ..*self }
    }

    #[inline(always)]
    fn sqrt(&self) -> Maybe<Self, Self> {
        Err(Unsure)
    }

    #[inline(always)]
    fn sign(&self) -> Maybe<Self, Sign> {
        if self.is_sure() { Ok(Sign::of_sign_bit(self.value)) } else { Err(Unsure) }
    }

    #[inline(always)]
    fn round<const D: usize>(_: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        Err(Unsure)
    }
}
