//! GMP rationals and MPFR floats as scalars, and GMP as their arithmetic.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use rug::integer::Order;
use rug::{Float, Integer, Rational};

use super::estimate::Estimate;
use super::ring::Rationals;
use super::scalar::{Engine, Scalar, Sealed};
use super::sign::Sign;
use crate::error::Error;

/// MPFR's exponents reach a billion, and exact sums of such numbers would fill the memory.
const LARGEST_EXPONENT: u32 = 1 << 20;

pub fn to_gmp(value: &BigInt) -> Integer {
    let size = Integer::from_digits(&value.magnitude().to_u32_digits(), Order::Lsf);
    if value.is_negative() { -size } else { size }
}

fn from_gmp(value: &Integer) -> BigInt {
    let sign = if value.is_negative() { num_bigint::Sign::Minus } else { num_bigint::Sign::Plus };
    BigInt::new(sign, value.to_digits(Order::Lsf))
}

impl Sealed for Rational {
    const ENGINE: Engine = Engine::Gmp;

    fn validate(&self) -> Result<(), Error> {
        Ok(())
    }

    fn signum_exact(&self) -> Sign {
        self.cmp0().into()
    }

    fn as_gmp(&self) -> Option<Rational> {
        Some(self.clone())
    }
}

impl Scalar for Rational {
    fn to_rational(&self) -> Option<BigRational> {
        Some(BigRational::new_raw(from_gmp(self.numer()), from_gmp(self.denom())))
    }

    fn from_rational(value: &BigRational) -> Option<Self> {
        value.validate().ok()?;
        Some(Self::from((to_gmp(value.numer()), to_gmp(value.denom()))))
    }
}

impl Sealed for Float {
    const ENGINE: Engine = Engine::Gmp;

    fn validate(&self) -> Result<(), Error> {
        if !self.is_finite() {
            return Err(Error::NotFinite);
        }
        if self.get_exp().is_some_and(|exponent| exponent.unsigned_abs() > LARGEST_EXPONENT) {
            return Err(Error::Limit { what: "an MPFR exponent", most: LARGEST_EXPONENT as usize });
        }
        Ok(())
    }

    fn signum_exact(&self) -> Sign {
        self.cmp0().map_or(Sign::Zero, Sign::from)
    }

    fn as_gmp(&self) -> Option<Rational> {
        Self::to_rational(self)
    }
}

impl Scalar for Float {
    fn to_rational(&self) -> Option<BigRational> {
        self.validate().ok()?;
        Scalar::to_rational(&self.as_gmp()?)
    }

    /// The float gets as much precision as the value needs.
    fn from_rational(value: &BigRational) -> Option<Self> {
        let value = <Rational as Scalar>::from_rational(value)?;
        let precision = value.numer().significant_bits().max(f64::MANTISSA_DIGITS);
        value.denom().is_power_of_two().then(|| Self::with_val(precision, &value))
    }
}

impl Rationals for Rational {
    fn load<S: Scalar>(value: &S) -> Self {
        value.as_gmp().or_else(|| Scalar::from_rational(&value.to_rational()?)).unwrap_or_default()
    }

    fn plus(&self, other: &Self) -> Self {
        (self + other).into()
    }

    fn minus(&self, other: &Self) -> Self {
        (self - other).into()
    }

    fn times(&self, other: &Self) -> Self {
        (self * other).into()
    }

    fn negated(&self) -> Self {
        (-self).into()
    }

    fn sign(&self) -> Sign {
        self.signum_exact()
    }

    fn estimate(&self) -> Estimate {
        let [numerator, denominator] = [self.numer(), self.denom()].map(|part| {
            let (mantissa, exponent) = part.to_f64_exp();
            Estimate::new(mantissa, exponent.into())
        });
        numerator / denominator
    }
}
