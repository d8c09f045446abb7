//! Hits that outlive their shapes.

use std::fmt;

use super::hit::{Feature, Hit, Overlap, PointHit, PointKind};
use super::linear::Carrier;
use super::place::{Place, Site};
use super::surface::{Plane, Sphere, Triangle};
use crate::algebra::Real;
use crate::intersect::{Ends, as_borrowed};
use crate::number::{Scalar, Sign};
use crate::primitive::{Contact, Point3, Vector3};

/// A [`Hit`] that borrows nothing, to be stored or sent to another thread. It holds a copy of the
/// numbers that define it, so it says all that the borrowed hit did.
///
/// ```
/// use bezout::space::{Hit, OwnedHit, Ray, Sphere, intersect};
///
/// let hit = intersect(&Ray::new([0, 0, 0], [1, 1, 0])?, &Sphere::new([0, 0, 0], 2)?).map(Hit::into_owned).next();
/// let Some(OwnedHit::Point(hit)) = hit else { panic!() };
/// assert_eq!(hit.place().exact_parameter().to_decimal(5), "1.41421");
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone)]
pub enum OwnedHit<S = f64> {
    /// An isolated common point.
    Point(OwnedPointHit<S>),
    /// A stretch of a shape that lies in the plane or triangle.
    Overlap(OwnedOverlap<S>),
}

/// A [`PointHit`] that borrows nothing. See [`OwnedHit`].
#[derive(Clone)]
pub struct OwnedPointHit<S = f64> {
    place: OwnedPlace<S>,
    ends: Ends,
    kind: PointKind,
    on_triangle: Option<(Triangle<S>, Feature)>,
}

/// An [`Overlap`] that borrows nothing. See [`OwnedHit`].
#[derive(Clone)]
pub struct OwnedOverlap<S = f64>([Option<OwnedPlace<S>>; 2]);

#[derive(Clone)]
struct OwnedPlace<S>(OwnedCarrier<S>, OwnedSite<S>);

#[derive(Clone)]
enum OwnedCarrier<S> {
    Between(Point3<S>, Point3<S>),
    Along(Point3<S>, Vector3<S>),
}

#[derive(Clone)]
enum OwnedSite<S> {
    Start,
    End(Point3<S>),
    Vertex(Point3<S>),
    Foot(Point3<S>),
    Edge(OwnedCarrier<S>),
    Plane(Plane<S>),
    Face(Triangle<S>),
    Sphere(Sphere<S>, Sign),
}

impl<S: Scalar> OwnedCarrier<S> {
    fn new(carrier: Carrier<'_, S>) -> Self {
        match carrier {
            Carrier::Between(start, end) => Self::Between(start.clone(), end.clone()),
            Carrier::Along(origin, direction) => Self::Along(origin.clone(), direction.clone()),
        }
    }

    fn as_borrowed(&self) -> Carrier<'_, S> {
        match self {
            Self::Between(start, end) => Carrier::Between(start, end),
            Self::Along(origin, direction) => Carrier::Along(origin, direction),
        }
    }
}

impl<S: Scalar> OwnedPlace<S> {
    fn new(Place { carrier, site }: Place<'_, S>) -> Self {
        let site = match site {
            Site::Start => OwnedSite::Start,
            Site::End(point) => OwnedSite::End(point.clone()),
            Site::Vertex(point) => OwnedSite::Vertex(point.clone()),
            Site::Foot(point) => OwnedSite::Foot(point.clone()),
            Site::Edge(other) => OwnedSite::Edge(OwnedCarrier::new(other)),
            Site::Plane(plane) => OwnedSite::Plane(plane.clone()),
            Site::Face(triangle) => OwnedSite::Face(triangle.clone()),
            Site::Sphere(sphere, which) => OwnedSite::Sphere(sphere.clone(), which),
        };
        Self(OwnedCarrier::new(carrier), site)
    }

    fn as_borrowed(&self) -> Place<'_, S> {
        let site = match &self.1 {
            OwnedSite::Start => Site::Start,
            OwnedSite::End(point) => Site::End(point),
            OwnedSite::Vertex(point) => Site::Vertex(point),
            OwnedSite::Foot(point) => Site::Foot(point),
            OwnedSite::Edge(other) => Site::Edge(other.as_borrowed()),
            OwnedSite::Plane(plane) => Site::Plane(plane),
            OwnedSite::Face(triangle) => Site::Face(triangle),
            OwnedSite::Sphere(sphere, which) => Site::Sphere(sphere, *which),
        };
        Place { carrier: self.0.as_borrowed(), site }
    }
}

impl<S: Scalar> Hit<'_, S> {
    /// This hit, free of its shapes' lifetime.
    pub fn into_owned(self) -> OwnedHit<S> {
        match self {
            Self::Point(hit) => OwnedHit::Point(hit.into_owned()),
            Self::Overlap(overlap) => OwnedHit::Overlap(overlap.into_owned()),
        }
    }
}

impl<S: Scalar> PointHit<'_, S> {
    /// This hit, free of its shapes' lifetime.
    pub fn into_owned(self) -> OwnedPointHit<S> {
        let on_triangle = self.on_triangle.map(|(triangle, feature)| (triangle.clone(), feature));
        OwnedPointHit { place: OwnedPlace::new(self.place), ends: self.ends, kind: self.kind, on_triangle }
    }
}

impl<S: Scalar> Overlap<'_, S> {
    /// This hit, free of its shapes' lifetime.
    pub fn into_owned(self) -> OwnedOverlap<S> {
        OwnedOverlap(self.0.map(|place| place.map(OwnedPlace::new)))
    }
}

impl<S: Scalar> OwnedHit<S> {
    /// The borrowed hit that this was made from.
    pub fn as_borrowed(&self) -> Hit<'_, S> {
        match self {
            Self::Point(hit) => Hit::Point(hit.as_borrowed()),
            Self::Overlap(overlap) => Hit::Overlap(overlap.as_borrowed()),
        }
    }
}

impl<S: Scalar> OwnedPointHit<S> {
    /// The borrowed hit that this was made from.
    pub fn as_borrowed(&self) -> PointHit<'_, S> {
        let on_triangle = self.on_triangle.as_ref().map(|(triangle, feature)| (triangle, *feature));
        PointHit { place: self.place.as_borrowed(), ends: self.ends, kind: self.kind, on_triangle }
    }
}

impl<S: Scalar> OwnedOverlap<S> {
    /// The borrowed hit that this was made from.
    pub fn as_borrowed(&self) -> Overlap<'_, S> {
        Overlap(self.0.each_ref().map(|place| place.as_ref().map(OwnedPlace::as_borrowed)))
    }
}

as_borrowed!(OwnedHit as Hit {});

as_borrowed!(OwnedPointHit as PointHit {
    fn point() -> Point3;
    fn parameter() -> f64;
    fn place() -> Place<'_, S>;
    fn contact() -> Contact;
    fn multiplicity() -> Option<u32>;
    fn ends() -> Ends;
    fn feature() -> Option<Feature>;
    fn barycentric() -> Option<[f64; 3]>;
    fn exact_barycentric() -> Option<[Real; 3]>;
});

as_borrowed!(OwnedOverlap as Overlap {
    fn places() -> [Option<Place<'_, S>>; 2];
    fn points() -> [Option<Point3>; 2];
    fn parameters() -> [Option<f64>; 2];
});
