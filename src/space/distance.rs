//! Nearest points and distances.

use super::linear::{Carrier, Linear, Segment};
use super::place::{Place, Site};
use super::surface::Plane;
use crate::algebra::Real;
use crate::error::Error;
use crate::number::{Exact, Maybe, Num, RingNumber, Scalar, Sign, Surd, Vec3, construct, decide, scoped};
use crate::primitive::Point3;

/// The point of a linear shape that is nearest to a given point. See [`closest`].
#[derive(Clone, Debug)]
pub struct Closest<'a, S = f64> {
    carrier: Carrier<'a, S>,
    query: Point3<S>,
    /// The end that is nearest, if the perpendicular does not land between the ends.
    end: Option<(Site<'a, S>, &'a Point3<S>)>,
}

/// The point of a segment, ray or line that is nearest to `query`, which must be finite.
///
/// ```
/// use bezout::space::{Point3, Segment, closest};
///
/// let segment = Segment::new([0, 0, 0], [8, 0, 0])?;
/// let nearest = closest(&segment, [2, 3, 4])?;
/// assert_eq!((nearest.point(), nearest.parameter(), nearest.distance()), (Point3::new(2.0, 0.0, 0.0), 0.25, 5.0));
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn closest<'a, S: Scalar>(
    shape: impl Into<Linear<'a, S>>,
    query: impl Into<Point3<S>>,
) -> Result<Closest<'a, S>, Error> {
    let (shape, query) = (shape.into(), query.into());
    query.validate()?;
    Ok(Closest { carrier: shape.carrier(), end: nearest_end(shape, &query), query })
}

fn nearest_end<'a, S: Scalar>(shape: Linear<'a, S>, query: &Point3<S>) -> Option<(Site<'a, S>, &'a Point3<S>)> {
    let carrier = shape.carrier();
    let ahead_of = |vertex: &Point3<S>| decide!(S, R => carrier.step::<R>().dot(&vertex.to(query)).sign());
    (shape.start().filter(|start| ahead_of(start) != Sign::Positive).map(|start| (Site::Start, start)))
        .or_else(|| shape.end().filter(|end| ahead_of(end) != Sign::Negative).map(|end| (Site::End(end), end)))
}

impl<S: Scalar> Closest<'_, S> {
    /// The nearest point as a place on the shape, which has the exact forms.
    pub fn place(&self) -> Place<'_, S> {
        Place { carrier: self.carrier, site: self.end.map_or(Site::Foot(&self.query), |(site, _)| site) }
    }

    /// The nearest point, rounded.
    pub fn point(&self) -> Point3 {
        self.place().point()
    }

    /// The shape's parameter at the nearest point, rounded.
    pub fn parameter(&self) -> f64 {
        self.place().parameter()
    }

    /// The distance to the nearest point, rounded.
    pub fn distance(&self) -> f64 {
        construct!(S, R => self.length::<R>().round())[0]
    }

    /// The exact distance.
    pub fn exact_distance(&self) -> Real {
        real(&self.length())
    }

    #[inline(always)]
    fn length<R: RingNumber>(&self) -> Surd<R> {
        if let Some((_, vertex)) = self.end {
            return root_over(vertex.to(&self.query).norm(), Num::one());
        }
        let step = self.carrier.step();
        root_over(step.cross(&self.carrier.origin().to(&self.query)).norm() * step.norm(), step.norm())
    }
}

impl<S: Scalar> Segment<S> {
    /// The least distance to a point of `other`, rounded. It is the same with the two swapped.
    ///
    /// ```
    /// use bezout::space::Segment;
    ///
    /// let (road, bridge) = (Segment::new([-5, 0, 0], [5, 0, 0])?, Segment::new([1, -5, 3], [2, 5, 3])?);
    /// assert_eq!(road.distance(&bridge), 3.0);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn distance(&self, other: &Self) -> f64 {
        construct!(S, R => self.length_to::<R>(other)?.round())[0]
    }

    /// The exact least distance to a point of `other`.
    pub fn exact_distance(&self, other: &Self) -> Real {
        let Ok(length) = self.length_to::<Exact>(other);
        real(&length)
    }

    #[inline(always)]
    fn length_to<R: RingNumber>(&self, other: &Self) -> Maybe<R, Surd<R>> {
        let (gap, at) = shortest_gap(Linear::from(self).carrier(), Linear::from(other).carrier())?;
        Ok(root_over(gap.norm(), at.weight))
    }
}

impl<S: Scalar> Plane<S> {
    /// The side that a finite point is on.
    ///
    /// ```
    /// use bezout::{Sign, space::Plane};
    ///
    /// let slope = Plane::from_coefficients(0, 3, 4, -5)?;
    /// assert_eq!((slope.side_of([7, 0, 0])?, slope.signed_distance([7, 0, 0])?), (Sign::Negative, -1.0));
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn side_of(&self, point: impl Into<Point3<S>>) -> Result<Sign, Error> {
        Ok(self.sign_at(&checked(point)?))
    }

