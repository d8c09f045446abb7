//! The multiplicity of a common point, once someone asks for it.

use super::equations::solve;
use crate::algebra::{Algebraic, Bivariate, IntPoly};
use crate::sort::sort_by;
use crate::span::SpanRef;

/// Multiplicities below these come from the first terms at the point. Higher ones take a resultant.
const BOUNDS: [usize; 3] = [3, 5, 10];

/// That of two spans at these parameters, or `None` if they run along one branch of a curve.
pub fn multiplicity(spans: [SpanRef; 2], at: [Algebraic; 2]) -> Option<u32> {
    let by_resultant =
        || solve(&spans).1.into_iter().find(|solution| solution.at == at).map(|solution| solution.multiplicity);
    let [Algebraic::Rational(s), Algebraic::Rational(t)] = &at else { return by_resultant() };
    let [a, b] = [(&spans[0], s), (&spans[1], t)].map(|(span, at)| {
        let shift = [
            IntPoly::new(vec![at.numerator.clone(), at.denominator.clone()]),
            IntPoly::constant(at.denominator.clone()),
        ];
        span.polys().each_ref().map(|poly| poly.substitute(shift.each_ref(), span.degree()))
    });
    let below = |bound: usize| {
        let [a, b] = [&a, &b].map(|polys| polys.each_ref().map(|poly| truncated(poly, bound)));
        at_origin([0, 1].map(|axis| Bivariate::difference([&a[axis], &a[2]], [&b[axis], &b[2]])), bound)
    };
    BOUNDS.into_iter().find_map(below).or_else(by_resultant)
}

fn truncated(poly: &IntPoly, count: usize) -> IntPoly {
    IntPoly::new(poly.terms().iter().take(count).cloned().collect())
}

/// The intersection number of two curves at the origin, if it is below `bound`, by the rules in Fulton,
/// "Algebraic Curves", 1969, section 3.3. An ideal of that colength holds every term of that degree, so
/// terms of degree `bound` and over change nothing, and are dropped.
fn at_origin(mut curves: [Bivariate; 2], bound: usize) -> Option<u32> {
    let mut total = 0;
    while total < bound {
        let rows = |curve: &Bivariate| {
            curve.terms().iter().zip((1..=bound - total).rev()).map(|(row, count)| truncated(row, count)).collect()
        };
        curves = curves.map(|curve| Bivariate::new(rows(&curve)));
        // The order of each along the axis t = 0, with none for a multiple of t.
        let order = |curve: &Bivariate| curve.terms().first()?.terms().iter().position(|term| term.bits() > 0);
        sort_by(&mut curves, |a, b| order(a).unwrap_or(usize::MAX).cmp(&order(b).unwrap_or(usize::MAX)));
        let [lower, higher] = &mut curves;
        match (order(lower)?, order(higher)) {
            (0, _) => return Some(total as u32),
            (order, None) => {
                *higher = Bivariate::new(higher.terms().get(1..)?.to_vec());
                total += order;
            }
            (low, Some(high)) => {
                let mut shift = vec![0.into(); high - low];
                shift.push(higher.terms()[0].term(high));
                *higher =
                    higher.scaled(&IntPoly::constant(lower.terms()[0].term(low))) - lower.scaled(&IntPoly::new(shift));
            }
        }
    }
    None
}
