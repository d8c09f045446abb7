//! What can be asked of every plane shape.

use std::sync;

use crate::algebra::Bivariate;
use crate::error::Error;
use crate::freeform::{BezoutCount, bezout_count};
use crate::intersect::{Hits, RawHit, hits, self_hits};
use crate::number::Scalar;
use crate::place::{self, Closest, Departure, Heading, Leg, Place, Site};
use crate::predicate::{Side, are_parallel, locate_point, side_of};
use crate::primitive::{At, Axis, Bounds, End, Point, Vector};
use crate::shape::{
    Arc, Bezier, Circle, Convert, Curve, Ellipse, Form, Formed, Implicit, Line, Nurbs, Parametric, Path, Ray, Segment,
    nearest,
};
use crate::span::Chain;
use crate::transform::{self, Accuracy, Affine, SplitPlace, exact, held};
use num_rational::BigRational;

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
#[doc(alias("intersection", "line_intersection"))]
pub fn intersect<'a, S: Scalar>(a: &'a impl Shape<S>, b: &'a impl Shape<S>) -> Hits<'a, S> {
    hits(a.form(), b.form())
}

/// Finds where a shape passes a point twice, or runs along itself. In each hit, the first
/// parameter is the smaller.
///
/// The joints of a path, the seam of a closed one and a cusp are no hits. A line, a circle and their
/// parts have none. Those of an implicit curve are the points where two or more real branches meet.
///
/// ```
/// use bezout::{Bezier, self_intersect};
///
/// let curl = Bezier::new([[-6, 0], [10, 10], [-10, 10], [6, 0]])?;
/// assert_eq!(self_intersect(&curl).points().map(|hit| hit.point().x).collect::<Vec<_>>(), [0.0]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[doc(alias("is_simple", "self_intersection"))]
pub fn self_intersect<S: Scalar>(shape: &impl Shape<S>) -> Hits<'_, S> {
    self_hits(shape.form())
}

/// Whether two shapes have a common point.
///
/// ```
/// use bezout::{Circle, Segment, intersects};
///
/// let (pond, road) = (Circle::new([0.0, 0.0], 1.0)?, |y| Segment::new([-1.0, y], [1.0, y]));
/// assert!(intersects(&pond, &road(1.0)?) && !intersects(&pond, &road(1.0_f64.next_up())?));
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline(always)]
#[doc(alias("do_intersect"))]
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
pub trait Shape<S: Scalar = f64>: Convert<S> + Sized {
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
    #[doc(alias("has_on"))]
    fn contains(&self, point: impl Into<Point<S>>) -> Result<bool, Error> {
        Ok(self.place_of(&point.into())?.is_some())
    }

    /// The first place at which this shape passes `point`, if it does.
    fn place_of<'a>(&'a self, point: &'a Point<S>) -> Result<Option<Place<'a, S>>, Error> {
        point.validate()?;
        if self.form().is_freeform() {
            return Ok(Place::of_point(self.form(), point));
        }
        Ok(locate_point(self.form(), point).map(|at| Place::new(self.form(), at, Site::Vertex(point))))
    }

    /// The parameter of `point`, if it is on this shape.
    fn parameter_of(&self, point: impl Into<Point<S>>) -> Result<Option<f64>, Error> {
        Ok(self.place_of(&point.into())?.and_then(|place| place.parameter()))
    }

    /// Which side of this shape's whole line or circle, or of this implicit curve, `point` is on.
    #[inline]
    #[doc(alias("oriented_side"))]
    fn side_of(&self, point: impl Into<Point<S>>) -> Result<Side, Error> {
        let point = point.into();
        point.validate()?;
        match directed(self.form())? {
            form if form.is_freeform() => Place::new(point.form(), At::Seam, Site::Vertex(&point)).side_of(form),
            form => Ok(side_of(form, &point)),
        }
    }

    /// Which side of this shape's whole line or circle a place on any curve is on.
    fn side_of_place(&self, place: &Place<'_, S>) -> Result<Side, Error> {
        place.side_of(directed(self.form())?)
    }

    /// This shape's line or circle as it leaves `place`, which may be a place on another curve.
    /// If the line or circle does not pass that point, the departure's order is meaningless.
    fn departure_from<'a>(&'a self, place: &Place<'a, S>, heading: Heading) -> Result<Departure<'a, S>, Error> {
        place.departure_along(directed(self.form())?, heading)
    }

