//! A plane against a plane, a triangle or a sphere.

use super::distance::{real, root_over};
use super::hit::Feature;
use super::linear::Carrier;
use super::place::{Place, Site};
use super::surface::{Plane, Sphere, Triangle};
use super::triangle_pair::{Chord, longest_edge};
use crate::algebra::Real;
use crate::number::{Exact, Num, RingNumber, Scalar, Sign, Surd, decide, scoped};
use crate::primitive::{Point3, Vector3};

/// How two planes lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum PlaneRelation {
    /// They share a line.
    Crossing,
    /// They have no common point.
    Parallel,
    /// They are one plane, whichever way each faces.
    Same,
}

/// The line in which two planes cross, in exact numbers. See [`Plane::section`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlaneSection {
    /// Its point that is nearest to (0, 0, 0).
    pub origin: Point3<Real>,
    /// Along the first normal times the second, and scaled so that its largest coordinate is 1 or -1.
    pub direction: Vector3<Real>,
}

/// The circle that a plane cuts from a sphere, in exact numbers. See [`Sphere::section`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SphereSection {
    /// Its centre.
    pub center: Point3<Real>,
    /// Zero where the plane is tangent.
    pub radius: Real,
}

/// What a triangle has in a plane. Each place is on an edge of the triangle. See [`Triangle::section`].
#[derive(Clone, Debug)]
pub enum TriangleSection<'a, S = f64> {
    /// One point: a vertex, or a point on an edge of a triangle with no area.
    Point(Place<'a, S>, Feature),
    /// An edge, or a segment across the face.
    ///
    /// Seen from the plane's positive side, the triangle's normal points to its right. So the sections of
    /// a solid whose faces turn counter-clockwise from outside run counter-clockwise round it.
    Segment([Place<'a, S>; 2], Feature),
    /// All of a triangle with an area.
    Whole,
}

impl<S: Scalar> Plane<S> {
    /// Whether two planes cross, are parallel or are one.
    #[inline(never)]
    pub fn relation(&self, other: &Self) -> PlaneRelation {
        decide!(S, R => {
            let ((m, c), (n, d)) = (self.equation::<R>(), other.equation());
            Ok(if !scoped!(m.cross(&n)).norm().sign()?.is_zero() {
                PlaneRelation::Crossing
            } else if (m * d - n * c).norm().sign()?.is_zero() {
                PlaneRelation::Same
            } else {
                PlaneRelation::Parallel
            })
        })
    }

    /// The line that this plane shares with another, if they [cross](Self::relation).
    ///
    /// ```
    /// use bezout::{Real, space::Plane};
    ///
    /// let line = Plane::from_coefficients(1, 0, 0, -2)?.section(&Plane::from_coefficients(0, 4, 0, -1)?).unwrap();
    /// assert_eq!(<[f64; 3]>::from(line.origin.map(Real::to_f64)), [2.0, 0.25, 0.0]);
    /// assert_eq!(<[f64; 3]>::from(line.direction.map(Real::to_f64)), [0.0, 0.0, 1.0]);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias = "intersect_planes")]
    pub fn section(&self, other: &Self) -> Option<PlaneSection> {
        let ((m, c), (n, d)) = (self.equation::<Exact>(), other.equation());
        let direction = m.cross(&n);
        let sign = |value: &Num<Exact>| value.sign().unwrap_or_else(|never| match never {});
        let sizes = [&direction.x, &direction.y, &direction.z].map(|part| part.clone().signed(sign(part)));
        let largest = sizes.into_iter().max_by(|a, b| sign(&(a - b)).into()).filter(|size| !sign(size).is_zero())?;
        let origin = Surd::quotient((m * d - n * c).cross(&direction), direction.norm());
        let direction = Real::components(&Surd::quotient(direction, largest)).into();
        Some(PlaneSection { origin: Real::components(&origin).into(), direction })
    }
}

impl<S: Scalar> Sphere<S> {
    /// The circle or point that this sphere has in a plane, if any.
    pub fn section(&self, plane: &Plane<S>) -> Option<SphereSection> {
        let (normal, value) = plane.equation_at::<Exact>(self.center());
        let norm = normal.norm();
        let squared = Num::load(self.radius()).squared() * &norm - value.squared();
        (squared.sign() != Ok(Sign::Negative)).then(|| SphereSection {
            center: Real::components(&Surd::quotient(self.center().load() * &norm - normal * value, norm.clone()))
                .into(),
            radius: real(&root_over(squared * &norm, norm)),
        })
    }
}

impl<S: Scalar> Triangle<S> {
    /// What this triangle has in a plane, if anything.
    ///
    /// ```
    /// use bezout::space::{Plane, Point3, Triangle, TriangleSection};
    ///
    /// let (sail, level) = (Triangle::new([0, 0, 0], [4, 0, 0], [0, 0, 4])?, Plane::from_coefficients(0, 0, 1, -1)?);
    /// let Some(TriangleSection::Segment(ends, _)) = sail.section(&level) else { panic!() };
    /// assert_eq!(ends.map(|end| end.point()), [Point3::new(0.0, 0.0, 1.0), Point3::new(3.0, 0.0, 1.0)]);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias = "slice")]
    pub fn section<'a>(&'a self, plane: &'a Plane<S>) -> Option<TriangleSection<'a, S>> {
        let sides = self.corners.each_ref().map(|corner| plane.sign_at(corner));
        if sides == [sides[0]; 3] && !sides[0].is_zero() {
            return None;
        }
        let place = |feature| {
            let (index, site) = match feature {
                Feature::Vertex(index) => (index, Site::Start),
                Feature::Edge(index) => (index, Site::Plane(plane)),
                Feature::Face => unreachable!("a chord ends on the boundary"),
            };
            let [from, to] = self.edge(index);
            Place { carrier: Carrier::Between(from, to), site }
        };
        let point = |feature| TriangleSection::Point(place(feature), feature);
        let segment = |ends: [Feature; 2], feature| TriangleSection::Segment(ends.map(place), feature);
        let (chord, has_area) = (Chord::new(sides), self.has_area());
        let [rise, fall] = chord.features();
        Some(match (sides == [Sign::Zero; 3], has_area) {
            (true, true) => TriangleSection::Whole,
            (true, false) => {
                let edge = longest_edge(self);
                let [from, to] = self.edge(edge);
                match from == to {
                    true => point(Feature::Vertex(0)),
                    false => segment([edge, (edge + 1) % 3].map(Feature::Vertex), Feature::Edge(edge)),
                }
            }
            (false, true) if !chord.is_point() => segment([fall, rise], chord.inner),
            (false, _) => point(if matches!(fall, Feature::Vertex(_)) { fall } else { rise }),
        })
    }
}
