//! Two charts, by algebra.

use super::germ::Germ;
use super::mark::Piece;
use super::merge::Findings;
use super::{Junction, Local, overlay};
use crate::Sign;
use crate::algebra::{Bivariate, Solution, Span, System};
use crate::chart::Chart;
use crate::number::tier::{Tier, count};
use crate::primitive::Contact;

/// The equations `a(s) = b(t)`. They have a common factor if both charts lie on one curve.
pub fn equations(a: &Chart, b: &Chart) -> System {
    let [x, y] = [0, 1].map(|axis| Bivariate::difference(a.coordinate(axis), b.coordinate(axis)));
    System::new(x, y)
}

/// The equations, and their solutions from 0 to 1 away from any common factor.
pub fn solve(pieces: &[Piece; 2]) -> (Bivariate, Vec<Solution>) {
    count(Tier::Exact);
    // Eliminating the parameter of the lower degree takes fewer steps.
    let is_swapped = pieces[0].degree() < pieces[1].degree();
    let (a, b) = (&pieces[usize::from(is_swapped)], &pieces[usize::from(!is_swapped)]);
    let system = equations(a, b);
    let mut solutions = system.solve(Span::Unit, [&a.polys()[2], &b.polys()[2]]);
    if system.common.total_degree() > 0 {
        solutions.retain(|solution| !solution.satisfies(&system.common));
    }
    if is_swapped {
        (system.common.transposed(), solutions.into_iter().map(Solution::swapped).collect())
    } else {
        (system.common, solutions)
    }
}

pub fn meet(pieces: &[Piece; 2], found: &mut Findings) {
    let (common, solutions) = solve(pieces);
    if common.total_degree() > 0 {
        overlay::meet(pieces, &common, found);
    }
    for Solution { at: [s, t], multiplicity, .. } in solutions {
        let Some((on_a, on_b)) =
            pieces[0].reached_at(s.clone()).and_then(|on_a| Some((on_a, pieces[1].reached_at(t.clone())?)))
        else {
            continue;
        };
        let is_tangent = multiplicity > 1 && {
            let [a, b] = [(&pieces[0], s), (&pieces[1], t)]
                .map(|(piece, at)| Germ::new(piece.clone(), at, Sign::Positive).direction());
            (a.is_regular && b.is_regular) || a.is_parallel(&b)
        };
        let contact = if is_tangent { Contact::Tangent } else { Contact::Transversal };
        found.point(Junction::new(on_a, on_b), Local { contact, multiplicity: Some(multiplicity) });
    }
}
