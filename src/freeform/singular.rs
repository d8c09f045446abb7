//! Where an implicit curve passes a point twice.

use std::sync::Arc;

use super::common_point::{CommonPoint, LocalContact};
use super::hit::FreeformHit;
use crate::algebra::{Algebraic, Bivariate, IntPoly, RootRange, Solution, System, resultant};
use crate::number::Fraction;
use crate::sort::sort_by;

/// The points where two or more real branches meet, by x and then y. As on a curve with a parameter,
/// a cusp is none, and nor is an isolated point.
pub fn implicit_crossings(equation: &Bivariate) -> Vec<FreeformHit> {
    let curve = equation.square_free();
    let mut points = singular_points(&curve);
    points.retain(|point| half_branches(&curve, &point.at) > 2);
    sort_by(&mut points, |a, b| a.at.cmp(&b.at));
    let hit = |point: Solution| FreeformHit::point(Arc::new(CommonPoint::free(point.point)), LocalContact::NONE);
    points.into_iter().map(hit).collect()
}

/// A square-free curve shares a factor with a derivative only where it holds a line in that direction,
/// so one of the first few directions gives two coprime equations.
fn singular_points(curve: &Bivariate) -> Vec<Solution> {
    let [dx, dy] = curve.gradient();
    let with_slope = |slope: i64| System::new(curve.clone(), dy.clone() + dx.scaled(&IntPoly::of([slope])));
    let system = (0..).map(with_slope).find(|system| system.common.total_degree() == 0);
    let mut points = system.expect("a curve holds finitely many lines").solve(RootRange::All, [&IntPoly::of([1]); 2]);
    points.retain(|point| point.multiplicity > 1 && point.satisfies(&dx));
    points
}

/// How many arcs of a square-free curve end at one of its points.
///
/// They are counted on the sides of a box round it, as by Arnon, Collins and McCallum ("Cylindrical
/// algebraic decomposition II", SIAM Journal on Computing 13, 1984). The box's vertical through the point
/// meets the curve only there, no arc leaves through its top or bottom, and none turns back inside it.
fn half_branches(curve: &Bivariate, [x, y]: &[Algebraic; 2]) -> usize {
    let (verticals, rest) = curve.split_content();
    let on_vertical = 2 * usize::from(x.sign_of(&verticals).is_zero());
    if rest.degree() == 0 {
        return on_vertical;
    }
    let transposed = rest.transposed();
    let heights = resultant(&transposed, &x.polynomial().map(|term| IntPoly::constant(term.clone())));
    let [bottom, top] = nearest_gaps(y, &[heights]);
    let turns = resultant(&rest, &rest.gradient()[1]);
    let sides = nearest_gaps(x, &[turns, transposed.section(&bottom), transposed.section(&top)]);
    let inside = Algebraic::Rational(bottom)..Algebraic::Rational(top);
    let roots = sides.iter().flat_map(|side| rest.section(side).distinct_roots(RootRange::All));
    on_vertical + roots.filter(|root| inside.contains(root)).count()
}

/// Rationals below and above a number, with no other root of the polynomials from one to the other.
fn nearest_gaps(number: &Algebraic, polys: &[IntPoly]) -> [Fraction; 2] {
    let roots: Vec<_> = polys.iter().flat_map(|poly| poly.distinct_roots(RootRange::All)).collect();
    let step = |by: i64| number.through([&IntPoly::of([by, 1]), &IntPoly::of([1])]);
    let below = roots.iter().filter(|root| *root < number).max().cloned().unwrap_or_else(|| step(-1));
    let above = roots.iter().filter(|root| *root > number).min().cloned().unwrap_or_else(|| step(1));
    [below.rational_before(number), number.rational_before(&above)]
}
