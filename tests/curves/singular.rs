//! Poles, cusps, seams and folds, where a shape's inner parts could show in an answer.

use bezout::{
    Arc, Bezier, BezoutCount, Circle, Contact, Curve, Direction, Ellipse, Error, Implicit, Line, Operand, Parametric,
    Path, Point, Segment, Shape, intersect, self_intersect,
};

fn overlaps(a: &impl Shape, b: &impl Shape) -> Vec<[Option<Point>; 2]> {
    intersect(a, b).overlaps().map(|overlap| overlap.points()).collect()
}

fn on_axis<const N: usize>(stretches: [[f64; 2]; N]) -> [[Option<Point>; 2]; N] {
    stretches.map(|ends| ends.map(|x| Some(Point::new(x, 0.0))))
}

#[test]
fn an_overlap_may_end_next_to_a_pole() {
    for (w, range) in
        [(vec![0.0, 0.0, 1.0], [0.0, 1.0]), (vec![0.0, 0.0, 1.0], [-1.0, 0.0]), (vec![0.0, 1.0], [0.0, 1.0])]
    {
        let curve = Parametric::new([1.0], [0.0], w, Some(range)).unwrap();
        for far in [1e100, f64::MAX] {
            let segment = Segment::new([1.0, 0.0], [far, 0.0]).unwrap();
            let part = intersect(&curve, &segment).overlaps().next().unwrap().curve().unwrap();
            let mut ends = [part.start(), part.end()].map(|end| end.unwrap().point().x);
            ends.sort_by(f64::total_cmp);
            assert_eq!(ends, [1.0, far]);
            assert!(part.contains([3.0, 0.0]).unwrap());
        }
    }
}

#[test]
fn a_cusp_is_the_same_at_every_parameter() {
    // (t^2, t^3), and the same for t - 1.
    for (x, y) in [([0, 0, 1], [0, 0, 0, 1]), ([1, -2, 1], [-1, 3, -3, 1])] {
        let cusp = Parametric::new(x, y, [1], None).unwrap();
        let against = |direction: [i32; 2]| {
            let line = Line::new([0, 0], direction).unwrap();
            intersect(&cusp, &line).points().map(|hit| (hit.contact(), hit.multiplicity())).collect::<Vec<_>>()
        };
        assert_eq!(against([0, 1]), [(Contact::Transversal, Some(2))]);
        assert_eq!(against([1, 0]), [(Contact::Tangent, Some(3))]);
    }
}

#[test]
fn a_path_of_one_elliptical_arc_is_one_curve() {
    let arc = Ellipse::arc([0, 0], [2, 0], [0, 1], [1, 1], [-1, -1]).unwrap();
    assert_eq!(Path::new([arc.clone()]).unwrap().implicitize(), arc.implicitize());
}

#[test]
fn an_overlap_that_ends_at_the_seam_is_no_point_too() {
    let path = Path::polyline([[0, 0], [0, 1], [1, 0], [-1, 0], [0, 0]]).unwrap();
    assert_eq!(self_intersect(&path).len(), 1);
    let overlap = self_intersect(&path).overlaps().next().unwrap();
    assert_eq!(
        [Operand::A, Operand::B].map(|pass| overlap.parameters(pass)),
        [[2.5, 3.0], [4.0, 3.0]].map(|t| t.map(Some))
    );
}

#[test]
fn a_share_of_a_sweep_is_not_lost_to_underflow() {
    for sweep in [1e-12, 1e-9, 1e-3] {
        let arc = Arc::around([-1e18, 0.0], 1e18, [1.0, 0.0], [1.0, sweep]).unwrap();
        let segment = Segment::new([-1.0, 1e-300], [1.0, 1e-300]).unwrap();
        let expected = 1e-300 / f64::atan(sweep) / 1e18;
        let ulp = expected.next_up() - expected;
        for shape in [Curve::from(arc), Path::new([arc]).unwrap().into()] {
            let t = intersect(&shape, &segment).points().next().unwrap().parameters()[0].unwrap();
            assert!((t - expected).abs() <= 4.0 * ulp, "{t:e} for {expected:e}");
        }
    }
}

