//! How Béziers, NURBS, ellipses, paths and implicit curves meet each other and the simple shapes.
//!
//! Each pair of spans goes to the certified float tier, and to exact algebra if that cannot prove
//! its answer. What the pairs find is then joined up across the joints.

mod bezout;
mod coincident;
mod common_point;
mod control;
mod crossing;
mod equations;
mod exact;
mod float_tier;
mod germ;
mod implicit;
mod merge;
mod newton;
mod parameter;
mod singular;
mod subcurve;
mod subdivide;

use std::sync::Arc;

pub use bezout::{BezoutCount, bezout_count};
pub use common_point::{CommonPoint, FreeformHit, LocalContact};
pub use germ::Germ;
pub use parameter::AlgebraicParameter;
pub use singular::implicit_crossings;

use crate::algebra::{Algebraic, Bivariate};
use crate::number::Fraction;
use crate::span::{Chain, Closure, SpanRef};
use merge::HitCollector;
use subdivide::Known;

/// A shape, as the algorithms here see it.
#[derive(Clone)]
pub enum Subject<'a> {
    Chain(Arc<Chain>),
    Implicit(&'a Bivariate),
    Point([Fraction; 2]),
}

/// The hits, in order along `a` and then along `b`.
pub fn meet(a: &Subject<'_>, b: &Subject<'_>) -> Vec<FreeformHit> {
    let mut found = HitCollector::default();
    match (a, b) {
        (Subject::Chain(a), Subject::Chain(b)) => {
            a.near_pairs(b, &mut |i, j| meet_spans([SpanRef::new(a, i), SpanRef::new(b, j)], &mut found));
        }
        (Subject::Chain(chain), other) | (other, Subject::Chain(chain)) => {
            let side = usize::from(!matches!(a, Subject::Chain(_)));
            match other {
                Subject::Implicit(equation) => implicit::meet_chain(chain, side, equation, &mut found),
                Subject::Point(point) => AlgebraicParameter::all_at(chain, &point.clone().map(Algebraic::Rational))
                    .into_iter()
                    .for_each(|parameter| found.point(CommonPoint::one_sided(parameter, side), LocalContact::NONE)),
                Subject::Chain(_) => {}
            }
        }
        (Subject::Implicit(a), Subject::Implicit(b)) => return implicit::meet_implicit(a, b),
        (Subject::Implicit(equation), Subject::Point(point)) | (Subject::Point(point), Subject::Implicit(equation)) => {
            if CommonPoint::at_rational(point).sign_of(equation).is_zero() {
                found.point(CommonPoint::at_rational(point), LocalContact::NONE);
            }
        }
        (Subject::Point(a), Subject::Point(b)) => {
            if a == b {
                found.point(CommonPoint::at_rational(a), LocalContact::NONE);
            }
        }
    }
    found.merged()
}

/// The pairs of different parameters at which a chain is at one point, the smaller one first.
pub fn meet_itself(chain: &Arc<Chain>) -> Vec<FreeformHit> {
    let mut found = HitCollector::default();
    chain.near_pairs(chain, &mut |i, j| {
        let spans = [SpanRef::new(chain, i), SpanRef::new(chain, j)];
        // A smooth joint would otherwise go to algebra, for a multiplicity that nobody asks for.
        if i <= j && !float_tier::settle_besides(&spans, trivial_points(chain, i, j), &mut found) {
            meet_spans(spans, &mut found);
        }
    });
    found.above_diagonal().merged()
}

/// Where spans `i <= j` meet just because the chain's parameters are equal.
fn trivial_points(chain: &Chain, i: usize, j: usize) -> Known {
    let at_joint = j == i + 1 && chain.spans[j].link.is_continuous();
    let at_seam = chain.closure != Closure::Open && (i, j) == (0, chain.spans.len() - 1);
    if i == j { Known::Diagonal } else { Known::SharedEnds([[false, at_seam], [at_joint, false]]) }
}

fn meet_spans(spans: [SpanRef; 2], found: &mut HitCollector) {
    if !float_tier::settle(&spans, found) {
        exact::meet(&spans, found);
    }
}

#[cfg(test)]
mod tests;
