//! Which tier decides what.

use crate::intersect;
use crate::number::power_of_two;
use crate::number::tier::{Tier, count_tiers};
use crate::operations::{Shape, self_intersect};
use crate::shape::{Arc, Bezier, Circle, Curve, Ellipse, Line, Nurbs, Ray, Segment};

fn algebraic_solves(a: [[f64; 2]; 4], b: impl Into<Curve>) -> u64 {
    let (a, b) = (Bezier::new(a).unwrap(), b.into());
    let counts = count_tiers(|| {
        intersect(&b, &a).points().for_each(|hit| _ = std::hint::black_box((hit.point(), hit.parameters())))
    });
    counts[Tier::Exact as usize].1
}

fn cubic(points: [[f64; 2]; 4]) -> Bezier {
    Bezier::new(points).unwrap()
}

#[test]
fn ordinary_pairs_need_no_algebra() {
    let mut state = 1_u64;
    let mut points = || {
        [(); 4].map(|()| {
            [(); 2].map(|()| {
                state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                (state >> 11) as f64 / (1_u64 << 53) as f64
            })
        })
    };
    assert!((0..2000).map(|_| algebraic_solves(points(), cubic(points()))).sum::<u64>() <= 2);
    let partners = |[p, q, r, [s, _]]: [[f64; 2]; 4]| -> [Curve; 12] {
        [
            Segment::new(p.map(|part| 1e2 * part), p.map(|part| -1e2 * part)).unwrap().into(),
            Ray::new(p, q).unwrap().into(),
            Ray::new([p[0], 0.0], [1.0, 0.0]).unwrap().into(),
            Line::new(p, q).unwrap().into(),
            Line::through(p, q).unwrap().into(),
            Line::from_coefficients(p[0], p[1], s).unwrap().into(),
            Circle::new(p, s.abs()).unwrap().into(),
            Arc::with_bulge(p, q, s).unwrap().into(),
            Arc::through(p, q, r).unwrap().into(),
            Arc::through(p, q, p).unwrap().into(),
            Arc::around(p, s.abs(), q, r).unwrap().into(),
            Ellipse::new(p, q, r).unwrap().into(),
        ]
    };
    let mut points = || points().map(|point| point.map(|part| 2.0 * part - 1.0));
    let solves: [u64; 12] = std::array::from_fn(|kind| {
        (0..200).map(|_| algebraic_solves(points(), partners(points())[kind].clone())).sum()
    });
    assert!(solves.iter().all(|&solves| solves <= 2), "{solves:?}");
}

const ARCH: [[f64; 2]; 4] = [[0.0, 0.0], [9.0, 36.0], [18.0, 36.0], [27.0, 0.0]];

#[test]
fn shared_ends_need_no_algebra() {
    let onward = |second| cubic([[27.0, 0.0], second, [40.0, -9.0], [20.0, -20.0]]);
    for second in [[30.0, 5.0], [28.0, -4.0], [28.1, -4.4], [27.0, 0.0], [26.0, 4.0]] {
        assert_eq!(algebraic_solves(ARCH, onward(second)), 0, "{second:?}");
    }
    for bulge in [1.0, -1.0, 0.3] {
        assert_eq!(algebraic_solves(ARCH, Arc::with_bulge([27.0, 0.0], [35.0, 3.0], bulge).unwrap()), 0, "{bulge}");
    }
}

#[test]
fn touches_and_near_touches_need_none() {
    // The arch passes (9, 24) at t = 1/3, with the slope 4/3.
    let bowl = |lift: f64| Bezier::new([[6.0, 21.0], [10.5, 24.0], [15.0, 36.0]].map(|[x, y]| [x, y + lift])).unwrap();
    for (lift, count) in [(0.0, 1), (1e-14, 0), (-1e-14, 2), (-1e-6, 2)] {
        assert_eq!(
            (intersect(&cubic(ARCH), &bowl(lift)).len(), algebraic_solves(ARCH, bowl(lift))),
            (count, 0),
            "{lift}"
        );
    }
}

#[test]
fn curves_that_start_a_hair_apart_and_the_same_way_need_none() {
    let from = |x: f64, bend: f64| [[x, 3.0], [x + 9.0, 39.0], [20.0 + bend, 40.0], [30.0 + bend, 45.0]];
    for (x, count) in [(1.0 - 1e-11, 1), (1.0 + 1e-11, 0)] {
        let (a, b) = (cubic(from(1.0, 0.0)), cubic(from(x, 7.0)));
        let counts = count_tiers(|| assert_eq!(intersect(&a, &b).len(), count));
        assert_eq!(counts[Tier::Exact as usize].1, 0, "{x}");
    }
}

