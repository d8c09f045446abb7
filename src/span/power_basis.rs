//! Chains for rational curves in the power basis, lines and rays among them.

use super::chain::{Chain, Closure};
use super::control::{degree, without_common_factor};
use super::rational_span::{Floats, Limit, Span};
use super::reparametrization::{self, Reparametrization};
use crate::algebra::{Algebraic, IntPoly, RootRange};
use crate::number::Fraction;
use crate::primitive::End;

/// The parameters of a rational curve.
pub enum Domain {
    Between(Fraction, Fraction),
    FromZero,
    All,
}

impl Chain {
    /// The curve with these coefficients of `x`, `y` and `w`, or `None` if it is a single point.
    pub fn rational(coefficients: [Vec<Fraction>; 3], domain: Domain, floats: Floats) -> Option<Self> {
        let mut whole = Fraction::numerators(&coefficients.concat()).into_iter();
        let polys = without_common_factor(
            coefficients.each_ref().map(|terms| IntPoly::new(whole.by_ref().take(terms.len()).collect())),
        );
        let open = |end: End| Limit::Open(Algebraic::whole(end as i64));
        // The parameters `(s - 1) / s` and `s / (1 - s)` reach infinity at an end of the span.
        let negative = || ([IntPoly::of([-1, 1]), IntPoly::of([0, 1])], [open(End::First), Limit::Whole]);
        let positive = || ([IntPoly::of([0, 1]), IntPoly::of([1, -1])], [Limit::Whole, open(End::Last)]);
        let stretches = match &domain {
            Domain::Between(from, to) => vec![(reparametrization::affine(from, to), [Limit::Whole, Limit::Whole])],
            Domain::FromZero => vec![positive()],
            Domain::All => vec![negative(), positive()],
        };
        let mut spans = Vec::new();
        for (ratio, limits) in stretches {
            let polys = polys.each_ref().map(|poly| poly.substitute(ratio.each_ref(), degree(&polys)));
            for limits in between_poles(&polys[2], limits) {
                let span = Span::new(polys.clone(), limits, Reparametrization::Ratio(ratio.clone().into()), floats)?;
                spans.push(span);
            }
        }
        let chain = Self::new(spans, Closure::Open);
        Some(match domain {
            Domain::Between(from, to) => chain.over(from, to),
            Domain::FromZero => chain.unbounded(0.0),
            Domain::All => chain.unbounded(f64::NEG_INFINITY),
        })
    }

    /// Part of the line `origin + t * direction`.
    pub fn straight([x, y]: [Fraction; 2], [dx, dy]: [Fraction; 2], domain: Domain, floats: Floats) -> Option<Self> {
        Self::rational([vec![x, dx], vec![y, dy], vec![Fraction::whole(1)]], domain, floats)
    }

    fn unbounded(mut self, from: f64) -> Self {
        self.domain = [from, f64::INFINITY];
        self
    }
}

fn between_poles(weight: &IntPoly, [mut from, mut last]: [Limit; 2]) -> Vec<[Limit; 2]> {
    let mut stretches = Vec::new();
    for pole in weight.distinct_roots(RootRange::Unit) {
        if pole == Algebraic::whole(1) {
            last = Limit::Open(pole);
        } else {
            let previous = std::mem::replace(&mut from, Limit::Open(pole.clone()));
            stretches.extend((pole != Algebraic::whole(0)).then_some([previous, Limit::Open(pole)]));
        }
    }
    stretches.push([from, last]);
    stretches
}
