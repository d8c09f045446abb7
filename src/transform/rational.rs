//! Between scalars and rationals, and the few numbers of a result that are not rational.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::error::Error;
use crate::number::{Fraction, Scalar};
use crate::primitive::Vector;

/// What will become of a result's numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Accuracy {
    Exact,
    /// Each is rounded to the nearest `f64`.
    Nearest,
}

/// In lowest terms.
pub fn exact(value: &impl Scalar) -> Result<BigRational, Error> {
    value.validate()?;
    Ok(value.to_rational().ok_or(Error::NotFinite)?.reduced())
}

pub fn held<S: Scalar>(value: &BigRational) -> Result<S, Error> {
    S::from_rational(value).ok_or(Error::NotRepresentable)
}

pub fn lerp(from: &BigRational, to: &BigRational, share: &BigRational) -> BigRational {
    from + (to - from) * share
}

/// The square root of a positive number, if it is rational.
pub fn exact_root(square: &BigRational) -> Option<BigRational> {
    debug_assert!(square.is_positive());
    let root = BigRational::new(square.numer().sqrt(), square.denom().sqrt());
    (&root * &root == *square).then_some(root)
}

/// A rational with the same nearest `f64` as the square root of a positive number.
///
/// An irrational root times `2^bits` is strictly between two integers of over 60 bits. No float and
/// no tie between floats lies there, so the middle of the two rounds as the root does.
pub fn close_root(square: &BigRational) -> BigRational {
    exact_root(square).unwrap_or_else(|| {
        let bits = 64 - (square.numer().bits() as i64 - square.denom().bits() as i64) / 2;
        let scaled = (square.numer() << (2 * bits).max(0)) / (square.denom() << (-2 * bits).max(0));
        Fraction::binary(scaled.sqrt() * 2 + 1, bits + 1).to_rational()
    })
}

impl Accuracy {
    /// A square root, unless it is irrational and must be exact.
    pub fn root(self, square: &BigRational) -> Option<BigRational> {
        if self == Self::Exact { exact_root(square) } else { Some(close_root(square)) }
    }

    /// The multiple of a direction that a scalar is likeliest to hold: in coprime integers, or with
    /// a size that neither overflows nor underflows.
    pub fn direction(self, vector: Vector<BigRational>) -> Vector<BigRational> {
        debug_assert!(!vector.x.is_zero() || !vector.y.is_zero());
        let (x, y) = (vector.x.numer() * vector.y.denom(), vector.y.numer() * vector.x.denom());
        let size: BigInt =
            if self == Self::Exact { num_integer::gcd(x.clone(), y.clone()) } else { x.abs().max(y.abs()) };
        Vector::new(BigRational::new(x, size.clone()), BigRational::new(y, size))
    }
}
