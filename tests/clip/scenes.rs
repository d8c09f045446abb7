//! Regions on so small a lattice that tangencies, shared edges and shared vertices are the rule.

use bezout::clip::{Fill, Polygon, Region, Ring};
use bezout::{Arc, Circle, Curve, Scalar, Segment, Shape};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

pub fn polygon(points: &[[i32; 2]]) -> Ring {
    Ring::from_points(points.iter().map(|point| point.map(f64::from))).unwrap()
}

pub fn rectangle([left, bottom]: [f64; 2], [right, top]: [f64; 2]) -> Ring {
    Ring::from_points([[left, bottom], [right, bottom], [right, top], [left, top]]).unwrap()
}

pub fn circle(center: [f64; 2], radius: f64) -> Ring {
    Circle::new(center, radius).unwrap().into()
}

pub fn region(polygons: impl IntoIterator<Item: IntoIterator<Item = Ring>>) -> Region {
    Region::new(polygons.into_iter().map(|rings| Polygon { rings: rings.into_iter().collect() }))
}

pub fn cast<S: Scalar>(region: &Region) -> Region<S> {
    let ring = |ring: &Ring| Ring::new(ring.edges().iter().map(|edge| edge.cast::<S>().unwrap())).unwrap();
    let polygons = region.polygons.iter().map(|polygon| Polygon { rings: polygon.rings.iter().map(ring).collect() });
    Region::new(polygons).with_fill(region.fill)
}

fn point(unit: f64) -> impl Strategy<Value = [f64; 2]> + Clone {
    [-3..=3, -3..=3].prop_map(move |point| point.map(|steps| f64::from(steps) * unit))
}

fn chain(unit: f64, kinds: std::ops::Range<u8>) -> impl Strategy<Value = Ring> {
    let corner = (point(unit), kinds, point(unit), select(&[-2.0, -1.0, -0.5, 0.5, 1.0, 2.0]));
    vec(corner, 1..7).prop_map(|corners| {
        let edge = |((from, kind, middle, bulge), to): (_, [f64; 2])| match kind {
            0..3 => Curve::from(Segment::new(from, to).unwrap()),
            3 => Arc::through(from, middle, to).unwrap().into(),
            _ => Arc::with_bulge(from, to, bulge).unwrap().into(),
        };
        Ring::new(corners.iter().copied().zip(corners.iter().map(|corner| corner.0).cycle().skip(1)).map(edge)).unwrap()
    })
}

fn round_ring(unit: f64) -> impl Strategy<Value = Ring> {
    let disc = (point(unit), (1..=3).prop_map(move |steps| f64::from(steps) * unit));
    let in_two_arcs = |((center, radius), from, to): (_, [f64; 2], [f64; 2])| {
        let arcs = [[from, to], [to, from]].map(|[from, to]| Arc::around(center, radius, from, to));
        arcs.into_iter().collect::<Result<Vec<_>, _>>().map_or(circle(center, radius), |arcs| Ring::new(arcs).unwrap())
    };
    prop_oneof![
        4 => chain(unit, 0..5),
        2 => disc.clone().prop_map(|(center, radius)| circle(center, radius)),
        1 => (disc, point(1.0), point(1.0)).prop_map(in_two_arcs),
        2 => (point(unit), point(unit)).prop_map(|(low, high)| rectangle(low, high)),
    ]
}

fn filled(ring: impl Strategy<Value = Ring>) -> impl Strategy<Value = Region> {
    let fill = select(&[Fill::AnyPolygon, Fill::AnyPolygon, Fill::EvenOdd, Fill::NonZero, Fill::Positive]);
    (vec(vec(ring, 1..3), 0..4), fill).prop_map(|(polygons, fill)| region(polygons).with_fill(fill))
}

pub fn straight(unit: f64) -> impl Strategy<Value = Region> {
    filled(chain(unit, 0..1))
}

pub fn round(unit: f64) -> impl Strategy<Value = Region> {
    filled(round_ring(unit))
}
