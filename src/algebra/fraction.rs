//! Rationals that are reduced only on request.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::gcd::integer_gcd;
use crate::number::{Big, Exact, Radical, Rationals, Scalar, Sign, order_from_cmp};

#[derive(Clone, Debug)]
pub struct Fraction {
    pub above: BigInt,
    /// Positive.
    pub below: BigInt,
}

impl Fraction {
    pub fn new(above: BigInt, below: BigInt) -> Self {
        if below.is_negative() { Self { above: -above, below: -below } } else { Self { above, below } }
    }

    pub fn whole(value: impl Into<BigInt>) -> Self {
        Self { above: value.into(), below: BigInt::one() }
    }

    /// `mantissa / 2^bits`.
    pub fn binary(mantissa: BigInt, bits: i64) -> Self {
        Self { above: mantissa << (-bits).max(0), below: BigInt::one() << bits.max(0) }
    }

    pub fn of(value: &impl Scalar) -> Self {
        Self::from(&Big::load(value))
    }

    /// A number of the last tier, if it has no root.
    pub fn of_exact(value: &Exact) -> Option<Self> {
        if let Radical::Rational(value) = value { Some(value.into()) } else { None }
    }

    /// Integers in the same proportion.
    pub fn whole_multiples<const N: usize>(values: [&Self; N]) -> [BigInt; N] {
        let mut whole = Self::numerators(values).into_iter();
        values.map(|_| whole.next().unwrap_or_default())
    }

    pub fn sign(&self) -> Sign {
        Sign::of_integer(&self.above)
    }

    pub fn midpoint(&self, other: &Self) -> Self {
        (&(self + other) / &Self::whole(2)).reduced()
    }

    pub fn reduced(self) -> Self {
        let divisor = integer_gcd(&self.above, &self.below);
        Self { above: self.above / &divisor, below: self.below / divisor }
    }

    pub fn to_rational(&self) -> BigRational {
        let Self { above, below } = self.clone().reduced();
        BigRational::new_raw(above, below)
    }

    /// Correctly rounded, subnormals and overflow included.
    pub fn to_f64(&self) -> f64 {
        BigRational::new_raw(self.above.clone(), self.below.clone()).to_f64().unwrap_or(f64::NAN)
    }

    /// The numerators over the least common denominator.
    pub fn numerators<'a>(values: impl IntoIterator<Item = &'a Self> + Clone) -> Vec<BigInt> {
        let common = values.clone().into_iter().fold(BigInt::one(), |common, value| {
            if common.is_multiple_of(&value.below) {
                common
            } else {
                &common / integer_gcd(&common, &value.below) * &value.below
            }
        });
        values.into_iter().map(|value| &value.above * (&common / &value.below)).collect()
    }
}

impl From<&Big> for Fraction {
    fn from(value: &Big) -> Self {
        let (above, below) = value.to_fraction();
        Self { above, below }
    }
}

macro_rules! operators {
    ($($trait:ident :: $method:ident, |$a:ident, $b:ident| $above:expr, $below:expr;)+) => {
        $(impl $trait for &Fraction {
            type Output = Fraction;

            fn $method(self, $b: Self) -> Fraction {
                let $a = self;
                Fraction::new($above, $below)
            }
        })+
    };
}

operators! {
    Add::add, |a, b| &a.above * &b.below + &b.above * &a.below, &a.below * &b.below;
    Sub::sub, |a, b| &a.above * &b.below - &b.above * &a.below, &a.below * &b.below;
    Mul::mul, |a, b| &a.above * &b.above, &a.below * &b.below;
    Div::div, |a, b| &a.above * &b.below, &a.below * &b.above;
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.above * &other.below).cmp(&(&other.above * &self.below))
    }
}

order_from_cmp!(Fraction);
