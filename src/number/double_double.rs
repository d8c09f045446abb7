//! The second tier: a float and its accumulated rounding error, good to about 100 bits. The sum is
//! not renormalised, as in Lange and Rump, "Faithfully rounded floating-point computations", ACM Transactions
//! on Mathematical Software 46, 2020.
//!
//! It settles near misses, proves zeros on grids, and rounds results, all without the heap.
//!
//! # Why the bound holds
//!
//! Let `u = 2^-53`, `k = steps` and `m = magnitude`. For the true value `x`, every operation keeps
//!
//! ```text
//! |high| <= m,    |low| <= k u m,    |high + low - x| <= 2 k^2 u^2 m,
//! ```
//!
//! up to a factor `(1+u)^(3k)`, which `SLACK` covers for fewer than `2^20` steps. Each operation
//! derives its own share below, in units of `u^2 m`.
//!
//! *Underflow.* Only products lose anything, at most `2^-1070` each, and each adds
//! `UNDERFLOW_GUARD` to the magnitude, of which `u^2` is far more.
//!
//! *Overflow* leaves `high`, `low` or the magnitude infinite or NaN for good, and no sign or
//! rounding is accepted unless all three are finite.

use std::marker::PhantomData;

use num_bigint::BigInt;

use super::filter::SLACK;
use super::float::{ROUNDOFF, power_of_two};
use super::interval::Interval;
use super::product::{Product, two_sum};
use super::ring::{Maybe, RingNumber, RootTerm, Surd, Unsure, call};
use super::scalar::Scalar;
use super::sign::Sign;
use super::surd::try_fill;
use super::tier::call_fused;

const UNDERFLOW_GUARD: f64 = power_of_two(-900);

/// Divisors and radicands in this range keep every step of their derivations normal.
const SAFE_RANGE: std::ops::RangeInclusive<f64> = power_of_two(-800)..=power_of_two(800);

/// The grain of a number that need not be a multiple of any power of two.
const NO_GRAIN: i64 = -(1 << 32);

#[derive(Clone, Copy, Debug)]
pub struct DoubleDouble<P> {
    high: f64,
    low: f64,
    magnitude: f64,
    steps: u32,
    /// The true value is a whole multiple of `2^grain`, so anything smaller is zero.
    grain: i64,
    product: PhantomData<P>,
}

/// A number to about 100 bits: `low` is within `2u` of `high`, and their sum within
/// `8 u^2 (|high| + UNDERFLOW_GUARD)` of the true value.
#[derive(Clone, Copy, Debug)]
pub struct DoubleWord {
    pub high: f64,
    pub low: f64,
}

impl DoubleWord {
    /// Exact for a power of two, unless it underflows or overflows.
    pub fn scaled(self, factor: f64) -> Self {
        Self { high: self.high * factor, low: self.low * factor }
    }
}

impl<P: Product> DoubleDouble<P> {
    #[inline(always)]
    pub fn from_words(DoubleWord { high, low }: DoubleWord) -> Self {
        Self::new(high, low, high.abs() + UNDERFLOW_GUARD, 2, NO_GRAIN)
    }

    /// For words that can be off by `error` more. Two steps allow `8 u^2` of the magnitude.
    #[inline(always)]
    pub fn from_words_within(DoubleWord { high, low }: DoubleWord, error: f64) -> Self {
        let share = P::multiply_add(error, 0.25 / (ROUNDOFF * ROUNDOFF), UNDERFLOW_GUARD);
        Self::new(high, low, high.abs() + share, 2, NO_GRAIN)
    }

    /// The nearest float with the exact rest, and how far the true value can be from their sum.
    #[inline(always)]
    pub fn to_parts(self) -> (DoubleWord, f64) {
        let (high, low) = two_sum(self.high, self.low);
        (DoubleWord { high, low }, self.error())
    }

    #[inline(always)]
    pub fn to_interval(self) -> Interval {
        Interval::around(self.high + self.low, self.error())
    }

