//! Polygons on the two sides of an empty strip are checked and mended apart.
//!
//! Mending clips a draft several times. This keeps that to the part of a large drawing that needs it.
//! The sides' results are valid together if their boxes are apart, which is checked, so no bound on
//! how far mending moves them is trusted here.

use super::draft::Draft;
use super::grid::SnapGrid;
use super::options::Validity;
use crate::error::Error;
use crate::operations::Shape;
use crate::parallel::Threads;
use crate::primitive::{Axis, Bounds};
use crate::shape::Curve;
use crate::sort::sort_by;

/// A draft of fewer edges is not split.
const FEW_EDGES: usize = 256;
/// Each side has at least one in this many of the edges, which keeps the depth logarithmic.
const LEAST_SHARE: usize = 8;
const PARALLEL_EDGES: usize = 2048;
/// Polygons that are this many steps of a grid apart are unlikely to meet on it.
const STEPS_APART: f64 = 4.0;

type Mended = Result<(Draft, Validity), Error>;

/// `None` if the polygons must be mended together.
pub fn in_parts(draft: &Draft, grid: Option<&SnapGrid>, mend: &(dyn Fn(Draft) -> Mended + Sync)) -> Option<Mended> {
    (draft.states.len() >= FEW_EDGES).then_some(())?;
    let (mut first, mut members) = (0, Vec::with_capacity(draft.groups.len()));
    for (group, rings) in draft.groups.iter().enumerate() {
        let count = rings.iter().map(Vec::len).sum();
        members.push(Member { bounds: bounds(rings.iter().flatten()), group, first, count });
        first += count;
    }
    Some(Partition { draft, grid, mend }.split(&mut members)?.map(|side| (side.draft, side.validity)))
}

/// A polygon of the draft, with the number of its first edge and its count of them.
struct Member {
    bounds: Bounds,
    group: usize,
    first: usize,
    count: usize,
}

struct MendedSide {
    draft: Draft,
    validity: Validity,
    bounds: Bounds,
}

struct Partition<'a> {
    draft: &'a Draft,
    grid: Option<&'a SnapGrid>,
    mend: &'a (dyn Fn(Draft) -> Mended + Sync),
}

fn bounds<'a>(edges: impl Iterator<Item = &'a Curve>) -> Bounds {
    edges.fold(Bounds::EMPTY, |all, edge| all.union(&edge.bounds()))
}

impl Partition<'_> {
    fn split(&self, members: &mut [Member]) -> Option<Result<MendedSide, Error>> {
        let edges: usize = members.iter().map(|member| member.count).sum();
        (edges >= FEW_EDGES).then_some(())?;
        let middle = [Axis::X, Axis::Y].into_iter().find_map(|axis| self.strip(members, edges, axis))?;
        let (low, high) = members.split_at_mut(middle);
        let sides = Threads::by_size(edges, PARALLEL_EDGES).join(|| self.side(low), || self.side(high));
        let (mut all, high) = match sides {
            (Ok(low), Ok(high)) => (low, high),
            (Err(error), _) | (_, Err(error)) => return Some(Err(error)),
        };
        (!all.bounds.overlaps(&high.bounds)).then_some(())?;
        all.draft.groups.extend(high.draft.groups);
        all.draft.states.extend(high.draft.states);
        all.draft.is_lossless &= high.draft.is_lossless;
        let validity = if all.validity == Validity::Valid { high.validity } else { all.validity };
        Some(Ok(MendedSide { draft: all.draft, validity, bounds: all.bounds.union(&high.bounds) }))
    }

    fn side(&self, members: &mut [Member]) -> Result<MendedSide, Error> {
        if let Some(mended) = self.split(members) {
            return mended;
        }
        let Draft { groups, states, is_lossless } = self.draft;
        let (draft, validity) = (self.mend)(Draft {
            groups: members.iter().map(|member| groups[member.group].clone()).collect(),
            states: members.iter().flat_map(|member| &states[member.first..][..member.count]).copied().collect(),
            is_lossless: *is_lossless,
        })?;
        let bounds = if validity == Validity::Valid && self.grid.is_none() {
            // Nothing has moved.
            members.iter().fold(Bounds::EMPTY, |all, member| all.union(&member.bounds))
        } else {
            bounds(draft.edges())
        };
        Ok(MendedSide { draft, validity, bounds })
    }

    /// Sorts along an axis, and says how many come before the empty strip that best halves the edges.
    fn strip(&self, members: &mut [Member], edges: usize, axis: Axis) -> Option<usize> {
        sort_by(members, |a, b| axis.of(&a.bounds.min).total_cmp(axis.of(&b.bounds.min)));
        let gap = self.grid.map_or(0.0, |grid| STEPS_APART * grid.step);
        let (mut reach, mut before, mut best) = (f64::NEG_INFINITY, 0, None);
        for (position, member) in members.iter().enumerate() {
            let smaller = before.min(edges - before);
            if axis.of(&member.bounds.min) - reach > gap && smaller * LEAST_SHARE >= edges {
                best = best.max(Some((smaller, position)));
            }
            (reach, before) = (reach.max(*axis.of(&member.bounds.max)), before + member.count);
        }
        best.map(|(_, position)| position)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::clip::region::Ring;
    use crate::clip::round::draft::State;

    fn triangles(places: impl Iterator<Item = u32>) -> Draft {
        let ring = |x: f64| Ring::from_points([[x, 0.0], [x + 1.0, 0.0], [x, 1.0]]).unwrap().edges;
        let groups: Vec<_> = places.map(|place| vec![ring(f64::from(2 * place))]).collect();
        Draft { states: vec![State::UNCUT; 3 * groups.len()], groups, is_lossless: false }
    }

    #[test]
    fn sides_count_only_if_they_stay_apart() {
        let draft = triangles(0..100);
        let (same, _) = in_parts(&draft, None, &|part| Ok((part, Validity::Valid))).unwrap().unwrap();
        assert_eq!((&same.groups, &same.states), (&draft.groups, &draft.states));
        assert!(in_parts(&draft, None, &|_| Ok((triangles(0..1), Validity::Mended))).is_none());
        assert!(in_parts(&draft, Some(&SnapGrid::of_float(1.0)), &|part| Ok((part, Validity::Valid))).is_none());
    }
}