    /// The stretch of this shape between two places, which may be places on other curves. On a
    /// circle or an arc, two places at one point stand for a full turn.
    fn leg<'a>(&'a self, ends: [Place<'a, S>; 2], heading: Heading) -> Result<Leg<'a, S>, Error> {
        Leg::new(directed(self.form())?, ends, heading).ok_or(Error::NotLineOrCircle)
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
    #[doc(alias("extrema", "x-monotone"))]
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
    #[doc(alias("nearest", "closest_point", "project"))]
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
    #[doc(alias("eval", "interpolate"))]
    fn point_at(&self, t: f64) -> Result<Point, Error> {
        place::point_at(self.form(), t)
    }

    /// The direction of travel at parameter `t`, of unit length.
    fn tangent_at(&self, t: f64) -> Result<Vector, Error> {
        place::tangent_at(self.form(), t)
    }

    /// The part from parameter `from` to `to`, with rounded ends. It runs backward if `to` is the
    /// smaller. An infinite `to` gives a ray.
    #[doc(alias("subsegment", "trim"))]
    fn sub_curve(&self, from: f64, to: f64) -> Result<Curve, Error> {
        place::sub_curve(self.form(), from, to)
    }

    /// The first and the last parameter, which are infinite where there is none.
    fn domain(&self) -> [f64; 2] {
        place::domain(self.form())
    }

    /// The part from parameter `from` to `to` as Bézier curves with rounded control points, which
    /// share their ends. They have the same points, but not the same parameters.
    fn beziers(&self, from: f64, to: f64) -> Result<Vec<Bezier>, Error> {
        place::beziers(self.form(), from, to)
    }

    /// The equation of the whole algebraic curve that this shape is a part of, with coprime integer
    /// coefficients and the least degree. Its sign is arbitrary.
    ///
    /// ```
    /// use bezout::{Bezier, BigRational, Shape};
    ///
    /// let parabola = Bezier::new([[-1, 1], [0, -1], [1, 1]])?.implicitize()?;
    /// assert!(parabola.contains([7, 49].map(|n| BigRational::from_integer(n.into())))?);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    fn implicitize(&self) -> Result<Implicit<BigRational>, Error> {
        Ok(Implicit::from_equation(match self.form() {
            Form::Implicit(equation) => equation.square_free(),
            form => Bivariate::implicitize(one_curve(form)?.spans[0].polys()),
        }))
    }

    /// How Bézout's `m * n` intersections of this shape's whole curve with an implicit one divide up,
    /// or `None` if it lies on that curve. `m` is the degree of [`Self::implicitize`]'s equation,
    /// however often the parameter runs over the curve.
    ///
    /// ```
    /// use bezout::{BezoutCount, Circle, Implicit, Shape};
    ///
    /// let unit_circle = Implicit::new([(2, 0, 1), (0, 2, 1), (0, 0, -1)])?;
    /// let count = Circle::new([5, 0], 1)?.bezout_count(&unit_circle)?;
    /// assert_eq!(count, Some(BezoutCount { real: 0, complex: 2, at_infinity: 2 }));
    /// # Ok::<(), bezout::Error>(())
    /// ```
    fn bezout_count(&self, other: &Implicit<S>) -> Result<Option<BezoutCount>, Error> {
        Ok(bezout_count(&one_curve(self.form())?.spans[0], other.equation()))
    }

    /// A box that holds this shape.
    #[inline]
    #[doc(alias("bounding_box", "bounding_rect", "envelope", "bbox"))]
    fn bounds(&self) -> Bounds {
        place::bounds(self.form())
    }

    /// The same shape in another scalar type, if that holds all its numbers exactly.
    fn cast<T: Scalar>(&self) -> Result<Curve<T>, Error> {
        self.convert(&|value| {
            value.to_rational().and_then(|value| T::from_rational(&value)).ok_or(Error::NotRepresentable)
        })
    }

    /// The shape that the nearest `f64`s to this one's numbers define.
    fn rounded(&self) -> Result<Curve, Error> {
        self.convert(&nearest)
    }

    /// The same points in the other order, exactly. Left and right are exchanged.
    ///
    /// The parameter of a spline or a parametric curve is negated, since that never rounds. A circle,
    /// an arc around a centre and a full turn run only counter-clockwise, so each gives an
    /// [`Ellipse`]. A ray is refused. [`Segment::reversed`] and [`Bezier::reversed`] keep their type
    /// and cannot fail.
    ///
    /// ```
    /// use bezout::{Arc, Shape};
    ///
    /// let dome = Arc::with_bulge([5, 0], [-5, 0], 1)?;
    /// assert_eq!(dome.reversed()?, Arc::with_bulge([-5, 0], [5, 0], -1)?.into());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias = "reverse", alias = "opposite")]
    fn reversed(&self) -> Result<Curve<S>, Error> {
        transform::reversed(&rational(self)?)?.convert(&held)
    }

    /// The exact image under `map`, or [`Error::NotRepresentable`] if `S` cannot hold its numbers.
    /// Rationals always can.
    ///
    /// A circle or an arc gives an [`Ellipse`] where it does not stay round, or its own form cannot
    /// say what it becomes. Each point keeps its parameter, with two exceptions: a circle that stays
    /// one runs counter-clockwise from +x, and a line given by its equation starts nearest the origin.
    ///
    /// ```
    /// use bezout::{Affine, Circle, Ellipse, Error, Shape};
    ///
    /// let coin = Circle::new([1.0, 0.0], 1.0)?;
    /// let oval = Ellipse::new([3.0, 0.0], [3.0, 0.0], [0.0, 1.0])?;
    /// assert_eq!(coin.transformed(&Affine::scaling([3, 1])?)?, oval.into());
    ///
    /// let nudge = Affine::translation([0.1, 0.0])?;
    /// assert_eq!(coin.transformed(&nudge), Err(Error::NotRepresentable));
    /// assert_eq!(coin.transformed_rounded(&nudge)?, Circle::new([1.1, 0.0], 1.0)?.into());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias = "transform", alias = "affine_transform", alias = "translate", alias = "rotate", alias = "scale")]
    fn transformed(&self, map: &Affine) -> Result<Curve<S>, Error> {
        transform::image(&rational(self)?, map, Accuracy::Exact)?.convert(&held)
    }

    /// As [`Self::transformed`], with each number the nearest `f64` to the exact one. A circle stays
    /// a circle under every similarity.
    ///
    /// It fails if those numbers define no shape: if one overflows, say, or if a path's piece that is
    /// given by a centre no longer ends exactly at the next.
    fn transformed_rounded(&self, map: &Affine) -> Result<Curve, Error> {
        transform::image(&rational(self)?, map, Accuracy::Nearest)?.convert(&nearest)
    }

    /// The exact parts before and after `t`, which is of any scalar and strictly inside the domain,
    /// or [`Error::NotRepresentable`] if `S` cannot hold their numbers.
    ///
    /// The parts of a spline or a parametric curve keep their parameters; the latter needs a range.
    /// A line gives two rays from the cut. Where the parameter is an angle, use
    /// [`Self::split_at_point`]; and at a hit, [`Place::curve_to`].
    ///
    /// ```
    /// use bezout::{Bezier, Shape};
    ///
    /// let [rise, fall] = Bezier::new([[0, 0], [4, 8], [8, 0]])?.split_at(0.5)?;
    /// assert_eq!(rise, Bezier::new([[0, 0], [2, 4], [4, 4]])?.into());
    /// assert_eq!(fall, Bezier::new([[4, 4], [6, 4], [8, 0]])?.into());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias = "subdivide", alias = "split")]
    fn split_at(&self, t: impl Scalar) -> Result<[Curve<S>; 2], Error> {
        both(transform::split(&rational(self)?, &SplitPlace::Parameter(exact(&t)?), Accuracy::Exact)?, &held)
    }

    /// As [`Self::split_at`], with each number the nearest `f64` to the exact one.
    fn split_at_rounded(&self, t: impl Scalar) -> Result<[Curve; 2], Error> {
        both(transform::split(&rational(self)?, &SplitPlace::Parameter(exact(&t)?), Accuracy::Nearest)?, &nearest)
    }

    /// As [`Self::split_at`], at the first place where this shape passes `point`. It also splits
    /// arcs, and whole circles and ellipses, whose parts run from and to the angle 0.
    ///
    /// ```
    /// use bezout::{Arc, Shape};
    ///
    /// let [east, west] = Arc::with_bulge([5, 0], [-5, 0], 1)?.split_at_point([3, 4])?;
    /// assert!(east.contains([4, 3])? && west.contains([0, 5])?);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    fn split_at_point(&self, point: impl Into<Point<S>>) -> Result<[Curve<S>; 2], Error> {
        both(transform::split(&rational(self)?, &cut_at(self, &point.into())?, Accuracy::Exact)?, &held)
    }

