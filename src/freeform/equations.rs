//! The equations of two spans, and their solutions.

use crate::algebra::{Bivariate, RootRange, Solution, System};
use crate::number::tier::{Tier, count};
use crate::span::{Span, SpanRef};

/// The equations `a(s) = b(t)`. They have a common factor if both spans lie on one curve.
pub fn equations(a: &Span, b: &Span) -> System {
    let [x, y] = [0, 1].map(|axis| Bivariate::difference(a.coordinate(axis), b.coordinate(axis)));
    System::new(x, y)
}

/// The equations, and their solutions from 0 to 1 away from any common factor.
pub fn solve(spans: &[SpanRef; 2]) -> (Bivariate, Vec<Solution>) {
    count(Tier::Exact);
    // Eliminating the parameter of the lower degree takes fewer steps.
    let is_swapped = spans[0].degree() < spans[1].degree();
    let (a, b) = (&spans[usize::from(is_swapped)], &spans[usize::from(!is_swapped)]);
    let system = equations(a, b);
    let mut solutions = system.solve(RootRange::Unit, [&a.polys()[2], &b.polys()[2]]);
    if system.common.total_degree() > 0 {
        solutions.retain(|solution| !solution.satisfies(&system.common));
    }
    if is_swapped {
        (system.common.transposed(), solutions.into_iter().map(Solution::swapped).collect())
    } else {
        (system.common, solutions)
    }
}
