//! Rationals cut to a number of bits. No number that comes here holds a root.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::number::{Big, Num, Radical};
use crate::primitive::{Point3, Vector3};
use crate::space::relate::{Number, Triple};
use num_rational::BigRational;

/// A quotient of integers with a positive denominator. It is not reduced: gcds would take most of the time.
pub struct Fraction(BigInt, BigInt);

impl Fraction {
    pub fn of(value: &Number) -> Self {
        let Radical::Rational(value) = &value.0 else { unreachable!("evidence is computed without roots") };
        let (above, below) = value.to_fraction();
        Self(above, below)
    }

    /// The denominator is not zero.
    pub fn quotient(above: &Number, below: &Number) -> Self {
        let (above, below) = (Self::of(above), Self::of(below));
        Self(above.0 * below.1 * below.0.signum(), above.1 * below.0.abs())
    }

    pub fn into_scalar(self) -> BigRational {
        BigRational::new_raw(self.0, self.1)
    }

    /// The nearest integer to this number over `2^exponent`.
    pub fn in_units(&self, exponent: i64) -> BigInt {
        let (above, below) = (&self.0 << (-exponent).max(0), &self.1 << exponent.max(0));
        (above * 2_u8 + &below).div_floor(&(below * 2_u8))
    }

    /// The floor of the base-two logarithm of the size, or `None` for zero.
    fn exponent(&self) -> Option<i64> {
        let guess = self.0.bits() as i64 - self.1.bits() as i64;
        let is_less = self.0.abs() << (-guess).max(0) < &self.1 << guess.max(0);
        (!self.0.is_zero()).then_some(guess - i64::from(is_less))
    }
}

pub fn binary(mantissa: impl Into<BigInt>, exponent: i64) -> Number {
    Num(Radical::Rational(Big::binary(mantissa.into(), exponent)))
}

/// `1 / sqrt(value)` for a positive value, with a relative error below `2^-(bits + 1)`.
///
/// The integer under the root is at least `4^(bits + 2)` and within a half of its exact value, so
/// the floor of its root is at least `2^(bits + 2)`, and off by less than two.
pub fn inverse_root(value: &Number, bits: u64) -> Number {
    let inverse = Fraction::quotient(&Number::one(), value);
    let exponent = inverse.exponent().unwrap_or(0).div_euclid(2) - bits as i64 - 2;
    binary(inverse.in_units(2 * exponent).sqrt(), exponent)
}

/// Nearly the same direction, in coprime integers of about `bits` bits, unless it is zero.
pub fn direction(vector: &Triple, bits: u64) -> Option<Vector3<BigRational>> {
    let parts = [&vector.x, &vector.y, &vector.z].map(Fraction::of);
    let largest = parts.into_iter().max_by(|a, b| (a.0.abs() * &b.1).cmp(&(b.0.abs() * &a.1)))?;
    largest.exponent()?;
    let scale = Number::load(&largest.into_scalar().abs());
    let whole = [&vector.x, &vector.y, &vector.z].map(|part| Fraction::quotient(part, &scale).in_units(-(bits as i64)));
    let common = whole.iter().fold(BigInt::zero(), |common, part| common.gcd(part));
    Some(whole.map(|part| BigRational::from(part / &common)).into())
}

/// `point / weight`, with each coordinate rounded to `bits` significant bits.
pub fn point(point: &Triple, weight: &Number, bits: u64) -> Point3<BigRational> {
    let round = |part| {
        let exact = Fraction::quotient(part, weight);
        let Some(top) = exact.exponent() else { return BigRational::from(BigInt::zero()) };
        let exponent = top + 1 - bits as i64;
        BigRational::new(exact.in_units(exponent) << exponent.max(0), BigInt::one() << (-exponent).max(0))
    };
    [&point.x, &point.y, &point.z].map(round).into()
}