    /// As [`Self::split_at_point`], with each number the nearest `f64` to the exact one.
    fn split_at_point_rounded(&self, point: impl Into<Point<S>>) -> Result<[Curve; 2], Error> {
        both(transform::split(&rational(self)?, &cut_at(self, &point.into())?, Accuracy::Nearest)?, &nearest)
    }
}

fn rational<S: Scalar>(shape: &impl Shape<S>) -> Result<Curve<BigRational>, Error> {
    shape.convert(&exact)
}

fn cut_at<S: Scalar>(shape: &impl Shape<S>, point: &Point<S>) -> Result<SplitPlace, Error> {
    SplitPlace::at_point(&shape.convert(&|value| Ok(value.clone()))?, point, |curve, point| curve.place_of(point))
}

fn both<T: Scalar>(
    [before, after]: [Curve<BigRational>; 2],
    number: &dyn Fn(&BigRational) -> Result<T, Error>,
) -> Result<[Curve<T>; 2], Error> {
    Ok([before.convert(number)?, after.convert(number)?])
}

fn one_curve<S: Scalar>(form: Form<'_, S>) -> Result<sync::Arc<Chain>, Error> {
    match form {
        Form::Implicit(_) => Err(Error::NoParameter),
        _ => form.chain().filter(|chain| chain.is_one_curve()).ok_or(Error::NotOneCurve),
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

shapes!(Point, Segment, Ray, Line, Circle, Arc, Bezier, Nurbs, Parametric, Implicit, Ellipse, Path, Curve);

impl<S: Scalar, T: Shape<S>> Formed<S> for &T {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        (**self).form()
    }
}

impl<S: Scalar, T: Shape<S>> Convert<S> for &T {
    fn convert<U: Scalar>(&self, number: &dyn Fn(&S) -> Result<U, Error>) -> Result<Curve<U>, Error> {
        (**self).convert(number)
    }
}

impl<S: Scalar, T: Shape<S>> Shape<S> for &T {}
