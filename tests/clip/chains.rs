//! Many operands, exact results as operands, and where edges came from.

use bezout::clip::{
    ExactRegion, Fill, Graph, Location, Operation, Overlay, Region, Ring, Validity, clip, combine, relate,
};
use bezout::{Bezier, BigRational, Curve, Heading, Shape};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::oracle::{assert_valid, holds};
use crate::scenes::{cast, circle, config, free_form, operation, polygon, rectangle, region, round, samples, straight};

fn check_halves(a: &Region, b: &Region) {
    let [less, both] =
        [Operation::Difference, Operation::Intersection].map(|operation| clip(operation, a, b).to_exact());
    let again = combine(Operation::Union, [&less, &both]).to_exact();
    assert!(again.clip(Operation::Xor, a).is_empty());
    assert!(!relate(&less, &both).intersects() || relate(&less, &both).touches());
    assert_eq!(again.area(), a.area());
}

/// Each source is the edge that it names, and has the leg's ends at its parameters.
fn check_sources(overlay: &Overlay<'_>, operands: &[&Region]) {
    for (leg, source) in overlay.polygons().flatten().flatten().zip(overlay.sources().flatten().flatten()) {
        assert_eq!(
            source.curve,
            &operands[source.operand].polygons[source.polygon].rings[source.ring].edges()[source.edge]
        );
        let [from, to] = source.parameters;
        assert!(if source.heading == Heading::Forward { from <= to } else { from >= to }, "{source:?}");
        for (end, t) in leg.ends().iter().zip(source.parameters) {
            let period = source.curve.domain()[1];
            let (found, wanted) =
                (source.curve.point_at(if t > period { t - period } else { t }).unwrap(), end.point());
            assert!((found.x - wanted.x).hypot(found.y - wanted.y) < 1e-12, "{source:?} misses {wanted}");
        }
    }
}

#[test]
fn a_chain_may_use_each_result_twice() {
    let mut result = ExactRegion::from(&Region::from(Ring::from_points([[0, 0], [2, 0], [0, 1]]).unwrap()));
    for _ in 0..40 {
        result = result.clip(Operation::Intersection, &result);
    }
    assert_eq!(result.area(), 1.0);
}

/// Each segment as a straight cubic, with a handle on its start and one at its middle.
fn as_cubics(region: &Region) -> Region {
    let cubic = |edge: &Curve| {
        let [from, to] = edge.as_segment().unwrap().map(|end| [end.x, end.y]);
        Bezier::new([from, from, [0, 1].map(|axis| from[axis].midpoint(to[axis])), to]).unwrap()
    };
    let mut cubics = region.clone();
    let rings = cubics.polygons.iter_mut().flat_map(|polygon| &mut polygon.rings);
    rings.for_each(|ring| *ring = Ring::new(ring.edges().iter().map(cubic)).unwrap());
    cubics
}

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn straight_cubics_clip_as_segments_do(operation in operation(), a in straight(1.0), b in round(0.7)) {
        let cubics = as_cubics(&a);
        let (plain, curved) = (clip(operation, &a, &b), clip(operation, &cubics, &b));
        assert_eq!(plain.area(), curved.area());
        check_sources(&curved, &[&cubics, &b]);
        assert_valid(&curved.to_exact().overlay().round().unwrap().region);
        let [exact_a, exact_b] = [&cubics, &b].map(cast::<BigRational>);
        assert_eq!(clip(operation, &exact_a, &exact_b).round(), curved.round());
        let alone = cubics.dissolve().round().unwrap();
        let is_cubic = |edge: &Curve| matches!(edge, Curve::Bezier(curve) if curve.points().len() == 4);
        assert!(alone.validity == Validity::Mended || alone.region.edges().all(is_cubic));
    }

    #[test]
    fn many_operands_hold_the_points_that_they_should(operation in operation(), operands in vec(straight(1.0), 0..7)) {
        let overlay = combine(operation, &operands);
        assert_valid(&overlay.round().unwrap().region);
        for point in samples(1.0) {
            let wanted = operands.iter().map(|operand| holds(operand, point).unwrap()).reduce(|a, b| operation.keeps(a, b));
            prop_assert_eq!(overlay.locate(point) == Ok(Location::Inside), wanted == Some(true));
        }
    }

    #[test]
    fn a_region_is_the_union_of_its_two_halves(a in round(1.0), b in round(0.7)) {
        check_halves(&a, &b);
    }

    #[test]
    fn sources_reach_back_through_a_chain(operations in [operation(), operation()], (a, b, c) in (round(1.0), straight(1.0), round(1.0))) {
        let first = clip(operations[0], &a, &b).to_exact();
        check_sources(&first.clip(operations[1], &c).overlay(), &[&a, &b, &c]);
    }
}

