//! How two plane shapes meet: the result model, one dispatch, and a file for each family of pairs.

mod bulges;
mod circles;
mod coincident;
mod cold;
mod curves;
mod debug;
mod hit;
mod hits;
mod linear;
mod owned;
mod point;
mod quadratic;
mod record;
mod round;
mod segment_circle;

pub use hit::{Class, Ends, Hit, Operand, Overlap, PointHit, Sides};
pub use hits::{Hits, LineRelation, RawHit, RawPoint};
pub(crate) use owned::as_borrowed;
pub use owned::{OwnedHit, OwnedOverlap, OwnedPointHit};
use record::Records;

use crate::freeform;
use crate::number::Scalar;
use crate::number::tier::is_tiered;
use crate::shape::Form;
use point::with_point;

#[inline(always)]
pub(crate) fn hits<'a, S: Scalar>(a: Form<'a, S>, b: Form<'a, S>) -> Hits<'a, S> {
    let records = match (a, b) {
        (Form::Segment(p, q), Form::Segment(r, s)) => linear::meet_segments([p, q], [r, s]),
        _ if a.is_freeform() || b.is_freeform() => match curves::at_a_glance(a, b) {
            Some(records) => records,
            None => return Hits::freeform([a, b], curves::meet(a, b)),
        },
        _ => match if const { is_tiered::<S>() } { common_pair(a, b) } else { None } {
            Some(records) => records,
            None => any_pair(a, b),
        },
    };
    Hits::new(a, b, records)
}

pub(crate) fn self_hits<S: Scalar>(shape: Form<'_, S>) -> Hits<'_, S> {
    let found = match shape {
        _ if shape.polygon().is_some_and(|polygon| freeform::is_simple(&polygon)) => Vec::new(),
        Form::Chain(chain) => freeform::meet_itself(chain),
        Form::Implicit(equation) => freeform::implicit_crossings(equation),
        _ => Vec::new(),
    };
    Hits::freeform([shape; 2], found)
}

/// These pairs have their kinds compiled in, and keep their forms out of memory, where other pairs need them.
#[cfg_attr(not(debug_assertions), inline(always))]
fn common_pair<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Option<Records> {
    Some(match (a, b) {
        (Form::Segment(p, q), Form::Circle(circle)) if p != q => segment_circle::along_segment([p, q], circle),
        (Form::Circle(circle), Form::Segment(p, q)) if p != q => segment_circle::along_circle(circle, [p, q]),
        (Form::Circle(first), Form::Circle(second)) => circles::meet(first, second),
        (Form::Bulge(first, b), Form::Bulge(second, c)) => bulges::meet((first, b), (second, c)),
        _ => return None,
    })
}

#[inline(never)]
fn any_pair<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    match (a, b) {
        (Form::Nothing, _) | (_, Form::Nothing) => Records::NONE,
        _ if a.is_linear() && b.is_linear() => linear::meet_any(a, b),
        _ => match with_point(a, b) {
            Some(record) => Records::only(record),
            None => round::meet(a, b),
        },
    }
}
