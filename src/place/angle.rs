//! How far round a circle or an arc a place is.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use super::one_root::{Site, locate};
use crate::number::{
    Maybe, Num, RingNumber, SINE_SCALE, SMALL_ANGLE, Scalar, Sign, Surd, Vec2, angle, angle_over, construct, shared,
};
use crate::predicate::{Carrier, CarrierKind, Sector};
use crate::primitive::End;
use crate::shape::Form;

/// The cosine and sine of the angle from a round shape's start to the site, in its own direction,
/// times one factor between 0.7 and 1. The sine is also divided by `unit`, a fraction.
#[inline(always)]
fn bearing<R: RingNumber, S: Scalar>(curve: Form<'_, S>, site: Site<'_, S>, unit: Option<&Vec2<R>>) -> [Surd<R>; 2] {
    shared!({
        let (carrier, located) = (Carrier::<R, S>::new(curve), locate(curve, site));
        let (radial, at_anchor, divisor) = match &carrier.kind {
            CarrierKind::Centered { radius, .. } => {
                let start = carrier.given_spoke(End::First);
                let [x, y] = curve.spoke(End::First).map_or([Sign::Positive; 2], |(_, from)| from.signs());
                let length = start.x.clone().signed(x) + start.y.clone().signed(y);
                (start, None, length * radius)
            }
            // The start is `gradient / (2 bend)` from the centre.
            _ => (carrier.tangent().left() * carrier.bend().doubled(), Some(carrier.norm()), carrier.norm()),
        };
        let (mut ahead, mut sine_divisor) = (radial.left().signed(curve.turn()), divisor.clone());
        if let Some(unit) = unit {
            (ahead, sine_divisor) = (ahead * &unit.x, sine_divisor * &unit.y);
        }
        [
            located.measure(carrier.anchor(), &radial, at_anchor.as_ref(), &divisor),
            located.measure(carrier.anchor(), &ahead, None, &sine_divisor),
        ]
    })
}

/// A vector whose angle is the arc's sweep, in its own direction, and a number of about its length.
#[inline(always)]
pub fn sweep_vector<R: RingNumber, S: Scalar>(arc: Form<'_, S>) -> Maybe<R, (Vec2<R>, Num<R>)> {
    let carrier = Carrier::<R, S>::new(arc);
    if let CarrierKind::Chord { half_sweep: half, .. } = &carrier.kind {
        let doubled = Vec2::new(half.x.squared() - half.y.squared(), (&half.x * &half.y).doubled().signed(arc.turn()));
        return Ok((doubled, half.norm()));
    }
    let (from, to) = (carrier.given_spoke(End::First), carrier.given_spoke(End::Last));
    let sweep = Vec2::new(from.dot(&to), from.cross(&to));
    let length = sweep.x.clone().signed(sweep.x.sign()?) + sweep.y.clone().signed(sweep.y.sign()?);
    Ok((sweep, length))
}

/// The size of the sweep of a round shape.
#[inline(never)]
pub fn sweep<S: Scalar>(curve: Form<'_, S>) -> f64 {
    if curve.is_full_turn() {
        return TAU;
    }
    let [cosine, sine] = construct!(S, R => {
        let (sweep, length) = sweep_vector::<R, S>(curve)?;
        Surd::quotient(sweep, length).round()
    });
    angle(cosine, sine)
}

/// The parameter of a place that is no end. The sine and cosine are correctly rounded, so the
/// angle has a small relative error however small it is, and is the same for every scalar.
#[inline(never)]
pub fn parameter<S: Scalar>(curve: Form<'_, S>, site: Site<'_, S>) -> f64 {
    let sweep = sweep(curve);
    let is_flat = sweep < SMALL_ANGLE;
    let ([cosine], [sine]) = construct!(S, R => {
        // On a flat arc both angles could underflow, so their tangents are divided exactly.
        let unit = if is_flat { sweep_vector::<R, S>(curve)?.0 } else { Vec2::new(Num::load(&SINE_SCALE), Num::one()) };
        let [cosine, sine] = bearing::<R, S>(curve, site, Some(&unit));
        Ok((cosine.round()?, sine.round()?))
    });
    match curve {
        Form::Circle(_) => angle_over(cosine, sine, 1.0),
        _ if is_flat => (sine / cosine).min(1.0),
        _ => angle_over(cosine, sine, sweep).min(1.0),
    }
}

#[inline(never)]
pub fn order<S: Scalar>(curve: Form<'_, S>, a: Site<'_, S>, b: Site<'_, S>) -> Ordering {
    construct!(S, R => {
        let ([a_cosine, a_sine], [b_cosine, b_sine]) = (bearing::<R, S>(curve, a, None), bearing::<R, S>(curve, b, None));
        let sectors = (Sector::new(a_sine.sign(0)?, || a_cosine.sign(0))?, Sector::new(b_sine.sign(0)?, || b_cosine.sign(0))?);
        Ok(match sectors {
            (Sector::FirstHalf, Sector::FirstHalf) => b_cosine.compare(&a_cosine, 0)?.into(),
            (Sector::SecondHalf, Sector::SecondHalf) => a_cosine.compare(&b_cosine, 0)?.into(),
            (first, second) => first.cmp(&second),
        })
    })
}
