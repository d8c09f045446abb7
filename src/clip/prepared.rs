//! A region that is indexed for locating many points.

use super::cells::Cells;
use super::engine::ray::Coordinate;
use super::engine::tree::{Scene, Tree};
use super::input::ExactRegion;
use super::locate::{self, Location};
use super::region::Region;
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::Point;

/// A region that is dissolved and indexed once, so that locating a point takes logarithmic time.
///
/// ```
/// use bezout::Circle;
/// use bezout::clip::{Location, PreparedRegion, Region};
///
/// let pond = PreparedRegion::new(&Region::from(Circle::new([0, 0], 5)?));
/// assert_eq!((pond.locate([3, 4])?, pond.locate([3, 3])?), (Location::Boundary, Location::Inside));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias("PreparedGeometry", "IndexedPointInAreaLocator", "contains_xy"))]
pub struct PreparedRegion<S = f64> {
    region: ExactRegion<S>,
    tree: Tree,
    cells: Cells,
}

impl<S: Scalar> PreparedRegion<S> {
    /// Prepares a copy of `region`.
    pub fn new(region: &Region<S>) -> Self {
        ExactRegion::from(region).into()
    }

    /// Where `point` is, exactly.
    pub fn locate(&self, point: impl Into<Point<S>>) -> Result<Location, Error> {
        let point = locate::coordinates(&point.into())?;
        let known = self.cells.locate([point[0].rounded, point[1].rounded]);
        Ok(known.unwrap_or_else(|| {
            locate::by_ray(&self.region.geometry(), &self.region.result.outline.linework, &self.tree, point)
        }))
    }

    /// The region, to use as an operand.
    pub fn region(&self) -> &ExactRegion<S> {
        &self.region
    }
}

impl<S: Scalar> From<ExactRegion<S>> for PreparedRegion<S> {
    fn from(region: ExactRegion<S>) -> Self {
        let (linework, kernel) = (&region.result.outline.linework, region.geometry());
        let tree = Tree::new(Scene::new(linework, &kernel));
        let locate = |point: Point| locate::by_ray(&kernel, linework, &tree, [point.x, point.y].map(Coordinate::float));
        Self { cells: Cells::new(&tree, linework.edges.len(), &locate), tree, region }
    }
}
