//! The exact result of an operation.

use super::Region;
use super::boundary::Strand;
use super::operation::Operation;
use super::outline::Outline;
use super::piece::reversed;
use super::sweep::sweep;
use crate::{Curve, Heading, Leg, Scalar, Shape, signed_area};

/// Combines two regions exactly. No input makes it fail.
///
/// It takes time `(n + k) log n` for `n` edges of which `k` pairs meet.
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
    Overlay::new(operation, &[a, b])
}

/// The exact result of [`clip`]: stretches of the operands' edges, between exact vertices.
#[derive(Debug)]
pub struct Overlay<'a, S = f64> {
    pub(super) operation: Operation,
    pub(super) outline: Outline<'a, S>,
    pub(super) strands: Vec<Strand>,
    pub(super) polygons: Vec<Vec<Vec<Run>>>,
}

/// One edge of the result: the first and last of the strands that follow one input edge with no
/// junction between them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run(pub [usize; 2]);

impl<'a, S: Scalar> Overlay<'a, S> {
    #[inline(never)]
    pub(super) fn new(operation: Operation, operands: &[&'a Region<S>]) -> Self {
        let mut outline = Outline::new(operands);
        let mut boundary = sweep(operation, &mut outline);
        let polygons = boundary.polygons(outline.vertices.len());
        let mut overlay = Self { operation, outline, strands: boundary.strands, polygons: Vec::new() };
        let runs = |rings: Vec<Vec<usize>>| rings.iter().map(|ring| overlay.runs(ring)).collect();
        overlay.polygons = polygons.into_iter().map(runs).collect();
        overlay
    }

    /// Whether the result is empty. It need not be where the area underflows to zero.
    pub fn is_empty(&self) -> bool {
        self.polygons.is_empty()
    }

    /// The polygons, each as its shell and then its holes, and each ring as its exact edges.
    pub fn polygons(
        &self,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = Leg<'a, S>>> + Clone>
    + Clone {
        self.polygons.iter().map(move |rings| rings.iter().map(move |ring| ring.iter().map(move |&run| self.leg(run))))
    }

    /// The nearest `f64` to the exact area, as [`signed_area`] finds it.
    pub fn area(&self) -> f64 {
        signed_area(self.polygons().flatten())
    }

    fn runs(&self, ring: &[usize]) -> Vec<Run> {
        let continues = |&strand: &usize, &next: &usize| {
            !self.strands[strand].ends_at_junction && std::ptr::eq(self.curve(strand), self.curve(next))
        };
        let mut runs = Vec::with_capacity(ring.len());
        runs.extend(ring.chunk_by(continues).map(|chunk| Run([chunk[0], chunk[chunk.len() - 1]])));
        if let [Run([first, _]), .., Run([start, last])] = runs[..]
            && continues(&last, &first)
        {
            runs[0].0[0] = start;
            runs.pop();
        }
        runs
    }

    #[inline]
    pub(super) fn curve(&self, strand: usize) -> &'a Curve<S> {
        self.outline.pieces[self.strands[strand].piece].curve
    }

    /// The way along its curve that a strand runs.
    #[inline]
    pub(super) fn heading(&self, strand: usize) -> Heading {
        let Strand { piece, is_rightward, .. } = self.strands[strand];
        let rightward = self.outline.pieces[piece].rightward;
        if is_rightward { rightward } else { reversed(rightward) }
    }

    #[inline]
    pub(super) fn ends(&self, Run([first, last]): Run) -> [usize; 2] {
        [self.strands[first].from, self.strands[last].to]
    }

    #[inline]
    pub(super) fn leg(&self, run: Run) -> Leg<'a, S> {
        let ([from, to], vertices) = (self.ends(run), &self.outline.vertices);
        let ends = [vertices[from].place(), vertices[to].place()];
        self.curve(run.0[0]).leg(ends, self.heading(run.0[0])).expect("an edge has a length")
    }
}

impl<S: Scalar> Region<S> {
    /// This region as shells and holes that do not cross: its union with nothing.
    #[doc(alias("unary_union", "make_valid", "remove_overlap"))]
    pub fn dissolve(&self) -> Overlay<'_, S> {
        Overlay::new(Operation::Union, &[self])
    }

    /// The area, as [`Overlay::area`] gives it.
    pub fn area(&self) -> f64 {
        self.dissolve().area()
    }
}
