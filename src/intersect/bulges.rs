//! Two arcs with bulges, in floats. Their signs are those of `round`, from a formula that shares its products.
//!
//! In complex numbers, let the arcs run from `P` to `Q` and from `S` to `E`, with the half sweeps `w` and `h`,
//! and let `*` conjugate. The second one's equation is `F(X) = Im(h* (X - S)* (X - E))`. The first is
//! `(P + Q w* s) / (1 + w* s)` for `s` from 0 to infinity, so along it
//!
//! ```text
//! F |1 + w* s|^2 = F(P) + Im(h* w* A* D + h* w C* B) s + F(Q) |w|^2 s^2,
//! ```
//!
//! with `A = P - S`, `B = P - E`, `C = Q - S` and `D = Q - E`. Swapping the arcs swaps `B` with `C` and `w` with
//! `h`, which only negates the second of the two middle terms.

use std::hint::select_unpredictable;

use super::record::{OPEN, PointKind, Record, Records};
use super::round::{Passes, discriminant_of, paired};
use super::{coincident, quadratic};
use crate::number::tier::{Tier, cold_path, counted};
use crate::number::{Filter, Maybe, Num, RingNumber, Scalar, Sign, Vec2, construct, scoped, zero_if};
use crate::place::Pass;
use crate::primitive::End;
use crate::shape::{Bulge, Form, View};

#[inline(never)]
pub fn meet<S: Scalar>(a: Bulge<'_, S>, b: Bulge<'_, S>) -> Records {
    let quadratics = Quadratic::<Filter>::both(a, b);
    if let Some(records) = counted(Tier::Filter, in_general_position(&quadratics).ok_or(())) {
        return records;
    }
    cold_path();
    let found = counted(Tier::Filter, records(&quadratics, [a.view(), b.view()]));
    let found =
        found.unwrap_or_else(|| construct!(S, grid, R => records(&Quadratic::<R>::both(a, b), [a.view(), b.view()])));
    found.unwrap_or_else(|| coincident::two_bulges(a, b))
}

/// One arc's equation along the other, as `first + middle s + last |half_sweep|^2 s^2`.
struct Quadratic<R> {
    first: Num<R>,
    middle: Num<R>,
    last: Num<R>,
    half_sweep: Vec2<R>,
}

impl<R: RingNumber> Quadratic<R> {
    /// Along the first arc, and along the second.
    #[inline(always)]
    fn both<S: Scalar>(mine: Bulge<'_, S>, theirs: Bulge<'_, S>) -> [Self; 2] {
        scoped!({
            let (([p, q], _), ([s, e], _)) = (mine, theirs);
            let (w, h) = (mine.view().half_sweep::<R>(), theirs.view().half_sweep::<R>());
            let (a, b, c, d) = (s.to::<R>(p), e.to::<R>(p), s.to::<R>(q), e.to::<R>(q));
            // `Im(u* v)` is the cross product.
            let (hb, hd, wc, wd) = (turned_back(&b, &h), turned_back(&d, &h), turned_back(&c, &w), turned_back(&d, &w));
            let ha = Vec2::new(&a.x * &h.x - &a.y * &h.y, &a.x * &h.y + &a.y * &h.x);
            let (common, opposed) = (ha.cross(&wd), wc.cross(&hb));
            [
                Self { first: a.cross(&hb), middle: &common + &opposed, last: c.cross(&hd), half_sweep: w },
                Self { first: a.cross(&wc), middle: common - opposed, last: b.cross(&wd), half_sweep: h },
            ]
        })
    }

    #[inline(always)]
    fn discriminant(&self) -> Num<R> {
        self.middle.squared() - (&self.first * &self.last * self.half_sweep.norm()).doubled().doubled()
    }