    /// For a result of at most two steps without cancellation: a difference of inputs, or its
    /// product with an input.
    #[inline(always)]
    pub fn to_words(self) -> DoubleWord {
        DoubleWord { high: self.high, low: self.low }
    }

    /// Any number within `error` of this one. The steps allow `2 k^2 u^2` of the added magnitude,
    /// which is twice the error. It is far larger than the error, so it cannot underflow. The sum's
    /// rounding loses at most `u` of the magnitude, which `SLACK` covers.
    #[inline(always)]
    pub fn give_or_take(self, error: f64) -> Self {
        let steps = self.steps.max(1);
        let share = f64::from(steps) * f64::from(steps) * ROUNDOFF * ROUNDOFF;
        Self::new(self.high, self.low, self.magnitude + error / share, steps, NO_GRAIN)
    }

    /// A float, and how far the true value can be from it, but for that float's own rounding.
    #[inline(always)]
    pub fn to_float(self) -> (f64, f64) {
        (self.high + self.low, self.error())
    }

    #[inline(always)]
    fn new(high: f64, low: f64, magnitude: f64, steps: u32, grain: i64) -> Self {
        Self { high, low, magnitude, steps, grain, product: PhantomData }
    }

    /// A bound on `|high + low - x|`, with `(k + 1) u^2 m` to spare for adding it to `low`, and
    /// with the least normal float for its own underflow.
    #[inline(always)]
    fn error(&self) -> f64 {
        let k = f64::from(self.steps);
        (2.0 * k * k + k + 1.0) * ROUNDOFF * ROUNDOFF * SLACK * self.magnitude + f64::MIN_POSITIVE
    }

    /// The value as a float and a remainder below `u` of it, if it is known to within half.
    #[inline(always)]
    fn normalized(&self) -> Result<(f64, f64), Unsure> {
        let (high, low) = two_sum(self.high, self.low);
        let known = SAFE_RANGE.contains(&high.abs()) & (2.0 * self.error() < high.abs());
        if known { Ok((high, low)) } else { Err(Unsure) }
    }

    /// With `r = fl(1/h)` and `e = 1 - r (h + l)`, `|e| <= 2u` and `1/(h+l) = r (1 + e + e^2...)`.
    /// Dropping `e^2` costs `4 u^2 |r|`, and rounding `e` and `e r` costs under `8 u^2 |r|`.
    /// An inherited error `E < |h|/2` becomes at most `2 E r^2`. The new magnitude `2 m r^2` is at
    /// least `2 |r|`, so two more steps allow `16 u^2 |r|`.
    #[inline(always)]
    pub fn reciprocal(&self) -> Result<Self, Unsure> {
        let (high, low) = self.normalized()?;
        let inverse = 1.0 / high;
        let (product, error) = P::two_product(inverse, high);
        let residual = P::multiply_add(-inverse, low, (1.0 - product) - error);
        let magnitude = (self.magnitude * inverse) * (2.0 * inverse);
        Ok(Self::new(inverse, residual * inverse, magnitude, self.steps + 2, NO_GRAIN))
    }

    /// A product with a reciprocal or a root, whose `low` is within `2u` of its `high`. Then every
    /// term in the analysis of `times` is relative either to `m |other.high|` or to the other's
    /// magnitude times the true `|x| <= |high| + 2 k u m`, so the cancellation in the two factors
    /// adds up and does not multiply.
    #[inline(always)]
    fn times_normalized(&self, other: &Self) -> Self {
        let size = P::multiply_add(2.0 * f64::from(self.steps) * ROUNDOFF, self.magnitude, self.high.abs());
        let magnitude =
            P::multiply_add(size, other.magnitude, P::multiply_add(self.magnitude, other.high.abs(), UNDERFLOW_GUARD));
        Self { magnitude, ..self.times(other) }
    }

