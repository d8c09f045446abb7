//! How two circles lie.

use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, decide};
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
    let distance = a.center().to::<R>(b.center()).norm();
    let reach = Num::load(a.radius()) + Num::load(b.radius());
    Ok(match (&distance - reach.squared()).sign()? {
        Sign::Positive => CircleRelation::Apart,
        Sign::Zero => CircleRelation::TouchingOutside,
        Sign::Negative => match (distance - Num::difference(a.radius(), b.radius()).squared()).sign()? {
            Sign::Positive => CircleRelation::Crossing,
            Sign::Zero => CircleRelation::TouchingInside,
            Sign::Negative => CircleRelation::Nested,
        },
    })
}
