//! Newton's method for a crossing of two curves, and the proof that a root is where it ends up.
//!
//! In homogeneous coordinates a crossing is a zero of `F(s, t) = A(s) w_b(t) - B(t) w_a(s)`.
//!
//! # Why the bounds hold
//!
//! Let `M` and `W` bound the control coordinates and weights, `K = M W`, and `e` be
//! [`Control::ERROR`]. From 0 to 1 a derivative is at most `2N` times the bound of what it derives,
//! so each of the four second derivatives in a row of `F` is at most `8 N^2 K`. Computed values are
//! within `e` of their bounds and derivatives within `2 N e`, so a row of the computed Jacobian is
//! within `20 N e K` of the true one; `24 N e K` also covers the roundings in its inverse `Y`.
//!
//! So within `r` of the last iterate `x`, the map `z - Y F(z)` has a slope of at most
//! `k = |Y| K (24 N e + 32 N^2 r)`. If `k <= 1/2`, and `r` is twice the most that it moves `x`, it
//! contracts that box into itself, and its fixed point is within `k r` of `x - Y F(x)`. `SPARE`
//! covers the roundings of these bounds, and that the box may reach past 0 or 1 by `r < 2^-30`.
//!
//! *Underflow.* `F(x)` comes with its own bound from [`DoubleDouble`], which includes it. The step is a
//! cross product with `F(x)` over the determinant, and may lose `2^-1074` both before that division
//! and after it; its error allows the least normal float for each. The determinant itself is normal
//! wherever `k <= 1/2`, since `K >= 2^-300`.
//!
//! *Overflow* gives infinity or NaN, which fail the tests.

use super::control::{Control, cross};
use crate::algebra::IntPoly;
use crate::number::{DoubleDouble, Maybe, Num, Product, ROUNDOFF, Sign, Split, Surd, power_of_two};
use crate::span::Net;

const SPARE: f64 = 1.01;
const LARGEST_RADIUS: f64 = power_of_two(-30);
const MOST_STEPS: usize = 8;
/// After a step this small, the next would be lost in rounding.
const LAST_STEP: f64 = power_of_two(-24);

/// The number `base + step`, give or take `error`.
#[derive(Clone, Copy, Debug)]
pub struct Enclosure {
    base: f64,
    step: f64,
    error: f64,
}

impl Enclosure {
    pub fn interval(&self) -> [f64; 2] {
        let (middle, error) = (self.base + self.step, 2.0 * self.error + f64::EPSILON * (self.base + self.step.abs()));
        [middle - error, middle + error]
    }

    #[inline(always)]
    fn middle<P: Product>(self) -> Num<DoubleDouble<P>> {
        Num::load(&self.base) + Num::load(&self.step)
    }

    #[inline(always)]
    pub fn to_double_double<P: Product>(self) -> DoubleDouble<P> {
        self.middle().0.give_or_take(self.error)
    }

    /// A polynomial's value, for a ball about a number from 0 to 1. Its slope there is at most the
    /// degree times the sum of its terms' sizes; `SPARE` covers the roundings, and that the middle
    /// may be past 1. That slope is 0 or at least 1, so nothing underflows, and `DoubleDouble` refuses overflow.
    pub fn through(self, poly: &IntPoly) -> Maybe<DoubleDouble<Split>, Num<DoubleDouble<Split>>> {
        let (middle, mut value, mut size) = (self.middle(), Num::zero(), 0.0);
        for term in poly.terms().iter().rev() {
            let term = DoubleDouble::of_integer(term)?;
            (value, size) = (value * &middle + Num(term), size + term.to_float().0.abs());
        }
        Ok(Num(value.0.give_or_take(SPARE * poly.degree() as f64 * size * self.error)))
    }

    /// A difference of floats has a relative error of `u`, for which half the room is kept.
    fn is_inside(&self, [low, high]: [f64; 2]) -> bool {
        let room = |gap: f64, step: f64| gap + step > 2.0 * self.error + f64::EPSILON * gap.abs();
        room(self.base - low, self.step) && room(high - self.base, -self.step)
    }
}

#[derive(Debug)]
pub struct Certified {
    pub parameters: [Enclosure; 2],
    /// The ranges of both parameters in which it is the only common point.
    pub cell: [[f64; 2]; 2],
    /// The rounded coordinates, where the floats suffice.
    pub point: [Option<f64>; 2],
    /// The sign of the cross product of the two tangents.
    pub turn: Sign,
}

impl Certified {
    pub fn swapped(self) -> Self {
        let ([s, t], [of_s, of_t]) = (self.parameters, self.cell);
        Self { parameters: [t, s], cell: [of_t, of_s], turn: -self.turn, ..self }
    }
}

pub struct Polisher<'a, const N: usize, const D: usize> {
    pub nets: [&'a Net; 2],
    /// Both measured from the first net's origin.
    pub controls: [Control<N, D>; 2],
    pub sizes: [f64; 2],
}

/// `F`, its derivatives by `s` and by `t`, and the derivative of the first curve.
struct Linearized {
    value: [f64; 2],
    columns: [[f64; 2]; 2],
    slope: [f64; 3],
}

impl Linearized {
    /// The Newton step for this value of `F`.
    #[inline(always)]
    fn step(&self, value: [f64; 2]) -> [f64; 2] {
        let inverse = 1.0 / cross(self.columns[0], self.columns[1]);
        [cross(self.columns[1], value) * inverse, cross(value, self.columns[0]) * inverse]
    }
}

