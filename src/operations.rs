//! What can be asked of every plane shape.

use crate::intersect::hits;
use crate::place::{self, Site};
use crate::predicate::{are_parallel, locate_point, side_of};
use crate::shape::{End, Form, Formed};
use crate::{
    Arc, Axis, Bounds, Circle, Closest, Curve, Departure, Error, Heading, Hits, Leg, Line, Place, Point, RawHit, Ray,
    Scalar, Segment, Side, Vector,
};

/// Finds how two shapes meet.
///
/// Every decision is exact, and no input makes it fail. Lines and circles need the heap only for
/// close calls between numbers of very different size.
///
/// # Laws
///
/// - Swapping the shapes gives the same hits, with their two parameters swapped.
/// - Reversing a shape keeps the points, and exchanges its start and end.
/// - Scaling both by a power of two scales the points and keeps all else.
/// - Every scalar that can hold the input gives the same answer.
///
/// ```
/// use bezout::{Circle, Class, Contact, Hit, Point, Segment, intersect};
///
/// let road = Segment::new([0.0, 5.0], [9.0, 5.0])?;
/// let pond = Circle::new([3.0, 0.0], 5.0)?;
/// let Some(Hit::Point(hit)) = intersect(&road, &pond).next() else { panic!() };
/// assert_eq!((hit.contact(), hit.class()), (Contact::Tangent, Class::X));
/// assert_eq!(hit.point(), Point::new(3.0, 5.0)); // computed here, not before
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline(always)]
pub fn intersect<'a, S: Scalar>(a: &'a impl Shape<S>, b: &'a impl Shape<S>) -> Hits<'a, S> {
    hits(a.form(), b.form())
}

/// Whether two shapes have a common point.
#[inline(always)]
pub fn intersects<S: Scalar>(a: &impl Shape<S>, b: &impl Shape<S>) -> bool {
    !intersect(a, b).is_empty()
}

/// Appends the hits of two shapes to `buffer` as plain numbers, and returns how many there are.
/// A buffer that is cleared and used again never needs the heap again.
///
/// ```
/// use bezout::{RawHit, Segment, intersect_into};
///
/// let mut buffer = Vec::with_capacity(2);
/// intersect_into(&Segment::new([0, 0], [4, 4])?, &Segment::new([0, 2], [2, 0])?, &mut buffer);
/// let [RawHit::Point(hit)] = buffer[..] else { panic!() };
/// assert_eq!(hit.parameters, [Some(0.25), Some(0.5)]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
pub fn intersect_into<S: Scalar>(a: &impl Shape<S>, b: &impl Shape<S>, buffer: &mut Vec<RawHit>) -> usize {
    let hits = intersect(a, b);
    let count = hits.len();
    buffer.extend(hits.map(RawHit::from));
    count
}

/// A plane shape with coordinates of type `S`. This trait is sealed.
///
/// Decisions are exact. Numbers are the nearest `f64` to the exact value, except that those which
/// involve an angle are good to a few ulps of the shape's size.
pub trait Shape<S: Scalar = f64>: Formed<S> + Sized {
    /// See [`intersect`].
    #[inline(always)]
    fn intersect<'a>(&'a self, other: &'a impl Shape<S>) -> Hits<'a, S> {
        intersect(self, other)
    }

    /// See [`intersects`].
    #[inline(always)]
    fn intersects(&self, other: &impl Shape<S>) -> bool {
        intersects(self, other)
    }

    /// Whether `point` is on this shape. The inside of a circle is not part of it.
    fn contains(&self, point: impl Into<Point<S>>) -> Result<bool, Error> {
        Ok(self.place_of(&point.into())?.is_some())
    }

    /// The place of `point` on this shape, if it is on it.
    fn place_of<'a>(&'a self, point: &'a Point<S>) -> Result<Option<Place<'a, S>>, Error> {
        point.validate()?;
        Ok(locate_point(self.form(), point).map(|at| Place::new(self.form(), at, Site::Vertex(point))))
    }

    /// The parameter of `point`, if it is on this shape.
    fn parameter_of(&self, point: impl Into<Point<S>>) -> Result<Option<f64>, Error> {
        Ok(self.place_of(&point.into())?.and_then(|place| place.parameter()))
    }

    /// Which side of this shape's whole line or circle `point` is on.
    #[inline]
    fn side_of(&self, point: impl Into<Point<S>>) -> Result<Side, Error> {
        let point = point.into();
        point.validate()?;
        Ok(side_of(directed(self.form())?, &point))
    }

    /// Which side of this shape's whole line or circle a place on any curve is on.
    fn side_of_place(&self, place: &Place<'_, S>) -> Result<Side, Error> {
        Ok(place.side_of(directed(self.form())?))
    }

