//! Convex polyhedra and boxes.

use std::borrow::Cow;

use num_rational::BigRational;

use super::hull;
use super::linear::validate;
use super::orientation::{Axis3, lexicographic};
use super::surface::normal;
use crate::error::Error;
use crate::number::{RingNumber, Scalar, Sign, Vec3, copy_for_any_scalar};
use crate::primitive::Point3;

/// The convex hull of some points. It may be flat, and then has no interior.
///
/// ```
/// use bezout::space::Polyhedron;
///
/// let corner = Polyhedron::new([[1, 1, 1], [2, 0, 0], [0, 0, 0], [4, 0, 0], [0, 4, 0], [0, 0, 4]])?;
/// assert_eq!((corner.dimension(), corner.vertices().len(), corner.faces().len()), (3, 4, 4));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias("convex_hull"))]
pub struct Polyhedron<S = f64> {
    vertices: Vec<Point3<S>>,
    /// Boxes share theirs.
    topology: Cow<'static, Topology>,
}

#[derive(Clone, Debug)]
struct Topology {
    faces: Cow<'static, [[usize; 3]]>,
    /// As many affinely independent vertices as there are.
    simplex: Cow<'static, [usize]>,
    /// The whole flat sides, counter-clockwise from outside. A polygon has two.
    facets: Cow<'static, [Cow<'static, [usize]>]>,
    is_cuboid: bool,
}

/// Bit 0, 1 and 2 of a corner's index say whether it has the greater x, y and z.
static CUBOID: Topology = Topology {
    #[rustfmt::skip]
    faces: Cow::Borrowed(&[
        [0, 4, 6], [0, 6, 2], [1, 3, 7], [1, 7, 5], [0, 1, 5], [0, 5, 4],
        [2, 6, 7], [2, 7, 3], [0, 2, 3], [0, 3, 1], [4, 5, 7], [4, 7, 6],
    ]),
    simplex: Cow::Borrowed(&[0, 1, 2, 4]),
    facets: Cow::Borrowed(&[
        Cow::Borrowed(&[0, 4, 6, 2]),
        Cow::Borrowed(&[1, 3, 7, 5]),
        Cow::Borrowed(&[0, 1, 5, 4]),
        Cow::Borrowed(&[2, 6, 7, 3]),
        Cow::Borrowed(&[0, 2, 3, 1]),
        Cow::Borrowed(&[4, 5, 7, 6]),
    ]),
    is_cuboid: true,
};

/// All else follows from the vertices.
impl<S: PartialEq> PartialEq for Polyhedron<S> {
    fn eq(&self, other: &Self) -> bool {
        self.vertices == other.vertices
    }
}

impl<S: Scalar> Polyhedron<S> {
    /// The hull of one or more points, in any order, with repeats and inner points allowed.
    pub fn new(points: impl IntoIterator<Item = impl Into<Point3<S>>>) -> Result<Self, Error> {
        Self::hull(points.into_iter().map(Into::into).collect())
    }

    #[inline(never)]
    fn hull(points: Vec<Point3<S>>) -> Result<Self, Error> {
        validate(&points)?;
        if points.is_empty() {
            return Err(Error::NoPoints);
        }
        let (vertices, faces) = hull::convex_hull(points);
        let simplex = hull::simplex(&vertices);
        let facets = hull::facets(&vertices, &faces, &simplex).into_iter().map(Cow::Owned).collect();
        let topology = Topology { faces: faces.into(), simplex: simplex.into(), facets, is_cuboid: false };
        Ok(Self { vertices, topology: Cow::Owned(topology) })
    }

