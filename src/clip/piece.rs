//! The parts of edges that a vertical line meets once, and all the geometry that the sweep asks.
//!
//! A piece runs from its earlier vertex to its later one, so a vertical one runs upward, and its
//! left side counts as above it.

use std::cmp::Ordering;

use super::vertex::Vertex;
use crate::{Curve, Departure, Heading, Operand, Point, Scalar, Segment, Shape, Sign, orient2d};

pub const HAS_LENGTH: &str = "the edges of a ring are finite and have a length";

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
pub fn height_over<S: Scalar>([left, right]: [&Point<S>; 2], point: &Point<S>) -> Ordering {
    if point == right {
        return Ordering::Equal;
    }
    orient2d::<S>(left, right, point).expect(HAS_LENGTH).into()
}

impl<'a, S: Scalar> Piece<'a, S> {
    /// The earlier and the later end of a straight piece.
    #[inline(always)]
    pub fn segment(&self) -> Option<[&'a Point<S>; 2]> {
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

/// Positive if a curve runs counter-clockwise.
pub fn turn<S: Scalar>(curve: &Curve<S>) -> Sign {
    match curve {
        Curve::Arc(arc) => arc.turn(),
        Curve::Circle(_) => Sign::Positive,
        _ => Sign::Zero,
    }
}
