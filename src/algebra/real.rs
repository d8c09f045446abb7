//! The exact value behind a rounded result.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Pow, Signed, Zero};

use super::tower::Tower;
use crate::number::{Exact, Num, Sign, Surd, order_from_cmp};

/// An exact real number, rational or not. Comparisons are exact.
///
/// It displays as `p/q` or as `a + b*sqrt(c)`.
///
/// ```
/// use bezout::{Circle, Line, intersect};
///
/// let (diagonal, circle) = (Line::new([0, 0], [1, 1])?, Circle::new([0, 0], 2)?);
/// let hit = intersect(&diagonal, &circle).points().last().unwrap();
/// let x = hit.exact_point().x;
/// assert_eq!(x.to_string(), "0 + 1*sqrt(2)");
/// assert_eq!(x.to_decimal(20), "1.41421356237309504880");
/// assert_eq!(x.to_f64(), std::f64::consts::SQRT_2);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone)]
pub struct Real(Tower);

impl Real {
    pub(crate) fn components<const D: usize>(value: &Surd<Exact, D>) -> [Self; D] {
        std::array::from_fn(|index| {
            let Ok(numerator) = value.numerator(index);
            Self(Tower::new(numerator, value.weight.clone()))
        })
    }

    /// The nearest `f64`, with ties to even, and infinity past its range.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64()
    }

    /// The value as a fraction, if it is rational.
    pub fn to_rational(&self) -> Option<BigRational> {
        self.0.quadratic().filter(|form| form.root.is_none()).map(|form| form.rational)
    }

    /// The value rounded to `places` digits after the decimal point, with ties to even.
    pub fn to_decimal(&self, places: usize) -> String {
        let (halves, is_exact) = self.floor_times(&(BigInt::from(10).pow(places) * 2_u8).into());
        let floor: BigInt = &halves >> 1;
        let rounds_up = halves.is_odd() && (!is_exact || floor.is_odd());
        let nearest = floor + u8::from(rounds_up);
        let digits = nearest.magnitude().to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - places);
        format!(
            "{}{whole}{}{fraction}",
            if nearest.is_negative() { "-" } else { "" },
            if places == 0 { "" } else { "." }
        )
    }

    /// The nearest MPFR float with `precision` bits, or with one bit if that is zero.
    #[cfg(feature = "rug")]
    pub fn to_mpfr(&self, precision: u32) -> rug::Float {
        let precision = precision.clamp(rug::float::prec_min(), rug::float::prec_max());
        // A few more bits than asked for, then one that says whether anything is left: rounding
        // that integer gives the same float as rounding the value.
        let shift = i64::from(precision) + 4 - self.0.exponent();
        let one = || BigInt::from(1);
        let (floor, is_exact) =
            self.floor_times(&BigRational::new_raw(one() << shift.max(0), one() << (-shift).max(0)));
        let sticky = crate::number::gmp::to_gmp(&(floor * 2 + u8::from(!is_exact)));
        rug::Float::with_val(precision, sticky) >> (shift + 1) as isize
    }

    /// The floor of `self * scale` for a positive scale, and whether nothing was cut off.
    fn floor_times(&self, scale: &BigRational) -> (BigInt, bool) {
        let mut bits = scale.numer().bits() + 64;
        loop {
            if let Some(bounds) = self.0.enclose(bits) {
                let [least, most] =
                    bounds.map(|bound| (bound.numer() * scale.numer()).div_floor(&(bound.denom() * scale.denom())));
                if &most - &least <= BigInt::from(1) {
                    for floor in [most, least] {
                        let mark = Self::from(BigRational::new_raw(&floor * scale.denom(), scale.numer().clone()));
                        if let order @ (Ordering::Equal | Ordering::Greater) = self.cmp(&mark) {
                            return (floor, order.is_eq());
                        }
                    }
                }
            }
            bits *= 2;
        }
    }

    /// The sign of the value.
    pub fn sign(&self) -> Sign {
        self.cmp(&BigRational::zero().into()).into()
    }
}

impl From<BigRational> for Real {
    fn from(value: BigRational) -> Self {
        Self(Tower::new(Num::load(&value), Num::one()))
    }
}

impl Ord for Real {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.compare(&other.0).into()
    }
}

order_from_cmp!(Real);

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.quadratic() {
            Some(form) => form.fmt(f),
            None => write!(f, "{}", self.to_f64()),
        }
    }
}

impl fmt::Debug for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
