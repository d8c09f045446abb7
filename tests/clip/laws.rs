//! What holds for every pair of regions.

use bezout::clip::{Location, Operation, Region, clip};
use bezout::{BigRational, Point};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::oracle::{OPERATIONS, assert_valid, holds, ring_area};
use crate::scenes::{cast, round, straight};

/// `PROPTEST_CASES` asks for a longer run.
fn config(cases: u32) -> Config {
    let cases = if std::env::var_os("PROPTEST_CASES").is_some() { Config::default().cases } else { cases };
    Config { cases, rng_seed: RngSeed::Fixed(6), failure_persistence: None, max_shrink_iters: 200, ..Config::default() }
}

/// Points that are nowhere near the special points of the lattice.
fn samples(unit: f64) -> impl Iterator<Item = Point> {
    let spread = move |step: i32, stride: f64| ((f64::from(step) * stride).fract() * 8.0 - 4.0) * unit;
    (1..24).map(move |step| Point::new(spread(step, 0.754_877_666_2), spread(step, 0.569_840_290_9)))
}

fn check(operation: Operation, a: &Region, b: &Region, unit: f64) {
    let overlay = clip(operation, a, b);
    let rounded = overlay.round().unwrap();
    if rounded.validity.is_valid() {
        assert_valid(&rounded.region);
    }
    for point in samples(unit) {
        let wanted = operation.keeps(holds(a, point).unwrap(), holds(b, point).unwrap());
        assert_eq!(overlay.locate(point), Ok(if wanted { Location::Inside } else { Location::Outside }), "{point:?}");
        assert_eq!(holds(&rounded.region, point), Some(wanted), "{point:?}");
        let owners = rounded.region.polygons.iter().filter(|&polygon| holds(&polygon.clone().into(), point).unwrap());
        assert_eq!(owners.count(), usize::from(wanted));
    }
    let (area, of_rings) = (overlay.area(), rounded.region.rings().map(ring_area).sum::<f64>());
    assert!(area.is_infinite() || (area - of_rings).abs() <= 1e-10 * (area + unit * unit), "{area} and {of_rings}");
}

fn operation() -> impl Strategy<Value = Operation> {
    prop::sample::select(&OPERATIONS)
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
        let [both, either, only_a, just_one] = OPERATIONS.map(|operation| clip(operation, &a, &b).area());
        // Each area is off by at most half an ulp, and so is each sum.
        for (left, right) in [(both + either, a.area() + b.area()), (both + only_a, a.area()), (both + just_one, either)] {
            prop_assert!((left - right).abs() <= 2.0 * f64::EPSILON * left, "{left} and {right}");
        }
        prop_assert_eq!(clip(Operation::Intersection, &b, &a).area(), both);
        prop_assert!(clip(Operation::Xor, &a, &a).is_empty());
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
