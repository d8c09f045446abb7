//! Constants of `f64`.

/// Half the distance from 1 to the next `f64`: the most relative error of one rounding.
pub const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// `2^exponent`, for an exponent in the normal range.
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
