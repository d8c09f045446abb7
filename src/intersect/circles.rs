//! Two whole circles, in floats. The answer is that of `round`, from a formula with fewer steps before its signs.

use super::record::{OPEN, PointKind, Record, Records};
use crate::number::tier::{Tier, cold_path, counted};
use crate::number::{Filter, Maybe, Num, RingNumber, Scalar, Sign, construct};
use crate::place::Pass;
use crate::predicate::Separation;
use crate::shape::Circle;

#[inline(always)]
pub fn meet<S: Scalar>(a: &Circle<S>, b: &Circle<S>) -> Records {
    let first = counted(Tier::Filter, first_pass::<Filter, S>(a, b)).unwrap_or_else(|| {
        cold_path();
        first_pass_closely(a, b)
    });
    let at = |pass| Some(Record::Point(OPEN, PointKind::Pass(pass)));
    match first {
        None => Records::NONE,
        Some(Pass::Touch) if a == b => Records::only(Some(Record::Overlap([OPEN; 2]))),
        Some(Pass::Touch) => Records::only(at(Pass::Touch)),
        Some(pass) => Records([at(pass), at(pass.mirrored())]),
    }
}

#[inline(never)]
fn first_pass_closely<S: Scalar>(a: &Circle<S>, b: &Circle<S>) -> Option<Pass> {
    construct!(S, grid, R => first_pass::<R, S>(a, b))
}

/// The first pass of `a` through `b` from angle 0 on. Equal circles touch.
#[inline(always)]
fn first_pass<R: RingNumber, S: Scalar>(a: &Circle<S>, b: &Circle<S>) -> Maybe<R, Option<Pass>> {
    let Separation::<R> { offset, outer, inner, .. } = Separation::of(a, b);
    Ok(match outer.sign()?.min(inner.sign()?) {
        Sign::Negative => None,
        Sign::Zero => Some(Pass::Touch),
        Sign::Positive => {
            let depth = Num::load(b.radius()).squared() - offset.y.squared();
            Some(Pass::toward(match (depth - (offset.x - Num::load(a.radius())).squared()).sign()? {
                // It starts on `b`, going straight up.
                Sign::Zero => Sign::between(&b.center().y, &a.center().y),
                start => -start,
            }))
        }
    })
}
