//! The order in which edges leave a vertex, by floats where they can prove it.
//!
//! Tangents decide, and curvatures where control points show those to be equal. All else goes to the
//! kernel's [`Departure`](crate::Departure), whose order this is.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use super::id::HalfEdgeId;
use super::kernel::{DepartingSupport, Kernel};
use super::linework::Linework;
use super::shortcut::side;
use super::support::{Support, Xy, around, cross, exactly, last_side, minus};
use crate::number::{Fraction, Sign};
use crate::place::Heading;
use crate::predicate::Sector;
use crate::primitive::{End, Point};

/// A half-edge as it leaves its vertex.
#[derive(Clone, Copy)]
pub struct Outgoing {
    pub half: HalfEdgeId,
    /// That of its tangent, if floats show it.
    pub sector: Option<Sector>,
}

/// The start of a curve whose control points are floats.
struct Onset {
    /// The vertex, and the first control point that is elsewhere.
    tangent: [Point; 2],
    /// The side of the tangent that it bends to.
    bend: Sign,
    /// The degree, and the first three control points with their weights, unless the first two are one.
    regular: Option<(usize, [(Point, f64); 3])>,
}

#[derive(Clone, Copy)]
pub struct Compass<'a> {
    pub kernel: &'a dyn Kernel,
    pub linework: &'a Linework,
}

fn end_of(half: HalfEdgeId) -> End {
    if half.heading() == Heading::Forward { End::First } else { End::Last }
}

impl Compass<'_> {
    #[inline]
    pub fn outgoing(&self, half: HalfEdgeId) -> Outgoing {
        if let Support::Segment(ends) = &self.kernel.supports()[self.linework.edges[half.edge()].support] {
            let (from, to) = (&ends[half.side()], &ends[1 - half.side()]);
            let level = select_unpredictable(to.x > from.x, Sector::Ahead, Sector::Behind);
            let slanted = select_unpredictable(to.y > from.y, Sector::FirstHalf, Sector::SecondHalf);
            return Outgoing { half, sector: Some(select_unpredictable(to.y == from.y, level, slanted)) };
        }
        let signs = self.tangent(half).map_or([None; 2], |[x, y]| [x.sign(), y.sign()]);
        let sector = signs[1].and_then(|y| Sector::new(y, || signs[0].filter(|x| !x.is_zero()).ok_or(())).ok());
        Outgoing { half, sector }
    }

    /// Holds a positive multiple of the tangent, unless it holds zero.
    fn tangent(&self, half: HalfEdgeId) -> Option<Xy> {
        let (edge, end) = (&self.linework.edges[half.edge()], end_of(half));
        let forward = match &self.kernel.supports()[edge.support] {
            Support::Round(round) => {
                let [x, y] = minus(around(self.linework.vertices[edge.ends[half.side()]].point), round.center());
                if round.turn == Sign::Positive { [-y, x] } else { [y, -x] }
            }
            Support::Span(span) if span.is_exact && edge.reaches(end) => {
                let [from, to] = self.onset(half)?.tangent.map(exactly);
                return Some(minus(to, from));
            }
            Support::Span(span) => {
                let control = span.homogeneous(exactly(span.control.first()?.0));
                let [from, to] = last_side(&control, edge.parameter(span, end).enclosure());
                [0, 1].map(|axis| to[axis] * from[2] - from[axis] * to[2])
            }
            straight => straight.ends().map(|[from, to]| minus(to, from))?,
        };
        Some(if end == End::First { forward } else { forward.map(|part| -part) })
    }

    fn onset(&self, half: HalfEdgeId) -> Option<Onset> {
        let (edge, end) = (&self.linework.edges[half.edge()], end_of(half));
        let vertex = &self.linework.vertices[edge.ends[half.side()]];
        match &self.kernel.supports()[edge.support] {
            Support::Segment(ends) if vertex.is_float() => {
                Some(Onset { tangent: [vertex.point, ends[end.other() as usize]], bend: Sign::Zero, regular: None })
            }
            Support::Span(span) if span.is_exact && edge.reaches(end) => {
                let degree = span.control.len() - 1;
                let nth = |index: usize| span.control[if end == End::First { index } else { degree - index }];
                let lead = (1..=degree).find(|&index| nth(index).0 != nth(0).0)?;
                let tangent = [nth(0).0, nth(lead).0];
                // Near the start, the first control point off the tangent outweighs all later ones.
                let bend = (lead + 1..=degree).map(|index| side(tangent, nth(index).0)).find(|side| !side.is_zero());
                let regular = (lead == 1 && degree > 1).then(|| (degree, [0, 1, 2].map(nth)));
                Some(Onset { tangent, bend: bend.unwrap_or(Sign::Zero), regular })
            }
            _ => None,
        }
    }

    /// Counter-clockwise from +x. Two are equal only if they run together.
    #[inline(always)]
    pub fn compare(&self, a: &Outgoing, b: &Outgoing) -> Ordering {
        match (a.sector, b.sector) {
            (Some(mine), Some(theirs)) if mine != theirs => mine.cmp(&theirs),
            _ => self.compare_closely(a, b),
        }
    }

    fn compare_closely(&self, a: &Outgoing, b: &Outgoing) -> Ordering {
        if a.sector.is_some() && b.sector.is_some() {
            let turn =
                self.tangent(a.half).zip(self.tangent(b.half)).and_then(|(mine, theirs)| cross(theirs, mine).sign());
            if let Some(order) = turn.map(Ordering::from).or_else(|| self.onset(a.half)?.compare(&self.onset(b.half)?))
            {
                return order;
            }
        }
        let vertex = self.linework.edges[a.half.edge()].ends[a.half.side()];
        self.kernel.compare_departures(&self.linework.vertices[vertex], [a.half, b.half].map(|half| self.leaving(half)))
    }

    fn leaving(&self, half: HalfEdgeId) -> DepartingSupport {
        let edge = &self.linework.edges[half.edge()];
        let span = self.kernel.supports()[edge.support].span();
        (edge.support, half.heading(), span.map(|span| edge.parameter(span, end_of(half))))
    }

    /// Whether two half-edges with the same start and the same end are one curve.
    pub fn run_together(&self, pair: [HalfEdgeId; 2]) -> bool {
        let edges = pair.map(|half| &self.linework.edges[half.edge()]);
        let is_opposite = pair[0].heading() != pair[1].heading();
        match edges.map(|edge| &self.kernel.supports()[edge.support]) {
            [a, b] if a.is_straight() && b.is_straight() => true,
            [Support::Span(a), Support::Span(b)]
                if if is_opposite { a.is_reverse_of(b) } else { a.is_copy_of(b) }
                    && (edges.iter().all(|edge| edge.range.is_none()) || a.advances()) =>
            {
                true
            }
            _ => self.compare(&self.outgoing(pair[0]), &self.outgoing(pair[1])).is_eq(),
        }
    }
}

