//! Points, tangents and parts of a curve at given parameters.

use std::f64::consts::{PI, TAU};

use super::Place;
use super::angle::sweep;
use super::freeform::{beziers, joined};
use super::one_root::rim;
use crate::error::Error;
use crate::freeform::AlgebraicParameter;
use crate::number::{Num, RingNumber, SMALL_ANGLE, Scalar, Sign, Surd, Vec2, construct};
use crate::predicate::{Carrier, CarrierKind};
use crate::primitive::{End, Point, Vector};
use crate::shape::{Arc, Curve, Form, Ray, Segment};

fn check_range<S: Scalar>(form: Form<'_, S>, t: f64) -> Result<(), Error> {
    let is_inside = match form {
        Form::Nothing => return Err(Error::NotFinite),
        Form::Implicit(_) => return Err(Error::NoParameter),
        _ if t.is_nan() => return Err(Error::NotFinite),
        _ if form.is_arc() || matches!(form, Form::Segment(..)) => (0.0..=1.0).contains(&t),
        Form::Ray(..) => t >= 0.0,
        _ => true,
    };
    if is_inside { Ok(()) } else { Err(Error::ParameterOutOfRange) }
}

fn check_finite<S: Scalar>(form: Form<'_, S>, t: f64) -> Result<(), Error> {
    if t.is_finite() { check_range(form, t) } else { Err(Error::NotFinite) }
}

/// The angle that a round shape turns through for each unit of its parameter.
pub(super) fn rate<S: Scalar>(form: Form<'_, S>) -> f64 {
    if matches!(form, Form::Circle(_)) { 1.0 } else { sweep(form) * f64::from(form.turn() as i8) }
}

#[inline(always)]
fn rotated<R: RingNumber>(vector: &Vec2<R>, cosine: f64, sine: f64) -> Vec2<R> {
    vector * Num::load(&cosine) + vector.left() * Num::load(&sine)
}

#[inline(never)]
pub fn point_at<S: Scalar>(form: Form<'_, S>, t: f64) -> Result<Point, Error> {
    check_finite(form, t)?;
    if let Form::Chain(chain) = form {
        return Ok(AlgebraicParameter::at_parameter(chain, t)?.point());
    }
    let end = [(0.0, End::First), (1.0, End::Last)].into_iter().find(|&(at, _)| at == t);
    if let Some(place) = end.and_then(|(_, end)| Place::at_end(form, end)) {
        return Ok(place.point());
    }
    let rate = if form.is_round() { rate(form) } else { 0.0 };
    Ok(construct!(S, R => position::<R, S>(form, t, rate).round()).into())
}

#[inline(always)]
fn position<R: RingNumber, S: Scalar>(form: Form<'_, S>, t: f64, rate: f64) -> Surd<R, 2> {
    let (carrier, steps) = (Carrier::<R, S>::new(form), Num::<R>::load(&t));
    let (tangent, (sine, cosine)) = (carrier.tangent(), libm::sincos(rate * t));
    match &carrier.kind {
        CarrierKind::Straight { origin, .. } => Surd::quotient(tangent * steps, Num::one()).with_offset(origin.load()),
        CarrierKind::Equation { normal, constant } => {
            Surd::quotient(tangent * (steps * normal.norm()) - normal * constant, normal.norm())
        }
        // A parabola, where the angle could underflow.
        CarrierKind::Chord { start, chord, half_sweep, .. } if rate.abs() < SMALL_ANGLE => {
            let sag = &steps * (Num::one() - &steps) * &half_sweep.y;
            Surd::quotient(chord * (steps * &half_sweep.x) + chord.right() * sag, half_sweep.x.clone())
                .with_offset(start.load())
        }
        CarrierKind::Chord { start, half_sweep, .. } => {
            let versine = 2.0 * libm::sin(rate * t / 2.0).powi(2);
            Surd::quotient(rotated(&tangent, sine, versine), half_sweep.y.doubled()).with_offset(start.load())
        }
        CarrierKind::Centered { center, radius } => {
            rim(center, radius, rotated(&carrier.given_spoke(End::First), cosine, sine)).coordinates()
        }
    }
}

