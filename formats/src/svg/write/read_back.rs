//! Path data that is still valid when it is read.
//!
//! An `A` command moves its arc by a few ulps, which can make it cross an edge that it was tangent to, or turn
//! a sliver inside out. There a short part of the arc becomes a cubic, which path data holds exactly, and the
//! region is rounded again. At worst every arc does, so this ends.

use bezout::clip::{Fill, Graph, Polygon, Region, Ring, Rounding, Winding};
use bezout::{Arc, Bezier, Bounds, Curve, Point, Shape};

use super::commands::{conic_weight, distance, inner_points, is_held, write_path};
use crate::builder::DrawingBuilder;
use crate::error::{InputError, Result};
use crate::exact;
use crate::number::Decimals;
use crate::region::{self, ends};
use crate::svg::read::draw_path;

/// A cubic is within `2^-43` of the radius from one such part of a full turn.
const PARTS_OF_A_TURN: f64 = 160.0;
/// Places that are mended one by one, after which all arcs become cubics.
const MOST_PLACES: usize = 24;

/// The text of a region.
pub struct Written {
    /// Its path data.
    pub data: String,
    /// Whether arcs had to be changed to keep it valid.
    pub is_mended: bool,
}

/// Path data for a valid region. Where its points must stay on a grid, it cannot be mended.
pub fn valid_path(region: &Region, is_on_grid: bool) -> Result<Written> {
    if region.edges().all(is_held) {
        return Ok(Written { data: write_path(region)?, is_mended: false });
    }
    let (winding, mut mended) = (winding_of(region), None);
    for place in 0..=MOST_PLACES + 1 {
        let current = mended.as_ref().unwrap_or(region);
        let data = write_path(current)?;
        let checked = if current.edges().all(is_held) { Ok(()) } else { check(&read_back(&data, current)?, winding) };
        let Err(point) = checked else { return Ok(Written { data, is_mended: mended.is_some() }) };
        if is_on_grid {
            break;
        }
        let point = point.filter(|_| place < MOST_PLACES);
        let ring = |ring: &Ring| {
            Ok(Ring::new(
                ring.edges().iter().map(|edge| with_cubics(edge, point)).collect::<Result<Vec<_>>>()?.concat(),
            )?)
        };
        let changed =
            Region::from(Polygon { rings: current.rings().map(ring).collect::<Result<_>>()? }).with_fill(Fill::NonZero);
        let rounding = Rounding::new().keeping_starts().wound(winding);
        mended = Some(changed.dissolve().round_with(&rounding).map_err(region::rounding_error)?.region);
    }
    Err(InputError::unsupported("path data cannot hold these arcs so that they stay apart"))
}

/// The way that the shells of a valid region wind, which its shortest one shows.
fn winding_of(region: &Region) -> Winding {
    let shells = region.polygons.iter().filter_map(|polygon| polygon.rings.first());
    let shortest = shells.min_by_key(|shell| shell.edges().len()).cloned().map(Region::from);
    let graph = Graph::new(&shortest);
    if graph.faces().any(|face| graph.windings(face) == [-1]) { Winding::Clockwise } else { Winding::CounterClockwise }
}

/// Whether a region is valid, and winds once round all of itself. The error is a place where it does not.
fn check(region: &Region, winding: Winding) -> std::result::Result<(), Option<Point>> {
    region.validate().map_err(|defect| defect.point)?;
    let (graph, inside) = (Graph::new([region]), if winding == Winding::Clockwise { -1 } else { 1 });
    let inside_out = graph.half_edges().find(|&half| ![0, inside].contains(&graph.windings(graph.face(half))[0]));
    inside_out.map_or(Ok(()), |half| Err(Some(graph.point(graph.origin(half)))))
}

/// The rings of path data, in the polygons that they were written from.
fn read_back(data: &str, written: &Region) -> Result<Region> {
    let mut builder = DrawingBuilder::<f64>::new(data, Decimals::Nearest);
    exact::build(&mut builder, |drawing| draw_path(data, drawing))?;
    let read = builder.finish().into_filled_region(Fill::default())?;
    let mut rings = read.polygons.into_iter().flat_map(|polygon| polygon.rings);
    Ok(Region::new(
        written.polygons.iter().map(|polygon| Polygon { rings: rings.by_ref().take(polygon.rings.len()).collect() }),
    ))
}

/// An edge with its parts near a point as cubics, or all its parts if there is no point.
fn with_cubics(edge: &Curve, near: Option<Point>) -> Result<Vec<Curve>> {
    let Bounds { min, max } = edge.bounds();
    let margin = 1e-12 * [min.x, min.y, max.x, max.y].iter().fold(0.0, |size, part| part.abs().max(size));
    let is_in_box =
        |Point { x, y }| min.x - margin <= x && x <= max.x + margin && min.y - margin <= y && y <= max.y + margin;
    if is_held(edge) || !near.is_none_or(is_in_box) {
        return Ok(vec![edge.clone()]);
    }
    let mut parts = edge.beziers(edge.domain()[0], edge.domain()[1])?;
    let ([mut from, end], mut edges) = (ends(edge), Vec::new());
    let is_circular = matches!(edge, Curve::Arc(_));
    // The last first, each halved until it is short or clear of the point.
    parts.reverse();
    while let Some(part) = parts.pop() {
        let (points, weight) = (part.points(), conic_weight(&part));
        let to = if parts.is_empty() { end } else { points[points.len() - 1] };
        let is_clear =
            near.is_some_and(|near| distance(near, from).min(distance(near, to)) > 0.75 * distance(from, to) + margin);
        edges.push(match weight {
            None => Bezier::new([&[from], inner_points(&part), &[to]].concat())?.into(),
            Some(weight) if weight >= (std::f64::consts::PI / PARTS_OF_A_TURN).cos() => {
                let share = 4.0 * weight / (3.0 * (1.0 + weight));
                let handle = |end: Point| {
                    Point::new(end.x + share * (points[1].x - end.x), end.y + share * (points[1].y - end.y))
                };
                Bezier::new([from, handle(from), handle(to), to])?.into()
            }
            Some(weight) => {
                let even = Bezier::rational([from, points[1], to], [1.0, weight, 1.0])?;
                match is_clear {
                    true if is_circular => Arc::through(from, even.point_at(0.5)?, to)?.into(),
                    true => even.into(),
                    false => {
                        parts.extend([even.beziers(0.0, 0.5)?, even.beziers(0.5, 1.0)?].concat().into_iter().rev());
                        continue;
                    }
                }
            }
        });
        from = to;
    }
    Ok(edges)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_arc_of_a_few_ulps_becomes_a_chain_between_its_ends() {
        let at = |x: f64, y: f64| Point::new(1.0 + x * f64::EPSILON, 1.0 + y * f64::EPSILON);
        let arc = Arc::through(at(0.0, 0.0), at(2.0, 2.0), at(4.0, 0.0)).unwrap().into();
        let parts = with_cubics(&arc, None).unwrap();
        assert!(parts.iter().all(is_held));
        let last = parts.iter().map(ends).try_fold(at(0.0, 0.0), |from, [start, end]| (start == from).then_some(end));
        assert_eq!(last, Some(at(4.0, 0.0)));
    }
}
