//! Every parametric shape as a chain of rational curves over the parameters 0 to 1.
//!
//! Nothing here is generic over the scalar, so the algorithms for curves are compiled once.

mod chain;
mod conic;
mod gauge;
mod net;
mod rational;
mod spline;
mod window;

use std::sync::OnceLock;

use num_bigint::BigInt;

pub use chain::{Chain, Closure, Corner};
pub use gauge::Gauge;
pub use net::Net;
pub use rational::Domain;
pub use window::Window;

use crate::algebra::{Algebraic, Fraction, IntPoly, binomials, content};
use crate::primitive::End;
use crate::{Bounds, Point, Scalar, Sign};

/// The highest degree of a curve. The cost of a close call grows with about its eighth power.
pub const MAX_DEGREE: usize = 16;

/// Halvings after which a chart whose weights still change sign is given no finite box.
const DEEPEST_HULL: u32 = 8;

/// The curve `(x / w, y / w)` between two limits. It is not a single point.
#[derive(Clone, Debug)]
pub struct Chart {
    /// `x`, `y` and `w`, without a common factor. Float input makes them only if it must.
    polys: OnceLock<[IntPoly; 3]>,
    /// For the float tier, unless the scalar forbids it or the chart does not suit it.
    pub net: Option<Net>,
    pub limits: [Limit; 2],
    pub gauge: Gauge,
    pub bounds: Bounds,
    /// Whether it starts where the chart before it ends.
    pub is_joined: bool,
}

#[derive(Clone, Debug)]
pub enum Limit {
    /// At 0 or 1.
    Whole,
    At(Algebraic),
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

impl Chart {
    /// `None` if the curve is a single point.
    fn new(polys: [IntPoly; 3], limits: [Limit; 2], gauge: Gauge, floats: Floats) -> Option<Self> {
        let polys = without_common_factor(polys);
        let is_whole = matches!(limits, [Limit::Whole, Limit::Whole]);
        let net = if is_whole && floats == Floats::Allowed { Net::rounded(&polys) } else { None };
        let bounds = hull(&polys, DEEPEST_HULL);
        (degree(&polys) > 0).then(|| Self { polys: polys.into(), net, limits, gauge, bounds, is_joined: true })
    }

    /// From a net that was not rounded.
    fn of_net((net, bounds): (Net, Bounds), gauge: Gauge) -> Self {
        let limits = [Limit::Whole, Limit::Whole];
        Self { polys: OnceLock::new(), net: Some(net), limits, gauge, bounds, is_joined: true }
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
            return Some(Self::of_net(net, Gauge::UNIT));
        }
        let exact = points
            .enumerate()
            .map(|(index, point)| weighted(&point.x, &point.y, weights.map(|weights| &weights[index])));
        Self::new(from_control(exact.collect()), [Limit::Whole, Limit::Whole], Gauge::UNIT, Floats::of::<S>())
    }

    pub fn polys(&self) -> &[IntPoly; 3] {
        self.polys.get_or_init(|| {
            let control = self.net.as_ref().and_then(Net::exact_control);
            without_common_factor(from_control(control.expect("a chart starts with polynomials or an exact net")))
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
        }
    }

    pub fn is_open(&self, end: End) -> bool {
        matches!(self.limits[end as usize], Limit::Open(_))
    }

    pub fn point(&self, at: &Algebraic) -> [Algebraic; 2] {
        [0, 1].map(|axis| at.through(self.coordinate(axis)))
    }

    /// The point at a limit that is not open.
    pub fn corner(&self, end: End) -> Corner {
        match self.net.as_ref().and_then(|net| net.given_end(end)) {
            Some(point) => Corner::Float(point),
            None => Corner::Exact(self.point(&self.limit(end))),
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
    pub fn rounded_pieces(&self, from: &Fraction, to: &Fraction) -> Vec<Vec<(Point, f64)>> {
        match control(&restricted(self.polys(), from, to)) {
            Some(control) => vec![control],
            None => {
                let middle = from.midpoint(to);
                [self.rounded_pieces(from, &middle), self.rounded_pieces(&middle, to)].concat()
            }
        }
    }
}

fn degree(polys: &[IntPoly; 3]) -> usize {
    polys.iter().map(IntPoly::degree).max().unwrap_or(0)
}

fn without_common_factor(polys: [IntPoly; 3]) -> [IntPoly; 3] {
    let [x, y, w] = &polys;
    let common = if w.degree() == 0 { IntPoly::of([1]) } else { w.gcd(x).gcd(y) };
    let common = common.scaled(&content(polys.iter().rev().flat_map(IntPoly::terms)));
    polys.map(|poly| &poly / &common)
}

/// A control point in homogeneous coordinates.
fn weighted<S: Scalar>(x: &S, y: &S, weight: Option<&S>) -> [Fraction; 3] {
    let weight = weight.map_or(Fraction::whole(1), Fraction::of);
    [&Fraction::of(x) * &weight, &Fraction::of(y) * &weight, weight]
}

fn from_control(control: Vec<[Fraction; 3]>) -> [IntPoly; 3] {
    let whole = Fraction::numerators(control.as_flattened());
    let column = |axis: usize| {
        whole.iter().skip(axis).step_by(3).zip(binomials(control.len() - 1)).map(|(term, binomial)| term * binomial)
    };
    [0, 1, 2].map(|axis| IntPoly::from_scaled_bernstein(column(axis).collect()))
}

/// The control points in homogeneous coordinates.
fn to_control(polys: &[IntPoly; 3]) -> Vec<[Fraction; 3]> {
    let [x, y, w] = polys.each_ref().map(|poly| poly.scaled_bernstein(degree(polys)));
    let rows = x.into_iter().zip(y).zip(w).zip(binomials(degree(polys)));
    rows.map(|(((x, y), w), binomial): (_, BigInt)| [x, y, w].map(|term| Fraction::new(term, binomial.clone())))
        .collect()
}

/// The rounded control points and weights, if the weights have one sign.
fn control(polys: &[IntPoly; 3]) -> Option<Vec<(Point, f64)>> {
    let control = to_control(polys);
    let first = &control[0][2];
    let rounded = |[x, y, w]: &[Fraction; 3]| {
        (w.sign() * first.sign() == Sign::Positive)
            .then(|| (Point::new((x / w).to_f64(), (y / w).to_f64()), (w / first).to_f64()))
    };
    control.iter().map(rounded).collect()
}

/// The same curve with `from` and `to` at 0 and 1.
fn restricted(polys: &[IntPoly; 3], from: &Fraction, to: &Fraction) -> [IntPoly; 3] {
    let [above, below] = gauge::affine(from, to);
    polys.each_ref().map(|poly| poly.substitute([&above, &below], degree(polys)))
}

fn hull(polys: &[IntPoly; 3], depth: u32) -> Bounds {
    if let Some(control) = control(polys) {
        return control.iter().fold(Bounds::EMPTY, |bounds, &(point, _)| bounds.union(&Bounds::at(point))).widened();
    }
    if depth == 0 {
        return Bounds::ALL;
    }
    let half = |from, to| hull(&restricted(polys, &Fraction::binary(from, 1), &Fraction::binary(to, 1)), depth - 1);
    half(0.into(), 1.into()).union(&half(1.into(), 2.into()))
}
