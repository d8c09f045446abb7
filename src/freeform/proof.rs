//! All that two nets have in common, as far as floats can prove it.

use super::certified::Certified;
use super::difference::Difference;
use super::loops;
use super::matching::Matching;
use super::newton::NetPair;
use super::perturbation::Perturbation;
use super::subdivide::{Known, Searcher, SharedEnd, SharedEnds, Stop, with_search};
use crate::number::tier::{Tier, count};
use crate::primitive::Direction;
use crate::sort::sort_by;
use crate::span::Net;

/// The point is rounded on the first curve. One that is this many times smaller gives it more bits.
const FAR_SMALLER: f64 = 8.0;

pub struct Proof {
    /// The isolated common points. A shared end may be left out.
    pub points: Vec<Certified>,
    /// Stretches that are exactly one.
    pub overlap: Option<Matching>,
}

impl Proof {
    fn of_points(points: Vec<Certified>) -> Self {
        Self { points, overlap: None }
    }

    pub fn new([a, b]: [&Net; 2], shared: SharedEnds) -> Option<Self> {
        if a.sizes[0] > FAR_SMALLER * b.sizes[0] {
            let swapped =
                |of_b: usize, of_a: usize| shared[of_a][of_b].map(|end| SharedEnd { turn: end.turn.map(|turn| -turn) });
            return Some(Self::new([b, a], [0, 1].map(|of_b| [0, 1].map(|of_a| swapped(of_b, of_a))))?.swapped());
        }
        with_search([a, b], &|pair, search| match search(Known::Ends(shared)) {
            Ok(found) => Some(Self::of_points(found.points)),
            Err(Stop::Along(matching)) => Self::along(pair, search, shared, matching),
            Err(Stop::GaveUp) => None,
        })
    }

    /// The pairs of different parameters at which a net is at one point, the smaller one first.
    pub fn of_loops(net: &Net) -> Option<Self> {
        if loops::has_none(net) {
            return Some(Self::of_points(Vec::new()));
        }
        with_search([net, net], &|pair, search| {
            let points = loops::of_cubic(pair).map(|only| vec![only]);
            Some(Self::of_points(points.or_else(|| Some(search(Known::Diagonal).ok()?.points))?))
        })
    }

    /// As [`Self::of_loops`] for a cubic with a loop, which takes no search.
    pub fn of_cubic_loop(net: &Net) -> Option<Self> {
        with_search([net, net], &|pair, _| Some(Self::of_points(vec![loops::of_cubic(pair)?])))
    }

    /// From a curve's own loops, all that it has in common with a copy that runs this way.
    pub fn against_copy(self, direction: Direction) -> Option<Self> {
        let mut points = Vec::with_capacity(2 * self.points.len());
        for point in self.points {
            for point in [point.clone().swapped(), point] {
                points.push(if direction == Direction::Same { point } else { point.with_second_reversed()? });
            }
        }
        Some(Self { points, overlap: Some(Matching::whole(direction)) })
    }

    /// All that there is, in order, if that is rounded points inside both curves, whose order floats can tell.
    pub fn take_inner_points(&mut self) -> Option<Vec<Certified>> {
        let first = |point: &Certified| point.parameters[0].interval();
        sort_by(&mut self.points, |a, b| a.parameters[0].base.total_cmp(&b.parameters[0].base));
        let is_plain = |point: &Certified| {
            !point.point.contains(&None) && point.exact.iter().flatten().all(|at| at.end().is_none())
        };
        let are_plain = self.overlap.is_none() && self.points.iter().all(is_plain);
        (are_plain && self.points.windows(2).all(|pair| first(&pair[0]).is_apart_from(first(&pair[1])))).then(|| {
            count(Tier::Pair);
            std::mem::take(&mut self.points)
        })
    }

    fn along(pair: &NetPair<'_>, search: Searcher<'_>, shared: SharedEnds, matching: Matching) -> Option<Self> {
        let difference = Difference::new(pair.nets, matching)?;
        let overlap = difference.cross.is_empty().then_some(matching);
        // A part of a curve that never meets itself meets it nowhere else.
        let holds_other = |side: usize| (matching.to[1 - side] - matching.from[1 - side]).abs() == 1.0;
        let is_simple = |side: usize| Self::of_loops(pair.nets[side]).is_some_and(|loops| loops.points.is_empty());
        if overlap.is_some() && (0..2).any(|side| holds_other(side) && is_simple(side)) {
            return Some(Self { points: Vec::new(), overlap });
        }
        let found = search(Known::Along(shared, matching)).ok()?;
        let perturbation = Perturbation::new(pair, matching, &difference, found.least_speed)?;
        let mut points = if overlap.is_some() { Vec::new() } else { perturbation.common_points()? };
        // Subdivision may have found one of them too, in a cell beside the matching.
        let differ = |a: &Certified, b: &Certified| {
            (0..2).any(|side| a.parameters[side].interval().is_apart_from(b.parameters[side].interval()))
        };
        points.iter().all(|point| found.points.iter().all(|other| differ(point, other))).then_some(())?;
        points.extend(found.points);
        Some(Self { points, overlap })
    }

    fn swapped(self) -> Self {
        let overlap = self.overlap.map(|Matching { from: [s, t], to: [u, v] }| {
            if t < v { Matching { from: [t, s], to: [v, u] } } else { Matching { from: [v, u], to: [t, s] } }
        });
        Self { points: self.points.into_iter().map(Certified::swapped).collect(), overlap }
    }
}
