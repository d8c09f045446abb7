//! Implicit curves, against chains and against each other.

use std::sync::Arc;

use super::common_point::{CommonPoint, FreeformHit, LocalContact};
use super::germ::Germ;
use super::merge::HitCollector;
use super::parameter::Position;
use crate::algebra::{Bivariate, IntPoly, RootRange, Solution, System};
use crate::number::Sign;
use crate::primitive::{Contact, Direction, End};
use crate::span::{Chain, Span, SpanRef};

/// Where the `m * n` intersections of two curves of degrees `m` and `n` are, with multiplicity.
/// See [`Shape::bezout_count`](crate::Shape::bezout_count).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BezoutCount {
    /// At finite points with a real parameter, be it infinite or outside the shape's own range.
    pub real: usize,
    /// At finite points with a parameter that is not real.
    pub complex: usize,
    /// On the line at infinity, real or not.
    pub at_infinity: usize,
}

/// `None` if the span lies on the implicit curve.
pub fn bezout_count(span: &Span, equation: &Bivariate) -> Option<BezoutCount> {
    let (along, weight) = (equation.along(span.polys(), equation.total_degree()), &span.polys()[2]);
    let mut finite = Some(along.clone()).filter(|along| !along.is_zero())?;
    while let Some(poles) = Some(finite.gcd(weight)).filter(|poles| poles.degree() > 0) {
        finite = &finite / &poles;
    }
    let total = span.degree() * equation.total_degree();
    let real = finite.roots(RootRange::All).iter().map(|&(_, multiplicity)| multiplicity as usize).sum::<usize>();
    let complex = finite.degree() - real;
    // What the degree falls short by is at the infinite parameter, which is a pole or a real point.
    let real = real + if weight.degree() == span.degree() { total - along.degree() } else { 0 };
    Some(BezoutCount { real, complex, at_infinity: total - real - complex })
}

pub fn meet_chain(chain: &Arc<Chain>, side: usize, equation: &Bivariate, found: &mut HitCollector) {
    for span in (0..chain.spans.len()).map(|index| SpanRef::new(chain, index)) {
        let along = equation.along(span.polys(), equation.total_degree());
        if along.is_zero() {
            found.overlap(
                [End::First, End::Last].map(|end| CommonPoint::one_sided(span.parameter(Position::Limit(end)), side)),
                Direction::Same,
            );
        }
        for (root, multiplicity) in along.roots(RootRange::Unit) {
            if let Some(parameter) = span.reached_at(root.clone()) {
                let contact = if multiplicity == 1 {
                    Contact::Transversal
                } else {
                    contact(equation, &Germ::new(span.clone(), root, Sign::Positive))
                };
                found.point(
                    CommonPoint::one_sided(parameter, side),
                    LocalContact { contact, multiplicity: Some(multiplicity) },
                );
            }
        }
    }
}

fn contact(equation: &Bivariate, germ: &Germ) -> Contact {
    let [dx, dy] = equation.gradient().map(|slope| slope.along(germ.span.polys(), equation.total_degree() - 1));
    let [x, y] = germ.direction().vector;
    let vanishes = |poly: &IntPoly| germ.at.sign_of(poly).is_zero();
    match () {
        () if vanishes(&dx) && vanishes(&dy) => Contact::None,
        () if vanishes(&(&dx * &x + &dy * &y)) => Contact::Tangent,
        () => Contact::Transversal,
    }
}

/// In the order of x and then y. One overlap without ends stands for all that the curves share.
pub fn meet_implicit(a: &Bivariate, b: &Bivariate) -> Vec<FreeformHit> {
    let solve = |system: &System| system.solve(RootRange::All, [&IntPoly::of([1]); 2]);
    let system = System::new(a.clone(), b.clone());
    let common = system.common.square_free();
    let local = |solution: &Solution| {
        let is_singular = |curve: &Bivariate| curve.gradient().iter().all(|slope| solution.satisfies(slope));
        let contact = match solution.multiplicity {
            1 => Contact::Transversal,
            _ if is_singular(a) || is_singular(b) => Contact::None,
            _ => Contact::Tangent,
        };
        LocalContact { contact, multiplicity: Some(solution.multiplicity) }
    };
    let mut points: Vec<_> = solve(&system)
        .iter()
        .filter(|solution| !solution.satisfies(&common))
        .map(|solution| (solution.clone(), local(solution)))
        .collect();
    let has_branch = common.has_real_branch();
    if !has_branch {
        // Any real point of the common factor is then an isolated, singular one.
        let [_, slope] = common.gradient();
        points.extend(solve(&System::new(common, slope)).into_iter().map(|solution| (solution, LocalContact::NONE)));
    }
    points.sort_by(|a, b| a.0.at.cmp(&b.0.at));
    let points = points
        .into_iter()
        .map(|(solution, local)| FreeformHit::Point(Arc::new(CommonPoint::free(solution.point)), local));
    has_branch.then_some(FreeformHit::Overlap([None, None], Direction::Same)).into_iter().chain(points).collect()
}
