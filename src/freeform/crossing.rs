//! The float tier's results: simple crossings, known to about 90 bits and exactly on request.

use std::sync::{Arc, OnceLock};

use super::equations;
use super::newton::Certified;
use crate::algebra::Algebraic;
use crate::number::{DoubleDouble, Fraction, Num, Sign, Split, Surd};
use crate::primitive::Point;
use crate::span::{Reparametrization, SpanRef};

/// All that the float tier proved for one pair of spans.
#[derive(Debug)]
struct Proof {
    spans: [SpanRef; 2],
    crossings: Vec<Certified>,
    /// Every solution of the pair by algebra, once one is needed.
    solutions: OnceLock<Vec<[Algebraic; 2]>>,
}

#[derive(Clone, Debug)]
pub struct Crossing {
    proof: Arc<Proof>,
    index: usize,
}

impl Crossing {
    pub fn all(spans: &[SpanRef; 2], crossings: Vec<Certified>) -> impl Iterator<Item = Self> {
        let count = crossings.len();
        let proof =
            (count > 0).then(|| Arc::new(Proof { spans: spans.clone(), crossings, solutions: OnceLock::new() }));
        (0..count).filter_map(move |index| Some(Self { proof: proof.clone()?, index }))
    }

    fn certified(&self) -> &Certified {
        &self.proof.crossings[self.index]
    }

    /// Floats around one span's parameter.
    pub fn interval(&self, side: usize) -> [f64; 2] {
        self.certified().parameters[side].interval()
    }

    /// The rounded point, if the floats suffice.
    pub fn point(&self) -> Option<Point> {
        Some(Point::new(self.certified().point[0]?, self.certified().point[1]?))
    }

    /// The shape's rounded parameter, if the floats suffice.
    pub fn parameter(&self, side: usize, reparametrization: &Reparametrization) -> Option<f64> {
        let share = self.certified().parameters[side];
        let nearest = |value: Surd<DoubleDouble<Split>>| value.round().map(|[t]| t);
        match reparametrization {
            Reparametrization::Even([from, to]) => nearest(
                Surd::whole(Num(share.to_double_double()) * Num::difference(to, from)).with_offset([Num::load(from)]),
            ),
            _ => reparametrization.read_by(|[numerator, denominator]| {
                nearest(Surd::quotient([share.through(numerator)?], share.through(denominator)?))
            }),
        }
        .ok()
    }

    /// Positive if the span on this side passes to the other's left.
    pub fn toward(&self, side: usize) -> Sign {
        self.certified().turn * Sign::of_nonzero(side == 0)
    }

    /// Solves the pair again by algebra, and picks the only solution in the certified cell.
    pub fn exact(&self) -> &[Algebraic; 2] {
        let Proof { spans, solutions, .. } = &*self.proof;
        let solutions =
            solutions.get_or_init(|| equations::solve(spans).1.into_iter().map(|solution| solution.at).collect());
        let is_in_cell = |at: &&[Algebraic; 2]| {
            let bound = |value: f64| Algebraic::Rational(Fraction::of(&value));
            at.iter().zip(self.certified().cell).all(|(at, [low, high])| (bound(low)..=bound(high)).contains(at))
        };
        solutions.iter().find(is_in_cell).expect("a certified cell holds a simple solution")
    }
}
