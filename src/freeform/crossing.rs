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

    /// Whether both are the only common point of one pair of spans in one cell.
    pub fn is(&self, other: &Self) -> bool {
        let is_same = |(a, b): (&SpanRef, &SpanRef)| Arc::ptr_eq(&a.chain, &b.chain) && a.index == b.index;
        self.all.spans.iter().zip(&other.all.spans).all(is_same) && self.certified().cell == other.certified().cell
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
