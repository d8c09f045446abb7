//! One real root of a polynomial, narrowed down on request.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::cell::Cell;
use super::fixed;
use super::poly::IntPoly;
use crate::number::{Fraction, Sign};

/// The bits that a first estimate has. Later ones double them.
pub const FIRST_BITS: i64 = 124;

/// The only root of a square-free polynomial inside a cell, at whose ends it is not zero.
#[derive(Debug)]
pub struct Root {
    pub poly: Arc<IntPoly>,
    pub cell: Cell,
    narrowest: Mutex<Narrowed>,
    /// The nearest float, if the first enclosure shows it.
    pub nearest: OnceLock<Option<f64>>,
}

#[derive(Debug)]
struct Narrowed {
    cell: Cell,
    /// The root is the cell's lower end.
    is_exact: bool,
    /// How many bits the next step hopes to gain.
    stride: i64,
}

/// The value at `index / 2^depth`, times `2^(depth * degree)` if the depth is positive.
fn value_at(poly: &IntPoly, index: &BigInt, depth: i64) -> BigInt {
    let (index, depth) = (index << (-depth).max(0), depth.max(0) as usize);
    poly.terms()
        .iter()
        .rev()
        .enumerate()
        .fold(BigInt::ZERO, |sum, (step, term)| sum * &index + (term << (depth * step)))
}

/// A number with the sign of the value at `index / 2^depth`, and close to it times `2^(2 depth + 32)`.
///
/// Between -1 and 1 each of Horner's `n` steps loses under one unit when it is cut to that many bits,
/// which spares the `n depth` bits of the exact value unless the result is within `n` of zero.
fn rough_value_at(poly: &IntPoly, index: &BigInt, depth: i64) -> BigInt {
    let (bits, degree) = (2 * depth.max(0) + 32, poly.degree() as i64);
    if depth * degree > 2 * bits && index.bits() as i64 <= depth {
        let value = poly.terms().iter().rev().fold(BigInt::ZERO, |sum, term| ((sum * index) >> depth) + (term << bits));
        if value.bits() > u64::from(degree.ilog2()) + 1 {
            return value;
        }
    }
    let (exact, excess) = (value_at(poly, index, depth), depth.max(0) * degree - bits);
    if excess <= 0 { exact << -excess } else { (&exact >> excess) + exact.signum() }
}

impl Narrowed {
    /// Abbott's quadratic interval refinement (ACM Communications in Computer Algebra 48, 2014): the secant
    /// guesses which of `2^stride` parts holds the root,
    /// and exact signs check it. The stride doubles after a good guess, and halves after a bad one.
    fn narrow(&mut self, poly: &IntPoly, bits: i64) {
        if self.cell.depth >= bits || self.is_exact {
            return;
        }
        if let Some(cell) = fixed::narrowed(poly, &self.cell, FIRST_BITS as u32) {
            debug_assert!(cell.has_change_of_sign(poly));
            (self.stride, self.cell) = (self.stride.max((cell.depth - self.cell.depth) / 2), cell);
            if self.cell.depth >= bits {
                return;
            }
        }
        let mut ends = [0, 1].map(|end| rough_value_at(poly, &(&self.cell.index + end), self.cell.depth));
        while self.cell.depth < bits {
            let stride = self.stride.min(bits - self.cell.depth);
            let (base, depth) = (&self.cell.index << stride, self.cell.depth + stride);
            let cut = (ends[0].bits().max(ends[1].bits()) as i64 - stride - 8).max(0);
            let [low, high] = ends.each_ref().map(|end| end.abs() >> cut);
            let nearest = ((&low << (stride + 1)) / (low + high) + 1) >> 1;
            let guess = base + BigInt::clamp(nearest, BigInt::one(), (BigInt::one() << stride) - 1);
            let at_guess = rough_value_at(poly, &guess, depth);
            let is_above = at_guess.sign() == ends[0].sign();
            let neighbour = &guess + if is_above { 1 } else { -1 };
            let at_neighbour = rough_value_at(poly, &neighbour, depth);
            if at_guess.is_zero() || at_neighbour.is_zero() {
                (self.cell, self.is_exact) =
                    (Cell { index: if at_guess.is_zero() { guess } else { neighbour }, depth }, true);
                return;
            }
            if at_guess.sign() == at_neighbour.sign() {
                // A stride of one is a bisection, which cannot fail.
                self.stride = stride / 2;
                continue;
            }
            let index;
            (index, ends) =
                if is_above { (guess, [at_guess, at_neighbour]) } else { (neighbour, [at_neighbour, at_guess]) };
            (self.cell, self.stride) = (Cell { index, depth }, self.stride.max(2 * stride));
        }
    }
}

