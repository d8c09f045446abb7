//! Stretches of two polynomial curves that run together, each parameter an affine function of the other.

use super::certified::Ratio;
use super::control::{Xy, cross, dot, minus, size};
use super::newton::{NetPair, Rectangle};
use super::rational::simple_ratio;
use crate::number::power_of_two;
use crate::primitive::Direction;

/// A cell this near the matching counts as on it, so that rounding opens no gaps between such cells.
pub const REACH: f64 = power_of_two(-44);

/// Curves that are farther apart, for their size, are left to subdivision and algebra.
const WIDEST_GAP: f64 = power_of_two(-18);

/// The parameters `from + x (to - from)` for `x` from 0 to 1. That of the first curve grows, and at each
/// end one of the two is 0 or 1, past which it would leave its curve. Nothing else about it is proved.
#[derive(Clone, Copy, Debug)]
pub struct Matching {
    pub from: Xy,
    pub to: Xy,
}

impl Matching {
    /// From end to end of both curves.
    pub fn whole(direction: Direction) -> Self {
        match direction {
            Direction::Same => Self { from: [0.0; 2], to: [1.0; 2] },
            Direction::Opposite => Self { from: [0.0, 1.0], to: [1.0, 0.0] },
        }
    }

    /// A guess from a cell in which the curves seem to coincide.
    pub fn through(pair: &NetPair<'_>, cell: Rectangle) -> Option<Self> {
        let middle = projected(pair, cell.map(|[low, high]| low.midpoint(high)), 0)?;
        let [[_, a, _], [_, b, _]] = pair.projected(middle);
        let rate = dot(a, b) / dot(a, a);
        (cross(a, b).abs() < 64.0 * WIDEST_GAP * size(a) * size(b)).then_some(())?;
        let [from, to] = [0.0, 1.0].map(|s_end: f64| {
            let t_end = if rate > 0.0 { s_end } else { 1.0 - s_end };
            let s = middle[0] + (t_end - middle[1]) * rate;
            let mut end = if (0.0..=1.0).contains(&s) {
                projected(pair, [s, t_end], 0)?
            } else {
                projected(pair, [s_end, middle[1] + (s_end - middle[0]) / rate], 1)?
            };
            end = end.map(snapped);
            (end[0] == s_end || end[1] == t_end).then_some(end)
        });
        let (from, to) = (from?, to?);
        let is_stretch = to[0] - from[0] > WIDEST_GAP && (to[1] - from[1]) * rate.signum() > WIDEST_GAP;
        is_stretch.then_some(Self { from, to })
    }

    /// Whether some pair of its parameters is within [`REACH`] of a cell. Each `x` is a quotient of two
    /// differences, so it is off by under `4u` where it is near 0 to 1, which half the reach covers.
    pub fn touches(&self, cell: Rectangle) -> bool {
        let [s, t] = [0, 1].map(|side| {
            let x = |at: f64| (at - self.from[side]) / (self.to[side] - self.from[side]);
            let [low, high] = [x(cell[side][0] - 0.5 * REACH), x(cell[side][1] + 0.5 * REACH)];
            [low.min(high), low.max(high)]
        });
        s[0].max(t[0]).max(0.0) <= s[1].min(t[1]).min(1.0)
    }
}

/// With the parameter on one side moved to the point nearest the other curve's, if that is near.
fn projected(pair: &NetPair<'_>, mut at: Xy, side: usize) -> Option<Xy> {
    for _ in 0..6 {
        let jets = pair.projected(at);
        let (gap, velocity) = (minus(jets[1 - side][0], jets[side][0]), jets[side][1]);
        let step = dot(gap, velocity) / dot(velocity, velocity);
        at[side] += step;
        if step.abs() < power_of_two(-28) {
            return (size(gap) < WIDEST_GAP * pair.sizes[0]).then_some(at);
        }
    }
    None
}

/// Within 0 to 1, and at a short binary fraction if one is near: that is where curves are split exactly.
fn snapped(at: f64) -> f64 {
    let is_binary = |ratio: &Ratio| (ratio.denominator as u64).is_power_of_two();
    let at = at.clamp(0.0, 1.0);
    simple_ratio(at).filter(is_binary).map_or(at, |ratio| ratio.numerator / ratio.denominator)
}
