//! Rounds a crossing of circles that nearly coincide. All that cancels is in their radical axis, so only that
//! needs more than double-doubles.

use std::hint::select_unpredictable;

use super::one_root::{Pass, conics_meet};
use crate::number::tier::{Tier, counted, is_tiered, with_best_product};
use crate::number::{Fused, Maybe, Num, RingNumber, Scalar, Sign, Sparse, Split, TripleDouble, Vec2, Wide};
use crate::predicate::{Carrier, Conic};
use crate::primitive::{End, Point};
use crate::shape::{Form, View};

#[inline(always)]
pub fn round<'a, S: Scalar, A: View<'a, S>, B: View<'a, S>>(curve: A, other: B, pass: Pass) -> Option<[f64; 2]> {
    let quick = if const { A::IS_BULGE && B::IS_BULGE } {
        with_best_product(
            #[inline(always)]
            || in_triple_doubles(curve.view(), other.view(), pass),
            || None,
        )
    } else {
        None
    };
    quick.or_else(|| on_exact_axis(curve.view(), other.view(), pass))
}

/// They leave 100 bits of the axis of circles that are ulps apart.
#[inline(always)]
fn in_triple_doubles<S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>, pass: Pass) -> Option<[f64; 2]> {
    let point = OnAxis::<Sparse<TripleDouble<Fused>>>::new(curve, other, pass)?.round(
        #[inline(always)]
        |term| Ok(Num(term.0.inner().collapsed())),
    );
    counted(Tier::Triple, point)
}

#[inline(never)]
fn on_exact_axis<S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>, pass: Pass) -> Option<[f64; 2]> {
    if const { !is_tiered::<S>() } || !curve.is_round() || !other.is_round() {
        return None;
    }
    counted(Tier::Wide, OnAxis::<Wide>::new(curve, other, pass)?.round_wide())
}

/// A crossing of two circles, as one of the first with their radical axis.
struct OnAxis<R> {
    /// The circle's bend, gradient and value, and the line's normal and height, all measured from `anchor`.
    terms: [Num<R>; 7],
    anchor: Point,
    pass: Pass,
}

impl<R: RingNumber> OnAxis<R> {
    #[inline(always)]
    fn new<S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>, pass: Pass) -> Option<Self> {
        let (mine, theirs) = (Carrier::<R, S>::new(curve), Carrier::<R, S>::new(other));
        let (anchor, norm) = (mine.anchor()?, Num::zero);
        let value = if curve.vertex(End::First).is_some() { Num::zero() } else { mine.value(anchor) };
        let own = Conic { bend: mine.bend(), gradient: mine.tangent().left(), value, norm: norm() };
        let (bend, gradient, value) = (theirs.bend(), theirs.gradient(anchor), theirs.value(anchor));
        let (normal, height) = own.radical_axis(&Conic { bend, gradient, value, norm: norm() });
        Some(Self {
            terms: [own.bend, own.gradient.x, own.gradient.y, own.value, normal.x, normal.y, height],
            anchor: anchor.map(S::exact_f64),
            // On the first curve the other's `F` has the sign of that line's, times its turn.
            pass: select_unpredictable(curve.turn() == Sign::Positive, pass, pass.mirrored()),
        })
    }

    /// With each term taken to a cheaper ring.
    #[inline(always)]
    fn round<T: RingNumber>(&self, convert: impl Fn(&Num<R>) -> Maybe<T, Num<T>>) -> Maybe<T, [f64; 2]> {
        let [bend, dx, dy, value, x, y, height] = &self.terms;
        let (bend, gradient, value) = (convert(bend)?, Vec2::new(convert(dx)?, convert(dy)?), convert(value)?);
        let circle = Conic { norm: gradient.norm() - (&bend * &value).doubled().doubled(), bend, gradient, value };
        let gradient = Vec2::new(convert(x)?, convert(y)?);
        let line = Conic { bend: Num::zero(), norm: gradient.norm(), gradient, value: convert(height)? };
        conics_meet(&circle, &line, Some(&self.anchor), self.pass).coordinates().round()
    }
}

impl OnAxis<Wide> {
    #[inline(never)]
    fn round_wide(&self) -> Maybe<Wide, [f64; 2]> {
        self.round(|term| match term.sign() {
            Ok(Sign::Zero) => Ok(Num::zero()),
            _ => term.0.to_double_double::<Split>().map(Num),
        })
    }
}
