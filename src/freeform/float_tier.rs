//! Two spans, without algebra where floats can prove the answer.

use super::certified::Certified;
use super::common_point::{CommonPoint, LocalContact, Multiplicity};
use super::crossing::Crossing;
use super::germ::Germ;
use super::matching::Matching;
use super::merge::HitCollector;
use super::parameter::Position;
use super::proof::Proof;
use super::subdivide::{SharedEnd, SharedEnds};
use crate::algebra::Algebraic;
use crate::number::tier::{Tier, count};
use crate::number::{DoubleDouble, Fraction, Sign, Split, Vec2};
use crate::predicate::orient2d;
use crate::primitive::{Contact, Direction, End};
use crate::span::{Net, SpanRef};

const ENDS: [[End; 2]; 4] =
    [[End::First, End::First], [End::First, End::Last], [End::Last, End::First], [End::Last, End::Last]];

/// Adds all hits of two spans, or adds nothing and returns `None`.
pub fn settle(spans: &[SpanRef; 2], found: &mut HitCollector) -> Option<()> {
    let nets = [spans[0].net.as_ref()?, spans[1].net.as_ref()?];
    let [a_ends, b_ends] = spans.each_ref().map(|span| [span.given_end(End::First), span.given_end(End::Last)]);
    let mut shared: SharedEnds = [[None; 2]; 2];
    for ends @ [of_a, of_b] in ENDS {
        if a_ends[of_a as usize].is_some() && a_ends[of_a as usize] == b_ends[of_b as usize] {
            shared[of_a as usize][of_b as usize] = Some(SharedEnd { turn: turn_at(nets, ends) });
        }
    }
    if let Some(direction) = copy(spans) {
        return report(spans, Proof::of_loops(nets[0])?.against_copy(direction)?, found);
    }
    report(spans, Proof::new(nets, shared)?, found)?;
    for ends @ [of_a, of_b] in ENDS {
        if let Some(end) = shared[of_a as usize][of_b as usize] {
            let [a, b] = [0, 1].map(|side| spans[side].parameter(Position::Limit(ends[side])));
            found.point(CommonPoint::new(a, b), contact_at(spans, ends, end));
        }
    }
    Some(())
}

/// As [`settle`] for spans of one chain, without the diagonal and these ends, where parameters are equal.
pub fn settle_within(spans: &[SpanRef; 2], ends: [[bool; 2]; 2], found: &mut HitCollector) -> Option<()> {
    let nets = [spans[0].net.as_ref()?, spans[1].net.as_ref()?];
    if spans[0].index == spans[1].index {
        return report(spans, Proof::of_loops(nets[0])?, found);
    }
    let mut shared: SharedEnds = [[None; 2]; 2];
    for pair @ [of_a, of_b] in ENDS.into_iter().filter(|&[of_a, of_b]| ends[of_a as usize][of_b as usize]) {
        (spans[0].is_whole(of_a) && spans[1].is_whole(of_b)).then_some(())?;
        shared[of_a as usize][of_b as usize] = Some(SharedEnd { turn: turn_at(nets, pair) });
    }
    report(spans, Proof::new(nets, shared)?, found)
}

/// How the spans run, if they have the same control points, in order or in reverse.
fn copy(spans: &[SpanRef; 2]) -> Option<Direction> {
    let [a, b] = [spans[0].net.as_ref()?, spans[1].net.as_ref()?];
    if a.given_points().is_none() {
        let is_whole = spans.iter().all(|span| span.is_whole(End::First) && span.is_whole(End::Last));
        return (is_whole && (a.origin, a.sizes) == (b.origin, b.sizes) && spans[0].polys() == spans[1].polys())
            .then_some(Direction::Same);
    }
    let is_same = a.given_points()?.eq(b.given_points()?);
    if is_same {
        Some(Direction::Same)
    } else {
        a.given_points()?.eq(b.given_points()?.rev()).then_some(Direction::Opposite)
    }
}

/// The sign of the cross product of the ways that two nets leave a shared end, if floats can tell.
fn turn_at(nets: [&Net; 2], ends: [End; 2]) -> Option<Sign> {
    if let [Some(a), Some(b)] = [0, 1].map(|side| nets[side].given_neighbour(ends[side])) {
        return orient2d(nets[0].given_end(ends[0])?, a, b).ok();
    }
    let [a, b] = [0, 1].map(|side| {
        let (net, steps) = (nets[side], nets[side].repeats[ends[side] as usize] + 1);
        let [end, next] = if ends[side] == End::First { [0, steps] } else { [net.degree(), net.degree() - steps] };
        let point = |index| Vec2::<DoubleDouble<Split>>::new(net.node(index, 0), net.node(index, 1));
        point(next) * net.node(end, 2) - point(end) * net.node(next, 2)
    });
    a.cross(&b).sign().ok().filter(|turn| !turn.is_zero())
}

fn contact_at(spans: &[SpanRef; 2], ends: [End; 2], shared: SharedEnd) -> LocalContact {
    let is_regular = |side: usize| spans[side].net.as_ref().is_some_and(|net| net.repeats[ends[side] as usize] == 0);
    let is_tangent = match shared.turn {
        Some(Sign::Positive | Sign::Negative) if is_regular(0) && is_regular(1) => return LocalContact::CROSSING,
        Some(turn) => turn.is_zero(),
        None => {
            let [a, b] = [0, 1]
                .map(|side| Germ::new(spans[side].clone(), spans[side].limit(ends[side]), Sign::Positive).direction());
            a.is_parallel(&b)
        }
    };
    LocalContact {
        contact: if is_tangent { Contact::Tangent } else { Contact::Transversal },
        multiplicity: Multiplicity::Deferred,
    }
}

/// Whether a point is within both spans' limits, unless it may be at one that is not 0 or 1.
fn is_within_limits(spans: &[SpanRef; 2], point: &Certified) -> Option<bool> {
    Some(spans[0].holds(point.parameters[0].interval())? && spans[1].holds(point.parameters[1].interval())?)
}

pub fn report(spans: &[SpanRef; 2], Proof { mut points, overlap }: Proof, found: &mut HitCollector) -> Option<()> {
    if !spans.iter().all(|span| span.is_whole(End::First) && span.is_whole(End::Last)) {
        (overlap.is_none() && points.iter().all(|point| is_within_limits(spans, point).is_some())).then_some(())?;
        points.retain(|point| is_within_limits(spans, point) == Some(true));
    }
    count(Tier::Pair);
    if let Some(Matching { from, to }) = overlap {
        let position = |at: f64| match at {
            0.0 => Position::Limit(End::First),
            1.0 => Position::Limit(End::Last),
            _ => Position::Inside(Algebraic::Rational(Fraction::of(&at))),
        };
        let ends =
            [from, to].map(|[s, t]| CommonPoint::new(spans[0].parameter(position(s)), spans[1].parameter(position(t))));
        found.overlap(ends, if from[1] < to[1] { Direction::Same } else { Direction::Opposite });
    }
    for crossing in Crossing::all(spans, points) {
        let (common, local) = common_point(spans, crossing);
        found.point(common, local);
    }
    Some(())
}

pub fn common_point(spans: &[SpanRef; 2], crossing: Crossing) -> (CommonPoint, LocalContact) {
    let (exact, local) = (crossing.certified().exact, LocalContact::of(crossing.certified()));
    let at = |side: usize, crossing| {
        spans[side]
            .parameter(exact[side].and_then(|at| at.end()).map_or(Position::Crossing(crossing, side), Position::Limit))
    };
    (CommonPoint::new(at(0, crossing.clone()), at(1, crossing)), local)
}
