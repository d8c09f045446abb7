//! Conversions to and from the types of the `geo-types` crate.

use geo_types::{CoordNum, LineString, MultiPolygon};

use super::{Polygon, Region, Ring};
use crate::{Error, Scalar, Shape};

impl<S: Scalar + CoordNum> TryFrom<&geo_types::Polygon<S>> for Polygon<S> {
    type Error = Error;

    /// Refuses NaN and infinity.
    fn try_from(polygon: &geo_types::Polygon<S>) -> Result<Self, Error> {
        let lines = std::iter::once(polygon.exterior()).chain(polygon.interiors());
        let rings = lines.map(|line| Ring::from_points(line.coords().map(|point| [point.x, point.y])));
        Ok(Self { rings: rings.collect::<Result<_, _>>()? })
    }
}

impl<S: Scalar + CoordNum> TryFrom<&geo_types::Polygon<S>> for Region<S> {
    type Error = Error;

    /// Refuses NaN and infinity.
    fn try_from(polygon: &geo_types::Polygon<S>) -> Result<Self, Error> {
        Polygon::try_from(polygon).map(Self::from)
    }
}

impl<S: Scalar + CoordNum> TryFrom<&MultiPolygon<S>> for Region<S> {
    type Error = Error;

    /// Refuses NaN and infinity.
    fn try_from(polygons: &MultiPolygon<S>) -> Result<Self, Error> {
        polygons.iter().map(Polygon::try_from).collect::<Result<Vec<_>, _>>().map(Self::new)
    }
}

impl<S: Scalar + CoordNum> TryFrom<&Polygon<S>> for geo_types::Polygon<S> {
    type Error = Error;

    /// The first ring becomes the exterior. An arc gives [`Error::NotLinear`].
    fn try_from(polygon: &Polygon<S>) -> Result<Self, Error> {
        let line = |ring: &Ring<S>| {
            let starts = ring.edges().iter().map(|edge| edge.as_segment().map(|[start, _]| (start.x, start.y)));
            starts.collect::<Option<LineString<S>>>().ok_or(Error::NotLinear)
        };
        let mut lines = polygon.rings.iter().map(line);
        let exterior = lines.next().unwrap_or_else(|| Ok(LineString::new(Vec::new())))?;
        Ok(Self::new(exterior, lines.collect::<Result<_, _>>()?))
    }
}

impl<S: Scalar + CoordNum> TryFrom<&Region<S>> for MultiPolygon<S> {
    type Error = Error;

    /// Copies the rings as they are, which is right for a result; [`Region::dissolve`] makes any
    /// region one. An arc gives [`Error::NotLinear`].
    fn try_from(region: &Region<S>) -> Result<Self, Error> {
        region.polygons.iter().map(geo_types::Polygon::try_from).collect::<Result<_, _>>().map(Self::new)
    }
}
