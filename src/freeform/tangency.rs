//! Two parts that nearly touch, and bend differently.
//!
//! Both are graphs over one direction, and the gap between them has a second derivative of one sign.
//! So they meet at most twice, and the gap has at most one extreme, where the tangents are parallel.
//! That place is a simple root of its own equations, so plain floats find it. The gap there, in
//! double-doubles, tells a miss from two crossings, and one too small to tell is checked for a touch.

use super::certified::Certified;
use super::control::{Jet, Xy, cross, dot, each, error_after, minus, size};
use super::newton::{NetPair, Rectangle};
use super::rational;
use crate::number::{Interval, power_of_two};

const MOST_STEPS: usize = 8;
/// After a step this small, the next would be lost in rounding.
const LAST_STEP: f64 = power_of_two(-27);

/// Both parts of a cell are graphs over `direction`, whose second derivatives have nothing in common.
pub struct Graphs {
    pub cell: Rectangle,
    pub direction: Xy,
    pub second_derivatives: [Interval; 2],
    /// The ends of each part, and what their coordinates and those of any of its points are off by.
    pub ends: [([Xy; 2], f64); 2],
}

/// A guess at where the tangents are parallel, with each curve's speed along the direction, and the
/// second derivative of the gap.
struct LeastGap {
    at: Xy,
    speeds: Xy,
    bend: f64,
}

impl Graphs {
    /// All common points in the cell, if they can be proved.
    pub fn common_points(&self, pair: &NetPair<'_>) -> Option<[Option<Certified>; 2]> {
        let extreme = self.extreme(pair)?;
        let [constant, linear, bend] = self.gap(pair, extreme.at);
        if (linear * linear - constant * bend * 2.0).high < 0.0 {
            return Some([None, None]);
        }
        if (constant * bend).high < 0.0 {
            let reach = (-2.0 * constant.middle() / extreme.bend).sqrt();
            let on_side = |way: f64| {
                let x = self.common_range(pair, extreme.at, way);
                let is_clear = (constant + (linear + bend * x * 0.5) * x).sign().is_some();
                if is_clear { Some(None) } else { self.crossing(pair, &extreme, way, reach).map(Some) }
            };
            return Some([on_side(-1.0)?, on_side(1.0)?]);
        }
        // With parallel tangents it is the extreme, and so the only common point.
        let touch = rational::common_point(pair.nets, extreme.at, self.cell)?;
        touch.turn.is_zero().then_some([Some(touch), None])
    }

    /// Newton's method, with each curve as its osculating parabola.
    fn extreme(&self, pair: &NetPair<'_>) -> Option<LeastGap> {
        let (direction, mut at) = (self.direction, self.cell.map(|[low, high]| low.midpoint(high)));
        let is_within = |at: Xy, margin: f64| {
            let is_within = |at: f64, [low, high]: [f64; 2]| {
                (low - margin * (high - low)..=high + margin * (high - low)).contains(&at)
            };
            is_within(at[0], self.cell[0]) && is_within(at[1], self.cell[1])
        };
        for _ in 0..MOST_STEPS {
            let [a, b] = pair.projected(at);
            let speeds = [dot(direction, a[1]), dot(direction, b[1])];
            let [(a_slope, a_bend), (b_slope, b_bend)] = each(|side| {
                let ([_, velocity, bend], inverse) = ([a, b][side], 1.0 / speeds[side]);
                (
                    cross(direction, velocity) * inverse,
                    dot(direction, direction) * cross(velocity, bend) * inverse * inverse * inverse,
                )
            });
            let (lead, bend) = (dot(direction, minus(a[0], b[0])), a_bend - b_bend);
            let advance = (b_slope - a_slope + b_bend * lead) / bend;
            let step = [advance / speeds[0], (advance + lead) / speeds[1]];
            at = [at[0] + step[0], at[1] + step[1]];
            if size(step) < LAST_STEP {
                let clamped = [0, 1].map(|side| at[side].clamp(self.cell[side][0], self.cell[side][1]));
                return is_within(at, LAST_STEP).then_some(LeastGap { at: clamped, speeds, bend });
            }
            if !is_within(at, 0.5) {
                break;
            }
        }
        None
    }

    /// Intervals such that the gap is `constant + linear x + bend x^2 / 2` for some numbers in them, where
    /// `x` is measured along the direction from the first curve's point at `at`, which is in the cell.
    ///
    /// By Taylor's theorem each graph is `v + p y + k y^2 / 2`, for `y` measured from its own point and a
    /// `k` among its second derivatives. For the second, `y` is `x` plus the first one's lead.
    fn gap(&self, pair: &NetPair<'_>, at: Xy) -> [Interval; 3] {
        let [dx, dy] = self.direction;
        let in_frame = |[x, y]: [Interval; 2]| [x * dx + y * dy, y * dx - x * dy];
        let error = error_after(pair.count, 1);
        let [a_slope, b_slope] = pair.jets.at(at).map(|Jet([point, slope, _])| {
            let enclosed = |values: [f64; 3], error: f64| {
                [0, 1, 2].map(|axis| Interval::around(values[axis], error * pair.sizes[axis / 2]))
            };
            let ([x, y, w], [dx, dy, dw]) = (enclosed(point, error), enclosed(slope, 2.0 * pair.count as f64 * error));
            let [along, across] =
                in_frame(if pair.is_polynomial() { [dx, dy] } else { [dx * w - x * dw, dy * w - y * dw] });
            across / along
        });
        let ([lead, height], [a_bend, b_bend]) = (in_frame(pair.gap(at)), self.second_derivatives);
        [height - lead * (b_slope + b_bend * lead * 0.5), a_slope - b_slope - b_bend * lead, a_bend - b_bend]
    }

    /// Holds each `x` that both graphs have where the first parameter is past `at` this way.
    ///
    /// A graph is monotone along the direction, so its ends bound it. Each of the two points in a difference
    /// is off by half its part's error, and the other half covers the roundings. That is over `2^-350`, so
    /// underflow is lost in it. A chord that is too short to show its sense lies within the slack.
    fn common_range(&self, pair: &NetPair<'_>, at: Xy, way: f64) -> Interval {
        let [([from, to], own_error), _] = self.ends;
        let (point, sense) = (pair.projected(at)[0][0], way * dot(self.direction, minus(to, from)).signum());
        let [mine, theirs] = self.ends.map(|(ends, error)| {
            let [first, last] = ends.map(|end| sense * dot(self.direction, minus(end, point)));
            first.max(last) + 2.0 * (error + own_error)
        });
        let slack = 4.0 * own_error;
        Interval { low: -slack, high: mine.min(theirs).max(slack) } * sense
    }

    /// The gap at the extreme opposes its second derivative, so each side of that has at most one root. That
    /// holds too where the second graph ends just short of the extreme, since a parabola could continue it.
    fn crossing(&self, pair: &NetPair<'_>, extreme: &LeastGap, way: f64, reach: f64) -> Option<Certified> {
        let guess =
            [0, 1].map(|side| extreme.at[side] + way * reach * extreme.speeds[0].signum() / extreme.speeds[side]);
        let mut half = self.cell;
        half[0][usize::from(way < 0.0)] = extreme.at[0];
        (0..2).all(|side| (half[side][0]..=half[side][1]).contains(&guess[side])).then_some(())?;
        let root = pair.certify(guess)?;
        root.is_inside(half)?.then(|| root.in_cell(half))
    }
}
