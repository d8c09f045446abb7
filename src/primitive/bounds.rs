//! Axis-aligned boxes.

use super::point::Point;
use crate::number::{least, most};

/// A closed box that is sure to hold a shape. Sides are infinite where the shape is unbounded.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[doc(alias("Envelope", "Rect", "Bbox_2", "AABB"))]
pub struct Bounds {
    /// The lower left corner.
    pub min: Point,
    /// The upper right corner.
    pub max: Point,
}

impl Bounds {
    /// The box that holds nothing, and leaves any other unchanged in a [`union`](Self::union).
    pub const EMPTY: Self =
        Self { min: Point::new(f64::INFINITY, f64::INFINITY), max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY) };

    pub(crate) const ALL: Self = Self { min: Self::EMPTY.max, max: Self::EMPTY.min };

    #[inline(always)]
    pub(crate) fn at(point: Point) -> Self {
        Self { min: point, max: point }
    }

    /// The smallest box that holds both.
    #[inline(always)]
    pub fn union(&self, other: &Self) -> Self {
        Self {
            min: Point::new(least(self.min.x, other.min.x), least(self.min.y, other.min.y)),
            max: Point::new(most(self.max.x, other.max.x), most(self.max.y, other.max.y)),
        }
    }

    /// Whether the boxes share a point.
    #[inline(always)]
    pub fn overlaps(&self, other: &Self) -> bool {
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    /// Whether all four sides are finite.
    #[inline]
    pub fn is_finite(&self) -> bool {
        self.min.validate().and(self.max.validate()).is_ok()
    }

    /// One float wider on every side: enough to hold what was rounded to nearest.
    #[inline]
    pub(crate) fn widened(&self) -> Self {
        Self { min: self.min.map(|side| side.next_down()), max: self.max.map(|side| side.next_up()) }
    }

    /// Holds all of this box once it is moved.
    pub(crate) fn moved(&self, x: f64, y: f64) -> Self {
        let [min, max] = [self.min, self.max].map(|corner| Point::new(corner.x + x, corner.y + y));
        Self { min, max }.widened()
    }
}
