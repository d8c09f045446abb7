//! Constructors, and what a shape says about itself.

use bezout::{
    Arc, Circle, Curve, Error, HomogeneousLine, HomogeneousPoint, Line, Point, Ray, Segment, Shape, Side, Vector,
    intersect, intersects,
};
use proptest::prelude::*;

use crate::lattice::{exact_curve, pair};
use crate::{ratio, seeded};

fn is_near(a: Point, b: Point) -> bool {
    (a.x - b.x).hypot(a.y - b.y) < 1e-13 * (100.0 + a.x.hypot(a.y))
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_hit_is_at_its_parameter(a in exact_curve(), b in exact_curve()) {
        for hit in intersect(&a, &b).points() {
            prop_assert!(is_near(a.point_at(hit.parameters()[0].unwrap()).unwrap(), hit.point()));
        }
    }

    #[test]
    fn bounds_hold_every_hit([a, b] in pair()) {
        let bounds = a.bounds();
        for Point { x, y } in intersect(&a, &b).points().map(|hit| hit.point()) {
            prop_assert!((bounds.min.x..=bounds.max.x).contains(&x) && (bounds.min.y..=bounds.max.y).contains(&y));
        }
    }

    #[test]
    fn a_sub_curve_follows_its_parent(curve in exact_curve(), from in 0.0..1.0, to in 0.0..1.0, t in 0.0..1.0) {
        let part = curve.sub_curve(from, to).unwrap();
        prop_assert!(is_near(part.point_at(t).unwrap(), curve.point_at(from + t * (to - from)).unwrap()));
    }

    #[test]
    fn the_tangent_is_the_way_that_the_point_moves(curve in exact_curve(), t in 0.1..0.9) {
        let [before, after] = [t - 1e-6, t + 1e-6].map(|t| curve.point_at(t).unwrap());
        let (x, y) = (after.x - before.x, after.y - before.y);
        match curve.tangent_at(t) {
            Ok(tangent) => prop_assert!((tangent.x - x / x.hypot(y)).hypot(tangent.y - y / x.hypot(y)) < 1e-6),
            Err(error) => prop_assert_eq!((error, before), (Error::NoTangent, after)),
        }
    }
}

#[test]
fn bad_shapes_are_refused_with_the_cause() {
    assert_eq!(Segment::new([0.0, f64::NAN], [1.0, 1.0]), Err(Error::NotFinite));
    assert_eq!(Segment::new([f64::INFINITY, 0.0], [f64::NEG_INFINITY, 0.0]), Err(Error::NotFinite));
    assert!(Segment::new([f64::MAX; 2], [f64::MAX; 2]).is_ok());
    assert_eq!(Ray::new([0.0, 0.0], [0.0, -0.0]), Err(Error::ZeroDirection));
    assert_eq!(Line::through([1, 2], [1, 2]), Err(Error::CoincidentPoints));
    assert_eq!(Line::from_coefficients(0, 0, 1), Err(Error::ZeroDirection));
    assert_eq!(Circle::new([0.0, 0.0], 0.0), Err(Error::RadiusNotPositive));
    assert_eq!(Arc::with_bulge([0.0, 0.0], [1.0, 0.0], f64::INFINITY), Err(Error::NotFinite));
    assert_eq!(Arc::around([0, 0], 1, [1, 0], [0, 0]), Err(Error::ZeroDirection));
    assert_eq!(HomogeneousPoint::new(0, 0, 0), Err(Error::AllCoordinatesZero));
    let line = Line::new([0.0, 0.0], [1.0, 0.0]).unwrap();
    assert!(intersects(&Point::new(7.0, 0.0), &line) && !intersects(&Point::new(f64::INFINITY, 0.0), &line));
    assert_eq!(Segment::point([0, 0]).unwrap().point_at(1.5), Err(Error::ParameterOutOfRange));
}

#[test]
fn bounds_are_tight_to_an_ulp() {
    let bounds = Arc::through([4.0, -3.0], [4.0, 3.0], [-3.0, 4.0]).unwrap().bounds();
    assert_eq!(
        (bounds.min.map(|side| side.next_up()), bounds.max.map(|side| side.next_down())),
        (Point::new(-3.0, -3.0), Point::new(5.0, 5.0))
    );
    let bounds = Ray::new([1.0, 2.0], [0.0, -1.0]).unwrap().bounds();
    assert_eq!((bounds.min, bounds.max), (Point::new(1.0, f64::NEG_INFINITY), Point::new(1.0, 2.0)));
}

#[test]
fn the_closest_point_is_clamped_to_the_ends() {
    let segment = Segment::new([0.0, 0.0], [3.0, 4.0]).unwrap();
    let read = |point: [f64; 2]| {
        segment
            .closest(point)
            .map(|closest| (closest.point(), closest.parameter(), closest.signed_distance(), closest.side()))
    };
    assert_eq!(read([0.0, 5.0]), Ok((Point::new(2.4, 3.2), 0.8, 3.0, Side::Left)));
    assert_eq!(read([1.0, -1.0]), Ok((Point::new(0.0, 0.0), 0.0, -std::f64::consts::SQRT_2, Side::Right)));
    assert_eq!(read([6.0, 8.0]), Ok((Point::new(3.0, 4.0), 1.0, 5.0, Side::On)));
    assert_eq!(Circle::new([0, 0], 1).unwrap().closest([0, 0]).err(), Some(Error::NotLinear));
}

#[test]
fn parallel_is_exact() {
    let line = Line::new([0.0, 0.0], [1.0, 3.0]).unwrap();
    assert_eq!(line.is_parallel_to(&Line::from_coefficients(-6.0, 2.0, 1.0).unwrap()), Ok(true));
    assert_eq!(line.is_parallel_to(&Segment::new([0.0, 0.0], [0.1, 0.3]).unwrap()), Ok(false));
}

#[test]
fn a_line_has_rays_as_parts() {
    let line = Line::through([1.0, 1.0], [3.0, 2.0]).unwrap();
    assert_eq!(
        line.sub_curve(1.0, f64::NEG_INFINITY),
        Ok(Curve::Ray(Ray::new([3.0, 2.0], Vector::new(-2.0, -1.0)).unwrap()))
    );
}

#[test]
fn homogeneous_meets_are_exact() {
    let [a, b] = [HomogeneousLine::new(3.0, 0.0, -1.0), HomogeneousLine::new(0.5, -0.5, 0.0)].map(Result::unwrap);
    assert_eq!(a.meet(&b).unwrap().to_point(), Some(Point::new(ratio(1, 3), ratio(1, 3))));
    assert_eq!(a.meet(&HomogeneousLine::new(-6, 0, 2).unwrap()), None);
    assert!(!a.contains(&HomogeneousPoint::from_point([1.0 / 3.0, 0.0]).unwrap()));
}
