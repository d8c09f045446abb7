//! Bézier curves and NURBS.

use std::fmt;

use super::control::{ControlPoints, ControlPolygon};
use super::form::{Form, Formed};
use super::spans::Spans;
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::Point;
use crate::span::{Chain, Closure, FloatPolygon, LazyChain, MAX_DEGREE, Span};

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
#[derive(Clone, PartialEq)]
#[doc(alias("CubicBez", "QuadBez"))]
pub struct Bezier<S = f64>(Box<BezierParts<S>>);

/// In one allocation, since a second would cost as much as deciding a joint does.
#[derive(Clone, PartialEq)]
struct BezierParts<S> {
    polygon: ControlPolygon<S>,
    chain: Spans<LazyChain>,
}

impl<S: Scalar> BezierParts<S> {
    #[inline(never)]
    fn add_chain(&mut self) {
        let ControlPolygon { points, weights } = &self.polygon;
        let floats = match (points, weights) {
            // The length of a cubic is then known at compile time.
            (ControlPoints::Four(points), None) => FloatPolygon::new(points.iter()),
            (points, None) => FloatPolygon::new(points.iter()),
            _ => None,
        };
        if let Some(floats) = floats {
            self.chain = Some(floats.into()).into();
        } else if let Some(span) = Span::bezier(points.iter(), weights.as_deref()) {
            self.chain = Some(Chain::new(vec![span], Closure::Open).into()).into();
        }
    }
}

impl<S: fmt::Debug> fmt::Debug for Bezier<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bezier").field("polygon", &self.0.polygon).field("chain", &self.0.chain).finish()
    }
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
    polygon: Box<ControlPolygon<S>>,
    knots: Box<[S]>,
    chain: Spans,
}

#[inline]
pub(super) fn check_degree(degree: usize) -> Result<(), Error> {
    if degree > MAX_DEGREE { Err(Error::Limit { what: "a curve's degree", most: MAX_DEGREE }) } else { Ok(()) }
}

impl<S: Scalar> Bezier<S> {
    /// From one to [`MAX_DEGREE`]` + 1` control points. If they are all equal, it is that point.
    #[inline]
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

    #[inline(always)]
    fn of(polygon: ControlPolygon<S>) -> Result<Self, Error> {
        check_degree(polygon.points.len().checked_sub(1).ok_or(Error::TooFewPoints { least: 1 })?)?;
        Ok(Self::of_valid(polygon))
    }

    #[inline(always)]
    fn of_valid(polygon: ControlPolygon<S>) -> Self {
        let mut parts = Box::new(BezierParts { polygon, chain: None.into() });
        parts.add_chain();
        Self(parts)
    }

    pub(super) fn try_map<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Bezier<T>, Error> {
        Bezier::of(self.0.polygon.try_map(number)?)
    }

    /// The control points.
    pub fn points(&self) -> &[Point<S>] {
        &self.0.polygon.points
    }

    /// The weights, if any were given.
    pub fn weights(&self) -> Option<&[S]> {
        self.0.polygon.weights.as_deref()
    }

    /// With its control points in the other order, so that it is at `1 - t` where it was at `t`.
    #[must_use]
    pub fn reversed(&self) -> Self {
        Self::of_valid(self.0.polygon.reversed())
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

    #[inline(never)]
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
                    polygon: Box::new(polygon),
                    knots,
                });
            }
        };
        Err(fault)
    }

    pub(super) fn try_map<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Nurbs<T>, Error> {
        Nurbs::of(
            self.degree(),
            self.polygon.try_map(number)?,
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
        self.0.chain.form().unwrap_or_else(|| self.points()[0].form())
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
