//! Joins what pairs of spans found into hits of whole shapes.

use std::sync::Arc;

use super::common_point::{CommonPoint, LocalContact};
use super::hit::FreeformHit;
use super::parameter::{AlgebraicParameter, Seam};
use crate::primitive::{Contact, Direction};
use crate::sort::{sort, sort_by};

struct OverlapPart {
    ends: [CommonPoint; 2],
    direction: Direction,
}

#[derive(Default)]
pub struct HitCollector {
    points: Vec<(CommonPoint, LocalContact)>,
    stretches: Vec<OverlapPart>,
    /// Whether a pair of parameters also stands for its mirror image.
    is_symmetric: bool,
}

impl HitCollector {
    pub fn point(&mut self, common: CommonPoint, local: LocalContact) {
        debug_assert!(!common.parameters.iter().flatten().any(AlgebraicParameter::is_open));
        self.points.push((common.canonical(Seam::Joins), local));
    }

    pub fn overlap(&mut self, ends: [CommonPoint; 2], direction: Direction) {
        let order = |side: usize| ends[0].parameters[side].cmp(&ends[1].parameters[side]);
        debug_assert!(order(0).is_le() && (order(1).is_le() || direction == Direction::Opposite));
        self.stretches.push(OverlapPart { ends: ends.map(|end| end.canonical(Seam::Splits)), direction });
    }

    /// For a chain against itself: each pair of different parameters once.
    pub fn above_diagonal(mut self) -> Self {
        self.is_symmetric = true;
        self.points.retain(|(common, _)| common.parameters[0] != common.parameters[1]);
        self.points.iter_mut().for_each(|(common, _)| sort(&mut common.parameters));
        self.stretches.retain(|stretch| stretch.ends.iter().any(|end| end.parameters[0] < end.parameters[1]));
        self
    }

    pub fn merged(mut self) -> Vec<FreeformHit> {
        sort_by(&mut self.points, |a, b| a.0.parameters.cmp(&b.0.parameters));
        // A hit at a joint is found from both sides, and the curves agree to the lower order.
        self.points.dedup_by(|(common, local), (kept, kept_local)| {
            let is_same = common.parameters == kept.parameters;
            if is_same {
                kept_local.multiplicity = local.multiplicity.min(kept_local.multiplicity);
            }
            is_same
        });
        let mut covered: Vec<_> = self
            .stretches
            .iter()
            .flat_map(|stretch| &stretch.ends)
            .map(|end| end.clone().canonical(Seam::Joins).parameters)
            .collect();
        if self.is_symmetric {
            // The later parameter of an overlap's end becomes the earlier one at a seam.
            covered.iter_mut().for_each(|parameters| sort(parameters));
        }
        sort(&mut covered);
        let isolated = self.points.into_iter().filter(|(common, _)| covered.binary_search(&common.parameters).is_err());
        let points = isolated.map(|(common, local)| {
            let is_corner =
                local.contact != Contact::None && common.parameters.iter().flatten().any(AlgebraicParameter::is_corner);
            (Arc::new(common), if is_corner { LocalContact::NONE } else { local })
        });
        if self.stretches.is_empty() {
            return points.map(|(common, local)| FreeformHit::point(common, local)).collect();
        }
        let mut all = overlaps(self.stretches);
        all.extend(points.map(|(common, local)| (common.clone(), FreeformHit::point(common, local))));
        sort_by(&mut all, |a, b| a.0.parameters.cmp(&b.0.parameters));
        all.into_iter().map(|(_, finding)| finding).collect()
    }
}

/// The longest runs of stretches that follow on each other, each with where it starts.
fn overlaps(mut stretches: Vec<OverlapPart>) -> Vec<(Arc<CommonPoint>, FreeformHit)> {
    fn key(stretch: &OverlapPart, end: usize) -> (&[Option<AlgebraicParameter>; 2], bool) {
        (&stretch.ends[end].parameters, stretch.direction == Direction::Same)
    }
    let is_open = |end: &CommonPoint| end.parameters.iter().flatten().any(AlgebraicParameter::is_open);
    // An implicit curve has no direction that could change there.
    let turns_back =
        |end: &CommonPoint| matches!(&end.parameters, [Some(only), None] | [None, Some(only)] if only.turns_back());
    sort_by(&mut stretches, |a, b| key(a, 0).cmp(&key(b, 0)));
    let successor = |stretch: &OverlapPart| {
        stretches
            .binary_search_by(|next| key(next, 0).cmp(&key(stretch, 1)))
            .ok()
            .filter(|_| !is_open(&stretch.ends[1]) && !turns_back(&stretch.ends[1]))
    };
    let next: Vec<_> = stretches.iter().map(successor).collect();
    let mut follows = vec![false; stretches.len()];
    next.iter().flatten().for_each(|&index| follows[index] = true);
    let (mut is_used, mut runs) = (vec![false; stretches.len()], Vec::new());
    // What is left once every run with a start has been walked goes round in a circle.
    for first in (0..stretches.len()).filter(|&index| !follows[index]).chain(0..stretches.len()) {
        let run = std::iter::successors(Some(first), |&index| next[index]);
        if let Some(last) = run.take_while(|&index| !std::mem::replace(&mut is_used[index], true)).last() {
            let ends = [&stretches[first].ends[0], &stretches[last].ends[1]].map(|end| Arc::new(end.clone()));
            let reached = ends.clone().map(|end| Some(end).filter(|end| !follows[first] && !is_open(end)));
            runs.push((ends[0].clone(), FreeformHit::Overlap(reached, stretches[first].direction)));
        }
    }
    runs
}
