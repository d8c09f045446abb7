//! Angles, the only results that are not exactly rounded.

use super::float::power_of_two;

/// Below this an angle and its tangent agree to far less than an ulp.
pub const SMALL_ANGLE: f64 = power_of_two(-40);

/// The angle in `[0, 2 pi]` of a rounded vector. A negative sine that underflows keeps its sign.
pub fn angle(cosine: f64, sine: f64) -> f64 {
    // `libm` gives the same bits on every machine.
    libm::atan2(sine, cosine) + if sine.is_sign_negative() { std::f64::consts::TAU } else { 0.0 }
}

/// Sines are rounded times this. An arc that is not flat sweeps at least [`SMALL_ANGLE`], so a sine
/// that is subnormal even then belongs to a share of the sweep that is far below the subnormals' spacing.
pub const SINE_SCALE: f64 = power_of_two(128);

/// The [`angle`] of a vector whose sine was multiplied by [`SINE_SCALE`], over `unit`.
pub fn angle_over(cosine: f64, scaled_sine: f64, unit: f64) -> f64 {
    let sine = scaled_sine / SINE_SCALE;
    if sine.is_normal() || sine.is_sign_negative() || cosine < 0.0 {
        angle(cosine, sine) / unit
    } else {
        // The angle is its tangent, and only the last division can underflow.
        scaled_sine / cosine / unit / SINE_SCALE
    }
}

/// The cosine of `count * unit`, and its sine times [`SINE_SCALE`].
pub fn scaled_sincos(count: f64, unit: f64) -> [f64; 2] {
    let (sine, cosine) = libm::sincos(count * unit);
    [cosine, if sine.is_normal() { sine * SINE_SCALE } else { count * SINE_SCALE * unit }]
}
