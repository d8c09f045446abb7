//! Mending that is sure to end: curves that offend become chords, and segments that offend are snapped.
//!
//! Every attempt starts from the same strokes, so no movement adds up. Each failed one halves a curve,
//! makes a flat one its chord, or snaps more segments. A curve can be halved only until it is flat, and
//! once all segments are snapped no two of them cross. So at worst everything is snap rounded.
//!
//! A grid's multiples need not be floats, which can put a vertex across an edge that passes very near
//! it. Then the paths are snapped again, as in Halperin and Packer, "Iterated snap rounding",
//! Computational Geometry 23, 2002. That splits an edge into shorter ones between the same hot pixels,
//! which ends with every vertex half a step from the edges that it is not on.

use std::collections::HashSet;

use super::check::{Goal, check};
use super::draft::{self, Draft, State, rebuilt};
use super::flatten::{MAX_CHORDS, TOO_MANY_CHORDS};
use super::grid::SnapGrid;
use super::reshape::{self, Stroke, segment};
use super::snap::snap;
use crate::error::Error;
use crate::number::power_of_two;
use crate::primitive::Point;
use crate::shape::Curve;

/// Attempts in which only segments offend, after which all of them are snapped.
const MOST_WIDENINGS: usize = 8;
/// Without a grid, a chord is within this share of the largest coordinate from its curve.
const FLATNESS: f64 = power_of_two(-44);

struct Fragment {
    stroke: Stroke,
    /// The edge that it is all of, which comes out as it is unless it must move.
    edge: Option<Curve>,
    is_snapped: bool,
}

type Fragments = Vec<Vec<Vec<Fragment>>>;

fn parts(draft: &Draft) -> Result<Fragments, Error> {
    let of_path = |path: &Vec<Curve>| {
        let mut parts = Vec::with_capacity(path.len());
        for edge in path {
            let strokes = Stroke::all(edge)?;
            let edge = (strokes.len() == 1).then_some(edge);
            for stroke in strokes {
                parts.push(Fragment { stroke, edge: edge.cloned(), is_snapped: false });
            }
        }
        Ok(parts)
    };
    draft.groups.iter().map(|group| group.iter().map(of_path).collect()).collect()
}

fn listed(all: &Fragments) -> Vec<&Fragment> {
    let mut parts = Vec::new();
    all.iter().for_each(|group| group.iter().for_each(|path| parts.extend(path)));
    parts
}

pub fn mend(draft: &Draft, goal: Goal, grid: Option<&SnapGrid>) -> Result<Draft, Error> {
    let mut all = parts(draft)?;
    let size = listed(&all).iter().map(|part| reshape::size(part.stroke.points())).fold(0.0, f64::max);
    let flatness = grid.map_or(0.0, |grid| 0.5 * grid.step).max(FLATNESS * size).max(f64::from_bits(8));
    let (mut widenings, mut added) = (0, 0);
    loop {
        let (attempt, owners) = attempt(&all, grid)?;
        let checked = check(&attempt, goal)?;
        let offenders: HashSet<_> = checked.offenders.iter().map(|edge| owners[edge.number]).collect();
        match checked.redrawn {
            None => return Ok(attempt),
            Some(redrawn) if redrawn.is_lossless && grid.is_none_or(|grid| redrawn.is_on(grid)) => return Ok(redrawn),
            Some(_) => {}
        }
        let (mut number, mut has_cut, mut has_snapped) = (0, false, false);
        for path in all.iter_mut().flatten() {
            for part in std::mem::take(path) {
                match (offenders.contains(&number), part.stroke.is_straight()) {
                    (false, _) => path.push(part),
                    (true, true) => {
                        has_snapped |= !part.is_snapped;
                        path.push(Fragment { is_snapped: true, ..part });
                    }
                    (true, false) if grid.is_some() && matches!(part.stroke, Stroke::Arc(_)) => {
                        return Err(Error::ArcOffGrid);
                    }
                    (true, false) => {
                        (has_cut, added) = (true, added + 1);
                        refine(part.stroke, flatness, path);
                    }
                }
                number += 1;
            }
        }
        widenings += usize::from(!has_cut);
        if added > MAX_CHORDS {
            return Err(TOO_MANY_CHORDS);
        }
        if !has_cut && (!has_snapped || widenings >= MOST_WIDENINGS) {
            has_snapped |= snap_all(&mut all);
        }
        if has_cut || has_snapped {
            continue;
        }
        // Snapping again changes nothing only on a grid that floats cannot resolve.
        let is_on_grid = |end: &Point| grid.is_none_or(|grid| grid.round(*end) == *end);
        if attempt.states.len() == number && listed(&all).iter().all(|part| part.stroke.ends().iter().all(is_on_grid)) {
            return Err(Error::GridTooFine);
        }
        all = parts(&attempt)?;
        snap_all(&mut all);
    }
}

