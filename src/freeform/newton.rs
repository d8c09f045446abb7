//! Newton's method for a crossing of two curves, and the proof that a root is where it ends up
//! (Krawczyk, "Newton-Algorithmen zur Bestimmung von Nullstellen mit Fehlerschranken", Computing 4, 1969).
//!
//! In homogeneous coordinates a crossing is a zero of `F(s, t) = A(s) w_b(t) - B(t) w_a(s)`.
//!
//! # Why the bounds hold
//!
//! Let `M` and `W` bound the control coordinates and weights, `K = M W`, and `e` be the error of one
//! evaluation. From 0 to 1 a derivative is at most `2N` times the bound of what it derives,
//! so each of the four second derivatives in a row of `F` is at most `8 N^2 K`. Computed values are
//! within `e` of their bounds and derivatives within `2 N e`, so a row of the computed Jacobian is
//! within `20 N e K` of the true one. `26 N e K` also covers the roundings in its inverse `Y`, and that
//! it is taken at the float nearest to the iterate, since `e` is `18 N u`.
//!
//! So within `r` of the last iterate `x`, the map `z - Y F(z)` has a slope of at most
//! `k = |Y| K (26 N e + 32 N^2 r)`. If `k <= 1/2`, and `r` is twice the most that it moves `x`, it
//! contracts that box into itself, and its fixed point is within `k r` of `x - Y F(x)`. `SPARE`
//! covers the roundings of these bounds, and that the box may reach past 0 or 1 by `2^-29`.
//!
//! *Underflow.* `F(x)` comes with its own bound from [`DoubleDouble`], which includes it. The step is a
//! cross product with `F(x)` over the determinant, and may lose `2^-1074` both before that division
//! and after it; its error allows the least normal float for each. The determinant itself is normal
//! wherever `k <= 1/2`, since `K >= 2^-300`.
//!
//! *Overflow* gives infinity or NaN, which fail the tests.

use super::certified::Certified;
use super::control::{Control, Jet, Xy, cross, each, error_after, minus, scaled, size};
use crate::number::tier::with_best_product;
use crate::number::{DoubleDouble, Fused, Interval, Num, Product, ROUNDOFF, Sign, Split, Surd, power_of_two};
use crate::primitive::Point;
use crate::span::{Enclosure, Net, SPARE};

const LARGEST_RADIUS: f64 = power_of_two(-30);
const MOST_STEPS: usize = 8;
/// After a step this small, the next would be lost in rounding.
const LAST_STEP: f64 = power_of_two(-24);
/// A parameter that is known this well can nearly always be rounded.
const GOOD_ENOUGH: f64 = power_of_two(-72);

/// A cell: a range of each curve's parameter.
pub type Rectangle = [[f64; 2]; 2];

/// A simple root, which need not be between 0 and 1.
#[derive(Clone, Copy)]
pub struct SimpleRoot {
    pub parameters: [Enclosure; 2],
    point: [Option<f64>; 2],
    turn: Sign,
    /// No other common point has both parameters from 0 to 1 and this near the root's.
    pub isolation: f64,
}

impl SimpleRoot {
    /// Whether it is strictly inside or strictly outside a cell, unless it may be on its boundary.
    pub fn is_inside(&self, cell: Rectangle) -> Option<bool> {
        match [0, 1].map(|side| self.parameters[side].is_inside(cell[side])) {
            [Some(false), _] | [_, Some(false)] => Some(false),
            [first, second] => first.and(second),
        }
    }

    /// Whether a cell can hold no other common point.
    pub fn isolates(&self, cell: Rectangle) -> bool {
        let is_near =
            |side: usize| cell[side].iter().all(|end| (end - self.parameters[side].base).abs() < self.isolation);
        is_near(0) && is_near(1)
    }

    /// As the only common point in a cell.
    pub fn in_cell(&self, cell: Rectangle) -> Certified {
        Certified::crossing(self.parameters, cell, self.point, self.turn)
    }
}

