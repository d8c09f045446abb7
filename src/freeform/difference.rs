//! The exact difference of two matched stretches, which floats would lose to cancellation.
//!
//! Polynomials here are the terms of `x^i (1 - x)^(n - i)`, so a product is a convolution.

use super::matching::Matching;
use crate::number::{DoubleWord, Exact, Maybe, Num, RingNumber, Sign, Surd, Wide};
use crate::span::Net;

type Terms<R> = Vec<Num<R>>;

/// With `a` and `b` for the two stretches over `x` from 0 to 1. All are Bernstein coefficients.
pub struct Difference {
    /// `a`, measured from its net's origin, for each axis.
    pub curve: [Vec<DoubleWord>; 2],
    /// `b - a`, for each axis. Empty if it is zero, as is all that follows.
    pub offset: [Vec<DoubleWord>; 2],
    /// A bound from 0 to 1 on the offset's coordinates over `x^k (1 - x)^l`, for the highest such powers.
    pub reduced_offset: f64,
    /// `a' x (b - a)`, over `x` and `1 - x` to the powers in `orders`.
    pub cross: Vec<DoubleWord>,
    /// The orders to which the cross product vanishes at 0 and 1, but at most `2k` and `2l`.
    pub orders: [usize; 2],
}

impl Difference {
    /// For polynomial nets that were not rounded.
    pub fn new(nets: [&Net; 2], matching: Matching) -> Option<Self> {
        debug_assert!(nets.iter().all(|net| net.is_polynomial));
        Self::in_ring::<Wide>(nets, matching)?.ok().or_else(|| Self::in_ring::<Exact>(nets, matching)?.ok())
    }

    fn in_ring<R: RingNumber>(nets: [&Net; 2], matching: Matching) -> Option<Maybe<R, Self>> {
        let (degree, origin) = (nets[0].degree().max(nets[1].degree()), nets[0].origin.load::<R>());
        let stretch = |side: usize| {
            let (x, y) = nets[side].exact_control::<R>()?.map(|[x, y, _]| (x - &origin.x, y - &origin.y)).unzip();
            Some([x, y].map(|control| raised(restricted(control, [matching.from[side], matching.to[side]]), degree)))
        };
        Some(Self::between(stretch(0)?, stretch(1)?))
    }

    fn between<R: RingNumber>(a: [Terms<R>; 2], b: [Terms<R>; 2]) -> Maybe<R, Self> {
        let offset = [0, 1].map(|axis| b[axis].iter().zip(&a[axis]).map(|(b, a)| b - a).collect::<Terms<R>>());
        let [[x_first, x_last], [y_first, y_last]] = [zeros(&offset[0])?, zeros(&offset[1])?];
        let ([first, last], count) = ([x_first.min(y_first), x_last.min(y_last)], offset[0].len());
        let curve = [rounded(&a[0])?, rounded(&a[1])?];
        if first == count {
            return Ok(Self {
                curve,
                offset: [Vec::new(), Vec::new()],
                reduced_offset: 0.0,
                cross: Vec::new(),
                orders: [0; 2],
            });
        }
        let (left, right) = (product(&derivative(&a[0]), &offset[1]), product(&derivative(&a[1]), &offset[0]));
        let cross: Terms<R> = left.iter().zip(&right).map(|(left, right)| left - right).collect();
        let [before, after] = zeros(&cross)?;
        let orders = if before == cross.len() { [0; 2] } else { [before.min(2 * first), after.min(2 * last)] };
        let offset = [rounded(&offset[0])?, rounded(&offset[1])?];
        // Dividing by those powers keeps the terms, and puts each over a lower binomial.
        let reduced = |index: usize| {
            let size = offset[0][index].high.abs().max(offset[1][index].high.abs()) + f64::MIN_POSITIVE;
            size * binomial(count - 1, index) / binomial(count - 1 - first - last, index - first)
        };
        let reduced_offset = (first..count - last).map(reduced).fold(0.0, f64::max) * (1.0 + 4.0 * f64::EPSILON);
        Ok(Self { curve, offset, reduced_offset, cross: rounded(&cross[orders[0]..cross.len() - orders[1]])?, orders })
    }
}

/// Exact up to degree 31.
fn binomial(degree: usize, index: usize) -> f64 {
    (0..index).fold(1.0, |binomial, step| binomial * (degree - step) as f64 / (step + 1) as f64)
}

fn product<R: RingNumber>(a: &[Num<R>], b: &[Num<R>]) -> Terms<R> {
    let term = |power: usize| {
        let mut terms =
            (power.saturating_sub(b.len() - 1)..a.len().min(power + 1)).map(|index| &a[index] * &b[power - index]);
        let first = terms.next().expect("every power has a term");
        terms.fold(first, |sum, term| sum + term)
    };
    (0..a.len() + b.len() - 1).map(term).collect()
}

/// The stretch between two parameters, by Horner's rule in `t` and `1 - t`, which are linear in `x`.
fn restricted<R: RingNumber>(control: Terms<R>, ends: [f64; 2]) -> Terms<R> {
    let degree = control.len() - 1;
    let mut terms = control.iter().enumerate().map(|(index, point)| point * Num::load(&binomial(degree, index)));
    if ends == [0.0, 1.0] {
        return terms.collect();
    }
    let (late, early) = (ends.each_ref().map(Num::load), ends.each_ref().map(|end| Num::difference(&1.0, end)));
    let (mut sum, mut power) = (terms.next().into_iter().collect::<Terms<R>>(), late.to_vec());
    for (index, term) in terms.enumerate() {
        if index > 0 {
            power = product(&power, &late);
        }
        sum = product(&sum, &early).iter().zip(&power).map(|(sum, power)| sum + power * &term).collect();
    }
    sum
}

fn raised<R: RingNumber>(terms: Terms<R>, degree: usize) -> Terms<R> {
    (terms.len()..=degree).fold(terms, |terms, _| product(&terms, &[Num::one(), Num::one()]))
}

fn derivative<R: RingNumber>(terms: &[Num<R>]) -> Terms<R> {
    let (degree, times) = (terms.len() - 1, |term: &Num<R>, factor: usize| term * Num::load(&(factor as i32)));
    (0..degree).map(|index| times(&terms[index + 1], index + 1) - times(&terms[index], degree - index)).collect()
}

/// How many terms at each end are zero.
fn zeros<R: RingNumber>(terms: &[Num<R>]) -> Maybe<R, [usize; 2]> {
    let signs = terms.iter().map(Num::sign).collect::<Maybe<R, Vec<Sign>>>()?;
    let is_zero = |sign: &&Sign| sign.is_zero();
    Ok([signs.iter().take_while(is_zero).count(), signs.iter().rev().take_while(is_zero).count()])
}

/// The Bernstein coefficients, each as its nearest float and the float nearest to the rest.
fn rounded<R: RingNumber>(terms: &[Num<R>]) -> Maybe<R, Vec<DoubleWord>> {
    let words = |(index, term): (usize, &Num<R>)| {
        let divisor = Num::<R>::load(&binomial(terms.len() - 1, index));
        let nearest = |value: Num<R>| {
            Ok(if value.sign()?.is_zero() { 0.0 } else { Surd::quotient([value], divisor.clone()).round()?[0] })
        };
        let high = nearest(term.clone())?;
        Ok(DoubleWord { high, low: nearest(term - Num::load(&high) * &divisor)? })
    };
    terms.iter().enumerate().map(words).collect()
}
