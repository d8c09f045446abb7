//! The float tier's results: common points that are known to about 90 bits, and exactly on request.

use std::sync::{Arc, OnceLock};

use super::certified::Certified;
use super::equations;
use crate::algebra::Algebraic;
use crate::number::Fraction;
use crate::span::SpanRef;

/// All that the float tier found for one pair of spans.
#[derive(Debug)]
struct Crossings {
    spans: [SpanRef; 2],
    points: Vec<Certified>,
    /// Every solution of the pair by algebra, once one is needed.
    solutions: OnceLock<Vec<[Algebraic; 2]>>,
}

#[derive(Clone, Debug)]
pub struct Crossing {
    all: Arc<Crossings>,
    index: usize,
}

impl Crossing {
    pub fn all(spans: &[SpanRef; 2], points: Vec<Certified>) -> impl Iterator<Item = Self> {
        let count = points.len();
        let all = (count > 0).then(|| Arc::new(Crossings { spans: spans.clone(), points, solutions: OnceLock::new() }));
        (0..count).filter_map(move |index| Some(Self { all: all.clone()?, index }))
    }

    pub fn certified(&self) -> &Certified {
        &self.all.points[self.index]
    }

    /// For two that are on one span, as their sides `sides`: whether they are sure to be one point of it and of
    /// another span, or of a copy of that either way round. The second is then in the cell where the first is alone.
    pub fn is(&self, other: &Self, sides: [usize; 2]) -> bool {
        let (mine, theirs) = (&self.all.spans[1 - sides[0]], &other.all.spans[1 - sides[1]]);
        let (cell, found) = (self.certified().cell, other.certified());
        let is_same_span = Arc::ptr_eq(&mine.chain, &theirs.chain) && mine.index == theirs.index;
        if is_same_span && sides[0] == sides[1] && cell == found.cell {
            return true;
        }
        let [Some(mine), Some(theirs)] = [mine, theirs].map(|span| span.net.as_ref()?.given_points()) else {
            return false;
        };
        let on_copy = match found.parameters[1 - sides[1]] {
            at if mine.clone().eq(theirs.clone()) => at,
            at if mine.eq(theirs.rev()) => at.reversed(),
            _ => return false,
        };
        found.parameters[sides[1]].is_inside(cell[sides[0]]) == Some(true)
            && on_copy.is_inside(cell[1 - sides[0]]) == Some(true)
    }

    /// One span's parameter. Unless that is known, this solves the pair again by algebra, and picks
    /// the only solution in the certified cell.
    pub fn exact(&self, side: usize) -> Algebraic {
        let Certified { exact, cell, .. } = self.certified();
        if let Some(ratio) = exact[side] {
            return Algebraic::Rational(ratio.to_fraction());
        }
        let Crossings { spans, solutions, .. } = &*self.all;
        let solutions =
            solutions.get_or_init(|| equations::solve(spans).1.into_iter().map(|solution| solution.at).collect());
        let is_in_cell = |at: &&[Algebraic; 2]| {
            let bound = |value: f64| Algebraic::Rational(Fraction::of(&value));
            at.iter().zip(cell).all(|(at, &[low, high])| (bound(low)..=bound(high)).contains(at))
        };
        debug_assert_eq!(solutions.iter().filter(is_in_cell).count(), 1);
        solutions.iter().find(is_in_cell).expect("a certified cell holds a simple solution")[side].clone()
    }
}
