//! An exact result with its points rounded, and nothing checked yet.

use super::grid::SnapGrid;
use super::reshape::{self, Stroke, segment};
use crate::clip::catalog::Entries;
use crate::clip::engine::id::SupportId;
use crate::clip::engine::kernel::Kernel;
use crate::clip::engine::linework::{Definition, Vertex};
use crate::clip::engine::support::{SpanSupport, Support};
use crate::clip::stretches::{Stretch, Stretches};
use crate::error::Error;
use crate::freeform::AlgebraicParameter;
use crate::number::{Sign, power_of_two};
use crate::operations::Shape;
use crate::place::Heading;
use crate::predicate::Side;
use crate::shape::{Arc, ArcDefinition, Curve};

/// A cut curve whose ends round to one point is dropped if it stays within this many ulps of that.
const SPECK_ULPS: f64 = 8.0;
/// A cut curve this short, for its coordinates, is made straight if it is within an ulp or two of its chord.
/// Rounding its handles would give it kinks that have nothing to do with its shape.
const SHORT: f64 = power_of_two(-16);

/// What is known of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    /// It is an input edge, or a straight part of one between input vertices, bit for bit. So it must not be bent.
    pub is_uncut: bool,
    /// Among the curves that have this, no edge of the engine would be cut or doubled. So a check can skip them.
    pub is_noded: bool,
}

impl State {
    /// Of a whole edge of an exact result.
    pub const UNCUT: Self = Self { is_uncut: true, is_noded: true };
    pub const ROUNDED: Self = Self { is_uncut: false, is_noded: false };
}

#[derive(Clone, Debug, Default)]
pub struct Draft {
    /// Polygons of rings, or one group of lines. No path is empty.
    pub groups: Vec<Vec<Vec<Curve>>>,
    /// For each edge in turn.
    pub states: Vec<State>,
    /// Whether it is known to be the exact result still.
    pub is_lossless: bool,
}

impl Draft {
    /// `is_uncut` says whether a support's curve is still an input edge.
    pub fn new(
        kernel: &dyn Kernel,
        entries: &Entries,
        result: &Stretches,
        is_uncut: &dyn Fn(SupportId) -> bool,
    ) -> Result<Self, Error> {
        let mut pen = Pen { kernel, entries, result, is_lossless: true };
        let mut states = Vec::with_capacity(result.outline.linework.edges.len());
        let groups = rebuilt(result.groups(), |&stretch, edges| {
            let (count, own) = (edges.len(), pen.draw(stretch, edges)?);
            let own = State { is_uncut: own.is_uncut && is_uncut(result.edge(stretch.first).support), ..own };
            states.resize(states.len() + edges.len() - count, own);
            Ok(())
        })?;
        Ok(Self { groups, states, is_lossless: pen.is_lossless })
    }

    pub fn paths(&self) -> impl Iterator<Item = &Vec<Curve>> + Clone {
        self.groups.iter().flatten()
    }

    pub fn edges(&self) -> impl Iterator<Item = &Curve> + Clone {
        self.paths().flatten()
    }

    /// The numbers of groups and of paths.
    pub fn counts(&self) -> [usize; 2] {
        [self.groups.len(), self.paths().count()]
    }

    pub fn is_on(&self, grid: &SnapGrid) -> bool {
        self.edges().all(|edge| is_on(edge, grid))
    }

    /// With edges replaced by any number of others. `change` gets an edge's number, and says whether
    /// it has added what takes its place.
    pub fn changed(
        &self,
        mut change: impl FnMut(usize, &Curve, &mut Vec<Curve>) -> Result<bool, Error>,
    ) -> Result<Self, Error> {
        let (mut states, mut number, mut is_lossless) = (Vec::with_capacity(self.states.len()), 0, self.is_lossless);
        let groups = rebuilt(&self.groups, |edge, edges| {
            let count = edges.len();
            if change(number, edge, edges)? {
                is_lossless = false;
                states.resize(states.len() + edges.len() - count, State::ROUNDED);
            } else {
                edges.push(edge.clone());
                states.push(self.states[number]);
            }
            number += 1;
            Ok(())
        })?;
        Ok(Self { groups, states, is_lossless })
    }

