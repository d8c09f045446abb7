//! The laws of `intersect`, and floats against unfiltered rationals.

use bezout::{Curve, Direction, Point, Shape, intersects};
use proptest::prelude::*;

use crate::lattice::{Kind, exact_curve, nearly_collinear, pair, recipe, two_bulges, two_circles};
use crate::summary::{Summary, answer, assert_same_set};
use crate::{seeded, unfiltered};

/// What reversing the first shape must keep, with its effects undone if `is_reversed`.
fn undirected(hit: &Summary, is_reversed: bool) -> String {
    match hit.clone() {
        Summary::Point { point, parameters, contact, multiplicity, mut ends, class, mut sides } => {
            if is_reversed {
                (ends.a_start, ends.a_end) = (ends.a_end, ends.a_start);
                (sides[0].before, sides[0].after) = (sides[0].after, sides[0].before);
                (sides[1].before, sides[1].after) =
                    (sides[1].before.map(|side| -side), sides[1].after.map(|side| -side));
            }
            format!("{:?}", (point, parameters[1], contact, multiplicity, ends, class, sides))
        }
        Summary::Overlap { mut points, direction, .. } => {
            if is_reversed {
                points.reverse();
            }
            format!("{:?}", (points, (direction == Direction::Same) != is_reversed))
        }
    }
}

fn without_parameters(hit: &Summary, factor: f64) -> String {
    let scale = |point: Point| point.map(|part| part * factor);
    match hit {
        Summary::Point { point, contact, multiplicity, ends, sides, .. } => {
            format!("{:?}", (scale(*point), contact, multiplicity, ends, sides))
        }
        Summary::Overlap { points, direction, .. } => {
            format!("{:?}", (points.map(|point| point.map(scale)), direction))
        }
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn floats_agree_with_unfiltered_rationals([a, b] in pair()) {
        let expected = answer(&unfiltered(&a), &unfiltered(&b));
        prop_assert_eq!(intersects(&a, &b), !expected.0.is_empty());
        prop_assert_eq!(answer(&a, &b), expected);
        prop_assert!(a.intersect(&b).located().map(|(_, point)| point).eq(a.intersect(&b).points().map(|hit| hit.point())));
    }

    #[test]
    fn two_bulges_agree_with_the_general_formula([a, b] in two_bulges()) {
        prop_assert_eq!(answer(&a, &b), answer(&unfiltered(&a), &unfiltered(&b)));
    }

    #[test]
    fn two_circles_agree_with_the_general_formula([a, b] in two_circles()) {
        prop_assert_eq!(answer(&a, &b), answer(&unfiltered(&a), &unfiltered(&b)));
    }

    #[test]
    fn nearly_collinear_segments_agree_with_rationals([a, b] in nearly_collinear()) {
        prop_assert_eq!(answer(&a, &b), answer(&unfiltered(&a), &unfiltered(&b)));
    }

    #[test]
    fn swapping_swaps_the_hits([a, b] in pair()) {
        let ((forward, lines), (backward, same_lines)) = (answer(&a, &b), answer(&b, &a));
        prop_assert_eq!(lines, same_lines);
        assert_same_set(&forward, &backward.into_iter().map(Summary::swapped).collect::<Vec<_>>());
    }

    #[test]
    fn reversing_keeps_the_points(mut a in recipe(), kind in prop::sample::select(vec![Kind::Segment, Kind::LineThrough, Kind::Through, Kind::Bulge]), b in exact_curve()) {
        a.kind = kind;
        let [p, q, r] = a.points;
        if p != q {
            let reversed = crate::lattice::Recipe { points: [q, p, r], bulge: -a.bulge, ..a };
            let list = |a: Curve, is_reversed| answer(&a, &b).0.iter().map(|hit| undirected(hit, is_reversed)).collect::<Vec<_>>();
            let mut backward = list(reversed.build().unwrap(), true);
            backward.reverse();
            prop_assert_eq!(list(a.build().unwrap(), false), backward);
        }
    }

    #[test]
    fn scaling_by_a_power_of_two_scales_the_points(a in recipe(), b in recipe(), exponent in -1000..1000) {
        if let (Some(small_a), Some(small_b)) = (a.build(), b.build()) {
            let list = |a: Curve, b: Curve, factor| answer(&a, &b).0.iter().map(|hit| without_parameters(hit, factor)).collect::<Vec<_>>();
            let scaled = list(a.scaled(exponent).build().unwrap(), b.scaled(exponent).build().unwrap(), 1.0);
            prop_assert_eq!(list(small_a, small_b, 2_f64.powi(exponent)), scaled);
        }
    }

    #[test]
    fn integers_agree_with_floats(a in exact_curve(), b in exact_curve()) {
        if let (Ok(whole_a), Ok(whole_b)) = (a.cast::<i64>(), b.cast::<i64>()) {
            prop_assert_eq!(answer(&whole_a, &whole_b), answer(&a, &b));
        }
    }
}

#[cfg(feature = "rug")]
proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn gmp_and_mpfr_agree_with_floats([a, b] in pair()) {
        use bezout::rug::{Float, Rational};
        let expected = answer(&a, &b);
        prop_assert_eq!(&answer(&a.cast::<Rational>().unwrap(), &b.cast().unwrap()), &expected);
        prop_assert_eq!(&answer(&a.cast::<Float>().unwrap(), &b.cast().unwrap()), &expected);
    }
}
