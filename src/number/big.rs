//! Exact rationals of any size, with powers of two kept aside and no reduction.
//!
//! Nearly all the time of reduced fractions goes into gcds. Floats need no denominator at all,
//! and the formulas are too shallow for the denominators of other input to grow far.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::ball::{Ball, Precision};
use super::estimate::Estimate;
use super::ring::Rationals;
use super::scalar::Scalar;
use super::sign::Sign;

/// The number `numerator * 2^exponent / denominator`.
#[derive(Clone, Debug)]
pub struct Big {
    numerator: BigInt,
    exponent: i64,
    /// Odd and above one, where there is one.
    denominator: Option<BigInt>,
}

impl Big {
    pub fn binary(numerator: BigInt, exponent: i64) -> Self {
        let zeros = numerator.trailing_zeros().unwrap_or(0);
        Self { numerator: numerator >> zeros, exponent: exponent + zeros as i64, denominator: None }
    }

    fn fraction(value: BigRational) -> Self {
        let (numerator, denominator) = value.into_raw();
        let odd = Self::binary(denominator.abs(), 0);
        let numerator = if denominator.is_negative() { -numerator } else { numerator };
        let denominator = Some(odd.numerator).filter(|odd| !odd.is_one());
        Self { denominator, ..Self::binary(numerator, -odd.exponent) }
    }

    /// The value as a fraction with a positive denominator, not reduced.
    pub fn to_fraction(&self) -> (BigInt, BigInt) {
        let denominator = self.denominator.clone().unwrap_or_else(BigInt::one);
        (&self.numerator << self.exponent.max(0), denominator << (-self.exponent).max(0))
    }

    /// Joins the two numerators once they are over one denominator and one power of two.
    fn combine(&self, other: &Self, join: fn(&BigInt, &BigInt) -> BigInt) -> Self {
        let aligned = |a: &BigInt, b: &BigInt| match self.exponent - other.exponent {
            0 => join(a, b),
            gap if gap > 0 => join(&(a << gap), b),
            gap => join(a, &(b << -gap)),
        };
        let (a, b) = (&self.numerator, &other.numerator);
        let (numerator, denominator) = match (&self.denominator, &other.denominator) {
            (mine, theirs) if mine == theirs => (aligned(a, b), mine.clone()),
            (Some(mine), Some(theirs)) => {
                let (mine_over, theirs_over) = cofactors(mine, theirs);
                (aligned(&(a * &theirs_over), &(b * mine_over)), Some(mine * theirs_over))
            }
            (Some(mine), None) => (aligned(a, &(b * mine)), Some(mine.clone())),
            (None, theirs) => (aligned(&(a * theirs.as_ref().unwrap_or(&BigInt::one())), b), theirs.clone()),
        };
        Self { numerator, exponent: self.exponent.min(other.exponent), denominator }
    }
}

/// Both numbers over the smaller one if that divides the larger, as powers of ten do.
fn cofactors(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    let (quotient, remainder) = a.max(b).div_rem(a.min(b));
    match (remainder.is_zero(), a > b) {
        (true, true) => (quotient, BigInt::one()),
        (true, false) => (BigInt::one(), quotient),
        (false, _) => (a.clone(), b.clone()),
    }
}

impl Rationals for Big {
    fn load<S: Scalar>(value: &S) -> Self {
        match value.binary() {
            Some(binary) => {
                let zeros = binary.mantissa.trailing_zeros() % 64;
                let exponent = if binary.mantissa == 0 { 0 } else { i64::from(binary.exponent) + i64::from(zeros) };
                Self { numerator: (binary.mantissa >> zeros).into(), exponent, denominator: None }
            }
            None => Self::fraction(value.to_rational().unwrap_or_default()),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        match (self.numerator.is_zero(), other.numerator.is_zero()) {
            (_, true) => self.clone(),
            (true, _) => other.clone(),
            _ => self.combine(other, |a, b| a + b),
        }
    }

    fn minus(&self, other: &Self) -> Self {
        match (self.numerator.is_zero(), other.numerator.is_zero()) {
            (_, true) => self.clone(),
            (true, _) => other.negated(),
            _ => self.combine(other, |a, b| a - b),
        }
    }

    fn times(&self, other: &Self) -> Self {
        let denominator = match (&self.denominator, &other.denominator) {
            (Some(mine), Some(theirs)) => Some(mine * theirs),
            (mine, theirs) => mine.as_ref().or(theirs.as_ref()).cloned(),
        };
        Self { numerator: &self.numerator * &other.numerator, exponent: self.exponent + other.exponent, denominator }
    }

    fn negated(&self) -> Self {
        Self { numerator: -&self.numerator, exponent: self.exponent, denominator: self.denominator.clone() }
    }

    fn sign(&self) -> Sign {
        Sign::of_integer(&self.numerator)
    }

    fn bits(&self) -> u64 {
        self.numerator.bits()
    }

    fn enclose(&self, precision: Precision) -> Option<Ball> {
        let numerator = precision.binary(&self.numerator, self.exponent);
        match &self.denominator {
            Some(odd) => precision.divide(&numerator, &precision.binary(odd, 0)),
            None => Some(numerator),
        }
    }

    fn estimate(&self) -> Estimate {
        let numerator = Estimate::of_integer(&self.numerator, self.exponent);
        self.denominator.as_ref().map_or(numerator, |odd| numerator / Estimate::of_integer(odd, 0))
    }
}