    /// The distance to a finite point, rounded, with the sign of [`Self::side_of`].
    pub fn signed_distance(&self, point: impl Into<Point3<S>>) -> Result<f64, Error> {
        let point = &checked(point)?;
        Ok(construct!(S, R => self.height::<R>(point).round())[0])
    }

    /// The exact signed distance to a finite point.
    pub fn exact_signed_distance(&self, point: impl Into<Point3<S>>) -> Result<Real, Error> {
        Ok(real(&self.height(&checked(point)?)))
    }

    pub(super) fn sign_at(&self, point: &Point3<S>) -> Sign {
        decide!(S, R => self.equation_at::<R>(point).1.sign())
    }

    #[inline(always)]
    fn height<R: RingNumber>(&self, point: &Point3<S>) -> Surd<R> {
        let (normal, value) = self.equation_at(point);
        Surd::quotient([Num::zero()], normal.norm()).with_root([value], normal.norm())
    }
}

pub(super) fn checked<S: Scalar>(point: impl Into<Point3<S>>) -> Result<Point3<S>, Error> {
    let point = point.into();
    point.validate().map(|()| point)
}

pub(super) fn real(value: &Surd<Exact>) -> Real {
    let [real] = Real::components(value);
    real
}

#[inline(always)]
pub(super) fn root_over<R: RingNumber>(radicand: Num<R>, weight: Num<R>) -> Surd<R> {
    Surd::quotient([Num::zero()], weight).with_root([Num::one()], radicand)
}

/// The shortest vector from one segment to another, times the weight of where it is.
#[inline(always)]
pub(super) fn shortest_gap<R: RingNumber, S: Scalar>(
    a: Carrier<'_, S>,
    b: Carrier<'_, S>,
) -> Maybe<R, (Vec3<R>, Parameters<R>)> {
    let (u, v, r) = (a.step::<R>(), b.step(), b.origin().to(a.origin()));
    let gram = Gram { uu: u.norm(), uv: u.dot(&v), vv: v.norm(), ur: u.dot(&r), vr: v.dot(&r) };
    let at = scoped!(gram.least([!a.is_point(), !b.is_point()]))?;
    Ok((v * &at.t - u * &at.s - r * &at.weight, at))
}

/// The inner products that make up `|r + s u - t v|^2`.
pub(super) struct Gram<R> {
    pub uu: Num<R>,
    pub uv: Num<R>,
    pub vv: Num<R>,
    pub ur: Num<R>,
    pub vr: Num<R>,
}

/// Two parameters over one positive weight.
pub(super) struct Parameters<R> {
    pub s: Num<R>,
    pub t: Num<R>,
    pub weight: Num<R>,
}

/// A quotient, clamped to `[0, 1]`.
pub(super) enum Clamped<R> {
    End(Num<R>),
    Between(Num<R>, Num<R>),
}

impl<R: RingNumber> Clamped<R> {
    /// The denominator is positive, or else both are zero.
    #[inline(always)]
    pub fn new(numerator: Num<R>, denominator: Num<R>) -> Maybe<R, Self> {
        Ok(if numerator.sign()? != Sign::Positive {
            Self::End(Num::zero())
        } else if (&denominator - &numerator).sign()? != Sign::Positive {
            Self::End(Num::one())
        } else {
            Self::Between(numerator, denominator)
        })
    }

    #[inline(always)]
    pub fn fraction(self) -> (Num<R>, Num<R>) {
        match self {
            Self::End(end) => (end, Num::one()),
            Self::Between(numerator, denominator) => (numerator, denominator),
        }
    }
}

impl<R: RingNumber> Gram<R> {
    /// Where the square is least for `s` and `t` in `[0, 1]`, given which of `u` and `v` are not zero.
    ///
    /// The square is convex. So clamp the free minimum's `s` and take the best `t` for it; only if
    /// that too is clamped can another `s` be better (Lumelsky, "On fast computation of distance
    /// between line segments", Information Processing Letters 21, 1985).
    #[inline(always)]
    pub fn least(&self, [s_moves, t_moves]: [bool; 2]) -> Maybe<R, Parameters<R>> {
        let Self { uu, uv, vv, ur, vr } = self;
        let (s, weight) = match s_moves && t_moves {
            true => Clamped::new(uv * vr - vv * ur, uu * vv - uv.squared())?.fraction(),
            false => (Num::zero(), Num::one()),
        };
        let t = if t_moves { Clamped::new(uv * &s + vr * &weight, vv * weight)? } else { Clamped::End(Num::zero()) };
        Ok(match t {
            Clamped::Between(t, weight) => Parameters { s: s * vv, t, weight },
            Clamped::End(t) if s_moves => {
                let (s, weight) = Clamped::new(uv * &t - ur, uu.clone())?.fraction();
                Parameters { s, t: t * &weight, weight }
            }
            Clamped::End(t) => Parameters { s, t, weight: Num::one() },
        })
    }
}
