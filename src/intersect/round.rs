//! Circles and arcs against each other and against linear shapes.
//!
//! Along one shape, the other's equation `F` behaves like a quadratic, so its signs at the two
//! ends, and at most two more signs, say where its roots are. Doing that for both shapes and
//! pairing the roots by their [`Pass`] decides everything without computing a point.

use super::coincident;
use super::record::{PointKind, Record, Records};
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, decide, scoped};
use crate::place::Pass;
use crate::predicate::{Carrier, CarrierKind, Conic, sweep_order};
use crate::primitive::{At, End};
use crate::shape::Form;

/// The passes of one shape through the other's line or circle, in its own order.
pub type Passes = [Option<(At, Pass)>; 2];

#[inline(always)]
pub fn meet<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    let Some(on_a) = probe(a, b, None) else { return coincident::on_one_circle(a, b) };
    let Some((_, pass)) = on_a[0] else { return Records::NONE };
    let has_no_ends = b.is_line() || matches!(b, Form::Circle(_));
    paired(on_a, if has_no_ends { None } else { probe(b, a, Some(discriminant_of(pass))) })
}

/// A common point shows whether the lines or circles cross or touch, which is the hardest sign.
#[inline(always)]
pub fn discriminant_of(pass: Pass) -> Sign {
    if pass == Pass::Touch { Sign::Zero } else { Sign::Positive }
}

/// The passes that both shapes make. Those of `b` are `None` if it has no ends.
#[inline(always)]
pub fn paired(on_a: Passes, on_b: Option<Passes>) -> Records {
    Records::gather(shared(on_a[0], on_b), shared(on_a[1], on_b))
}

#[inline(always)]
fn shared(of_a: Option<(At, Pass)>, of_b: Option<Passes>) -> Option<Record> {
    let (at, pass) = of_a?;
    let at_b = match of_b {
        None => At::Interior,
        Some([Some((at, theirs)), _] | [_, Some((at, theirs))]) if theirs == pass.mirrored() => at,
        Some(_) => return None,
    };
    Some(Record::Point([at, at_b], PointKind::Pass(pass)))
}

#[inline(never)]
fn probe<S: Scalar>(own: Form<'_, S>, other: Form<'_, S>, discriminant: Option<Sign>) -> Option<Passes> {
    decide!(S, R => passes::<R, S>(own, other, discriminant))
}

/// The sign of `other`'s equation along `own`, away from the point where they touch.
///
/// There the gradients are parallel, so `F` of the one is a multiple of `F` of the other plus
/// `excess * |x - touch|^2`, and the multiple is the gradients' dot product over the own norm.
pub fn side_of_touch<S: Scalar>(own: Form<'_, S>, other: Form<'_, S>) -> Sign {
    decide!(S, R => {
        let (own, other, _) = Carrier::<R, S>::new(own).beside(&Carrier::new(other));
        excess(&own, &other).sign()
    })
}

/// For curves that touch or are one: zero only if they are one.
#[inline(always)]
fn excess<R: RingNumber>(own: &Conic<R>, other: &Conic<R>) -> Num<R> {
    &other.bend * &own.norm - &own.bend * own.gradients_dot(other)
}

/// `None` if both shapes lie on one circle.
#[inline(always)]
fn passes<R: RingNumber, S: Scalar>(
    own: Form<'_, S>,
    other: Form<'_, S>,
    discriminant: Option<Sign>,
) -> Maybe<R, Option<Passes>> {
    let (own, other) = (Carrier::<R, S>::new(own), Carrier::<R, S>::new(other));
    let (own_conic, conic, _) = own.beside(&other);
    Probe { own, other, own_conic, conic, discriminant }.passes()
}

/// The other's equation `F`, along one's own shape.
struct Probe<'a, R, S> {
    own: Carrier<'a, R, S>,
    other: Carrier<'a, R, S>,
    /// Both equations, measured from the own anchor where there is one.
    own_conic: Conic<R>,
    conic: Conic<R>,
    /// The sign of theirs, if it is known already.
    discriminant: Option<Sign>,
}

