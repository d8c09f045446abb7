//! Evidence for cylinders.
//!
//! With `q0` and `q1` as in the test itself, let `x` be where `k0 q0 + k1 q1` is least within both
//! slabs. If that least value is positive, the gradients there give a separating direction. If both
//! `q0` and `q1` are negative, `x` is in both tubes. One of the two holds for all weights near those
//! at which `q0 = q1`, unless the cylinders touch.

use std::ops::ControlFlow::{self, Break, Continue};

use super::rounding::{binary, fraction, inverse_root, unreduced};
use super::search::{Sample, near_zero, refine};
use crate::number::{Exact, Scalar, Sign};
use crate::primitive::Point3;
use crate::space::distance::{Clamped, Gram, Parameters};
use crate::space::relate::cylinders::AxisPair;
use crate::space::relate::{Evidence, ExactVector, Number, SolidPair, sign};
use crate::space::{Cylinder, CylinderDefinition, Relation, Sphere};
use num_rational::BigRational;

pub fn evidence<S: Scalar>(a: &Cylinder<S>, b: &Cylinder<S>, relation: Relation) -> Evidence {
    if relation == Relation::Touching {
        return Evidence::Touching;
    }
    let [a, b] = refine(|bits| {
        let pair = [a, b].map(|cylinder| stand_in(cylinder, relation, bits));
        (SolidPair::Cylinders(&pair[0], &pair[1]).relation() == relation).then_some(pair)
    });
    let (frame, origin) = (AxisPair::<Exact>::new(&a, &b), a.axis().origin().load());
    if sign(&frame.normal_norm).is_zero() {
        return parallel(&frame, origin, relation);
    }
    near_zero(&|ratio| weigh(&frame, &origin, ratio))
}

/// A cylinder with rational ends, whose caps have moved by about `2^-bits` of its height: outward
/// for disjoint solids, and otherwise inward, so that even its caps are inside the original.
fn stand_in<S: Scalar>(cylinder: &Cylinder<S>, relation: Relation, bits: u64) -> Cylinder<BigRational> {
    match cylinder.definition() {
        CylinderDefinition::Ends(_) if relation == Relation::Disjoint => resized(cylinder, Number::zero(), bits),
        _ => with_moved_caps(cylinder, relation, bits),
    }
}

/// As [`stand_in`], even where the ends are rational as they are.
pub fn with_moved_caps<S: Scalar>(cylinder: &Cylinder<S>, relation: Relation, bits: u64) -> Cylinder<BigRational> {
    resized(cylinder, binary(if relation == Relation::Disjoint { 1 } else { -1 }, -(bits as i64)), bits)
}

fn resized<S: Scalar>(cylinder: &Cylinder<S>, margin: Number, bits: u64) -> Cylinder<BigRational> {
    let (origin, step) = (cylinder.axis().origin().load::<Exact>(), cylinder.axis().step::<Exact>());
    let shares = match cylinder.definition() {
        CylinderDefinition::Ends(_) => [-&margin, Number::one() + margin],
        CylinderDefinition::Centered { height, .. } => {
            let half = Number::load(height) * binary(1, -1) * inverse_root(&step.norm(), bits);
            let last = half * (Number::one() + margin);
            [-&last, last]
        }
    };
    let scalar = |value: Number| unreduced(fraction(&value));
    let ends = shares.map(|share| Point3::from(<[Number; 3]>::from(&origin + &step * share).map(scalar)));
    Cylinder { definition: CylinderDefinition::Ends(ends), radius: scalar(Number::load(cylinder.radius())) }
}

/// The shaft of a capsule, made so much longer that it holds the balls at its ends.
pub fn around_capsule(shaft: &Cylinder<BigRational>) -> Cylinder<BigRational> {
    let margin = Number::load(shaft.radius()).doubled() * inverse_root(&shaft.axis().step().norm(), 1);
    resized(shaft, margin, 1)
}

