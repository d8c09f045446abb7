//! Bézier curves and NURBS.

use super::form::{Form, Formed};
use super::spans::Spans;
use crate::error::Error;
use crate::number::{Scalar, Sign};
use crate::primitive::Point;
use crate::span::{Chain, Closure, FloatPolygon, MAX_DEGREE, Span};

/// A polynomial or rational Bézier curve, with parameters from 0 to 1.
///
/// ```
/// use bezout::{Bezier, Circle, intersect};
///
/// let parabola = Bezier::new([[-1.0, 1.0], [0.0, -1.0], [1.0, 1.0]])?;
/// let osculating = Circle::new([0.0, 0.5], 0.5)?;
/// let hit = intersect(&parabola, &osculating).points().next().unwrap();
/// assert_eq!(hit.multiplicity(), Some(4));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[doc(alias("CubicBez", "QuadBez"))]
pub struct Bezier<S = f64> {
    polygon: ControlPolygon<S>,
    chain: Spans,
}

/// A B-spline curve, rational or not. Its parameter is the knot value.
///
/// Knots may repeat up to `degree + 1` times, and the ends need not be clamped.
///
/// ```
/// use bezout::{Nurbs, Point, Shape};
///
/// let wave = Nurbs::new(2, [[0, 0], [2, 4], [4, -4], [6, 0]], [0, 0, 0, 1, 2, 2, 2])?;
/// assert_eq!((wave.domain(), wave.point_at(1.0)?), ([0.0, 2.0], Point::new(3.0, 0.0)));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[doc(alias("BSpline", "spline"))]
pub struct Nurbs<S = f64> {
    polygon: ControlPolygon<S>,
    knots: Box<[S]>,
    chain: Spans,
}

#[derive(Clone, Debug, PartialEq)]
struct ControlPolygon<S> {
    points: Box<[Point<S>]>,
    weights: Option<Box<[S]>>,
}

type Converted<T> = (Vec<Point<T>>, Option<Vec<T>>);

impl<S: Scalar> ControlPolygon<S> {
    fn new(points: impl IntoIterator<Item = impl Into<Point<S>>>, weights: Option<Vec<S>>) -> Result<Self, Error> {
        let points: Box<[Point<S>]> = points.into_iter().map(Into::into).collect();
        points.iter().try_for_each(Point::validate)?;
        if let Some(weights) = &weights {
            weights.iter().try_for_each(S::validate)?;
            if weights.len() != points.len() {
                return Err(Error::WeightCount { expected: points.len(), found: weights.len() });
            }
            if weights.iter().any(|weight| weight.signum_exact() != Sign::Positive) {
                return Err(Error::WeightNotPositive);
            }
        }
        Ok(Self { points, weights: weights.map(Vec::into_boxed_slice) })
    }

    fn convert<T>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Converted<T>, Error> {
        let points = self.points.iter().map(|point| point.try_map(number)).collect::<Result<_, _>>()?;
        Ok((points, self.weights.as_ref().map(|weights| weights.iter().map(number).collect()).transpose()?))
    }
}

pub(super) fn check_degree(degree: usize) -> Result<(), Error> {
    if degree > MAX_DEGREE { Err(Error::Limit { what: "a curve's degree", most: MAX_DEGREE }) } else { Ok(()) }
}

impl<S: Scalar> Bezier<S> {
    /// From one to [`MAX_DEGREE`]` + 1` control points. If they are all equal, it is that point.
    pub fn new(points: impl IntoIterator<Item = impl Into<Point<S>>>) -> Result<Self, Error> {
        Self::of(ControlPolygon::new(points, None)?)
    }

    /// With a positive weight for each control point.
    pub fn rational(
        points: impl IntoIterator<Item = impl Into<Point<S>>>,
        weights: impl IntoIterator<Item = S>,
    ) -> Result<Self, Error> {
        Self::of(ControlPolygon::new(points, Some(weights.into_iter().collect()))?)
    }

    fn of(polygon: ControlPolygon<S>) -> Result<Self, Error> {
        check_degree(polygon.points.len().checked_sub(1).ok_or(Error::TooFewPoints { least: 1 })?)?;
        Ok(Self::of_valid(polygon))
    }

    #[inline]
    fn of_valid(polygon: ControlPolygon<S>) -> Self {
        let chain = match FloatPolygon::new(polygon.points.iter()).filter(|_| polygon.weights.is_none()) {
            Some(floats) => floats.into(),
            None => {
                let span = Span::bezier(polygon.points.iter(), polygon.weights.as_deref());
                span.map(|span| Chain::new(vec![span], Closure::Open)).into()
            }
        };
        Self { chain, polygon }
    }

    pub(super) fn try_map<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Bezier<T>, Error> {
        let (points, weights) = self.polygon.convert(number)?;
        Bezier::of(ControlPolygon::new(points, weights)?)
    }

