//! Orientation, and segments against segments.

use std::cell::RefCell;

use bezout::{Point, Segment, Sign, intersect};

use super::read;
use crate::dice::{Dice, along, cases};
use crate::{CASES, Contest, Family};

/// Three points, in a row unless random.
fn triple(dice: &mut Dice) -> [[f64; 2]; 3] {
    if dice.family == Family::Random {
        return [dice.point(), dice.point(), dice.point()];
    }
    let (start, step) = (dice.point(), dice.step());
    let points = [0.0, dice.amount(1, 9), dice.amount(-9, 9)].map(|t| along(start, step, t));
    dice.nudge_all(points)
}

#[inline(always)]
fn robust_orient2d(points: [[f64; 2]; 3]) -> f64 {
    let [a, b, c] = points.map(|[x, y]| robust::Coord { x, y });
    robust::orient2d(a, b, c)
}

pub fn orient2d(family: Family) -> Contest {
    Contest::each(cases(family, triple), |&[a, b, c]| bezout::orient2d(a, b, c).ok(), |&points| robust_orient2d(points))
}

pub fn orient2d_batch(family: Family) -> Contest {
    let triples = cases(family, triple);
    let columns = [0, 1, 2].map(|column| triples.iter().map(|points| Point::from(points[column])).collect::<Vec<_>>());
    Contest::whole(
        (columns, RefCell::new(vec![Sign::Zero; CASES]), RefCell::new(vec![0.0; CASES])),
        |([a, b, c], signs, _)| bezout::orient2d_batch(a, b, c, &mut signs.borrow_mut()),
        |([a, b, c], _, areas)| {
            for (((a, b), c), area) in a.iter().zip(b).zip(c).zip(areas.borrow_mut().iter_mut()) {
                *area = robust_orient2d([a, b, c].map(|point| [point.x, point.y]));
            }
        },
    )
}

/// Two segments. Unless random, a third each make a T, a V and an overlap.
pub fn segments(dice: &mut Dice) -> [[f64; 2]; 4] {
    if dice.family == Family::Random {
        return [dice.point(), dice.point(), dice.point(), dice.point()];
    }
    let (start, step) = (dice.point(), dice.step());
    let (end, inner) = (along(start, step, dice.amount(5, 7)), along(start, step, dice.amount(1, 4)));
    let points = match dice.pick(3) {
        0 => [start, end, inner, dice.point()],
        1 => [start, end, end, dice.point()],
        _ => [start, end, inner, along(start, step, dice.amount(8, 10))],
    };
    dice.nudge_all(points)
}

pub fn segment_segment(family: Family) -> Contest {
    Contest::each(
        cases(family, segments),
        |&[p, q, r, s]| {
            read(intersect(&Segment::new(p, q).ok()?, &Segment::new(r, s).ok()?));
            Some(())
        },
        |&[p, q, r, s]| geo::line_intersection::line_intersection(geo::Line::new(p, q), geo::Line::new(r, s)),
    )
}
