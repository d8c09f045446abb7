//! The four classic determinants.

use crate::error::Error;
use crate::number::{Num, RingNumber, Scalar, Sign, Vec3, decide};
use crate::primitive::{Point, Point3};

/// The sign of a determinant. The points are checked only once the float tiers have given up,
/// as they do on any that is not finite.
macro_rules! checked_sign {
    ($determinant:ident($($point:ident),+)) => {{
        $(let $point = &$point.into();)+
        let sign = decide!(S, known true, R => {
            if !R::APPROXIMATE && !($($point.validate().is_ok())&&+) {
                return Ok(None);
            }
            $determinant::<R, S>($($point),+).sign().map(Some)
        });
        sign.ok_or_else(|| None$(.or($point.validate().err()))+.unwrap_or(Error::NotFinite))
    }};
}

/// Positive if `a`, `b`, `c` turn counter-clockwise, negative if clockwise, zero if in a row.
///
/// Swapping two points negates the sign, and rotating the three keeps it.
///
/// ```
/// use bezout::{Sign, orient2d};
///
/// assert_eq!(orient2d([0.0, 0.0], [1e-300, 0.0], [0.0, 1e-300])?, Sign::Positive);
/// assert!(orient2d([0.0, 0.0], [1.0, 0.0], [f64::NAN, 0.0]).is_err());
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline(always)]
#[doc(alias("orientation", "ccw"))]
pub fn orient2d<S: Scalar>(
    a: impl Into<Point<S>>,
    b: impl Into<Point<S>>,
    c: impl Into<Point<S>>,
) -> Result<Sign, Error> {
    checked_sign!(area(a, b, c))
}

/// Positive if `d` is below the plane in which `a`, `b`, `c` turn counter-clockwise seen from
/// above, and zero if it is in the plane. Swapping two points negates the sign.
///
/// ```
/// use bezout::{Sign, orient3d};
///
/// assert_eq!(orient3d([0, 0, 0], [1, 0, 0], [0, 1, 0], [5, 5, -1])?, Sign::Positive);
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
pub fn orient3d<S: Scalar>(
    a: impl Into<Point3<S>>,
    b: impl Into<Point3<S>>,
    c: impl Into<Point3<S>>,
    d: impl Into<Point3<S>>,
) -> Result<Sign, Error> {
    checked_sign!(volume(a, b, c, d))
}

/// Positive if `d` is inside the circle through `a`, `b`, `c`, taken counter-clockwise, and zero
/// if it is on it. Swapping two points negates the sign.
///
/// ```
/// use bezout::{Sign, incircle};
///
/// assert_eq!(incircle([5, 0], [0, 5], [-5, 0], [3, -4])?, Sign::Zero);
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
#[doc(alias("side_of_oriented_circle"))]
pub fn incircle<S: Scalar>(
    a: impl Into<Point<S>>,
    b: impl Into<Point<S>>,
    c: impl Into<Point<S>>,
    d: impl Into<Point<S>>,
) -> Result<Sign, Error> {
    checked_sign!(lifted_volume(a, b, c, d))
}

/// Positive if `e` is inside the sphere through `a`, `b`, `c`, `d`, taken with positive
/// [`orient3d`], and zero if it is on it. Swapping two points negates the sign.
///
/// ```
/// use bezout::{Sign, insphere};
///
/// assert_eq!(insphere([3, 0, 0], [0, 3, 0], [-3, 0, 0], [0, 0, -3], [1, 2, 1])?, Sign::Positive);
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
#[doc(alias("side_of_oriented_sphere"))]
pub fn insphere<S: Scalar>(
    a: impl Into<Point3<S>>,
    b: impl Into<Point3<S>>,
    c: impl Into<Point3<S>>,
    d: impl Into<Point3<S>>,
    e: impl Into<Point3<S>>,
) -> Result<Sign, Error> {
    checked_sign!(lifted_hypervolume(a, b, c, d, e))
}

#[inline(always)]
pub(super) fn area<R: RingNumber, S: Scalar>(a: &Point<S>, b: &Point<S>, c: &Point<S>) -> Num<R> {
    a.to(b).cross(&a.to(c))
}

#[inline(always)]
fn volume<R: RingNumber, S: Scalar>(a: &Point3<S>, b: &Point3<S>, c: &Point3<S>, d: &Point3<S>) -> Num<R> {
    d.to(a).dot(&d.to(b).cross(&d.to(c)))
}

#[inline(always)]
fn lifted_volume<R: RingNumber, S: Scalar>(a: &Point<S>, b: &Point<S>, c: &Point<S>, d: &Point<S>) -> Num<R> {
    let (a, b, c) = (d.to(a), d.to(b), d.to(c));
    Vec3::new(a.norm(), b.norm(), c.norm()).dot(&Vec3::new(b.cross(&c), c.cross(&a), a.cross(&b)))
}

#[inline(always)]
fn lifted_hypervolume<R: RingNumber, S: Scalar>(
    a: &Point3<S>,
    b: &Point3<S>,
    c: &Point3<S>,
    d: &Point3<S>,
    e: &Point3<S>,
) -> Num<R> {
    let (a, b, c, d) = (e.to(a), e.to(b), e.to(c), e.to(d));
    let first = a.cross(&b).dot(&(&c * d.norm() - &d * c.norm()));
    first + c.cross(&d).dot(&(&a * b.norm() - &b * a.norm()))
}
