//! Regions on so small a lattice that tangencies, shared edges and shared vertices are the rule.

use bezout::clip::{Fill, Operation, Polygon, Region, Ring};
use bezout::{Arc, Bezier, Circle, Curve, Ellipse, Nurbs, Point, Scalar, Segment, Shape};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::oracle::OPERATIONS;

/// `PROPTEST_CASES` asks for a longer run.
pub fn config(cases: u32) -> Config {
    let cases = if std::env::var_os("PROPTEST_CASES").is_some() { Config::default().cases } else { cases };
    Config { cases, rng_seed: RngSeed::Fixed(6), failure_persistence: None, max_shrink_iters: 200, ..Config::default() }
}

pub fn operation() -> impl Strategy<Value = Operation> {
    select(&OPERATIONS)
}

/// Points that are nowhere near the special points of the lattice.
pub fn samples(unit: f64) -> impl Iterator<Item = Point> {
    let spread = move |step: i32, stride: f64| ((f64::from(step) * stride).fract() * 8.0 - 4.0) * unit;
    (1..24).map(move |step| Point::new(spread(step, 0.754_877_666_2), spread(step, 0.569_840_290_9)))
}

/// A closed path of Bézier curves, each given by its control points but the last.
pub fn outline(curves: &[&[[f64; 2]]]) -> Ring {
    let curve = |(own, next): (&&[[f64; 2]], &&[[f64; 2]])| match own {
        [only] => Curve::from(Segment::new(*only, next[0]).unwrap()),
        _ => Bezier::new(own.iter().chain([&next[0]])).unwrap().into(),
    };
    Ring::new(curves.iter().zip(curves.iter().cycle().skip(1)).map(curve)).unwrap()
}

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

pub fn chain(unit: f64, kinds: std::ops::Range<u8>, most: usize) -> impl Strategy<Value = Ring> {
    let corner = (point(unit), kinds, [point(unit), point(unit)], select(&[-2.0, -1.0, -0.5, 0.5, 1.0, 2.0]));
    vec(corner, 1..=most).prop_map(|corners| {
        let edge = |((from, kind, [middle, other], bulge), to): ((_, _, [_; 2], _), [f64; 2])| match kind {
            0..3 => Curve::from(Segment::new(from, to).unwrap()),
            3 => Arc::through(from, middle, to).unwrap().into(),
            4 => Arc::with_bulge(from, to, bulge).unwrap().into(),
            5 | 6 => Bezier::new([from, middle, to]).unwrap().into(),
            7 | 8 => Bezier::new([from, middle, other, to]).unwrap().into(),
            9 => Bezier::rational([from, middle, to], [1.0, f64::abs(bulge), 1.0]).unwrap().into(),
            _ => Nurbs::new(2, [from, middle, other, to], [0.0, 0.0, 0.0, 1.0, 2.0, 2.0, 2.0]).unwrap().into(),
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
        4 => chain(unit, 0..5, 6),
        2 => disc.clone().prop_map(|(center, radius)| circle(center, radius)),
        1 => (disc, point(1.0), point(1.0)).prop_map(in_two_arcs),
        2 => (point(unit), point(unit)).prop_map(|(low, high)| rectangle(low, high)),
    ]
}

fn filled(ring: impl Strategy<Value = Ring>) -> impl Strategy<Value = Region> {
    let fill = select(&[
        Fill::AnyPolygon,
        Fill::AnyPolygon,
        Fill::EvenOdd,
        Fill::NonZero,
        Fill::Positive,
        Fill::Negative,
        Fill::ShellMinusHoles,
    ]);
    (vec(vec(ring, 1..3), 0..4), fill).prop_map(|(polygons, fill)| region(polygons).with_fill(fill))
}

pub fn straight(unit: f64) -> impl Strategy<Value = Region> {
    filled(chain(unit, 0..1, 6))
}

pub fn round(unit: f64) -> impl Strategy<Value = Region> {
    filled(round_ring(unit))
}

/// One ring with edges of every kind, which loop, have cusps and retrace themselves.
pub fn free_form(unit: f64) -> impl Strategy<Value = Region> {
    let ellipse =
        |(center, u, v)| Ellipse::new(center, u, v).map_or(circle(center, 1.0), |oval| Ring::new([oval]).unwrap());
    let ring = prop_oneof![6 => chain(unit, 2..11, 3), 1 => (point(unit), point(unit), point(unit)).prop_map(ellipse)];
    (ring, select(&[Fill::EvenOdd, Fill::NonZero])).prop_map(|(ring, fill)| Region::from(ring).with_fill(fill))
}

/// A ring of Bézier curves, and the same with every number a few ulps off.
pub fn twins() -> impl Strategy<Value = [Region; 2]> {
    (vec(vec(point(0.7), 1..4), 2..4), any::<u64>()).prop_map(|(curves, mut bits)| {
        let mut nudge = |value: f64| {
            bits = bits.rotate_left(3);
            value + value * f64::EPSILON * ((bits % 5) as f64 - 2.0)
        };
        let moved = curves.iter().map(|curve| curve.iter().map(|point| point.map(&mut nudge)).collect()).collect();
        [curves, moved].map(|curves: Vec<Vec<_>>| outline(&curves.iter().map(Vec::as_slice).collect::<Vec<_>>()).into())
    })
}

/// A polygon on the floats next to (1, 1), whose spacing halves below that.
pub fn speck() -> impl Strategy<Value = Region> {
    let corner =
        [-12..=12, -12..=12].prop_map(|point| point.map(|ulps: i32| 1.0 + f64::from(ulps) * f64::EPSILON / 2.0));
    vec(corner, 3..10).prop_map(|corners| Ring::from_points(corners).unwrap().into())
}
