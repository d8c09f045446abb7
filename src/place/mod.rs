//! Exact places on a curve: their coordinates, parameters, order and directions.

mod angle;
mod area;
mod bounds;
mod closest;
mod departure;
mod leg;
mod position;
mod spot;
mod trace;

use std::cmp::Ordering;

pub use area::signed_area;
pub(crate) use bounds::bounds;
pub use closest::Closest;
pub(crate) use closest::closest;
pub use departure::{Departure, Heading};
pub use leg::Leg;
pub use position::Axis;
pub(crate) use position::extremes;
pub(crate) use spot::{Pass, Site};
pub(crate) use trace::{point_at, ray, sub_curve, tangent_at};

use crate::number::{Exact, construct, decide, order_from_cmp};
use crate::shape::{At, End, Form};
use crate::{Curve, Error, Point, Real, Scalar};

/// An exact place on one curve: an end, a given point, or a hit with some other shape.
///
/// Nothing is computed until it is asked for. Places on one curve are ordered along it and are
/// equal if they are at the same parameter, exactly, whichever partners they came from. Comparing
/// places on different curves gives a meaningless order.
///
/// ```
/// use bezout::{Circle, Operand, Segment, intersect};
///
/// let road = Segment::new([0.0, 0.0], [9.0, 0.0])?;
/// let (pond, fence) = (Circle::new([0.0, 3.0], 5.0)?, Segment::new([3.0, -1.0], [5.0, 1.0])?);
/// let at_pond = intersect(&road, &pond).points().next().unwrap().place(Operand::A);
/// let at_fence = intersect(&road, &fence).points().next().unwrap().place(Operand::A);
/// assert_eq!(at_pond, at_fence);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Place<'a, S = f64> {
    curve: Form<'a, S>,
    at: At,
    site: Site<'a, S>,
}

impl<'a, S: Scalar> Place<'a, S> {
    #[inline(always)]
    pub(crate) fn new(curve: Form<'a, S>, at: At, site: Site<'a, S>) -> Self {
        Self { curve, at, site }
    }

    pub(crate) fn at_end(curve: Form<'a, S>, end: End) -> Option<Self> {
        let at = if curve.as_point().is_some() { At::Seam } else { end.into() };
        Some(Self::new(curve, at, Site::at_end(curve, end)?))
    }

    /// The nearest `f64`s to the exact coordinates.
    #[inline(always)]
    pub fn point(&self) -> Point {
        spot::round(self.curve, self.site)
    }

    /// The exact coordinates.
    pub fn exact_point(&self) -> Point<Real> {
        Real::components(&spot::locate::<Exact, S>(self.curve, self.site).coordinates()).into()
    }

    /// The curve's parameter here, if it has one: the nearest `f64` to the exact value, or within a
    /// few ulps of it where that is an angle.
    #[inline]
    pub fn parameter(&self) -> Option<f64> {
        let (curve, site) = (self.curve, self.site);
        Some(match self.at.end() {
            Some(End::First) => 0.0,
            Some(End::Last) => 1.0,
            None if curve.is_round() => angle::parameter(curve, site),
            None => construct!(S, R => spot::linear_parameter::<R, S>(curve, site).round())[0],
        })
    }

    /// The exact parameter, unless it is an angle, which is not an algebraic number.
    pub fn exact_parameter(&self) -> Option<Real> {
        match self.at.end() {
            Some(end) => Some(num_rational::BigRational::from_integer((end as u8).into()).into()),
            None if self.curve.is_round() => None,
            None => Real::components(&spot::linear_parameter::<Exact, S>(self.curve, self.site)).into_iter().next(),
        }
    }

    /// Whether this is the curve's start.
    pub fn is_start(&self) -> bool {
        self.at.is_start()
    }

    /// Whether this is the curve's end.
    pub fn is_end(&self) -> bool {
        self.at.is_end()
    }

    /// The curve as it leaves this place, unless it ends here.
    pub fn departure(&self, heading: Heading) -> Option<Departure<'a, S>> {
        self.continues(heading).then(|| Departure::new(self.curve, self.site, heading))
    }

    pub(crate) fn continues(&self, heading: Heading) -> bool {
        match (self.at, heading) {
            (At::Seam, _) => self.curve.as_point().is_none(),
            (At::Start, Heading::Backward) | (At::End, Heading::Forward) => false,
            _ => true,
        }
    }

    /// The part of the curve from here to `other`, a place on the same curve, between their
    /// rounded points. On a circle it runs counter-clockwise.
    pub fn curve_to(&self, other: &Self) -> Result<Curve, Error> {
        let [from, mut to] = [self, other].map(|place| place.parameter().unwrap_or_default());
        if matches!(self.curve, Form::Circle(_)) && other <= self {
            to += std::f64::consts::TAU;
        }
        trace::stretch(self.curve, [from, to], [self.point(), other.point()])
    }
}

impl<S: Scalar> Ord for Place<'_, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        let rank = |place: &Self| place.at.max(At::Start);
        if (self.at, other.at) != (At::Interior, At::Interior) {
            return rank(self).cmp(&rank(other));
        }
        let (curve, mine, theirs) = (self.curve, self.site, other.site);
        match (mine, theirs) {
            (Site::Vertex(mine), Site::Vertex(theirs)) if mine == theirs => Ordering::Equal,
            _ if curve.is_round() => angle::order(curve, mine, theirs),
            (Site::Vertex(mine), Site::Vertex(theirs)) => curve.progress(theirs, mine).into(),
            _ => decide!(S, R => spot::linear_parameter::<R, S>(curve, mine).compare(&spot::linear_parameter(curve, theirs), 0)).into(),
        }
    }
}

order_from_cmp!(Place<'_, S>, S);
