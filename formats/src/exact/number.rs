//! Exact arithmetic on the decimals of a file, so that a coordinate is rounded once, at the end.

use std::borrow::Borrow;
use std::f64::consts::LOG10_2;
use std::ops::{Add, Div, Mul, Neg, Sub};

use bezout::{BigInt, Fraction};
use num_traits::{Pow, Signed, Zero};

use crate::error::{ErrorCode, InputError, Result};
use crate::number::{self, Decimals};
use crate::scalar::InputScalar;

/// Significant digits of an irrational square root: twice those of an f64.
const ROOT_DIGITS: i64 = 32;

/// A number of a drawing: the kernel's unreduced fraction, with the sums and roots that suit decimals.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ExactNumber(Fraction);

impl ExactNumber {
    fn new(numerator: BigInt, denominator: BigInt) -> Self {
        Self(Fraction::new(numerator, denominator))
    }

    pub fn parse(text: &str) -> Result<Self> {
        number::decimal(text).map(|(numerator, denominator)| Self::new(numerator, denominator))
    }

    /// The shortest decimal that rounds to `value`.
    pub fn from_f64(value: f64) -> Result<Self> {
        if value.is_finite() { Self::parse(zmij::Buffer::new().format(value)) } else { Err(past_f64()) }
    }

    pub fn ratio(numerator: i32, denominator: u32) -> Self {
        Self::new(numerator.into(), denominator.into())
    }

    pub fn is_zero(&self) -> bool {
        self.0.numerator.is_zero()
    }

    pub fn is_positive(&self) -> bool {
        self.0.numerator.is_positive()
    }

    pub fn is_negative(&self) -> bool {
        self.0.numerator.is_negative()
    }

    pub fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    /// The bits that it takes to write down.
    pub fn size(&self) -> u64 {
        self.0.numerator.bits() + self.0.denominator.bits()
    }

    /// What is left, from 0 up to `period`, after taking away a whole number of periods.
    pub fn modulo(&self, period: u32) -> Self {
        let period = &self.0.denominator * period;
        let rest = &self.0.numerator % &period;
        Self::new(if rest.is_negative() { rest + period } else { rest }, self.0.denominator.clone())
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
        let product = self.0.numerator.abs() * &self.0.denominator;
        let root = product.sqrt();
        if &root * &root == product {
            return Self::new(root, self.0.denominator.clone());
        }
        let magnitude = (self.0.numerator.bits() as f64 - self.0.denominator.bits() as f64) * LOG10_2 / 2.0;
        let scale: BigInt = Pow::pow(BigInt::from(10), (digits - magnitude as i64).max(0).unsigned_abs());
        let twice: BigInt = (self.0.numerator.abs() * &scale * &scale * 4_u8 / &self.0.denominator).sqrt();
        Self::new((twice + 1) / 2, scale)
    }

    /// The nearest f64, which is infinite past the range.
    pub fn nearest(&self) -> f64 {
        // Adding zero turns -0 into 0.
        self.0.to_f64() + 0.0
    }

    /// The nearest f64, or the number itself where decimals are taken exactly.
    pub fn to_scalar<S: InputScalar>(&self, decimals: Decimals) -> Result<S> {
        let value = match decimals {
            Decimals::Nearest => S::from_float(Some(self.nearest()).filter(|x| x.is_finite()).ok_or_else(past_f64)?),
            Decimals::Exact => S::from_rational(&self.0.to_rational()),
        };
        value.ok_or_else(|| {
            let message = format!("the scalar {} cannot hold the number near {} exactly", S::NAME, self.nearest());
            InputError::new(ErrorCode::ScalarTooNarrow, message)
        })
    }

    /// Nearly all denominators are powers of ten, of which one divides the other. So sums stay short
    /// without the cost of a gcd.
    fn sum(&self, other: &Self) -> Self {
        let (fine, coarse) = if self.0.denominator < other.0.denominator { (other, self) } else { (self, other) };
        if coarse.is_zero() {
            return fine.clone();
        } else if fine.is_zero() {
            return coarse.clone();
        }
        let (Self(fine), Self(coarse)) = (fine, coarse);
        if (&fine.denominator % &coarse.denominator).is_zero() {
            let numerator = &fine.numerator + &coarse.numerator * (&fine.denominator / &coarse.denominator);
            return Self::new(numerator, fine.denominator.clone());
        }
        Self(fine + coarse)
    }

    fn difference(&self, other: &Self) -> Self {
        self.sum(&-other)
    }

    fn product(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::default();
        }
        Self(&self.0 * &other.0)
    }

    /// `other` must not be zero.
    fn quotient(&self, other: &Self) -> Self {
        debug_assert!(!other.is_zero());
        if self.is_zero() { Self::default() } else { Self(&self.0 / &other.0) }
    }
}

fn past_f64() -> InputError {
    InputError::limit("a coordinate is past the range of f64, which ends near 1.8e308")
}

impl Default for ExactNumber {
    fn default() -> Self {
        Self(Fraction::whole(BigInt::ZERO))
    }
}

impl From<i32> for ExactNumber {
    fn from(value: i32) -> Self {
        Self::ratio(value, 1)
    }
}

impl Neg for &ExactNumber {
    type Output = ExactNumber;

    fn neg(self) -> ExactNumber {
        ExactNumber::new(-&self.0.numerator, self.0.denominator.clone())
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

operator!(ExactNumber, Add, add, ExactNumber, sum);
operator!(ExactNumber, Sub, sub, ExactNumber, difference);
operator!(ExactNumber, Mul, mul, ExactNumber, product);
operator!(ExactNumber, Div, div, ExactNumber, quotient);
