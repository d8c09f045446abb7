//! Quotients of numbers built from rationals and square roots.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::algebraic::{Algebraic, enclose_quotient};
use super::isolate::RootRange;
use super::poly::IntPoly;
use crate::number::{Exact, Fraction, Num, RadicalForm, Sign, Surd};

/// Square factors are taken out of a printed root up to this prime. Going on would be factoring.
const LARGEST_TRIAL_FACTOR: u32 = 1000;

/// A quotient with a positive denominator.
#[derive(Clone, Debug)]
pub struct Tower {
    numerator: Num<Exact>,
    denominator: Num<Exact>,
}

impl Tower {
    pub fn new(numerator: Num<Exact>, denominator: Num<Exact>) -> Self {
        let Ok(sign) = denominator.sign();
        Self { numerator: numerator.signed(sign), denominator: denominator.signed(sign) }
    }

    pub fn to_f64(&self) -> f64 {
        let Ok([nearest]) = Surd::quotient([self.numerator.clone()], self.denominator.clone()).round();
        nearest
    }

    pub fn compare(&self, other: &Self) -> Sign {
        let Ok(sign) = (&self.numerator * &other.denominator - &other.numerator * &self.denominator).sign();
        sign
    }

    /// Two rationals around the value, which close in on it as `bits` grows.
    pub fn enclose(&self, bits: i64) -> Option<[Fraction; 2]> {
        enclose_quotient(fixed_point(&self.numerator.0, bits), fixed_point(&self.denominator.0, bits))
    }

    /// The same number as a root, of the product of `denominator * x - numerator` and its conjugates.
    pub fn to_algebraic(&self) -> Algebraic {
        let mut terms = vec![-&self.numerator, self.denominator.clone()];
        while let Some(root) =
            terms.iter().filter_map(|term| term.0.highest_root()).max_by_key(|root| root.level).cloned()
        {
            let (bases, factors): (Vec<_>, Vec<_>) = terms.iter().map(|term| term.0.parts(&root)).unzip();
            let mut norm = vec![Num::zero(); 2 * terms.len() - 1];
            for (i, j) in (0..terms.len()).flat_map(|i| (0..terms.len()).map(move |j| (i, j))) {
                norm[i + j] = &norm[i + j] + &bases[i] * &bases[j] - &factors[i] * &factors[j] * &root.radicand;
            }
            // The conjugate can vanish if the root is no new number. Then both parts are equal.
            terms = if norm.iter().all(|term| term.sign() == Ok(Sign::Zero)) { bases } else { norm };
        }
        let terms: Vec<_> = terms.iter().filter_map(|term| Fraction::of_exact(&term.0)).collect();
        Algebraic::only_match(IntPoly::new(Fraction::numerators(&terms)).distinct_roots(RootRange::All), |bits| {
            self.enclose(bits)
        })
    }

    /// The value as `a + b*sqrt(c)`, if it is written with at most one root.
    pub fn quadratic(&self) -> Option<Quadratic> {
        let denominator = Fraction::of_exact(&self.denominator.0)?;
        Some(match self.numerator.0.form() {
            RadicalForm::Extended(parts) => {
                let [base, factor, radicand] =
                    [&parts.base, &parts.factor, &parts.root.radicand].map(|part| Fraction::of_exact(&part.0));
                Quadratic::new(&base? / &denominator, &(&factor? / &denominator), &radicand?)
            }
            RadicalForm::Rational(plain) => Quadratic { rational: &Fraction::from(plain) / &denominator, root: None },
        })
    }
}

/// Integers below and above `value * 2^bits`.
fn fixed_point(value: &Exact, bits: i64) -> [BigInt; 2] {
    match value.form() {
        RadicalForm::Rational(value) => {
            let (numerator, denominator) = value.to_fraction();
            let floor = (numerator << bits).div_floor(&denominator);
            [floor.clone(), floor + 1]
        }
        RadicalForm::Extended(parts) => {
            let [base, factor, radicand] =
                [&parts.base, &parts.factor, &parts.root.radicand].map(|part| fixed_point(&part.0, bits));
            let [small, large] = radicand.map(|bound| (bound.max(BigInt::ZERO) << bits).sqrt());
            let large = large + 1;
            let least: BigInt = &factor[0] * if factor[0].is_negative() { &large } else { &small };
            let most: BigInt = &factor[1] * if factor[1].is_negative() { &small } else { &large };
            [&base[0] + (least >> bits), &base[1] + (most >> bits) + 1]
        }
    }
}

/// `rational + factor * sqrt(radicand)`, in a form that depends on the value alone.
pub struct Quadratic {
    pub rational: Fraction,
    /// The factor, and an integer radicand that is no square.
    pub root: Option<(Fraction, BigInt)>,
}

impl Quadratic {
    pub fn new(rational: Fraction, factor: &Fraction, radicand: &Fraction) -> Self {
        let Fraction { numerator, denominator } = (&(factor * factor) * radicand).reduced();
        let ((top_out, top_in), (bottom_out, bottom_in)) = (split_square(numerator), split_square(denominator));
        let outside = Fraction::new(top_out * factor.numerator.signum(), bottom_out * &bottom_in);
        let inside = top_in * bottom_in;
        if inside.is_one() {
            Self { rational: &rational + &outside, root: None }
        } else {
            Self { rational, root: Some((outside, inside)) }
        }
    }
}

/// Writes `value` as `outside^2 * inside`, with `inside = 1` for every square.
fn split_square(mut inside: BigInt) -> (BigInt, BigInt) {
    if inside.is_zero() {
        return (inside, BigInt::one());
    }
    let pairs = inside.trailing_zeros().unwrap_or(0) / 2;
    inside >>= 2 * pairs;
    let mut outside = BigInt::one() << pairs;
    for factor in (3..LARGEST_TRIAL_FACTOR).step_by(2) {
        while (&inside % (factor * factor)).is_zero() {
            inside /= factor * factor;
            outside *= factor;
        }
    }
    let root = inside.sqrt();
    if &root * &root == inside { (outside * root, BigInt::one()) } else { (outside, inside) }
}

impl fmt::Display for Quadratic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.root {
            None => write!(f, "{}", self.rational.to_rational()),
            Some((factor, radicand)) => {
                let operator = if factor.numerator.is_negative() { '-' } else { '+' };
                write!(f, "{} {operator} {}*sqrt({radicand})", self.rational.to_rational(), factor.to_rational().abs())
            }
        }
    }
}