impl<R: RingNumber, S: Scalar> Probe<'_, R, S> {
    #[inline(always)]
    fn passes(&self) -> Maybe<R, Option<Passes>> {
        let form = self.own.form;
        let first = self.sign_at(End::First)?;
        let last = if form.is_full_turn() { first } else { self.sign_at(End::Last)? };
        let inner = |toward| Some((At::Interior, Pass::toward(toward)));
        if !first.is_zero() && !last.is_zero() {
            return Ok(Some(match first == last {
                false => [inner(last), None],
                true => match self.dip(first)? {
                    Sign::Positive => [inner(-first), inner(first)],
                    Sign::Zero => [inner(Sign::Zero), None],
                    Sign::Negative => [None, None],
                },
            }));
        }
        let toward = self.slope(if first.is_zero() { End::First } else { End::Last })?;
        if !first.is_zero() {
            let at_end = Some((At::End, Pass::toward(toward)));
            return Ok(Some(if toward == first { [inner(-first), at_end] } else { [at_end, None] }));
        }
        let (at, is_open) = match form {
            Form::Circle(_) => (At::Interior, false),
            _ if form.is_full_turn() => (At::Seam, false),
            _ => (At::Start, true),
        };
        let second = match (toward, last) {
            (Sign::Zero, Sign::Zero) if is_open || excess(&self.own_conic, &self.conic).sign()?.is_zero() => {
                return Ok(None);
            }
            (Sign::Zero, _) => None,
            (_, Sign::Zero) if is_open => Some((At::End, Pass::toward(-toward))),
            _ if last == toward => None,
            _ => inner(-toward),
        };
        Ok(Some([Some((at, Pass::toward(toward))), second]))
    }

    /// The sign of `F` at an end, or far out where there is none.
    #[inline(always)]
    fn sign_at(&self, end: End) -> Maybe<R, Sign> {
        scoped!(match (self.own.form.vertex(end), &self.own.kind) {
            (Some(start), _) if end == End::First => self.other.sign_of(&self.conic.value, start),
            (Some(vertex), _) => self.other.sign_at(vertex),
            (None, CarrierKind::Centered { radius, .. }) => {
                // On the circle, `F` is this mean plus `gradient . (x - center)`.
                let mean = &self.conic.value + &self.conic.bend * &self.own_conic.value;
                let Some((_, direction)) = self.own.form.spoke(end) else {
                    return (mean + &self.conic.gradient.x * radius).sign();
                };
                let direction = direction.load();
                (self.conic.gradient.dot(&direction) * radius).sign_with_root(&mean, &direction.norm())
            }
            (None, _) => Ok(-self.other.form.turn()),
        })
    }

    /// The sign of the middle coefficient of `F` as a quadratic along a ray, segment or chord's arc.
    ///
    /// With `w` the half sweep as a complex number, the arc is `(P + Q conj(w) s) / (1 + conj(w) s)`
    /// for `s` from 0 to infinity, and `F |1 + w s|^2 = F(P) + middle * s + F(Q) |w|^2 s^2`.
    #[inline(always)]
    fn middle(&self) -> Maybe<R, Sign> {
        let slope = self.conic.gradient.cross(&self.own_conic.gradient);
        match (&self.own.kind, self.own.form) {
            (CarrierKind::Chord { half_sweep, .. }, _) => slope + (&self.conic.value * &half_sweep.x).doubled(),
            (_, Form::Segment(..)) => slope + self.conic.value.doubled(),
            _ => slope,
        }
        .sign()
    }

    /// The sign of the derivative of `F` at an end where it is zero.
    #[inline(always)]
    fn slope(&self, end: End) -> Maybe<R, Sign> {
        match &self.own.kind {
            CarrierKind::Centered { .. } => self.own.given_spoke(end).cross(&self.conic.gradient).sign(),
            _ => Ok(self.middle()? * Sign::of_nonzero(end == End::Last)),
        }
    }

    /// Given the sign that `F` has at both ends: positive if it takes the other sign in between,
    /// zero if it just reaches zero, and negative if it does not.
    #[inline(always)]
    fn dip(&self, at_ends: Sign) -> Maybe<R, Sign> {
        let form = self.own.form;
        let is_whole = form.is_full_turn() || form.is_line();
        let has_vertex = form.vertex(End::First).is_some();
        if !is_whole && has_vertex && self.middle()? != -at_ends {
            return Ok(Sign::Negative);
        }
        let discriminant = match self.discriminant {
            Some(known) => known,
            None => self.own_conic.discriminant_sign(&self.conic)?,
        };
        if is_whole || has_vertex || discriminant == Sign::Negative {
            return Ok(discriminant);
        }
        // Both roots are on the same side of the ends as the extreme between them.
        let extreme = self.conic.gradient.clone().signed(-at_ends);
        let (from, to) = (self.own.given_spoke(End::First), self.own.given_spoke(End::Last));
        Ok(if sweep_order(&from, &extreme, &to, Sign::Positive)?.is_lt() { discriminant } else { Sign::Negative })
    }
}
