//! All hits among many shapes.

mod annulus;
mod item;
mod pairs;
mod search;
mod tree;

use std::marker::PhantomData;

use crate::error::Error;
use crate::intersect::Hits;
use crate::number::Scalar;
use crate::operations::{Shape, intersect};
use crate::primitive::Bounds;
use crate::shape::Form;
use annulus::Annulus;
use item::{BoundingShape, Item};
pub use pairs::Pairs;
use search::{Scope, Search};
use tree::Tree;

/// The candidates that are gathered before any is tested.
const BATCH_SIZE: usize = 256;

/// A spatial index over a slice of shapes, which finds every pair that meets.
///
/// It is built and searched on the current rayon pool. Pairs come in an order that depends on the
/// shapes alone, never on the number of threads. Long thin edges whose boxes all overlap are told
/// apart by strips along them, and concentric circles and arcs by their radii. An unbounded shape is
/// tested against all that its box overlaps.
///
/// ```
/// use bezout::{EdgeIndex, Point, Segment};
///
/// let edges = [Segment::new([0, 0], [4, 4])?, Segment::new([9, 0], [9, 4])?, Segment::new([0, 4], [4, 0])?];
/// let index = EdgeIndex::new(&edges);
/// let found: Vec<_> = index.pairs(|i, j, hits| Some((i, j, hits.points().next()?.point()))).collect();
/// assert_eq!(found, [(0, 2, Point::new(2.0, 2.0))]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Debug)]
#[doc(alias("STRtree", "RTree", "BVH", "spatial index", "noding"))]
pub struct EdgeIndex<'a, E, S = f64> {
    edges: &'a [E],
    tree: Tree,
    scalar: PhantomData<S>,
}

impl<'a, S: Scalar, E: Shape<S> + Sync> EdgeIndex<'a, E, S> {
    /// Indexes `edges`.
    pub fn new(edges: &'a [E]) -> Self {
        let items = Item::all(edges.len(), &|index| Item::new(index, &edges[index]));
        let has_round = items.iter().any(|item| item.bounding_shape == BoundingShape::Round);
        let annuli = edges.iter().take_while(|_| has_round).map(|edge| Annulus::of(edge.form())).collect();
        Self { edges, tree: Tree::new(items, annuli), scalar: PhantomData }
    }

    /// The indices of the edges whose [`bounds`](Shape::bounds) overlap `window`, in rising order.
    /// So no edge that has a point in that closed box is missing, but some near it may be listed.
    ///
    /// Sides may be infinite, but not NaN. A window whose `min` is past its `max` holds nothing.
    ///
    /// ```
    /// use bezout::{Bounds, EdgeIndex, Point, Segment};
    ///
    /// let edges = [Segment::new([0, 0], [4, 4])?, Segment::new([9, 0], [9, 4])?];
    /// let window = Bounds { min: Point::new(8.0, 1.0), max: Point::new(10.0, 2.0) };
    /// assert_eq!(EdgeIndex::new(&edges).query(&window)?, [1]);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias = "locate_in_envelope_intersecting", alias = "window_query", alias = "range_search")]
    pub fn query(&self, window: &Bounds) -> Result<Vec<usize>, Error> {
        let mut found = self.tree.overlapping(window)?;
        // The tree takes the empty box of a point that is not finite for an unbounded one.
        found.retain(|&edge| !matches!(self.edges[edge].form(), Form::Nothing));
        Ok(found)
    }

    /// Calls `visit(i, j, hits)` on a worker thread for each pair `i < j` of edges that meet, and
    /// streams the results that are `Some`.
    pub fn pairs<'s, T: Send>(
        &'s self,
        visit: impl Fn(usize, usize, Hits<'a, S>) -> Option<T> + Sync + 's,
    ) -> Pairs<'s, T> {
        self.search(self, Scope::Within, visit)
    }

    /// As [`Self::pairs`], for each edge `i` of this index and each edge `j` of `other`.
    pub fn pairs_with<'s, T: Send>(
        &'s self,
        other: &'s EdgeIndex<'a, impl Shape<S> + Sync, S>,
        visit: impl Fn(usize, usize, Hits<'a, S>) -> Option<T> + Sync + 's,
    ) -> Pairs<'s, T> {
        self.search(other, Scope::Between, visit)
    }

    fn search<'s, T: Send>(
        &'s self,
        other: &'s EdgeIndex<'a, impl Shape<S> + Sync, S>,
        scope: Scope,
        visit: impl Fn(usize, usize, Hits<'a, S>) -> Option<T> + Sync + 's,
    ) -> Pairs<'s, T> {
        let search = Search { own: &self.tree, other: &other.tree, scope };
        Pairs::new(search.unit_count(), move |units| {
            let (mut candidates, mut found) = (Vec::new(), Vec::new());
            for unit in units.clone() {
                search.candidates(unit, &mut candidates);
                if candidates.len() < BATCH_SIZE && unit + 1 < units.end {
                    continue;
                }
                prefetch(candidates.iter().map(|&(_, j)| &other.edges[j]));
                prefetch(candidates.iter().map(|&(i, _)| &self.edges[i]));
                for (i, j) in candidates.drain(..) {
                    let hits = intersect(&self.edges[i], &other.edges[j]);
                    if !hits.is_empty() {
                        found.extend(visit(i, j, hits));
                    }
                }
            }
            found
        })
    }
}

/// Neighbours in the tree are far apart in the slice. Read in one loop, their cache misses overlap.
#[inline(always)]
fn prefetch<'a, S: Scalar>(edges: impl Iterator<Item = &'a (impl Shape<S> + 'a)>) {
    let ends = edges.filter_map(|edge| edge.as_segment());
    std::hint::black_box(
        ends.fold(0, |bits, [from, to]| bits ^ from.x.exact_f64().to_bits() ^ to.y.exact_f64().to_bits()),
    );
}