/// Says whether any segment was not snapped before.
fn snap_all(all: &mut Fragments) -> bool {
    let straight = all.iter_mut().flatten().flatten().filter(|part| part.stroke.is_straight());
    straight.fold(false, |is_new, part| !std::mem::replace(&mut part.is_snapped, true) | is_new)
}

fn refine(stroke: Stroke, flatness: f64, path: &mut Vec<Fragment>) {
    if stroke.deviation() <= flatness {
        path.push(Fragment { stroke: Stroke::chord(stroke.ends()), edge: None, is_snapped: false });
    } else {
        path.extend(stroke.halves().map(|stroke| Fragment { stroke, edge: None, is_snapped: false }));
    }
}

/// The parts as they stand, and the number of the part that each edge comes from.
fn attempt(all: &Fragments, given: Option<&SnapGrid>) -> Result<(Draft, Vec<usize>), Error> {
    let snapped = listed(all).into_iter().filter(|part| part.is_snapped);
    let segments: Vec<_> = snapped.map(|part| part.stroke.ends()).collect();
    let grid = given
        .cloned()
        .unwrap_or_else(|| SnapGrid::of_floats_up_to(reshape::size(segments.as_flattened().iter().copied())));
    let bits = |point: Point| point.map(|part| (part + 0.0).to_bits());
    let moving: HashSet<_> = segments.as_flattened().iter().map(|&end| bits(end)).collect();
    let (mut routes, mut owners, mut number) = (snap(&segments, &grid)?.into_iter(), Vec::new(), 0);
    let groups = rebuilt(all, |Fragment { stroke, edge, is_snapped }, edges| {
        let count = edges.len();
        let moved = stroke.moved(|_, point| if moving.contains(&bits(point)) { grid.round(point) } else { point });
        match edge {
            _ if *is_snapped => {
                for ends in routes.next().unwrap_or_default().windows(2) {
                    edges.extend(segment([ends[0], ends[1]])?);
                }
            }
            Some(edge) if moved == *stroke && given.is_none_or(|grid| draft::is_on(edge, grid)) => {
                edges.push(edge.clone())
            }
            _ if given.is_some() => edges.extend(draft::on_grid(stroke, &grid)?),
            _ => edges.extend(moved.curve(stroke.turn())?),
        }
        owners.resize(owners.len() + edges.len() - count, number);
        number += 1;
        Ok(())
    })?;
    Ok((Draft { groups, states: vec![State::ROUNDED; owners.len()], is_lossless: false }, owners))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::clip::region::{Polygon, Region, Ring};
    use crate::shape::{Arc, Bezier, Segment};

    /// The passes before it settle nearly every real case, so it is given a plain crossing here.
    #[test]
    fn only_what_is_next_to_a_crossing_becomes_chords() {
        let edges = [
            Curve::from(Bezier::new([[0.0, 0.0], [1.1, 0.3], [2.0, 2.7], [3.0, 3.0]]).unwrap()),
            Segment::new([3.0, 3.0], [3.0, 0.0]).unwrap().into(),
            Arc::through([3.0, 0.0], [1.9, 1.7], [0.0, 3.0]).unwrap().into(),
            Segment::new([0.0, 3.0], [0.0, 0.0]).unwrap().into(),
        ];
        let region = |rings: Vec<Vec<Curve>>| {
            Region::from(Polygon { rings: rings.into_iter().map(|edges| Ring { edges }).collect() })
        };
        let exact = region(vec![edges.to_vec()]).with_fill(crate::clip::region::Fill::Positive).area();
        let draft = Draft { groups: vec![vec![edges.to_vec()]], states: vec![State::ROUNDED; 4], is_lossless: false };
        let mended = region(mend(&draft, Goal::Area, None).unwrap().groups.concat());
        assert_eq!(mended.validate(), Ok(()));
        assert!((mended.area() - exact).abs() < 1e-13 && exact > 1.0);
        assert!(
            mended.edges().count() < 60 && mended.edges().filter(|edge| matches!(edge, Curve::Segment(_))).count() < 8
        );
    }
}