/// Two nets, and their control points in plain floats as measured from the first one's origin.
pub struct NetPair<'a> {
    pub nets: [&'a Net; 2],
    /// `N`, and the bounds `M` and `W`.
    pub count: usize,
    pub sizes: [f64; 2],
    pub jets: &'a dyn Jets,
}

pub trait Jets {
    fn at(&self, at: Xy) -> [Jet; 2];

    /// An unproved root in the cell, if Newton's method in plain floats finds one.
    fn approach(&self, at: Xy, cell: Rectangle) -> Option<Xy>;
}

impl<const N: usize, const D: usize> Jets for [Control<N, D>; 2] {
    #[inline(always)]
    fn at(&self, [s, t]: Xy) -> [Jet; 2] {
        [self[0].at(s), self[1].at(t)]
    }

    fn approach(&self, mut at: Xy, cell: Rectangle) -> Option<Xy> {
        let is_within = |at: Xy, margin: f64| {
            let is_within = |at: f64, [low, high]: [f64; 2]| {
                let margin = margin * (high - low) + 0.25 * LARGEST_RADIUS;
                (low - margin <= at) & (at <= high + margin)
            };
            is_within(at[0], cell[0]) & is_within(at[1], cell[1])
        };
        for _ in 0..MOST_STEPS {
            let linearized = Linearized::new(self.at(at), D == 2);
            let step = linearized.step(linearized.value);
            at = [at[0] + step[0], at[1] + step[1]];
            if size(step) < LAST_STEP {
                return is_within(at, 0.0).then(|| each(|side| at[side].clamp(0.0, 1.0)));
            }
            if !is_within(at, 0.25) {
                break;
            }
        }
        None
    }
}

/// `F`, its derivatives by `s` and by `t`, and the derivative of the first curve.
struct Linearized {
    value: Xy,
    columns: [Xy; 2],
    slope: [f64; 3],
}

impl Linearized {
    #[inline(always)]
    fn new([Jet([a, slope, _]), Jet([b, b_slope, _])]: [Jet; 2], is_polynomial: bool) -> Self {
        if is_polynomial {
            let columns = [[slope[0], slope[1]], [-b_slope[0], -b_slope[1]]];
            return Self { value: minus([a[0], a[1]], [b[0], b[1]]), columns, slope };
        }
        let mix = |a: [f64; 3], b: [f64; 3]| [a[0] * b[2] - b[0] * a[2], a[1] * b[2] - b[1] * a[2]];
        Self { value: mix(a, b), columns: [mix(slope, b), mix(a, b_slope)], slope }
    }

    /// The Newton step for this value of `F`.
    #[inline(always)]
    fn step(&self, value: Xy) -> Xy {
        let inverse = 1.0 / cross(self.columns[0], self.columns[1]);
        [cross(self.columns[1], value) * inverse, cross(value, self.columns[0]) * inverse]
    }
}

type Accurate<P> = Num<DoubleDouble<P>>;
type WeightedPoint<P> = [Accurate<P>; 3];

/// The homogeneous point of a net at the middle of an enclosure, measured from the net's own origin.
#[inline(always)]
fn evaluate<P: Product>(net: &Net, t: Enclosure) -> WeightedPoint<P> {
    let (t, rest, degree) = (t.middle::<P>(), t.reversed().middle::<P>(), net.degree());
    if degree == 3 && net.is_polynomial {
        // Written out, since it is the commonest, and its bound then folds to a constant.
        let (both, early, late) = (&t * &rest * Num::load(&3), rest.squared(), t.squared());
        let weights = [&early * &rest, &both * &rest, &both * &t, &late * &t];
        return [mix_of_four(net, 0, &weights), mix_of_four(net, 1, &weights), Num::one()];
    }
    let (mut sums, mut power, mut binomial) = ([net.node(0, 0), net.node(0, 1), net.node(0, 2)], t.clone(), degree);
    for index in 1..=degree {
        let factor = &power * Num::load(&(binomial as f64));
        for (axis, sum) in sums.iter_mut().enumerate().take(if net.is_polynomial { 2 } else { 3 }) {
            *sum = &*sum * &rest + net.node(index, axis) * &factor;
        }
        (power, binomial) = (power * &t, binomial * (degree - index) / (index + 1));
    }
    sums
}

