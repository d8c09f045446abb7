//! Chains for NURBS: one chart for each span between two different knots.

use num_bigint::BigInt;

use super::{Chain, Chart, Floats, Gauge, Limit, weighted};
use crate::algebra::{Fraction, IntPoly, content};
use crate::primitive::End;
use crate::{Point, Scalar};

/// Homogeneous coordinates along a span, over a common denominator.
type Blend = ([IntPoly; 3], BigInt);

impl Chain {
    /// For a valid knot vector. `None` if the curve never moves.
    pub fn spline<S: Scalar>(degree: usize, points: &[Point<S>], knots: &[S], weights: Option<&[S]>) -> Option<Self> {
        let mut charts: Vec<Chart> = Vec::new();
        for span in (degree..points.len()).filter(|&span| knots[span] < knots[span + 1]) {
            let control: Vec<_> = (span - degree..=span)
                .map(|index| weighted(&points[index].x, &points[index].y, weights.map(|weights| &weights[index])))
                .collect();
            let near: Vec<_> = knots[span + 1 - degree..=span + degree].iter().map(Fraction::of).collect();
            let polys = de_boor(&Fraction::numerators(control.as_flattened()), &Fraction::numerators(&near));
            if let Some(chart) = Chart::new(
                polys,
                [Limit::Whole, Limit::Whole],
                Gauge::between(&knots[span], &knots[span + 1]),
                Floats::of::<S>(),
            ) {
                // A knot that stands `degree + 1` times lets the curve jump.
                let is_joined =
                    charts.last().is_none_or(|previous| previous.corner(End::Last) == chart.corner(End::First));
                charts.push(Chart { is_joined, ..chart });
            }
        }
        Some(Self::composite(charts)?.over(Fraction::of(&knots[degree]), Fraction::of(&knots[points.len()])))
    }
}

/// De Boor's rule at `t = from + s (to - from)`, for the span between the two middle knots.
fn de_boor(control: &[BigInt], knots: &[BigInt]) -> [IntPoly; 3] {
    let degree = knots.len() / 2;
    let t = IntPoly::new(vec![knots[degree - 1].clone(), &knots[degree] - &knots[degree - 1]]);
    let start = |point: &[BigInt]| ([0, 1, 2].map(|axis| IntPoly::constant(point[axis].clone())), BigInt::from(1));
    let mut row: Vec<Blend> = control.chunks(3).map(start).collect();
    for round in 0..degree {
        let blend = |(index, pair): (usize, &[Blend])| {
            let (low, high) = (&knots[index + round], &knots[index + degree]);
            let ((first, first_below), (second, second_below)) = (&pair[0], &pair[1]);
            let left = (IntPoly::constant(high.clone()) - t.clone()).scaled(second_below);
            let right = (t.clone() - IntPoly::constant(low.clone())).scaled(first_below);
            let polys = [0, 1, 2].map(|axis| &first[axis] * &left + &second[axis] * &right);
            let below = (high - low) * first_below * second_below;
            let common = content(std::iter::once(&below).chain(polys.iter().flat_map(IntPoly::terms)));
            (polys.map(|poly| poly.map(|term| term / &common)), below / common)
        };
        row = row.windows(2).enumerate().map(blend).collect();
    }
    row.swap_remove(0).0
}
