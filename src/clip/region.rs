//! What goes into the clipper, and what comes out of it.

use crate::error::Error;
use crate::number::Scalar;
use crate::operations::Shape;
use crate::primitive::{End, Point};
use crate::shape::{Circle, Curve, Form, Formed, Segment};
use crate::span::Link;

/// A closed chain of bounded curves, or one circle or ellipse. It may cross itself, run over itself,
/// and wind either way.
///
/// ```
/// use bezout::clip::Ring;
/// use bezout::{Arc, Curve, Error, Segment};
///
/// let dome = Curve::from(Arc::through([1, 0], [0, 1], [-1, 0])?);
/// assert_eq!(Ring::new([dome.clone()]), Err(Error::RingNotClosed));
/// assert!(Ring::new([dome, Segment::new([-1, 0], [1, 0])?.into()]).is_ok());
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[doc(alias("LinearRing", "contour"))]
pub struct Ring<S = f64> {
    pub(super) edges: Vec<Curve<S>>,
}

impl<S: Scalar> Ring<S> {
    /// From edges that each start exactly where the one before ends, and the first where the last
    /// ends. Edges of no length are dropped, and a [`Path`](crate::Path) stands for its pieces.
    ///
    /// An unbounded or implicit curve gives [`Error::NotSegmentOrArc`].
    pub fn new(edges: impl IntoIterator<Item = impl Into<Curve<S>>>) -> Result<Self, Error> {
        Self::of(edges.into_iter().map(Into::into).collect())
    }

    #[inline(never)]
    fn of(mut edges: Vec<Curve<S>>) -> Result<Self, Error> {
        if edges.iter().any(|edge| matches!(edge, Curve::Path(_))) {
            let mut pieces = Vec::new();
            edges.iter().for_each(|edge| for_each_piece(edge, &mut |piece| pieces.push(piece.clone())));
            edges = pieces;
        }
        if !edges.iter().all(is_bounded) {
            return Err(Error::NotSegmentOrArc);
        }
        let jumps = |edge: &Curve<S>| matches!(edge.form(), Form::Chain(chain) if chain.spans.iter().any(|span| span.link == Link::Jump));
        let are_joined =
            |(edge, next): (&Curve<S>, &Curve<S>)| match (given_end(edge, End::Last), given_end(next, End::First)) {
                (Some(end), Some(start)) => end == start,
                _ => {
                    !jumps(edge)
                        && edge.end().zip(next.start()).map_or(edges.len() == 1, |(end, start)| end.is_at(&start))
                }
            };
        if !edges.iter().zip(edges.iter().cycle().skip(1)).all(are_joined) {
            return Err(Error::RingNotClosed);
        }
        edges.retain(|edge| !edge.is_point());
        Ok(Self { edges })
    }

    /// The segments from each point to the next, and from the last back to the first, which it
    /// need not repeat.
    pub fn from_points(points: impl IntoIterator<Item = impl Into<Point<S>>>) -> Result<Self, Error> {
        let mut points = points.into_iter().map(Into::into);
        let mut edges = Vec::with_capacity(points.size_hint().0);
        if let Some(first) = points.next() {
            let mut from = first.clone();
            for to in points.chain([first]) {
                let edge = Segment::new(std::mem::replace(&mut from, to.clone()), to)?;
                if !edge.is_point() {
                    edges.push(edge.into());
                }
            }
        }
        Ok(Self { edges })
    }

    /// The edges, in order.
    pub fn edges(&self) -> &[Curve<S>] {
        &self.edges
    }
}

pub(super) fn for_each_piece<'a, S: Scalar>(curve: &'a Curve<S>, visit: &mut dyn FnMut(&'a Curve<S>)) {
    match curve {
        Curve::Path(path) => path.pieces().iter().for_each(|piece| for_each_piece(piece, visit)),
        _ => visit(curve),
    }
}

pub(super) fn is_bounded<S: Scalar>(curve: &Curve<S>) -> bool {
    match curve.form() {
        Form::Chain(_) if matches!(curve, Curve::Bezier(_)) => true,
        Form::Chain(chain) => !chain.spans.iter().any(|span| span.is_open(End::First) || span.is_open(End::Last)),
        form => form.is_round() || matches!(form, Form::Segment(..)),
    }
}

