//! The common points of two stretches that nearly coincide.
//!
//! Let `a(x)` and `a(x) + d(x)` be the stretches, with `d` tiny and known exactly. A common point is a
//! zero of `H(x, e) = a(x + e) - a(x) - d(x)`. All terms of that are as small as `d`, so nothing cancels.
//!
//! # Why none is missed
//!
//! Subdivision has shown that every common point has `|e| <= E`, and `x` within `E` of 0 to 1. In largest
//! coordinates, let `m <= |a'|` and `|a''| <= B` there, with `B E <= m`. At a zero `d = e a' + R`, with
//! `|R| <= B e^2 / 2`, so `|e| <= 2 |d| / |a'|`, and `|a' x d| = |a' x R| <= 4 B |d|^2 / m`. Where the
//! stretches share an end, both sides are divided by the powers of `x` that they have.
//!
//! So common points lie where `a' x d` is all but zero. Round each such place, the interval Newton method
//! (Moore, "Interval Analysis", 1966) proves that there is exactly one.
//!
//! With `E <= 2^-14`, the Bernstein basis sums to under 1.01 in size up to `2E` past 0 and 1, so twice a
//! bound from 0 to 1 holds there, and covers its own roundings. Underflow is in the intervals' guard,
//! and each bound has the least normal float added. An overflow fails a test.

use super::bernstein::{IntervalPoly, RootBracket};
use super::certified::{Certified, Ratio};
use super::difference::Difference;
use super::matching::{Matching, REACH};
use super::newton::{NetPair, point_near};
use crate::number::{DoubleDouble, DoubleWord, Interval, Num, Sign, Split, power_of_two};
use crate::span::{Enclosure, Net};

const WIDEST: f64 = power_of_two(-14);
const TINY: f64 = f64::MIN_POSITIVE;

type Accurate = Num<DoubleDouble<Split>>;

fn enclosed(terms: &[DoubleWord]) -> IntervalPoly {
    IntervalPoly(terms.iter().map(|term| Interval::around(term.high, 0.0)).collect())
}

fn cross(a: [Interval; 2], b: [Interval; 2]) -> Interval {
    a[0] * b[1] - a[1] * b[0]
}

fn at(polys: &[IntervalPoly; 2], x: Interval) -> [Interval; 2] {
    [polys[0].at(x), polys[1].at(x)]
}

fn size(polys: &[IntervalPoly; 2]) -> f64 {
    2.0 * polys[0].size().max(polys[1].size())
}

pub struct Perturbation<'a> {
    nets: [&'a Net; 2],
    matching: Matching,
    difference: &'a Difference,
    /// `a'` and `a''`.
    velocity: [IntervalPoly; 2],
    acceleration: [IntervalPoly; 2],
    /// `E`.
    spread: f64,
    /// `m`.
    speed: f64,
}

impl<'a> Perturbation<'a> {
    /// For a search in whose cells on the matching both curves advanced at least at `least_speed` along
    /// one direction of size one.
    ///
    /// Take a common point in such a cell, and follow the matching from within [`REACH`] of the cell toward
    /// it, until one curve is level with it; at the matching's end, one is. That stays within the reach,
    /// where the curves' levels differ by at most `|d|` and the reach times both their speeds, `2 N M` each.
    /// The common point's level is between the two, so its parameters are that near, over `least_speed`.
    pub fn new(pair: &NetPair<'a>, matching: Matching, difference: &'a Difference, least_speed: f64) -> Option<Self> {
        let velocity = difference.curve.each_ref().map(|terms| enclosed(terms).derivative());
        let acceleration = velocity.each_ref().map(IntervalPoly::derivative);
        let offset = size(&difference.offset.each_ref().map(|terms| enclosed(terms)));
        let astray = REACH + (offset + 8.0 * REACH * pair.count as f64 * pair.sizes[0]) / least_speed;
        let shortest = (matching.to[0] - matching.from[0]).min((matching.to[1] - matching.from[1]).abs());
        let (spread, mut speed) = (4.0 * astray / shortest, f64::INFINITY);
        IntervalPoly::bisect(velocity.clone(), |parts, _| {
            let [x, y] = parts.each_ref().map(IntervalPoly::hull);
            let least = x.least_size().max(y.least_size());
            let is_steady = 8.0 * least > x.size().max(y.size());
            speed = if is_steady { speed.min(least) } else { speed };
            is_steady
        })?;
        // Past 0 and 1 the speed falls by at most `B E`, which then leaves half of it.
        let is_small = spread <= WIDEST && 2.0 * size(&acceleration) * spread <= speed;
        is_small.then_some(Self {
            nets: pair.nets,
            matching,
            difference,
            velocity,
            acceleration,
            spread,
            speed: 0.5 * speed,
        })
    }

    /// All common points near the matching, for stretches that differ.
    pub fn common_points(&self) -> Option<Vec<Certified>> {
        let Difference { reduced_offset, cross, orders, .. } = self.difference;
        let offset = 2.0 * reduced_offset;
        let margin = 8.0 * size(&self.acceleration) / self.speed * offset * offset + TINY;
        let cross = enclosed(cross);
        // Past an end it changes by at most its slope times `E`.
        let past_ends = margin + 2.0 * cross.derivative().size() * self.spread;
        [cross.0[0], cross.0[cross.0.len() - 1]].iter().all(|end| end.least_size() > past_ends).then_some(())?;
        let mut found = Vec::new();
        for (end, at) in
            [self.matching.from, self.matching.to].into_iter().enumerate().filter(|(end, _)| orders[*end] > 0)
        {
            // There `d` and so `e` is zero, and the gap has the order and sign of the cross product.
            // The remainder has the order `2k` at least, and where the two are equal, the test above keeps it smaller.
            let slope = cross.0[end * (cross.0.len() - 1)].sign()? * Sign::of_nonzero(end == 1);
            let turn = if orders[end] == 1 { slope * self.sense() } else { Sign::Zero };
            let point = point_near(self.nets[1], Enclosure::exact(at[1]));
            found.push(Certified::rational(at.map(Ratio::of_float), point, turn, orders[end] as u32));
        }
        for passage in cross.passages(margin)? {
            found.extend(self.crossing(&passage)?);
        }
        Some(found)
    }

