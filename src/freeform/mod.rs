//! How Béziers, NURBS, ellipses, paths and implicit curves meet each other and the simple shapes.
//!
//! Each pair of spans goes to the certified float tier, and to exact algebra if that cannot prove
//! its answer. What the pairs find is then joined up across the joints.

mod bernstein;
mod bezout;
mod certified;
mod coincident;
mod common_point;
mod control;
mod crossing;
mod difference;
mod equations;
mod exact;
mod float_tier;
mod germ;
mod hit;
mod implicit;
mod loops;
mod matching;
mod merge;
mod multiplicity;
mod newton;
mod parameter;
mod part;
mod perturbation;
mod polygons;
mod position;
mod proof;
mod rational;
mod singular;
mod subcurve;
mod subdivide;
mod tangency;

use std::sync::Arc;

pub use bezout::{BezoutCount, bezout_count};
pub use common_point::{CommonPoint, LocalContact, Multiplicity};
pub use germ::Germ;
pub use hit::{FreeformHit, FreeformPoint};
pub use loops::is_simple;
pub use parameter::AlgebraicParameter;
pub use singular::implicit_crossings;

use crate::algebra::{Algebraic, Bivariate};
use crate::number::Fraction;
use crate::span::{Chain, Closure, FloatPolygon, Net, SpanRef};
use certified::Certified;
use crossing::Crossing;
use merge::HitCollector;
pub use polygons::{Glance, glance};
use proof::Proof;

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

/// As [`meet`], for two curves with control polygons and no shared end. Their chains are made only for
/// hits that the float tier cannot round, or that are at an end.
pub fn meet_polygons(polygons: [&FloatPolygon; 2], spans: &dyn Fn() -> [SpanRef; 2]) -> Vec<FreeformHit> {
    let nets = Net::of_polygon(polygons[0]).zip(Net::of_polygon(polygons[1]));
    let mut proof = nets.and_then(|(a, b)| Proof::new([&a, &b], [[None; 2]; 2]));
    if let Some(points) = proof.as_mut().and_then(Proof::take_inner_points) {
        return points.into_iter().map(FreeformHit::certified).collect();
    }
    let (spans, mut found) = (spans(), HitCollector::default());
    if proof.and_then(|proof| float_tier::report(&spans, proof, &mut found)).is_none() {
        exact::meet(&spans, &mut found);
    }
    found.merged()
}

/// As [`meet`], for a cubic with a loop and a copy of it, where floats can round the loop's point.
pub fn meet_looped_copy([a, b]: [&FloatPolygon; 2]) -> Option<Vec<FreeformHit>> {
    let direction = a.direction_of_copy(b)?;
    let proof = Proof::of_cubic_loop(&Net::of_polygon(a)?)?.against_copy(direction)?;
    let points = Proof { overlap: None, ..proof }.take_inner_points()?;
    Some(
        [FreeformHit::Everything(direction)]
            .into_iter()
            .chain(points.into_iter().map(FreeformHit::certified))
            .collect(),
    )
}

/// A point of [`meet_polygons`], on the two chains.
pub fn on_chains(point: &Certified, spans: &[SpanRef; 2]) -> CommonPoint {
    let crossing = Crossing::all(spans, vec![point.clone()]).next().expect("there is one point");
    float_tier::common_point(spans, crossing).0
}

/// The pairs of different parameters at which a chain is at one point, the smaller one first.
pub fn meet_itself(chain: &Arc<Chain>) -> Vec<FreeformHit> {
    let mut found = HitCollector::default();
    chain.near_pairs(chain, &mut |i, j| {
        let spans = [SpanRef::new(chain, i), SpanRef::new(chain, j)];
        if i <= j && float_tier::settle_within(&spans, trivial_ends(chain, i, j), &mut found).is_none() {
            meet_spans(spans, &mut found);
        }
    });
    found.above_diagonal().merged()
}

/// The ends at which spans `i < j` meet just because the chain's parameters are equal.
fn trivial_ends(chain: &Chain, i: usize, j: usize) -> [[bool; 2]; 2] {
    let at_joint = j == i + 1 && chain.spans[j].link.is_continuous();
    let at_seam = chain.closure != Closure::Open && (i, j) == (0, chain.spans.len() - 1);
    [[false, at_seam], [at_joint, false]]
}

fn meet_spans(spans: [SpanRef; 2], found: &mut HitCollector) {
    if float_tier::settle(&spans, found).is_none() {
        exact::meet(&spans, found);
    }
}

#[cfg(test)]
mod tests;
