//! Capsules and convex polyhedra, and the choice among all solids.

use super::cylinder::Cylinder;
use super::hull;
use super::linear::{Carrier, Segment, positive, validate};
use super::surface::Sphere;
use crate::error::Error;
use crate::number::{Scalar, copy_for_any_scalar};
use crate::primitive::Point3;

/// The points within a radius of a segment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Capsule<S = f64> {
    core: Segment<S>,
    radius: S,
}

impl<S: Scalar> Capsule<S> {
    /// From the ends of its segment, which may be one point, and a positive radius.
    #[inline]
    pub fn new(start: impl Into<Point3<S>>, end: impl Into<Point3<S>>, radius: S) -> Result<Self, Error> {
        Ok(Self { core: Segment::new(start, end)?, radius: positive(radius, Error::RadiusNotPositive)? })
    }

    /// The ends of its segment.
    pub fn ends(&self) -> &[Point3<S>; 2] {
        self.core.ends()
    }

    /// The radius.
    pub fn radius(&self) -> &S {
        &self.radius
    }
}

/// The convex hull of some points. It may be flat, and then has no interior.
///
/// ```
/// use bezout::space::Polyhedron;
///
/// let corner = Polyhedron::new([[1, 1, 1], [2, 0, 0], [0, 0, 0], [4, 0, 0], [0, 4, 0], [0, 0, 4]])?;
/// assert_eq!((corner.dimension(), corner.vertices().len(), corner.faces().len()), (3, 4, 4));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[doc(alias("convex_hull"))]
pub struct Polyhedron<S = f64> {
    vertices: Vec<Point3<S>>,
    faces: Vec<[usize; 3]>,
    /// As many affinely independent vertices as there are.
    simplex: Vec<usize>,
}

impl<S: Scalar> Polyhedron<S> {
    /// The hull of one or more points, in any order, with repeats and inner points allowed.
    pub fn new(points: impl IntoIterator<Item = impl Into<Point3<S>>>) -> Result<Self, Error> {
        let points: Vec<_> = points.into_iter().map(Into::into).collect();
        validate(&points)?;
        if points.is_empty() {
            return Err(Error::NoPoints);
        }
        let (vertices, faces) = hull::convex_hull(points);
        Ok(Self { simplex: hull::simplex(&vertices), vertices, faces })
    }

    /// The corners, in the order given. A flat polyhedron keeps all of its points.
    pub fn vertices(&self) -> &[Point3<S>] {
        &self.vertices
    }

    /// The boundary as triangles of vertex indices, counter-clockwise from outside. A flat
    /// polyhedron has none.
    pub fn faces(&self) -> &[[usize; 3]] {
        &self.faces
    }

    /// 3 for a polyhedron with an interior, 2 for a polygon, 1 for a segment and 0 for a point.
    pub fn dimension(&self) -> usize {
        self.simplex.len() - 1
    }

    pub(super) fn simplex(&self) -> impl Iterator<Item = &Point3<S>> {
        self.simplex.iter().map(|&index| &self.vertices[index])
    }
}

one_of! {
    /// A borrowed convex solid. A reference to any of them converts into it.
    Solid: Sphere, Capsule, Cylinder, Polyhedron
}

/// A sphere or capsule: the points within `radius` of a segment.
pub(super) struct SweptSphere<'a, S> {
    pub core: Carrier<'a, S>,
    pub radius: &'a S,
}

copy_for_any_scalar!(SweptSphere);

impl<'a, S: Scalar> From<&'a Sphere<S>> for SweptSphere<'a, S> {
    fn from(sphere: &'a Sphere<S>) -> Self {
        Self { core: Carrier::Between(sphere.center(), sphere.center()), radius: sphere.radius() }
    }
}

impl<'a, S: Scalar> From<&'a Capsule<S>> for SweptSphere<'a, S> {
    fn from(capsule: &'a Capsule<S>) -> Self {
        let [start, end] = capsule.ends();
        Self { core: Carrier::Between(start, end), radius: capsule.radius() }
    }
}
