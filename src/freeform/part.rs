//! A part of a curve in plain floats, and what its control points prove about it.
//!
//! Products of two differences may underflow, by less than `TINY`. Where a part's error is finite, its
//! coordinates are below `2^350`, so no such product overflows. Elsewhere they may be infinite or NaN, and
//! every test fails on its margin.

use super::control::{Control, Xy, cross, dot, each, error_after, extremes, minus, scaled, size};
use crate::number::{Interval, Sign, least, most};

/// Cuts of one curve, after which algebra is likely to be needed anyway.
pub const DEEPEST: u32 = 26;

/// The first cut avoids the middle, where symmetric curves cross. It has few enough bits that the
/// ends of all later parts are exact.
pub const FIRST_CUT: f64 = 0.5 - 1237.0 / 65536.0;

const TINY: f64 = f64::MIN_POSITIVE;

/// It lies in the hull of `points`, each coordinate give or take `error`.
pub struct Part<const N: usize, const D: usize> {
    control: Control<N, D>,
    pub points: [Xy; N],
    /// Infinite unless the weights are sure to be positive. It is twice what the points need, and
    /// since it is over `40 u` of any coordinate, the other half covers the roundings of a test.
    pub error: f64,
    /// The corners of the points' box.
    extent: [Xy; 2],
    /// The sum of that box's sides.
    pub width: f64,
    pub range: [f64; 2],
    pub depth: u32,
    /// How many sides at each end are exactly zero. A cut leaves them so, since they are the
    /// derivatives that vanish there.
    repeats: [u8; 2],
}

impl<const N: usize, const D: usize> Part<N, D> {
    const ERROR: f64 = error_after(N, DEEPEST);

    /// `sizes` bound the coordinates and the weights.
    #[inline(always)]
    pub fn whole(control: Control<N, D>, sizes: [f64; 2], repeats: [usize; 2]) -> Self {
        Self::new(control, sizes, [0.0, 1.0], 0, [repeats[0] as u8, repeats[1] as u8])
    }

    #[inline(always)]
    fn new(control: Control<N, D>, sizes: [f64; 2], range: [f64; 2], depth: u32, repeats: [u8; 2]) -> Self {
        let (error, weight_error) = (Self::ERROR * sizes[0], Self::ERROR * sizes[1]);
        let points: [Xy; N] = each(|index| match control.0[index] {
            point if D == 2 => [point[0], point[1]],
            point => [point[0] / point[D - 1], point[1] / point[D - 1]],
        });
        let extent = extremes(N, |index| points[index]);
        let error = if D == 2 {
            2.0 * error
        } else {
            // `x / w` is off by at most `(error + |x / w| weight_error) / (true w)`, and a rounding.
            let [[lightest, _], _] = extremes(N, |index| [control.0[index][D - 1]; 2]);
            let reach = size(extent[0]) + size(extent[1]);
            if lightest > 2.0 * weight_error {
                4.0 * (error + 2.0 * reach * weight_error) / lightest
            } else {
                f64::INFINITY
            }
        };
        Self { control, points, error, extent, width: size(minus(extent[1], extent[0])), range, depth, repeats }
    }

    #[inline(always)]
    pub fn halves(&self, sizes: [f64; 2]) -> [Self; 2] {
        debug_assert!(self.depth < DEEPEST);
        let share = if self.depth == 0 { FIRST_CUT } else { 0.5 };
        let ([from, to], [left, right]) = (self.range, self.control.cut(share));
        let middle = from + share * (to - from);
        [
            Self::new(left, sizes, [from, middle], self.depth + 1, [self.repeats[0], 0]),
            Self::new(right, sizes, [middle, to], self.depth + 1, [0, self.repeats[1]]),
        ]
    }

    #[inline(always)]
    pub fn chord(&self) -> Xy {
        minus(self.points[N - 1], self.points[0])
    }

    /// The sides of the control polygon, with a neighbour for each that is exactly zero, and one more
    /// copy to fill the array. With positive weights, every secant is a positive combination of them.
    #[inline(always)]
    fn sides(&self) -> [Xy; N] {
        let side = |index: usize| minus(self.points[index + 1], self.points[index]);
        if self.repeats == [0; 2] {
            return each(|index| side(index.min(N - 2)));
        }
        let [first, last] = [usize::from(self.repeats[0]), N - 2 - usize::from(self.repeats[1])];
        each(|index| side(index.clamp(first, last)))
    }

    /// The first side that is not exactly zero, going inward from an end.
    pub fn side_from(&self, end: usize) -> Xy {
        scaled(self.sides()[end * (N - 1)], 1.0 - 2.0 * end as f64)
    }

    /// A lower bound on the dot product of `direction` with each side that is not exactly zero.
    #[inline(always)]
    fn least_step(&self, direction: Xy) -> f64 {
        let sides = self.sides();
        let [[least, _], _] = extremes(N - 1, |index| [dot(sides[index], direction); 2]);
        least - (2.0 * self.error * size(direction) + TINY)
    }

