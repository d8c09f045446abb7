//! Circles and arcs.

use bezout::{Arc, Circle, Segment, intersect};
use cavalier_contours::core::math::{
    LineCircleIntr, Vector2, circle_circle_intr, line_circle_intr, point_from_parametric,
};
use cavalier_contours::polyline::{PlineVertex, pline_seg_intr};

use super::read;
use crate::dice::{Dice, along, cases};
use crate::{Contest, Family};

/// The peer's default tolerance.
const EPSILON: f64 = 1e-5;

fn vector([x, y]: [f64; 2]) -> Vector2 {
    Vector2::new(x, y)
}

/// A segment's ends, a centre and a radius; tangent unless random.
pub fn segment_and_circle(dice: &mut Dice) -> ([[f64; 2]; 3], f64) {
    if dice.family == Family::Random {
        return ([dice.point(), dice.point(), dice.point()], dice.radius());
    }
    let (center, (spoke, length), size) = (dice.point(), dice.spoke(), dice.amount(1, 5));
    let ends =
        [dice.amount(-4, -1), dice.amount(1, 4)].map(|t| along(along(center, spoke, size), [-spoke[1], spoke[0]], t));
    (dice.nudge_all([ends[0], ends[1], center]), dice.nudge(size * length))
}

pub fn segment_circle(family: Family) -> Contest {
    Contest::each(
        cases(family, segment_and_circle),
        |&([p, q, center], radius)| {
            read(intersect(&Segment::new(p, q).ok()?, &Circle::new(center, radius).ok()?));
            Some(())
        },
        |&([p, q, center], radius)| {
            let on_segment = |t| (0.0..=1.0).contains(&t).then(|| point_from_parametric(vector(p), vector(q), t));
            match line_circle_intr(vector(p), vector(q), radius, vector(center), EPSILON) {
                LineCircleIntr::NoIntersect => [None, None],
                LineCircleIntr::TangentIntersect { t0 } => [on_segment(t0), None],
                LineCircleIntr::TwoIntersects { t0, t1 } => [on_segment(t0), on_segment(t1)],
            }
        },
    )
}

/// Two centres and their radii; unless random, touching outside or inside.
pub fn circles(dice: &mut Dice) -> ([[f64; 2]; 2], [f64; 2]) {
    if dice.family == Family::Random {
        return ([dice.point(), dice.point()], [dice.radius(), dice.radius()]);
    }
    let (center, (spoke, length)) = (dice.point(), dice.spoke());
    let (large, small) = (dice.amount(4, 6), dice.amount(1, 3));
    let other = along(center, spoke, if dice.pick(2) == 0 { large + small } else { large - small });
    (dice.nudge_all([center, other]), [large, small].map(|size| dice.nudge(size * length)))
}

pub fn circle_circle(family: Family) -> Contest {
    Contest::each(
        cases(family, circles),
        |&([a, b], [r, s])| {
            read(intersect(&Circle::new(a, r).ok()?, &Circle::new(b, s).ok()?));
            Some(())
        },
        |&([a, b], [r, s])| circle_circle_intr(r, vector(a), s, vector(b), EPSILON),
    )
}

/// The ends of two arcs and their bulges. Unless random, a third each touch in mid-arc, join
/// smoothly, and overlap on one circle.
pub fn arcs(dice: &mut Dice) -> ([[f64; 2]; 4], [f64; 2]) {
    if dice.family == Family::Random {
        return (
            [dice.point(), dice.point(), dice.point(), dice.point()],
            [dice.uniform(-1.5, 1.5), dice.uniform(-1.5, 1.5)],
        );
    }
    let (center, (spoke, _), size, other_size) = (dice.point(), dice.spoke(), dice.amount(1, 4), dice.amount(1, 3));
    let (across, other) = ([-spoke[1], spoke[0]], along(center, spoke, size + other_size));
    let ends = |center, direction, size: f64| [along(center, direction, -size), along(center, direction, size)];
    let ([p, q], [r, s], bulges) = match dice.pick(3) {
        0 => (ends(center, across, size), ends(other, across, other_size), [1.0, -1.0]),
        1 => (ends(center, spoke, size), ends(other, spoke, other_size), [1.0, -1.0]),
        _ => (ends(center, spoke, size), ends(center, across, size), [1.0, 1.0]),
    };
    (dice.nudge_all([p, q, r, s]), bulges.map(|bulge| dice.nudge(bulge)))
}

pub fn arc_arc(family: Family) -> Contest {
    Contest::each(
        cases(family, arcs),
        |&([p, q, r, s], [b, c])| {
            read(intersect(&Arc::with_bulge(p, q, b).ok()?, &Arc::with_bulge(r, s, c).ok()?));
            Some(())
        },
        |&([p, q, r, s], [b, c])| {
            let vertex = |[x, y]: [f64; 2], bulge| PlineVertex::new(x, y, bulge);
            pline_seg_intr(vertex(p, b), vertex(q, 0.0), vertex(r, c), vertex(s, 0.0), EPSILON)
        },
    )
}
