//! The input curves of an operation, each with its support and with where it came from.

use std::ops::Range;
use std::sync::Arc;

use super::engine::id::{Id, List, SupportId};
use super::engine::support::{Round, SpanSupport, Support, around, cross, dot, minus};
use super::region::given_end;
use crate::number::{FloatBall, Scalar};
use crate::predicate::{Side, side_of};
use crate::primitive::{End, Point};
use crate::shape::{Curve, Form, Formed};
use crate::span::{Chain, Closure, LazyChain, Span, SpanRef, control};

/// Which edge of which operand a curve is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin {
    pub operand: u32,
    pub polygon: u32,
    pub ring: u32,
    pub edge: u32,
}

/// What is known of the curves whatever their scalar type.
#[derive(Clone, Debug, Default)]
pub struct Entries {
    pub supports: List<SupportId, Support>,
    pub origins: List<SupportId, Origin>,
    /// How many operands have been numbered.
    pub operands: u32,
    /// Whether some segment among the supports may be a Bézier curve.
    pub has_chords: bool,
    /// Whether some support may not be straight. If none is, a result's need not be looked up, which misses the cache.
    pub has_curves: bool,
}

#[derive(Clone, Debug)]
pub struct Catalog<'a, S> {
    pub entries: Entries,
    pub curves: Vec<&'a Curve<S>>,
}

impl<'a, S: Scalar> Catalog<'a, S> {
    pub fn with_capacity(curves: usize) -> Self {
        let (supports, origins) = (Vec::with_capacity(curves).into(), Vec::with_capacity(curves).into());
        Self { entries: Entries { supports, origins, ..Entries::default() }, curves: Vec::with_capacity(curves) }
    }

    /// Adds the bounded curves of a ring or line, and gives their supports. A point has none.
    #[inline(never)]
    pub fn add_path(&mut self, curves: &'a [Curve<S>], first: Origin) -> Range<usize> {
        let start = self.curves.len();
        curves.iter().zip(first.edge..).for_each(|(curve, edge)| self.add(curve, Origin { edge, ..first }));
        start..self.curves.len()
    }

    #[inline(always)]
    pub fn add(&mut self, curve: &'a Curve<S>, origin: Origin) {
        let supports = &mut self.entries.supports;
        let form = curve.form();
        self.entries.has_curves |= !matches!(form, Form::Segment(..));
        match form {
            Form::Segment(from, to) if from == to => return,
            Form::Segment(from, to) => supports.push(straight([from, to])),
            Form::Chain(chain) if matches!(curve, Curve::Bezier(_)) => {
                let chord = chord(curve);
                self.entries.has_chords |= chord.is_some();
                supports.push(chord.map_or_else(|| span(curve, chain.clone(), None), straight));
            }
            Form::Chain(chain) => supports.extend((0..chain.spans.len()).map(|index| {
                let own = Chain::new(vec![Span::clone(&chain.spans[index])], Closure::Open);
                span(curve, own.into(), Some(SpanRef::new(chain, index)))
            })),
            form => supports.push(Support::Round(round(form))),
        }
        while self.curves.len() < supports.len() {
            self.curves.push(curve);
            self.entries.origins.push(origin);
        }
    }

    pub fn curve(&self, support: SupportId) -> &'a Curve<S> {
        self.curves[support.get()]
    }
}

#[inline(always)]
pub fn is_float<S: Scalar>(point: &Point<S>) -> bool {
    point.x.exact_f64().is_finite() && point.y.exact_f64().is_finite()
}

/// The ends of a Bézier curve that runs straight from one to the other, as drawings often write a line.
/// Its control points are on its chord and in order, so it passes each point of that once.
#[inline(never)]
fn chord<S: Scalar>(curve: &Curve<S>) -> Option<[&Point<S>; 2]> {
    let Curve::Bezier(curve) = curve else { return None };
    let [from, inner @ .., to] = curve.points() else { return None };
    let chord = Form::Segment(from, to);
    let advances =
        |pair: &[Point<S>]| pair[0] == pair[1] || Form::Segment(&pair[0], &pair[1]).heading() == chord.heading();
    let is_straight = from != to && inner.iter().all(|point| side_of(chord, point) == Side::On);
    (is_straight && curve.points().windows(2).all(advances)).then_some([from, to])
}

#[inline(always)]
fn straight<S: Scalar>([from, to]: [&Point<S>; 2]) -> Support {
    let ends = [from, to].map(Point::nearest);
    if is_float(from) && is_float(to) { Support::Segment(ends) } else { Support::Straight(ends) }
}

#[inline(never)]
fn span<S: Scalar>(curve: &Curve<S>, chain: LazyChain, shared: Option<SpanRef>) -> Support {
    let is_bezier = given_end(curve, End::First).is_some();
    let (mut control, is_exact) = match curve {
        Curve::Bezier(curve) => {
            let weight = |index: usize| curve.weights().map_or(1.0, |weights| weights[index].nearest_f64());
            let control = curve.points().iter().enumerate().map(|(index, point)| (point.nearest(), weight(index)));
            let has_float_weights =
                curve.weights().unwrap_or_default().iter().all(|weight| weight.exact_f64().is_finite());
            (control.collect(), has_float_weights && curve.points().iter().all(is_float))
        }
        _ => (control(chain.spans[0].polys()).unwrap_or_default(), false),
    };
    if !control.iter().all(|(point, weight)| point.validate().is_ok() && weight.is_finite()) {
        control.clear();
    }
    Support::Span(Arc::new(SpanSupport { chain, shared, control, is_bezier, is_exact }))
}

#[inline(never)]
fn round<S: Scalar>(form: Form<'_, S>) -> Round {
    let (held, half) = (|point: &Point<S>| around(point.nearest()), FloatBall::exact(0.5));
    // From the start to the centre, given the chord and the cotangent of half the sweep.
    let inward = |[x, y]: [FloatBall; 2], cotangent| [(x - y * cotangent) * half, (y + x * cotangent) * half];
    let (start, offset) = match form {
        Form::Circle(circle) | Form::Around(circle, ..) => {
            return enclosing(held(circle.center()), FloatBall::around(circle.radius().nearest_f64()), form);
        }
        Form::Bulge([from, to], bulge) => {
            let bulge = FloatBall::around(bulge.nearest_f64());
            (held(from), inward(minus(held(to), held(from)), (FloatBall::exact(1.0) / bulge - bulge) * half))
        }
        Form::Through(points, _) if !form.is_full_turn() => {
            let [from, middle, to] = points.each_ref().map(held);
            let (before, after) = (minus(middle, from), minus(to, middle));
            (from, inward(minus(to, from), dot(before, after) / cross(before, after)))
        }
        Form::Through([from, opposite, _], _) => {
            (held(from), minus(held(opposite), held(from)).map(|part| part * half))
        }
        _ => unreachable!("every other bounded curve is a segment or a chain"),
    };
    enclosing([start[0] + offset[0], start[1] + offset[1]], dot(offset, offset).sqrt(), form)
}

fn enclosing<S: Scalar>([x, y]: [FloatBall; 2], radius: FloatBall, form: Form<'_, S>) -> Round {
    // A sum, unlike `max`, lets NaN through.
    let error = x.radius + y.radius + radius.radius;
    Round { center: Point::new(x.middle, y.middle), radius: radius.middle, error, turn: form.turn() }
}