/// The direction of travel, of unit length.
#[inline(never)]
pub fn tangent_at<S: Scalar>(form: Form<'_, S>, t: f64) -> Result<Vector, Error> {
    check_finite(form, t)?;
    if form.as_point().is_some() {
        return Err(Error::NoTangent);
    }
    if let Form::Chain(chain) = form {
        let at = AlgebraicParameter::at_parameter(chain, t)?;
        // At its end a curve has only the way that it came.
        let sense = Sign::of_nonzero(t == chain.domain[1] && chain.has_end(End::Last));
        return Ok(at.continued(sense).direction().rounded().map(|part| part * f64::from(sense as i8) + 0.0));
    }
    let (sine, cosine) = if form.is_round() { libm::sincos(rate(form) * t) } else { (0.0, 1.0) };
    let unit = construct!(S, R => {
        let carrier = Carrier::<R, S>::new(form);
        let at_start = if matches!(carrier.kind, CarrierKind::Centered { .. }) { carrier.given_spoke(End::First).left() } else { carrier.tangent() };
        let tangent = rotated(&at_start, cosine, sine);
        let norm = tangent.norm();
        Surd::quotient(Vec2::zero(), norm.clone()).with_root(tangent, norm).round()
    });
    Ok(unit.into())
}

pub fn sub_curve<S: Scalar>(form: Form<'_, S>, from: f64, to: f64) -> Result<Curve, Error> {
    check_range(form, from)?;
    check_range(form, to)?;
    match (from.is_finite(), to.is_finite()) {
        (true, true) if form.is_freeform() => joined(beziers(form, from, to)?),
        (true, true) if matches!(form, Form::Circle(_)) && (to - from).abs() > TAU => Err(Error::ParameterOutOfRange),
        (true, true) => stretch(form, [from, to], [point_at(form, from)?, point_at(form, to)?]),
        (true, false) if form.is_linear() => ray(form, point_at(form, from)?, to),
        (false, false) if form.is_line() && from < to => form.rounded(),
        _ => Err(Error::NotRepresentable),
    }
}

/// The ray along a linear shape from `origin` toward an infinite parameter.
pub fn ray<S: Scalar>(form: Form<'_, S>, origin: Point, toward: f64) -> Result<Curve, Error> {
    let direction =
        construct!(S, R => Surd::quotient(Carrier::<R, S>::new(form).tangent(), Num::load(&toward.signum())).round());
    Ray::new(origin, direction).map(Curve::from).map_err(|_| Error::NotRepresentable)
}

/// The part between two parameters, given the rounded points there.
pub fn stretch<S: Scalar>(form: Form<'_, S>, [from, to]: [f64; 2], [start, end]: [Point; 2]) -> Result<Curve, Error> {
    let part = if form.is_round() {
        let sweep = rate(form) * (to - from);
        let is_full = sweep.abs() >= TAU || start == end;
        if sweep.abs() <= PI {
            Arc::with_bulge(start, end, libm::tan(sweep / 4.0))
        } else if is_full && sweep < 0.0 {
            // No form of arc is a clockwise full turn.
            return Err(Error::NotRepresentable);
        } else {
            // A bulge would magnify the rounding of ends that are close together.
            Arc::through(start, point_at(form, from.midpoint(to))?, if is_full { start } else { end })
        }
        .map(Curve::from)
    } else {
        Segment::new(start, end).map(Curve::from)
    };
    part.map_err(|_| Error::NotRepresentable)
}

/// The first and the last parameter.
pub fn domain<S: Scalar>(form: Form<'_, S>) -> [f64; 2] {
    match form {
        Form::Chain(chain) => chain.domain,
        Form::Circle(_) => [0.0, TAU],
        Form::Ray(..) => [0.0, f64::INFINITY],
        _ if form.is_line() || form.is_freeform() => [f64::NEG_INFINITY, f64::INFINITY],
        _ => [0.0, 1.0],
    }
}

impl<S: Scalar> Place<'_, S> {
    /// The part of the curve from here to `other`, a place on the same curve, between their
    /// rounded points. On a whole circle or ellipse it runs forward.
    pub fn curve_to(&self, other: &Self) -> Result<Curve, Error> {
        if self.curve.is_freeform() {
            let (from, to) = self.algebraic_parameter().zip(other.algebraic_parameter()).ok_or(Error::NoParameter)?;
            let is_backward = other < self && !from.is_on_seamless();
            return joined(from.beziers_to(&to, Sign::of_nonzero(is_backward))?);
        }
        let [from, mut to] = [self, other].map(|place| place.parameter().unwrap_or_default());
        if matches!(self.curve, Form::Circle(_)) && other <= self {
            to += TAU;
        }
        stretch(self.curve, [from, to], [self.point(), other.point()])
    }
}
