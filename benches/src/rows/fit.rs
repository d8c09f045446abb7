//! Circles that touch two shapes. Both sides give every centre and its two points of tangency.

use std::hint::black_box;

use bezout::fit::fit_circle;
use bezout::{Circle, Line, Shape};

use crate::dice::{along, cases};
use crate::{Contest, Family};

type Xy = [f64; 2];

const SIGNS: [[f64; 2]; 4] = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];

#[inline(always)]
fn ours(a: &impl Shape, b: &impl Shape, radius: f64) -> Option<()> {
    fit_circle(a, b, radius).ok()?.iter().for_each(|fit| _ = black_box((fit.center(), fit.touches())));
    Some(())
}

fn minus(p: Xy, q: Xy) -> Xy {
    along(p, q, -1.0)
}

fn dot(u: Xy, v: Xy) -> f64 {
    u[0] * v[0] + u[1] * v[1]
}

fn left([x, y]: Xy) -> Xy {
    [-y, x]
}

/// The unit vector from `p` to `q`, and their distance.
fn heading(p: Xy, q: Xy) -> (Xy, f64) {
    let step = minus(q, p);
    let length = dot(step, step).sqrt();
    (step.map(|part| part / length), length)
}

/// The two points on either side of `foot`, if `squared` is the square of a distance.
fn mirrored(foot: Xy, axis: Xy, squared: f64, mut each: impl FnMut(Xy)) {
    if squared >= 0.0 {
        let reach = squared.sqrt();
        each(along(foot, axis, reach));
        each(along(foot, axis, -reach));
    }
}

pub fn circles(family: Family) -> Contest {
    Contest::each(
        cases(family, |dice| ([dice.point(), dice.point()], [dice.radius(), dice.radius(), dice.radius()])),
        |&([a, b], [ra, rb, radius])| ours(&Circle::new(a, ra).ok()?, &Circle::new(b, rb).ok()?, radius),
        |&([a, b], [ra, rb, radius])| {
            let (unit, distance) = heading(a, b);
            for [s, t] in SIGNS {
                let (to_a, to_b) = (ra + s * radius, rb + t * radius);
                let run = (distance * distance + to_a * to_a - to_b * to_b) / (2.0 * distance);
                mirrored(along(a, unit, run), left(unit), to_a * to_a - run * run, |center| {
                    black_box((center, along(a, minus(center, a), ra / to_a), along(b, minus(center, b), rb / to_b)));
                });
            }
        },
    )
}

pub fn line_and_circle(family: Family) -> Contest {
    Contest::each(
        cases(family, |dice| ([dice.point(), dice.point(), dice.point()], [dice.radius(), dice.radius()])),
        |&([p, q, c], [own, radius])| ours(&Line::through(p, q).ok()?, &Circle::new(c, own).ok()?, radius),
        |&([p, q, c], [own, radius])| {
            let (unit, _) = heading(p, q);
            for [s, t] in SIGNS {
                let (rise, to_c) = (s * radius - dot(left(unit), minus(c, p)), own + t * radius);
                mirrored(along(c, left(unit), rise), unit, to_c * to_c - rise * rise, |center| {
                    black_box((center, along(center, left(unit), -s * radius), along(c, minus(center, c), own / to_c)));
                });
            }
        },
    )
}

pub fn lines(family: Family) -> Contest {
    Contest::each(
        cases(family, |dice| ([dice.point(), dice.point(), dice.point(), dice.point()], dice.radius())),
        |&([p, q, r, s], radius)| ours(&Line::through(p, q).ok()?, &Line::through(r, s).ok()?, radius),
        |&([p, q, r, s], radius)| {
            let ((u, _), (v, _)) = (heading(p, q), heading(r, s));
            for [first, second] in SIGNS.map(|signs| signs.map(|sign| sign * radius)) {
                let start = along(p, left(u), first);
                let center = along(start, u, (second - dot(left(v), minus(start, r))) / dot(left(v), u));
                black_box((center, along(center, left(u), -first), along(center, left(v), -second)));
            }
        },
    )
}
