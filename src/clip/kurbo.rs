//! Conversions to and from kurbo's paths.

use kurbo::{BezPath, PathEl, PathSeg};

use super::region::{Fill, Polygon, Region, Ring};
use crate::error::Error;
use crate::shape::Curve;

impl TryFrom<&BezPath> for Region {
    type Error = Error;

    /// Each subpath is a ring, closed by a segment if it is open, and the rule is nonzero. It refuses
    /// NaN and infinity.
    fn try_from(path: &BezPath) -> Result<Self, Error> {
        let ring = |subpath: &[PathEl]| {
            let elements = subpath.iter().copied().chain([PathEl::ClosePath]);
            Ring::new(kurbo::segments(elements).map(Curve::try_from).collect::<Result<Vec<_>, _>>()?)
        };
        let start = path.elements().iter().take_while(|element| **element == PathEl::ClosePath).count();
        let subpaths = path.elements()[start..].chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)));
        Ok(Self::from(Polygon { rings: subpaths.map(ring).collect::<Result<_, _>>()? }).with_fill(Fill::NonZero))
    }
}

impl TryFrom<&Region> for BezPath {
    type Error = Error;

    /// Each ring becomes a closed subpath. An edge that is not a segment, a quadratic or a cubic gives
    /// [`Error::NotRepresentable`]; a [flattened](super::Rounding::flattened) result has none.
    fn try_from(region: &Region) -> Result<Self, Error> {
        let mut path = Self::new();
        for ring in region.rings().filter(|ring| !ring.edges().is_empty()) {
            let pieces = ring.edges().iter().map(PathSeg::try_from).collect::<Result<Vec<_>, _>>()?;
            path.extend(Self::from_path_segments(pieces.into_iter()));
            path.close_path();
        }
        Ok(path)
    }
}
