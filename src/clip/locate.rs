//! Where a point is with respect to a region.

use super::catalog::is_float;
use super::engine::kernel::Kernel;
use super::engine::linework::{Linework, WindingLayer};
use super::engine::ray::{Coordinate, OnEdge, Vertical};
use super::engine::tree::Tree;
use super::operands::Operands;
use super::region::Fill;
use crate::algebra::Algebraic;
use crate::error::Error;
use crate::number::{Fraction, Scalar};
use crate::primitive::Point;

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

impl Location {
    pub(super) fn of(is_inside: bool) -> Self {
        if is_inside { Self::Inside } else { Self::Outside }
    }
}

#[inline]
pub fn coordinates<S: Scalar>(point: &Point<S>) -> Result<[Coordinate; 2], Error> {
    point.validate()?;
    Ok(if is_float(point) {
        point.nearest().map(|&part| Coordinate::float(part)).into()
    } else {
        point.map(|part| Coordinate::new(Algebraic::Rational(Fraction::of(part)))).into()
    })
}

/// How often edges wind round a point.
fn winding(kernel: &dyn Kernel, linework: &Linework, [x, y]: [Coordinate; 2]) -> Result<i32, OnEdge> {
    let (line, mut found) = (Vertical { kernel, linework, x }, Vec::new());
    linework.edges.ids().try_for_each(|edge| line.passages_below(edge, &y, &mut found))?;
    Ok(found.iter().map(|passage| if line.runs_rightward(passage) { 1 } else { -1 }).sum())
}

/// Looks at every edge of a boundary.
pub fn by_scan<S: Scalar>(kernel: &dyn Kernel, boundary: &Linework, point: &Point<S>) -> Result<Location, Error> {
    Ok(winding(kernel, boundary, coordinates(point)?).map_or(Location::Boundary, |winding| Location::of(winding > 0)))
}

/// Finds the edge of a boundary that is next below the point. Its left side is inside.
pub fn by_ray(kernel: &dyn Kernel, boundary: &Linework, tree: &Tree, [x, y]: [Coordinate; 2]) -> Location {
    let (line, mut found, mut is_on_edge) = (Vertical { kernel, linework: boundary, x }, Vec::new(), false);
    tree.shoot(line.below(y.rounded), |edge, ray| {
        is_on_edge = is_on_edge || line.passages_below(edge, &y, &mut found).is_err();
        if !is_on_edge {
            line.keep_highest(&mut found, ray);
        }
    });
    if is_on_edge {
        Location::Boundary
    } else {
        Location::of(found.pop().is_some_and(|passage| line.runs_rightward(&passage)))
    }
}

/// For the rings of one operand, unless the point is on one.
pub fn in_rings(kernel: &dyn Kernel, operands: &Operands, fill: Fill, point: [Coordinate; 2]) -> Option<Location> {
    let mut linework = Linework::default();
    let mut of_ring = |ring: usize| {
        linework.edges.clear();
        linework.vertices.clear();
        operands.add_rings(kernel, ring..ring + 1, WindingLayer::First, &mut linework);
        winding(kernel, &linework, point.clone()).ok()
    };
    let windings: Vec<_> = (0..operands.rings.len()).map(&mut of_ring).collect::<Option<_>>()?;
    let mut polygons = operands.polygons.iter().map(|rings| &windings[rings.clone()]);
    Some(Location::of(match fill {
        Fill::AnyPolygon => polygons.any(|rings| fill.holds(rings.iter().sum())),
        Fill::ShellMinusHoles => {
            polygons.any(|rings| rings.iter().rposition(|&winding| fill.holds(winding)) == Some(0))
        }
        _ => fill.holds(windings.iter().sum()),
    }))
}
