//! Where edges cross a vertical line, and which of them is next below a point.
//!
//! The line stands infinitesimally to the right of its x. So it passes no vertex and touches no edge,
//! and an edge crosses it once for each way in which it leaves that x toward the right.

use std::cell::OnceCell;
use std::cmp::Ordering;

use super::envelope::is_upper;
use super::id::{EdgeId, HalfEdgeId};
use super::kernel::Kernel;
use super::linework::{Edge, Linework, Vertex};
use super::shortcut::side;
use super::support::{SpanSupport, Support, last_side, mix};
use crate::algebra::Algebraic;
use crate::freeform::{AlgebraicParameter, Germ};
use crate::number::{DoubleDouble, FloatBall, Fraction, Interval, Num, Sign, Split, power_of_two};
use crate::place::Heading;
use crate::primitive::{Axis, Bounds, End, Point};
use crate::span::SpanRef;

/// Halvings of a span after which algebra takes over.
const DEEPEST: u32 = 12;

type Fine = Num<DoubleDouble<Split>>;

/// An exact number with its nearest float.
#[derive(Clone, Debug)]
pub struct Coordinate {
    pub rounded: f64,
    /// Unless the float is the number.
    exact: Option<Algebraic>,
}

impl Coordinate {
    #[inline(always)]
    pub fn float(rounded: f64) -> Self {
        Self { rounded, exact: None }
    }

    pub fn new(exact: Algebraic) -> Self {
        Self { rounded: exact.to_f64(), exact: Some(exact) }
    }

    #[inline(always)]
    fn as_float(&self) -> Option<f64> {
        self.exact.is_none().then_some(self.rounded)
    }

    #[inline(always)]
    fn enclosure(&self) -> FloatBall {
        if self.exact.is_none() { FloatBall::exact(self.rounded) } else { FloatBall::around(self.rounded) }
    }

    fn exact(&self) -> Algebraic {
        self.exact.clone().unwrap_or_else(|| Algebraic::Rational(Fraction::of(&self.rounded)))
    }
}

/// A place where an edge crosses the line.
#[derive(Clone, Debug)]
pub struct Passage {
    /// It runs to the right there, so its face is above.
    pub half: HalfEdgeId,
    pub height: FloatBall,
    /// How many passages of this edge come before it.
    rank: usize,
    exact: OnceCell<Box<(Algebraic, Germ)>>,
}

/// The edge holds the point that was asked about.
pub struct OnEdge;

pub struct Vertical<'a> {
    pub kernel: &'a dyn Kernel,
    pub linework: &'a Linework,
    /// A rational number.
    pub x: Coordinate,
}

