//! The curves that edges are stretches of, as far as floats describe them.

use std::sync::Arc;

use crate::freeform::AlgebraicParameter;
use crate::number::{FloatBall, Sign};
use crate::primitive::{Bounds, End, Point};
use crate::span::{Closure, LazyChain, SpanRef};

pub type Xy = [FloatBall; 2];

/// A supporting curve. These are all the kinds of edge that the engine knows.
#[derive(Clone, Debug)]
pub enum Support {
    /// A segment whose ends are floats.
    Segment([Point; 2]),
    /// Any other segment, with its ends rounded.
    Straight([Point; 2]),
    Round(Round),
    /// One span of a Bézier curve, a spline, an ellipse or a rational curve.
    Span(Arc<SpanSupport>),
}

/// A circle, or an arc of one.
#[derive(Clone, Copy, Debug)]
pub struct Round {
    pub center: Point,
    pub radius: f64,
    /// The most that any of those three numbers is off.
    pub error: f64,
    /// Positive counter-clockwise.
    pub turn: Sign,
}

#[derive(Debug)]
pub struct SpanSupport {
    /// The span as a chain of its own, which has neither joints nor a seam.
    pub chain: LazyChain,
    /// The same span in its curve's chain, unless that is this one.
    pub shared: Option<SpanRef>,
    /// The nearest floats to the control points and weights, or none if those are not positive.
    pub control: Vec<(Point, f64)>,
    /// Whether the span is all of a Bézier curve, whose own numbers those are.
    pub is_bezier: bool,
    /// Whether it is, and those are exact.
    pub is_exact: bool,
}

#[inline(always)]
pub fn exactly(point: Point) -> Xy {
    [point.x, point.y].map(FloatBall::exact)
}

#[inline(always)]
pub fn around(point: Point) -> Xy {
    [point.x, point.y].map(FloatBall::around)
}

#[inline(always)]
pub fn minus(a: Xy, b: Xy) -> Xy {
    [a[0] - b[0], a[1] - b[1]]
}

#[inline(always)]
pub fn dot(a: Xy, b: Xy) -> FloatBall {
    a[0] * b[0] + a[1] * b[1]
}

#[inline(always)]
pub fn cross(a: Xy, b: Xy) -> FloatBall {
    a[0] * b[1] - a[1] * b[0]
}

impl Support {
    #[inline(always)]
    pub fn span(&self) -> Option<&SpanSupport> {
        if let Self::Span(span) = self { Some(span) } else { None }
    }

    #[inline(always)]
    pub fn is_straight(&self) -> bool {
        matches!(self, Self::Segment(_) | Self::Straight(_))
    }

    /// About its box, for guesses.
    pub fn rough_bounds(&self) -> Bounds {
        match self {
            Self::Segment([from, to]) | Self::Straight([from, to]) => Bounds::at(*from).union(&Bounds::at(*to)),
            Self::Round(Round { center, radius, .. }) => {
                Bounds { min: center.map(|at| at - radius), max: center.map(|at| at + radius) }
            }
            Self::Span(span) => span.chain.bounds(),
        }
    }

    /// Holds the ends of a straight support.
    #[inline(always)]
    pub fn ends(&self) -> Option<[Xy; 2]> {
        match self {
            Self::Segment(ends) => Some(ends.map(exactly)),
            Self::Straight(ends) => Some(ends.map(around)),
            _ => None,
        }
    }
}

impl Round {
    #[inline]
    pub fn center(&self) -> Xy {
        [self.center.x, self.center.y].map(|middle| FloatBall { middle, radius: self.error })
    }

    #[inline]
    pub fn radius(&self) -> FloatBall {
        FloatBall { middle: self.radius, radius: self.error }
    }
}

impl SpanSupport {
    pub fn own(&self) -> SpanRef {
        SpanRef::new(&self.chain, 0)
    }

    /// The span in its curve's chain. A plain Bézier curve makes its chain only when this is asked.
    pub fn source(&self) -> SpanRef {
        self.shared.clone().unwrap_or_else(|| self.own())
    }

    /// Whether its curve is closed and has no ends, as an ellipse.
    pub fn is_seamless(&self) -> bool {
        self.shared.as_ref().is_some_and(|shared| shared.chain.closure == Closure::Seamless)
    }

    pub fn end(&self, end: End) -> AlgebraicParameter {
        self.own().parameter_at_end(end)
    }

    #[inline]
    fn hold(&self, value: f64) -> FloatBall {
        if self.is_exact { FloatBall::exact(value) } else { FloatBall::around(value) }
    }

    /// Holds the control points.
    pub fn points(&self) -> impl DoubleEndedIterator<Item = Xy> + Clone {
        self.control.iter().map(|(point, _)| [self.hold(point.x), self.hold(point.y)])
    }

    /// Holds the homogeneous control points, measured from `origin`.
    pub fn homogeneous(&self, origin: Xy) -> Vec<[FloatBall; 3]> {
        let weighted = |(point, &(_, weight)): (Xy, &(Point, f64))| {
            let ([x, y], held) = (minus(point, origin), self.hold(weight));
            if self.is_exact && weight == 1.0 { [x, y, held] } else { [x * held, y * held, held] }
        };
        self.points().zip(&self.control).map(weighted).collect()
    }

    /// Whether the control points show that the span never comes back to a point: no side of their
    /// polygon runs against its chord.
    pub fn advances(&self) -> bool {
        let (Some(first), Some(last)) = (self.control.first(), self.control.last()) else { return false };
        let chord = exactly(Point::new(last.0.x - first.0.x, last.0.y - first.0.y));
        let mut sides = self.points().zip(self.points().skip(1)).map(|(from, to)| minus(to, from));
        sides.all(|side| {
            side.iter().all(|part| part.sign() == Some(Sign::Zero)) || dot(side, chord).sign() == Some(Sign::Positive)
        })
    }

    /// Whether the two have the same control points and weights, in the same order.
    pub fn is_copy_of(&self, other: &Self) -> bool {
        if self.is_exact && other.is_exact {
            return self.control == other.control;
        }
        let (mine, theirs) = (self.source(), other.source());
        Arc::ptr_eq(&mine.chain, &theirs.chain) && mine.index == theirs.index
    }

    pub fn is_reverse_of(&self, other: &Self) -> bool {
        self.is_exact && other.is_exact && self.control.iter().eq(other.control.iter().rev())
    }
}

/// De Casteljau's algorithm down to its last two points, between which the curve is at `t`, and
/// along whose line it runs there.
pub fn last_side(control: &[[FloatBall; 3]], t: FloatBall) -> [[FloatBall; 3]; 2] {
    let step = |from, to| mix([from, to], t);
    match *control {
        [p, q] => [p, q],
        [p, q, r] => [step(p, q), step(q, r)],
        [p, q, r, s] => last_side(&[step(p, q), step(q, r), step(r, s)], t),
        _ => last_side(&control.windows(2).map(|side| step(side[0], side[1])).collect::<Vec<_>>(), t),
    }
}

#[inline]
pub fn mix([from, to]: [[FloatBall; 3]; 2], t: FloatBall) -> [FloatBall; 3] {
    let rest = FloatBall::exact(1.0) - t;
    [0, 1, 2].map(|axis| from[axis] * rest + to[axis] * t)
}