    /// This shape's line or circle as it leaves `place`, which may be a place on another curve.
    /// If the line or circle does not pass that point, the departure's order is meaningless.
    fn departure_from<'a>(&'a self, place: &Place<'a, S>, heading: Heading) -> Result<Departure<'a, S>, Error> {
        Ok(place.departure_along(directed(self.form())?, heading))
    }

    /// The stretch of this shape between two places, which may be places on other curves. On a
    /// circle or an arc, two places at one point stand for a full turn.
    fn leg<'a>(&'a self, ends: [Place<'a, S>; 2], heading: Heading) -> Result<Leg<'a, S>, Error> {
        Ok(Leg::new(directed(self.form())?, ends, heading))
    }

    /// The places where this shape turns back along `axis`, in its own order. An end is never one.
    /// Between them the shape is monotone along that axis.
    ///
    /// ```
    /// use bezout::{Arc, Axis, Point, Shape};
    ///
    /// let dome = Arc::through([5, 0], [3, 4], [-5, 0])?;
    /// assert_eq!(dome.extremes(Axis::Y)[0].point(), Point::new(0.0, 5.0));
    /// assert!(dome.extremes(Axis::X).is_empty());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    fn extremes(&self, axis: Axis) -> Vec<Place<'_, S>> {
        place::extremes(self.form(), axis)
    }

    /// Whether two linear shapes have parallel directions, the same or opposite.
    fn is_parallel_to(&self, other: &impl Shape<S>) -> Result<bool, Error> {
        let (a, b) = (directed(self.form())?, directed(other.form())?);
        if a.is_linear() && b.is_linear() { Ok(are_parallel(a, b)) } else { Err(Error::NotLinear) }
    }

    /// The point of this linear shape that is nearest to `point`.
    ///
    /// ```
    /// use bezout::{Point, Segment, Shape};
    ///
    /// let shore = Segment::new([0, 0], [10, 0])?;
    /// let closest = shore.closest([13, -4])?;
    /// assert_eq!((closest.point(), closest.signed_distance()), (Point::new(10.0, 0.0), -5.0));
    /// # Ok::<(), bezout::Error>(())
    /// ```
    fn closest(&self, point: impl Into<Point<S>>) -> Result<Closest<'_, S>, Error> {
        place::closest(self.form(), point.into())
    }

    /// Whether this shape is a single point.
    fn is_point(&self) -> bool {
        self.form().as_point().is_some()
    }

    /// The start and the end, if this shape is a segment, a point or a straight arc.
    #[inline(always)]
    fn as_segment(&self) -> Option<[&Point<S>; 2]> {
        if let Form::Segment(start, end) = self.form() { Some([start, end]) } else { None }
    }

    /// The place where this shape starts, if it has a start.
    fn start(&self) -> Option<Place<'_, S>> {
        Place::at_end(self.form(), End::First)
    }

    /// The place where this shape ends, if it has an end.
    fn end(&self) -> Option<Place<'_, S>> {
        Place::at_end(self.form(), End::Last)
    }

    /// The point at parameter `t`. A circle takes any angle.
    fn point_at(&self, t: f64) -> Result<Point, Error> {
        place::point_at(self.form(), t)
    }

    /// The direction of travel at parameter `t`, of unit length.
    fn tangent_at(&self, t: f64) -> Result<Vector, Error> {
        place::tangent_at(self.form(), t)
    }

    /// The part from parameter `from` to `to`, with rounded ends. It runs backward if `to` is the
    /// smaller. An infinite `to` gives a ray.
    fn sub_curve(&self, from: f64, to: f64) -> Result<Curve, Error> {
        place::sub_curve(self.form(), from, to)
    }

    /// A box that holds this shape.
    #[inline]
    fn bounds(&self) -> Bounds {
        place::bounds(self.form())
    }

    /// The same shape in another scalar type, if that holds all its numbers exactly.
    fn cast<T: Scalar>(&self) -> Result<Curve<T>, Error> {
        self.form().convert(|value| T::from_rational(&value.to_rational()?))
    }

    /// The shape that the nearest `f64`s to this one's numbers define.
    fn rounded(&self) -> Result<Curve, Error> {
        self.form().rounded()
    }
}

fn directed<S: Scalar>(form: Form<'_, S>) -> Result<Form<'_, S>, Error> {
    match form {
        Form::Nothing => Err(Error::NotFinite),
        _ if form.as_point().is_some() => Err(Error::NoTangent),
        _ => Ok(form),
    }
}

macro_rules! shapes {
    ($($shape:ident),+) => {
        $(impl<S: Scalar> Shape<S> for $shape<S> {})+
    };
}

shapes!(Point, Segment, Ray, Line, Circle, Arc, Curve);

impl<S: Scalar, T: Shape<S>> Formed<S> for &T {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        (**self).form()
    }
}

impl<S: Scalar, T: Shape<S>> Shape<S> for &T {}
