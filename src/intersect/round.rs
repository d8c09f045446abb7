//! Circles and arcs against each other and against linear shapes.
//!
//! Along one shape, the other's equation `F` behaves like a quadratic, so its signs at the two
//! ends, and at most one more sign, say where its roots are. Doing that for both shapes and
//! pairing the roots by their [`Pass`] decides everything without computing a point.

use super::{Meeting, Record, Records, coincident};
use crate::number::{Maybe, Num, Ring, Vec2, decide};
use crate::place::Pass;
use crate::predicate::{Carrier, Kind, sweep_order};
use crate::shape::{At, End, Form};
use crate::{Point, Scalar, Sign};

/// The passes of one shape through the other's line or circle, in its own order.
type Passes = [Option<(At, Pass)>; 2];

pub fn meet<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Records {
    decide!(S, R => common_passes::<R, S>(a, b)).unwrap_or_else(|| coincident::on_one_circle(a, b))
}

/// The sign of `b`'s equation along `a`, away from the point where they touch.
pub fn side_of_touch<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Sign {
    decide!(S, R => Probe { own: &Carrier::<R, S>::new(a), other: &Carrier::new(b) }.side_of_touch())
}

/// `None` if both lie on one circle.
#[inline(always)]
fn common_passes<R: Ring, S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> Maybe<R, Option<Records>> {
    let (a, b) = (Carrier::<R, S>::new(a), Carrier::<R, S>::new(b));
    let Some(on_a) = (Probe { own: &a, other: &b }).passes()? else { return Ok(None) };
    if on_a[0].is_none() {
        return Ok(Some(Records::NONE));
    }
    let has_no_ends = b.form.is_line() || matches!(b.form, Form::Circle(_));
    let on_b = if has_no_ends { None } else { Probe { own: &b, other: &a }.passes()? };
    let shared = |found: Option<(At, Pass)>| {
        let (at, pass) = found?;
        let at_b = match on_b {
            None => At::Interior,
            Some([Some((at, theirs)), _]) if theirs == pass.mirrored() => at,
            Some([_, Some((at, theirs))]) if theirs == pass.mirrored() => at,
            Some(_) => return None,
        };
        Some(Record::Point([at, at_b], Meeting::Pass(pass)))
    };
    Ok(Some(Records::gather(shared(on_a[0]), shared(on_a[1]))))
}

/// The other's equation `F`, along one's own shape.
struct Probe<'p, 'a, R, S> {
    own: &'p Carrier<'a, R, S>,
    other: &'p Carrier<'a, R, S>,
}

impl<R: Ring, S: Scalar> Probe<'_, '_, R, S> {
    /// `None` if `F` vanishes all along.
    #[inline(always)]
    fn passes(&self) -> Maybe<R, Option<Passes>> {
        let form = self.own.form;
        let first = self.sign_at(End::First)?;
        let last = if form.is_full_turn() { first } else { self.sign_at(End::Last)? };
        let inner = |toward| Some((At::Interior, Pass::toward(toward)));
        Ok(Some(match (first, last) {
            (Sign::Zero, _) => {
                let toward = self.slope(End::First)?;
                let at = match form {
                    Form::Circle(_) => At::Interior,
                    _ if form.is_full_turn() => At::Seam,
                    _ => At::Start,
                };
                let second = match (toward, last) {
                    (Sign::Zero, Sign::Zero) if !form.is_full_turn() || self.side_of_touch()?.is_zero() => {
                        return Ok(None);
                    }
                    (Sign::Zero, _) => None,
                    (_, Sign::Zero) if !form.is_full_turn() => Some((At::End, Pass::toward(-toward))),
                    _ if last == toward => None,
                    _ => inner(-toward),
                };
                [Some((at, Pass::toward(toward))), second]
            }
            (_, Sign::Zero) => {
                let toward = self.slope(End::Last)?;
                let at_end = Some((At::End, Pass::toward(toward)));
                if toward == first { [inner(-first), at_end] } else { [at_end, None] }
            }
            _ if first != last => [inner(last), None],
            _ => match self.dip(first)? {
                Sign::Positive => [inner(-first), inner(first)],
                Sign::Zero => [inner(Sign::Zero), None],
                Sign::Negative => [None, None],
            },
        }))
    }

