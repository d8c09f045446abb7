//! A parameter of a span to about 100 bits, and polynomials at it.

use crate::number::{DoubleDouble, DoubleWord, Interval, Num, Product, Split, two_sum};

/// Covers the roundings of a bound, and a parameter that is up to `2^-29` past 0 or 1.
pub const SPARE: f64 = 1.01;

/// The number `base + step`, give or take `error`. The step is within an ulp of the base.
#[derive(Clone, Copy, Debug)]
pub struct Enclosure {
    pub base: f64,
    step: f64,
    pub error: f64,
}

impl Enclosure {
    #[inline(always)]
    pub const fn exact(value: f64) -> Self {
        Self { base: value, step: 0.0, error: 0.0 }
    }

    pub fn of(value: &Num<DoubleDouble<Split>>) -> Self {
        let (DoubleWord { high, low }, error) = value.0.to_parts();
        Self { base: high, step: low, error }
    }

    /// All within `error` of this one's middle plus `step`. Adding the two steps rounds once.
    #[inline(always)]
    pub fn moved(self, step: f64, error: f64) -> Self {
        let both = self.step + step;
        let (base, step) = two_sum(self.base, both);
        Self { base, step, error: error + f64::EPSILON * both.abs() }
    }

    /// One minus this.
    pub fn reversed(self) -> Self {
        let (base, step) = two_sum(1.0, -self.base);
        Self { base, step, error: 0.0 }.moved(-self.step, self.error)
    }

    #[inline(always)]
    pub fn interval(self) -> Interval {
        Interval::around(self.base, self.error)
    }

    #[inline(always)]
    pub fn middle<P: Product>(self) -> Num<DoubleDouble<P>> {
        Num(DoubleDouble::from_words(DoubleWord { high: self.base, low: self.step }))
    }

    #[inline(always)]
    pub fn to_double_double<P: Product>(self) -> Num<DoubleDouble<P>> {
        Num(self.middle().0.give_or_take(self.error))
    }

    /// The value of the polynomial with these terms, from the highest power down, for a parameter
    /// from 0 to 1. Its slope there is at most the degree times the sum of its terms' sizes. The
    /// product's underflow is below the guard in the value's magnitude, and overflow is refused.
    pub fn through(self, terms: impl Iterator<Item = Num<DoubleDouble<Split>>>) -> Num<DoubleDouble<Split>> {
        let (middle, mut value, mut size, mut count) = (self.middle(), Num::zero(), 0.0, 0.0);
        for term in terms {
            (size, count) = (size + term.0.to_interval().size(), count + 1.0);
            value = value * &middle + term;
        }
        Num(value.0.give_or_take(SPARE * count * size * self.error))
    }

    /// Whether it is below or above a float, unless it may be there. A difference of floats has a
    /// relative error of `u`, for which half the room is kept.
    #[inline(always)]
    pub fn is_above(self, limit: f64) -> Option<bool> {
        let gap = self.base - limit;
        ((gap + self.step).abs() > 2.0 * self.error + f64::EPSILON * gap.abs()).then_some(gap + self.step > 0.0)
    }

    /// Whether it is strictly inside or strictly outside a range, unless it may be at an end.
    #[inline(always)]
    pub fn is_inside(self, [low, high]: [f64; 2]) -> Option<bool> {
        Some(self.is_above(low)? && !self.is_above(high)?)
    }
}
