//! Segments, rays and lines against each other.

use super::coincident;
use super::point::with_point;
use super::record::{PointKind, Record, Records, Station};
use crate::number::{Maybe, RingNumber, Scalar, Sign, decide};
use crate::place::Pass;
use crate::predicate::Carrier;
use crate::primitive::At;
use crate::shape::{Form, View};

/// What two shapes do at each other's lines.
#[derive(Clone, Copy)]
enum Straddle {
    Miss,
    /// They have no two different lines.
    Collinear,
    At(Station, Sign),
}

#[inline(always)]
pub fn meet<'a, S: Scalar, V: View<'a, S>>(a: V, b: V) -> Records {
    Records::only(match decide!(S, known V::IS_KNOWN, R => crossing::<R, S>(a.view(), b.view())) {
        Straddle::Miss => None,
        Straddle::Collinear => collinear(a, b),
        Straddle::At(station, toward) => Some(Record::Point(station, PointKind::Pass(Pass::toward(toward)))),
    })
}

#[inline(never)]
pub fn meet_any<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    meet(a, b)
}

#[inline(never)]
fn collinear<'a, S: Scalar, V: View<'a, S>>(a: V, b: V) -> Option<Record> {
    with_point(a.view(), b.view()).unwrap_or_else(|| coincident::on_one_line(a.view(), b.view()))
}

#[inline(always)]
fn crossing<R: RingNumber, S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Maybe<R, Straddle> {
    let (a, b) = (Carrier::<R, S>::new(a), Carrier::<R, S>::new(b));
    let of_a = sides_of_ends(&a, &b)?;
    if !R::APPROXIMATE && agreement(of_a) > 0 {
        return Ok(Straddle::Miss);
    }
    // In floats, two more signs cost less than a second unpredictable branch.
    let of_b = sides_of_ends(&b, &a)?;
    if agreement(of_a).max(agreement(of_b)) > 0 {
        return Ok(Straddle::Miss);
    }
    let at = |sides: [Sign; 2]| match sides {
        [Sign::Zero, _] => At::Start,
        [_, Sign::Zero] => At::End,
        _ => At::Interior,
    };
    // A single point has the equation `0 = 0`, so it also ends up as collinear.
    Ok(match of_a[1].cmp(&of_a[0]).into() {
        Sign::Zero => Straddle::Collinear,
        toward => Straddle::At([at(of_a), at(of_b)], toward),
    })
}

/// Positive if both ends are on one side.
#[inline(always)]
fn agreement([first, last]: [Sign; 2]) -> i32 {
    first as i32 * last as i32
}

/// The sides of `line` that a shape starts and ends on, be it at infinity.
#[inline(always)]
fn sides_of_ends<R: RingNumber, S: Scalar>(own: &Carrier<'_, R, S>, line: &Carrier<'_, R, S>) -> Maybe<R, [Sign; 2]> {
    Ok(match own.form {
        Form::Segment(start, end) => [line.sign_at(start)?, line.sign_at(end)?],
        _ => match (line.tangent().cross(&own.tangent()).sign()?, own.form) {
            (Sign::Zero, _) => [own.side_of_parallel(line)?; 2],
            (toward, Form::Ray(origin, _)) => [line.sign_at(origin)?, toward],
            (toward, _) => [-toward, toward],
        },
    })
}
