//! What holds for every pair of regions.

use bezout::BigRational;
use bezout::clip::{Location, Operation, PreparedRegion, Region, clip};
use proptest::prelude::*;

use crate::oracle::{OPERATIONS, assert_valid, holds, is_free_form, ring_area};
use crate::scenes::{cast, config, free_form, operation, round, samples, straight, twins};

fn check(operation: Operation, a: &Region, b: &Region, unit: f64) {
    let overlay = clip(operation, a, b);
    let rounded = overlay.round().unwrap();
    assert_valid(&rounded.region);
    assert_eq!(rounded.region.dissolve().round().unwrap().region, rounded.region, "rounding twice");
    let prepared = PreparedRegion::from(overlay.to_exact());
    for point in samples(unit) {
        let wanted = operation.keeps(holds(a, point).unwrap(), holds(b, point).unwrap());
        assert_eq!(overlay.locate(point), Ok(if wanted { Location::Inside } else { Location::Outside }), "{point:?}");
        assert_eq!(prepared.locate(point), overlay.locate(point));
        assert_eq!(a.locate(point) == Ok(Location::Inside), holds(a, point).unwrap());
        assert_eq!(holds(&rounded.region, point), Some(wanted), "{point:?}");
        let owners = rounded.region.polygons.iter().filter(|&polygon| holds(&polygon.clone().into(), point).unwrap());
        assert_eq!(owners.count(), usize::from(wanted));
    }
    let (area, of_rings) = (overlay.area(), rounded.region.rings().map(ring_area).sum::<f64>());
    let share = if rounded.region.edges().any(is_free_form) { 1e-6 } else { 1e-10 };
    assert!(area.is_infinite() || (area - of_rings).abs() <= share * (area + unit * unit), "{area} and {of_rings}");
}

fn check_areas(a: &Region, b: &Region) {
    let [both, either, only_a, just_one] = OPERATIONS.map(|operation| clip(operation, a, b).area());
    // Each area is off by at most half an ulp, and so is each sum.
    for (left, right) in [(both + either, a.area() + b.area()), (both + only_a, a.area()), (both + just_one, either)] {
        assert!((left - right).abs() <= 2.0 * f64::EPSILON * left, "{left} and {right}");
    }
    assert_eq!(clip(Operation::Intersection, b, a).area(), both);
    assert!(clip(Operation::Xor, a, a).is_empty());
}

/// A tenth turns the lattice's exact coincidences into near misses.
fn unit() -> impl Strategy<Value = f64> {
    prop::sample::select(vec![1.0, 1.0, 1.0, 0.1, 2_f64.powi(-1000), 2_f64.powi(1000)])
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn polygons_hold_the_points_that_they_should(
        operation in operation(),
        (unit, a, b) in unit().prop_flat_map(|unit| (Just(unit), straight(unit), straight(unit))),
    ) {
        check(operation, &a, &b, unit);
    }
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn regions_with_arcs_hold_the_points_that_they_should(
        operation in operation(),
        (unit, a, b) in unit().prop_flat_map(|unit| (Just(unit), round(unit), round(unit))),
    ) {
        check(operation, &a, &b, unit);
    }

    #[test]
    fn areas_add_up(a in round(1.0), b in round(1.0)) {
        check_areas(&a, &b);
    }

    #[test]
    fn rationals_give_the_same_result(operation in operation(), a in round(1.0), b in straight(0.1)) {
        let [exact_a, exact_b] = [&a, &b].map(cast::<BigRational>);
        let (float, exact) = (clip(operation, &a, &b), clip(operation, &exact_a, &exact_b));
        prop_assert_eq!((float.area(), float.round()), (exact.area(), exact.round()));
    }

    #[test]
    fn the_boundary_is_where_the_edges_of_the_result_are(operation in operation(), a in round(1.0), b in round(1.0)) {
        let overlay = clip(operation, &a, &b);
        for leg in overlay.polygons().flatten().flatten() {
            let start = &leg.ends()[0];
            if [bezout::Axis::X, bezout::Axis::Y].map(|axis| start.compare_to_rounded(axis).is_eq()) == [true; 2] {
                prop_assert_eq!(overlay.locate(start.point()), Ok(Location::Boundary));
            }
        }
    }
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn free_form_regions_hold_the_points_that_they_should(
        operation in operation(),
        (unit, a, b) in prop::sample::select(vec![1.0, 0.1]).prop_flat_map(|unit| (Just(unit), free_form(unit), free_form(unit))),
    ) {
        check(operation, &a, &b, unit);
    }
}

proptest! {
    #![proptest_config(config(4))]

    #[test]
    fn curves_within_an_ulp_of_each_other_round_validly(operation in operation(), [a, b] in twins()) {
        check(operation, &a, &b, 0.7);
    }

    #[test]
    fn free_form_areas_add_up(a in free_form(1.0), b in free_form(1.0)) {
        check_areas(&a, &b);
    }

    #[test]
    fn rationals_give_the_same_curves(operation in operation(), a in free_form(1.0), b in free_form(1.0)) {
        let [exact_a, exact_b] = [&a, &b].map(cast::<BigRational>);
        let (float, exact) = (clip(operation, &a, &b), clip(operation, &exact_a, &exact_b));
        prop_assert_eq!((float.area(), float.round()), (exact.area(), exact.round()));
    }
}
