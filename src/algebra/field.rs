//! Arithmetic modulo large primes, and integers rebuilt from their residues.

use std::sync::{Mutex, PoisonError};

use num_bigint::BigInt;
use num_traits::{One, Signed};

/// The integers modulo a prime between `2^61` and `2^62`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Field {
    prime: u64,
    /// Minus the prime's inverse modulo `2^64`.
    inverse: u64,
    /// `2^128` modulo the prime.
    square: u64,
}

/// An element of a [`Field`], held times `2^64` so that products need no division (Montgomery,
/// "Modular multiplication without trial division", Mathematics of Computation 44, 1985).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Residue(u64);

impl Residue {
    pub const ZERO: Self = Self(0);
}

impl Field {
    /// The fewest bits that a prime has, less one.
    pub const BITS: u64 = 61;

    /// For any odd modulus in the range.
    fn new(prime: u64) -> Self {
        // Each of Newton's steps doubles the three bits that the modulus has as its own inverse.
        let inverse =
            (0..5).fold(prime, |inverse, _| inverse.wrapping_mul(2_u64.wrapping_sub(prime.wrapping_mul(inverse))));
        Self { prime, inverse: inverse.wrapping_neg(), square: ((u128::MAX % u128::from(prime)) as u64 + 1) % prime }
    }

    /// From the largest prime down. They are found once, for all threads.
    pub fn all() -> impl Iterator<Item = Self> {
        static FOUND: Mutex<Vec<Field>> = Mutex::new(Vec::new());
        const LARGEST: u64 = (1 << 62) - 57;
        let nth = |index: usize| {
            let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
            while found.len() <= index {
                let below = (1 << Self::BITS..=found.last().map_or(LARGEST, |last| last.prime - 2)).rev().step_by(2);
                let has_no_small_factor =
                    |odd: &u64| [3, 5, 7, 11, 13, 17, 19, 23].iter().all(|small| !odd.is_multiple_of(*small));
                found.extend(below.filter(has_no_small_factor).map(Self::new).find(|field| field.is_prime()));
            }
            found[index]
        };
        // Nearly every use needs one prime, and takes no lock for it.
        std::iter::once(Self::new(LARGEST)).chain((1..).map(nth))
    }

    /// Miller and Rabin's test. The first nine primes suffice as bases below 3.8e18, and the first twelve
    /// below `2^64` (Sorenson and Webster, "Strong pseudoprimes to twelve prime bases", Mathematics of
    /// Computation 86, 2017).
    fn is_prime(self) -> bool {
        let (twos, minus_one) = ((self.prime - 1).trailing_zeros(), self.of(self.prime - 1));
        [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(|base| {
            let first = self.power(self.of(base), (self.prime - 1) >> twos);
            let mut squares = std::iter::successors(Some(first), |&x| Some(self.times(x, x))).take(twos as usize);
            first == self.of(1) || squares.any(|x| x == minus_one)
        })
    }

    /// `value / 2^64`, for a value below `2^64` times the prime.
    #[inline(always)]
    fn reduced(self, value: u128) -> Residue {
        let multiple = u128::from((value as u64).wrapping_mul(self.inverse)) * u128::from(self.prime);
        let quotient = ((value + multiple) >> 64) as u64;
        Residue(quotient.min(quotient.wrapping_sub(self.prime)))
    }

    #[inline(always)]
    pub fn of(self, value: u64) -> Residue {
        self.reduced(u128::from(value) * u128::from(self.square))
    }

    pub fn of_integer(self, value: &BigInt) -> Residue {
        // Horner's rule on two words that are never reduced. The powers of `2^64` are below `2^62`, so sums fit.
        let [once, twice] = [self.of(1).0, self.square].map(u128::from);
        let shifted = |rest: u128, limb: u64| (rest >> 64) * twice + u128::from(rest as u64) * once + u128::from(limb);
        let rest = value.iter_u64_digits().rev().fold(0, shifted);
        let size = self.plus(self.times(self.of((rest >> 64) as u64), Residue(self.square)), self.of(rest as u64));
        if value.is_negative() { self.minus(Residue::ZERO, size) } else { size }
    }

    /// The integer of least size that a residue stands for.
    fn to_signed(self, value: Residue) -> i64 {
        let Residue(plain) = self.reduced(value.0.into());
        plain as i64 - if plain > self.prime / 2 { self.prime as i64 } else { 0 }
    }

    #[inline(always)]
    pub fn plus(self, a: Residue, b: Residue) -> Residue {
        Residue((a.0 + b.0).min((a.0 + b.0).wrapping_sub(self.prime)))
    }

    #[inline(always)]
    pub fn minus(self, a: Residue, b: Residue) -> Residue {
        self.plus(a, Residue(self.prime - b.0))
    }

    #[inline(always)]
    pub fn times(self, a: Residue, b: Residue) -> Residue {
        self.reduced(u128::from(a.0) * u128::from(b.0))
    }

    fn power(self, base: Residue, exponent: u64) -> Residue {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.of(1), |power, bit| {
            let square = self.times(power, power);
            if exponent >> bit & 1 == 1 { self.times(square, base) } else { square }
        })
    }

    pub fn inverse(self, value: Residue) -> Residue {
        debug_assert_ne!(value, Residue::ZERO);
        self.power(value, self.prime - 2)
    }

    /// All for the price of one, from the running products. `None` if one of the values is zero.
    pub fn inverses(self, values: &[Residue]) -> Option<Vec<Residue>> {
        let mut product = self.of(1);
        let mut running = |&value| {
            let next = self.times(product, value);
            std::mem::replace(&mut product, next)
        };
        let mut inverses: Vec<_> = values.iter().map(&mut running).collect();
        let mut rest = self.inverse(Some(product).filter(|&product| product != Residue::ZERO)?);
        for (inverse, &value) in inverses.iter_mut().zip(values).rev() {
            (*inverse, rest) = (self.times(*inverse, rest), self.times(rest, value));
        }
        Some(inverses)
    }
}

/// The integers of least size with given residues, by the Chinese remainder theorem.
pub struct Lifting {
    pub integers: Vec<BigInt>,
    modulus: BigInt,
}

impl Lifting {
    pub fn new(count: usize) -> Self {
        Self { integers: vec![BigInt::ZERO; count], modulus: BigInt::one() }
    }

    /// Adds the residues for a further prime, and says whether the integers had them already.
    pub fn add(&mut self, field: Field, residues: impl IntoIterator<Item = Residue>) -> bool {
        let (inverse, mut is_stable) = (field.inverse(field.of_integer(&self.modulus)), true);
        for (integer, residue) in self.integers.iter_mut().zip(residues) {
            let digit = field.to_signed(field.times(field.minus(residue, field.of_integer(integer)), inverse));
            if digit != 0 {
                *integer += &self.modulus * digit;
                is_stable = false;
            }
        }
        self.modulus *= field.prime;
        is_stable
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_are_the_largest_below_their_bound() {
        let gaps: Vec<_> = Field::all().take(6).map(|field| (1 << 62) - field.prime).collect();
        assert_eq!(gaps, [57, 87, 117, 143, 153, 167]);
    }

    #[test]
    fn residues_give_back_their_integers() {
        let integers = [BigInt::from(-3).pow(301), BigInt::ZERO, BigInt::from(u64::MAX).pow(7)];
        let mut lifting = Lifting::new(3);
        let steps =
            Field::all().position(|field| lifting.add(field, integers.iter().map(|value| field.of_integer(value))));
        assert_eq!((steps, &lifting.integers[..]), (Some(8), &integers[..]));
    }
}
