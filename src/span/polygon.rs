//! The commonest curves as nothing but their control points.

use crate::number::Scalar;
use crate::number::tier::is_tiered;
use crate::primitive::{Bounds, Direction, End, Point};

/// The control points of a segment, or of a polynomial Bézier curve up to a cubic, as floats. They are
/// finite, and not all one point.
#[derive(Clone, Copy, Debug)]
pub struct FloatPolygon {
    /// With the last one repeated to fill the array.
    points: [Point; 4],
    count: usize,
}

impl FloatPolygon {
    #[inline(always)]
    pub fn new<'a, S: Scalar>(points: impl ExactSizeIterator<Item = &'a Point<S>>) -> Option<Self> {
        let (count, mut given) = (points.len(), points.map(|point| point.map(|part| part.exact_f64() + 0.0)));
        let mut last = (is_tiered::<S>() && count <= 4).then(|| given.next())??;
        let points = std::array::from_fn(|index| {
            last = if index == 0 { last } else { given.next().unwrap_or(last) };
            last
        });
        let is_valid = points.iter().all(|point: &Point| point.validate().is_ok()) && points != [last; 4];
        is_valid.then_some(Self { points, count })
    }

    #[inline(always)]
    pub fn points(&self) -> &[Point] {
        &self.points[..self.count]
    }

    #[inline(always)]
    pub fn end(&self, end: End) -> Point {
        self.points[3 * end as usize]
    }

    #[inline]
    pub fn shares_end_with(&self, other: &Self) -> bool {
        [End::First, End::Last]
            .into_iter()
            .any(|end| [other.end(End::First), other.end(End::Last)].contains(&self.end(end)))
    }

    /// The way that another runs, if it has the same control points.
    #[inline(always)]
    pub fn direction_of_copy(&self, other: &Self) -> Option<Direction> {
        if self.points() == other.points() {
            return Some(Direction::Same);
        }
        self.points().iter().eq(other.points().iter().rev()).then_some(Direction::Opposite)
    }

    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        let [p, q, r, s] = self.points.map(Bounds::at);
        p.union(&q).union(&r.union(&s))
    }
}
