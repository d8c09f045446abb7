//! Interval arithmetic in plain floats (Moore, "Interval Analysis", 1966).
//!
//! # Why it encloses
//!
//! Each end is one rounded operation, so it is off by at most `u = 2^-53` of itself, or by `2^-1075`
//! if it underflows. It is then moved outward by `4u` of itself and `GUARD`. Those two operations
//! round as well, which takes back at most half of that. A result that overflows, or is NaN, becomes
//! the whole line, and so does all that is computed from it.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::float::{ROUNDOFF, least, most, power_of_two};
use super::sign::Sign;

const GUARD: f64 = power_of_two(-1000);

#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    const ALL: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    #[inline(always)]
    pub const fn exact(value: f64) -> Self {
        Self { low: value, high: value }
    }

    /// From ends that were each rounded once.
    #[inline(always)]
    pub fn rounded(low: f64, high: f64) -> Self {
        let margin = |end: f64| 4.0 * ROUNDOFF * end.abs() + GUARD;
        let (low, high) = (low - margin(low), high + margin(high));
        if (high - low).is_finite() { Self { low, high } } else { Self::ALL }
    }

    /// All within `radius` of a middle that may have been rounded once.
    #[inline(always)]
    pub fn around(middle: f64, radius: f64) -> Self {
        let radius = radius + 2.0 * ROUNDOFF * (middle.abs() + radius);
        Self::rounded(middle - radius, middle + radius)
    }

    #[inline(always)]
    pub fn middle(self) -> f64 {
        0.5 * self.low + 0.5 * self.high
    }

    /// How far a number inside can be from [`Self::middle`].
    pub fn radius(self) -> f64 {
        (self - Self::exact(self.middle())).size()
    }

    /// The largest size of a number inside.
    #[inline(always)]
    pub fn size(self) -> f64 {
        most(-self.low, self.high)
    }

    /// The least size of a number inside.
    #[inline(always)]
    pub fn least_size(self) -> f64 {
        most(most(self.low, -self.high), 0.0)
    }

    /// The sign of every number inside, unless zero is one.
    #[inline(always)]
    pub fn sign(self) -> Option<Sign> {
        (self.low > 0.0 || self.high < 0.0).then(|| Sign::of_nonzero(self.high < 0.0))
    }

    pub fn is_inside(self, other: Self) -> bool {
        other.low < self.low && self.high < other.high
    }

    pub fn is_apart_from(self, other: Self) -> bool {
        self.high < other.low || other.high < self.low
    }

    /// From the four results at the corners, of which an infinite or NaN one spoils the sum.
    #[inline(always)]
    fn spanning([a, b, c, d]: [f64; 4]) -> Self {
        if !((a + b) + (c + d)).is_finite() {
            return Self::ALL;
        }
        Self::rounded(least(least(a, b), least(c, d)), most(most(a, b), most(c, d)))
    }
}

impl Add for Interval {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::rounded(self.low + other.low, self.high + other.high)
    }
}

impl Neg for Interval {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { low: -self.high, high: -self.low }
    }
}

impl Sub for Interval {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Interval {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::spanning([self.low * other.low, self.low * other.high, self.high * other.low, self.high * other.high])
    }
}

impl Div for Interval {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        let corners = [self.low / other.low, self.low / other.high, self.high / other.low, self.high / other.high];
        if other.sign().is_some() { Self::spanning(corners) } else { Self::ALL }
    }
}

impl Mul<f64> for Interval {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        let ends = [self.low * factor, self.high * factor];
        Self::spanning([ends[0], ends[1], ends[0], ends[1]])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Fraction;

    #[test]
    fn each_operation_holds_the_exact_result() {
        let numbers = [0.1, -0.3, 3.0, 1.0 + f64::EPSILON, -7e-200, 3e-320, 1e300, -f64::MAX, 0.0];
        for (a, b) in numbers.iter().flat_map(|&a| numbers.map(|b| (a, b))) {
            let ([x, y], [p, q]) = ([a, b].map(Interval::exact), [&a, &b].map(Fraction::of));
            let quotient = (b != 0.0).then(|| (x / y, &p / &q));
            let around = (Interval::around(a, b.abs()), &p + &q);
            let results = [(x + y, &p + &q), (x - y, &p - &q), (x * y, &p * &q), (x * b, &p * &q), around];
            for (Interval { low, high }, exact) in results.into_iter().chain(quotient) {
                assert!(low == f64::NEG_INFINITY || Fraction::of(&low) <= exact, "{a} {b}");
                assert!(high == f64::INFINITY || exact <= Fraction::of(&high), "{a} {b}");
            }
        }
        assert_eq!((Interval::exact(1.0) / Interval::around(0.0, 1.0) * 0.0).sign(), None);
    }
}
