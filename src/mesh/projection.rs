//! Quick proofs that two faces are apart, from their projections along one axis.
//!
//! Nearly all candidates are neighbours, and many are exactly coplanar, which no float filter can prove.
//! But faces that are apart in a projection are apart, coplanar or not. The first face keeps an area in
//! this one, so each of its points has an image of its own.
//!
//! # Why the bound holds
//!
//! Let `u = 2^-53`, and let `m` be the largest coordinate of the rounded steps from one corner to the
//! others. A step is off by `u m`, and a difference of two steps, which is up to `2m`, by `4 u m`. So the
//! product of a coordinate of each is off by `(2 + 4 + 2) u m^2`, and their cross product by `20 u m^2`
//! with its last rounding. A difference of two cross products is off by `48 u m^2`, and the margin is `64 u m^2`.
//!
//! Only products can underflow inexactly, by `2^-1075` each, which `2^-1000` covers. No term reaches
//! `(4m)^2`, so if one overflows the margin is infinite, and nothing exceeds it.

use super::faces::View;
use crate::number::{ROUNDOFF, Sign, least, most, power_of_two};
use crate::primitive::Vector3;
use crate::space::orientation::Axis3;

type Xy = [f64; 2];

/// Some points as seen from another, and how far a result can be off.
#[inline(always)]
fn project<const N: usize>(origin: &[f64; 3], points: [&[f64; 3]; N], [u, v]: View) -> ([Xy; N], f64) {
    let (u, v, mut steps, mut size) = (u as usize, v as usize, [[0.0; 2]; N], [0.0; 2]);
    for (step, point) in steps.iter_mut().zip(points) {
        *step = [point[u] - origin[u], point[v] - origin[v]];
        size = [most(size[0], step[0].abs()), most(size[1], step[1].abs())];
    }
    (steps, margin(most(size[0], size[1])))
}

#[inline(always)]
fn margin(size: f64) -> f64 {
    let reach = 4.0 * size;
    reach * reach * (4.0 * ROUNDOFF) + power_of_two(-1000)
}

#[inline(always)]
fn cross(a: Xy, b: Xy) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// A face, counter-clockwise in its view.
pub type Corners<'a> = [&'a [f64; 3]; 3];

/// Whether `apex` is beyond the edge that faces the first corner.
#[inline(always)]
pub fn is_beyond_edge([_, from, to]: Corners<'_>, apex: &[f64; 3], view: View) -> bool {
    let ([edge, apex], margin) = project(from, [to, apex], view);
    cross(apex, edge) > margin
}

/// Whether the wedge toward `p` and `q` from a face's first corner has no other point of the face. That is
/// so if neither of its sides is in the face's wedge, and that is not within it.
#[inline(always)]
pub fn are_wedges_apart([hub, a, b]: Corners<'_>, [p, q]: [&[f64; 3]; 2], view: View) -> bool {
    let ([a, b, p, q], margin) = project(hub, [a, b, p, q], view);
    let (ap, aq, bp, bq, pq) = (cross(a, p), cross(a, q), cross(b, p), cross(b, q), cross(p, q));
    let agreement = |x: f64, y: f64| most(least(x, y), -most(x, y));
    let outside = least(most(-ap, bp), most(-aq, bq));
    let not_within = most(most(agreement(ap, aq), agreement(bp, bq)), most(agreement(pq, ap), agreement(pq, bp)));
    least(outside, not_within) > margin
}

/// Whether the line of an edge of either face separates them.
#[inline(always)]
pub fn are_apart([origin, b, c]: Corners<'_>, [p, q, r]: [&[f64; 3]; 3], view: View) -> bool {
    let ([b, c, p, q, r], margin) = project(origin, [b, c, p, q, r], view);
    let between = |from: Xy, to: Xy| [to[0] - from[0], to[1] - from[1]];
    let beyond = |from: Xy, edge: Xy| cross(edge, from) - most(most(cross(edge, p), cross(edge, q)), cross(edge, r));
    // The second face may turn either way, or be seen edge-on.
    let aside = |from: Xy, to: Xy, far: Xy| {
        let edge = between(from, to);
        let (near, far, b, c) = (cross(edge, from), cross(edge, far), cross(edge, b), cross(edge, c));
        most(least(near, far) - most(most(b, c), 0.0), least(least(b, c), 0.0) - most(near, far))
    };
    most(most(beyond([0.0; 2], b), beyond(b, between(b, c))), beyond([0.0; 2], [-c[0], -c[1]])) > margin
        || most(most(aside(p, q, r), aside(q, r, p)), aside(r, p, q)) > margin
}

/// Whether, in some projection, each of these rounded steps turns left to its successor, and all make one full turn.
///
/// `successors` must be a permutation. Each of its cycles makes a full turn at least, so one turn means one cycle.
///
/// The direction is a guess: the sum of the normals. The true points are the exact steps sheared by the rounded
/// slopes, so errors in those do not matter. The slopes are at most 1, and here `m` is the largest of all three
/// coordinates. So a sheared one is up to `2m`, and off by `5 u m`: two steps, a product and a difference. A cross
/// product is then off by `2 (10 + 10 + 4) + 8 = 56` times `u m^2`. An underflow in the shear adds `2^-1072 m`, which
/// the margin covers whether `m` is below 1 or not. If the normal overflows, a slope is 0 or NaN. One that is not
/// at most 1 comes with a NaN, which exceeds no margin.
///
/// So each turn stays to the left while the computed points move to the true ones, and the number of full turns
/// cannot change. For the computed points it is how often they rise through the first axis.
#[inline(always)]
pub fn goes_round_once(steps: &[[f64; 3]], successors: &[usize]) -> bool {
    let turns = || steps.iter().zip(successors).map(|(from, &to)| (from, &steps[to]));
    let (mut normal, mut size) = (Vector3::new(0.0, 0.0, 0.0), 0.0);
    for (from @ [x, y, z], to) in turns() {
        normal += Vector3::from(*from).cross(&(*to).into());
        size = most(size, most(most(x.abs(), y.abs()), z.abs()));
    }
    let normal: [f64; 3] = normal.into();
    let w = Axis3::of_largest(normal);
    let [u, v] = w.others_seen_from(Sign::of_sign_bit(normal[w as usize]));
    let (u, v, w) = (u as usize, v as usize, w as usize);
    let (slopes, margin) = ([normal[u] / normal[w], normal[v] / normal[w]], margin(size));
    let image = |step: &[f64; 3]| [step[u] - slopes[0] * step[w], step[v] - slopes[1] * step[w]];
    let (mut are_left, mut rises) = (true, 0);
    for (from, to) in turns().map(|(from, to)| (image(from), image(to))) {
        are_left &= cross(from, to) > margin;
        rises += usize::from((from[1] < 0.0) & (to[1] >= 0.0));
    }
    are_left & (rises == 1)
}
