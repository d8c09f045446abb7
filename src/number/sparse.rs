//! A ring that skips work on the constants 0 and 1.
//!
//! The general formulas are full of coefficients that are 0 or 1 for a segment or a plain circle.
//! Where the kinds of shape are known at compile time, so is each variant here, and what remains
//! is the special formula that one would have written by hand.

use super::{Maybe, Ring, Scalar, Sign, Surd};

#[derive(Clone, Copy, Debug)]
pub enum Sparse<R> {
    Zero,
    One,
    MinusOne,
    Any(R),
}

impl<R: Ring> Sparse<R> {
    #[inline(always)]
    fn value(&self) -> R {
        match self {
            Self::Zero => R::zero(),
            Self::One => R::one(),
            Self::MinusOne => R::one().negated(),
            Self::Any(value) => value.clone(),
        }
    }
}

impl<R: Ring> Ring for Sparse<R> {
    type Doubt = R::Doubt;
    const APPROXIMATE: bool = R::APPROXIMATE;
    const INLINES: bool = true;

    #[inline(always)]
    fn load<S: Scalar>(value: &S) -> Self {
        Self::Any(R::load(value))
    }

    #[inline(always)]
    fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        Self::Any(R::difference(a, b))
    }

    #[inline(always)]
    fn zero() -> Self {
        Self::Zero
    }

    #[inline(always)]
    fn one() -> Self {
        Self::One
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Zero, term) | (term, Self::Zero) => term.clone(),
            _ => Self::Any(self.value().plus(&other.value())),
        }
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Zero, _) | (_, Self::Zero) => Self::Zero,
            (Self::One, term) | (term, Self::One) => term.clone(),
            (Self::MinusOne, term) | (term, Self::MinusOne) => term.negated(),
            (Self::Any(a), Self::Any(b)) => Self::Any(a.times(b)),
        }
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        match self {
            Self::Zero => Self::Zero,
            Self::One => Self::MinusOne,
            Self::MinusOne => Self::One,
            Self::Any(value) => Self::Any(value.negated()),
        }
    }

    #[inline(always)]
    fn doubled(&self) -> Self {
        if let Self::Zero = self { Self::Zero } else { Self::Any(self.value().doubled()) }
    }

    #[inline(always)]
    fn sqrt(&self) -> Maybe<Self, Self> {
        Ok(Self::Any(self.value().sqrt()?))
    }

    #[inline(always)]
    fn sign(&self) -> Maybe<Self, Sign> {
        if let Self::Zero = self { Ok(Sign::Zero) } else { self.value().sign() }
    }

    #[inline(always)]
    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        value
            .try_map(
                #[inline(always)]
                |term: &Self| Ok(term.value()),
            )?
            .round()
    }
}
