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
mod traced;

use std::cmp::Ordering;
use std::sync::Arc;

pub use area::signed_area;
pub(crate) use bounds::bounds;
pub use closest::Closest;
pub(crate) use closest::closest;
pub use departure::{Departure, Heading};
pub use leg::Leg;
pub use position::Axis;
pub(crate) use position::extremes;
pub(crate) use spot::{Pass, Site, round, round_both};
pub(crate) use trace::{domain, point_at, ray, sub_curve, tangent_at};
pub(crate) use traced::{beziers, joined, subject};

use crate::number::{Exact, construct, decide, order_from_cmp};
use crate::primitive::{At, End};
use crate::shape::Form;
use crate::traced::Junction;
use crate::{Curve, Error, Point, Real, Scalar, Sign};

/// An exact place on one curve: an end, a given point, or a hit with some other shape.
///
/// Nothing is computed until it is asked for. Places on one curve are ordered along it and are
/// equal if they are at the same parameter, exactly, whichever partners they came from. On an
/// implicit curve the order is by x and then y. Comparing places on different curves gives a
/// meaningless order.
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
    hold: Hold<'a, S>,
}

#[derive(Clone, Debug)]
enum Hold<'a, S> {
    /// Made by lines and circles alone, so that formulas give its numbers.
    Site(Site<'a, S>),
    /// One side of a junction of general curves.
    Traced(Arc<Junction>, usize),
}

impl<'a, S: Scalar> Place<'a, S> {
    #[inline(always)]
    pub(crate) fn new(curve: Form<'a, S>, at: At, site: Site<'a, S>) -> Self {
        Self { curve, at, hold: Hold::Site(site) }
    }

    pub(crate) fn at_end(curve: Form<'a, S>, end: End) -> Option<Self> {
        if let Form::Chain(chain) = curve {
            return Self::at_end_of_chain(chain, end);
        }
        let at = if curve.as_point().is_some() { At::Seam } else { end.into() };
        Some(Self::new(curve, at, Site::at(curve, end.into())?))
    }

    #[inline(always)]
    fn site(&self) -> Option<Site<'a, S>> {
        if let Hold::Site(site) = self.hold { Some(site) } else { None }
    }

    /// The nearest `f64`s to the exact coordinates.
    #[inline(always)]
    pub fn point(&self) -> Point {
        match &self.hold {
            Hold::Site(site) => spot::round(self.curve, *site),
            Hold::Traced(junction, _) => junction.point(),
        }
    }

    /// The exact coordinates.
    pub fn exact_point(&self) -> Point<Real> {
        match &self.hold {
            Hold::Site(site) => Real::components(&spot::locate::<Exact, S>(self.curve, *site).coordinates()).into(),
            Hold::Traced(junction, _) => junction.exact_point().map(Real::from_algebraic).into(),
        }
    }

    /// The curve's parameter here: the nearest `f64` to the exact value, or within a few ulps of it
    /// where that is an angle. Only an implicit curve has none.
    #[inline]
    pub fn parameter(&self) -> Option<f64> {
        let curve = self.curve;
        Some(match (&self.hold, self.at.end()) {
            (Hold::Traced(junction, side), _) if curve.as_point().is_none() => {
                junction.marks[*side].as_ref()?.parameter()
            }
            (Hold::Traced(..), _) | (_, Some(End::First)) => 0.0,
            (_, Some(End::Last)) => 1.0,
            (&Hold::Site(site), None) if curve.is_round() => angle::parameter(curve, site),
            (&Hold::Site(site), None) => construct!(S, R => spot::linear_parameter::<R, S>(curve, site).round())[0],
        })
    }

    /// The exact parameter, if there is one and it is not an angle, which is not an algebraic number.
    pub fn exact_parameter(&self) -> Option<Real> {
        let whole = |value: u8| Some(num_rational::BigRational::from_integer(value.into()).into());
        match (&self.hold, self.at.end()) {
            (Hold::Traced(..), _) if self.curve.as_point().is_none() => {
                self.mark()?.exact_parameter().map(Real::from_algebraic)
            }
            (Hold::Traced(..), _) => whole(0),
            (_, Some(end)) => whole(end as u8),
            (_, None) if self.curve.is_round() => None,
            (&Hold::Site(site), None) => {
                Real::components(&spot::linear_parameter::<Exact, S>(self.curve, site)).into_iter().next()
            }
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

    /// The curve as it leaves this place, unless it ends here or is implicit.
    pub fn departure(&self, heading: Heading) -> Option<Departure<'a, S>> {
        if !self.continues(heading) {
            return None;
        }
        Some(match self.hold {
            Hold::Site(site) => Departure::simple(self.curve, (self.curve, site), heading),
            Hold::Traced(..) => Departure::traced(self.mark()?.continued(heading.sense())),
        })
    }

    pub(crate) fn continues(&self, heading: Heading) -> bool {
        match (self.at, heading) {
            (At::Seam, _) => self.curve.as_point().is_none(),
            (At::Start, Heading::Backward) | (At::End, Heading::Forward) => false,
            _ => true,
        }
    }

    /// The part of the curve from here to `other`, a place on the same curve, between their
    /// rounded points. On a whole circle or ellipse it runs forward.
    pub fn curve_to(&self, other: &Self) -> Result<Curve, Error> {
        if self.curve.is_traced() {
            let (from, to) = self.mark().zip(other.mark()).ok_or(Error::NoParameter)?;
            let is_backward = other < self && !from.is_on_seamless();
            return joined(from.beziers_to(&to, Sign::of_nonzero(is_backward))?);
        }
        let [from, mut to] = [self, other].map(|place| place.parameter().unwrap_or_default());
        if matches!(self.curve, Form::Circle(_)) && other <= self {
            to += std::f64::consts::TAU;
        }
        trace::stretch(self.curve, [from, to], [self.point(), other.point()])
    }
}

impl<S: Scalar> Ord for Place<'_, S> {
    #[inline(never)]
    fn cmp(&self, other: &Self) -> Ordering {
        let rank = |place: &Self| place.at.max(At::Start);
        if (self.at, other.at) != (At::Interior, At::Interior) {
            return rank(self).cmp(&rank(other));
        }
        let curve = self.curve;
        let (Some(mine), Some(theirs)) = (self.site(), other.site()) else {
            // Each partner may give a line another chain, so its marks cannot be compared.
            if curve.is_linear() {
                let rounded = self.parameter().partial_cmp(&other.parameter()).unwrap_or(Ordering::Equal);
                return rounded.then_with(|| self.exact_parameter().cmp(&other.exact_parameter()));
            }
            return match (self.mark(), other.mark()) {
                (Some(mine), Some(theirs)) => mine.cmp(&theirs),
                _ => self.compare_along(Axis::X, other).then_with(|| self.compare_along(Axis::Y, other)),
            };
        };
        match (mine, theirs) {
            (Site::Vertex(mine), Site::Vertex(theirs)) if mine == theirs => Ordering::Equal,
            _ if curve.is_round() => angle::order(curve, mine, theirs),
            (Site::Vertex(mine), Site::Vertex(theirs)) => curve.progress(theirs, mine).into(),
            _ => decide!(S, R => spot::linear_parameter::<R, S>(curve, mine).compare(&spot::linear_parameter(curve, theirs), 0)).into(),
        }
    }
}

order_from_cmp!(Place<'_, S>, S);
