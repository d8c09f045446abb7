//! The same shape in another scalar type.

use super::algebraic::{Implicit, Parametric};
use super::arc::Arc;
use super::bezier::{Bezier, Nurbs};
use super::circle::Circle;
use super::curve::{Curve, Path};
use super::ellipse::Ellipse;
use super::form::{Form, Formed};
use super::linear::{Line, Ray, Segment};
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::{Point, Vector};

pub trait Convert<S: Scalar>: Formed<S> {
    /// The shape that is defined by this one's numbers once each has gone through `number`.
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        self.form().convert(number)
    }
}

impl<S: Scalar> Convert<S> for Point<S> {}
impl<S: Scalar> Convert<S> for Segment<S> {}
impl<S: Scalar> Convert<S> for Ray<S> {}
impl<S: Scalar> Convert<S> for Line<S> {}
impl<S: Scalar> Convert<S> for Circle<S> {}
impl<S: Scalar> Convert<S> for Arc<S> {}

impl<S: Scalar> Convert<S> for Parametric<S> {
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        let [x, y, w] = self.coefficients().map(|terms| terms.iter().map(number).collect::<Result<Vec<_>, _>>());
        let range = self.range().map(|[from, to]| Ok([number(from)?, number(to)?])).transpose()?;
        Parametric::new(x?, y?, w?, range).map(Curve::from)
    }
}

impl<S: Scalar> Convert<S> for Implicit<S> {
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        Implicit::new(
            self.terms().iter().map(|(i, j, term)| Ok((*i, *j, number(term)?))).collect::<Result<Vec<_>, _>>()?,
        )
        .map(Curve::from)
    }
}

impl<S: Scalar> Convert<S> for Path<S> {
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        Path::new(self.pieces().iter().map(|piece| piece.convert(number)).collect::<Result<Vec<_>, _>>()?)
            .map(Curve::from)
    }
}

impl<S: Scalar> Convert<S> for Bezier<S> {
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        self.try_map(number).map(Curve::from)
    }
}

impl<S: Scalar> Convert<S> for Nurbs<S> {
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        self.try_map(number).map(Curve::from)
    }
}

impl<S: Scalar> Convert<S> for Ellipse<S> {
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        self.try_map(number).map(Curve::from)
    }
}

impl<S: Scalar> Convert<S> for Curve<S> {
    #[inline(never)]
    fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        match self {
            Self::Segment(shape) => shape.convert(number),
            Self::Ray(shape) => shape.convert(number),
            Self::Line(shape) => shape.convert(number),
            Self::Circle(shape) => shape.convert(number),
            Self::Arc(shape) => shape.convert(number),
            Self::Bezier(shape) => shape.convert(number),
            Self::Nurbs(shape) => shape.convert(number),
            Self::Parametric(shape) => shape.convert(number),
            Self::Implicit(shape) => shape.convert(number),
            Self::Ellipse(shape) => shape.convert(number),
            Self::Path(shape) => shape.convert(number),
        }
    }
}

impl<S: Scalar> Form<'_, S> {
    /// [`Convert::convert`] for the shapes whose numbers a form holds.
    #[inline(never)]
    pub fn convert<T: Scalar>(self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
        let (point, vector) = (|point: &Point<S>| point.try_map(number), |vector: &Vector<S>| vector.try_map(number));
        Ok(match self {
            Self::Nothing => return Err(Error::NotFinite),
            Self::Chain(_) | Self::Implicit(_) => return Err(Error::NotRepresentable),
            Self::Segment(start, end) => Segment::new(point(start)?, point(end)?)?.into(),
            Self::Ray(origin, direction) => Ray::new(point(origin)?, vector(direction)?)?.into(),
            Self::LineAlong(origin, direction) => Line::new(point(origin)?, vector(direction)?)?.into(),
            Self::LineThrough(first, second) => Line::through(point(first)?, point(second)?)?.into(),
            Self::Equation([a, b, c]) => Line::from_coefficients(number(a)?, number(b)?, number(c)?)?.into(),
            Self::Circle(circle) => Circle::new(point(circle.center())?, number(circle.radius())?)?.into(),
            Self::Through([start, middle, end], _) => Arc::through(point(start)?, point(middle)?, point(end)?)?.into(),
            Self::Bulge([start, end], bulge) => Arc::with_bulge(point(start)?, point(end)?, number(bulge)?)?.into(),
            Self::Around(circle, [from, to], _) => {
                Arc::around(point(circle.center())?, number(circle.radius())?, vector(from)?, vector(to)?)?.into()
            }
        })
    }

    pub fn rounded(self) -> Result<Curve, Error> {
        self.convert(&nearest)
    }
}

pub fn nearest(value: &impl Scalar) -> Result<f64, Error> {
    Some(value.nearest_f64()).filter(|nearest| nearest.is_finite()).ok_or(Error::NotRepresentable)
}
