//! Spheres and capsules, and projections.

use bezout::space::Relation::{Disjoint, Overlapping, Touching};
use bezout::space::{Capsule, Line, Segment, Sphere, closest, extent, separates};
use bezout::{BigRational, Real, Scalar};
use proptest::prelude::*;

use crate::cylinders::{HAIR, Rod};
use crate::proofs::proven;
use crate::{Motion, along, direction, lattice, seeded};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_sphere_against_a_cylinder(rod in Rod::any(), center in lattice(4), radius in 1..=3_u8, motion in Motion::any()) {
        let ball = |motion: Motion| Sphere::new(motion.point(center), motion.length(radius.into())).unwrap();
        let relation = proven(&rod.moved(Motion::NONE), &ball(Motion::NONE));
        prop_assert_eq!(proven(&rod.moved(motion), &ball(motion)), relation);
        if relation == Touching {
            let nearby = [-HAIR, HAIR].map(|margin| proven(&rod.padded(margin), &ball(Motion::NONE)));
            prop_assert_eq!(nearby, [Disjoint, Overlapping]);
        }
    }

    #[test]
    fn capsules_meet_as_the_distance_of_their_segments_says(
        [p, r] in [lattice(2), lattice(2)],
        [u, v] in [lattice(1), lattice(2)],
        motion in Motion::any(),
    ) {
        let ends = [[p, along(p, u, 2.0)], [r, along(r, v, 1.0)]];
        let [a, b] = ends.map(|[start, end]| Segment::new(start, end).unwrap());
        let distance = a.exact_distance(&b);
        prop_assert_eq!([a.distance(&b), b.distance(&a)], [distance.to_f64(); 2]);
        for end in b.ends() {
            prop_assert!(distance <= closest(&a, end).unwrap().exact_distance());
        }
        let [a, b] = ends.map(|[p, q]| Capsule::new(motion.point(p), motion.point(q), motion.length(1.0)).unwrap());
        let order = distance.cmp(&2.to_rational().unwrap().into());
        prop_assert_eq!(proven(&a, &b), [Overlapping, Touching, Disjoint][(order as i8 + 1) as usize]);
    }

    #[test]
    fn a_direction_separates_just_if_the_extents_are_apart(rod in Rod::any(), center in lattice(5), axis in direction(2)) {
        let (a, b) = (rod.moved(Motion::NONE), Sphere::new(center, 1.0).unwrap());
        let line = Line::new([1.0, 2.0, 3.0], axis).unwrap();
        let ([a_from, a_to], [b_from, b_to]) = (extent(&a, &line), extent(&b, &line));
        prop_assert!(a_from < a_to && b_from < b_to);
        prop_assert_eq!(separates(axis, &a, &b), Ok(a_to < b_from || b_to < a_from));
    }
}

#[test]
fn a_capsule_reaches_a_radius_past_its_ends() {
    let (capsule, line) =
        (Capsule::new([9, 1, 1], [3, 5, 5], 1).unwrap(), Line::through([1, 0, 0], [4, 0, 0]).unwrap());
    let thirds = |count: i32| Real::from(BigRational::new(count.into(), 3.into()));
    assert_eq!(extent(&capsule, &line), [thirds(1), thirds(9)]);
}
