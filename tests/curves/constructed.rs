//! Pairs that are built to have a known answer.

use bezout::{Bezier, Contact, Direction, Operand, Parametric, Point, Scalar, Shape, Side, intersect};
use proptest::prelude::*;

use crate::seeded;

/// The control points of the part from `from / 8` to `to / 8`, by the blossom. They are exact.
fn part(points: &[[f64; 2]], from: i32, to: i32) -> Bezier {
    let control = |count: usize| {
        let mut row = points.to_vec();
        for round in 0..points.len() - 1 {
            let t = f64::from(if round < count { to } else { from }) / 8.0;
            row = row.windows(2).map(|pair| [0, 1].map(|axis| pair[0][axis] * (1.0 - t) + pair[1][axis] * t)).collect();
        }
        row[0]
    };
    Bezier::new((0..points.len()).map(control)).unwrap()
}

proptest! {
    #![proptest_config(seeded(100))]

    /// Two graphs that differ by `lift * (x - place)^order`, in a sheared frame.
    #[test]
    fn contacts_have_their_order(base in [-9..9, -9..9, -9..9, -9..9], order in 2_u32..=4, place in -3..3, lift in prop::sample::select(vec![-2, 1, 3]), shear in -2..2) {
        let mut raised = vec![lift];
        for _ in 0..order {
            raised = (0..=raised.len()).map(|i| if i > 0 { raised[i - 1] } else { 0 } - place * raised.get(i).unwrap_or(&0)).collect();
        }
        let graph = |extra: &[i32]| {
            let y: Vec<i32> = (0..5).map(|i| base.get(i).unwrap_or(&0) + extra.get(i).unwrap_or(&0)).collect();
            let x: Vec<i32> = y.iter().enumerate().map(|(i, term)| shear * term + i32::from(i == 1)).collect();
            Parametric::new(x, y, [1], Some([-4, 5])).unwrap()
        };
        let (a, b) = (graph(&raised), graph(&[]));
        let hits: Vec<_> = intersect(&a, &b).points().collect();
        prop_assert_eq!(hits.len(), 1);
        prop_assert_eq!((hits[0].contact(), hits[0].multiplicity(), hits[0].parameters()), (Contact::Tangent, Some(order), [Some(f64::from(place)); 2]));
        let after = if lift > 0 { Side::Left } else { Side::Right };
        let sides = hits[0].sides(Operand::A);
        prop_assert_eq!((sides.before, sides.after), (Some(if order % 2 == 0 { after } else { -after }), Some(after)));
    }

    /// The parent moves steadily along x, so two parts share just their common parameters.
    #[test]
    fn parts_of_one_parent_share_their_common_range(steps in prop::collection::vec((1..9, -9..9), 3..6), cuts in [0..=8, 0..=8, 0..=8, 0..=8]) {
        let [a0, a1, b0, b1] = cuts;
        prop_assume!(a0 < a1 && b0 != b1);
        let parent: Vec<_> = steps.iter().scan(0, |x, &(step, y)| { *x += step; Some([f64::from(*x), f64::from(y)]) }).collect();
        let (a, b) = (part(&parent, a0, a1), part(&parent, b0, b1));
        let (low, high) = (a0.max(b0.min(b1)), a1.min(b0.max(b1)));
        let share = |at: i32, from: i32, to: i32| Some(f64::from(at - from) / f64::from(to - from));
        let points: Vec<_> = intersect(&a, &b).points().map(|hit| (hit.parameters(), hit.contact(), hit.multiplicity())).collect();
        let overlaps: Vec<_> = intersect(&a, &b).overlaps().map(|hit| (hit.parameters(Operand::A), hit.parameters(Operand::B), hit.direction())).collect();
        let direction = if b0 < b1 { Direction::Same } else { Direction::Opposite };
        prop_assert_eq!(points, Vec::from_iter((low == high).then(|| ([share(low, a0, a1), share(low, b0, b1)], Contact::Tangent, None))));
        prop_assert_eq!(overlaps, Vec::from_iter((low < high).then(|| ([low, high].map(|at| share(at, a0, a1)), [low, high].map(|at| share(at, b0, b1)), direction))));
    }

    #[test]
    fn a_point_on_a_curve_is_found_at_its_parameter(steps in prop::collection::vec((1..9, -9..9), 2..6), cut in 0..=8) {
        let parent: Vec<_> = steps.iter().scan(0, |x, &(step, y)| { *x += step; Some([f64::from(*x), f64::from(y)]) }).collect();
        let (curve, point): (_, Point) = (part(&parent, 0, 8), part(&parent, cut, cut).points()[0]);
        prop_assert_eq!(curve.parameter_of(point), Ok(Some(f64::from(cut) / 8.0)));
        prop_assert_eq!(curve.point_at(f64::from(cut) / 8.0), Ok(point));
        prop_assert!(!curve.contains([point.x, point.y.next_up()]).unwrap());
        prop_assert!(curve.implicitize().unwrap().contains(point.map(|part| part.to_rational().unwrap())).unwrap());
    }
}
