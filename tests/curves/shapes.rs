//! Constructors, and what a curve says about itself.

use bezout::{
    Arc, Axis, Bezier, Circle, Curve, Ellipse, Error, Implicit, MAX_DEGREE, Nurbs, Parametric, Path, Point, Segment,
    Shape, Vector,
};
use proptest::prelude::*;

use crate::lattice::point;
use crate::seeded;

#[test]
fn bad_curves_are_refused_with_the_cause() {
    let points = |count: i32| (0..count).map(|n| [n, n * n % 7]);
    assert!(Bezier::new(points(MAX_DEGREE as i32 + 1)).is_ok());
    assert!(matches!(Bezier::new(points(MAX_DEGREE as i32 + 2)), Err(Error::Limit { .. })));
    assert_eq!(Bezier::new(points(0)), Err(Error::TooFewPoints { least: 1 }));
    assert_eq!(Bezier::rational(points(2), [1, 0]), Err(Error::WeightNotPositive));
    assert_eq!(Bezier::rational(points(2), [1]), Err(Error::WeightCount { expected: 2, found: 1 }));
    assert_eq!(Nurbs::new(2, points(3), [0, 0, 0, 1, 1]), Err(Error::KnotCount { expected: 6, found: 5 }));
    assert_eq!(Nurbs::new(2, points(3), [0, 0, 0, 2, 1, 1]), Err(Error::KnotsDecrease));
    assert_eq!(Nurbs::new(2, points(3), [0, 1, 2, 2, 3, 4]), Err(Error::EmptyDomain));
    assert_eq!(Nurbs::new(1, points(3), [0, 0, 0, 1, 1]), Err(Error::KnotRepeatedTooOften));
    let jumping = |ends: [i32; 4]| Nurbs::new(1, ends.map(|x| [x, 0]), [0, 0, 1, 1, 2, 2]).err();
    assert_eq!([[0, 1, 5, 5], [5, 5, 0, 1], [0, 0, 5, 5]].map(jumping), [const { Some(Error::DetachedPoint) }; 3]);
    assert_eq!([[0, 5, 5, 5], [5, 5, 5, 5], [0, 1, 4, 5]].map(jumping), [None, None, None]);
    assert_eq!(Parametric::new([0, 1], [1], [0], None), Err(Error::ZeroDenominator));
    assert_eq!(Parametric::new([0, 2], [0, 3], [0, 1], None), Err(Error::Constant));
    assert_eq!(Implicit::new([(1, 0, 1), (1, 0, -1)]), Err(Error::Constant));
    assert!(matches!(Implicit::new([(u32::MAX, 9, 1)]), Err(Error::Limit { .. })));
    assert_eq!(Ellipse::new([0, 0], [1, 2], [2, 4]), Err(Error::FlatEllipse));
    assert_eq!(Path::new([Circle::new([0, 0], 1).unwrap()]), Err(Error::PieceWithoutEnds { piece: 0 }));
    assert_eq!(
        Path::new([[[0, 0], [1, 0]], [[2, 0], [3, 0]]].map(|[p, q]| Segment::new(p, q).unwrap())),
        Err(Error::PathBroken { piece: 1 })
    );
}

#[test]
fn a_path_measures_each_piece_from_0_to_1() {
    let pieces: [Curve<i32>; 3] = [
        Nurbs::new(1, [[0, 0], [1, 0], [5, 0]], [3, 3, 4, 7, 7]).unwrap().into(),
        Arc::around([0, 0], 5, [1, 0], [-1, 0]).unwrap().into(),
        Segment::new([-5, 0], [-5, -4]).unwrap().into(),
    ];
    let path = Path::new(pieces).unwrap();
    assert_eq!([[1, 0], [0, 5], [-5, -1]].map(|point| path.parameter_of(point).unwrap()), [0.25, 1.5, 2.25].map(Some));
    assert_eq!((path.domain(), path.tangent_at(3.0)), ([0.0, 3.0], Ok(Vector::new(0.0, -1.0))));
    assert_eq!(
        path.extremes(Axis::Y).iter().map(|place| place.point()).collect::<Vec<_>>(),
        [Point::new(5.0, 0.0), Point::new(0.0, 5.0)]
    );
}

#[test]
fn an_unclamped_spline_starts_inside_its_hull() {
    let spline = Nurbs::new(2, [[0.0, 0.0], [2.0, 2.0], [4.0, 0.0]], [0.0, 1.0, 2.0, 3.0, 4.0, 5.0]).unwrap();
    assert_eq!(
        [2.0, 2.5, 3.0].map(|t| spline.point_at(t).unwrap()),
        [[1.0, 1.0], [2.0, 1.5], [3.0, 1.0]].map(Point::from)
    );
    assert_eq!(spline.point_at(1.0), Err(Error::ParameterOutOfRange));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn an_ellipse_follows_its_formula([center, u, v, from, to] in [point(), point(), point(), point(), point()], t in 0.0..1.0_f64, stop in 0.0..1.0) {
        if let Ok(arc) = Ellipse::arc(center, u, v, from, to) {
            let sweep = (from[0] * to[1] - from[1] * to[0]).atan2(from[0] * to[0] + from[1] * to[1]);
            let (sine, cosine) = (from[1].atan2(from[0]) + t * (sweep + if sweep > 0.0 { 0.0 } else { std::f64::consts::TAU })).sin_cos();
            let ([x, y], point, bounds) = ([0, 1].map(|axis| center[axis] + u[axis] * cosine + v[axis] * sine), arc.point_at(t).unwrap(), arc.bounds());
            prop_assert!((point.x - x).hypot(point.y - y) < 1e-12);
            prop_assert!((bounds.min.x..=bounds.max.x).contains(&point.x) && (bounds.min.y..=bounds.max.y).contains(&point.y));
            let part = arc.sub_curve(t, stop).unwrap();
            prop_assert_eq!([part.start(), part.end()].map(|end| end.unwrap().point()), [point, arc.point_at(stop).unwrap()]);
        }
    }
}