    /// With every point at the nearest of a grid.
    pub fn on(&self, grid: &SnapGrid) -> Result<Self, Error> {
        self.changed(|_, edge, edges| {
            if is_on(edge, grid) {
                return Ok(false);
            }
            for stroke in Stroke::all(edge)? {
                edges.extend(on_grid(&stroke, grid)?);
            }
            Ok(true)
        })
    }
}

pub fn is_on(edge: &Curve, grid: &SnapGrid) -> bool {
    reshape::points(edge).is_some_and(|points| points.iter().all(|&point| grid.round(point) == point))
}

pub fn on_grid(stroke: &Stroke, grid: &SnapGrid) -> Result<Option<Curve>, Error> {
    let (turn, curve) = (stroke.turn(), stroke.moved(|_, point| grid.round(point)).curve(stroke.turn())?);
    if turn.is_zero() || matches!(curve, Some(Curve::Arc(_))) { Ok(curve) } else { Err(Error::ArcOffGrid) }
}

/// Groups of paths with each item drawn as curves, less the paths and groups that come out empty.
pub fn rebuilt<T>(
    groups: impl IntoIterator<Item: IntoIterator<Item: AsRef<[T]>>>,
    mut draw: impl FnMut(&T, &mut Vec<Curve>) -> Result<(), Error>,
) -> Result<Vec<Vec<Vec<Curve>>>, Error> {
    let groups = groups.into_iter();
    let mut drawn = Vec::with_capacity(groups.size_hint().0);
    for group in groups.map(IntoIterator::into_iter) {
        let mut paths = Vec::with_capacity(group.size_hint().0);
        for path in group {
            let path = path.as_ref();
            let mut edges = Vec::with_capacity(path.len());
            path.iter().try_for_each(|item| draw(item, &mut edges))?;
            paths.extend((!edges.is_empty()).then_some(edges));
        }
        drawn.extend((!paths.is_empty()).then_some(paths));
    }
    Ok(drawn)
}

struct Pen<'a> {
    kernel: &'a dyn Kernel,
    entries: &'a Entries,
    result: &'a Stretches,
    is_lossless: bool,
}