impl Onset {
    /// For two that leave one point into one sector.
    fn compare(&self, other: &Self) -> Option<Ordering> {
        let order = Ordering::from(side(other.tangent, self.tangent[1])).then(self.bend.cmp(&other.bend));
        if order.is_ne() || self.bend.is_zero() {
            return Some(order);
        }
        let axis = usize::from(self.tangent[0].x == self.tangent[1].x);
        Some(self.curvature(axis)?.cmp(&other.curvature(axis)?)).filter(|order| order.is_ne())
    }

    /// The signed curvature is `(n - 1) / n * w0 w2 / w1^2 * (d x e) / |d|^3`, for the first two sides
    /// `d` and `e`. Among parallel tangents, one coordinate of `d` may stand for its length.
    fn curvature(&self, axis: usize) -> Option<Fraction> {
        let (degree, control) = self.regular?;
        let [p, q, r] = control.map(|(point, weight)| [point.x, point.y, weight].each_ref().map(Fraction::of));
        let (d, e) = ([&q[0] - &p[0], &q[1] - &p[1]], [&r[0] - &q[0], &r[1] - &q[1]]);
        let product =
            |factors: &[&Fraction]| factors.iter().fold(Fraction::whole(1), |product, &factor| &product * factor);
        let (area, length) = (&(&d[0] * &e[1]) - &(&d[1] * &e[0]), d[axis].abs());
        let above = product(&[&Fraction::whole(degree - 1), &p[2], &r[2], &area]);
        Some(&above / &product(&[&Fraction::whole(degree), &q[2], &q[2], &length, &length, &length]))
    }
}
