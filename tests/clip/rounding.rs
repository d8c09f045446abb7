//! Rounding is always valid, and moves a boundary no farther than it says.

use bezout::clip::{ExactRegion, Operation, Overlay, Region, Ring, Rounding, Validity, clip, relate};
use bezout::{Arc, BigRational, Curve, Ellipse, Error, Nurbs, Point, Scalar, Segment, Shape};
use proptest::prelude::*;

use crate::oracle::{along, assert_valid, holds};
use crate::scenes::{
    cast, circle, config, free_form, operation, outline, polygon, rectangle, region, round, samples, speck, straight,
    twins,
};

/// Every point of the rounded boundary has some of the exact one within `reach`, along each axis.
#[track_caller]
fn assert_near(exact: &ExactRegion, rounded: &Region, reach: f64) {
    for Point { x, y } in rounded.edges().take(12).flat_map(|edge| along(edge, 2).split_off(1)) {
        let window = Region::from(rectangle([x - reach, y - reach], [x + reach, y + reach]));
        let relation = relate(exact, &window);
        assert!(relation.intersects() && !relation.contains(), "({x}, {y}) is far from the boundary");
    }
}

fn check(overlay: &Overlay<'_>, rounding: &Rounding, reach: f64) -> Region {
    let rounded = overlay.round_with(rounding).unwrap().region;
    assert_valid(&rounded);
    assert_near(&overlay.to_exact(), &rounded, reach);
    assert_eq!(rounded.dissolve().round_with(rounding).unwrap().region, rounded, "rounding twice");
    rounded
}

fn defining_points(edge: &Curve) -> Vec<Point> {
    if let Curve::Bezier(curve) = edge { curve.points().to_vec() } else { along(edge, 1) }
}

fn tenths(count: i32) -> BigRational {
    BigRational::new(count.into(), 10.into())
}

proptest! {
    #![proptest_config(config(30))]

    #[test]
    fn specks_of_a_few_ulps_stay_valid(operation in operation(), a in speck(), b in speck()) {
        check(&clip(operation, &a, &b), &Rounding::new(), 8.0 * f64::EPSILON);
    }

    #[test]
    fn a_rounded_result_against_its_own_operand_stays_valid(operation in operation(), a in free_form(0.1), b in free_form(0.1)) {
        let rounded = clip(operation, &a, &b).round().unwrap().region;
        assert_eq!(clip(Operation::Xor, &rounded, &a).round().unwrap().region.validate(), Ok(()));
    }

    #[test]
    fn polygons_snap_to_within_half_a_step(operation in operation(), a in straight(1.0), b in straight(0.7), count in 1..12) {
        let (overlay, step) = (clip(operation, &a, &b), f64::from(count) / 10.0);
        let rounding = Rounding::new().to_grid(tenths(count)).unwrap();
        let rounded = check(&overlay, &rounding, 0.5 * step + 1e-14);
        for coordinate in rounded.edges().flat_map(defining_points).flat_map(<[f64; 2]>::from) {
            prop_assert_eq!(coordinate, tenths((coordinate / step).round() as i32 * count).nearest_f64());
        }
        let in_steps = overlay.round_with(&rounding.in_steps()).unwrap().region;
        assert_valid(&in_steps);
        prop_assert!(in_steps.edges().all(|edge| edge.cast::<i32>().is_ok()));
        let corners = |region: &Region, unit: f64| -> Vec<_> {
            region.edges().flat_map(defining_points).map(|point| point.map(|part| (part / unit).round())).collect()
        };
        prop_assert_eq!(corners(&rounded, step), corners(&in_steps, 1.0));
    }
}

proptest! {
    #![proptest_config(config(6))]

    #[test]
    fn arcs_move_by_under_the_stated_bound(operation in operation(), a in round(0.1), b in round(0.1)) {
        check(&clip(operation, &a, &b), &Rounding::new(), 2_f64.powi(-40) * 0.3);
    }

    #[test]
    fn arcs_stay_arcs_on_a_grid_or_are_refused(operation in operation(), a in round(1.0), b in straight(1.0)) {
        let (overlay, rounding) = (clip(operation, &a, &b), Rounding::new().to_decimals(2).unwrap());
        if overlay.round_with(&rounding) != Err(Error::ArcOffGrid) {
            check(&overlay, &rounding, 0.12);
        }
        let flat = check(&overlay, &rounding.flattened(0.05).unwrap(), 0.056);
        prop_assert!(flat.edges().all(|edge| edge.as_segment().is_some()));
    }
}

