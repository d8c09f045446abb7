//! Floats with a running error bound, for shortcuts that are written outside the formulas. Unlike an
//! interval, the difference of equal exact numbers is exactly zero, which level tangents need.
//!
//! # Why the bound holds
//!
//! A rounded result `m` is within `u |m|` of the exact one, for `u = 2^-53`. Each operation adds
//! twice that to the radius that it inherits, and `SPARE` covers the few roundings of the radius.
//!
//! *Underflow.* A sum never underflows inexactly. Every other operation adds `TINY`, which is far
//! more than its result and the terms of its radius can lose.
//!
//! *Overflow* leaves the radius infinite or NaN for good, and every test then fails.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::float::power_of_two;
use super::sign::Sign;

const SPARE: f64 = 1.0 + 8.0 * f64::EPSILON;
const TINY: f64 = power_of_two(-960);

/// Every number within `radius` of `middle`.
#[derive(Clone, Copy, Debug, Default)]
pub struct FloatBall {
    pub middle: f64,
    pub radius: f64,
}

impl FloatBall {
    #[inline(always)]
    pub fn exact(middle: f64) -> Self {
        Self { middle, radius: 0.0 }
    }

    /// Holds every number whose nearest float is `middle`.
    #[inline(always)]
    pub fn around(middle: f64) -> Self {
        Self { middle, radius: f64::EPSILON * middle.abs() + TINY }
    }

    /// Holds every number from `low` to `high`, and those that round to them.
    #[inline]
    pub fn between(low: f64, high: f64) -> Self {
        Self::rounded(0.5 * low + 0.5 * high, (0.5 * high - 0.5 * low) + f64::EPSILON * (low.abs() + high.abs()) + TINY)
    }

    #[inline(always)]
    fn rounded(middle: f64, inherited: f64) -> Self {
        Self { middle, radius: (inherited + f64::EPSILON * middle.abs()) * SPARE }
    }

    /// No more than any number inside, or NaN.
    #[inline(always)]
    pub fn low(self) -> f64 {
        self.middle - self.outer_radius()
    }

    /// No less than any number inside, or NaN.
    #[inline(always)]
    pub fn high(self) -> f64 {
        self.middle + self.outer_radius()
    }

    #[inline(always)]
    fn outer_radius(self) -> f64 {
        Self::rounded(self.middle, self.radius).radius
    }

    /// The sign of all numbers inside, if they have just one.
    #[inline(always)]
    pub fn sign(self) -> Option<Sign> {
        let is_sure = self.middle.abs() > self.radius || (self.middle == 0.0 && self.radius == 0.0);
        is_sure.then(|| Sign::between(&self.middle, &0.0))
    }

    /// The order of the two true values, if it is sure.
    #[inline(always)]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        (self - other).sign().map(Ordering::from)
    }

    /// The root of a true value that is not negative. Around `m > r`, `|sqrt x - sqrt m| <= r / sqrt m`.
    #[inline]
    pub fn sqrt(self) -> Self {
        if self.middle > self.radius {
            let root = self.middle.sqrt();
            Self::rounded(root, self.radius / root + TINY)
        } else {
            Self::rounded(0.0, (self.middle.abs() + self.radius).sqrt())
        }
    }
}

impl Add for FloatBall {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::rounded(self.middle + other.middle, self.radius + other.radius)
    }
}

impl Neg for FloatBall {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { middle: -self.middle, ..self }
    }
}

impl Sub for FloatBall {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for FloatBall {
    type Output = Self;

    /// `|x y - a b| <= |a| s + r (|b| + s)` for `x` within `r` of `a` and `y` within `s` of `b`.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let inherited = self.middle.abs() * other.radius + self.radius * (other.middle.abs() + other.radius);
        Self::rounded(self.middle * other.middle, inherited + TINY)
    }
}

impl Div for FloatBall {
    type Output = Self;

    /// `|x / y - a / b| <= (r + |a / b| s) / (|b| - s)`. What underflows is covered before that
    /// division magnifies it.
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let (quotient, least) = (self.middle / other.middle, other.middle.abs() - other.radius);
        let inherited = (self.radius + (quotient.abs() + TINY) * other.radius + TINY) / least;
        Self::rounded(quotient, if least > 0.0 { inherited + TINY } else { f64::INFINITY })
    }
}

#[cfg(test)]
mod tests {
    use super::super::fraction::Fraction;
    use super::*;

    #[test]
    fn balls_hold_the_exact_results() {
        let values = [0.1, -0.3, 3.0, 1e-170, -7e-310, 1e150, 1.0 + f64::EPSILON];
        let mut checked = 0;
        for (a, b, c) in values.iter().flat_map(|&a| values.iter().flat_map(move |&b| values.map(|c| (a, b, c)))) {
            let ([x, y, z], [p, q, r]) = ([a, b, c].map(FloatBall::exact), [a, b, c].each_ref().map(Fraction::of));
            let (found, wanted) = ((x * y - z) / (x + z * z), &(&(&p * &q) - &r) / &(&p + &(&r * &r)));
            let root = (found * found).sqrt();
            for (found, wanted) in [(found, wanted.clone()), (root, wanted.abs())] {
                if found.low().is_finite() && found.high().is_finite() {
                    assert!(
                        Fraction::of(&found.low()) <= wanted && wanted <= Fraction::of(&found.high()),
                        "{a} {b} {c}"
                    );
                    checked += 1;
                }
            }
        }
        assert!(checked > 400, "{checked}");
    }
}
