//! The stretch between two parameters of a chain, as rounded Bézier curves.

use super::parameter::{AlgebraicParameter, Position};
use crate::algebra::{Algebraic, precisions};
use crate::error::Error;
use crate::number::{Fraction, Sign};
use crate::primitive::End;
use crate::shape::Bezier;
use crate::span::{Span, SpanRef};

/// How much finer than the stretch, and than the denominator, a rational end must be.
const SPARE_BITS: i64 = 80;

impl AlgebraicParameter {
    /// The stretch from here to `other` as Bézier curves with rounded control points. It may wrap
    /// round a chain that has no ends.
    pub fn beziers_to(&self, other: &Self, sense: Sign) -> Result<Vec<Bezier>, Error> {
        if sense == Sign::Negative {
            return Ok(other.beziers_to(self, Sign::Positive)?.iter().rev().map(Bezier::reversed).collect());
        }
        let chain = &self.span.chain;
        let wraps = self.is_on_seamless() && other <= self;
        let indices = self.span.index..=other.span.index + if wraps { chain.spans.len() } else { 0 };
        let mut beziers = Vec::new();
        for index in indices.clone() {
            let span = SpanRef::new(chain, index % chain.spans.len());
            let from =
                if index == *indices.start() { self.clone() } else { span.parameter(Position::Limit(End::First)) };
            let to = if index == *indices.end() { other.clone() } else { span.parameter(Position::Limit(End::Last)) };
            if from.is_open() || to.is_open() {
                return Err(Error::NotRepresentable);
            }
            if from < to {
                let [first, last] = rationals_inside(&span, [from.local(), to.local()]);
                let mut pieces = span.rounded_pieces(first, last);
                // Ends are rounded from their exact values, so that neighbours share them.
                pieces[0][0].0 = from.point();
                if let Some(end) = pieces.last_mut().and_then(|last| last.last_mut()) {
                    end.0 = to.point();
                }
                for control in pieces {
                    beziers.push(Bezier::from_control(control).map_err(|_| Error::NotRepresentable)?);
                }
            }
        }
        Ok(beziers)
    }
}

/// Rationals from the stretch between two parameters, so that no pole comes between them. Each is so
/// near its end that neither the stretch's length nor the denominator can tell the two apart.
fn rationals_inside(span: &Span, ends: [Algebraic; 2]) -> [Fraction; 2] {
    let weight = &span.polys()[2];
    let weight_at = |at: &Fraction| {
        Fraction::new(weight.numerator_at(at, weight.degree()), at.denominator.pow(weight.degree() as u32))
    };
    let is_lost_in = |[low, high]: [&Fraction; 2], size: &Fraction| {
        (high - low).abs() < &size.abs() * &Fraction::binary(1.into(), SPARE_BITS)
    };
    let inside = |bits| {
        let [from, to] = [ends[0].enclose(bits)?, ends[1].enclose(bits)?];
        let is_narrow = |[low, high]: &[Fraction; 2]| {
            let weights = [low, high].map(weight_at);
            is_lost_in([low, high], &(&to[0] - &from[1])) && is_lost_in(weights.each_ref(), &weights[0])
        };
        (from[1] < to[0] && is_narrow(&from) && is_narrow(&to)).then(|| [from[1].clone(), to[0].clone()])
    };
    precisions().skip(1).find_map(inside).expect("the precisions have no end")
}
