//! One type for every plane shape.

use super::algebraic::{Implicit, Parametric};
use super::arc::Arc;
use super::bezier::{Bezier, Nurbs};
use super::circle::Circle;
use super::ellipse::Ellipse;
use super::form::{Form, Formed};
use super::linear::{Line, Ray, Segment};
use super::path::Path;
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::{Point, Vector};

/// Any plane shape, for collections of mixed kinds. A point is a [`Segment::point`].
///
/// ```
/// use bezout::{Circle, Curve, Segment, Shape};
///
/// let shapes: [Curve; 2] = [Circle::new([0.0, 0.0], 1.0)?.into(), Segment::point([0.0, 1.0])?.into()];
/// assert!(shapes[0].intersects(&shapes[1]));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Curve<S = f64> {
    /// A segment or a point.
    Segment(Segment<S>),
    /// A ray.
    Ray(Ray<S>),
    /// A line.
    Line(Line<S>),
    /// A circle.
    Circle(Circle<S>),
    /// A circular arc.
    Arc(Arc<S>),
    /// A Bézier curve.
    Bezier(Bezier<S>),
    /// A B-spline or NURBS curve.
    Nurbs(Nurbs<S>),
    /// A rational curve in the power basis.
    Parametric(Parametric<S>),
    /// An implicit curve.
    Implicit(Implicit<S>),
    /// An ellipse or an arc of one.
    Ellipse(Ellipse<S>),
    /// A path of several pieces.
    Path(Path<S>),
}

macro_rules! variants {
    ($($variant:ident),+) => {
        $(impl<S> From<$variant<S>> for Curve<S> {
            #[inline]
            fn from(shape: $variant<S>) -> Self {
                Self::$variant(shape)
            }
        })+

        impl<S: Scalar> Formed<S> for Curve<S> {
            #[inline(always)]
            fn form(&self) -> Form<'_, S> {
                match self {
                    $(Self::$variant(shape) => shape.form(),)+
                }
            }

            fn convert<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Curve<T>, Error> {
                match self {
                    $(Self::$variant(shape) => shape.convert(number),)+
                }
            }
        }
    };
}

variants!(Segment, Ray, Line, Circle, Arc, Bezier, Nurbs, Parametric, Implicit, Ellipse, Path);

impl<S: Scalar> Form<'_, S> {
    /// [`Formed::convert`] for the shapes whose numbers a form holds.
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
