//! An exact place on a chain.

use std::cmp::Ordering;
use std::sync::Arc;

use super::crossing::Crossing;
use super::germ::Germ;
use crate::algebra::{Algebraic, RootRange};
use crate::error::Error;
use crate::number::{Interval, Sign, order_from_cmp};
use crate::predicate::orient2d;
use crate::primitive::{At, Bounds, End, Point};
use crate::sort::sort;
use crate::span::{Chain, Closure, Endpoint, Link, Reparametrization, SpanRef};

impl SpanRef {
    pub fn parameter(&self, position: Position) -> AlgebraicParameter {
        AlgebraicParameter { span: self.clone(), position }
    }

    /// The parameter at a parameter, if that is within the limits, open ones included.
    pub fn parameter_at(&self, at: Algebraic) -> Option<AlgebraicParameter> {
        Some(self.parameter(match (at.cmp(&self.limit(End::First)), at.cmp(&self.limit(End::Last))) {
            (Ordering::Equal, _) => Position::Limit(End::First),
            (_, Ordering::Equal) => Position::Limit(End::Last),
            (Ordering::Greater, Ordering::Less) => Position::Inside(at),
            _ => return None,
        }))
    }

    /// As [`Self::parameter_at`], for points that the curve reaches.
    pub fn reached_at(&self, at: Algebraic) -> Option<AlgebraicParameter> {
        self.parameter_at(at).filter(|parameter| !parameter.is_open())
    }
}

#[derive(Clone, Debug)]
pub enum Position {
    Limit(End),
    Inside(Algebraic),
    /// Inside, on this side of a crossing that the float tier proved.
    Crossing(Crossing, usize),
}

/// Whether the two ends of a closed chain count as one place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Seam {
    Joins,
    Splits,
}

#[derive(Clone, Debug)]
pub struct AlgebraicParameter {
    pub(super) span: SpanRef,
    pub(super) position: Position,
}

impl AlgebraicParameter {
    pub fn at_end(chain: &Arc<Chain>, end: End) -> Option<Self> {
        chain.has_end(end).then(|| SpanRef::new(chain, chain.index_at(end)).parameter(Position::Limit(end)))
    }

    /// Each place where the chain passes `point`, in order.
    pub fn all_at(chain: &Arc<Chain>, point: &[Algebraic; 2]) -> Vec<Self> {
        let near = Bounds::at(point.each_ref().map(Algebraic::to_f64).into());
        let spans =
            (0..chain.spans.len()).map(|index| SpanRef::new(chain, index)).filter(|span| span.bounds.overlaps(&near));
        let on_span = |span: SpanRef| span.parameters_of(point).into_iter().filter_map(move |at| span.reached_at(at));
        let mut parameters: Vec<_> =
            spans.flat_map(on_span).map(|parameter| parameter.canonical(Seam::Joins)).collect();
        sort(&mut parameters);
        parameters.dedup();
        parameters
    }

    /// The place at the shape's parameter `t`: exactly, or for an angle to within a few ulps.
    pub fn at_parameter(chain: &Arc<Chain>, t: f64) -> Result<Self, Error> {
        let [first, last] = chain.domain;
        let t = if chain.closure == Closure::Seamless { t.rem_euclid(last) } else { t };
        if !t.is_finite() {
            return Err(Error::NotFinite);
        }
        if t < first || t > last {
            return Err(Error::ParameterOutOfRange);
        }
        if t == last
            && let Some(end) = Self::at_end(chain, End::Last)
        {
            return Ok(end);
        }
        // The limits' parameters are rounded, so `t` may also be in the span before.
        let after =
            chain.spans.partition_point(|span| span.reparametrization().read(&span.limit(End::First)) <= t).max(1);
        // Where the curve stands still there is no span, and its point is that of the limit beside it.
        let beside = SpanRef::new(chain, after - 1);
        let [from, to] = [End::First, End::Last].map(|end| beside.reparametrization().read(&beside.limit(end)));
        if from < to && !(from..=to).contains(&t) {
            let limit = beside.parameter(Position::Limit(if t < from { End::First } else { End::Last }));
            return Some(limit).filter(|limit| !limit.is_open()).ok_or(Error::ParameterOutOfRange);
        }
        let mut found = Vec::new();
        for index in (after.saturating_sub(2)..after).rev() {
            let span = SpanRef::new(chain, index);
            found.extend(span.reparametrization().candidates(t).into_iter().filter_map(|at| span.parameter_at(at)));
        }
        found.extend([End::First, End::Last].map(|end| beside.parameter(Position::Limit(end))));
        let miss = |parameter: &Self| (parameter.clone().canonical(Seam::Splits).rounded() - t).abs();
        found
            .into_iter()
            .min_by(|a, b| miss(a).total_cmp(&miss(b)))
            .filter(|parameter| !parameter.is_open())
            .ok_or(Error::ParameterOutOfRange)
    }

