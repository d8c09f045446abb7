//! Enclosures of any precision, for values that are not algebraic or are sums of very many terms.
//!
//! Centres and radii are big integers under one binary exponent, so nothing overflows or
//! underflows. Each operation first finds an enclosure exactly, and only [`Precision::trim`] rounds.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::sign::Sign;

/// Every number within `radius * 2^exponent` of `center * 2^exponent`.
#[derive(Clone, Debug, Default)]
pub struct Ball {
    center: BigInt,
    radius: BigInt,
    exponent: i64,
}

impl Ball {
    pub fn whole(value: i32) -> Self {
        Self { center: value.into(), ..Self::default() }
    }

    pub fn negated(self) -> Self {
        Self { center: -self.center, ..self }
    }

    /// Times `2^power`.
    pub fn scaled(self, power: i64) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    /// The nearest `f64`s to the least and the greatest number inside.
    pub fn rounded_ends(&self) -> [f64; 2] {
        [&self.center - &self.radius, &self.center + &self.radius].map(|end| {
            let exact = BigRational::new_raw(end << self.exponent.max(0), BigInt::one() << (-self.exponent).max(0));
            exact.to_f64().unwrap_or(f64::NAN) + 0.0
        })
    }

    /// The sign of every number inside, unless zero is one.
    pub fn sign(&self) -> Option<Sign> {
        (!self.may_be_zero()).then(|| Sign::of_integer(&self.center))
    }

    /// Whether the radius is below `2^-bits` of the centre's size.
    pub fn is_good_to(&self, bits: u64) -> bool {
        self.radius.bits() + bits < self.center.bits()
    }

    pub fn may_be_zero(&self) -> bool {
        self.center.magnitude() <= self.radius.magnitude()
    }

    fn is_zero(&self) -> bool {
        self.center.is_zero() && self.radius.is_zero()
    }

    /// Every number inside is smaller in size than two to this power.
    fn size(&self) -> i64 {
        self.center.bits().max(self.radius.bits()) as i64 + 1 + self.exponent
    }

    /// The centre and radius under an exponent that is `shift` lower.
    fn refined(&self, shift: i64) -> (BigInt, BigInt) {
        (&self.center << shift, &self.radius << shift)
    }
}

/// Arithmetic on balls that keeps this many bits. An operation gives `None` if they are too few.
#[derive(Clone, Copy, Debug)]
pub struct Precision(pub i64);

impl Precision {
    /// Shifting rounds the centre and the radius down by less than one unit each.
    fn trim(self, center: BigInt, radius: BigInt, exponent: i64) -> Ball {
        match center.bits().max(radius.bits()) as i64 - self.0 {
            ..=0 => Ball { center, radius, exponent },
            excess => Ball { center: center >> excess, radius: (radius >> excess) + 2, exponent: exponent + excess },
        }
    }

    /// Round `mantissa * 2^exponent`.
    pub fn binary(self, mantissa: &BigInt, exponent: i64) -> Ball {
        self.trim(mantissa.clone(), BigInt::ZERO, exponent)
    }

    /// Holds both balls and all between them.
    pub fn between(self, low: Ball, high: &Ball) -> Ball {
        let gap = self.subtract(high, &low);
        if gap.is_zero() { low } else { self.widen(&low, gap.size()) }
    }

    pub fn integer(self, value: &BigInt) -> Ball {
        self.binary(value, 0)
    }

    /// Holds all that is within `2^power` of a ball.
    pub fn widen(self, ball: &Ball, power: i64) -> Ball {
        self.add(ball, &Ball { center: BigInt::ZERO, radius: BigInt::one(), exponent: power })
    }

    pub fn add(self, a: &Ball, b: &Ball) -> Ball {
        if a.is_zero() || b.is_zero() {
            return if a.is_zero() { b.clone() } else { a.clone() };
        }
        let (coarse, fine) = if a.exponent >= b.exponent { (a, b) } else { (b, a) };
        let (center, radius) = coarse.refined(coarse.exponent - fine.exponent);
        self.trim(center + &fine.center, radius + &fine.radius, fine.exponent)
    }

