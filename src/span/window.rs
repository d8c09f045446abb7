//! The stretch of a line or ray that can meet a box. It has two ends, as the float tier needs.

use super::chain::{Chain, Closure};
use super::net::Net;
use super::power_basis::Domain;
use super::rational_span::{Floats, Span};
use super::reparametrization::Reparametrization;
use crate::number::{DoubleWord, Fraction};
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

    pub fn of_fractions(self, origin: [Fraction; 2], direction: [Fraction; 2]) -> Option<Chain> {
        let [from, to] = self.0.each_ref().map(Fraction::of);
        let mut chain = Chain::straight(origin, direction, Domain::Between(from, to), Floats::Allowed)?;
        chain.spans[0].reparametrization = Reparametrization::Even(self.0);
        Some(chain)
    }
}
