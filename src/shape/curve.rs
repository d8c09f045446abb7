//! One type for every plane shape, and paths. Each holds the other.

use super::algebraic::{Implicit, Parametric};
use super::arc::Arc;
use super::bezier::{Bezier, Nurbs};
use super::circle::Circle;
use super::ellipse::Ellipse;
use super::form::{Form, Formed};
use super::linear::{Line, Ray, Segment};
use super::spans::Spans;
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::Point;
use crate::span::{Chain, Endpoint};

/// Any plane shape, for collections of mixed kinds. A point is a [`Segment::point`].
///
/// ```
/// use bezout::{Circle, Curve, Segment, Shape};
///
/// let shapes: [Curve; 2] = [Circle::new([0.0, 0.0], 1.0)?.into(), Segment::point([0.0, 1.0])?.into()];
/// assert!(shapes[0].intersects(&shapes[1]));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
#[cfg_attr(
    feature = "serde",
    serde(bound(serialize = "S: Scalar + serde::Serialize", deserialize = "S: Scalar + serde::Deserialize<'de>"))
)]
#[doc(alias("Geometry", "PathSeg"))]
pub enum Curve<S = f64> {
    /// A segment or a point.
    Segment(Segment<S>),
    /// A ray.
    Ray(Ray<S>),
    /// A line.
    Line(Line<S>),
    /// A circle.
    Circle(Circle<S>),
    /// A circular arc.
    Arc(Arc<S>),
    /// A Bézier curve.
    Bezier(Bezier<S>),
    /// A B-spline or NURBS curve.
    Nurbs(Nurbs<S>),
    /// A rational curve in the power basis.
    Parametric(Parametric<S>),
    /// An implicit curve.
    Implicit(Implicit<S>),
    /// An ellipse or an arc of one.
    Ellipse(Ellipse<S>),
    /// A path of several pieces.
    Path(Path<S>),
}

macro_rules! variants {
    ($($variant:ident),+) => {
        $(impl<S> From<$variant<S>> for Curve<S> {
            #[inline]
            fn from(shape: $variant<S>) -> Self {
                Self::$variant(shape)
            }
        })+

        impl<S: Scalar> Formed<S> for Curve<S> {
            #[inline(always)]
            fn form(&self) -> Form<'_, S> {
                match self {
                    $(Self::$variant(shape) => shape.form(),)+
                }
            }

        }
    };
}

variants!(Segment, Ray, Line, Circle, Arc, Bezier, Nurbs, Parametric, Implicit, Ellipse, Path);

/// Pieces end to end. The parameter is a piece's index plus its own parameter, scaled to 0 to 1.
///
/// A hit at a joint comes once, and an overlap runs on across joints. A path that ends where it
/// starts is closed: a hit at that seam comes once, at parameter 0, and is at both its ends.
///
/// ```
/// use bezout::{Contact, Path, Segment, intersect};
///
/// let (roof, sky) = (Path::polyline([[0, 0], [1, 1], [2, 0]])?, Segment::new([0, 1], [2, 1])?);
/// let hits: Vec<_> = intersect(&roof, &sky).points().map(|hit| (hit.parameters(), hit.contact())).collect();
/// assert_eq!(hits, [([Some(1.0), Some(0.5)], Contact::None)]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[doc(alias("BezPath", "LineString", "CompoundCurve", "polycurve"))]
pub struct Path<S = f64> {
    pieces: Vec<Curve<S>>,
    chain: Spans,
}

impl<S: Scalar> Path<S> {
    /// From at least one piece, each with two ends, and each starting exactly where the last ends.
    pub fn new(pieces: impl IntoIterator<Item = impl Into<Curve<S>>>) -> Result<Self, Error> {
        Self::of(pieces.into_iter().map(Into::into).collect())
    }

    #[inline(never)]
    fn of(pieces: Vec<Curve<S>>) -> Result<Self, Error> {
        pieces.first().ok_or(Error::EmptyPath)?;
        let chain_of = |(index, piece): (usize, &Curve<S>)| match piece.form().as_point() {
            Some(point) => Ok(Err(Endpoint::of(point))),
            None => piece.form().chain().map(Ok).ok_or(Error::PieceWithoutEnds { piece: index }),
        };
        Ok(Self { chain: Chain::path(pieces.iter().enumerate().map(chain_of))?.into(), pieces })
    }

    /// The segments between at least two points.
    pub fn polyline(points: impl IntoIterator<Item = impl Into<Point<S>>>) -> Result<Self, Error> {
        let points: Vec<Point<S>> = points.into_iter().map(Into::into).collect();
        points.get(1).ok_or(Error::TooFewPoints { least: 2 })?;
        Self::new(points.windows(2).map(|pair| Segment::<S>::new(&pair[0], &pair[1])).collect::<Result<Vec<_>, _>>()?)
    }

    /// The pieces.
    pub fn pieces(&self) -> &[Curve<S>] {
        &self.pieces
    }
}

impl<S: Scalar> Formed<S> for Path<S> {
    fn form(&self) -> Form<'_, S> {
        self.chain.form().unwrap_or_else(|| self.pieces[0].form())
    }
}
