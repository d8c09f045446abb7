//! One type for every plane shape.

use super::{Arc, Circle, Form, Formed, Line, Point, Ray, Segment, Vector};
use crate::{Error, Scalar};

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
        }
    };
}

variants!(Segment, Ray, Line, Circle, Arc);

impl<S: Scalar> Form<'_, S> {
    /// The shape that is defined by these numbers once each has gone through `convert`.
    pub fn convert<T: Scalar>(self, convert: impl Fn(&S) -> Option<T>) -> Result<Curve<T>, Error> {
        let number = |value: &S| convert(value).ok_or(Error::NotRepresentable);
        let point = |point: &Point<S>| Ok::<_, Error>([number(&point.x)?, number(&point.y)?]);
        let vector = |vector: &Vector<S>| Ok::<_, Error>([number(&vector.x)?, number(&vector.y)?]);
        Ok(match self {
            Self::Nothing => return Err(Error::NotFinite),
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
        self.convert(|value| Some(value.nearest_f64()).filter(|nearest| nearest.is_finite()))
    }
}
