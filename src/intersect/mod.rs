//! How two plane shapes meet: the result model, one dispatch, and a file for each family of pairs.

mod coincident;
mod hit;
mod hits;
mod linear;
mod record;
mod round;

pub use hit::{Class, Contact, Direction, Ends, Hit, Operand, Overlap, PointHit, Sides};
pub use hits::{Hits, LineRelation, RawHit, RawPoint};
use record::{Meeting, Record, Records};

use crate::Scalar;
use crate::predicate::locate_point;
use crate::shape::{At, Form};

#[inline(always)]
pub(crate) fn hits<'a, S: Scalar>(a: Form<'a, S>, b: Form<'a, S>) -> Hits<'a, S> {
    let records = match (a, b) {
        (Form::Segment(p, q), Form::Segment(r, s)) => linear::meet(Form::Segment(p, q), Form::Segment(r, s)),
        _ => any_pair(a, b),
    };
    Hits::new(a, b, records)
}

fn any_pair<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    match (a, b) {
        (Form::Nothing, _) | (_, Form::Nothing) => Records::NONE,
        _ if a.is_linear() && b.is_linear() => linear::meet(a, b),
        _ => with_point(a, b).unwrap_or_else(|| round::meet(a, b)),
    }
}

/// The answer, if either shape is a single point.
#[inline]
fn with_point<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Option<Records> {
    let at = match (a.as_point(), b.as_point()) {
        (Some(point), _) => locate_point(b, point).map(|at| [At::Seam, at]),
        (_, Some(point)) => locate_point(a, point).map(|at| [at, At::Seam]),
        (None, None) => return None,
    };
    Some(Records([at.map(|at| Record::Point(at, Meeting::Dot)), None]))
}
