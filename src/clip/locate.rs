//! Where a point is with respect to a region.

use std::cmp::Ordering;

use super::cover::{Cover, Painter, Step};
use super::outline::Outline;
use super::piece::reversed;
use super::vertex::Vertex;
use super::{Operation, Overlay, Region};
use crate::{Error, Point, Scalar, Segment};

/// Where a point is with respect to a region.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
#[doc(alias("point in polygon", "CoordPos", "Bounded_side"))]
pub enum Location {
    /// The region is all round it.
    Inside,
    /// Both the region and its outside come arbitrarily close.
    Boundary,
    /// The region stays away from it.
    Outside,
}

impl<S: Scalar> Region<S> {
    /// Where `point` is, exactly. This looks at every edge.
    ///
    /// ```
    /// use bezout::Circle;
    /// use bezout::clip::{Location, Region, Ring};
    ///
    /// let disc = Region::from(Ring::from(Circle::new([0.0, 0.0], 5.0)?));
    /// assert_eq!(disc.locate([3.0, 4.0])?, Location::Boundary);
    /// assert_eq!(disc.locate([3.0, 4.0_f64.next_down()])?, Location::Inside);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn locate(&self, point: impl Into<Point<S>>) -> Result<Location, Error> {
        Ok(locate(Operation::Union, &Outline::new(&[self]), &Segment::point(point)?.ends()[0]))
    }
}

impl<S: Scalar> Overlay<'_, S> {
    /// Where `point` is with respect to the exact result. This looks at every edge of the operands.
    pub fn locate(&self, point: impl Into<Point<S>>) -> Result<Location, Error> {
        Ok(locate(self.operation, &self.outline, &Segment::point(point)?.ends()[0]))
    }
}

/// Comes up to the point from below, and then goes once round it.
fn locate<'a, S: Scalar>(operation: Operation, outline: &Outline<'a, S>, point: &'a Point<S>) -> Location {
    let (vertex, mut painter, mut cover) = (Vertex::given(point), Painter::new(operation, outline), Cover::default());
    let (mut right, mut left) = (Vec::new(), Vec::new());
    for (number, piece) in outline.pieces.iter().enumerate() {
        let [start, end] = piece.ends.map(|end| outline.vertices[end].compare(&vertex));
        match (start.is_le() && end.is_ge()).then(|| outline.height(&vertex, number)) {
            Some(Ordering::Greater) => cover = painter.cross(cover, piece, Step::Up),
            Some(Ordering::Equal) => {
                right.extend(end.is_gt().then_some(piece));
                left.extend(start.is_lt().then(|| (piece.departure(&vertex, reversed(piece.rightward)), piece)));
            }
            _ => {}
        }
    }
    right.sort_by(|a, b| a.compare_after(b, &vertex));
    left.sort_by(|a, b| a.0.cmp(&b.0));

    let is_kept = painter.keeps(cover);
    let mut changes = |bundle: &mut dyn Iterator<Item = _>, step| {
        cover = bundle.fold(cover, |cover, piece| painter.cross::<S>(cover, piece, step));
        painter.keeps(cover) != is_kept
    };
    let mut on_right = right.chunk_by(|a, b| a.compare_after(b, &vertex).is_eq());
    let mut on_left = left.chunk_by(|a, b| a.0 == b.0);
    if on_right.any(|bundle| changes(&mut bundle.iter().copied(), Step::Up))
        || on_left.any(|bundle| changes(&mut bundle.iter().map(|&(_, piece)| piece), Step::Down))
    {
        Location::Boundary
    } else if is_kept {
        Location::Inside
    } else {
        Location::Outside
    }
}
