//! What control points show of two edges, with no search for hits.

use super::id::{List, VertexId};
use super::linework::{Edge, Vertex};
use super::support::{Support, dot, exactly, minus};
use crate::number::Sign;
use crate::predicate::orient2d;
use crate::primitive::{End, Point};

/// The side of the line from `from` to `to` that `point` is on.
#[inline(always)]
pub fn side([from, to]: [Point; 2], point: Point) -> Sign {
    if from.x == to.x {
        Sign::between(&from.x, &point.x) * Sign::between(&to.y, &from.y)
    } else if from.y == to.y {
        Sign::between(&point.y, &from.y) * Sign::between(&to.x, &from.x)
    } else if point == from || point == to {
        Sign::Zero
    } else {
        slanted_side(from, to, point)
    }
}

#[inline(never)]
fn slanted_side(from: Point, to: Point, point: Point) -> Sign {
    orient2d(from, to, point).unwrap_or(Sign::Zero)
}

/// Whether one is a segment, and the other a curve whose control points are all on one side of its line.
pub fn are_side_by_side(supports: [&Support; 2]) -> bool {
    let ([Support::Segment(line), Support::Span(span)] | [Support::Span(span), Support::Segment(line)]) = supports
    else {
        return false;
    };
    let mut sides = span.control.iter().map(|&(point, _)| side(*line, point));
    span.is_exact && sides.next().is_some_and(|first| !first.is_zero() && sides.all(|side| side == first))
}

/// The exact control points of a support that has an end of an edge as its own, from there on.
#[derive(Clone, Copy)]
pub struct Fan<'a> {
    pub apex: Point,
    far: Point,
    inner: &'a [(Point, f64)],
}

impl<'a> Fan<'a> {
    pub fn new(vertices: &List<VertexId, Vertex>, edge: &Edge, support: &'a Support, end: End) -> Option<Self> {
        let vertex = Some(&vertices[edge.ends[end as usize]]).filter(|vertex| vertex.is_float())?;
        let (ends, inner) = match support {
            Support::Segment(ends) => (*ends, &[][..]),
            Support::Span(span) if span.is_exact && edge.reaches(end) => match &span.control[..] {
                [first, inner @ .., last] => ([first.0, last.0], inner),
                _ => return None,
            },
            _ => return None,
        };
        Some(Self { apex: vertex.point, far: ends[end.other() as usize], inner })
    }

    /// Whether the far end is strictly on the side `wanted`, and no control point on the other. Every
    /// point of the curve but the apex has a share of the far end, so it is strictly on that side.
    #[inline(always)]
    fn lies(&self, wanted: Sign, side: impl Fn(Point) -> Option<Sign>) -> bool {
        side(self.far) == Some(wanted)
            && self
                .inner
                .iter()
                .all(|&(point, _)| point == self.apex || side(point).is_some_and(|side| side != -wanted))
    }

    /// Whether a line through the common apex parts the two, or is one of them and has the other on one side.
    /// They then meet only there.
    pub fn is_parted_from(&self, other: &Self) -> bool {
        debug_assert!(self.apex == other.apex);
        let apex = self.apex;
        let parts = |side: &dyn Fn(Point) -> Option<Sign>| {
            side(self.far).is_some_and(|own| !own.is_zero() && self.lies(own, side) && other.lies(-own, side))
        };
        let unit = |to: Point| {
            let (x, y) = (to.x - apex.x, to.y - apex.y);
            let length = (x * x + y * y).sqrt();
            Point::new(x / length, y / length)
        };
        let is_beside = |line: &Self, curve: &Self| {
            let side = |point| side([apex, line.far], point);
            line.inner.is_empty()
                && !side(curve.far).is_zero()
                && curve.lies(side(curve.far), |point| Some(side(point)))
        };
        parts(&|point| Some(Sign::between(&point.x, &apex.x)))
            || parts(&|point| Some(Sign::between(&point.y, &apex.y)))
            || {
                let (mine, theirs) = (unit(self.far), unit(other.far));
                let normal = exactly(Point::new(mine.x - theirs.x, mine.y - theirs.y));
                parts(&|point| dot(minus(exactly(point), exactly(apex)), normal).sign())
            }
            || is_beside(self, other)
            || is_beside(other, self)
    }
}
