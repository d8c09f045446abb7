//! Cubic Béziers against each other.

use bezout::{Bezier, intersect};
use lyon_geom::CubicBezierSegment;

use super::read;
use crate::dice::{Dice, along, some_cases};
use crate::{Contest, Family};

/// Fewer than other rows have, since each takes microseconds.
pub const CASES: usize = 4096;

/// For pairs on which the peer takes most of a millisecond.
pub const FEW_CASES: usize = 512;

type Cubic = [[f64; 2]; 4];

/// Two cubics; unless random, tangent at a quarter, a third, a half or some other share of each.
pub fn cubics(dice: &mut Dice) -> [Cubic; 2] {
    if dice.family == Family::Random {
        return [(); 2].map(|()| [(); 4].map(|()| dice.point()));
    }
    let short_step = |dice: &mut Dice| {
        dice.step()
            .map(|part| if dice.family == Family::Grid { (part / 4.0).abs().ceil().copysign(part) } else { part / 4.0 })
    };
    let (middle, tangent) = (dice.point(), short_step(dice));
    [(); 2].map(|()| {
        // The cubic `middle + 24 (speed * tangent * x + bend * x^2 + twist * x^3)` for x from `p / 2` to `q / 2`.
        let (speed, bend, twist) = (dice.amount(1, 2), short_step(dice), short_step(dice));
        let (p, q) = (dice.amount(-3, -1), dice.amount(1, 3));
        let control = |[a, b, c]: [f64; 3]| {
            along(
                along(along(middle, tangent, 4.0 * (a + b + c) * speed), bend, 2.0 * (a * b + b * c + c * a)),
                twist,
                3.0 * a * b * c,
            )
        };
        dice.nudge_all([[p, p, p], [p, p, q], [p, q, q], [q, q, q]].map(control))
    })
}

/// Two cubics end to end, each in a box of its own: at a corner, exactly smooth, or smooth but for rounding.
fn joined(dice: &mut Dice) -> [Cubic; 2] {
    let (joint, unit) = (dice.point(), dice.unit());
    let way = [(); 2].map(|()| [unit, -unit][dice.pick(2)]);
    let step = |dice: &mut Dice| way.map(|part| part * dice.amount(1, 30));
    let tangent = step(dice);
    let [mut before, after] = [-1.0, 1.0].map(|sense: f64| {
        let first = if dice.family == Family::Random { step(dice) } else { tangent };
        let second = along(joint, first, sense * dice.amount(1, 3));
        let third = along(second, step(dice), sense);
        [joint, second, third, along(third, step(dice), sense)]
    });
    before.reverse();
    [before, after]
}

/// A cubic and itself, its exact half, or its rounded half.
fn coincident(dice: &mut Dice) -> [Cubic; 2] {
    let whole @ [p, q, r, s]: Cubic = [(); 4].map(|()| dice.point());
    let mean = |a: [f64; 2], b: [f64; 2]| [0, 1].map(|axis| a[axis].midpoint(b[axis]));
    let (first, second) = (mean(mean(p, q), mean(q, r)), mean(mean(q, r), mean(r, s)));
    [whole, if dice.family == Family::Random { whole } else { [p, mean(p, q), first, mean(first, second)] }]
}

pub fn cubic_cubic(family: Family) -> Contest {
    against_lyon(some_cases(CASES, family, cubics))
}

pub fn cubic_joint(family: Family) -> Contest {
    against_lyon(some_cases(CASES, family, joined))
}

pub fn cubic_along(family: Family) -> Contest {
    against_lyon(some_cases(FEW_CASES, family, coincident))
}

fn against_lyon(cases: Vec<[Cubic; 2]>) -> Contest {
    Contest::each(
        cases,
        |&[a, b]| {
            read(intersect(&Bezier::new(a).ok()?, &Bezier::new(b).ok()?));
            Some(())
        },
        |pair| {
            let [a, b] = pair.map(|points| {
                let [from, ctrl1, ctrl2, to] = points.map(|[x, y]| lyon_geom::point(x, y));
                CubicBezierSegment { from, ctrl1, ctrl2, to }
            });
            a.cubic_intersections_t(&b).iter().for_each(|&(t, _)| _ = std::hint::black_box(a.sample(t)));
        },
    )
}
