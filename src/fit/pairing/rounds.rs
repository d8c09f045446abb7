//! Two circles or points.
//!
//! Let `d` be the distance of the centres. Of the sum and the difference of the two offsets' signed
//! radii, one is a constant `g` and the other, `w`, moves twice as fast as the radius. By Heron's
//! formula the discriminant is the product of `d^2 - g^2` and `w^2 - d^2`.

use super::{Course, Mirror, OffsetIntersection, Pairing, Signs};
use crate::algebra::Real;
use crate::fit::guide::{Center, Guide, Offset, RoundGuide};
use crate::fit::{LocusKind, RadiusRange};
use crate::number::{Exact, Maybe, Num, RingNumber, Scalar, Sign, Surd, Vec2, scoped};
use crate::primitive::Point;

type Rounds<'a, S> = (RoundGuide<'a, S>, RoundGuide<'a, S>);

/// The triangle of the two given centres and the fitted one.
struct CenterTriangle<R> {
    base: Vec2<R>,
    /// `d^2`.
    norm: Num<R>,
    /// `g`.
    constant: Num<R>,
    /// `w`.
    varying: Num<R>,
}

impl<R: RingNumber> CenterTriangle<R> {
    /// For a first circle that is offset by `distance`.
    #[inline(always)]
    fn new<S: Scalar>((a, b): Rounds<'_, S>, distance: &Num<R>, signs: Signs) -> Self {
        scoped!({
            let (base, second) = (a.center.to::<R>(b.center), b.size().signed(signs[0] * signs[1]));
            let (constant, varying) = (a.size() - &second, a.size() + second + distance.doubled());
            Self { norm: base.norm(), base, constant, varying }
        })
    }

    #[inline(always)]
    fn fixed(&self) -> Num<R> {
        &self.norm - self.constant.squared()
    }

    #[inline(always)]
    fn moving(&self) -> Num<R> {
        self.varying.squared() - &self.norm
    }
}

impl<'a, S: Scalar> Pairing<'a, S> for Rounds<'a, S> {
    #[inline(always)]
    fn anchor(self) -> Option<&'a Point<S>> {
        Some(self.0.center)
    }

    #[inline(always)]
    fn guides(self) -> (impl Guide<S>, impl Guide<S>) {
        self
    }

    #[inline(always)]
    fn meeting<R: RingNumber>(self, radius: &Num<R>, signs: Signs) -> Maybe<R, OffsetIntersection> {
        let triangle = CenterTriangle::new(self, &radius.clone().signed(signs[0]), signs);
        Ok(match triangle.fixed().sign()? * triangle.moving().sign()? {
            Sign::Zero if self.0.center == self.1.center => OffsetIntersection::Family,
            sign => OffsetIntersection::of_discriminant(sign),
        })
    }

    #[inline(always)]
    fn center<R: RingNumber>(self, [first, second]: &[Offset<R>; 2]) -> Center<'a, R, S> {
        scoped!({
            let triangle = CenterTriangle::new(self, &first.distance, [first.sign, second.sign]);
            Center {
                anchor: self.anchor(),
                foot: &triangle.base * (&triangle.norm + &triangle.constant * &triangle.varying),
                root: Some((triangle.base.left(), triangle.fixed() * triangle.moving())),
                weight: triangle.norm.doubled(),
            }
        })
    }

    #[inline(always)]
    fn mirror<R: RingNumber>(self) -> Option<Mirror<'a, R, S>> {
        Some(Mirror { point: self.0.center, axis: self.0.center.to(self.1.center).left() })
    }

    fn course(self, signs: Signs) -> Course {
        let at_zero = CenterTriangle::<Exact>::new(self, &Num::zero(), signs);
        let (Ok(lie), Ok(constant)) = (at_zero.fixed().sign(), at_zero.constant.sign());
        // Where `w` is `-d` and `d`.
        let middle = at_zero.varying.signed(-signs[0]);
        let limits = Surd::quotient([middle.clone(), middle], Num::one().doubled());
        let [low, high] = Real::components(&limits.with_root([-Num::one(), Num::one()], at_zero.norm));
        let (ranges, kind) = match lie {
            Sign::Zero => (vec![RadiusRange::ALL], LocusKind::Line),
            Sign::Negative => (vec![RadiusRange::closed(low, high)], LocusKind::Ellipse),
            Sign::Positive => (
                vec![RadiusRange::at_most(low), RadiusRange::at_least(high)],
                if constant.is_zero() { LocusKind::Line } else { LocusKind::Hyperbola },
            ),
        };
        Course { ranges, kind: (self.0.center != self.1.center).then_some(kind) }
    }
}
