//! The two determinants that all tests of flat shapes come down to.
//!
//! Meshes are full of shared corners and of faces along the axes, so where the filter gives up,
//! equal coordinates are tried before any wider arithmetic.

use std::cmp::Ordering;

use super::surface::normal;
use crate::number::tier::{Tier, counted, is_tiered};
use crate::number::{Filter, Maybe, Num, RingNumber, Scalar, Sign, Vec3, construct};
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
    let is_level = |axis: &Axis3| [b, c, d].iter().all(|point| axis.of(point) == axis.of(a));
    if d == a || d == b || d == c || c == a || c == b || Axis3::ALL.iter().any(is_level) {
        return Sign::Zero;
    }
    construct!(S, R => normal::<R, S>([a, b, c]).dot(&a.to(d)).sign())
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
    let [x, y, z] = [x.0.value().abs(), y.0.value().abs(), z.0.value().abs()];
    let fullest = Axis3::ALL[if z >= x.max(y) { 2 } else { usize::from(y > x) }];
    let [second, third] = fullest.others();
    [fullest, second, third].into_iter().map(|axis| (axis, turn(corners, axis))).find(|(_, way)| !way.is_zero())
}
