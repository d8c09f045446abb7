//! What a formula may ask of the arithmetic that it runs in.

use super::estimate::Estimate;
use super::{Scalar, Sign, Surd};

/// A tier's admission that it cannot tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unsure;

/// A value that is right, or the doubt of ring `R`. An exact ring's doubt is uninhabited.
pub type Maybe<R, T> = Result<T, <R as Ring>::Doubt>;

/// An arithmetic that never gives a wrong sign. Formulas use it through [`Num`](super::Num).
pub trait Ring: Clone {
    type Doubt;

    /// Whether this is a float tier. There NaN and infinity always end in doubt.
    const APPROXIMATE: bool = false;

    /// Whether [`Self::scope`] inlines.
    const INLINES: bool = Self::APPROXIMATE;

    /// Runs a part of a formula that many formulas share. The common float tiers inline it in
    /// release builds. Elsewhere that gains little, and makes functions that take minutes to compile.
    #[inline(always)]
    fn scope<T>(part: impl FnOnce() -> T) -> T {
        if const { Self::INLINES && !cfg!(debug_assertions) } { part() } else { call(part) }
    }

    fn load<S: Scalar>(value: &S) -> Self;

    /// `a - b`. Float tiers measure their error against it, and not against `a` and `b`, so that
    /// data far from the origin is as easy as any.
    #[inline(always)]
    fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        Self::load(a).minus(&Self::load(b))
    }

    #[inline(always)]
    fn zero() -> Self {
        Self::load(&0)
    }

    #[inline(always)]
    fn one() -> Self {
        Self::load(&1)
    }

    fn plus(&self, other: &Self) -> Self;

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    fn times(&self, other: &Self) -> Self;

    fn negated(&self) -> Self;

    #[inline(always)]
    fn doubled(&self) -> Self {
        self.plus(self)
    }

    /// The square root of a number that is not negative.
    fn sqrt(&self) -> Maybe<Self, Self>;

    fn sign(&self) -> Maybe<Self, Sign>;

    /// The nearest `f64`s to the components of `value`.
    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]>;
}

#[inline(never)]
fn call<T>(part: impl FnOnce() -> T) -> T {
    part()
}

/// A ring that holds its numbers exactly.
pub trait ExactRing: Ring {
    fn estimate(&self) -> Maybe<Self, Estimate>;
}

/// Exact rationals of any size, on which [`Radical`](super::Radical) builds square roots.
pub trait Rationals: Clone {
    fn load<S: Scalar>(value: &S) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn negated(&self) -> Self;
    fn sign(&self) -> Sign;
    fn estimate(&self) -> Estimate;
}