    /// The places that are no end, and where the chain starts or stops growing along an axis.
    pub fn extremes(chain: &Arc<Chain>, axis: usize) -> Vec<Self> {
        let mut parameters = Vec::new();
        for index in 0..chain.spans.len() {
            let span = SpanRef::new(chain, index);
            let mut candidates = span.velocity()[axis].distinct_roots(RootRange::Unit);
            candidates.insert(0, span.limit(End::First));
            parameters
                .extend(candidates.into_iter().filter_map(|at| Some(span.reached_at(at)?.canonical(Seam::Joins))));
        }
        parameters.retain(|parameter| parameter.station() == At::Interior);
        sort(&mut parameters);
        parameters.dedup();
        parameters.retain(|parameter| {
            parameter.continued(Sign::Positive).growth(axis) != parameter.continued(Sign::Negative).growth(axis)
        });
        parameters
    }

    fn limit(&self) -> Option<End> {
        if let Position::Limit(end) = self.position { Some(end) } else { None }
    }

    pub fn is_on_seamless(&self) -> bool {
        self.span.chain.closure == Closure::Seamless
    }

    pub(super) fn is_open(&self) -> bool {
        self.limit().is_some_and(|end| self.span.is_open(end))
    }

    /// The same place on the neighbouring span, if this is a joint.
    fn across(&self, seam: Seam) -> Option<Self> {
        let (SpanRef { chain, index }, end) = (&self.span, self.limit()?);
        let wraps = chain.closure == Closure::Seamless || (chain.closure == Closure::Closed && seam == Seam::Joins);
        let neighbour = match end {
            _ if *index == chain.index_at(end) => wraps.then(|| chain.index_at(end.other()))?,
            End::First => self.span.link.is_continuous().then(|| index - 1)?,
            End::Last => chain.spans[index + 1].link.is_continuous().then(|| index + 1)?,
        };
        Some(SpanRef::new(chain, neighbour).parameter(Position::Limit(end.other())))
    }

    /// A joint, as the start of the span after it.
    pub(super) fn canonical(self, seam: Seam) -> Self {
        if self.limit() == Some(End::Last) { self.across(seam).unwrap_or(self) } else { self }
    }

    /// Whether two pieces of the shape meet here at an angle. A cusp inside one curve is no corner.
    pub(super) fn is_corner(&self) -> bool {
        debug_assert!(self.limit() != Some(End::Last) || self.across(Seam::Joins).is_none(), "not canonical");
        let Some(before) = self.across(Seam::Joins).filter(|_| self.span.link == Link::Joint) else { return false };
        let in_floats = || {
            let (joint, ahead) =
                (self.span.given_end(End::First)?, self.span.net.as_ref()?.given_neighbour(End::First)?);
            let behind = before.span.net.as_ref()?.given_neighbour(End::Last)?;
            let goes_on = Sign::between(&ahead.x, &joint.x) == Sign::between(&joint.x, &behind.x)
                && Sign::between(&ahead.y, &joint.y) == Sign::between(&joint.y, &behind.y);
            Some(!goes_on || !orient2d(behind, joint, ahead).ok()?.is_zero())
        };
        in_floats().unwrap_or_else(|| {
            let [forward, backward] = [Sign::Positive, Sign::Negative].map(|sense| self.continued(sense).direction());
            !forward.is_opposite(&backward)
        })
    }

    /// The span's own parameter here, and at a joint also that of the span on its other side.
    pub(super) fn on_each_span(&self) -> Vec<(SpanRef, Algebraic)> {
        let on_span = |at: &Self| (at.span.clone(), at.local());
        self.across(Seam::Joins).map_or_else(|| vec![on_span(self)], |across| vec![on_span(self), on_span(&across)])
    }

