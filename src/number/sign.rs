//! The sign of an exact number.

use std::cmp::Ordering;
use std::ops::{Mul, Neg};

/// The sign of an exact number. `sign as i8` is -1, 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Sign {
    /// Below zero.
    Negative = -1,
    /// Exactly zero.
    Zero = 0,
    /// Above zero.
    Positive = 1,
}

impl Sign {
    /// Whether this is [`Sign::Zero`].
    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self == Self::Zero
    }

    #[inline(always)]
    pub(crate) fn of_nonzero(is_negative: bool) -> Self {
        std::hint::select_unpredictable(is_negative, Self::Negative, Self::Positive)
    }

    /// From the sign bit. The compiler turns an `if` into a branch, and this into two instructions.
    #[inline(always)]
    pub(crate) fn of_sign_bit(value: f64) -> Self {
        value.to_bits().cast_signed().cmp(&-1).then(Ordering::Less).into()
    }

    pub(crate) fn of_integer(value: &num_bigint::BigInt) -> Self {
        value.sign().cmp(&num_bigint::Sign::NoSign).into()
    }

    /// The sign of `a - b`. Unordered values count as equal.
    #[inline(always)]
    pub(crate) fn between<T: PartialOrd>(a: &T, b: &T) -> Self {
        // Without branches, which random data would mispredict.
        (i8::from(a > b) - i8::from(a < b)).cmp(&0).into()
    }
}

/// A sign in doubt is zero if that is known otherwise, as it is at a shared vertex.
#[inline(always)]
pub fn zero_if<Doubt>(sign: Result<Sign, Doubt>, is_zero: impl FnOnce() -> bool) -> Result<Sign, Doubt> {
    match sign {
        Err(_) if is_zero() => Ok(Sign::Zero),
        sign => sign,
    }
}

impl From<Ordering> for Sign {
    #[inline(always)]
    fn from(order: Ordering) -> Self {
        match order {
            Ordering::Less => Self::Negative,
            Ordering::Equal => Self::Zero,
            Ordering::Greater => Self::Positive,
        }
    }
}

impl From<Sign> for Ordering {
    #[inline(always)]
    fn from(sign: Sign) -> Self {
        (sign as i8).cmp(&0)
    }
}

impl Neg for Sign {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Ordering::from(self).reverse().into()
    }
}

impl Mul for Sign {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        (self as i8 * other as i8).cmp(&0).into()
    }
}

/// Derives the other comparison traits from a type's `Ord`.
macro_rules! order_from_cmp {
    ($type:ty $(, $generic:ident)?) => {
        impl$(<$generic: $crate::number::Scalar>)? PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl$(<$generic: $crate::number::Scalar>)? PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl$(<$generic: $crate::number::Scalar>)? Eq for $type {}
    };
}
pub(crate) use order_from_cmp;
