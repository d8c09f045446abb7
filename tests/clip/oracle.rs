//! Checks that share nothing with the engine: they cast rays, and try every pair of edges.

use std::collections::HashMap;

use bezout::clip::{Fill, Operation, Region, Ring};
use bezout::{Class, Curve, Heading, Hit, Operand, Point, Ray, Shape, Side, intersect, self_intersect, signed_area};

pub const OPERATIONS: [Operation; 4] =
    [Operation::Intersection, Operation::Union, Operation::Difference, Operation::Xor];

/// How often the ring winds round the point, unless the ray from it is a special case.
pub fn winding(ring: &Ring, point: Point) -> Option<i32> {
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
    let windings =
        region.polygons.iter().map(|polygon| polygon.rings.iter().map(|ring| winding(ring, point)).collect());
    let windings: Vec<Vec<i32>> = windings.collect::<Option<_>>()?;
    let (total, is_odd) = (windings.iter().flatten().sum::<i32>(), |winding: &i32| winding % 2 != 0);
    Some(match region.fill {
        Fill::AnyPolygon => windings.iter().any(|rings| is_odd(&rings.iter().sum())),
        Fill::ShellMinusHoles => windings.iter().any(|rings| is_odd(&rings[0]) && !rings[1..].iter().any(is_odd)),
        Fill::Negative => total < 0,
        Fill::EvenOdd => total % 2 != 0,
        Fill::NonZero => total != 0,
        Fill::Positive => total > 0,
        other => panic!("{other:?}"),
    })
}

/// Points along an edge, from its start to its end.
pub fn along(edge: &Curve, steps: u32) -> Vec<Point> {
    let [from, to] = edge.domain();
    let at = |t: f64| match edge {
        // Plain de Casteljau, which is far quicker than the kernel's exact point.
        Curve::Bezier(curve) => {
            let weight = |index: usize| curve.weights().map_or(1.0, |weights| weights[index]);
            let mut points: Vec<_> = curve
                .points()
                .iter()
                .enumerate()
                .map(|(index, point)| [point.x, point.y, 1.0].map(|part| part * weight(index)))
                .collect();
            while points.len() > 1 {
                points = points
                    .windows(2)
                    .map(|pair| [0, 1, 2].map(|axis| pair[0][axis] * (1.0 - t) + pair[1][axis] * t))
                    .collect();
            }
            Point::new(points[0][0] / points[0][2], points[0][1] / points[0][2])
        }
        _ => edge.point_at(t).unwrap(),
    };
    (0..=steps).map(|step| at(from + (to - from) * (f64::from(step) / f64::from(steps)))).collect()
}

pub fn is_free_form(edge: &Curve) -> bool {
    !matches!(edge, Curve::Segment(_) | Curve::Arc(_))
}

/// The shoelace sum over ever shorter chords, with Richardson's extrapolation.
fn sampled_area(ring: &Ring) -> f64 {
    let parts = |edge: &Curve| match edge {
        Curve::Nurbs(_) | Curve::Ellipse(_) => {
            edge.beziers(edge.domain()[0], edge.domain()[1]).unwrap().into_iter().map(Curve::from).collect()
        }
        _ => vec![edge.clone()],
    };
    let (edges, base): (Vec<_>, _) = (ring.edges().iter().flat_map(parts).collect(), along(&ring.edges()[0], 1)[0]);
    let [coarse, middle, fine] = [32, 64, 128].map(|steps| {
        let points: Vec<_> =
            edges.iter().flat_map(|edge| along(edge, if edge.as_segment().is_some() { 1 } else { steps })).collect();
        points
            .windows(2)
            .map(|pair| (pair[0].x - base.x) * (pair[1].y - base.y) - (pair[0].y - base.y) * (pair[1].x - base.x))
            .sum::<f64>()
            / 2.0
    });
    (64.0 * fine - 20.0 * middle + coarse) / 45.0
}

pub fn ring_area(ring: &Ring) -> f64 {
    if ring.edges().iter().any(is_free_form) {
        return sampled_area(ring);
    }
    let legs = ring.edges().iter().map(|edge| edge.leg([edge.start().unwrap(), edge.end().unwrap()], Heading::Forward));
    signed_area([legs.map(Result::unwrap)])
}

#[track_caller]
pub fn assert_noded(edges: &[&Curve]) {
    for (index, edge) in edges.iter().enumerate() {
        for hit in edges[..index].iter().flat_map(|other| intersect(edge, other)).chain(self_intersect(edge)) {
            assert!(matches!(&hit, Hit::Point(hit) if hit.class() == Class::V), "{hit:?} on {edge:?}");
        }
    }
}

/// Edges meet only end to end, shells and holes wind their own ways, no ring touches itself, and
/// no chain of touching rings cuts a polygon in two.
pub fn assert_valid(region: &Region) {
    assert_noded(&region.edges().collect::<Vec<_>>());
    assert_eq!(region.validate(), Ok(()));
    for polygon in &region.polygons {
        let mut group: Vec<_> = (0..polygon.rings.len()).collect();
        let mut first_ring_at = HashMap::new();
        for (number, ring) in polygon.rings.iter().enumerate() {
            assert!(Ring::new(ring.edges().to_vec()).as_ref() == Ok(ring) && !ring.edges().is_empty());
            let area = ring_area(ring);
            // Sampling cannot tell which way a sliver winds.
            let noise = if ring.edges().iter().any(is_free_form) { 1e-7 } else { 0.0 };
            assert!(if number == 0 { area >= -noise } else { area <= noise }, "ring {number} has area {area}");
            for start in ring.edges().iter().filter_map(Shape::start) {
                let vertex = start.point().map(|coordinate| coordinate.to_bits());
                if let Some(other) = first_ring_at.insert(vertex, number) {
                    let (mine, theirs) = (group[number], group[other]);
                    assert_ne!(mine, theirs, "rings {number} and {other} close a loop");
                    group.iter_mut().filter(|group| **group == theirs).for_each(|group| *group = mine);
                }
            }
        }
    }
}
