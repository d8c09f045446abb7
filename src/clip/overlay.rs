//! The Boolean operations, and their exact result.

use std::borrow::Cow;

use super::catalog::Catalog;
use super::engine::extract::Outline;
use super::input::{ExactRegion, Input};
use super::locate::{self, Location};
use super::operation::Operation;
use super::region::Region;
use super::round::{self, Rounded, Rounding};
use super::source::{Source, Traversal};
use super::stretches::Stretches;
use crate::error::Error;
use crate::number::Scalar;
use crate::place::{Leg, signed_area};
use crate::primitive::Point;

/// Combines two regions exactly. No input makes it fail.
///
/// # Laws
///
/// - A point that is on no edge is in the result exactly when [`Operation::keeps`] says so.
/// - Each polygon of the result has a connected interior, a counter-clockwise shell and clockwise
///   holes. No ring touches itself, and two rings meet only at vertices of both.
/// - Every scalar that can hold the input gives the same result.
///
/// ```
/// use bezout::clip::{Operation, Region, Ring, clip};
///
/// let square = |x, y| Ring::from_points([[x, y], [x + 2, y], [x + 2, y + 2], [x, y + 2]]).map(Region::from);
/// let (a, b) = (square(0, 0)?, square(1, 1)?);
/// let corners = clip(Operation::Xor, &a, &b);
/// assert_eq!((corners.area(), corners.polygons().len()), (6.0, 2));
/// # Ok::<(), bezout::Error>(())
/// ```
#[doc(alias("boolean", "union", "difference", "xor", "OverlayNG"))]
pub fn clip<'a, S: Scalar>(operation: Operation, a: &'a Region<S>, b: &'a Region<S>) -> Overlay<'a, S> {
    Overlay::new(operation, &[a.into(), b.into()])
}

/// Combines any number of regions or earlier results exactly, under the laws of [`clip`].
///
/// A difference is the first less all the others, and an xor is what an odd number hold. No operands
/// give the empty region. Neighbours are merged first, on the current rayon pool, so the cost follows
/// the outlines and not the crossings that end up buried. The result is the same on any number of
/// threads.
///
/// ```
/// use bezout::Circle;
/// use bezout::clip::{Operation, Region, combine};
///
/// let beads = (0..100).map(|x| Circle::new([x, 0], 1).map(Region::from)).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(combine(Operation::Union, &beads).polygons().len(), 1);
/// # Ok::<(), bezout::Error>(())
/// ```
#[doc(alias("union_all", "intersection_all", "cascaded union"))]
pub fn combine<'a, S: Scalar>(
    operation: Operation,
    operands: impl IntoIterator<Item: Into<Input<'a, S>>>,
) -> Overlay<'a, S> {
    Overlay::new(operation, &operands.into_iter().map(Into::into).collect::<Vec<_>>())
}

/// The exact result of an operation: stretches of the operands' edges, between exact vertices.
#[derive(Debug)]
pub struct Overlay<'a, S = f64> {
    catalog: Catalog<'a, S>,
    result: Cow<'a, Stretches>,
}

