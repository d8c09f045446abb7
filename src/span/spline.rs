//! Chains for NURBS: one span for each span between two different knots.

use num_bigint::BigInt;

use super::chain::Chain;
use super::control::weighted;
use super::rational_span::{Floats, Limit, Link, Span};
use super::reparametrization::Reparametrization;
use crate::algebra::IntPoly;
use crate::number::{Fraction, Scalar, content};
use crate::primitive::{End, Point};

/// Homogeneous coordinates along a span, over a common denominator.
type Blend = ([IntPoly; 3], BigInt);

impl Chain {
    /// For a valid knot vector. `None` if the curve never moves.
    #[inline(never)]
    pub fn spline<S: Scalar>(degree: usize, points: &[Point<S>], knots: &[S], weights: Option<&[S]>) -> Option<Self> {
        let mut spans: Vec<Span> = Vec::new();
        for knot in (degree..points.len()).filter(|&knot| knots[knot] < knots[knot + 1]) {
            let control: Vec<_> = (knot - degree..=knot)
                .map(|index| weighted(&points[index].x, &points[index].y, weights.map(|weights| &weights[index])))
                .collect();
            let near: Vec<_> = knots[knot + 1 - degree..=knot + degree].iter().map(Fraction::of).collect();
            let polys = de_boor(&Fraction::numerators(control.as_flattened()), &Fraction::numerators(&near));
            if let Some(mut span) = Span::new(
                polys,
                [Limit::Whole, Limit::Whole],
                Reparametrization::between(&knots[knot], &knots[knot + 1]),
                Floats::of::<S>(),
            ) {
                // A knot that stands `degree + 1` times lets the curve jump.
                let is_joined =
                    spans.last().is_none_or(|previous| previous.endpoint(End::Last) == span.endpoint(End::First));
                span.link = if is_joined { Link::Joint } else { Link::Jump };
                spans.push(span);
            }
        }
        Some(Self::composite(spans)?.over(Fraction::of(&knots[degree]), Fraction::of(&knots[points.len()])))
    }
}

/// De Boor's rule ("On calculating with B-splines", Journal of Approximation Theory 6, 1972)
/// at `t = from + s (to - from)`, for the span between the two middle knots.
fn de_boor(control: &[BigInt], knots: &[BigInt]) -> [IntPoly; 3] {
    let degree = knots.len() / 2;
    let t = IntPoly::new(vec![knots[degree - 1].clone(), &knots[degree] - &knots[degree - 1]]);
    let start = |point: &[BigInt]| ([0, 1, 2].map(|axis| IntPoly::constant(point[axis].clone())), BigInt::from(1));
    let mut row: Vec<Blend> = control.chunks(3).map(start).collect();
    for round in 0..degree {
        let blend = |(index, pair): (usize, &[Blend])| {
            let (low, high) = (&knots[index + round], &knots[index + degree]);
            let ((first, first_denominator), (second, second_denominator)) = (&pair[0], &pair[1]);
            let left = (IntPoly::constant(high.clone()) - t.clone()).scaled(second_denominator);
            let right = (t.clone() - IntPoly::constant(low.clone())).scaled(first_denominator);
            let polys = [0, 1, 2].map(|axis| &first[axis] * &left + &second[axis] * &right);
            let denominator = (high - low) * first_denominator * second_denominator;
            let common = content(std::iter::once(&denominator).chain(polys.iter().flat_map(IntPoly::terms)));
            (polys.map(|poly| poly.map(|term| term / &common)), denominator / common)
        };
        row = row.windows(2).enumerate().map(blend).collect();
    }
    row.swap_remove(0).0
}
