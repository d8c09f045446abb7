//! Segments, rays and lines against each other.

use super::{Meeting, Record, Records, coincident, with_point};
use crate::number::{Maybe, Ring, decide};
use crate::place::Pass;
use crate::predicate::Carrier;
use crate::shape::{At, Form};
use crate::{Scalar, Sign};

/// What one shape does at the other's line.
enum Straddle {
    Misses,
    /// Also when either shape is a single point, whose equation is `0 = 0`.
    Along,
    /// Here, toward the side of this sign.
    Crosses(At, Sign),
}

#[inline(always)]
pub fn meet<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    decide!(S, R => crossing::<R, S>(a, b)).unwrap_or_else(|| collinear(a, b))
}

#[inline(never)]
fn collinear<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    with_point(a, b).unwrap_or_else(|| coincident::on_one_line(a, b))
}

/// `None` if the shapes have no two different lines.
#[inline(always)]
fn crossing<R: Ring, S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Maybe<R, Option<Records>> {
    let (a, b) = (Carrier::<R, S>::new(a), Carrier::<R, S>::new(b));
    let (on_a, toward) = match straddle(&a, &b)? {
        Straddle::Misses => return Ok(Some(Records::NONE)),
        Straddle::Along => return Ok(None),
        Straddle::Crosses(at, toward) => (at, toward),
    };
    Ok(Some(match straddle(&b, &a)? {
        Straddle::Crosses(on_b, _) => Records::one(Record::Point([on_a, on_b], Meeting::Pass(Pass::toward(toward)))),
        _ => Records::NONE,
    }))
}

#[inline(always)]
fn straddle<R: Ring, S: Scalar>(own: &Carrier<'_, R, S>, line: &Carrier<'_, R, S>) -> Maybe<R, Straddle> {
    let (first, last) = match own.form {
        Form::Segment(start, end) => (line.sign_at(start)?, line.sign_at(end)?),
        _ => match (line.tangent().cross(&own.tangent()).sign()?, own.form) {
            (Sign::Zero, _) => {
                let side = own.side_of_parallel(line)?;
                (side, side)
            }
            (toward, Form::Ray(origin, _)) => (line.sign_at(origin)?, toward),
            (toward, _) => (-toward, toward),
        },
    };
    Ok(match (first, last) {
        (Sign::Zero, Sign::Zero) => Straddle::Along,
        _ if first == last => Straddle::Misses,
        (Sign::Zero, _) => Straddle::Crosses(At::Start, last),
        (_, Sign::Zero) => Straddle::Crosses(At::End, -first),
        _ => Straddle::Crosses(At::Interior, last),
    })
}
