//! Rounding to the nearest `f64` by exact comparisons with the midpoints between floats.

use super::estimate::Estimate;
use super::ring::{ExactRing, Maybe, Num, Surd};
use super::sign::Sign;

#[inline(never)]
pub fn round_exactly<R: ExactRing, const D: usize>(value: &Surd<R, D>) -> Maybe<R, [f64; D]> {
    let weight = value.weight.0.estimate()?;
    let mut nearest = [0.0; D];
    for (index, nearest) in nearest.iter_mut().enumerate() {
        let rational = value.rational_numerator(index);
        let root = value.root.as_ref().map(|root| (&root.factor[index], &root.radicand));
        let numerator = match root {
            Some((factor, radicand)) => estimate_with_root(&rational, factor, radicand)?,
            None => rational.0.estimate()?,
        };
        let (twice_rational, twice_root) =
            (rational.doubled(), root.map(|(factor, radicand)| (factor.doubled(), radicand)));
        *nearest = nearest_float(numerator / weight, |twice_midpoint: Num<R>| {
            let gap = &twice_rational - twice_midpoint * &value.weight;
            let side = match &twice_root {
                Some((factor, radicand)) => gap.sign_with_root(factor, radicand)?,
                None => gap.sign()?,
            };
            Ok(side * weight.sign())
        })?;
    }
    Ok(nearest)
}

/// The float nearest to a number `x`, found by walking from a guess of the right sign.
/// `compare(y)` is the sign of `2x - y`.
fn nearest_float<R: ExactRing>(guess: Estimate, compare: impl Fn(Num<R>) -> Maybe<R, Sign>) -> Maybe<R, f64> {
    let sign = guess.sign();
    if sign.is_zero() {
        return Ok(0.0);
    }
    // Whether `|x|` rounds to something above `size`. A tie goes to the even neighbour.
    let rounds_above = |size: f64| {
        // Past the last float the spacing goes on unchanged, up to where infinity stands.
        let spacing = if size == f64::MAX { size - size.next_down() } else { size.next_up() - size };
        let twice_midpoint = Num::<R>::load(&size).doubled() + Num::load(&spacing);
        Ok(match compare(twice_midpoint.signed(sign))? * sign {
            Sign::Zero => size.to_bits() % 2 == 1,
            side => side == Sign::Positive,
        })
    };
    let first = guess.to_f64().abs();
    let mut size = first;
    while size < f64::INFINITY && rounds_above(size)? {
        size = size.next_up();
    }
    if size == first {
        while size > 0.0 && !rounds_above(size.next_down())? {
            size = size.next_down();
        }
    }
    Ok(size * f64::from(sign as i8))
}

/// An estimate of `rational + factor * sqrt(radicand)`. Terms of unlike sign go through the
/// conjugate, so that nothing cancels and the result is good to a few ulps.
pub fn estimate_with_root<R: ExactRing>(rational: &Num<R>, factor: &Num<R>, radicand: &Num<R>) -> Maybe<R, Estimate> {
    let first = rational.0.estimate()?;
    let second = factor.0.estimate()? * radicand.0.estimate()?.sqrt();
    if first.sign() * second.sign() != Sign::Negative {
        return Ok(first + second);
    }
    Ok(rational.norm_with_root(factor, radicand).0.estimate()? / (first + second.negated()))
}
