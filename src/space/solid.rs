//! Capsules, and the choice among all solids.

use super::cylinder::Cylinder;
use super::linear::{Carrier, Segment, positive};
use super::polyhedron::Polyhedron;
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

    /// The balls at its ends and the cylinder between, if that has a height. Its interior is the union of theirs.
    pub(super) fn parts(&self) -> ([Sphere<S>; 2], Option<Cylinder<S>>) {
        let ([start, end], radius) = (self.ends(), &self.radius);
        let balls = [start, end].map(|center| Sphere { center: center.clone(), radius: radius.clone() });
        (balls, Cylinder::new(start, end, radius.clone()).ok())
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
