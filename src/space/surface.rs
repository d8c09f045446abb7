//! Planes, spheres and triangles.

use super::linear::{is_zero, positive, validate};
use crate::error::Error;
use crate::number::{Num, RingNumber, Scalar, Surd, Vec3, decide, scoped, shared};
use crate::primitive::{Point3, Vector3};

/// An oriented plane. It keeps the numbers that it was given, since converting them would round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane<S = f64>(PlaneDefinition<S>);

/// The numbers that a [`Plane`] was made from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PlaneDefinition<S = f64> {
    /// The normal `(a, b, c)` and the constant `d` of [`Plane::from_coefficients`].
    Coefficients(Vector3<S>, S),
    /// See [`Plane::through`].
    Through([Point3<S>; 3]),
}

impl<S: Scalar> Plane<S> {
    /// The plane `a x + b y + c z + d = 0`. The expression is positive on its positive side.
    pub fn from_coefficients(a: S, b: S, c: S, d: S) -> Result<Self, Error> {
        let normal = Vector3::new(a, b, c);
        normal.validate().and(d.validate())?;
        if is_zero(&normal) { Err(Error::ZeroNormal) } else { Ok(Self(PlaneDefinition::Coefficients(normal, d))) }
    }

    /// The plane of three points that are not in a row. From its positive side they are seen to
    /// turn counter-clockwise.
    pub fn through(a: impl Into<Point3<S>>, b: impl Into<Point3<S>>, c: impl Into<Point3<S>>) -> Result<Self, Error> {
        let Triangle { corners } = Triangle::new(a, b, c)?;
        if are_collinear(corners.each_ref()) {
            return Err(Error::CollinearPoints);
        }
        Ok(Self(PlaneDefinition::Through(corners)))
    }

    /// The numbers that this plane was made from.
    pub fn definition(&self) -> &PlaneDefinition<S> {
        &self.0
    }

    /// The gradient of the plane's equation, and its constant.
    #[inline(always)]
    pub(super) fn equation<R: RingNumber>(&self) -> (Vec3<R>, Num<R>) {
        shared!(match &self.0 {
            PlaneDefinition::Coefficients(normal, constant) => (normal.load(), Num::load(constant)),
            PlaneDefinition::Through(points) => {
                let normal = normal(points.each_ref());
                let constant = -normal.dot(&points[0].load());
                (normal, constant)
            }
        })
    }

    /// The gradient of the plane's equation, and its value at `point`.
    #[inline(always)]
    pub(super) fn equation_at<R: RingNumber>(&self, point: &Point3<S>) -> (Vec3<R>, Num<R>) {
        scoped!(match &self.0 {
            PlaneDefinition::Coefficients(normal, constant) => {
                (normal.load(), normal.load().dot(&point.load()) + Num::load(constant))
            }
            PlaneDefinition::Through(points) => {
                let normal = normal(points.each_ref());
                let value = normal.dot(&points[0].to(point));
                (normal, value)
            }
        })
    }
}

/// A sphere: a surface to [`intersect`](super::intersect), and a solid ball to [`relate`](super::relate).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sphere<S = f64> {
    pub(super) center: Point3<S>,
    pub(super) radius: S,
}

impl<S: Scalar> Sphere<S> {
    /// From its centre and a positive radius.
    #[inline]
    pub fn new(center: impl Into<Point3<S>>, radius: S) -> Result<Self, Error> {
        let center = center.into();
        center.validate()?;
        Ok(Self { center, radius: positive(radius, Error::RadiusNotPositive)? })
    }

    /// The centre.
    pub fn center(&self) -> &Point3<S> {
        &self.center
    }

    /// The radius.
    pub fn radius(&self) -> &S {
        &self.radius
    }
}

/// A filled triangle. One with no area is the segment or point that it covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Triangle<S = f64> {
    pub(crate) corners: [Point3<S>; 3],
}

impl<S: Scalar> Triangle<S> {
    /// From its corners.
    #[inline(always)]
    pub fn new(a: impl Into<Point3<S>>, b: impl Into<Point3<S>>, c: impl Into<Point3<S>>) -> Result<Self, Error> {
        let corners = [a.into(), b.into(), c.into()];
        validate(&corners)?;
        Ok(Self { corners })
    }

    /// The corners.
    pub fn corners(&self) -> &[Point3<S>; 3] {
        &self.corners
    }

    /// Whether the corners are not in a row.
    pub fn has_area(&self) -> bool {
        !are_collinear(self.corners.each_ref())
    }

    /// The plane through the corners, if it has an area.
    pub fn plane(&self) -> Option<Plane<S>> {
        self.has_area().then(|| Plane(PlaneDefinition::Through(self.corners.clone())))
    }

    /// With its corners in the other order.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let [a, b, c] = self.corners.clone();
        Self { corners: [c, b, a] }
    }

    /// The corner of this index, and the next.
    #[inline(always)]
    pub(super) fn edge(&self, index: u8) -> [&Point3<S>; 2] {
        [&self.corners[usize::from(index)], &self.corners[usize::from(index + 1) % 3]]
    }

    /// Solves `origin + t step = sum of weights[i] corners[i]` by Cramer's rule (Möller and
    /// Trumbore, "Fast, minimum storage ray-triangle intersection", Journal of Graphics Tools, 1997).
    #[inline(always)]
    pub(super) fn pierce<R: RingNumber>(&self, origin: &Point3<S>, step: &Vec3<R>) -> Piercing<R> {
        let [a, b, c] = &self.corners;
        let (first, second, offset) = (a.to(b), a.to(c), a.to(origin));
        let (normal, moment) = (scoped!(first.cross(&second)), scoped!(step.cross(&offset)));
        let (total, u, v) = (normal.dot(step), second.dot(&moment), -first.dot(&moment));
        Piercing { weights: [&total - &u - &v, u, v], parameter: -normal.dot(&offset), total }
    }
}

/// Where a line passes through a triangle's plane. All is over `total`, the sum of the weights.
pub(super) struct Piercing<R> {
    pub weights: [Num<R>; 3],
    pub parameter: Num<R>,
    pub total: Num<R>,
}

impl<R: RingNumber> Piercing<R> {
    #[inline(always)]
    pub fn steps(self) -> Surd<R> {
        Surd::quotient([self.parameter], self.total)
    }
}

#[inline(never)]
pub(super) fn are_collinear<S: Scalar>(points: [&Point3<S>; 3]) -> bool {
    decide!(S, R => normal::<R, S>(points).norm().sign()).is_zero()
}

/// Twice the area, as a vector toward the side from which the points turn counter-clockwise.
#[inline(always)]
pub(super) fn normal<R: RingNumber, S: Scalar>([a, b, c]: [&Point3<S>; 3]) -> Vec3<R> {
    scoped!(a.to(b).cross(&a.to(c)))
}

one_of! {
    /// A borrowed plane, sphere or triangle. A reference to any of them converts into it.
    Surface: Plane, Sphere, Triangle
}
