//! From drawings to the clipper's regions, and from those to the points that are written.

use bezout::clip::{Fill, Overlay, Polygon, Region, Ring, Rounded};
use bezout::{ArcDefinition, Curve, Error, Point, Scalar, Shape};

use crate::drawing::{Drawing, PathRole};
use crate::error::{InputError, Result};

impl<S: Scalar> Drawing<S> {
    /// The drawing's polygons, to be filled by the rule `fill`. A closed line counts as a polygon, and
    /// an open one is an error.
    #[inline(never)]
    pub fn into_region(self, fill: Fill) -> Result<Region<S>> {
        let mut region = Region::default().with_fill(fill);
        let mut edges = self.edges.into_iter();
        for path in &self.paths {
            let ring = Ring::new(edges.by_ref().take(path.edges.len())).map_err(|error| {
                let error = match error {
                    Error::RingNotClosed => InputError::invalid_shape("a line is not closed, so it bounds no area"),
                    other => other.into(),
                };
                error.within(format_args!("the shape on line {}", self.features[path.feature].line))
            })?;
            match region.polygons.last_mut() {
                Some(polygon) if path.role == PathRole::Hole => polygon.rings.push(ring),
                _ => region.polygons.push(Polygon { rings: vec![ring] }),
            }
        }
        Ok(region)
    }
}

/// The result in `f64`, to be written.
#[inline(never)]
pub fn round<S: Scalar>(overlay: &Overlay<'_, S>) -> Result<Rounded> {
    overlay.round().map_err(|_| InputError::limit("the result reaches past the range of f64, which ends near 1.8e308"))
}

/// Whether an edge of `region` is not a segment.
pub fn is_curved(region: &Region) -> bool {
    region.edges().any(|edge| edge.as_segment().is_none())
}

/// The middle point of an edge that is an arc through three points.
pub fn middle(edge: &Curve) -> Option<Point> {
    let Curve::Arc(arc) = edge else { return None };
    if let ArcDefinition::Through([_, middle, _]) = arc.definition() { Some(*middle) } else { None }
}

/// The first point of a chain of edges, and then each one's middle, if it has one, and end.
pub fn points(edges: &[Curve]) -> impl Iterator<Item = Point> {
    let first = edges.first().and_then(Shape::start).map(|start| start.point());
    first
        .into_iter()
        .chain(edges.iter().flat_map(|edge| middle(edge).into_iter().chain(edge.end().map(|end| end.point()))))
}
