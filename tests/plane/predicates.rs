//! The determinants, against rationals and against `robust` where that is right.

use bezout::{
    BigRational, Circle, CircleRelation, Error, Point, Point3, Scalar, Sign, circle_relation, incircle, insphere,
    orient2d, orient2d_batch, orient3d,
};
use proptest::array::uniform;
use proptest::prelude::*;

use crate::lattice::{exponent, nudge, ulps};
use crate::seeded;

/// Points of a small lattice, scaled by a third or not, nudged, at one magnitude.
fn points<const N: usize>(exponent: impl Strategy<Value = i32>) -> impl Strategy<Value = [[f64; 3]; N]> {
    (uniform::<_, N>(uniform::<_, 3>((1..4, ulps()))), prop::sample::select(vec![1.0, 1.0 / 3.0]), exponent).prop_map(
        |(points, unit, exponent)| {
            let scale = |value: f64| value * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2);
            points.map(|point| point.map(|(whole, ulps)| nudge(scale(f64::from(whole) * unit), ulps)))
        },
    )
}

fn signs<S: Scalar>(points: [[f64; 3]; 5], convert: fn(f64) -> S) -> [Sign; 4] {
    let [a, b, c, d, e] = &points.map(|point| Point3::from(point.map(convert)));
    let [p, q, r, s, _] = &points.map(|[x, y, _]| Point::new(convert(x), convert(y)));
    [orient2d::<S>(p, q, r), incircle::<S>(p, q, r, s), orient3d::<S>(a, b, c, d), insphere::<S>(a, b, c, d, e)]
        .map(Result::unwrap)
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn floats_agree_with_unfiltered_rationals(points in points(exponent())) {
        prop_assert_eq!(signs(points, |value| value), signs(points, |value| BigRational::from_float(value).unwrap()));
    }

    #[test]
    fn signs_are_those_of_robust(points in points(-20..20)) {
        let [a, b, c, d, e] = points.map(|[x, y, z]| robust::Coord3D { x, y, z });
        let [p, q, r, s, _] = points.map(|[x, y, _]| robust::Coord { x, y });
        let expected = [robust::orient2d(p, q, r), robust::incircle(p, q, r, s), robust::orient3d(a, b, c, d), robust::insphere(a, b, c, d, e)];
        prop_assert_eq!(signs(points, |value| value), expected.map(|value| value.partial_cmp(&0.0).unwrap().into()));
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_batch_agrees_with_single_calls(triples in prop::collection::vec(points::<3>(exponent()), 0..200)) {
        let [a, b, c] = [0, 1, 2].map(|column| triples.iter().map(|points| Point::new(points[column][0], points[column][1])).collect::<Vec<_>>());
        let mut signs = vec![Sign::Zero; triples.len()];
        orient2d_batch(&a, &b, &c, &mut signs).unwrap();
        prop_assert_eq!(signs, (0..triples.len()).map(|i| orient2d(a[i], b[i], c[i]).unwrap()).collect::<Vec<_>>());
    }
}

#[test]
fn input_that_is_not_finite_is_refused_in_every_position() {
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        for position in 0..6 {
            let mut points = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]];
            points.as_flattened_mut()[position] = bad;
            let [a, b, c] = points.map(Point::from);
            assert_eq!(orient2d(a, b, c), Err(Error::NotFinite));
            assert_eq!(orient2d_batch(&[a], &[b], &[c], &mut [Sign::Zero]), Err(Error::NotFinite));
        }
    }
    assert_eq!(orient2d_batch(&[], &[], &[], &mut [Sign::Zero]), Err(Error::LengthsDiffer));
}

#[test]
fn a_batch_of_integers_may_hold_other_numbers() {
    let [a, b] = [0.0, 3.0].map(|at| vec![Point::new(at, at); 100]);
    let mut c: Vec<_> = (0..100).map(f64::from).map(|at| Point::new(at, at)).collect();
    let (mut signs, mut expected) = ([Sign::Zero; 100], [Sign::Zero; 100]);
    (c[7], expected[7]) = (Point::new(0.1, 0.1_f64.next_up()), Sign::Positive);
    (c[9], expected[9]) = (Point::new(9e15 + 1.0, 9e15), Sign::Negative);
    assert_eq!((orient2d_batch(&a, &b, &c, &mut signs), signs), (Ok(()), expected));
    c[70].y = f64::NAN;
    assert_eq!(orient2d_batch(&a, &b, &c, &mut signs), Err(Error::NotFinite));
}

#[test]
fn narrow_and_wide_scalars_are_exact() {
    assert_eq!(orient2d([i64::MIN, i64::MIN], [0, 0], [i64::MAX, i64::MAX - 1]), Ok(Sign::Negative));
    assert_eq!(orient2d([i32::MIN, i32::MIN], [0, 0], [i32::MAX, i32::MAX]), Ok(Sign::Zero));
    assert_eq!(orient2d([0.0, 0.0], [f32::MAX, f32::MAX], [0.0, 1e-45]), Ok(Sign::Positive));
}

#[test]
fn circles_pass_through_every_relation() {
    use CircleRelation::*;
    let fixed = Circle::new([0.0, 0.0], 5.0).unwrap();
    let cases = [
        (nudge(7.0, 1), 2.0, Apart),
        (7.0, 2.0, TouchingOutside),
        (nudge(7.0, -1), 2.0, Crossing),
        (nudge(3.0, 1), 2.0, Crossing),
        (3.0, 2.0, TouchingInside),
        (nudge(3.0, -1), 2.0, Nested),
        (0.0, 5.0, Same),
        (5e-324, 5.0, Crossing),
    ];
    for (x, radius, expected) in cases {
        let other = Circle::new([x, 0.0], radius).unwrap();
        assert_eq!((circle_relation(&fixed, &other), circle_relation(&other, &fixed)), (expected, expected));
    }
}
