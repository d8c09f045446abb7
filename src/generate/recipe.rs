//! The three choices that make a case hard.

use std::fmt;
use std::str::FromStr;

use super::choice::{UnknownChoice, named};

named! {
    /// How the shapes are placed, before their numbers are spoiled.
    pub Family as "family" {
        /// Unrelated numbers from -4 to 4.
        Random = "random",
        /// Through one point, in different directions. Solids reach a little into each other.
        Crossing = "crossing",
        /// Through one point, with one tangent. Solids touch.
        Tangent = "tangent",
        /// Side by side, or concentric. Solids touch, and lie along one direction.
        Parallel = "parallel",
        /// An end of one shape on the other, or a line through a triangle's edge.
        T = "t",
        /// An end of both, or an end at a triangle's vertex. A predicate has a point twice.
        V = "v",
        /// On one line, circle, curve, plane or sphere.
        Overlap = "overlap",
    }
}

named! {
    /// What becomes of the integers that a case is built from.
    pub Digits as "kind of digits" {
        /// They stay small integers.
        Short = "short",
        /// They are scaled and shifted by large integers: as degenerate, but products are inexact.
        Long = "long",
        /// They are scaled and shifted in floats, so each is rounded.
        Rounded = "rounded",
        /// They are short or rounded, and some then move by up to 3 ulps.
        Nudged = "nudged",
    }
}

named! {
    /// Where a case lies in the range of `f64`.
    pub Magnitude as "magnitude" {
        /// Where it was built.
        Unit = "unit",
        /// Up to 2^52 from the origin.
        Far = "far",
        /// Scaled down until products of some degree, or the numbers themselves, underflow.
        Tiny = "tiny",
        /// Scaled up until products of some degree overflow.
        Huge = "huge",
        /// With another scale for each axis, and a few numbers from the very ends of the range.
        Mixed = "mixed",
    }
}

/// How one case was made. It displays as `tangent/nudged/far`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recipe {
    /// How its shapes are placed.
    pub family: Family,
    /// How its numbers are spoiled.
    pub digits: Digits,
    /// How large they are.
    pub magnitude: Magnitude,
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}/{}", self.family, self.digits, self.magnitude)
    }
}