    /// Whether the part moves steadily along `direction`, which may be NaN.
    #[inline]
    pub fn advances(&self, direction: Xy) -> bool {
        size(direction).is_finite() && self.least_step(direction) > 0.0
    }

    /// For a polynomial curve, a lower bound on the dot product of `direction` with its derivative.
    pub fn least_speed(&self, direction: Xy) -> f64 {
        let is_moving = self.repeats == [0; 2] && size(direction).is_finite();
        if is_moving { (N - 1) as f64 * self.least_step(direction) / (self.range[1] - self.range[0]) } else { 0.0 }
    }

    /// Whether the parts' projections lie apart on an axis, or across one of the chords.
    #[inline(always)]
    pub fn misses(&self, other: &Self) -> bool {
        let error = self.error + other.error;
        let are_apart = |mine: [Xy; 2], theirs: [Xy; 2], margin: Xy| {
            let (above, below) = (minus(mine[0], theirs[1]), minus(theirs[0], mine[1]));
            (most(above[0], below[0]) > margin[0]) | (most(above[1], below[1]) > margin[1])
        };
        let (mine, theirs) = (self.chord(), other.chord());
        let across = |point: Xy| [cross(mine, point), cross(theirs, point)];
        are_apart(self.extent, other.extent, [error; 2])
            || are_apart(
                extremes(N, |index| across(self.points[index])),
                extremes(N, |index| across(other.points[index])),
                [error * size(mine) + TINY, error * size(theirs) + TINY],
            )
    }

    /// The sign of the cross product of any two secants, if there is just one. Two common points
    /// would give a common secant, so then there is at most one (Sederberg and Meyers, "Loop detection
    /// in surface patch intersections", Computer Aided Geometric Design 5, 1988).
    #[inline(always)]
    pub fn turn(&self, other: &Self) -> Option<Sign> {
        let (mine, theirs) = (self.sides(), other.sides());
        let [mut low, mut high] = [f64::INFINITY, f64::NEG_INFINITY];
        for &side in &mine[..N - 1] {
            let [lows, highs] = extremes(N.div_ceil(2), |index| {
                [cross(side, theirs[2 * index]), cross(side, theirs[(2 * index + 1).min(N - 1)])]
            });
            [low, high] = [least(low, least(lows[0], lows[1])), most(high, most(highs[0], highs[1]))];
        }
        let slack = 2.0 * (self.error * other.width + other.error * self.width) + 8.0 * self.error * other.error + TINY;
        (slack.is_finite() && (low > slack || high < -slack)).then(|| Sign::of_nonzero(high < 0.0))
    }

    /// In the coordinates `u = direction . p` and `v = direction x p`, all that `d^2 v / du^2` can be,
    /// if the part is the graph of a smooth function there. The direction's size is about one.
    ///
    /// For homogeneous `P = (U, V, W)` that is `det(P, P', P'') W^3 / (U' W - U W')^3`. Each factor is in
    /// the hull of its control values, and the derivatives' are differences, times `n` and `n (n - 1)`.
    /// Measured from the part's first point `c`, a coordinate is off by at most `e (M + |c| W)`. Twice
    /// that covers the roundings too, since `e` is over `600 u`, and a difference doubles it again.
    pub fn second_derivative(&self, direction: Xy, sizes: [f64; 2]) -> Option<Interval> {
        (self.error.is_finite() && size(direction) < 1.01).then_some(())?;
        let first = self.points[0];
        let errors = scaled([sizes[0] + size(first) * sizes[1], sizes[1]], 2.0 * Self::ERROR);
        let mut weights: [f64; N] = each(|index| if D == 2 { 1.0 } else { self.control.0[index][D - 1] });
        let mut rows: [Xy; N] = each(|index| {
            let offset = minus([self.control.0[index][0], self.control.0[index][1]], scaled(first, weights[index]));
            [dot(direction, offset), cross(direction, offset)]
        });
        let mut hulls = [[Interval::exact(0.0); 3]; 3];
        for (order, hulls) in hulls.iter_mut().enumerate() {
            let ([low, high], [error, weight_error]) =
                (extremes(N - order, |index| rows[index]), scaled(errors, f64::from(1 << order)));
            let [[lightest, _], [heaviest, _]] = extremes(N - order, |index| [weights[index]; 2]);
            let hull = |low: f64, high: f64, error: f64| Interval::rounded(low - error, high + error);
            *hulls =
                [hull(low[0], high[0], error), hull(low[1], high[1], error), hull(lightest, heaviest, weight_error)];
            for index in 0..N - 1 - order {
                (rows[index], weights[index]) =
                    (minus(rows[index + 1], rows[index]), weights[index + 1] - weights[index]);
            }
        }
        let [[u, v, w], [du, dv, dw], [ddu, ddv, ddw]] = hulls;
        let (mut bend, mut speed) = (du * ddv - dv * ddu, du);
        if D == 3 {
            (bend, speed) = (w * bend - dw * (u * ddv - v * ddu) + ddw * (u * dv - v * du), du - u * dw / w);
        }
        speed.sign()?;
        Some(bend * (N - 2) as f64 / (speed * speed * speed * (N - 1) as f64))
    }
}