    /// The box along the axes that has these opposite corners. It is quick to make and to test. For a
    /// turned box, map one with [`transformed`](Self::transformed), or give its corners to [`new`](Self::new).
    ///
    /// ```
    /// use bezout::space::{Cylinder, Polyhedron, Relation, relate};
    ///
    /// let (wall, post) = (Polyhedron::cuboid([3, 4, 0], [9, 9, 9])?, Cylinder::new([0, 0, 1], [0, 0, 2], 5)?);
    /// assert_eq!(relate(&wall, &post)?, Relation::Touching);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[inline]
    #[doc(alias("box", "aabb", "Iso_cuboid_3"))]
    pub fn cuboid(corner: impl Into<Point3<S>>, opposite: impl Into<Point3<S>>) -> Result<Self, Error> {
        let corners = [corner.into(), opposite.into()];
        validate(&corners)?;
        let [p, q] = &corners;
        let [x, y, z] =
            Axis3::ALL.map(|axis| [axis.of(p), axis.of(q)]).map(|[a, b]| if a < b { [a, b] } else { [b, a] });
        let at = |bits: usize| Point3::new(x[bits & 1].clone(), y[bits >> 1 & 1].clone(), z[bits >> 2].clone());
        let vertices = vec![at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)];
        if p.x == q.x || p.y == q.y || p.z == q.z {
            return Self::hull(vertices);
        }
        Ok(Self { vertices, topology: Cow::Borrowed(&CUBOID) })
    }

    /// The corners, in the order given. A flat polyhedron keeps all of its points.
    pub fn vertices(&self) -> &[Point3<S>] {
        &self.vertices
    }

    /// The boundary as triangles of vertex indices, counter-clockwise from outside. A flat
    /// polyhedron has none.
    pub fn faces(&self) -> &[[usize; 3]] {
        &self.topology.faces
    }

    /// 3 for a polyhedron with an interior, 2 for a polygon, 1 for a segment and 0 for a point.
    pub fn dimension(&self) -> usize {
        self.topology.simplex.len() - 1
    }

    pub(super) fn simplex(&self) -> impl Iterator<Item = &Point3<S>> {
        self.topology.simplex.iter().map(|&index| &self.vertices[index])
    }

    /// The least and the greatest corner, if it was made as a box.
    #[inline]
    pub(super) fn as_cuboid(&self) -> Option<[&Point3<S>; 2]> {
        self.topology.is_cuboid.then(|| [&self.vertices[0], &self.vertices[7]])
    }

    /// The lexicographically least and greatest vertex: the ends of one that has no facets.
    pub(super) fn extremes(&self) -> [&Point3<S>; 2] {
        self.vertices.iter().fold([&self.vertices[0]; 2], |[least, most], vertex| {
            let pick = |known, is_past: bool| if is_past { vertex } else { known };
            [pick(least, lexicographic(vertex, least).is_lt()), pick(most, lexicographic(vertex, most).is_gt())]
        })
    }

    #[inline]
    pub(super) fn facets(&self) -> impl Iterator<Item = Facet<'_, S>> {
        let Topology { facets, is_cuboid, .. } = &*self.topology;
        facets.iter().enumerate().map(|(index, corners)| {
            let outward = is_cuboid.then(|| (Axis3::ALL[index / 2], Sign::of_nonzero(index % 2 == 0)));
            Facet { vertices: &self.vertices, corners, outward }
        })
    }

    pub(super) fn to_rational(&self) -> Polyhedron<BigRational> {
        let vertices = self.vertices.iter().map(|vertex| vertex.map(|x| x.to_rational().unwrap_or_default()));
        Polyhedron { vertices: vertices.collect(), topology: self.topology.clone() }
    }
}

/// A flat side of a polyhedron: a strictly convex polygon.
pub(super) struct Facet<'a, S> {
    vertices: &'a [Point3<S>],
    corners: &'a [usize],
    /// The way that a box's side faces.
    pub outward: Option<(Axis3, Sign)>,
}

copy_for_any_scalar!(Facet);

impl<'a, S: Scalar> Facet<'a, S> {
    #[inline(always)]
    pub fn plane(self) -> [&'a Point3<S>; 3] {
        [&self.vertices[self.corners[0]], &self.vertices[self.corners[1]], &self.vertices[self.corners[2]]]
    }

    #[inline(always)]
    pub fn normal<R: RingNumber>(self) -> Vec3<R> {
        match self.outward {
            Some((axis, way)) => axis.unit(way),
            None => normal(self.plane()),
        }
    }

    #[inline(always)]
    pub fn edge_count(self) -> usize {
        self.corners.len()
    }

    /// The index may go round once.
    #[inline(always)]
    pub fn edge(self, index: usize) -> [&'a Point3<S>; 2] {
        let wrapped = |index: usize| if index < self.corners.len() { index } else { index - self.corners.len() };
        [&self.vertices[self.corners[wrapped(index)]], &self.vertices[self.corners[wrapped(index + 1)]]]
    }

    pub fn edges(self) -> impl Iterator<Item = [&'a Point3<S>; 2]> {
        (0..self.edge_count()).map(move |index| self.edge(index))
    }
}
