//! Path data that is still valid when it is read.
//!
//! An `A` command moves its arc by a few ulps, which can make it cross an edge that it was tangent to, or turn
//! a sliver inside out. Each pass mends all such places, and only those. The first makes their arcs flatter.
//! Later ones turn parts of them into cubics, which path data holds exactly, and round the region again. The
//! last does that to every arc, so this ends.

use bezout::clip::{Fill, Graph, Polygon, Region, Ring, Rounding, Winding};
use bezout::{Bounds, Curve, EdgeIndex, Point, Shape};

use super::commands::{is_held, write_path};
use super::reshape::{Extent, flatter, margin, with_cubics};
use crate::builder::DrawingBuilder;
use crate::error::{InputError, Result};
use crate::exact;
use crate::number::Decimals;
use crate::region::{self, ends};
use crate::svg::read::draw_path;

/// What a pass does to arcs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Remedy {
    /// Those that end at a defect bulge less, which opens a cusp.
    Flatter,
    /// Their parts next to a defect become cubics.
    CubicsNearby,
    /// Those near a defect become cubics from end to end.
    CubicEdges,
    AllCubics,
}

const PASSES: [(Remedy, usize); 4] =
    [(Remedy::Flatter, 2), (Remedy::CubicsNearby, 6), (Remedy::CubicEdges, 4), (Remedy::AllCubics, 1)];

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
    let mut remedies = PASSES.into_iter().flat_map(|(remedy, passes)| std::iter::repeat_n(remedy, passes));
    loop {
        let current = mended.as_ref().unwrap_or(region);
        let data = write_path(current)?;
        let defects = if current.edges().all(is_held) { None } else { defects(&read_back(&data, current)?, winding) };
        let Some(defects) = defects else { return Ok(Written { data, is_mended: mended.is_some() }) };
        let Some(remedy) = remedies.next().filter(|_| !is_on_grid) else {
            return Err(InputError::unsupported("path data cannot hold these arcs so that they stay apart"));
        };
        mended = Some(remedy.apply(current, &defects, winding)?);
    }
}

impl Remedy {
    fn apply(self, region: &Region, defects: &[Point], winding: Winding) -> Result<Region> {
        let index = EdgeIndex::new(defects);
        let change = |edge: &Curve| {
            if is_held(edge) {
                return Ok(vec![edge.clone()]);
            }
            let (Bounds { min, max }, margin) = (edge.bounds(), margin(edge));
            let window = Bounds { min: min.map(|side| side - margin), max: max.map(|side| side + margin) };
            let near: Vec<_> = index.query(&window)?.into_iter().map(|defect| defects[defect]).collect();
            match self {
                Self::Flatter if ends(edge).iter().any(|end| near.contains(end)) => Ok(vec![flatter(edge)?]),
                Self::CubicsNearby if !near.is_empty() => with_cubics(edge, Extent::Near(&near)),
                Self::CubicEdges if !near.is_empty() => with_cubics(edge, Extent::Whole),
                Self::AllCubics => with_cubics(edge, Extent::Whole),
                _ => Ok(vec![edge.clone()]),
            }
        };
        let ring = |ring: &Ring| Ok(Ring::new(ring.edges().iter().map(change).collect::<Result<Vec<_>>>()?.concat())?);
        let polygon = |polygon: &Polygon| Ok(Polygon { rings: polygon.rings.iter().map(ring).collect::<Result<_>>()? });
        let changed = Region::new(region.polygons.iter().map(polygon).collect::<Result<Vec<_>>>()?);
        if self == Self::Flatter {
            // It still has its arcs, so the next pass checks it.
            return Ok(changed);
        }
        let fill = if winding == Winding::Clockwise { Fill::Negative } else { Fill::Positive };
        let rounding = Rounding::new().keeping_starts().wound(winding);
        Ok(changed.with_fill(fill).dissolve().round_with(&rounding).map_err(region::rounding_error)?.region)
    }
}

/// The way that the shells of a valid region wind, which its shortest one shows.
fn winding_of(region: &Region) -> Winding {
    let shells = region.polygons.iter().filter_map(|polygon| polygon.rings.first());
    let shortest = shells.min_by_key(|shell| shell.edges().len()).cloned().map(Region::from);
    let graph = Graph::new(&shortest);
    if graph.faces().any(|face| graph.windings(face) == [-1]) { Winding::Clockwise } else { Winding::CounterClockwise }
}

/// The places where a region is not valid, or is wound round other than once this way. `None` if it is sound.
fn defects(region: &Region, winding: Winding) -> Option<Vec<Point>> {
    let (graph, inside) = (Graph::new([region]), if winding == Winding::Clockwise { -1 } else { 1 });
    let is_wrong = |&half: &_| ![0, inside].contains(&graph.windings(graph.face(half))[0]);
    let is_doubled = |&half: &_| graph.sources(half).nth(1).is_some();
    let faulty = graph.half_edges().filter(|half| is_wrong(half) || is_doubled(half));
    let places: Vec<_> = faulty.map(|half| graph.point(graph.origin(half))).collect();
    if places.is_empty() { region.validate().err().map(|defect| Vec::from_iter(defect.point)) } else { Some(places) }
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