proptest! {
    #![proptest_config(config(3))]

    #[test]
    fn curves_move_by_under_the_stated_bound(operation in operation(), [a, b] in twins()) {
        check(&clip(operation, &a, &b), &Rounding::new(), 2_f64.powi(-40) * 0.7);
    }

    #[test]
    fn control_points_go_to_the_grid(operation in operation(), a in free_form(7.0), b in free_form(7.0)) {
        prop_assume!(a.edges().chain(b.edges()).all(|edge| !matches!(edge, Curve::Arc(_) | Curve::Circle(_))));
        let rounded = check(&clip(operation, &a, &b), &Rounding::new().in_steps(), 12.0);
        prop_assert!(rounded.edges().flat_map(defining_points).all(|point| point.x.fract() == 0.0 && point.y.fract() == 0.0));
    }

    #[test]
    fn chords_stay_near_their_curves(operation in operation(), a in free_form(1.0), b in free_form(1.0)) {
        let overlay = clip(operation, &a, &b);
        let flat = check(&overlay, &Rounding::new().flattened(0.01).unwrap(), 0.01 + 1e-12);
        prop_assert!(flat.edges().all(|edge| edge.as_segment().is_some()));
        let exact = overlay.to_exact();
        for point @ Point { x, y } in samples(1.0).take(6) {
            let relation = relate(&exact, &Region::from(rectangle([x - 0.011, y - 0.011], [x + 0.011, y + 0.011])));
            prop_assert!(relation.intersects() != relation.contains() || holds(&flat, point) == Some(relation.contains()));
        }
    }
}

#[test]
fn the_plain_rounding_comes_out_where_it_is_valid() {
    // Snap rounding would lead the long side through (5, 1), whose pixel it passes.
    let dented =
        Region::from(Ring::from_points([[0.1, 0.1], [9.9, 1.2], [10.0, 4.0], [5.1, 1.2], [0.0, 4.0]]).unwrap());
    let rounded = dented.dissolve().round_with(&Rounding::new().to_grid(1).unwrap()).unwrap();
    assert_eq!(
        (rounded.region, rounded.validity),
        (polygon(&[[0, 0], [10, 1], [10, 4], [5, 1], [0, 4]]).into(), Validity::Valid)
    );
}

#[test]
fn a_vertex_that_rounds_across_an_edge_is_snapped_to_it() {
    let dented =
        Region::from(Ring::from_points([[0.0, 0.0], [10.0, 0.6], [10.0, 4.0], [3.0, 0.4], [0.0, 4.0]]).unwrap());
    let rounded = dented.dissolve().round_with(&Rounding::new().to_grid(1).unwrap()).unwrap();
    let parts = [polygon(&[[0, 0], [3, 0], [0, 4]]), polygon(&[[3, 0], [10, 1], [10, 4]])];
    assert_eq!((rounded.region.rings().cloned().collect(), rounded.validity), (parts.to_vec(), Validity::Mended));
}

