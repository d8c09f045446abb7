//! Two charts on one algebraic curve.
//!
//! By Lüroth's theorem each is one proper parametrization of that curve after a rational change of
//! parameter, so the common factor of their equations is the numerator of `f(s) - g(t)`. Where `f`
//! and `g` are both monotone, the charts share exactly the values that the two have in common.

use super::mark::Piece;
use super::merge::Findings;
use super::{Junction, Local};
use crate::Sign;
use crate::algebra::{Algebraic, Bivariate, IntPoly, Span};
use crate::primitive::{Contact, Direction, End};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Lowest,
    Finite(Algebraic),
    Highest,
}

/// A stretch on which the change of parameter is monotone.
struct Branch {
    /// The levels and parameters at its ends, the lower level first.
    ends: [(Level, Algebraic); 2],
    slope: Sign,
}

/// `f` and `g`, from `common = r(s) A(t) + q(s) B(t)`, which has rank two.
fn changes_of_parameter(common: &Bivariate) -> Option<[[IntPoly; 2]; 2]> {
    let (r, columns) = (common.leading(), common.transposed());
    let top = r.degree();
    let (q, other) = common.terms().iter().find_map(|q| {
        let minor = |&index: &usize| r.term(top) * q.term(index) != r.term(index) * q.term(top);
        Some((q, (0..=top.max(q.degree())).find(minor)?))
    })?;
    let mix = |row: &IntPoly| columns.term(top).scaled(&row.term(other)) - columns.term(other).scaled(&row.term(top));
    Some([[r.clone(), q.clone()], [mix(&r), mix(q)]])
}

fn inner_roots(piece: &Piece, poly: &IntPoly) -> Vec<Algebraic> {
    let mut roots = poly.distinct_roots(Span::Unit);
    roots.retain(|root| &piece.limit(End::First) < root && root < &piece.limit(End::Last));
    roots
}

fn branches(piece: &Piece, [above, below]: &[IntPoly; 2], mut stops: Vec<Algebraic>) -> Vec<Branch> {
    stops.extend(inner_roots(piece, below));
    stops.sort();
    let branch = |pair: &[Algebraic]| {
        let slope = above.slope_over(below).sign_at(&pair[0].rational_before(&pair[1]));
        let end = |at: &Algebraic, at_pole| {
            (if at.sign_of(below).is_zero() { at_pole } else { Level::Finite(at.through([above, below])) }, at.clone())
        };
        let lower = usize::from(slope == Sign::Negative);
        Branch { ends: [end(&pair[lower], Level::Lowest), end(&pair[1 - lower], Level::Highest)], slope }
    };
    stops.windows(2).map(branch).collect()
}

impl Branch {
    /// The parameter at a level that the branch reaches.
    fn parameter(&self, level: &Level, change: &[IntPoly; 2]) -> Option<Algebraic> {
        if let Some((_, at)) = self.ends.iter().find(|(own, _)| own == level) {
            return Some(at.clone());
        }
        let Level::Finite(value) = level else { return None };
        value
            .preimages(change.each_ref())
            .into_iter()
            .find(|at| (&self.ends[0].1 < at) == (at < &self.ends[1].1) && self.ends.iter().all(|end| &end.1 != at))
    }
}

pub fn meet(pieces: &[Piece; 2], common: &Bivariate, found: &mut Findings) {
    let Some(mut changes) = changes_of_parameter(common) else { return };
    let stops = [0, 1].map(|side| {
        let (piece, [above, below]) = (&pieces[side], &changes[side]);
        [vec![piece.limit(End::First), piece.limit(End::Last)], inner_roots(piece, &above.slope_over(below))].concat()
    });
    // Moves the pole off every stop, so that a single common point never has an infinite level.
    while stops.iter().zip(&changes).any(|(stops, [_, below])| stops.iter().any(|stop| stop.sign_of(below).is_zero())) {
        changes = changes.map(|[above, below]| [above.clone(), below + above]);
    }
    let [of_a, of_b] = [0, 1].map(|side| branches(&pieces[side], &changes[side], stops[side].clone()));
    for (a, b) in of_a.iter().flat_map(|a| of_b.iter().map(move |b| (a, b))) {
        let (low, high) = ((&a.ends[0].0).max(&b.ends[0].0), (&a.ends[1].0).min(&b.ends[1].0));
        let junction = |level| {
            Some(Junction::new(
                pieces[0].mark_at(a.parameter(level, &changes[0])?)?,
                pieces[1].mark_at(b.parameter(level, &changes[1])?)?,
            ))
        };
        if low < high {
            let Some(mut ends) = junction(low).zip(junction(high)).map(<[_; 2]>::from) else { continue };
            if a.slope == Sign::Negative {
                ends.reverse();
            }
            found.overlap(ends, if a.slope == b.slope { Direction::Same } else { Direction::Opposite });
        } else if low == high
            && let Some(junction) =
                junction(low).filter(|junction| !junction.marks.iter().flatten().any(|mark| mark.is_open()))
        {
            found.point(junction, Local { contact: Contact::Tangent, multiplicity: None });
        }
    }
}
