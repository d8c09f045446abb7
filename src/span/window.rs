//! The stretch of a line or ray that can meet a box. It has two ends, as the float tier needs.

use super::chain::{Chain, Closure};
use super::lazy::Lazy;
use super::net::Net;
use super::power_basis::Domain;
use super::rational_span::{Floats, Span};
use super::reparametrization::{Approximate, Reparametrization};
use crate::number::{DoubleWord, Fraction, Num, Scalar, Vec2};
use crate::primitive::{Bounds, Point, Vector};

/// The first and last parameter. Each is zero, where a ray starts, or a power of two beyond the box.
#[derive(Clone, Copy)]
pub struct Window([f64; 2]);

impl Window {
    /// For a line whose parameter is zero at `origin`, or at the foot of the perpendicular from there.
    ///
    /// A point `p` of the line has `|t| |direction| <= |p - origin|`. In largest components that
    /// holds up to a factor `sqrt 2`, and the reach is over twice their quotient, which also covers
    /// three roundings. A difference cannot underflow inexactly, and a quotient that underflows or
    /// overflows gives no window.
    ///
    /// So every point in the box has `|t| < reach`, and no hit is at an end of the chain that is not
    /// the shape's. Only a ray's start is, and its parameter is zero in both.
    pub fn of_line(origin: Point, direction: Vector, bounds: &Bounds) -> Option<Self> {
        let size = |x: f64, y: f64| x.abs().max(y.abs());
        let [to_min, to_max] =
            [bounds.min, bounds.max].map(|endpoint| size(endpoint.x - origin.x, endpoint.y - origin.y));
        let steps = to_min.max(to_max) / size(direction.x, direction.y);
        let reach = steps.is_normal().then(|| libm::scalbn(4.0, libm::ilogb(steps)))?;
        reach.is_finite().then_some(Self([-reach, reach]))
    }

    pub fn of_ray(self) -> Self {
        Self([0.0, self.0[1]])
    }

    /// Without big numbers, from the exact direction.
    pub fn of_floats(self, origin: Point, direction: Vector<DoubleWord>) -> Option<Chain> {
        let parts = [direction.x.high, direction.x.low, direction.y.high, direction.y.low];
        let reach = self.0[1];
        // Scaling by a power of two is exact unless it underflows or overflows, and then scaling back
        // gives another number. NaN, which `of_line` may overlook, fails too.
        if parts.iter().any(|&part| part * reach / reach != part) {
            return None;
        }
        let end = |t: f64| (direction.map(|words| words.scaled(t)), 1.0);
        let span = Span::of_net(Net::offset(origin, &self.0.map(end))?, Reparametrization::Even(self.0));
        Some(Chain::new(vec![span], Closure::Open))
    }

    /// For the line `a x + b y + c = 0`, whose foot `-c (a, b) / (a^2 + b^2)` is no float. The net is
    /// measured from a float near it.
    pub fn of_equation(self, coefficients: [f64; 3]) -> Option<Chain> {
        let [a, b, c] = coefficients.each_ref().map(Num::<Approximate>::load);
        let normal = Vec2::new(a, b);
        let foot = &normal * (-c * Num(normal.norm().0.reciprocal().ok()?));
        let origin = Point::new(foot.x.0.to_float().0, foot.y.0.to_float().0);
        let ends = self.0.map(|t| {
            let Vec2 { x, y } = &foot - origin.load() + normal.right() * Num::load(&t);
            [x, y, Num::one()]
        });
        let exact = Lazy::new(move || {
            let ([foot, direction], [from, to]) =
                (foot_and_direction(&coefficients), self.0.each_ref().map(Fraction::of));
            Chain::straight(foot, direction, Domain::Between(from, to), Floats::Forbidden)
                .map_or_else(Vec::new, |chain| chain.spans)
        });
        let net = Net::enclosed(origin, &ends, [None; 2])?.with_unit_weights();
        let bounds = net.hull()?;
        let span = Span::of_net((net, bounds), Reparametrization::Even(self.0)).with_original((exact, 0));
        Some(Chain::new(vec![span], Closure::Open))
    }
}

/// The point of `a x + b y + c = 0` that is nearest to the origin, and its direction.
pub fn foot_and_direction<S: Scalar>(coefficients: &[S; 3]) -> [[Fraction; 2]; 2] {
    let ([a, b, c], zero) = (coefficients.each_ref().map(Fraction::of), Fraction::whole(0));
    let steps = &(&zero - &c) / &(&(&a * &a) + &(&b * &b));
    [[&a * &steps, &b * &steps], [b, &zero - &a]]
}