impl Root {
    pub fn new(poly: Arc<IntPoly>, cell: Cell) -> Self {
        debug_assert!(cell.has_change_of_sign(&poly));
        let narrowest = Mutex::new(Narrowed { cell: cell.clone(), is_exact: false, stride: 4 });
        Self { poly, cell, narrowest, nearest: OnceLock::new() }
    }

    /// Whether the two are written alike, and so are one number.
    pub fn is(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.cell == other.cell && self.poly == other.poly)
    }

    /// The floor of the root times `2^bits`.
    pub fn floor(&self, bits: i64) -> BigInt {
        let mut narrowest = self.narrowest.lock().unwrap_or_else(PoisonError::into_inner);
        narrowest.narrow(&self.poly, bits);
        let Cell { index, depth } = &narrowest.cell;
        index << (bits - depth).max(0) >> (depth - bits).max(0)
    }

    /// Integers below and above `poly(root) * 2^bits`.
    ///
    /// With `|x| <= 2^reach` over the root's cell, and `2^size` above every `|c_i| 2^((i-1) reach)`,
    /// the slope is below `n^2 2^size`, and the `n` truncations of Horner's rule add up to less
    /// than `n 2^size`. So the value is within `2 n^2 2^size` units.
    pub fn enclose(&self, poly: &IntPoly, bits: i64) -> [BigInt; 2] {
        let floor = self.floor(bits);
        let value = poly.terms().iter().rev().fold(BigInt::ZERO, |sum, term| ((sum * &floor) >> bits) + (term << bits));
        let reach = (floor.bits() as i64 - bits).max(0);
        let size = poly
            .terms()
            .iter()
            .skip(1)
            .zip(0..)
            .map(|(term, power)| term.bits() as i64 + power * reach)
            .max()
            .unwrap_or(0);
        let error = BigInt::from(2 * poly.degree().pow(2)) << size;
        [&value - &error, value + error]
    }

    pub fn sign_of(&self, poly: &IntPoly) -> Sign {
        let mut bits = FIRST_BITS;
        loop {
            let [least, most] = self.enclose(poly, bits).each_ref().map(Sign::of_integer);
            if least == most {
                return least;
            }
            if bits == FIRST_BITS && self.is_root_of(poly) {
                return Sign::Zero;
            }
            bits *= 2;
        }
    }

    fn is_root_of(&self, poly: &IntPoly) -> bool {
        if *self.poly == *poly {
            return true;
        }
        let common = self.poly.gcd(poly);
        let [low, high] = self.cell.ends();
        common.sign_at(&low) != common.sign_at(&high)
    }

    /// The root as a fraction, if it is rational: its denominator would divide the leading term.
    pub fn to_fraction(&self) -> Option<Fraction> {
        let leading = self.poly.leading().abs();
        let bits = leading.bits() as i64 + 1;
        let candidate =
            Fraction::new(((self.floor(bits) + 1_u8) * &leading).div_floor(&(BigInt::one() << bits)), leading);
        let [low, high] = self.cell.ends();
        (low < candidate && candidate < high && self.poly.sign_at(&candidate).is_zero()).then_some(candidate)
    }
}
