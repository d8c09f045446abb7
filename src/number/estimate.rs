//! Floats with an exponent that cannot overflow. They only ever make first guesses.

use std::ops::{Add, Div, Mul};

use num_bigint::BigInt;

use super::float::power_of_two;
use super::sign::Sign;

/// About `mantissa * 2^exponent`, with a mantissa that is zero or between a half and one in size.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    mantissa: f64,
    exponent: i64,
}

impl Estimate {
    pub fn new(value: f64, exponent: i64) -> Self {
        let (mantissa, more) = libm::frexp(value);
        Self { mantissa, exponent: exponent + i64::from(more) }
    }

    /// From the two leading limbs of a magnitude, the lower of which counts `2^exponent`.
    pub fn from_limbs(sign: Sign, [first, second]: [u64; 2], exponent: i64) -> Self {
        Self::new((first as f64 * power_of_two(64) + second as f64) * f64::from(sign as i8), exponent)
    }

    pub fn of_integer(value: &BigInt, exponent: i64) -> Self {
        let mut limbs = value.iter_u64_digits();
        let exponent = exponent + 64 * (limbs.len() as i64 - 2);
        let leading = [limbs.next_back().unwrap_or(0), limbs.next_back().unwrap_or(0)];
        Self::from_limbs(Sign::of_integer(value), leading, exponent)
    }

    pub fn sign(self) -> Sign {
        Sign::between(&self.mantissa, &0.0)
    }

    pub fn to_f64(self) -> f64 {
        libm::scalbn(self.mantissa, self.exponent.clamp(-4096, 4096) as i32)
    }

    pub fn negated(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }

    pub fn sqrt(self) -> Self {
        let odd = self.exponent & 1;
        Self::new((self.mantissa * (1 + odd) as f64).sqrt(), (self.exponent - odd) / 2)
    }
}

impl Add for Estimate {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let size = |term: &Self| (term.mantissa != 0.0, term.exponent);
        let (larger, smaller) = if size(&self) >= size(&other) { (self, other) } else { (other, self) };
        let aligned = Self { exponent: smaller.exponent - larger.exponent, ..smaller };
        Self::new(larger.mantissa + aligned.to_f64(), larger.exponent)
    }
}

impl Mul for Estimate {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for Estimate {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self::new(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}
