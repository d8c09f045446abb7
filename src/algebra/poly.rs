//! Dense polynomials over the integers, or over other polynomials.

use std::fmt::{self, Debug};
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::number::{Fraction, OutOfLine, Sign};

/// An integral domain.
pub trait Coefficient: Clone + Debug + Default + PartialEq {
    fn unit() -> Self;
    fn vanishes(&self) -> bool;
    fn product(&self, other: &Self) -> Self;
    /// For a divisor that is known to divide.
    fn quotient(&self, divisor: &Self) -> Self;
    fn increase(&mut self, by: Self);
    fn decrease(&mut self, by: Self);

    fn power(&self, exponent: usize) -> Self {
        (0..exponent).fold(Self::unit(), |power, _| power.product(self))
    }
}

impl Coefficient for BigInt {
    fn unit() -> Self {
        Self::one()
    }

    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn product(&self, other: &Self) -> Self {
        self * other
    }

    fn quotient(&self, divisor: &Self) -> Self {
        self / divisor
    }

    fn increase(&mut self, by: Self) {
        *self = std::mem::take(self) + by;
    }

    fn decrease(&mut self, by: Self) {
        *self = std::mem::take(self) - by;
    }
}

/// The constant term comes first, and the last is not zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Poly<C>(OutOfLine<Vec<C>>);

pub type IntPoly = Poly<BigInt>;

impl<C: Coefficient> Poly<C> {
    #[inline(never)]
    pub fn new(mut terms: Vec<C>) -> Self {
        while terms.last().is_some_and(C::vanishes) {
            terms.pop();
        }
        Self(OutOfLine::new(terms))
    }

    pub fn constant(value: C) -> Self {
        Self::new(vec![value])
    }

    pub fn terms(&self) -> &[C] {
        &self.0
    }

    pub fn into_terms(self) -> Vec<C> {
        self.0.into_inner()
    }

    pub fn term(&self, power: usize) -> C {
        self.0.get(power).cloned().unwrap_or_default()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Zero for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> C {
        self.term(self.degree())
    }

    pub fn map<D: Coefficient>(&self, convert: impl FnMut(&C) -> D) -> Poly<D> {
        Poly::new(self.0.iter().map(convert).collect())
    }

    pub fn scaled(&self, factor: &C) -> Self {
        self.map(|term| term.product(factor))
    }

    /// `denominator^degree * self(numerator / denominator)`, in any ring that `scale` lets the coefficients act on.
    pub fn homogeneous<T: Coefficient>(
        &self,
        [numerator, denominator]: [&T; 2],
        degree: usize,
        scale: impl Fn(&T, &C) -> T,
    ) -> T {
        debug_assert!(degree >= self.degree());
        let (mut sum, mut weight) = (T::default(), denominator.power(degree - self.degree()));
        for (power, term) in self.0.iter().enumerate().rev() {
            sum = sum.product(numerator);
            sum.increase(scale(&weight, term));
            if power > 0 {
                weight = weight.product(denominator);
            }
        }
        sum
    }

    /// `denominator^degree * self(numerator / denominator)`.
    pub fn substitute(&self, ratio: [&Self; 2], degree: usize) -> Self {
        self.homogeneous(ratio, degree, Self::scaled)
    }

    /// The remainder of `self * leading^(difference of degrees + 1)` over `divisor`.
    pub fn pseudo_remainder(&self, divisor: &Self) -> Self {
        let (mut rest, leading, degree) = (self.0.to_vec(), divisor.leading(), divisor.degree());
        while rest.len() > degree {
            let top = rest.pop().unwrap_or_default();
            rest.iter_mut().for_each(|term| *term = term.product(&leading));
            let shift = rest.len() - degree;
            rest[shift..].iter_mut().zip(divisor.terms()).for_each(|(term, theirs)| term.decrease(top.product(theirs)));
        }
        Self::new(rest)
    }

    fn combine(&mut self, other: Self, join: fn(&mut C, C)) {
        let mut terms = std::mem::take(&mut *self.0);
        terms.resize(terms.len().max(other.0.len()), C::default());
        terms.iter_mut().zip(other.into_terms()).for_each(|(mine, theirs)| join(mine, theirs));
        *self = Self::new(terms);
    }
}

impl<C: Coefficient> Coefficient for Poly<C> {
    fn unit() -> Self {
        Self::constant(C::unit())
    }

    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn product(&self, other: &Self) -> Self {
        let mut terms = vec![C::default(); (self.0.len() + other.0.len()).saturating_sub(1)];
        for (shift, mine) in self.0.iter().enumerate().filter(|(_, term)| !term.vanishes()) {
            terms[shift..].iter_mut().zip(other.terms()).for_each(|(sum, theirs)| sum.increase(mine.product(theirs)));
        }
        Self::new(terms)
    }

    /// Reads only the leading terms, since the rest must cancel.
    fn quotient(&self, divisor: &Self) -> Self {
        let (degree, leading) = (divisor.degree(), divisor.leading());
        let mut terms = self.0.get(degree..).unwrap_or_default().to_vec();
        for power in (0..terms.len()).rev() {
            let (lower, upper) = terms.split_at_mut(power);
            upper[0] = upper[0].quotient(&leading);
            lower
                .iter_mut()
                .rev()
                .zip(divisor.0[..degree].iter().rev())
                .for_each(|(term, theirs)| term.decrease(upper[0].product(theirs)));
        }
        Self::new(terms)
    }

