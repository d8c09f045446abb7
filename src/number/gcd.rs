//! Greatest common divisors of integers.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Lehmer's method ("Euclid's algorithm for large numbers", American Mathematical Monthly 45, 1938):
/// Euclid's steps are found on the leading bits, and applied many at once.
/// `num-bigint`'s own gcd goes bit by bit, which is ten times slower on long numbers.
pub fn integer_gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (Some(a_twos), Some(b_twos)) = (a.trailing_zeros(), b.trailing_zeros()) else { return a.abs() + b.abs() };
    let (mut a, mut b) = (a.abs() >> a_twos, b.abs() >> b_twos);
    if a < b {
        std::mem::swap(&mut a, &mut b);
    }
    while !b.is_zero() {
        let leading = |value: &BigInt| (value >> a.bits().saturating_sub(60)).to_i64().unwrap_or(0);
        let (mut x, mut y, mut first, mut second) = (leading(&a), leading(&b), [1, 0], [0, 1]);
        // A step is sure while both extremes of the cut-off bits give one quotient.
        while y + second[0] != 0 && y + second[1] != 0 {
            let quotient = (x + first[0]) / (y + second[0]);
            if quotient != (x + first[1]) / (y + second[1]) {
                break;
            }
            (x, y, first, second) =
                (y, x - quotient * y, second, [first[0] - quotient * second[0], first[1] - quotient * second[1]]);
        }
        (a, b) = if first[1] == 0 {
            (b.clone(), a % b)
        } else {
            (&a * first[0] + &b * first[1], &a * second[0] + &b * second[1])
        };
    }
    a << a_twos.min(b_twos)
}

/// The gcd of all the numbers, which is zero if they all are.
pub fn content<'a>(values: impl IntoIterator<Item = &'a BigInt>) -> BigInt {
    values
        .into_iter()
        .fold(BigInt::ZERO, |common, value| if common.is_one() { common } else { integer_gcd(&common, value) })
}
