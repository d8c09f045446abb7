//! The circles of one radius, against definitions and laws.

use bezout::fit::{Between, Branch, Fit, Side, fit_circle};
use bezout::{BigInt, BigRational, Circle, Curve, Hit, Line, Point, Real, Scalar, Segment, Shape, Vector, intersect};
use num_traits::Signed;
use proptest::prelude::*;

use crate::shapes::{Sketch, any_sketch, radius, rational_sketch};
use crate::{exactly, seeded};

type Summary = (Point, [Point; 2], [Side; 2], Option<Vector>);

fn summary<S: Scalar>(fit: Fit<'_, S>) -> Summary {
    (fit.center(), fit.touches(), fit.sides(), fit.velocity())
}

fn answer<S: Scalar>(a: &Curve<S>, b: &Curve<S>, radius: S) -> (Vec<Summary>, bool) {
    let fits = fit_circle(a, b, radius).unwrap();
    (fits.iter().map(summary).collect(), fits.is_infinite())
}

/// The curves on which the centres lie, and the side that each stands for.
fn offsets(sketch: Sketch, radius: f64) -> Vec<(Curve<BigRational>, Side)> {
    let circle = |at: [f64; 2], size: f64| Circle::new(at.map(exactly), exactly(size)).ok().map(Curve::from);
    let offsets = match sketch {
        Sketch::Point(at) => vec![(circle(at, radius), Side::Through)],
        Sketch::Circle(at, own) => vec![
            (circle(at, own + radius), Side::Outside),
            (circle(at, own - radius), Side::Inside),
            (circle(at, radius - own), Side::Around),
        ],
        Sketch::Line([x, y], [u, v], _) => {
            Vec::from([(radius, Side::Left), (-radius, Side::Right)].map(|(by, side)| {
                let step = exactly(by) / exactly(u.hypot(v));
                let origin = [exactly(x) - exactly(v) * &step, exactly(y) + exactly(u) * &step];
                (Line::new(origin, [u, v].map(exactly)).ok().map(Curve::from), side)
            }))
        }
    };
    offsets.into_iter().filter_map(|(curve, side)| Some((curve?, side))).collect()
}

const PLACES: u32 = 50;

fn closely(point: &Point<Real>) -> [BigRational; 2] {
    let digits = |value: &Real| value.to_decimal(PLACES as usize).replace('.', "").parse().unwrap();
    [&point.x, &point.y].map(|value| BigRational::new(digits(value), BigInt::from(10).pow(PLACES)))
}

