//! Cylinders against cylinders. Witnesses prove the other two relations, and touching is proven by
//! them once a solid has grown or shrunk a little.

use bezout::space::Relation::{Disjoint, Overlapping, Touching};
use bezout::space::{Cylinder, relate, witness};
use bezout::{BigRational, Scalar};
use proptest::prelude::*;

use crate::proofs::proven;
use crate::{Motion, Triple, along, direction, lattice, seeded, unfiltered};

#[derive(Clone, Copy, Debug)]
pub struct Rod {
    origin: Triple,
    axis: Triple,
    radius: f64,
    /// With a height the origin is the centre; without, an end.
    height: Option<f64>,
}

impl Rod {
    pub fn any() -> impl Strategy<Value = Self> {
        (lattice(2), direction(2), 1..=3_u8, prop::option::of(1..=4_u8)).prop_map(|(origin, axis, radius, height)| {
            Self { origin, axis, radius: radius.into(), height: height.map(f64::from) }
        })
    }

    /// Along a coordinate axis, where touching is common.
    pub fn square() -> impl Strategy<Value = Self> {
        (Self::any(), 0..3_usize, prop::sample::select(vec![-2.0, 1.0, 3.0])).prop_map(|(rod, index, length)| Self {
            axis: [0, 1, 2].map(|axis| if axis == index { length } else { 0.0 }),
            ..rod
        })
    }

    pub fn moved(self, motion: Motion) -> Cylinder {
        let (origin, radius) = (motion.point(self.origin), motion.length(self.radius));
        match self.height {
            Some(height) => Cylinder::centered(origin, motion.point(self.axis), radius, motion.length(height)),
            None => Cylinder::new(origin, motion.point(along(self.origin, self.axis, 1.0)), radius),
        }
        .unwrap()
    }

    /// Larger all round by a `margin`, or smaller by a negative one.
    pub fn padded(self, margin: f64) -> Cylinder {
        let radius = self.radius + margin;
        let rod = match self.height {
            Some(height) => Self { radius, height: Some(height + margin), ..self },
            None => {
                let (origin, axis) =
                    (along(self.origin, self.axis, -margin), along(self.axis, self.axis, 2.0 * margin));
                Self { origin, axis, radius, ..self }
            }
        };
        rod.moved(Motion::NONE)
    }

    fn unfiltered(self) -> Cylinder<BigRational> {
        let (origin, exact) = (unfiltered(self.origin), |value: f64| value.to_rational().unwrap());
        match self.height {
            Some(height) => Cylinder::centered(origin, self.axis.map(exact), exact(self.radius), exact(height)),
            None => Cylinder::new(origin, unfiltered(along(self.origin, self.axis, 1.0)), exact(self.radius)),
        }
        .unwrap()
    }
}

pub const HAIR: f64 = 1.0 / (1_u64 << 45) as f64;

