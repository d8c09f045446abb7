//! Cubic Béziers against each other.

use bezout::{Bezier, intersect};
use lyon_geom::CubicBezierSegment;

use super::read;
use crate::dice::{Dice, along, some_cases};
use crate::{Contest, Family};

/// Fewer than other rows have, since each takes microseconds.
pub const CASES: usize = 4096;

/// Two cubics; unless random, tangent in the middle of both.
pub fn cubics(dice: &mut Dice) -> [[[f64; 2]; 4]; 2] {
    if dice.family == Family::Random {
        return [(); 2].map(|()| [(); 4].map(|()| dice.point()));
    }
    let (middle, tangent) = (dice.point(), dice.step());
    [(); 2].map(|()| {
        // The cubic `middle + speed * tangent * x + bend * x^2 + twist * x^3` for x from -1 to 1.
        let (speed, bend, twist) = (dice.amount(1, 2), dice.step(), dice.step());
        let control = |[a, b, c]: [f64; 3]| along(along(along(middle, tangent, a * speed), bend, b), twist, c);
        dice.nudge_all([[-3.0, 3.0, -3.0], [-1.0, -1.0, 3.0], [1.0, -1.0, -3.0], [3.0, 3.0, 3.0]].map(control))
    })
}

pub fn cubic_cubic(family: Family) -> Contest {
    Contest::each(
        some_cases(CASES, family, cubics),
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