/// What the rounding to `PLACES` decimals may leave of a zero.
fn vanishes(value: BigRational) -> bool {
    value.abs() < BigRational::new(1.into(), BigInt::from(10).pow(PLACES - 4))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn centres_are_just_where_the_offsets_meet(a in rational_sketch(), b in rational_sketch(), radius in radius()) {
        let (mut expected, mut is_infinite) = (Vec::new(), false);
        for (first, side) in offsets(a, radius) {
            for (second, other_side) in offsets(b, radius) {
                for hit in intersect(&first, &second) {
                    match hit {
                        Hit::Point(hit) => {
                            let Point { x, y } = hit.exact_point();
                            expected.push(([x, y], [side, other_side], hit.multiplicity() == Some(1)));
                        }
                        Hit::Overlap(_) => is_infinite = true,
                    }
                }
            }
        }
        expected.sort_by(|p, q| p.0.cmp(&q.0));
        let (a, b) = (a.curve(), b.curve());
        let fits = fit_circle(&a, &b, radius).unwrap();
        let found: Vec<([Real; 2], _, _)> =
            fits.iter().map(|fit| (fit.exact_center().into(), fit.sides(), fit.velocity().is_some())).collect();
        prop_assert_eq!((found, fits.is_infinite()), (expected, is_infinite));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_circle_is_tangent_where_it_says(a in any_sketch(), b in any_sketch(), radius in radius()) {
        let curves = [a.curve(), b.curve()];
        for fit in fit_circle(&curves[0], &curves[1], radius).unwrap().iter() {
            prop_assert_eq!(fit.center(), fit.exact_center().map(Real::to_f64));
            prop_assert_eq!(fit.touches(), fit.exact_touches().map(|touch| touch.map(Real::to_f64)));
            prop_assert_eq!(fit.velocity(), fit.exact_velocity().map(|velocity| velocity.map(Real::to_f64)));
            let [x, y] = closely(&fit.exact_center());
            for (sketch, touch) in [a, b].into_iter().zip(fit.exact_touches()) {
                let [tx, ty] = closely(&touch);
                let (nx, ny) = (&x - &tx, &y - &ty);
                prop_assert!(vanishes(&nx * &nx + &ny * &ny - exactly(radius * radius)));
                let (Sketch::Point(at) | Sketch::Circle(at, _) | Sketch::Line(at, ..)) = sketch;
                let (px, py) = (tx - exactly(at[0]), ty - exactly(at[1]));
                let [off_shape, off_normal] = match sketch {
                    Sketch::Point(_) => [px, py],
                    Sketch::Circle(_, own) => [&px * &px + &py * &py - exactly(own * own), px * ny - py * nx],
                    Sketch::Line(_, [u, v], _) => [px * exactly(v) - py * exactly(u), nx * exactly(u) + ny * exactly(v)],
                };
                prop_assert!(vanishes(off_shape) && vanishes(off_normal));
            }
        }
    }

    #[test]
    fn velocity_is_the_limit_of_differences(a in any_sketch(), b in any_sketch(), radius in radius()) {
        let [a, b] = [a, b].map(|sketch| sketch.curve().cast::<BigRational>().unwrap());
        let (between, step) = (Between::new(&a, &b).unwrap(), exactly(1e-15));
        for fit in between.circles(exactly(radius)).unwrap().iter() {
            let Some(velocity) = fit.velocity() else { continue };
            let [before, after] = [exactly(radius) - &step, exactly(radius) + &step].map(|radius| {
                let moved = between.circle(radius, fit.sides(), fit.branch().unwrap_or(Branch::Left));
                closely(&moved.unwrap().unwrap().exact_center())
            });
            for (axis, exact) in [velocity.x, velocity.y].into_iter().enumerate() {
                let slope = ((&after[axis] - &before[axis]) / (&step + &step)).nearest_f64();
                prop_assert!((slope - exact).abs() <= 1e-15 * exact.abs().max(1.0), "{slope} is not {exact}");
            }
        }
    }

    #[test]
    fn floats_agree_with_rationals_at_every_magnitude(
        a in any_sketch(),
        b in any_sketch(),
        radius in radius(),
        scale in prop::sample::select(&[1.0, 0.1, 1e-320, 1e-160, 1e-40, 1e70, 1e155, 3e307][..]),
        shift in prop::sample::select(&[0.0, 0.0, 0.3, 1e9, 4e15][..]),
        ulps in -1..=1_i64,
    ) {
        let [a, b] = [a, b].map(|sketch| sketch.placed(scale, shift * scale.min(1e290)).curve());
        let radius = f64::from_bits((radius * scale).to_bits().wrapping_add_signed(ulps));
        prop_assert_eq!(answer(&a, &b, radius), answer(&a.cast().unwrap(), &b.cast().unwrap(), exactly(radius)));
        let fits = fit_circle(&a, &b, radius).unwrap();
        prop_assert!(fits.iter().map(|fit| <[Real; 2]>::from(fit.exact_center())).is_sorted_by(|p, q| p < q));
    }

    #[test]
    fn swapping_the_shapes_keeps_the_circles(a in any_sketch(), b in any_sketch(), radius in radius()) {
        let (mut swapped, is_infinite) = answer(&b.curve(), &a.curve(), radius);
        for (_, touches, sides, _) in &mut swapped {
            touches.reverse();
            sides.reverse();
        }
        prop_assert_eq!(answer(&a.curve(), &b.curve(), radius), (swapped, is_infinite));
    }

    #[test]
    fn a_pick_gives_the_nearest_circle_on_its_sides(
        a in any_sketch(),
        b in any_sketch(),
        radius in radius(),
        pick in [-4..=4, -4..=4].prop_map(|at: [i32; 2]| at.map(f64::from)),
    ) {
        let curves = [a.curve(), b.curve()];
        let sides = curves.each_ref().map(|curve| match (curve, curve.side_of(pick)) {
            (Curve::Line(_), Ok(bezout::Side::Right)) => Side::Right,
            (Curve::Line(_), _) => Side::Left,
            (Curve::Circle(_), Ok(bezout::Side::Left)) => Side::Inside,
            (Curve::Circle(_), _) => Side::Outside,
            _ => Side::Through,
        });
        let between = Between::new(&curves[0], &curves[1]).unwrap();
        // Coarse enough for mirror images to tie, and then the first wins.
        let distance = |fit: &Fit| ((fit.center().x - pick[0]).hypot(fit.center().y - pick[1]) * 1e6).round() as i64;
        let nearest = between.circles(radius).unwrap().iter().filter(|fit| fit.sides() == sides).min_by_key(distance);
        prop_assert_eq!(between.pick(radius, pick).unwrap().map(summary), nearest.map(summary));
    }
}

#[test]
fn a_segment_of_no_length_is_a_point() {
    let (point, other) = (Point::new(0.0, 0.0), Segment::point([6.0, 0.0]).unwrap());
    let centers: Vec<_> = fit_circle(&point, &other, 5.0).unwrap().iter().map(|fit| fit.center()).collect();
    assert_eq!(centers, [Point::new(3.0, -4.0), Point::new(3.0, 4.0)]);
}
