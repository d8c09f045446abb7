//! Pairs with a free-form curve.

use std::sync::Arc;

use super::record::{PointKind, Record, Records, Station};
use crate::freeform::{
    self, AlgebraicParameter, CommonPoint, FreeformHit, FreeformPoint, Glance, LocalContact, Multiplicity, glance,
};
use crate::number::Scalar;
use crate::place::subject;
use crate::primitive::{At, Contact, Point};
use crate::shape::Form;
use crate::span::SpanRef;

/// The answer, if the control points show it. It then needs neither chains nor the heap.
#[inline(never)]
pub fn at_a_glance<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Option<Records> {
    Some(Records::only(match glance(&*a.polygon()?, &*b.polygon()?)? {
        Glance::Nothing => None,
        Glance::Joint { ends, contact, is_simple } => {
            let kind = match contact {
                Contact::Tangent => PointKind::TangentJoint,
                _ if is_simple => PointKind::SimpleJoint,
                _ => PointKind::SingularJoint,
            };
            Some(Record::Point(ends.map(At::from), kind))
        }
        Glance::Everything(direction) => Some(Record::everything(direction)),
    }))
}

/// The point at an end of a shape that [`at_a_glance`] answered for.
#[inline(never)]
pub fn end_point<S: Scalar>(shape: Form<'_, S>, at: At) -> Point {
    let end = shape.polygon().zip(at.end()).map(|(polygon, end)| polygon.end(end));
    end.expect("a glance finds only ends of control polygons")
}

#[inline(never)]
pub fn meet<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Vec<FreeformHit> {
    if let Some((of_a, of_b)) = a.polygon().zip(b.polygon()) {
        if !of_a.shares_end_with(&of_b) {
            return freeform::meet_polygons([&of_a, &of_b], &|| only_spans([a, b]));
        }
        if let Some(hits) = freeform::meet_looped_copy([&of_a, &of_b]) {
            return hits;
        }
    }
    subject(a, b).zip(subject(b, a)).map_or_else(Vec::new, |(a, b)| freeform::meet(&a, &b))
}

/// For shapes that have control polygons.
fn only_spans<S: Scalar>(shapes: [Form<'_, S>; 2]) -> [SpanRef; 2] {
    shapes.map(|shape| SpanRef { chain: shape.chain().expect("a control polygon moves"), index: 0 })
}

/// A joint that [`at_a_glance`] found, as the common point of the two chains.
#[inline(never)]
pub fn joint<S: Scalar>(
    shapes: [Form<'_, S>; 2],
    station: Station,
    contact: Contact,
) -> Option<(Arc<CommonPoint>, LocalContact)> {
    let [a, b] = [0, 1].map(|side| AlgebraicParameter::at_end(&shapes[side].chain()?, station[side].end()?));
    Some((Arc::new(CommonPoint::new(a?, b?)), LocalContact { contact, multiplicity: Multiplicity::Deferred }))
}

/// A point as one of both shapes' chains.
#[inline(never)]
pub fn on_chains<S: Scalar>(point: &FreeformPoint, shapes: [Form<'_, S>; 2]) -> Arc<CommonPoint> {
    match point {
        FreeformPoint::Common(common, _) => common.clone(),
        FreeformPoint::Certified(point) => Arc::new(freeform::on_chains(point, &only_spans(shapes))),
    }
}
