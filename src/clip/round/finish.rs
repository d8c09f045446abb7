//! A rounding from start to end, for regions, lines and faces.

use std::cmp::Ordering;
use std::collections::HashMap;

use super::check::{self, Goal};
use super::clearance::is_clear;
use super::draft::{self, Draft};
use super::flatten::flattened;
use super::grid::SnapGrid;
use super::mend::mend;
use super::options::{Rounded, RoundedFaces, RoundedLines, Rounding, Validity, Winding};
use super::reshape::{self, Stroke};
use crate::clip::catalog::{Entries, Origin};
use crate::clip::engine::arrangement::Arrangement;
use crate::clip::engine::kernel::Kernel;
use crate::clip::paths;
use crate::clip::region::{Polygon, Region, Ring};
use crate::clip::stretches::{Stretches, arrange, least, order};
use crate::error::Error;
use crate::operations::Shape;
use crate::place::Heading;
use crate::primitive::{Axis, End, Point};
use crate::shape::{Arc, Curve};
use crate::sort::sort_by;

type CurveGroups = Vec<Vec<Vec<Curve>>>;

impl Rounding {
    fn apply(&self, mut draft: Draft, result: &Stretches, goal: Goal) -> Result<(CurveGroups, Validity), Error> {
        if let Some(distance) = self.flatness {
            draft = flattened(&draft, distance)?;
        }
        if let Some(grid) = self.grid.as_ref().filter(|grid| self.is_in_steps && grid.step != 1.0) {
            draft = in_steps(&draft, grid)?;
        }
        let counts = [result.groups().len(), result.outline.paths.len()];
        let mended = match self.final_grid() {
            Some(grid) if goal != Goal::Loose && !grid.has_float_multiples() => {
                mend_in_steps(draft, counts, goal, &grid)
            }
            grid => mend(draft, counts, goal, grid.as_ref()),
        };
        mended.map(|(draft, validity)| (draft.groups, validity))
    }

    fn final_grid(&self) -> Option<SnapGrid> {
        if self.is_in_steps { Some(SnapGrid::of_float(1.0)) } else { self.grid.clone() }
    }

    /// Where a point of the input is, if nothing but rounding moves it.
    fn image(&self, point: Point) -> Point {
        let point =
            self.grid.as_ref().filter(|_| self.is_in_steps).map_or(point, |grid| point.map(|&value| grid.steps(value)));
        self.final_grid().filter(|_| point.validate().is_ok()).map_or(point, |grid| grid.round(point))
    }
}

fn in_steps(draft: &Draft, grid: &SnapGrid) -> Result<Draft, Error> {
    draft.changed(|_, edge, edges| {
        for stroke in Stroke::all(edge)? {
            let scaled = stroke.moved(|_, point| point.map(|&value| grid.steps(value)));
            grid.reaches(reshape::size(scaled.points())).then_some(()).ok_or(Error::GridTooFine)?;
            edges.extend(scaled.curve(stroke.turn())?);
        }
        Ok(true)
    })
}

/// Segments are first made valid on the true multiples. A spike of no width there would pass in floats as one
/// an ulp wide, and be a fault to whoever reads the decimals as they are written.
fn mend_in_steps(draft: Draft, counts: [usize; 2], goal: Goal, grid: &SnapGrid) -> Result<(Draft, Validity), Error> {
    let is_straight = draft.edges().all(|edge| matches!(edge, Curve::Segment(_)));
    let Some(Ok(scaled)) = is_straight.then(|| in_steps(&draft, grid)) else {
        return mend(draft, counts, goal, Some(grid));
    };
    let (whole, validity) = mend(scaled, counts, goal, Some(&SnapGrid::of_float(1.0)))?;
    let in_floats = whole.changed(|_, edge, edges| {
        edges.extend(reshape::segment(reshape::ends(edge).map(|end| end.map(|&steps| grid.multiple(steps))))?);
        Ok(true)
    })?;
    let (draft, again) = mend(in_floats, whole.counts(), goal, Some(grid))?;
    Ok((draft, if again == Validity::Valid { validity } else { again }))
}

pub fn region(
    kernel: &dyn Kernel,
    entries: &Entries,
    result: &Stretches,
    rounding: &Rounding,
) -> Result<Rounded, Error> {
    let draft = Draft::new(kernel, entries, result, &|_| true)?;
    let edges = &result.outline.linework.edges;
    let is_straight = || !entries.has_curves || edges.iter().all(|edge| entries.supports[edge.support].is_straight());
    let (mut groups, validity) =
        if rounding.final_grid().is_none() && is_straight() && (draft.is_lossless || is_clear(entries, result)) {
            (draft.groups, Validity::Valid)
        } else {
            let (mut groups, validity) = rounding.apply(draft, result, Goal::Area)?;
            arrange(&mut groups, least_and_end, by_points);
            (groups, validity)
        };
    if rounding.keeps_starts {
        keep_starts(&mut groups, &starts(kernel, entries, result, rounding));
    }
    let is_mostly_backward = || 2 * edges.iter().filter(|edge| edge.heading == Heading::Backward).count() > edges.len();
    if rounding.winding == Winding::Clockwise || (rounding.winding == Winding::AsInput && is_mostly_backward()) {
        groups.iter_mut().flatten().try_for_each(reverse)?;
    }
    Ok(Rounded { region: Region::new(polygons(groups)), validity })
}

