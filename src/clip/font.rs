//! Overlap removal, as type designers need it.

use super::catalog::Catalog;
use super::engine::arrangement::Meetings;
use super::engine::kernel::Kernel;
use super::engine::linework::{Linework, WindingLayer};
use super::operands::Operands;
use super::region::Region;
use super::round::{Rounded, Rounding, Winding};
use crate::error::Error;
use crate::number::Scalar;

impl<S: Scalar> Region<S> {
    /// The same shape under its fill rule, as contours that do not overlap. A glyph's rule is
    /// [`Fill::NonZero`](super::Fill::NonZero).
    ///
    /// A contour that meets nothing keeps its control points and its start, and contours keep their
    /// order where nesting allows. It is short for rounding [`Self::dissolve`] with
    /// [`Rounding::keeping_starts`] and [`Rounding::wound`], to which a grid can be added.
    ///
    /// ```
    /// use bezout::clip::{Fill, Polygon, Region, Ring, Winding};
    ///
    /// let bar = |[x, y]: [i32; 2]| Ring::from_points([[x, y], [x, -y], [-x, -y], [-x, y]]);
    /// let plus = Region::from(Polygon { rings: vec![bar([3, 1])?, bar([1, 3])?] }).with_fill(Fill::NonZero);
    /// let merged = plus.remove_overlaps(Winding::Clockwise)?.region;
    /// assert!(plus.has_overlaps() && !merged.has_overlaps());
    /// assert_eq!(merged.edges().count(), 12);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias("remove_overlap", "simplify"))]
    pub fn remove_overlaps(&self, winding: Winding) -> Result<Rounded, Error> {
        self.dissolve().round_with(&Rounding::new().keeping_starts().wound(winding))
    }

    /// Whether any edges cross or run along each other, or the rings together wind round some point
    /// more than once. Rings that only touch do not overlap. Nothing is rounded, and a plain crossing
    /// ends the work before any graph is built.
    pub fn has_overlaps(&self) -> bool {
        let (catalog, operands) = Catalog::of(&[self.into()]);
        has_overlaps(&catalog.geometry(), &operands)
    }
}

fn has_overlaps(kernel: &dyn Kernel, operands: &Operands) -> bool {
    let mut linework = Linework::default();
    operands.add_rings(kernel, 0..operands.rings.len(), WindingLayer::First, &mut linework);
    let meetings = Meetings::new(kernel, linework);
    if meetings.found.turns.iter().any(|turn| !turn.is_zero()) {
        return true;
    }
    let arrangement = meetings.arrange(kernel, 1);
    let winding = |face| arrangement.windings(face)[0];
    // Where rings cross, the winding numbers round the vertex differ by two.
    let is_crossing = |first| {
        [-1, 1]
            .into_iter()
            .all(|wanted| arrangement.around(first).any(|half| winding(arrangement.face(half)) == wanted))
    };
    arrangement.edges().count() < arrangement.noded.linework.edges.len()
        || arrangement.faces().any(|face| winding(face).abs() > 1)
        || arrangement.junctions().any(is_crossing)
}