/// Cylinders that touch an upright one of radius 5 from height 0 to 12, where its radius matters.
const NEIGHBOURS: [(&str, Triple, Triple, f64); 6] = [
    ("crossed walls", [7.0, -4.0, 3.0], [0.0, 8.0, 3.0], 2.0),
    ("parallel walls", [6.0, 8.0, 11.0], [0.0, 0.0, 7.0], 5.0),
    ("rim to wall", [8.0, 0.0, 2.0], [8.0, 0.0, 6.0], 5.0),
    ("rim to rim", [6.0, -2.0, 14.0], [4.0, 4.0, 2.0], 3.0),
    ("wall to rim", [12.0, 0.0, 13.0], [-8.0, 0.0, 6.0], 5.0),
    ("cap to rim", [5.0, 1.0, 12.0], [3.0, 0.0, 4.0], 4.0),
];

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_relation_is_proven_and_survives_motion_and_change_of_scalar(
        (a, b) in prop_oneof![(Rod::any(), Rod::any()), (Rod::square(), Rod::any()), (Rod::square(), Rod::square())],
        motion in Motion::any(),
    ) {
        let (first, second) = (a.moved(Motion::NONE), b.moved(Motion::NONE));
        let relation = proven(&first, &second);
        prop_assert_eq!(proven(&a.moved(motion), &b.moved(motion)), relation);
        prop_assert_eq!(witness(&a.unfiltered(), &b.unfiltered()), witness(&first, &second));
        if relation == Touching {
            prop_assert_eq!(proven(&a.padded(HAIR), &second), Overlapping);
            prop_assert_eq!(proven(&a.padded(-HAIR), &second), Disjoint);
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn one_ulp_of_radius_ends_a_touch(
        (name, origin, axis, radius) in prop::sample::select(&NEIGHBOURS[..]),
        is_centered: bool,
        motion in Motion::any(),
    ) {
        let neighbour = Rod { origin, axis, radius, height: None }.moved(motion);
        let upright = |radius| {
            let at = |height| motion.point([0.0, 0.0, height]);
            let centered = || Cylinder::centered(at(6.0), at(1.0), radius, motion.length(12.0));
            if is_centered { centered() } else { Cylinder::new(at(0.0), at(12.0), radius) }.unwrap()
        };
        let radius = motion.length(5.0);
        let relations = [radius.next_down(), radius, radius.next_up()].map(|radius| proven(&upright(radius), &neighbour));
        prop_assert_eq!(relations, [Disjoint, Touching, Overlapping], "{}", name);
    }

    #[test]
    fn the_last_radius_that_is_clear_and_the_next_are_both_proven(a in Rod::any(), b in Rod::any(), shift in lattice(6)) {
        let (b, sized) = (Rod { origin: shift, ..b }.moved(Motion::NONE), |radius| Rod { radius, ..a }.moved(Motion::NONE));
        let is_clear = |radius| relate(&sized(radius), &b) == Ok(Disjoint);
        let (mut clear, mut blocked) = (0.01, 100.0_f64);
        prop_assume!(is_clear(clear) && !is_clear(blocked));
        while blocked.next_down() > clear {
            let middle = clear.midpoint(blocked);
            if is_clear(middle) { clear = middle } else { blocked = middle }
        }
        prop_assert_eq!(proven(&sized(clear), &b), Disjoint);
        prop_assert_ne!(proven(&sized(blocked), &b), Disjoint);
    }
}

#[test]
fn irrational_ends_are_not_rounded() {
    // The last cap is on x + y = sqrt(2) h / 2, and the other's first on x + y = 2 - sqrt(2) h / 2.
    let diagonal = |center, height| Cylinder::centered([center, center, 0.0], [1.0, 1.0, 0.0], 1.0, height).unwrap();
    let root = std::f64::consts::SQRT_2;
    assert_eq!(proven(&diagonal(0.0, root), &diagonal(1.0, root)), Overlapping);
    assert_eq!(proven(&diagonal(0.0, root.next_down()), &diagonal(1.0, root.next_down())), Disjoint);
    // Side by side, where the ends do not matter.
    let lying = |radius| Cylinder::centered([0.0, 0.0, 3.0], [1.0, 1.0, 0.0], radius, 1.0).unwrap();
    assert_eq!(proven(&diagonal(0.0, 2.0), &lying(2.0)), Touching);
}

#[test]
fn the_least_gap_between_the_largest_cylinders_is_proven() {
    let (huge, least) = (2_f64.powi(1018), f64::from_bits(1));
    // The rims touch at the origin. The first cylinder then grows or shrinks by the least float.
    let other =
        Cylinder::new([huge, -2.0 * huge, 2.0 * huge], [5.0 * huge, 2.0 * huge, 4.0 * huge], 3.0 * huge).unwrap();
    let upright = |top| Cylinder::new([-5.0 * huge, 0.0, -7.0 * huge], [-5.0 * huge, 0.0, top], 5.0 * huge).unwrap();
    assert_eq!([-least, 0.0, least].map(|top| proven(&upright(top), &other)), [Disjoint, Touching, Overlapping]);
}