    pub fn subtract(self, a: &Ball, b: &Ball) -> Ball {
        self.add(a, &b.clone().negated())
    }

    /// `|x y - a b| <= |a| s + r (|b| + s)` for `x` within `r` of `a` and `y` within `s` of `b`.
    pub fn multiply(self, a: &Ball, b: &Ball) -> Ball {
        let radius = (&a.center * &b.radius).abs() + &a.radius * (b.center.abs() + &b.radius);
        self.trim(&a.center * &b.center, radius, a.exponent + b.exponent)
    }

    /// `|x/y - a/b| <= (r + |a/b| s) / (|b| - s)`, and each integer division cuts off less than one.
    pub fn divide(self, a: &Ball, b: &Ball) -> Option<Ball> {
        if b.may_be_zero() {
            return None;
        }
        let shift = (self.0 + b.center.bits() as i64 - a.center.bits() as i64).max(0);
        let (center, radius) = a.refined(shift);
        let quotient = center / &b.center;
        let radius = (radius + (quotient.abs() + 1) * &b.radius) / (b.center.abs() - &b.radius) + 2;
        Some(if a.is_zero() { Ball::default() } else { self.trim(quotient, radius, a.exponent - shift - b.exponent) })
    }

    /// The root of a number that is not negative. Around a centre `c > r`,
    /// `|sqrt x - sqrt c| <= r / sqrt c`, and the root and the division each cut off less than one.
    pub fn sqrt(self, a: &Ball) -> Ball {
        let shift = 2 * self.0 - (a.size() - a.exponent).min(2 * self.0);
        let shift = shift + ((a.exponent - shift) & 1);
        let ((center, radius), exponent) = (a.refined(shift), (a.exponent - shift) / 2);
        if center <= radius {
            return self.trim(BigInt::ZERO, (radius * 2_u8).sqrt() + 1, exponent);
        }
        let root = center.sqrt();
        let radius = radius / &root + 2;
        self.trim(root, radius, exponent)
    }

    /// The arc tangent of a number of size up to about 1.
    ///
    /// The angle is halved until its tangent `t` is below 1/16. The series `t - t^3/3 + ...` then
    /// alternates and shrinks, so what is left out is smaller than the next power of `t`.
    pub fn atan(self, tangent: &Ball) -> Option<Ball> {
        const MOST_HALVINGS: i64 = 8;
        let (one, mut tangent, mut halvings) = (Ball::whole(1), tangent.clone(), 0);
        while !tangent.is_zero() && tangent.size() > -4 {
            let secant = self.sqrt(&self.add(&one, &self.multiply(&tangent, &tangent)));
            tangent = self.divide(&tangent, &self.add(&one, &secant))?;
            halvings += 1;
            if halvings > MOST_HALVINGS {
                return None;
            }
        }
        let ratio = self.multiply(&tangent, &tangent).negated();
        let (mut sum, mut power, mut divisor) = (Ball::default(), tangent, 1_u32);
        while !power.is_zero() && power.size() > -self.0 {
            let term = Ball { center: &power.center / divisor, radius: &power.radius + 1, exponent: power.exponent };
            (sum, power, divisor) = (self.add(&sum, &term), self.multiply(&power, &ratio), divisor + 2);
        }
        let rest = Ball { center: BigInt::ZERO, radius: BigInt::one(), exponent: -self.0 };
        Some(self.add(&sum, &rest).scaled(halvings))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coarse_balls_hold_the_true_values() {
        for bits in 24..90 {
            let precision = Precision(bits);
            let third = precision.divide(&Ball::whole(-1), &Ball::whole(3)).unwrap();
            let pi = precision.atan(&Ball::whole(1)).unwrap().scaled(2);
            let root = precision.sqrt(&Ball::whole(2));
            for (ball, value) in [(third, -1.0 / 3.0), (pi, std::f64::consts::PI), (root, std::f64::consts::SQRT_2)] {
                let [low, high] = ball.rounded_ends();
                assert!(low <= value && value <= high && ball.is_good_to(bits as u64 - 14), "{bits}: {low} {high}");
            }
        }
    }
}
