//! An exact place on a chain.

use std::cmp::Ordering;
use std::ops::Deref;
use std::sync::Arc;

use super::crossing::Crossing;
use super::germ::Germ;
use crate::algebra::{Algebraic, Fraction, Span};
use crate::chart::{Chain, Chart, Closure, Corner, Gauge};
use crate::number::order_from_cmp;
use crate::primitive::At;
use crate::primitive::End;
use crate::{Bezier, Error, Point, Sign};

/// One chart of a chain.
#[derive(Clone, Debug)]
pub struct Piece {
    chain: Arc<Chain>,
    index: usize,
}

impl Piece {
    pub fn new(chain: &Arc<Chain>, index: usize) -> Self {
        Self { chain: chain.clone(), index }
    }

    pub fn mark(&self, position: Position) -> Mark {
        Mark { piece: self.clone(), position }
    }

    /// The mark at a parameter, if that is within the limits, open ones included.
    pub fn mark_at(&self, at: Algebraic) -> Option<Mark> {
        Some(self.mark(match (at.cmp(&self.limit(End::First)), at.cmp(&self.limit(End::Last))) {
            (Ordering::Equal, _) => Position::Limit(End::First),
            (_, Ordering::Equal) => Position::Limit(End::Last),
            (Ordering::Greater, Ordering::Less) => Position::Inside(at),
            _ => return None,
        }))
    }

    /// As [`Self::mark_at`], for points that the curve reaches.
    pub fn reached_at(&self, at: Algebraic) -> Option<Mark> {
        self.mark_at(at).filter(|mark| !mark.is_open())
    }
}

impl Deref for Piece {
    type Target = Chart;