impl Vertical<'_> {
    /// The part of the line that is not above `height`.
    #[inline]
    pub fn below(&self, height: f64) -> Bounds {
        let x = self.x.rounded;
        Bounds { min: Point::new(x, f64::NEG_INFINITY), max: Point::new(x, height.min(f64::INFINITY)) }
    }

    #[inline(always)]
    fn compare_vertex(&self, vertex: &Vertex, axis: Axis, value: &Coordinate) -> Ordering {
        match axis.of(&vertex.point).partial_cmp(&value.rounded) {
            Some(order) if order.is_ne() || (vertex.is_float() && value.exact.is_none()) => order,
            _ if value.exact.is_none() => self.kernel.residue(axis, vertex),
            _ => self.kernel.coordinates(vertex)[axis as usize].cmp(&value.exact()),
        }
    }

    /// Adds the passages of an edge.
    #[inline]
    pub fn passages(&self, id: EdgeId, found: &mut Vec<Passage>) {
        let edge = &self.linework.edges[id];
        let support = &self.kernel.supports()[edge.support];
        if let Support::Span(span) = support {
            return self.passages_of_span(id, span, found);
        }
        let [left, right] = edge.left_and_right().map(|end| &self.linework.vertices[end]);
        if self.compare_vertex(left, Axis::X, &self.x).is_le() && self.compare_vertex(right, Axis::X, &self.x).is_gt() {
            let half = id.half(if edge.is_rightward { Heading::Forward } else { Heading::Backward });
            found.push(Passage { half, height: self.height(edge, support), rank: 0, exact: OnceCell::new() });
        }
    }

    #[inline]
    fn height(&self, edge: &Edge, support: &Support) -> FloatBall {
        let x = self.x.enclosure();
        if let Support::Round(round) = support {
            let ([center_x, center_y], radius) = (round.center(), round.radius());
            let rise = ((radius - (x - center_x)) * (radius + (x - center_x))).sqrt();
            return if is_upper(edge, round) { center_y + rise } else { center_y - rise };
        }
        let [from, to] = support.ends().unwrap_or_default();
        from[1] + (to[1] - from[1]) * ((x - from[0]) / (to[0] - from[0]))
    }

    fn passages_of_span(&self, id: EdgeId, span: &SpanSupport, found: &mut Vec<Passage>) {
        let Bounds { min, max } = span.chain.bounds();
        let count = found.len();
        if (min.x..=max.x).contains(&self.x.rounded) && self.passages_in_floats(id, span, found).is_none() {
            found.truncate(count);
            let exact = self.exact_passages(id).into_iter().enumerate();
            found.extend(exact.map(|(rank, (heading, height, germ))| Passage {
                half: id.half(heading),
                height: FloatBall::around(height.to_f64()),
                rank,
                exact: Box::new((height, germ)).into(),
            }));
        }
    }

    fn passages_in_floats(&self, id: EdgeId, span: &SpanSupport, found: &mut Vec<Passage>) -> Option<()> {
        let (base, count) = (FloatBall::exact(span.control.first()?.0.y), found.len());
        self.roots_in_floats(id, span, |t, heading, side| {
            let [_, y, weight] = mix(side, t);
            let (height, rank) = (base + y / weight, found.len() - count);
            found.push(Passage { half: id.half(heading), height, rank, exact: OnceCell::new() });
        })
    }

    /// Visits each passage's parameter, with the [`last_side`] there, as measured from the line at the height of
    /// the span's start. Succeeds only if the span crosses at an angle wherever it meets the line, and at no end.
    fn roots_in_floats(
        &self,
        id: EdgeId,
        span: &SpanSupport,
        mut visit: impl FnMut(FloatBall, Heading, [[FloatBall; 3]; 2]),
    ) -> Option<()> {
        let base = FloatBall::exact(span.control.first()?.0.y);
        let (control, edge) = (span.homogeneous([self.x.enclosure(), base]), &self.linework.edges[id]);
        let mut roots = Vec::new();
        isolate(&control.iter().map(|point| point[0]).collect::<Vec<_>>(), [0.0, 1.0], &mut roots)?;
        let [first, last] = [End::First, End::Last].map(|end| edge.enclosure(span, end));
        for (range, heading) in roots {
            let t = narrowed(&control, range, heading);
            if t.compare(first)?.is_gt() && t.compare(last)?.is_lt() {
                visit(t, heading, last_side(&control, t));
            }
        }
        Some(())
    }

    /// In the order of the edge. One on a line or circle must be known to cross.
    #[cold]
    fn exact_passages(&self, id: EdgeId) -> Vec<(Heading, Algebraic, Germ)> {
        let (edge, x) = (&self.linework.edges[id], self.x.exact());
        let range = self.kernel.supports()[edge.support]
            .span()
            .map(|span| [End::First, End::Last].map(|end| edge.parameter(span, end)));
        let (chain, mut found) = (self.kernel.chain(edge.support), Vec::new());
        let spans = (0..chain.spans.len()).map(|index| SpanRef::new(&chain, index));
        for span in spans.filter(|span| !span.velocity()[0].is_zero()) {
            for parameter in x.preimages(span.coordinate(0)).into_iter().filter_map(|at| span.reached_at(at)) {
                for heading in [Heading::Backward, Heading::Forward] {
                    let is_on_edge = match (&range, heading) {
                        (None, _) => edge.is_rightward == (heading == Heading::Forward),
                        (Some([first, last]), Heading::Forward) => *first <= parameter && parameter < *last,
                        (Some([first, last]), Heading::Backward) => *first < parameter && parameter <= *last,
                    };
                    if let Some(germ) = is_on_edge.then(|| parameter.rightward(heading.sense())).flatten() {
                        found.push((heading, parameter.on_span().through(span.coordinate(1)), germ));
                    }
                }
            }
        }
        found
    }

    fn exact<'p>(&self, passage: &'p Passage) -> &'p (Algebraic, Germ) {
        passage.exact.get_or_init(|| {
            let (_, height, germ) = self.exact_passages(passage.half.edge()).swap_remove(passage.rank);
            Box::new((height, germ))
        })
    }

    /// From the bottom up, for edges that do not cross.
    #[inline]
    pub fn compare(&self, a: &Passage, b: &Passage) -> Ordering {
        a.height.compare(b.height).filter(|order| order.is_ne()).unwrap_or_else(|| self.compare_exactly(a, b))
    }

    fn compare_exactly(&self, a: &Passage, b: &Passage) -> Ordering {
        if (a.half, a.rank) == (b.half, b.rank) {
            return Ordering::Equal;
        }
        if let (Some(mine), Some(theirs)) = (self.float_ends(a.half.edge()), self.float_ends(b.half.edge())) {
            // The later left end is over or under the other edge, or else both start there.
            let over =
                |[left, right]: [Point; 2], line| Ordering::from(side(line, left)).then(side(line, right).into());
            return if mine[0].x >= theirs[0].x { over(mine, theirs) } else { over(theirs, mine).reverse() };
        }
        if let Some(order) = self.compare_finely([a, b]).filter(|order| order.is_ne()) {
            return order;
        }
        let ((my_height, mine), (their_height, theirs)) = (self.exact(a), self.exact(b));
        // Germs are ordered from +x round, so those that point down come last.
        my_height
            .cmp(their_height)
            .then_with(|| theirs.points_down().cmp(&mine.points_down()))
            .then_with(|| mine.cmp(theirs))
    }

    /// The order of two heights, if double-doubles show it.
    fn compare_finely(&self, passages: [&Passage; 2]) -> Option<Ordering> {
        let ((mine, my_width), (theirs, their_width)) =
            (self.fine_height(passages[0])?, self.fine_height(passages[1])?);
        (mine * their_width - theirs * my_width).sign().ok().map(Ordering::from)
    }

    /// The height of a segment or polynomial curve of floats, as a numerator and a positive denominator.
    fn fine_height(&self, passage: &Passage) -> Option<(Fine, Fine)> {
        let (id, x) = (passage.half.edge(), self.x.as_float()?);
        match &self.kernel.supports()[self.linework.edges[id].support] {
            Support::Segment(ends) => {
                let (left, right) = (ends[passage.half.side()], ends[1 - passage.half.side()]);
                let run = left.to::<DoubleDouble<Split>>(&right);
                Some((Num::load(&left.y) * &run.x + Num::difference(&x, &left.x) * run.y, run.x))
            }
            Support::Span(span) if span.is_exact && span.control.iter().all(|&(_, weight)| weight == 1.0) => {
                let mut roots = Vec::new();
                self.roots_in_floats(id, span, |t, _, side| roots.push((t.middle, side)))?;
                let &(t, [from, to]) = roots.get(passage.rank)?;
                let at = |axis: Axis, origin: f64| {
                    let mut terms: Vec<Fine> =
                        span.control.iter().map(|(point, _)| Num::difference(axis.of(point), &origin)).collect();
                    for index in (1..terms.len()).rev().flat_map(|last| 0..last) {
                        terms[index] = &terms[index] * Num::difference(&1.0, &t) + &terms[index + 1] * Num::load(&t);
                    }
                    terms.swap_remove(0)
                };
                // By Cauchy's mean value theorem, the curve gets from there to the line at a slope that it has
                // within the parameter's ball. The balls and the double-doubles carry their own errors.
                let Interval { low, high } = at(Axis::X, x).0.to_interval();
                let rise = FloatBall::between(low, high) * ((to[1] - from[1]) / (to[0] - from[0]));
                let height = (at(Axis::Y, 0.0) - Num::load(&rise.middle)).0.give_or_take(rise.radius);
                (rise.middle + rise.radius).is_finite().then(|| (Num(height), Num::one()))
            }
            _ => None,
        }
    }

    /// The left and right end of a straight edge between floats.
    #[inline]
    fn float_ends(&self, id: EdgeId) -> Option<[Point; 2]> {
        let edge = &self.linework.edges[id];
        let ends = edge.left_and_right().map(|end| &self.linework.vertices[end]);
        let is_plain = self.kernel.supports()[edge.support].is_straight() && ends.iter().all(|end| end.is_float());
        is_plain.then(|| ends.map(|end| end.point))
    }

    /// Compares a passage with a point of the line.
    #[inline]
    pub fn compare_to(&self, passage: &Passage, y: &Coordinate) -> Ordering {
        passage.height.compare(y.enclosure()).unwrap_or_else(|| {
            let edge = &self.linework.edges[passage.half.edge()];
            match (&self.kernel.supports()[edge.support], self.x.as_float().zip(y.as_float())) {
                (Support::Segment(ends), Some(point)) => {
                    Ordering::from(side(*ends, point.into()) * Sign::of_nonzero(edge.is_rightward))
                }
                _ => self.exact(passage).0.cmp(&y.exact()),
            }
        })
    }

    /// Adds the passages of an edge that are below a point of the line.
    #[inline]
    pub fn passages_below(&self, id: EdgeId, y: &Coordinate, found: &mut Vec<Passage>) -> Result<(), OnEdge> {
        let (edge, mut index) = (&self.linework.edges[id], found.len());
        match &self.kernel.supports()[edge.support] {
            Support::Span(span) if self.passages_in_floats(id, span, found).is_none() => {
                found.truncate(index);
                let [first, last] = [End::First, End::Last].map(|end| edge.parameter(span, end));
                let places = AlgebraicParameter::all_at(&span.chain, &[self.x.exact(), y.exact()]);
                if places.iter().any(|place| first <= *place && *place <= last) {
                    return Err(OnEdge);
                }
                self.passages(id, found);
            }
            Support::Span(_) => {}
            _ => {
                // The right end has no passage, and nor has a vertical edge.
                let [left, right] = edge.left_and_right().map(|end| &self.linework.vertices[end]);
                if self.compare_vertex(right, Axis::X, &self.x).is_eq() {
                    let bottom = if self.compare_vertex(left, Axis::X, &self.x).is_eq() { left } else { right };
                    if self.compare_vertex(bottom, Axis::Y, y).is_le() && self.compare_vertex(right, Axis::Y, y).is_ge()
                    {
                        return Err(OnEdge);
                    }
                }
                self.passages(id, found);
            }
        }
        while let Some(passage) = found.get(index) {
            match self.compare_to(passage, y) {
                Ordering::Less => index += 1,
                Ordering::Equal => return Err(OnEdge),
                Ordering::Greater => drop(found.swap_remove(index)),
            }
        }
        Ok(())
    }

    /// Whether the ring of a passage runs to the right there.
    pub fn runs_rightward(&self, passage: &Passage) -> bool {
        passage.half.heading() == self.linework.edges[passage.half.edge()].heading
    }

    /// Keeps the highest of the passages found so far, and lifts the ray's foot to it.
    #[inline]
    pub fn keep_highest(&self, found: &mut Vec<Passage>, ray: &mut Bounds) {
        while let [.., a, b] = &found[..] {
            found.swap_remove(found.len() - if self.compare(a, b).is_lt() { 2 } else { 1 });
        }
        if let Some(highest) = found.first() {
            ray.min.y = ray.min.y.max(highest.height.low());
        }
    }
}

