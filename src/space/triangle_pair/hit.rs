//! What two triangles share, with its numbers.

use std::cmp::Ordering;

use super::common::{CommonPart, CornerIndex, Extreme};
use super::dispatch::{common_part, meet};
use crate::algebra::Real;
use crate::number::{Scalar, Sign};
use crate::primitive::Point3;
use crate::space::hit::Feature;
use crate::space::linear::Carrier;
use crate::space::orientation::Axis3;
use crate::space::place::{Place, Site};
use crate::space::surface::Triangle;

/// All that two triangles share. It borrows nothing, and its numbers are computed on request.
#[derive(Clone, Debug)]
pub struct TriangleHit<S = f64> {
    triangles: [Triangle<S>; 2],
    part: CommonPart,
}

/// The shape of a [`TriangleHit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum TriangleHitKind {
    /// One point.
    Point,
    /// A segment of some length.
    Segment,
    /// A convex polygon with three to six corners, in the plane of both triangles.
    Polygon,
}

/// What two closed triangles share, if anything. One with no area is the segment or point that it covers.
///
/// ```
/// use bezout::space::{Feature, Point3, Triangle, TriangleHitKind, intersect_triangles};
///
/// let floor = Triangle::new([0, 0, 0], [8, 0, 0], [0, 8, 0])?;
/// let fin = Triangle::new([1, 1, -1], [1, 1, 1], [5, 1, 1])?;
/// let hit = intersect_triangles(&floor, &fin).unwrap();
/// assert_eq!((hit.kind(), hit.features()), (TriangleHitKind::Segment, [Feature::Face; 2]));
/// assert!(hit.points().eq([Point3::new(1.0, 1.0, 0.0), Point3::new(3.0, 1.0, 0.0)]));
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
#[doc(alias("tri_tri_intersect", "triangle_triangle"))]
pub fn intersect_triangles<S: Scalar>(a: &Triangle<S>, b: &Triangle<S>) -> Option<TriangleHit<S>> {
    common_part([a, b]).map(|part| TriangleHit { triangles: [a.clone(), b.clone()], part })
}

impl<S: Scalar> Triangle<S> {
    /// Whether [`intersect_triangles`] would find anything. It takes signs only.
    #[inline]
    #[doc(alias = "do_intersect")]
    pub fn intersects(&self, other: &Self) -> bool {
        meet([self, other])
    }
}

impl<S: Scalar> TriangleHit<S> {
    /// Whether it is a point, a segment or a polygon.
    pub fn kind(&self) -> TriangleHitKind {
        match self.part.extremes() {
            [_] => TriangleHitKind::Point,
            [_, _] => TriangleHitKind::Segment,
            _ => TriangleHitKind::Polygon,
        }
    }

    /// For each triangle, the smallest part whose closure holds the whole hit.
    ///
    /// Of a triangle with no area, each corner counts as a vertex, and all else as an edge.
    pub fn features(&self) -> [Feature; 2] {
        self.part.features
    }

    /// The nearest `f64`s to the point, the two ends or the polygon's corners. They start at the
    /// lexicographically least exact point, and turn as the first triangle does.
    pub fn points(&self) -> impl ExactSizeIterator<Item = Point3> + use<S> {
        let (mut points, least) = self.rounded();
        let count = self.part.extremes().len();
        points[..count].rotate_left(least);
        points.into_iter().take(count)
    }

    /// The exact points, in the same order.
    pub fn exact_points(&self) -> Vec<Point3<Real>> {
        let mut points: Vec<_> = self.part.extremes().iter().map(|&point| self.place(point).exact_point()).collect();
        points.rotate_left(self.rounded().1);
        points
    }

    fn corner(&self, index: CornerIndex) -> &Point3<S> {
        index.of(self.triangles.each_ref())
    }

    fn place(&self, point: Extreme) -> Place<'_, S> {
        let carrier = |[from, to]: [CornerIndex; 2]| Carrier::Between(self.corner(from), self.corner(to));
        let (edge, site) = match point {
            Extreme::Corner(corner) => ([corner; 2], Site::Start),
            Extreme::Piercing(edge) => (edge, Site::Face(&self.triangles[1 - edge[0].triangle()])),
            Extreme::Crossing(edge, other) => (edge, Site::Edge(carrier(other))),
        };
        Place { carrier: carrier(edge), site }
    }

    /// The rounded points, and the index of the least exact one.
    #[inline(never)]
    fn rounded(&self) -> ([Point3; 6], usize) {
        let (extremes, mut points, mut least) = (self.part.extremes(), [Point3::default(); 6], 0);
        for (index, &extreme) in extremes.iter().enumerate() {
            points[index] = self.place(extreme).outlined_point();
            // Rounding is monotone, so only equal floats leave a doubt.
            let order = |axis: Axis3| match Sign::between(axis.of(&points[index]), axis.of(&points[least])) {
                Sign::Zero => self.order(axis, extreme, extremes[least]),
                order => order.into(),
            };
            if index > 0 && Axis3::ALL.into_iter().map(order).find(|order| order.is_ne()) == Some(Ordering::Less) {
                least = index;
            }
        }
        (points, least)
    }

    #[cold]
    fn order(&self, axis: Axis3, a: Extreme, b: Extreme) -> Ordering {
        match (self.input_coordinate(axis, a), self.input_coordinate(axis, b)) {
            (Some(a), Some(b)) => Sign::between(a, b).into(),
            _ => axis.of(&self.place(a).exact_point()).cmp(axis.of(&self.place(b).exact_point())),
        }
    }

    /// A coordinate of the point, if it is that of all of an edge or triangle that the point is on.
    fn input_coordinate(&self, axis: Axis3, point: Extreme) -> Option<&S> {
        let level = |corners: &[CornerIndex]| {
            let first = axis.of(self.corner(corners[0]));
            corners.iter().all(|&corner| axis.of(self.corner(corner)) == first).then_some(first)
        };
        match point {
            Extreme::Corner(corner) => level(&[corner]),
            Extreme::Piercing(edge) => level(&edge)
                .or_else(|| level(&[0, 1, 2].map(|corner| CornerIndex::new(1 - edge[0].triangle(), corner)))),
            Extreme::Crossing(edge, other) => level(&edge).or_else(|| level(&other)),
        }
    }
}
