//! All hits of one pair.

use std::iter::FusedIterator;

use super::cold::Cold;
use super::hit::{Hit, Operand, Overlap, PointHit};
use super::record::{OPEN, PointKind, Record, Records};
use crate::freeform::FreeformHit;
use crate::number::tier::is_tiered;
use crate::number::{Scalar, decide};
use crate::place::{Place, round_both};
use crate::predicate::{Carrier, are_parallel};
use crate::primitive::Point;
use crate::shape::Form;

/// The hits of two shapes, in exact order along the first and then along the second.
#[derive(Clone)]
#[must_use = "finding hits has no other effect"]
pub struct Hits<'a, S = f64> {
    shapes: [Form<'a, S>; 2],
    records: Records,
    /// The point of the next hit, if it was rounded along with the last one.
    next_point: Option<Point>,
    /// The hits of general curves, in place of records.
    findings: Cold<Box<std::vec::IntoIter<FreeformHit>>>,
}

/// When the points of two crossings are rounded.
#[derive(Clone, Copy)]
enum RoundingTime {
    OnRequest,
    Together,
}

/// How the lines of two linear shapes lie, whether or not the shapes themselves meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum LineRelation {
    /// They have one common point.
    Crossing,
    /// They have none.
    Parallel,
    /// They are one line.
    Same,
}

/// A hit as plain numbers. See [`intersect_into`](crate::intersect_into).
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum RawHit {
    /// An isolated common point.
    Point(RawPoint),
    /// The two ends of a common stretch, each `None` where there is no end.
    Overlap(Option<RawPoint>, Option<RawPoint>),
}

/// A common point as plain numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct RawPoint {
    /// The rounded point.
    pub point: Point,
    /// The parameters on the two shapes, as [`Place::parameter`] gives them.
    pub parameters: [Option<f64>; 2],
}

impl RawPoint {
    #[inline(always)]
    fn new<S: Scalar>(on_a: &Place<'_, S>, on_b: &Place<'_, S>) -> Self {
        Self { point: on_a.point(), parameters: [on_a.parameter(), on_b.parameter()] }
    }
}

impl<S: Scalar> From<Hit<'_, S>> for RawHit {
    #[inline(always)]
    fn from(hit: Hit<'_, S>) -> Self {
        match hit {
            Hit::Point(hit) => Self::Point(RawPoint::new(&hit.place(Operand::A), &hit.place(Operand::B))),
            Hit::Overlap(overlap) => {
                let (on_a, on_b) = (overlap.places(Operand::A), overlap.places(Operand::B));
                let [from, to] = [0, 1].map(|end| Some(RawPoint::new(on_a[end].as_ref()?, on_b[end].as_ref()?)));
                Self::Overlap(from, to)
            }
        }
    }
}

impl<'a, S: Scalar> Hits<'a, S> {
    #[inline(always)]
    pub(super) fn new(a: Form<'a, S>, b: Form<'a, S>, records: Records) -> Self {
        Self { shapes: [a, b], records, next_point: None, findings: Cold::NONE }
    }

    #[inline]
    pub(super) fn freeform(shapes: [Form<'a, S>; 2], findings: Vec<FreeformHit>) -> Self {
        Self { shapes, records: Records::NONE, next_point: None, findings: Cold::new(Box::new(findings.into_iter())) }
    }

    /// Whether no hit is left.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The isolated points alone.
    #[inline(always)]
    pub fn points(self) -> impl Iterator<Item = PointHit<'a, S>> {
        self.filter_map(|hit| if let Hit::Point(point) = hit { Some(point) } else { None })
    }

    /// The isolated points, each with its [`PointHit::point`]. Where a circle or arc is crossed twice,
    /// this rounds both points for little more than the cost of one.
    #[inline(always)]
    pub fn located(mut self) -> impl Iterator<Item = (PointHit<'a, S>, Point)> {
        std::iter::from_fn(
            #[inline(always)]
            move || loop {
                if let Hit::Point(hit) = self.next_with(RoundingTime::Together)? {
                    let point = hit.point();
                    return Some((hit, point));
                }
            },
        )
    }

    #[inline(always)]
    fn next_with(&mut self, rounding: RoundingTime) -> Option<Hit<'a, S>> {
        if let Some(findings) = self.findings.as_deref_mut() {
            return Some(Hit::freeform(self.shapes, findings.next()?));
        }
        let point = match (rounding, self.records.0) {
            (RoundingTime::OnRequest, _) => None,
            (_, [Some(Record::Point(OPEN, PointKind::Pass(pass))), Some(Record::Point(OPEN, _))]) => {
                let [first, second] = round_both(self.shapes[0], self.shapes[1], pass);
                self.next_point = Some(second);
                Some(first)
            }
            _ => self.next_point.take(),
        };
        Some(Hit::new(self.shapes, self.records.pop_front()?, point))
    }

    /// The overlaps alone.
    pub fn overlaps(self) -> impl Iterator<Item = Overlap<'a, S>> {
        self.filter_map(|hit| if let Hit::Overlap(overlap) = hit { Some(overlap) } else { None })
    }

    /// How the two lines lie, if both shapes are linear and neither is a point.
    pub fn lines(&self) -> Option<LineRelation> {
        let [a, b] = self.shapes;
        if self.shapes.iter().any(|shape| !shape.is_linear() || shape.as_point().is_some()) {
            return None;
        }
        if !are_parallel(a, b) {
            return Some(LineRelation::Crossing);
        }
        let side = decide!(S, R => Carrier::<R, S>::new(a).side_of_parallel(&Carrier::new(b)));
        Some(if side.is_zero() { LineRelation::Same } else { LineRelation::Parallel })
    }
}

impl<'a, S: Scalar> Iterator for Hits<'a, S> {
    type Item = Hit<'a, S>;

    #[inline(always)]
    fn next(&mut self) -> Option<Hit<'a, S>> {
        // Two circles cross twice or not at all, and few callers want neither point.
        let are_circles = const { is_tiered::<S>() } && matches!(self.shapes, [Form::Circle(_), Form::Circle(_)]);
        self.next_with(if are_circles { RoundingTime::Together } else { RoundingTime::OnRequest })
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.findings.as_deref().map_or(self.records.len(), ExactSizeIterator::len);
        (count, Some(count))
    }
}

impl<S: Scalar> ExactSizeIterator for Hits<'_, S> {}
impl<S: Scalar> FusedIterator for Hits<'_, S> {}