impl Pen<'_> {
    #[inline]
    fn draw(&mut self, stretch: Stretch, edges: &mut Vec<Curve>) -> Result<State, Error> {
        let support = self.result.edge(stretch.first).support;
        match self.entries.has_curves.then(|| &self.entries.supports[support]) {
            None | Some(Support::Segment(_) | Support::Straight(_)) => {
                self.is_lossless = self.is_lossless && self.has_float_ends(stretch);
                edges.extend(match self.entries.has_chords.then(|| self.kernel.control_count(support)).flatten() {
                    None => segment(self.result.ends(stretch).map(|end| end.point))?,
                    Some(count) => self.straight_bezier(stretch, count)?,
                });
                let ends = self.result.ends(stretch);
                Ok(State {
                    is_uncut: ends.iter().all(|end| self.is_input_float(end)),
                    is_noded: ends.iter().all(|end| end.is_float()),
                })
            }
            Some(Support::Round(round)) => self.arcs(stretch, round.turn, edges),
            Some(Support::Span(span)) => self.spans(stretch, span, edges),
        }
    }

    fn straight_bezier(&self, stretch: Stretch, count: usize) -> Result<Option<Curve>, Error> {
        let [from, to] = self.result.ends(stretch).map(|end| end.point);
        match self.kernel.in_floats(self.result.edge(stretch.first).support) {
            Some(given) if reshape::ends(&given) == [from, to] => Ok(Some(given)),
            Some(given) if reshape::ends(&given) == [to, from] => reversed(&given).map(Some),
            _ => Stroke::straight([from, to], count).curve(Sign::Zero),
        }
    }

    fn has_float_ends(&self, stretch: Stretch) -> bool {
        self.result.ends(stretch).iter().all(|end| self.kernel.is_float(end))
    }

    /// This steers the mending, so it must be the same for every scalar, which [`Vertex::is_float`] is not.
    fn is_input_float(&self, vertex: &Vertex) -> bool {
        matches!(vertex.definition, Definition::End { .. }) && self.kernel.is_float(vertex)
    }

    /// Whether a stretch is a whole ring that meets nothing, so that it needs no vertex.
    fn is_free(&self, stretch: Stretch) -> bool {
        let [from, to] =
            [self.result.edge(stretch.first).ends_in_order()[0], self.result.edge(stretch.last).ends_in_order()[1]];
        from == to && !self.result.outline.is_junction[from] && !self.result.outline.polygons.is_empty()
    }

    fn arcs(&mut self, stretch: Stretch, turn: Sign, edges: &mut Vec<Curve>) -> Result<State, Error> {
        let (edge, ends) = (self.result.edge(stretch.first), self.result.ends(stretch));
        let given = self.kernel.in_floats(edge.support);
        if let Some(arc) = given.as_ref().and_then(|given| self.whole_arc(stretch, given)) {
            edges.push(arc.into());
            return Ok(State::UNCUT);
        }
        let points =
            [&[ends[0].point], &self.kernel.waypoints(edge.support, ends, edge.heading)[..], &[ends[1].point]].concat();
        self.is_lossless = self.is_lossless
            && given.is_some_and(|given| points.iter().all(|&point| given.side_of(point) == Ok(Side::On)))
            && self.has_float_ends(stretch);
        for points in points.windows(3).step_by(2) {
            let arc = reshape::arc([points[0], points[1], points[2]], turn * edge.heading.sense())?;
            self.is_lossless &= arc.is_some();
            edges.extend(if arc.is_some() { arc } else { segment([points[0], points[2]])? });
        }
        Ok(State::ROUNDED)
    }

    /// The `given` arc in its own three points, if the stretch is all of it.
    fn whole_arc(&self, stretch: Stretch, given: &Curve) -> Option<Arc> {
        let Curve::Arc(arc) = given else { return None };
        let &ArcDefinition::Through([start, middle, end]) = arc.definition() else { return None };
        let is_forward = self.result.edge(stretch.first).heading == Heading::Forward;
        let ends = if is_forward { [start, end] } else { [end, start] };
        let has_its_ends = self.result.ends(stretch).map(|end| end.point) == ends && self.has_float_ends(stretch);
        // Three points cannot say that a full turn runs clockwise.
        let is_closed = std::ptr::eq(self.result.ends(stretch)[0], self.result.ends(stretch)[1]);
        let is_whole = if start == end {
            is_forward && is_closed && (has_its_ends || self.is_free(stretch))
        } else {
            has_its_ends
        };
        is_whole.then(|| Arc::through(ends[0], middle, ends[1]).ok())?
    }

    fn spans(&mut self, stretch: Stretch, span: &SpanSupport, edges: &mut Vec<Curve>) -> Result<State, Error> {
        let edge = self.result.edge(stretch.first);
        let is_one_edge = span.shared.is_none() && stretch.first == stretch.last && edge.range.is_none();
        let has_all_spans = || {
            let spans = self.result.spans(self.entries, stretch);
            spans.len() == span.source().chain.spans.len()
                && spans.iter().flat_map(|(_, range)| range).all(|end| end.end_of_span().is_some())
        };
        let has_ends = !span.is_seamless();
        let is_whole =
            (is_one_edge || has_all_spans()) && (self.is_free(stretch) || (has_ends && self.has_float_ends(stretch)));
        let whole =
            is_whole.then(|| self.kernel.in_floats(edge.support)).flatten().and_then(|curve| match edge.heading {
                Heading::Forward => Some(curve),
                Heading::Backward => reversed(&curve).ok(),
            });
        if let Some(curve) = whole {
            edges.push(curve);
            return Ok(State::UNCUT);
        }
        self.is_lossless = false;
        let mut parts = Vec::new();
        for (support, range) in &self.result.spans(self.entries, stretch) {
            parts.extend(rounded_parts(self.entries.supports[*support].span().unwrap_or(span), range)?);
        }
        if edge.heading == Heading::Backward {
            parts.reverse();
            parts.iter_mut().for_each(|control| control.reverse());
        }
        let ([from, to], count) = (self.result.ends(stretch).map(|end| end.point), parts.len());
        for (number, mut control) in parts.into_iter().enumerate() {
            // A handle that lay on its end moves with it.
            let (first, last) = (control[0].0, control[control.len() - 1].0);
            let inner = control.len() - 1;
            if number == 0 {
                control[..inner]
                    .iter_mut()
                    .take_while(|(point, _)| *point == first)
                    .for_each(|(point, _)| *point = from);
            }
            if number + 1 == count {
                control[1..]
                    .iter_mut()
                    .rev()
                    .take_while(|(point, _)| *point == last)
                    .for_each(|(point, _)| *point = to);
                control[inner].0 = to;
            }
            let stroke = Stroke::Bezier(control);
            let (ends, size) = (stroke.ends(), reshape::size(stroke.ends()));
            let ulps = if ends[0] == ends[1] { SPECK_ULPS } else { 1.0 };
            let is_flat = stroke.extent() <= SHORT * size && stroke.deviation() <= ulps * f64::EPSILON * size;
            edges.extend(if is_flat { Stroke::straight(ends, inner + 1) } else { stroke }.curve(Sign::Zero)?);
        }
        Ok(State::ROUNDED)
    }
}

