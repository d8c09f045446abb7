//! Points on a linear shape, held as the reason why they are there.

use super::linear::{Carrier, Linear};
use super::surface::{Plane, Sphere, Triangle};
use crate::algebra::Real;
use crate::intersect::Ends;
use crate::number::{
    Exact, Maybe, Num, RingNumber, Scalar, Sign, Surd, construct, copy_for_any_scalar, decide, scoped,
};
use crate::primitive::Point3;

/// What singles out a point of a line.
#[derive(Debug)]
pub(super) enum Site<'a, S> {
    Start,
    End(&'a Point3<S>),
    /// An input point that is on the line.
    Vertex(&'a Point3<S>),
    /// The foot of the perpendicular from a point.
    Foot(&'a Point3<S>),
    /// The crossing with another line.
    Edge(Carrier<'a, S>),
    Plane(&'a Plane<S>),
    Face(&'a Triangle<S>),
    /// The earlier (negative) or later (positive) crossing.
    Sphere(&'a Sphere<S>, Sign),
}

copy_for_any_scalar!(Site);

/// A point on a segment, ray or line. Its numbers are computed on request.
#[derive(Debug)]
pub struct Place<'a, S = f64> {
    pub(super) carrier: Carrier<'a, S>,
    pub(super) site: Site<'a, S>,
}

copy_for_any_scalar!(Place);

impl<'a, S: Scalar> Place<'a, S> {
    /// The nearest `f64`s to the exact coordinates.
    #[inline(always)]
    pub fn point(&self) -> Point3 {
        match self.site {
            Site::Start => self.carrier.origin().map(S::nearest_f64),
            Site::End(point) | Site::Vertex(point) => point.map(S::nearest_f64),
            Site::Face(triangle) => round_on_face(self.carrier, triangle).into(),
            // Through a copy that the compiler cannot drop, so that `self` may stay in registers.
            _ => std::hint::black_box(*self).round().into(),
        }
    }

    /// As [`Self::point`], without another copy of the formula for rays.
    pub(super) fn outlined_point(&self) -> Point3 {
        match self.site {
            Site::Start => self.carrier.origin().map(S::nearest_f64),
            _ => self.round().into(),
        }
    }

    /// The nearest `f64` to the exact parameter.
    #[inline(never)]
    pub fn parameter(&self) -> f64 {
        construct!(S, R => self.steps::<R>().round())[0]
    }

    /// The exact coordinates.
    pub fn exact_point(&self) -> Point3<Real> {
        Real::components(&self.coordinates::<Exact>()).into()
    }

    /// The exact parameter.
    pub fn exact_parameter(&self) -> Real {
        let [parameter] = Real::components(&self.steps::<Exact>());
        parameter
    }

    /// The place at `site` with the ends that it is at, unless it is past an end of `shape`.
    #[inline(never)]
    pub(super) fn within(shape: Linear<'a, S>, site: Site<'a, S>) -> Option<(Self, Ends)> {
        let place = &Self { carrier: shape.carrier(), site };
        let ends = decide!(S, R => ends_at(shape, place.steps::<R>()))?;
        Some((place.snapped(shape, ends), ends))
    }

    /// The same place, by an input point if it is at one of the `ends`.
    #[inline(always)]
    pub(super) fn snapped(self, shape: Linear<'a, S>, ends: Ends) -> Self {
        match shape.end() {
            _ if ends.a_start => Self { site: Site::Start, ..self },
            Some(end) if ends.a_end => Self { site: Site::End(end), ..self },
            _ => self,
        }
    }

    /// The order of two places on one carrier, neither of them on a sphere.
    #[inline(never)]
    pub(crate) fn compare(&self, other: &Self) -> Sign {
        debug_assert!(!matches!(self.site, Site::Sphere(..)) && !matches!(other.site, Site::Sphere(..)));
        decide!(S, R => self.steps::<R>().compare(&other.steps(), 0))
    }

    #[inline(never)]
    fn round(self) -> [f64; 3] {
        construct!(S, R => self.coordinates::<R>().round())
    }

    #[inline(always)]
    fn coordinates<R: RingNumber>(&self) -> Surd<R, 3> {
        point_at(self.carrier, self.steps())
    }

    #[inline(always)]
    pub(super) fn steps<R: RingNumber>(&self) -> Surd<R> {
        let (origin, step) = (self.carrier.origin(), self.carrier.step::<R>());
        scoped!(match self.site {
            Site::Start => Surd::whole(Num::zero()),
            Site::End(_) => Surd::whole(Num::one()),
            Site::Vertex(point) | Site::Foot(point) => Surd::quotient([origin.to(point).dot(&step)], step.norm()),
            Site::Edge(other) => {
                let (from, edge) = (other.origin(), other.step());
                let normal = step.cross(&edge);
                Surd::quotient([origin.to(from).cross(&edge).dot(&normal)], normal.norm())
            }
            Site::Plane(plane) => {
                let (normal, value) = plane.equation_at(origin);
                Surd::quotient([-value], normal.dot(&step))
            }
            Site::Face(triangle) => steps_to_face(self.carrier, triangle),
            Site::Sphere(sphere, which) => Surd::quotient([origin.to(sphere.center()).dot(&step)], step.norm())
                .with_root([Num::one().signed(which)], discriminant(self.carrier, sphere)),
        })
    }
}

/// Positive if the line of `carrier` passes through the sphere, and zero if it grazes it.
#[inline(always)]
pub(super) fn discriminant<R: RingNumber, S: Scalar>(carrier: Carrier<'_, S>, sphere: &Sphere<S>) -> Num<R> {
    let step = carrier.step();
    scoped!(
        Num::load(sphere.radius()).squared() * step.norm() - carrier.origin().to(sphere.center()).cross(&step).norm()
    )
}

/// The ends of `shape` that a parameter is at, or `None` if it is past one.
#[inline(always)]
pub(super) fn ends_at<R: RingNumber, S: Scalar>(shape: Linear<'_, S>, mut steps: Surd<R>) -> Maybe<R, Option<Ends>> {
    let after_start = if shape.start().is_some() { steps.sign(0)? } else { Sign::Positive };
    if after_start == Sign::Negative {
        return Ok(None);
    }
    steps.rational[0] = &steps.rational[0] - &steps.weight;
    let after_end = if shape.end().is_some() { steps.sign(0)? } else { Sign::Negative };
    let ends = Ends { a_start: after_start.is_zero(), a_end: after_end.is_zero(), ..Ends::default() };
    Ok((after_end != Sign::Positive).then_some(ends))
}

#[inline(always)]
pub(super) fn steps_to_face<R: RingNumber, S: Scalar>(carrier: Carrier<'_, S>, triangle: &Triangle<S>) -> Surd<R> {
    triangle.pierce(carrier.origin(), &carrier.step()).steps()
}

/// Compiled apart from the other sites, since ray casting spends its time here.
#[cfg_attr(not(debug_assertions), inline(always))]
fn round_on_face<S: Scalar>(carrier: Carrier<'_, S>, triangle: &Triangle<S>) -> [f64; 3] {
    match carrier {
        Carrier::Along(origin, direction) => construct!(S, grid, R => {
            let carrier = Carrier::Along(origin, direction);
            point_at::<R, S>(carrier, steps_to_face(carrier, triangle)).round()
        }),
        Carrier::Between(..) => Place { carrier, site: Site::Face(triangle) }.round(),
    }
}

#[inline(always)]
pub(super) fn point_at<R: RingNumber, S: Scalar>(carrier: Carrier<'_, S>, steps: Surd<R>) -> Surd<R, 3> {
    let step = carrier.step();
    let point = Surd::quotient(&step * &steps.rational[0], steps.weight).with_offset(carrier.origin().load());
    match steps.root {
        Some(root) => point.with_root(step * &root.factor[0], root.radicand),
        None => point,
    }
}
