//! The first steps of narrowing a root between 0 and 1, in machine words.
//!
//! The terms are scaled so that their sizes add up to under `2^255`, and rounded down. At an `x` from 0 to
//! below 1, Horner's rule then cannot overflow. Each term and each product loses under one unit, and a
//! later product only shrinks that. So the result is at most the true value, and under `2 (n + 1)` below it.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::cell::Cell;
use super::poly::IntPoly;
use crate::number::power_of_two;

/// A secant in floats gains no more bits than this.
const LONGEST_STRIDE: u32 = 48;

/// `high * 2^128 + low`.
#[derive(Clone, Copy, Default)]
struct Fixed {
    high: i128,
    low: u128,
}

/// The high and the low half.
fn product(a: u128, b: u128) -> [u128; 2] {
    let halves = |value: u128| [value >> 64, u128::from(value as u64)];
    let ([a_high, a_low], [b_high, b_low]) = (halves(a), halves(b));
    let [carry, lowest] = halves(a_low * b_low);
    let [first, middle] = halves(a_high * b_low + carry);
    let [second, middle] = halves(a_low * b_high + middle);
    [a_high * b_high + first + second, middle << 64 | lowest]
}

impl Fixed {
    fn of(value: &BigInt) -> Self {
        let mut limbs = value.iter_u64_digits().map(u128::from);
        let mut half = || limbs.next().unwrap_or(0) | limbs.next().unwrap_or(0) << 64;
        let size = Self { low: half(), high: half() as i128 };
        if value.is_negative() { size.negated() } else { size }
    }

    fn negated(self) -> Self {
        Self { high: !self.high, low: !self.low }.plus(Self { high: 0, low: 1 })
    }

    fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { high: self.high + other.high + i128::from(carry), low }
    }

    /// Times `x / 2^128`, rounded down.
    fn times(self, x: u128) -> Self {
        let [high, low] = product(self.high as u128, x);
        let high = high.wrapping_sub(if self.high < 0 { x } else { 0 }) as i128;
        Self { high, low }.plus(Self { high: 0, low: product(self.low, x)[0] })
    }

    fn to_f64(self) -> f64 {
        if self.high < 0 { -self.negated().to_f64() } else { self.high as f64 * power_of_two(128) + self.low as f64 }
    }
}

struct FixedPoly(Vec<Fixed>);

impl FixedPoly {
    fn new(poly: &IntPoly) -> Self {
        let longest = poly.terms().iter().map(BigInt::bits).max().unwrap_or(0) as i64;
        let shift = 253 - i64::from(poly.terms().len().ilog2()) - longest;
        Self(
            poly.terms()
                .iter()
                .map(|term| Fixed::of(&if shift < 0 { term >> -shift } else { term << shift }))
                .collect(),
        )
    }

    /// About the scaled value at `x / 2^128`, if its sign is sure.
    fn at(&self, x: u128) -> Option<f64> {
        let value = self.0.iter().rev().fold(Fixed::default(), |sum, &term| sum.times(x).plus(term)).to_f64();
        (value > 0.0 || value < -2.0 * self.0.len() as f64).then_some(value)
    }
}

/// A part of a cell that holds its one root, by the steps that `root.rs` takes in big
/// integers. It has the depth `bits`, which is under 128, unless a sign was in doubt before that.
pub fn narrowed(poly: &IntPoly, cell: &Cell, bits: u32) -> Option<Cell> {
    let mut depth = u32::try_from(cell.depth).ok().filter(|&depth| depth < bits)?;
    let mut low = cell.index.to_u128().filter(|index| index >> depth == 0)?.unbounded_shl(128 - depth);
    let poly = FixedPoly::new(poly);
    // The upper end may be 1, which has no `x`. Its value only steers the guesses, so one next to it will do.
    let (mut ends, mut stride) = ([poly.at(low)?, poly.at(low + (u128::MAX >> depth))?], 4);
    let is_positive = ends[0] > 0.0;
    while depth < bits {
        stride = stride.min(bits - depth);
        let (parts, width) = (1_u64 << stride, 1_u128 << (128 - depth - stride));
        let share = ends[0].abs() / (ends[0].abs() + ends[1].abs());
        let guess = ((share * parts as f64 + 0.5) as u64).clamp(1, parts - 1);
        let value = |part: u64| match part {
            0 => Some(ends[0]),
            _ if part == parts => Some(ends[1].copysign(-ends[0])),
            _ => poly.at(low + u128::from(part) * width),
        };
        let Some(at_guess) = value(guess) else { break };
        let first = if (at_guess > 0.0) == is_positive { guess } else { guess - 1 };
        let Some(at_neighbour) = value(if first == guess { guess + 1 } else { first }) else { break };
        if (at_guess > 0.0) == (at_neighbour > 0.0) {
            stride /= 2;
            continue;
        }
        ends = if first == guess { [at_guess, at_neighbour] } else { [at_neighbour, at_guess] };
        (low, depth, stride) = (low + u128::from(first) * width, depth + stride, LONGEST_STRIDE.min(2 * stride));
    }
    Some(Cell { index: low.unbounded_shr(128 - depth).into(), depth: depth.into() })
}
