//! A double-double with an error bound of its own, for long chains of operations.
//!
//! The bound of a [`DoubleDouble`] multiplies the cancellation in its factors, which ruins it after a few
//! roots and quotients. Here each operation runs on the two middles alone, and the inherited errors are
//! added as for a `FloatBall`. `SPARE` covers the roundings of that, and that a
//! middle is taken for its first word. The guard in each new bound covers underflow, and overflow
//! leaves an infinite or NaN bound, which is refused in the end.

use std::ops::{Add, Mul, Sub};

use super::double_double::{DoubleDouble, DoubleWord};
use super::product::Split;
use super::ring::{Num, RingNumber};

const SPARE: f64 = 1.0 + 16.0 * f64::EPSILON;

#[derive(Clone, Copy, Debug)]
pub struct FineBall {
    middle: DoubleWord,
    pub radius: f64,
}

impl FineBall {
    #[inline(always)]
    fn new(value: DoubleDouble<Split>, inherited: f64) -> Self {
        let (middle, error) = value.to_parts();
        Self { middle, radius: (error + inherited) * SPARE }
    }

    pub fn of(value: &Num<DoubleDouble<Split>>) -> Self {
        Self::new(value.0, 0.0)
    }

    pub const fn exact(value: f64) -> Self {
        Self { middle: DoubleWord { high: value, low: 0.0 }, radius: 0.0 }
    }

    pub fn to_double_double(self) -> Num<DoubleDouble<Split>> {
        Num(self.words().give_or_take(self.radius))
    }

    #[inline(always)]
    fn words(self) -> DoubleDouble<Split> {
        DoubleDouble::from_words(self.middle)
    }

    /// About its middle.
    pub fn rough(self) -> f64 {
        self.middle.high
    }

    /// Its size, if that is well above its radius.
    fn clear_size(self) -> Option<f64> {
        Some(self.middle.high.abs()).filter(|&size| size > 4.0 * self.radius)
    }

    /// `|1/x - 1/m| <= r / (|m| (|m| - r))`.
    pub fn reciprocal(self) -> Option<Self> {
        let size = self.clear_size()?;
        Some(Self::new(self.words().reciprocal().ok()?, 2.0 * (self.radius / size) / size))
    }

    /// `|sqrt x - sqrt m| <= r / sqrt m`.
    pub fn sqrt(self) -> Option<Self> {
        Some(Self::new(self.words().sqrt().ok()?, self.radius / self.clear_size()?.sqrt()))
    }
}

impl Add for FineBall {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.words().plus(&other.words()), self.radius + other.radius)
    }
}

impl Sub for FineBall {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(Self { middle: other.middle.scaled(-1.0), ..other })
    }
}

impl Mul for FineBall {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let inherited = self.rough().abs() * other.radius + self.radius * (other.rough().abs() + other.radius);
        Self::new(self.words().times(&other.words()), inherited)
    }
}
