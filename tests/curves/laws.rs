//! The float tier against algebra, and the general algorithms against those for lines and circles.

use bezout::{
    Bezier, BigRational, Circle, Curve, Ellipse, Heading, Hit, Line, Nurbs, Operand, Path, Ray, Shape, intersect,
    self_intersect,
};
use proptest::prelude::*;

use crate::lattice::{exact_curve, exponent, nudge, point, ulps};
use crate::seeded;
use crate::summary::{Summary, answer, assert_same_set};

fn curve(point: impl Strategy<Value = [f64; 2]> + 'static) -> impl Strategy<Value = Curve> {
    let weights = prop::option::weighted(0.3, prop::collection::vec(prop::sample::select(vec![1.0, 2.0, 0.5, 0.3]), 6));
    (prop::collection::vec(point, 3..=5), weights, 0..8).prop_filter_map("a valid shape", |(points, weights, kind)| {
        let count = points.len();
        Some(match (kind, weights) {
            (0, _) => Path::polyline(points).ok()?.into(),
            (1, _) => {
                Nurbs::new(2, points, [0.0, 0.0, 1.0, 2.0, 2.5, 4.0, 4.0, 4.0].into_iter().take(count + 3)).ok()?.into()
            }
            (2, _) => Ellipse::new(points[0], points[1], points[2]).ok()?.into(),
            (_, Some(weights)) => Bezier::rational(points, weights.into_iter().take(count)).ok()?.into(),
            (_, None) => Bezier::new(points).ok()?.into(),
        })
    })
}

fn ordinary() -> impl Strategy<Value = Curve> {
    curve([-9.0..9.0, -9.0..9.0])
}

fn cubics() -> impl Strategy<Value = [Curve; 2]> {
    let points = proptest::array::uniform::<_, 8>((point(), ulps(), ulps()));
    (points, prop::sample::select(vec![0.0, 0.0, 0.1, 1e9]), exponent()).prop_filter_map(
        "finite points",
        |(points, shift, exponent)| {
            let moved = |part: f64, ulps| {
                nudge(
                    (part + shift) * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2),
                    if part == 0.0 { 0 } else { ulps },
                )
            };
            let points = points.map(|([x, y], across, up)| [moved(x, across), moved(y, up)]);
            Some([Bezier::new(points[..4].to_vec()).ok()?.into(), Bezier::new(points[4..].to_vec()).ok()?.into()])
        },
    )
}

/// A line, ray or circle, of any size from far below a curve's to far above.
fn unbounded_or_round() -> impl Strategy<Value = Curve> {
    let pair = || prop_oneof![point(), [-9.0..9.0, -9.0..9.0]];
    let scale = prop_oneof![3 => Just(0), 2 => -30..30, 1 => -1070..1000].prop_map(|exponent| 2_f64.powi(exponent));
    (pair(), pair(), scale, 0..5).prop_filter_map("a valid shape", |(p, q, scale, kind)| {
        let [x, y] = q.map(|part| part * scale);
        Some(match kind {
            0 => Ray::new(p, [x, y]).ok()?.into(),
            1 => Line::new(p, [x, y]).ok()?.into(),
            2 => Line::through([x, y], p).ok()?.into(),
            3 => Line::from_coefficients(x, y, p[0] * scale).ok()?.into(),
            _ => Circle::new([x, p[1]], (x - p[0]).abs()).ok()?.into(),
        })
    })
}

fn check_against_algebra(a: &Curve, b: &Curve) {
    let [exact_a, exact_b] = [a, b].map(|curve| curve.cast::<BigRational>().unwrap());
    assert_eq!(answer(a, b), answer(&exact_a, &exact_b));
}

