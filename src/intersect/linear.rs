//! Segments, rays and lines against each other.

use super::coincident;
use super::point::with_point;
use super::record::{PointKind, Record, Records, Station};
use crate::number::tier::{Tier, cold_path, counted, is_tiered};
use crate::number::{Filter, Grid, Maybe, Num, RingNumber, Scalar, Sign, construct, decide, zero_if};
use crate::place::Pass;
use crate::predicate::{Carrier, SureMeeting, sides, sure_meeting};
use crate::primitive::{At, Point};
use crate::shape::{Form, View};

/// What two shapes do at each other's lines.
#[derive(Clone, Copy)]
enum Straddle {
    Miss,
    /// They have no two different lines.
    Collinear,
    At(Station, Sign),
}

/// Two segments have a formula of their own, since every crate that intersects them compiles it.
#[inline(always)]
pub fn meet_segments<S: Scalar>(a: [&Point<S>; 2], b: [&Point<S>; 2]) -> Records {
    let plain = if const { is_tiered::<S>() } { counted(Tier::Filter, sure_meeting(a, b).ok_or(())) } else { None };
    let found = match plain {
        Some(SureMeeting::Miss) => Straddle::Miss,
        Some(SureMeeting::Crossing(toward)) => Straddle::At([At::Interior; 2], toward),
        None => {
            cold_path();
            close_call(a[0], a[1], b[0], b[1])
        }
    };
    record(found, a, b)
}

#[inline(never)]
fn close_call<S: Scalar>(p: &Point<S>, q: &Point<S>, r: &Point<S>, s: &Point<S>) -> Straddle {
    let (a, b) = ([p, q], [r, s]);
    let quick = if const { is_tiered::<S>() } { in_plain_floats(a, b) } else { None };
    quick.unwrap_or_else(|| construct!(S, R => straddle_closely::<R, S>(a, b)))
}

/// On a grid, or where only shared vertices are in doubt.
#[inline(always)]
fn in_plain_floats<S: Scalar>(a: [&Point<S>; 2], b: [&Point<S>; 2]) -> Option<Straddle> {
    let by_signs = |[p, q, r, s]: &[Num<Filter>; 4]| {
        let sign = |side: &Num<Filter>| Sign::between(&side.0.value(), &0.0);
        straddle::<Filter>([sign(p), sign(q)], || Ok([sign(r), sign(s)]))
    };
    // The grid computes the same values, and a sum is exact only if each term is. One number rules most input out.
    if Num::<Grid>::load(&a[0].x).sign().is_ok() {
        let [w, x, y, z] = sides::<Grid, S>(a, b);
        if (w + x + y + z).sign().is_ok() {
            return counted(Tier::Grid, by_signs(&sides(a, b)));
        }
    }
    let is_end = |point, [start, end]: [&Point<S>; 2]| is_same(point, start) | is_same(point, end);
    let shared = [is_end(a[0], b), is_end(a[1], b), is_end(b[0], a), is_end(b[1], a)];
    (shared[0] | shared[1]).then_some(())?;
    // A shared vertex has the value zero, or NaN after an overflow, and either counts as zero.
    let values = sides::<Filter, S>(a, b);
    let is_known = |end: usize| values[end].0.is_sure() | shared[end];
    if is_known(0) & is_known(1) & is_known(2) & is_known(3) { counted(Tier::Filter, by_signs(&values)) } else { None }
}

#[inline(always)]
fn is_same<S: Scalar>(a: &Point<S>, b: &Point<S>) -> bool {
    (a.x == b.x) & (a.y == b.y)
}

#[inline(always)]
fn record<'a, S: Scalar, V: View<'a, S>>(found: Straddle, a: V, b: V) -> Records {
    Records::only(match found {
        Straddle::Miss => None,
        Straddle::Collinear => collinear(a, b),
        Straddle::At(station, toward) => Some(Record::Point(station, PointKind::Pass(Pass::toward(toward)))),
    })
}

#[inline(never)]
pub fn meet_any<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    let found = decide!(S, R => {
        let (a, b) = (Carrier::<R, S>::new(a), Carrier::<R, S>::new(b));
        straddle::<R>(sides_of_ends(&a, &b)?, #[inline(always)] || sides_of_ends(&b, &a))
    });
    record(found, a, b)
}

#[inline(never)]
fn collinear<'a, S: Scalar, V: View<'a, S>>(a: V, b: V) -> Option<Record> {
    with_point(a.view(), b.view()).unwrap_or_else(|| coincident::on_one_line(a.view(), b.view()))
}

/// From the sides of each other's lines that the shapes start and end on.
#[inline(always)]
fn straddle<R: RingNumber>(of_a: [Sign; 2], of_b: impl FnOnce() -> Maybe<R, [Sign; 2]>) -> Maybe<R, Straddle> {
    if !R::APPROXIMATE && agreement(of_a) > 0 {
        return Ok(Straddle::Miss);
    }
    // In floats, two more signs cost less than a second unpredictable branch.
    let of_b = of_b()?;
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

/// As [`sides`] with fewer products, and then [`straddle`]. Real data is full of shared vertices, which
/// need no proof.
#[inline(always)]
fn straddle_closely<R: RingNumber, S: Scalar>([p, q]: [&Point<S>; 2], [r, s]: [&Point<S>; 2]) -> Maybe<R, Straddle> {
    let (mine, theirs, offset) = (p.to::<R>(q), r.to::<R>(s), r.to::<R>(p));
    let (rise, of_p) = (theirs.cross(&mine), theirs.cross(&offset));
    let of_a = [zero_if(of_p.sign(), || p == r || p == s)?, zero_if((of_p + &rise).sign(), || q == r || q == s)?];
    straddle::<R>(
        of_a,
        #[inline(always)]
        || {
            let of_r = offset.cross(&mine);
            Ok([zero_if(of_r.sign(), || r == p || r == q)?, zero_if((of_r - rise).sign(), || s == p || s == q)?])
        },
    )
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
