//! Greatest common divisors of integer polynomials, and square-free factors.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

use super::poly::{Coefficient, IntPoly};
use crate::number::content;

/// Arithmetic modulo a prime below `2^31`.
#[derive(Clone, Copy)]
struct Field(u64);

impl Field {
    fn all() -> impl Iterator<Item = Self> {
        const LARGEST: u64 = (1 << 31) - 1;
        (3..=LARGEST).rev().step_by(2).map(Self).filter(|field| field.0 == LARGEST || field.is_prime())
    }

    /// Miller and Rabin's test, with bases that are known to suffice below `2^32`.
    fn is_prime(self) -> bool {
        let twos = (self.0 - 1).trailing_zeros();
        let passes = |base| {
            let first = self.power(base, (self.0 - 1) >> twos);
            first == 1
                || std::iter::successors(Some(first), |x| Some(x * x % self.0))
                    .take(twos as usize)
                    .any(|x| x == self.0 - 1)
        };
        [3, 5, 7, 11, 13].iter().all(|small| !self.0.is_multiple_of(*small)) && [2, 7, 61].into_iter().all(passes)
    }

    fn power(self, base: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = power * power % self.0;
            if exponent >> bit & 1 == 1 { square * base % self.0 } else { square }
        })
    }

    fn inverse(self, value: u64) -> u64 {
        self.power(value, self.0 - 2)
    }

    fn residue(self, value: &BigInt) -> u64 {
        let size = value.iter_u32_digits().rev().fold(0, |rest, digit| (rest << 32 | u64::from(digit)) % self.0);
        if value.is_negative() { (self.0 - size) % self.0 } else { size }
    }

    /// Some multiple of the gcd, for polynomials whose leading terms are not zero.
    fn gcd(self, mut a: Vec<u64>, mut b: Vec<u64>) -> Vec<u64> {
        while let Some((&leading, lower)) = b.split_last() {
            while a.len() > lower.len() {
                let (top, shift) = (self.0 - a.pop().unwrap_or(0), a.len() - lower.len());
                let subtracted = std::iter::repeat_n(&0, shift).chain(lower);
                a.iter_mut()
                    .zip(subtracted)
                    .for_each(|(term, theirs)| *term = (*term * leading + top * theirs) % self.0);
                while a.last() == Some(&0) {
                    a.pop();
                }
            }
            std::mem::swap(&mut a, &mut b);
        }
        a
    }
}

impl IntPoly {
    /// With coprime coefficients, the last of them positive.
    pub fn primitive(&self) -> Self {
        let divisor = content(self.terms()) * self.leading().signum();
        self.map(|term| term / &divisor)
    }

    /// The primitive gcd, by Brown's modular method.
    ///
    /// Modulo a prime that divides neither leading term the gcd's degree can only be too high, so
    /// one prime usually proves two polynomials coprime, and a candidate that divides both is right.
    pub fn gcd(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.primitive();
        }
        let scale = std::cmp::min_by_key(self.leading(), other.leading(), BigInt::bits);
        let (mut lifted, mut modulus) = (Vec::<BigInt>::new(), BigUint::one());
        for field in Field::all() {
            let [a, b] =
                [self, other].map(|poly| poly.terms().iter().map(|term| field.residue(term)).collect::<Vec<_>>());
            if a.last() == Some(&0) || b.last() == Some(&0) {
                continue;
            }
            let image = field.gcd(a, b);
            if image.len() == 1 {
                break;
            } else if lifted.is_empty() || image.len() < lifted.len() {
                (lifted, modulus) = (vec![BigInt::ZERO; image.len()], BigUint::one());
            } else if image.len() > lifted.len() {
                continue;
            }
            let factor = field.residue(&scale) * field.inverse(image[image.len() - 1]) % field.0;
            let step = BigInt::from(modulus.clone());
            let (inverse, mut is_stable) = (field.inverse(field.residue(&step)), true);
            for (term, residue) in lifted.iter_mut().zip(image) {
                let digit = (residue * factor + field.0 - field.residue(term)) % field.0 * inverse % field.0;
                is_stable &= digit == 0;
                *term += &step * (digit as i64 - if digit > field.0 / 2 { field.0 as i64 } else { 0 });
            }
            modulus *= field.0;
            if is_stable {
                let candidate = Self::new(lifted.clone()).primitive();
                if [self, other].iter().all(|&poly| &(poly / &candidate) * &candidate == *poly) {
                    return candidate;
                }
            }
        }
        Self::unit()
    }

    /// Coprime square-free factors with their multiplicities, by Yun's method.
    pub fn square_free_factors(&self) -> Vec<(Self, u32)> {
        let derivative = self.derivative();
        let repeated = self.gcd(&derivative);
        if repeated.degree() == 0 {
            return vec![(self.clone(), 1)];
        }
        let (mut rest, mut slope, mut factors) = (self / &repeated, &derivative / &repeated, Vec::new());
        for multiplicity in 1.. {
            if rest.degree() == 0 {
                break;
            }
            let excess = slope - rest.derivative();
            let factor = rest.gcd(&excess);
            (rest, slope) = (&rest / &factor, &excess / &factor);
            factors.push((factor, multiplicity));
        }
        factors
    }
}