pub fn lines(
    kernel: &dyn Kernel,
    entries: &Entries,
    result: &Stretches,
    goal: Goal,
    rounding: &Rounding,
) -> Result<RoundedLines, Error> {
    let (groups, validity) = rounding.apply(Draft::new(kernel, entries, result, &|_| true)?, result, goal)?;
    Ok(RoundedLines { lines: groups.into_iter().flatten().collect(), validity })
}

/// For lines that meet only at their ends, so that nothing is rounded again.
pub fn faces(RoundedLines { lines, validity }: RoundedLines, rounding: &Rounding) -> Result<RoundedFaces, Error> {
    let draft = Draft { groups: vec![lines], ..Draft::default() };
    let (catalog, lines) = check::catalog(&draft);
    let (kernel, entries) = (&catalog.geometry(), &catalog.entries);
    let arrangement = Arrangement::new(kernel, paths::edges(kernel, &lines).0, 0);
    let outline = arrangement.each_face();
    let mut groups = Draft::new(kernel, entries, &Stretches::of_polygons(entries, outline), &|_| true)?.groups;
    arrange(&mut groups, least_and_end, by_points);
    if rounding.winding == Winding::Clockwise {
        groups.iter_mut().flatten().try_for_each(reverse)?;
    }
    Ok(RoundedFaces { faces: polygons(groups).collect(), validity })
}

fn least_and_end(edge: &Curve) -> [Point; 2] {
    let [from, to] = reshape::ends(edge);
    let extremes = if matches!(edge, Curve::Arc(_)) { edge.extremes(Axis::X) } else { Vec::new() };
    [extremes.iter().map(|place| place.point().map(|part| part + 0.0)).fold(from, least), to]
}

/// By the points that define them, or where there are none, by their starts and middles.
fn by_points(mine: &Curve, theirs: &Curve) -> Ordering {
    let [mine, theirs] = [mine, theirs].map(|edge| {
        let middle = || edge.point_at(edge.domain()[0].midpoint(edge.domain()[1])).unwrap_or_default();
        reshape::points(edge).map_or_else(|| vec![reshape::ends(edge)[0], middle()], <[Point]>::to_vec)
    });
    let difference = mine.iter().zip(&theirs).find(|(mine, theirs)| mine != theirs);
    difference.map_or(mine.len().cmp(&theirs.len()), |(&mine, &theirs)| order(mine, theirs))
}

fn polygons(groups: CurveGroups) -> impl Iterator<Item = Polygon> {
    groups.into_iter().map(|rings| Polygon { rings: rings.into_iter().map(|edges| Ring { edges }).collect() })
}

/// Keeps the start, and every point exactly.
fn reverse(ring: &mut Vec<Curve>) -> Result<(), Error> {
    *ring = match (&ring[..], reshape::points(&ring[0])) {
        // Three points cannot say that a full turn runs clockwise, but two bulges can.
        ([Curve::Arc(_)], Some(&[start, opposite, _])) => {
            vec![Arc::with_bulge(start, opposite, -1.0)?.into(), Arc::with_bulge(opposite, start, -1.0)?.into()]
        }
        _ => ring.iter().rev().map(draft::reversed).collect::<Result<_, _>>()?,
    };
    Ok(())
}

fn bits(point: Point) -> Point<u64> {
    point.map(|part| (part + 0.0).to_bits())
}

/// The start of each input ring whose first edge is in the result, with the first ring that starts there.
fn starts(
    kernel: &dyn Kernel,
    entries: &Entries,
    result: &Stretches,
    rounding: &Rounding,
) -> HashMap<Point<u64>, Origin> {
    let mut starts = HashMap::new();
    for support in result.outline.linework.edges.iter().map(|edge| edge.support) {
        let origin = entries.origins[support];
        let is_first = origin.edge == 0
            && entries.supports[support]
                .span()
                .and_then(|span| span.shared.as_ref())
                .is_none_or(|span| span.index == 0);
        if let Some(start) = is_first.then(|| kernel.end(support, End::First)).flatten() {
            let first = starts.entry(bits(rounding.image(start.point))).or_insert(origin);
            *first = origin.min(*first);
        }
    }
    starts
}

fn keep_starts(groups: &mut CurveGroups, starts: &HashMap<Point<u64>, Origin>) {
    let origin = |edge: &Curve| starts.get(&bits(reshape::ends(edge)[0]));
    let rank = |ring: &Vec<Curve>| (origin(&ring[0]).is_none(), origin(&ring[0]));
    for rings in groups.iter_mut() {
        for ring in rings.iter_mut() {
            let first = ring.iter().enumerate().filter_map(|(position, edge)| Some((origin(edge)?, position))).min();
            ring.rotate_left(first.map_or(0, |(_, position)| position));
        }
        sort_by(&mut rings[1..], |a, b| rank(a).cmp(&rank(b)));
    }
    sort_by(groups, |a, b| rank(&a[0]).cmp(&rank(&b[0])));
}
