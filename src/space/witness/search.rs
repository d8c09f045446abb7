//! Closing in on the zero of a rising function, with the number of known bits doubling as it goes.
//!
//! A gap can be thousands of bits smaller than the solids, so plain bisection would take seconds.

use std::convert::Infallible;
use std::ops::ControlFlow::{self, Break, Continue};

use num_bigint::BigInt;

use super::rounding::{binary, in_units, quotient};
use crate::number::Sign;
use crate::space::relate::{Number, sign};

/// A function's value, over a positive weight.
pub struct Sample {
    pub value: Number,
    pub weight: Number,
}

type Sampler<'a, T> = &'a dyn Fn(&Number) -> ControlFlow<T, Sample>;

/// What `probe` breaks with. It samples a continuous, rising function of a positive number, and
/// must break everywhere near its zero, or if there is none, near the end where it is smallest.
pub fn near_zero<T>(probe: Sampler<'_, T>) -> T {
    let Break(found) = search(probe);
    found
}

fn search<T>(probe: Sampler<'_, T>) -> ControlFlow<T, Infallible> {
    let mut bracket = Bracket { probe, low: 1.into(), high: 2.into(), exponent: octave(probe)? };
    let mut gain = 2;
    loop {
        debug_assert!(bracket.low < bracket.high, "the bracket is not empty");
        bracket.subdivide(gain);
        // The function has kinks, but one end is on the same smooth piece as the zero, or nearly.
        if bracket.newton(bracket.low.clone())? || bracket.newton(&bracket.high - 1)? {
            gain *= 2;
        } else {
            gain = (gain / 2).max(2);
            bracket.tighten((&bracket.low + &bracket.high) / 2)?;
        }
    }
}

/// The power of two just below the zero: gallops past it, then bisects.
fn octave<T>(probe: Sampler<'_, T>) -> ControlFlow<T, i64> {
    let is_below = |exponent| Continue(sign(&probe(&binary(1, exponent))?.value) == Sign::Negative);
    let starts_below = is_below(0)?;
    let (mut near, mut far) = (0_i64, if starts_below { 1 } else { -1 });
    while is_below(far)? == starts_below {
        (near, far) = (far, 2 * far);
    }
    while near.abs_diff(far) > 1 {
        let middle = near.midpoint(far);
        if is_below(middle)? == starts_below { near = middle } else { far = middle }
    }
    Continue(near.min(far))
}

/// The zero is between `low` and `high`, in units of `2^exponent`.
struct Bracket<'a, T> {
    probe: Sampler<'a, T>,
    low: BigInt,
    high: BigInt,
    exponent: i64,
}

impl<T> Bracket<'_, T> {
    /// Makes the unit so small that the width has more than `bits + 1` bits.
    fn subdivide(&mut self, bits: u64) {
        let shift = (bits + 2).saturating_sub((&self.high - &self.low).bits());
        self.low <<= shift;
        self.high <<= shift;
        self.exponent -= shift as i64;
    }

    fn sample(&self, at: BigInt) -> ControlFlow<T, Sample> {
        (self.probe)(&binary(at, self.exponent))
    }

    fn tighten(&mut self, at: BigInt) -> ControlFlow<T> {
        if self.low < at && at < self.high {
            if sign(&self.sample(at.clone())?.value) == Sign::Negative { self.low = at } else { self.high = at }
        }
        Continue(())
    }

    /// Tries where the slope over the unit after `from` points to. True if that caught the zero.
    fn newton(&mut self, from: BigInt) -> ControlFlow<T, bool> {
        let (here, next) = (self.sample(from.clone())?, self.sample(&from + 1)?);
        let value = here.value * next.weight;
        let rise = next.value * here.weight - &value;
        if !sign(&rise).is_zero() {
            let guess = from - in_units(&quotient(&value, &rise), 0);
            self.tighten(&guess - 1)?;
            self.tighten(guess + 1)?;
        }
        Continue(&self.high - &self.low <= 2.into())
    }
}

/// The first result of `attempt`, as the number of bits doubles.
pub fn refine<T>(mut attempt: impl FnMut(u64) -> Option<T>) -> T {
    let mut bits = 3;
    loop {
        match attempt(bits) {
            Some(result) => return result,
            None => bits *= 2,
        }
    }
}