impl<'a, S: Scalar> Overlay<'a, S> {
    #[inline(never)]
    fn new(operation: Operation, inputs: &[Input<'a, S>]) -> Self {
        let (catalog, operands) = Catalog::of(inputs);
        let outline = operands.combine(&catalog.geometry(), operation);
        Self::of_outline(catalog, outline)
    }

    pub(super) fn of_outline(catalog: Catalog<'a, S>, outline: Outline) -> Self {
        Self { result: Cow::Owned(Stretches::of_polygons(&catalog.entries, outline)), catalog }
    }

    /// Whether the result is empty. It need not be where the area underflows to zero.
    pub fn is_empty(&self) -> bool {
        self.result.all.is_empty()
    }

    /// The polygons, each as its shell and then its holes, and each ring as its exact edges.
    pub fn polygons(
        &self,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = Leg<'a, S>>> + Clone>
    + Clone {
        self.edges(|catalog, course| catalog.geometry().leg(course))
    }

    /// Where each edge of [`Self::polygons`] came from, in the same order.
    ///
    /// Where input edges run together, the earliest of them that still bounds something stands for all.
    ///
    /// ```
    /// use bezout::Heading;
    /// use bezout::clip::{Operation, Region, Ring, clip};
    ///
    /// let square = |x| Ring::from_points([[x, x], [x + 4, x], [x + 4, x + 4], [x, x + 4]]).map(Region::from);
    /// let (a, b) = (square(0)?, square(1)?);
    /// let notch = clip(Operation::Difference, &a, &b).sources().flatten().flatten().find(|edge| edge.operand == 1).unwrap();
    /// assert_eq!((notch.edge, notch.heading, notch.parameters), (0, Heading::Backward, [0.75, 0.0]));
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn sources(
        &self,
    ) -> impl ExactSizeIterator<
        Item = impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = Source<'a, S>>> + Clone,
    > + Clone {
        self.edges(|catalog, course| catalog.geometry().source(course))
    }

    fn edges<T>(
        &self,
        read: fn(&Catalog<'a, S>, Traversal<'_>) -> T,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = T>> + Clone> + Clone
    {
        let read = move |&stretch| read(&self.catalog, self.catalog.geometry().course(&self.result, stretch));
        self.result.groups().map(move |rings| rings.map(move |ring| ring.iter().map(read)))
    }

    /// The nearest `f64` to the exact area, as [`signed_area`] finds it. It is computed only here.
    #[inline(never)]
    pub fn area(&self) -> f64 {
        signed_area(self.polygons().flatten())
    }

    /// Where `point` is with respect to the exact result. This looks at every edge; see
    /// [`PreparedRegion`](super::PreparedRegion) for many points.
    pub fn locate(&self, point: impl Into<Point<S>>) -> Result<Location, Error> {
        locate::by_scan(&self.catalog.geometry(), &self.result.outline.linework, &point.into())
    }

    /// The result with each vertex at the nearest `f64`s, mended where that would not be valid. It
    /// fails with [`Error::NotRepresentable`] only if a point is past their range.
    ///
    /// ```
    /// use bezout::clip::{Operation, Region, Ring, Validity, clip};
    ///
    /// let a = Region::from(Ring::from_points([[0.0, 0.0], [1.0, 0.0], [0.0, 3.0]])?);
    /// let b = Region::from(Ring::from_points([[0.0, 0.0], [1.0, 0.0], [1.0, 2.0]])?);
    /// let rounded = clip(Operation::Intersection, &a, &b).round()?;
    /// assert_eq!(rounded.validity, Validity::Valid);
    /// assert_eq!(rounded.region, Ring::from_points([[0.0, 0.0], [1.0, 0.0], [0.6, 1.2]])?.into());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn round(&self) -> Result<Rounded, Error> {
        self.round_with(&Rounding::new())
    }

    /// As [`Self::round`], to a grid, to chords, or with rings that start and wind as wanted.
    #[doc(alias("snap", "set_precision", "flatten"))]
    pub fn round_with(&self, rounding: &Rounding) -> Result<Rounded, Error> {
        round::region(&self.catalog.geometry(), &self.catalog.entries, &self.result, rounding)
    }

    /// The same result with copies of the curves that it needs, to keep or to use as an operand.
    pub fn to_exact(&self) -> ExactRegion<S> {
        ExactRegion::new(&self.catalog, Stretches::clone(&self.result))
    }
}

impl<S: Scalar> ExactRegion<S> {
    /// This region as an [`Overlay`], for its edges, their sources, and rounding.
    pub fn overlay(&self) -> Overlay<'_, S> {
        Overlay { catalog: self.catalog(), result: Cow::Borrowed(&self.result) }
    }

    /// The next link of a chain: this region combined with another.
    #[must_use]
    pub fn clip<'a>(&'a self, operation: Operation, other: impl Into<Input<'a, S>>) -> Self {
        Overlay::new(operation, &[self.into(), other.into()]).to_exact()
    }

    /// See [`Overlay::is_empty`].
    pub fn is_empty(&self) -> bool {
        self.result.all.is_empty()
    }

    /// See [`Overlay::area`].
    pub fn area(&self) -> f64 {
        self.overlay().area()
    }
}

impl<S: Scalar> From<&Region<S>> for ExactRegion<S> {
    fn from(region: &Region<S>) -> Self {
        region.dissolve().to_exact()
    }
}

impl<S: Scalar> Region<S> {
    /// This region as shells and holes that do not cross: its union with nothing.
    #[doc(alias("unary_union", "make_valid"))]
    pub fn dissolve(&self) -> Overlay<'_, S> {
        Overlay::new(Operation::Union, &[self.into()])
    }

    /// The area, as [`Overlay::area`] gives it.
    pub fn area(&self) -> f64 {
        self.dissolve().area()
    }

    /// Where `point` is, exactly. This looks at every edge, and dissolves the region if the point is on
    /// one; see [`PreparedRegion`](super::PreparedRegion) for many points.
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
        let (point, (catalog, operands)) = (point.into(), Catalog::of(&[self.into()]));
        match locate::in_rings(&catalog.geometry(), &operands, self.fill, locate::coordinates(&point)?) {
            Some(location) => Ok(location),
            None => self.dissolve().locate(point),
        }
    }
}
