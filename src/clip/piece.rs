//! The parts of edges that a vertical line meets once, and all the geometry that the sweep asks.
//!
//! A piece runs from its earlier vertex to its later one, so a vertical one runs upward, and its
//! left side counts as above it.

use std::cmp::Ordering;

use super::outline::Outline;
use super::vertex::Vertex;
use crate::{
    Axis, Class, Curve, Departure, Heading, Operand, Point, Scalar, Segment, Shape, Side, Sign, intersect, orient2d,
};

const HAS_LENGTH: &str = "the edges of a ring are finite and have a length";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bow {
    Straight,
    /// On the upper half of a circle.
    Up,
    Down,
}

#[derive(Debug)]
pub struct Piece<'a, S> {
    pub curve: &'a Curve<S>,
    pub bow: Bow,
    /// The way along the curve that leads from the earlier vertex to the later.
    pub rightward: Heading,
    pub operand: Operand,
    pub polygon: usize,
    /// The earlier vertex and the later one.
    pub ends: [usize; 2],
    /// No point of the piece has a rounded y outside these.
    pub heights: [f64; 2],
}

pub fn reversed(heading: Heading) -> Heading {
    if heading == Heading::Forward { Heading::Backward } else { Heading::Forward }
}

/// Whether `point` is above the line from `left` to `right`.
#[inline(never)]
fn height_over<S: Scalar>([left, right]: [&Point<S>; 2], point: &Point<S>) -> Ordering {
    if point == right {
        return Ordering::Equal;
    }
    orient2d::<S>(left, right, point).expect(HAS_LENGTH).into()
}

impl<'a, S: Scalar> Piece<'a, S> {
    /// The earlier and the later end of a straight piece.
    #[inline(always)]
    fn segment(&self) -> Option<[&'a Point<S>; 2]> {
        let [start, end] = self.curve.as_segment()?;
        Some(if self.rightward == Heading::Forward { [start, end] } else { [end, start] })
    }

    pub fn is_on_edge_of(&self, other: &Self) -> bool {
        std::ptr::eq(self.curve, other.curve)
    }

    pub fn departure(&self, from: &Vertex<'a, S>, heading: Heading) -> Departure<'a, S> {
        self.curve.departure_from(&from.place(), heading).expect(HAS_LENGTH)
    }

    /// The order, from the bottom up, in which two pieces go on to the right from a vertex on both.
    #[inline]
    pub fn compare_after(&self, other: &Self, vertex: &Vertex<'a, S>) -> Ordering {
        match (self.segment(), other.segment()) {
            (Some([_, end]), Some(line)) => height_over(line, end),
            _ => self.compare_bowed(other, vertex),
        }
    }

    fn compare_bowed(&self, other: &Self, vertex: &Vertex<'a, S>) -> Ordering {
        if self.is_on_edge_of(other) {
            return (self.bow == Bow::Up).cmp(&(other.bow == Bow::Up));
        }
        // Departures are ordered from the east round, so those past the west are the lowest.
        let [zero, one] = [0, 1].map(|value| S::from_rational(&crate::BigInt::from(value).into()).expect("a digit"));
        let westward = Segment::new([one, zero.clone()], [zero.clone(), zero]).expect(HAS_LENGTH);
        let west = westward.start().and_then(|start| start.departure(Heading::Forward)).expect(HAS_LENGTH);
        let [mine, theirs] = [self, other].map(|piece| piece.departure(vertex, piece.rightward));
        (mine < west).cmp(&(theirs < west)).then_with(|| mine.cmp(&theirs))
    }
}

impl<'a, S: Scalar> Outline<'a, S> {
    /// Whether a vertex that is between a piece's ends in the sweep's order is above that piece.
    #[inline(always)]
    pub fn height(&self, vertex: &Vertex<'a, S>, piece: usize) -> Ordering {
        let piece = &self.pieces[piece];
        if vertex.rounded.y < piece.heights[0] {
            Ordering::Less
        } else if vertex.rounded.y > piece.heights[1] {
            Ordering::Greater
        } else if let (Some(line), Some(point)) = (piece.segment(), vertex.as_given()) {
            height_over(line, point)
        } else {
            self.height_of_place(vertex, piece)
        }
    }

    #[inline(never)]
    fn height_of_place(&self, vertex: &Vertex<'a, S>, piece: &Piece<'a, S>) -> Ordering {
        self.past_both_ends(vertex, piece).unwrap_or_else(|| {
            let side = piece.curve.side_of_place(&vertex.place()).expect(HAS_LENGTH);
            match if piece.rightward == Heading::Forward { side } else { -side } {
                Side::Left => Ordering::Greater,
                Side::On => Ordering::Equal,
                Side::Right => Ordering::Less,
            }
        })
    }

    /// The height of a vertex that is beyond both ends of an arc, on the side away from its bow.
    /// Any other is level with the arc's own half of the circle, where the circle's sides decide.
    fn past_both_ends(&self, vertex: &Vertex<'a, S>, piece: &Piece<'a, S>) -> Option<Ordering> {
        let away = match piece.bow {
            Bow::Straight => return None,
            Bow::Up => Ordering::Less,
            Bow::Down => Ordering::Greater,
        };
        piece.ends.iter().all(|&end| vertex.compare_along(Axis::Y, &self.vertices[end]) == away).then_some(away)
    }

    /// The first point after `now` and before either's end where two neighbours cross or touch.
    #[inline(always)]
    pub fn next_meeting(&self, lower: usize, upper: usize, now: &Vertex<'a, S>) -> Option<Vertex<'a, S>> {
        let (below, above) = (&self.pieces[lower], &self.pieces[upper]);
        if below.heights[1] < above.heights[0] {
            return None;
        }
        let pair = [lower.min(upper), lower.max(upper)];
        match (below.segment(), above.segment()) {
            (Some(below), Some(above)) => {
                let do_swap = height_over(above, below[1]).is_gt() && height_over(below, above[1]).is_lt();
                do_swap.then(|| self.inner_hits(pair).next())?
            }
            _ if below.is_on_edge_of(above) => None,
            _ => self.next_bowed_meeting(pair, now),
        }
    }

    fn next_bowed_meeting(&self, pair: [usize; 2], now: &Vertex<'a, S>) -> Option<Vertex<'a, S>> {
        let is_on = |vertex: &Vertex<'a, S>, piece: &Piece<'a, S>| {
            vertex.compare(&self.vertices[piece.ends[1]]).is_lt() && self.past_both_ends(vertex, piece).is_none()
        };
        self.inner_hits(pair)
            .filter(|hit| hit.compare(now).is_gt() && pair.iter().all(|&piece| is_on(hit, &self.pieces[piece])))
            .min_by(Vertex::compare)
    }

    /// Hits at the end of an edge, and the ends of overlaps, are corners, which the sweep has anyway.
    fn inner_hits(&self, pair: [usize; 2]) -> impl Iterator<Item = Vertex<'a, S>> {
        let hits = intersect(self.pieces[pair[0]].curve, self.pieces[pair[1]].curve).points().enumerate();
        hits.filter(|(_, hit)| hit.class() == Class::X)
            .map(move |(number, hit)| Vertex::computed(hit.place(Operand::A), Some((pair, number))))
    }
}

/// Positive if a curve runs counter-clockwise.
pub fn turn<S: Scalar>(curve: &Curve<S>) -> Sign {
    match curve {
        Curve::Arc(arc) => arc.turn(),
        Curve::Circle(_) => Sign::Positive,
        _ => Sign::Zero,
    }
}