    /// Positive if the second curve's parameter grows with `x`.
    fn sense(&self) -> Sign {
        Sign::between(&self.matching.to[1], &self.matching.from[1])
    }

    /// The one zero of `H` in a passage, or no point if it is past an end of the first curve.
    fn crossing(&self, passage: &RootBracket) -> Option<Option<Certified>> {
        let offset = self.difference.offset.each_ref().map(|terms| enclosed(terms));
        let (x, slope) = (passage.core.middle(), offset.each_ref().map(IntervalPoly::derivative));
        // The floor leaves Newton's step room for its roundings.
        let x_box = Interval::around(x, 4.0 * (passage.core.high - passage.core.low) + power_of_two(-45));
        x_box.is_inside(passage.range).then_some(())?;
        // Each coordinate of `d` is `e` times a value of that of `a'`.
        let (velocity, offset) = (at(&self.velocity, x_box + Interval::around(0.0, self.spread)), at(&offset, x_box));
        let axis = usize::from(velocity[1].least_size() > velocity[0].least_size());
        let e = offset[axis] / velocity[axis];
        let (mut center, mut bounds) = ([x, e.middle()], [x_box, Interval::around(e.middle(), 4.0 * (e.high - e.low))]);

        let (mut steps, turn) = self.newton(center, bounds, &slope)?;
        let moved =
            |center: [f64; 2], steps: [Interval; 2]| [0, 1].map(|axis| steps[axis] + Interval::exact(center[axis]));
        (0..2).all(|axis| moved(center, steps)[axis].is_inside(bounds[axis])).then_some(())?;
        for _ in 0..3 {
            if steps[0].high - steps[0].low < power_of_two(-72) {
                break;
            }
            bounds = moved(center, steps);
            center = bounds.map(Interval::middle);
            (steps, _) = self.newton(center, bounds, &slope)?;
        }

        let [x, e] =
            [0, 1].map(|axis| Enclosure::exact(center[axis]).moved(steps[axis].middle(), steps[axis].radius()));
        let Matching { from, to } = self.matching;
        let parameter = |side: usize, x: Accurate| {
            Enclosure::of(&(x * Num::difference(&to[side], &from[side]) + Num::load(&from[side])))
        };
        let parameters =
            [parameter(0, x.to_double_double() + e.to_double_double()), parameter(1, x.to_double_double())];
        parameters[1].is_inside([0.0, 1.0])?.then_some(())?;
        // This may reach past the box, by a few `u` over the stretch's width, which is under `2^-31`. It still
        // holds no other common point: passages are `2^-21` apart, the test of the ends keeps a zero `2E` from
        // them, which is `8 REACH` in either parameter, and the caller checks what subdivision found.
        let cell = parameters.map(|at| [at.interval().low, at.interval().high]);
        let crossing =
            || Certified::crossing(parameters, cell, point_near(self.nets[1], parameters[1]), turn * self.sense());
        Some(parameters[0].is_inside([0.0, 1.0])?.then(crossing))
    }

    /// The steps from `center` to any zero in a box round it, by Cramer's rule, and the sign of the cross
    /// product of the two tangents. `H` has the derivative `a'(x + e)` by `e`, and `e a'' - d'` by `x`.
    fn newton(
        &self,
        center: [f64; 2],
        [x, e]: [Interval; 2],
        slope: &[IntervalPoly; 2],
    ) -> Option<([Interval; 2], Sign)> {
        let (by_e, slope) = (at(&self.velocity, x + e), at(slope, x));
        let acceleration = at(&self.acceleration, x + Interval::around(0.0, e.size()));
        let by_x = [0, 1].map(|axis| e * acceleration[axis] - slope[axis]);
        let (value, determinant) = ([0, 1].map(|axis| self.value(axis, center)), cross(by_x, by_e));
        Some(([cross(by_e, value) / determinant, cross(value, by_x) / determinant], determinant.sign()?))
    }

    /// One coordinate of `H`, as `e` times a divided difference of `a`, less `d`. De Casteljau's rule at `x`
    /// carries that difference along: it is mixed at `x + e`, and gains the step between the two points.
    fn value(&self, axis: usize, [x, e]: [f64; 2]) -> Interval {
        let load = |terms: &[DoubleWord]| {
            terms.iter().map(|&term| Num(DoubleDouble::from_words(term))).collect::<Vec<Accurate>>()
        };
        let (mut points, mut offsets) = (load(&self.difference.curve[axis]), load(&self.difference.offset[axis]));
        let mut slopes = vec![Num::zero(); points.len()];
        let (late, early, e) = (Num::load(&x), Num::difference(&1.0, &x), Num::load(&e));
        let (later, earlier) = (&late + &e, &early - &e);
        for index in (1..points.len()).rev().flat_map(|last| 0..last) {
            slopes[index] =
                &slopes[index] * &earlier + &slopes[index + 1] * &later + (&points[index + 1] - &points[index]);
            points[index] = &points[index] * &early + &points[index + 1] * &late;
            offsets[index] = &offsets[index] * &early + &offsets[index + 1] * &late;
        }
        (e * &slopes[0] - &offsets[0]).0.to_interval()
    }
}
