//! Angles, the only results that are not exactly rounded.

use super::float::power_of_two;

/// Below this an angle and its tangent agree to far less than an ulp.
pub const SMALL_ANGLE: f64 = power_of_two(-40);

/// The angle in `[0, 2 pi]` of a rounded vector. A negative sine that underflows keeps its sign.
pub fn angle(cosine: f64, sine: f64) -> f64 {
    // `libm` gives the same bits on every machine.
    libm::atan2(sine, cosine) + if sine.is_sign_negative() { std::f64::consts::TAU } else { 0.0 }
}
