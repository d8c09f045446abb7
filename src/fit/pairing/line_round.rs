//! A line, and a circle or point.
//!
//! Let `L` be the length of the line's normal, `h` its equation at the circle's centre, and `t`
//! and `s` the signs of the line's and the circle's offset. The discriminant
//! `(R + s r)^2 L^2 - (t r L - h)^2` is the product of `R L + s t h` and `(R + 2 s r) L - s t h`.

use super::{Course, Mirror, OffsetIntersection, Pairing, Signs};
use crate::algebra::Real;
use crate::fit::guide::{Center, Guide, LineEquation, Offset, RoundGuide, Straight};
use crate::fit::{LocusKind, RadiusRange};
use crate::number::{Exact, Maybe, Num, RingNumber, Scalar, Sign, Surd, scoped};
use crate::predicate::Conic;
use crate::primitive::Point;

type LineRound<'a, S> = (Straight<'a, S>, RoundGuide<'a, S>);

/// The number `height + size * L`.
struct Factor<R> {
    height: Num<R>,
    size: Num<R>,
}

impl<R: RingNumber> Factor<R> {
    #[inline(always)]
    fn sign(&self, norm: &Num<R>) -> Maybe<R, Sign> {
        self.height.sign_with_root(&self.size, norm)
    }

    #[inline(always)]
    fn value(&self, length: &Num<R>) -> Num<R> {
        &self.height + &self.size * length
    }
}

/// The fixed and the moving factor, given `h`, for a circle that is offset by `distance`.
#[inline(always)]
fn factors<R: RingNumber, S: Scalar>(
    value: Num<R>,
    round: RoundGuide<'_, S>,
    distance: &Num<R>,
    signs: Signs,
) -> [Factor<R>; 2] {
    let height = value.signed(signs[0] * signs[1]);
    let moving = Factor { height: -&height, size: round.size() + distance.doubled() };
    [Factor { height, size: round.size() }, moving]
}

impl<'a, S: Scalar> Pairing<'a, S> for LineRound<'a, S> {
    #[inline(always)]
    fn anchor(self) -> Option<&'a Point<S>> {
        Some(self.1.center)
    }

    #[inline(always)]
    fn guides(self) -> (impl Guide<S>, impl Guide<S>) {
        self
    }

    #[inline(always)]
    fn meeting<R: RingNumber>(self, radius: &Num<R>, signs: Signs) -> Maybe<R, OffsetIntersection> {
        let Conic { value, norm, .. } = self.0.carrier().at(self.1.center);
        let [fixed, moving] = factors(value, self.1, &radius.clone().signed(signs[1]), signs);
        Ok(OffsetIntersection::of_discriminant(fixed.sign(&norm)? * moving.sign(&norm)?))
    }

    #[inline(always)]
    fn center<R: RingNumber>(self, [of_line, of_round]: &[Offset<R>; 2]) -> Center<'a, R, S> {
        scoped!({
            let LineEquation { line, length } = of_line.equation;
            let [fixed, moving] =
                factors(line.value.clone(), self.1, &of_round.distance, [of_line.sign, of_round.sign]);
            Center {
                anchor: self.anchor(),
                foot: &line.gradient * of_line.rise(),
                root: Some((line.gradient.left(), fixed.value(length) * moving.value(length))),
                weight: line.norm.clone(),
            }
        })
    }

    #[inline(always)]
    fn mirror<R: RingNumber>(self) -> Option<Mirror<'a, R, S>> {
        Some(Mirror { point: self.1.center, axis: self.0.gradient().left() })
    }

    fn course(self, signs: Signs) -> Course {
        let Conic { value, norm, .. } = self.0.carrier::<Exact>().at(self.1.center);
        let [fixed, at_zero] = factors(value, self.1, &Num::zero(), signs);
        let Ok(lie) = fixed.sign(&norm);
        // The moving factor grows by `2 s L` for each unit of the radius.
        let limit = Surd::quotient([at_zero.size * &norm], norm.doubled().signed(-signs[1]));
        let [limit] = Real::components(&limit.with_root([at_zero.height], norm));
        let (range, kind) = match lie * signs[1] {
            Sign::Zero => (RadiusRange::ALL, LocusKind::Line),
            Sign::Positive => (RadiusRange::at_least(limit), LocusKind::Parabola),
            Sign::Negative => (RadiusRange::at_most(limit), LocusKind::Parabola),
        };
        Course { ranges: vec![range], kind: Some(kind) }
    }
}