/// The homogeneous point of a net, measured from its own origin.
#[inline(always)]
fn evaluate<P: Product>(net: &Net, t: f64) -> [Num<DoubleDouble<P>>; 3] {
    let (t, rest) = (Num::<DoubleDouble<P>>::load(&t), Num::difference(&1.0, &t));
    let degree = net.nodes.len() - 1;
    let term = |index: usize, axis: usize| Num(DoubleDouble::from_words(net.nodes[index].words[axis]));
    let (mut sums, mut power, mut binomial) = ([term(0, 0), term(0, 1), term(0, 2)], t.clone(), degree);
    for index in 1..=degree {
        let factor = &power * Num::load(&(binomial as f64));
        for (axis, sum) in sums.iter_mut().enumerate().take(if net.is_polynomial { 2 } else { 3 }) {
            *sum = &*sum * &rest + term(index, axis) * &factor;
        }
        (power, binomial) = (power * &t, binomial * (degree - index) / (index + 1));
    }
    sums
}

impl<const N: usize, const D: usize> Polisher<'_, N, D> {
    #[inline(always)]
    fn linearize(&self, [s, t]: [f64; 2]) -> Linearized {
        let ([a, slope], [b, b_slope]) = (self.controls[0].at(s), self.controls[1].at(t));
        let mix = |a: [f64; 3], b: [f64; 3]| [a[0] * b[2] - b[0] * a[2], a[1] * b[2] - b[1] * a[2]];
        let columns =
            if D == 2 { [[slope[0], slope[1]], [-b_slope[0], -b_slope[1]]] } else { [mix(slope, b), mix(a, b_slope)] };
        Linearized { value: mix(a, b), columns, slope }
    }

    /// An unproved root in the cell, if Newton's method finds one.
    pub fn approach(&self, mut at: [f64; 2], cell: [[f64; 2]; 2]) -> Option<[f64; 2]> {
        let is_within = |at: [f64; 2], margin: f64| {
            at.iter()
                .zip(cell)
                .all(|(at, [low, high])| (low - margin * (high - low)..=high + margin * (high - low)).contains(at))
        };
        for _ in 0..MOST_STEPS {
            let linearized = self.linearize(at);
            let step = linearized.step(linearized.value);
            at = [at[0] + step[0], at[1] + step[1]];
            if step[0].abs() + step[1].abs() < LAST_STEP {
                return is_within(at, LARGEST_RADIUS).then(|| at.map(|at| at.clamp(0.0, 1.0)));
            }
            if !is_within(at, 0.25) {
                break;
            }
        }
        None
    }

    /// Proves that there is a root near `at`, strictly inside the cell.
    #[inline(always)]
    pub fn certify<P: Product>(&self, at: [f64; 2], cell: [[f64; 2]; 2], turn: Sign) -> Option<Certified> {
        let [a, b] = self.nets;
        let ([ax, ay, aw], [bx, by, bw]) = (evaluate::<P>(a, at[0]), evaluate::<P>(b, at[1]));
        let shift = a.origin.to::<DoubleDouble<P>>(&b.origin);
        let (x, y) = match D {
            2 => (&ax - (bx + shift.x), &ay - (by + shift.y)),
            _ => (&ax * &bw - (bx + shift.x * &bw) * &aw, &ay * &bw - (by + shift.y * &bw) * &aw),
        };
        let ((x, x_error), (y, y_error)) = (x.0.to_float(), y.0.to_float());

        let (linearized, order, error) = (self.linearize(at), N as f64, Control::<N, D>::ERROR);
        let (step, [by_s, by_t]) = (linearized.step([x, y]), linearized.columns);
        let inverse = SPARE / cross(by_s, by_t).abs();
        let inverse_size = inverse * (by_s[0].abs() + by_s[1].abs()).max(by_t[0].abs() + by_t[1].abs());
        let underflow = f64::MIN_POSITIVE * (inverse + 1.0);
        let step_error = inverse_size * (x_error + y_error + 8.0 * ROUNDOFF * (x.abs() + y.abs())) + underflow;
        let radius = 2.0 * (step[0].abs() + step[1].abs() + step_error);
        let slope = inverse_size * self.sizes[0] * self.sizes[1] * order * (24.0 * error + 32.0 * order * radius);
        let miss = SPARE * (slope * radius + step_error);
        let parameters = [
            Enclosure { base: at[0], step: step[0], error: miss },
            Enclosure { base: at[1], step: step[1], error: miss },
        ];
        if !(slope <= 0.5
            && radius < LARGEST_RADIUS
            && parameters[0].is_inside(cell[0])
            && parameters[1].is_inside(cell[1]))
        {
            return None;
        }

        // Taylor's formula for the first curve, in its own sizes: the slope's error, the root's, and the second order.
        // The slope's share is more than twice what it needs, which covers rounding its product with the
        // step. Underflow is below the guard in the value's magnitude.
        let drift = SPARE * 2.0 * order * (2.0 * error * radius + miss + order * radius * radius);
        let moved = |value: Num<DoubleDouble<P>>, axis: usize| {
            Num((value + Num::load(&(linearized.slope[axis] * step[0]))).0.give_or_take(drift * a.sizes[axis / 2]))
        };
        let weight = if D == 2 { aw } else { moved(aw, 2) };
        let mut point = [None; 2];
        for (axis, (value, origin)) in [(ax, a.origin.x), (ay, a.origin.y)].into_iter().enumerate() {
            point[axis] =
                match Surd::quotient([moved(value, axis)], weight.clone()).with_offset([Num::load(&origin)]).round() {
                    Ok([nearest]) => Some(nearest),
                    Err(_) => a.fixed_coordinate(axis).or(b.fixed_coordinate(axis)),
                };
        }
        Some(Certified { parameters, cell, point, turn })
    }
}
