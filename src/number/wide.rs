//! The third tier: exact binary numbers of bounded length, on the stack.

use std::cmp::Ordering;

use super::double_double::DoubleDouble;
use super::estimate::Estimate;
use super::product::{Fused, Product, Split};
use super::ring::{ExactRing, Maybe, RingNumber, Surd, Unsure};
use super::rounding;
use super::scalar::Scalar;
use super::sign::Sign;
use super::tier::with_best_product;

/// Enough for a formula of degree 12 in floats of like size, or of degree 20 in 32-bit integers.
const CAPACITY: usize = 12;

/// The number `sign * limbs * 2^(64 * shift)`, least limb first.
///
/// The exponent counts whole limbs, so that sums need no bit shifts. The outer limbs in use are
/// not zero, and those past `length` are.
#[derive(Clone, Copy, Debug)]
pub struct Wide {
    limbs: [u64; CAPACITY],
    length: u8,
    shift: i32,
    /// In doubt once a result has not fitted.
    sign: Result<Sign, Unsure>,
}

impl Wide {
    const ZERO: Self = Self { limbs: [0; CAPACITY], length: 0, shift: 0, sign: Ok(Sign::Zero) };
    const TOO_LONG: Self = Self { sign: Err(Unsure), ..Self::ZERO };

    #[inline(always)]
    fn used(&self) -> &[u64] {
        &self.limbs[..usize::from(self.length)]
    }

    /// One past the position of the highest limb.
    #[inline(always)]
    fn top(&self) -> i32 {
        self.shift + i32::from(self.length)
    }

    #[inline(always)]
    fn limb_at(&self, position: i32) -> u64 {
        self.limbs.get((position - self.shift) as usize).copied().unwrap_or(0)
    }

    #[inline(never)]
    #[expect(clippy::wrong_self_convention, reason = "too large to copy")]
    pub fn to_double_double<P: Product>(&self) -> Result<DoubleDouble<P>, Unsure> {
        let top = self.top();
        let [first, second, third] =
            [self.limb_at(top - 1), self.limb_at(top - 2), self.limb_at(top - 3)].map(u128::from);
        let zeros = (first as u64).leading_zeros();
        let bits = (first << 64 | second) << zeros | third << zeros >> 64;
        DoubleDouble::from_leading_bits(self.sign?, bits, 64 * (top - 2) - zeros as i32)
    }

    /// Appends the next higher limb. Zeros at the low end only move the shift.
    #[inline(always)]
    fn push(&mut self, limb: u64) {
        if limb == 0 && self.length == 0 {
            self.shift += 1;
        } else {
            self.limbs[usize::from(self.length)] = limb;
            self.length += 1;
        }
    }

    #[inline(always)]
    fn trim(&mut self) {
        while self.used().last() == Some(&0) {
            self.length -= 1;
        }
    }

    #[inline(always)]
    fn compare_magnitudes(&self, other: &Self) -> Ordering {
        let (mine, theirs) = (self.used().iter().rev(), other.used().iter().rev());
        self.top().cmp(&other.top()).then_with(|| mine.cmp(theirs))
    }

    /// `self + factor * other`, for a factor of 1 or -1.
    #[inline(never)]
    fn add_signed(&self, other: &Self, factor: Sign) -> Self {
        let (Ok(mine), Ok(theirs)) = (self.sign, other.sign) else { return Self::TOO_LONG };
        let theirs = theirs * factor;
        if theirs.is_zero() {
            return *self;
        }
        if mine.is_zero() {
            return Self { sign: Ok(theirs), ..*other };
        }
        let span = self.shift.min(other.shift)..self.top().max(other.top());
        if span.len() >= CAPACITY {
            return Self::TOO_LONG;
        }
        let mut sum = Self { shift: span.start, sign: Ok(mine), ..Self::ZERO };
        let mut carry = 0_i128;
        if mine == theirs {
            for position in span {
                carry += i128::from(self.limb_at(position)) + i128::from(other.limb_at(position));
                sum.push(carry as u64);
                carry >>= 64;
            }
            sum.push(carry as u64);
        } else {
            let (larger, smaller) = match self.compare_magnitudes(other) {
                Ordering::Equal => return Self::ZERO,
                Ordering::Greater => (self, other),
                Ordering::Less => {
                    sum.sign = Ok(theirs);
                    (other, self)
                }
            };
            for position in span {
                carry += i128::from(larger.limb_at(position)) - i128::from(smaller.limb_at(position));
                sum.push(carry as u64);
                carry >>= 64;
            }
        }
        sum.trim();
        sum
    }
}

impl RingNumber for Wide {
    type Doubt = Unsure;

    #[inline(never)]
    fn load<S: Scalar>(value: &S) -> Self {
        let Some(binary) = value.binary() else { return Self::TOO_LONG };
        if binary.mantissa == 0 {
            return Self::ZERO;
        }
        let bits = u128::from(binary.mantissa.unsigned_abs()) << (binary.exponent & 63);
        let sign = Ok(Sign::of_nonzero(binary.mantissa < 0));
        let mut wide = Self { shift: binary.exponent >> 6, sign, ..Self::ZERO };
        wide.push(bits as u64);
        wide.push((bits >> 64) as u64);
        wide.trim();
        wide
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.add_signed(other, Sign::Positive)
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.add_signed(other, Sign::Negative)
    }

    #[inline(never)]
    fn times(&self, other: &Self) -> Self {
        let (Ok(mine), Ok(theirs)) = (self.sign, other.sign) else { return Self::TOO_LONG };
        let (sign, length) = (mine * theirs, self.length + other.length);
        if sign.is_zero() {
            return Self::ZERO;
        }
        if usize::from(length) > CAPACITY {
            return Self::TOO_LONG;
        }
        let mut product = Self { length, shift: self.shift + other.shift, sign: Ok(sign), ..Self::ZERO };
        for (row, &a) in self.used().iter().enumerate() {
            let mut carry = 0_u128;
            for (limb, &b) in product.limbs[row..].iter_mut().zip(other.used()) {
                carry += u128::from(a) * u128::from(b) + u128::from(*limb);
                *limb = carry as u64;
                carry >>= 64;
            }
            product.limbs[row + other.used().len()] = carry as u64;
        }
        while product.limbs[0] == 0 {
            product.limbs.copy_within(1.., 0);
            product.limbs[CAPACITY - 1] = 0;
            product.length -= 1;
            product.shift += 1;
        }
        product.trim();
        product
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        Self { sign: self.sign.map(|sign| -sign), ..*self }
    }

    fn sqrt(&self) -> Maybe<Self, Self> {
        Err(Unsure)
    }

    #[inline(always)]
    fn sign(&self) -> Maybe<Self, Sign> {
        self.sign
    }

    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        // Now that nothing is left to cancel, double-doubles can round all but ties and zeros.
        let paired = with_best_product(
            #[inline(always)]
            || value.try_map(Self::to_double_double::<Fused>)?.round(),
            || value.try_map(Self::to_double_double::<Split>)?.round(),
        );
        paired.or_else(|Unsure| rounding::round_exactly(value))
    }
}

impl ExactRing for Wide {
    fn estimate(&self) -> Maybe<Self, Estimate> {
        let top = self.top();
        let leading = [self.limb_at(top - 1), self.limb_at(top - 2)];
        Ok(Estimate::from_limbs(self.sign?, leading, 64 * i64::from(top - 2)))
    }
}
