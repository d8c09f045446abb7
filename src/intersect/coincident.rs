//! Shapes on one line or on one circle.

use std::cmp::Ordering;

use super::record::{OPEN, PointKind, Record, Records, Station};
use crate::number::tier::{Tier, counted};
use crate::number::{Grid, Maybe, RingNumber, Scalar, Sign, decide};
use crate::predicate::{Carrier, Sector, sweep_order, sweep_sector};
use crate::primitive::{At, Direction, End};
use crate::shape::{Bulge, Form, View};

/// Whether two shapes on one line or circle run the same way.
#[inline(always)]
pub fn direction<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Direction {
    if (a.heading() == b.heading()) & (a.turn() == b.turn()) { Direction::Same } else { Direction::Opposite }
}

/// The ends of `b` in the order in which `a` would pass them.
#[inline(always)]
fn ends_along(direction: Direction) -> [End; 2] {
    match direction {
        Direction::Same => [End::First, End::Last],
        Direction::Opposite => [End::Last, End::First],
    }
}

/// Where the overlap stops, given whether an end of `a` comes before that of `b` on the way out.
#[inline(always)]
fn nearer(order: Ordering, of_a: End, of_b: End) -> Station {
    let at = |is_there: bool, end: End| if is_there { end.into() } else { At::Interior };
    [at(order.is_le(), of_a), at(order.is_ge(), of_b)]
}

/// For two linear shapes, neither of them a point. Every end is an input point, so comparing
/// coordinates is enough.
#[inline(always)]
pub fn on_one_line<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Option<Record> {
    let [early, late] = ends_along(direction(a, b));
    match (overtaking(a, End::Last, b, early), overtaking(a, End::First, b, late)) {
        (Some(Ordering::Less), _) | (_, Some(Ordering::Less)) => None,
        (Some(Ordering::Equal), _) => Some(Record::Point([At::End, early.into()], PointKind::Abutting)),
        (_, Some(Ordering::Equal)) => Some(Record::Point([At::Start, late.into()], PointKind::Abutting)),
        _ => Some(Record::Overlap([stop(a, End::First, b, early), stop(a, End::Last, b, late)])),
    }
}

/// Whether an end of `a` is farther out, on its own side, than an end of `b`, if both exist.
#[inline(always)]
fn overtaking<S: Scalar>(a: Form<'_, S>, of_a: End, b: Form<'_, S>, of_b: End) -> Option<Ordering> {
    Some((a.progress(b.vertex(of_b)?, a.vertex(of_a)?) * Sign::of_nonzero(of_a == End::First)).into())
}

#[inline(always)]
fn stop<S: Scalar>(a: Form<'_, S>, of_a: End, b: Form<'_, S>, of_b: End) -> Station {
    match (overtaking(a, of_a, b, of_b), a.vertex(of_a), b.vertex(of_b)) {
        (Some(order), ..) => nearer(order, of_a, of_b),
        (_, Some(_), _) => nearer(Ordering::Less, of_a, of_b),
        (_, _, Some(_)) => nearer(Ordering::Greater, of_a, of_b),
        _ => OPEN,
    }
}

#[inline(never)]
pub fn on_one_circle<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    let direction = direction(a, b);
    let [early, late] = ends_along(direction);
    let stations = match (a, b) {
        (Form::Circle(_), Form::Circle(_)) => [OPEN; 2],
        (Form::Circle(_), _) => [[At::Interior, early.into()], [At::Interior, late.into()]],
        (_, Form::Circle(_)) => [[At::Start, At::Interior], [At::End, At::Interior]],
        _ => return decide!(S, R => two_arcs::<R, S>(a, b, direction)),
    };
    Records::only(Some(Record::Overlap(stations)))
}

/// As [`on_one_circle`] for arcs with bulges. That two lie on one circle exactly is rare but on integers.
#[inline(never)]
pub fn two_bulges<S: Scalar>(a: Bulge<'_, S>, b: Bulge<'_, S>) -> Records {
    let (a, b) = (a.view(), b.view());
    counted(Tier::Grid, two_arcs::<Grid, S>(a, b, direction(a, b))).unwrap_or_else(|| on_one_circle(a, b))
}

/// Measured from the start of `a`, `b` is one stretch, or two if it wraps round past that start.
#[inline(always)]
fn two_arcs<R: RingNumber, S: Scalar>(a: Form<'_, S>, b: Form<'_, S>, direction: Direction) -> Maybe<R, Records> {
    let [early, late] = ends_along(direction);
    let (mine, theirs) = (Carrier::<R, S>::new(a), Carrier::<R, S>::new(b));
    let (base, stop, enters, leaves) =
        (mine.spoke(End::First), mine.spoke(End::Last), theirs.spoke(early), theirs.spoke(late));
    let enters_at_start = sweep_sector(&base, &enters, a.turn())? == Sector::Ahead;
    let leaves_at_start = sweep_sector(&base, &leaves, a.turn())? == Sector::Ahead;
    let wraps = b.is_full_turn() || sweep_order(&base, &leaves, &enters, a.turn())?.is_lt();
    let (stop_to_entry, stop_to_exit) = match a.is_full_turn() {
        true => (Ordering::Greater, Ordering::Greater),
        false => (sweep_order(&base, &stop, &enters, a.turn())?, sweep_order(&base, &stop, &leaves, a.turn())?),
    };
    // The seam of a full turn is inside an overlap, and so no hit of its own.
    let abutting = |of_a: End, of_b: End| {
        (!a.is_full_turn() && !b.is_full_turn())
            .then_some(Record::Point([of_a.into(), of_b.into()], PointKind::Abutting))
    };
    let first = match (wraps, leaves_at_start) {
        (false, _) => None,
        (true, true) => abutting(End::First, late),
        (true, false) => Some(Record::Overlap([[At::Start, At::Interior], nearer(stop_to_exit, End::Last, late)])),
    };
    let last_stop = match wraps {
        false => stop_to_exit,
        true if a.is_full_turn() && leaves_at_start => Ordering::Equal,
        true => Ordering::Less,
    };
    let from = [if enters_at_start { At::Start } else { At::Interior }, early.into()];
    let second = match stop_to_entry {
        Ordering::Less => None,
        Ordering::Equal => abutting(End::Last, early),
        Ordering::Greater => Some(Record::Overlap([from, nearer(last_stop, End::Last, late)])),
    };
    Ok(Records::gather(first, second))
}
