//! Prepared regions, how regions lie, and the validity check.

use bezout::clip::{DefectKind, Location, Operation, PreparedRegion, Region, Ring, clip, relate};
use bezout::{BigRational, Point, Shape, intersects};
use proptest::prelude::*;

use crate::oracle::holds;
use crate::scenes::{cast, circle, config, free_form, polygon, rectangle, region, round};

fn lattice() -> impl Iterator<Item = Point> {
    (0..49).map(|index| Point::new(f64::from(index % 7 - 3), f64::from(index / 7 - 3)))
}

/// On the lattice itself, where rays pass vertices and touch curves.
fn check_lattice(region: &Region) {
    let prepared = PreparedRegion::new(region);
    for point in lattice() {
        let found = prepared.locate(point).unwrap();
        assert_eq!(region.locate(point), Ok(found), "{point}");
        if !region.edges().any(|edge| edge.contains(point).unwrap()) {
            let is_inside = holds(region, point).unwrap();
            assert_eq!(found, if is_inside { Location::Inside } else { Location::Outside }, "{point}");
        }
    }
}

proptest! {
    #![proptest_config(config(8))]

    #[test]
    fn points_of_the_lattice_are_located(a in round(1.0), b in free_form(1.0)) {
        check_lattice(&a);
        check_lattice(&b);
    }

    #[test]
    fn relations_agree_with_the_operations(a in round(1.0), b in round(1.0)) {
        let (relation, is_empty) = (relate(&a, &b), |operation, a, b| clip(operation, a, b).is_empty());
        let has_area = !is_empty(Operation::Intersection, &a, &b);
        prop_assert_eq!(relation.intersects() && !relation.touches(), has_area);
        prop_assert_eq!(relation.contains(), has_area && is_empty(Operation::Difference, &b, &a));
        prop_assert_eq!(relation.is_within(), b.contains(&a));
        prop_assert_eq!(relation.is_equal(), is_empty(Operation::Xor, &a, &b));
        prop_assert!(!relation.touches() || a.edges().any(|edge| b.edges().any(|other| intersects(edge, other))));
    }
}

#[test]
fn regions_touch_at_a_point_or_along_an_edge() {
    let field = Region::from(rectangle([0.0; 2], [4.0; 2]));
    let lie = |ring: Ring| {
        [Region::intersects, Region::touches, Region::contains].map(|test| test(&field, &ring.clone().into()))
    };
    assert_eq!(lie(rectangle([4.0; 2], [5.0; 2])), [true, true, false]);
    assert_eq!(lie(rectangle([4.0, 1.0], [5.0; 2])), [true, true, false]);
    assert_eq!(lie(circle([7.0, 8.0], 5.0)), [true, true, false]);
    assert_eq!(lie(circle([7.0, 8.0], 5.0_f64.next_down())), [false; 3]);
    assert_eq!(lie(circle([7.0, 8.0], 5.0_f64.next_up())), [true, false, false]);
    assert_eq!(lie(circle([2.0; 2], 2.0)), [true, false, true]);
    assert_eq!(lie(polygon(&[[1, 1], [9, 9]])), [false; 3]);
}

#[test]
fn points_that_are_no_floats_are_located() {
    let wedge = PreparedRegion::new(&cast::<BigRational>(&polygon(&[[0, 0], [3, 0], [3, 1]]).into()));
    let tiny = BigRational::new(1.into(), bezout::BigInt::from(10).pow(40));
    let [x, y] = [7, 21].map(|below| BigRational::new(1.into(), below.into()));
    let found = [&y - &tiny, y.clone(), y + tiny].map(|y| wedge.locate([x.clone(), y]).unwrap());
    assert_eq!(found, [Location::Inside, Location::Boundary, Location::Outside]);
}

#[test]
fn points_are_located_among_nested_rings() {
    let diamond = |size: i32| polygon(&[[size, 0], [0, size], [-size, 0], [0, -size]]);
    let discs = region([(1..=150).map(|radius| circle([0.0; 2], f64::from(5 * radius)))]);
    for (rings, stride) in [(region([(1..=150).map(|size| diamond(7 * size))]), [3.0, -4.0]), (discs, [-3.0, 4.0])] {
        let prepared = PreparedRegion::new(&rings);
        for halves in 1..300 {
            let wanted =
                [Location::Boundary, Location::Outside, Location::Boundary, Location::Inside][halves as usize % 4];
            assert_eq!(prepared.locate(stride.map(|part| part * f64::from(halves) / 2.0)), Ok(wanted), "{halves}");
        }
    }
}

#[test]
fn each_defect_is_named_with_its_place() {
    let square = |low: f64, high: f64| rectangle([low; 2], [high; 2]);
    let defect = |polygons: Vec<Vec<Ring>>| {
        region(polygons)
            .validate()
            .err()
            .map(|defect| (defect.kind, defect.polygon, defect.ring, defect.point.map(<[f64; 2]>::from)))
    };
    let one = |rings: &[Ring]| defect(vec![rings.to_vec()]);
    let kind_and_ring = |found: Option<(_, _, _, _)>| found.map(|(kind, polygon, ring, _)| (kind, polygon, ring));
    assert_eq!(one(&[square(0.0, 4.0), polygon(&[[0, 2], [2, 1], [2, 3]])]), None);
    assert_eq!(
        defect(vec![vec![square(0.0, 9.0), square(1.0, 8.0)], vec![square(2.0, 3.0)], vec![square(3.0, 4.0)]]),
        None
    );
    assert_eq!(one(&[square(0.0, 4.0), polygon(&[[1, 1]])]), Some((DefectKind::EmptyRing, 0, 1, None)));
    let pinched = polygon(&[[0, 0], [4, 0], [4, 4], [2, 0], [0, 4]]);
    assert_eq!(one(&[pinched]), Some((DefectKind::SelfTouch, 0, 0, Some([2.0, 0.0]))));
    let through_a_vertex = polygon(&[[0, 0], [1, 1], [2, 2], [2, 0], [1, 1], [0, 2]]);
    assert_eq!(one(&[through_a_vertex]), Some((DefectKind::Crossing, 0, 0, Some([1.0, 1.0]))));
    assert_eq!(kind_and_ring(one(&[square(0.0, 4.0), square(0.0, 1.0)])), Some((DefectKind::Overlap, 0, 1)));
    assert_eq!(kind_and_ring(one(&[square(0.0, 4.0), square(3.0, 5.0)])), Some((DefectKind::Crossing, 0, 1)));
    assert_eq!(kind_and_ring(one(&[square(0.0, 4.0), square(5.0, 6.0)])), Some((DefectKind::HoleOutsideShell, 0, 1)));
    assert_eq!(
        kind_and_ring(one(&[square(0.0, 9.0), square(1.0, 8.0), square(2.0, 3.0)])),
        Some((DefectKind::NestedHoles, 0, 2))
    );
    assert_eq!(
        kind_and_ring(defect(vec![vec![square(0.0, 9.0)], vec![square(1.0, 2.0)]])),
        Some((DefectKind::NestedShells, 1, 0))
    );
    let (kind, _, _, point) = one(&[square(0.0, 4.0), polygon(&[[0, 2], [2, 1], [4, 2], [2, 3]])]).unwrap();
    assert_eq!((kind, point.unwrap()[1]), (DefectKind::DisconnectedInterior, 2.0));
}
