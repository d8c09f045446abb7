//! Segments, rays and lines against each other.

use super::coincident;
use super::point::with_point;
use super::record::{PointKind, Record, Records, Station};
use crate::number::tier::{Tier, cold_path, counted, is_tiered};
use crate::number::{Filter, Grid, Maybe, Num, RingNumber, Scalar, Sign, construct, decide, most, zero_if};
use crate::place::Pass;
use crate::predicate::Carrier;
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
    let filtered = if const { is_tiered::<S>() } { in_plain_floats(a, b) } else { None };
    let found = match filtered {
        Some(found) => found,
        None => {
            cold_path();
            construct!(S, R => straddle_closely::<R, S>(a, b))
        }
    };
    record(found, a, b)
}

/// The filter and the grid, with as few branches as may be mispredicted.
#[inline(always)]
fn in_plain_floats<S: Scalar>(a: [&Point<S>; 2], b: [&Point<S>; 2]) -> Option<Straddle> {
    let [p, q, r, s] = sides::<Filter, S>(a, b).map(|side| side.0);
    let values = [p.value(), q.value(), r.value(), s.value()];
    let is_end = |point, [start, end]: [&Point<S>; 2]| is_same(point, start) | is_same(point, end);
    let by_signs = |[p, q, r, s]: [f64; 4]| {
        let sign = |value: f64| Sign::between(&value, &0.0);
        straddle::<Filter>([sign(p), sign(q)], || Ok([sign(r), sign(s)]))
    };
    if p.is_sure() & q.is_sure() & r.is_sure() & s.is_sure() {
        // A product that is not zero has its true sign. One that underflows leaves the pair to the signs.
        let agreement = most(values[0] * values[1], values[2] * values[3]);
        let crossing = Straddle::At([At::Interior; 2], Sign::of_nonzero(values[1] < 0.0));
        let found = if agreement > 0.0 {
            Ok(Straddle::Miss)
        } else if agreement < 0.0 {
            Ok(crossing)
        } else {
            by_signs(values)
        };
        return counted(Tier::Filter, found);
    }
    // The grid computes the same values, and a sum is exact only if each term is. One number rules most input out.
    if Num::<Grid>::load(&a[0].x).sign().is_ok() {
        let [w, x, y, z] = sides::<Grid, S>(a, b);
        if (w + x + y + z).sign().is_ok() {
            return counted(Tier::Grid, by_signs(values));
        }
    }
    // A shared vertex has the value zero, or NaN after an overflow, and either counts as zero.
    let is_known = (p.is_sure() | is_end(a[0], b))
        & (q.is_sure() | is_end(a[1], b))
        & (r.is_sure() | is_end(b[0], a))
        & (s.is_sure() | is_end(b[1], a));
    if is_known { counted(Tier::Filter, by_signs(values)) } else { None }
}

#[inline(always)]
fn is_same<S: Scalar>(a: &Point<S>, b: &Point<S>) -> bool {
    (a.x == b.x) & (a.y == b.y)
}

/// Each end against the other segment's line.
#[inline(always)]
fn sides<R: RingNumber, S: Scalar>([p, q]: [&Point<S>; 2], [r, s]: [&Point<S>; 2]) -> [Num<R>; 4] {
    let (mine, theirs) = (p.to::<R>(q), r.to::<R>(s));
    [theirs.cross(&r.to(p)), theirs.cross(&r.to(q)), mine.cross(&p.to(r)), mine.cross(&p.to(s))]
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
