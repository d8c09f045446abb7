//! A stretch of a curve between two exact points.

use super::Place;
use super::departure::{Heading, Simple};
use super::evaluate::{domain, point_at, rate};
use super::one_root::{Pin, farthest, locate};
use crate::freeform::AlgebraicParameter;
use crate::number::{Maybe, RingNumber, Scalar, Sign, Vec2, construct, shared};
use crate::predicate::Carrier;
use crate::primitive::Point;
use crate::shape::Form;

/// A stretch of a curve between two exact places: one edge of a clipped region.
///
/// [`Shape::leg`](crate::Shape::leg) makes one, and [`signed_area`](crate::signed_area) measures
/// rings of them. If an end is not on the curve, what a leg reports is meaningless.
///
/// ```
/// use bezout::{Circle, Heading, Point, Shape};
///
/// let circle = Circle::new([0, 0], 5)?;
/// let (east, west) = (Point::new(5, 0), Point::new(-5, 0));
/// let lower_half = circle.leg([east.start().unwrap(), west.start().unwrap()], Heading::Backward)?;
/// assert_eq!(lower_half.waypoints(), [Point::new(0.0, -5.0)]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias("subcurve"))]
pub struct Leg<'a, S = f64> {
    pub(super) curve: Form<'a, S>,
    pub(super) ends: [Place<'a, S>; 2],
    pub(super) heading: Heading,
    /// Whether it ends where it starts, if that is known.
    is_closed: Option<bool>,
    /// On a free-form curve, its first and last parameter on each span, in the curve's order.
    pub(super) spans: Vec<[AlgebraicParameter; 2]>,
}

impl<'a, S: Scalar> Leg<'a, S> {
    #[inline(always)]
    pub(crate) fn new(curve: Form<'a, S>, ends: [Place<'a, S>; 2], heading: Heading) -> Option<Self> {
        Some(Self { curve, ends, heading, is_closed: None, spans: Vec::new() })
            .filter(|leg| !curve.is_freeform() && leg.pins().is_some())
    }

    /// On a circle, an end that no formula gives must be a place on that circle itself.
    #[inline(always)]
    pub(crate) fn of_overlay(
        curve: Form<'a, S>,
        ends: [Place<'a, S>; 2],
        heading: Heading,
        is_closed: bool,
        spans: Vec<[AlgebraicParameter; 2]>,
    ) -> Self {
        Self { curve, ends, heading, is_closed: Some(is_closed), spans }
    }

    #[inline(always)]
    fn pins(&self) -> Option<[Pin<'a, S>; 2]> {
        Some([self.ends[0].pin()?, self.ends[1].pin()?])
    }

    /// The way along its curve that the leg runs.
    pub fn heading(&self) -> Heading {
        self.heading
    }

    /// Where the leg starts and ends.
    pub fn ends(&self) -> &[Place<'a, S>; 2] {
        &self.ends
    }

    /// Positive if the leg runs counter-clockwise, negative if clockwise, zero if it is on no circle.
    pub fn turn(&self) -> Sign {
        self.curve.turn() * self.heading.sense()
    }

    /// The points between the ends that write the leg as arcs through three points, each the
    /// nearest `f64`s to an exact point of the curve.
    ///
    /// A straight leg has none, and an arc has its middle. Three points are a poor hold on most
    /// of a circle, so an arc of over three quarters of a turn gets three waypoints, for two arcs:
    /// its middle, and the points a quarter turn before and after that. Where an arc ends on a
    /// free-form curve, they are good to a few ulps of its circle's size. Such a curve has none.
    #[inline(never)]
    pub fn waypoints(&self) -> Vec<Point> {
        if !self.curve.is_round() {
            return Vec::new();
        }
        let is_full = self.is_full_turn();
        let Some(pins) = self.pins() else { return self.waypoints_by_angle() };
        let is_long = is_full || construct!(S, R => self.is_long::<R>(pins));
        let quarters: &[i8] = if is_long { &[-1, 0, 1] } else { &[0] };
        quarters.iter().map(|quarter| self.waypoint(pins, is_full, Sign::between(quarter, &0))).collect()
    }

    fn waypoints_by_angle(&self) -> Vec<Point> {
        let ([from, to], period) = (parameter_range(self.curve, &self.ends, self.heading), domain(self.curve)[1]);
        let is_long = (to - from).abs() * rate(self.curve).abs() > 1.5 * std::f64::consts::PI;
        let shares: &[f64] = if is_long { &[0.25, 0.5, 0.75] } else { &[0.5] };
        let at = |share: &f64| from + share * (to - from);
        let at =
            |share| if self.curve.is_full_turn() { at(share).rem_euclid(period) } else { at(share).clamp(0.0, 1.0) };
        shares.iter().filter_map(|share| point_at(self.curve, at(share)).ok()).collect()
    }

    pub(super) fn is_full_turn(&self) -> bool {
        self.is_closed.unwrap_or_else(|| self.ends[0].is_at(&self.ends[1]))
    }

    /// The point at the middle, or a quarter turn before or after it.
    #[inline(never)]
    fn waypoint(&self, pins: [Pin<'a, S>; 2], is_full: bool, quarter: Sign) -> Point {
        construct!(S, R => {
            // The chord of an arc that is about to close points against its first tangent.
            let chord = if is_full { -self.first_tangent::<R>(pins[0])? } else { self.chord::<R>(pins)? };
            let direction = if quarter.is_zero() { chord.right().signed(self.turn()) } else { chord.signed(quarter) };
            farthest(&Carrier::<R, S>::new(self.curve), direction).coordinates().round()
        })
        .into()
    }

    /// The chord makes half the sweep with the first tangent: is that over 135 degrees?
    #[inline(always)]
    fn is_long<R: RingNumber>(&self, pins: [Pin<'a, S>; 2]) -> Maybe<R, bool> {
        let (tangent, chord) = (self.first_tangent::<R>(pins[0])?, self.chord::<R>(pins)?);
        Ok((tangent.dot(&chord) + tangent.cross(&chord).signed(self.turn())).sign()? == Sign::Negative)
    }

    #[inline(always)]
    fn first_tangent<R: RingNumber>(&self, pin: Pin<'a, S>) -> Maybe<R, Vec2<R>> {
        shared!(Ok(Simple { curve: self.curve, pin, sense: self.heading.sense() }.tangent::<R>()?.0))
    }

    /// A positive multiple of the vector from the start to the end.
    #[inline(always)]
    fn chord<R: RingNumber>(&self, [from, to]: [Pin<'a, S>; 2]) -> Maybe<R, Vec2<R>> {
        shared!({
            let anchor = Carrier::<R, S>::new(self.curve).anchor();
            let (from, from_weight) = locate::<R, S>(from.0, from.1).offset_from(anchor)?;
            let (to, to_weight) = locate::<R, S>(to.0, to.1).offset_from(anchor)?;
            Ok((to * &from_weight - from * &to_weight).signed(from_weight.sign()? * to_weight.sign()?))
        })
    }
}

/// The parameters of two places on a curve. Where the way from the first to the second passes the
/// seam of a closed curve, the one that the curve reaches later is a period larger.
pub fn parameter_range<S: Scalar>(curve: Form<'_, S>, ends: &[Place<'_, S>; 2], heading: Heading) -> [f64; 2] {
    let mut found = ends.each_ref().map(|end| end.parameter().unwrap_or_default());
    let later = usize::from(heading == Heading::Forward);
    if ends[later] <= ends[1 - later] {
        found[later] += domain(curve)[1];
    }
    found
}