    /// The sign of `F` at an end, or far out where there is none.
    #[inline(always)]
    fn sign_at(&self, end: End) -> Maybe<R, Sign> {
        if let Some(vertex) = self.own.form.vertex(end) {
            return self.other.sign_at(vertex);
        }
        let Kind::Centered { center, radius } = &self.own.kind else { return Ok(-self.other.form.turn()) };
        let (mean, swing) = (self.mean(center, radius), self.other.gradient(center) * radius);
        match self.own.form.spoke(end) {
            Some((_, direction)) => {
                let direction = direction.load();
                swing.dot(&direction).sign_with_root(&mean, &direction.norm())
            }
            None => (mean + swing.x).sign(),
        }
    }

    /// On a circle, `F` is this mean plus `gradient . (x - center)`.
    #[inline(always)]
    fn mean(&self, center: &Point<S>, radius: &Num<R>) -> Num<R> {
        self.other.value(center) + self.other.bend() * radius.squared()
    }

    /// The middle coefficient of `F` as a quadratic along a ray, segment or chord's arc.
    ///
    /// With `w` the half sweep as a complex number, the arc is `(P + Q conj(w) s) / (1 + conj(w) s)`
    /// for `s` from 0 to infinity, and `F |1 + w s|^2 = F(P) + middle * s + F(Q) |w|^2 s^2`.
    #[inline(always)]
    fn middle(&self, start: &Point<S>) -> Num<R> {
        let slope = self.other.gradient(start).dot(&self.own.tangent());
        match (&self.own.kind, self.own.form) {
            (Kind::Chord { half_sweep, .. }, _) => slope + (self.other.value(start) * &half_sweep.x).doubled(),
            (_, Form::Segment(..)) => slope + self.other.value(start).doubled(),
            _ => slope,
        }
    }

    /// The sign of the derivative of `F` at an end where it is zero.
    #[inline(always)]
    fn slope(&self, end: End) -> Maybe<R, Sign> {
        match (&self.own.kind, self.own.anchor()) {
            (Kind::Centered { center, .. }, _) => self.own.spoke(end).cross(&self.other.gradient(center)).sign(),
            (_, Some(start)) => Ok(self.middle(start).sign()? * Sign::of_nonzero(end == End::Last)),
            (_, None) => Ok(Sign::Zero),
        }
    }

    /// Given the sign that `F` has at both ends: positive if it takes the other sign in between,
    /// zero if it just reaches zero, and negative if it does not.
    #[inline(always)]
    fn dip(&self, at_ends: Sign) -> Maybe<R, Sign> {
        let form = self.own.form;
        let is_whole = form.is_full_turn() || form.is_line();
        if let (false, Some(start)) = (is_whole, form.vertex(End::First))
            && self.middle(start).sign()? != -at_ends
        {
            return Ok(Sign::Negative);
        }
        let (own, other, _) = self.own.beside(self.other);
        let discriminant = own.discriminant(&other).sign()?;
        if is_whole || discriminant == Sign::Negative || form.spoke(End::First).is_none() {
            return Ok(discriminant);
        }
        // Both roots are on the same side of the ends as the extreme between them.
        let extreme: Vec2<R> = other.gradient.signed(-at_ends);
        let order = sweep_order(&self.own.spoke(End::First), &extreme, &self.own.spoke(End::Last), Sign::Positive)?;
        Ok(if order.is_lt() { discriminant } else { Sign::Negative })
    }

    /// The one sign of `F` on a line or circle where it has a double root, or zero if it vanishes.
    #[inline(always)]
    fn side_of_touch(&self) -> Maybe<R, Sign> {
        match &self.own.kind {
            Kind::Centered { center, radius } => self.mean(center, radius).sign(),
            Kind::Chord { start, end, .. } => match self.other.sign_at(start)? {
                Sign::Zero => self.other.sign_at(end),
                side => Ok(side),
            },
            _ => Ok(-self.other.form.turn()),
        }
    }
}
