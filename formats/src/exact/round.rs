//! From exact curves to the library's curves. All rounding of coordinates happens here.

use bezout::{Arc, Bezier, Circle, Curve, Ellipse, Line, Nurbs, Path, Ray, Segment, Shape};

use super::arc::{CenterArc, EndpointArc, RationalQuadratic};
use super::curve::ExactCurve;
use super::number::ExactNumber;
use super::transform::DrawingVector;
use crate::builder::{Purpose, VertexXy};
use crate::error::Result;
use crate::number::Decimals;
use crate::scalar::InputScalar;

/// Rounds as the user's choice of decimals says.
#[derive(Clone, Copy)]
pub struct Rounder(pub Decimals, pub Purpose);

impl Rounder {
    pub fn curve<S: InputScalar>(self, curve: &ExactCurve) -> Result<Curve<S>> {
        Ok(match curve {
            ExactCurve::Segment([start, end]) => Segment::new(self.point(start)?, self.point(end)?)?.into(),
            ExactCurve::Ray { origin, direction } => Ray::new(self.point(origin)?, self.point(direction)?)?.into(),
            ExactCurve::Line { origin, direction } => Line::new(self.point(origin)?, self.point(direction)?)?.into(),
            ExactCurve::Bezier(points) => Bezier::new(self.points(points)?)?.into(),
            ExactCurve::Spline { degree, points, knots, weights } => {
                let (points, knots) = (self.points(points)?, self.numbers(knots)?);
                match weights.is_empty() {
                    true => Nurbs::new(*degree, points, knots)?.into(),
                    false => Nurbs::rational(*degree, points, knots, self.numbers(weights)?)?.into(),
                }
            }
            ExactCurve::EndpointArc(arc) => self.endpoint_arc(arc)?,
            ExactCurve::CenterArc(arc) => self.center_arc(arc)?,
        })
    }

    fn number<S: InputScalar>(self, number: &ExactNumber) -> Result<S> {
        number.to_scalar(self.0)
    }

    fn numbers<S: InputScalar>(self, numbers: &[ExactNumber]) -> Result<Vec<S>> {
        numbers.iter().map(|number| self.number(number)).collect()
    }

    pub fn point<S: InputScalar>(self, DrawingVector(x, y): &DrawingVector) -> Result<VertexXy<S>> {
        Ok([self.number(x)?, self.number(y)?])
    }

    fn points<S: InputScalar>(self, points: &[DrawingVector]) -> Result<Vec<VertexXy<S>>> {
        points.iter().map(|point| self.point(point)).collect()
    }

    fn center_arc<S: InputScalar>(self, CenterArc { center, axes, angles }: &CenterArc) -> Result<Curve<S>> {
        let center = self.point::<S>(center)?;
        let directions = match angles {
            Some([from, to]) => Some([DrawingVector::direction(from)?, DrawingVector::direction(to)?]),
            None => None,
        };
        if !axes.is_circular() {
            let (u, v) = (self.point::<S>(&axes.u)?, self.point::<S>(&axes.v)?);
            return Ok(match directions {
                Some([from, to]) => Ellipse::arc(center, u, v, self.point(&from)?, self.point(&to)?)?.into(),
                None => Ellipse::new(center, u, v)?.into(),
            });
        }
        let radius = axes.u.dot(&axes.u).sqrt();
        let Some(mut directions) = directions else { return Ok(Circle::new(center, self.number(&radius)?)?.into()) };
        // An arc about a centre runs counter-clockwise, so a mirrored one starts at its other end.
        if axes.area().is_negative() {
            directions.reverse();
        }
        let [from, to] = directions.map(|direction| self.point::<S>(&axes.apply(&direction)));
        Ok(Arc::around(center, self.number(&radius)?, from?, to?)?.into())
    }

    /// The curve passes through the rounded ends, whatever else has to give.
    pub fn endpoint_arc<S: InputScalar>(self, arc: &EndpointArc) -> Result<Curve<S>> {
        let (start, end) = (self.point::<S>(&arc.ends[0])?, self.point::<S>(&arc.ends[1])?);
        if !arc.axes.is_circular() || (start == end && arc.cotangent.is_negative()) {
            return self.conics(arc);
        }
        // Most bulges are irrational. Where the circle itself can be held, another form keeps it.
        if let Some((circle, [from, to])) = self.circle_through(arc, [&start, &end]) {
            if arc.axes.area().is_positive() {
                return Ok(Arc::around(circle.center(), circle.radius().clone(), from, to)?.into());
            } else if arc.cotangent.abs() == 1.into() && self.1 == Purpose::Edges {
                return self.conics(arc);
            }
        }
        Ok(Arc::with_bulge(start, end, self.number(&arc.bulge())?)?.into())
    }

    /// The arc's rounded circle and its radii to `ends`, if it passes exactly through them.
    fn circle_through<S: InputScalar>(
        self,
        arc: &EndpointArc,
        ends: [&VertexXy<S>; 2],
    ) -> Option<(Circle<S>, [VertexXy<S>; 2])> {
        let center = arc.center();
        let radius = &arc.ends[0] - &center;
        let center = self.point::<S>(&center).ok()?;
        let circle = Circle::new(center.clone(), self.number(&radius.dot(&radius).sqrt()).ok()?).ok()?;
        let radius_to = |end: &VertexXy<S>| {
            circle.contains(end.clone()).ok().filter(|&is_on| is_on)?;
            let along = |axis: usize| S::from_rational(&(end[axis].to_rational()? - center[axis].to_rational()?));
            Some([along(0)?, along(1)?])
        };
        let radii = [radius_to(ends[0])?, radius_to(ends[1])?];
        (ends[0] != ends[1]).then_some((circle, radii))
    }

    fn conics<S: InputScalar>(self, arc: &EndpointArc) -> Result<Curve<S>> {
        let mut pieces = Vec::<Curve<S>>::new();
        for RationalQuadratic { points, last_weight } in arc.conics() {
            let weights = self.numbers(&[1.into(), 1.into(), last_weight])?;
            pieces.push(Bezier::rational(self.points(&points)?, weights)?.into());
        }
        // An arc smaller than the spacing of f64 may round to a point, in part or as a whole.
        let last = pieces.last().cloned();
        pieces.retain(|piece| !piece.is_point());
        match (pieces.len(), last) {
            (0, Some(point)) => Ok(point),
            (1, _) => Ok(pieces.remove(0)),
            _ => Ok(Path::new(pieces)?.into()),
        }
    }
}