/// Adds ranges that each hold one simple root of a polynomial with these Bernstein coefficients, in
/// order, each with the heading in which it rises. It fails at a root that it cannot show to be so.
fn isolate(terms: &[FloatBall], [from, to]: [f64; 2], roots: &mut Vec<([f64; 2], Heading)>) -> Option<()> {
    let [first, last] = [terms[0], terms[terms.len() - 1]].map(|term| term.sign().filter(|sign| !sign.is_zero()));
    let (first, last) = (first?, last?);
    let signs = || terms.iter().map(|term| term.sign());
    // Descartes' rule of signs.
    let changes = signs().zip(signs().skip(1)).filter(|(a, b)| a != b).count();
    if changes <= 1 {
        let heading = if last == Sign::Positive { Heading::Forward } else { Heading::Backward };
        roots.extend((first != last).then_some(([from, to], heading)));
        return Some(());
    }
    if to - from < power_of_two(-(DEEPEST as i32)) {
        return None;
    }
    let (mut left, mut right) = (Vec::with_capacity(terms.len()), terms.to_vec());
    for count in (0..terms.len()).rev() {
        left.push(right[0]);
        (0..count).for_each(|index| right[index] = (right[index] + right[index + 1]) * FloatBall::exact(0.5));
    }
    isolate(&left, [from, from.midpoint(to)], roots)?;
    isolate(&right, [from.midpoint(to), to], roots)
}

