//! The area that a stretch of a rational curve sweeps from the origin, to any precision.
//!
//! It is half the integral of `P / W`, with `P = x y' - y x'` and `W = w^2`. The range is halved into
//! cells on which `W` varies little, and the Taylor series of the quotient is integrated on each.
//!
//! # Why the bound holds
//!
//! Let the cell be `|s| <= 1`, and `2 sum |W_i| 4^i <= |W_0|` over `i > 0`. Then `|W| >= |W_0| / 2` on
//! the complex disc `|s| <= 4`, where the quotient is at most `M = 2 sum |P_i| 4^i / |W_0|`. By
//! Cauchy's estimate its term `n` is at most `M / 4^n`, so those from `N` on add under `4 M / 4^N` to
//! an integral within the cell.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::algebra::{Algebraic, IntPoly};
use crate::freeform::AlgebraicParameter;
use crate::number::{Ball, Fraction, Precision};

/// From the first parameter to the second, which is larger and on the same span.
pub fn swept(range: &[AlgebraicParameter; 2], precision: Precision) -> Option<Ball> {
    let ([x, y, w], [from, to]) = (range[0].span().polys(), range.each_ref().map(AlgebraicParameter::on_span));
    let (above, below) = (x * &y.derivative() - y * &x.derivative(), w * w);
    let degree = above.degree().max(below.degree());
    let (mut sum, mut cells) = (Ball::default(), vec![(BigInt::ZERO, 0)]);
    while let Some((index, depth)) = cells.pop() {
        let [low, high] = [index.clone(), &index + 1].map(|end| Algebraic::Rational(Fraction::binary(end, depth)));
        if high <= from || to <= low {
            continue;
        }
        let (middle, scale) = (&index * 2_u8 + 1_u8, BigInt::from(2) << depth);
        let t = [IntPoly::new(vec![middle.clone(), 1.into()]), IntPoly::constant(scale.clone())];
        let divisor = below.substitute(t.each_ref(), degree);
        if size_on_disc(&divisor) * 2 > divisor.term(0).abs() * 3 {
            cells.extend([(&middle - 1, depth + 1), (middle, depth + 1)]);
            continue;
        }
        let s = [IntPoly::new(vec![-middle, scale]), IntPoly::of([1])];
        let [first, last] =
            [(&from).max(&low), (&to).min(&high)].map(|end| enclosure(&end.through(s.each_ref()), precision));
        let part = integral([&above.substitute(t.each_ref(), degree), &divisor], [first?, last?], precision)?;
        sum = precision.add(&sum, &part.scaled(-depth - 2));
    }
    Some(sum)
}

pub fn enclosure(number: &Algebraic, precision: Precision) -> Option<Ball> {
    let ball =
        |end: Fraction| precision.divide(&precision.integer(&end.numerator), &precision.integer(&end.denominator));
    let [low, high] = number.enclose(precision.0)?.map(ball);
    Some(precision.between(low?, &high?))
}

fn size_on_disc(poly: &IntPoly) -> BigInt {
    poly.terms().iter().rev().fold(BigInt::ZERO, |size, term| size * 4 + term.abs())
}

fn integral([above, below]: [&IntPoly; 2], ends: [Ball; 2], precision: Precision) -> Option<Ball> {
    let is_finite = below.degree() == 0 || above.is_zero();
    let count = if is_finite { above.degree() + 1 } else { precision.0 as usize / 2 };
    let divisor: Vec<_> = below.terms().iter().map(|term| precision.integer(term)).collect();
    let mut series: Vec<Ball> = Vec::with_capacity(count);
    for power in 0..count {
        let known = divisor[1..].iter().zip(series.iter().rev()).map(|(a, b)| precision.multiply(a, b));
        let rest = known.fold(precision.integer(&above.term(power)), |rest, part| precision.subtract(&rest, &part));
        series.push(precision.divide(&rest, &divisor[0])?);
    }
    let mut sums = [Ball::default(), Ball::default()];
    for (power, term) in series.iter().enumerate().rev() {
        let term = precision.divide(term, &precision.integer(&(power + 1).into()))?;
        sums = [0, 1].map(|end| precision.multiply(&precision.add(&sums[end], &term), &ends[end]));
    }
    let sum = precision.subtract(&sums[1], &sums[0]);
    let tail = size_on_disc(above).bits() as i64 - below.term(0).bits() as i64 + 4 - 2 * count as i64;
    Some(if is_finite { sum } else { precision.widen(&sum, tail) })
}
