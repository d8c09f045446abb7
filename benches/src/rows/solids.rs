//! A box against a cylinder, and two triangles.

use std::hint::black_box;

use bezout::space::{Cylinder, Polyhedron, Triangle, relate};
use parry3d_f64::math::{Pose, Vector};
use parry3d_f64::{query, shape};

use super::space::{Rod, Triple, posed};
use crate::dice::{Dice, along, cases};
use crate::{Contest, Family};

/// Two opposite corners, and a cylinder that touches the box unless random. Each of six ways is as likely.
fn box_and_cylinder(dice: &mut Dice) -> ([Triple; 2], Rod) {
    if dice.family == Family::Random {
        return ([dice.point(), dice.point()], ([dice.point(), dice.point()], dice.radius()));
    }
    let (size, sides) = (dice.amount(1, 4), [(); 3].map(|()| dice.amount(20, 40)));
    let (top, edge) = ([dice.amount(5, 15), dice.amount(5, 15), sides[2]], [sides[0], dice.amount(5, 15), sides[2]]);
    let (flat, behind) = ([dice.amount(1, 5), dice.amount(-5, 5), 0.0], dice.amount(-5, -1));
    // The contact, a radius of the cylinder from there with its length, its axis, and where that starts.
    let (contact, spoke, length, axis, start) = match dice.pick(6) {
        0 => (top, [0.0; 3], 5.0, [0.0, 0.0, 5.0], 0.0),
        1 => (top, [0.0, 0.0, 5.0], 5.0, flat, behind),
        2 => (top, [-4.0, 0.0, 3.0], 5.0, [3.0, 0.0, 4.0], 0.0),
        3 => (edge, [3.0, 0.0, 4.0], 5.0, [4.0, dice.amount(-5, 5), -3.0], behind),
        4 => (edge, [0.0; 3], 5.0, [3.0, 0.0, 4.0], 0.0),
        _ => (sides, [1.0, 2.0, 2.0], 3.0, [2.0, 1.0, -2.0], behind),
    };
    let (origin, unit) = (dice.point(), dice.unit());
    let ends = [start, dice.amount(2, 8)].map(|t| along(origin, along(along(contact, spoke, size), axis, t), unit));
    (dice.nudge_all([origin, along(origin, sides, unit)]), (dice.nudge_all(ends), dice.nudge(length * size * unit)))
}

pub fn box_cylinder(family: Family) -> Contest {
    let pairs = cases(family, box_and_cylinder);
    let pose = |&(corners, rod): &([Triple; 2], Rod)| {
        let [p, q] = corners.map(Vector::from);
        (Pose::from_translation(p.midpoint(q)), shape::Cuboid::new((q - p).abs() / 2.0), posed(rod))
    };
    let posed: Vec<_> = pairs.iter().map(pose).collect();
    Contest::whole(
        (pairs, posed),
        |(pairs, _)| {
            for &([p, q], ([start, end], radius)) in pairs {
                black_box(Polyhedron::cuboid(p, q).and_then(|a| relate(&a, &Cylinder::new(start, end, radius)?)).ok());
            }
        },
        |(_, posed)| {
            for (a_pose, a, (b_pose, b)) in posed {
                black_box(query::intersection_test(a_pose, a, b_pose, b).ok());
            }
        },
    )
}

/// Unless random, a corner of the second is on an edge of the first, or both are in one plane.
fn two_triangles(dice: &mut Dice) -> [Triple; 6] {
    if dice.family == Family::Random {
        return [(); 6].map(|()| dice.point());
    }
    let (origin, u, v) = (dice.point(), dice.step(), dice.step());
    let points = if dice.pick(2) == 0 {
        [(); 6].map(|()| along(along(origin, u, dice.amount(-5, 5)), v, dice.amount(-5, 5)))
    } else {
        let [a, b] = [dice.amount(-9, -1), dice.amount(1, 9)].map(|t| along(origin, u, t));
        [a, b, dice.point(), origin, dice.point(), dice.point()]
    };
    dice.nudge_all(points)
}

/// Guigue and Devillers's test in plain floats, which is the same method as ours.
fn meet_in_floats(case: &[Triple; 6]) -> bool {
    let [a, b, c, p, q, r] = case.map(Vector::from);
    let heights = |[a, b, c]: [Vector; 3], points: [Vector; 3]| {
        let normal = (b - a).cross(c - a);
        [normal.dot(points[0] - a), normal.dot(points[1] - a), normal.dot(points[2] - a)]
    };
    let is_clear = |[x, y, z]: [f64; 3]| (x * y > 0.0) & (x * z > 0.0);
    let ours = heights([p, q, r], [a, b, c]);
    if is_clear(ours) {
        return false;
    }
    let theirs = heights([a, b, c], [p, q, r]);
    if is_clear(theirs) {
        return false;
    }
    if ours == [0.0; 3] {
        let separates = |[a, b, c]: [Vector; 3], points: [Vector; 3]| {
            let normal = (b - a).cross(c - a);
            [[a, b], [b, c], [c, a]].iter().any(|&[from, to]| {
                let outward = (to - from).cross(normal);
                points.iter().all(|&point| outward.dot(point - from) > 0.0)
            })
        };
        return !separates([a, b, c], [p, q, r]) && !separates([p, q, r], [a, b, c]);
    }
    // The edges on which the boundary rises through the other plane, and falls, from their higher ends.
    let edges = |corners: [Vector; 3], heights: [f64; 3]| {
        let sign = |corner: usize| i8::from(heights[corner % 3] > 0.0) - i8::from(heights[corner % 3] < 0.0);
        let (mut rise, mut fall) = (0, 0);
        for corner in 0..3 {
            rise = if sign(corner) < sign(corner + 1) { corner } else { rise };
            fall = if sign(corner) > sign(corner + 1) { corner } else { fall };
        }
        [[corners[(rise + 1) % 3], corners[rise]], [corners[fall], corners[(fall + 1) % 3]]]
    };
    let order = |[a, b]: [Vector; 2], [p, q]: [Vector; 2]| (b - a).cross(p - a).dot(q - a);
    let (ours, theirs) = (edges([a, b, c], ours), edges([p, q, r], theirs));
    order(ours[0], theirs[0]) >= 0.0 && order(ours[1], theirs[1]) <= 0.0
}

fn meet(&[a, b, c, p, q, r]: &[Triple; 6]) -> Option<bool> {
    Some(Triangle::new(a, b, c).ok()?.intersects(&Triangle::new(p, q, r).ok()?))
}

pub fn triangle_triangle(family: Family) -> Contest {
    let cases = cases(family, two_triangles);
    assert!(family != Family::Random || cases.iter().all(|case| meet(case) == Some(meet_in_floats(case))));
    Contest::each(cases, meet, meet_in_floats)
}
