//! Where the offsets of two shapes meet: one file for each family of pairs.
//!
//! With a round shape, the discriminant of that meeting splits into a *fixed* factor, which says
//! how the two shapes lie, and a *moving* one, whose zeros are the limit radii.

mod line_round;
mod lines;
mod rounds;

use super::guide::{Center, Guide, LineEquation, Offset};
use super::locus_kind::LocusKind;
use super::range::RadiusRange;
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Vec2};
use crate::primitive::Point;

/// The sign of each shape's offset.
pub type Signs = [Sign; 2];

/// What two offsets have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OffsetIntersection {
    Miss,
    /// The one point of two lines.
    Single,
    /// Two mirror images that have become one.
    Merged,
    Mirrored,
    /// The offsets are one curve.
    Family,
}

impl OffsetIntersection {
    #[inline(always)]
    fn of_discriminant(sign: Sign) -> Self {
        match sign {
            Sign::Negative => Self::Miss,
            Sign::Zero => Self::Merged,
            Sign::Positive => Self::Mirrored,
        }
    }
}

/// What two offsets do as the radius runs through all real numbers.
pub struct Course {
    /// The radii at which they meet.
    pub ranges: Vec<RadiusRange>,
    /// `None` if they meet only by being one curve.
    pub kind: Option<LocusKind>,
}

/// A line through `point`, whose left is the way that `axis` points.
pub struct Mirror<'a, R, S> {
    pub point: &'a Point<S>,
    pub axis: Vec2<R>,
}

pub trait Pairing<'a, S: Scalar>: Copy {
    /// Whether offsets meet in mirror images, as those of all but two lines do.
    const IS_MIRRORED: bool = true;

    /// See [`Center::anchor`].
    fn anchor(self) -> Option<&'a Point<S>>;

    fn guides(self) -> (impl Guide<S>, impl Guide<S>);

    /// Takes no root, so that every tier can decide it.
    fn meeting<R: RingNumber>(self, radius: &Num<R>, signs: Signs) -> Maybe<R, OffsetIntersection>;

    /// Where the offsets meet, if they do so in one or two points; of two, the left one.
    fn center<R: RingNumber>(self, offsets: &[Offset<R>; 2]) -> Center<'a, R, S>;

    fn mirror<R: RingNumber>(self) -> Option<Mirror<'a, R, S>>;

    fn course(self, signs: Signs) -> Course;

    #[inline(always)]
    fn equations<R: RingNumber>(self) -> Maybe<R, [LineEquation<R>; 2]> {
        let (a, b) = self.guides();
        Ok([a.equation(self.anchor())?, b.equation(self.anchor())?])
    }
}

#[inline(always)]
pub fn offsets<'g, R: RingNumber>(
    radius: &Num<R>,
    signs: Signs,
    equations: &'g [LineEquation<R>; 2],
) -> [Offset<'g, R>; 2] {
    [Offset::new(radius, signs[0], &equations[0]), Offset::new(radius, signs[1], &equations[1])]
}
