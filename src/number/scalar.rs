//! The number types that shapes are made of.

use std::fmt::Debug;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::sign::Sign;
use crate::error::Error;

/// An input number, known exactly.
///
/// Every type that can hold an input gives the same answer for it; they differ in speed.
///
/// | Type | Arithmetic |
/// |---|---|
/// | `f64`, `f32`, `i32`, `i64` | certified floats first, then exact integers |
/// | [`BigRational`] | exact integers alone, with no float filter |
/// | `rug::Rational`, `rug::Float` (feature `rug`) | GMP rationals alone, with no float filter |
///
/// ```
/// use bezout::{BigRational, Scalar};
///
/// let third = BigRational::new(1.into(), 3.into());
/// assert_eq!(third.nearest_f64(), 1.0 / 3.0);
/// assert_eq!(f64::from_rational(&third), None);
/// ```
pub trait Scalar: Sealed + Clone + Debug + PartialOrd + Send + Sync + 'static {
    /// The exact value, or `None` for NaN and infinity.
    fn to_rational(&self) -> Option<BigRational>;

    /// The number equal to `value`, if this type has one.
    fn from_rational(value: &BigRational) -> Option<Self>;

    /// The nearest `f64`, with ties to even, and infinity past its range.
    fn nearest_f64(&self) -> f64 {
        // Zero over a negative denominator would give -0.0.
        let nearest = |value: BigRational| if value.is_zero() { Some(0.0) } else { value.to_f64() };
        self.to_rational().and_then(nearest).unwrap_or(f64::NAN)
    }
}

/// The arithmetic that a scalar's formulas run in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Engine {
    Tiered,
    Unfiltered,
    #[cfg(feature = "rug")]
    Gmp,
}

/// The number `mantissa * 2^exponent`.
#[derive(Clone, Copy)]
pub struct Binary {
    pub mantissa: i64,
    pub exponent: i32,
}

pub trait Sealed: Sized {
    const ENGINE: Engine;

    fn validate(&self) -> Result<(), Error>;

    fn signum_exact(&self) -> Sign;

    /// The same number as an `f64`, or NaN, which no float tier accepts.
    #[inline(always)]
    fn exact_f64(&self) -> f64 {
        f64::NAN
    }

    #[inline(always)]
    fn binary(&self) -> Option<Binary> {
        None
    }

    #[cfg(feature = "rug")]
    fn as_gmp(&self) -> Option<rug::Rational> {
        None
    }
}

/// Makes types that only borrow scalars `Copy`. Deriving would ask that of the scalar too.
macro_rules! copy_for_any_scalar {
    ($($name:ident),+) => {$(
        impl<S> Clone for $name<'_, S> {
            #[inline(always)]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<S> Copy for $name<'_, S> {}
    )+};
}
pub(crate) use copy_for_any_scalar;

macro_rules! float_scalar {
    ($float:ty) => {
        impl Sealed for $float {
            const ENGINE: Engine = Engine::Tiered;

            #[inline(always)]
            fn validate(&self) -> Result<(), Error> {
                if self.is_finite() { Ok(()) } else { Err(Error::NotFinite) }
            }

            #[inline(always)]
            fn signum_exact(&self) -> Sign {
                Sign::between(self, &0.0)
            }

            #[inline(always)]
            fn exact_f64(&self) -> f64 {
                f64::from(*self)
            }

            #[inline(always)]
            fn binary(&self) -> Option<Binary> {
                let (mantissa, exponent, sign) = num_traits::Float::integer_decode(*self);
                Some(Binary { mantissa: mantissa as i64 * i64::from(sign), exponent: exponent.into() })
            }
        }

        impl Scalar for $float {
            fn to_rational(&self) -> Option<BigRational> {
                BigRational::from_float(*self)
            }

            fn from_rational(value: &BigRational) -> Option<Self> {
                let nearest = value.nearest_f64() as $float;
                let held = nearest.to_rational()?;
                (held.numer() * value.denom() == value.numer() * held.denom()).then_some(nearest)
            }

            #[inline(always)]
            fn nearest_f64(&self) -> f64 {
                // Adding zero turns -0.0 into 0.0, as every other scalar has it.
                f64::from(*self) + 0.0
            }
        }
    };
}

macro_rules! integer_scalar {
    ($integer:ty, $narrow:ident) => {
        impl Sealed for $integer {
            const ENGINE: Engine = Engine::Tiered;

            #[inline(always)]
            fn validate(&self) -> Result<(), Error> {
                Ok(())
            }

            #[inline(always)]
            fn signum_exact(&self) -> Sign {
                self.cmp(&0).into()
            }

            #[inline(always)]
            fn exact_f64(&self) -> f64 {
                let fits = i64::from(*self).unsigned_abs() <= 1 << f64::MANTISSA_DIGITS;
                if fits { *self as f64 } else { f64::NAN }
            }

            #[inline(always)]
            fn binary(&self) -> Option<Binary> {
                Some(Binary { mantissa: i64::from(*self), exponent: 0 })
            }
        }

        impl Scalar for $integer {
            fn to_rational(&self) -> Option<BigRational> {
                Some(BigInt::from(*self).into())
            }

            fn from_rational(value: &BigRational) -> Option<Self> {
                value.validate().ok()?;
                let reduced = value.reduced();
                reduced.is_integer().then(|| reduced.numer().$narrow())?
            }

            #[inline(always)]
            fn nearest_f64(&self) -> f64 {
                *self as f64
            }
        }
    };
}

float_scalar!(f64);
float_scalar!(f32);
integer_scalar!(i32, to_i32);
integer_scalar!(i64, to_i64);

impl Sealed for BigRational {
    const ENGINE: Engine = Engine::Unfiltered;

    fn validate(&self) -> Result<(), Error> {
        // Only `new_raw` can make such a fraction.
        if self.denom().is_zero() { Err(Error::NotFinite) } else { Ok(()) }
    }

    fn signum_exact(&self) -> Sign {
        Sign::of_integer(self.numer()) * Sign::of_integer(self.denom())
    }
}

impl Scalar for BigRational {
    fn to_rational(&self) -> Option<BigRational> {
        self.validate().ok().map(|()| self.clone())
    }

    fn from_rational(value: &BigRational) -> Option<Self> {
        value.to_rational()
    }
}