#[test]
fn a_vertex_that_rounds_onto_an_extreme_a_knot_or_a_seam_is_mended() {
    // Each curve has one at (1000, 0).
    let [low, high] = [[800.0, -400.0], [800.0, 400.0]];
    let closed = |curve: Curve| Ring::new([curve, Segment::new(high, low).unwrap().into()]).unwrap();
    let (control, knots) = ([low, [1000.0, -200.0], [1000.0, 200.0], high], [0.0, 0.0, 0.0, 1.0, 2.0, 2.0, 2.0]);
    let rings = [
        closed(Arc::through(low, [900.0, 300.0], high).unwrap().into()),
        closed(Nurbs::new(2, control, knots).unwrap().into()),
        Ring::new([Ellipse::new([600.0, 0.0], [400.0, 0.0], [0.0, 200.0]).unwrap()]).unwrap(),
        Ring::new([Ellipse::new([600.0, 0.0], [0.0, 200.0], [-400.0, 0.0]).unwrap()]).unwrap(),
    ];
    let mut corners = [[1000, 0], [1200, -100], [1200, 100]].map(|corner| corner.map(|part| tenths(10 * part)));
    corners[0][0] += tenths(1).pow(30);
    let wedge = Region::from(Ring::from_points(corners).unwrap());
    for shape in rings.map(Region::from) {
        let exact = clip(Operation::Union, &cast::<BigRational>(&shape), &wedge).to_exact();
        let touching =
            clip(Operation::Union, &shape, &Region::from(polygon(&[[1000, 0], [1200, -100], [1200, 100]]))).to_exact();
        for (rounding, reach) in
            [(Rounding::new(), 2_f64.powi(-40) * 1200.0), (Rounding::new().to_grid(1).unwrap(), 12.0)]
        {
            let rounded = exact.overlay().round_with(&rounding).unwrap().region;
            assert_valid(&rounded);
            assert_eq!(rounded.polygons.len(), 2);
            assert_near(&touching, &rounded, reach);
            assert_eq!(rounded.dissolve().round_with(&rounding).unwrap().region, rounded, "rounding twice");
        }
    }
}

#[test]
fn a_spike_of_no_width_in_decimals_is_dropped() {
    // As floats, the third corner is 2e-33 off the first edge.
    let corners = [[-2.9, -0.9], [1.1, -2.9], [-0.9, -1.9], [-0.4, -1.1], [-1.8, -0.5]];
    let spiked = Region::from(Ring::from_points(corners).unwrap());
    assert_eq!(spiked.validate(), Ok(()));
    let rounded = spiked.dissolve().round_with(&Rounding::new().to_decimals(1).unwrap()).unwrap();
    let blunt = Region::from(Ring::from_points([corners[0], corners[2], corners[3], corners[4]]).unwrap());
    assert_eq!((rounded.region, rounded.validity), (blunt, Validity::Mended));
}

#[test]
fn rings_whose_first_edges_share_both_ends_have_one_order() {
    let crescent = |low: f64, high: f64| outline(&[&[[0.0, 0.0], [1.0, low]], &[[2.0, 0.0], [1.0, high]]]);
    let [lower, upper] = [crescent(-2.0, -1.0), crescent(1.0, 2.0)];
    for rings in [[&lower, &upper], [&upper, &lower]] {
        let rounded = region(rings.map(|ring| [ring.clone()])).dissolve().round().unwrap().region;
        assert_eq!(rounded.rings().collect::<Vec<_>>(), [&lower, &upper]);
    }
}

#[test]
fn a_large_drawing_is_mended_as_its_shapes_are_alone() {
    // Each is a square less the circle inside it, so it has cusps.
    let tiles = (0..60).map(|number| {
        let ([x, y], size) = ([number % 8, number / 8].map(|step| f64::from(256 * step)), f64::from(number + 1));
        [rectangle([x - size, y - size], [x + size, y + size]), circle([x, y], size)]
    });
    let alone: Vec<_> = tiles.clone().map(|tile| region([tile]).dissolve().round().unwrap()).collect();
    assert!(alone.iter().any(|tile| tile.validity == Validity::Mended));
    let together = region(tiles).dissolve().round().unwrap();
    assert_valid(&together.region);
    assert_eq!((together.region.polygons.len(), together.validity), (240, Validity::Mended));
    let mut plain = alone.iter().filter(|tile| tile.validity == Validity::Valid).flat_map(|tile| &tile.region.polygons);
    assert!(plain.clone().count() > 0 && plain.all(|polygon| together.region.polygons.contains(polygon)));
}

#[test]
fn bad_requests_are_refused() {
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(Rounding::new().to_grid(bad), Err(Error::GridNotPositive));
        assert_eq!(Rounding::new().flattened(bad), Err(Error::DistanceNotPositive));
    }
    let disc = Region::from(circle([0.0; 2], 0.3));
    let round = |rounding: Result<Rounding, Error>| disc.dissolve().round_with(&rounding.unwrap());
    assert_eq!(round(Rounding::new().to_grid(1)), Err(Error::ArcOffGrid));
    assert_eq!(round(Rounding::new().in_steps().to_grid(1e-30)), Err(Error::GridTooFine));
    assert!(matches!(round(Rounding::new().flattened(1e-300)), Err(Error::Limit { .. })));
}
