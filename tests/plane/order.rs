//! What clippers need: order along a curve, sides, and order round a point.

use std::cmp::Ordering;

use bezout::{Arc, Circle, Curve, Heading, Operand, Point, Segment, Shape, Side, intersect};
use proptest::prelude::*;

use crate::lattice::{exact_curve, nudge, pair};
use crate::{seeded, unfiltered};

fn orders<S: bezout::Scalar>(curve: &Curve<S>, partners: [&Curve<S>; 2]) -> Vec<Ordering> {
    let places: Vec<_> = partners
        .iter()
        .flat_map(|&partner| intersect(curve, partner).points())
        .map(|hit| hit.place(Operand::A))
        .collect();
    places.iter().flat_map(|a| places.iter().map(move |b| a.cmp(b))).collect()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn places_are_ordered_by_parameter_and_equal_at_one_point(curve in exact_curve(), b in exact_curve(), c in exact_curve()) {
        let places: Vec<_> = [&b, &c].into_iter().flat_map(|partner| intersect(&curve, partner).points()).map(|hit| hit.place(Operand::A)).collect();
        for first in &places {
            for second in &places {
                let is_same_point = first.exact_point() == second.exact_point();
                let by_parameter = first.parameter().partial_cmp(&second.parameter()).unwrap();
                prop_assert_eq!(first.cmp(second), if is_same_point { Ordering::Equal } else { by_parameter });
            }
        }
    }

    #[test]
    fn order_agrees_with_unfiltered_rationals([curve, b] in pair(), c in exact_curve()) {
        prop_assert_eq!(orders(&curve, [&b, &c]), orders(&unfiltered(&curve), [&unfiltered(&b), &unfiltered(&c)]));
        prop_assert!(intersect(&curve, &b).points().map(|hit| hit.place(Operand::A)).is_sorted_by(|a, b| a < b));
    }

    /// Features of lattice shapes are far more than a step apart, and a step far more than an ulp.
    #[test]
    fn sides_are_those_of_nearby_points(a in exact_curve(), b in exact_curve()) {
        for hit in intersect(&a, &b).points().filter(|hit| hit.multiplicity().is_some()) {
            let (sides, t) = (hit.sides(Operand::A), hit.parameters()[0].unwrap());
            for (side, step) in [(sides.before, -1e-5), (sides.after, 1e-5)] {
                let wrapped = if hit.ends().a_start && hit.ends().a_end { (t + step).rem_euclid(1.0) } else { t + step };
                prop_assert_eq!(side, a.point_at(wrapped).ok().map(|point| b.side_of(point).unwrap()));
            }
        }
    }

    #[test]
    fn departures_are_ordered_by_their_tangents(a in exact_curve(), b in exact_curve()) {
        for hit in intersect(&a, &b).points() {
            let leaving = |curve: &Curve, operand, heading| {
                let place = hit.place(operand);
                let tangent = curve.tangent_at(place.parameter()?).ok()?.map(|part| if heading == Heading::Forward { *part } else { -part });
                Some((place.departure(heading)?, (tangent.y.atan2(tangent.x) + 1e-9).rem_euclid(std::f64::consts::TAU)))
            };
            for heading in [Heading::Forward, Heading::Backward] {
                if let (Some((first, angle)), Some((second, other))) = (leaving(&a, Operand::A, heading), leaving(&b, Operand::B, Heading::Forward)) {
                    let expected = if (angle - other).abs() > 1e-9 {
                        angle.total_cmp(&other)
                    } else {
                        let sides = hit.sides(Operand::A);
                        match if heading == Heading::Forward { sides.after } else { sides.before } {
                            Some(Side::Left) => Ordering::Greater,
                            Some(Side::Right) => Ordering::Less,
                            _ => Ordering::Equal,
                        }
                    };
                    prop_assert_eq!(first.cmp(&second), expected);
                }
            }
        }
    }
}

#[test]
fn hits_that_round_to_one_point_are_still_ordered() {
    let road = Segment::new([0.0, 0.0], [2.0, 0.0]).unwrap();
    let upright = Segment::new([1.0, -1.0], [1.0, 1.0]).unwrap();
    let leaning = Segment::new([1.0, -1e-9], [nudge(1.0, 1), 1.0]).unwrap();
    let [first, second] =
        [&upright, &leaning].map(|fence| intersect(&road, fence).points().next().unwrap().place(Operand::A));
    assert_eq!(first.point(), second.point());
    assert!(first < second);
}

#[test]
fn tangent_departures_sort_by_curvature() {
    let origin = Point::new(0.0, 0.0);
    let circle = |x: f64| Curve::from(Circle::new([x, 0.0], x.abs()).unwrap());
    let fan = [
        (circle(1.0), Heading::Backward),
        (circle(2.0), Heading::Backward),
        (Segment::new([0.0, 0.0], [0.0, 1.0]).unwrap().into(), Heading::Forward),
        (circle(-2.0), Heading::Forward),
        (Arc::with_bulge([-2.0, 0.0], [0.0, 0.0], -1.0).unwrap().into(), Heading::Backward),
    ];
    let departures =
        fan.each_ref().map(|(curve, heading)| curve.place_of(&origin).unwrap().unwrap().departure(*heading).unwrap());
    assert!(departures.is_sorted_by(|a, b| a < b));
}

#[test]
fn departures_of_one_curvature_sort_by_the_next_term() {
    let origin = Point::new(0.0, 0.0);
    let turned = |point: [f64; 2], turns| (0..turns).fold(point, |[x, y], _| [-y, x]);
    for (turns, bend) in (0..4).flat_map(|turns| [(turns, 1.0), (turns, -1.0)]) {
        // These are y = bend x^2 / 3 + (last - 3 bend) x^3 / 27, run at two speeds and either way.
        let fan = [(-2.0, 1.0), (1.0, 2.0), (3.0, 1.0), (4.0, 2.0)].map(|(last, speed): (f64, f64)| {
            let [second, third] =
                [bend * speed * speed, 3.0 * bend * speed * speed + (last - 3.0 * bend) * speed.powi(3)];
            let points = [[0.0, 0.0], [speed, 0.0], [2.0 * speed, second], [3.0 * speed, third]];
            let curve = bezout::Bezier::new(points.map(|point| turned(point, turns))).unwrap();
            if last > 2.0 { (curve.reversed(), Heading::Backward) } else { (curve, Heading::Forward) }
        });
        let departures = fan
            .each_ref()
            .map(|(curve, heading)| curve.place_of(&origin).unwrap().unwrap().departure(*heading).unwrap());
        assert!(departures.is_sorted_by(|a, b| a < b), "{turns} {bend}");
    }
}
