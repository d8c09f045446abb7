//! The point of a linear shape that is nearest to a given point.

use super::one_root::{Site, linear_parameter};
use crate::algebra::Real;
use crate::error::Error;
use crate::number::{Exact, Num, RingNumber, Scalar, Sign, Surd, construct, decide};
use crate::predicate::{Carrier, Side, side_of};
use crate::primitive::{End, Point};
use crate::shape::Form;

/// The point of a linear shape that is nearest to a given point. See [`Shape::closest`].
///
/// Its numbers are computed on request, and each is the nearest `f64` to the exact value.
///
/// [`Shape::closest`]: crate::Shape::closest
#[derive(Clone, Debug)]
pub struct Closest<'a, S = f64> {
    shape: Form<'a, S>,
    query: Point<S>,
    /// The end that is nearest, if the perpendicular does not land between the ends.
    end: Option<(End, &'a Point<S>)>,
}

pub fn closest<S: Scalar>(shape: Form<'_, S>, query: Point<S>) -> Result<Closest<'_, S>, Error> {
    query.validate()?;
    match shape {
        Form::Nothing => return Err(Error::NotFinite),
        _ if !shape.is_linear() => return Err(Error::NotLinear),
        _ => {}
    }
    let point = &query;
    let end = [(End::First, Sign::Positive), (End::Last, Sign::Negative)].into_iter().find_map(|(end, inward)| {
        let vertex = shape.vertex(end)?;
        let along = decide!(S, R => Carrier::<R, S>::new(shape).tangent().dot(&vertex.to(point)).sign());
        (along != inward).then_some((end, vertex))
    });
    Ok(Closest { shape, query, end })
}

impl<S: Scalar> Closest<'_, S> {
    /// The nearest point.
    pub fn point(&self) -> Point {
        construct!(S, R => self.foot::<R>().round()).into()
    }

    /// The shape's parameter at the nearest point.
    #[inline(never)]
    pub fn parameter(&self) -> f64 {
        construct!(S, R => self.steps::<R>().round())[0]
    }

    /// The distance to the nearest point.
    #[inline(never)]
    pub fn distance(&self) -> f64 {
        construct!(S, R => self.length::<R>().round())[0]
    }

    /// The distance, negated if the given point is on the right.
    pub fn signed_distance(&self) -> f64 {
        if self.side() == Side::Right { -self.distance() } else { self.distance() }
    }

    /// The side of the shape's line that the given point is on. A single point has only `On`.
    pub fn side(&self) -> Side {
        side_of(self.shape, &self.query)
    }

    /// The exact nearest point.
    pub fn exact_point(&self) -> Point<Real> {
        Real::components(&self.foot::<Exact>()).into()
    }

    /// The exact parameter.
    pub fn exact_parameter(&self) -> Real {
        let [parameter] = Real::components(&self.steps::<Exact>());
        parameter
    }

    /// The exact distance.
    pub fn exact_distance(&self) -> Real {
        let [distance] = Real::components(&self.length::<Exact>());
        distance
    }

    #[inline(always)]
    fn foot<R: RingNumber>(&self) -> Surd<R, 2> {
        if let Some((_, vertex)) = self.end {
            return Surd::quotient(vertex.load(), Num::one());
        }
        let line = Carrier::<R, S>::new(self.shape).at(&self.query);
        Surd::quotient(-(line.gradient * line.value), line.norm).with_offset(self.query.load())
    }

    #[inline(always)]
    fn steps<R: RingNumber>(&self) -> Surd<R> {
        match self.end {
            Some((end, _)) => Surd::whole(Num::load(&(end as i32))),
            None => linear_parameter(self.shape, Site::Vertex(&self.query)),
        }
    }

    #[inline(always)]
    fn length<R: RingNumber>(&self) -> Surd<R> {
        let (radicand, weight) = match self.end {
            Some((_, vertex)) => (vertex.to(&self.query).norm(), Num::one()),
            None => {
                let line = Carrier::<R, S>::new(self.shape).at(&self.query);
                (line.value.squared() * &line.norm, line.norm)
            }
        };
        Surd::quotient([Num::zero()], weight).with_root([Num::one()], radicand)
    }
}
