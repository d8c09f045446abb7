//! The two determinants that all tests of flat shapes come down to.
//!
//! Meshes are full of shared corners and of faces along the axes, so where the filter gives up,
//! equal coordinates are tried before any wider arithmetic.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use super::surface::normal;
use crate::number::tier::{Tier, counted, is_tiered};
use crate::number::{Filter, Maybe, Num, RingNumber, Scalar, Sign, Vec3, construct, most};
use crate::primitive::Point3;

/// One of the three coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis3 {
    X,
    Y,
    Z,
}

impl Axis3 {
    pub const ALL: [Self; 3] = [Self::X, Self::Y, Self::Z];

    #[inline(always)]
    pub fn of<S>(self, point: &Point3<S>) -> &S {
        match self {
            Self::X => &point.x,
            Self::Y => &point.y,
            Self::Z => &point.z,
        }
    }

    /// The other two, such that the first times the second is this one.
    #[inline(always)]
    pub fn others(self) -> [Self; 2] {
        match self {
            Self::X => [Self::Y, Self::Z],
            Self::Y => [Self::Z, Self::X],
            Self::Z => [Self::X, Self::Y],
        }
    }

    /// The other two, such that the first turns counter-clockwise to the second as seen from this `side`.
    #[inline(always)]
    pub fn others_seen_from(self, side: Sign) -> [Self; 2] {
        use Axis3::{X, Y, Z};
        [[[Y, Z], [Z, Y]], [[Z, X], [X, Z]], [[X, Y], [Y, X]]][self as usize][usize::from(side == Sign::Negative)]
    }

    /// That of the coordinate which is largest in size.
    #[inline(always)]
    pub fn of_largest([x, y, z]: [f64; 3]) -> Self {
        let first = select_unpredictable(y.abs() > x.abs(), Self::Y, Self::X);
        select_unpredictable(z.abs() >= most(x.abs(), y.abs()), Self::Z, first)
    }

    #[inline(always)]
    pub fn unit<R: RingNumber>(self, way: Sign) -> Vec3<R> {
        let part = |axis: Self| i32::from(axis == self) * way as i32;
        Vec3::new(Num::load(&part(Self::X)), Num::load(&part(Self::Y)), Num::load(&part(Self::Z)))
    }
}

pub(super) fn lexicographic<S: Scalar>(a: &Point3<S>, b: &Point3<S>) -> Ordering {
    let mut orders = Axis3::ALL.into_iter().map(|axis| Sign::between(axis.of(a), axis.of(b)));
    orders.find(|order| !order.is_zero()).unwrap_or(Sign::Zero).into()
}

#[inline(always)]
fn filtered<S: Scalar>(formula: impl FnOnce() -> Maybe<Filter, Sign>) -> Option<Sign> {
    if const { is_tiered::<S>() } { counted(Tier::Filter, formula()) } else { None }
}

/// Positive if the corners are seen to turn counter-clockwise from `point`.
#[inline(never)]
pub(crate) fn side<S: Scalar>(corners: [&Point3<S>; 3], point: &Point3<S>) -> Sign {
    filtered::<S>(|| normal::<Filter, S>(corners).dot(&corners[0].to(point)).sign())
        .unwrap_or_else(|| close_side(corners, point))
}

/// The [`side`] of three points, which share the normal.
#[inline(never)]
pub(super) fn sides<S: Scalar>(corners: &[Point3<S>; 3], [p, q, r]: &[Point3<S>; 3]) -> [Sign; 3] {
    let [a, b, c] = corners;
    let normal = normal::<Filter, S>([a, b, c]);
    let filtered = |point| filtered::<S>(|| normal.dot(&a.to(point)).sign());
    match [filtered(p), filtered(q), filtered(r)] {
        [Some(p), Some(q), Some(r)] => [p, q, r],
        [x, y, z] => [(x, p), (y, q), (z, r)].map(|(sign, point)| sign.unwrap_or_else(|| close_side([a, b, c], point))),
    }
}

#[cold]
#[inline(never)]
fn close_side<S: Scalar>([a, b, c]: [&Point3<S>; 3], d: &Point3<S>) -> Sign {
    if are_plainly_coplanar([a, b, c, d]) {
        return Sign::Zero;
    }
    construct!(S, R => normal::<R, S>([a, b, c]).dot(&a.to(d)).sign())
}

/// Whether two of the points are one, or all are level, or all lie on two lines along an axis, as a wall's corners do.
#[inline(always)]
fn are_plainly_coplanar<S: Scalar>([a, b, c, d]: [&Point3<S>; 4]) -> bool {
    // One bit for each of the six pairs of points.
    let equal = |axis: Axis3| {
        let [a, b, c, d] = [axis.of(a), axis.of(b), axis.of(c), axis.of(d)];
        [a == b, a == c, a == d, b == c, b == d, c == d].into_iter().fold(0, |bits, is| bits << 1 | u8::from(is))
    };
    let [x, y, z] = [equal(Axis3::X), equal(Axis3::Y), equal(Axis3::Z)];
    // Two equal pairs leave four points at most two images.
    let has_two = |pairs: u8| pairs & pairs.wrapping_sub(1) != 0;
    (x & y & z != 0) | (x.max(y).max(z) == 0b11_1111) | has_two(x & y) | has_two(y & z) | has_two(z & x)
}

/// Positive if the points turn counter-clockwise, seen from far along `axis`.
#[inline(never)]
pub(crate) fn turn<S: Scalar>([a, b, c]: [&Point3<S>; 3], axis: Axis3) -> Sign {
    let [u, v] = axis.others();
    let points @ [a, b, c] = [[u.of(a), v.of(a)], [u.of(b), v.of(b)], [u.of(c), v.of(c)]];
    if let Some(sign) = filtered::<S>(|| area::<Filter, S>(points).sign()) {
        return sign;
    }
    if ((a[0] == b[0] || a[1] == c[1]) && (a[1] == b[1] || a[0] == c[0])) || b == c {
        return Sign::Zero;
    }
    crate::number::tier::outlined(move || construct!(S, R => area::<R, S>(points).sign()))
}

#[inline(always)]
fn area<R: RingNumber, S: Scalar>([a, b, c]: [[&S; 2]; 3]) -> Num<R> {
    Num::difference(b[0], a[0]) * Num::difference(c[1], a[1])
        - Num::difference(b[1], a[1]) * Num::difference(c[0], a[0])
}

/// An axis along which a triangle is seen with an area, and the way that it then turns.
pub(crate) fn facing<S: Scalar>(corners: [&Point3<S>; 3]) -> Option<(Axis3, Sign)> {
    // The fullest view makes the fewest close calls. Any would do, so floats may choose it.
    let Vec3 { x, y, z } = normal::<Filter, S>(corners);
    let fullest = Axis3::of_largest([x.0.value(), y.0.value(), z.0.value()]);
    if let Some(way) = filtered::<S>(|| [x.sign(), y.sign(), z.sign()][fullest as usize]) {
        return Some((fullest, way));
    }
    let [second, third] = fullest.others();
    [fullest, second, third].into_iter().map(|axis| (axis, turn(corners, axis))).find(|(_, way)| !way.is_zero())
}
