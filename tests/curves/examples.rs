//! Single cases with answers known from their geometry.

use bezout::{
    Bezier, BezoutCount, Circle, Class, Contact, Direction, Ellipse, Hit, Hits, Implicit, Line, Nurbs, Operand,
    Parametric, Path, Point, Ray, Scalar, Segment, Shape, intersect, self_intersect,
};

type Row = ([f64; 2], [Option<f64>; 2], Contact, Option<u32>);

fn points<S: Scalar>(hits: Hits<'_, S>) -> Vec<Row> {
    hits.points().map(|hit| (hit.point().into(), hit.parameters(), hit.contact(), hit.multiplicity())).collect()
}

fn overlaps<S: Scalar>(hits: Hits<'_, S>) -> Vec<([Option<f64>; 2], Direction)> {
    hits.overlaps().map(|hit| (hit.parameters(Operand::A), hit.direction())).collect()
}

#[test]
fn a_curve_that_passes_a_point_twice_hits_it_twice() {
    let node = Parametric::new([-1, 0, 1], [0, -1, 0, 1], [1], None).unwrap();
    let crossing = |t: f64| ([0.0, 0.0], [Some(t), Some(0.0)], Contact::Transversal, Some(1));
    assert_eq!(points(intersect(&node, &Line::new([0, 0], [0, 1]).unwrap())), [crossing(-1.0), crossing(1.0)]);
    assert_eq!(points(self_intersect(&node)), [([0.0, 0.0], [Some(-1.0), Some(1.0)], Contact::Transversal, Some(1))]);
}

#[test]
fn two_cusps_meet_with_the_product_of_their_orders() {
    let [across, upright] = [[[0, 0, 1, 0], [0, 0, 0, 1]], [[0, 0, 0, 1], [0, 0, 1, 0]]]
        .map(|[x, y]| Parametric::new(x, y, [2], Some([-2, 2])).unwrap());
    let hits = points(intersect(&across, &upright));
    assert_eq!(
        hits,
        [
            ([0.0, 0.0], [Some(0.0); 2], Contact::Transversal, Some(4)),
            ([0.5, 0.5], [Some(1.0); 2], Contact::Transversal, Some(1))
        ]
    );
    assert!(self_intersect(&across).is_empty());
}

#[test]
fn a_curve_that_turns_back_overlaps_each_way() {
    let (there_and_back, road) =
        (Bezier::new([[0, 0], [8, 0], [0, 0]]).unwrap(), Segment::new([3, 0], [9, 0]).unwrap());
    assert_eq!(
        overlaps(intersect(&there_and_back, &road)),
        [([Some(0.25), Some(0.5)], Direction::Same), ([Some(0.5), Some(0.75)], Direction::Opposite)]
    );
    assert_eq!(overlaps(self_intersect(&there_and_back)), [([Some(0.0), Some(0.5)], Direction::Opposite)]);
    assert_eq!(
        points(intersect(&there_and_back, &Segment::new([4, 0], [9, 0]).unwrap())),
        [([4.0, 0.0], [Some(0.5), Some(0.0)], Contact::Tangent, None)]
    );
}

#[test]
fn poles_split_a_curve() {
    let hyperbola = Parametric::new([0, 0, 1], [1], [0, 1], None).unwrap();
    assert_eq!(
        points(intersect(&hyperbola, &Line::new([0, 0], [1, 1]).unwrap())).iter().map(|row| row.0).collect::<Vec<_>>(),
        [[-1.0; 2], [1.0; 2]]
    );
    assert!(intersect(&hyperbola, &Line::new([0, 0], [0, 1]).unwrap()).is_empty());
    assert_eq!(
        overlaps(intersect(&hyperbola, &Implicit::new([(1, 1, 1), (0, 0, -1)]).unwrap())),
        [([None; 2], Direction::Same); 2]
    );
}

