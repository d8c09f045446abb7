//! Rationals that are reduced only on request.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::big::Big;
use super::float::power_of_two;
use super::gcd::integer_gcd;
use super::radical::{Exact, RadicalForm};
use super::ring::Rationals;
use super::scalar::Scalar;
use super::sign::{Sign, order_from_cmp};

/// Shared with `bezout-formats`, which depends on one exact version of this crate. It is no stable interface.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Fraction {
    pub numerator: BigInt,
    /// Positive.
    pub denominator: BigInt,
}

impl Fraction {
    pub fn new(numerator: BigInt, denominator: BigInt) -> Self {
        debug_assert!(denominator.bits() > 0);
        if denominator.is_negative() {
            Self { numerator: -numerator, denominator: -denominator }
        } else {
            Self { numerator, denominator }
        }
    }

    pub fn whole(value: impl Into<BigInt>) -> Self {
        Self { numerator: value.into(), denominator: BigInt::one() }
    }

    /// `mantissa / 2^bits`.
    pub fn binary(mantissa: BigInt, bits: i64) -> Self {
        Self { numerator: mantissa << (-bits).max(0), denominator: BigInt::one() << bits.max(0) }
    }

    pub fn of(value: &impl Scalar) -> Self {
        Self::from(&Big::load(value))
    }

    /// A number of the last tier, if it has no root.
    pub fn of_exact(value: &Exact) -> Option<Self> {
        if let RadicalForm::Rational(value) = value.form() { Some(value.into()) } else { None }
    }

    /// Integers in the same proportion.
    pub fn whole_multiples<const N: usize>(values: [&Self; N]) -> [BigInt; N] {
        let mut whole = Self::over_common_denominator(&values).into_iter();
        values.map(|_| whole.next().unwrap_or_default())
    }

    pub fn sign(&self) -> Sign {
        Sign::of_integer(&self.numerator)
    }

    pub fn abs(&self) -> Self {
        Self { numerator: self.numerator.abs(), denominator: self.denominator.clone() }
    }

    pub fn midpoint(&self, other: &Self) -> Self {
        (&(self + other) / &Self::whole(2)).reduced()
    }

    pub fn reduced(self) -> Self {
        let divisor = integer_gcd(&self.numerator, &self.denominator);
        Self { numerator: self.numerator / &divisor, denominator: self.denominator / divisor }
    }

    pub fn to_rational(&self) -> BigRational {
        let Self { numerator, denominator } = self.clone().reduced();
        BigRational::new_raw(numerator, denominator)
    }

    /// The same number as a float, or NaN.
    pub fn exact_f64(&self) -> f64 {
        let nearest = self.to_f64();
        if nearest.is_finite() && Self::of(&nearest) == *self { nearest } else { f64::NAN }
    }

    /// Correctly rounded, subnormals and overflow included.
    pub fn to_f64(&self) -> f64 {
        let short = |part: &BigInt| part.to_i64().filter(|_| part.bits() <= u64::from(f64::MANTISSA_DIGITS));
        if let (Some(numerator), Some(denominator)) = (short(&self.numerator), short(&self.denominator)) {
            return numerator as f64 / denominator as f64;
        }
        self.by_leading_bits().unwrap_or_else(|| {
            BigRational::new_raw(self.numerator.clone(), self.denominator.clone()).to_f64().unwrap_or(f64::NAN)
        })
    }

    /// The nearest float, if it is normal and the leading bits show it.
    ///
    /// With 128 bits of the numerator and 64 of the denominator, the quotient `q` is from `2^63` to `2^65`.
    /// What was cut from the denominator is under `2^-63` of it, so the true one is between `q - 4` and `q + 2`.
    /// Rounding is monotone, and scaling within the normal range is exact.
    fn by_leading_bits(&self) -> Option<f64> {
        let leading = |value: &BigInt| {
            let mut limbs = value.iter_u64_digits().rev().map(u128::from);
            let [first, second, third] = [limbs.next()?, limbs.next().unwrap_or(0), limbs.next().unwrap_or(0)];
            let zeros = (first as u64).leading_zeros();
            Some((first << 64 | second) << zeros | third << zeros >> 64)
        };
        let quotient = leading(&self.numerator)? / (leading(&self.denominator)? >> 64);
        let exponent = self.numerator.bits() as i64 - self.denominator.bits() as i64 - 64;
        let [low, high] = [quotient - 4, quotient + 2].map(|end| end as f64);
        (low == high && exponent.abs() < 900)
            .then(|| low * power_of_two(exponent as i32) * f64::from(self.sign() as i8))
    }

    /// The numerators over the least common denominator.
    pub fn numerators(values: &[Self]) -> Vec<BigInt> {
        Self::over_common_denominator(&values.iter().collect::<Vec<_>>())
    }

    fn over_common_denominator(values: &[&Self]) -> Vec<BigInt> {
        let common = values.iter().fold(BigInt::one(), |common, value| {
            if common.is_multiple_of(&value.denominator) {
                common
            } else if value.denominator.is_multiple_of(&common) {
                value.denominator.clone()
            } else {
                &common / integer_gcd(&common, &value.denominator) * &value.denominator
            }
        });
        values.iter().map(|value| &value.numerator * (&common / &value.denominator)).collect()
    }
}

impl From<&Big> for Fraction {
    fn from(value: &Big) -> Self {
        let (numerator, denominator) = value.to_fraction();
        Self { numerator, denominator }
    }
}

macro_rules! operators {
    ($($trait:ident :: $method:ident, |$a:ident, $b:ident| $numerator:expr, $denominator:expr;)+) => {
        $(impl $trait for &Fraction {
            type Output = Fraction;

            fn $method(self, $b: Self) -> Fraction {
                let $a = self;
                Fraction::new($numerator, $denominator)
            }
        })+
    };
}

operators! {
    Add::add, |a, b| &a.numerator * &b.denominator + &b.numerator * &a.denominator, &a.denominator * &b.denominator;
    Sub::sub, |a, b| &a.numerator * &b.denominator - &b.numerator * &a.denominator, &a.denominator * &b.denominator;
    Mul::mul, |a, b| &a.numerator * &b.numerator, &a.denominator * &b.denominator;
    Div::div, |a, b| &a.numerator * &b.denominator, &a.denominator * &b.numerator;
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

order_from_cmp!(Fraction);
