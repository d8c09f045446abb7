//! Implicit curves, against chains and against each other.

use std::sync::Arc;

use super::coincident::inner_roots;
use super::common_point::{CommonPoint, LocalContact, Multiplicity};
use super::germ::Germ;
use super::hit::FreeformHit;
use super::merge::HitCollector;
use super::parameter::Position;
use crate::algebra::{Bivariate, IntPoly, RootRange, Solution, System};
use crate::number::Sign;
use crate::primitive::{Contact, Direction, End};
use crate::sort::sort_by;
use crate::span::{Chain, SpanRef};

pub fn meet_chain(chain: &Arc<Chain>, side: usize, equation: &Bivariate, found: &mut HitCollector) {
    for span in (0..chain.spans.len()).map(|index| SpanRef::new(chain, index)) {
        let along = equation.along(span.polys(), equation.total_degree());
        if along.is_zero() {
            // The curve can turn back only where it stands still. The merge joins up all other parts.
            let [dx, dy] = span.velocity();
            let stops = inner_roots(&span, &dx.gcd(&dy)).into_iter().map(Position::Inside);
            let ends = [Position::Limit(End::First)].into_iter().chain(stops).chain([Position::Limit(End::Last)]);
            let ends: Vec<_> = ends.map(|end| CommonPoint::one_sided(span.parameter(end), side)).collect();
            ends.windows(2).for_each(|pair| found.overlap([pair[0].clone(), pair[1].clone()], Direction::Same));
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
                    LocalContact { contact, multiplicity: Multiplicity::Known(multiplicity) },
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
        LocalContact { contact, multiplicity: Multiplicity::Known(solution.multiplicity) }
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
    sort_by(&mut points, |a, b| a.0.at.cmp(&b.0.at));
    let points = points
        .into_iter()
        .map(|(solution, local)| FreeformHit::point(Arc::new(CommonPoint::free(solution.point)), local));
    has_branch.then_some(FreeformHit::Overlap([None, None], Direction::Same)).into_iter().chain(points).collect()
}
