//! Two lines.

use super::{Course, Mirror, OffsetIntersection, Pairing, Signs};
use crate::algebra::Real;
use crate::fit::guide::{Center, Guide, Offset, Straight};
use crate::fit::{LocusKind, RadiusRange};
use crate::number::{Exact, Filter, Maybe, Num, RingNumber, Scalar, Sign, Surd, scoped};
use crate::primitive::Point;

type LinePair<'a, S> = (Straight<'a, S>, Straight<'a, S>);

/// How the offsets of two parallel lines lie.
enum Parallels<R> {
    /// They move the same way, and are one at every radius or at none.
    InStep { are_one: bool },
    /// They are one where twice the radius is `width / (scale * sqrt(norm))`.
    Opposed { width: Num<R>, scale: Num<R>, norm: Num<R> },
}

#[inline(always)]
fn parallels<R: RingNumber, S: Scalar>((a, b): LinePair<'_, S>, signs: Signs) -> Maybe<R, Option<Parallels<R>>> {
    if !a.gradient::<R>().cross(&b.gradient()).sign()?.is_zero() {
        return Ok(None);
    }
    let (a, b, _) = a.carrier::<R>().beside(&b.carrier());
    let alignment = a.gradient.dot(&b.gradient);
    // The second line's equation anywhere on the first, times the first's norm.
    let width = (b.value * &a.norm - a.value * &alignment).signed(signs[1]);
    Ok(Some(if signs[0] * alignment.sign()? == signs[1] {
        Parallels::InStep { are_one: width.sign()?.is_zero() }
    } else {
        Parallels::Opposed { width, scale: a.norm, norm: b.norm }
    }))
}

impl<'a, S: Scalar> Pairing<'a, S> for LinePair<'a, S> {
    const IS_MIRRORED: bool = false;

    #[inline(always)]
    fn anchor(self) -> Option<&'a Point<S>> {
        self.0.carrier::<Filter>().anchor().or(self.1.carrier::<Filter>().anchor())
    }

    #[inline(always)]
    fn guides(self) -> (impl Guide<S>, impl Guide<S>) {
        self
    }

    #[inline(always)]
    fn meeting<R: RingNumber>(self, radius: &Num<R>, signs: Signs) -> Maybe<R, OffsetIntersection> {
        let are_one = match parallels::<R, S>(self, signs)? {
            None => return Ok(OffsetIntersection::Single),
            Some(Parallels::InStep { are_one }) => are_one,
            Some(Parallels::Opposed { width, scale, norm }) => {
                width.sign_with_root(&-(radius.doubled() * scale), &norm)?.is_zero()
            }
        };
        Ok(if are_one { OffsetIntersection::Family } else { OffsetIntersection::Miss })
    }

    /// Cramer's rule.
    #[inline(always)]
    fn center<R: RingNumber>(self, [first, second]: &[Offset<R>; 2]) -> Center<'a, R, S> {
        scoped!({
            let (a, b) = (&first.equation.line.gradient, &second.equation.line.gradient);
            let foot = b.right() * first.rise() - a.right() * second.rise();
            Center { anchor: self.anchor(), foot, root: None, weight: a.cross(b) }
        })
    }

    #[inline(always)]
    fn mirror<R: RingNumber>(self) -> Option<Mirror<'a, R, S>> {
        None
    }

    fn course(self, signs: Signs) -> Course {
        let Ok(parallels) = parallels::<Exact, S>(self, signs);
        let (range, kind) = match parallels {
            None => (Some(RadiusRange::ALL), Some(LocusKind::Line)),
            Some(Parallels::InStep { are_one }) => (are_one.then_some(RadiusRange::ALL), None),
            Some(Parallels::Opposed { width, scale, norm }) => {
                let radius = Surd::quotient([Num::zero()], (scale * &norm).doubled()).with_root([width], norm);
                let [radius] = Real::components(&radius);
                ((radius.sign() == Sign::Positive).then(|| RadiusRange::closed(radius.clone(), radius)), None)
            }
        };
        Course { ranges: range.into_iter().collect(), kind }
    }
}