/// Holds the only root of x in a range. Newton's method guesses, and two signs prove the guess.
fn narrowed(control: &[[FloatBall; 3]], [from, to]: [f64; 2], heading: Heading) -> FloatBall {
    let ([mut low, mut high], mut t, rising) = ([from, to], from.midpoint(to), heading.sense());
    for _ in 0..24 {
        let side = last_side(control, FloatBall::exact(t));
        let (value, slope) =
            (mix(side, FloatBall::exact(t))[0], (side[1][0] - side[0][0]).middle * (control.len() - 1) as f64);
        match value.sign() {
            Some(sign) if sign == rising => high = t,
            Some(sign) if sign == -rising => low = t,
            _ => {
                let reach = 4.0 * value.radius / slope.abs() + 2.0 * f64::EPSILON;
                let sign_at = |t: f64| mix(last_side(control, FloatBall::exact(t)), FloatBall::exact(t))[0].sign();
                low = Some(t - reach).filter(|&t| t > low && sign_at(t) == Some(-rising)).unwrap_or(low);
                high = Some(t + reach).filter(|&t| t < high && sign_at(t) == Some(rising)).unwrap_or(high);
                break;
            }
        }
        t = Some(t - value.middle / slope).filter(|t| low < *t && *t < high).unwrap_or(low.midpoint(high));
    }
    FloatBall::between(low, high)
}
