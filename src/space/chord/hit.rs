//! What a linear shape has in a solid, with its numbers.

use super::clip::{ParameterRange, clip};
use super::constraint::Bound;
use crate::algebra::Real;
use crate::number::{Exact, Scalar, Surd, construct};
use crate::primitive::Point3;
use crate::space::distance::real;
use crate::space::linear::{Carrier, Linear};
use crate::space::place::point_at;
use crate::space::solid::Solid;

/// The point or stretch that a segment, ray or line has in a solid. Its numbers are computed on request.
#[derive(Clone, Debug)]
#[doc(alias = "chord")]
pub struct SolidHit<'a, S = f64> {
    carrier: Carrier<'a, S>,
    bounds: [Bound<'a, S>; 2],
    is_point: bool,
    enters: bool,
}

/// What a segment, ray or line has in a closed solid, if anything. A sphere is a solid ball here.
///
/// ```
/// use bezout::space::{Cylinder, Ray, intersect_solid};
///
/// let drum = Cylinder::new([0, 0, 0], [0, 0, 2], 5)?;
/// let (through, over) = (Ray::new([-9, 3, 1], [1, 0, 0])?, Ray::new([-9, 3, 2], [1, 0, 0])?);
/// let (through, over) = (intersect_solid(&through, &drum).unwrap(), intersect_solid(&over, &drum).unwrap());
/// assert_eq!((through.parameters(), through.enters()), ([5.0, 13.0], true));
/// assert_eq!((over.parameters(), over.enters()), ([5.0, 13.0], false));
/// # Ok::<(), bezout::Error>(())
/// ```
#[doc(alias("raycast", "cast_ray"))]
pub fn intersect_solid<'a, S: Scalar>(
    shape: impl Into<Linear<'a, S>>,
    solid: impl Into<Solid<'a, S>>,
) -> Option<SolidHit<'a, S>> {
    let shape = shape.into();
    let ParameterRange { bounds: [from, to], is_point, enters } = clip(shape, solid.into())?;
    debug_assert!(from.is_some() && to.is_some(), "a solid is bounded");
    Some(SolidHit { carrier: shape.carrier(), bounds: [from?, if is_point { from? } else { to? }], is_point, enters })
}

impl<S: Scalar> SolidHit<'_, S> {
    /// Whether it is a single point. Its two ends are then the same.
    pub fn is_point(&self) -> bool {
        self.is_point
    }

    /// Whether it has a point of the solid's interior. If not, the shape only grazes the solid or ends on it.
    pub fn enters(&self) -> bool {
        self.enters
    }

    /// The nearest `f64`s to its two ends, in order along the linear shape.
    pub fn points(&self) -> [Point3; 2] {
        self.bounds.map(|bound| match (bound, self.carrier) {
            (Bound::Start, carrier) => carrier.origin().map(S::nearest_f64),
            (Bound::End, Carrier::Between(_, end)) => end.map(S::nearest_f64),
            (bound, carrier) => round_point(bound, carrier).into(),
        })
    }

    /// The nearest `f64`s to the parameters at [`Self::points`].
    pub fn parameters(&self) -> [f64; 2] {
        self.bounds.map(|bound| round_parameter(bound, self.carrier))
    }

    /// The exact ends.
    pub fn exact_points(&self) -> [Point3<Real>; 2] {
        self.exact_steps().map(|steps| Real::components(&point_at(self.carrier, steps)).into())
    }

    /// The exact parameters.
    pub fn exact_parameters(&self) -> [Real; 2] {
        self.exact_steps().each_ref().map(real)
    }

    fn exact_steps(&self) -> [Surd<Exact>; 2] {
        self.bounds.map(|bound| bound.steps::<Exact>(self.carrier).unwrap_or_else(|never| match never {}))
    }
}

#[inline(never)]
fn round_point<S: Scalar>(bound: Bound<'_, S>, carrier: Carrier<'_, S>) -> [f64; 3] {
    construct!(S, R => point_at::<R, S>(carrier, bound.steps(carrier)?).round())
}

#[inline(never)]
fn round_parameter<S: Scalar>(bound: Bound<'_, S>, carrier: Carrier<'_, S>) -> f64 {
    construct!(S, R => bound.steps::<R>(carrier)?.round())[0]
}
