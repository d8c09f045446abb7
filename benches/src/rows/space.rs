//! Rays against triangles, and cylinders against cylinders.

use std::hint::black_box;

use bezout::space::{Cylinder, Hit, Ray, Triangle, intersect, relate};
use parry3d_f64::math::{Pose, Rotation, Vector};
use parry3d_f64::{query, shape};

use crate::dice::{Dice, along, cases};
use crate::{Contest, Family};

pub type Triple = [f64; 3];

fn between(from: Triple, to: Triple) -> Triple {
    along(to, from, -1.0)
}

/// An origin, a direction and three corners. Unless random, the ray passes through an edge.
fn ray_and_triangle(dice: &mut Dice) -> [Triple; 5] {
    let (origin, target) = (dice.point(), dice.point());
    if dice.family == Family::Random {
        return [origin, between(origin, target), dice.point(), dice.point(), dice.point()];
    }
    let step = dice.step();
    let [a, b] = [dice.amount(-9, -1), dice.amount(1, 9)].map(|t| along(target, step, t));
    let points = [origin, between(origin, target), a, b, dice.point()];
    dice.nudge_all(points)
}

/// The test of Möller and Trumbore, with the point that it finds.
#[inline(always)]
fn moller_trumbore(case: &[Triple; 5]) -> Option<Vector> {
    let [origin, direction, a, b, c] = case.map(Vector::from);
    let (first, second, offset) = (b - a, c - a, origin - a);
    let sweep = direction.cross(second);
    let determinant = first.dot(sweep);
    if determinant == 0.0 {
        return None;
    }
    let inverse = 1.0 / determinant;
    let u = offset.dot(sweep) * inverse;
    if !(0.0..=1.0).contains(&u) {
        return None;
    }
    let moment = offset.cross(first);
    let v = direction.dot(moment) * inverse;
    if v < 0.0 || u + v > 1.0 {
        return None;
    }
    let t = second.dot(moment) * inverse;
    (t >= 0.0).then(|| origin + direction * t)
}

pub fn ray_triangle(family: Family) -> Contest {
    Contest::each(
        cases(family, ray_and_triangle),
        |&[origin, direction, a, b, c]| {
            for hit in intersect(&Ray::new(origin, direction).ok()?, &Triangle::new(a, b, c).ok()?) {
                match hit {
                    Hit::Point(hit) => _ = black_box((hit.point(), hit.feature(), hit.contact())),
                    Hit::Overlap(overlap) => _ = black_box(overlap.points()),
                }
            }
            Some(())
        },
        moller_trumbore,
    )
}

/// Two ends and a radius.
pub type Rod = ([Triple; 2], f64);

/// Two cylinders that touch, the first upright on the origin. Each of six ways is as likely.
fn touching(dice: &mut Dice) -> [Rod; 2] {
    let (radius, height, size) = (dice.amount(5, 20), dice.amount(20, 40), dice.amount(1, 4));
    let (wall, cap) = ([radius, 0.0, dice.amount(5, 15)], [dice.amount(-3, 3), dice.amount(-3, 3), height]);
    let (skew, behind) = ([0.0, dice.amount(1, 5), dice.amount(-5, 5)], dice.amount(-5, -1));
    // The contact, a radius of the second cylinder from there with its length, its axis, and where that starts.
    let (contact, spoke, length, axis, start) = match dice.pick(6) {
        0 => (wall, [5.0, 0.0, 0.0], 5.0, skew, behind),
        1 => (wall, [5.0, 0.0, 0.0], 5.0, [0.0, 0.0, 5.0], behind),
        2 => (wall, [3.0, 0.0, -4.0], 5.0, [4.0, 0.0, 3.0], 0.0),
        3 => (cap, [-4.0, 0.0, 3.0], 5.0, [3.0, 0.0, 4.0], 0.0),
        4 => (cap, [0.0; 3], 5.0, [0.0, 0.0, 5.0], 0.0),
        _ => ([radius, 0.0, height], [1.0, -2.0, 2.0], 3.0, [2.0, 2.0, 1.0], 0.0),
    };
    let ends = [start, dice.amount(2, 8)].map(|t| along(along(contact, spoke, size), axis, t));
    [([[0.0; 3], [0.0, 0.0, height]], radius), (ends, length * size)]
}

fn cylinders(dice: &mut Dice) -> [Rod; 2] {
    if dice.family == Family::Random {
        return [(); 2].map(|()| ([dice.point(), dice.point()], dice.radius()));
    }
    // A quaternion turns, and scales by its norm: on the grid, whole numbers stay whole.
    let turn = Rotation::from_xyzw(dice.amount(-1, 1), dice.amount(-1, 1), dice.amount(-1, 1), 1.0);
    let (origin, unit) = (dice.point(), dice.unit());
    touching(dice).map(|(ends, radius)| {
        let (axis, w) = (turn.xyz(), turn.w);
        let turned = |p: Vector| p * (w * w - axis.dot(axis)) + (axis * axis.dot(p) + axis.cross(p) * w) * 2.0;
        let ends = ends.map(|end| along(origin, turned(end.into()).into(), unit));
        (dice.nudge_all(ends), dice.nudge(radius * turn.length_squared() * unit))
    })
}

/// The peer's cylinders stand along y. Their poses are made before the timing starts.
pub fn posed(([start, end], radius): Rod) -> (Pose, shape::Cylinder) {
    let (start, end) = (Vector::from(start), Vector::from(end));
    let rotation = Rotation::from_rotation_arc(Vector::Y, (end - start).normalize());
    (Pose::from_parts(start.midpoint(end), rotation), shape::Cylinder::new(start.distance(end) / 2.0, radius))
}

pub fn cylinder_cylinder(family: Family) -> Contest {
    let rods = cases(family, cylinders);
    let posed: Vec<_> = rods.iter().map(|pair| pair.map(posed)).collect();
    Contest::whole(
        (rods, posed),
        |(rods, _)| {
            for pair in rods {
                let [a, b] = pair.map(|([start, end], radius)| Cylinder::new(start, end, radius));
                black_box(a.and_then(|a| relate(&a, &b?)).ok());
            }
        },
        |(_, posed)| {
            for [(a_pose, a), (b_pose, b)] in posed {
                black_box(query::intersection_test(a_pose, a, b_pose, b).ok());
            }
        },
    )
}
