//! Hits of curves that come in several copies. Those that run the same way are solved once.

use std::collections::VecDeque;

use super::id::SupportId;
use super::kernel::{Kernel, SharedPoint, SupportHits};

/// Copies lie in one place, so their pairs come up soon after each other.
const KEPT_PAIRS: usize = 8;

/// The points of the last few pairs of Bézier curves that took more than floats.
#[derive(Default)]
pub struct Copies(VecDeque<([SupportId; 2], Vec<SharedPoint>)>);

impl Copies {
    /// Asks about two spans in an order that their shapes fix. Copies of them then give their hits in the
    /// same words, and it takes no algebra to see that those are equal.
    pub fn hits(&mut self, kernel: &dyn Kernel, [a, b]: [SupportId; 2], hits: &mut SupportHits) {
        let control = |support| {
            kernel.supports()[support].span().map(|span| span.control.iter().map(|(point, _)| [point.x, point.y]))
        };
        if !control(a).zip(control(b)).is_some_and(|(mine, theirs)| mine.gt(theirs)) {
            return self.in_order(kernel, [a, b], hits);
        }
        self.in_order(kernel, [b, a], hits);
        for point in &mut hits.points {
            point.parameters.reverse();
            point.turn = -point.turn;
        }
    }

    fn in_order(&mut self, kernel: &dyn Kernel, pair: [SupportId; 2], hits: &mut SupportHits) {
        let spans = |pair: [SupportId; 2]| {
            pair.map(|support| kernel.supports()[support].span().filter(|span| span.is_exact && pair[0] != pair[1]))
        };
        let [Some(a), Some(b)] = spans(pair) else { return kernel.hits(pair, hits) };
        let is_same = |kept| matches!(spans(kept), [Some(c), Some(d)] if a.is_copy_of(c) && b.is_copy_of(d));
        if let Some((_, points)) = self.0.iter().find(|(kept, _)| is_same(*kept)) {
            let moved = |point: &SharedPoint| {
                let parameters =
                    [(0, a), (1, b)].map(|(side, span)| Some(point.parameters[side].as_ref()?.on(&span.own())));
                SharedPoint { parameters, ..point.clone() }
            };
            return hits.points.extend(points.iter().map(moved));
        }
        kernel.hits(pair, hits);
        let took_algebra = |point: &SharedPoint| {
            point.turn.is_zero() && point.parameters.iter().flatten().all(|parameter| parameter.end_of_span().is_none())
        };
        if !hits.do_overlap && hits.points.iter().any(took_algebra) {
            self.0.truncate(KEPT_PAIRS - 1);
            self.0.push_front((pair, hits.points.clone()));
        }
    }
}