/// Tries the weights `k0 = r1` and `k1 = ratio r0`, which are the best at 1 where two walls meet.
/// Where they prove nothing, gives `q0 - q1`, which rises with the ratio.
fn weigh(frame: &AxisPair<Exact>, origin: &ExactVector, ratio: &Number) -> ControlFlow<Evidence, Sample> {
    let AxisPair { steps, norms, radii, shifts, alignment, normal, normal_norm, clearance, .. } = frame;
    let k = [radii[1].clone(), ratio * &radii[0]];
    // At shares `s` and `t` of the two heights, a point is `r + s u - t v` aside of the two axes, in
    // multiples of `asides / normal_norm`.
    let (r, u, v) = ([shifts[1].clone(), -&shifts[0]], [-alignment, norms[0].clone()], [-&norms[1], alignment.clone()]);
    let metric = [&k[0] * &norms[0], &k[1] * &norms[1]];
    let dot = |a: &[Number; 2], b: &[Number; 2]| &a[0] * &b[0] * &metric[0] + &a[1] * &b[1] * &metric[1];
    let gram = Gram { uu: dot(&u, &u), uv: dot(&u, &v), vv: dot(&v, &v), ur: dot(&u, &r), vr: dot(&v, &r) };
    let Ok(Parameters { s, t, weight }) = gram.least([true; 2]);

    let total = &k[0] + &k[1];
    let aside = [0, 1].map(|i| (&r[i] * &weight + &u[i] * &s - &v[i] * &t) * &total);
    let above = [&k[1] * clearance * &weight, -(&k[0] * clearance * &weight)];
    let scale = weight * &total;
    let weight = scale.squared() * normal_norm;
    let q = [0, 1].map(|i| aside[i].squared() * &norms[i] + above[i].squared() - radii[i].squared() * &weight);

    let is_inside = q.iter().all(|q| sign(q) == Sign::Negative);
    if !is_inside && sign(&(&k[0] * &q[0] + &k[1] * &q[1])) != Sign::Positive {
        return Continue(Sample { value: &q[0] - &q[1], weight });
    }
    // From each axis to the point, times `scale * normal_norm`.
    let asides = [normal.cross(&steps[0]), steps[1].cross(normal)];
    let radial = [0, 1].map(|i| &asides[i] * &aside[i] + normal * &above[i]);
    if is_inside {
        let on_axis = (origin * &scale + &steps[0] * (s * total)) * normal_norm;
        return Break(Evidence::Point(on_axis + &radial[0], scale * normal_norm));
    }
    // The caps take up what the weighted gradients leave over; this is the first cylinder's part.
    let left_over = (&radial[0] * &k[0] + &radial[1] * &k[1]).dot(&asides[1]);
    Break(Evidence::Axis(&radial[0] * (&k[0] * normal_norm) - &steps[0] * left_over))
}

fn parallel(frame: &AxisPair<Exact>, origin: ExactVector, relation: Relation) -> Evidence {
    let AxisPair { steps: [step, _], norms: [norm, _], radii, offset, shifts: [shift, _], alignment, .. } = frame;
    // From the first axis to the second, times the norm.
    let (radial, reach) = (offset * norm - step * shift, &radii[0] + &radii[1]);
    if relation == Relation::Disjoint {
        let is_aside = sign(&(radial.norm() - (reach * norm).squared())) == Sign::Positive;
        return Evidence::Axis(if is_aside { radial } else { step * shift });
    }
    // Midway between the second cylinder's ends, once they are clamped to the first.
    let [first, last] = [shift.clone(), shift + alignment].map(|level| clamped_level(level, norm));
    let level = (first + last) * binary(1, -1);
    Evidence::Point((origin * norm + step * level) * &reach + radial * &radii[0], reach * norm)
}

/// Evidence that is right in the limit of many `bits`, from the point of a slightly smaller
/// cylinder that is nearest to the sphere's centre.
pub fn toward_sphere<S: Scalar>(cylinder: &Cylinder<S>, sphere: &Sphere<S>, relation: Relation, bits: u64) -> Evidence {
    let inner = stand_in(cylinder, Relation::Overlapping, bits);
    let (origin, step) = (inner.axis().origin().load::<Exact>(), inner.axis().step::<Exact>());
    let (offset, norm) = (sphere.center().load() - &origin, step.norm());
    // Both are times the norm.
    let mut radial = &offset * &norm - &step * offset.dot(&step);
    let radius = Number::load(cylinder.radius()) * (Number::one() - binary(1, -(bits as i64))) * &norm;
    if sign(&(radial.norm() - radius.squared())) == Sign::Positive {
        radial = &radial * (radius * inverse_root(&radial.norm(), bits));
    }
    let nearest = &step * clamped_level(offset.dot(&step), &norm) + radial;
    match relation {
        Relation::Disjoint => Evidence::Axis(offset * norm - nearest),
        Relation::Touching => Evidence::Touching,
        Relation::Overlapping => Evidence::Point(origin * &norm + nearest, norm),
    }
}

fn clamped_level(level: Number, norm: &Number) -> Number {
    match Clamped::new(level, norm.clone()) {
        Ok(Clamped::End(end)) => end * norm,
        Ok(Clamped::Between(level, _)) => level,
    }
}
