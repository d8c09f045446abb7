//! One rational curve over the parameters 0 to 1.

use std::sync::OnceLock;

use super::control::{balanced_control, degree, from_control, hull, restricted, weighted, without_common_factor};
use super::enclosure::Enclosure;
use super::endpoint::Endpoint;
use super::lazy::Lazy;
use super::net::Net;
use super::reparametrization::{FloatAngle, Reparametrization};
use crate::algebra::{Algebraic, IntPoly};
use crate::number::{Exact, Fraction, Interval, Num, Scalar};
use crate::primitive::{Bounds, End, Point};

/// The highest degree of a curve. The cost of a close call grows with about its eighth power.
pub const MAX_DEGREE: usize = 16;

/// Halvings after which a span whose weights still change sign is given no finite box.
const DEEPEST_HULL: u32 = 8;

/// The curve `(x / w, y / w)` between two limits. It is not a single point.
#[derive(Clone, Debug)]
pub struct Span {
    /// `x`, `y` and `w`, without a common factor. Float input makes them only if it must.
    polys: OnceLock<[IntPoly; 3]>,
    /// For the float tier, unless the scalar forbids it or the span does not suit it.
    pub net: Option<Net>,
    limits: [Limit; 2],
    reparametrization: MaybeExact,
    /// The exact span that this one stands in for, as an index among others.
    original: Option<(Lazy<Vec<Span>>, usize)>,
    pub bounds: Bounds,
    pub link: Link,
}

#[derive(Clone, Debug)]
enum MaybeExact {
    Exact(Reparametrization),
    /// The original has the exact one.
    Float(Box<FloatAngle>),
}

/// How a span follows the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    /// At a knot, or between two pieces of a path. A first span has this too.
    Joint,
    /// At a knot where a spline jumps.
    Jump,
    /// Inside one curve, which no answer may show.
    Split,
    /// Inside one curve, past a point at infinity.
    Pole,
}

impl Link {
    /// Whether the span starts where the one before it ends.
    pub fn is_continuous(self) -> bool {
        matches!(self, Self::Joint | Self::Split)
    }
}

#[derive(Clone, Debug)]
pub enum Limit {
    /// At 0 or 1.
    Whole,
    At(Algebraic),
    /// The original has the exact number.
    Near(Interval),
    /// Approached and never reached: a pole, or an infinite parameter.
    Open(Algebraic),
}

/// Whether a shape may use the float tier.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Floats {
    Allowed,
    Forbidden,
}

impl Floats {
    pub fn of<S: Scalar>() -> Self {
        if crate::number::tier::is_tiered::<S>() { Self::Allowed } else { Self::Forbidden }
    }
}

impl Span {
    /// `None` if the curve is a single point.
    pub(super) fn new(
        polys: [IntPoly; 3],
        limits: [Limit; 2],
        reparametrization: Reparametrization,
        floats: Floats,
    ) -> Option<Self> {
        let polys = without_common_factor(polys);
        let is_closed = !limits.iter().any(|limit| matches!(limit, Limit::Open(_)));
        let net = if is_closed && floats == Floats::Allowed { Net::rounded(&polys) } else { None };
        let bounds = hull(&polys, DEEPEST_HULL);
        (degree(&polys) > 0).then(|| Self {
            polys: polys.into(),
            net,
            limits,
            reparametrization: MaybeExact::Exact(reparametrization),
            original: None,
            bounds,
            link: Link::Joint,
        })
    }

    /// From a net that was not rounded.
    #[inline]
    pub(super) fn of_net((net, bounds): (Net, Bounds), reparametrization: Reparametrization) -> Self {
        let (limits, reparametrization) = ([Limit::Whole, Limit::Whole], MaybeExact::Exact(reparametrization));
        Self {
            polys: OnceLock::new(),
            net: Some(net),
            limits,
            reparametrization,
            original: None,
            bounds,
            link: Link::Joint,
        }
    }

    /// For the float tier alone: all else goes to the original.
    pub(super) fn standing_in(
        net: (Net, Bounds),
        limits: [Limit; 2],
        angle: FloatAngle,
        original: (Lazy<Vec<Self>>, usize),
    ) -> Self {
        let reparametrization = MaybeExact::Float(Box::new(angle));
        Self { limits, reparametrization, ..Self::of_net(net, Reparametrization::UNIT).with_original(original) }
    }

    pub(super) fn with_original(self, original: (Lazy<Vec<Self>>, usize)) -> Self {
        Self { original: Some(original), ..self }
    }

    pub(super) fn with_reparametrization(self, reparametrization: Reparametrization) -> Self {
        Self { reparametrization: MaybeExact::Exact(reparametrization), ..self }
    }

    fn original(&self) -> &Self {
        self.original.as_ref().map_or(self, |(spans, index)| &spans.get()[*index])
    }

    pub fn reparametrization(&self) -> &Reparametrization {
        match &self.reparametrization {
            MaybeExact::Exact(reparametrization) => reparametrization,
            MaybeExact::Float(_) => self.original().reparametrization(),
        }
    }

    /// The shape's rounded parameter, if an enclosure of the span's suffices.
    pub fn parameter_near(&self, at: Enclosure) -> Option<f64> {
        match &self.reparametrization {
            MaybeExact::Exact(reparametrization) => reparametrization.read_near(at),
            MaybeExact::Float(angle) => angle.read_near(at),
        }
    }