proptest! {
    #![proptest_config(config(4))]

    #[test]
    fn a_free_form_region_is_the_union_of_its_two_halves(a in free_form(1.0), b in free_form(1.0)) {
        check_halves(&a, &b);
        check_sources(&clip(Operation::Xor, &a, &b), &[&a, &b]);
    }
}

#[test]
fn a_thousand_cuts_equal_one_operation() {
    // Each cut takes a little more of the last one's corner, so the outline stays short.
    let cutter =
        |step: i32| Region::from(polygon(&[[step * 3 + 7, -5], [-9, step * 2 + 11 + step * step % 7], [-9, -5]]));
    let (plate, cutters): (Region, Vec<_>) = (rectangle([0.0; 2], [2500.0; 2]).into(), (0..1000).map(cutter).collect());
    let chained =
        cutters.iter().fold(ExactRegion::from(&plate), |rest, cutter| rest.clip(Operation::Difference, cutter));
    let at_once = combine(Operation::Difference, [&plate].into_iter().chain(&cutters));
    assert_eq!((chained.area(), chained.overlay().round()), (at_once.area(), at_once.round()));
    assert!(chained.overlay().sources().flatten().flatten().any(|source| source.operand == 1000));
    assert!(chained.area() < 0.6 * plate.area());
}

#[test]
fn a_large_union_is_the_same_on_any_number_of_threads_and_in_a_graph() {
    let spread = |step: i32, stride: f64| (f64::from(step) * stride).fract() * 9.0;
    let shape = |step| match [spread(step, 0.754_877_666_2), spread(step, 0.569_840_290_9)] {
        center if step % 16 == 0 => Region::from(circle(center, 0.5)),
        [x, y] => rectangle([x, y], [x + 0.9, y + 0.7]).into(),
    };
    let shapes: Vec<_> = (0..640).map(shape).collect();
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| combine(Operation::Union, &shapes).round().unwrap())
    });
    assert_eq!(one, three);
    let graph = Graph::new(&shapes[..200]);
    assert_eq!(
        graph.select(|face| graph.windings(face).contains(&1)).round(),
        combine(Operation::Union, &shapes[..200]).round()
    );
}

#[test]
fn a_deep_pile_is_filled_by_its_winding_numbers() {
    let spread = |step: usize, stride: f64| (step as f64 * stride * 8.0).round() % 8.0 / 4.0;
    let shape = |step| match [spread(step, 0.754_877_666_2), spread(step, 0.569_840_290_9)] {
        [x, y] if step % 16 == 0 => vec![circle([x + 2.5, y + 2.5], 2.5)],
        [x, y] if step % 8 == 1 => {
            vec![
                rectangle([x, y], [x + 6.0, y + 6.0]),
                rectangle([x + 4.0, y + 4.0], [x + 5.75, y + 5.75]).reversed().unwrap(),
            ]
        }
        [x, y] => vec![rectangle([x, y], [x + 4.0, y + 3.5])],
    };
    let rules = [(Fill::NonZero, [-1, 1]), (Fill::Positive, [1, 1]), (Fill::Negative, [-1, -1])];
    for reversed in [0..0, 0..36, 0..18, 33..34] {
        let turned = |step| shape(step).into_iter().map(move |ring| [ring.reversed().unwrap(), ring]);
        let rings = |step| turned(step).map(|both| both[usize::from(!reversed.contains(&step))].clone()).collect();
        let polygons: Vec<Vec<_>> = (0..36).map(rings).collect();
        let shells = polygons.iter().map(|rings| rings[0].clone());
        for pile in [region(polygons.clone()), region([shells])] {
            for (fill, signs) in rules {
                let pile = pile.clone().with_fill(fill);
                let graph = Graph::new([&pile]);
                let wanted = graph.select(|face| signs.contains(&graph.windings(face)[0].signum())).to_exact();
                assert!(wanted.clip(Operation::Xor, &pile).is_empty(), "{fill:?} {reversed:?}");
                assert_eq!(combine(Operation::Intersection, [&pile; 3]).area(), wanted.area());
                check_sources(&pile.dissolve(), &[&pile]);
            }
        }
    }
}
