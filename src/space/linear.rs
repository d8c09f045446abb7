//! Segments, rays and lines in space.

use crate::error::Error;
use crate::number::{RingNumber, Scalar, Sign, Vec3, copy_for_any_scalar};
use crate::primitive::{Point3, Vector3};

/// The points from a start (at parameter 0) to an end (at 1). They may be one point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment<S = f64> {
    ends: [Point3<S>; 2],
}

impl<S: Scalar> Segment<S> {
    /// From its two ends.
    #[inline(always)]
    pub fn new(start: impl Into<Point3<S>>, end: impl Into<Point3<S>>) -> Result<Self, Error> {
        let ends = [start.into(), end.into()];
        validate(&ends)?;
        Ok(Self { ends })
    }

    /// The segment from `point` to itself, which starts and ends at parameter 0.
    pub fn point(point: impl Into<Point3<S>>) -> Result<Self, Error> {
        let point = point.into();
        Self::new(point.clone(), point)
    }

    /// The start and the end.
    pub fn ends(&self) -> &[Point3<S>; 2] {
        &self.ends
    }

    /// From the end to the start.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let [start, end] = self.ends.clone();
        Self { ends: [end, start] }
    }
}

/// The points `origin + t * direction` for `t >= 0`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ray<S = f64> {
    origin: Point3<S>,
    direction: Vector3<S>,
}

impl<S: Scalar> Ray<S> {
    /// From its origin and a direction that is not zero.
    #[inline(always)]
    pub fn new(origin: impl Into<Point3<S>>, direction: impl Into<Vector3<S>>) -> Result<Self, Error> {
        let (origin, direction) = (origin.into(), direction.into());
        validate(&[origin.clone(), <[S; 3]>::from(direction.clone()).into()])?;
        if is_zero(&direction) { Err(Error::ZeroDirection) } else { Ok(Self { origin, direction }) }
    }

    /// The point at parameter 0.
    pub fn origin(&self) -> &Point3<S> {
        &self.origin
    }

    /// The step for one unit of the parameter.
    pub fn direction(&self) -> &Vector3<S> {
        &self.direction
    }
}

/// A directed line. It keeps the numbers that it was given, since converting them would round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line<S = f64>(LineDefinition<S>);

/// The numbers that a [`Line`] was made from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LineDefinition<S = f64> {
    /// See [`Line::new`].
    Along(Ray<S>),
    /// See [`Line::through`].
    Through([Point3<S>; 2]),
}

impl<S: Scalar> Line<S> {
    /// The points `origin + t * direction`.
    #[inline]
    pub fn new(origin: impl Into<Point3<S>>, direction: impl Into<Vector3<S>>) -> Result<Self, Error> {
        Ok(Self(LineDefinition::Along(Ray::new(origin, direction)?)))
    }

    /// The points `first + t * (second - first)`.
    #[inline]
    pub fn through(first: impl Into<Point3<S>>, second: impl Into<Point3<S>>) -> Result<Self, Error> {
        let part = Segment::new(first, second)?;
        if part.ends[0] == part.ends[1] {
            Err(Error::CoincidentPoints)
        } else {
            Ok(Self(LineDefinition::Through(part.ends)))
        }
    }

    /// The numbers that this line was made from.
    pub fn definition(&self) -> &LineDefinition<S> {
        &self.0
    }
}

one_of! {
    /// A borrowed segment, ray or line. A reference to any of them converts into it.
    Linear: Segment, Ray, Line
}

/// An origin and the step for one unit of a parameter, in the numbers that were given.
#[derive(Debug)]
pub(crate) enum Carrier<'a, S> {
    Between(&'a Point3<S>, &'a Point3<S>),
    Along(&'a Point3<S>, &'a Vector3<S>),
}

copy_for_any_scalar!(Carrier);

impl<'a, S: Scalar> Carrier<'a, S> {
    #[inline(always)]
    pub fn origin(self) -> &'a Point3<S> {
        let (Self::Between(origin, _) | Self::Along(origin, _)) = self;
        origin
    }

    #[inline(always)]
    pub fn step<R: RingNumber>(self) -> Vec3<R> {
        match self {
            Self::Between(start, end) => start.to(end),
            Self::Along(_, direction) => direction.load(),
        }
    }

    #[inline(always)]
    pub fn is_point(self) -> bool {
        matches!(self, Self::Between(start, end) if start == end)
    }
}

impl<'a, S: Scalar> Linear<'a, S> {
    #[inline(always)]
    pub(crate) fn carrier(self) -> Carrier<'a, S> {
        match self {
            Self::Segment(Segment { ends }) | Self::Line(Line(LineDefinition::Through(ends))) => {
                Carrier::Between(&ends[0], &ends[1])
            }
            Self::Ray(ray) | Self::Line(Line(LineDefinition::Along(ray))) => {
                Carrier::Along(&ray.origin, &ray.direction)
            }
        }
    }

    #[inline(always)]
    pub(crate) fn start(self) -> Option<&'a Point3<S>> {
        (!matches!(self, Self::Line(_))).then_some(self.carrier().origin())
    }

    #[inline(always)]
    pub(crate) fn end(self) -> Option<&'a Point3<S>> {
        if let Self::Segment(segment) = self { Some(&segment.ends[1]) } else { None }
    }
}

/// Checks several points with one test: a sum is finite only if every term is.
#[inline(always)]
pub(super) fn validate<S: Scalar>(points: &[Point3<S>]) -> Result<(), Error> {
    let sum = points.iter().fold(-0.0, |sum, p| sum + (p.x.exact_f64() + p.y.exact_f64() + p.z.exact_f64()));
    if f64::is_finite(sum) { Ok(()) } else { points.iter().try_for_each(Point3::validate) }
}

#[inline(always)]
pub(super) fn is_zero<S: Scalar>(vector: &Vector3<S>) -> bool {
    vector.x.signum_exact().is_zero() && vector.y.signum_exact().is_zero() && vector.z.signum_exact().is_zero()
}

/// A radius or height, or the `refusal` of one that is not positive.
#[inline(always)]
pub(super) fn positive<S: Scalar>(length: S, refusal: Error) -> Result<S, Error> {
    length.validate()?;
    if length.signum_exact() == Sign::Positive { Ok(length) } else { Err(refusal) }
}
