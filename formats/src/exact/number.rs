//! Exact arithmetic on the decimals of a file, so that a coordinate is rounded once, at the end.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::f64::consts::LOG10_2;
use std::ops::{Add, Div, Mul, Neg, Sub};

use bezout::{BigInt, BigRational};
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use crate::error::{ErrorCode, InputError, Result};
use crate::number::{self, Decimals};
use crate::scalar::InputScalar;

/// Significant digits of an irrational square root: twice those of an f64.
const ROOT_DIGITS: i64 = 32;

/// A fraction that is never reduced. Nearly all denominators are powers of ten, of which one
/// divides the other, so sums stay short without the cost of a gcd.
#[derive(Clone, Debug)]
pub struct Number {
    numerator: BigInt,
    /// Positive.
    denominator: BigInt,
}

impl Number {
    pub fn parse(text: &str) -> Result<Self> {
        number::decimal(text).map(|(numerator, denominator)| Self { numerator, denominator })
    }

    /// The shortest decimal that rounds to `value`.
    pub fn from_f64(value: f64) -> Result<Self> {
        if value.is_finite() { Self::parse(zmij::Buffer::new().format(value)) } else { Err(past_f64()) }
    }

    pub fn ratio(numerator: i32, denominator: u32) -> Self {
        Self { numerator: numerator.into(), denominator: denominator.into() }
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_positive(&self) -> bool {
        self.numerator.is_positive()
    }

    pub fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The bits that it takes to write down.
    pub fn size(&self) -> u64 {
        self.numerator.bits() + self.denominator.bits()
    }

    /// What is left, from 0 up to `period`, after taking away a whole number of periods.
    pub fn modulo(&self, period: u32) -> Self {
        let period = &self.denominator * period;
        let rest = &self.numerator % &period;
        Self { numerator: if rest.is_negative() { rest + period } else { rest }, denominator: self.denominator.clone() }
    }

    /// The square root of its size: exact if that is rational, and otherwise rounded.
    pub fn sqrt(&self) -> Self {
        self.sqrt_to(ROOT_DIGITS)
    }

    /// As [`sqrt`](Self::sqrt), but with so many more digits that `sqrt` rounds their error away.
    pub fn fine_sqrt(&self) -> Self {
        self.sqrt_to(ROOT_DIGITS + 8)
    }

    fn sqrt_to(&self, digits: i64) -> Self {
        let product = self.numerator.abs() * &self.denominator;
        let root = product.sqrt();
        if &root * &root == product {
            return Self { numerator: root, denominator: self.denominator.clone() };
        }
        let magnitude = (self.numerator.bits() as f64 - self.denominator.bits() as f64) * LOG10_2 / 2.0;
        let scale: BigInt = Pow::pow(BigInt::from(10), (digits - magnitude as i64).max(0).unsigned_abs());
        let twice: BigInt = (self.numerator.abs() * &scale * &scale * 4_u8 / &self.denominator).sqrt();
        Self { numerator: (twice + 1) / 2, denominator: scale }
    }

    /// The nearest f64, which is infinite past the range.
    pub fn nearest(&self) -> f64 {
        // Adding zero turns -0 into 0.
        self.unreduced().to_f64().unwrap_or(f64::NAN) + 0.0
    }

    /// The nearest f64, or the number itself where decimals are taken exactly.
    pub fn to_scalar<S: InputScalar>(&self, decimals: Decimals) -> Result<S> {
        let value = match decimals {
            Decimals::Nearest => S::from_float(Some(self.nearest()).filter(|x| x.is_finite()).ok_or_else(past_f64)?),
            Decimals::Exact => S::from_rational(&self.unreduced().reduced()),
        };
        value.ok_or_else(|| {
            let message = format!("the scalar {} cannot hold the number near {} exactly", S::NAME, self.nearest());
            InputError::new(ErrorCode::ScalarTooNarrow, message)
        })
    }

    fn unreduced(&self) -> BigRational {
        BigRational::new_raw(self.numerator.clone(), self.denominator.clone())
    }

    fn sum(&self, other: &Self) -> Self {
        let (fine, coarse) = if self.denominator < other.denominator { (other, self) } else { (self, other) };
        if coarse.is_zero() {
            return fine.clone();
        } else if fine.is_zero() {
            return coarse.clone();
        }
        if (&fine.denominator % &coarse.denominator).is_zero() {
            let numerator = &fine.numerator + &coarse.numerator * (&fine.denominator / &coarse.denominator);
            return Self { numerator, denominator: fine.denominator.clone() };
        }
        let numerator = &fine.numerator * &coarse.denominator + &coarse.numerator * &fine.denominator;
        Self { numerator, denominator: &fine.denominator * &coarse.denominator }
    }

    fn difference(&self, other: &Self) -> Self {
        self.sum(&-other)
    }

    fn product(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::default();
        }
        Self { numerator: &self.numerator * &other.numerator, denominator: &self.denominator * &other.denominator }
    }

    /// `other` must not be zero.
    fn quotient(&self, other: &Self) -> Self {
        debug_assert!(!other.is_zero());
        self.product(&Self {
            numerator: &other.denominator * other.numerator.signum(),
            denominator: other.numerator.abs(),
        })
    }
}

fn past_f64() -> InputError {
    InputError::limit("a coordinate is past the range of f64, which ends near 1.8e308")
}

impl Default for Number {
    fn default() -> Self {
        Self { numerator: BigInt::ZERO, denominator: BigInt::one() }
    }
}

impl From<i32> for Number {
    fn from(value: i32) -> Self {
        Self::ratio(value, 1)
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        Number { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

/// Implements an operator for every mix of values and references.
macro_rules! operator {
    ($left:ty, $name:ident, $method:ident, $right:ty, $function:ident) => {
        impl<R: Borrow<$right>> $name<R> for &$left {
            type Output = $left;

            fn $method(self, right: R) -> $left {
                self.$function(right.borrow())
            }
        }

        impl<R: Borrow<$right>> $name<R> for $left {
            type Output = $left;

            fn $method(self, right: R) -> $left {
                self.$function(right.borrow())
            }
        }
    };
}

pub(super) use operator;

operator!(Number, Add, add, Number, sum);
operator!(Number, Sub, sub, Number, difference);
operator!(Number, Mul, mul, Number, product);
operator!(Number, Div, div, Number, quotient);
