//! A stretch of a curve between two exact points.

use super::Place;
use super::departure::{Heading, Simple};
use super::one_root::{Pin, farthest, locate};
use crate::number::{Maybe, RingNumber, Scalar, Sign, Vec2, construct, shared};
use crate::predicate::Carrier;
use crate::primitive::Point;
use crate::shape::Form;

/// A stretch of a line or circle between two exact places: one edge of a clipped region.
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
    pub(super) pins: [Pin<'a, S>; 2],
    heading: Heading,
}

impl<'a, S: Scalar> Leg<'a, S> {
    #[inline(always)]
    pub(crate) fn new(curve: Form<'a, S>, ends: [Place<'a, S>; 2], heading: Heading) -> Option<Self> {
        let pins = [ends[0].pin()?, ends[1].pin()?];
        (!curve.is_freeform()).then_some(Self { curve, ends, pins, heading })
    }

    /// Where the leg starts and ends.
    pub fn ends(&self) -> &[Place<'a, S>; 2] {
        &self.ends
    }

    /// Positive if the leg runs counter-clockwise, negative if clockwise, zero if it is straight.
    pub fn turn(&self) -> Sign {
        self.curve.turn() * self.heading.sense()
    }

    /// The points between the ends that write the leg as arcs through three points, each the
    /// nearest `f64`s to an exact point of the curve.
    ///
    /// A straight leg has none, and an arc has its middle. Three points are a poor hold on most
    /// of a circle, so an arc of over three quarters of a turn gets three waypoints, for two arcs:
    /// its middle, and the points a quarter turn before and after that.
    #[inline(never)]
    pub fn waypoints(&self) -> Vec<Point> {
        if !self.curve.is_round() {
            return Vec::new();
        }
        let is_full = self.is_full_turn();
        let is_long = is_full || construct!(S, R => self.is_long::<R>());
        let quarters: &[i8] = if is_long { &[-1, 0, 1] } else { &[0] };
        quarters.iter().map(|quarter| self.waypoint(is_full, Sign::between(quarter, &0))).collect()
    }

    pub(super) fn is_full_turn(&self) -> bool {
        self.ends[0].is_at(&self.ends[1])
    }

    /// The point at the middle, or a quarter turn before or after it.
    #[inline(never)]
    fn waypoint(&self, is_full: bool, quarter: Sign) -> Point {
        construct!(S, R => {
            // The chord of an arc that is about to close points against its first tangent.
            let chord = if is_full { -self.first_tangent::<R>()? } else { self.chord::<R>()? };
            let direction = if quarter.is_zero() { chord.right().signed(self.turn()) } else { chord.signed(quarter) };
            farthest(&Carrier::<R, S>::new(self.curve), direction).coordinates().round()
        })
        .into()
    }

    /// The chord makes half the sweep with the first tangent: is that over 135 degrees?
    #[inline(always)]
    fn is_long<R: RingNumber>(&self) -> Maybe<R, bool> {
        let (tangent, chord) = (self.first_tangent::<R>()?, self.chord::<R>()?);
        Ok((tangent.dot(&chord) + tangent.cross(&chord).signed(self.turn())).sign()? == Sign::Negative)
    }

    #[inline(always)]
    fn first_tangent<R: RingNumber>(&self) -> Maybe<R, Vec2<R>> {
        shared!(Ok(Simple { curve: self.curve, pin: self.pins[0], sense: self.heading.sense() }.tangent::<R>()?.0))
    }

    /// A positive multiple of the vector from the start to the end.
    #[inline(always)]
    fn chord<R: RingNumber>(&self) -> Maybe<R, Vec2<R>> {
        shared!({
            let (anchor, [from, to]) = (Carrier::<R, S>::new(self.curve).anchor(), self.pins);
            let (from, from_weight) = locate::<R, S>(from.0, from.1).offset_from(anchor)?;
            let (to, to_weight) = locate::<R, S>(to.0, to.1).offset_from(anchor)?;
            Ok((to * &from_weight - from * &to_weight).signed(from_weight.sign()? * to_weight.sign()?))
        })
    }
}
