//! Two spans on one algebraic curve.
//!
//! By Lüroth's theorem each is one proper parametrization of that curve after a rational change of
//! parameter, so the common factor of their equations is the numerator of `f(s) - g(t)`. Where `f`
//! and `g` are both monotone, the spans share exactly the values that the two have in common.

use super::common_point::{CommonPoint, LocalContact, Multiplicity};
use super::merge::HitCollector;
use crate::algebra::{Algebraic, Bivariate, IntPoly, RootRange};
use crate::number::Sign;
use crate::primitive::{Contact, Direction, End};
use crate::span::SpanRef;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Lowest,
    Finite(Algebraic),
    Highest,
}

/// A stretch on which the change of parameter is monotone.
struct MonotoneBranch {
    /// The levels and parameters at its ends, the lower level first.
    ends: [(Level, Algebraic); 2],
    slope: Sign,
}

/// `f` and `g`, from `common = r(s) A(t) + q(s) B(t)`, which has rank two.
pub fn changes_of_parameter(common: &Bivariate) -> Option<[[IntPoly; 2]; 2]> {
    let (r, columns) = (common.leading(), common.transposed());
    let top = r.degree();
    let (q, other) = common.terms().iter().find_map(|q| {
        let minor = |&index: &usize| r.term(top) * q.term(index) != r.term(index) * q.term(top);
        Some((q, (0..=top.max(q.degree())).find(minor)?))
    })?;
    let mix = |row: &IntPoly| columns.term(top).scaled(&row.term(other)) - columns.term(other).scaled(&row.term(top));
    Some([[r.clone(), q.clone()], [mix(&r), mix(q)]])
}

pub fn inner_roots(span: &SpanRef, poly: &IntPoly) -> Vec<Algebraic> {
    let mut roots = poly.distinct_roots(RootRange::Unit);
    roots.retain(|root| &span.limit(End::First) < root && root < &span.limit(End::Last));
    roots
}

fn branches(span: &SpanRef, [numerator, denominator]: &[IntPoly; 2], mut stops: Vec<Algebraic>) -> Vec<MonotoneBranch> {
    stops.extend(inner_roots(span, denominator));
    stops.sort();
    let branch = |pair: &[Algebraic]| {
        let slope = numerator.slope_over(denominator).sign_at(&pair[0].rational_before(&pair[1]));
        let end = |at: &Algebraic, at_pole| {
            (
                if at.sign_of(denominator).is_zero() {
                    at_pole
                } else {
                    Level::Finite(at.through([numerator, denominator]))
                },
                at.clone(),
            )
        };
        let lower = usize::from(slope == Sign::Negative);
        MonotoneBranch { ends: [end(&pair[lower], Level::Lowest), end(&pair[1 - lower], Level::Highest)], slope }
    };
    stops.windows(2).map(branch).collect()
}

impl MonotoneBranch {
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

pub fn meet(spans: &[SpanRef; 2], common: &Bivariate, found: &mut HitCollector) {
    let Some(mut changes) = changes_of_parameter(common) else { return };
    let stops = [0, 1].map(|side| {
        let (span, [numerator, denominator]) = (&spans[side], &changes[side]);
        [vec![span.limit(End::First), span.limit(End::Last)], inner_roots(span, &numerator.slope_over(denominator))]
            .concat()
    });
    // Moves the pole off every stop, so that a single common point never has an infinite level.
    while stops
        .iter()
        .zip(&changes)
        .any(|(stops, [_, denominator])| stops.iter().any(|stop| stop.sign_of(denominator).is_zero()))
    {
        changes = changes.map(|[numerator, denominator]| [numerator.clone(), denominator + numerator]);
    }
    let [of_a, of_b] = [0, 1].map(|side| branches(&spans[side], &changes[side], stops[side].clone()));
    for (a, b) in of_a.iter().flat_map(|a| of_b.iter().map(move |b| (a, b))) {
        let (low, high) = ((&a.ends[0].0).max(&b.ends[0].0), (&a.ends[1].0).min(&b.ends[1].0));
        let common = |level| {
            Some(CommonPoint::new(
                spans[0].parameter_at(a.parameter(level, &changes[0])?)?,
                spans[1].parameter_at(b.parameter(level, &changes[1])?)?,
            ))
        };
        if low < high {
            let Some(mut ends) = common(low).zip(common(high)).map(<[_; 2]>::from) else { continue };
            if a.slope == Sign::Negative {
                ends.reverse();
            }
            found.overlap(ends, if a.slope == b.slope { Direction::Same } else { Direction::Opposite });
        } else if low == high
            && let Some(common) =
                common(low).filter(|common| !common.parameters.iter().flatten().any(|parameter| parameter.is_open()))
        {
            found.point(common, LocalContact { contact: Contact::Tangent, multiplicity: Multiplicity::None });
        }
    }
}
