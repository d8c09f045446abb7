//! Checks that share nothing with the sweep: they cast rays, and try every pair of edges.

use std::collections::HashMap;

use bezout::clip::{Fill, Operation, Region, Ring};
use bezout::{Class, Heading, Hit, Operand, Point, Ray, Shape, Side, intersect, signed_area};

pub const OPERATIONS: [Operation; 4] =
    [Operation::Intersection, Operation::Union, Operation::Difference, Operation::Xor];

/// How often the ring winds round the point, unless the ray from it is a special case.
fn winding(ring: &Ring, point: Point) -> Option<i32> {
    let ray = Ray::new(point, [1.0, 0.371_293_846_1]).unwrap();
    let crossing = |hit: Hit<'_>| match hit {
        Hit::Point(hit) if hit.class() == Class::X && hit.multiplicity() == Some(1) => {
            Some(if hit.sides(Operand::B).after == Some(Side::Left) { 1 } else { -1 })
        }
        _ => None,
    };
    ring.edges().iter().flat_map(|edge| intersect(&ray, edge)).map(crossing).sum()
}

pub fn holds(region: &Region, point: Point) -> Option<bool> {
    let windings = region.polygons.iter().map(|polygon| polygon.rings.iter().map(|ring| winding(ring, point)).sum());
    let windings: Vec<i32> = windings.collect::<Option<_>>()?;
    let total: i32 = windings.iter().sum();
    Some(match region.fill {
        Fill::AnyPolygon => windings.iter().any(|winding| winding % 2 != 0),
        Fill::EvenOdd => total % 2 != 0,
        Fill::NonZero => total != 0,
        Fill::Positive => total > 0,
        other => panic!("{other:?}"),
    })
}

pub fn ring_area(ring: &Ring) -> f64 {
    let legs = ring.edges().iter().map(|edge| edge.leg([edge.start().unwrap(), edge.end().unwrap()], Heading::Forward));
    signed_area([legs.map(Result::unwrap)])
}

/// Edges meet only end to end, shells and holes wind their own ways, no ring touches itself, and
/// no chain of touching rings cuts a polygon in two.
pub fn assert_valid(region: &Region) {
    let edges: Vec<_> = region.edges().collect();
    for (index, edge) in edges.iter().enumerate() {
        for hit in edges[..index].iter().flat_map(|other| intersect(edge, other)) {
            assert!(matches!(&hit, Hit::Point(hit) if hit.class() == Class::V), "{hit:?}");
        }
    }
    for polygon in &region.polygons {
        let mut group: Vec<_> = (0..polygon.rings.len()).collect();
        let mut first_ring_at = HashMap::new();
        for (number, ring) in polygon.rings.iter().enumerate() {
            assert!(Ring::new(ring.edges().to_vec()).as_ref() == Ok(ring) && !ring.edges().is_empty());
            let area = ring_area(ring);
            assert!(if number == 0 { area >= 0.0 } else { area <= 0.0 }, "ring {number} has area {area}");
            for edge in ring.edges() {
                let vertex = edge.start().unwrap().point().map(|coordinate| coordinate.to_bits());
                if let Some(other) = first_ring_at.insert(vertex, number) {
                    let (mine, theirs) = (group[number], group[other]);
                    assert_ne!(mine, theirs, "rings {number} and {other} close a loop");
                    group.iter_mut().filter(|group| **group == theirs).for_each(|group| *group = mine);
                }
            }
        }
    }
}
