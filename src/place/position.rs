//! A place as a point of the plane, whichever curve it is on.

use std::cmp::Ordering;

use super::bounds::{AXES, passes};
use super::spot::{Site, locate};
use super::{Departure, Heading, Place};
use crate::number::{Maybe, Num, Ring, Surd, construct, decide};
use crate::predicate::{Carrier, side_of};
use crate::shape::{At, End, Form};
use crate::{Point, Scalar, Side};

/// One of the plane's two coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Axis {
    /// The first.
    X,
    /// The second.
    Y,
}

impl Axis {
    /// This coordinate of `point`.
    #[inline(always)]
    pub fn of<S>(self, point: &Point<S>) -> &S {
        match self {
            Self::X => &point.x,
            Self::Y => &point.y,
        }
    }
}

impl<'a, S: Scalar> Place<'a, S> {
    /// Compares one exact coordinate with that of a place on any curve.
    ///
    /// Rounding is monotone, so wherever the rounded coordinates differ, this is their order.
    ///
    /// ```
    /// use bezout::{Axis, Circle, Line, Operand, Point, Shape, intersect};
    ///
    /// let (diagonal, circle) = (Line::new([0.0, 0.0], [1.0, 1.0])?, Circle::new([0.0, 0.0], 2.0)?);
    /// let exact = intersect(&diagonal, &circle).points().last().unwrap().place(Operand::A);
    /// let rounded = Point::new(2.0_f64.sqrt(), 0.0);
    /// assert!(exact.compare_along(Axis::X, &rounded.start().unwrap()).is_lt());
    /// assert!(exact.compare_to_rounded(Axis::X).is_lt());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn compare_along(&self, axis: Axis, other: &Place<'_, S>) -> Ordering {
        if let (Site::Vertex(mine), Site::Vertex(theirs)) = (self.site, other.site) {
            return axis.of(mine).partial_cmp(axis.of(theirs)).unwrap_or(Ordering::Equal);
        }
        construct!(S, R => self.coordinates::<R>().compare(&other.coordinates(), axis as usize)).into()
    }

    /// Whether [`Self::compare_along`] finds both coordinates equal.
    pub fn is_at(&self, other: &Place<'_, S>) -> bool {
        [Axis::X, Axis::Y].into_iter().all(|axis| self.compare_along(axis, other).is_eq())
    }

    /// Compares one exact coordinate with its value in [`Self::point`]. They are equal if rounding
    /// lost nothing.
    pub fn compare_to_rounded(&self, axis: Axis) -> Ordering {
        if matches!(self.site, Site::Vertex(vertex) if axis.of(vertex).exact_f64().is_finite()) {
            return Ordering::Equal;
        }
        let rounded = *axis.of(&self.point());
        if rounded.is_infinite() {
            return 0.0_f64.total_cmp(&rounded);
        }
        construct!(S, R => {
            let mut gap = self.coordinates::<R>();
            let offset = gap.offset.get_or_insert([Num::zero(), Num::zero()]);
            offset[axis as usize] = &offset[axis as usize] - Num::load(&rounded);
            gap.sign(axis as usize)
        })
        .into()
    }

    #[inline(always)]
    pub(super) fn coordinates<R: Ring>(&self) -> Surd<R, 2> {
        locate::<R, S>(self.curve, self.site).coordinates()
    }

    pub(crate) fn side_of(&self, curve: Form<'_, S>) -> Side {
        match self.site {
            Site::Vertex(vertex) => side_of(curve, vertex),
            _ => decide!(S, R => self.equation_of::<R>(curve)?.sign()).into(),
        }
    }

    /// The value of a curve's equation here, times a positive number.
    #[inline(always)]
    fn equation_of<R: Ring>(&self, curve: Form<'_, S>) -> Maybe<R, Num<R>> {
        let carrier = Carrier::<R, S>::new(curve);
        let (offset, weight) = locate::<R, S>(self.curve, self.site).offset_from(carrier.anchor())?;
        let conic = carrier.at_anchor();
        let linear = conic.gradient.dot(&offset) + conic.value * &weight;
        Ok(if curve.is_linear() { linear.signed(weight.sign()?) } else { linear * weight + conic.bend * offset.norm() })
    }

    pub(crate) fn departure_along(&self, curve: Form<'a, S>, heading: Heading) -> Departure<'a, S> {
        Departure::new(self.curve, self.site, heading).along(curve)
    }
}

/// The places that are no end, and where a curve turns back along `axis`.
pub fn extremes<S: Scalar>(curve: Form<'_, S>, axis: Axis) -> Vec<Place<'_, S>> {
    if !curve.is_round() {
        return Vec::new();
    }
    let start = Place::at_end(curve, End::First);
    let mut places: Vec<_> = [&AXES[axis as usize], &AXES[axis as usize + 2]]
        .into_iter()
        .filter(|direction| passes(curve, direction))
        .map(|direction| Place::new(curve, At::Interior, Site::Extreme(direction)))
        .filter(|place| start.as_ref().is_none_or(|start| place.compare_along(axis, start).is_ne()))
        .collect();
    places.sort();
    places
}
