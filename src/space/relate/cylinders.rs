//! Two cylinders, by signs of polynomials alone.
//!
//! A cylinder is a tube cut by a slab. Let `q0` and `q1` be a point's squared distances from the
//! axes less the squared radii. If the axes are not parallel the slabs share a prism along the
//! common normal, and the gap has the sign of the least `max(q0, q1)` on it. That is convex, and
//! least overall on the common normal. So either the prism holds the common normal, and the walls
//! decide, or the least value is on a side of the prism that faces it: the plane of a cap.
//!
//! In that plane a disk and an ellipse are to meet within a strip. On each edge of the strip, where
//! the planes of two caps cross, both are chords, and it is easy to see whether those meet and
//! which way they come closer. If that is inward at both edges the strip does not matter, and
//! the pencil of the two conics decides.

use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Vec3, decide, scoped};
use crate::space::Cylinder;
use crate::space::cylinder::Cap;

/// The axes of two cylinders, and the products of them that every test uses.
pub struct AxisPair<R> {
    pub steps: [Vec3<R>; 2],
    pub norms: [Num<R>; 2],
    pub radii: [Num<R>; 2],
    /// From the first origin to the second.
    pub offset: Vec3<R>,
    /// The offset times each step.
    pub shifts: [Num<R>; 2],
    /// The first step times the second.
    pub alignment: Num<R>,
    pub normal: Vec3<R>,
    pub normal_norm: Num<R>,
    /// The offset times the normal: the distance between the axes times the normal's length.
    pub clearance: Num<R>,
}

impl<R: RingNumber> AxisPair<R> {
    #[inline(always)]
    pub fn new<S: Scalar>(a: &Cylinder<S>, b: &Cylinder<S>) -> Self {
        scoped!({
            let (u, v, offset) = (a.axis().step::<R>(), b.axis().step(), a.axis().origin().to(b.axis().origin()));
            let normal = u.cross(&v);
            Self {
                norms: [u.norm(), v.norm()],
                radii: [Num::load(a.radius()), Num::load(b.radius())],
                shifts: [offset.dot(&u), offset.dot(&v)],
                alignment: u.dot(&v),
                normal_norm: normal.norm(),
                clearance: offset.dot(&normal),
                steps: [u, v],
                offset,
                normal,
            }
        })
    }
}

/// What the two infinite tubes say.
#[derive(Clone, Copy)]
enum TubeTest {
    Parallel,
    Settled(Sign),
    /// For each cylinder, the cap that the common normal lies beyond. There is at least one.
    Beyond([Option<Cap>; 2]),
}

#[inline(never)]
pub fn gap<S: Scalar>(a: &Cylinder<S>, b: &Cylinder<S>) -> Sign {
    match decide!(S, R => test_tubes::<R, S>(a, b)) {
        TubeTest::Parallel => parallel_gap(a, b),
        TubeTest::Settled(gap) => gap,
        TubeTest::Beyond([of_a, of_b]) => match of_a.map_or(Sign::Positive, |cap| cap_gap(a, cap, b)) {
            Sign::Negative => Sign::Negative,
            gap => of_b.map_or(gap, |cap| gap.min(cap_gap(b, cap, a))),
        },
    }
}

#[inline(always)]
fn test_tubes<R: RingNumber, S: Scalar>(a: &Cylinder<S>, b: &Cylinder<S>) -> Maybe<R, TubeTest> {
    let AxisPair { norms, radii, shifts, alignment, normal_norm, clearance, .. } = &AxisPair::<R>::new(a, b);
    if normal_norm.sign()?.is_zero() {
        return Ok(TubeTest::Parallel);
    }
    let walls = (clearance.squared() - (&radii[0] + &radii[1]).squared() * normal_norm).sign()?;
    if walls == Sign::Positive {
        return Ok(TubeTest::Settled(walls));
    }
    let on_a = &shifts[0] * &norms[1] - &shifts[1] * alignment;
    let on_b = &shifts[0] * alignment - &shifts[1] * &norms[0];
    Ok(match [cap_passed(a, &norms[0], on_a, normal_norm)?, cap_passed(b, &norms[1], on_b, normal_norm)?] {
        [None, None] => TubeTest::Settled(walls),
        caps => TubeTest::Beyond(caps),
    })
}

/// The cap that the point `steps / weight` along the axis is beyond.
#[inline(always)]
fn cap_passed<R: RingNumber, S: Scalar>(
    cylinder: &Cylinder<S>,
    norm: &Num<R>,
    steps: Num<R>,
    weight: &Num<R>,
) -> Maybe<R, Option<Cap>> {
    let ([first, last], level) = (cylinder.levels(norm)?, steps * norm);
    Ok(match [(first * weight - &level).sign()?, (level - last * weight).sign()?] {
        [Sign::Positive, _] => Some(Cap::First),
        [_, Sign::Positive] => Some(Cap::Last),
        _ => None,
    })
}

/// Parallel cylinders are a disk times an interval each, and meet as far as both of those do.
#[inline(never)]
fn parallel_gap<S: Scalar>(a: &Cylinder<S>, b: &Cylinder<S>) -> Sign {
    decide!(S, R => {
        let AxisPair { steps, norms, radii, offset, shifts, alignment, .. } = &AxisPair::<R>::new(a, b);
        let radial = offset.cross(&steps[0]).norm() - (&radii[0] + &radii[1]).squared() * &norms[0];
        // Levels on the first axis, times the second's norm.
        let ([a_first, a_last], [b_first, b_last]) = (a.levels(&norms[0])?, b.levels(&norms[1])?);
        let (b_low, b_high) = if alignment.sign()? == Sign::Positive { (b_first, b_last) } else { (b_last, b_first) };
        let below = (a_first - &shifts[0]) * &norms[1] - b_high * alignment;
        let above = b_low * alignment - (a_last - &shifts[0]) * &norms[1];
        Ok(radial.sign()?.max(below.sign()?).max(above.sign()?))
    })
}