#[test]
fn whole_conics_overlap_without_ends() {
    let (ellipse, circle) = (Ellipse::new([0, 0], [3, 4], [4, -3]).unwrap(), Circle::new([0, 0], 5).unwrap());
    assert_eq!(overlaps(intersect(&ellipse, &circle)), [([None; 2], Direction::Opposite)]);
    let across_angle_zero = Bezier::rational([[3, -4], [25, 0], [3, 4]], [25, 15, 25]).unwrap();
    let on_larger = Bezier::rational([[9, -12], [25, 0], [9, 12]], [5, 3, 5]).unwrap();
    assert!(intersect(&circle, &across_angle_zero).overlaps().next().is_none());
    let larger = Circle::new([0, 0], 15).unwrap();
    let ends: Vec<_> = intersect(&larger, &on_larger).overlaps().map(|hit| hit.points()).collect();
    assert_eq!(ends, [[Some(Point::new(9.0, -12.0)), Some(Point::new(9.0, 12.0))]]);
}

#[test]
fn a_nurbs_circle_is_a_circle_and_a_knot_is_hit_once() {
    let square = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1], [1, 0]];
    let ring = Nurbs::rational(2, square, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4], [1, 1, 2, 2, 4, 4, 8, 8, 16]).unwrap();
    assert_eq!(
        overlaps(intersect(&ring, &Circle::new([0, 0], 1).unwrap())),
        [([Some(0.0), Some(4.0)], Direction::Same)]
    );
    assert_eq!(
        points(intersect(&ring, &Line::new([0, 1], [1, 0]).unwrap())),
        [([0.0, 1.0], [Some(1.0), Some(0.0)], Contact::Tangent, Some(2))]
    );
    assert_eq!(points(intersect(&ring, &Segment::new([0, 0], [2, 0]).unwrap())).len(), 1);
    assert!(self_intersect(&ring).is_empty());
}

#[test]
fn a_spline_may_jump() {
    let stairs = Nurbs::new(1, [[0, 0], [1, 0], [1, 1], [2, 1]], [0, 0, 1, 1, 2, 2]).unwrap();
    let hits = points(intersect(&stairs, &Line::new([1, 0], [0, 1]).unwrap()));
    assert_eq!(
        hits.iter().map(|row| (row.0, row.1[0])).collect::<Vec<_>>(),
        [([1.0, 0.0], Some(1.0)), ([1.0, 1.0], Some(1.0))]
    );
}

#[test]
fn an_overlap_runs_on_across_corners() {
    let (a, b) = (
        Path::polyline([[0, 0], [2, 0], [2, 0], [2, 2], [4, 2]]).unwrap(),
        Path::polyline([[3, 2], [2, 2], [2, 0], [1, 0], [1, 5]]).unwrap(),
    );
    assert_eq!(intersect(&a, &b).len(), 1);
    assert_eq!(overlaps(intersect(&a, &b)), [([Some(0.5), Some(3.5)], Direction::Opposite)]);
    let shared = intersect(&a, &b).overlaps().next().unwrap().curve().unwrap();
    assert_eq!(
        [shared.start(), shared.end()].map(|end| end.unwrap().point()),
        [Point::new(1.0, 0.0), Point::new(3.0, 2.0)]
    );
}

#[test]
fn a_singular_point_has_no_tangent() {
    let cross = Implicit::new([(2, 0, 1), (0, 2, -1)]).unwrap();
    assert_eq!(
        points(intersect(&cross, &Segment::new([-1, 0], [1, 0]).unwrap())),
        [([0.0, 0.0], [None, Some(0.5)], Contact::None, Some(2))]
    );
    assert_eq!(intersect(&Point::new(2, 2), &cross).points().next().unwrap().class(), Class::T);
}

#[test]
fn implicit_curves_meet_each_other() {
    let circle = Implicit::new([(2, 0, 1), (0, 2, 1), (0, 0, -1)]).unwrap();
    let parabola = Implicit::new([(2, 0, 1), (0, 1, -1), (0, 0, -1)]).unwrap();
    let row = |point, contact, multiplicity| (point, [None; 2], contact, Some(multiplicity));
    let expected = [
        row([-1.0, 0.0], Contact::Transversal, 1),
        row([0.0, -1.0], Contact::Tangent, 2),
        row([1.0, 0.0], Contact::Transversal, 1),
    ];
    assert_eq!(points(intersect(&circle, &parabola)), expected);
    assert!(matches!(intersect(&circle, &circle).collect::<Vec<_>>()[..], [Hit::Overlap(_)]));
    let lone_point = Implicit::new([(2, 0, 1), (0, 2, 1)]).unwrap();
    assert_eq!(points(intersect(&lone_point, &lone_point)), [([0.0, 0.0], [None; 2], Contact::None, None)]);
}

