//! Single cases with answers known from their geometry.

use std::f64::consts::{FRAC_PI_2, TAU};

use bezout::{Arc, Circle, Class, Curve, Ends, Line, Operand, Point, Ray, Real, Scalar, Segment, Shape, intersect};

use crate::ratio;

fn only_point<S: Scalar>(a: &impl Shape<S>, b: &impl Shape<S>) -> (Point, [Option<f64>; 2], Ends) {
    let hits = intersect(a, b);
    assert_eq!(hits.len(), 1);
    hits.points().map(|hit| (hit.point(), hit.parameters(), hit.ends())).next().unwrap()
}

#[test]
fn ties_round_to_even_at_every_magnitude() {
    let axis = Line::new([0.0, 0.0], [1.0, 0.0]).unwrap();
    for low in [1.0, 1_f64.next_up(), 0.0, 5e-324, 1e-310, f64::MAX.next_down(), -3.0] {
        let high = low.next_up();
        let even = if low.to_bits() % 2 == 0 { low } else { high };
        assert_eq!(only_point(&Segment::new([low, -1.0], [high, 1.0]).unwrap(), &axis).0.x, even);
    }
    let halfway_to_infinity = Line::new([f64::MAX, 1.0], [2_f64.powi(970), -1.0]).unwrap();
    assert_eq!(only_point(&halfway_to_infinity, &axis).0.x, f64::INFINITY);
}

#[test]
fn two_arcs_can_share_two_stretches_or_a_stretch_and_a_point() {
    let a = Arc::through([5, 0], [-5, 0], [0, -5]).unwrap();
    let ends = |b: &Arc<i32>| {
        intersect(&a, b)
            .overlaps()
            .map(|overlap| overlap.points().map(|end| end.unwrap().into()))
            .collect::<Vec<[[f64; 2]; 2]>>()
    };
    assert_eq!(
        ends(&Arc::through([-5, 0], [5, 0], [0, 5]).unwrap()),
        [[[5.0, 0.0], [0.0, 5.0]], [[-5.0, 0.0], [0.0, -5.0]]]
    );
    let b = Arc::around([0, 0], 5, [0, -1], [0, 9]).unwrap();
    assert_eq!(ends(&b), [[[5.0, 0.0], [0.0, 5.0]]]);
    assert_eq!(
        intersect(&a, &b).points().map(|hit| (hit.class(), hit.multiplicity())).collect::<Vec<_>>(),
        [(Class::V, None)]
    );
}

#[test]
fn a_hit_at_a_seam_comes_once() {
    let ring = Arc::through([0.0, 0.0], [2.0, 0.0], [0.0, 0.0]).unwrap();
    let (point, parameters, ends) = only_point(&ring, &Segment::new([-1.0, 0.0], [1.0, 0.0]).unwrap());
    assert_eq!((point, parameters), (Point::new(0.0, 0.0), [Some(0.0), Some(0.5)]));
    assert_eq!(ends, Ends { a_start: true, a_end: true, ..Ends::default() });
}

#[test]
fn an_overlap_is_a_curve() {
    let shared = |a: Curve, b: Curve| intersect(&a, &b).overlaps().next().unwrap().curve().unwrap();
    let (ray, line) = (Ray::new([1.0, 1.0], [-2.0, -2.0]).unwrap(), Line::through([0.0, 0.0], [1.0, 1.0]).unwrap());
    assert_eq!(shared(line.into(), ray.into()), Ray::new([1.0, 1.0], [-1.0, -1.0]).unwrap().into());
    assert_eq!(
        shared(Segment::new([0.0, 0.0], [3.0, 3.0]).unwrap().into(), ray.into()),
        Segment::new([0.0, 0.0], [1.0, 1.0]).unwrap().into()
    );
    let across_angle_zero = shared(
        Circle::new([0.0, 0.0], 5.0).unwrap().into(),
        Arc::with_bulge([0.0, 5.0], [0.0, -5.0], -1.0).unwrap().into(),
    );
    let middle = across_angle_zero.point_at(0.5).unwrap();
    assert!((middle.x - 5.0).hypot(middle.y) < 1e-14);
}

#[test]
fn angles_keep_their_precision_at_the_extremes() {
    let flat = Arc::with_bulge([0.0, 0.0], [4.0, 0.0], 5e-324).unwrap();
    assert_eq!(only_point(&flat, &Line::new([1.0, 0.0], [0.0, 1.0]).unwrap()).1[0], Some(0.25));
    let circle = Circle::new([0.0, 0.0], 1e300).unwrap();
    let angle = |direction: [f64; 2]| only_point(&circle, &Ray::new([0.0, 0.0], direction).unwrap()).1[0];
    assert_eq!([angle([1.0, 1e-300]), angle([0.0, 1.0]), angle([1e300, -1e-300])], [1e-300, FRAC_PI_2, TAU].map(Some));
}

#[test]
fn exact_values_print_and_round() {
    let (line, circle) = (Line::new([0, 1], [3, 0]).unwrap(), Circle::new([1, 0], 3).unwrap());
    let place = intersect(&line, &circle).points().next().unwrap().place(Operand::A);
    let Point { x, y } = place.exact_point();
    assert_eq!(
        [x.to_string(), y.to_string(), place.exact_parameter().unwrap().to_string()],
        ["1 - 2*sqrt(2)", "1", "1/3 - 2/3*sqrt(2)"]
    );
    assert_eq!(x.to_decimal(30), "-1.828427124746190097603377448419");
    assert_eq!((x.to_rational(), y.to_rational()), (None, Some(ratio(1, 1))));
    assert_eq!(
        [ratio(1, 8), ratio(3, 8), ratio(-1, 1000)].map(|value| Real::from(value).to_decimal(2)),
        ["0.12", "0.38", "0.00"]
    );
    #[cfg(feature = "rug")]
    for precision in [1, 24, 53, 1000] {
        use bezout::rug::Float;
        assert_eq!(x.to_mpfr(precision), Float::with_val(precision, 1 - Float::with_val(4000, 8).sqrt()));
        assert_eq!(y.to_mpfr(precision), 1);
    }
}
