//! From drawings to the clipper's regions, and from those to the points that are written.

use bezout::clip::{Fill, Polygon, Region, Ring};
use bezout::{ArcDefinition, Curve, Error, Point, Scalar, Segment, Shape};

use crate::drawing::{Drawing, PathRole, Subpath};
use crate::error::{InputError, Result};

impl<S: Scalar> Drawing<S> {
    /// The drawing's polygons, to be filled by the rule `fill`. A closed line counts as a polygon, and
    /// an open one is an error.
    #[inline(never)]
    pub fn into_region(self, fill: Fill) -> Result<Region<S>> {
        self.into_rings(fill, |_| None)
    }

    /// As [`into_region`](Self::into_region), but an open line is closed by a segment, as SVG fills it.
    #[inline(never)]
    pub fn into_filled_region(self, fill: Fill) -> Result<Region<S>> {
        self.into_rings(fill, closing_segment)
    }

    /// The edges of every line and ring. An unbounded or implicit curve is an error.
    #[inline(never)]
    pub fn into_lines(mut self) -> Result<Vec<Vec<Curve<S>>>> {
        let mut edges = std::mem::take(&mut self.edges).into_iter();
        self.paths.iter().map(|path| self.bounded(path, edges.by_ref().take(path.edges.len()).collect())).collect()
    }

    fn within(&self, path: &Subpath, error: InputError) -> InputError {
        error.within(format_args!("the shape on line {}", self.features[path.feature].line))
    }

    fn bounded(&self, path: &Subpath, edges: Vec<Curve<S>>) -> Result<Vec<Curve<S>>> {
        unbounded(&edges).map_or(Ok(edges), |error| Err(self.within(path, error)))
    }

    fn into_rings(mut self, fill: Fill, close: fn(&[Curve<S>]) -> Option<Curve<S>>) -> Result<Region<S>> {
        let mut region = Region::default().with_fill(fill);
        let mut edges = std::mem::take(&mut self.edges).into_iter();
        for path in &self.paths {
            let mut own = self.bounded(path, edges.by_ref().take(path.edges.len()).collect())?;
            own.extend(close(&own));
            let ring = Ring::new(own).map_err(|error| match error {
                Error::RingNotClosed => InputError::invalid_shape("a line is not closed, so it bounds no area"),
                other => other.into(),
            });
            let ring = ring.map_err(|error| self.within(path, error))?;
            match region.polygons.last_mut() {
                Some(polygon) if path.role == PathRole::Hole => polygon.rings.push(ring),
                _ => region.polygons.push(Polygon { rings: vec![ring] }),
            }
        }
        Ok(region)
    }
}

/// The error of the first of `edges` that is unbounded or implicit.
pub fn unbounded<S: Scalar>(edges: &[Curve<S>]) -> Option<InputError> {
    let name = |edge: &Curve<S>| match edge {
        Curve::Ray(_) => Some("a ray is unbounded"),
        Curve::Line(_) => Some("a whole line is unbounded"),
        Curve::Implicit(_) => Some("an implicit curve has no ends"),
        Curve::Parametric(_) if edge.start().is_none() || edge.end().is_none() => {
            Some("this parametric curve is unbounded")
        }
        _ => None,
    };
    edges.iter().find_map(name).map(|name| InputError::invalid_shape(format!("{name}, so it cannot be clipped")))
}

/// From the end of a line back to its start, if those differ and `S` holds them.
fn closing_segment<S: Scalar>(edges: &[Curve<S>]) -> Option<Curve<S>> {
    let given = |edge: &Curve<S>, is_last: bool| {
        let points = match edge {
            Curve::Segment(segment) => &segment.ends()[..],
            Curve::Bezier(curve) => curve.points(),
            _ => {
                let point = if is_last { edge.end() } else { edge.start() }?.exact_point();
                return Some(Point::new(
                    S::from_rational(&point.x.to_rational()?)?,
                    S::from_rational(&point.y.to_rational()?)?,
                ));
            }
        };
        if is_last { points.last() } else { points.first() }.cloned()
    };
    let (from, to) = (given(edges.last()?, true)?, given(edges.first()?, false)?);
    (from != to).then(|| Segment::new(from, to).ok().map(Curve::from))?
}

/// Why a result could not be rounded, in the words of the command and the wire format.
pub fn rounding_error(error: Error) -> InputError {
    match error {
        Error::NotRepresentable => {
            InputError::limit("the result reaches past the range of f64, which ends near 1.8e308")
        }
        Error::ArcOffGrid => InputError::unsupported(
            "an arc cannot stay an arc on this grid; --flatten, or \"flatten\" in a query, turns it into chords",
        ),
        Error::GridTooFine => InputError::limit(error.to_string()),
        other => other.into(),
    }
}

/// The rounded start and end. A whole circle or ellipse has its first point as both.
pub fn ends(edge: &Curve) -> [Point; 2] {
    match edge {
        Curve::Bezier(curve) => [curve.points()[0], curve.points()[curve.points().len() - 1]],
        _ => [edge.start(), edge.end()]
            .map(|end| end.map(|end| end.point()).or_else(|| edge.point_at(0.0).ok()).unwrap_or_default()),
    }
}

/// Whether an edge is not a segment.
pub fn is_curved(edge: &Curve) -> bool {
    edge.as_segment().is_none()
}

/// Whether any of `edges` is an arc. One that is neither that nor a segment is an error, as `format` cannot hold it.
pub fn has_arcs<'a>(edges: impl Iterator<Item = &'a Curve>, format: &str) -> Result<bool> {
    let unfit = || InputError::unsupported(format!("{format} holds only segments, and arcs through three points"));
    edges.filter(|edge| is_curved(edge)).try_fold(false, |_, edge| middle(edge).map(|_| true).ok_or_else(unfit))
}

/// The runs of `edges` that are all segments or all arcs.
pub fn strings(edges: &[Curve]) -> Vec<&[Curve]> {
    edges.chunk_by(|a, b| middle(a).is_some() == middle(b).is_some()).collect()
}

/// The middle point of an edge that is an arc through three points.
pub fn middle(edge: &Curve) -> Option<Point> {
    let Curve::Arc(arc) = edge else { return None };
    if let ArcDefinition::Through([_, middle, _]) = arc.definition() { Some(*middle) } else { None }
}

/// The first point of a chain of edges, and then each one's middle, if it has one, and end.
pub fn points(edges: &[Curve]) -> Vec<Point> {
    let mut points = Vec::with_capacity(edges.len() + 1);
    points.extend(edges.first().and_then(Shape::start).map(|start| start.point()));
    for edge in edges {
        points.extend(middle(edge));
        points.extend(edge.end().map(|end| end.point()));
    }
    points
}