    fn increase(&mut self, by: Self) {
        self.combine(by, C::increase);
    }

    fn decrease(&mut self, by: Self) {
        self.combine(by, C::decrease);
    }
}

impl<C: Coefficient> Add for Poly<C> {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.increase(other);
        self
    }
}

impl<C: Coefficient> Sub for Poly<C> {
    type Output = Self;

    fn sub(mut self, other: Self) -> Self {
        self.decrease(other);
        self
    }
}

impl<C: Coefficient> Neg for Poly<C> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::default() - self
    }
}

impl<C: Coefficient> Mul for &Poly<C> {
    type Output = Poly<C>;

    fn mul(self, other: Self) -> Poly<C> {
        self.product(other)
    }
}

impl<C: Coefficient> Div for &Poly<C> {
    type Output = Poly<C>;

    /// Exact for a divisor that divides. Any other but zero gives some polynomial.
    fn div(self, divisor: Self) -> Poly<C> {
        self.quotient(divisor)
    }
}

impl IntPoly {
    pub fn of<const N: usize>(terms: [i64; N]) -> Self {
        Self::new(terms.map(BigInt::from).into())
    }

    /// A linear polynomial with this root.
    pub fn with_root(root: &Fraction) -> Self {
        Self::new(vec![-&root.numerator, root.denominator.clone()])
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.0.iter().enumerate().skip(1).map(|(power, term)| term * power).collect())
    }

    /// The numerator of the derivative of `self / denominator`.
    pub fn slope_over(&self, denominator: &Self) -> Self {
        match denominator.terms() {
            [constant] => self.derivative().scaled(constant),
            _ => &self.derivative() * denominator - self * &denominator.derivative(),
        }
    }

    /// The value times `at.denominator^degree`.
    pub fn numerator_at(&self, at: &Fraction, degree: usize) -> BigInt {
        self.homogeneous([&at.numerator, &at.denominator], degree, BigInt::product)
    }

    pub fn sign_at(&self, at: &Fraction) -> Sign {
        Sign::of_integer(&self.numerator_at(at, self.degree()))
    }

    /// The sign from one number to a larger one, if Horner's rule on intervals shows that it is not zero there.
    /// The ends are rounded outwards to `bits` binary places, and all else is exact.
    pub fn sign_between(&self, [low, high]: &[Fraction; 2], bits: i64) -> Option<Sign> {
        let floor = |end: &Fraction| (&end.numerator << bits).div_floor(&end.denominator);
        let ends = [floor(low), floor(high) + 1];
        let [least, most] = self.terms().iter().rev().zip(0..).fold([BigInt::ZERO; 2], |sum, (term, step)| {
            let [a, b] = [&sum[0], &sum[1]].map(|sum| ends.each_ref().map(|end| sum * end));
            let (least, most) = ((&a[0]).min(&a[1]).min(&b[0]).min(&b[1]), (&a[0]).max(&a[1]).max(&b[0]).max(&b[1]));
            [least, most].map(|product| product + (term << (bits * step)))
        });
        Some(Sign::of_integer(&least)).filter(|&sign| !sign.is_zero() && sign == Sign::of_integer(&most))
    }

    /// The coefficients of `(1 - x)^(degree - i) x^i`: the Bernstein coefficients times binomials.
    pub fn scaled_bernstein(&self, degree: usize) -> Vec<BigInt> {
        let mut terms = self.0.to_vec();
        terms.resize(degree + 1, BigInt::ZERO);
        for round in 0..degree {
            for power in 1..=degree - round {
                let (lower, upper) = terms.split_at_mut(power);
                upper[0] += &lower[power - 1];
            }
        }
        terms
    }

    /// The inverse of [`Self::scaled_bernstein`].
    pub fn from_scaled_bernstein(mut terms: Vec<BigInt>) -> Self {
        for last in 1..terms.len() {
            for power in (1..=last).rev() {
                let (lower, upper) = terms.split_at_mut(power);
                upper[0] -= &lower[power - 1];
            }
        }
        Self::new(terms)
    }
}

/// Row `degree` of Pascal's triangle.
pub fn binomials(degree: usize) -> impl Iterator<Item = BigInt> {
    (0..=degree).scan(BigInt::one(), move |next, index| {
        let following = &*next * (degree - index) / (index + 1);
        Some(std::mem::replace(next, following))
    })
}

impl fmt::Display for IntPoly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (power, term) in self.0.iter().enumerate().rev().filter(|(_, term)| !term.is_zero()) {
            match (power == self.degree(), term.is_negative()) {
                (true, _) => write!(f, "{term}")?,
                (false, is_negative) => write!(f, " {} {}", if is_negative { '-' } else { '+' }, term.magnitude())?,
            }
            match power {
                0 => {}
                1 => f.write_str("*x")?,
                _ => write!(f, "*x^{power}")?,
            }
        }
        Ok(())
    }
}