#[test]
fn an_end_on_a_curve_or_next_to_it_needs_none() {
    for y in [24.0, 24.0_f64.next_up(), 24.0 - 1e-6] {
        assert_eq!(algebraic_solves(ARCH, cubic([[9.0, y], [9.0, 30.0], [5.0, 31.0], [2.0, 40.0]])), 0, "{y}");
    }
    assert_eq!(algebraic_solves(ARCH, Segment::new([-0.1, 0.0], [0.7, 0.0]).unwrap()), 0);
}

#[test]
fn copies_and_rounded_copies_need_none() {
    let curl = [[0.1, 0.0], [10.3, 10.0], [-10.0, 10.7], [6.0, 0.9]];
    for points in [ARCH, curl] {
        let whole = cubic(points);
        let parts = [0.5, 0.3].into_iter().flat_map(|t| whole.split_at_rounded(t).unwrap());
        for copy in parts.chain([whole.clone().into(), whole.reversed().into()]) {
            assert_eq!(algebraic_solves(points, copy.clone()), 0, "{copy:?}");
        }
    }
}

#[test]
fn equal_curvature_does() {
    let [parabola, quartic] = [vec![1.0, -1.0, 1.0], vec![6.0, -3.0, 2.0, -3.0, 6.0]];
    let graph = |heights: &[f64], scale: f64| {
        Bezier::new(heights.iter().zip(0..).map(|(y, x)| [f64::from(x) * 4.0 / (heights.len() - 1) as f64, y * scale]))
            .unwrap()
    };
    let (a, b) = (graph(&parabola, 3.0), graph(&quartic, 1.0));
    let counts = count_tiers(|| assert!(intersect(&a, &b).points().any(|hit| hit.multiplicity() == Some(4))));
    assert_eq!(counts[Tier::Exact as usize].1, 1);
}

#[test]
fn a_newton_step_that_underflows_proves_nothing() {
    // So near their starts the curves are their tangents, which cross at `(3, 1) gap / 2`.
    let size = power_of_two(-140);
    for exponent in -1000..-800 {
        let gap = 1.1 * power_of_two(exponent);
        let a = Bezier::new([[0.0, 0.0], [3.0 * size, size], [5.0 * size, 3.0 * size]]).unwrap();
        let b = Bezier::new([[gap, -gap], [size, 3.0 * size], [size, 7.0 * size]]).unwrap();
        let found: Vec<_> = intersect(&a, &b).points().map(|hit| hit.parameters()).collect();
        assert_eq!(found, [[Some(gap / size / 4.0); 2]], "2^{exponent}");
    }
}

#[test]
fn a_smooth_joint_needs_no_algebra_to_be_no_self_intersection() {
    let points = [[0.0, 0.0], [1.0, 0.3], [2.0, -0.2], [3.0, 0.4], [4.0, 0.1], [5.0, 0.0]];
    let wave = Nurbs::new(3, points, [0.0, 0.0, 0.0, 0.0, 0.3, 0.7, 1.0, 1.0, 1.0, 1.0]).unwrap();
    let hook =
        Nurbs::new(2, [[2.0, 3.0], [2.0, 1.0], [6.0, 6.0], [8.0, 4.0]], [0.0, 0.0, 0.0, 1.0, 3.0, 3.0, 3.0]).unwrap();
    let counts = count_tiers(|| assert!(self_intersect(&wave).is_empty() && self_intersect(&hook).is_empty()));
    assert_eq!(counts[Tier::Exact as usize].1, 0);
}

#[test]
fn the_loops_of_one_curve_need_no_algebra() {
    let spiral =
        Bezier::new((0..13).map(f64::from).map(|n| [(1.3 * n).cos() * 9.0 + 0.3 * n, (1.3 * n).sin() * 9.0])).unwrap();
    let counts = count_tiers(|| assert!(!crate::self_intersect(&spiral).is_empty()));
    assert_eq!(counts[Tier::Exact as usize].1, 0);
}

#[test]
fn the_area_between_crossings_needs_no_algebra() {
    use crate::clip::{Operation, Region, Ring, clip};
    let lens = |points: [[f64; 2]; 4]| {
        Region::from(
            Ring::new([Curve::from(cubic(points)), Segment::new(points[3], points[0]).unwrap().into()]).unwrap(),
        )
    };
    let [a, b] = [ARCH, [[1.1, 31.3], [7.7, -3.1], [23.9, 2.3], [29.3, 30.1]]]
        .map(|points| lens(points.map(|[x, y]| [x + 0.1, y + 0.7])));
    let counts = count_tiers(|| assert!(clip(Operation::Intersection, &a, &b).area() > 100.0));
    assert_eq!(counts[Tier::Exact as usize].1, 0);
}
