//! The exact value behind a rounded result.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Pow, Signed, Zero};

use super::algebraic::{Algebraic, order_of_enclosures, precisions};
use super::root::Root;
use super::tower::{Quadratic, Tower};
use crate::number::{Exact, Fraction, Num, Sign, Surd, order_from_cmp};

/// An exact real number, rational or not. Comparisons are exact.
///
/// It displays as `p/q`, as `a + b*sqrt(c)`, or as `root of POLYNOMIAL in (LOW, HIGH)`, where the
/// polynomial in `x` has no other root between the two.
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
#[doc(alias("algebraic number"))]
pub struct Real(RealForm);

#[derive(Clone)]
enum RealForm {
    Tower(Tower),
    Algebraic(Algebraic),
}

impl Real {
    pub(crate) fn components<const D: usize>(value: &Surd<Exact, D>) -> [Self; D] {
        std::array::from_fn(|index| {
            let Ok(numerator) = value.numerator(index);
            Self(RealForm::Tower(Tower::new(numerator, value.weight.clone())))
        })
    }

    pub(crate) fn from_algebraic(number: Algebraic) -> Self {
        Self(RealForm::Algebraic(number))
    }

    pub(crate) fn to_algebraic(&self) -> Algebraic {
        match &self.0 {
            RealForm::Tower(tower) => tower.to_algebraic(),
            RealForm::Algebraic(number) => number.clone(),
        }
    }

    fn enclose(&self, bits: i64) -> Option<[Fraction; 2]> {
        match &self.0 {
            RealForm::Tower(tower) => tower.enclose(bits),
            RealForm::Algebraic(number) => number.enclose(bits),
        }
    }

    /// The value with at most a square root, or else as a root of a polynomial.
    fn simplest(&self) -> Result<Quadratic, Arc<Root>> {
        if let RealForm::Tower(tower) = &self.0
            && let Some(form) = tower.quadratic()
        {
            return Ok(form);
        }
        let root = match self.to_algebraic().isolated() {
            Algebraic::Rational(rational) => return Ok(Quadratic { rational, root: None }),
            Algebraic::Root(root) | Algebraic::Value(root, _) => root,
        };
        match (root.to_fraction(), root.poly.terms()) {
            (Some(rational), _) => Ok(Quadratic { rational, root: None }),
            (None, [c, b, a]) => {
                let factor = Fraction::new((root.sign_of(&root.poly.derivative()) as i8).into(), a * 2);
                Ok(Quadratic::new(Fraction::new(-b, a * 2), &factor, &Fraction::whole(b * b - a * c * 4)))
            }
            _ => Err(root),
        }
    }

    /// The nearest `f64`, with ties to even, and infinity past its range.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            RealForm::Tower(tower) => tower.to_f64(),
            RealForm::Algebraic(number) => number.to_f64(),
        }
    }

    /// The value as a fraction, if it is rational.
    pub fn to_rational(&self) -> Option<BigRational> {
        self.simplest().ok().filter(|form| form.root.is_none()).map(|form| form.rational.to_rational())
    }

    /// The value rounded to `places` digits after the decimal point, with ties to even.
    pub fn to_decimal(&self, places: usize) -> String {
        let (halves, is_exact) = self.floor_times(&Fraction::whole(BigInt::from(10).pow(places) * 2_u8));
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
        if self.sign().is_zero() {
            return rug::Float::new(precision);
        }
        // At least three more bits than asked for, then one that says whether anything is left:
        // rounding that integer gives the same float as rounding the value.
        let nearer_zero = |[low, high]: [Fraction; 2]| {
            (low.sign() == high.sign()).then(|| if low.numerator.is_negative() { high } else { low })
        };
        let size = precisions()
            .find_map(|bits| nearer_zero(self.enclose(bits)?))
            .map_or(0, |end| end.numerator.bits() as i64 - end.denominator.bits() as i64);
        let shift = i64::from(precision) + 4 - size;
        let (floor, is_exact) = self.floor_times(&Fraction::binary(1.into(), -shift));
        let sticky = crate::number::gmp::to_gmp(&(floor * 2 + u8::from(!is_exact)));
        rug::Float::with_val(precision, sticky) >> (shift + 1) as isize
    }

    /// The floor of `self * scale` for a positive scale, and whether nothing was cut off.
    fn floor_times(&self, scale: &Fraction) -> (BigInt, bool) {
        let mut bits = scale.numerator.bits() as i64 + 64;
        loop {
            if let Some(bounds) = self.enclose(bits) {
                let [least, most] =
                    bounds.map(|bound| &bound * scale).map(|bound| bound.numerator.div_floor(&bound.denominator));
                if &most - &least <= BigInt::from(1) {
                    let order =
                        self.cmp(&Self::from_algebraic(Algebraic::Rational(&Fraction::whole(most.clone()) / scale)));
                    return (if order.is_ge() { most } else { least }, order.is_eq());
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
        Self(RealForm::Tower(Tower::new(Num::load(&value), Num::one())))
    }
}

impl Ord for Real {
    fn cmp(&self, other: &Self) -> Ordering {
        let as_tower = |real: &Self| match &real.0 {
            RealForm::Tower(tower) => Some(tower.clone()),
            RealForm::Algebraic(Algebraic::Rational(value)) => Some(Tower::new(
                Num::load(&BigRational::from(value.numerator.clone())),
                Num::load(&BigRational::from(value.denominator.clone())),
            )),
            RealForm::Algebraic(_) => None,
        };
        if let (Some(mine), Some(theirs)) = (as_tower(self), as_tower(other)) {
            return mine.compare(&theirs).into();
        }
        let at_a_glance =
            precisions().take(1).find_map(|bits| order_of_enclosures(&self.enclose(bits)?, &other.enclose(bits)?));
        at_a_glance.unwrap_or_else(|| self.to_algebraic().cmp(&other.to_algebraic()))
    }
}

order_from_cmp!(Real);

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.simplest() {
            Ok(form) => form.fmt(f),
            Err(root) => {
                let [low, high] = root.cell.ends().map(|end| end.to_rational());
                write!(f, "root of {} in ({low}, {high})", root.poly.primitive())
            }
        }
    }
}

impl fmt::Debug for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