#[test]
fn bezouts_count_adds_up() {
    let parabola = Parametric::new([0, 1], [0, 0, 1], [1], None).unwrap();
    let count = |terms: &[(u32, u32, i32)]| parabola.bezout_count(&Implicit::new(terms.to_vec()).unwrap()).unwrap();
    assert_eq!(count(&[(2, 0, 1), (0, 2, 1), (0, 0, -1)]), Some(BezoutCount { real: 2, complex: 2, at_infinity: 0 }));
    assert_eq!(count(&[(1, 0, 1)]), Some(BezoutCount { real: 1, complex: 0, at_infinity: 1 }));
    assert_eq!(count(&[(0, 1, 1)]), Some(BezoutCount { real: 2, complex: 0, at_infinity: 0 }));
    assert_eq!(count(&[(2, 0, 1), (0, 1, -1)]), None);
}

#[test]
fn a_float_crossing_has_an_exact_form() {
    let (cubic, level) = (
        Bezier::new([[0.0, 0.0], [2.0, 0.0], [4.0, 0.0], [6.0, 216.0]]).unwrap(),
        Segment::new([0.0, 2.0], [6.0, 2.0]).unwrap(),
    );
    let x = intersect(&cubic, &level).points().next().unwrap().exact_point().x;
    assert!(x.to_string().starts_with("root of 1*x^3 - 2 in ("), "{x}");
    assert_eq!(x.to_decimal(25), "1.2599210498948731647672106");
}

/// The two curves cross the box from `x = 1.6e303` to `2.4e303` as graphs, and swap places in it.
#[test]
fn a_crossing_near_the_top_of_the_range() {
    let [unit, above, higher, double, triple] = [
        1.0972248137587377e304,
        1.097224813758738e304,
        1.0972248137587382e304,
        2.1944496275174755e304,
        3.291674441276213e304,
    ];
    let a = Bezier::new([[-triple, triple], [triple, -double], [above, unit], [unit, -double]]).unwrap();
    let b = Bezier::new([[0.0, unit], [unit, -double], [triple, -higher], [-triple, double]]).unwrap();
    let height = |curve: &Bezier, x: f64| {
        intersect(curve, &Line::new([x, 0.0], [0.0, 1.0]).unwrap()).points().next().unwrap().point().y
    };
    assert!(height(&a, 1.6e303) < height(&b, 1.6e303) && height(&a, 2.4e303) > height(&b, 2.4e303));
    let parameters = [Some(0.2537595949153286), Some(0.059009058891766886)];
    assert_eq!(
        points(intersect(&a, &b)),
        [([2.0367139183516336e303, 5.599054299163504e303], parameters, Contact::Transversal, Some(1))]
    );
}

#[test]
fn a_ray_keeps_a_slope_that_would_underflow() {
    let post = Path::polyline([[1.0, 0.0], [1.0, -1.0]]).unwrap();
    let hits = [5e-324, -5e-324].map(|rise| intersect(&Ray::new([0.0, 0.0], [1e18, rise]).unwrap(), &post).count());
    assert_eq!(hits, [0, 1]);
}

/// Sorting these hits by a resultant would take minutes.
#[test]
fn the_largest_weight_pulls_a_curve_into_two_segments() {
    let cubic = Bezier::new([
        [-0.9160309341774945, -10.253522595507892],
        [1.6943244579793686, 50.36216367900191],
        [-2.6254672086872985, -125.57116965433138],
        [2.7569470069989763, 29.664124463315645],
    ])
    .unwrap();
    let control = [
        [0.0, -8.035875536684362],
        [0.0022135511166233475, -0.2741108308020095],
        [-0.7658777479029846, 51.840595051550935],
        [0.3140701687636822, -117.80940494844903],
        [5.459704359940154, -775.3417578896258],
    ];
    let pulled = Bezier::rational(control, [1.0, 2.0, f64::MAX, 7.999999999999998, 16.0]).unwrap();
    let corner = Path::polyline([control[0], control[2], control[4]]).unwrap();
    let [found, expected] = [intersect(&cubic, &pulled), intersect(&cubic, &corner)]
        .map(|hits| hits.points().map(|hit| hit.point()).collect::<Vec<_>>());
    assert_eq!((found.len(), found), (3, expected));
}
