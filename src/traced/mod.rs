//! How Béziers, NURBS, ellipses, paths and implicit curves meet each other and the simple shapes.
//!
//! Each pair of charts goes to the certified float tier, and to exact algebra if that cannot prove
//! its answer. What the pairs find is then joined up across the joints.

mod crossing;
mod exact;
mod germ;
mod implicit;
mod junction;
mod mark;
mod merge;
mod newton;
mod overlay;
mod subdivide;

use std::sync::Arc;

pub use germ::Germ;
pub use implicit::{BezoutCount, bezout_count};
pub use junction::{Finding, Junction, Local};
pub use mark::Mark;

use crate::algebra::{Algebraic, Bivariate, Fraction};
use crate::chart::{Chain, Closure};
use mark::Piece;
use merge::Findings;
use subdivide::Known;

/// A shape, as the algorithms here see it.
#[derive(Clone)]
pub enum Subject<'a> {
    Chain(Arc<Chain>),
    Implicit(&'a Bivariate),
    Point([Fraction; 2]),
}

/// The hits, in order along `a` and then along `b`.
pub fn meet(a: &Subject<'_>, b: &Subject<'_>) -> Vec<Finding> {
    let mut found = Findings::default();
    match (a, b) {
        (Subject::Chain(a), Subject::Chain(b)) => {
            a.near_pairs(b, &mut |i, j| meet_charts([Piece::new(a, i), Piece::new(b, j)], &mut found));
        }
        (Subject::Chain(chain), other) | (other, Subject::Chain(chain)) => {
            let side = usize::from(!matches!(a, Subject::Chain(_)));
            match other {
                Subject::Implicit(equation) => implicit::meet_chain(chain, side, equation, &mut found),
                Subject::Point(point) => Mark::all_at(chain, &point.clone().map(Algebraic::Rational))
                    .into_iter()
                    .for_each(|mark| found.point(Junction::one_sided(mark, side), Local::NONE)),
                Subject::Chain(_) => {}
            }
        }
        (Subject::Implicit(a), Subject::Implicit(b)) => return implicit::meet_implicit(a, b),
        (Subject::Implicit(equation), Subject::Point(point)) | (Subject::Point(point), Subject::Implicit(equation)) => {
            if Junction::at_rational(point).sign_of(equation).is_zero() {
                found.point(Junction::at_rational(point), Local::NONE);
            }
        }
        (Subject::Point(a), Subject::Point(b)) => {
            if a == b {
                found.point(Junction::at_rational(a), Local::NONE);
            }
        }
    }
    found.merged()
}

/// The pairs of different parameters at which a chain is at one point, the smaller one first.
pub fn meet_itself(chain: &Arc<Chain>) -> Vec<Finding> {
    let mut found = Findings::default();
    chain.near_pairs(chain, &mut |i, j| {
        let pieces = [Piece::new(chain, i), Piece::new(chain, j)];
        // A smooth joint would otherwise go to algebra, for a multiplicity that nobody asks for.
        if i <= j && !crossing::settle_besides(&pieces, trivial_points(chain, i, j), &mut found) {
            meet_charts(pieces, &mut found);
        }
    });
    found.above_diagonal().merged()
}

/// Where charts `i <= j` meet just because the chain's parameters are equal.
fn trivial_points(chain: &Chain, i: usize, j: usize) -> Known {
    let at_joint = j == i + 1 && chain.charts[j].is_joined;
    let at_seam = chain.closure != Closure::Open && (i, j) == (0, chain.charts.len() - 1);
    if i == j { Known::Diagonal } else { Known::SharedEnds([[false, at_seam], [at_joint, false]]) }
}

fn meet_charts(pieces: [Piece; 2], found: &mut Findings) {
    if !crossing::settle(&pieces, found) {
        exact::meet(&pieces, found);
    }
}

#[cfg(test)]
mod tests;
