//! Rationals cut to a number of bits. No number that comes here holds a root.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::number::{Big, Fraction, Num, Radical};
use crate::primitive::{Point3, Vector3};
use crate::space::relate::{ExactVector, Number};
use num_rational::BigRational;

pub fn fraction(value: &Number) -> Fraction {
    Fraction::of_exact(&value.0).expect("evidence is computed without roots")
}

pub fn quotient(numerator: &Number, denominator: &Number) -> Fraction {
    let denominator = fraction(denominator);
    debug_assert!(!denominator.sign().is_zero(), "a quotient's denominator is not zero");
    &fraction(numerator) / &denominator
}

/// Not reduced: gcds would take most of the time.
pub fn unreduced(value: Fraction) -> BigRational {
    BigRational::new_raw(value.numerator, value.denominator)
}

/// The nearest integer to `value / 2^exponent`.
pub fn in_units(value: &Fraction, exponent: i64) -> BigInt {
    let (numerator, denominator) = (&value.numerator << (-exponent).max(0), &value.denominator << exponent.max(0));
    (numerator * 2_u8 + &denominator).div_floor(&(denominator * 2_u8))
}

/// The floor of the base-two logarithm of the size, or `None` for zero.
fn exponent(Fraction { numerator, denominator }: &Fraction) -> Option<i64> {
    let guess = numerator.bits() as i64 - denominator.bits() as i64;
    let is_less = numerator.abs() << (-guess).max(0) < denominator << guess.max(0);
    (!numerator.is_zero()).then_some(guess - i64::from(is_less))
}

pub fn binary(mantissa: impl Into<BigInt>, exponent: i64) -> Number {
    Num(Radical::rational(Big::binary(mantissa.into(), exponent)))
}

/// `1 / sqrt(value)` for a positive value, with a relative error below `2^-(bits + 1)`.
///
/// The integer under the root is at least `4^(bits + 2)` and within a half of its exact value, so
/// the floor of its root is at least `2^(bits + 2)`, and off by less than two.
pub fn inverse_root(value: &Number, bits: u64) -> Number {
    let inverse = quotient(&Number::one(), value);
    let exponent = exponent(&inverse).unwrap_or(0).div_euclid(2) - bits as i64 - 2;
    binary(in_units(&inverse, 2 * exponent).sqrt(), exponent)
}

/// Nearly the same direction, in coprime integers of about `bits` bits, unless it is zero.
pub fn direction(vector: &ExactVector, bits: u64) -> Option<Vector3<BigRational>> {
    let parts = [&vector.x, &vector.y, &vector.z].map(fraction);
    let largest = parts.into_iter().map(|part| Fraction::new(part.numerator.abs(), part.denominator)).max()?;
    exponent(&largest)?;
    let scale = Number::load(&unreduced(largest));
    let whole = [&vector.x, &vector.y, &vector.z].map(|part| in_units(&quotient(part, &scale), -(bits as i64)));
    let common = whole.iter().fold(BigInt::zero(), |common, part| common.gcd(part));
    Some(whole.map(|part| BigRational::from(part / &common)).into())
}

/// `point / weight`, with each coordinate rounded to `bits` significant bits.
pub fn point(point: &ExactVector, weight: &Number, bits: u64) -> Point3<BigRational> {
    let round = |part| {
        let exact = quotient(part, weight);
        let Some(top) = exponent(&exact) else { return BigRational::from(BigInt::zero()) };
        let exponent = top + 1 - bits as i64;
        BigRational::new(in_units(&exact, exponent) << exponent.max(0), BigInt::one() << (-exponent).max(0))
    };
    [&point.x, &point.y, &point.z].map(round).into()
}