#[inline(always)]
fn mix_of_four<P: Product>(net: &Net, axis: usize, [p, q, r, s]: &[Accurate<P>; 4]) -> Accurate<P> {
    (net.node(0, axis) * p + net.node(1, axis) * q) + (net.node(2, axis) * r + net.node(3, axis) * s)
}

#[inline(always)]
fn moved<P: Product>(value: Accurate<P>, step: f64, error: f64) -> Accurate<P> {
    Num((value + Num::load(&step)).0.give_or_take(error))
}

/// The nearest floats to a net's homogeneous point, where its error allows.
#[inline(always)]
fn rounded<P: Product>(net: &Net, [x, y, w]: WeightedPoint<P>) -> [Option<f64>; 2] {
    let Point { x: left, y: bottom } = net.origin;
    if net.is_polynomial {
        return [(x + Num::load(&left)).0.nearest(), (y + Num::load(&bottom)).0.nearest()];
    }
    [quotient(x, &w, left), quotient(y, &w, bottom)]
}

#[inline(always)]
fn quotient<P: Product>(value: Accurate<P>, weight: &Accurate<P>, origin: f64) -> Option<f64> {
    Some(Surd::quotient([value], weight.clone()).with_offset([Num::load(&origin)]).round().ok()?[0])
}

/// The rounded point of a net at a parameter from 0 to 1. Its slope is at most `2 n` times its size.
pub fn point_near(net: &Net, t: Enclosure) -> [Option<f64>; 2] {
    let drift = SPARE * 2.0 * net.degree() as f64 * t.error;
    let [x, y, w] = evaluate::<Split>(net, t);
    let widened = |value: Num<DoubleDouble<Split>>, size: f64| Num(value.0.give_or_take(drift * size));
    rounded(net, [widened(x, net.sizes[0]), widened(y, net.sizes[0]), widened(w, net.sizes[1])])
}

/// What one step with an accurate value of `F` gives.
enum NewtonStep {
    Proved(SimpleRoot, Gain),
    Unproved([Enclosure; 2]),
}

/// Whether another step would shrink the error.
#[derive(PartialEq)]
enum Gain {
    Some,
    None,
}