    /// Whether the shape goes back the way that it came.
    pub(super) fn turns_back(&self) -> bool {
        self.continued(Sign::Positive) == self.continued(Sign::Negative)
    }

    pub(super) fn at(&self, seam: Seam) -> At {
        let chain = &self.span.chain;
        match self.limit().filter(|&end| self.span.index == chain.index_at(end) && chain.has_end(end)) {
            Some(_) if chain.closure == Closure::Closed && seam == Seam::Joins => At::Seam,
            Some(end) => end.into(),
            None => At::Interior,
        }
    }

    /// Which of the shape's ends this is, with the two ends of a closed shape as one.
    pub fn station(&self) -> At {
        self.at(Seam::Joins)
    }

    /// The parameter of the span.
    pub(super) fn local(&self) -> Algebraic {
        match &self.position {
            Position::Limit(end) => self.span.limit(*end),
            Position::Inside(at) => at.clone(),
            Position::Crossing(crossing, side) => crossing.exact(*side),
        }
    }

    pub fn rounded(&self) -> f64 {
        let quick = match (self.at(Seam::Splits).end(), &self.position) {
            (Some(end), _) => Some(self.span.chain.domain[end as usize]),
            (_, Position::Limit(end)) => match self.span.reparametrization() {
                Reparametrization::Even(ends) => Some(ends[*end as usize] + 0.0),
                _ => None,
            },
            (_, Position::Crossing(crossing, side)) => self.span.parameter_near(crossing.certified().parameters[*side]),
            (_, Position::Inside(_)) => None,
        };
        quick.unwrap_or_else(|| self.span.reparametrization().read(&self.local()))
    }

    /// The shape's parameter, unless it is an angle.
    pub fn exact(&self) -> Option<Algebraic> {
        match (self.at(Seam::Splits).end(), &self.span.chain.exact_domain) {
            (Some(end), Some(domain)) => Some(Algebraic::Rational(domain[end as usize].clone())),
            (Some(end), None) => Some(Algebraic::whole(end as i64)),
            (None, _) => Some(self.local().through(self.span.reparametrization().ratio()?.each_ref())),
        }
    }

    fn exact_point(&self) -> [Algebraic; 2] {
        self.span.point(&self.local())
    }

    pub fn point(&self) -> Point {
        let exact = match &self.position {
            Position::Crossing(crossing, _) => match crossing.certified().rounded_point() {
                Some(point) => return point,
                None => self.exact_point(),
            },
            Position::Limit(end) => match self.span.endpoint(*end) {
                Endpoint::Float(point) => return point,
                Endpoint::Exact(point) => point,
            },
            Position::Inside(_) => self.exact_point(),
        };
        exact.each_ref().map(Algebraic::to_f64).into()
    }

    /// The curve as it leaves this place, or its span's continuation where the shape ends.
    pub fn continued(&self, sense: Sign) -> Germ {
        let outward = if sense == Sign::Positive { End::Last } else { End::First };
        let next = if self.limit() == Some(outward) { self.across(Seam::Joins) } else { None };
        let parameter = next.as_ref().unwrap_or(self);
        Germ::new(parameter.span.clone(), parameter.local(), sense)
    }

    /// Floats round the span's parameter, without solving for a crossing.
    fn interval(&self) -> Interval {
        match &self.position {
            Position::Crossing(crossing, side) => crossing.certified().parameters[*side].interval(),
            _ => Interval::around(self.local().to_f64(), 0.0),
        }
    }
}

impl Ord for AlgebraicParameter {
    fn cmp(&self, other: &Self) -> Ordering {
        let rank = |parameter: &Self| (parameter.span.index, parameter.limit().map_or(At::Interior, At::from));
        rank(self).cmp(&rank(other)).then_with(|| match (&self.position, &other.position) {
            (Position::Limit(_), _) => Ordering::Equal,
            (Position::Inside(mine), Position::Inside(theirs)) => mine.cmp(theirs),
            positions => match ((self.interval() - other.interval()).sign(), positions) {
                (Some(sign), _) => sign.into(),
                (_, (Position::Crossing(mine, side), Position::Crossing(theirs, its_side)))
                    if mine.is(theirs, [*side, *its_side]) =>
                {
                    Ordering::Equal
                }
                _ => self.local().cmp(&other.local()),
            },
        })
    }
}

order_from_cmp!(AlgebraicParameter);
