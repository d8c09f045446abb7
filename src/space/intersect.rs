//! A linear shape against a surface: the dispatch, planes and spheres.

use super::hit::{Hit, Hits, Overlap, PointHit, PointKind, dot, end_places};
use super::linear::Linear;
use super::place::{Place, Site, discriminant};
use super::surface::{Plane, Sphere, Surface};
use super::triangle;
use crate::number::{Num, Scalar, Sign, decide};

/// Where a segment, ray or line meets a plane, sphere or triangle, in order along it.
///
/// Triangles are closed and every sign is exact, so a ray through an edge or vertex that triangles
/// share hits each of them: it never slips through a mesh. The order of a triangle's corners
/// changes only the indices in [`Feature`](super::Feature) and the order of the barycentric weights.
///
/// ```
/// use bezout::space::{Feature, Point3, Ray, Triangle, intersect};
///
/// let ray = Ray::new([1.0, 0.0, 5.0], [0.0, 0.0, -2.0])?;
/// let triangle = Triangle::new([0.0, 0.0, 0.0], [4.0, 0.0, 0.0], [0.0, 4.0, 0.0])?;
/// let hit = intersect(&ray, &triangle).points().next().unwrap();
/// assert_eq!((hit.point(), hit.parameter()), (Point3::new(1.0, 0.0, 0.0), 2.5));
/// assert_eq!((hit.feature(), hit.barycentric()), (Some(Feature::Edge(0)), Some([0.75, 0.25, 0.0])));
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline(always)]
#[doc(alias("raycast", "intersection"))]
pub fn intersect<'a, S: Scalar>(a: impl Into<Linear<'a, S>>, b: impl Into<Surface<'a, S>>) -> Hits<'a, S> {
    let shape = a.into();
    match b.into() {
        Surface::Plane(plane) => Hits::one(on_plane(shape, plane)),
        Surface::Sphere(sphere) => on_sphere(shape, sphere),
        Surface::Triangle(triangle) => Hits::one(triangle::hit(shape, triangle)),
    }
}

fn on_plane<'a, S: Scalar>(shape: Linear<'a, S>, plane: &'a Plane<S>) -> Option<Hit<'a, S>> {
    let carrier = shape.carrier();
    if !decide!(S, R => plane.equation_at::<R>(carrier.origin()).0.dot(&carrier.step()).sign()).is_zero() {
        return point(shape, Site::Plane(plane), PointKind::Crossing);
    }
    if !plane.sign_at(carrier.origin()).is_zero() {
        return None;
    }
    if carrier.is_point() {
        return Some(dot(shape, None));
    }
    Some(Hit::Overlap(Overlap(end_places(shape))))
}

fn on_sphere<'a, S: Scalar>(shape: Linear<'a, S>, sphere: &'a Sphere<S>) -> Hits<'a, S> {
    let carrier = shape.carrier();
    if carrier.is_point() {
        let power = decide!(S, R => {
            (sphere.center().to::<R>(carrier.origin()).norm() - Num::load(sphere.radius()).squared()).sign()
        });
        return Hits::one(power.is_zero().then(|| dot(shape, None)));
    }
    match decide!(S, R => discriminant::<R, S>(carrier, sphere).sign()) {
        Sign::Negative => Hits::one(None),
        Sign::Zero => Hits::one(point(shape, Site::Foot(sphere.center()), PointKind::Touch)),
        Sign::Positive => Hits::two(
            [Sign::Negative, Sign::Positive]
                .map(|which| point(shape, Site::Sphere(sphere, which), PointKind::Crossing)),
        ),
    }
}

fn point<'a, S: Scalar>(shape: Linear<'a, S>, site: Site<'a, S>, kind: PointKind) -> Option<Hit<'a, S>> {
    let (place, ends) = Place::within(shape, site)?;
    Some(Hit::Point(PointHit { place, ends, kind, on_triangle: None }))
}