impl NetPair<'_> {
    pub fn is_polynomial(&self) -> bool {
        self.nets[0].is_polynomial && self.nets[1].is_polynomial
    }

    /// Each curve's point, velocity and acceleration, for guesses.
    #[inline]
    pub fn projected(&self, at: Xy) -> [[Xy; 3]; 2] {
        let [a, b] = self.jets.at(at);
        [a.projected(), b.projected()]
    }

    /// `F`, with the first curve's point and the second one's weight.
    #[inline(always)]
    fn residual<P: Product>(&self, at: [Enclosure; 2]) -> ([Accurate<P>; 2], WeightedPoint<P>, Accurate<P>) {
        let [a, b] = self.nets;
        let ([ax, ay, aw], [bx, by, bw]) = (evaluate::<P>(a, at[0]), evaluate::<P>(b, at[1]));
        let shift = a.origin.to::<DoubleDouble<P>>(&b.origin);
        let value = if self.is_polynomial() {
            [&ax - (bx + shift.x), &ay - (by + shift.y)]
        } else {
            [&ax * &bw - (bx + shift.x * &bw) * &aw, &ay * &bw - (by + shift.y * &bw) * &aw]
        };
        (value, [ax, ay, aw], bw)
    }

    /// The vector from the second curve's point to the first one's, however short it is.
    pub fn gap(&self, at: Xy) -> [Interval; 2] {
        with_best_product(
            #[inline(always)]
            || self.gap_by::<Fused>(at),
            || self.gap_by::<Split>(at),
        )
    }

    #[inline(always)]
    fn gap_by<P: Product>(&self, [s, t]: Xy) -> [Interval; 2] {
        let ([x, y], [.., a_weight], b_weight) = self.residual::<P>([Enclosure::exact(s), Enclosure::exact(t)]);
        let weight = a_weight.0.to_interval() * b_weight.0.to_interval();
        [x.0.to_interval() / weight, y.0.to_interval() / weight]
    }

    /// Proves that there is a root near `at`, which is from 0 to 1.
    pub fn certify(&self, at: Xy) -> Option<SimpleRoot> {
        let (mut at, mut proved) = (at.map(Enclosure::exact), None);
        for _ in 0..MOST_STEPS {
            let linearized = Linearized::new(self.jets.at([at[0].base, at[1].base]), self.is_polynomial());
            let step = with_best_product(
                #[inline(always)]
                || self.step::<Fused>(at, &linearized),
                || self.step::<Split>(at, &linearized),
            );
            at = match step {
                NewtonStep::Proved(root, Gain::None) => return Some(root),
                NewtonStep::Proved(root, Gain::Some) => proved.insert(root).parameters,
                NewtonStep::Unproved(next) => next,
            };
            if !at.iter().all(|at| (-LARGEST_RADIUS..=1.0 + LARGEST_RADIUS).contains(&at.base)) {
                break;
            }
        }
        proved
    }

    #[inline(always)]
    fn step<P: Product>(&self, at: [Enclosure; 2], linearized: &Linearized) -> NewtonStep {
        let ([x, y], [ax, ay, aw], _) = self.residual::<P>(at);
        let ((x, x_error), (y, y_error)) = (x.0.to_float(), y.0.to_float());
        let (order, error) = (self.count as f64, error_after(self.count, 1));
        let (step, [by_s, by_t]) = (linearized.step([x, y]), linearized.columns);
        let determinant = cross(by_s, by_t);
        let inverse = SPARE / determinant.abs();
        let inverse_size = inverse * size(by_s).max(size(by_t));
        let underflow = f64::MIN_POSITIVE * (inverse + 1.0);
        let step_error = inverse_size * (x_error + y_error + 8.0 * ROUNDOFF * size([x, y])) + underflow;
        let radius = 2.0 * (size(step) + step_error);
        let sensitivity = inverse_size * self.sizes[0] * self.sizes[1] * order;
        let slope = sensitivity * (26.0 * error + 32.0 * order * radius);
        let miss = SPARE * (slope * radius + step_error);
        let parameters = [at[0].moved(step[0], miss), at[1].moved(step[1], miss)];
        if !(slope <= 0.5 && radius < LARGEST_RADIUS) {
            return NewtonStep::Unproved(parameters);
        }

        // Taylor's formula for the first curve, in its own sizes: the slope's error, the root's, and the second order.
        // The slope's share is more than twice what it needs, which covers rounding its product with the
        // step, and its being taken at a float. Underflow is below the guard in the value's magnitude.
        let [a, b] = self.nets;
        let drift = SPARE * 2.0 * order * (2.0 * error * radius + miss + order * radius * radius);
        let [x, y, w] = each(|axis| linearized.slope[axis] * step[0]);
        let [drift, weight_drift] = scaled(a.sizes, drift);
        let mut point = rounded(a, [moved(ax, x, drift), moved(ay, y, drift), moved(aw, w, weight_drift)]);
        for (axis, nearest) in point.iter_mut().enumerate().filter(|(_, nearest)| nearest.is_none()) {
            *nearest = a.fixed_coordinate(axis).or(b.fixed_coordinate(axis));
        }
        // `F` is one to one as far from `x` as the slope stays below 0.8, and the root's float is within
        // `radius + u` of `x`.
        let isolation = (0.8 / sensitivity - 26.0 * error) / (32.0 * order) - 2.0 * (radius + ROUNDOFF);
        // The Jacobian's columns are the two tangents times one weight, the second negated.
        let root = SimpleRoot { parameters, point, turn: Sign::of_nonzero(determinant > 0.0), isolation };
        let is_rough = miss > GOOD_ENOUGH || point[0].is_none() || point[1].is_none();
        NewtonStep::Proved(root, if is_rough && slope * radius > step_error { Gain::Some } else { Gain::None })
    }
}
