//! The bounding shape of one edge, and its projection along a direction.

use crate::number::Scalar;
use crate::operations::Shape;
use crate::parallel::{Threads, tabulate};
use crate::primitive::{Bounds, Point, Vector};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoundingShape {
    /// The segment between the corners, each of which may be an ulp from the true end.
    Segment,
    /// The box with these opposite corners.
    Box,
    /// That box, round a circle or an arc.
    Round,
}

#[derive(Clone, Copy, Debug)]
pub struct Item {
    pub corners: [Point; 2],
    pub bounding_shape: BoundingShape,
    pub edge: usize,
}

/// The points whose offset along `normal` is between `low` and `high`.
#[derive(Clone, Copy, Debug)]
pub struct Strip {
    pub normal: Vector,
    pub low: f64,
    pub high: f64,
}

impl Item {
    #[inline]
    pub fn new<S: Scalar>(edge: usize, shape: &impl Shape<S>) -> Self {
        let Bounds { min, max } = shape.bounds();
        match shape.as_segment() {
            Some([start, end]) if (start.x < end.x) == (start.y < end.y) => {
                Self { corners: [min, max], bounding_shape: BoundingShape::Segment, edge }
            }
            Some(_) => Self {
                corners: [Point::new(min.x, max.y), Point::new(max.x, min.y)],
                bounding_shape: BoundingShape::Segment,
                edge,
            },
            None if shape.form().is_round() => Self { corners: [min, max], bounding_shape: BoundingShape::Round, edge },
            None => Self { corners: [min, max], bounding_shape: BoundingShape::Box, edge },
        }
    }

    /// Not generic, so that the work on all threads is compiled once.
    #[inline(never)]
    pub fn all(count: usize, item: &(dyn Fn(usize) -> Self + Sync)) -> Vec<Self> {
        tabulate(count, Threads::All, item)
    }

    pub fn of_box(bounds: &Bounds) -> Self {
        Self { corners: [bounds.min, bounds.max], bounding_shape: BoundingShape::Box, edge: 0 }
    }

    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        let [first, second] = self.corners.map(|corner| Bounds { min: corner, max: corner });
        first.union(&second)
    }

    /// The middle's offset along `normal`.
    #[inline(always)]
    pub fn middle(&self, normal: Vector) -> f64 {
        let [first, second] = self.corners;
        offset(first, normal) + offset(second, normal)
    }

    /// A normal of the segment, scaled as [`Self::projection`] needs.
    #[inline]
    pub fn normal(&self) -> Option<Vector> {
        let [first, second] = self.corners;
        let (x, y) = (0.5 * first.y - 0.5 * second.y, 0.5 * second.x - 0.5 * first.x);
        let size = x.abs().max(y.abs());
        (self.bounding_shape == BoundingShape::Segment && size > 0.0)
            .then(|| Vector::new(NORMAL_SIZE * (x / size), NORMAL_SIZE * (y / size)))
    }

    /// A strip that holds the edge, for a finite item and a normal within [`NORMAL_SIZE`].
    ///
    /// With `u = 2^-53` and `m` the summed sizes of all four coordinates, a corner is within
    /// `3 u m` of the true end, and an offset and the widening round three times in all, so the
    /// error is below `6 u m NORMAL_SIZE`. The margin is `16 u m NORMAL_SIZE`, plus the least
    /// normal float for underflow. The normal is short enough that nothing overflows.
    #[inline(always)]
    pub fn projection(&self, normal: Vector) -> Strip {
        debug_assert!(normal.x.abs().max(normal.y.abs()) <= NORMAL_SIZE, "the error bound needs a short normal");
        let [mut first, mut second] = self.corners;
        if self.bounding_shape != BoundingShape::Segment && (normal.x < 0.0) != (normal.y < 0.0) {
            std::mem::swap(&mut first.y, &mut second.y);
        }
        let size = Vector::new(NORMAL_SIZE, NORMAL_SIZE);
        let magnitude = offset(first.map(|part| part.abs()), size) + offset(second.map(|part| part.abs()), size);
        let margin = 8.0 * f64::EPSILON * magnitude + f64::MIN_POSITIVE;
        let (first, second) = (offset(first, normal), offset(second, normal));
        Strip { normal, low: first.min(second) - margin, high: first.max(second) + margin }
    }
}

/// The most that a component of a normal may be.
pub const NORMAL_SIZE: f64 = 0.125;

#[inline(always)]
fn offset(point: Point, normal: Vector) -> f64 {
    point.x * normal.x + point.y * normal.y
}

impl Strip {
    #[inline(always)]
    pub fn union(self, other: Self) -> Self {
        debug_assert!(self.normal == other.normal, "only parallel strips have a union");
        Self { normal: self.normal, low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    #[inline(always)]
    pub fn meets(&self, item: &Item) -> bool {
        let projection = item.projection(self.normal);
        (projection.low <= self.high) & (self.low <= projection.high)
    }
}
