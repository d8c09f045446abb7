//! The names that tell one solution from another.

use std::fmt;

use crate::number::Sign;

/// How a fitted circle lies with respect to one of the two given shapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Side {
    /// On the left of a line.
    Left,
    /// On the right of a line.
    Right,
    /// Outside a circle, which is outside it too.
    Outside,
    /// Inside a circle.
    Inside,
    /// With a circle inside it.
    Around,
    /// Through a point.
    Through,
}

impl Side {
    /// The side's name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Outside => "outside",
            Self::Inside => "inside",
            Self::Around => "around",
            Self::Through => "through",
        }
    }

    /// Which way the shape is offset to give the centres on this side.
    #[inline(always)]
    pub(super) fn offset(self) -> Sign {
        Sign::of_nonzero(matches!(self, Self::Right | Self::Inside | Self::Around))
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One of two solutions with the same sides, which are mirror images.
///
/// For two circles or points, the mirror line runs from the centre of the first to that of the
/// second. With a line, it runs through the other shape's centre, from the line's right to its left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Branch {
    /// On the left of the mirror line.
    Left,
    /// On its right.
    Right,
}

impl Branch {
    /// Left, then right.
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    #[inline(always)]
    pub(super) fn sign(self) -> Sign {
        Sign::of_nonzero(self == Self::Right)
    }
}
