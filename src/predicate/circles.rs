//! How two circles lie, or a line and a circle.

use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Vec2, decide};
use crate::shape::Circle;

/// How two circles lie, from farthest apart to one and the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum CircleRelation {
    /// Each is outside the other.
    Apart,
    /// Each is outside the other, but for one point.
    TouchingOutside,
    /// They cross at two points.
    Crossing,
    /// The smaller is inside the larger, but for one point.
    TouchingInside,
    /// The smaller is inside the larger.
    Nested,
    /// They are one circle.
    Same,
}

/// How two circles lie. The order of the two does not matter.
///
/// ```
/// use bezout::{Circle, CircleRelation, circle_relation};
///
/// let (a, b) = (Circle::new([0, 0], 2)?, Circle::new([3, 4], 3)?);
/// assert_eq!(circle_relation(&a, &b), CircleRelation::TouchingOutside);
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
pub fn circle_relation<S: Scalar>(a: &Circle<S>, b: &Circle<S>) -> CircleRelation {
    if a == b { CircleRelation::Same } else { decide!(S, R => relation::<R, S>(a, b)) }
}

#[inline(always)]
fn relation<R: RingNumber, S: Scalar>(a: &Circle<S>, b: &Circle<S>) -> Maybe<R, CircleRelation> {
    let separation = Separation::<R>::of(a, b);
    Ok(match separation.outer.sign()? {
        Sign::Negative => CircleRelation::Apart,
        Sign::Zero => CircleRelation::TouchingOutside,
        Sign::Positive => match separation.inner.sign()? {
            Sign::Positive => CircleRelation::Crossing,
            Sign::Zero => CircleRelation::TouchingInside,
            Sign::Negative => CircleRelation::Nested,
        },
    })
}

/// The distance `d` between the centres of two circles, against their radii `r` and `s`.
pub struct Separation<R> {
    /// From the first centre to the second.
    pub offset: Vec2<R>,
    /// `d^2`.
    pub norm: Num<R>,
    /// `(r + s)^2 - d^2`, which is negative if they are apart.
    pub outer: Num<R>,
    /// `d^2 - (r - s)^2`, which is negative if they are nested.
    pub inner: Num<R>,
    /// `r^2 - s^2`.
    pub excess: Num<R>,
}

impl<R: RingNumber> Separation<R> {
    #[inline(always)]
    pub fn of<S: Scalar>(a: &Circle<S>, b: &Circle<S>) -> Self {
        let offset = a.center().to::<R>(b.center());
        let (sum, difference) =
            (Num::load(a.radius()) + Num::load(b.radius()), Num::difference(a.radius(), b.radius()));
        let norm = offset.norm();
        Self {
            outer: sum.squared() - &norm,
            inner: &norm - difference.squared(),
            excess: sum * difference,
            norm,
            offset,
        }
    }
}

/// The square of half the chord that a line cuts from a circle, times the norm of the line's `direction`.
/// It is negative if they miss. `inward` leads from the line to the centre.
#[inline(always)]
pub fn squared_half_chord<R: RingNumber>(direction: &Vec2<R>, inward: &Vec2<R>, squared_radius: &Num<R>) -> Num<R> {
    direction.norm() * squared_radius - direction.cross(inward).squared()
}
