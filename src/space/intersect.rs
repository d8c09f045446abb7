//! A linear shape against a surface: the dispatch, planes and spheres.

use super::hit::{Feature, Hit, Hits, Meeting, Overlap, PointHit};
use super::linear::Linear;
use super::place::{Place, Site, discriminant};
use super::surface::{Plane, Sphere, Surface, Triangle};
use super::triangle;
use crate::intersect::Ends;
use crate::number::{Num, Scalar, Sign, decide};

/// Where a segment, ray or line meets a plane, sphere or triangle, in order along it.
///
/// Triangles are closed and every sign is exact, so a ray through an edge or vertex that triangles
/// share hits each of them: it never slips through a mesh. The order of a triangle's corners
/// changes only the indices in [`Feature`] and the order of the barycentric weights.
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
pub fn intersect<'a, S: Scalar>(a: impl Into<Linear<'a, S>>, b: impl Into<Surface<'a, S>>) -> Hits<'a, S> {
    let shape = a.into();
    match b.into() {
        Surface::Plane(plane) => Hits::one(on_plane(shape, plane)),
        Surface::Sphere(sphere) => on_sphere(shape, sphere),
        Surface::Triangle(triangle) => Hits::one(triangle::hit(shape, triangle)),
    }
}

fn on_plane<'a, S: Scalar>(shape: Linear<'a, S>, plane: &'a Plane<S>) -> Option<Hit<'a, S>> {
    let track = shape.track();
    if !decide!(S, R => plane.equation_at::<R>(track.origin()).0.dot(&track.step()).sign()).is_zero() {
        return point(shape, Site::Plane(plane), Meeting::Crossing);
    }
    if !plane.sign_at(track.origin()).is_zero() {
        return None;
    }
    if track.is_point() {
        return Some(dot(shape, None));
    }
    Some(Hit::Overlap(Overlap(end_places(shape))))
}

fn on_sphere<'a, S: Scalar>(shape: Linear<'a, S>, sphere: &'a Sphere<S>) -> Hits<'a, S> {
    let track = shape.track();
    if track.is_point() {
        let power = decide!(S, R => {
            (sphere.center().to::<R>(track.origin()).norm() - Num::load(sphere.radius()).squared()).sign()
        });
        return Hits::one(power.is_zero().then(|| dot(shape, None)));
    }
    match decide!(S, R => discriminant::<R, S>(track, sphere).sign()) {
        Sign::Negative => Hits::one(None),
        Sign::Zero => Hits::one(point(shape, Site::Foot(sphere.center()), Meeting::Touch)),
        Sign::Positive => Hits::two(
            [Sign::Negative, Sign::Positive].map(|which| point(shape, Site::Sphere(sphere, which), Meeting::Crossing)),
        ),
    }
}

fn point<'a, S: Scalar>(shape: Linear<'a, S>, site: Site<'a, S>, meeting: Meeting) -> Option<Hit<'a, S>> {
    let (place, ends) = Place::within(shape, site)?;
    Some(Hit::Point(PointHit { place, ends, meeting, on_triangle: None }))
}

/// The hit of a shape that is a single point.
pub(super) fn dot<'a, S: Scalar>(shape: Linear<'a, S>, on_triangle: Option<(&'a Triangle<S>, Feature)>) -> Hit<'a, S> {
    let place = Place { track: shape.track(), site: Site::Start };
    let ends = Ends { a_start: true, a_end: true, ..Ends::default() };
    Hit::Point(PointHit { place, ends, meeting: Meeting::Dot, on_triangle })
}

/// The start and the end, where the shape has them.
pub(super) fn end_places<S: Scalar>(shape: Linear<'_, S>) -> [Option<Place<'_, S>>; 2] {
    [shape.start().map(|_| Site::Start), shape.end().map(Site::End)]
        .map(|site| Some(Place { track: shape.track(), site: site? }))
}