    /// The control points.
    pub fn points(&self) -> &[Point<S>] {
        &self.polygon.points
    }

    /// The weights, if any were given.
    pub fn weights(&self) -> Option<&[S]> {
        self.polygon.weights.as_deref()
    }

    /// With its control points in the other order, so that it is at `1 - t` where it was at `t`.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let mut polygon = self.polygon.clone();
        polygon.points.reverse();
        polygon.weights.iter_mut().for_each(|weights| weights.reverse());
        Self::of_valid(polygon)
    }
}

impl Bezier {
    pub(crate) fn from_control(control: Vec<(Point, f64)>) -> Result<Self, Error> {
        let (points, weights): (Vec<_>, Vec<_>) = control.into_iter().unzip();
        Self::of(ControlPolygon::new(points, weights.iter().any(|&weight| weight != 1.0).then_some(weights))?)
    }
}

impl<S: Scalar> Nurbs<S> {
    /// From more than `degree` control points, and `degree + 1` more knots than points.
    pub fn new(
        degree: usize,
        points: impl IntoIterator<Item = impl Into<Point<S>>>,
        knots: impl IntoIterator<Item = S>,
    ) -> Result<Self, Error> {
        Self::of(degree, ControlPolygon::new(points, None)?, knots.into_iter().collect())
    }

    /// With a positive weight for each control point.
    pub fn rational(
        degree: usize,
        points: impl IntoIterator<Item = impl Into<Point<S>>>,
        knots: impl IntoIterator<Item = S>,
        weights: impl IntoIterator<Item = S>,
    ) -> Result<Self, Error> {
        Self::of(degree, ControlPolygon::new(points, Some(weights.into_iter().collect()))?, knots.into_iter().collect())
    }

    fn of(degree: usize, polygon: ControlPolygon<S>, knots: Box<[S]>) -> Result<Self, Error> {
        check_degree(degree)?;
        knots.iter().try_for_each(S::validate)?;
        let count = polygon.points.len();
        let fault = match () {
            () if degree == 0 => Error::DegreeZero,
            () if count <= degree => Error::TooFewPoints { least: degree + 1 },
            () if knots.len() != count + degree + 1 => {
                Error::KnotCount { expected: count + degree + 1, found: knots.len() }
            }
            () if !knots.is_sorted() => Error::KnotsDecrease,
            () if knots[degree] == knots[count] => Error::EmptyDomain,
            () if knots.windows(degree + 2).any(|run| run[0] == run[degree + 1]) => Error::KnotRepeatedTooOften,
            () if has_detached_point(degree, &polygon.points, &knots) => Error::DetachedPoint,
            () => {
                return Ok(Self {
                    chain: Chain::spline(degree, &polygon.points, &knots, polygon.weights.as_deref()).into(),
                    polygon,
                    knots,
                });
            }
        };
        Err(fault)
    }

    pub(super) fn try_map<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Nurbs<T>, Error> {
        let (points, weights) = self.polygon.convert(number)?;
        Nurbs::of(
            self.degree(),
            ControlPolygon::new(points, weights)?,
            self.knots.iter().map(number).collect::<Result<_, _>>()?,
        )
    }

    /// The degree.
    pub fn degree(&self) -> usize {
        self.knots.len() - self.polygon.points.len() - 1
    }

    /// The control points.
    pub fn points(&self) -> &[Point<S>] {
        &self.polygon.points
    }

    /// The knots.
    pub fn knots(&self) -> &[S] {
        &self.knots
    }

    /// The weights, if any were given.
    pub fn weights(&self) -> Option<&[S]> {
        self.polygon.weights.as_deref()
    }
}

impl<S: Scalar> Formed<S> for Bezier<S> {
    #[inline]
    fn form(&self) -> Form<'_, S> {
        self.chain.form().unwrap_or_else(|| self.points()[0].form())
    }
}

/// Whether a spline jumps to or from a part that never moves. No span would hold that point.
fn has_detached_point<S: Scalar>(degree: usize, points: &[Point<S>], knots: &[S]) -> bool {
    let spans: Vec<_> = (degree..points.len()).filter(|&span| knots[span] < knots[span + 1]).collect();
    let mut parts = spans.chunk_by(|&span, &next| next - span <= degree || points[span] == points[span + 1]);
    parts.any(|part| {
        let control = &points[part[0] - degree..=part[part.len() - 1]];
        part.len() < spans.len() && control.iter().all(|point| *point == control[0])
    })
}

impl<S: Scalar> Formed<S> for Nurbs<S> {
    fn form(&self) -> Form<'_, S> {
        // The first span that is not empty rests on the control point with its index.
        let resting = || {
            self.knots[self.degree()..].partition_point(|knot| *knot == self.knots[self.degree()]) + self.degree() - 1
        };
        self.chain.form().unwrap_or_else(|| self.points()[resting()].form())
    }
}