/// The gap between a cap of `a` and all of `b`.
fn cap_gap<S: Scalar>(a: &Cylinder<S>, cap: Cap, b: &Cylinder<S>) -> Sign {
    for (edge, inward) in [(Cap::First, Sign::Positive), (Cap::Last, Sign::Negative)] {
        let (gap, closer) = chords(a, cap, b, edge);
        if gap == Sign::Negative || closer != inward {
            return gap;
        }
    }
    disk_tube_gap(a, cap, b)
}

/// The gap on the line where the planes of two caps cross. Unless that is negative, also the way
/// along `b`'s axis to move the line: on the other side the gap's sign is no less.
#[inline(never)]
fn chords<S: Scalar>(a: &Cylinder<S>, a_cap: Cap, b: &Cylinder<S>, b_cap: Cap) -> (Sign, Sign) {
    decide!(S, R => {
        let AxisPair { norms, radii, shifts, alignment, normal_norm, clearance, .. } = &AxisPair::<R>::new(a, b);
        let levels = [a.level(a_cap, &norms[0])?, b.level(b_cap, &norms[1])?];
        // The line's distance from each axis, times the lengths of that axis and of the normal.
        let off_a = &norms[0] * (&levels[1] + &shifts[1]) - alignment * &levels[0];
        let off_b = &norms[1] * (&levels[0] - &shifts[0]) - alignment * &levels[1];
        // Half of each chord, squared, and times the norms of both axes and of the normal.
        let chord_a = (radii[0].squared() * normal_norm * &norms[0] - off_a.squared()) * &norms[1];
        let chord_b = (radii[1].squared() * normal_norm * &norms[1] - off_b.squared()) * &norms[0];
        let cuts = [chord_a.sign()?, chord_b.sign()?];
        let gap = match cuts[0].min(cuts[1]) {
            Sign::Negative => Sign::Positive,
            shorter => {
                let apart = clearance.squared() * &norms[0] * &norms[1] - &chord_a - &chord_b;
                apart.sign_with_root(&Num::load(&-2), &(&chord_a * &chord_b))?.max(-shorter)
            }
        };
        if gap == Sign::Negative {
            return Ok((gap, Sign::Zero));
        }
        // The ways in which each chord grows. If they differ, the sum of the lengths is concave.
        let grows = [-off_a.sign()?, off_b.sign()? * alignment.sign()?];
        let closer = match cuts {
            _ if grows[0] * grows[1] != Sign::Negative => grows[usize::from(grows[0].is_zero())],
            [Sign::Positive, Sign::Positive] => {
                grows[0] * ((off_a * &norms[1]).squared() * chord_b - (off_b * alignment).squared() * chord_a).sign()?
            }
            [Sign::Positive, _] => grows[1],
            _ => grows[0],
        };
        Ok((gap, closer))
    })
}

/// The gap between a cap of `a` and the infinite tube of `b`.
///
/// They are disjoint just if `q0 + k q1` is positive all over the cap's plane for some `k > 0`.
/// With `c` the cosine between the axes, `d` their distance and `e` that of the cap's centre from
/// `b`'s axis, its least value is `-p(k) / ((1 + k)(1 + k c^2))`, where
///
/// ```text
/// p(k) = (r0^2 + k r1^2)(1 + k)(1 + k c^2) - k (1 + k) e^2 + k^2 (1 - c^2) d^2.
/// ```
///
/// The outer coefficients of `p` are positive if `c` is not zero. So by Descartes' rule it has two
/// positive roots just if all its roots are real and an inner coefficient is negative.
#[inline(never)]
fn disk_tube_gap<S: Scalar>(a: &Cylinder<S>, cap: Cap, b: &Cylinder<S>) -> Sign {
    decide!(S, R => {
        let AxisPair { steps, norms, radii, offset, alignment, normal, normal_norm, clearance, .. } = &AxisPair::<R>::new(a, b);
        // All is times the norms of both axes.
        let (one, cosine, moment) = (&norms[0] * &norms[1], alignment.squared(), offset.cross(&steps[1]));
        let off_axis = a.squared_reach(cap, &norms[0]) * normal_norm + moment.norm() * &norms[0]
            - (a.level(cap, &norms[0])? * normal.dot(&moment)).doubled();
        let (disk, tube, both) = (radii[0].squared(), radii[1].squared(), &one + &cosine);
        let p1 = &tube * &one + &disk * &both - &off_axis;
        let p2 = &disk * &cosine + &tube * both - off_axis + clearance.squared();
        let (p0, p3) = (disk * one, tube * cosine);
        let inner = [p1.sign()?, p2.sign()?];
        if inner[1] != Sign::Positive && alignment.sign()?.is_zero() {
            // The ellipse is a strip, and the cap's plane misses or grazes the tube.
            return Ok((-inner[0]).max(-inner[1]).max(Sign::Zero));
        }
        if !inner.contains(&Sign::Negative) {
            return Ok(Sign::Negative);
        }
        cubic_discriminant([p0, p1, p2, p3]).sign()
    })
}

/// Three times the discriminant.
#[inline(always)]
fn cubic_discriminant<R: RingNumber>([p0, p1, p2, p3]: [Num<R>; 4]) -> Num<R> {
    let three = Num::load(&3);
    let (low, high) = (&three * p0, three * p3);
    let outer = (p2.squared() - &high * &p1) * (p1.squared() - &low * &p2);
    outer.doubled().doubled() - (p1 * p2 - low * high).squared()
}
