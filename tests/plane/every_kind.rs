//! Shapes of every kind and form, on a lattice so small that they often touch and overlap.

use bezout::{Affine, Bezier, BigRational, Curve, Ellipse, Implicit, Nurbs, Parametric, Path, Point, Segment, Shape};
use bezout::{Arc, Circle, Line, Ray};
use proptest::prelude::*;

use crate::ratio;

pub type Exact = Curve<BigRational>;

fn build(kind: u8, [p, q, r, s]: [[i32; 2]; 4], [a, b]: [i32; 2]) -> Result<Curve<i32>, bezout::Error> {
    Ok(match kind {
        0 => Segment::new(p, q)?.into(),
        1 => Ray::new(p, q)?.into(),
        2 => Line::new(p, q)?.into(),
        3 => Line::through(p, q)?.into(),
        4 => Line::from_coefficients(p[0], p[1], q[0])?.into(),
        5 => Circle::new(p, a)?.into(),
        6 => Arc::through(p, q, r)?.into(),
        7 => Arc::through(p, q, p)?.into(),
        8 => Arc::with_bulge(p, q, r[0])?.into(),
        9 => Arc::around(p, a, q, r)?.into(),
        10 => Bezier::new([p, q, r, s])?.into(),
        11 => Bezier::rational([p, q, r], [a, b, 1])?.into(),
        12 => Nurbs::new(2, [p, q, r, s], [0, 1, 2, 2 + a, 6, 7, 9])?.into(),
        13 => Nurbs::rational(2, [p, q, r, s], [0, 0, 0, a, 4, 4, 4], [1, b, a, 1])?.into(),
        14 => Parametric::new([p[0], q[0], r[0]], [p[1], q[1]], [a, 0, 1], Some([-1, b]))?.into(),
        15 => Implicit::new([(2, 0, p[0]), (1, 1, p[1]), (0, 2, a), (1, 0, q[0]), (0, 1, q[1]), (0, 0, -b)])?.into(),
        16 => Ellipse::new(p, q, r)?.into(),
        17 => Ellipse::arc(p, q, r, s, [a, 1])?.into(),
        18 => Path::polyline([p, q, r, s])?.into(),
        19 => Path::new([Curve::from(Arc::with_bulge(p, q, a)?), Bezier::new([q, r, s])?.into()])?.into(),
        _ => Path::new([Curve::from(Segment::new(p, q)?), Nurbs::new(1, [q, r, s], [3, 3, 4, 7, 7])?.into()])?.into(),
    })
}

fn of_kinds(kinds: std::ops::Range<u8>) -> impl Strategy<Value = Exact> {
    let numbers = (kinds, prop::array::uniform4([-3..=3, -3..=3]), [1..=3, 1..=3]);
    numbers.prop_filter_map("no shape", |(kind, points, sizes)| {
        build(kind, points, sizes).ok().filter(|curve| !curve.is_point())?.cast().ok()
    })
}

pub fn any_curve() -> impl Strategy<Value = Exact> {
    of_kinds(0..21)
}

/// Segments, rays and lines.
pub fn linear() -> impl Strategy<Value = Exact> {
    of_kinds(0..5)
}

/// Half are similarities, with rational and irrational scales, and half are mirrors.
pub fn any_map() -> impl Strategy<Value = Affine> {
    let turn = prop::sample::select(vec![[3, 4], [0, 2], [1, 1], [-5, 0], [-1, 2]]);
    let similar = (turn, prop::sample::select(vec![1, -1])).prop_map(|([c, s], flip)| [[c, -s], [flip * s, flip * c]]);
    let matrix = prop_oneof![similar, [[-3..=3_i64, -3..=3], [-3..=3, -3..=3]]];
    (matrix, [-3..=3_i64, -3..=3], 1..=3_i64).prop_filter_map("singular", |(matrix, offset, denominator)| {
        Affine::new(matrix.map(|row| row.map(|entry| ratio(entry, denominator))), offset.map(|x| ratio(x, 2))).ok()
    })
}

/// Rational points of a curve: its ends, and where it crosses the lattice's lines and diagonals.
pub fn points_on(curve: &Exact) -> Vec<Point<BigRational>> {
    let rational = |point: Point<bezout::Real>| Some(Point::new(point.x.to_rational()?, point.y.to_rational()?));
    let ends = [curve.start(), curve.end()].into_iter().flatten();
    let mut points: Vec<_> = ends.filter_map(|end| rational(end.exact_point())).collect();
    // A line through one rational point of a conic meets it in another.
    let anchor = match curve {
        Curve::Circle(circle) => circle.center() + bezout::Vector::new(circle.radius().clone(), ratio(0, 1)),
        Curve::Ellipse(ellipse) => ellipse.center() + &ellipse.axes()[0],
        _ => points.first().cloned().unwrap_or_default(),
    };
    for direction in [[1, 0], [0, 1], [1, 1], [2, -1]] {
        let line: Exact = Line::new(&anchor, direction.map(|part| ratio(part, 1))).unwrap().into();
        points.extend(curve.intersect(&line).points().filter_map(|hit| rational(hit.exact_point())));
    }
    points
}