    /// From the leading 128 bits of a number, the last of which counts `2^exponent`. The first 53
    /// are exact, so the rest is below `2u` of them, and cutting and rounding it costs under `3 u^2`.
    #[inline(always)]
    pub fn from_leading_bits(sign: Sign, bits: u128, exponent: i32) -> Result<Self, Unsure> {
        if !(-900..=700).contains(&exponent) {
            return Err(Unsure);
        }
        let unit = power_of_two(exponent) * f64::from(sign as i8);
        let high = ((bits >> 75) as i64) as f64 * (power_of_two(75) * unit);
        let low = ((bits << 53 >> 65) as i64) as f64 * (power_of_two(12) * unit);
        Ok(Self::new(high, low, high.abs(), 2, NO_GRAIN))
    }

    pub fn of_integer(value: &BigInt) -> Result<Self, Unsure> {
        let exponent = i32::try_from(value.bits()).map_err(|_| Unsure)? - 128;
        let bits = if exponent < 0 { value.magnitude() << -exponent } else { value.magnitude() >> exponent };
        Self::from_leading_bits(Sign::of_integer(value), bits.try_into().map_err(|_| Unsure)?, exponent)
    }

    /// The nearest float, if the error allows.
    #[inline(always)]
    pub fn nearest(&self) -> Option<f64> {
        let [below, above] = self.rounded_ends();
        // Infinite ends differ by NaN.
        (above - below == 0.0).then_some(above)
    }

    /// Both ends of the enclosure, rounded. Rounding is monotone, so if they are alike, the true value
    /// rounds to the same float. The enclosure is wider than the subnormals' spacing, so it never
    /// settles a zero's sign.
    #[inline(always)]
    fn rounded_ends(&self) -> [f64; 2] {
        let error = self.error();
        [self.high + (self.low - error), self.high + (self.low + error)]
    }
}

/// The exponent of the lowest set bit, or one less for a subnormal. Zero is a multiple of anything,
/// and gets more than any other float.
#[inline(always)]
fn grain_of(value: f64) -> i64 {
    // No branches: an empty fraction counts 53 zeros and borrows one from the exponent, which wraps for zero.
    let zeros = i64::from((value.to_bits() << 12 >> 1).trailing_zeros()) - 11;
    ((value.to_bits() << 1).wrapping_sub(1) >> 53) as i64 - 1075 + zeros
}

#[inline(always)]
fn biased_exponent(value: f64) -> i64 {
    (value.to_bits() << 1 >> 53) as i64
}

impl<P: Product> RingNumber for DoubleDouble<P> {
    type Doubt = Unsure;
    const APPROXIMATE: bool = true;
    const INLINES: bool = P::IS_FUSED;

    #[inline(always)]
    fn share<T>(part: impl FnOnce() -> T) -> T {
        if const { P::IS_FUSED } { call_fused(part) } else { call(part) }
    }

    #[inline(always)]
    fn load<S: Scalar>(value: &S) -> Self {
        let value = value.exact_f64();
        // Adding -0.0 changes nothing, so the compiler drops it.
        Self::new(value, -0.0, value.abs(), 0, grain_of(value))
    }

    #[inline(always)]
    fn difference<S: Scalar>(a: &S, b: &S) -> Self {
        let (a, b) = (a.exact_f64(), b.exact_f64());
        let (high, low) = two_sum(a, -b);
        Self::new(high, low, high.abs(), 1, grain_of(a).min(grain_of(b)))
    }

