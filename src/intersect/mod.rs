//! How two plane shapes meet: the result model, one dispatch, and a file for each family of pairs.

mod coincident;
mod debug;
mod hit;
mod hits;
mod linear;
mod rare;
mod record;
mod round;

pub use hit::{Class, Ends, Hit, Operand, Overlap, PointHit, Sides};
pub use hits::{Hits, LineRelation, RawHit, RawPoint};
use record::{Meeting, Record, Records};

use crate::place::subject;
use crate::predicate::locate_point;
use crate::primitive::At;
use crate::shape::{Form, with_known_round};
use crate::{Direction, Scalar, traced};

#[inline(always)]
pub(crate) fn hits<'a, S: Scalar>(a: Form<'a, S>, b: Form<'a, S>) -> Hits<'a, S> {
    let records = match (a, b) {
        (Form::Segment(p, q), Form::Segment(r, s)) => linear::meet([p, q], [r, s]),
        _ if a.is_traced() || b.is_traced() => return Hits::traced([a, b], any_curves(a, b)),
        _ => any_pair(a, b),
    };
    Hits::new(a, b, records)
}

pub(crate) fn self_hits<S: Scalar>(shape: Form<'_, S>) -> Hits<'_, S> {
    Hits::traced([shape; 2], if let Form::Chain(chain) = shape { traced::meet_itself(chain) } else { Vec::new() })
}

#[inline(never)]
fn any_curves<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Vec<traced::Finding> {
    subject(a, b).zip(subject(b, a)).map_or_else(Vec::new, |(a, b)| traced::meet(&a, &b))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn any_pair<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    match (a, b) {
        (Form::Nothing, _) | (_, Form::Nothing) => Records::NONE,
        _ if a.is_linear() && b.is_linear() => linear::meet_any(a, b),
        _ => match with_point(a, b) {
            Some(record) => Records::only(record),
            None => with_known_round!(S, a, b => round::meet(a, b)),
        },
    }
}

/// The answer, if either shape is a single point.
#[inline(always)]
fn with_point<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Option<Option<Record>> {
    let at = match (a.as_point(), b.as_point()) {
        (Some(point), _) => locate_point(b, point).map(|at| [At::Seam, at]),
        (_, Some(point)) => locate_point(a, point).map(|at| [at, At::Seam]),
        (None, None) => return None,
    };
    Some(at.map(|at| Record::Point(at, Meeting::Dot)))
}