/// The input point at an end of a curve, if there is one.
#[inline]
pub(super) fn given_end<S: Scalar>(curve: &Curve<S>, end: End) -> Option<&Point<S>> {
    match (curve, end) {
        (Curve::Bezier(curve), End::First) => curve.points().first(),
        (Curve::Bezier(curve), End::Last) => curve.points().last(),
        _ => curve.form().vertex(end),
    }
}

impl<S> From<Circle<S>> for Ring<S> {
    fn from(circle: Circle<S>) -> Self {
        Self { edges: vec![circle.into()] }
    }
}

impl<S: Scalar> From<Circle<S>> for Region<S> {
    fn from(circle: Circle<S>) -> Self {
        Ring::from(circle).into()
    }
}

/// Rings that are filled together. In a result, the first is the shell and the rest are its holes.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(serialize = "S: Scalar + serde::Serialize", deserialize = "S: Scalar + serde::Deserialize<'de>"))
)]
#[doc(alias("Polygon_with_holes_2", "CurvePolygon"))]
pub struct Polygon<S = f64> {
    /// The rings.
    pub rings: Vec<Ring<S>>,
}

/// Which points a region's rings enclose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
#[doc(alias("fill rule", "FillRule", "winding rule"))]
pub enum Fill {
    /// Those in any polygon, each of which is filled even-odd over its own rings.
    #[default]
    AnyPolygon,
    /// Those that all rings together wind round an odd number of times.
    EvenOdd,
    /// Those that all rings together wind round more often one way than the other.
    NonZero,
    /// Those that all rings together wind round more often counter-clockwise than clockwise.
    Positive,
    /// Those that all rings together wind round more often clockwise than counter-clockwise.
    Negative,
    /// Those in any polygon's first ring and in none of its others, even where those overlap. Each
    /// ring by itself is filled even-odd.
    ShellMinusHoles,
}

/// A part of the plane: polygons, which may touch and overlap, and the rule that fills them.
///
/// A region is regularised. An edge with the region on both sides, or on neither, is no boundary.
///
/// ```
/// use bezout::clip::{Fill, Polygon, Region, Ring};
///
/// let square = |size| Ring::from_points([[0, 0], [size, 0], [size, size], [0, size]]);
/// let region = Region::from(Polygon { rings: vec![square(3)?, square(1)?] });
/// assert_eq!(region.area(), 8.0);
/// assert_eq!(region.with_fill(Fill::NonZero).area(), 9.0);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(serialize = "S: Scalar + serde::Serialize", deserialize = "S: Scalar + serde::Deserialize<'de>"))
)]
#[doc(alias("MultiPolygon", "Polygon_set_2"))]
pub struct Region<S = f64> {
    /// The polygons.
    pub polygons: Vec<Polygon<S>>,
    /// How they are filled.
    pub fill: Fill,
}

impl<S: Scalar> Region<S> {
    /// The union of `polygons`.
    pub fn new(polygons: impl IntoIterator<Item = Polygon<S>>) -> Self {
        Self { polygons: polygons.into_iter().collect(), fill: Fill::default() }
    }

    /// The same rings under another rule.
    #[must_use]
    pub fn with_fill(self, fill: Fill) -> Self {
        Self { fill, ..self }
    }

    /// Every ring of every polygon.
    pub fn rings(&self) -> impl Iterator<Item = &Ring<S>> {
        self.polygons.iter().flat_map(|polygon| &polygon.rings)
    }

    /// Every edge of every ring.
    pub fn edges(&self) -> impl Iterator<Item = &Curve<S>> {
        self.rings().flat_map(Ring::edges)
    }
}

impl<S: Scalar> Default for Region<S> {
    /// The empty region.
    fn default() -> Self {
        Self::new([])
    }
}

impl<S: Scalar> From<Polygon<S>> for Region<S> {
    fn from(polygon: Polygon<S>) -> Self {
        Self::new([polygon])
    }
}

impl<S: Scalar> From<Ring<S>> for Region<S> {
    fn from(ring: Ring<S>) -> Self {
        Polygon { rings: vec![ring] }.into()
    }
}