/// Angles may differ by ulps between the two routes.
fn coarse(hit: Summary) -> Summary {
    let round = |t: Option<f64>| t.map(|t| f64::from(t as f32));
    match hit {
        Summary::Point { point, parameters, contact, multiplicity, ends, class, sides } => {
            Summary::Point { point, parameters: parameters.map(round), contact, multiplicity, ends, class, sides }
        }
        Summary::Overlap { points, parameters, direction } => {
            Summary::Overlap { points, parameters: parameters.map(|pair| pair.map(round)), direction }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_float_tier_agrees_with_algebra(a in ordinary(), b in prop_oneof![ordinary(), exact_curve()]) {
        check_against_algebra(&a, &b);
    }

    #[test]
    fn so_it_does_for_lines_and_circles_of_any_size(a in prop_oneof![ordinary(), curve(point())], b in unbounded_or_round()) {
        check_against_algebra(&a, &b);
        check_against_algebra(&b, &a);
    }

    #[test]
    fn so_it_does_on_close_calls([a, b] in cubics()) {
        check_against_algebra(&a, &b);
    }

    #[test]
    fn hits_with_curves_of_other_sizes_are_in_order(shape in unbounded_or_round(), small in curve(point()), simple in exact_curve()) {
        let wrapped = Path::new([simple.clone()]).map_or(simple.clone(), Curve::from);
        let large = Path::polyline([[-500.0, 0.0], [500.0, 0.0], [0.0, 300.0], [0.0, -300.0]]).unwrap().into();
        let partners = [&small, &large, &simple, &wrapped];
        let places: Vec<_> = partners.iter().flat_map(|&partner| intersect(&shape, partner).points()).map(|hit| hit.place(Operand::A)).collect();
        for (first, second) in places.iter().flat_map(|first| places.iter().map(move |second| (first, second))) {
            let [s, t] = [first, second].map(|place| place.parameter().unwrap());
            prop_assert_eq!(first == second, first.exact_point() == second.exact_point());
            // An angle is good to a few ulps, and any other parameter is the nearest float.
            let latest = if matches!(shape, Curve::Circle(_)) { nudge(t, 8) } else { t };
            prop_assert!(first >= second || s <= latest);
        }
    }

    #[test]
    fn swapping_swaps_the_hits(a in curve(point()), b in prop_oneof![curve(point()), exact_curve()]) {
        assert_same_set(&answer(&a, &b).0, &answer(&b, &a).0.into_iter().map(Summary::swapped).collect::<Vec<_>>());
    }

    #[test]
    fn a_hit_is_on_both_equations(a in curve(point()), b in curve(point())) {
        let [a, b] = [a, b].map(|curve| curve.cast::<BigRational>().unwrap());
        for equation in [&a, &b].into_iter().filter_map(|curve| curve.implicitize().ok()) {
            for hit in intersect(&a, &b).points() {
                prop_assert_eq!(equation.side_of_place(&hit.place(Operand::A)), Ok(bezout::Side::On));
            }
        }
    }

    #[test]
    fn a_curve_meets_itself_where_it_meets_a_copy(a in prop_oneof![curve(point()), ordinary()]) {
        let above_diagonal = intersect(&a, &a).points().map(|hit| hit.parameters()).filter(|[s, t]| s < t);
        prop_assert_eq!(self_intersect(&a).points().map(|hit| hit.parameters()).collect::<Vec<_>>(), above_diagonal.collect::<Vec<_>>());
        prop_assert!(a.is_point() || intersect(&a, &a).any(|hit| matches!(hit, Hit::Overlap(_))));
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    /// A path of one piece takes the general route, and the piece itself the closed formulas.
    #[test]
    fn both_routes_agree_on_lines_and_circles(a in exact_curve(), b in exact_curve()) {
        if let Ok(path) = Path::new([a.clone()]) {
            let list = |hits: Vec<Summary>| hits.into_iter().map(coarse).collect::<Vec<_>>();
            prop_assert_eq!(list(answer(&path, &b).0), list(answer(&a, &b).0));
            prop_assert_eq!(list(answer(&b, &path).0), list(answer(&b, &a).0));
            for (general, simple) in intersect(&b, &path).points().zip(intersect(&b, &a).points()) {
                prop_assert_eq!(general.place(Operand::A), simple.place(Operand::A));
                let leaving = |hit: &bezout::PointHit<'_>, operand| hit.place(operand).departure(Heading::Forward).is_some();
                if leaving(&simple, Operand::A) && leaving(&simple, Operand::B) {
                    let [mixed, plain] = [&general, &simple].map(|hit| hit.place(Operand::B).departure(Heading::Forward).cmp(&simple.place(Operand::A).departure(Heading::Forward)));
                    prop_assert_eq!(mixed, plain);
                }
            }
        }
    }
}
