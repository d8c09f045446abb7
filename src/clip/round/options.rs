//! What is asked of a rounding, and what it gives.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::grid::SnapGrid;
use crate::clip::region::{Polygon, Region};
use crate::error::Error;
use crate::number::Scalar;
use crate::shape::Curve;

/// How an exact result becomes floats. By default each vertex goes to the nearest `f64`s, curves stay
/// curves, and each ring starts on its left.
///
/// ```
/// use bezout::Circle;
/// use bezout::clip::{Region, Rounding};
///
/// let pad = Region::from(Circle::new([0.0, 0.0], 0.75)?);
/// let in_microns = Rounding::new().to_decimals(3)?.in_steps().flattened(0.25)?;
/// let rounded = pad.dissolve().round_with(&in_microns)?.region;
/// assert_eq!(rounded, bezout::clip::Ring::from_points([[-750.0, 0.0], [0.0, -750.0], [750.0, 0.0], [0.0, 750.0]])?.into());
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
#[doc(alias("PrecisionModel", "snap rounding"))]
pub struct Rounding {
    pub(super) grid: Option<SnapGrid>,
    pub(super) is_in_steps: bool,
    pub(super) flatness: Option<f64>,
    pub(super) keeps_starts: bool,
    pub(super) winding: Winding,
}

/// The way that shells wind, with y up. Holes wind the other way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias("orientation", "direction"))]
pub enum Winding {
    /// As in PostScript, CFF and GeoJSON.
    #[default]
    CounterClockwise,
    /// As in TrueType and shapefiles.
    Clockwise,
    /// The way that lets most edges run as they did in the input.
    AsInput,
}

impl Rounding {
    /// The default.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts every vertex, control point and arc's middle at the nearest `f64`s to multiples of
    /// `spacing`, which is taken exactly. Rounding then fails with [`Error::ArcOffGrid`] where an arc
    /// would have to become chords, and with [`Error::GridTooFine`] where it must snap edges, or count
    /// steps, over 2^48 steps from zero.
    pub fn to_grid(self, spacing: impl Scalar) -> Result<Self, Error> {
        Ok(Self { grid: Some(SnapGrid::new(spacing.to_rational().ok_or(Error::GridNotPositive)?)?), ..self })
    }

    /// A grid of `10^-places`, which no `f64` is.
    pub fn to_decimals(self, places: u8) -> Result<Self, Error> {
        self.to_grid(BigRational::new(1.into(), BigInt::from(10).pow(places.into())))
    }

    /// Gives coordinates as whole numbers of the grid's steps, or of units if there is no grid.
    pub fn in_steps(self) -> Self {
        Self { is_in_steps: true, ..self }
    }

    /// Turns curves into chords that are within `distance` of them, before any rounding. Rounding then
    /// fails with [`Error::Limit`] if that takes over [`MAX_CHORDS`](super::MAX_CHORDS).
    pub fn flattened(self, distance: f64) -> Result<Self, Error> {
        let is_positive = distance > 0.0 && distance.is_finite();
        is_positive.then_some(Self { flatness: Some(distance), ..self }).ok_or(Error::DistanceNotPositive)
    }

    /// Starts each ring where an input ring started, if it passes such a point, and puts rings in the
    /// order of those.
    pub fn keeping_starts(self) -> Self {
        Self { keeps_starts: true, ..self }
    }

    /// Winds the rings this way.
    pub fn wound(self, winding: Winding) -> Self {
        Self { winding, ..self }
    }
}

/// A result in floats.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rounded {
    /// Shells with their holes. Each edge is a segment, an arc through three points, a Bézier curve,
    /// or a whole input curve of another kind.
    pub region: Region,
    /// What rounding did to it.
    pub validity: Validity,
}

/// Lines in floats.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct RoundedLines {
    /// Each line's edges, of the kinds that a [`Rounded`] has.
    pub lines: Vec<Vec<Curve>>,
    /// What rounding did to them.
    pub validity: Validity,
}

/// The faces of lines, in floats.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct RoundedFaces {
    /// Each face as its shell and holes.
    pub faces: Vec<Polygon>,
    /// What rounding did to the lines.
    pub validity: Validity,
}

/// How a rounded result came to obey the laws of [`clip`](crate::clip::clip), which is checked exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Validity {
    /// The plain rounding does.
    Valid,
    /// It does, now that slivers which collapsed have been taken out, and edges that crossed have been
    /// cut, bent or snapped.
    Mended,
    /// Never given: rounding always ends in a valid result.
    Invalid,
}

impl Validity {
    /// Whether the laws hold, with mending or without.
    pub fn is_valid(self) -> bool {
        self != Self::Invalid
    }
}
