//! Operators for ring elements, so that a generic formula reads like arithmetic.

use std::ops::{Add, Mul, Neg, Sub};

use super::ring::{Maybe, Num, RingNumber};
use super::scalar::Scalar;
use super::sign::Sign;

impl<R: RingNumber> Num<R> {
    #[inline(always)]
    pub fn load<S: Scalar>(value: &S) -> Self {
        Self(R::load(value))
    }

    #[inline(always)]
    pub fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        Self(R::difference(a, b))
    }

    #[inline(always)]
    pub fn zero() -> Self {
        Self(R::zero())
    }

    #[inline(always)]
    pub fn one() -> Self {
        Self(R::one())
    }

    #[inline(always)]
    pub fn squared(&self) -> Self {
        self * self
    }

    #[inline(always)]
    pub fn doubled(&self) -> Self {
        Self(self.0.doubled())
    }

    /// This number, negated if `sign` is negative.
    #[inline(always)]
    pub fn signed(self, sign: Sign) -> Self {
        if sign == Sign::Negative { -self } else { self }
    }

    #[inline(always)]
    pub fn sqrt(&self) -> Maybe<R, Self> {
        Ok(Self(self.0.sqrt()?))
    }

    #[inline(always)]
    pub fn sign(&self) -> Maybe<R, Sign> {
        self.0.sign()
    }

    /// The sign of `self + factor * sqrt(radicand)`, for a radicand that is not negative, without
    /// taking the root.
    #[inline(always)]
    pub fn sign_with_root(&self, factor: &Self, radicand: &Self) -> Maybe<R, Sign> {
        scoped!({
            let (first, second) = (self.sign()?, factor.sign()?);
            if first == second || second.is_zero() {
                return Ok(first);
            }
            if first.is_zero() {
                return Ok(second * radicand.sign()?);
            }
            Ok(first * self.norm_with_root(factor, radicand).sign()?)
        })
    }

    /// The product of `self + factor * sqrt(radicand)` and its conjugate.
    #[inline(always)]
    pub fn norm_with_root(&self, factor: &Self, radicand: &Self) -> Self {
        self.squared() - factor.squared() * radicand
    }
}

/// Implements a binary operator for all four mixes of values and references.
macro_rules! operator {
    ($trait:ident :: $method:ident, $left:ident, $right:ident, |$a:ident, $b:ident| $body:expr) => {
        operator!(@one $trait::$method, $left, $left<R>, $right<R>, |$a, $b| $body);
        operator!(@one $trait::$method, $left, $left<R>, &$right<R>, |$a, $b| $body);
        operator!(@one $trait::$method, $left, &$left<R>, $right<R>, |$a, $b| $body);
        operator!(@one $trait::$method, $left, &$left<R>, &$right<R>, |$a, $b| $body);
    };
    (@one $trait:ident :: $method:ident, $out:ident, $left:ty, $right:ty, |$a:ident, $b:ident| $body:expr) => {
        impl<R: RingNumber> $trait<$right> for $left {
            type Output = $out<R>;

            #[inline(always)]
            fn $method(self, other: $right) -> $out<R> {
                let ($a, $b) = (&self, &other);
                $body
            }
        }
    };
}
pub(super) use operator;

/// Runs an expression in [`RingNumber::scope`] of the ring `R`.
macro_rules! scoped {
    ($body:expr) => {
        R::scope(
            #[inline(always)]
            || $body,
        )
    };
}
pub(crate) use scoped;

/// Runs an expression in [`RingNumber::share`] of the ring `R`.
macro_rules! shared {
    ($body:expr) => {
        R::share(
            #[inline(always)]
            || $body,
        )
    };
}
pub(crate) use shared;

operator!(Add::add, Num, Num, |a, b| Num(a.0.plus(&b.0)));
operator!(Sub::sub, Num, Num, |a, b| Num(a.0.minus(&b.0)));
operator!(Mul::mul, Num, Num, |a, b| Num(a.0.times(&b.0)));

impl<R: RingNumber> Neg for &Num<R> {
    type Output = Num<R>;

    #[inline(always)]
    fn neg(self) -> Num<R> {
        Num(self.0.negated())
    }
}

impl<R: RingNumber> Neg for Num<R> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        -&self
    }
}
