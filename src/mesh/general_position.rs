//! Two faces whose corners and edges all stay clear of each other's, in plain floats.
//!
//! They cross or are apart, and eight orientations say which, as for any two triangles.
//! Here those share one bound.
//!
//! # Why the bound holds
//!
//! Let `u = 2^-53`, and let `m` be twice the largest coordinate of the rounded steps from one corner to the others.
//! No coordinate of a step between corners exceeds `m (1 + 2u)`. An orientation is six products of three of those,
//! and each takes eight roundings: three steps, two products, a difference and two sums. So it is off by less than
//! `49 u m^3`, and the margin is `64 u m^3`.
//!
//! Only products can underflow inexactly, which adds under `2^-1072 (m + 1)`. The rest of the margin covers that
//! if `m` exceeds 1, and else `2^-1000` does, as it does the margin's own underflow. Only a large `m` can overflow,
//! and then no term reaches `(2m)^3`. So if one does, the margin is infinite, and nothing exceeds it.

use super::projection::Corners;
use crate::number::{ROUNDOFF, Sign, least, most, power_of_two};
use crate::primitive::{Point3, Vector3};
use crate::space::triangle_pair::Chord;

/// Whether they cross, or else share no point. `None` if floats cannot tell.
#[inline(always)]
pub fn do_cross(first: Corners<'_>, second: Corners<'_>) -> Option<bool> {
    let step = |from: &[f64; 3], to: &[f64; 3]| -> Vector3 { Point3::from(to) - Point3::from(from) };
    let ([a, b, c], [p, q, r]) = (first, second);
    let (ab, ac, ap, aq, ar) = (step(a, b), step(a, c), step(a, p), step(a, q), step(a, r));
    let size = |step: Vector3| most(most(step.x.abs(), step.y.abs()), step.z.abs());
    let reach = 4.0 * most(most(most(size(ab), size(ac)), most(size(ap), size(aq))), size(ar));
    let margin = reach * reach * reach * (8.0 * ROUNDOFF) + power_of_two(-1000);

    let (ours, theirs) = (ab.cross(&ac), step(p, q).cross(&step(p, r)));
    let of_first = [-theirs.dot(&ap), theirs.dot(&step(p, b)), theirs.dot(&step(p, c))];
    let of_second = [ours.dot(&ap), ours.dot(&aq), ours.dot(&ar)];
    let clearance = |[x, y, z]: [f64; 3]| most(least(least(x, y), z), -most(most(x, y), z));
    if most(clearance(of_first), clearance(of_second)) > margin {
        return Some(false);
    }
    let nearest = |[x, y, z]: [f64; 3]| least(least(x.abs(), y.abs()), z.abs());
    (least(nearest(of_first), nearest(of_second)) > margin).then_some(())?;

    let edges =
        |[x, y, z]: [f64; 3]| Chord::new([Sign::of_sign_bit(x), Sign::of_sign_bit(y), Sign::of_sign_bit(z)]).edges();
    let order = |[a, b]: [u8; 2], [p, q]: [u8; 2]| {
        let to = |corner: &[f64; 3]| step(first[usize::from(a)], corner);
        to(first[usize::from(b)]).cross(&to(second[usize::from(p)])).dot(&to(second[usize::from(q)]))
    };
    let ([our_rise, our_fall], [their_rise, their_fall]) = (edges(of_first), edges(of_second));
    let overlap = least(order(our_rise, their_rise), -order(our_fall, their_fall));
    (overlap.abs() > margin).then_some(overlap > 0.0)
}
