//! What a formula may ask of the arithmetic that it runs in, and the forms in which it holds numbers.

use super::ball::{Ball, Precision};
use super::estimate::Estimate;
use super::interval::Interval;
use super::scalar::Scalar;
use super::sign::Sign;

/// A tier's admission that it cannot tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unsure;

/// A value that is right, or the doubt of ring `R`. An exact ring's doubt is uninhabited.
pub type Maybe<R, T> = Result<T, <R as RingNumber>::Doubt>;

/// An element of ring `R`, with operators on values and on references.
#[derive(Clone, Debug)]
pub struct Num<R>(pub R);

/// The `D` numbers `offset + (rational + factor * sqrt(radicand)) / weight`.
///
/// The division and the root stay symbolic, so that a ring with neither can still round them.
/// The weight is not zero, and the radicand is not negative.
#[derive(Clone, Debug)]
pub struct Surd<R, const D: usize = 1> {
    pub offset: Option<[Num<R>; D]>,
    pub rational: [Num<R>; D],
    pub root: Option<RootTerm<R, D>>,
    pub weight: Num<R>,
}

/// The `D` numbers `factor * sqrt(radicand)`.
#[derive(Clone, Debug)]
pub struct RootTerm<R, const D: usize = 1> {
    pub factor: [Num<R>; D],
    pub radicand: Num<R>,
}

/// An arithmetic that never gives a wrong sign. Formulas use it through [`Num`].
pub trait RingNumber: Clone {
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

    /// As [`Self::scope`], for a part so large that it is compiled once unless it folds to a small one.
    #[inline(always)]
    fn share<T>(part: impl FnOnce() -> T) -> T {
        call(part)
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

    /// Floats round the value, in a ring that can give them to many more bits than its own bound shows
    /// in a product of two small differences.
    #[inline(always)]
    fn interval(&self) -> Option<Interval> {
        None
    }

    /// The nearest `f64`s to the components of `value`.
    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]>;
}

#[inline(never)]
pub fn call<T>(part: impl FnOnce() -> T) -> T {
    part()
}

/// A ring that holds its numbers exactly.
pub trait ExactRing: RingNumber {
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

    /// How long it is, where it can be enclosed, and else zero.
    fn bits(&self) -> u64 {
        0
    }

    fn enclose(&self, _: Precision) -> Option<Ball> {
        None
    }
}