pub fn reversed(curve: &Curve) -> Result<Curve, Error> {
    match (curve, reshape::points(curve)) {
        (Curve::Segment(segment), _) => Ok(segment.reversed().into()),
        (Curve::Bezier(curve), _) => Ok(curve.reversed().into()),
        (_, Some(&[from, middle, to])) if from != to => Ok(Arc::through(to, middle, from)?.into()),
        _ => curve.reversed(),
    }
}

/// The control points of a part of a span.
///
/// Rounding a parameter moves a point by at most `2^-54` of the speed, which for a polynomial is at
/// most twice the degree times the largest coordinate. Weights can multiply that by the square of their
/// ratio, so all but mild ones go by exact algebra.
fn rounded_parts(span: &SpanSupport, range: &[AlgebraicParameter; 2]) -> Result<Vec<reshape::WeightedPoints>, Error> {
    let weights = span.control.iter().map(|&(_, weight)| weight);
    let ratio = weights.clone().fold(0.0, f64::max) / weights.fold(f64::INFINITY, f64::min);
    if span.is_bezier && !span.control.is_empty() && (span.control.len() - 1) as f64 * ratio * ratio <= 16.0 {
        // A curve that starts close to the origin has finer floats there.
        let size = |count| reshape::size(span.control.iter().take(count).map(|&(point, _)| point));
        let round = if 16.0 * size(1) >= size(usize::MAX) { coarsely } else { AlgebraicParameter::rounded };
        return Ok(vec![reshape::part(&span.control, range.each_ref().map(round))]);
    }
    Ok(range[0].beziers_to(&range[1], Sign::Positive)?.iter().map(reshape::control).collect())
}

/// The nearest float, and then the nearest multiple of `2^-60`. Very near zero, the first alone would take algebra.
fn coarsely(parameter: &AlgebraicParameter) -> f64 {
    let (ball, coarse) = (parameter.enclosure(), |at: f64| (at * power_of_two(60)).round() * power_of_two(-60) + 0.0);
    coarse(if coarse(ball.low()) == coarse(ball.high()) { ball.middle } else { parameter.rounded() })
}
