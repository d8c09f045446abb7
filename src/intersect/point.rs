//! A single point against a line, a circle or a part of one.

use super::record::{PointKind, Record};
use crate::number::Scalar;
use crate::predicate::locate_point;
use crate::primitive::At;
use crate::shape::Form;

/// The answer, if either shape is a single point.
#[inline(always)]
pub fn with_point<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Option<Option<Record>> {
    let at = match (a.as_point(), b.as_point()) {
        (Some(point), _) => locate_point(b, point).map(|at| [At::Seam, at]),
        (_, Some(point)) => locate_point(a, point).map(|at| [at, At::Seam]),
        (None, None) => return None,
    };
    Some(at.map(|at| Record::Point(at, PointKind::Dot)))
}
