//! From exact figures to the library's curves. All rounding of coordinates happens here.

use bezout::{Arc, Bezier, Circle, Curve, Ellipse, Line, Nurbs, Path, Ray, Segment, Shape};

use super::arc::Conic;
use super::{Figure, Number, Pair, Sector, Span};
use crate::fault::Result;
use crate::number::Decimals;
use crate::read::builder::Vertex;
use crate::scalar::InputScalar;

/// Rounds as the user's choice of decimals says.
#[derive(Clone, Copy)]
pub struct Rounder(pub Decimals);

impl Rounder {
    pub fn curve<S: InputScalar>(self, figure: &Figure) -> Result<Curve<S>> {
        Ok(match figure {
            Figure::Segment([start, end]) => Segment::new(self.pair(start)?, self.pair(end)?)?.into(),
            Figure::Ray { origin, direction } => Ray::new(self.pair(origin)?, self.pair(direction)?)?.into(),
            Figure::Line { origin, direction } => Line::new(self.pair(origin)?, self.pair(direction)?)?.into(),
            Figure::Bezier(points) => Bezier::new(self.pairs(points)?)?.into(),
            Figure::Spline { degree, points, knots, weights } => {
                let (points, knots) = (self.pairs(points)?, self.numbers(knots)?);
                match weights.is_empty() {
                    true => Nurbs::new(*degree, points, knots)?.into(),
                    false => Nurbs::rational(*degree, points, knots, self.numbers(weights)?)?.into(),
                }
            }
            Figure::Span(span) => self.span(span)?,
            Figure::Sector(sector) => self.sector(sector)?,
        })
    }

    fn number<S: InputScalar>(self, number: &Number) -> Result<S> {
        number.to_scalar(self.0)
    }

    fn numbers<S: InputScalar>(self, numbers: &[Number]) -> Result<Vec<S>> {
        numbers.iter().map(|number| self.number(number)).collect()
    }

    pub fn pair<S: InputScalar>(self, Pair(x, y): &Pair) -> Result<Vertex<S>> {
        Ok([self.number(x)?, self.number(y)?])
    }

    fn pairs<S: InputScalar>(self, pairs: &[Pair]) -> Result<Vec<Vertex<S>>> {
        pairs.iter().map(|pair| self.pair(pair)).collect()
    }

    fn sector<S: InputScalar>(self, Sector { center, axes, angles }: &Sector) -> Result<Curve<S>> {
        let center = self.pair::<S>(center)?;
        let directions = match angles {
            Some([from, to]) => Some([Pair::direction(from)?, Pair::direction(to)?]),
            None => None,
        };
        if !axes.is_circular() {
            let (u, v) = (self.pair::<S>(&axes.u)?, self.pair::<S>(&axes.v)?);
            return Ok(match directions {
                Some([from, to]) => Ellipse::arc(center, u, v, self.pair(&from)?, self.pair(&to)?)?.into(),
                None => Ellipse::new(center, u, v)?.into(),
            });
        }
        let radius = axes.u.dot(&axes.u).sqrt();
        let Some(mut directions) = directions else { return Ok(Circle::new(center, self.number(&radius)?)?.into()) };
        // An arc about a centre runs counter-clockwise, so a mirrored one starts at its other end.
        if axes.area().is_negative() {
            directions.reverse();
        }
        let [from, to] = directions.map(|direction| self.pair::<S>(&axes.apply(&direction)));
        Ok(Arc::around(center, self.number(&radius)?, from?, to?)?.into())
    }

    /// The curve passes through the rounded ends, whatever else has to give.
    pub fn span<S: InputScalar>(self, span: &Span) -> Result<Curve<S>> {
        let (start, end) = (self.pair::<S>(&span.ends[0])?, self.pair::<S>(&span.ends[1])?);
        if !span.axes.is_circular() || (start == end && span.cotangent.is_negative()) {
            return self.conics(span);
        }
        // Most bulges are irrational. Where the circle itself can be held, another form keeps it.
        if let Some((circle, [from, to])) = self.circle_through(span, [&start, &end]) {
            if span.axes.area().is_positive() {
                return Ok(Arc::around(circle.center(), circle.radius().clone(), from, to)?.into());
            } else if span.cotangent.abs() == 1.into() {
                return self.conics(span);
            }
        }
        Ok(Arc::with_bulge(start, end, self.number(&span.bulge())?)?.into())
    }

    /// The span's rounded circle and its radii to `ends`, if it passes exactly through them.
    fn circle_through<S: InputScalar>(self, span: &Span, ends: [&Vertex<S>; 2]) -> Option<(Circle<S>, [Vertex<S>; 2])> {
        let center = span.center();
        let radius = &span.ends[0] - &center;
        let center = self.pair::<S>(&center).ok()?;
        let circle = Circle::new(center.clone(), self.number(&radius.dot(&radius).sqrt()).ok()?).ok()?;
        let radius_to = |end: &Vertex<S>| {
            circle.contains(end.clone()).ok().filter(|&is_on| is_on)?;
            let along = |axis: usize| S::from_rational(&(end[axis].to_rational()? - center[axis].to_rational()?));
            Some([along(0)?, along(1)?])
        };
        let radii = [radius_to(ends[0])?, radius_to(ends[1])?];
        (ends[0] != ends[1]).then_some((circle, radii))
    }

    fn conics<S: InputScalar>(self, span: &Span) -> Result<Curve<S>> {
        let mut pieces = Vec::<Curve<S>>::new();
        for Conic { points, last_weight } in span.conics() {
            let weights = self.numbers(&[1.into(), 1.into(), last_weight])?;
            pieces.push(Bezier::rational(self.pairs(&points)?, weights)?.into());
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
