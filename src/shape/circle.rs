//! Whole circles.

use crate::error::Error;
use crate::number::{Scalar, Sign};
use crate::primitive::Point;

/// A circle. Its parameter is the angle in `[0, 2 pi)`, counter-clockwise from +x. It has no ends,
/// and its inside is on its left.
///
/// ```
/// use bezout::{Circle, Shape, Side};
///
/// let circle = Circle::new([0, 0], 5)?;
/// assert!(circle.contains([3, 4])?);
/// assert_eq!(circle.side_of([1, 1])?, Side::Left);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Circle<S = f64> {
    center: Point<S>,
    radius: S,
}

impl<S: Scalar> Circle<S> {
    /// From its centre and a positive radius.
    #[inline(always)]
    pub fn new(center: impl Into<Point<S>>, radius: S) -> Result<Self, Error> {
        let center = center.into();
        center.validate()?;
        radius.validate()?;
        if radius.signum_exact() == Sign::Positive {
            Ok(Self { center, radius })
        } else {
            Err(Error::RadiusNotPositive)
        }
    }

    /// The centre.
    #[inline(always)]
    pub fn center(&self) -> &Point<S> {
        &self.center
    }

    /// The radius.
    #[inline(always)]
    pub fn radius(&self) -> &S {
        &self.radius
    }
}
