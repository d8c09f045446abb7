//! Hulls, and polyhedra against polyhedra.

use bezout::space::Relation::{Disjoint, Overlapping, Touching};
use bezout::space::{Point3, Polyhedron, Relation, is_inside, separates};
use bezout::{Sign, orient3d};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::proofs::proven;
use crate::{Motion, Triple, along, lattice, seeded};

fn hull(points: &[Triple], motion: Motion) -> Polyhedron {
    Polyhedron::new(points.iter().map(|&point| motion.point(point))).unwrap()
}

fn cross([a, b, c]: Triple, [x, y, z]: Triple) -> Triple {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

/// The textbook test, on small whole numbers. The coordinate axes count as edges, for flat solids.
fn by_every_axis(a: &[Triple], b: &[Triple], have_interiors: bool) -> Relation {
    let mut edges = vec![[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    for points in [a, b] {
        edges.extend((0..points.len()).flat_map(|j| (0..j).map(move |i| along(points[j], points[i], -1.0))));
    }
    let axes = edges.iter().flat_map(|&u| edges.iter().map(move |&v| cross(u, v))).filter(|axis| *axis != [0.0; 3]);
    let widest = axes.map(|axis| {
        let height = |point: &Triple| (0..3).map(|i| point[i] * axis[i]).sum::<f64>() as i64;
        b.iter().map(height).min().unwrap() - a.iter().map(height).max().unwrap()
    });
    match widest.max().unwrap() {
        1.. => Disjoint,
        ..=-1 if have_interiors => Overlapping,
        _ => Touching,
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_walk_agrees_with_trying_every_axis(
        a in vec(lattice(1), 1..9),
        b in vec(lattice(1), 1..9),
        shift in lattice(1),
        is_flat in prop::bool::weighted(0.2),
        motion in Motion::any(),
    ) {
        let b: Vec<_> = b.into_iter().map(|point| along(point, shift, 1.0)).collect();
        let [a, b] = [a, b].map(|points| Vec::from_iter(points.iter().map(|&[x, y, z]| [x, y, if is_flat { 0.0 } else { z }])));
        let (first, second) = (hull(&a, motion), hull(&b, motion));
        prop_assert_eq!(proven(&first, &second), by_every_axis(&a, &b, first.dimension().min(second.dimension()) == 3));
    }

    #[test]
    fn a_hull_is_closed_holds_every_point_and_has_only_corners(points in vec(lattice(2), 6..40)) {
        let solid = hull(&points, Motion::NONE);
        prop_assume!(solid.dimension() == 3);
        let vertices = solid.vertices();
        prop_assert_eq!(solid.faces().len(), 2 * vertices.len() - 4);
        for [a, b, c] in solid.faces().iter().map(|face| face.map(|index| vertices[index])) {
            prop_assert!(points.iter().all(|&point| orient3d(a, b, c, point) != Ok(Sign::Negative)));
        }
        let (last, others) = vertices.split_last().unwrap();
        prop_assert_eq!(proven(&Polyhedron::new([last]).unwrap(), &Polyhedron::new(others).unwrap()), Disjoint);
    }
}

#[test]
fn bowls_of_hundreds_of_vertices_touch_at_their_tips() {
    let bowl = |up: f64, lift: f64| {
        let grid = (-10..=10).flat_map(|x| (-10..=10).map(move |y| (f64::from(x), f64::from(y))));
        Polyhedron::new(grid.map(|(x, y)| [x, y, up * (x * x + y * y) + lift])).unwrap()
    };
    let lower = bowl(-1.0, 0.0);
    assert_eq!(lower.vertices().len(), 441);
    assert_eq!([1e-300, 0.0, -1e-300].map(|lift| proven(&lower, &bowl(1.0, lift))), [Disjoint, Touching, Overlapping]);
}

#[test]
fn a_flat_polyhedron_has_no_interior() {
    let cube = Polyhedron::new((0..8).map(|bits| [bits & 1, bits >> 1 & 1, bits >> 2].map(|bit| 4 * bit))).unwrap();
    let sheet = Polyhedron::new([[-9, -9, 2], [20, 0, 2], [0, 20, 2]]).unwrap();
    assert_eq!((sheet.dimension(), proven(&cube, &sheet)), (2, Touching));
    let center = Point3::new(2, 2, 2);
    assert_eq!([is_inside(center, &cube), is_inside(center, &sheet)], [Ok(true), Ok(false)]);
    assert_eq!(separates([0, 0, 1], &cube, &sheet), Ok(false));
}