    /// With `j` the larger count, `2 j^2` is inherited, and the two additions to `low` cost `j`
    /// and `j + 1`: in all less than `2 (j + 1)^2`.
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        let (high, error) = two_sum(self.high, other.high);
        Self::new(
            high,
            (self.low + other.low) + error,
            self.magnitude + other.magnitude,
            self.steps.max(other.steps) + 1,
            self.grain.min(other.grain),
        )
    }

    /// With counts `a` and `b`, `2 a^2 + 2 b^2` is inherited, dropping `low * low` costs `a b`,
    /// and at most four roundings cost `a + b + (a + 1) + (a + b + 1)`: in all at most
    /// `2 (a + b + 1)^2`.
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        let (high, error) = P::two_product(self.high, other.high);
        // With no steps `low` is zero, but the compiler may not drop a product with zero.
        let low = if self.steps == 0 { error } else { P::multiply_add(self.low, other.high, error) };
        Self::new(
            high,
            if other.steps == 0 { low } else { P::multiply_add(self.high, other.low, low) },
            P::multiply_add(self.magnitude, other.magnitude, UNDERFLOW_GUARD),
            self.steps + other.steps + 1,
            self.grain + other.grain,
        )
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        Self { high: -self.high, low: -self.low, ..*self }
    }

    #[inline(always)]
    fn doubled(&self) -> Self {
        Self { high: 2.0 * self.high, low: 2.0 * self.low, magnitude: 2.0 * self.magnitude, ..*self }
    }

    /// With `s = fl(sqrt h)` and `d = h + l - s^2`, `|d| <= 3 u h`, so one Newton step
    /// `s + d / 2s` is within `9/8 u^2 s`, and rounding it costs under `6 u^2 s`. An inherited
    /// error `E` becomes at most `E / s`. The new magnitude `2 m / s` is at least `2 s`, so two
    /// more steps allow `16 u^2 s`.
    #[inline(always)]
    fn sqrt(&self) -> Maybe<Self, Self> {
        // A negative `high` would give NaN, which is never accepted.
        let (high, low) = self.normalized()?;
        let root = high.sqrt();
        let inverse = 1.0 / root;
        let (square, error) = P::two_product(root, root);
        let residual = ((high - square) - error) + low;
        Ok(Self::new(root, residual * (0.5 * inverse), self.magnitude * (2.0 * inverse), self.steps + 2, NO_GRAIN))
    }

    #[inline(always)]
    fn sign(&self) -> Maybe<Self, Sign> {
        let (value, error) = (self.high + self.low, self.error());
        // An infinite value makes the bound NaN.
        if value.abs() > P::multiply_add(value, 0.0, error) {
            return Ok(Sign::of_sign_bit(value));
        }
        // Now `|x| <= 2 error < 2^(biased exponent - 1021)`.
        let is_zero = value.abs() <= error && error < f64::INFINITY && biased_exponent(error) - 1021 <= self.grain;
        if is_zero { Ok(Sign::Zero) } else { Err(Unsure) }
    }

    #[inline(always)]
    fn interval(&self) -> Option<Interval> {
        Some(self.to_interval())
    }

    #[inline(always)]
    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        // A weight that is no better than a float would nearly always fail below, only later.
        if value.weight.0.error() > ROUNDOFF * value.weight.0.high.abs() {
            return Err(Unsure);
        }
        let inverse = value.weight.0.reciprocal()?;
        let root = match &value.root {
            Some(root) => root.radicand.0.sqrt()?,
            None => Self::zero(),
        };
        let (mut nearest, are_alike) = ([0.0; D], std::cell::Cell::new(true));
        try_fill(
            &mut nearest,
            #[inline(always)]
            |index| {
                let mut sum = value.rational[index].0;
                if let Some(RootTerm { factor, .. }) = &value.root {
                    sum = sum.plus(&factor[index].0.times_normalized(&root));
                }
                sum = sum.times_normalized(&inverse);
                if let Some(offset) = &value.offset {
                    sum = sum.plus(&offset[index].0);
                }
                let [below, above] = sum.rounded_ends();
                // Infinite ends differ by NaN.
                are_alike.set(are_alike.get() & (above - below == 0.0));
                Ok(above)
            },
        )?;
        // One branch for all components lets them share SIMD registers.
        if are_alike.get() { Ok(nearest) } else { Err(Unsure) }
    }
}

#[test]
fn the_grain_is_the_lowest_set_bit() {
    let values = [1.0, -6.0, 0.75, 1.0 + f64::EPSILON, f64::MAX, f64::MIN_POSITIVE, 5e-324, 0.0, -0.0];
    assert_eq!(values.map(grain_of), [0, 1, -2, -52, 971, -1022, -1075, 1025, 1025]);
}
