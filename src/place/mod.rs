//! Exact places on a curve: their coordinates, parameters, order and directions.

mod angle;
mod area;
mod bounds;
mod closest;
mod departure;
mod evaluate;
mod freeform;
mod integral;
mod known_pairs;
mod leg;
mod nearest;
mod one_root;
mod position;
mod quick_area;
mod radical_axis;

use std::cmp::Ordering;
use std::sync::Arc;

pub use area::signed_area;
pub(crate) use bounds::{AXES, bounds};
pub use closest::Closest;
pub(crate) use closest::closest;
pub use departure::{Departure, Heading};
pub(crate) use evaluate::{domain, point_at, ray, sub_curve, tangent_at};
pub(crate) use freeform::{beziers, joined, subject};
pub use leg::Leg;
pub(crate) use leg::parameter_range;
pub(crate) use nearest::{round, round_both};
pub(crate) use one_root::{Pass, Site};
pub(crate) use position::extremes;

use crate::algebra::Real;
use crate::freeform::CommonPoint;
use crate::number::{Exact, Scalar, decide, order_from_cmp};
use crate::primitive::{At, Axis, End, Point};
use crate::shape::Form;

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
#[doc(alias("curve location", "CurveLocation", "LinearLocation"))]
pub struct Place<'a, S = f64> {
    curve: Form<'a, S>,
    at: At,
    definition: PlaceDefinition<'a, S>,
}

#[derive(Clone, Debug)]
enum PlaceDefinition<'a, S> {
    /// Made by lines and circles alone, so that formulas give its numbers.
    Site(Site<'a, S>),
    /// One side of a common point of general curves.
    Freeform(Arc<CommonPoint>, usize),
}

impl<'a, S: Scalar> Place<'a, S> {
    #[inline(always)]
    pub(crate) fn new(curve: Form<'a, S>, at: At, site: Site<'a, S>) -> Self {
        Self { curve, at, definition: PlaceDefinition::Site(site) }
    }

    pub(crate) fn at_end(curve: Form<'a, S>, end: End) -> Option<Self> {
        if let Form::Chain(chain) = curve {
            return Self::at_end_of_chain(chain, end);
        }
        let at = if curve.as_point().is_some() { At::Seam } else { end.into() };
        Some(Self::new(curve, at, Site::at(curve, end.into())?))
    }

    #[inline(always)]
    pub(crate) fn site(&self) -> Option<Site<'a, S>> {
        if let PlaceDefinition::Site(site) = self.definition { Some(site) } else { None }
    }

    /// The nearest `f64`s to the exact coordinates.
    #[inline(always)]
    pub fn point(&self) -> Point {
        match &self.definition {
            PlaceDefinition::Site(site) => round(self.curve, *site),
            PlaceDefinition::Freeform(common, _) => common.point(),
        }
    }

    /// The exact coordinates.
    #[inline(never)]
    pub fn exact_point(&self) -> Point<Real> {
        match &self.definition {
            PlaceDefinition::Site(site) => {
                Real::components(&one_root::locate::<Exact, S>(self.curve, *site).coordinates()).into()
            }
            PlaceDefinition::Freeform(common, _) => common.exact_point().map(Real::from_algebraic).into(),
        }
    }

    /// The curve's parameter here: the nearest `f64` to the exact value, or within a few ulps of it
    /// where that is an angle. Only an implicit curve has none.
    #[inline]
    pub fn parameter(&self) -> Option<f64> {
        let curve = self.curve;
        Some(match (&self.definition, self.at.end()) {
            (PlaceDefinition::Freeform(common, side), _) if curve.as_point().is_none() => {
                common.parameters[*side].as_ref()?.rounded()
            }
            (PlaceDefinition::Freeform(..), _) | (_, Some(End::First)) => 0.0,
            (_, Some(End::Last)) => 1.0,
            (&PlaceDefinition::Site(site), None) if curve.is_round() => angle::parameter(curve, site),
            (&PlaceDefinition::Site(site), None) => nearest::round_parameter(curve, site),
        })
    }

    /// The exact parameter, if there is one and it is not an angle, which is not an algebraic number.
    #[inline(never)]
    pub fn exact_parameter(&self) -> Option<Real> {
        let whole = |value: u8| Some(num_rational::BigRational::from_integer(value.into()).into());
        match (&self.definition, self.at.end()) {
            (PlaceDefinition::Freeform(..), _) if self.curve.as_point().is_none() => {
                self.algebraic_parameter()?.exact().map(Real::from_algebraic)
            }
            (PlaceDefinition::Freeform(..), _) => whole(0),
            (_, Some(end)) => whole(end as u8),
            (_, None) if self.curve.is_round() => None,
            (&PlaceDefinition::Site(site), None) => {
                Real::components(&one_root::linear_parameter::<Exact, S>(self.curve, site)).into_iter().next()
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
            // Each partner may give a line another chain, so its parameters cannot be compared.
            if curve.is_linear() {
                let rounded = self.parameter().partial_cmp(&other.parameter()).unwrap_or(Ordering::Equal);
                return rounded.then_with(|| self.exact_parameter().cmp(&other.exact_parameter()));
            }
            return match (self.algebraic_parameter(), other.algebraic_parameter()) {
                (Some(mine), Some(theirs)) => mine.cmp(&theirs),
                _ => self.compare_along(Axis::X, other).then_with(|| self.compare_along(Axis::Y, other)),
            };
        };
        match (mine, theirs) {
            (Site::Vertex(mine), Site::Vertex(theirs)) if mine == theirs => Ordering::Equal,
            _ if curve.is_round() => angle::order(curve, mine, theirs),
            (Site::Vertex(mine), Site::Vertex(theirs)) => curve.progress(theirs, mine).into(),
            _ => decide!(S, R => one_root::linear_parameter::<R, S>(curve, mine).compare(&one_root::linear_parameter(curve, theirs), 0)).into(),
        }
    }
}

order_from_cmp!(Place<'_, S>, S);