    /// For circles that nearly coincide, all three coefficients are tiny. A ring's bound then loses their
    /// products, which intervals keep.
    #[inline(always)]
    fn discriminant_sign(&self) -> Maybe<R, Sign> {
        let doubt = match self.discriminant().sign() {
            Ok(sign) => return Ok(sign),
            Err(doubt) => doubt,
        };
        let terms = (self.first.0.interval(), self.middle.0.interval(), self.last.0.interval());
        match (terms, self.half_sweep.norm().0.interval()) {
            ((Some(first), Some(middle), Some(last)), Some(norm)) => {
                (middle * middle - first * last * norm * 4.0).sign().ok_or(doubt)
            }
            _ => Err(doubt),
        }
    }

    /// The roots from 0 to infinity, or `None` if both arcs lie on one circle.
    #[inline(always)]
    fn passes<S: Scalar>(&self, [own, other]: [Form<'_, S>; 2], known: Option<Sign>) -> Maybe<R, Option<Passes>> {
        let first = zero_if(self.first.sign(), || own.vertex(End::First).is_some_and(|end| other.has_vertex(end)))?;
        let last = zero_if(self.last.sign(), || own.vertex(End::Last).is_some_and(|end| other.has_vertex(end)))?;
        quadratic::passes::<R>(
            [first, last],
            #[inline(always)]
            || self.middle.sign(),
            #[inline(always)]
            || if let Some(known) = known { Ok(known) } else { self.discriminant_sign() },
        )
    }
}

/// `vector` times the conjugate of `turn`.
#[inline(always)]
fn turned_back<R: RingNumber>(vector: &Vec2<R>, turn: &Vec2<R>) -> Vec2<R> {
    Vec2::new(turn.dot(vector), turn.cross(vector))
}

/// `None` if both arcs lie on one circle.
#[inline(always)]
fn records<R: RingNumber, S: Scalar>(
    [along_a, along_b]: &[Quadratic<R>; 2],
    [a, b]: [Form<'_, S>; 2],
) -> Maybe<R, Option<Records>> {
    let Some(on_a) = along_a.passes([a, b], None)? else { return Ok(None) };
    let Some((_, pass)) = on_a[0] else { return Ok(Some(Records::NONE)) };
    Ok(Some(paired(on_a, along_b.passes([b, a], Some(discriminant_of(pass)))?)))
}

/// As [`records`], if the filter is sure of all seven signs. Taking them all costs less than the branches
/// that would skip some, which cannot be predicted.
///
/// An arc first passes toward the side that it does not start on, if it ends there or dips there. Only after
/// a dip does it pass back. The other arc makes the same pass toward the opposite side.
#[inline(always)]
fn in_general_position([along_a, along_b]: &[Quadratic<Filter>; 2]) -> Option<Records> {
    let discriminant = along_a.discriminant().0;
    let is_sure = |own: &Quadratic<Filter>| own.first.0.is_sure() & own.middle.0.is_sure() & own.last.0.is_sure();
    (is_sure(along_a) & is_sure(along_b) & discriminant.is_sure()).then_some(())?;
    let course = |own: &Quadratic<Filter>| {
        let is_right = |value: &Num<Filter>| value.0.value() < 0.0;
        let (first, middle, last) = (is_right(&own.first), is_right(&own.middle), is_right(&own.last));
        let dips = (first == last) & (middle != first) & (discriminant.value() > 0.0);
        (first, (first != last) | dips, dips)
    };
    let ((a_is_right, a_leaves, a_returns), (b_is_right, b_leaves, b_returns)) = (course(along_a), course(along_b));
    let [first, second] = select_unpredictable(a_is_right == b_is_right, [b_returns, b_leaves], [b_leaves, b_returns]);
    let (first, second) = (a_leaves & first, a_returns & second);
    if !(first | second) {
        return Some(Records::NONE);
    }
    let crossing = |is_rightward| Record::Point(OPEN, PointKind::Pass(Pass::toward(Sign::of_nonzero(is_rightward))));
    Some(Records([Some(crossing(a_is_right != first)), (first & second).then_some(crossing(a_is_right))]))
}
