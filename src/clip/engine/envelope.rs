//! What an edge is sure to lie in: a box, and bands that tell edges apart where boxes cannot.

use super::id::{List, VertexId};
use super::linework::{Edge, Vertex};
use super::support::{Round, Support, around, dot, exactly};
use crate::number::{FloatBall, Sign, power_of_two};
use crate::primitive::{Bounds, Point};

const SHARE: f64 = 8.0 * f64::EPSILON;

/// The rounded points of an edge are all in its box. Rounding is monotone, so the boxes of edges
/// that meet overlap. A straight edge needs no `support`.
#[inline(always)]
pub fn bounds(vertices: &List<VertexId, Vertex>, edge: &Edge, support: Option<&Support>) -> Bounds {
    let [from, to] = edge.ends.map(|end| vertices[end].point);
    let mut bounds = Bounds::at(from).union(&Bounds::at(to));
    match support {
        None | Some(Support::Segment(_) | Support::Straight(_)) => {}
        Some(Support::Span(span)) => bounds = span.chain.bounds(),
        Some(Support::Round(round)) => {
            let [x, y] = round.center();
            // The bulge is no more than the width, which helps a flat arc. `min` and `max` pass over NaN.
            let [min, max] = [bounds.min, bounds.max].map(around);
            let width = max[0] - min[0];
            if !(x.high() < bounds.min.x || bounds.max.x < x.low()) {
                if is_upper(edge, round) {
                    bounds.max.y = f64::INFINITY.min((y + round.radius()).high()).min((max[1] + width).high());
                } else {
                    bounds.min.y = f64::NEG_INFINITY.max((y - round.radius()).low()).max((min[1] - width).low());
                }
            }
        }
    }
    bounds
}

/// Whether an edge is on the upper half of its circle.
#[inline]
pub fn is_upper(edge: &Edge, round: &Round) -> bool {
    edge.is_rightward == (round.turn == Sign::Negative)
}

/// A function on the plane, between two of whose values a band lies.
#[derive(Clone, Copy, Debug)]
pub enum Ruler {
    /// The offset along a normal, whose bands are strips.
    Across(Point),
    /// The distance from a point, whose bands are annuli.
    From(Point),
}

impl Ruler {
    /// The one at right angles to a straight ruler.
    pub fn turned(self) -> Option<Self> {
        if let Self::Across(Point { x, y }) = self { Some(Self::Across(Point::new(-y, x))) } else { None }
    }
}

/// The points at which a ruler reads from `low` to `high`.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub ruler: Ruler,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct OrientedBox {
    corners: [Point; 4],
    /// The most that a coordinate of theirs is off.
    error: f64,
}

