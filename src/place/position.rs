//! A place as a point of the plane, whichever curve it is on.

use std::cmp::Ordering;

use super::bounds::{AXES, passes};
use super::departure::{Departure, Heading};
use super::one_root::{Pin, Site, locate};
use super::{Place, freeform};
use crate::algebra::Real;
use crate::error::Error;
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Surd, construct, decide};
use crate::predicate::{Carrier, Side, side_of};
use crate::primitive::{At, Axis, End};
use crate::shape::Form;
use crate::sort::sort;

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
    #[inline(never)]
    pub fn compare_along(&self, axis: Axis, other: &Place<'_, S>) -> Ordering {
        match (self.pin(), other.pin()) {
            (Some((_, Site::Vertex(mine))), Some((_, Site::Vertex(theirs)))) => {
                Sign::between(axis.of(mine), axis.of(theirs)).into()
            }
            (Some(mine), Some(theirs)) => {
                construct!(S, R => coordinates::<R, S>(mine).compare(&coordinates(theirs), axis as usize)).into()
            }
            _ => {
                let rounded = Ordering::from(Sign::between(axis.of(&self.point()), axis.of(&other.point())));
                rounded.then_with(|| axis.of(&self.exact_point()).cmp(axis.of(&other.exact_point())))
            }
        }
    }

    /// Whether [`Self::compare_along`] finds both coordinates equal.
    pub fn is_at(&self, other: &Place<'_, S>) -> bool {
        [Axis::X, Axis::Y].into_iter().all(|axis| self.compare_along(axis, other).is_eq())
    }

    /// Compares one exact coordinate with its value in [`Self::point`]. They are equal if rounding
    /// lost nothing.
    #[inline(never)]
    pub fn compare_to_rounded(&self, axis: Axis) -> Ordering {
        if matches!(self.site(), Some(Site::Vertex(vertex)) if axis.of(vertex).exact_f64().is_finite()) {
            return Ordering::Equal;
        }
        let rounded = *axis.of(&self.point());
        if rounded.is_infinite() {
            return 0.0_f64.total_cmp(&rounded);
        }
        let Some(pin) = self.pin() else {
            return axis.of(&self.exact_point()).cmp(&Real::from(rounded.to_rational().unwrap_or_default()));
        };
        construct!(S, R => {
            let mut gap = coordinates::<R, S>(pin);
            let offset = gap.offset.get_or_insert([Num::zero(), Num::zero()]);
            offset[axis as usize] = &offset[axis as usize] - Num::load(&rounded);
            gap.sign(axis as usize)
        })
        .into()
    }

    #[inline(always)]
    pub(super) fn pin(&self) -> Option<Pin<'a, S>> {
        Some((self.curve, self.site()?))
    }

    #[inline(never)]
    pub(crate) fn side_of(&self, curve: Form<'_, S>) -> Result<Side, Error> {
        Ok(match (curve, self.pin()) {
            (Form::Chain(_), _) => return Err(Error::NotLineOrCircle),
            (Form::Implicit(equation), _) => self.sign_of(equation).into(),
            (_, None) => self.sign_of(&freeform::equation(curve)).into(),
            (_, Some((_, Site::Vertex(vertex)))) => side_of(curve, vertex),
            (_, Some(pin)) => decide!(S, R => equation_at::<R, S>(curve, pin)?.sign()).into(),
        })
    }

    pub(crate) fn departure_along(&self, curve: Form<'a, S>, heading: Heading) -> Result<Departure<'a, S>, Error> {
        match (curve, self.pin()) {
            (Form::Implicit(_), _) => Err(Error::NoParameter),
            (Form::Chain(_), _) | (_, None) => freeform::germ(curve, &self.exact_point(), heading.sense())
                .map(Departure::freeform)
                .ok_or(Error::NotOnCurve),
            (_, Some(pin)) => Ok(Departure::simple(curve, pin, heading)),
        }
    }
}

#[inline(always)]
pub(super) fn coordinates<R: RingNumber, S: Scalar>((host, site): Pin<'_, S>) -> Surd<R, 2> {
    locate::<R, S>(host, site).coordinates()
}

/// The value of a curve's equation at a site, times a positive number.
#[inline(always)]
fn equation_at<R: RingNumber, S: Scalar>(curve: Form<'_, S>, (host, site): Pin<'_, S>) -> Maybe<R, Num<R>> {
    let carrier = Carrier::<R, S>::new(curve);
    let (offset, weight) = locate::<R, S>(host, site).offset_from(carrier.anchor())?;
    let conic = carrier.at_anchor();
    let linear = conic.gradient.dot(&offset) + conic.value * &weight;
    Ok(if curve.is_linear() { linear.signed(weight.sign()?) } else { linear * weight + conic.bend * offset.norm() })
}

/// The places that are no end, and where a curve turns back along `axis`.
pub fn extremes<S: Scalar>(curve: Form<'_, S>, axis: Axis) -> Vec<Place<'_, S>> {
    if let Form::Chain(chain) = curve {
        return freeform::extremes(chain, axis);
    }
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
    sort(&mut places);
    places
}
