//! Sums and products of two floats, with their rounding errors.

use std::fmt::Debug;

use super::float::power_of_two;

/// `a + b` and its exact rounding error (Knuth, "Seminumerical Algorithms", 1969, section 4.2.2).
/// Overflow leaves the error infinite or NaN.
#[inline(always)]
pub fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

/// A way to multiply floats.
pub trait Product: Copy + Debug {
    /// Whether it is fast only inside a function that is compiled for FMA.
    const IS_FUSED: bool;

    /// `a * b` and its rounding error. Underflow puts the error off by less than `2^-1071`, and
    /// overflow leaves it infinite or NaN.
    fn two_product(a: f64, b: f64) -> (f64, f64);

    /// `a * b + c`, with one rounding or two.
    fn multiply_add(a: f64, b: f64, c: f64) -> f64;
}

/// By fused multiply-add. Right everywhere, and fast where the processor has it.
#[derive(Clone, Copy, Debug)]
pub struct Fused;

/// By splitting each factor into halves whose products are exact (Dekker, "A floating-point technique
/// for extending the available precision", Numerische Mathematik 18, 1971).
#[derive(Clone, Copy, Debug)]
pub struct Split;

impl Product for Fused {
    const IS_FUSED: bool = true;

    #[inline(always)]
    fn two_product(a: f64, b: f64) -> (f64, f64) {
        let product = a * b;
        (product, a.mul_add(b, -product))
    }

    #[inline(always)]
    fn multiply_add(a: f64, b: f64, c: f64) -> f64 {
        a.mul_add(b, c)
    }
}

impl Product for Split {
    const IS_FUSED: bool = false;

    #[inline(always)]
    fn two_product(a: f64, b: f64) -> (f64, f64) {
        let product = a * b;
        let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
        (product, ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low)
    }

    #[inline(always)]
    fn multiply_add(a: f64, b: f64, c: f64) -> f64 {
        a * b + c
    }
}

#[inline(always)]
fn halves(value: f64) -> (f64, f64) {
    let scaled = (power_of_two(27) + 1.0) * value;
    let high = scaled - (scaled - value);
    (high, value - high)
}