    fn deref(&self) -> &Chart {
        &self.chain.charts[self.index]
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
pub struct Mark {
    pub(super) piece: Piece,
    pub(super) position: Position,
}

impl Mark {
    pub fn at_end(chain: &Arc<Chain>, end: End) -> Option<Self> {
        chain.has_end(end).then(|| Piece::new(chain, chain.index_at(end)).mark(Position::Limit(end)))
    }

    /// Each place where the chain passes `point`, in order.
    pub fn all_at(chain: &Arc<Chain>, point: &[Algebraic; 2]) -> Vec<Self> {
        let near = crate::Bounds::at(point.each_ref().map(Algebraic::to_f64).into());
        let pieces =
            (0..chain.charts.len()).map(|index| Piece::new(chain, index)).filter(|piece| piece.bounds.overlaps(&near));
        let on_piece = |piece: Piece| piece.parameters_of(point).into_iter().filter_map(move |at| piece.reached_at(at));
        let mut marks: Vec<_> = pieces.flat_map(on_piece).map(|mark| mark.canonical(Seam::Joins)).collect();
        marks.sort();
        marks.dedup();
        marks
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
        // The limits' parameters are rounded, so `t` may also be in the chart before.
        let after = chain.charts.partition_point(|chart| chart.gauge.read(&chart.limit(End::First)) <= t).max(1);
        let pieces = || (after.saturating_sub(2)..after).rev().map(|index| Piece::new(chain, index));
        let found =
            pieces().flat_map(|piece| piece.gauge.candidates(t).into_iter().filter_map(move |at| piece.mark_at(at)));
        let limits =
            pieces().take(1).flat_map(|piece| [End::First, End::Last].map(|end| piece.mark(Position::Limit(end))));
        let miss = |mark: &Self| (mark.clone().canonical(Seam::Splits).parameter() - t).abs();
        found
            .chain(limits)
            .min_by(|a, b| miss(a).total_cmp(&miss(b)))
            .filter(|mark| !mark.is_open())
            .ok_or(Error::ParameterOutOfRange)
    }

    /// The places that are no end, and where the chain starts or stops growing along an axis.
    pub fn extremes(chain: &Arc<Chain>, axis: usize) -> Vec<Self> {
        let on_piece = |piece: Piece| {
            let stationary = piece.velocity()[axis].distinct_roots(Span::Unit);
            [piece.limit(End::First)].into_iter().chain(stationary).filter_map(move |at| piece.reached_at(at))
        };
        let candidates = (0..chain.charts.len()).flat_map(|index| on_piece(Piece::new(chain, index)));
        let mut marks: Vec<_> =
            candidates.map(|mark| mark.canonical(Seam::Joins)).filter(|mark| mark.station() == At::Interior).collect();
        marks.sort();
        marks.dedup();
        marks.retain(|mark| mark.continued(Sign::Positive).growth(axis) != mark.continued(Sign::Negative).growth(axis));
        marks
    }

    fn limit(&self) -> Option<End> {
        if let Position::Limit(end) = self.position { Some(end) } else { None }
    }

    pub fn is_on_seamless(&self) -> bool {
        self.piece.chain.closure == Closure::Seamless
    }

    pub(super) fn is_open(&self) -> bool {
        self.limit().is_some_and(|end| self.piece.is_open(end))
    }

    /// The same place on the neighbouring chart, if this is a joint.
    fn across(&self, seam: Seam) -> Option<Self> {
        let (Piece { chain, index }, end) = (&self.piece, self.limit()?);
        let wraps = chain.closure == Closure::Seamless || (chain.closure == Closure::Closed && seam == Seam::Joins);
        let neighbour = match end {
            _ if *index == chain.index_at(end) => wraps.then(|| chain.index_at(end.other()))?,
            End::First => self.piece.is_joined.then(|| index - 1)?,
            End::Last => chain.charts[index + 1].is_joined.then(|| index + 1)?,
        };
        Some(Piece::new(chain, neighbour).mark(Position::Limit(end.other())))
    }

    /// A joint, as the start of the chart after it.
    pub(super) fn canonical(self, seam: Seam) -> Self {
        if self.limit() == Some(End::Last) { self.across(seam).unwrap_or(self) } else { self }
    }

    pub(super) fn is_corner(&self) -> bool {
        self.across(Seam::Joins).is_some() && {
            let [forward, backward] = [Sign::Positive, Sign::Negative].map(|sense| self.continued(sense).direction());
            !forward.is_opposite(&backward)
        }
    }

    pub(super) fn at(&self, seam: Seam) -> At {
        let chain = &self.piece.chain;
        match self.limit().filter(|&end| self.piece.index == chain.index_at(end) && chain.has_end(end)) {
            Some(_) if chain.closure == Closure::Closed && seam == Seam::Joins => At::Seam,
            Some(end) => end.into(),
            None => At::Interior,
        }
    }

    /// Which of the shape's ends this is, with the two ends of a closed shape as one.
    pub fn station(&self) -> At {
        self.at(Seam::Joins)
    }

    /// The parameter of the chart.
    pub(super) fn local(&self) -> Algebraic {
        match &self.position {
            Position::Limit(end) => self.piece.limit(*end),
            Position::Inside(at) => at.clone(),
            Position::Crossing(crossing, side) => crossing.exact()[*side].clone(),
        }
    }

    pub fn parameter(&self) -> f64 {
        let quick = match (self.at(Seam::Splits).end(), &self.piece.gauge, &self.position) {
            (Some(end), ..) => Some(self.piece.chain.domain[end as usize]),
            (_, Gauge::Even(ends), Position::Limit(end)) => Some(ends[*end as usize] + 0.0),
            (_, gauge, Position::Crossing(crossing, side)) => crossing.parameter(*side, gauge),
            _ => None,
        };
        quick.unwrap_or_else(|| self.piece.gauge.read(&self.local()))
    }

    /// The shape's parameter, unless it is an angle.
    pub fn exact_parameter(&self) -> Option<Algebraic> {
        match (self.at(Seam::Splits).end(), &self.piece.chain.exact_domain) {
            (Some(end), Some(domain)) => Some(Algebraic::Rational(domain[end as usize].clone())),
            (Some(end), None) => Some(Algebraic::whole(end as i64)),
            (None, _) => Some(self.local().through(self.piece.gauge.ratio()?.each_ref())),
        }
    }

    fn exact_point(&self) -> [Algebraic; 2] {
        self.piece.point(&self.local())
    }

    pub fn point(&self) -> Point {
        let exact = match &self.position {
            Position::Crossing(crossing, _) => match crossing.point() {
                Some(point) => return point,
                None => self.exact_point(),
            },
            Position::Limit(end) => match self.piece.corner(*end) {
                Corner::Float(point) => return point,
                Corner::Exact(point) => point,
            },
            Position::Inside(_) => self.exact_point(),
        };
        exact.each_ref().map(Algebraic::to_f64).into()
    }

    /// The curve as it leaves this place, or its chart's continuation where the shape ends.
    pub fn continued(&self, sense: Sign) -> Germ {
        let outward = if sense == Sign::Positive { End::Last } else { End::First };
        let next = if self.limit() == Some(outward) { self.across(Seam::Joins) } else { None };
        let mark = next.as_ref().unwrap_or(self);
        Germ::new(mark.piece.clone(), mark.local(), sense)
    }

    /// The stretch from here to `other` as Bézier curves with rounded control points. It may wrap
    /// round a chain that has no ends.
    pub fn beziers_to(&self, other: &Self, sense: Sign) -> Result<Vec<Bezier>, Error> {
        if sense == Sign::Negative {
            return other.beziers_to(self, Sign::Positive)?.iter().rev().map(Bezier::reversed).collect();
        }
        let chain = &self.piece.chain;
        let wraps = self.is_on_seamless() && other <= self;
        let indices = self.piece.index..=other.piece.index + if wraps { chain.charts.len() } else { 0 };
        let mut beziers = Vec::new();
        for index in indices.clone() {
            let piece = Piece::new(chain, index % chain.charts.len());
            let from = if index == *indices.start() { self.clone() } else { piece.mark(Position::Limit(End::First)) };
            let to = if index == *indices.end() { other.clone() } else { piece.mark(Position::Limit(End::Last)) };
            if from.is_open() || to.is_open() {
                return Err(Error::NotRepresentable);
            }
            if from < to {
                let near = |mark: &Self| mark.local().enclosures().nth(1).map_or(Fraction::whole(0), |[low, _]| low);
                let mut pieces = piece.rounded_pieces(&near(&from), &near(&to));
                // Ends are rounded from their exact values, so that neighbours share them.
                pieces
                    .first_mut()
                    .and_then(|first| first.first_mut())
                    .into_iter()
                    .for_each(|node| node.0 = from.point());
                pieces.last_mut().and_then(|last| last.last_mut()).into_iter().for_each(|node| node.0 = to.point());
                for control in pieces {
                    beziers.push(Bezier::from_control(control).map_err(|_| Error::NotRepresentable)?);
                }
            }
        }
        Ok(beziers)
    }

    fn interval(&self) -> Option<[f64; 2]> {
        if let Position::Crossing(crossing, side) = &self.position { Some(crossing.interval(*side)) } else { None }
    }
}

impl Ord for Mark {
    fn cmp(&self, other: &Self) -> Ordering {
        let rank = |mark: &Self| (mark.piece.index, mark.limit().map_or(At::Interior, At::from));
        rank(self).cmp(&rank(other)).then_with(|| match (self.interval(), other.interval()) {
            _ if self.limit().is_some() => Ordering::Equal,
            (Some(mine), Some(theirs)) if mine[1] < theirs[0] => Ordering::Less,
            (Some(mine), Some(theirs)) if theirs[1] < mine[0] => Ordering::Greater,
            _ => self.local().cmp(&other.local()),
        })
    }
}

order_from_cmp!(Mark);