/// A set that holds an edge, a ray or the edges of a node.
#[derive(Clone, Copy, Debug)]
pub enum Envelope<'a> {
    /// Between the exact points that round to these.
    Segment([Point; 2]),
    Round(&'a Round, &'a Bounds),
    Box(&'a Bounds),
    Oriented(&'a OrientedBox),
}

impl<'a> Envelope<'a> {
    pub fn of(
        vertices: &List<VertexId, Vertex>,
        edge: &Edge,
        support: Option<&'a Support>,
        bounds: &'a Bounds,
    ) -> Self {
        match support {
            None | Some(Support::Segment(_) | Support::Straight(_)) => {
                Self::Segment(edge.ends.map(|end| vertices[end].point))
            }
            Some(Support::Round(round)) => Self::Round(round, bounds),
            Some(Support::Span(_)) => Self::Box(bounds),
        }
    }

    /// The ruler on which it is thin, if it has one.
    pub fn ruler(&self) -> Option<Ruler> {
        match self {
            Self::Segment([from, to]) => {
                let (x, y) = (from.y - to.y, to.x - from.x);
                let size = x.abs().max(y.abs());
                size.is_normal().then(|| Ruler::Across(Point::new(x / size, y / size)))
            }
            Self::Round(round, _) => Some(Ruler::From(round.center)),
            Self::Box(_) | Self::Oriented(..) => None,
        }
    }

    /// A band that holds it.
    #[inline(always)]
    pub fn band(&self, ruler: Ruler) -> Band {
        let [low, high] = match (*self, ruler) {
            (Self::Segment(ends), Ruler::Across(normal)) => offsets(&ends, normal, 0.0),
            (Self::Oriented(own), Ruler::Across(normal)) => offsets(&own.corners, normal, own.error),
            (Self::Round(_, &Bounds { min, max }) | Self::Box(&Bounds { min, max }), Ruler::Across(normal)) => {
                let is_rising = (normal.x < 0.0) == (normal.y < 0.0);
                offsets(
                    &if is_rising { [min, max] } else { [Point::new(min.x, max.y), Point::new(max.x, min.y)] },
                    normal,
                    0.0,
                )
            }
            (Self::Round(round, _), Ruler::From(center)) => {
                let reach = (distances(&Bounds::at(round.center), center)[1] + 3.0 * round.error) * (1.0 + SHARE);
                widened([round.radius - reach, round.radius + reach], round.radius + reach)
            }
            (Self::Segment([from, to]), Ruler::From(center)) => {
                distances(&Bounds::at(from).union(&Bounds::at(to)), center)
            }
            (Self::Box(bounds), Ruler::From(center)) => distances(bounds, center),
            (Self::Oriented(..), Ruler::From(_)) => [f64::NEG_INFINITY, f64::INFINITY],
        };
        Band { ruler, low, high }
    }
}

/// Room for 16 roundings, each of at most `2^-53` of `size`, and for underflow, even under a root. What
/// has overflowed makes the size infinite or NaN, and may then be anything.
#[inline(always)]
fn widened([low, high]: [f64; 2], size: f64) -> [f64; 2] {
    let margin = SHARE * size + power_of_two(-500);
    if margin.is_finite() { [low - margin, high + margin] } else { [f64::NEG_INFINITY, f64::INFINITY] }
}

/// For a normal whose components are within 1. Each point was rounded once, and is then rounded thrice.
#[inline(always)]
fn offsets(points: &[Point], normal: Point, error: f64) -> [f64; 2] {
    let (mut low, mut high, mut size) = (f64::INFINITY, f64::NEG_INFINITY, 2.0 * error);
    for point in points {
        let offset = point.x * normal.x + point.y * normal.y;
        (low, high) = (if offset < low { offset } else { low }, if offset > high { offset } else { high });
        size += point.x.abs() + point.y.abs();
    }
    widened([low - 2.0 * error, high + 2.0 * error], size)
}

/// To the nearest point of a box, and to its farthest corner. The box's sides were rounded once.
fn distances(Bounds { min, max }: &Bounds, center: Point) -> [f64; 2] {
    let gaps = |low: f64, high: f64, at: f64| ((low - at).max(at - high).max(0.0), (at - low).max(high - at));
    let (x, y) = (gaps(min.x, max.x, center.x), gaps(min.y, max.y, center.y));
    let [near, far] = [(x.0 * x.0 + y.0 * y.0).sqrt(), (x.1 * x.1 + y.1 * y.1).sqrt()];
    widened([near, far], 2.0 * far + center.x.abs() + center.y.abs())
}

impl Band {
    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high), ..self }
    }

    #[inline]
    pub fn meets(&self, envelope: &Envelope<'_>) -> bool {
        let other = envelope.band(self.ruler);
        other.low <= self.high && self.low <= other.high
    }

    /// What a strip shares with one on its turned ruler.
    pub fn within(&self, turned: &Self) -> Option<OrientedBox> {
        let (Ruler::Across(normal), mut error) = (self.ruler, 0.0) else { return None };
        let (normal @ [x, y], sides) = (
            exactly(normal),
            [[self.low, turned.low], [self.low, turned.high], [self.high, turned.low], [self.high, turned.high]],
        );
        let corners = sides.map(|offsets| {
            let [across, along] = offsets.map(|offset| FloatBall::exact(offset) / dot(normal, normal));
            let corner = [across * x - along * y, across * y + along * x];
            error += corner[0].radius + corner[1].radius;
            Point::new(corner[0].middle, corner[1].middle)
        });
        Some(OrientedBox { corners, error })
    }

    /// About how far a point is from it.
    pub fn gap(&self, point: Point) -> f64 {
        let own = Envelope::Segment([point; 2]).band(self.ruler);
        (self.low - own.high).max(own.low - self.high)
    }
}
