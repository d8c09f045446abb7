//! A ring that skips work on the constants 0 and 1.
//!
//! The general formulas are full of coefficients that are 0 or 1 for a segment or a plain circle.
//! Where the kinds of shape are known at compile time, so is each `Constant` here, and what remains
//! is the special formula that one would have written by hand.

use super::interval::Interval;
use super::ring::{Maybe, RingNumber, Surd};
use super::scalar::Scalar;
use super::sign::Sign;

/// As wide as a count of steps. A byte could lie over part of one in some enum, and then the count would not fold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
enum Constant {
    Zero,
    One,
    MinusOne,
    Any,
}

/// A struct that is copied before it is looked at: with an enum, or with references to choose
/// between, the optimiser leaves the numbers in memory. The arithmetic borrows the originals, since
/// each borrowed copy is one more stack slot to compile away.
#[derive(Clone, Copy, Debug)]
pub struct Sparse<R> {
    kind: Constant,
    value: R,
}

impl<R> Sparse<R> {
    #[inline(always)]
    pub(super) fn any(value: R) -> Self {
        Self { kind: Constant::Any, value }
    }

    #[inline(always)]
    pub fn inner(self) -> R {
        self.value
    }
}

impl<R: RingNumber + Copy> RingNumber for Sparse<R> {
    type Doubt = R::Doubt;
    const APPROXIMATE: bool = R::APPROXIMATE;
    const INLINES: bool = true;

    #[inline(always)]
    fn share<T>(part: impl FnOnce() -> T) -> T {
        Self::scope(part)
    }

    #[inline(always)]
    fn load<S: Scalar>(value: &S) -> Self {
        Self::any(R::load(value))
    }

    #[inline(always)]
    fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        Self::any(R::difference(a, b))
    }

    #[inline(always)]
    fn zero() -> Self {
        Self { kind: Constant::Zero, value: R::zero() }
    }

    #[inline(always)]
    fn one() -> Self {
        Self { kind: Constant::One, value: R::one() }
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        let (a, b) = (*self, *other);
        match (a.kind, b.kind) {
            (Constant::Zero, _) => b,
            (_, Constant::Zero) => a,
            _ => Self::any(self.value.plus(&other.value)),
        }
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        let (a, b) = (*self, *other);
        match (a.kind, b.kind) {
            (Constant::Zero, _) | (_, Constant::One) => a,
            (_, Constant::Zero) | (Constant::One, _) => b,
            (Constant::MinusOne, _) => other.negated(),
            (_, Constant::MinusOne) => self.negated(),
            (Constant::Any, Constant::Any) => Self::any(self.value.times(&other.value)),
        }
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        let kind = match self.kind {
            Constant::One => Constant::MinusOne,
            Constant::MinusOne => Constant::One,
            kind => kind,
        };
        Self { kind, value: self.value.negated() }
    }

    #[inline(always)]
    fn doubled(&self) -> Self {
        Self {
            kind: if self.kind == Constant::Zero { Constant::Zero } else { Constant::Any },
            value: self.value.doubled(),
        }
    }

    #[inline(always)]
    fn sqrt(&self) -> Maybe<Self, Self> {
        Ok(Self::any(self.value.sqrt()?))
    }

    #[inline(always)]
    fn sign(&self) -> Maybe<Self, Sign> {
        if self.kind == Constant::Zero { Ok(Sign::Zero) } else { self.value.sign() }
    }

    #[inline(always)]
    fn interval(&self) -> Option<Interval> {
        self.value.interval()
    }

    #[inline(always)]
    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        value
            .try_map(
                #[inline(always)]
                |term: &Self| Ok(term.value),
            )?
            .round()
    }
}
