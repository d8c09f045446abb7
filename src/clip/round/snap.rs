//! Snap rounding of segments (Hobby, "Practical segment intersection with finite precision output",
//! Computational Geometry 13, 1999).
//!
//! A pixel is hot if it holds an end or a crossing. Each segment becomes the path through the centres
//! of the hot pixels that it passes. No two such paths cross, and none is farther from its segment than
//! half a pixel's diagonal (Guibas and Marimont, "Rounding arrangements dynamically", International
//! Journal of Computational Geometry and Applications 8, 1998).

use super::grid::{SnapGrid, nearest_whole};
use crate::clip::catalog::{Catalog, Origin};
use crate::clip::engine::arrangement::Meetings;
use crate::clip::engine::id::Id;
use crate::clip::engine::kernel::Kernel;
use crate::clip::engine::shortcut::side;
use crate::clip::paths;
use crate::error::Error;
use crate::number::Sign;
use crate::primitive::{Axis, Bounds, Point};
use crate::shape::{Curve, Segment};
use crate::sort::sort_by;

/// The path of each segment, as points of the grid.
pub fn snap(segments: &[[Point; 2]], grid: &SnapGrid) -> Result<Vec<Vec<Point>>, Error> {
    let segments: Vec<_> = segments.iter().map(|ends| ends.map(|end| end.map(|&value| grid.steps(value)))).collect();
    if !segments.as_flattened().iter().all(|end| grid.reaches(end.x) && grid.reaches(end.y)) {
        return Err(Error::GridTooFine);
    }
    let curves =
        segments.iter().map(|&[from, to]| Segment::new(from, to).map(Curve::from)).collect::<Result<Vec<_>, _>>()?;
    let mut catalog = Catalog::with_capacity(curves.len());
    let all = catalog.add_path(&curves, Origin::default());
    let kernel = &catalog.geometry();
    let (linework, _) = paths::edges(kernel, &[all]);
    let owners: Vec<_> =
        linework.edges.iter().map(|edge| catalog.entries.origins[edge.support].edge as usize).collect();
    let meetings = Meetings::new(kernel, linework);

    let pixel_of = |point: Point| point.map(|&value| nearest_whole(value) + 0.0);
    let mut hot: Vec<_> = segments.as_flattened().iter().map(|&end| pixel_of(end)).collect();
    hot.extend(meetings.found.crossings.iter().map(|vertex| {
        // The sides of pixels are floats, so only a crossing that rounds onto one can be across it.
        Point::from([Axis::X, Axis::Y].map(|axis| {
            let (value, pixel) = (*axis.of(&vertex.point), *axis.of(&pixel_of(vertex.point)));
            pixel - f64::from(u8::from(value == pixel - 0.5 && kernel.residue(axis, vertex).is_lt()))
        }))
    }));
    sort_by(&mut hot, |a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    hot.dedup();

    let mut routes: Vec<_> = segments.iter().map(|ends| vec![pixel_of(ends[0])]).collect();
    for center in hot {
        let pixel = Bounds { min: center.map(|at| at - 0.5), max: center.map(|at| at + 0.5) };
        meetings.tree.near(&pixel, &mut |edge| {
            let owner = owners[edge.get()];
            routes[owner].extend(passes(segments[owner], &pixel).then_some(center));
        });
    }
    for (route, [from, to]) in routes.iter_mut().zip(&segments) {
        let sense = Point::new(to.x - from.x, to.y - from.y).map(|part| part.signum());
        sort_by(route, |a, b| {
            (sense.x * a.x).total_cmp(&(sense.x * b.x)).then((sense.y * a.y).total_cmp(&(sense.y * b.y)))
        });
        route.dedup();
        route.iter_mut().for_each(|point| *point = point.map(|&steps| grid.multiple(steps)));
    }
    Ok(routes)
}

/// Whether a segment has a point in a pixel, which has its left and lower sides and not the others.
fn passes(ends @ [from, to]: [Point; 2], Bounds { min, max }: &Bounds) -> bool {
    let own = Bounds::at(from).union(&Bounds::at(to));
    if !(own.min.x < max.x && min.x <= own.max.x && own.min.y < max.y && min.y <= own.max.y) {
        return false;
    }
    let sides = [*min, Point::new(max.x, min.y), Point::new(min.x, max.y), *max].map(|corner| side(ends, corner));
    // A line that does not part the corners reaches the pixel only through the lower left one.
    sides[0].is_zero() || (sides.contains(&Sign::Positive) && sides.contains(&Sign::Negative))
}