#[test]
fn an_implicit_curve_meets_itself_where_real_branches_do() {
    let crossings = |terms: &[(u32, u32, i32)]| {
        let curve = Implicit::new(terms.iter().copied()).unwrap();
        self_intersect(&curve).points().map(|hit| hit.point().into()).collect::<Vec<[f64; 2]>>()
    };
    let (origin, none) = (vec![[0.0, 0.0]], Vec::<[f64; 2]>::new());
    assert_eq!(crossings(&[(0, 2, 1), (2, 0, -1), (3, 0, -1)]), origin, "a node");
    assert_eq!(crossings(&[(0, 2, 1), (4, 0, -1)]), origin, "a tacnode");
    assert_eq!(crossings(&[(1, 1, 1)]), origin, "both axes");
    assert_eq!(crossings(&[(1, 2, 1), (4, 0, -1)]), origin, "a cusp on a line");
    assert_eq!(crossings(&[(0, 2, 1), (3, 0, -1)]), none, "a cusp");
    assert_eq!(crossings(&[(0, 2, 1), (2, 0, 1), (3, 0, -1)]), none, "an isolated point");
    assert_eq!(crossings(&[(2, 1, 1), (0, 3, 1)]), none, "an isolated point on a line");
    assert_eq!(crossings(&[(2, 0, 1), (1, 1, -2), (0, 2, 1)]), none, "a line twice");
    assert_eq!(crossings(&[(2, 0, 1), (0, 0, -1)]), none, "two vertical lines");
    let root = std::f64::consts::SQRT_2;
    assert_eq!(crossings(&[(2, 1, 1), (0, 3, 1), (0, 1, -2)]), [[-root, 0.0], [root, 0.0]], "a circle and a line");
}

#[test]
fn a_curve_that_turns_back_along_an_implicit_one_overlaps_it_each_way() {
    let axis = Implicit::new([(0, 1, 1.0)]).unwrap();
    let bezier = Bezier::new([[0.0, 0.0], [4.0, 0.0], [1.0, 0.0]]).unwrap();
    assert_eq!(overlaps(&bezier, &axis), on_axis([[0.0, 16.0 / 7.0], [16.0 / 7.0, 1.0]]));
    assert!(intersect(&axis, &bezier).overlaps().map(|overlap| overlap.direction()).eq([Direction::Same; 2]));
    let path = Path::polyline([[0.0, 0.0], [2.0, 0.0], [4.0, 0.0], [1.0, 0.0]]).unwrap();
    assert_eq!(overlaps(&path, &axis), on_axis([[0.0, 4.0], [4.0, 1.0]]));
    let pausing = Parametric::new([0.0, 0.0, 0.0, 1.0], [0.0], [1.0], Some([-1.0, 2.0])).unwrap();
    assert_eq!(overlaps(&pausing, &axis), on_axis([[-1.0, 8.0]]));
    let cusp = Parametric::new([0.0, 0.0, 1.0], [0.0, 0.0, 0.0, 1.0], [1.0], None).unwrap();
    assert_eq!(overlaps(&cusp, &Implicit::new([(0, 2, 1.0), (3, 0, -1.0)]).unwrap()), [[None, None]]);
}

#[test]
fn bezout_counts_the_curve_and_not_its_parametrization() {
    let level = Implicit::new([(0, 1, 1), (0, 0, -1)]).unwrap();
    let count = |x: &[i32], y: &[i32], w: &[i32]| Parametric::new(x, y, w, None).unwrap().bezout_count(&level).unwrap();
    let twice = Some(BezoutCount { real: 2, complex: 0, at_infinity: 0 });
    assert_eq!(count(&[0, 0, 1], &[0, 0, 0, 0, 1], &[1]), twice);
    // The same parabola in u = t + 1 / t, which never gets between -2 and 2.
    assert_eq!(count(&[0, 1, 0, 1], &[1, 0, 2, 0, 1], &[0, 0, 1]), twice);
    assert_eq!(count(&[0, 0, 0, 1], &[2], &[1]), Some(BezoutCount { real: 0, complex: 0, at_infinity: 1 }));
    assert_eq!(Circle::new([0, 0], 2).unwrap().bezout_count(&level), Ok(twice));
    assert_eq!(level.bezout_count(&level), Err(Error::NoParameter));
}
