//! Segments, rays and lines.

use super::form::{Form, Formed};
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::{Point, Vector, validated};

/// The points from a start (at parameter 0) to an end (at 1). They may be one point.
///
/// ```
/// use bezout::{Point, Segment, Shape};
///
/// let segment = Segment::new([0.0, 0.0], [4.0, 2.0])?;
/// assert_eq!(segment.point_at(0.25)?, Point::new(1.0, 0.5));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias("LineSegment", "Segment_2"))]
pub struct Segment<S = f64> {
    ends: [Point<S>; 2],
}

impl<S: Scalar> Segment<S> {
    /// From its two ends.
    #[inline(always)]
    pub fn new(start: impl Into<Point<S>>, end: impl Into<Point<S>>) -> Result<Self, Error> {
        Ok(Self { ends: validated([start.into(), end.into()])? })
    }

    /// The segment from `point` to itself, which starts and ends at parameter 0.
    pub fn point(point: impl Into<Point<S>>) -> Result<Self, Error> {
        let point = point.into();
        Self::new(point.clone(), point)
    }

    /// The start and the end.
    pub fn ends(&self) -> &[Point<S>; 2] {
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
///
/// ```
/// use bezout::{Ray, Shape};
///
/// let ray = Ray::new([1, 1], [2, 0])?;
/// assert_eq!((ray.parameter_of([7, 1])?, ray.parameter_of([0, 1])?), (Some(3.0), None));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias("half-line", "Ray_2"))]
pub struct Ray<S = f64> {
    origin: Point<S>,
    direction: Vector<S>,
}

impl<S: Scalar> Ray<S> {
    /// From its origin and a direction that is not zero.
    #[inline]
    pub fn new(origin: impl Into<Point<S>>, direction: impl Into<Vector<S>>) -> Result<Self, Error> {
        let (origin, direction) = (origin.into(), direction.into());
        origin.validate()?;
        direction.validate_direction()?;
        Ok(Self { origin, direction })
    }

    /// The point at parameter 0.
    pub fn origin(&self) -> &Point<S> {
        &self.origin
    }

    /// The step for one unit of the parameter.
    pub fn direction(&self) -> &Vector<S> {
        &self.direction
    }
}

/// A directed line. It keeps the numbers that it was given, since converting them would round.
///
/// ```
/// use bezout::{Line, LineRelation, intersect};
///
/// let (through, equation) = (Line::through([0, 1], [3, 2])?, Line::from_coefficients(1, -3, 3)?);
/// assert_eq!(intersect(&through, &equation).lines(), Some(LineRelation::Same));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias("Line_2"))]
pub struct Line<S = f64>(LineDefinition<S>);

/// The numbers that a [`Line`] was made from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LineDefinition<S = f64> {
    /// See [`Line::new`].
    Along(Ray<S>),
    /// See [`Line::through`].
    Through([Point<S>; 2]),
    /// See [`Line::from_coefficients`].
    Coefficients([S; 3]),
}

impl<S: Scalar> Line<S> {
    /// The points `origin + t * direction`.
    #[inline]
    pub fn new(origin: impl Into<Point<S>>, direction: impl Into<Vector<S>>) -> Result<Self, Error> {
        Ok(Self(LineDefinition::Along(Ray::new(origin, direction)?)))
    }

    /// The points `first + t * (second - first)`.
    #[inline]
    pub fn through(first: impl Into<Point<S>>, second: impl Into<Point<S>>) -> Result<Self, Error> {
        let points = validated([first.into(), second.into()])?;
        if points[0] == points[1] { Err(Error::CoincidentPoints) } else { Ok(Self(LineDefinition::Through(points))) }
    }

    /// The line `a x + b y + c = 0`, from its point nearest the origin along `(b, -a)`.
    /// The expression is positive on its left.
    #[inline]
    pub fn from_coefficients(a: S, b: S, c: S) -> Result<Self, Error> {
        let normal = Vector::new(a, b);
        c.validate()?;
        normal.validate_direction()?;
        Ok(Self(LineDefinition::Coefficients([normal.x, normal.y, c])))
    }

    /// The numbers that this line was made from.
    pub fn definition(&self) -> &LineDefinition<S> {
        &self.0
    }
}

impl<S: Scalar> Formed<S> for Point<S> {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        if self.validate().is_ok() { Form::Segment(self, self) } else { Form::Nothing }
    }
}

impl<S: Scalar> Formed<S> for Segment<S> {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        Form::Segment(&self.ends[0], &self.ends[1])
    }
}

impl<S: Scalar> Formed<S> for Ray<S> {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        Form::Ray(&self.origin, &self.direction)
    }
}

impl<S: Scalar> Formed<S> for Line<S> {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        match &self.0 {
            LineDefinition::Along(ray) => Form::LineAlong(&ray.origin, &ray.direction),
            LineDefinition::Through([first, second]) => Form::LineThrough(first, second),
            LineDefinition::Coefficients(coefficients) => Form::Equation(coefficients),
        }
    }
}
