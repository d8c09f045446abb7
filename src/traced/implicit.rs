//! Implicit curves, against chains and against each other.

use std::sync::Arc;

use super::germ::Germ;
use super::mark::{Piece, Position};
use super::merge::Findings;
use super::{Finding, Junction, Local};
use crate::Sign;
use crate::algebra::{Bivariate, IntPoly, Solution, Span, System};
use crate::chart::{Chain, Chart};
use crate::primitive::{Contact, Direction, End};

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

/// `None` if the chart lies on the implicit curve.
pub fn bezout_count(chart: &Chart, equation: &Bivariate) -> Option<BezoutCount> {
    let (along, weight) = (equation.along(chart.polys(), equation.total_degree()), &chart.polys()[2]);
    let mut finite = Some(along.clone()).filter(|along| !along.is_zero())?;
    while let Some(poles) = Some(finite.gcd(weight)).filter(|poles| poles.degree() > 0) {
        finite = &finite / &poles;
    }
    let total = chart.degree() * equation.total_degree();
    let real = finite.roots(Span::All).iter().map(|&(_, multiplicity)| multiplicity as usize).sum::<usize>();
    let complex = finite.degree() - real;
    // What the degree falls short by is at the infinite parameter, which is a pole or a real point.
    let real = real + if weight.degree() == chart.degree() { total - along.degree() } else { 0 };
    Some(BezoutCount { real, complex, at_infinity: total - real - complex })
}

/// The sign of the equation just past the germ's point.
pub fn sign_along(equation: &Bivariate, germ: &Germ) -> Sign {
    // An even degree keeps the weight's sign out of it.
    germ.leading([equation.along(germ.piece.polys(), equation.total_degree().next_multiple_of(2))]).0[0]
}

pub fn meet_chain(chain: &Arc<Chain>, side: usize, equation: &Bivariate, found: &mut Findings) {
    for piece in (0..chain.charts.len()).map(|index| Piece::new(chain, index)) {
        let along = equation.along(piece.polys(), equation.total_degree());
        if along.is_zero() {
            found.overlap(
                [End::First, End::Last].map(|end| Junction::one_sided(piece.mark(Position::Limit(end)), side)),
                Direction::Same,
            );
        }
        for (root, multiplicity) in along.roots(Span::Unit) {
            if let Some(mark) = piece.reached_at(root.clone()) {
                let contact = if multiplicity == 1 {
                    Contact::Transversal
                } else {
                    contact(equation, &Germ::new(piece.clone(), root, Sign::Positive))
                };
                found.point(Junction::one_sided(mark, side), Local { contact, multiplicity: Some(multiplicity) });
            }
        }
    }
}

fn contact(equation: &Bivariate, germ: &Germ) -> Contact {
    let [dx, dy] = equation.gradient().map(|slope| slope.along(germ.piece.polys(), equation.total_degree() - 1));
    let [x, y] = germ.direction().vector;
    let vanishes = |poly: &IntPoly| germ.at.sign_of(poly).is_zero();
    match () {
        () if vanishes(&dx) && vanishes(&dy) => Contact::None,
        () if vanishes(&(&dx * &x + &dy * &y)) => Contact::Tangent,
        () => Contact::Transversal,
    }
}

/// In the order of x and then y. One overlap without ends stands for all that the curves share.
pub fn meet_implicit(a: &Bivariate, b: &Bivariate) -> Vec<Finding> {
    let solve = |system: &System| system.solve(Span::All, [&IntPoly::of([1]); 2]);
    let system = System::new(a.clone(), b.clone());
    let common = system.common.square_free();
    let local = |solution: &Solution| {
        let is_singular = |curve: &Bivariate| curve.gradient().iter().all(|slope| solution.satisfies(slope));
        let contact = match solution.multiplicity {
            1 => Contact::Transversal,
            _ if is_singular(a) || is_singular(b) => Contact::None,
            _ => Contact::Tangent,
        };
        Local { contact, multiplicity: Some(solution.multiplicity) }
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
        points.extend(solve(&System::new(common, slope)).into_iter().map(|solution| (solution, Local::NONE)));
    }
    points.sort_by(|a, b| a.0.at.cmp(&b.0.at));
    let points =
        points.into_iter().map(|(solution, local)| Finding::Point(Arc::new(Junction::free(solution.point)), local));
    has_branch.then_some(Finding::Overlap([None, None], Direction::Same)).into_iter().chain(points).collect()
}
