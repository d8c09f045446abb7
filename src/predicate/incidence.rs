//! Where a point or a direction lies with respect to a shape.

use std::cmp::Ordering;
use std::ops::Neg;

use super::carrier::Carrier;
use super::orientation::area;
use crate::number::{Maybe, RingNumber, Scalar, Sign, Vec2, decide, scoped};
use crate::primitive::{At, End, Point};
use crate::shape::Form;

/// A side of a directed curve. The inside of a counter-clockwise circle is its left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Side {
    /// On the left, facing the direction of travel.
    Left,
    /// On the curve itself, or on the line or circle that continues it.
    On,
    /// On the right.
    Right,
}

impl From<Sign> for Side {
    /// Left for a positive sign, as with [`orient2d`](crate::orient2d).
    #[inline]
    fn from(sign: Sign) -> Self {
        match sign {
            Sign::Positive => Self::Left,
            Sign::Zero => Self::On,
            Sign::Negative => Self::Right,
        }
    }
}

impl Neg for Side {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::On => Self::On,
            Self::Right => Self::Left,
        }
    }
}

#[inline]
pub fn side_of<S: Scalar>(form: Form<'_, S>, point: &Point<S>) -> Side {
    decide!(S, R => Carrier::<R, S>::new(form).sign_at(point)).into()
}

/// For two linear shapes.
pub fn are_parallel<S: Scalar>(a: Form<'_, S>, b: Form<'_, S>) -> bool {
    decide!(S, R => Carrier::<R, S>::new(a).tangent().cross(&Carrier::new(b).tangent()).sign()).is_zero()
}

/// Where `point` is on the shape, if it is on it.
#[inline(never)]
pub fn locate_point<S: Scalar>(form: Form<'_, S>, point: &Point<S>) -> Option<At> {
    let (first, last) = (form.vertex(End::First), form.vertex(End::Last));
    match (first == Some(point), last == Some(point)) {
        (true, true) => return Some(At::Seam),
        (true, false) => return Some(At::Start),
        (false, true) => return Some(At::End),
        (false, false) => {}
    }
    // For a linear shape; a single point has no heading, so nothing is after its start.
    let is_between = || {
        first.is_none_or(|first| form.progress(first, point) == Sign::Positive)
            && last.is_none_or(|last| form.progress(point, last) == Sign::Positive)
    };
    if (form.is_linear() && !is_between()) || side_of(form, point) != Side::On {
        return None;
    }
    if form.is_arc() { decide!(S, R => locate_on_own_circle::<R, S>(form, point)) } else { Some(At::Interior) }
}

/// For a point on the arc's circle that is none of its vertices.
#[inline(always)]
fn locate_on_own_circle<R: RingNumber, S: Scalar>(arc: Form<'_, S>, point: &Point<S>) -> Maybe<R, Option<At>> {
    if let (Some(start), Some(end)) = (arc.vertex(End::First), arc.vertex(End::Last)) {
        let is_on = arc.is_full_turn() || area::<R, S>(start, point, end).sign()? == arc.turn();
        return Ok(is_on.then_some(At::Interior));
    }
    let carrier = Carrier::<R, S>::new(arc);
    let (start, toward) = (carrier.spoke(End::First), carrier.outward(point));
    Ok(match (sweep_sector(&start, &toward, arc.turn())?, arc.is_full_turn()) {
        (Sector::Ahead, true) => Some(At::Seam),
        (Sector::Ahead, false) => Some(At::Start),
        (_, true) => Some(At::Interior),
        (_, false) => match sweep_order(&start, &toward, &carrier.spoke(End::Last), arc.turn())? {
            Ordering::Less => Some(At::Interior),
            Ordering::Equal => Some(At::End),
            Ordering::Greater => None,
        },
    })
}

/// How far round from a base direction another is, in the order in which a sweep passes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sector {
    Ahead,
    FirstHalf,
    Behind,
    SecondHalf,
}

impl Sector {
    /// From the sign of the angle's sine, and that of its cosine if it is needed.
    #[inline(always)]
    pub fn new<Doubt>(sine: Sign, cosine: impl FnOnce() -> Result<Sign, Doubt>) -> Result<Self, Doubt> {
        Ok(match sine {
            Sign::Positive => Self::FirstHalf,
            Sign::Negative => Self::SecondHalf,
            Sign::Zero if cosine()? == Sign::Positive => Self::Ahead,
            Sign::Zero => Self::Behind,
        })
    }
}

#[inline(always)]
pub fn sweep_sector<R: RingNumber>(base: &Vec2<R>, direction: &Vec2<R>, turn: Sign) -> Maybe<R, Sector> {
    Sector::new(
        base.cross(direction).sign()? * turn,
        #[inline(always)]
        || base.dot(direction).sign(),
    )
}

/// The order in which a sweep from `base`, counter-clockwise for a positive turn, passes `a` and `b`.
#[inline(always)]
pub fn sweep_order<R: RingNumber>(base: &Vec2<R>, a: &Vec2<R>, b: &Vec2<R>, turn: Sign) -> Maybe<R, Ordering> {
    scoped!({
        let (first, second) = (sweep_sector(base, a, turn)?, sweep_sector(base, b, turn)?);
        Ok(if first == second { (b.cross(a).sign()? * turn).into() } else { first.cmp(&second) })
    })
}
