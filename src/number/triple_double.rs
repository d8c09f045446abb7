//! A float and a [`DoubleDouble`] for all that it lacks: good to about 150 bits.
//!
//! Lines that cross at an angle of an ulp lose 53 bits in one subtraction, which leaves a pair too
//! few to round the point. Here that subtraction cancels in `high` alone.
//!
//! # Why it is right
//!
//! The true value is exactly `high` plus the true value of `rest`. Each operation is an identity
//! that moves the rounding error of `high` into `rest`, and a pair bounds its own error.
//!
//! *Underflow* puts only the error of a product off, by less than `2^-1071`, and [`DoubleDouble::from_words`]
//! allows far more. *Overflow* makes the error of a sum or product infinite or NaN, and a NaN input
//! stays in `high`. Every answer comes from a pair that holds both parts, and a pair accepts neither.

use super::double_double::{DoubleDouble, DoubleWord};
use super::product::{Product, two_sum};
use super::ring::{Maybe, RingNumber, Surd, Unsure};
use super::scalar::Scalar;
use super::sign::Sign;
use super::sparse::Sparse;

#[derive(Clone, Copy, Debug)]
pub struct TripleDouble<P> {
    high: f64,
    rest: Rest<P>,
}

/// Sparse, since an input has no rest.
type Rest<P> = Sparse<DoubleDouble<P>>;

#[inline(always)]
fn term<P: Product>(value: f64) -> Rest<P> {
    Sparse::load(&value)
}

impl<P: Product> TripleDouble<P> {
    /// The same number as a double-double, which is all that it needs once nothing is left to cancel.
    #[inline(always)]
    pub fn collapsed(&self) -> Rest<P> {
        term(self.high).plus(&self.rest)
    }
}

impl<P: Product> RingNumber for TripleDouble<P> {
    type Doubt = Unsure;
    const APPROXIMATE: bool = true;
    const INLINES: bool = P::IS_FUSED;

    #[inline(always)]
    fn load<S: Scalar>(value: &S) -> Self {
        Self { high: value.exact_f64(), rest: Rest::zero() }
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        let (high, error) = two_sum(self.high, other.high);
        Self { high, rest: self.rest.plus(&other.rest).plus(&term(error)) }
    }

    /// `(a + r)(b + s) = ab + as + r(b + s)`.
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        let (high, error) = P::two_product(self.high, other.high);
        // Underflow can put this error off, so it is no exact `term`.
        let error = Sparse::any(DoubleDouble::from_words(DoubleWord { high: error, low: -0.0 }));
        let rest = term(self.high).times(&other.rest).plus(&error);
        Self { high, rest: rest.plus(&self.rest.times(&other.collapsed())) }
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        Self { high: -self.high, rest: self.rest.negated() }
    }

    #[inline(always)]
    fn sqrt(&self) -> Maybe<Self, Self> {
        Err(Unsure)
    }

    #[inline(always)]
    fn sign(&self) -> Maybe<Self, Sign> {
        self.collapsed().sign()
    }

    #[inline(always)]
    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        value
            .try_map(
                #[inline(always)]
                |term: &Self| Ok(term.collapsed()),
            )?
            .round()
    }
}
