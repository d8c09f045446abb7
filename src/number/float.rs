//! Constants and small functions of `f64`.

/// Half the distance from 1 to the next `f64`: the most relative error of one rounding.
pub const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// `2^exponent`, for an exponent in the normal range.
#[inline(always)]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// As `f64::min` for numbers that are not NaN, which takes one instruction.
#[inline(always)]
pub fn least(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// As `f64::max`, likewise.
#[inline(always)]
pub fn most(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
