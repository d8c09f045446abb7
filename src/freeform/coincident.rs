//! Two spans on one algebraic curve.
//!
//! By Lüroth's theorem (Mathematische Annalen 9, 1876)
//! each is one proper parametrization of that curve after a rational change of
//! parameter, so the common factor of their equations is the numerator of `f(s) - g(t)`. Where `f`
//! and `g` are both monotone, the spans share exactly the values that the two have in common.

use std::cell::OnceCell;
use std::rc::Rc;

use super::common_point::{CommonPoint, LocalContact, Multiplicity};
use super::merge::HitCollector;
use crate::algebra::{Algebraic, Bivariate, IntPoly, RootRange};
use crate::number::{Sign, content};
use crate::primitive::{Contact, Direction, End};
use crate::sort::sort;
use crate::span::SpanRef;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Lowest,
    Finite(Algebraic),
    Highest,
}

/// An end of a monotone branch.
struct BranchEnd {
    level: Level,
    at: Algebraic,
    /// The other span's parameters at that level, once they are needed.
    partners: OnceCell<Vec<Algebraic>>,
}

/// A stretch on which the change of parameter is monotone.
struct MonotoneBranch {
    /// The lower level first.
    ends: [Rc<BranchEnd>; 2],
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
    let reduced = |ratio: [IntPoly; 2]| {
        let divisor = content(ratio.iter().flat_map(IntPoly::terms));
        ratio.map(|poly| poly.map(|term| term / &divisor))
    };
    Some([[r.clone(), q.clone()], [mix(&r), mix(q)]].map(reduced))
}

pub fn inner_roots(span: &SpanRef, poly: &IntPoly) -> Vec<Algebraic> {
    let mut roots = poly.distinct_roots(RootRange::Unit);
    roots.retain(|root| &span.limit(End::First) < root && root < &span.limit(End::Last));
    roots
}

fn branches(span: &SpanRef, [numerator, denominator]: &[IntPoly; 2], mut stops: Vec<Algebraic>) -> Vec<MonotoneBranch> {
    stops.extend(inner_roots(span, denominator));
    sort(&mut stops);
    let end = |at: &Algebraic, level| Rc::new(BranchEnd { level, at: at.clone(), partners: OnceCell::new() });
    let finite = |at: &Algebraic| end(at, Level::Finite(at.through([numerator, denominator]).simplified()));
    let shared: Vec<_> = stops.iter().map(|at| (!at.sign_of(denominator).is_zero()).then(|| finite(at))).collect();
    let branch = |first: usize| {
        let slope = numerator.slope_over(denominator).sign_at(&stops[first].rational_before(&stops[first + 1]));
        let end = |index: usize, at_pole| shared[index].clone().unwrap_or_else(|| end(&stops[index], at_pole));
        let lower = usize::from(slope == Sign::Negative);
        MonotoneBranch { ends: [end(first + lower, Level::Lowest), end(first + 1 - lower, Level::Highest)], slope }
    };
    (0..stops.len() - 1).map(branch).collect()
}

impl MonotoneBranch {
    /// The parameter at the level of an end of this branch or one of the other span, which it reaches.
    fn parameter(&self, wanted: &Rc<BranchEnd>, change: &[IntPoly; 2]) -> Option<Algebraic> {
        let own = self.ends.iter().find(|own| Rc::ptr_eq(own, wanted));
        if let Some(own) = own.or_else(|| self.ends.iter().find(|own| own.level == wanted.level)) {
            return Some(own.at.clone());
        }
        let Level::Finite(value) = &wanted.level else { return None };
        let is_inside = |at: &&Algebraic| self.ends[0].at.cmp(at).reverse() == self.ends[1].at.cmp(at);
        wanted.partners.get_or_init(|| value.preimages(change.each_ref())).iter().find(is_inside).cloned()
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
        let low = if a.ends[0].level > b.ends[0].level { &a.ends[0] } else { &b.ends[0] };
        let high = if a.ends[1].level <= b.ends[1].level { &a.ends[1] } else { &b.ends[1] };
        let order = low.level.cmp(&high.level);
        let common = |level| {
            Some(CommonPoint::new(
                spans[0].parameter_at(a.parameter(level, &changes[0])?)?,
                spans[1].parameter_at(b.parameter(level, &changes[1])?)?,
            ))
        };
        if order.is_lt() {
            let Some(mut ends) = common(low).zip(common(high)).map(<[_; 2]>::from) else { continue };
            if a.slope == Sign::Negative {
                ends.reverse();
            }
            found.overlap(ends, if a.slope == b.slope { Direction::Same } else { Direction::Opposite });
        } else if order.is_eq()
            && let Some(common) =
                common(low).filter(|common| !common.parameters.iter().flatten().any(|parameter| parameter.is_open()))
        {
            found.point(common, LocalContact { contact: Contact::Tangent, multiplicity: Multiplicity::None });
        }
    }
}