    /// Whether a parameter from 0 to 1 is within the limits, unless it may be at one.
    #[inline]
    pub fn holds(&self, at: Interval) -> Option<bool> {
        let is_past = |end: End| {
            let limit = match &self.limits[end as usize] {
                Limit::Whole => return Some(false),
                Limit::Near(limit) => *limit,
                Limit::At(limit) | Limit::Open(limit) => Interval::around(limit.to_f64(), 0.0),
            };
            at.is_apart_from(limit).then_some((at.high < limit.low) == (end == End::First))
        };
        Some(!is_past(End::First)? && !is_past(End::Last)?)
    }

    /// Whether a limit is at 0 or 1, and reached.
    #[inline]
    pub fn is_whole(&self, end: End) -> bool {
        matches!(self.limits[end as usize], Limit::Whole)
    }

    /// The point at a limit, if it is known to be a float.
    #[inline]
    pub fn given_end(&self, end: End) -> Option<Point> {
        self.net.as_ref().filter(|_| self.is_whole(end))?.given_end(end)
    }

    /// A Bézier curve with positive weights, or `None` if it is a single point.
    pub fn bezier<'a, S: Scalar>(
        points: impl ExactSizeIterator<Item = &'a Point<S>> + Clone,
        weights: Option<&[S]>,
    ) -> Option<Self> {
        let first = points.clone().next()?;
        points.clone().find(|point| *point != first)?;
        let floats = points.clone().enumerate().map(|(index, point)| {
            [point.x.exact_f64(), point.y.exact_f64(), weights.map_or(1.0, |weights| weights[index].exact_f64())]
        });
        if let Some(net) = Net::given(floats) {
            return Some(Self::of_net(net, Reparametrization::UNIT));
        }
        let exact = points
            .enumerate()
            .map(|(index, point)| weighted(&point.x, &point.y, weights.map(|weights| &weights[index])));
        Self::new(
            from_control(exact.collect()),
            [Limit::Whole, Limit::Whole],
            Reparametrization::UNIT,
            Floats::of::<S>(),
        )
    }

    pub fn polys(&self) -> &[IntPoly; 3] {
        let span = self.original();
        span.polys.get_or_init(|| {
            let control = span.net.as_ref().and_then(Net::exact_control::<Exact>);
            let control = control.expect("a span starts with polynomials or an exact net");
            let fraction = |part: Num<Exact>| Fraction::of_exact(&part.0).expect("no root was taken");
            without_common_factor(from_control(control.map(|point| point.map(fraction)).collect()))
        })
    }

    pub fn degree(&self) -> usize {
        degree(self.polys())
    }

    /// One coordinate, as a numerator and a denominator.
    pub fn coordinate(&self, axis: usize) -> [&IntPoly; 2] {
        [&self.polys()[axis], &self.polys()[2]]
    }

    /// The derivative, times `w^2`.
    pub fn velocity(&self) -> [IntPoly; 2] {
        let [x, y, w] = self.polys();
        [x.slope_over(w), y.slope_over(w)]
    }

    pub fn limit(&self, end: End) -> Algebraic {
        match &self.limits[end as usize] {
            Limit::Whole => Algebraic::whole(end as i64),
            Limit::At(at) | Limit::Open(at) => at.clone(),
            Limit::Near(_) => self.original().limit(end),
        }
    }

    pub fn is_open(&self, end: End) -> bool {
        matches!(self.limits[end as usize], Limit::Open(_))
    }

    pub fn point(&self, at: &Algebraic) -> [Algebraic; 2] {
        [0, 1].map(|axis| at.through(self.coordinate(axis)))
    }

    /// The point at a limit that is not open.
    pub fn endpoint(&self, end: End) -> Endpoint {
        match self.given_end(end) {
            Some(point) => Endpoint::Float(point),
            None => Endpoint::Exact(self.point(&self.limit(end))),
        }
    }

    /// The parameters from 0 to 1 at which the curve is at `point`.
    pub fn parameters_of(&self, point: &[Algebraic; 2]) -> Vec<Algebraic> {
        let axis = usize::from(self.velocity()[0].is_zero());
        let mut found = point[axis].preimages(self.coordinate(axis));
        found.retain(|at| at.through(self.coordinate(1 - axis)) == point[1 - axis]);
        found
    }

    /// The rounded control points and weights of Bézier curves that cover a stretch without poles.
    /// That is halved until the weights of each part are positive and within the range of floats.
    pub fn rounded_pieces(&self, from: Fraction, to: Fraction) -> Vec<Vec<(Point, f64)>> {
        debug_assert!(from < to && [&from, &to].iter().all(|at| !self.polys()[2].sign_at(at).is_zero()));
        let (mut pieces, mut pending) = (Vec::new(), vec![[from, to]]);
        while let Some([from, to]) = pending.pop() {
            match balanced_control(restricted(self.polys(), &from, &to)) {
                Some(control) => pieces.push(control),
                None => {
                    let middle = from.midpoint(&to);
                    pending.extend([[middle.clone(), to], [from, middle]]);
                }
            }
        }
        pieces
    }
}
