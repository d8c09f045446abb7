//! The roots of one shape's equation along a segment or an arc with two ends.
//!
//! There it is a positive multiple of `first + middle s + last s^2`, for `s` from 0 to infinity.

use super::round::Passes;
use crate::number::{Maybe, RingNumber, Sign};
use crate::place::Pass;
use crate::primitive::At;

/// The passes, or `None` if the equation is zero throughout. The last two signs are taken only where they matter.
#[inline(always)]
pub fn passes<R: RingNumber>(
    [first, last]: [Sign; 2],
    middle: impl FnOnce() -> Maybe<R, Sign>,
    discriminant: impl FnOnce() -> Maybe<R, Sign>,
) -> Maybe<R, Option<Passes>> {
    let pass = |at, toward| Some((at, Pass::toward(toward)));
    if first * last == Sign::Negative {
        return Ok(Some([pass(At::Interior, last), None]));
    }
    let middle = middle()?;
    let turns_back = middle * (if first.is_zero() { last } else { first }) == Sign::Negative;
    Ok(Some(match (first, last) {
        (Sign::Zero, Sign::Zero) if middle.is_zero() => return Ok(None),
        (Sign::Zero, Sign::Zero) => [pass(At::Start, middle), pass(At::End, -middle)],
        (Sign::Zero, _) => [pass(At::Start, middle), pass(At::Interior, last).filter(|_| turns_back)],
        (_, Sign::Zero) if turns_back => [pass(At::Interior, middle), pass(At::End, first)],
        (_, Sign::Zero) => [pass(At::End, -middle), None],
        _ if !turns_back => [None, None],
        _ => match discriminant()? {
            Sign::Positive => [pass(At::Interior, middle), pass(At::Interior, last)],
            Sign::Zero => [pass(At::Interior, Sign::Zero), None],
            Sign::Negative => [None, None],
        },
    }))
}
